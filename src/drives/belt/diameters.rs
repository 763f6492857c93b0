//! The pulleys' datum diameters, from what can be measured or is wanted: an outside diameter, or a speed.

use serde_json::Value;

use super::catalog::stock;
use super::input::{BeltDrive, Load, Pulley, Side, pulley_path};
use crate::calculator::input::Described;
use crate::calculator::refusal::{Fix, Refusal};
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, ShaftSpeed};

/// A diameter that comes out smaller than this is refused.
const LEAST_MM: f64 = 1.0;
const MOST_MM: f64 = 1e6;

fn field(pulley: usize, name: &str) -> String {
    format!("{}.{name}", pulley_path(pulley))
}

/// How far a pulley's rim stands above the belt's datum line. A back pulley is measured at its rim anyway. For a belt
/// without a section, the rim is taken to be flush with its back. `None` if that is not known either.
pub fn rim_height_mm(drive: &BeltDrive, pulley: &Pulley) -> Option<f64> {
    match (pulley.side, drive.belt.catalogued()) {
        (Side::Back, _) => Some(0.0),
        (Side::Inside, Some(section)) => Some(section.rim_height_mm()),
        (Side::Inside, None) => drive.belt.back_offset_mm.filter(|&offset_mm| offset_mm > 0.0),
    }
}

/// Each pulley's radius over its rim, or on its datum line if the rim's height is not known.
pub fn rim_radii_mm(drive: &BeltDrive) -> Vec<f64> {
    let radius_mm = |pulley: &Pulley| pulley.datum_mm() / 2.0 + rim_height_mm(drive, pulley).unwrap_or_default();
    drive.pulleys.iter().map(radius_mm).collect()
}

/// Gives every pulley of a drive with a completed belt its datum diameter.
pub fn complete(drive: &mut BeltDrive) -> Result<(), Refusal> {
    refuse_two_diameters(drive)?;
    for index in 0..drive.pulleys.len() {
        let Some(outside_mm) = drive.pulleys[index].outside_diameter_mm else { continue };
        let rim_mm = rim_height_mm(drive, &drive.pulleys[index])
            .ok_or_else(|| Refusal::new("belt.section", "error.outside_needs_section").asking_for("belt.marking"))?;
        if outside_mm - 2.0 * rim_mm < LEAST_MM {
            let message = Message::new("error.too_small").exact("limit", (2.0 * rim_mm + LEAST_MM).ceil(), Length);
            return Err(Refusal::new(field(index, "outside_diameter_mm"), message));
        }
        drive.pulleys[index].diameter_mm = Some(((outside_mm - 2.0 * rim_mm) * 1e6).round() / 1e6);
    }
    if let Some(load) = drive.load.clone().filter(|load| !load.wanted_speeds.is_empty()) {
        from_speeds(drive, &load)?;
    }
    match drive.pulleys.iter().position(|pulley| pulley.diameter_mm.is_none()) {
        Some(blank) => Err(Refusal::new(field(blank, "diameter_mm"), "error.missing")),
        None => Ok(()),
    }
}

/// Each fix keeps one kind of diameter, in every pulley that has both.
fn refuse_two_diameters(drive: &BeltDrive) -> Result<(), Refusal> {
    let has_both =
        |&index: &usize| drive.pulleys[index].diameter_mm.and(drive.pulleys[index].outside_diameter_mm).is_some();
    let twice = Vec::from_iter((0..drive.pulleys.len()).filter(has_both));
    let Some(&first) = twice.first() else { return Ok(()) };
    let clear = |label: &str, name: &str| {
        twice.iter().fold(Fix::new(label), |fix, &one| fix.set(field(one, name), Value::Null))
    };
    Err(Refusal::new(field(first, "outside_diameter_mm"), "error.two_diameters")
        .fix(clear("fix.keep_outside_diameter", "diameter_mm"))
        .fix(clear("fix.keep_datum_diameter", "outside_diameter_mm")))
}

/// Among the driver and the pulleys with wanted speeds, exactly one must have a diameter. That fixes the belt's speed,
/// so each of the others has the working radius r = r₀·n₀/n. Creep is left out. Diameters are rounded to 0.1 mm.
fn from_speeds(drive: &mut BeltDrive, load: &Load) -> Result<(), Refusal> {
    let mut speeds =
        vec![(drive.pulley_named(&load.driver, "load.driver")?, load.speed_rpm, "load.speed_rpm".to_owned())];
    for (row, wanted) in load.wanted_speeds.iter().enumerate() {
        let path = format!("load.wanted_speeds[{row}]");
        let pulley = drive.pulley_named(&wanted.pulley, &format!("{path}.pulley"))?;
        if speeds.iter().any(|(other, ..)| *other == pulley) {
            return Err(Refusal::new(format!("{path}.pulley"), "error.speed_twice"));
        }
        speeds.push((pulley, wanted.speed_rpm, format!("{path}.speed_rpm")));
    }
    let (sized, blank): (Vec<_>, Vec<_>) =
        speeds.iter().partition(|(one, ..)| drive.pulleys[*one].diameter_mm.is_some());
    let &(known, known_rpm, _) = match sized[..] {
        [] => return Err(Refusal::new(field(speeds[0].0, "diameter_mm"), "error.missing")),
        [only] => only,
        [first, second, ..] => return Err(overdetermined(drive, [second.0, first.0], &second.2)),
    };
    // With a blank diameter, a pulley's working radius is what the belt alone adds to it.
    let radii_mm = drive.working_radii_mm();
    for (pulley, speed_rpm, path) in blank {
        let diameter_mm = (2.0 * (radii_mm[known] * known_rpm / speed_rpm - radii_mm[*pulley]) * 10.0).round() / 10.0;
        if !(LEAST_MM..=MOST_MM).contains(&diameter_mm) {
            return Err(Refusal::new(path, "error.speed_out_of_reach"));
        }
        drive.pulleys[*pulley].diameter_mm = Some(diameter_mm);
    }
    Ok(())
}

/// The refusal for two pulleys that both have a speed and a diameter. Either diameter can be cleared.
fn overdetermined(drive: &BeltDrive, pulleys: [usize; 2], path: &str) -> Refusal {
    let clear = |pulley: usize| {
        Fix::new(Message::new("fix.find_diameter").text("pulley", drive.pulley_tag(pulley)))
            .set(field(pulley, "diameter_mm"), Value::Null)
            .set(field(pulley, "outside_diameter_mm"), Value::Null)
    };
    pulleys.map(clear).into_iter().fold(Refusal::new(path, "error.speed_and_diameter"), Refusal::fix)
}

/// What a row of the wanted speeds comes to: the diameter that was found, and as fixes the preferred ones on either
/// side of it, each with the speed that it would give. `drive` is the `given` input, completed.
pub fn found(given: &BeltDrive, drive: &BeltDrive, row: usize) -> Option<(Message, Vec<Fix>)> {
    let (load, radii_mm) = (given.load.as_ref()?, drive.working_radii_mm());
    let (wanted, driver) = (load.wanted_speeds.get(row)?, drive.pulley_named(&load.driver, "").ok()?);
    let driven = drive.pulley_named(&wanted.pulley, "").ok()?;
    let pulley = if given.pulleys[driven].datum_mm() == 0.0 { driven } else { driver };
    let diameter_mm = drive.pulleys[pulley].datum_mm();
    let mut message = Message::new("found.diameter").text("pulley", drive.pulley_tag(pulley));
    message = message.amount("diameter", diameter_mm, Length);
    if let Some(rim_mm) = rim_height_mm(drive, &drive.pulleys[pulley]).filter(|&rim_mm| rim_mm > 0.0) {
        message = message.then(Message::new("found.outside").amount("diameter", diameter_mm + 2.0 * rim_mm, Length));
    }
    let other_rows = load.wanted_speeds.iter().enumerate().filter(|&(other, _)| other != row);
    let other_rows = Value::from_iter(other_rows.map(|(_, wanted)| wanted.to_json()));
    let take = |preferred_mm: f64| {
        let radius_mm =
            |one: usize| radii_mm[one] + if one == pulley { (preferred_mm - diameter_mm) / 2.0 } else { 0.0 };
        let label = Message::new("fix.preferred_diameter").exact("diameter", preferred_mm, Length);
        Fix::new(label.amount("speed", load.speed_rpm * radius_mm(driver) / radius_mm(driven), ShaftSpeed))
            .set(field(pulley, "diameter_mm"), preferred_mm)
            .set("load.wanted_speeds", other_rows.clone())
    };
    Some((message, stock::neighbouring_diameters_mm(diameter_mm).into_iter().map(take).collect()))
}
