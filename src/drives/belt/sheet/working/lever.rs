//! The lever's balance, its band of tolerances and its natural frequency.

use kurbo::Vec2;
use serde_json::{Value, json};

use super::contour;
use crate::drives::belt::characteristic::{Characteristic, Sweep};
use crate::drives::belt::mechanism::{GRAVITY_M_S2, Mass, Mechanism, State};
use crate::drives::belt::pivot_loads;
use crate::drives::belt::rocking;
use crate::drives::belt::solution::Solution;

/// The state's result, with what its balance of moments is made of.
fn balance(Mechanism { lever, parts, .. }: &Mechanism, state: &State) -> Value {
    let mut value = json!(state);
    value["stretch_pct"] = json!(state.stretch_pct);
    value["unwrapped_lever_deg"] = json!(state.pose.angle_rad.to_degrees());
    value["spring_point_mm"] = json!(state.link.map(|link| [link.point.x, link.point.y]));
    value["spring_moment_nm"] = json!(state.moments.spring_nmm / 1e3);
    value["link_moment_nm"] = json!(state.link.map(|_| state.moments.spring_nmm / 1e3));
    value["torsion_moment_nm"] = json!(state.moments.torsion_nmm / 1e3);
    value["weight_moment_nm"] = json!(state.moments.weight_nmm / 1e3);
    value["belt_arm_mm"] = json!(state.pose.idler_arm_mm.abs());
    value["take_up_mm"] = json!(state.pose.take_up_mm_per_rad);
    let masses = Vec::from_iter(parts.masses(lever, &state.pose));
    let mass_kg: f64 = masses.iter().map(|mass| mass.mass_kg).sum();
    let centre = |mass: &Mass| mass.at.to_vec2() * if mass_kg > 0.0 { mass.mass_kg / mass_kg } else { 1.0 };
    let centre_of_mass = masses.iter().map(centre).fold(Vec2::ZERO, |sum, part| sum + part);
    value["centre_of_mass_mm"] = json!([centre_of_mass.x, centre_of_mass.y]);
    value["idler_arm_mm"] = json!(state.pose.idler_arm_mm);
    value
}

/// The directions of a pulley's two spans, at the stretch where its wrap is least.
fn least_wrap(sweep: &Sweep, pulley: usize) -> Option<Value> {
    let wrap_rad = |state: &State| state.pose.contour.wraps_rad[pulley];
    let state = sweep.states.iter().min_by(|a, b| wrap_rad(a).total_cmp(&wrap_rad(b)))?;
    let contour = &state.pose.contour;
    Some(json!({
        "stretch_pct": state.stretch_pct,
        "arriving_deg": contour.spans[contour.before(pulley)].heading_rad.to_degrees(),
        "leaving_deg": contour.spans[pulley].heading_rad.to_degrees(),
    }))
}

pub fn all(solution: &Solution) -> Option<Value> {
    let (input, tensioner) = solution.drive.tensioner.as_ref().zip(solution.tensioner.as_ref())?;
    let Characteristic { new_belt, stretched_belt, sweep, .. } = tensioner;
    let (mechanism, lever) = (&sweep.mechanism, &sweep.mechanism.lever);
    let link = mechanism.parts.link;
    let pulleys = 0..solution.pulleys.len();
    let measured = input.measured.as_ref().and_then(|measured| lever.pose(measured.lever_deg.to_radians()).ok());
    Some(json!({
        "gravity_m_s2": GRAVITY_M_S2,
        "length_mm": lever.length_mm,
        "weighing_mass_kg": if solution.drive.horizontal { 0.0 } else { mechanism.mass_kg() },
        "gyration_radius_mm": (mechanism.mass_kg() > 0.0).then(|| (mechanism.inertia_kg_m2() / mechanism.mass_kg()).sqrt() * 1e3),
        "mass_kg": mechanism.mass_kg(),
        "is_by_moments": link.is_none() || mechanism.parts.torsion.is_some(),
        "drawn_spring_point_mm": input.spring_point_mm,
        "spring_arm_mm": link.map(|link| link.point.distance(lever.pivot)),
        "spring_arm_deg": link.map(|link| lever.angle_to_deg(link.point)),
        "counterweight_arm_mm": mechanism.parts.counterweight.map(|mass| mass.at.distance(lever.pivot)),
        "torsion_work_j": tensioner.torsion_work_j,
        "helical_work_j": tensioner.spring_work_j - tensioner.torsion_work_j,
        "drawn_idler_mm": solution.drive.pulleys[lever.idler].centre_mm,
        "idler_marks": Vec::from_iter(pulleys.clone().map(|pulley| u8::from(pulley == lever.idler))),
        "ends": [balance(mechanism, new_belt), balance(mechanism, stretched_belt)],
        "strongest": balance(mechanism, &sweep.least(|state| -state.spring_force_n())),
        "measured_contour": measured.as_ref().map(|pose| contour::pulleys(&pose.contour)),
        "measured": measured.map(|pose| balance(mechanism, &mechanism.state(pose))),
        "least_wraps": Vec::from_iter(pulleys.map(|pulley| least_wrap(sweep, pulley))),
        "swing_deg": (stretched_belt.pose.angle_rad - new_belt.pose.angle_rad).abs().to_degrees(),
        "remainder_j": tensioner.spring_work_j - tensioner.belt_work_j - tensioner.lift_work_j,
    }))
}

/// The band of tension where it is widest for its tension, where it is lowest and where it is highest.
pub fn band(solution: &Solution) -> Option<Value> {
    let (as_built, sweep) = (solution.as_built.as_ref()?, &solution.tensioner.as_ref()?.sweep);
    let bushes = solution.drive.tensioner.as_ref()?.bushes.as_ref();
    let edges = sweep.sampled(as_built.band.len() - 1).zip(&as_built.band);
    let places = Vec::from_iter(edges.map(|(state, (_, [_, upper_n]))| (state, upper_n - state.tension_n)));
    let where_greatest = |measure: fn(f64, f64) -> f64| {
        let of = |&(state, width_n): &(&State, f64)| measure(state.tension_n, width_n);
        let &(state, width_n) = places.iter().max_by(|a, b| of(a).total_cmp(&of(b)))?;
        let friction_n = bushes.map_or(0.0, |bushes| pivot_loads::friction_n(&sweep.mechanism, state, bushes));
        Some(json!({
            "stretch_pct": state.stretch_pct,
            "tension_n": state.tension_n,
            "errors_n": width_n - friction_n,
            "friction_n": friction_n,
        }))
    };
    Some(json!({
        "widest": where_greatest(|tension_n, width_n| width_n / tension_n),
        "lowest": where_greatest(|tension_n, width_n| width_n - tension_n),
        "highest": where_greatest(|tension_n, width_n| tension_n + width_n),
    }))
}

/// The lever where it is softest, with the whole belt stretching, and stiffest, with only the idler's branch.
pub fn vibration(solution: &Solution) -> Option<Value> {
    let (sweep, belt) =
        (&solution.vibration.as_ref()?.rocking.and(solution.tensioner.as_ref())?.sweep, &solution.drive.belt);
    let (transmission, stiffness_n) = (&solution.load.as_ref()?.transmission, belt.whole(belt.stiffness_n)?);
    let (mechanism, lever) = (&sweep.mechanism, &sweep.mechanism.lever);
    let at = |state: &State, belt_mm: f64| {
        let nudge_rad = rocking::NUDGE_RAD * lever.take_up;
        let nudged = mechanism.state(lever.free_pose(state.pose.angle_rad + nudge_rad)?);
        let (slope_n, take_up_mm) = ((nudged.tension_n - state.tension_n) / nudge_rad, state.pose.take_up_mm_per_rad);
        let place = json!({
            "stretch_pct": state.stretch_pct,
            "belt_mm": belt_mm,
            "take_up_mm": take_up_mm,
            "slope_n": slope_n,
        });
        Some(((stiffness_n / belt_mm * take_up_mm - slope_n) * take_up_mm, place))
    };
    let softer = |a: &(f64, Value), b: &(f64, Value)| a.0.total_cmp(&b.0);
    let whole_belt = sweep.sampled(rocking::STEPS).filter_map(|state| at(state, state.belt_length_mm));
    let branch = sweep
        .sampled(rocking::STEPS)
        .filter_map(|state| at(state, rocking::branch_mm(state, transmission, lever.idler)));
    Some(json!({ "softest": whole_belt.min_by(softer)?.1, "stiffest": branch.max_by(softer)?.1 }))
}
