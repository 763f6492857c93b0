//! Solves a tensioner, or says what keeps it from working.

use kurbo::Point;

use super::characteristic::{Characteristic, Sweep};
use super::faults;
use super::input::{BeltDrive, Tensioner, at, pulley_path};
use super::layout::Fault;
use super::lever::{Lever, Pose, Stop};
use super::mechanism::{GRAVITY_M_S2, Link, Mass, Mechanism, Parts, State};
use super::spring::{Kind, Setting, Spring};
use super::torsion::Torsion;
use crate::calculator::refusal::Refusal;
use crate::mechanics::contour::Contour;
use crate::words::message::Message;
use crate::words::units::Quantity::{Force, Percent};

/// Points closer than this coincide, and leave a lever or a spring without a direction.
const COINCIDENT_MM: f64 = 0.01;
/// Below this wrap no finite tension balances the spring.
const NO_WRAP_RAD: f64 = 1e-6;

/// The lever's movement from the new belt to the stretched one. It depends on the geometry alone, not on the spring.
pub struct Stroke {
    pub lever: Lever,
    pub new_belt: Pose,
    pub stretched_belt: Pose,
}

/// The refusal for a figure of the belt that is blank although the tensioner needs it.
fn needed(drive: &BeltDrive, name: &str) -> Refusal {
    drive.belt.lacks(name, "error.tensioner_needs_belt")
}

/// The helical spring with its two ends, if there is one.
fn link(tensioner: &Tensioner) -> Result<Option<Link>, Refusal> {
    let Some(spring) = &tensioner.spring else { return Ok(None) };
    let end = |name: &str, point_mm: Option<[f64; 2]>| {
        point_mm.map(at).ok_or_else(|| Refusal::new(format!("tensioner.{name}"), "error.missing"))
    };
    Ok(Some(Link {
        point: end("spring_point_mm", tensioner.spring_point_mm)?,
        anchor: end("anchor_mm", tensioner.anchor_mm)?,
        spring: Spring::of(spring).map_err(|refusal| refusal.within("tensioner.spring"))?,
    }))
}

/// Gathers from a completed input what the balance of the lever needs besides its geometry.
pub fn parts(drive: &BeltDrive, tensioner: &Tensioner) -> Result<Parts, Refusal> {
    let ribs = drive.belt.ribs.ok_or_else(|| needed(drive, "ribs"))?;
    let idler = drive.pulley_named(&tensioner.pulley, "tensioner.pulley")?;
    let midway = at(tensioner.pivot_mm).midpoint(at(drive.pulleys[idler].centre_mm));
    Ok(Parts {
        idler_mass_kg: tensioner.idler_mass_kg,
        counterweight: tensioner.counterweight.as_ref().map(|one| Mass { mass_kg: one.mass_kg, at: at(one.at_mm) }),
        lever_mass: (tensioner.lever_weight.as_ref())
            .map(|one| Mass { mass_kg: one.mass_kg, at: one.at_mm.map_or(midway, at) }),
        gravity_m_s2: if drive.horizontal { 0.0 } else { GRAVITY_M_S2 },
        belt_area_mm2: f64::from(ribs) * drive.belt.rib_area_mm2.ok_or_else(|| needed(drive, "rib_area_mm2"))?,
        link: link(tensioner)?,
        torsion: Torsion::of(tensioner.torsion_spring.as_ref(), tensioner.rubber_arm.as_ref())
            .map_err(|refusal| refusal.within("tensioner"))?,
    })
}

/// Finds the lever's stroke, and the tension that it holds at each point of it.
pub fn solve(drive: &BeltDrive, tensioner: &Tensioner, drawn: &Contour) -> Result<Characteristic, Refusal> {
    let Stroke { lever, new_belt, stretched_belt } = stroke(drive, tensioner, at(tensioner.pivot_mm), drawn)?;
    let length_and_stretch = [new_belt.contour.length_mm, drive.belt.stretch_pct.unwrap_or_default()];
    let mechanism = Mechanism::new(lever.clone(), parts(drive, tensioner)?, &new_belt);
    let sweep = Sweep::new(mechanism, new_belt, &stretched_belt)
        .map_err(|stopped| faults::stretch_out_of_reach(drive, &lever, length_and_stretch, stopped))?;
    check_forces(&sweep)?;
    Ok(Characteristic::new(sweep))
}

/// The stroke of a lever that turns about `pivot`, which the optimiser may have moved from its place in the input. The
/// stretched belt is L·(1 + stretch) long.
pub fn stroke(drive: &BeltDrive, tensioner: &Tensioner, pivot: Point, drawn: &Contour) -> Result<Stroke, Refusal> {
    let idler = drive.pulley_named(&tensioner.pulley, "tensioner.pulley")?;
    let length_mm =
        drive.belt.length_mm.ok_or_else(|| faults::offer_drawn_length(needed(drive, "length_mm"), drive, drawn))?;
    let stretch_pct = drive.belt.stretch_pct.ok_or_else(|| needed(drive, "stretch_pct"))?;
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
    Ok(Stroke { lever, new_belt, stretched_belt })
}

/// Refuses a tensioner if, anywhere in its stroke, a spring has no length, goes slack or is overloaded, or the belt has
/// no tension.
fn check_forces(sweep: &Sweep) -> Result<(), Refusal> {
    let Parts { link, torsion, gravity_m_s2, .. } = &sweep.mechanism.parts;
    link.iter().try_for_each(|link| check_slackness(sweep, &link.spring))?;
    let swing_deg = sweep.states.last().map_or(0.0, |last| sweep.mechanism.released_deg(&last.pose));
    torsion.iter().try_for_each(|torsion| torsion.check_swing(swing_deg).map_err(|one| one.within("tensioner")))?;

    // This test comes before that of overload: a spring that acts the wrong way round is often overloaded too, and its
    // direction is the cause to name.
    let slackest = sweep.least(|state| state.tension_n);
    if slackest.tension_n <= 0.0 {
        let stretch = |key: &str| Message::new(key).amount("stretch", slackest.stretch_pct, Percent);
        return Err(match (link, torsion) {
            (Some(_), _) => at_anchor(stretch("error.no_tension")),
            (None, Some(torsion)) => {
                Refusal::new(torsion.preload_field(), stretch("error.weight_outweighs")).within("tensioner")
            }
            (None, None) if *gravity_m_s2 == 0.0 => Refusal::new("tensioner.spring", "error.nothing_tensions"),
            (None, None) => Refusal::new("tensioner.pivot_mm", stretch("error.weight_slackens")),
        });
    }
    link.iter().try_for_each(|link| check_overload(sweep, &link.spring))
}

fn at_anchor(message: Message) -> Refusal {
    Refusal::new("tensioner.anchor_mm", message).also("tensioner.spring_point_mm")
}

/// The refusal of a helical spring's force, at the input that sets it.
fn at_setting(spring: &Spring, message: Message) -> Refusal {
    match spring.setting {
        Setting::Force => Refusal::new("tensioner.spring.preload_n", message),
        Setting::Length => Refusal::new("tensioner.spring.length_mm", message),
        Setting::Hooked => at_anchor(message),
    }
}

fn check_slackness(sweep: &Sweep, spring: &Spring) -> Result<(), Refusal> {
    if sweep.least(State::spring_reach_mm).spring_reach_mm() < COINCIDENT_MM {
        return Err(at_anchor("error.no_spring_length".into()));
    }
    let weakest = sweep.least(State::spring_force_n);
    if spring.setting == Setting::Hooked && weakest.spring_force_n() <= spring.initial_tension_n {
        let message = Message::new("error.hooked_spring_slack").amount("stretch", weakest.stretch_pct, Percent);
        return Err(at_anchor(message.nested("cause", spring.not_loaded(weakest.spring_reach_mm()))));
    }
    if weakest.spring_force_n() <= 0.0 {
        let message = Message::new("error.spring_slack").amount("stretch", weakest.stretch_pct, Percent);
        return Err(at_setting(spring, message.amount("preload", spring.preload_n - weakest.spring_force_n(), Force)));
    }
    Ok(())
}

/// A spring that is known only by its sizes is not refused: the check of its stress judges it.
fn check_overload(sweep: &Sweep, spring: &Spring) -> Result<(), Refusal> {
    let strongest = sweep.least(|state| -state.spring_force_n());
    if spring.is_only_measured() || strongest.spring_force_n() <= spring.max_force_n * (1.0 + 1e-12) {
        return Ok(());
    }
    let key = if spring.kind == Kind::Compression { "error.spring_solid" } else { "error.spring_overloaded" };
    let message = Message::new(key)
        .exact("force", strongest.spring_force_n(), Force)
        .exact("limit", spring.max_force_n, Force)
        .amount("stretch", strongest.stretch_pct, Percent);
    Err(at_setting(spring, message).also("tensioner.spring.max_force_n"))
}
