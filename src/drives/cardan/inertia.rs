//! The torque that uneven running adds when the implement has inertia, and the line's torsional frequency.
//!
//! The line is two inertias joined by a massless spring, and the joints shake it twice in each turn. Backlash, a clutch,
//! and modes inside either machine are left out.

use std::f64::consts::TAU;

use num_complex::Complex64;
use serde::Serialize;

use super::input::{Cardan, InertiaInput};
use super::joints::Joints;
use super::tubes::Tubes;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::greatest;

/// The multiples of twice the speed that are summed.
const HARMONICS: i32 = 24;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Shaking {
    /// J₁·J₂/(J₁ + J₂), or the implement's if the engine turns steadily.
    pub reduced_inertia_kg_m2: f64,
    /// The torque's amplitude if the line were rigid: J·ε.
    pub rigid_torque_nm: f64,
    /// The same with the line's twist, if that is known.
    pub added_torque_nm: f64,
    #[serde(flatten)]
    pub mode: Option<Mode>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Mode {
    pub stiffness_nm_per_deg: f64,
    pub natural_frequency_hz: f64,
    /// Twice the shaft's speed.
    pub shaking_frequency_hz: f64,
    pub resonant_speed_rpm: f64,
}

impl Mode {
    pub fn frequency_ratio(&self) -> f64 {
        self.shaking_frequency_hz / self.natural_frequency_hz
    }
}

impl InertiaInput {
    /// The greatest size over a turn of Σ J·4k·qᵏ·ω²·H(k·r)·sin 2kφ, where q = tan²(γ/2) for the equivalent angle γ. The
    /// twist multiplies a harmonic at ρ times the natural frequency by H = (1 + 2iζρ)/(1 − ρ² + 2iζρ).
    fn added_torque_nm(&self, inertia_kg_m2: f64, angle_deg: f64, speed_rpm: f64, ratio: f64) -> f64 {
        let (unevenness, speed_rad_s) = ((angle_deg / 2.0).to_radians().tan().powi(2), speed_rpm * TAU / 60.0);
        let harmonic = |order: i32| {
            let own_ratio = f64::from(order) * ratio;
            let damped = Complex64::new(1.0, self.damping_pct / 50.0 * own_ratio);
            damped / (damped - own_ratio * own_ratio) * 4.0 * f64::from(order) * unevenness.powi(order)
        };
        let harmonics = Vec::from_iter((1..=HARMONICS).map(harmonic));
        let size = |phase_rad: f64| {
            let turn = Complex64::cis(phase_rad);
            harmonics.iter().rev().fold(Complex64::ZERO, |sum, one| (sum + one) * turn).im.abs()
        };
        inertia_kg_m2 * speed_rad_s * speed_rad_s * greatest(size, [0.0, TAU], 180).1
    }

    /// The natural frequency follows from ω² = k/J.
    fn shaking(
        &self,
        [acceleration_rad_s2, angle_deg]: [f64; 2],
        speed_rpm: f64,
        stiffness_nm_per_deg: Option<f64>,
    ) -> Shaking {
        let reduced_inertia_kg_m2 = 1.0 / (1.0 / self.implement_kg_m2 + self.tractor_kg_m2.map_or(0.0, f64::recip));
        let mode = stiffness_nm_per_deg.map(|stiffness_nm_per_deg| {
            let natural_frequency_hz = (stiffness_nm_per_deg.to_degrees() / reduced_inertia_kg_m2).sqrt() / TAU;
            let (shaking_frequency_hz, resonant_speed_rpm) = (speed_rpm / 30.0, 30.0 * natural_frequency_hz);
            Mode { stiffness_nm_per_deg, natural_frequency_hz, shaking_frequency_hz, resonant_speed_rpm }
        });
        let rigid_torque_nm = reduced_inertia_kg_m2 * acceleration_rad_s2;
        let added_torque_nm = mode.map_or(rigid_torque_nm, |mode| {
            self.added_torque_nm(reduced_inertia_kg_m2, angle_deg, speed_rpm, mode.frequency_ratio())
        });
        Shaking { reduced_inertia_kg_m2, rigid_torque_nm, added_torque_nm, mode }
    }
}

impl Cardan {
    /// `None` without an inertia.
    pub fn shaking(&self, joints: Option<&Joints>, tubes: Option<&Tubes>) -> Result<Option<Shaking>, Refusal> {
        let Some(input) = &self.inertia else { return Ok(None) };
        let joints = joints.ok_or_else(|| Refusal::new("joint_angles_deg", "error.missing"))?;
        let (speed_rpm, at_speed) =
            self.speed_rpm.zip(joints.at_speed).ok_or_else(|| Refusal::new("speed_rpm", "error.missing"))?;
        let stiffness = input.stiffness_nm_per_deg.or(tubes.map(|tubes| tubes.torque_nm / tubes.twist_deg));
        Ok(Some(input.shaking(
            [at_speed.output_acceleration_max_rad_s2, joints.equivalent_angle_deg],
            speed_rpm,
            stiffness,
        )))
    }
}
