//! First guesses for a part that is added to a drive, placed so that the drive can usually still be built.

use kurbo::{ParamCurve, Point, Vec2};
use serde_json::{Value, json};

use super::contour::{Contour, Wheel};
use super::input::BeltDrive;
use super::layout;

/// How far a new pulley pushes its span out, as a share of the span.
const PUSH_SHARE: f64 = 0.03;

fn rounded(point: Point) -> [f64; 2] {
    [point.x.round(), point.y.round()]
}

/// An inside pulley for the end of the list, pressing on the last span.
pub fn pulley(drive: &BeltDrive) -> Option<Value> {
    let turn = drive.travel.turn();
    let contour = Contour::trace(drive.wheels()).ok()?;
    let span = contour.spans.last()?;
    let outward = Vec2::from_angle(span.heading_rad).turn_90() * -turn;
    let smallest_mm = drive.pulleys.iter().map(|pulley| pulley.diameter_mm).reduce(f64::min)?;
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

/// A lever along the belt for the pulley with the least wrap, and a soft spring that pulls it on to the belt.
pub fn tensioner(drive: &BeltDrive) -> Option<Value> {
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
        "spring": { "action": "pull", "rate_n_per_mm": 2, "preload_n": 700, "max_force_n": 1000 },
    }))
}
