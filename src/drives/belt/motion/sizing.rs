//! Tries dampers, stops and other belts' figures on the worst few seconds of a load.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::modes;
use super::play::{Player, Response};
use super::rig::Rig;
use crate::drives::belt::input::OneWayStop;

/// How long before and after the least grip the load is played again.
const WINDOW_S: [f64; 2] = [3.0, 1.5];
const PREFERRED: [f64; 3] = [100.0, 200.0, 500.0];
const CLEARANCES_MM: [f64; 7] = [0.0, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0];
/// A margin this near to the best is as good.
const NEAR_SHARE: f64 = 0.95;
/// The belt's stiffness and its damping are multiplied by these, to show how far an answer depends on them.
pub const BELT_VARIANTS: [[f64; 2]; 4] = [[1.0, 1.0], [2.0, 1.0], [1.0, 0.5], [1.0, 2.0]];

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Trial {
    /// The damping or the clearance; `None` for no damper or no stop.
    pub size: Option<f64>,
    pub response: Response,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Trials {
    pub window_s: [f64; 2],
    /// The lightest first.
    pub dampers: Vec<Trial>,
    /// The widest first.
    pub stops: Vec<Trial>,
    /// In the order of `BELT_VARIANTS`.
    pub belts: Vec<Response>,
}

/// Round sizes on either side of the damper that matches the belt's stiffness at the lowest frequency: k·(dL/dθ)²/ω.
pub fn dampers_nms(rig: &Rig) -> Vec<f64> {
    let Some((lever, modes)) = rig.lever.as_ref().zip(modes::all(rig)) else { return Vec::new() };
    let compliance: f64 = rig.rates_n_per_m.iter().map(|rate| rate.recip()).sum();
    let matched_nms = (lever.arms_m[0] + lever.arms_m[1]).powi(2) / compliance / (TAU * modes[0].frequency_hz);
    let series_nms = (-2..=7).flat_map(|power| PREFERRED.map(|size| (size * 10_f64.powi(power + 1)).round() / 1e3));
    series_nms.filter(|&damping_nms| damping_nms > matched_nms / 12.0).take(6).collect()
}

/// The first that grips about as well as the best, or at least with `enough` of a margin.
pub fn advised(trials: &[Trial], enough: f64) -> Option<usize> {
    let best = trials.iter().map(|trial| trial.response.soundness()).reduce(f64::max).filter(|&best| best > 0.0)?;
    let wanted = if best >= 1.0 { (NEAR_SHARE * best).min(enough).max(1.0) } else { NEAR_SHARE * best };
    trials.iter().position(|trial| trial.response.soundness() >= wanted)
}

impl Trials {
    /// `whole` is what the player gave for the whole load.
    pub fn new(player: &Player, whole: &Response) -> Self {
        let ([start_s, end_s], worst_s) = (player.span_s(), whole.beyond_travel_s.unwrap_or(whole.least_grip_s));
        let is_short = end_s - start_s <= 2.0 * (WINDOW_S[0] + WINDOW_S[1]);
        let window_s = if is_short {
            [start_s, end_s]
        } else {
            [(worst_s - WINDOW_S[0]).max(start_s), (worst_s + WINDOW_S[1]).min(end_s)]
        };
        let play = |rig: &Rig, stop: Option<&OneWayStop>| player.play(rig, stop, window_s, &mut |_| {}).0;
        let damper = |size: Option<f64>| Trial {
            size,
            response: play(&player.rig.with_damper(size.unwrap_or(0.0)), player.stop()),
        };
        let stop = |size: Option<f64>| {
            let follows = player.stop().is_none_or(|stop| stop.follows);
            let stop = size.map(|clearance_mm| OneWayStop { clearance_mm, follows, radius_mm: None });
            Trial { size, response: play(&player.rig, stop.as_ref()) }
        };
        let mut trials = Self {
            window_s,
            dampers: Vec::new(),
            stops: Vec::new(),
            belts: BELT_VARIANTS.map(|factors| play(&player.rig.with_belt(factors), player.stop())).into(),
        };
        if player.rig.lever.is_some() {
            trials.dampers.extend([None].into_iter().chain(dampers_nms(&player.rig).into_iter().map(Some)).map(damper));
            trials.stops.push(stop(None));
            // A stop that the lever never reaches does nothing.
            let back_mm = trials.stops[0].response.lever.map_or(0.0, |lever| lever.back_mm);
            trials.stops.extend(CLEARANCES_MM.into_iter().rev().filter(|&mm| mm < back_mm).map(Some).map(stop));
        }
        trials
    }
}
