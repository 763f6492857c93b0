//! The parts of a belt drive, by the designations that they are sold under.

use super::catalog::sections::Section;
use super::input::{BeltDrive, Pulley, Tensioner, at, coordinates};
use super::lengths::{self, BeltChoice, Lengths};
use super::pivot::order::{bush, pin};
use super::solution::Solution;
use super::spring::{Kind, Spring};
use super::torsion::assessment::Assessment;
use crate::calculator::order::Item;
use crate::words::message::Message;
use crate::words::units::Quantity;
use crate::words::units::Quantity::{Angle, Count, Force, Length, SpringRate, Torque, TorsionRate};

impl Lengths {
    /// The belt to order: the drive's own, or else the stock belt that suits it best. `None` without a section.
    pub fn to_order(&self) -> Option<&BeltChoice> {
        [&self.present].into_iter().chain(&self.standard).find(|choice| choice.designation.is_some())
    }
}

impl BeltDrive {
    /// A drive on fixed centres with the belt to order on it, and a pulley moved to suit: the adjustable one, or the
    /// second of two. `None` if the solution is for that already, or if no pulley may move.
    pub fn with_ordered_belt(&self, solution: &Solution) -> Option<Self> {
        let lengths = solution.belt.as_ref().filter(|_| self.tensioner.is_none() && solution.moved.is_none())?;
        let (belt, mut drive) = (lengths.to_order()?, self.clone());
        drive.belt.ribs = lengths.ribs;
        if solution.drive.belt.length_mm.is_none() {
            drive.belt.length_mm = Some(belt.datum_length_mm);
        }
        if lengths.adjusted.is_none() {
            let distance_mm = lengths::centre_distance_mm(&solution.contour, belt.datum_length_mm)?;
            let [first, second] = [0, 1].map(|index| at(self.pulleys[index].centre_mm));
            drive.pulleys[1].centre_mm = coordinates(first + (second - first).normalize() * distance_mm);
        }
        Some(drive)
    }
}

pub fn items(solution: &Solution) -> Vec<Item> {
    let drive = &solution.drive;
    let mut items = Vec::from_iter(belt(solution));
    items.extend(drive.pulleys.iter().enumerate().map(|(index, one)| {
        pulley(drive, one, drive.belt.catalogued()).serving_as(Message::verbatim(drive.pulley_tag(index)))
    }));
    let Some(tensioner) = &drive.tensioner else { return items };
    items.extend(solution.spring.as_ref().map(|choice| helical_spring(&choice.present.spring)));
    items.extend(solution.torsion.as_ref().map(|torsion| spring_on_pivot(tensioner, torsion)));
    items.extend(tensioner.sized_damper_nms().zip(solution.tensioner.as_ref()).map(|(damping_nms, solved)| {
        let lever_mm = solved.sweep.mechanism.lever.length_mm;
        Item::new("damper", "damper", |message| {
            let message =
                message.exact("damping", damping_nms, Quantity::Damping).amount("arm", lever_mm, Quantity::Length);
            message.amount("straight", damping_nms / (lever_mm / 1e3).powi(2), Quantity::LinearDamping)
        })
    }));
    if let Some(bushes) = &tensioner.bushes {
        items.push(bush(Some(&bushes.material), [bushes.diameter_mm, bushes.length_mm]).times(2));
        items.push(pin(bushes.diameter_mm, bushes.pin_yield_mpa));
    }
    items
}

/// A banded or a ribbed belt is one piece; any other is ordered as a set.
fn belt(solution: &Solution) -> Option<Item> {
    let (lengths, section) = solution.belt.as_ref().zip(solution.drive.belt.catalogued())?;
    let designation = Message::verbatim(lengths.to_order()?.designation.as_ref()?);
    let quantity = lengths.ribs.filter(|_| !section.has_joined_ribs()).unwrap_or(1);
    Some(Item { part: "belt", role: None, designation, quantity })
}

fn pulley(drive: &BeltDrive, pulley: &Pulley, section: Option<&Section>) -> Item {
    let diameter = |message: Message| message.exact("diameter", (pulley.datum_mm() * 10.0).round() / 10.0, Length);
    if !drive.is_grooved(pulley) {
        return Item::new("pulley", "pulley.flat", diameter);
    }
    let outside =
        pulley.outside_diameter_mm.map(|mm| Message::new("order.pulley.outside").exact("outside", mm, Length));
    Item::new("pulley", "pulley.grooved", diameter)
        .with(outside)
        .with(section.map(|section| {
            Message::new("order.pulley.section").nested("section", Message::new(format!("section.{}", section.id)))
        }))
        .with(drive.belt.ribs.map(|ribs| Message::new("order.pulley.grooves").text("grooves", ribs)))
}

fn wire(material: &str) -> Message {
    Message::new("order.wire").nested("grade", Message::new(format!("material.{material}")))
}

fn helical_spring(spring: &Spring) -> Item {
    let key = if spring.kind == Kind::Extension { "spring.extension" } else { "spring.compression" };
    let winding = spring.helix.map(|helix| {
        let sizes = Message::new("order.winding").bare("wire", helix.wire_mm, Length);
        sizes
            .exact("outer", helix.outer_diameter_mm(), Length)
            .exact("coils", helix.coils, Count)
            .and(wire(helix.wire.id))
    });
    let initial = Message::new("order.spring.initial").amount("force", spring.initial_tension_n, Force);
    let rating = Message::new("order.spring.rating").amount("force", spring.max_force_n, Force);
    Item::new("spring", key, |message| message)
        .with(winding)
        .with(spring.free_length_mm.map(|free_mm| Message::new("order.spring.free").amount("length", free_mm, Length)))
        .with(Some(Message::new("order.rate").amount("rate", spring.rate_n_per_mm, SpringRate)))
        .with((spring.initial_tension_n > 0.0).then_some(initial))
        .with((!spring.is_only_measured()).then_some(rating))
        .with((spring.kind == Kind::Compression && !spring.is_between_pins()).then(|| "order.spring.rod".into()))
}

fn spring_on_pivot(tensioner: &Tensioner, torsion: &Assessment) -> Item {
    let greatest = |message: Message| message.amount("torque", torsion.service.extreme_torques_nm[1], Torque);
    if let Some(arm) = &tensioner.rubber_arm {
        return Item::new("rubber_arm", "rubber_arm", |message| {
            greatest(message).exact("twist", arm.preload_deg, Angle)
        });
    }
    let winding = tensioner.torsion_spring.as_ref().and_then(|spring| spring.coil.as_ref()).map(|coil| {
        let sizes = Message::new("order.winding").bare("wire", coil.wire_mm, Length);
        sizes.exact("outer", coil.outer_diameter_mm, Length).exact("coils", coil.coils, Count).and(wire(&coil.material))
    });
    Item::new("torsion_spring", "torsion_spring", greatest)
        .with(winding)
        .with(torsion.rate_nm_per_deg.map(|rate| Message::new("order.rate").amount("rate", rate, TorsionRate)))
}
