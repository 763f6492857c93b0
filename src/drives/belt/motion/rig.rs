//! The drive as masses and springs, at one stretch of its belt.

use super::inertia;
use crate::drives::belt::characteristic::Sweep;
use crate::drives::belt::input::{BeltDrive, Load, Tensioner};
use crate::drives::belt::lever::{Lever, Pose};
use crate::drives::belt::load::Loading;
use crate::drives::belt::load::sprung::Sprung;
use crate::drives::belt::mechanism::State;
use crate::drives::belt::pivot_loads;
use crate::drives::belt::rocking::NUDGE_RAD;
use crate::mechanics::contour::Contour;

/// The motion of a drive with more pulleys is not worked out.
pub const MOST_PULLEYS: usize = 32;
/// A typical value: no source gives a V-belt's damping.
pub const TYPICAL_DAMPING_S: f64 = 0.001;
/// A lever has at least this inertia, so that it has a frequency.
const LEAST_INERTIA_KG_M2: f64 = 1e-7;

/// The solved drive that the motion starts from.
#[derive(Clone, Copy)]
pub struct Basis<'a> {
    pub drive: &'a BeltDrive,
    pub input: &'a Load,
    pub load: &'a Loading,
    /// With the new belt.
    pub contour: &'a Contour,
    pub tensioner: Option<(&'a Tensioner, &'a Sweep)>,
    /// The belt's EA in motion, of all the ribs.
    pub stiffness_n: f64,
}

/// Its lists go along the belt from the driver. An entry is for a pulley, or for the span that leaves it.
#[derive(Clone, Debug)]
pub struct Rig<'a> {
    pub driver: usize,
    pub contour: &'a Contour,
    /// J/r² of each pulley.
    pub masses_kg: Vec<f64>,
    pub rates_n_per_m: Vec<f64>,
    pub damping_s: f64,
    /// The tension of every span without a load, less the centrifugal.
    pub base_n: f64,
    pub lever: Option<Rocker<'a>>,
}

/// The lever, about its place at rest.
#[derive(Clone, Debug)]
pub struct Rocker<'a> {
    pub state: &'a State,
    pub length_m: f64,
    pub inertia_kg_m2: f64,
    pub damping_nms: f64,
    /// Of its bushes, under their load at rest.
    pub friction_nm: f64,
    /// What its springs, its weights and the change of the belt's arms add to the belt's own stiffness.
    pub stiffness_nm: f64,
    /// The spans that arrive at its pulley and leave it, and how fast each is stretched as it turns.
    pub spans: [usize; 2],
    pub arms_m: [f64; 2],
    /// Whether the working load holds it on its stop, so that it takes no part in small vibrations.
    pub is_on_stop: bool,
}

/// ∂e/∂θ of the two spans at the lever's pulley. An idler's rim turns by itself, and a motor's turns with the lever.
pub fn arms_m(lever: &Lever, pose: &Pose, driver: usize) -> [f64; 2] {
    let rim_mm = if lever.idler == driver { 0.0 } else { pose.contour.wheels[lever.idler].signed_radius_mm };
    let [arriving_mm, leaving_mm] = lever.span_arms_mm(&pose.contour);
    [arriving_mm - rim_mm, leaving_mm + rim_mm].map(|arm_mm| lever.take_up * arm_mm / 1e3)
}

impl Rocker<'_> {
    pub fn arm_m(&self, span: usize) -> f64 {
        self.spans.iter().position(|&own| own == span).map_or(0.0, |side| self.arms_m[side])
    }
}

impl<'a> Rig<'a> {
    /// Where a pulley, or the span that leaves it, stands in the lists.
    pub fn place(&self, pulley: usize) -> usize {
        (pulley + self.masses_kg.len() - self.driver) % self.masses_kg.len()
    }

    pub fn pulley(&self, place: usize) -> usize {
        (place + self.driver) % self.masses_kg.len()
    }

    pub fn free_lever(&self) -> Option<&Rocker<'a>> {
        self.lever.as_ref().filter(|lever| !lever.is_on_stop)
    }

    /// The same with the belt's stiffness and its damping multiplied.
    pub fn with_belt(&self, [stiffness, damping]: [f64; 2]) -> Self {
        let rates_n_per_m = self.rates_n_per_m.iter().map(|rate| rate * stiffness).collect();
        Self { rates_n_per_m, damping_s: self.damping_s * damping, ..self.clone() }
    }

    pub fn with_damper(&self, damping_nms: f64) -> Self {
        Self { lever: self.lever.clone().map(|lever| Rocker { damping_nms, ..lever }), ..self.clone() }
    }
}

impl<'a> Basis<'a> {
    /// `None` if the belt's stiffness is not known, or there are too many pulleys.
    pub fn new(
        drive: &'a BeltDrive,
        load: &'a Loading,
        at_rest: &'a Contour,
        sweep: Option<&'a Sweep>,
    ) -> Option<Self> {
        Some(Self {
            input: drive.load.as_ref().filter(|_| drive.pulleys.len() <= MOST_PULLEYS)?,
            contour: sweep.map_or(at_rest, |sweep| &sweep.states[0].pose.contour),
            tensioner: drive.tensioner.as_ref().zip(sweep),
            stiffness_n: drive.belt.whole(drive.belt.moving_stiffness_n())?,
            drive,
            load,
        })
    }

    pub fn sprung(&self) -> Option<Sprung<'a>> {
        Sprung::new(self.drive, &self.load.transmission, self.tensioner?.1).ok()
    }

    fn rocker(&self, state: &'a State) -> Option<Rocker<'a>> {
        let ((input, sweep), transmission) = (self.tensioner?, &self.load.transmission);
        let (mechanism, count, driver) = (&sweep.mechanism, self.drive.pulleys.len(), transmission.driver);
        let lever = &mechanism.lever;
        let nudged = lever.free_pose(state.pose.angle_rad + NUDGE_RAD * lever.take_up);
        let rise_n = nudged.map_or(0.0, |pose| mechanism.state(pose).tension_n - state.tension_n);
        let take_up_m = state.pose.take_up_mm_per_rad.abs() / 1e3;
        let rotor_kg_m2 = if lever.idler == driver { inertia::pulley_kg_m2(self.drive, driver) } else { 0.0 };
        Some(Rocker {
            state,
            length_m: lever.length_mm / 1e3,
            inertia_kg_m2: (inertia::loaded_lever_kg_m2(input, mechanism) + rotor_kg_m2).max(LEAST_INERTIA_KG_M2),
            damping_nms: input.damping_nms.unwrap_or(0.0),
            friction_nm: input
                .bushes
                .as_ref()
                .map_or(0.0, |bushes| pivot_loads::friction_n(mechanism, state, bushes) * take_up_m),
            stiffness_nm: -rise_n / NUDGE_RAD * take_up_m,
            spans: [count - 1, 0].map(|offset| (lever.idler + count - driver + offset) % count),
            arms_m: arms_m(lever, &state.pose, driver),
            is_on_stop: self.sprung().is_some_and(|sprung| sprung.on_stop(state, &transmission.pulls_n).is_some()),
        })
    }

    fn rig(&self, state: Option<&'a State>) -> Rig<'a> {
        let (transmission, count) = (&self.load.transmission, self.drive.pulleys.len());
        let contour = state.map_or(self.contour, |state| &state.pose.contour);
        let along_belt = || (0..count).map(|place| (place + transmission.driver) % count);
        let mass_kg =
            |pulley| inertia::pulley_kg_m2(self.drive, pulley) / (transmission.radii_mm[pulley] / 1e3).powi(2);
        let fixed_n = self.load.fixed_centres.pretension_n - transmission.centrifugal_n;
        Rig {
            driver: transmission.driver,
            contour,
            masses_kg: along_belt().map(mass_kg).collect(),
            rates_n_per_m: along_belt()
                .map(|span| 1e3 * self.stiffness_n / contour.stretching_length_mm(span))
                .collect(),
            damping_s: self.drive.belt.damping_s.unwrap_or(TYPICAL_DAMPING_S),
            base_n: state.map_or(fixed_n, |state| state.tension_n),
            lever: state.and_then(|state| self.rocker(state)),
        }
    }

    /// From the new belt to the stretched one, in so many steps. Fixed centres have only the new belt's.
    pub fn rigs(&self, steps: usize) -> Vec<Rig<'a>> {
        match self.tensioner {
            Some((_, sweep)) if self.drive.belt.stretch_pct > Some(0.0) => {
                sweep.sampled(steps).map(|state| self.rig(Some(state))).collect()
            }
            other => vec![self.rig(other.map(|(_, sweep)| &sweep.states[0]))],
        }
    }
}
