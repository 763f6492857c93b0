//! Verdicts on the tensioner as it is built and as it wears. The limits are our own, except those of the bush
//! materials.

use crate::calculator::check::{Check, Status};
use crate::drives::belt::as_built::{AsBuilt, Contributor};
use crate::drives::belt::card::Found;
use crate::drives::belt::catalog::bushes;
use crate::drives::belt::input::BeltDrive;
use crate::drives::belt::solution::Solution;
use crate::words::message::Message;
use crate::words::units::Quantity::{Force, Length, Margin, Percent};

/// The greatest half width of the band that the tolerances give the tension.
const SPREAD_PCT: f64 = 15.0;
/// How far a measured tension may differ from the designed one.
const MEASURED_PCT: f64 = 10.0;

pub fn all(solution: &Solution) -> Vec<Check> {
    let drive = &solution.drive;
    let mut checks = Vec::new();
    if let Some(as_built) = &solution.as_built {
        checks.push(spread(drive, as_built));
        checks.extend(grip_as_built(solution, as_built));
    }
    let material = drive.tensioner.as_ref().and_then(|tensioner| bushes::find(&tensioner.bushes.as_ref()?.material));
    match (&solution.pivot, material) {
        (Some(pivot), Some(material)) => {
            checks.extend(pivot.wear.checks(material).into_iter().chain([pivot.pin.check()]));
        }
        (None, Some(_)) => checks.push(Check::case("bush_pv", "unloaded", Status::Warn, |message| message)),
        _ => {}
    }
    checks.extend(solution.swing.as_ref().map(|swing| {
        Check::fail_unless("load_travel", swing.beyond_travel_pct.is_none(), |message| {
            let message = message.amount("swing", swing.greatest_mm(), Length);
            message.amount("stretch", swing.beyond_travel_pct.unwrap_or_default(), Percent)
        })
    }));
    if let Some(found) = solution.card.as_ref().and_then(|card| card.measured) {
        checks.extend(measured(found, drive.belt.stretch_pct.unwrap_or_default()));
    }
    checks
}

pub fn contributor_name(drive: &BeltDrive, contributor: &Contributor) -> Message {
    match contributor.pulley {
        Some(pulley) => Message::new("contributor.pulley").text("pulley", drive.pulley_tag(pulley)),
        None => Message::new(format!("contributor.{}", contributor.field)),
    }
}

fn spread(drive: &BeltDrive, as_built: &AsBuilt) -> Check {
    Check::warn_unless("as_built", as_built.spread_pct <= SPREAD_PCT, |message| {
        message
            .amount("spread", as_built.spread_pct, Percent)
            .exact("limit", SPREAD_PCT, Percent)
            .nested("cause", contributor_name(drive, &as_built.contributors[0]))
    })
}

/// Whether the belt still grips at the lower edge of the tolerance band. The margin is taken to be in proportion to the
/// tension, so it is reduced by the band's greatest half width. `None` if the belt slips even as designed.
fn grip_as_built(solution: &Solution, as_built: &AsBuilt) -> Option<Check> {
    let load = solution.load.as_ref().filter(|load| load.grip_margin >= 1.0)?;
    let margin = load.grip_margin * (1.0 - as_built.spread_pct / 100.0).max(0.0);
    Some(Check::warn_unless("grip_as_built", margin >= 1.0, |message| message.amount("margin", margin, Margin)))
}

/// The verdicts on readings from the machine: whether the tension is as designed, and whether the belt is worn out.
fn measured(found: Found, allowed_pct: f64) -> impl Iterator<Item = Check> {
    let tension = found.by_spring.map(|by_spring| {
        let off_pct = (by_spring.tension_n / found.design_tension_n - 1.0).abs() * 100.0;
        Check::warn_unless("measured_tension", off_pct <= MEASURED_PCT, |message| {
            let message =
                message.amount("tension", by_spring.tension_n, Force).amount("design", found.design_tension_n, Force);
            message.amount("length", by_spring.design_spring_length_mm, Length)
        })
    });
    tension.into_iter().chain([Check::fail_unless("measured_stretch", found.stretch_pct <= allowed_pct, |message| {
        message.amount("stretch", found.stretch_pct, Percent).exact("limit", allowed_pct, Percent)
    })])
}
