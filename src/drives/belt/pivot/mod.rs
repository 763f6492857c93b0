//! `lever_pivot`: the pressure and the sliding speed in the bush of a swinging lever.
//!
//! After Kalinovsky, Chuprynin and Popov (2017), whose equation numbers are cited. The lever is taken to swing through
//! its whole range once for each run of the belt.

pub mod bush;
pub mod order;
pub mod pin;

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use self::bush::{BushLoading, Wear};
use self::pin::Pin;
use super::catalog::bushes;
use super::input::bush_material;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::input::{described, force, number, size};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

described! {
    /// The input of `lever_pivot`: a known swing and reaction, the belt that drives the swing, and one bush.
    pub struct LeverPivot {
        /// The chord that a point of the lever swings through, at the radius `arm_mm`.
        swing_mm: f64 = number(0.0, 1e6).section("lever"),
        arm_mm: f64 = size(),
        pulley_diameter_mm: f64 = size().section("belt"),
        pulley_speed_rpm: f64 = number(0.001, 1e5),
        belt_length_mm: f64 = size(),
        bush_diameter_mm: f64 = size().section("bush"),
        bush_length_mm: f64 = size(),
        reaction_n: f64 = force(),
        material: Option<String> = bush_material().optional(),
        /// The distance from where the pin is held to the middle of the bush.
        pin_overhang_mm: Option<f64> = size().optional(),
        pin_yield_mpa: f64 = pin::yield_field(),
    }
}

/// The result of `lever_pivot`.
#[derive(Debug, Serialize)]
pub struct Solution {
    pub amplitude_deg: f64,
    /// How many times a second the belt goes round.
    pub run_frequency_hz: f64,
    #[serde(flatten)]
    pub wear: Wear,
    #[serde(flatten)]
    pub pin: Pin,
    #[serde(skip)]
    pub bush_loading: BushLoading,
}

/// The lever's amplitude, which is half of the angle that it swings through: φ = asin(Δ/(2·R)) (eq. 5), for the chord Δ
/// that a point at the radius R swings through. It holds for Δ up to 2·R.
pub fn amplitude_rad(swing_mm: f64, arm_mm: f64) -> f64 {
    (swing_mm / (2.0 * arm_mm)).min(1.0).asin()
}

/// The peak angular speed of a lever that swings harmonically, once for each run of the belt: ω = 2π·f·φ (eq. 4). The
/// run frequency is f = π·D·n/L, for a pulley of diameter D at n turns a second and a belt of length L.
pub fn angular_speed_rad_s(amplitude_rad: f64, run_frequency_hz: f64) -> f64 {
    amplitude_rad * TAU * run_frequency_hz
}

impl LeverPivot {
    /// The distance from the pin's root to the middle of a bush of bore d and length l. If it is not given, the bush is
    /// taken to stand one bore clear of the root: d + l/2. It is never less than l/2.
    pub fn overhang_mm(&self, [diameter_mm, length_mm]: [f64; 2]) -> f64 {
        self.pin_overhang_mm.unwrap_or(diameter_mm + length_mm / 2.0).max(length_mm / 2.0)
    }

    /// The strength of the pin in a bush of this bore and length, as a cantilever: M = reaction·overhang.
    pub fn pin(&self, size_mm: [f64; 2]) -> Pin {
        Pin::new(self.reaction_n * self.overhang_mm(size_mm), self.reaction_n, size_mm[0], self.pin_yield_mpa)
    }
}

impl Calculator for LeverPivot {
    const KIND: &'static str = "lever_pivot";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        if self.swing_mm > 2.0 * self.arm_mm {
            let message = Message::new("error.swing_beyond_arm").exact("limit", 2.0 * self.arm_mm, Length);
            return Err(Refusal::new("swing_mm", message));
        }
        let rim_mm = PI * self.pulley_diameter_mm;
        if self.belt_length_mm <= rim_mm {
            let message = Message::new("error.belt_shorter_than_rim").amount("limit", rim_mm, Length);
            return Err(Refusal::new("belt_length_mm", message));
        }
        let amplitude_rad = amplitude_rad(self.swing_mm, self.arm_mm);
        let run_frequency_hz = rim_mm * self.pulley_speed_rpm / 60.0 / self.belt_length_mm;
        let bush_loading = BushLoading::new(self.reaction_n, angular_speed_rad_s(amplitude_rad, run_frequency_hz));
        let size_mm = [self.bush_diameter_mm, self.bush_length_mm];
        let (wear, pin) = (bush_loading.wear(size_mm), self.pin(size_mm));
        Ok(Solution { amplitude_deg: amplitude_rad.to_degrees(), run_frequency_hz, wear, pin, bush_loading })
    }

    fn order(&self, _: &Solution) -> Vec<Item> {
        let bush = order::bush(self.material.as_deref(), [self.bush_diameter_mm, self.bush_length_mm]);
        vec![bush, order::pin(self.bush_diameter_mm, self.pin_yield_mpa)]
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let material = self.material.as_deref().and_then(bushes::find);
        let mut checks = material.map_or(Vec::new(), |material| solution.wear.checks(material));
        checks.push(solution.pin.check());
        checks
    }

    fn unchecked(&self, _: &Solution) -> Vec<Unchecked> {
        Unchecked::lacking([
            (self.material.is_none(), "bush_material", "material"),
            (self.pin_overhang_mm.is_none(), "pin_overhang", "pin_overhang_mm"),
        ])
    }
}
