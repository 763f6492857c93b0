//! The outline of each profile, turned so that it passes through the profile's contact point.

use std::f64::consts::{FRAC_PI_3, PI, TAU};

use kurbo::{Affine, Point};

use crate::cardan::comparison::TOOTH_HEIGHT_SHARE;
use crate::cardan::profile::Profile;
use crate::draw::scene::{Arc, Step};

const MAX_TEETH: f64 = 60.0;

pub struct Outline {
    pub steps: Vec<Step>,
    /// How many times the shape, and its contact, repeat round the axis.
    pub repeats: u32,
}

pub fn of(profile: &Profile) -> Outline {
    let corner = profile.contact().point_mm.to_point();
    match *profile {
        Profile::Rectangle { .. } => repeat(2, &[Step::To(corner), Step::To(Point::new(-corner.x, corner.y))]),
        Profile::Square { .. } => repeat(4, &[Step::To(corner)]),
        Profile::Hexagon { .. } => repeat(6, &[Step::To(corner)]),
        Profile::Triangle { .. } => repeat(3, &[Step::To(corner)]),
        Profile::Spline { mean_diameter_mm, tooth_width_mm } => {
            // An even number of teeth, about as wide as their gaps.
            let teeth = ((PI * mean_diameter_mm / tooth_width_mm / 4.0).round() * 2.0).clamp(2.0, MAX_TEETH);
            let root_mm = (mean_diameter_mm * (1.0 - TOOTH_HEIGHT_SHARE)).max(tooth_width_mm) / 2.0;
            let tip_mm = profile.envelope_mm() / 2.0;
            let [tip_rad, root_rad] = [tip_mm, root_mm].map(|radius_mm| (tooth_width_mm / 2.0 / radius_mm).asin());
            let gap = Arc::new(Point::ZERO, root_mm, root_rad, TAU / teeth - 2.0 * root_rad);
            repeat(teeth as u32, &[lobe(0.0, tip_mm, tip_rad), Step::Arc(gap)])
        }
        Profile::Lemon { over_lobes_mm, base_diameter_mm } => {
            let (base_mm, lobe_mm) = (base_diameter_mm / 2.0, (over_lobes_mm - base_diameter_mm) / 2.0);
            let meet_rad = 2.0 * (lobe_mm / base_diameter_mm).asin();
            let flank = Arc::new(Point::ZERO, base_mm, meet_rad, PI - 2.0 * meet_rad);
            repeat(2, &[lobe(base_mm, lobe_mm, (PI + meet_rad) / 2.0), Step::Arc(flank)])
        }
        Profile::Star { over_lobes_mm, lobe_radius_mm } => {
            let pitch_mm = over_lobes_mm / 2.0 - lobe_radius_mm;
            let tip = lobe(pitch_mm, lobe_radius_mm, FRAC_PI_3);
            if pitch_mm <= lobe_radius_mm {
                // No room for six lobes; three are joined by their common tangents.
                return repeat(3, &[tip]);
            }
            let centre = Point::new(pitch_mm * 1.5, pitch_mm * FRAC_PI_3.sin());
            repeat(6, &[tip, Step::Arc(Arc::new(centre, pitch_mm - lobe_radius_mm, 4.0 * FRAC_PI_3, -FRAC_PI_3))])
        }
    }
}

/// An arc centred on the x axis, reaching `half_rad` to each side of it.
fn lobe(centre_mm: f64, radius_mm: f64, half_rad: f64) -> Step {
    Step::Arc(Arc::new(Point::new(centre_mm, 0.0), radius_mm, -half_rad, 2.0 * half_rad))
}

fn repeat(repeats: u32, pattern: &[Step]) -> Outline {
    let turned = |turn_rad: f64, step: &Step| match *step {
        Step::To(point) => Step::To(Affine::rotate(turn_rad) * point),
        Step::Arc(arc) => {
            Step::Arc(Arc { centre: Affine::rotate(turn_rad) * arc.centre, start_rad: arc.start_rad + turn_rad, ..arc })
        }
    };
    let turns = (0..repeats).map(|n| TAU * f64::from(n) / f64::from(repeats));
    Outline {
        steps: turns.flat_map(|turn_rad| pattern.iter().map(move |step| turned(turn_rad, step))).collect(),
        repeats,
    }
}

#[cfg(test)]
mod tests {
    use kurbo::{Line, ParamCurveNearest};

    use super::*;

    #[test]
    fn the_contact_lies_on_the_drawn_outline_and_its_normal_is_square_to_it() {
        let odd = [
            Profile::Star { over_lobes_mm: 30.0, lobe_radius_mm: 10.0 },
            Profile::Lemon { over_lobes_mm: 60.0, base_diameter_mm: 30.0 },
        ];
        for profile in (Profile::Square { across_flats_mm: 30.0 }).with_rivals().iter().chain(&odd) {
            let points: Vec<_> = Vec::from_iter(of(profile).steps.iter().flat_map(|step| match *step {
                Step::To(point) => vec![point],
                Step::Arc(arc) => (0..=2000).map(|n| arc.point(f64::from(n) / 2000.0)).collect(),
            }));
            let contact = profile.contact();
            let mut edges = (0..points.len()).map(|n| Line::new(points[n], points[(n + 1) % points.len()]));
            let carries = |edge: Line| {
                let outward = -(edge.p1 - edge.p0).normalize().turn_90();
                edge.nearest(contact.point_mm.to_point(), 0.0).distance_sq < 1e-8
                    && outward.dot(contact.normal) > 0.99999
            };
            assert!(edges.any(carries), "{profile:?}");
        }
    }
}
