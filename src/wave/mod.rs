//! `wave_drive`: rollers on a carrier lift a band off a fixed wheel, and the band creeps and turns a driven wheel.
//!
//! After Suglobov, Krupko and Krupko (2024), whose equation numbers are cited. The free branch is taken to stay
//! parallel to itself, and the band to be smooth, unstretchable and not to slip.

pub mod band;
mod pulse;
#[cfg(test)]
mod tests;

use std::f64::consts::{PI, TAU};

use serde::Serialize;

pub use self::pulse::Pulse;
use crate::calculator::Calculator;
use crate::check::Check;
use crate::input::{number, record, size, whole};
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::{Angle, Length};

/// Lets the exact limit of the carrier radius be typed although its cosine is rounded.
const LIMIT_SLACK: f64 = 1e-9;
/// A lift below this share of the carrier radius would leave the step to rounding errors.
const LEAST_LIFT_SHARE: f64 = 1e-6;
/// Below this the band is as good as off the wheel. Our own limit.
const NO_WRAP_DEG: f64 = 1.0;

record! {
    /// Radii are to the band's pitch line.
    pub struct WaveDrive {
        wheel_radius_mm: f64 = size().section("geometry"),
        carrier_radius_mm: f64 = size(),
        roller_radius_mm: f64 = size(),
        driven_radius_mm: f64 = size(),
        rollers: u32 = whole(1, 100),
        input_speed_rpm: f64 = number(0.001, 1e5).section("duty"),
    }
}

#[derive(Debug, Serialize)]
pub struct Solution {
    pub half_action_deg: f64,
    pub step_mm: f64,
    pub mean_ratio: f64,
    pub mean_speed_rad_s: f64,
    pub peak_speed_rad_s: f64,
    pub dwell_fraction: f64,
    pub wrap_deg: f64,
    pub twin_phase_deg: f64,
}

impl WaveDrive {
    /// The carrier radius at which the rollers just touch the band: R₀ − r.
    pub fn min_carrier_radius_mm(&self) -> f64 {
        self.wheel_radius_mm - self.roller_radius_mm
    }

    /// The carrier radius at which one pulse ends as the next begins: (R₀ − r)/cos(π/z) (eq. 20).
    /// One or two rollers always leave a dwell.
    pub fn max_carrier_radius_mm(&self) -> Option<f64> {
        (self.rollers > 2).then(|| self.min_carrier_radius_mm() / (PI / f64::from(self.rollers)).cos())
    }

    /// The same drive with the carrier radius that leaves no dwell.
    pub fn without_dwell(&self) -> Option<Self> {
        self.max_carrier_radius_mm().map(|carrier_radius_mm| Self { carrier_radius_mm, ..*self })
    }

    fn check_geometry(&self) -> Result<(), Refusal> {
        let refuse = |field: &str, key: &str, limit_mm: f64| {
            Err(Refusal::new(field, Message::new(key).exact("limit", limit_mm, Length)))
        };
        if self.roller_radius_mm >= self.wheel_radius_mm {
            return refuse("roller_radius_mm", "error.roller_too_large", self.wheel_radius_mm);
        }
        if self.carrier_radius_mm * (1.0 - LEAST_LIFT_SHARE) <= self.min_carrier_radius_mm() {
            return refuse("carrier_radius_mm", "error.rollers_short_of_band", self.min_carrier_radius_mm());
        }
        if let Some(max_mm) = self.max_carrier_radius_mm()
            && self.carrier_radius_mm > max_mm * (1.0 + LIMIT_SLACK)
        {
            return refuse("carrier_radius_mm", "error.band_off_wheel", max_mm);
        }
        let room_mm = self.carrier_radius_mm * (PI / f64::from(self.rollers)).sin();
        if self.rollers > 1 && self.roller_radius_mm > room_mm {
            return refuse("roller_radius_mm", "error.rollers_overlap", room_mm);
        }
        Ok(())
    }
}

impl Calculator for WaveDrive {
    const KIND: &'static str = "wave_drive";
    type Solution = Solution;

    /// U = 2πR₂/(z·ΔS) (eqs. 9, 10); wrap = π − z·α₀ (eq. 15); dwell = 1 − z·α₀/π.
    fn solve(&self) -> Result<Solution, Refusal> {
        self.check_geometry()?;
        let pulse = Pulse::of(self);
        let rollers = f64::from(self.rollers);
        let mean_ratio = TAU * self.driven_radius_mm / (rollers * pulse.step_mm());
        let wrap_rad = (PI - rollers * pulse.half_action_rad).max(0.0);
        Ok(Solution {
            half_action_deg: pulse.half_action_rad.to_degrees(),
            step_mm: pulse.step_mm(),
            mean_ratio,
            mean_speed_rad_s: pulse.input_speed_rad_s / mean_ratio,
            peak_speed_rad_s: pulse.speed_rad_s(pulse.half_action_rad),
            dwell_fraction: wrap_rad / PI,
            wrap_deg: wrap_rad.to_degrees(),
            twin_phase_deg: pulse.twin_phase_rad().to_degrees(),
        })
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let holds = solution.wrap_deg >= NO_WRAP_DEG;
        vec![Check::warn_unless("wheel_wrap", holds, |message| message.amount("wrap", solution.wrap_deg, Angle))]
    }
}
