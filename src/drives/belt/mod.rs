//! `belt_drive`: a belt round any number of pulleys, with an optional load and an optional tensioner.
//!
//! Words used throughout this family:
//! - The *contour* is the path of the belt's datum line. Span `i` is its straight run from pulley `i` to the next.
//! - *As drawn* means at the input's coordinates, before the lever or an adjustable pulley has moved to suit the belt.
//! - *Stretch* is the belt's permanent lengthening in service, from the *new belt* to the *stretched belt*.
//! - A *rib* is one rib of a banded belt, or one belt of a set. Tensions are of all the ribs together unless stated.
//! - A drive is *sprung* if a lever sets its tension, by springs or by weights, and has *fixed centres* otherwise.
//! - A pulley's *pull* is the difference between the tensions of its two spans.
//! - The spring's *reach* is the distance from its point on the lever to its anchor on the frame.

pub mod as_built;
mod belt_choice;
mod body;
pub mod card;
pub mod catalog;
pub mod characteristic;
pub mod checks;
pub mod clearance;
pub mod design;
mod diameters;
mod evolution;
mod faults;
pub mod fitting;
pub mod input;
pub mod layout;
pub mod lengths;
pub mod lever;
pub mod load;
pub mod marking;
pub mod mechanism;
pub mod motion;
pub mod order;
pub mod overlap;
pub mod pivot;
pub mod pivot_loads;
pub mod remedy;
pub mod rocking;
mod routes;
mod sensitivity;
mod sheet;
pub mod solution;
pub mod spring;
pub mod spring_choice;
pub mod starter;
mod swing;
pub mod synthesis;
pub mod tensioner;
pub mod torsion;

use self::as_built::AsBuilt;
use self::card::Card;
use self::characteristic::{Characteristic, Sweep};
use self::clearance::Clearance;
pub use self::input::BeltDrive;
use self::lengths::Lengths;
use self::load::Loading;
use self::load::speeds::Speeds;
use self::load::sprung::Sprung;
use self::load::transmission::Transmission;
use self::motion::course::Course;
use self::motion::rig::{Basis, MOST_PULLEYS};
use self::motion::vibration::Vibration;
use self::pivot_loads::PivotLoads;
use self::rocking::Rocking;
use self::solution::{Moved, PulleyResult, Solution, SpanResult};
use self::spring_choice::SpringChoice;
use self::swing::Swing;
use self::torsion::assessment::Assessment;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::mechanics::contour::Contour;
use crate::words::message::Message;

/// The part of the calculation that does not depend on where the tensioner's pivot and spring are. The optimiser, which
/// moves those, starts from here too.
pub struct Prepared {
    /// The input, with the belt's blanks filled in.
    pub drive: BeltDrive,
    /// The belt's path round the pulleys as drawn.
    pub contour: Contour,
    /// The speeds and pulls of the pulleys. `None` without a load.
    pub transmission: Option<Transmission>,
}

/// The stretch for a catalogue belt on a tensioner, if none is given: what GOST 1284.2 allows its classes III and IV.
const USUAL_STRETCH_PCT: f64 = 1.5;

impl BeltDrive {
    /// This input with the belt's blanks filled in from its marking and its section, the lever placed by its arms,
    /// and every pulley given its datum diameter.
    pub fn completed(&self) -> Result<Self, Refusal> {
        let mut belt = self.belt.completed()?;
        if self.tensioner.is_some() && belt.catalogued().is_some() {
            belt.stretch_pct.get_or_insert(USUAL_STRETCH_PCT);
        }
        let mut drive = Self { belt, ..self.with_arms_placed()? };
        diameters::complete(&mut drive)?;
        Ok(drive)
    }

    fn transmission(&self) -> Result<Option<Transmission>, Refusal> {
        self.load.as_ref().filter(|load| !load.outputs.is_empty()).map(|load| Transmission::new(self, load)).transpose()
    }

    /// Completes the input, traces the belt as drawn, shares the load among the pulleys, and chooses a blank length and
    /// blank ribs.
    pub fn prepare(&self) -> Result<Prepared, Refusal> {
        let mut drive = self.completed()?;
        let contour = layout::build(drive.wheels(), drive.travel.turn())
            .map_err(|fault| routes::offer(faults::unbuildable(&drive, fault), self, &drive, fault))?;
        let mut transmission = drive.transmission()?;
        drive.belt.length_mm =
            drive.belt.length_mm.or(belt_choice::length_mm(&drive, &contour, transmission.as_ref())?);
        let blank_ribs = transmission.as_ref().filter(|_| !self.belt.states_ribs());
        if let Some(ribs) = blank_ribs.and_then(|transmission| belt_choice::needed_ribs(&drive, &contour, transmission))
        {
            drive.belt.ribs = Some(ribs);
            transmission = drive.transmission()?;
        }
        if let Some(bushes) = drive.tensioner.as_ref().and_then(|tensioner| tensioner.bushes.as_ref()) {
            pivot_loads::check_sizes(bushes)?;
        }
        Ok(Prepared { drive, contour, transmission })
    }

    /// All but the play of a load, which may take seconds.
    ///
    /// A step whose input is missing, such as the pivot's loads in a drive without bushes, gives `None`.
    pub fn solve_steady(&self) -> Result<Solution, Refusal> {
        let Prepared { drive, contour: drawn, transmission } = self.prepare()?;

        // At rest: the tensioner's lever, or else an adjustable pulley, moves until the belt fits.
        let tensioner = solve_tensioner(&drive, &drawn, transmission.as_ref())?;
        let sweep = tensioner.as_ref().map(|tensioner| &tensioner.sweep);
        let lever = sweep.map(|sweep| &sweep.mechanism.lever);
        let belt = Lengths::new(&drive, &drawn, lever, transmission.as_ref())?;
        let (contour, moved) = move_adjustable_pulley(&drive, &drawn);

        // Running: the forces in the belt, and what they do to the lever and its pivot.
        let UnderLoad { load, swing, rocking } = apply_load(&drive, transmission.as_ref(), &contour, sweep)?;
        let idling = run_without_load(&drive, &contour)?;
        let pivot = load_pivot(&drive, sweep, load.as_ref(), swing.as_ref())?;

        let (vibration, course) = set_in_motion(&drive, load.as_ref(), &contour, sweep, rocking)?;

        // For those who build the drive and set it.
        let card = write_setting_card(&drive, tensioner.as_ref(), &contour, load.as_ref())?;
        let spring = assess_spring(&drive, tensioner.as_ref(), swing.as_ref());
        let torsion = assess_torsion(&drive, tensioner.as_ref(), swing.as_ref());
        let as_built = apply_tolerances(&drive, sweep);
        let clearance = Clearance::least(&drive.belt, &contour, sweep);
        let overlap = overlap::of(&drive, sweep);

        Ok(Solution {
            length_mm: drawn.length_mm,
            fitted_length_mm: contour.length_mm,
            pulleys: contour.wraps_rad.iter().map(|wrap| PulleyResult { wrap_deg: wrap.to_degrees() }).collect(),
            spans: contour.spans.iter().map(|span| SpanResult { length_mm: span.length_mm }).collect(),
            tensioner,
            belt,
            load,
            idling,
            spring,
            torsion,
            as_built,
            vibration,
            course,
            played: None,
            pivot,
            card,
            clearance,
            overlap,
            swing,
            moved,
            ribs_are_chosen: !self.belt.states_ribs(),
            contour,
            drive,
        })
    }
}

impl Calculator for BeltDrive {
    const KIND: &'static str = "belt_drive";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        let solution = self.solve_steady()?;
        Ok(Solution { played: solution.play(false, &mut |_| {}), ..solution })
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        order::items(solution)
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        checks::unchecked::all(solution)
    }
}

/// The tension that the tensioner holds, from the new belt to the fully stretched one.
fn solve_tensioner(
    drive: &BeltDrive,
    drawn: &Contour,
    transmission: Option<&Transmission>,
) -> Result<Option<Characteristic>, Refusal> {
    let Some(input) = &drive.tensioner else { return Ok(None) };
    let with_offer = |refusal| belt_choice::with_stock_offer(refusal, drive, drawn, transmission);
    tensioner::solve(drive, input, drawn).map(Some).map_err(with_offer)
}

/// The contour with the adjustable pulley slid to suit the belt, and how far that pulley went. The contour stays as
/// drawn if there is no such pulley, if it cannot reach the belt's length, or if a tensioner takes up the belt.
fn move_adjustable_pulley(drive: &BeltDrive, drawn: &Contour) -> (Contour, Option<Moved>) {
    let Some((pulley, fitted)) = lengths::fitted(drive, drawn) else { return (drawn.clone(), None) };
    let moved_mm = fitted.wheels[pulley].centre.distance(drawn.wheels[pulley].centre);
    (fitted, Some(Moved { pulley, moved_mm }))
}

/// The speeds of a drive that has a driver but no driven pulley.
fn run_without_load(drive: &BeltDrive, at_rest: &Contour) -> Result<Option<Speeds>, Refusal> {
    let Some(input) = drive.load.as_ref().filter(|load| load.outputs.is_empty()) else { return Ok(None) };
    Speeds::new(drive, input, drive.belt.length_mm.unwrap_or(at_rest.length_mm)).map(Some)
}

/// The results that need a load. The swing and the rocking also need a tensioner and the belt's stiffness.
#[derive(Default)]
struct UnderLoad {
    load: Option<Loading>,
    swing: Option<Swing>,
    rocking: Option<Rocking>,
}

/// The tensions, grip and life of the running belt, and how the lever moves as the load changes.
fn apply_load(
    drive: &BeltDrive,
    transmission: Option<&Transmission>,
    at_rest: &Contour,
    sweep: Option<&Sweep>,
) -> Result<UnderLoad, Refusal> {
    let (Some(input), Some(transmission)) = (&drive.load, transmission) else { return Ok(UnderLoad::default()) };
    let sprung = match sweep {
        Some(sweep) => Some(Sprung::new(drive, transmission, sweep)?),
        None => None,
    };
    let load = Some(Loading::new(drive, input, transmission, at_rest, sprung)?);
    let (Some(sprung), Some(stiffness_n)) = (sprung, drive.belt.whole(drive.belt.stiffness_n)) else {
        return Ok(UnderLoad { load, swing: None, rocking: None });
    };
    Ok(UnderLoad {
        load,
        swing: Some(Swing::new(sprung, stiffness_n)),
        rocking: Rocking::new(sprung.sweep, transmission, stiffness_n),
    })
}

/// The drive's vibration, and the load that is to be played through it. Such a load is refused if it cannot be played.
fn set_in_motion(
    drive: &BeltDrive,
    load: Option<&Loading>,
    at_rest: &Contour,
    sweep: Option<&Sweep>,
    rocking: Option<Rocking>,
) -> Result<(Option<Vibration>, Option<Course>), Refusal> {
    let played = drive.load.as_ref().and_then(input::Load::played_field);
    match (load.and_then(|load| Basis::new(drive, load, at_rest, sweep)), played) {
        (Some(basis), _) => Ok((Vibration::new(basis, rocking)?, Course::new(basis)?)),
        (None, None) => Ok((None, None)),
        (None, Some(_)) if load.is_none() => Err(Refusal::new("load.outputs", "error.missing")),
        (None, Some(field)) if drive.pulleys.len() > MOST_PULLEYS => {
            Err(Refusal::new(field, Message::new("error.too_many_to_play").text("limit", MOST_PULLEYS)))
        }
        (None, Some(_)) => Err(Refusal::new("belt.dynamic_stiffness_n", "error.missing")),
    }
}

/// The loads on the lever's bushes and pin. They follow from the lever's swing, so a loaded drive with bushes is
/// refused if the belt's stiffness is not known.
fn load_pivot(
    drive: &BeltDrive,
    sweep: Option<&Sweep>,
    load: Option<&Loading>,
    swing: Option<&Swing>,
) -> Result<Option<PivotLoads>, Refusal> {
    let (Some(input), Some(sweep), Some(load)) = (&drive.tensioner, sweep, load) else { return Ok(None) };
    let Some(bushes) = &input.bushes else { return Ok(None) };
    let swing = swing.ok_or_else(|| drive.belt.lacks("stiffness_n", "error.load_needs_belt"))?;
    PivotLoads::new(&sweep.mechanism, swing, bushes, input.stop.as_ref(), load).map(Some)
}

/// The readings by which a mechanic sets the tension. Fixed centres have none without a pretension.
fn write_setting_card(
    drive: &BeltDrive,
    tensioner: Option<&Characteristic>,
    at_rest: &Contour,
    load: Option<&Loading>,
) -> Result<Option<Card>, Refusal> {
    match (&drive.tensioner, tensioner) {
        (Some(input), Some(tensioner)) => Card::sprung(&drive.belt, tensioner, input.measured.as_ref()).map(Some),
        _ => {
            let pretension_n =
                load.map(|load| load.fixed_centres.pretension_n).or_else(|| drive.load.as_ref()?.pretension_n);
            Ok(pretension_n.map(|pretension_n| Card::fixed(&drive.belt, at_rest, pretension_n)))
        }
    }
}

/// The forces and stresses in the tensioner's spring, and other springs that could take its place.
fn assess_spring(drive: &BeltDrive, tensioner: Option<&Characteristic>, swing: Option<&Swing>) -> Option<SpringChoice> {
    SpringChoice::new(drive.tensioner.as_ref()?.spring.as_ref()?, tensioner?, swing)
}

/// The torques and stresses in a spring on the lever's pivot, and leg springs that could be it.
fn assess_torsion(drive: &BeltDrive, tensioner: Option<&Characteristic>, swing: Option<&Swing>) -> Option<Assessment> {
    Assessment::new(drive.tensioner.as_ref()?.torsion_spring.as_ref(), tensioner?, swing)
}

/// The band in which the tension may lie, for a tensioner that is built within the given tolerances.
fn apply_tolerances(drive: &BeltDrive, sweep: Option<&Sweep>) -> Option<AsBuilt> {
    let input = drive.tensioner.as_ref()?;
    AsBuilt::new(sweep?, input.tolerances.as_ref()?, input.bushes.as_ref())
}
