//! Draws a wave drive at one carrier angle.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Label, Marker, Scene};
use crate::sheet::band;
use crate::sheet::parts::Writer;
use crate::wave::{self, Pulse, WaveDrive};

/// The model has no centre distance, so the drawing takes this many times the least one that clears the rollers.
const CENTRES_SHARE: f64 = 1.8;

pub fn mechanism(drive: &WaveDrive, carrier_rad: f64, writer: Writer) -> Scene {
    let &WaveDrive { wheel_radius_mm, carrier_radius_mm, roller_radius_mm, driven_radius_mm, .. } = drive;
    let (axis, reach_mm) = (Point::ZERO, carrier_radius_mm + roller_radius_mm);
    let driven = Point::new((reach_mm + driven_radius_mm) * CENTRES_SHARE, 0.0);
    let mut scene = Scene::default();
    let Some(parts) = wave::band::at_angle(drive, driven.x, carrier_rad) else { return scene };
    let name = |scene: &mut Scene, at: Point, clear_mm: f64, toward: Vec2, key: &str, size: String, ink: Ink| {
        scene.labels.push(Label { at, clear_mm, toward, lines: vec![writer.word(key), size], ink });
    };

    for (centre, radius_mm, lines_mm) in
        [(axis, wheel_radius_mm, reach_mm), (driven, driven_radius_mm, driven_radius_mm)]
    {
        scene.circle(centre, radius_mm, Pen::OUTLINE, Some(Ink::Metal));
        scene.centre_lines(centre, lines_mm * 1.08);
        scene.include(centre, lines_mm);
    }
    scene.circle(axis, carrier_radius_mm, Pen { ink: Ink::Blue, ..Pen::CENTRE_LINE }, None);
    for &roller in &parts.rollers {
        scene.circle(roller, roller_radius_mm, Ink::Blue.pen(1.6), Some(Ink::Paper));
        scene.line(&[axis, roller], Ink::Blue.pen(4.0));
        scene.marker(roller, Marker::Dot, Ink::Blue);
    }
    band::draw(&mut scene, &parts.contour, band::PEN);
    scene.marker(axis, Marker::Ground, Ink::Text);

    let turned = Vec2::from_angle(PI / 2.0 + Pulse::of(drive).travel_mm(carrier_rad) / driven_radius_mm);
    scene.line(&[driven, driven + turned * driven_radius_mm], Ink::Orange.pen(2.5));
    scene.marker(driven, Marker::Ground, Ink::Text);

    // Between the rollers, where the wheel's rim shows.
    let first = parts.rollers[0];
    let gap_rad = first.to_vec2().atan2() - PI / f64::from(drive.rollers.max(2));
    let rim = Vec2::from_angle(gap_rad);
    scene.arrow(axis, axis + rim * wheel_radius_mm, Pen::THIN);
    name(
        &mut scene,
        axis + rim * wheel_radius_mm,
        0.0,
        rim,
        "mark.wheel",
        writer.size("R₀", wheel_radius_mm),
        Ink::Text,
    );
    name(
        &mut scene,
        first,
        roller_radius_mm,
        first.to_vec2(),
        "mark.roller",
        writer.size("r", roller_radius_mm),
        Ink::Blue,
    );
    let left = Vec2::new(-1.0, 0.0);
    let on_circle = Vec2::from_angle(PI + 0.35);
    scene.arrow(axis, axis + on_circle * carrier_radius_mm, Pen { ink: Ink::Blue, ..Pen::THIN });
    let size = writer.size("R", carrier_radius_mm);
    name(&mut scene, axis + on_circle * carrier_radius_mm, 0.0, left, "mark.carrier", size, Ink::Blue);
    let rim = Vec2::from_angle(-0.6);
    scene.arrow(driven, driven + rim * driven_radius_mm, Pen::THIN);
    name(
        &mut scene,
        driven + rim * driven_radius_mm,
        0.0,
        rim,
        "mark.driven",
        writer.size("R₂", driven_radius_mm),
        Ink::Text,
    );

    let spins = [
        (axis, wheel_radius_mm, gap_rad + PI / f64::from(drive.rollers.max(2)), "ω₁", Ink::Blue),
        (driven, driven_radius_mm, 0.0, "ω₂", Ink::Orange),
    ];
    for (centre, radius_mm, start_rad, symbol, ink) in spins {
        let arc = Arc::new(centre, radius_mm * 0.5, start_rad + 0.25, 0.9);
        scene.curved_arrow(arc, ink.pen(1.4));
        scene.label(arc.point(0.5), arc.point(0.5) - centre, symbol.into(), ink);
    }
    scene
}
