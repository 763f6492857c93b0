//! `belt_tracking`: the force that pushes a flat belt off misaligned pulleys, and the roller that holds it.
//!
//! After Davidbaev and Mirzakhanov, whose equation numbers are cited.

use std::f64::consts::PI;

use serde::Serialize;

use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::input::{described, group, number, size};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::mechanics::edge::Edge;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, SmallAngle};

const RUBBER_POISSON: f64 = 0.5;

described! {
    /// A flat belt on shafts that are out of parallel, and the tilted roller that keeps it on its pulleys.
    pub struct Tracking {
        power_kw: f64 = number(0.001, 1e5).section("duty"),
        speed_rpm: f64 = number(0.001, 1e5),
        pulley_diameter_mm: f64 = size(),
        /// The factor k of eq. 5. The paper does not define it; we read it as a service factor.
        service_factor: f64 = number(1.0, 10.0),
        /// β, the angle by which the shafts are out of parallel.
        misalignment_deg: f64 = number(0.0, 30.0).section("tracking"),
        /// f, the coefficient of friction between the belt and the roller.
        friction: f64 = number(0.01, 2.0),
        /// K, the belt's measured side force for each degree of misalignment.
        side_slip_n_per_deg: Option<f64> = number(0.001, 1e6).optional().rare(),
        /// The tilt of the roller as it is built, to be checked against the least one.
        tilt_deg: Option<f64> = number(0.0, 90.0).optional(),
        roller: Option<Roller> = group::<Roller>().optional(),
    }
}

described! {
    /// A centring roller whose profile is a hollow arc and then a bulging one, from its small end to its large end.
    pub struct Roller {
        length_mm: f64 = size(),
        small_diameter_mm: f64 = size(),
        /// γ, the angle from the axis to the line that joins the ends of the profile.
        cone_deg: f64 = number(0.0, 60.0),
        /// α₁, the central angle of the arc at the small end.
        first_arc_deg: f64 = number(0.1, 90.0),
        /// α₂, the central angle of the arc at the large end.
        second_arc_deg: f64 = number(0.1, 90.0),
        surface: Option<Surface> = group::<Surface>().optional().rare(),
    }
}

described! {
    /// What the paper's estimate of the friction between the belt and the roller needs (eq. 9).
    pub struct Surface {
        /// The limiting shift `[δ]`.
        limit_shift_mm: f64 = number(1e-6, 100.0),
        /// R_max, the height of the roughness.
        roughness_mm: f64 = number(1e-6, 10.0),
        /// The belt's modulus E. If it and the shear modulus G are both blank, Poisson's ratio is that of rubber.
        elastic_modulus_mpa: Option<f64> = number(0.1, 1e6).optional(),
        shear_modulus_mpa: Option<f64> = number(0.1, 1e6).optional(),
    }
}

/// The side force on the belt, the least tilt of the roller, and the roller's profile.
#[derive(Debug, Serialize)]
pub struct Solution {
    /// The side force on a rigid belt (eq. 5).
    pub side_force_n: f64,
    /// The side force by side slip, K·β, if K is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub side_slip_force_n: Option<f64>,
    pub roller_tilt_deg: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub roller: Option<Profile>,
}

/// The sizes of a roller's two-arc profile. The first arc is at the small end.
#[derive(Debug, Serialize)]
pub struct Profile {
    pub first_radius_mm: f64,
    pub second_radius_mm: f64,
    pub large_diameter_mm: f64,
    /// The critical shift Δ (eq. 11).
    pub critical_shift_mm: f64,
    /// The paper's empirical estimate of the friction. Its formula is not dimensionless, and takes lengths in mm.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimated_friction: Option<f64>,
    /// The two arcs, starting from the small end, with the roller's axis along x.
    #[serde(skip)]
    pub arcs: [Edge; 2],
}

/// The least tilt of the roller that brings the belt back: α = atan((f + ½·sin 2β)/(1 + sin²β)), for the friction f and
/// the misalignment β. The model is static, and leaves out the pulleys' crown (eq. 6).
pub fn least_tilt_deg(friction: f64, misalignment_deg: f64) -> f64 {
    let (sin, cos) = misalignment_deg.to_radians().sin_cos();
    (friction + sin * cos).atan2(1.0 + sin * sin).to_degrees()
}

impl Surface {
    /// The belt's Poisson's ratio, μ = E/(2G) − 1 (eq. 10). Moduli that put it outside 0 to 0.5 are refused.
    fn poisson(&self) -> Result<f64, Refusal> {
        let refuse = |name: &str, message: Message| Err(Refusal::new(format!("roller.surface.{name}"), message));
        match (self.elastic_modulus_mpa, self.shear_modulus_mpa) {
            (None, None) => Ok(RUBBER_POISSON),
            (None, _) => refuse("elastic_modulus_mpa", "error.missing".into()),
            (_, None) => refuse("shear_modulus_mpa", "error.missing".into()),
            (Some(elastic), Some(shear)) if (2.0 * shear..=3.0 * shear).contains(&elastic) => {
                Ok(elastic / (2.0 * shear) - 1.0)
            }
            _ => refuse("shear_modulus_mpa", "error.moduli_disagree".into()),
        }
    }
}

impl Roller {
    /// The roller's profile, its critical shift and, if its surface is given, the paper's estimate of the friction.
    ///
    /// Each arc spans half of the line between the ends, so its radius is R = L/(4·sin(α/2)·cos γ) (eq. 12).
    /// The critical shift is Δ = √(R₁² + R₂² − 2R₁R₂·cos γ) (eq. 11).
    /// The friction is `f = 2[δ](1 − μ)/(0.8225·R_max·Δ·(2 − μ))`, with lengths in mm and Δ above zero (eq. 9).
    fn profile(&self) -> Result<Profile, Refusal> {
        let cone_rad = self.cone_deg.to_radians();
        let chord_point = |share: f64| {
            kurbo::Point::new(
                share * self.length_mm,
                self.small_diameter_mm / 2.0 + share * self.length_mm * cone_rad.tan(),
            )
        };
        let arcs = [
            Edge::between(chord_point(0.0), chord_point(0.5), self.first_arc_deg.to_radians()),
            Edge::between(chord_point(0.5), chord_point(1.0), -self.second_arc_deg.to_radians()),
        ];
        let [first_mm, second_mm] = arcs.map(|arc| arc.curvature_per_mm().abs().recip());
        // A hollow arc that starts towards the axis dips below the small end's radius.
        let dip_mm = first_mm * (1.0 - arcs[0].heading_rad.min(0.0).cos());
        if arcs[0].start.y <= dip_mm {
            return Err(Refusal::new("roller.first_arc_deg", "error.arc_cuts_axis"));
        }
        let shift_mm = ((first_mm - second_mm).powi(2) + 2.0 * first_mm * second_mm * (1.0 - cone_rad.cos())).sqrt();
        let estimate = |surface: &Surface| {
            let poisson = surface.poisson()?;
            let friction = 2.0 * surface.limit_shift_mm * (1.0 - poisson)
                / (0.8225 * surface.roughness_mm * shift_mm * (2.0 - poisson));
            if shift_mm > 1e-9 * first_mm {
                Ok(friction)
            } else {
                Err(Refusal::new("roller.cone_deg", "error.no_critical_shift"))
            }
        };
        Ok(Profile {
            first_radius_mm: first_mm,
            second_radius_mm: second_mm,
            large_diameter_mm: 2.0 * chord_point(1.0).y,
            critical_shift_mm: shift_mm,
            estimated_friction: self.surface.as_ref().map(estimate).transpose()?,
            arcs,
        })
    }
}

impl Tracking {
    /// The force that pushes a rigid belt sideways: F = k·(P/v)·sin β, where v = π·D·n is the belt's speed (eq. 5).
    pub fn side_force_n(&self, misalignment_deg: f64) -> f64 {
        let speed_m_s = PI * self.pulley_diameter_mm * self.speed_rpm / 60e3;
        self.service_factor * self.power_kw * 1e3 / speed_m_s * misalignment_deg.to_radians().sin()
    }
}

impl Calculator for Tracking {
    const KIND: &'static str = "belt_tracking";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        let profile = self.roller.as_ref().map(Roller::profile);
        Ok(Solution {
            side_force_n: self.side_force_n(self.misalignment_deg),
            side_slip_force_n: self.side_slip_n_per_deg.map(|per_deg| per_deg * self.misalignment_deg),
            roller_tilt_deg: least_tilt_deg(self.friction, self.misalignment_deg),
            roller: profile.transpose()?,
        })
    }

    fn unchecked(&self, _: &Solution) -> Vec<Unchecked> {
        Unchecked::lacking([(self.tilt_deg.is_none(), "tilt", "tilt_deg")])
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        let roller = |(roller, profile): (&Roller, &Profile)| {
            Item::new("roller", "centring_roller", |message| {
                let message = message.exact("small", roller.small_diameter_mm, Length);
                message.amount("large", profile.large_diameter_mm, Length).exact("length", roller.length_mm, Length)
            })
        };
        Vec::from_iter(self.roller.as_ref().zip(solution.roller.as_ref()).map(roller))
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        Vec::from_iter(self.tilt_deg.map(|tilt_deg| {
            Check::fail_unless("tilt", tilt_deg >= solution.roller_tilt_deg, |message| {
                message.exact("tilt", tilt_deg, SmallAngle).amount("least", solution.roller_tilt_deg, SmallAngle)
            })
        }))
    }
}
