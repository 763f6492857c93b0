//! The drive's small vibrations: its frequencies, how hard it shakes, and what would change that.

use serde::Serialize;

use super::inertia;
use super::modes::{self, Mode};
use super::rig::{Basis, Rig};
use super::shaking::{self, Shake, Source};
use super::sizing::dampers_nms;
use crate::calculator::refusal::Refusal;
use crate::drives::belt::rocking::Rocking;

/// The steps of the belt's stretch at which the shaking is judged.
pub const STEPS: usize = 2;
/// A working part is tried at up to this many times its pulley's inertia, in this many steps.
const HEAVIEST: (f64, u32) = (200.0, 32);

#[derive(Clone, Debug, Serialize)]
pub struct Vibration {
    /// With the new belt, the lowest first.
    pub modes_hz: Vec<f64>,
    /// The same with the stretched belt. Empty without a tensioner.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stretched_modes_hz: Vec<f64>,
    /// The sideways frequency of each span, running under the working load with the new belt.
    pub span_frequencies_hz: Vec<f64>,
    /// The worst response: the amplitudes of a span's tension and of the lever's pulley, and their frequency.
    pub tension_swing_pct: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub idler_swing_mm: Option<f64>,
    pub shaking_frequency_hz: f64,
    /// The least of the usual dampers that calms a drive that shakes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calming_damping_nms: Option<f64>,
    #[serde(flatten)]
    pub rocking: Option<Rocking>,
    #[serde(skip)]
    pub modes: Vec<Mode>,
    #[serde(skip)]
    pub sources: Vec<Source>,
    #[serde(skip)]
    pub worst: Shake,
}

/// The inertias of a driven pulley, with its working part, at which the verdict would be the other one.
pub struct Turning {
    pub pulley: usize,
    pub range_kg_m2: [f64; 2],
}

/// The sideways frequencies at `speed_share` times the working speed, under the working torques.
pub fn span_frequencies_hz(basis: Basis, speed_share: f64) -> Vec<f64> {
    let (load, belt) = (basis.load, &basis.drive.belt);
    let running = load.new_belt.as_ref().unwrap_or(&load.fixed_centres.running);
    // A lever takes up the belt as the centrifugal tension grows, and fixed centres keep their whole tension.
    let gain_n = basis.tensioner.map_or(0.0, |_| load.centrifugal_n * (speed_share * speed_share - 1.0));
    let (mass_kg_per_m, speed_m_s) = (belt.whole(belt.mass_kg_per_m).unwrap_or(1.0), load.belt_speed_m_s * speed_share);
    let spans = running.span_tensions_n.iter().zip(&basis.contour.spans);
    spans
        .map(|(tension_n, span)| modes::span_hz(tension_n + gain_n, mass_kg_per_m, speed_m_s, span.length_mm))
        .collect()
}

impl Vibration {
    /// `None` if the lever has no stable place.
    pub fn new(basis: Basis, rocking: Option<Rocking>) -> Result<Option<Self>, Refusal> {
        let (rigs, sources) = (basis.rigs(STEPS), shaking::sources(basis)?);
        let found = (modes::all(&rigs[0]), modes::all(&rigs[rigs.len() - 1]), shaking::worst(&rigs, &sources));
        let (Some(modes), Some(stretched), Some(worst)) = found else { return Ok(None) };
        let calms = |&damping_nms: &f64| {
            let damped = Vec::from_iter(rigs.iter().map(|rig| rig.with_damper(damping_nms)));
            shaking::worst(&damped, &sources).is_some_and(|shake| shake.is_calm())
        };
        let frequencies_hz = |modes: &[Mode]| Vec::from_iter(modes.iter().map(|mode| mode.frequency_hz));
        Ok(Some(Self {
            modes_hz: frequencies_hz(&modes),
            stretched_modes_hz: basis.tensioner.map_or(Vec::new(), |_| frequencies_hz(&stretched)),
            span_frequencies_hz: span_frequencies_hz(basis, 1.0),
            tension_swing_pct: worst.tension_pct,
            idler_swing_mm: basis.tensioner.map(|_| worst.idler_mm),
            shaking_frequency_hz: worst.source.frequency_hz,
            calming_damping_nms: (!worst.is_calm()).then(|| dampers_nms(&rigs[0]).into_iter().find(calms)).flatten(),
            rocking,
            modes,
            sources,
            worst,
        }))
    }

    /// For a calm drive: the least of a few factors on the belt's stiffness at which it would shake.
    pub fn shaking_stiffness(&self, basis: Basis) -> Option<f64> {
        let rigs = basis.rigs(STEPS);
        [1.25, 1.5, 2.0].into_iter().filter(|_| self.worst.is_calm()).find(|&factor| {
            let stiffer = Vec::from_iter(rigs.iter().map(|rig| rig.with_belt([factor, 1.0])));
            shaking::worst(&stiffer, &self.sources).is_some_and(|shake| !shake.is_calm())
        })
    }

    /// The first driven pulley of blank inertia whose working part could change the verdict, with the lowest range of
    /// inertias that does.
    pub fn turning(&self, basis: Basis) -> Option<Turning> {
        let (transmission, rigs) = (&basis.load.transmission, basis.rigs(STEPS));
        let is_blank =
            |&pulley: &usize| pulley != transmission.driver && basis.drive.pulleys[pulley].inertia_kg_m2.is_none();
        transmission.loaded().filter(is_blank).find_map(|pulley| {
            let mut tried: Vec<Rig> = rigs.clone();
            let mut turns = |factor: &f64| {
                let place = rigs[0].place(pulley);
                tried.iter_mut().for_each(|rig| rig.masses_kg[place] = rigs[0].masses_kg[place] * factor);
                shaking::worst(&tried, &self.sources).is_some_and(|shake| shake.is_calm() != self.worst.is_calm())
            };
            let mut factors = (1..=HEAVIEST.1).map(|step| HEAVIEST.0.powf(f64::from(step) / f64::from(HEAVIEST.1)));
            let least = factors.find(&mut turns)?;
            let most = factors.take_while(turns).last().unwrap_or(least);
            // Half a step either way, since the edge lies between two that were tried.
            let (half_step, own_kg_m2) =
                (HEAVIEST.0.powf(0.5 / f64::from(HEAVIEST.1)), inertia::estimated_kg_m2(basis.drive, pulley));
            Some(Turning {
                pulley,
                range_kg_m2: [least / half_step, most * half_step].map(|factor| factor * own_kg_m2),
            })
        })
    }
}
