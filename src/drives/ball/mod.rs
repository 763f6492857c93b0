//! `ball_reducer`: angular-contact bearings, clamped axially, as the planetary stages of a friction reducer.
//!
//! The inner ring is the sun, the balls are the planets, and the cage is the carrier and the output. The method is that
//! of Gutyrya and Morgun, called "the paper" in this folder; "eq." cites its equation numbers.
//!
//! A bearing has z balls of diameter D on a pitch circle of diameter d₀, at the contact angle α. Q is the axial clamp
//! force, N the normal load on one ball, T the output torque and ξ the slip.

pub mod bearing;
pub mod catalog;
mod checks;
pub mod clamped;
pub mod found;
pub mod friction;
mod hertz;
pub mod input;
mod order;
pub mod search;
mod sheet;
pub mod solution;
pub mod stage;
mod thermal;
pub mod train;

use self::bearing::Bearing;
use self::clamped::clamped;
pub use self::input::BallReducer;
use self::solution::{Differential, Solution};
use self::stage::Worst;
use self::train::Train;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;

impl BallReducer {
    /// The layout that the input describes. It is refused if it has both a first and a closing bearing.
    fn train(&self) -> Result<Train, Refusal> {
        let output = clamped(&self.bearing, &self.constants, "bearing")?;
        match (&self.first_bearing, &self.closing_bearing) {
            (None, None) => Ok(Train::Single(output)),
            (Some(first), None) => Ok(Train::Series([clamped(first, &self.constants, "first_bearing")?, output])),
            (None, Some(closing)) => {
                Ok(Train::Differential([clamped(closing, &self.constants, "closing_bearing")?, output]))
            }
            _ => Err(Refusal::one_of(["closing_bearing", "first_bearing"], Self::KIND)),
        }
    }

    /// The figures that a closed differential is compared with. `None` for any other layout.
    fn differential(&self, train: &Train, clamps_n: &[f64]) -> Option<Differential> {
        let &Train::Differential(both) = train else { return None };
        let (torque_nm, series) = (self.output_torque_nm, Train::Series(both));
        let loaded = both.map(|bearing| Bearing { angle_rad: bearing.loaded_angle_rad(clamps_n[0]), ..bearing });
        Some(Differential {
            series_efficiency: series.flow(self, torque_nm, &series.clamps_n(self, torque_nm), self.slip)?.efficiency,
            efficiency_at_ideal_ratio: train.flow(self, torque_nm, clamps_n, 0.0)?.efficiency,
            ratio_at_loaded_angles: Train::Differential(loaded).ratio(0.0),
        })
    }
}

impl Calculator for BallReducer {
    const KIND: &'static str = "ball_reducer";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        let (train, torque_nm) = (self.train()?, self.output_torque_nm);
        let ideal_ratio = train.ratio(0.0).ok_or_else(|| Refusal::new("closing_bearing", "error.equal_bearings"))?;
        let clamps_n = train.clamps_n(self, torque_nm);
        let stages = train.stages(self, &clamps_n);
        let last = stages.len() - 1;
        let (max_output_torque_nm, limited_by) = train.greatest_torque_nm(self);
        let ramp_radius_mm = self.ramp_radius_mm.unwrap_or(train.bearings()[last].pitch_diameter_mm / 2.0);
        let flow = train.flow(self, torque_nm, &clamps_n, self.slip);
        Ok(Solution {
            ideal_ratio,
            friction: flow.as_ref().map(|flow| train.friction(self, &clamps_n, flow)),
            flow,
            clamp_force_n: clamps_n[last],
            ball_load_n: stages[last].ball_load_n,
            inner_contact_stress_mpa: stages[last].inner_contact.stress_mpa,
            worst: Worst::of(&stages),
            hot: train.raised_clamps_n(self, &clamps_n).map(|hot_n| Worst::of(&train.stages(self, &hot_n))),
            least_grip_margin: train.least_grip_margin(self, &clamps_n),
            max_input_speed_rpm: train.greatest_speed_rpm(self.constants.speed_limit_mm_per_min),
            max_output_torque_nm,
            limited_by,
            // A ball ramp of radius r turns the torque into the clamp force: tan λ = T/(r·Q), without friction.
            ramp_angle_deg: (torque_nm * 1e3).atan2(ramp_radius_mm * clamps_n[last]).to_degrees(),
            stages,
            differential: self.differential(&train, &clamps_n),
            thermal: self.thermal.as_ref().map(|thermal| thermal.solve(train.under_clamp(last), clamps_n[last])),
            search: self.search.as_ref().map(|demands| search::run(self, demands)).transpose()?,
            train,
        })
    }

    fn order(&self, _: &Solution) -> Vec<Item> {
        order::bearings(self)
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(self, solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        checks::unchecked(self, solution)
    }
}
