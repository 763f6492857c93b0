//! What the lever does to its two bushes: how far it swings under a changing load, and how hard it presses.

use kurbo::Vec2;
use serde::Serialize;

use super::input::{BeltDrive, Bushes};
use super::load::duty;
use super::load::sprung::Sprung;
use super::mechanism::{Mechanism, State};
use crate::message::Message;
use crate::pivot::bush::{Duty, Wear};
use crate::pivot::{amplitude_rad, angular_speed_rad_s};
use crate::refusal::Refusal;
use crate::units::Quantity::Length;

const STEPS: usize = 8;

/// The worst of each over the belt's stretch.
#[derive(Clone, Debug, Serialize)]
pub struct Bearing {
    pub swing_mm: f64,
    pub amplitude_deg: f64,
    pub reactions_n: [f64; 2],
    #[serde(flatten)]
    pub wear: Wear,
    #[serde(skip)]
    pub duty: Duty,
    /// Where the more loaded bush is loaded most.
    #[serde(skip)]
    pub hardest: Forces,
    /// The first stretch at which the load takes the lever beyond its travel.
    #[serde(skip)]
    pub beyond_travel_pct: Option<f64>,
}

/// On the lever, in the plane of the drive.
#[derive(Clone, Copy, Debug, Default)]
pub struct Forces {
    /// With the idler's weight.
    pub belt_n: Vec2,
    pub spring_n: Vec2,
    pub bushes_n: [Vec2; 2],
}

impl Forces {
    /// The bushes share each force by the lever rule, so one can carry more than the resultant.
    pub fn at(mechanism: &Mechanism, state: &State, bushes: &Bushes) -> Self {
        let belt_n = state.pose.contour.load_n(mechanism.lever.idler, [state.tension_n; 2])
            - Vec2::new(0.0, mechanism.idler_weight_n());
        let spring_n = mechanism.spring_load_n(state.spring_point, state.spring_force_n);
        let second_n = -(belt_n * bushes.belt_plane_mm + spring_n * bushes.spring_plane_mm) / bushes.spacing_mm;
        Self { belt_n, spring_n, bushes_n: [-(belt_n + spring_n + second_n), second_n] }
    }

    pub fn reactions_n(&self) -> [f64; 2] {
        self.bushes_n.map(Vec2::hypot)
    }

    fn greater_n(&self) -> f64 {
        self.reactions_n()[0].max(self.reactions_n()[1])
    }
}

/// The change of tension that it takes to move the lever: μ·ΣR·d/2 over dL/dθ.
pub fn friction_n(mechanism: &Mechanism, state: &State, bushes: &Bushes) -> f64 {
    let reactions_n: f64 = Forces::at(mechanism, state, bushes).reactions_n().iter().sum();
    bushes.friction * reactions_n * bushes.diameter_mm / 2.0 / state.pose.take_up_mm_per_rad.abs()
}

pub fn check_sizes(bushes: &Bushes) -> Result<(), Refusal> {
    if bushes.spacing_mm >= bushes.length_mm {
        return Ok(());
    }
    let message = Message::new("error.bushes_overlap").exact("limit", bushes.length_mm, Length);
    Err(Refusal::new("tensioner.bushes.spacing_mm", message))
}

impl Bearing {
    /// The lever swings between the least and the greatest torque; if those are not given, from no load to the load.
    pub fn new(drive: &BeltDrive, sprung: Sprung, bushes: &Bushes, run_frequency_hz: f64) -> Result<Self, Refusal> {
        let stiffness_n = drive.belt.whole(drive.belt.stiffness_n).ok_or_else(|| duty::needs("stiffness_n"))?;
        let Sprung { duty: load, sweep, .. } = sprung;
        let mechanism = &sweep.mechanism;
        let extremes =
            load.extreme_pulls_n.clone().unwrap_or_else(|| [vec![0.0; load.pulls_n.len()], load.pulls_n.clone()]);
        let (mut swing_mm, mut duty, mut beyond_travel_pct) = (0.0_f64, Duty::default(), None);
        let mut met = Vec::new();
        for state in sweep.sampled(STEPS) {
            let [Some(least), Some(most)] =
                extremes.each_ref().map(|pulls_n| sprung.loaded_pose(state, pulls_n, stiffness_n))
            else {
                beyond_travel_pct.get_or_insert(state.stretch_pct);
                continue;
            };
            let ends = [least, most].map(|pose| mechanism.state(pose));
            if ends.iter().any(|end| end.tension_n <= 0.0 || end.spring_force_n <= 0.0) {
                beyond_travel_pct.get_or_insert(state.stretch_pct);
                continue;
            }
            let [from, to] = ends.each_ref().map(|end| end.pose.contour.wheels[mechanism.lever.idler].centre);
            let speed_rad_s =
                angular_speed_rad_s(amplitude_rad(from.distance(to), mechanism.lever.length_mm), run_frequency_hz);
            swing_mm = swing_mm.max(from.distance(to));
            for forces in ends.each_ref().map(|end| Forces::at(mechanism, end, bushes)) {
                duty = duty.worst(Duty::new(forces.greater_n(), speed_rad_s));
                met.push(forces);
            }
        }
        let hardest = met.iter().copied().max_by(|a, b| a.greater_n().total_cmp(&b.greater_n()));
        let field = if load.extreme_pulls_n.is_some() { "load.torque_range" } else { "load.outputs" };
        Ok(Self {
            swing_mm,
            amplitude_deg: amplitude_rad(swing_mm, mechanism.lever.length_mm).to_degrees(),
            reactions_n: [0, 1].map(|bush| met.iter().map(|forces| forces.reactions_n()[bush]).fold(0.0, f64::max)),
            wear: duty.wear([bushes.diameter_mm, bushes.length_mm]),
            duty,
            hardest: hardest.ok_or_else(|| Refusal::new(field, "error.load_beyond_travel"))?,
            beyond_travel_pct,
        })
    }
}
