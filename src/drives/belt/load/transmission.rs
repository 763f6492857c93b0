//! The speed of each pulley, and the pull that it takes from the belt. Losses and elastic creep (about 1 %) are left
//! out.

use super::speeds;
use super::tension_rule::TensionRule;
use crate::calculator::refusal::{Fix, Refusal};
use crate::drives::belt::input::{BeltDrive, Load, Pulley, TorqueRange};
use crate::mechanics::contour::Contour;
use crate::words::message::Message;
use crate::words::units::Quantity::Torque;

/// The groove angle for a belt whose section has no table of grooves.
const TYPICAL_GROOVE_DEG: f64 = 38.0;
/// A typical coefficient of friction for rubber and fabric on a flat iron rim.
pub const TYPICAL_FRICTION: f64 = 0.25;

/// The speeds and pulls in a loaded drive, which do not depend on how the belt is tensioned. Each list has one entry
/// for each pulley.
#[derive(Clone, Debug)]
pub struct Transmission {
    /// The index of the driving pulley.
    pub driver: usize,
    pub speed_m_s: f64,
    /// The centrifugal tension m·v², which adds to the belt's stress but not to its grip.
    pub centrifugal_n: f64,
    /// The radius at which each pulley works.
    pub radii_mm: Vec<f64>,
    /// The effective coefficient of friction: f′ = f/sin(γ/2) in a groove of angle γ, and f on a flat rim.
    pub frictions: Vec<f64>,
    /// The pull F_t = T/r = P/v of each driven pulley. It is zero for the driver and the idlers.
    pub pulls_n: Vec<f64>,
    /// The pulls at the least and the greatest torque, if those are given.
    pub extreme_pulls_n: Option<[Vec<f64>; 2]>,
    /// The pulls when the load reverses: those at the least torque if that is negative, or else, for a reversing drive,
    /// the working pulls with their signs changed.
    pub reversed_pulls_n: Option<Vec<f64>>,
}

impl Transmission {
    pub fn new(drive: &BeltDrive, load: &Load) -> Result<Self, Refusal> {
        let idler = drive.idler()?;
        let named = |name: &str, field: &str| match drive.pulley_named(name, field)? {
            index if Some(index) == idler && name != load.driver => Err(Refusal::new(field, "error.idler_loaded")),
            index => Ok(index),
        };
        let driver = drive.pulley_named(&load.driver, "load.driver")?;
        let radii_mm = drive.working_radii_mm();
        let speed_m_s = speeds::belt_speed_m_s(load.speed_rpm, radii_mm[driver]);
        let pull_n = |pulley: usize, torque_nm: f64| torque_nm * 1e3 / radii_mm[pulley];
        let mut pulls_n = vec![0.0; radii_mm.len()];
        for (row, output) in load.outputs.iter().enumerate() {
            let field = |name: &str| format!("load.outputs[{row}].{name}");
            let pulley = named(&output.pulley, &field("pulley"))?;
            if pulley == driver || pulls_n[pulley] > 0.0 {
                return Err(Refusal::new(field("pulley"), "error.pulley_loaded_twice"));
            }
            pulls_n[pulley] = match (output.torque_nm, output.power_kw) {
                (Some(torque_nm), None) => pull_n(pulley, torque_nm),
                (None, Some(power_kw)) => power_kw * 1e3 / speed_m_s,
                (None, None) => {
                    return Err(Refusal::new(field("torque_nm"), "error.torque_or_power").asking_for(field("power_kw")));
                }
                _ => return Err(Refusal::new(field("torque_nm"), "error.torque_or_power")),
            };
        }
        let pulls_at_extremes_n = |range: &TorqueRange| {
            let pulley = named(&range.pulley, "load.torque_range.pulley")?;
            if pulls_n[pulley] == 0.0 {
                return Err(Refusal::new("load.torque_range.pulley", "error.not_driven"));
            }
            if range.min_nm > range.max_nm {
                let message = Message::new("error.too_large").exact("limit", range.max_nm, Torque);
                return Err(Refusal::new("load.torque_range.min_nm", message));
            }
            Ok([range.min_nm, range.max_nm].map(|torque_nm| {
                let mut pulls_n = pulls_n.clone();
                pulls_n[pulley] = pull_n(pulley, torque_nm);
                pulls_n
            }))
        };
        let extreme_pulls_n = load.torque_range.as_ref().map(pulls_at_extremes_n).transpose()?;
        let reversed_pulls_n = match &extreme_pulls_n {
            Some([least_n, _]) if least_n.iter().any(|&pull_n| pull_n < 0.0) => Some(least_n.clone()),
            _ if load.reversing => Some(pulls_n.iter().map(|pull_n| -pull_n).collect()),
            _ => None,
        };
        let friction = |pulley: &Pulley| {
            let standard_deg = drive.belt.catalogued().and_then(|section| section.groove_deg(pulley.datum_mm()));
            let groove_deg = load.groove_deg.or(standard_deg).unwrap_or(TYPICAL_GROOVE_DEG);
            load.friction.unwrap_or(TYPICAL_FRICTION)
                / if drive.is_grooved(pulley) { (groove_deg / 2.0).to_radians().sin() } else { 1.0 }
        };
        let needs = |name: &str| {
            drive
                .belt
                .lacks(name, "error.load_needs_belt")
                .fix(Fix::new("fix.speeds_only").set("load.outputs", Vec::<f64>::new()))
        };
        let ribs = drive.belt.ribs.ok_or_else(|| needs("ribs"))?;
        let mass_kg_per_m = f64::from(ribs) * drive.belt.mass_kg_per_m.ok_or_else(|| needs("mass_kg_per_m"))?;
        Ok(Self {
            driver,
            speed_m_s,
            centrifugal_n: mass_kg_per_m * speed_m_s * speed_m_s,
            frictions: drive.pulleys.iter().map(friction).collect(),
            radii_mm,
            pulls_n,
            extreme_pulls_n,
            reversed_pulls_n,
        })
    }

    /// Whether the torque range has a real peak: one more than 1 % above the working torque, and so not just that
    /// torque rounded up.
    pub fn has_peak(&self) -> bool {
        let is_above = |(peak_n, running_n): (&f64, &f64)| *peak_n > 1.01 * running_n;
        self.extreme_pulls_n.as_ref().is_some_and(|[_, peaks_n]| peaks_n.iter().zip(&self.pulls_n).any(is_above))
    }

    /// The driver and the driven pulleys.
    pub fn loaded(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.pulls_n.len()).filter(|&pulley| pulley == self.driver || self.pulls_n[pulley] > 0.0)
    }

    /// The pulleys that carry no load, whether fixed or on the tensioner's lever.
    pub fn idlers(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.pulls_n.len()).filter(|&pulley| self.pull_n(pulley) == 0.0)
    }

    /// The size of a pulley's pull. That of the driver is the sum of the driven pulleys' pulls.
    pub fn pull_n(&self, pulley: usize) -> f64 {
        if pulley == self.driver { self.pulls_n.iter().sum() } else { self.pulls_n[pulley] }
    }

    /// The ratio R of its two tensions at which a pulley slips: the rule's, or else Euler's e^(f′α) for the wrap α and the
    /// effective friction f′.
    pub fn slip_ratio(&self, pulley: usize, contour: &Contour, rule: Option<TensionRule>) -> f64 {
        let wrap_rad = contour.wraps_rad[pulley];
        let by_rule = rule.and_then(|rule| rule.tension_ratio(wrap_rad.to_degrees()));
        by_rule.unwrap_or_else(|| (self.frictions[pulley] * wrap_rad).exp())
    }

    /// The belt's true m·v² less the q·v² that a rule assumes.
    pub fn spared_n(&self, rule: Option<TensionRule>, ribs: f64) -> f64 {
        rule.map_or(0.0, |rule| self.centrifugal_n - ribs * rule.centrifugal_n(self.speed_m_s))
    }

    pub fn power_kw(&self, pulley: usize) -> f64 {
        self.pull_n(pulley) * self.speed_m_s / 1e3
    }

    pub fn speed_rpm(&self, pulley: usize) -> f64 {
        speeds::pulley_speed_rpm(self.speed_m_s, self.radii_mm[pulley])
    }

    /// How much tighter each span is than the one that leaves the driver. In the direction of travel, the tension rises
    /// by its pull at each driven pulley.
    pub fn rises_n(&self, pulls_n: &[f64]) -> Vec<f64> {
        let count = pulls_n.len();
        let mut rises_n = vec![0.0; count];
        for pulley in (1..count).map(|step| (self.driver + step) % count) {
            rises_n[pulley] = rises_n[(pulley + count - 1) % count] + pulls_n[pulley];
        }
        rises_n
    }
}
