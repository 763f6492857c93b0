//! Verdicts on a drive that can be built. The limits in this file are our own.

pub mod belt;
pub mod grip;
pub mod motion;
pub mod service;
pub mod unchecked;

use super::characteristic::Characteristic;
use super::clearance::{Clearance, Neighbour};
use super::fitting::fits_fixed_centres;
use super::input::BeltDrive;
use super::input::marked::Reading;
use super::lever::DEAD_CENTRE_MARGIN_DEG;
use super::overlap::Nearest;
use super::solution::{Moved, Solution};
use super::torsion::assessment::Assessment;
use crate::calculator::check::{Check, Status};
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Force, Length, Percent};

/// With less wrap than this, a pulley only grazes the belt.
const GRAZING_WRAP_DEG: f64 = 1.0;
/// The most that the tension may ripple over the belt's stretch.
const RIPPLE_PCT: f64 = 10.0;

pub fn all(solution: &Solution) -> Vec<Check> {
    let drive = &solution.drive;
    let mut checks = vec![contact(drive, solution)];
    match (&solution.tensioner, drive.belt.length_mm) {
        (Some(tensioner), _) => checks.extend([ripple(tensioner), dead_centre(tensioner)]),
        (None, Some(length_mm)) => checks.push(belt_fit(length_mm, solution)),
        (None, None) => {}
    }
    checks.extend(drive.belt.reading().map(|Reading { message, .. }| Check {
        id: "marking",
        status: Status::Pass,
        message,
    }));
    checks.extend(solution.clearance.map(|narrowest| clearance(drive, narrowest)));
    checks.extend(solution.overlap.filter(|nearest| !nearest.is_aside).map(|nearest| over_pulley(drive, nearest)));
    checks.extend(solution.spring.iter().flat_map(|spring| spring.present.checks()));
    checks.extend(solution.torsion.iter().flat_map(Assessment::checks));
    checks.extend(belt::all(solution));
    checks.extend(grip::all(solution));
    checks.extend(service::all(solution));
    checks.extend(motion::all(solution));
    checks
}

/// Warns if any pulley only grazes the belt, as drawn or at any stretch.
fn contact(drive: &BeltDrive, solution: &Solution) -> Check {
    let swept =
        solution.tensioner.iter().flat_map(|tensioner| &tensioner.sweep.states).map(|state| &state.pose.contour);
    let wraps = swept.chain([&solution.contour]).flat_map(|contour| contour.wraps_rad.iter().copied().enumerate());
    let (pulley, wrap_rad) = wraps.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
    Check::warn_unless("pulley_contact", wrap_rad.to_degrees() >= GRAZING_WRAP_DEG, |message| {
        message.text("pulley", drive.pulley_tag(pulley)).amount("wrap", wrap_rad.to_degrees(), Angle)
    })
}

/// Warns if the narrowest gap is less than is needed, and fails if the parts rub.
fn clearance(drive: &BeltDrive, Clearance { clearance_mm, needed_mm, between }: Clearance) -> Check {
    let other = match between.1 {
        Neighbour::Span(span) => Message::new("neighbour.span")
            .text("from", drive.pulley_tag(span))
            .text("to", drive.pulley_tag((span + 1) % drive.pulleys.len())),
        Neighbour::Pulley(pulley) => Message::new("neighbour.pulley").text("pulley", drive.pulley_tag(pulley)),
    };
    // The gap has lower limits, so it and they are negated to suit `at_most`.
    Check::at_most("clearance", -clearance_mm, [-needed_mm, 0.0], |message| {
        message
            .text("pulley", drive.pulley_tag(between.0))
            .nested("other", other)
            .amount("clearance", clearance_mm, Length)
            .exact("needed", needed_mm, Length)
            .amount("short", needed_mm - clearance_mm, Length)
    })
}

/// Names the part and the pulley, and the gap or the overlap between them.
fn overlap(drive: &BeltDrive, Nearest { part, pulley, gap_mm, .. }: Nearest, message: Message) -> Message {
    let message = message.nested("part", Message::new(format!("over_pulley.{part}")));
    message.text("pulley", drive.pulley_tag(pulley)).amount("gap", gap_mm.abs(), Length)
}

fn over_pulley(drive: &BeltDrive, nearest: Nearest) -> Check {
    Check::warn_unless("over_pulley", nearest.gap_mm >= 0.0, |message| overlap(drive, nearest, message))
}

/// The farthest that an adjustable pulley may move without a warning, as a share of the contour's length as drawn. It
/// corresponds to a belt that is about three stock lengths away from the drawn one.
const MOST_MOVE_SHARE: f64 = 0.1;

/// Whether the given belt fits a drive that has no tensioner, either as drawn or after its adjustable pulley has moved.
fn belt_fit(belt_mm: f64, solution: &Solution) -> Check {
    let Solution { drive, contour, length_mm, .. } = solution;
    if let Some(Moved { pulley, moved_mm }) = solution.moved {
        let centre = contour.wheels[pulley].centre;
        let is_near = moved_mm <= MOST_MOVE_SHARE * length_mm;
        let (case, status) = if is_near { ("moved", Status::Pass) } else { ("moved_far", Status::Warn) };
        return Check::case("belt_fit", case, status, |message| {
            message
                .exact("belt", belt_mm, Length)
                .text("pulley", drive.pulley_tag(pulley))
                .amount("by", moved_mm, Length)
                .amount("x", centre.x, Length)
                .amount("y", centre.y, Length)
        });
    }
    let difference_mm = (belt_mm - length_mm).abs();
    let fill = |message: Message| {
        message.exact("belt", belt_mm, Length).amount("contour", *length_mm, Length).amount("by", difference_mm, Length)
    };
    match (fits_fixed_centres(belt_mm, *length_mm), &drive.belt.adjust) {
        (false, Some(_)) => Check::case("belt_fit", "out_of_reach", Status::Fail, fill),
        (fits, _) => Check::warn_unless("belt_fit", fits, fill),
    }
}

fn ripple(tensioner: &Characteristic) -> Check {
    let (case, status) = match (tensioner.ripple_pct <= RIPPLE_PCT, tensioner.new_belt.link) {
        (true, _) => ("pass", Status::Pass),
        (false, Some(_)) => ("warn", Status::Warn),
        (false, None) => ("by_lever", Status::Warn),
    };
    Check::case("ripple", case, status, |message| {
        message
            .amount("ripple", tensioner.ripple_pct, Percent)
            .exact("limit", RIPPLE_PCT, Percent)
            .amount("min", tensioner.min_tension_n, Force)
            .amount("max", tensioner.max_tension_n, Force)
    })
}

fn dead_centre(tensioner: &Characteristic) -> Check {
    let nearest = tensioner.sweep.least(|state| state.pose.idler_arm_mm.abs());
    let margin_deg = nearest.pose.dead_centre_margin_deg(&tensioner.sweep.mechanism.lever);
    Check::warn_unless("dead_centre", margin_deg >= DEAD_CENTRE_MARGIN_DEG, |message| {
        message.amount("margin", margin_deg, Angle).exact("limit", DEAD_CENTRE_MARGIN_DEG, Angle)
    })
}
