//! `wave_drive`: rollers on a carrier lift a band off a fixed wheel, and the band creeps and turns a driven wheel.
//!
//! After Suglobov, Krupko and Krupko (2024), whose equation numbers are cited throughout this folder. "Band" stands for
//! a belt or a chain, and is taken to be smooth, unstretchable and not to slip. `geometry.rs` lists the symbols.

pub mod band;
pub mod belt;
pub mod catalog;
pub mod chain;
pub mod design;
mod fit;
mod geometry;
pub mod input;
mod links;
mod order;
pub mod pulse;
mod sheet;
pub mod solution;
pub mod stroke;
mod teeth;
#[cfg(test)]
mod tests;

use std::f64::consts::TAU;

use serde_json::Value;

use self::belt::NO_WRAP_DEG;
pub use self::geometry::Geometry;
use self::input::ChainInput;
pub use self::input::WaveDrive;
use self::solution::{Driven, Load, Solution};
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Status, Unchecked};
use crate::calculator::grip_check::pretension;
use crate::calculator::order::Item;
use crate::calculator::refusal::{Fix, Refusal};
use crate::words::units::Quantity::Angle;

impl WaveDrive {
    /// The carrier's angular speed ω₁.
    pub fn speed_rad_s(&self) -> f64 {
        self.input_speed_rpm * TAU / 60.0
    }

    /// How far a driven sprocket's teeth stand out from its mean radius. It is zero for a belt.
    pub fn rim_mm(&self) -> f64 {
        self.chain.as_ref().and_then(ChainInput::rim_mm).unwrap_or_default()
    }

    /// The drive's sizes as built; a chain's radii come from its numbers of teeth. Inputs that are missing or
    /// contradict each other are refused, and so are sizes that cannot be built.
    fn geometry(&self) -> Result<Geometry, Refusal> {
        let offer_to_clear = |refusal: Refusal, label: &str, fields: &[&str]| {
            refusal.fix(fields.iter().fold(Fix::new(label), |fix, field| fix.set(*field, Value::Null)))
        };
        let given = |fields: &[(&'static str, bool)]| -> Vec<&str> {
            fields.iter().filter(|&&(_, is_given)| is_given).map(|&(field, _)| field).collect()
        };
        let driven_fields = given(&[
            ("driven_radius_mm", self.driven_radius_mm.is_some()),
            ("centre_distance_mm", self.centre_distance_mm.is_some()),
            ("output_torque_nm", self.output_torque_nm.is_some()),
            ("wanted.ratio", self.wanted.as_ref().is_some_and(|wanted| wanted.ratio.is_some())),
            ("chain.driven_teeth", self.chain.as_ref().is_some_and(|chain| chain.driven_teeth.is_some())),
        ]);
        if self.carriage && !driven_fields.is_empty() {
            return Err(offer_to_clear(
                Refusal::new(driven_fields[0], "error.not_for_carriage"),
                "fix.clear_driven",
                &driven_fields,
            ));
        }
        let radii = given(&[
            ("wheel_radius_mm", self.wheel_radius_mm.is_some()),
            ("driven_radius_mm", self.driven_radius_mm.is_some()),
        ]);
        let missing = |field: &str| Refusal::new(field, "error.missing");
        let (wheel_radius_mm, driven_radius_mm) = match &self.chain {
            Some(_) if self.belt.is_some() => return Err(Refusal::one_of(["chain", "belt"], Self::KIND)),
            Some(_) if !radii.is_empty() => {
                return Err(offer_to_clear(
                    Refusal::new(radii[0], "error.radius_from_teeth"),
                    "fix.clear_radii",
                    &radii,
                ));
            }
            Some(chain) => chain.radii_mm()?,
            None => (self.wheel_radius_mm.ok_or_else(|| missing("wheel_radius_mm"))?, self.driven_radius_mm),
        };
        if driven_radius_mm.is_none() && !self.carriage {
            return Err(missing(if self.chain.is_some() { "chain.driven_teeth" } else { "driven_radius_mm" }));
        }
        let &Self { carrier_radius_mm, roller_radius_mm, rollers, centre_distance_mm, .. } = self;
        let geometry = Geometry {
            wheel_radius_mm,
            carrier_radius_mm,
            roller_radius_mm,
            rollers,
            driven_radius_mm,
            centre_distance_mm,
        };
        geometry.check(self.rim_mm()).map(|()| geometry)
    }

    /// The pull in the band: as given, or P = M₂/R₂ from the output torque. `None` if no load is given.
    fn pull_n(&self, geometry: &Geometry) -> Result<Option<f64>, Refusal> {
        match (self.pull_n, self.output_torque_nm, geometry.driven_radius_mm) {
            (Some(_), Some(_), Some(_)) => Err(Refusal::one_of(["pull_n", "output_torque_nm"], Self::KIND)),
            (None, Some(torque_nm), Some(radius_mm)) => Ok(Some(torque_nm * 1e3 / radius_mm)),
            (pull_n, ..) => Ok(pull_n),
        }
    }

    /// Solves this drive without searching for others: `designs` and a chain's `seatings` are left empty.
    ///
    /// For a radian of the carrier, the band moves z·ΔS/2π on average and R + r − R₀ at the peak (eqs. 9 to 11, 16).
    /// Times ω₁ these give the band's speeds, and times the pull they give the input torques without losses.
    pub fn solve_alone(&self) -> Result<Solution, Refusal> {
        let built = self.geometry()?;
        let (speed_rad_s, pull_n) = (self.speed_rad_s(), self.pull_n(&built)?);
        // A chain that seats moves as a smooth band whose carrier radius differs a little from the built one.
        let (chain, geometry) = match &self.chain {
            Some(input) => {
                let (chain, band) = input.solve(&built, pull_n)?;
                (Some(chain), band)
            }
            None => (None, built),
        };
        let belt = match &self.belt {
            Some(input) => Some(input.solve(&geometry, pull_n)?),
            None => None,
        };
        let mean_mm_per_rad = geometry.step_mm() / geometry.period_rad();
        let peak_mm_per_rad = geometry.peak_mm_per_rad();
        let lag_rad = self.twin_phase_deg.map_or(geometry.crossing_phase_rad(), f64::to_radians);
        Ok(Solution {
            half_action_deg: geometry.half_action_rad().to_degrees(),
            step_mm: geometry.step_mm(),
            driven: geometry.driven_radius_mm.map(|radius_mm| Driven {
                mean_ratio: radius_mm / mean_mm_per_rad,
                least_ratio: radius_mm / peak_mm_per_rad,
                mean_speed_rad_s: speed_rad_s * mean_mm_per_rad / radius_mm,
                peak_speed_rad_s: speed_rad_s * peak_mm_per_rad / radius_mm,
            }),
            mean_speed_m_s: speed_rad_s * mean_mm_per_rad / 1e3,
            peak_speed_m_s: speed_rad_s * peak_mm_per_rad / 1e3,
            peak_acceleration_m_s2: speed_rad_s.powi(2) * geometry.peak_acceleration().value / 1e3,
            dwell_fraction: geometry.dwell_fraction(),
            wrap_deg: geometry.dwell_fraction() * 180.0,
            least_wrap_deg: geometry.least_wrap_rad().to_degrees(),
            take_up_mm: geometry.take_up_mm(),
            skew_pct: geometry.centre_distance_mm.map(|_| geometry.peak_skew().value / peak_mm_per_rad * 100.0),
            twin_phase_deg: lag_rad.to_degrees(),
            twin_ripple_pct: geometry.twin_ripple_pct(lag_rad),
            load: pull_n.map(|pull_n| Load {
                pull_n,
                power_kw: pull_n * speed_rad_s * mean_mm_per_rad / 1e6,
                mean_input_torque_nm: pull_n * mean_mm_per_rad / 1e3,
                peak_input_torque_nm: pull_n * peak_mm_per_rad / 1e3,
            }),
            designs: None,
            belt,
            chain,
            band_carrier_radius_mm: Some(geometry.carrier_radius_mm)
                .filter(|&band_mm| band_mm != built.carrier_radius_mm),
            geometry,
        })
    }
}

impl Calculator for WaveDrive {
    const KIND: &'static str = "wave_drive";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        let mut solution = self.solve_alone()?;
        if let Some((input, chain)) = self.chain.as_ref().zip(solution.chain.as_mut()) {
            chain.seatings = input.seatings(&solution.geometry);
        }
        let wanted = self.wanted.as_ref().filter(|wanted| wanted.ratio.or(wanted.dwell_pct).is_some());
        solution.designs = wanted.map(|wanted| match &self.chain {
            Some(chain) => wanted.chain_designs(self, chain),
            None => wanted.band_designs(self, &solution.geometry),
        });
        Ok(solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        let has_load = solution.load.is_some();
        let mut unchecked = Unchecked::lacking([
            (self.belt.is_none() && self.chain.is_none(), "wave_band", "belt"),
            (!has_load, "wave_load", if self.carriage { "pull_n" } else { "output_torque_nm" }),
            (self.belt.as_ref().is_some_and(|belt| belt.pretension_n.is_none()), "wave_grip", "belt.pretension_n"),
            (
                has_load && solution.chain.as_ref().is_some_and(|chain| chain.safety.is_none()),
                "chain_strength",
                "chain.breaking_load_n",
            ),
        ]);
        unchecked.extend(self.chain.is_none().then(|| Unchecked::beyond_model("band_strength")));
        unchecked.push(Unchecked::beyond_model("wave_shocks"));
        unchecked
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        order::items(self, solution)
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let wrap_deg = solution.least_wrap_deg;
        let mut checks = match self.chain.as_ref().zip(solution.chain.as_ref()) {
            Some((input, chain)) => input.checks(chain, solution.load.map(|load| load.pull_n)),
            None => vec![Check::warn_unless("wheel_wrap", wrap_deg >= NO_WRAP_DEG, |message| {
                message.amount("wrap", wrap_deg, Angle)
            })],
        };
        let given_n = self.belt.as_ref().and_then(|belt| belt.pretension_n);
        let least_n = solution.belt.and_then(|belt| belt.least_pretension_n);
        if let (Some(given_n), Some(least_n)) = (given_n, least_n) {
            checks.push(pretension(given_n, least_n));
        }
        if let (Some(wanted), Some(designs)) = (&self.wanted, &solution.designs) {
            let (case, status) = match (wanted.is_met_by(solution), designs.is_empty()) {
                (true, _) => ("pass", Status::Pass),
                (false, false) => ("missed", Status::Warn),
                (false, true) => ("warn", Status::Warn),
            };
            checks.push(Check::case("wanted", case, status, |message| message));
        }
        checks
    }
}
