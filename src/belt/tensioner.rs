//! Solves a tensioner, or says what keeps it from working.

use super::characteristic::{Characteristic, Sweep};
use super::contour::Contour;
use super::faults;
use super::input::{Action, BeltDrive, Tensioner, at, pulley_path};
use super::layout::Fault;
use super::lever::{Lever, Stop};
use super::mechanism::Mechanism;
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::{Force, Percent};

/// Points closer than this coincide, and leave a lever or a spring without a direction.
const COINCIDENT_MM: f64 = 0.01;
/// Below this wrap no finite tension balances the spring.
const NO_WRAP_RAD: f64 = 1e-6;

pub fn solve(drive: &BeltDrive, tensioner: &Tensioner, drawn: &Contour) -> Result<Characteristic, Refusal> {
    let idler = idler_index(drive, tensioner)?;
    let needed = |name: &str| Refusal::new(format!("belt.{name}"), "error.tensioner_needs_belt");
    let belt = &drive.belt;
    let length_mm = belt.length_mm.ok_or_else(|| faults::offer_drawn_length(needed("length_mm"), drawn))?;
    let stretch_pct = belt.stretch_pct.ok_or_else(|| needed("stretch_pct"))?;
    let ribs = belt.ribs.ok_or_else(|| needed("ribs"))?;
    let rib_area_mm2 = belt.rib_area_mm2.ok_or_else(|| needed("rib_area_mm2"))?;

    let pivot = at(tensioner.pivot_mm);
    if pivot.distance(drawn.wheels[idler].centre) < COINCIDENT_MM {
        return Err(Refusal::new("tensioner.pivot_mm", "error.no_lever").also(pulley_path(idler)));
    }
    let lever = Lever::new(drawn.clone(), idler, pivot)
        .ok_or_else(|| Refusal::new("tensioner.pivot_mm", "error.dead_centre").also(pulley_path(idler)))?;

    let misfit = |stopped| faults::new_belt_out_of_reach(drive, &lever, length_mm, stopped);
    let new_belt = lever.travel(&lever.drawn, length_mm).map_err(misfit)?;
    if new_belt.contour.wraps_rad[idler] < NO_WRAP_RAD {
        return Err(misfit(lever.stopped(&new_belt, Stop::Layout(Fault::OffBelt(idler)))));
    }
    let short = |stopped| faults::stretch_out_of_reach(drive, &lever, [length_mm, stretch_pct], stopped);
    let stretched_mm = new_belt.contour.length_mm * (1.0 + stretch_pct / 100.0);
    let stretched_belt = lever.travel(&new_belt, stretched_mm).map_err(short)?;

    let mechanism = Mechanism::new(lever.clone(), tensioner.clone(), &new_belt, f64::from(ribs) * rib_area_mm2);
    let sweep = Sweep::new(mechanism, new_belt, &stretched_belt).map_err(short)?;
    check_forces(&sweep)?;
    Ok(Characteristic::new(sweep))
}

pub fn idler_index(drive: &BeltDrive, tensioner: &Tensioner) -> Result<usize, Refusal> {
    let mut named = (0..drive.pulleys.len()).filter(|&i| drive.pulleys[i].name == tensioner.pulley);
    let about = |key: &str| Message::new(key).text("name", &tensioner.pulley);
    match (named.next(), named.next()) {
        (Some(index), None) => Ok(index),
        (None, _) => Err(Refusal::new("tensioner.pulley", about("error.no_such_pulley"))),
        (Some(first), Some(second)) => {
            Err(Refusal::new(format!("{}.name", pulley_path(second)), about("error.name_twice"))
                .also(pulley_path(first)))
        }
    }
}

fn check_forces(sweep: &Sweep) -> Result<(), Refusal> {
    let spring = &sweep.mechanism.tensioner.spring;
    let at_anchor = |message: Message| Refusal::new("tensioner.anchor_mm", message).also("tensioner.spring_point_mm");
    if sweep.least(|state| state.spring_reach_mm).spring_reach_mm < COINCIDENT_MM {
        return Err(at_anchor("error.no_spring_length".into()));
    }
    let strongest = sweep.least(|state| -state.spring_force_n);
    let weakest = sweep.least(|state| state.spring_force_n);
    let slackest = sweep.least(|state| state.tension_n);
    if weakest.spring_force_n <= 0.0 {
        let message = Message::new("error.spring_slack").amount("stretch", weakest.stretch_pct, Percent).amount(
            "preload",
            spring.preload_n - weakest.spring_force_n,
            Force,
        );
        return Err(Refusal::new("tensioner.spring.preload_n", message));
    }
    // A spring that works against the belt also tightens towards solid; the wrong direction is the cause to name.
    if slackest.tension_n <= 0.0 {
        return Err(at_anchor(Message::new("error.no_tension").amount("stretch", slackest.stretch_pct, Percent)));
    }
    if strongest.spring_force_n > spring.max_force_n * (1.0 + 1e-12) {
        let key = if spring.action == Action::Push { "error.spring_solid" } else { "error.spring_overloaded" };
        let message = Message::new(key)
            .exact("force", strongest.spring_force_n, Force)
            .exact("limit", spring.max_force_n, Force)
            .amount("stretch", strongest.stretch_pct, Percent);
        return Err(Refusal::new("tensioner.spring.preload_n", message).also("tensioner.spring.max_force_n"));
    }
    Ok(())
}
