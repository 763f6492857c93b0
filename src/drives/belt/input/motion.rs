//! The input that describes what shakes a drive, and the load that is played through it.

use serde::{Deserialize, Serialize};

use crate::calculator::input::{choice, curve, described, number, reference};

/// The most points of a history.
const MOST_POINTS: usize = 200_000;

described! {
    /// A record of one driven pulley's torque. It takes the place of that pulley's working torque.
    pub struct History {
        pulley: String = reference("pulleys"),
        /// The time never falls, and the torque is linear between the points.
        points: Vec<[f64; 2]> = curve(MOST_POINTS),
    }
}

described! {
    /// A built-in load. Its blank figures are typical values.
    pub struct Event {
        kind: EventKind = choice(&["start", "blockage", "reversal"]),
        pulley: String = reference("pulleys"),
        /// The size of the torque, over the working one. If blank, 2 for a blockage, and else 1.
        torque_factor: Option<f64> = number(0.0, 100.0).optional(),
        /// The time that the driver takes to reach its speed, or the torque to change. If blank, 2 s for a start, 0.05 s
        /// for a blockage and 0.1 s for a reversal.
        rise_s: Option<f64> = number(0.001, 30.0).optional(),
        /// How long a blockage or a reversal lasts. If blank, 0.3 s.
        hold_s: Option<f64> = number(0.001, 30.0).optional(),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum EventKind {
    Start,
    Blockage,
    Reversal,
}

described! {
    /// A cardan shaft on one pulley's shaft.
    pub struct CardanShaft {
        pulley: String = reference("pulleys"),
        /// The bend of one joint that would run as unevenly: about √|γ₁² − γ₂²| for two.
        angle_deg: f64 = number(0.0, 45.0),
    }
}
