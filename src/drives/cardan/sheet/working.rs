//! The intermediate values that a cardan shaft's formulas show, and the figures that only its sheet holds.

use serde_json::{Value, json};

use super::joints::swings;
use super::section::working::of_bar;
use crate::drives::cardan::hitch::{Extreme, Pose, Sweep};
use crate::drives::cardan::input::{Cardan, Hitch};
use crate::drives::cardan::joints::Joints;
use crate::drives::cardan::profile::Profile;
use crate::drives::cardan::section::strength::STEEL_DENSITY_KG_M3;
use crate::drives::cardan::size::{LEAST_ANGLE_DEG, RATED_LIFE_H, RATED_SPEED_RPM, rated_angle_deg};
use crate::drives::cardan::solution::Solution;
use crate::drives::cardan::supports::{Loads, Supports};
use crate::drives::cardan::whirl::{PARTS, STEEL_MODULUS_MPA, Whirl};

pub fn of_shaft(shaft: &Cardan, solution: &Solution) -> Value {
    let sweep = solution.hitch.as_ref();
    json!({
        "is_trilobe": matches!(shaft.profile, Some(Profile::Trilobe { .. })),
        "are_bends_from_hitch": shaft.joint_angles_deg.is_none() && shaft.hitch.is_some(),
        "density_kg_m3": STEEL_DENSITY_KG_M3,
        "joints": solution.joints.map(|joints| of_joints(&joints, shaft.speed_rpm, solution.duty.map(|duty| duty.torque_nm))),
        "rating": { "life_h": RATED_LIFE_H, "angle_deg": LEAST_ANGLE_DEG, "speed_rpm": RATED_SPEED_RPM },
        "cross_angle_deg": solution.joints.as_ref().map(rated_angle_deg),
        "supports": solution.supports.as_ref().map(of_supports),
        "hitch": shaft.hitch.as_ref().zip(sweep).map(|(hitch, sweep)| of_hitch(hitch, sweep)),
        "whirl": solution.whirl.and_then(|whirl| of_whirl(shaft, whirl, sweep)),
        "tubes": solution.tubes.as_ref().map(|tubes| {
            json!({ "inner": of_bar(&tubes.inner), "outer": of_bar(&tubes.outer), "safety": tubes.safety() })
        }),
    })
}

fn of_joints(joints: &Joints, speed_rpm: Option<f64>, torque_nm: Option<f64>) -> Value {
    let uneven_bends_deg = joints.driveline.uneven_bends_rad().map(f64::to_degrees);
    let mut working = json!({
        "uneven_bends_deg": uneven_bends_deg,
        "plane_deg": joints.driveline.bends.plane_rad.to_degrees(),
        // The intermediate shaft and the output each run as if behind one joint of this angle.
        "single_bends_deg": [uneven_bends_deg[0], joints.equivalent_angle_deg],
        "accelerations_rad_s2": joints.at_speed.map(|most| {
            [most.intermediate_acceleration_max_rad_s2, most.output_acceleration_max_rad_s2]
        }),
    });
    for (name, values) in swings(joints, speed_rpm, torque_nm) {
        working[name] = json!(values);
    }
    working
}

fn of_supports(supports: &Supports) -> Value {
    let [tractor, implement] = [supports.tractor, supports.implement]
        .map(|support| json!({ "bearing_n": support.worst_bearing_n(), "bending_nm": support.worst_bending_nm() }));
    json!({
        "length_mm": supports.statics.length_mm,
        "tractor": tractor,
        "implement": implement,
        "near": at_greatest(supports, |loads| loads.near_n),
        "far": at_greatest(supports, |loads| loads.far_n),
        "thrust": at_greatest(supports, |loads| loads.thrust_n),
        "bending": at_greatest(supports, |loads| loads.bending_nm),
    })
}

/// The row of the supports' table in which one load is greatest, with the statics at the moment when it peaks.
fn at_greatest(supports: &Supports, read: fn(Loads) -> f64) -> Option<Value> {
    let rows = [(0, supports.tractor), (1, supports.implement)].into_iter().flat_map(|(stub, support)| {
        [(stub, 0.0, support.not_sliding), (stub, -1.0, support.extending), (stub, 1.0, support.compressing)]
    });
    let (stub, push, loads) = rows.max_by(|(.., a), (.., b)| read(*a).total_cmp(&read(*b)))?;
    let statics = supports.statics;
    let (input_rad, _) = statics.peak(stub, push, read);
    let (_, moments_nm) = statics.moments_nm(input_rad);
    let outward = if stub == 0 { statics.axes()[0] } else { -statics.axes()[1] };
    let [overhang_mm, spacing_mm] = statics.stubs_mm[stub];
    Some(json!({
        "loads": loads,
        "pull": 0.0 - push,
        "speed_ratio": statics.driveline.at(input_rad)[0].ratio,
        "first_moment_nm": moments_nm[0].to_array(),
        "second_moment_nm": moments_nm[1].to_array(),
        "own_moment_nm": moments_nm[stub].to_array(),
        "outward": outward.to_array(),
        "overhang_mm": overhang_mm,
        "spacing_mm": spacing_mm,
    }))
}

fn of_hitch(hitch: &Hitch, sweep: &Sweep) -> Value {
    let place = |extreme: Extreme| json!({ "turn_deg": extreme.turn_deg, "lift_deg": extreme.lift_deg });
    json!({
        "top_link_mm": hitch.linkage.as_ref().map(|linkage| linkage.top_link_mm()),
        "shortest": place(sweep.shortest),
        "longest": place(sweep.longest),
        "sharpest": sweep.sharpest.map(place),
        "bottoms_out": sweep.bottoms_out_deg.and_then(|turn_deg| end_of_travel(hitch, turn_deg, -1.0)),
        "pulls_apart": sweep.pulls_apart_deg.and_then(|turn_deg| end_of_travel(hitch, turn_deg, 1.0)),
    })
}

/// The side and the lift at which the shaft is longest (`sign` +1) or shortest (−1) in a turn of this size.
fn end_of_travel(hitch: &Hitch, turn_deg: f64, sign: f64) -> Option<Value> {
    let signed_length_mm = |pose: Pose| sign * pose.length_mm();
    let on_each_side = hitch.sides().iter().map(|side| hitch.over_lift(side * turn_deg, &signed_length_mm));
    let worst = on_each_side.max_by(|a, b| a.value.total_cmp(&b.value))?;
    Some(json!({
        "turn_deg": worst.turn_deg,
        "lift_deg": worst.lift_deg,
        "length_mm": sign * worst.value,
        "needs_no_turn": turn_deg == 0.0,
    }))
}

fn of_whirl(shaft: &Cardan, whirl: Whirl, sweep: Option<&Sweep>) -> Option<Value> {
    let (beams, length_mm) = (shaft.beams()?, whirl.whirl_length_mm);
    Some(json!({
        "lengths_mm": shaft.known_lengths_mm(sweep),
        "overlaps_mm": Vec::from_iter(shaft.overlap_shares(length_mm).iter().map(|share| share * length_mm)),
        "modulus_mpa": STEEL_MODULUS_MPA,
        "areas_mm2": beams.map(|beam| beam.area_mm2),
        "second_moments_mm4": beams.map(|beam| beam.second_moment_mm4),
        "parts": PARTS,
        "allowed_rpm": whirl.allowed_rpm(),
    }))
}
