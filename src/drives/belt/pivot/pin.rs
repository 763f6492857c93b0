//! The strength of the solid round pin that a lever turns on.

use std::f64::consts::PI;

use serde::Serialize;

use crate::calculator::check::Check;
use crate::calculator::input::{Field, number};
use crate::words::units::Quantity::{Margin, Stress};

/// The least safety factor against yield. Our own guide value, which leaves room for shocks.
const LEAST_SAFETY: f64 = 2.0;

/// The input field for the pin's yield strength in MPa. The default is a typical value for a plain structural steel.
pub fn yield_field() -> Field {
    number(50.0, 3000.0).or(355.0)
}

/// The pin's bending moment, its equivalent stress, and its safety factor against yield.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Pin {
    pub pin_moment_nm: f64,
    pub pin_stress_mpa: f64,
    pub pin_safety: f64,
}

impl Pin {
    /// The strength of a pin of diameter d under the bending moment M and the shear force V. The equivalent stress is
    /// von Mises's √(σ² + 3·τ²), with the bending stress σ = 32·M/(π·d³) and the mean shear stress τ = 4·V/(π·d²). It
    /// is a static check, which leaves out notches and fatigue.
    pub fn new(moment_nmm: f64, shear_n: f64, diameter_mm: f64, yield_mpa: f64) -> Self {
        let bending_mpa = 32.0 * moment_nmm / (PI * diameter_mm.powi(3));
        let shear_mpa = 4.0 * shear_n / (PI * diameter_mm.powi(2));
        // The floor keeps the safety of a pin without load finite.
        let pin_stress_mpa = bending_mpa.hypot(3f64.sqrt() * shear_mpa).max(1e-6);
        Self { pin_moment_nm: moment_nmm / 1e3, pin_stress_mpa, pin_safety: yield_mpa / pin_stress_mpa }
    }

    /// The pin's stress as a share of the allowed stress, which is the yield strength over the least safety factor.
    pub fn usage(self) -> f64 {
        LEAST_SAFETY / self.pin_safety
    }

    pub fn check(self) -> Check {
        Check::at_most("pin_strength", self.usage(), [1.0, LEAST_SAFETY], |message| {
            let message = message.amount("stress", self.pin_stress_mpa, Stress);
            message.amount("safety", self.pin_safety, Margin).exact("limit", LEAST_SAFETY, Margin)
        })
    }
}
