//! Draws a profile with its contact points, forces and sizes.

use std::f64::consts::{FRAC_PI_6, PI, TAU};

use kurbo::{Affine, Point, Vec2};

use crate::draw::ink::{Ink, Pen};
use crate::draw::outline;
use crate::draw::scene::{Arc, Marker, Scene};
use crate::drives::cardan::outline::Details;
use crate::drives::cardan::profile::Profile;
use crate::drives::cardan::telescope::Telescope;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Force, Length};

/// The length of the longest force arrow, as a share of the radius of the circle round the profile.
const ARROW_SHARE: f64 = 1.0;

/// The profile alone, without forces or sizes.
pub fn plain(profile: &Profile) -> Scene {
    let mut scene = Scene::default();
    match profile.outline(Details::default()) {
        Ok(outline) => scene.path(outline::steps(&outline), Pen::OUTLINE, Some(Ink::Metal)),
        // A profile given by h and θ has no outline, so only the surface at its contact is drawn.
        Err(_) => {
            let (contact, half_mm) = (profile.contact(), profile.envelope_mm() / 8.0);
            let ends = [-1.0, 1.0].map(|way| (contact.point_mm + contact.normal.turn_90() * way * half_mm).to_point());
            scene.line(&ends, Ink::Text.pen(2.5));
        }
    }
    scene.include(Point::ZERO, profile.envelope_mm() / 2.0);
    scene
}

/// The profile with its forces, for the gallery. `force_share` is its normal force over the greatest one there.
pub fn with_forces(profile: &Profile, force_share: f64) -> Scene {
    let mut scene = loaded(profile, force_share, ["Pₙ", "U", "h"].map(String::from));
    // The same frame for every profile, so that all are drawn to one scale.
    let radius_mm = profile.envelope_mm() / 2.0;
    scene.bounds = Some(kurbo::Rect::new(-1.1, -1.1, 1.45, 1.9).scale_from_origin(radius_mm));
    scene
}

/// The user's profile with its sizes, its contact angle and the values of its forces.
pub fn dimensioned(profile: &Profile, telescope: &Telescope, writer: Writer) -> Scene {
    let locale = writer.locale;
    let texts = [
        format!("ΣPₙ = {}", locale.amount(telescope.normal_force_n, Force)),
        format!("ΣU = {}", locale.amount(telescope.tangential_force_n, Force)),
        format!("h = {}", locale.number(telescope.contact_radius_mm, Length)),
    ];
    let mut scene = loaded(profile, 0.8, texts);
    let (contact, radius_mm) = (profile.contact(), profile.envelope_mm() / 2.0);
    let angle = Arc::new(contact.point_mm.to_point(), radius_mm * 0.28, contact.normal.atan2(), contact.angle_rad());
    scene.arc(angle, Ink::Text.pen(1.0));
    let text = format!("θ = {}", locale.amount(telescope.contact_angle_deg, Angle));
    scene.label(angle.point(0.0), -contact.normal.turn_90(), text, Ink::Text);
    let torque = Arc::new(Point::ZERO, radius_mm * 0.3, PI * 0.6, PI * 0.8);
    scene.curved_arrow(torque, Ink::Text.pen(1.4));
    scene.label(torque.point(0.3), torque.point(0.3).to_vec2(), "M".into(), Ink::Text);
    dimensions(&mut scene, profile, writer);
    scene
}

/// The profile with the forces that the inner member puts on the outer one, all drawn at one contact. The texts label
/// the normal force, the tangential force and the contact's radius.
fn loaded(profile: &Profile, force_share: f64, [normal_text, tangential_text, radius_text]: [String; 3]) -> Scene {
    let (contact, radius_mm) = (profile.contact(), profile.envelope_mm() / 2.0);
    let point = contact.point_mm.to_point();
    let mut scene = plain(profile);
    scene.circle(Point::ZERO, radius_mm, Pen::THIN.dotted(), None);
    scene.centre_lines(Point::ZERO, radius_mm * 1.08);
    scene.line(&[Point::ZERO, point], Ink::Text.pen(1.0));

    let normal = contact.normal * radius_mm * ARROW_SHARE * force_share;
    let tangent = contact.point_mm.normalize().turn_90();
    let tangential = tangent * normal.dot(tangent);
    scene.line(&[point + normal, point + tangential], Pen::THIN.dotted());
    scene.arrow(point, point + normal, Ink::Orange.pen(2.0));
    scene.arrow(point, point + tangential, Ink::Blue.pen(2.0));
    scene.include(point + normal, 0.0);
    scene.label(point + normal, contact.normal - contact.normal.turn_90(), normal_text, Ink::Orange);
    scene.label(point + tangential, tangent, tangential_text, Ink::Blue);
    scene.label(Point::ZERO.midpoint(point), -tangent, radius_text, Ink::Text);

    let repeats = profile.repeats();
    for n in 0..repeats {
        let marker = if n == 0 { Marker::Pin } else { Marker::Dot };
        scene.marker(Affine::rotate(TAU * f64::from(n) / f64::from(repeats)) * point, marker, Ink::Orange);
    }
    scene
}

/// Adds a dimension for each of the profile's `sizes`.
fn dimensions(scene: &mut Scene, profile: &Profile, writer: Writer) {
    let (corner, out_mm) = (profile.contact().point_mm, profile.envelope_mm() * 0.6);
    let texts: Vec<_> = profile.sizes().into_iter().map(|(symbol, size_mm)| writer.size(symbol, size_mm)).collect();
    let text = |index: usize| texts[index].clone();
    let below = |scene: &mut Scene, half_mm: f64, y_mm: f64, index: usize| {
        scene.dimension(
            [Point::new(-half_mm, y_mm), Point::new(half_mm, y_mm)],
            Vec2::new(0.0, -1.0),
            out_mm,
            text(index),
        );
    };
    let at_left = |scene: &mut Scene, half_mm: f64, x_mm: f64, index: usize| {
        scene.dimension(
            [Point::new(x_mm, -half_mm), Point::new(x_mm, half_mm)],
            Vec2::new(-1.0, 0.0),
            out_mm,
            text(index),
        );
    };
    match *profile {
        Profile::Rectangle { .. } => {
            below(scene, corner.x, -corner.y, 0);
            at_left(scene, corner.y, -corner.x, 1);
        }
        Profile::Square { .. } | Profile::Hexagon { .. } => at_left(scene, corner.y, -corner.x, 0),
        Profile::Triangle { .. } => {
            let ends = [Point::new(-corner.x, corner.y), Point::new(0.0, -2.0 * corner.y)];
            scene.dimension(ends, Vec2::from_angle(PI + FRAC_PI_6), out_mm, text(0));
        }
        Profile::Spline { .. } => {
            scene.circle(Point::ZERO, corner.x, Pen::CENTRE_LINE, None);
            below(scene, corner.x, 0.0, 0);
            at_left(scene, corner.y, -corner.x, 1);
        }
        Profile::Lemon { over_lobes_mm, base_diameter_mm } => {
            below(scene, over_lobes_mm / 2.0, 0.0, 0);
            at_left(scene, base_diameter_mm / 2.0, 0.0, 1);
        }
        Profile::Contact { .. } => {}
        Profile::Trilobe { over_lobes_mm, base_diameter_mm, lobe_radius_mm } => {
            scene.circle(Point::ZERO, base_diameter_mm / 2.0, Pen::THIN.dotted(), None);
            below(scene, over_lobes_mm / 2.0, 0.0, 0);
            at_left(scene, base_diameter_mm / 2.0, 0.0, 1);
            let centre = Point::ZERO + Vec2::from_angle(TAU / 3.0) * (over_lobes_mm / 2.0 - lobe_radius_mm);
            scene.radius(centre, lobe_radius_mm, TAU / 3.0, text(2));
        }
        Profile::Star { over_lobes_mm, lobe_radius_mm } => {
            below(scene, over_lobes_mm / 2.0, 0.0, 0);
            let direction_rad = TAU / 3.0;
            let centre = Point::ZERO + Vec2::from_angle(direction_rad) * (over_lobes_mm / 2.0 - lobe_radius_mm);
            scene.radius(centre, lobe_radius_mm, direction_rad, text(1));
        }
    }
}
