//! A bar of one section under a torque.

use serde::Serialize;

use super::body::Body;
use super::torsion::Torsion;
use crate::calculator::check::{Check, Status};
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::{Margin, Percent, Stress};

/// The estimated error of the solution above which we warn.
const ACCURACY_PCT: f64 = 0.25;
/// Typical values for steel.
pub const STEEL_SHEAR_MODULUS_MPA: f64 = 80_000.0;
pub const STEEL_DENSITY_KG_M3: f64 = 7850.0;
/// The default least safety against yield. It is our own guide value.
pub const USUAL_SAFETY: f64 = 1.5;

/// A bar's load, length and material: all but its section.
#[derive(Clone, Copy)]
pub struct Bar {
    pub torque_nm: f64,
    pub length_mm: f64,
    pub shear_modulus_mpa: f64,
    pub yield_mpa: Option<f64>,
    pub density_kg_m3: f64,
}

/// The stress, twist and mass of a bar under its torque.
#[derive(Debug, Serialize)]
pub struct Strength {
    pub torsion_constant_mm4: f64,
    pub constant_error_pct: f64,
    /// `None` if the section has a sharp notch, where the elastic stress has no bound.
    #[serde(flatten)]
    pub peak: Option<PeakStress>,
    pub twist_deg: f64,
    /// How far the twist moves the point that is farthest from the centroid.
    pub rim_movement_mm: f64,
    pub area_mm2: f64,
    pub mass_kg_per_m: f64,
    #[serde(skip)]
    pub body: Body,
    #[serde(skip)]
    pub torsion: Torsion,
    /// G·θ = M/J, with θ the twist per length. It turns the stresses of `Torsion`, which are lengths, into MPa.
    #[serde(skip)]
    pub stress_mpa_per_mm: f64,
}

/// The greatest shear stress, one of the places where it occurs, and the safety against yield there.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct PeakStress {
    pub max_shear_mpa: f64,
    pub max_shear_at_mm: [f64; 2],
    pub stress_error_pct: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safety: Option<f64>,
}

/// The error that we state, in per cent, from the relative difference between two solutions. By our own rule it is
/// doubled, rounded up to 0.01 % and at least 0.05 %, since two solutions can agree more closely than either is right.
pub fn claimed_pct(error: f64) -> f64 {
    (error * 2e4).ceil().max(5.0) / 100.0
}

impl Strength {
    /// Solves the section and loads it. `field` is the input to blame if the section has too much detail.
    pub fn new(body: Body, bar: Bar, field: &str) -> Result<Self, Refusal> {
        Self::with(Torsion::of(&body), body, bar, field)
    }

    /// Scales a section's torsion solution to the bar's torque, by Saint-Venant's theory:
    /// twist = M·L/(G·J), and τ = (M/J)·|∇Φ|, with Φ the stress function. By von Mises, the safety is σ_y/(√3·τ).
    /// It holds for elastic metal and a section that is free to warp.
    pub fn with(torsion: Option<Torsion>, body: Body, bar: Bar, field: &str) -> Result<Self, Refusal> {
        let torsion = torsion.ok_or_else(|| Refusal::new(field, "error.section_too_fine"))?;
        let stress_mpa_per_mm = bar.torque_nm * 1e3 / torsion.constant_mm4;
        let twist_rad = stress_mpa_per_mm / bar.shear_modulus_mpa * bar.length_mm;
        let peak = torsion.peak.map(|peak| {
            let max_shear_mpa = peak.stress_mm * stress_mpa_per_mm;
            PeakStress {
                max_shear_mpa,
                max_shear_at_mm: [peak.at.x, peak.at.y],
                stress_error_pct: claimed_pct(peak.error),
                safety: bar.yield_mpa.map(|yield_mpa| yield_mpa / 3f64.sqrt() / max_shear_mpa),
            }
        });
        Ok(Self {
            torsion_constant_mm4: torsion.constant_mm4,
            constant_error_pct: claimed_pct(torsion.constant_error),
            peak,
            twist_deg: twist_rad.to_degrees(),
            rim_movement_mm: twist_rad * body.reach_mm(),
            area_mm2: body.area_mm2(),
            mass_kg_per_m: body.area_mm2() * 1e-6 * bar.density_kg_m3,
            body,
            torsion,
            stress_mpa_per_mm,
        })
    }

    /// The greater of the stated errors of the torsion constant and of the peak stress.
    pub fn error_pct(&self) -> f64 {
        self.peak.map_or(0.0, |peak| peak.stress_error_pct).max(self.constant_error_pct)
    }
}

/// The checks for sharp notches, yield and accuracy, each made on the worst bar. Every bar comes with the key of the
/// word that names it.
pub fn checks(bars: &[(&str, &Strength)], least_safety: f64) -> Vec<Check> {
    let notched = bars.iter().find(|(_, bar)| bar.peak.is_none());
    let mut checks = vec![Check::warn_unless("sharp_corner", notched.is_none(), |message| {
        message.nested("part", Message::new(notched.unwrap_or(&bars[0]).0))
    })];
    let with_safeties = bars.iter().filter_map(|(name, bar)| Some((name, bar.peak?, bar.peak?.safety?)));
    if let Some((name, peak, safety)) = with_safeties.min_by(|(.., a), (.., b)| a.total_cmp(b)) {
        let status = match safety {
            safety if safety >= least_safety => Status::Pass,
            safety if safety >= 1.0 => Status::Warn,
            _ => Status::Fail,
        };
        checks.push(Check::new("yield", status, |message| {
            let message = message.nested("part", Message::new(*name)).amount("stress", peak.max_shear_mpa, Stress);
            message.amount("safety", safety, Margin).exact("limit", least_safety, Margin)
        }));
    }
    let error_pct = bars.iter().map(|(_, bar)| bar.error_pct()).fold(0.0, f64::max);
    checks.push(Check::warn_unless("accuracy", error_pct <= ACCURACY_PCT, |message| {
        message.amount("error", error_pct, Percent).exact("limit", ACCURACY_PCT, Percent)
    }));
    checks
}
