//! Starting values for a part that the user adds to a drive, chosen so that the drive can usually still be computed.

use kurbo::{ParamCurve, Point, Vec2};
use serde_json::{Value, json};

use super::input::{BeltDrive, Side, at};
use super::layout;
use super::solution::Solution;
use crate::mechanics::contour::{Contour, Wheel};

/// How far a new pulley pushes its span out, as a share of the span.
const PUSH_SHARE: f64 = 0.03;

fn rounded(point: Point) -> [f64; 2] {
    [point.x.round(), point.y.round()]
}

/// The starting value for the input at `field`, or for a new row if that is a list. `None` if there is no good guess.
pub fn for_field(drive: &BeltDrive, field: &str) -> Option<Value> {
    let solved = || drive.solve_steady().ok();
    let drive = &drive.completed().unwrap_or_else(|_| drive.clone());
    match field {
        "pulleys" => pulley(drive),
        "tensioner" => tensioner(drive),
        "belt.adjust" => Some(json!({ "pulley": free_names(drive).last()? })),
        "load" => {
            let mut names = free_names(drive);
            // With only one other pulley, that on the lever is a hinged motor's.
            if let Some(tensioner) = drive.tensioner.as_ref().filter(|_| names.len() < 2) {
                names.insert(0, &tensioner.pulley);
            }
            // A belt of which nothing is known can only be given its speeds.
            let has_belt = drive.belt.completed().is_ok_and(|belt| belt.mass_kg_per_m.is_some());
            let outputs = Vec::from_iter(has_belt.then_some(json!({ "pulley": names.last()?, "power_kw": 3 })));
            Some(json!({ "driver": names.first()?, "speed_rpm": 1000, "outputs": outputs }))
        }
        "load.wanted_speeds" => {
            let driver = &drive.load.as_ref()?.driver;
            Some(json!({ "pulley": free_names(drive).into_iter().rfind(|name| name != driver)? }))
        }
        "load.outputs" => {
            let load = drive.load.as_ref()?;
            let is_unused =
                |name: &&str| *name != load.driver && load.outputs.iter().all(|output| output.pulley != *name);
            Some(json!({ "pulley": free_names(drive).into_iter().find(is_unused)?, "power_kw": 1 }))
        }
        "load.torque_range" => {
            let name = &drive.load.as_ref()?.outputs.first()?.pulley;
            let torque_nm = solved()?.load?.pulleys[drive.pulley_named(name, "").ok()?].torque_nm;
            Some(json!({ "pulley": name, "min_nm": 0, "max_nm": torque_nm.ceil() }))
        }
        "load.history" => Some(json!({ "pulley": drive.load.as_ref()?.outputs.first()?.pulley })),
        "load.event" => Some(json!({ "kind": "blockage", "pulley": drive.load.as_ref()?.outputs.first()?.pulley })),
        "load.cardan" => Some(json!({ "pulley": drive.load.as_ref()?.driver })),
        "tensioner.spring.coil" => Some(solved()?.spring?.proposals.first()?.spring["coil"].clone()),
        "tensioner.spring" => Some(soft_spring()),
        "tensioner.torsion_spring" => Some(json!({ "preload_nm": 30, "rate_nm_per_deg": 0.3 })),
        "tensioner.torsion_spring.coil" => {
            let one = solved()?.torsion?.proposals.into_iter().next()?;
            Some(json!({ "wire_mm": one.wire_mm, "outer_diameter_mm": one.outer_diameter_mm, "coils": one.coils }))
        }
        // The curve is the maker's, so only its angles are offered.
        "tensioner.rubber_arm" => {
            Some(json!({ "preload_deg": 25, "curve": ([10, 20, 30].map(|deg| json!({ "angle_deg": deg }))) }))
        }
        "tensioner.counterweight" => {
            let idler = at(drive.pulleys[drive.idler().ok()??].centre_mm);
            Some(json!({ "mass_kg": 5, "at_mm": rounded(at(drive.tensioner.as_ref()?.pivot_mm).lerp(idler, 1.4)) }))
        }
        "tensioner.stop" => Some(json!({ "clearance_mm": 1, "follows": true })),
        "tensioner.bushes" => Some(json!({
            "material": "porous_bronze", "diameter_mm": 25, "length_mm": 25, "spacing_mm": 60,
            "belt_plane_mm": 30, "spring_plane_mm": 30,
        })),
        "tensioner.measured" => measured(&solved()?),
        _ => None,
    }
}

/// The names of the pulleys that can take a load or be adjusted: those inside the belt, other than the tensioner's
/// idler.
fn free_names(drive: &BeltDrive) -> Vec<&str> {
    let idler = drive.tensioner.as_ref().map(|tensioner| tensioner.pulley.as_str());
    let inside = drive.pulleys.iter().filter(|pulley| pulley.side == Side::Inside);
    inside.map(|pulley| pulley.name.as_str()).filter(|&name| Some(name) != idler).collect()
}

/// The lever angle and the spring length that the design has with the new belt.
fn measured(solution: &Solution) -> Option<Value> {
    let lever_deg = (solution.tensioner.as_ref()?.new_belt.lever_deg * 10.0).round() / 10.0;
    let spring_length_mm = solution.card.as_ref()?.new_belt.spring_length_mm.map(f64::round);
    Some(json!({ "lever_deg": lever_deg, "spring_length_mm": spring_length_mm }))
}

/// A new inside pulley for the end of the list, pressing on the last span. A few sizes and places are tried until one
/// fits.
fn pulley(drive: &BeltDrive) -> Option<Value> {
    let turn = drive.travel.turn();
    let contour = Contour::trace(drive.wheels()).ok()?;
    let span = contour.spans.last()?;
    let outward = Vec2::from_angle(span.heading_rad).turn_90() * -turn;
    let smallest_mm = drive.pulleys.iter().map(|pulley| pulley.datum_mm()).reduce(f64::min)?;
    let wheel = |(size_share, along): (f64, f64)| {
        let radius_mm = (smallest_mm * size_share).ceil() / 2.0;
        let centre = span.line.eval(along) + outward * (span.length_mm * PUSH_SHARE - radius_mm);
        Wheel { centre: centre.round(), signed_radius_mm: radius_mm * turn }
    };
    let mut tries = [1.0, 0.5, 0.25].into_iter().flat_map(|size| [0.5, 0.3, 0.7].map(|along| wheel((size, along))));
    let fits = |wheel: &Wheel| layout::build([&contour.wheels[..], &[*wheel]].concat(), turn).is_ok();
    let chosen = tries.find(fits).unwrap_or_else(|| wheel((1.0, 0.5)));
    let name = (drive.pulleys.len() + 1..)
        .map(|number| format!("P{number}"))
        .find(|name| drive.pulleys.iter().all(|pulley| pulley.name != *name))?;
    Some(json!({
        "name": name, "centre_mm": rounded(chosen.centre), "diameter_mm": chosen.radius_mm() * 2.0, "side": "inside",
    }))
}

/// A tensioner for the pulley with the least wrap: a lever parallel to the belt there, and a soft spring that pulls the
/// pulley on to the belt.
fn tensioner(drive: &BeltDrive) -> Option<Value> {
    let contour = Contour::trace(drive.wheels()).ok()?;
    let idler = (0..contour.wheels.len()).min_by(|&a, &b| contour.wraps_rad[a].total_cmp(&contour.wraps_rad[b]))?;
    let press = contour.press_direction(idler);
    let arm_mm = (contour.wheels[idler].radius_mm() * 3.0).max(contour.length_mm / 12.0);
    let pivot = contour.wheels[idler].centre + press.turn_90() * arm_mm;
    let spring_point = pivot.lerp(contour.wheels[idler].centre, 0.5);
    Some(json!({
        "pulley": drive.pulleys[idler].name,
        "idler_mass_kg": 3,
        "pivot_mm": rounded(pivot),
        "spring_point_mm": rounded(spring_point),
        "anchor_mm": rounded(spring_point + press * arm_mm),
        "spring": soft_spring(),
    }))
}

fn soft_spring() -> Value {
    json!({ "action": "pull", "rate_n_per_mm": 2, "preload_n": 700, "max_force_n": 1000 })
}
