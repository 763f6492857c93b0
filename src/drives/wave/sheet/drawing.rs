//! Draws a wave drive at one carrier angle.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Point, Vec2};

use super::view::View;
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Label, Marker, Scene, Step};
use crate::drives::wave;
use crate::drives::wave::geometry::Geometry;
use crate::mechanics::contour::{Contour, Wheel};
use crate::sheet::band;
use crate::sheet::parts::Figure;
use crate::sheet::writer::Writer;

/// Without a centre distance, the wheels are drawn this many times as far apart as they must be to clear the rollers.
const CENTRES_SHARE: f64 = 1.8;

/// Adds a label of two lines: a part's name, and its size.
fn label_part(scene: &mut Scene, at: Point, toward: Vec2, lines: [String; 2], ink: Ink) {
    scene.labels.push(Label { at, clear_mm: 0.0, toward, lines: lines.into(), ink });
}

/// A drawing of the mechanism, with a caption that says which model it shows.
pub(super) fn figure(View { solution, writer, .. }: View, scene: Scene) -> Figure {
    let shows = match (solution.driven, solution.geometry.centre_distance_mm) {
        (None, _) => "carriage",
        (_, None) => "parallel",
        _ => "exact",
    };
    writer.figure("mechanism", Picture::Drawing(scene), |caption| {
        caption.nested("shows", format!("wave_drive.shows.{shows}").as_str().into())
    })
}

/// The fixed wheel, the carrier with its rollers, the band, and the driven wheel or the carriage's rail, to scale.
pub(super) fn mechanism(View { drive, solution, writer, total_deg, .. }: View) -> Scene {
    let geometry = solution.geometry;
    let Geometry { wheel_radius_mm, carrier_radius_mm, roller_radius_mm, .. } = geometry;
    let (axis, reach_mm, carrier_rad) = (Point::ZERO, carrier_radius_mm + roller_radius_mm, total_deg.to_radians());
    let far_mm = geometry.driven_radius_mm.unwrap_or(wheel_radius_mm);
    let centre = Point::new(geometry.centre_distance_mm.unwrap_or((reach_mm + far_mm) * CENTRES_SHARE), 0.0);
    let driven = Wheel { centre, signed_radius_mm: far_mm };
    let mut scene = Scene::default();
    let Some(parts) = wave::band::at_angle(&geometry, driven, carrier_rad) else { return scene };

    scene.circle(axis, wheel_radius_mm, Pen::OUTLINE, Some(Ink::Metal));
    if let Some(chain) = &solution.chain {
        scene.circle(axis, chain.wheel.tip_diameter_mm / 2.0, Pen::THIN.dotted(), None);
    }
    scene.centre_lines(axis, reach_mm * 1.08);
    scene.include(axis, reach_mm);
    scene.circle(axis, carrier_radius_mm, Pen { ink: Ink::Blue, ..Pen::CENTRE_LINE }, None);
    for &roller in &parts.rollers {
        scene.circle(roller, roller_radius_mm, Ink::Blue.pen(1.6), Some(Ink::Paper));
        scene.line(&[axis, roller], Ink::Blue.pen(4.0));
        scene.marker(roller, Marker::Dot, Ink::Blue);
    }
    let travel_mm = geometry.motion(carrier_rad).travel_mm;
    if solution.driven.is_some() {
        scene.marker(axis, Marker::Ground, Ink::Text);
        driven_wheel(&mut scene, driven, travel_mm, writer);
        band::draw(&mut scene, &parts.contour, band::PEN);
    } else {
        scene.marker(axis, Marker::Pin, Ink::Text);
        carriage(&mut scene, &parts.contour, roller_radius_mm, travel_mm, writer);
    }

    // The names stand outside all that moves, so that they hold still.
    for (direction_rad, radius_mm, key, size, ink) in [
        (-0.5, wheel_radius_mm, "mark.wheel", writer.size("R₀", (wheel_radius_mm * 100.0).round() / 100.0), Ink::Text),
        (
            PI + 0.35,
            carrier_radius_mm,
            "mark.carrier",
            format!("{}; {}", writer.size("R", drive.carrier_radius_mm), writer.size("r", roller_radius_mm)),
            Ink::Blue,
        ),
    ] {
        let way = Vec2::from_angle(direction_rad);
        scene.arrow(axis, axis + way * radius_mm, Pen { ink, ..Pen::THIN });
        scene.line(&[axis + way * radius_mm, axis + way * reach_mm * 1.06], Pen { ink, ..Pen::THIN });
        label_part(&mut scene, axis + way * reach_mm * 1.06, Vec2::new(way.x, 0.0), [writer.word(key), size], ink);
    }
    let spin = Arc::new(axis, reach_mm * 1.1, 0.72 * PI, 0.4);
    scene.curved_arrow(spin, Ink::Blue.pen(1.4));
    scene.label(spin.point(0.5), spin.point(0.5) - axis, "ω₁".into(), Ink::Blue);
    scene
}

/// Draws the driven wheel, with a spoke that turns as the band travels.
fn driven_wheel(
    scene: &mut Scene,
    Wheel { centre, signed_radius_mm: radius_mm }: Wheel,
    travel_mm: f64,
    writer: Writer,
) {
    scene.circle(centre, radius_mm, Pen::OUTLINE, Some(Ink::Metal));
    scene.centre_lines(centre, radius_mm * 1.08);
    scene.include(centre, radius_mm);
    scene.line(
        &[centre, centre + Vec2::from_angle(FRAC_PI_2 + travel_mm / radius_mm) * radius_mm],
        Ink::Orange.pen(2.5),
    );
    scene.marker(centre, Marker::Ground, Ink::Text);
    let rim = Vec2::from_angle(-0.6);
    scene.arrow(centre, centre + rim * radius_mm, Pen::THIN);
    label_part(
        scene,
        centre + rim * radius_mm,
        rim,
        [writer.word("mark.driven"), writer.size("R₂", (radius_mm * 100.0).round() / 100.0)],
        Ink::Text,
    );
    let spin = Arc::new(centre, radius_mm * 0.5, 0.25, 0.9);
    scene.curved_arrow(spin, Ink::Orange.pen(1.4));
    scene.label(spin.point(0.5), spin.point(0.5) - centre, "ω₂".into(), Ink::Orange);
}

/// Draws a carriage's band, which two guide rollers lead on to a rail. The view travels with the carriage, so it is the
/// rail's marks that move.
fn carriage(scene: &mut Scene, contour: &Contour, guide_mm: f64, travel_mm: f64, writer: Writer) {
    let Wheel { centre, signed_radius_mm: half_mm } = contour.wheels[0];
    let (rail_x_mm, end_mm) = (centre.x + guide_mm, 1.9 * half_mm + 2.0 * guide_mm);
    let guides = [1.0, -1.0].map(|side| Point::new(centre.x, side * (half_mm + guide_mm)));
    let mut steps =
        vec![Step::To(Point::new(rail_x_mm, end_mm)), Step::Arc(Arc::new(guides[0], guide_mm, 0.0, -FRAC_PI_2))];
    steps.extend(band::wraps(contour).skip(1));
    steps.extend([
        Step::Arc(Arc::new(guides[1], guide_mm, FRAC_PI_2, -FRAC_PI_2)),
        Step::To(Point::new(rail_x_mm, -end_mm)),
    ]);
    for guide in guides {
        scene.line(&[Point::ZERO, guide], Ink::Muted.pen(1.4));
        scene.circle(guide, guide_mm, Pen::OUTLINE, Some(Ink::Metal));
    }
    scene.path(steps, band::PEN, None);
    let on_rail = |y_mm: f64| Point::new(rail_x_mm + 0.15 * half_mm, y_mm);
    scene.line(&[on_rail(-end_mm), on_rail(end_mm)], Ink::Orange.pen(1.6));
    for n in 0..12 {
        let mark = on_rail(end_mm - (travel_mm + f64::from(n) * end_mm / 6.0).rem_euclid(2.0 * end_mm));
        scene.line(&[mark, mark + Vec2::new(0.15 * half_mm, 0.0)], Ink::Orange.pen(1.6));
    }
    [on_rail(-end_mm), on_rail(end_mm)].into_iter().for_each(|end| scene.include(end, 0.0));
    scene.label(
        on_rail(0.0) + Vec2::new(0.2 * half_mm, 0.0),
        Vec2::new(1.0, 0.0),
        writer.word("mark.rail"),
        Ink::Orange,
    );
    scene.arrow(Point::new(centre.x, -0.4 * half_mm), Point::new(centre.x, 0.4 * half_mm), Ink::Text.pen(2.0));
    scene.label(centre, Vec2::new(-1.0, 0.0), "v".into(), Ink::Text);
}
