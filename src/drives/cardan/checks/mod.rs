//! Verdicts on a shaft.

mod duty;

use super::hitch::Sweep;
use super::input::{Cardan, Hitch};
use super::joints::{Driveline, Joints};
use super::section::strength;
use super::solution::Solution;
use super::whirl::Whirl;
use crate::calculator::check::{Check, Status, Unchecked};
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Force, Length, Percent, ShaftSpeed};

/// From this contact angle θ + β the axial force is 3.9 times that at 0°, and rises steeply. It is our own limit.
pub const NEAR_WEDGING_DEG: f64 = 75.0;
/// A typical limit on the angle of any joint in continuous work.
const CONTINUOUS_DEG: f64 = 25.0;
/// The fluctuation above which we warn; three times as much fails. It is our own guide value: about what one joint
/// gives at the 15° that Befco advises for work.
pub const USUAL_FLUCTUATION_PCT: f64 = 7.0;
/// The percentage points that yokes out of phase may add to the fluctuation. It is our own limit.
const PHASING_PCT: f64 = 1.0;
/// Thin tubes whirl at most about this many times as fast as a solid bar of their profile.
const TUBES_OVER_BAR: f64 = 1.7;

/// Every check that the input gives enough to make.
pub fn all(shaft: &Cardan, solution: &Solution) -> Vec<Check> {
    let mut checks = Vec::new();
    if let Some(sliding) = &solution.sliding {
        let angle_deg = sliding.telescope.worn_angle_deg(sliding.operating_point.play_deg);
        checks.push(Check::warn_unless("wedging", angle_deg < NEAR_WEDGING_DEG, |message| {
            message.amount("angle", angle_deg, Angle).amount("margin", 90.0 - angle_deg, Angle)
        }));
        checks.extend(shaft.permissible_thrust_n.map(|limit_n| {
            Check::fail_unless("thrust", sliding.peak_axial_force_n <= limit_n, |message| {
                message.amount("force", sliding.peak_axial_force_n, Force).exact("limit", limit_n, Force)
            })
        }));
    }
    if let Some(joints) = &solution.joints {
        checks.push(working_angle(shaft, joints));
        checks.push(fluctuation(shaft, joints));
        checks.extend(phasing(shaft, joints));
    }
    checks.extend(solution.whirl.zip(shaft.speed_rpm).map(|(whirl, speed_rpm)| whirling(whirl, speed_rpm)));
    if let Some((hitch, sweep)) = shaft.hitch.as_ref().zip(solution.hitch.as_ref()) {
        checks.extend([turn_angle(shaft, hitch, sweep), end_clearance(hitch, sweep), overlap(hitch, sweep)]);
    }
    if let Some((input, tubes)) = shaft.tubes.as_ref().zip(solution.tubes.as_ref()) {
        checks
            .extend(strength::checks(&[("bar.inner", &tubes.inner), ("bar.outer", &tubes.outer)], input.least_safety));
    }
    checks.extend(duty::all(shaft, solution));
    checks
}

/// What was not checked, each with the input that it lacks.
pub fn unchecked(shaft: &Cardan, solution: &Solution) -> Vec<Unchecked> {
    let has_length = shaft.longest_mm(solution.hitch.as_ref()).is_some();
    let (has_tubes, has_inertia) = (shaft.tubes.is_some(), shaft.inertia.is_some());
    let for_telescope = match (shaft.profile, solution.duty) {
        (None, _) => "profile",
        (_, None) => "power_kw",
        _ => "surface",
    };
    let is_uneven = solution.joints.is_some_and(|joints| joints.output_fluctuation_pct > 1e-6);
    let mut unchecked = Unchecked::lacking([
        (solution.sliding.is_none(), "telescope", for_telescope),
        (!has_length, "whirl_length", "longest_length_mm"),
        (has_length && shaft.speed_rpm.is_none(), "whirl_speed", "speed_rpm"),
        (has_length && shaft.speed_rpm.is_some() && solution.whirl.is_none(), "whirl_profile", "profile"),
        (solution.sliding.is_some() && shaft.permissible_thrust_n.is_none(), "thrust", "permissible_thrust_n"),
        (solution.joints.is_none(), "joints", "joint_angles_deg"),
        (is_uneven && !has_inertia, "inertia", "inertia"),
        (solution.inertia.is_some_and(|shaking| shaking.mode.is_none()), "stiffness", "inertia.stiffness_nm_per_deg"),
        (shaft.hitch.is_none(), "hitch", "hitch"),
        (!has_tubes, "tubes", "tubes"),
        (shaft.tubes.as_ref().is_some_and(|tubes| tubes.yield_mpa.is_none()), "yield", "tubes.yield_mpa"),
        (shaft.has_walls() && shaft.pressed_length_mm(solution.hitch.as_ref()).is_none(), "pair", "tubes.overlap_mm"),
        (
            solution.pair.as_ref().is_some_and(|pair| pair.turn_through_torque_nm.is_none()),
            "pair_yield",
            "tubes.yield_mpa",
        ),
    ]);
    let has_rigid_outer = shaft.tubes.as_ref().is_some_and(|tubes| tubes.sleeve_diameter_mm.is_some());
    unchecked.extend((has_rigid_outer || has_tubes && !shaft.has_walls()).then(|| Unchecked::beyond_model("teeth")));
    unchecked.push(Unchecked::beyond_model("crosses"));
    unchecked
}

/// The output's fluctuation against the user's limit, or else against our guide value.
fn fluctuation(shaft: &Cardan, joints: &Joints) -> Check {
    let limits_pct = match shaft.joints.allowed_fluctuation_pct {
        Some(given_pct) => [given_pct; 2],
        None => [USUAL_FLUCTUATION_PCT, 3.0 * USUAL_FLUCTUATION_PCT],
    };
    Check::at_most("fluctuation", joints.output_fluctuation_pct - 1e-9, limits_pct, |message| {
        message.amount("fluctuation", joints.output_fluctuation_pct, Percent).exact("limit", limits_pct[0], Percent)
    })
}

/// Warns if yokes out of phase run more unevenly than yokes in phase would; `None` if they are in phase. Wrong phasing
/// is harmless while the shaft is straight, so it is also tried in the sharpest turn.
fn phasing(shaft: &Cardan, joints: &Joints) -> Option<Check> {
    let turned = shaft.hitch.iter().flat_map(|hitch| {
        hitch.turns_deg().map(|turn_deg| Driveline::new(hitch.pose(turn_deg, 0.0).bends(), &shaft.joints))
    });
    // The fluctuation with the yokes as they are set, and with them in phase.
    let both_pct =
        |driveline: Driveline| [driveline, Driveline { phase_rad: 0.0, ..driveline }].map(|one| one.fluctuation_pct());
    let added_pct = |[as_set_pct, in_phase_pct]: &[f64; 2]| as_set_pct - in_phase_pct;
    let working_pct = both_pct(joints.driveline);
    // A phase that was chosen for the working bends is right, whatever it does in a turn.
    let others = turned.filter(|_| added_pct(&working_pct) > -1e-9).map(both_pct);
    let worst_pct = others.chain([working_pct]).max_by(|a, b| added_pct(a).total_cmp(&added_pct(b)))?;
    (shaft.joints.phase_deg != 0.0).then(|| {
        let place = Message::new(if worst_pct == working_pct { "phasing.in_work" } else { "phasing.in_turn" });
        Check::warn_unless("phasing", added_pct(&worst_pct) <= PHASING_PCT, |message| {
            let message =
                message.exact("phase", shaft.joints.phase_deg, Angle).amount("fluctuation", worst_pct[0], Percent);
            message.amount("in_phase", worst_pct[1], Percent).nested("place", place)
        })
    })
}

/// The working speed against the allowed share of the whirling speed. If only a solid bar's whirling speed is known, a
/// speed that real tubes might still bear warns instead of failing.
fn whirling(whirl: Whirl, speed_rpm: f64) -> Check {
    let allowed_rpm = whirl.allowed_rpm();
    let (case, status) = match (whirl.whirl_is_lower_bound, speed_rpm / allowed_rpm) {
        (false, usage) if usage <= 1.0 => ("pass", Status::Pass),
        (false, _) => ("fail", Status::Fail),
        (true, usage) if usage <= 1.0 => ("bound_pass", Status::Pass),
        (true, usage) if usage <= TUBES_OVER_BAR => ("bound_warn", Status::Warn),
        (true, _) => ("bound_fail", Status::Fail),
    };
    Check::case("whirl", case, status, |message| {
        message
            .amount("length", whirl.whirl_length_mm, Length)
            .exact("whirl", whirl.whirl_rpm.round(), ShaftSpeed)
            .exact("allowed", allowed_rpm.floor(), ShaftSpeed)
            .exact("speed", speed_rpm, ShaftSpeed)
    })
}

/// The index of the joint whose angle is the greater share of its limit.
fn hardest(angles_deg: [f64; 2], limits_deg: [f64; 2]) -> usize {
    usize::from(angles_deg[1] / limits_deg[1] > angles_deg[0] / limits_deg[0])
}

fn about_joint(message: Message, joint: usize, angles_deg: [f64; 2], limits_deg: [f64; 2]) -> Message {
    let message = message.nested("joint", Message::new(["joint.tractor", "joint.implement"][joint]));
    message.amount("angle", angles_deg[joint], Angle).exact("limit", limits_deg[joint], Angle)
}

/// The joints' angles in work. It fails beyond a joint's own limit, and warns beyond that for continuous work.
fn working_angle(shaft: &Cardan, joints: &Joints) -> Check {
    let angles_deg = joints.joint_angles_deg;
    let is_beyond = |limits_deg: [f64; 2]| {
        let joint = hardest(angles_deg, limits_deg);
        angles_deg[joint] > limits_deg[joint] + 1e-9
    };
    let (own_deg, continuous_deg) = (shaft.joints.limits_deg(), [CONTINUOUS_DEG; 2]);
    let (limits_deg, status) = if is_beyond(own_deg) {
        (own_deg, Status::Fail)
    } else if is_beyond(continuous_deg) {
        (continuous_deg, Status::Warn)
    } else {
        (own_deg, Status::Pass)
    };
    let joint = hardest(angles_deg, limits_deg);
    Check::new("joint_angle", status, |message| about_joint(message, joint, angles_deg, limits_deg))
}

/// The joints' greatest angles over every turn and lift, against their limits.
fn turn_angle(shaft: &Cardan, hitch: &Hitch, sweep: &Sweep) -> Check {
    let (angles_deg, limits_deg) = (sweep.max_joint_angles_deg, shaft.joints.limits_deg());
    let joint = hardest(angles_deg, limits_deg);
    Check::fail_unless("turn_angle", angles_deg[joint] <= limits_deg[joint] + 1e-9, |message| {
        hitch.with_place(about_joint(message, joint, angles_deg, limits_deg), sweep.sharpest[joint])
    })
}

/// The travel left at the shaft's shortest. It fails if the shaft bottoms out, and warns below the least clearance. Its
/// message says whether cutting the tubes would leave enough overlap.
fn end_clearance(hitch: &Hitch, sweep: &Sweep) -> Check {
    let (cut_mm, left_mm) = sweep.whole_cut_mm();
    let remedy = Message::new(if hitch.safe_cut_mm(sweep).is_some() { "remedy.cut" } else { "remedy.no_cut" })
        .exact("cut", cut_mm, Length)
        .amount("overlap", left_mm, Length);
    let status = match sweep.min_clearance_mm {
        clearance_mm if clearance_mm < 0.0 => Status::Fail,
        clearance_mm if clearance_mm < hitch.least_clearance_mm - 1e-9 => Status::Warn,
        _ => Status::Pass,
    };
    let case = match status {
        Status::Pass => "pass",
        Status::Warn => "warn",
        Status::Fail if sweep.bottoms_out_deg.is_some_and(|turn_deg| turn_deg < 0.05) => "too_long",
        Status::Fail => "fail",
    };
    Check::case("end_clearance", case, status, |message| {
        hitch
            .with_place(message, sweep.shortest)
            .amount("clearance", sweep.min_clearance_mm.abs(), Length)
            .exact("limit", hitch.least_clearance_mm, Length)
            .amount("from", sweep.bottoms_out_deg.unwrap_or_default(), Angle)
            .nested("remedy", remedy)
    })
}

/// The tubes' overlap at the shaft's longest, against the least that is allowed.
fn overlap(hitch: &Hitch, sweep: &Sweep) -> Check {
    let needed_mm = hitch.needed_overlap_mm(0.0);
    let (case, status) = match sweep.min_overlap_mm {
        _ if sweep.pulls_apart_deg.is_some_and(|turn_deg| turn_deg < 0.05) => ("too_short", Status::Fail),
        overlap_mm if overlap_mm < 0.0 => ("apart", Status::Fail),
        overlap_mm if overlap_mm < needed_mm => ("fail", Status::Fail),
        _ => ("pass", Status::Pass),
    };
    Check::case("overlap", case, status, |message| {
        hitch
            .with_place(message, sweep.longest)
            .amount("overlap", sweep.min_overlap_mm, Length)
            .amount("limit", needed_mm, Length)
            .amount("short", needed_mm - sweep.min_overlap_mm, Length)
            .amount("from", sweep.pulls_apart_deg.unwrap_or_default(), Angle)
    })
}
