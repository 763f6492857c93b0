//! The lever's geometry and forces over its travel, as a table that a step in time can look up.

use super::rig::{self, Rocker};
use crate::drives::belt::lever::Pose;
use crate::drives::belt::mechanism::Mechanism;

const STEP_RAD: f64 = std::f64::consts::TAU / 1440.0;
/// The most steps to either side: 60°.
const REACH: i32 = 240;

#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    /// Of the arriving and the leaving span, from rest.
    pub stretches_m: [f64; 2],
    pub arms_m: [f64; 2],
    /// Of the springs and the weights, and how fast that falls as the lever goes in.
    pub moment_nm: f64,
    pub stiffness_nm: f64,
    /// The index of the table's pose just behind it.
    pub node: usize,
}

pub struct Track {
    first_rad: f64,
    places: Vec<Place>,
    pub poses: Vec<Pose>,
}

impl Track {
    /// It ends where the lever meets an obstacle or its dead centre, or its spring goes slack.
    pub fn new(mechanism: &Mechanism, rocker: &Rocker, driver: usize) -> Self {
        let (lever, rest) = (&mechanism.lever, rocker.state);
        let walk = |way: i32| {
            let pose = move |step: i32| {
                lever.pose(rest.pose.angle_rad + f64::from(way * step) * STEP_RAD * lever.take_up).ok()
            };
            let states = (1..=REACH).map_while(pose).map(|pose| mechanism.state(pose));
            Vec::from_iter(states.take_while(|state| state.link.is_none_or(|link| link.force_n > 0.0)))
        };
        let (back, forth) = (walk(-1), walk(1));
        let behind = back.len();
        let states = Vec::from_iter(back.into_iter().rev().chain([rest.clone()]).chain(forth));
        let mut places = Vec::<Place>::new();
        for (node, state) in states.iter().enumerate() {
            let (arms_m, last) = (rig::arms_m(lever, &state.pose, driver), places.last().copied().unwrap_or_default());
            let stretches_m =
                [0, 1].map(|side| last.stretches_m[side] + STEP_RAD * last.arms_m[side].midpoint(arms_m[side]));
            let moment_nm = lever.take_up * state.moments.sum_nmm() / 1e3;
            places.push(Place { stretches_m, arms_m, moment_nm, stiffness_nm: 0.0, node });
        }
        let rest_m = places[behind].stretches_m;
        for place in &mut places {
            place.stretches_m = [0, 1].map(|side| place.stretches_m[side] - rest_m[side]);
        }
        Self {
            first_rad: -STEP_RAD * behind as f64,
            places,
            poses: states.into_iter().map(|state| state.pose).collect(),
        }
    }

    /// `None` beyond the travel. The arms are linear between the table's places, and the stretches are their integrals.
    #[inline]
    pub fn at(&self, angle_rad: f64) -> Option<Place> {
        let steps = (angle_rad - self.first_rad) * STEP_RAD.recip();
        // Through an i32, which converts far faster than a usize.
        let whole = (steps >= 0.0).then_some(steps as i32)?;
        let (node, share) = (whole as usize, steps - f64::from(whole));
        let [from, to] = self.places.get(node..)?.first_chunk()?;
        let arms_m = [0, 1].map(|side| from.arms_m[side] + share * (to.arms_m[side] - from.arms_m[side]));
        let grown_m = |side: usize| 0.5 * share * STEP_RAD * (from.arms_m[side] + arms_m[side]);
        Some(Place {
            stretches_m: [0, 1].map(|side| from.stretches_m[side] + grown_m(side)),
            arms_m,
            moment_nm: from.moment_nm + share * (to.moment_nm - from.moment_nm),
            stiffness_nm: (from.moment_nm - to.moment_nm) * STEP_RAD.recip(),
            node,
        })
    }
}
