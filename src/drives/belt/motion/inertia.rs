//! The inertias of the pulleys and the lever. Those that are blank are estimated, by rules of our own.

use std::f64::consts::PI;

use crate::drives::belt::input::{BeltDrive, Tensioner};
use crate::drives::belt::mechanism::{Mass, Mechanism};

const CAST_IRON_KG_M3: f64 = 7200.0;
/// The height and the cross-section of a rib, for a belt that gives neither.
const USUAL_RIB: (f64, f64) = (8.0, 80.0);
/// A pulley of known mass m has about this share of m·r².
const GYRATION_SHARE: f64 = 0.6;
/// A lever of unknown mass weighs this share of the pulley on it.
const LEVER_SHARE: f64 = 0.25;

/// That of the bare pulley: a cast rim two belts' heights thick, on a web a quarter of its width. An idler on a lever
/// has its mass to go by.
pub fn estimated_kg_m2(drive: &BeltDrive, pulley: usize) -> f64 {
    let (belt, given) = (&drive.belt, &drive.pulleys[pulley]);
    let radius_m = given.datum_mm() / 2e3;
    let is_driver = drive.load.as_ref().is_some_and(|load| load.driver == given.name);
    let carrier = drive.tensioner.as_ref().filter(|tensioner| tensioner.pulley == given.name && !is_driver);
    if let Some(mass_kg) = carrier.map(|tensioner| tensioner.idler_mass_kg).filter(|&mass_kg| mass_kg > 0.0) {
        return GYRATION_SHARE * mass_kg * radius_m * radius_m;
    }
    let height_mm = belt.height_mm.unwrap_or(USUAL_RIB.0);
    let pitch_mm = 1.5 * belt.rib_area_mm2.unwrap_or(USUAL_RIB.1) / height_mm;
    let width_m = (pitch_mm * f64::from(belt.ribs.unwrap_or(1)) + 6.0) / 1e3;
    let inside_m = (radius_m - 2e-3 * height_mm).max(0.0);
    CAST_IRON_KG_M3 * PI / 2.0 * width_m * (radius_m.powi(4) - 0.75 * inside_m.powi(4))
}

pub fn pulley_kg_m2(drive: &BeltDrive, pulley: usize) -> f64 {
    drive.pulleys[pulley].inertia_kg_m2.unwrap_or_else(|| estimated_kg_m2(drive, pulley))
}

fn about_pivot_kg_m2(mechanism: &Mechanism, mass: Mass) -> f64 {
    mass.mass_kg * mass.at.distance_squared(mechanism.lever.pivot) / 1e6
}

/// That of the lever itself, about its pivot. If blank, it is an even bar as long as the pulley's arm.
pub fn lever_kg_m2(input: &Tensioner, mechanism: &Mechanism) -> f64 {
    let square_m2 = (mechanism.lever.length_mm / 1e3).powi(2);
    input.lever_inertia_kg_m2.unwrap_or_else(|| match mechanism.parts.lever_mass {
        Some(mass) => about_pivot_kg_m2(mechanism, mass) + mass.mass_kg * square_m2 / 12.0,
        None => LEVER_SHARE * input.idler_mass_kg * square_m2 / 3.0,
    })
}

/// The lever with the pulley's mass and the counterweight.
pub fn loaded_lever_kg_m2(input: &Tensioner, mechanism: &Mechanism) -> f64 {
    lever_kg_m2(input, mechanism)
        + input.idler_mass_kg * (mechanism.lever.length_mm / 1e3).powi(2)
        + mechanism.parts.counterweight.map_or(0.0, |mass| about_pivot_kg_m2(mechanism, mass))
}
