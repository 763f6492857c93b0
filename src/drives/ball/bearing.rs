//! An angular-contact bearing as a planetary stage.

use std::f64::consts::{FRAC_PI_2, PI};

use super::catalog;
use super::hertz::Contact;
use super::input::{BearingInput, Constants};
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::boundary;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

/// A single-row bearing's geometry, contacts and load ratings, none of which depend on the duty.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub pitch_diameter_mm: f64,
    pub ball_diameter_mm: f64,
    pub balls: f64,
    /// The nominal contact angle α, from the radial plane.
    pub angle_rad: f64,
    /// f_i and f_e, the radii of the inner and the outer groove over the ball's diameter.
    pub conformities: [f64; 2],
    /// A ball's contact with the inner and with the outer ring, under a load of 1 N.
    pub contacts: [Contact; 2],
    /// The dynamic and the static load rating, C and C₀: as given, or by ISO 281 and ISO 76 where their tables reach.
    pub ratings_n: [Option<f64>; 2],
    /// The outside diameter and the width, where they are known.
    pub envelope_mm: [Option<f64>; 2],
}

/// The basic rating life of a ball bearing in hours, by ISO 281: L₁₀ = (C/P)³·10⁶/(60·n), for the equivalent load P.
pub fn life_h(rating_n: f64, load_n: f64, speed_rpm: f64) -> f64 {
    (rating_n / load_n).powi(3) * 1e6 / (60.0 * speed_rpm)
}

impl Bearing {
    /// Checks a bearing's geometry and finds its contacts. A refusal names a field of the bearing; a contact angle of
    /// zero is left for the caller to refuse.
    ///
    /// Blank ratings are computed in N and mm, for D·cos α/d₀ from 0.01 to 0.4. By ISO 76, C₀ = f₀·z·D²·cos α.
    /// By ISO 281, C = 1.3·f_c·(cos α)^0.7·z^⅔·D^1.8, with 3.647·D^1.4 in place of D^1.8 for balls above 25.4 mm.
    pub fn new(input: &BearingInput, constants: &Constants) -> Result<Self, Refusal> {
        let input = input.completed();
        let needed = |name: &str, value: Option<f64>| {
            let asked = if name == "pitch_diameter_mm" { "designation" } else { name };
            value.ok_or_else(|| Refusal::new(name, "error.missing").asking_for(asked))
        };
        let (pitch_mm, ball_mm) = (
            needed("pitch_diameter_mm", input.pitch_diameter_mm)?,
            needed("ball_diameter_mm", input.ball_diameter_mm)?,
        );
        let (balls, angle_rad) = (
            needed("balls", input.balls.map(f64::from))?,
            needed("contact_angle_deg", input.contact_angle_deg)?.to_radians(),
        );
        let room_mm = pitch_mm * (PI / balls).sin();
        if ball_mm > room_mm {
            return Err(Refusal::new("balls", Message::new("error.balls_do_not_fit").amount("limit", room_mm, Length))
                .also("ball_diameter_mm"));
        }
        let conformities = [input.inner_conformity, input.outer_conformity];
        if let Some(ring) = conformities.iter().position(|&conformity| conformity <= 0.5 + 1e-6) {
            return Err(Refusal::new(["inner_conformity", "outer_conformity"][ring], "error.groove_too_tight"));
        }
        if let Some(outside_mm) = input.outer_diameter_mm.filter(|&outside_mm| outside_mm <= pitch_mm + ball_mm) {
            let message = Message::new("error.ring_inside_balls")
                .exact("limit", pitch_mm + ball_mm, Length)
                .exact("given", outside_mm, Length);
            return Err(Refusal::new("outer_diameter_mm", message));
        }
        let (ball_share, cos) = (ball_mm * angle_rad.cos() / pitch_mm, angle_rad.cos());
        let modulus_mpa = constants.elastic_modulus_mpa / (2.0 * (1.0 - constants.poisson.powi(2)));
        // The sums of curvature of ball and ring. `side` is −1 for the inner ring, 1 for the outer.
        let contact = |conformity: f64, side: f64| {
            let along_groove_per_mm = 2.0 / (ball_mm * (1.0 + side * ball_share));
            let across_groove_per_mm = (2.0 - 1.0 / conformity) / ball_mm;
            Contact::unit([along_groove_per_mm, across_groove_per_mm], modulus_mpa)
        };
        let factors = catalog::rating_factors(ball_share);
        let by_size = if ball_mm <= 25.4 { ball_mm.powf(1.8) } else { 3.647 * ball_mm.powf(1.4) };
        let iso_dynamic_n = factors.map(|[factor, _]| 1.3 * factor * cos.powf(0.7) * balls.powf(2.0 / 3.0) * by_size);
        let iso_static_n = factors.map(|[_, factor]| factor * balls * ball_mm * ball_mm * cos);
        Ok(Self {
            pitch_diameter_mm: pitch_mm,
            ball_diameter_mm: ball_mm,
            balls,
            angle_rad,
            conformities,
            contacts: [contact(conformities[0], -1.0), contact(conformities[1], 1.0)],
            ratings_n: [input.dynamic_rating_n.or(iso_dynamic_n), input.static_rating_n.or(iso_static_n)],
            envelope_mm: [input.outer_diameter_mm, input.width_mm],
        })
    }

    /// The cage's speed over the inner ring's, with the outer ring fixed: K₁ = (d₀ − D·cos α)/(2d₀) (eq. 1). The outer
    /// ring's share in the cage's speed is K₂ = 1 − K₁.
    pub fn inner_share(&self) -> f64 {
        (1.0 - self.ball_diameter_mm * self.angle_rad.cos() / self.pitch_diameter_mm) / 2.0
    }

    /// The inner raceway's diameter over the outer one's: u = K₁/K₂. With the cage fixed, the outer ring turns
    /// backwards at u times the inner ring's speed.
    pub fn ring_ratio(&self) -> f64 {
        self.inner_share() / (1.0 - self.inner_share())
    }

    /// The share of its speed that the driven ring keeps under slip, with the cage fixed. It is u with K₁·(1 − ξ) of
    /// eq. 2 in place of K₁, over u without slip: κ = K₂·(1 − ξ)/(1 − K₁·(1 − ξ)).
    pub fn kept_speed(&self, slip: f64) -> f64 {
        let share = self.inner_share() * (1.0 - slip);
        share / (1.0 - share) / self.ring_ratio()
    }

    /// A ball's speed about its own axis, relative to the cage: n_b = −2·n·d₀·K₁·K₂/D (eq. 1), where n is the inner
    /// ring's speed relative to the outer one.
    pub fn spin_rpm(&self, relative_rpm: f64) -> f64 {
        -2.0 * relative_rpm * self.pitch_diameter_mm * self.inner_share() * (1.0 - self.inner_share())
            / self.ball_diameter_mm
    }

    /// How far the rings move together along the line of contact under a ball's load: δ_i + δ_e, by Hertz.
    pub fn approach_mm(&self, ball_load_n: f64) -> f64 {
        self.contacts.iter().map(|contact| contact.under(ball_load_n).approach_mm).sum()
    }

    /// The distance between the centres of curvature of the two grooves, without load: (f_i + f_e − 1)·D.
    fn groove_centres_mm(&self) -> f64 {
        (self.conformities[0] + self.conformities[1] - 1.0) * self.ball_diameter_mm
    }

    /// The contact angle α′ under the axial force Q, for rings that yield only at the contacts. It is found by
    /// bisection from (f_i + f_e − 1)·D·(cos α/cos α′ − 1) = δ_i + δ_e, with the Hertz approaches δ under the ball load
    /// Q/(z·sin α′). The centrifugal force is left out.
    pub fn loaded_angle_rad(&self, clamp_n: f64) -> f64 {
        let is_too_small = |angle_rad: f64| {
            let squeeze_mm = self.groove_centres_mm() * (self.angle_rad.cos() / angle_rad.cos() - 1.0);
            squeeze_mm < self.approach_mm(clamp_n / (self.balls * angle_rad.sin()))
        };
        boundary(is_too_small, [self.angle_rad, FRAC_PI_2], 40)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::calculator::input::Described;
    use crate::evidence;

    fn radial(pitch_mm: f64, ball_mm: f64, balls: u32, constants: Value) -> Bearing {
        let input = json!({ "pitch_diameter_mm": pitch_mm, "ball_diameter_mm": ball_mm, "balls": balls, "contact_angle_deg": 0 });
        Bearing::new(&BearingInput::read(&input).unwrap(), &Constants::read(&constants).unwrap()).unwrap()
    }

    /// The 6205 of Case Western Reserve University's bearing data, in inches; its frequencies are over the shaft's.
    #[test]
    fn cage_and_balls_turn_as_in_the_cwru_data() {
        let bearing = radial(1.537, 0.3126, 9, json!({}));
        let cage = bearing.inner_share();
        for (found, published) in [
            (cage, 0.39828),
            (9.0 * cage, 3.5848),
            (9.0 * (1.0 - cage), 5.4152),
            (-2.0 * bearing.spin_rpm(1.0), 4.7135),
        ] {
            evidence::published("Ball bearing", "the bearing data of Case Western Reserve University").figure(
                "frequencies over the shaft's",
                found,
                published,
                1e-4 * published,
            );
        }
    }

    /// The reference values of minzhun/ISO16281, for 1000 N on seven balls: 15.1101 µm radially, and 133.5381 µm axially.
    #[test]
    fn hertz_gives_the_published_deflections() {
        let bearing = radial(43.5, 11.5, 7, json!({ "elastic_modulus_mpa": 210_000 }));
        let most_loaded_n = 1000.0 / (1.0 + 2.0 * (2.0 * PI / 7.0).cos().powf(2.5));
        let reference = evidence::published("Hertz contact", "the reference values of minzhun/ISO16281");
        reference.figure("radial deflection, µm", bearing.approach_mm(most_loaded_n) * 1e3, 15.1101, 2e-4);
        let axial_mm = bearing.groove_centres_mm() * bearing.loaded_angle_rad(1000.0).tan();
        reference.figure("axial deflection, µm", axial_mm * 1e3, 133.5381, 2e-4);
    }

    /// Bearing 210 in the manual of Chikhacheva, Lukyanov and Dmitrieva, example 2: 19 326 h with a₂₃ = 0.7.
    #[test]
    fn life_is_that_of_the_published_example() {
        let reference = evidence::published("Ball bearing", "Chikhacheva, Lukyanov and Dmitrieva, example 2");
        reference.figure("life, h", 0.7 * life_h(35_100.0, 5133.0, 193.0), 19_326.0, 5e-4 * 19_326.0);
    }

    /// A row's derived count of balls must give its printed rating back.
    #[test]
    fn the_iso_rating_meets_the_gost_rows() {
        for row in catalog::BEARINGS.iter().filter(|row| row.origin == catalog::Origin::Gost) {
            let input = BearingInput {
                designation: None,
                dynamic_rating_n: None,
                ..BearingInput::named(Some(row.id)).completed()
            };
            let rating_n = Bearing::new(&input, &Constants::read(&json!({})).unwrap()).unwrap().ratings_n[0].unwrap();
            assert!((rating_n / (row.ratings_kn[0] * 1e3) - 1.0).abs() < 0.01, "{}", row.id);
        }
    }
}
