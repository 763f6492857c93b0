//! Whether the tensioner's pivot, anchor or spring lies over a pulley, as seen along the shafts.

use kurbo::Point;

use super::body::{Body, norm};
use super::characteristic::Sweep;
use super::diameters;
use super::input::BeltDrive;
use super::mechanism::State;
use super::spring::Spring;
use crate::mechanics::contour::Wheel;

/// The number of steps in which the belt's stretch is sampled.
const STEPS: usize = 8;

/// The narrowest gap between a pulley's rim and a part of the tensioner, at any stretch of the belt.
#[derive(Clone, Copy, Debug)]
pub struct Nearest {
    /// `pivot`, `anchor` or `spring`.
    pub part: &'static str,
    pub pulley: usize,
    /// Negative if the part lies over the pulley.
    pub gap_mm: f64,
    /// It lies over the pulley but in another plane, where the gap is not known.
    pub is_aside: bool,
}

/// The spring's rod or hooks from the lever to the anchor, and its coils, under a force. A size that is not known
/// counts as zero.
pub fn spring_bodies(spring: &Spring, force_n: f64, [point, anchor]: [Point; 2]) -> [Body; 2] {
    let radius_mm = spring.helix.map_or(0.0, |helix| helix.outer_diameter_mm() / 2.0);
    let (length_mm, reach_mm) = (spring.length_mm(force_n).unwrap_or_default().max(0.0), norm(anchor - point));
    let along = |from_point_mm: f64| point.lerp(anchor, from_point_mm / reach_mm.max(1e-9));
    let [from_mm, to_mm] = match (spring.is_between_pins(), spring.pull() > 0.0) {
        (true, true) => [0.0, length_mm.min(reach_mm)],
        (true, false) => [(reach_mm - length_mm).max(0.0), reach_mm],
        (false, _) => [reach_mm, reach_mm + length_mm],
    };
    // The coils end square, and a body ends round.
    let inset_mm = radius_mm.min((to_mm - from_mm) / 2.0);
    [Body::bar(point, anchor, 0.0), Body::bar(along(from_mm + inset_mm), along(to_mm - inset_mm), radius_mm)]
}

/// `None` without a lever. The parts are aside if the input says so. So are the coils alone, if the bushes put the spring's
/// plane further than their radius from the belt's.
pub fn of(drive: &BeltDrive, sweep: Option<&Sweep>) -> Option<Nearest> {
    let (input, sweep, rims_mm) = (drive.tensioner.as_ref()?, sweep?, diameters::rim_radii_mm(drive));
    let whole = nearest(sweep, &rims_mm, true)?;
    if whole.gap_mm >= 0.0 {
        return Some(whole);
    }
    let aside_mm = input.bushes.as_ref().map(|bushes| (bushes.spring_plane_mm - bushes.belt_plane_mm).abs());
    let coils_mm = sweep.mechanism.spring().and_then(|spring| Some(spring.helix?.outer_diameter_mm() / 2.0));
    let are_coils_aside = aside_mm.zip(coils_mm).is_some_and(|(aside_mm, coils_mm)| aside_mm > coils_mm);
    let is_aside = input.own_plane || (are_coils_aside && nearest(sweep, &rims_mm, false)?.gap_mm >= 0.0);
    Some(Nearest { is_aside, ..whole })
}

/// `rims_mm` are the pulleys' outside radii. The lever's own pulley counts only against the anchor, since a lever is
/// built to carry its pivot and its spring past that pulley. Without `has_coils` the spring is only its axis.
fn nearest(sweep: &Sweep, rims_mm: &[f64], has_coils: bool) -> Option<Nearest> {
    let (lever, link) = (&sweep.mechanism.lever, sweep.mechanism.parts.link);
    let at_state = |state: &State| {
        let mut parts = vec![("pivot", Body::disc(lever.pivot, 0.0))];
        if let Some((link, now)) = link.zip(state.link) {
            parts.push(("anchor", Body::disc(link.anchor, 0.0)));
            let bodies = spring_bodies(&link.spring, now.force_n, [now.point, link.anchor]);
            parts.extend(bodies.map(|body| ("spring", if has_coils { body } else { Body { radius_mm: 0.0, ..body } })));
        }
        let to_pulley = |(pulley, wheel): (usize, &Wheel)| {
            let rim = Body::disc(wheel.centre, rims_mm[pulley]);
            let counted = parts.iter().filter(move |(part, _)| pulley != lever.idler || *part == "anchor");
            counted.map(move |&(part, body)| Nearest { part, pulley, gap_mm: body.gap_mm(rim), is_aside: false })
        };
        Vec::from_iter(state.pose.contour.wheels.iter().enumerate().flat_map(to_pulley))
    };
    sweep.sampled(STEPS).flat_map(at_state).min_by(|a, b| a.gap_mm.total_cmp(&b.gap_mm))
}
