//! Whether the belt grips: under its load, at its peak, and when the load turns round.

use crate::calculator::check::{Check, Status};
use crate::drives::belt::input::{BeltDrive, Load};
use crate::drives::belt::load::Loading;
use crate::drives::belt::load::demand::{Amounts, Demand, Holder};
use crate::drives::belt::load::traction::AMPLE_MARGIN;
use crate::drives::belt::solution::Solution;
use crate::words::message::Message;
use crate::words::units::Quantity::{Force, Margin, Mass, Percent, Ratio, Torque};

/// The share by which a margin may fall short when a rating's rule judges it. The rating's own tension gives exactly
/// the wanted margin, and would otherwise miss it once it is printed and typed in rounded.
const RULE_ROUNDING: f64 = 0.01;

pub fn all(solution: &Solution) -> Vec<Check> {
    let drive = &solution.drive;
    let (Some(input), Some(load)) = (&drive.load, &solution.load) else { return Vec::new() };
    let mut checks = vec![grip(drive, input, load)];
    checks.extend(load.peak_grip_margin.map(|margin| {
        Check::warn_unless("peak_grip", reaches(load, margin, 1.0), |message| message.amount("margin", margin, Margin))
    }));
    if let Some(other_way) = load.other_way_grip_margin {
        checks.push(turning(load.grip_margin, other_way, input.service_factor));
    } else if let Some(tensioner) = &solution.tensioner {
        let rises_n = load.transmission.rises_n(&load.transmission.pulls_n);
        let is_on_slack_span = rises_n[tensioner.sweep.mechanism.lever.idler] == 0.0;
        checks.push(Check::warn_unless("idler_span", is_on_slack_span, |message| {
            message.text("pulley", drive.pulley_tag(load.transmission.driver))
        }));
    }
    checks.extend(load.reverse_grip_margin.map(|margin| reversal(drive, load, margin)));
    checks
}

/// Says what the direction of turning does to the grip of a motor on a hinge. It warns if only the other would do.
fn turning(margin: f64, other_way: f64, wanted: f64) -> Check {
    let (case, status) = match (margin >= other_way, margin < wanted && other_way >= wanted) {
        (true, _) => ("better", Status::Pass),
        (false, false) => ("worse", Status::Pass),
        (false, true) => ("wrong", Status::Warn),
    };
    Check::case("turning", case, status, |message| {
        message.amount("margin", margin, Margin).amount("other", other_way, Margin)
    })
}

/// The answer to “Is my spring strong enough?”
pub fn demand(drive: &BeltDrive, demand: &Demand) -> Message {
    let (needed, given, quantity) = match demand.amounts {
        Amounts::Force { needed_force_n, given_force_n } => (needed_force_n, given_force_n, Force),
        Amounts::Torque { needed_torque_nm, given_torque_nm } => (needed_torque_nm, given_torque_nm, Torque),
        Amounts::Mass { needed_mass_kg, given_mass_kg } => (needed_mass_kg, given_mass_kg, Mass),
    };
    let holder = match demand.holder {
        Holder::Spring | Holder::Torsion => "spring",
        Holder::Counterweight => "counterweight",
        Holder::Idler => "idler",
    };
    let when = match demand.stretch_pct {
        stretch_pct if stretch_pct < 1e-6 => "demand.new".into(),
        stretch_pct if stretch_pct > drive.belt.stretch_pct.unwrap_or_default() - 1e-6 => "demand.stretched".into(),
        stretch_pct => Message::new("demand.between").amount("stretch", stretch_pct, Percent),
    };
    let message = Message::new(format!("demand.{holder}")).amount("needed", needed, quantity);
    message.amount("given", given, quantity).nested("when", when)
}

/// Whether a grip margin is as large as is wanted.
fn reaches(load: &Loading, margin: f64, wanted: f64) -> bool {
    margin >= wanted * if load.grip_by_rating { 1.0 - RULE_ROUNDING } else { 1.0 }
}

/// Passes if the margin covers the service factor, warns if it only covers the working load, and fails if the belt
/// slips.
fn grip(drive: &BeltDrive, input: &Load, load: &Loading) -> Check {
    let (case, status) = match load.grip_margin {
        margin if reaches(load, margin, input.service_factor) => ("rule_pass", Status::Pass),
        margin if reaches(load, margin, 1.0) => ("rule_warn", Status::Warn),
        _ => ("rule_fail", Status::Fail),
    };
    let fill = |message: Message| {
        let message =
            message.text("pulley", drive.pulley_tag(load.slips_first)).amount("margin", load.grip_margin, Margin);
        message.exact("factor", input.service_factor, Ratio)
    };
    match drive.belt.rating.zip(load.tightness).filter(|_| load.grip_by_rating) {
        Some((source, tightness)) => Check::case("grip", case, status, |message| {
            fill(message).nested("source", source.name()).amount("needed", tightness.needed_tension_n, Force)
        }),
        None if load.grip_margin == AMPLE_MARGIN => Check::case("grip", "self_tightening", status, |message| message),
        None => {
            let check = Check::new("grip", status, fill);
            let Some(needs) = &load.demand else { return check };
            Check { message: demand(drive, needs).then(check.message), ..check }
        }
    }
}

/// The grip under the reversed load, which makes the idler's span the tight one. A tensioner with neither a stop nor a
/// damper always gets a warning. A damper only slows the idler's way back, so it passes only if the spring alone holds
/// the reversed load. A motor on a hinge has both spans at its pulley, and needs only to grip.
fn reversal(drive: &BeltDrive, load: &Loading, margin: f64) -> Check {
    let stop_and_damper = drive
        .tensioner
        .as_ref()
        .map(|tensioner| (tensioner.stop.is_some(), tensioner.damper || tensioner.sized_damper_nms().is_some()));
    let (case, status) = match (stop_and_damper, reaches(load, margin, 1.0)) {
        (_, true) if load.other_way_grip_margin.is_some() => ("fixed", Status::Pass),
        (_, false) if load.other_way_grip_margin.is_some() => ("hinge_slips", Status::Warn),
        (None, true) => ("fixed", Status::Pass),
        (None, false) => ("fixed_slips", Status::Warn),
        (Some((true, _)), true) => ("stop", Status::Pass),
        (Some((true, _)), false) => ("slips", Status::Warn),
        (Some((false, true)), true) => ("damper", Status::Pass),
        (Some((false, true)), false) => ("damper_yields", Status::Warn),
        (Some((false, false)), _) => ("unguarded", Status::Warn),
    };
    Check::case("reversal", case, status, |message| message.amount("margin", margin, Margin))
}
