//! The steady response of the drive to what shakes it: the run-out of its pulleys, an uneven belt, and a cardan shaft.

use std::f64::consts::{PI, TAU};

use num_complex::Complex64;

use super::chain::{self, Link};
use super::rig::{Basis, Rig};
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::spaced;

/// The whole swing of a dial gauge in a groove. A typical value.
pub const TYPICAL_RUNOUT_MM: f64 = 0.25;
/// How far a span's tension may swing either way, as a share of the tension at rest, and how far the lever's pulley
/// may. Our own limits.
pub const MOST_SWING_PCT: f64 = 30.0;
pub const MOST_IDLER_MM: f64 = 2.0;
/// A machine does not hold its speed better than this, so the worst within it counts.
pub const SPEED_SPREAD: f64 = 0.03;
/// Only this share of the bushes' friction is counted on, since it is least in a lever that already shakes.
const FRICTION_SHARE: f64 = 0.5;
/// So that an undamped resonance has a finite answer.
const LEAST_DAMPING_S: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    Runout(usize),
    Belt,
    Cardan(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub cause: Cause,
    /// At the working speed.
    pub frequency_hz: f64,
    /// An eccentricity, a change of the belt's length, or a rim's travel ahead and behind.
    amplitude_m: f64,
}

/// The response to one source. Swings are amplitudes.
#[derive(Clone, Copy, Debug)]
pub struct Shake {
    pub source: Source,
    pub tension_n: f64,
    pub tension_pct: f64,
    pub idler_mm: f64,
}

impl Shake {
    /// Above 1 if either limit is passed.
    pub fn severity(&self) -> f64 {
        (self.tension_pct / MOST_SWING_PCT).max(self.idler_mm / MOST_IDLER_MM)
    }

    pub fn is_calm(&self) -> bool {
        self.severity() <= 1.0
    }
}

/// An uneven belt rides in and out of a groove by the run-out, over half a turn of wrap. A joint that is bent by γ puts
/// its shaft ahead and behind by tan²(γ/2), twice in each turn.
pub fn sources(basis: Basis) -> Result<Vec<Source>, Refusal> {
    let (transmission, eccentricity_m) =
        (&basis.load.transmission, basis.input.runout_mm.unwrap_or(TYPICAL_RUNOUT_MM) / 2e3);
    let turning_hz = |pulley: usize| transmission.speed_rpm(pulley) / 60.0;
    let runout =
        |pulley| Source { cause: Cause::Runout(pulley), frequency_hz: turning_hz(pulley), amplitude_m: eccentricity_m };
    let mut sources = Vec::from_iter((0..basis.drive.pulleys.len()).map(runout));
    sources.push(Source {
        cause: Cause::Belt,
        frequency_hz: basis.load.run_frequency_hz,
        amplitude_m: PI * eccentricity_m,
    });
    if let Some(cardan) = &basis.input.cardan {
        let pulley = basis.drive.pulley_named(&cardan.pulley, "load.cardan.pulley")?;
        let amplitude_m = transmission.radii_mm[pulley] / 1e3 * (cardan.angle_deg / 2.0).to_radians().tan().powi(2);
        sources.push(Source { cause: Cause::Cardan(pulley), frequency_hz: 2.0 * turning_hz(pulley), amplitude_m });
    }
    Ok(sources)
}

/// The lever's complex amplitude Θ under a moment. By Den Hartog's method, dry friction counts with its first harmonic:
/// moment = stiffness·Θ + i·(4/π)·friction·Θ/|Θ|. A smaller moment does not move the lever.
fn turn_rad(moment_nm: Complex64, stiffness_nm: Complex64, friction_nm: f64) -> Complex64 {
    let (drag_nm, size) = (4.0 / PI * friction_nm, stiffness_nm.norm_sqr());
    let (excess, damped) = (moment_nm.norm_sqr() - drag_nm * drag_nm, stiffness_nm.im * drag_nm);
    if excess <= 0.0 {
        return Complex64::ZERO;
    }
    let amplitude_rad = excess / (damped + (damped * damped + size * excess).sqrt());
    moment_nm / (stiffness_nm + Complex64::I * drag_nm / amplitude_rad)
}

/// The response at `speed_share` times the working speed. All of a driven pulley's inertia is taken to lie beyond its
/// cardan shaft.
pub fn response(rig: &Rig, source: Source, speed_share: f64) -> Shake {
    let (omega, lever, count) = (TAU * source.frequency_hz * speed_share, rig.free_lever(), rig.masses_kg.len());
    let (damped, amplitude_m) = (Complex64::new(1.0, omega * rig.damping_s.max(LEAST_DAMPING_S)), source.amplitude_m);
    let link = |place: usize| {
        let (span, mut link) = (rig.pulley(place), Link::default());
        // +1 if the span arrives at the pulley, and −1 if it leaves it.
        let side = |pulley: usize| f64::from((span + 1) % count == pulley) - f64::from(span == pulley);
        link.weight = Complex64::from(-omega * omega * rig.masses_kg[place]);
        link.rate = damped * rig.rates_n_per_m[place];
        link.arm = lever.map_or(0.0, |lever| lever.arm_m(place)).into();
        match source.cause {
            Cause::Runout(pulley) => {
                link.preset =
                    link.rate * Complex64::from_polar(amplitude_m * side(pulley), rig.contour.spans[span].heading_rad);
            }
            Cause::Belt => {
                link.preset = link.rate * amplitude_m * rig.contour.stretching_length_mm(span) / rig.contour.length_mm;
            }
            Cause::Cardan(pulley) if pulley == rig.driver => link.preset = link.rate * amplitude_m * side(pulley),
            Cause::Cardan(pulley) => link.push = -link.weight * amplitude_m * f64::from(span == pulley),
        }
        link
    };
    let mut links = Vec::from_iter((0..count).map(link));
    let [held, per_turn] = chain::balance(&mut links);
    let turn = lever.map_or(Complex64::ZERO, |lever| {
        let own = Complex64::new(lever.stiffness_nm - omega * omega * lever.inertia_kg_m2, omega * lever.damping_nms);
        turn_rad(-held, per_turn + own, FRICTION_SHARE * lever.friction_nm)
    });
    let tension_n = links.iter().map(|link| link.force(turn).norm_sqr()).fold(0.0, f64::max).sqrt();
    Shake {
        source,
        tension_n,
        tension_pct: 100.0 * tension_n / rig.base_n.max(1.0),
        idler_mm: lever.map_or(0.0, |lever| 1e3 * lever.length_m * turn.norm()),
    }
}

/// The worst response of any of the rigs to any one source, at about the working speed.
pub fn worst(rigs: &[Rig], sources: &[Source]) -> Option<Shake> {
    let cases = rigs.iter().flat_map(|rig| sources.iter().map(move |&source| (rig, source)));
    let shares = spaced([1.0 - SPEED_SPREAD, 1.0 + SPEED_SPREAD], 4);
    let shakes = cases.flat_map(|(rig, source)| shares.clone().map(move |share| response(rig, source, share)));
    shakes.max_by(|a, b| a.severity().total_cmp(&b.severity()))
}
