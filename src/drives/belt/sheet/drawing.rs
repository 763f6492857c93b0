//! Draws the pulleys and the belt.

use kurbo::{ParamCurve, Point, Vec2};

use crate::calculator::refusal::Refusal;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Label, Marker, Scene};
use crate::drives::belt::input::{BeltDrive, Pulley, Side, pulley_path};
use crate::drives::belt::layout;
use crate::mechanics::contour::Contour;
use crate::sheet::band;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Length};

const NAME_CHARS: usize = 20;
const CENTRE_LINE_SHARE: f64 = 1.15;

pub fn running(drive: &BeltDrive, contour: &Contour, writer: Writer) -> Scene {
    let lengths = contour.spans.iter().map(|span| writer.locale.number(span.length_mm, Length));
    with_span_labels(drive, contour, lengths.collect(), writer)
}

pub fn with_span_labels(drive: &BeltDrive, contour: &Contour, labels: Vec<String>, writer: Writer) -> Scene {
    let mut scene = Scene { grid: true, ..Scene::default() };
    for (index, wheel) in contour.wheels.iter().enumerate() {
        let wrap = writer.locale.amount(contour.wraps_rad[index].to_degrees(), Angle);
        let mut label = pulley(&mut scene, drive, index, wheel.centre, false, writer);
        label.lines[1] += &format!("  ∠{wrap}");
        label.toward = contour.press_direction(index);
        scene.labels.push(label);
    }
    band::draw(&mut scene, contour, band::PEN);
    for (span, text) in contour.spans.iter().zip(labels) {
        let outward = Vec2::from_angle(span.heading_rad).turn_90() * -drive.travel.turn();
        scene.label(span.line.eval(0.5), outward, text, Ink::Muted);
    }
    scene
}

/// As `with_span_labels`, but with only their numbers at the pulleys, and no grid: for a small picture that moves.
pub fn bare(drive: &BeltDrive, contour: &Contour, labels: Vec<String>, writer: Writer) -> Scene {
    let mut scene = Scene { grid: false, ..with_span_labels(drive, contour, labels, writer) };
    for (number, label) in (1..=contour.wheels.len()).zip(&mut scene.labels) {
        label.lines = vec![number.to_string()];
    }
    scene
}

/// The pulleys as drawn with the culprits marked, and the path that the belt would have to take.
pub fn refused(drive: &BeltDrive, refusal: &Refusal, writer: Writer) -> Scene {
    let mut scene = Scene { grid: true, ..Scene::default() };
    let wheels = drive.wheels();
    let blamed = |index: usize| refusal.blames(&pulley_path(index));
    // Culprits last, so that nothing covers them; their labels first, so that they find room.
    let mut order: Vec<_> = (0..wheels.len()).collect();
    order.sort_by_key(|&index| blamed(index));
    for &index in &order {
        let label = pulley(&mut scene, drive, index, wheels[index].centre, blamed(index), writer);
        scene.labels.insert(0, label);
    }
    if let Ok(contour) = layout::build(wheels.clone(), drive.travel.turn()) {
        band::draw(&mut scene, &contour, band::PEN);
    } else if let Ok(contour) = Contour::trace(wheels.clone()) {
        band::draw(&mut scene, &contour, Ink::Muted.pen(1.4).dashed());
    }
    for index in order.into_iter().filter(|&index| blamed(index)) {
        scene.marker(wheels[index].centre, Marker::Cross, Ink::Fault);
    }
    scene
}

/// A pulley's diameter as it was given.
pub fn diameter(pulley: &Pulley, writer: Writer) -> String {
    let text =
        format!("Ø{}", writer.locale.input_number(pulley.outside_diameter_mm.unwrap_or(pulley.datum_mm()), Length));
    match (pulley.side, pulley.outside_diameter_mm) {
        (Side::Back, _) => format!("{text} {}", writer.word("input.pulleys.side.back")),
        (Side::Inside, Some(_)) => format!("{text} {}", writer.word("mark.outside")),
        (Side::Inside, None) => text,
    }
}

/// Draws a pulley, and returns its label.
fn pulley(scene: &mut Scene, drive: &BeltDrive, index: usize, centre: Point, blamed: bool, writer: Writer) -> Label {
    let pulley = &drive.pulleys[index];
    let radius_mm = pulley.datum_mm() / 2.0;
    let pen = if blamed { Ink::Fault.pen(3.0) } else { Pen::OUTLINE };
    let on_back = pulley.side == Side::Back;
    scene.circle(centre, radius_mm, pen, Some(if on_back { Ink::Paper } else { Ink::Metal }));
    scene.centre_lines(centre, radius_mm * CENTRE_LINE_SHARE);
    scene.include(centre, radius_mm);

    let mut name: String = pulley.name.chars().take(NAME_CHARS).collect();
    if name.len() < pulley.name.len() {
        name.push('…');
    }
    let lines = vec![format!("{} {name}", index + 1).trim().into(), diameter(pulley, writer)];
    Label { at: centre, clear_mm: radius_mm * CENTRE_LINE_SHARE, toward: Vec2::new(0.0, 1.0), lines, ink: pen.ink }
}
