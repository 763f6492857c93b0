//! The values that the blank inputs of a belt drive stand for, rounded as the form shows them.

use serde_json::Value;

use crate::calculator::input::Described;
use crate::drives::belt::diameters;
use crate::drives::belt::input::{BeltDrive, Tensioner};
use crate::drives::belt::load::life;
use crate::drives::belt::load::transmission::TYPICAL_FRICTION;
use crate::drives::belt::mechanism::Mechanism;
use crate::drives::belt::motion::inertia;
use crate::drives::belt::motion::rig::TYPICAL_DAMPING_S;
use crate::drives::belt::motion::shaking::TYPICAL_RUNOUT_MM;
use crate::drives::belt::solution::Solution;
use crate::drives::belt::spring::{Kind, Spring, SpringInput};
use crate::words::digits;

/// To the nearest 1/`steps` of a unit.
fn rounded(value: f64, steps: f64) -> Option<f64> {
    Some((value * steps).round() / steps)
}

pub fn of(solution: &Solution) -> Value {
    let mut drive = solution.drive.clone();
    for pulley in &mut drive.pulleys {
        let outside_mm =
            diameters::rim_height_mm(&solution.drive, pulley).map(|rim_mm| pulley.datum_mm() + 2.0 * rim_mm);
        pulley.outside_diameter_mm = outside_mm.and_then(|outside_mm| rounded(outside_mm, 10.0));
        pulley.diameter_mm = rounded(pulley.datum_mm(), 100.0);
    }
    if let Some((input, tensioner)) = drive.tensioner.as_mut().zip(solution.tensioner.as_ref()) {
        fill_lever(input, &tensioner.sweep.mechanism);
        if let Some((input, torsion)) = input.torsion_spring.as_mut().zip(solution.torsion.as_ref()) {
            input.rate_nm_per_deg = torsion.rate_nm_per_deg.and_then(|rate| rounded(rate, 1e4));
            if let Some((coil, figures)) = input.coil.as_mut().zip(torsion.coil.as_ref()) {
                coil.strength_mpa = rounded(figures.strength_mpa, 1.0);
            }
        }
    }
    if let Some((input, load)) = drive.load.as_mut().zip(solution.load.as_ref()) {
        input.pretension_n = Some(load.fixed_centres.pretension_n.round());
        input.required_life_h = Some(life::required_h(&solution.drive, input));
        input.friction = input.friction.or((!load.grip_by_rating).then_some(TYPICAL_FRICTION));
    }
    if solution.vibration.is_some() {
        fill_motion(&mut drive, solution);
    }
    drive.to_json()
}

fn fill_motion(drive: &mut BeltDrive, solution: &Solution) {
    let estimate = |value: f64| digits::significant(value, 2).parse().ok();
    for (index, pulley) in drive.pulleys.iter_mut().enumerate() {
        pulley.inertia_kg_m2 = estimate(inertia::estimated_kg_m2(&solution.drive, index));
    }
    if let Some((input, tensioner)) = drive.tensioner.as_mut().zip(solution.tensioner.as_ref()) {
        input.lever_inertia_kg_m2 = estimate(inertia::lever_kg_m2(input, &tensioner.sweep.mechanism));
    }
    (drive.belt.dynamic_stiffness_n, drive.belt.damping_s) =
        (drive.belt.moving_stiffness_n().map(f64::round), Some(TYPICAL_DAMPING_S));
    if let Some(load) = &mut drive.load {
        // A record has no blanks, and is too long to repeat.
        (load.runout_mm, load.history) = (Some(TYPICAL_RUNOUT_MM), None);
        if let Some(event) = &mut load.event {
            [event.torque_factor, event.rise_s, event.hold_s] = event.figures().map(Some);
        }
    }
}

fn fill_lever(input: &mut Tensioner, Mechanism { lever, parts, .. }: &Mechanism) {
    input.lever_mm = rounded(lever.length_mm, 10.0);
    if let Some((spring, link)) = input.spring.as_mut().zip(parts.link) {
        fill_spring(spring, link.spring);
        input.spring_arm_mm = rounded(link.point.distance(lever.pivot), 10.0);
        input.spring_arm_deg = rounded(lever.angle_to_deg(link.point), 10.0);
    }
    if let Some((weight, mass)) = input.lever_weight.as_mut().zip(parts.lever_mass) {
        weight.at_mm = Some([mass.at.x, mass.at.y].map(f64::round));
    }
    if let Some(stop) = &mut input.stop {
        stop.radius_mm = Some(stop.arm_mm(lever.length_mm).round());
    }
}

fn fill_spring(input: &mut SpringInput, spring: Spring) {
    input.kind = Some(spring.kind);
    input.rate_n_per_mm = rounded(spring.rate_n_per_mm, 1e3);
    input.preload_n = rounded(spring.preload_n, 10.0);
    input.length_mm = spring.length_mm(spring.preload_n).and_then(|length_mm| rounded(length_mm, 10.0));
    input.max_force_n = rounded(spring.max_force_n, 1.0);
    input.free_length_mm = spring.free_length_mm.and_then(|length_mm| rounded(length_mm, 10.0));
    if let Some((coil, helix)) = input.coil.as_mut().zip(spring.helix) {
        coil.shear_modulus_mpa = Some(helix.shear_modulus_mpa);
        coil.strength_mpa = rounded(helix.strength_mpa, 1.0);
        if spring.kind == Kind::Extension {
            [coil.hook_radius_mm, coil.hook_bend_radius_mm] = helix.hook_radii_mm.map(|mm| rounded(mm, 100.0));
            input.initial_tension_n = rounded(spring.initial_tension_n, 1.0);
        }
    }
}
