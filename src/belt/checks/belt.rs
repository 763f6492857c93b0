//! The belt against the limits of its section.

use crate::belt::Solution;
use crate::belt::input::{BeltDrive, Side};
use crate::belt::lengths::LEAST_WRAP_DEG;
use crate::belt::load::Loading;
use crate::belt::load::rating::BACK_IDLER_SHARE;
use crate::catalog::ratings::Source;
use crate::catalog::sections::Section;
use crate::check::{Check, Status};
use crate::message::Message;
use crate::units::Quantity::{Angle, Count, Frequency, Length, Power, Speed};

pub fn all(solution: &Solution) -> Vec<Check> {
    let drive = &solution.drive;
    let mut checks = Vec::from_iter(solution.load.as_ref().and_then(|load| ribs(drive, load)));
    let Some((section, source)) = drive.belt.catalogued().zip(drive.belt.rating) else { return checks };
    checks.extend(least_diameter(drive, section, source));
    if let Some((belt, on_lever)) =
        solution.belt.as_ref().and_then(|belt| Some((&belt.present, belt.present.on_lever?)))
    {
        checks.push(Check::warn_unless("belt_fitting", on_lever.goes_on, |message| {
            let needed_mm = section.fitting_allowance_mm(belt.datum_length_mm);
            message.amount("slack", on_lever.slack_mm, Length).amount("needed", needed_mm, Length)
        }));
    }
    let Some(load) = &solution.load else { return checks };
    let [speed_m_s, bends_hz] = section.limits();
    checks.push(Check::fail_unless("belt_speed", load.belt_speed_m_s <= speed_m_s, |message| {
        message.amount("speed", load.belt_speed_m_s, Speed).exact("limit", speed_m_s, Speed)
    }));
    checks.push(Check::fail_unless("bending", load.bending_frequency_hz <= bends_hz, |message| {
        message.amount("frequency", load.bending_frequency_hz, Frequency).exact("limit", bends_hz, Frequency)
    }));
    checks.extend(wrap(drive, load));
    checks.extend(idler_diameter(drive, load));
    checks
}

fn least_diameter(drive: &BeltDrive, section: &Section, source: Source) -> Option<Check> {
    let diameters = drive.pulleys.iter().map(|pulley| pulley.diameter_mm).enumerate();
    let (pulley, diameter_mm) = diameters.min_by(|a, b| a.1.total_cmp(&b.1))?;
    let least_mm = section.least_diameter_mm(source);
    Some(Check::fail_unless("pulley_diameter", diameter_mm >= least_mm, |message| {
        message
            .text("pulley", drive.pulley_tag(pulley))
            .exact("diameter", diameter_mm, Length)
            .exact("limit", least_mm, Length)
    }))
}

fn ribs(drive: &BeltDrive, load: &Loading) -> Option<Check> {
    if let Some(cause) = &load.unrated {
        return Some(Check::case("ribs", "unrated", Status::Warn, |message| message.nested("cause", cause.clone())));
    }
    let (rating, ribs) = (load.rating.as_ref()?, f64::from(drive.belt.ribs?));
    let source = rating.tabled.map_or(Message::new("source.given"), |tabled| tabled.source.name());
    Some(Check::fail_unless("ribs", ribs >= rating.ribs_needed, |message| {
        message
            .nested("source", source)
            .amount("power", rating.design_power_kw, Power)
            .amount("needed", rating.ribs_needed.ceil(), Count)
            .amount("ribs", ribs, Count)
    }))
}

fn wrap(drive: &BeltDrive, load: &Loading) -> Option<Check> {
    let wraps = load.duty.loaded().map(|pulley| (pulley, load.pulleys[pulley].least_wrap_deg));
    let (pulley, wrap_deg) = wraps.min_by(|a, b| a.1.total_cmp(&b.1))?;
    Some(Check::warn_unless("wrap", wrap_deg >= LEAST_WRAP_DEG, |message| {
        message.text("pulley", drive.pulley_tag(pulley)).amount("wrap", wrap_deg, Angle).exact(
            "limit",
            LEAST_WRAP_DEG,
            Angle,
        )
    }))
}

/// An inside idler is to be no smaller than the smallest loaded pulley, and a back idler 1.35 times that.
fn idler_diameter(drive: &BeltDrive, load: &Loading) -> Option<Check> {
    let smallest_mm = load.duty.loaded().map(|pulley| drive.pulleys[pulley].diameter_mm).reduce(f64::min)?;
    let idlers = drive.pulleys.iter().enumerate().filter(|&(pulley, _)| load.duty.pull_n(pulley) == 0.0);
    let sized = idlers.map(|(index, pulley)| {
        (index, pulley.diameter_mm, smallest_mm * if pulley.side == Side::Back { BACK_IDLER_SHARE } else { 1.0 })
    });
    let (pulley, diameter_mm, least_mm) = sized.min_by(|a, b| (a.1 / a.2).total_cmp(&(b.1 / b.2)))?;
    Some(Check::warn_unless("idler_diameter", diameter_mm >= least_mm - 1e-9, |message| {
        message
            .text("pulley", drive.pulley_tag(pulley))
            .exact("diameter", diameter_mm, Length)
            .exact("limit", least_mm, Length)
    }))
}
