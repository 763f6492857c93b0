//! The natural frequency of the tensioner's lever alone, rocking against the belt's elasticity. It is part of the result,
//! but no verdict rests on it: `motion` has the modes of the whole drive.
//!
//! Small oscillations: f = √(k/J)/2π. The inertia J = Σ m·r² is that of the masses on the lever, as points. The
//! angular stiffness is k = (EA/ℓ)·(dL/dθ)² − (dS/dθ)·(dL/dθ), for the contour's length L, the lever's angle θ and the
//! tension S that the spring holds.
//!
//! The length ℓ of belt that stretches is not known, so the result is a range. ℓ is only the idler's branch if the
//! loaded pulleys hold still, and the whole belt if they give way.

use std::f64::consts::TAU;

use serde::Serialize;

use super::characteristic::Sweep;
use super::load::transmission::Transmission;
use super::mechanism::State;

/// The number of steps in which the belt's stretch is sampled.
pub const STEPS: usize = 16;
/// The step of the finite difference that gives dS/dθ.
pub const NUDGE_RAD: f64 = 1e-6;

/// The range in which the lever's natural frequency lies, from the new belt to the stretched one.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Rocking {
    pub min_frequency_hz: f64,
    pub max_frequency_hz: f64,
}

/// The length of the idler's branch: the spans and arcs from the last loaded pulley before the idler to the first
/// loaded pulley after it.
pub fn branch_mm(state: &State, transmission: &Transmission, idler: usize) -> f64 {
    let contour = &state.pose.contour;
    let count = contour.wheels.len();
    let is_free = |&pulley: &usize| pulley == idler || transmission.pull_n(pulley) == 0.0;
    let free_before_idler = (1..count).map(|step| (idler + count - step) % count).take_while(is_free).count();
    let first = (idler + count - free_before_idler) % count;
    let free = (0..count).map(|step| (first + step) % count).take_while(is_free);
    let arc_and_span_mm = |pulley: usize| {
        contour.wheels[pulley].radius_mm() * contour.wraps_rad[pulley] + contour.spans[pulley].length_mm
    };
    contour.spans[contour.before(first)].length_mm + free.map(arc_and_span_mm).sum::<f64>()
}

impl Rocking {
    /// `stiffness_n` is EA of all the ribs. `None` if the lever has no mass, or if the stiffness k is not positive.
    pub fn new(sweep: &Sweep, transmission: &Transmission, stiffness_n: f64) -> Option<Self> {
        let mechanism = &sweep.mechanism;
        let lever = &mechanism.lever;
        let inertia_kg_m2 = mechanism.inertia_kg_m2();
        let frequency_hz = |state: &State, belt_mm: f64| {
            let nudged = mechanism.state(lever.free_pose(state.pose.angle_rad + NUDGE_RAD * lever.take_up)?);
            let slope_n_per_rad = (nudged.tension_n - state.tension_n) / (NUDGE_RAD * lever.take_up);
            let take_up_mm = state.pose.take_up_mm_per_rad;
            let stiffness_nm = (stiffness_n / belt_mm * take_up_mm - slope_n_per_rad) * take_up_mm / 1e3;
            (stiffness_nm > 0.0 && inertia_kg_m2 > 0.0).then(|| (stiffness_nm / inertia_kg_m2).sqrt() / TAU)
        };
        let frequency_range_hz = |state: &State| {
            [
                frequency_hz(state, state.belt_length_mm),
                frequency_hz(state, branch_mm(state, transmission, lever.idler)),
            ]
        };
        let all_hz: Vec<f64> = sweep.sampled(STEPS).flat_map(frequency_range_hz).collect::<Option<_>>()?;
        Some(Self {
            min_frequency_hz: all_hz.iter().copied().reduce(f64::min)?,
            max_frequency_hz: all_hz.into_iter().reduce(f64::max)?,
        })
    }
}
