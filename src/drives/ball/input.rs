//! The input of `ball_reducer`. The defaults of grip, slip and rolling friction are within the paper's ranges.

use serde_json::json;

use super::catalog::{self, BEARINGS};
use crate::calculator::input::{Field, choice, described, flag, force, group, list, number, size, text, whole};

/// The life that is asked for when the input gives none. It is our own guide value.
const USUAL_LIFE_H: f64 = 1000.0;

described! {
    /// A ball reducer's duty and bearings, and the optional thermal check and catalogue search.
    pub struct BallReducer {
        input_speed_rpm: f64 = number(0.001, 1e5).section("duty"),
        output_torque_nm: f64 = number(0.001, 1e6),
        required_life_h: Option<f64> = number(1.0, 1e7).optional(),
        /// f′, the coefficient of traction between a ball and a ring.
        friction: f64 = number(0.001, 1.0).or(0.065).rare(),
        /// β, the traction that the clamp allows over the traction that the torque needs.
        grip_margin: f64 = number(1.0, 10.0).or(1.5).rare(),
        /// Kₙ, the factor for uneven sharing of the load among the balls.
        load_sharing: f64 = number(1.0, 10.0).or(1.3).rare(),
        /// Kₚ, the factor for the kind of duty.
        service_factor: f64 = number(1.0, 10.0).or(1.0),
        /// ξ, the share of its speed that a stage's cage loses by slip.
        slip: f64 = number(0.0, 0.2).or(0.015).rare(),
        /// The bearing whose cage is the output.
        bearing: BearingInput = bearing(),
        /// A stage in series, whose cage drives the output bearing's inner ring.
        first_bearing: Option<BearingInput> = bearing().optional(),
        /// A bearing with a fixed cage, which turns the output bearing's outer ring backwards and so makes a closed
        /// differential.
        closing_bearing: Option<BearingInput> = bearing().optional(),
        constants: Constants = group::<Constants>().or(json!({})).rare(),
        /// The radius at which the balls of a ball ramp run. If blank, it is the output bearing's pitch radius.
        ramp_radius_mm: Option<f64> = size().optional().section("clamp"),
        thermal: Option<ThermalInput> = group::<ThermalInput>().optional(),
        search: Option<SearchInput> = group::<SearchInput>().optional(),
    }
}

impl BallReducer {
    pub fn wanted_life_h(&self) -> f64 {
        self.required_life_h.unwrap_or(USUAL_LIFE_H)
    }
}

fn bearing() -> Field {
    group::<BearingInput>().words("bearing_input")
}

fn contact_angle() -> Field {
    number(0.0, 89.0)
}

described! {
    /// A bearing from the catalogue, or by its own sizes. A value that is given overrides the catalogue's.
    pub struct BearingInput {
        designation: Option<String> = choice(&BEARINGS.each_ref().map(|row| row.id)).optional(),
        pitch_diameter_mm: Option<f64> = size().optional().replaced_by("designation"),
        ball_diameter_mm: Option<f64> = size().optional().replaced_by("designation"),
        balls: Option<u32> = whole(3, 500).optional().replaced_by("designation"),
        contact_angle_deg: Option<f64> = contact_angle().optional().replaced_by("designation"),
        /// A groove's radius over the ball's diameter. The defaults are the greatest that ISO 281 assumes.
        inner_conformity: f64 = number(0.01, 100.0).or(0.52).rare(),
        outer_conformity: f64 = number(0.01, 100.0).or(0.53).rare(),
        dynamic_rating_n: Option<f64> = force().optional().rare(),
        static_rating_n: Option<f64> = force().optional().rare(),
        outer_diameter_mm: Option<f64> = size().optional().rare(),
        width_mm: Option<f64> = size().optional().rare(),
    }
}

described! {
    /// The loss factors, the steel's properties and the limits, which most users leave at their defaults.
    pub struct Constants {
        /// k, the coefficient of rolling friction. The paper gives 0.005 to 0.01 mm.
        rolling_friction_mm: f64 = number(0.0, 1.0).or(0.0075),
        /// ψ₀, the loss in a stage's supports, as a share of the power that rolls through the stage.
        support_loss_pct: f64 = number(0.0, 20.0).or(0.0),
        elastic_modulus_mpa: f64 = number(1e3, 1e6).or(208_000.0),
        poisson: f64 = number(0.0, 0.5).or(0.3),
        /// The greatest contact stress allowed. By ISO 76, the default leaves a dent of 0.0001·D.
        stress_limit_mpa: f64 = number(1.0, 1e5).or(4200.0),
        least_static_safety: f64 = number(0.1, 100.0).or(1.0),
        /// a₁·a₂₃, which multiplies the basic rating life for reliability, material and lubrication.
        life_factor: f64 = number(0.01, 100.0).or(1.0),
        /// The greatest n·d₀, in rpm × mm. The default is typical of an ordinary bearing in oil.
        speed_limit_mm_per_min: f64 = number(1e3, 1e7).or(500_000.0),
        /// The oil's kinematic viscosity when warm, in mm²/s. The default is a typical value.
        viscosity_cst: f64 = number(1.0, 1e4).or(20.0),
    }
}

described! {
    /// The rings' temperatures and what holds the clamp. Rises are above the temperature of assembly, and the default
    /// expansions are typical values.
    pub struct ThermalInput {
        inner_rise_k: f64 = number(-200.0, 400.0),
        outer_rise_k: f64 = number(-200.0, 400.0),
        /// The axial stiffness of the parts that hold the preload. If blank, they are rigid.
        clamp_rate_n_per_mm: Option<f64> = number(1.0, 1e9).optional(),
        /// Whether a ball ramp sets the clamp force from the torque, so that heat does not change it.
        ball_ramp: bool = flag(),
        steel_ppm_per_k: f64 = number(0.1, 100.0).or(11.5).rare(),
        brass_ppm_per_k: f64 = number(0.1, 100.0).or(19.0).rare(),
        molybdenum_ppm_per_k: f64 = number(0.1, 100.0).or(5.0).rare(),
    }
}

fn weight() -> Field {
    number(0.0, 100.0).or(1.0)
}

described! {
    /// What a reducer from the catalogue must meet, and the weights by which those that do are ranked.
    pub struct SearchInput {
        ratio: f64 = number(1.0, 1e4),
        ratio_tolerance_pct: f64 = number(0.0, 100.0).or(5.0),
        may_reverse: bool = flag(),
        max_diameter_mm: Option<f64> = size().optional(),
        /// The limit for the sum of the bearings' widths.
        max_width_mm: Option<f64> = size().optional(),
        efficiency_weight: f64 = weight().rare(),
        life_weight: f64 = weight().rare(),
        size_weight: f64 = weight().rare(),
        ratio_weight: f64 = weight().rare(),
        bearings: Vec<OwnRow> = list::<OwnRow>(0, 50).or(json!([])).rare(),
    }
}

described! {
    /// A bearing of the user's own, which the search tries along with the catalogue's.
    pub struct OwnRow {
        name: String = text().or(""),
        pitch_diameter_mm: f64 = size(),
        ball_diameter_mm: f64 = size(),
        balls: u32 = whole(3, 500),
        contact_angle_deg: f64 = contact_angle(),
        outer_diameter_mm: f64 = size(),
        width_mm: f64 = size(),
        dynamic_rating_n: Option<f64> = force().optional(),
        static_rating_n: Option<f64> = force().optional(),
    }
}

impl BearingInput {
    /// A bearing with nothing given but its designation, if any.
    pub fn named(designation: Option<&str>) -> Self {
        Self {
            designation: designation.map(String::from),
            pitch_diameter_mm: None,
            ball_diameter_mm: None,
            balls: None,
            contact_angle_deg: None,
            inner_conformity: 0.52,
            outer_conformity: 0.53,
            dynamic_rating_n: None,
            static_rating_n: None,
            outer_diameter_mm: None,
            width_mm: None,
        }
    }

    /// This bearing with its blanks filled from the catalogue. The catalogue's ratings, outside diameter and width are
    /// taken only if d₀, D, z and α are still the catalogue's.
    pub fn completed(&self) -> Self {
        let Some(row) = self.designation.as_deref().and_then(catalog::find) else { return self.clone() };
        let [bore_mm, outside_mm, width_mm] = row.envelope_mm;
        let own = [(bore_mm + outside_mm) / 2.0, row.ball_diameter_mm, f64::from(row.balls), row.contact_angle_deg];
        let given = [self.pitch_diameter_mm, self.ball_diameter_mm, self.balls.map(f64::from), self.contact_angle_deg];
        let is_intact = given.iter().zip(own).all(|(given, own)| given.is_none_or(|given| given == own));
        let rating_n = |index: usize| is_intact.then_some(row.ratings_kn[index] * 1e3);
        Self {
            pitch_diameter_mm: given[0].or(Some(own[0])),
            ball_diameter_mm: given[1].or(Some(own[1])),
            balls: self.balls.or(Some(row.balls)),
            contact_angle_deg: given[3].or(Some(own[3])),
            dynamic_rating_n: self.dynamic_rating_n.or(rating_n(0)),
            static_rating_n: self.static_rating_n.or(rating_n(1)),
            outer_diameter_mm: self.outer_diameter_mm.or(is_intact.then_some(outside_mm)),
            width_mm: self.width_mm.or(is_intact.then_some(width_mm)),
            ..self.clone()
        }
    }
}

impl OwnRow {
    pub fn as_bearing(&self) -> BearingInput {
        BearingInput {
            pitch_diameter_mm: Some(self.pitch_diameter_mm),
            ball_diameter_mm: Some(self.ball_diameter_mm),
            balls: Some(self.balls),
            contact_angle_deg: Some(self.contact_angle_deg),
            dynamic_rating_n: self.dynamic_rating_n,
            static_rating_n: self.static_rating_n,
            outer_diameter_mm: Some(self.outer_diameter_mm),
            width_mm: Some(self.width_mm),
            ..BearingInput::named(None)
        }
    }
}
