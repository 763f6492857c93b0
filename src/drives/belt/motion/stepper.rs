//! Carries the drive forward in time, by the second-order backward differentiation formula.
//!
//! The formula is implicit, and damps what is too fast for its step. So the step need not suit the smallest inertia,
//! and slack, friction and the stop are each settled within it.

use super::chain::{self, Link};
use super::rig::Rig;
use super::track::{Place, Track};

pub const STEP_S: f64 = 1e-4;
/// A step so long that no inertia or damper counts in it, and how many such steps bring the drive to its balance.
const SETTLING: (f64, usize) = (1e4, 40);
/// How often one step is solved again as its spans go slack or taut.
const MOST_PASSES: usize = 6;

/// One freedom: where it is and how fast it moves, now and a step before.
#[derive(Clone, Copy, Debug, Default)]
pub struct Freedom {
    pub at: [f64; 2],
    pub speed: [f64; 2],
}

impl Freedom {
    fn resting(at: f64) -> Self {
        Self { at: [at; 2], speed: [0.0; 2] }
    }

    /// The place and the speed to which the next step adds γ times the new speed and the new acceleration.
    fn carried(self) -> [f64; 2] {
        [self.at, self.speed].map(|[now, before]| now + (now - before) * (1.0 / 3.0))
    }

    fn advance(&mut self, gamma_s: f64, speed: f64) {
        *self = Self { at: [self.carried()[0] + gamma_s * speed, self.at[0]], speed: [speed, self.speed[0]] };
    }
}

pub struct Stepper<'a> {
    rig: &'a Rig<'a>,
    track: Option<&'a Track>,
    /// The angle at which the lever meets its stop; zero or less.
    stop_rad: Option<f64>,
    links: Vec<Link<f64>>,
    /// Each span's force if no freedom moved in this step, whether or not that is a push.
    presets_n: Vec<f64>,
    pub rims: Vec<Freedom>,
    pub lever: Freedom,
    pub place: Place,
    /// Less the centrifugal tension. It is zero in a slack span.
    pub tensions_n: Vec<f64>,
    pub is_on_stop: bool,
}

impl<'a> Stepper<'a> {
    /// At rest, without a load.
    pub fn new(rig: &'a Rig, track: Option<&'a Track>, stop_rad: Option<f64>) -> Self {
        let count = rig.masses_kg.len();
        Self {
            rig,
            track,
            stop_rad,
            links: vec![Link::default(); count],
            presets_n: vec![0.0; count],
            rims: vec![Freedom::default(); count],
            lever: Freedom::default(),
            place: track.and_then(|track| track.at(0.0)).unwrap_or_default(),
            tensions_n: vec![rig.base_n.max(0.0); count],
            is_on_stop: false,
        }
    }

    /// Brings it to its balance under a steady load. `None` if it has none within the lever's travel.
    pub fn settled(mut self, forces_n: &[f64]) -> Option<Self> {
        for round in 1..=SETTLING.1 {
            // The load comes on by degrees, so that the lever is not thrown past its place.
            let share = (2.0 * round as f64 / SETTLING.1 as f64).min(1.0);
            self.solve(SETTLING.0, &Vec::from_iter(forces_n.iter().map(|force_n| share * force_n)), 0.0)?;
            self.rims.iter_mut().chain([&mut self.lever]).for_each(|one| *one = Freedom::resting(one.at[0]));
        }
        self.tensions_n.iter().any(|&tension_n| tension_n > 0.0).then_some(self)
    }

    /// One step, to where the rims are held back by `forces_n`. `None` if the lever leaves its travel.
    #[inline]
    pub fn step(&mut self, forces_n: &[f64]) -> Option<()> {
        self.solve(STEP_S * 2.0 / 3.0, forces_n, self.rig.lever.as_ref().map_or(0.0, |lever| lever.friction_nm))
    }

    /// The lever's new speed, and whether the stop holds it, given the belt's moment from `chain::balance`.
    fn lever_speed(&self, gamma_s: f64, [held_nm, per_speed]: [f64; 2], friction_nm: f64) -> (f64, bool) {
        let Some(lever) = &self.rig.lever else { return (0.0, false) };
        let ([angle_rad, speed], weight) = (self.lever.carried(), lever.inertia_kg_m2 / gamma_s);
        let spring = gamma_s * self.place.stiffness_nm.max(0.0);
        let push_nm = weight * speed + self.place.moment_nm + spring * self.lever.speed[0] - held_nm;
        // The reciprocal does not wait for the push, as a quotient would.
        let give = (weight + lever.damping_nms + spring + per_speed).recip();
        let free = (push_nm - push_nm.clamp(-friction_nm, friction_nm)) * give;
        match self.stop_rad {
            Some(stop_rad) if angle_rad + gamma_s * free < stop_rad => ((stop_rad - angle_rad) / gamma_s, true),
            _ => (free, false),
        }
    }

    /// Finds the new speeds, with the geometry taken as linear about where the lever is heading.
    #[inline(always)]
    fn solve(&mut self, gamma_s: f64, forces_n: &[f64], friction_nm: f64) -> Option<()> {
        let (rig, ahead_rad, per_gamma) = (self.rig, gamma_s * self.lever.speed[0], gamma_s.recip());
        let mut next_m = 0.0;
        for (index, link) in self.links.iter_mut().enumerate().rev() {
            let [at_m, speed] = self.rims[index].carried();
            link.weight = rig.masses_kg[index] * per_gamma;
            link.push = link.weight * speed - forces_n[index];
            self.presets_n[index] = rig.base_n + rig.rates_n_per_m[index] * (next_m - at_m);
            next_m = at_m;
        }
        if let Some((lever, track)) = rig.lever.as_ref().zip(self.track) {
            self.place = track.at(self.lever.carried()[0] + ahead_rad)?;
            for (side, span) in lever.spans.into_iter().enumerate() {
                let arm_m = self.place.arms_m[side];
                self.links[span].arm = arm_m;
                self.presets_n[span] += rig.rates_n_per_m[span] * (self.place.stretches_m[side] - arm_m * ahead_rad);
            }
        }
        let rate = |span: usize| rig.rates_n_per_m[span] * (gamma_s + rig.damping_s);
        let mut turning = 0.0;
        for _ in 0..MOST_PASSES {
            for (span, link) in self.links.iter_mut().enumerate() {
                (link.rate, link.preset) =
                    if self.tensions_n[span] > 0.0 { (rate(span), self.presets_n[span]) } else { (0.0, 0.0) };
            }
            let moment = chain::balance(&mut self.links);
            (turning, self.is_on_stop) = self.lever_speed(gamma_s, moment, friction_nm);
            let (mut next, mut is_settled) = (0.0, true);
            for (span, link) in self.links.iter().enumerate().rev() {
                let speed = link.moved(turning);
                let tension_n = self.presets_n[span] + rate(span) * (next - speed + link.arm * turning);
                is_settled &= (tension_n > 0.0) == (self.tensions_n[span] > 0.0);
                (self.tensions_n[span], next) = (tension_n.max(0.0), speed);
            }
            if is_settled {
                break;
            }
        }
        self.rims.iter_mut().zip(&self.links).for_each(|(rim, link)| rim.advance(gamma_s, link.moved(turning)));
        self.lever.advance(gamma_s, turning);
        if self.is_on_stop {
            // The lever does not rebound.
            self.lever = Freedom::resting(self.lever.at[0]);
        }
        Some(())
    }
}
