//! `lever_pivot`: the pressure and the sliding speed in the bush of a swinging lever.
//!
//! After Kalinovsky, Chuprynin and Popov (2017), whose equation numbers are cited. The lever is taken to swing through
//! its whole range once for each run of the belt.

pub mod bush;

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use self::bush::{Duty, Wear};
use crate::belt::input::bush_material;
use crate::calculator::Calculator;
use crate::catalog::bushes;
use crate::check::Check;
use crate::input::{force, number, record, size};
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::Length;

record! {
    pub struct LeverPivot {
        swing_mm: f64 = number(0.0, 1e6).section("lever"),
        arm_mm: f64 = size(),
        pulley_diameter_mm: f64 = size().section("belt"),
        pulley_speed_rpm: f64 = number(0.001, 1e5),
        belt_length_mm: f64 = size(),
        bush_diameter_mm: f64 = size().section("bush"),
        bush_length_mm: f64 = size(),
        reaction_n: f64 = force(),
        material: Option<String> = bush_material().optional(),
    }
}

#[derive(Debug, Serialize)]
pub struct Solution {
    pub amplitude_deg: f64,
    pub run_frequency_hz: f64,
    #[serde(flatten)]
    pub wear: Wear,
    #[serde(skip)]
    pub duty: Duty,
}

/// φ = asin(Δ/2R) (eq. 5), for the chord Δ that a point at the radius R swings through.
pub fn amplitude_rad(swing_mm: f64, arm_mm: f64) -> f64 {
    (swing_mm / (2.0 * arm_mm)).min(1.0).asin()
}

/// ω = φ·2π·f (eq. 4), where f = π·D·n/L.
pub fn angular_speed_rad_s(amplitude_rad: f64, run_frequency_hz: f64) -> f64 {
    amplitude_rad * TAU * run_frequency_hz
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
        let duty = Duty::new(self.reaction_n, angular_speed_rad_s(amplitude_rad, run_frequency_hz));
        let wear = duty.wear([self.bush_diameter_mm, self.bush_length_mm]);
        Ok(Solution { amplitude_deg: amplitude_rad.to_degrees(), run_frequency_hz, wear, duty })
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        self.material.as_deref().and_then(bushes::find).map_or(Vec::new(), |material| solution.wear.checks(material))
    }
}
