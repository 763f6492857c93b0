//! What the checks of a belt drive do not cover, either because an input is blank or because the model leaves it out.

use crate::calculator::check::Unchecked;
use crate::drives::belt::input::{BeltDrive, Tensioner};
use crate::drives::belt::load::Loading;
use crate::drives::belt::solution::Solution;
use crate::drives::belt::spring::{Kind, Setting};
use crate::words::message::Message;
use crate::words::units::Quantity::{Force, Length};

pub fn all(solution: &Solution) -> Vec<Unchecked> {
    let (drive, load) = (&solution.drive, solution.load.as_ref());
    let belt = &drive.belt;
    let has_section = belt.catalogued().is_some();
    let rating = if belt.is_unrated() { "no_rating" } else { "belt_rating" };
    let mut unchecked = Unchecked::lacking([
        (load.is_none(), "belt_load", solution.load_field()),
        (!has_section, "belt_section", "belt.section"),
        (has_section && load.is_some_and(|load| load.rating.is_none()), rating, "belt.rated_power_kw"),
        (belt.length_mm.is_none(), "belt_length", "belt.length_mm"),
        (belt.height_mm.is_none() && drive.pulleys.len() > 2, "clearance", "belt.height_mm"),
        (load.is_some() && solution.ribs_are_chosen && belt.ribs > Some(1), "belt_count", "belt.ribs"),
        (
            load.is_some() && drive.load.as_ref().is_some_and(|input| input.service_factor == 1.0),
            "duty",
            "load.service_factor",
        ),
        (
            load.is_some_and(|load| !load.transmission.has_peak()) && solution.played.is_none(),
            "peak_torque",
            "load.torque_range",
        ),
    ]);
    unchecked.extend(belt.is_unrated().then(|| Unchecked::beyond_model("makers_limits")));
    unchecked.extend(drive.tensioner.iter().flat_map(|tensioner| of_tensioner(tensioner, solution)));
    unchecked.extend(super::motion::unchecked(solution));
    unchecked.extend(solution.moved.map(|moved| {
        Unchecked::beyond_model("slot").with(|message| {
            let message = message.text("pulley", drive.pulley_tag(moved.pulley)).amount("by", moved.moved_mm, Length);
            message.nested("room", room_in_slot(drive))
        })
    }));
    if let Some(steady_n) = solution.greatest_shaft_load_n() {
        let shaft_n = solution
            .played
            .as_ref()
            .zip(solution.basis())
            .map_or(steady_n, |(played, basis)| steady_n.max(played.shaft_load_n(basis)));
        unchecked.push(Unchecked::beyond_model("resonance"));
        unchecked.push(Unchecked::beyond_model("shafts").with(|message| message.amount("load", shaft_n, Force)));
    }
    unchecked
}

/// Says how much travel the adjustable pulley needs, for fitting the belt and for taking up its stretch. GOST 1284.3-96
/// gives the figures for the centre distance of two pulleys, so other drives get the advice without figures.
fn room_in_slot(drive: &BeltDrive) -> Message {
    match drive.belt.catalogued().zip(drive.belt.length_mm).filter(|_| drive.pulleys.len() == 2) {
        Some((section, length_mm)) => {
            let [fitting_mm, take_up_mm] = section.slot_mm(length_mm);
            Message::new("slot.room_by_gost").exact("fitting", fitting_mm, Length).exact("take_up", take_up_mm, Length)
        }
        None => "slot.room".into(),
    }
}

/// The checks of a tensioner that could not be made because an input is blank.
fn of_tensioner(tensioner: &Tensioner, solution: &Solution) -> Vec<Unchecked> {
    let spring = solution.spring.as_ref().map(|choice| choice.present.spring);
    let has_coil = spring.is_some_and(|spring| spring.helix.is_some());
    let is_extension = spring.is_some_and(|spring| spring.kind == Kind::Extension);
    let has_length = spring.is_some_and(|spring| spring.free_length_mm.is_some());
    let lacks_initial_tension = tensioner.spring.as_ref().is_some_and(|input| input.initial_tension_n.is_none());
    let initial_tension = match spring.is_some_and(|spring| spring.setting != Setting::Force) {
        true => "measured_initial_tension",
        false if has_coil => "initial_tension",
        false => "no_initial_tension",
    };
    let leg_spring = tensioner.torsion_spring.as_ref();
    let mut unchecked = Unchecked::lacking([
        (spring.is_some() && !has_coil, "spring_wire", "tensioner.spring.coil"),
        (is_extension && has_length && lacks_initial_tension, initial_tension, "tensioner.spring.initial_tension_n"),
        (
            !is_extension && spring.is_some_and(|spring| spring.is_sized_by_wire),
            "spring_solid",
            "tensioner.spring.free_length_mm",
        ),
        (leg_spring.is_some_and(|input| input.coil.is_none()), "leg_wire", "tensioner.torsion_spring.coil"),
        (solution.load.is_some() && solution.swing.is_none(), "load_travel", "belt.stiffness_n"),
        (tensioner.tolerances.is_none(), "as_built", "tensioner.tolerances"),
        (tensioner.bushes.is_none(), "pivot", "tensioner.bushes"),
    ]);
    let slips_other_way = |load: &Loading| {
        load.reverse_grip_margin.is_none() && load.other_way_grip_margin.is_some_and(|margin| margin < 1.0)
    };
    unchecked.extend(
        solution.load.as_ref().is_some_and(slips_other_way).then(|| Unchecked::needs("other_way", "load.reversing")),
    );
    unchecked.extend(solution.overlap.filter(|nearest| nearest.is_aside).map(|nearest| {
        Unchecked::beyond_model("planes").with(|message| super::overlap(&solution.drive, nearest, message))
    }));
    unchecked.extend(leg_spring.map(|_| Unchecked::beyond_model("legs")));
    unchecked.extend(tensioner.rubber_arm.as_ref().map(|_| Unchecked::beyond_model("rubber")));
    let hangs_by_weight = spring.is_none() && solution.torsion.is_none();
    unchecked.extend(hangs_by_weight.then(|| Unchecked::beyond_model("bouncing")));
    unchecked
}
