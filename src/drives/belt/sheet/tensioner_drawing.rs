//! Draws the tensioner in its drive: the idler's travel, and the lever at one place of it.

use super::lever_drawing::{self, Posed};
use crate::calculator::refusal::Refusal;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Label, Marker, Scene};
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::input::{BeltDrive, Tensioner, at, pulley_path};
use crate::drives::belt::lever::Lever;
use crate::drives::belt::mechanism::State;
use crate::mechanics::contour::Wheel;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::Angle;

/// The drawn position is shown apart once it is this far from the new belt's.
const APART_DEG: f64 = 1.0;

/// How much is written beside the lever. In a drawing of the whole drive, its sizes would crowd it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Outline,
    Sizes,
}

pub fn working(
    scene: &mut Scene,
    parts: &Tensioner,
    tensioner: &Characteristic,
    present: &State,
    detail: Detail,
    writer: Writer,
) {
    let mechanism = &tensioner.sweep.mechanism;
    let lever = &mechanism.lever;
    let idler = lever.drawn.contour.wheels[lever.idler];
    for state in &tensioner.sweep.states {
        scene.include(at(state.idler_centre_mm), idler.radius_mm());
        state.link.iter().for_each(|link| scene.include(link.point, 0.0));
    }
    scene.include(idler.centre, idler.radius_mm());

    let (new_belt, stretched_belt) = (&tensioner.new_belt, &tensioner.stretched_belt);
    let swing_rad = stretched_belt.pose.angle_rad - new_belt.pose.angle_rad;
    scene.arc(Arc::new(lever.pivot, lever.length_mm, new_belt.pose.angle_rad, swing_rad), Pen::THIN);
    let travel = at(stretched_belt.idler_centre_mm) - at(new_belt.idler_centre_mm);
    let ends = [
        ("new_belt", new_belt, Ink::Blue.pen(1.5).dashed(), -travel),
        ("stretched_belt", stretched_belt, Ink::Orange.pen(1.8).dotted(), travel),
    ];
    for (row, (key, state, pen, toward)) in ends.into_iter().enumerate() {
        let (contour, centre) = (&state.pose.contour, at(state.idler_centre_mm));
        // At the end where the mechanism stands, the solid lines already show all but the ring.
        if (state.pose.angle_rad - present.pose.angle_rad).abs() > 1e-6 {
            for span in [contour.before(lever.idler), lever.idler].map(|span| contour.spans[span].line) {
                scene.line(&[span.p0, span.p1], pen);
            }
            scene
                .line(&Vec::from_iter([centre, lever.pivot].into_iter().chain(state.link.map(|link| link.point))), pen);
        }
        scene.circle(centre, idler.radius_mm(), pen, None);
        scene.marker(centre, Marker::Dot, pen.ink);
        if detail == Detail::Outline {
            continue;
        }
        let text = format!("{} {}", writer.word(key), writer.locale.amount(state.lever_deg, Angle));
        scene
            .labels
            .insert(row, Label { at: centre, clear_mm: idler.radius_mm(), toward, lines: vec![text], ink: pen.ink });
    }
    if (lever.drawn.angle_rad - new_belt.pose.angle_rad).abs().to_degrees() > APART_DEG {
        scene.circle(idler.centre, idler.radius_mm(), Pen::THIN, None);
        let spring_point = mechanism.parts.link.map(|link| link.point);
        scene.line(&Vec::from_iter([idler.centre, lever.pivot].into_iter().chain(spring_point)), Pen::THIN);
        if detail == Detail::Sizes {
            scene.label(idler.centre, idler.centre - lever.pivot, writer.word("as_drawn"), Ink::Muted);
        }
    }
    let posed = mechanism_at(scene, parts, lever, present, writer);
    if detail == Detail::Sizes {
        posed.dimension(scene, writer);
    }
}

/// The lever alone, with its springs and weights.
pub fn mechanism_at<'a>(
    scene: &mut Scene,
    parts: &'a Tensioner,
    lever: &Lever,
    present: &'a State,
    writer: Writer,
) -> Posed<'a> {
    let posed = Posed {
        turned_rad: present.pose.angle_rad - lever.drawn.angle_rad,
        state: Some(present),
        ..Posed::as_drawn(parts, lever.drawn.contour.wheels[lever.idler])
    };
    lever_drawing::draw(scene, posed, &|_| false, writer);
    posed
}

pub fn as_drawn(scene: &mut Scene, parts: &Tensioner, idler: Wheel, writer: Writer) {
    lever_drawing::draw(scene, Posed::as_drawn(parts, idler), &|_| false, writer);
}

/// The mechanism as drawn with the culprits marked, and the idler where its travel ends.
pub fn refused(scene: &mut Scene, drive: &BeltDrive, refusal: &Refusal, writer: Writer) {
    let Some(parts) = &drive.tensioner else { return };
    let Ok(Some(index)) = drive.idler() else { return };
    let idler = drive.wheels()[index];
    if let Some(&centre) = refusal.reached.as_deref() {
        let pen = Ink::Fault.pen(1.6).dashed();
        scene.circle(centre, idler.radius_mm(), pen, None);
        scene.line(&[at(parts.pivot_mm), centre], pen);
        scene.include(centre, idler.radius_mm());
        let (toward, lines) = (centre - idler.centre, vec![writer.word("end_of_travel")]);
        scene.labels.insert(0, Label { at: centre, clear_mm: idler.radius_mm(), toward, lines, ink: Ink::Fault });
    }
    let blamed = |name: &str| refusal.blames(&format!("tensioner.{name}"));
    lever_drawing::draw(scene, Posed::as_drawn(parts, idler), &blamed, writer);
    if refusal.blames(&pulley_path(index)) {
        scene.marker(idler.centre, Marker::Cross, Ink::Fault);
    }
}
