//! Verdicts on a shaft.

use super::Solution;
use super::hitch::{Extreme, Sweep};
use super::input::{Cardan, Hitch};
use super::joints::Joints;
use crate::check::{Check, Status};
use crate::message::Message;
use crate::section::strength;
use crate::units::Quantity::{Angle, Force, Length, Percent};

/// From this θ + β the force is 3.9 times that of a square-on contact, and rises steeply. Our own limit.
pub const NEAR_WEDGING_DEG: f64 = 75.0;
/// A typical limit for any joint in continuous work.
const CONTINUOUS_DEG: f64 = 25.0;

pub fn all(shaft: &Cardan, solution: &Solution) -> Vec<Check> {
    let angle_deg = solution.telescope.worn_angle_deg(solution.duty.play_deg);
    let mut checks = vec![Check::warn_unless("wedging", angle_deg < NEAR_WEDGING_DEG, |message| {
        message.amount("angle", angle_deg, Angle).amount("margin", 90.0 - angle_deg, Angle)
    })];
    checks.extend(shaft.permissible_thrust_n.map(|limit_n| {
        Check::fail_unless("thrust", solution.peak_axial_force_n <= limit_n, |message| {
            message.amount("force", solution.peak_axial_force_n, Force).exact("limit", limit_n, Force)
        })
    }));
    if let Some(joints) = &solution.joints {
        checks.push(working_angle(shaft, joints));
        checks.extend(shaft.joints.allowed_fluctuation_pct.map(|limit_pct| {
            Check::fail_unless("fluctuation", joints.output_fluctuation_pct <= limit_pct + 1e-9, |message| {
                message.amount("fluctuation", joints.output_fluctuation_pct, Percent).exact("limit", limit_pct, Percent)
            })
        }));
    }
    if let Some((hitch, sweep)) = shaft.hitch.as_ref().zip(solution.hitch.as_ref()) {
        checks.extend([turn_angle(shaft, sweep), end_clearance(hitch, sweep), overlap(hitch, sweep)]);
    }
    if let Some((input, tubes)) = shaft.tubes.as_ref().zip(solution.tubes.as_ref()) {
        checks
            .extend(strength::checks(&[("bar.inner", &tubes.inner), ("bar.outer", &tubes.outer)], input.least_safety));
    }
    checks
}

/// The joint that uses the most of its limit.
fn hardest(angles_deg: [f64; 2], limits_deg: [f64; 2]) -> usize {
    usize::from(angles_deg[1] / limits_deg[1] > angles_deg[0] / limits_deg[0])
}

fn about_joint(message: Message, joint: usize, angles_deg: [f64; 2], limits_deg: [f64; 2]) -> Message {
    let message = message.nested("joint", Message::new(["joint.tractor", "joint.implement"][joint]));
    message.amount("angle", angles_deg[joint], Angle).exact("limit", limits_deg[joint], Angle)
}

fn working_angle(shaft: &Cardan, joints: &Joints) -> Check {
    let angles_deg = joints.joint_angles_deg;
    let against = |limits_deg: [f64; 2], status: Status| {
        let joint = hardest(angles_deg, limits_deg);
        let check = Check::new("joint_angle", status, |message| about_joint(message, joint, angles_deg, limits_deg));
        (angles_deg[joint] > limits_deg[joint] + 1e-9, check)
    };
    let limits_deg = shaft.joints.limits_deg();
    let mut broken = [against(limits_deg, Status::Fail), against([CONTINUOUS_DEG; 2], Status::Warn)].into_iter();
    broken.find(|(is_beyond, _)| *is_beyond).unwrap_or_else(|| against(limits_deg, Status::Pass)).1
}

fn place(message: Message, extreme: Extreme) -> Message {
    message.amount("turn", extreme.turn_deg, Angle).amount("lift", extreme.lift_deg, Angle)
}

fn turn_angle(shaft: &Cardan, sweep: &Sweep) -> Check {
    let (angles_deg, limits_deg) = (sweep.max_joint_angles_deg, shaft.joints.limits_deg());
    let joint = hardest(angles_deg, limits_deg);
    Check::fail_unless("turn_angle", angles_deg[joint] <= limits_deg[joint] + 1e-9, |message| {
        place(about_joint(message, joint, angles_deg, limits_deg), sweep.sharpest[joint])
    })
}

fn end_clearance(hitch: &Hitch, sweep: &Sweep) -> Check {
    let is_curable = sweep.overlap_after_cut_mm >= hitch.needed_overlap_mm(sweep.cut_mm);
    let remedy = Message::new(if is_curable { "remedy.cut" } else { "remedy.no_cut" })
        .amount("cut", sweep.cut_mm, Length)
        .amount("overlap", sweep.overlap_after_cut_mm, Length);
    let status = match sweep.min_clearance_mm {
        clearance_mm if clearance_mm < 0.0 => Status::Fail,
        clearance_mm if clearance_mm < hitch.least_clearance_mm - 1e-9 => Status::Warn,
        _ => Status::Pass,
    };
    Check::new("end_clearance", status, |message| {
        place(message, sweep.shortest)
            .amount("clearance", sweep.min_clearance_mm.abs(), Length)
            .exact("limit", hitch.least_clearance_mm, Length)
            .amount("from", sweep.bottoms_out_deg.unwrap_or_default(), Angle)
            .nested("remedy", remedy)
    })
}

fn overlap(hitch: &Hitch, sweep: &Sweep) -> Check {
    let needed_mm = hitch.needed_overlap_mm(0.0);
    let (case, status) = match sweep.min_overlap_mm {
        overlap_mm if overlap_mm < 0.0 => ("apart", Status::Fail),
        overlap_mm if overlap_mm < needed_mm => ("fail", Status::Fail),
        _ => ("pass", Status::Pass),
    };
    Check::case("overlap", case, status, |message| {
        place(message, sweep.longest)
            .amount("overlap", sweep.min_overlap_mm, Length)
            .amount("limit", needed_mm, Length)
            .amount("short", needed_mm - sweep.min_overlap_mm, Length)
            .amount("from", sweep.pulls_apart_deg.unwrap_or_default(), Angle)
    })
}
