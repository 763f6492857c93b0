//! `flat_belt`: a flat belt on two pulleys, sized by its traction.
//!
//! After Davidbaev and Mirzakhanov, whose equation numbers are cited.

pub mod allowance;
pub mod catalog;
pub mod checks;
pub mod input;
mod life;
mod sheet;
pub mod solution;
pub mod tracking;

use std::f64::consts::{PI, TAU};

use kurbo::{Point, Vec2};

use self::allowance::Allowance;
use self::catalog::WIDTHS_MM;
pub use self::input::FlatBelt;
use self::solution::{Euler, Solution, Stresses};
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::mechanics::contour::{Contour, Wheel};
use crate::mechanics::traction::gripping_tension_n;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, ShaftSpeed};

/// The slip that is taken if neither it nor the driven speed is given. It is a typical value.
const USUAL_SLIP_PCT: f64 = 1.0;

impl FlatBelt {
    /// The belt's path round the pulleys, with the driver at the origin. Pulleys that touch or overlap are refused.
    fn contour(&self) -> Result<Contour, Refusal> {
        let least_mm = (self.driver_diameter_mm + self.driven_diameter_mm) / 2.0;
        let overlap = || {
            Refusal::new("centre_distance_mm", Message::new("error.centres_too_close").exact("limit", least_mm, Length))
        };
        let driven = Wheel {
            centre: (Vec2::from_angle(self.incline_deg.to_radians()) * self.centre_distance_mm).to_point(),
            signed_radius_mm: self.driven_diameter_mm / if self.crossed { 2.0 } else { -2.0 },
        };
        let wheels = vec![Wheel { centre: Point::ZERO, signed_radius_mm: -self.driver_diameter_mm / 2.0 }, driven];
        Contour::trace(wheels).ok().filter(|_| self.centre_distance_mm > least_mm).ok_or_else(overlap)
    }

    /// The slip between the two rims, (v₁ − v₂)/v₁ (eq. 2): as given, from the measured driven speed, or typical.
    ///
    /// `ideal_rpm` is the driven pulley's speed without slip. A measured speed above it is refused.
    fn slip_pct(&self, ideal_rpm: f64) -> Result<f64, Refusal> {
        match (self.slip_pct, self.driven_speed_rpm) {
            (Some(_), Some(_)) => Err(Refusal::one_of(["driven_speed_rpm", "slip_pct"], Self::KIND)),
            (slip_pct, None) => Ok(slip_pct.unwrap_or(USUAL_SLIP_PCT)),
            (None, Some(speed_rpm)) if speed_rpm <= ideal_rpm => Ok((1.0 - speed_rpm / ideal_rpm) * 100.0),
            _ => Err(Refusal::new(
                "driven_speed_rpm",
                Message::new("error.faster_than_belt").amount("limit", ideal_rpm, ShaftSpeed),
            )),
        }
    }

    /// The width at which the pretension just grips: b = S/(δ·σ), where S is the mean tension that Euler's formula
    /// needs.
    ///
    /// σ is the pretension σ₀; on fixed centres it is σ₀ − ρv², because centrifugal force takes that much off the
    /// pulleys. `None` if no friction is given, or if σ is not positive.
    fn gripping_width_mm(&self, pull_n: f64, wrap_rad: f64, speed_m_s: f64) -> Option<f64> {
        let lost_mpa = if self.automatic_tension { 0.0 } else { self.stresses(0.0, speed_m_s).centrifugal_stress_mpa };
        let left_mpa = Some(self.belt.pretension_mpa - lost_mpa).filter(|&left_mpa| left_mpa > 0.0)?;
        Some(gripping_tension_n(pull_n, self.belt.friction?, wrap_rad) / (self.belt.thickness_mm * left_mpa))
    }

    /// The stresses in the running belt, for a useful stress σ_t = `pull_mpa`.
    ///
    /// The spans carry σ₀ ± σ_t/2, centrifugal force adds ρv², and bending round a pulley adds E·δ/D. The greatest is
    /// in the tight span on the smaller pulley: σ_max = σ₀ + σ_t/2 + ρv² + E·δ/D_min.
    fn stresses(&self, pull_mpa: f64, speed_m_s: f64) -> Stresses {
        let belt = self.belt.completed();
        let bending_stresses_mpa = belt.bending_modulus_mpa.map(|modulus_mpa| {
            [self.driver_diameter_mm, self.driven_diameter_mm]
                .map(|diameter_mm| modulus_mpa * belt.thickness_mm / diameter_mm)
        });
        let tight_stress_mpa = belt.pretension_mpa + pull_mpa / 2.0;
        let centrifugal_stress_mpa = belt.density_kg_m3.unwrap_or_default() * speed_m_s * speed_m_s / 1e6;
        Stresses {
            tight_stress_mpa,
            slack_stress_mpa: tight_stress_mpa - pull_mpa,
            centrifugal_stress_mpa,
            bending_stresses_mpa,
            max_stress_mpa: bending_stresses_mpa
                .map(|[first, second]| tight_stress_mpa + centrifugal_stress_mpa + first.max(second)),
        }
    }
}

impl Calculator for FlatBelt {
    const KIND: &'static str = "flat_belt";
    type Solution = Solution;

    /// Sizes the belt, and finds its forces, stresses and life at the width that is taken.
    ///
    /// The useful pull is F_t = P/v, and needs a width of F_t/(δ·σ) at the allowed stress σ. The traction coefficient
    /// is F_t/(2·S₀) (eq. 1), and the belt goes round v/L times a second (eq. 8). A belt is refused if F_t > 2·S₀,
    /// which would leave its slack span no tension.
    fn solve(&self) -> Result<Solution, Refusal> {
        let (contour, belt) = (self.contour()?, self.belt.completed());
        let wrap_rad = contour.wraps_rad[0].min(contour.wraps_rad[1]);
        let belt_speed_m_s = PI * self.driver_diameter_mm * self.speed_rpm / 60e3;
        let ratio = self.driven_diameter_mm / self.driver_diameter_mm;
        let slip_pct = self.slip_pct(self.speed_rpm / ratio)?;
        let pull_n = self.power_kw * 1e3 / belt_speed_m_s;
        let allowance = Allowance::new(self, wrap_rad * 360.0 / TAU, belt_speed_m_s)?;
        let gripping_width_mm = self.gripping_width_mm(pull_n, wrap_rad, belt_speed_m_s);
        let by_stress_mm = pull_n / (belt.thickness_mm * allowance.allowed_stress_mpa);
        let needed_width_mm = gripping_width_mm.map_or(by_stress_mm, |gripping_mm| gripping_mm.max(by_stress_mm));
        let standard_width_mm = WIDTHS_MM.into_iter().map(f64::from).find(|&width_mm| width_mm >= needed_width_mm);
        let width_mm = belt.width_mm.or(standard_width_mm).unwrap_or(needed_width_mm);
        let area_mm2 = width_mm * belt.thickness_mm;
        let pretension_n = belt.pretension_mpa * area_mm2;
        if pull_n > 2.0 * pretension_n {
            let message = Message::new("error.span_goes_slack").amount("width", needed_width_mm, Length);
            return Err(Refusal::new("belt.width_mm", message));
        }
        let stresses = self.stresses(pull_n / area_mm2, belt_speed_m_s);
        let centrifugal_n = stresses.centrifugal_stress_mpa * area_mm2;
        let run_frequency_hz = belt_speed_m_s * 1e3 / contour.length_mm;
        // The belt bends round each of the two pulleys once in a run.
        let bends_hz = 2.0 * run_frequency_hz;
        let life = |(endurance_mpa, stress_mpa): (f64, f64)| {
            life::life_h(endurance_mpa, stress_mpa, bends_hz, ratio.max(1.0 / ratio), self.load_varies)
        };
        let euler = |friction: f64| {
            let gripping_tension_n = gripping_tension_n(pull_n, friction, wrap_rad);
            Euler {
                factor: (friction * wrap_rad).exp(),
                tight_n: gripping_tension_n + centrifugal_n + pull_n / 2.0,
                slack_n: gripping_tension_n + centrifugal_n - pull_n / 2.0,
                gripping_tension_n,
                least_pretension_n: gripping_tension_n + if self.automatic_tension { 0.0 } else { centrifugal_n },
            }
        };
        Ok(Solution {
            length_mm: contour.length_mm,
            wrap_deg: wrap_rad.to_degrees(),
            belt_speed_m_s,
            run_frequency_hz,
            slip_pct,
            driven_speed_rpm: self.speed_rpm / ratio * (1.0 - slip_pct / 100.0),
            pull_n,
            allowance,
            gripping_width_mm,
            needed_width_mm,
            standard_width_mm,
            width_mm,
            rated_power_kw: self.power_kw * width_mm / needed_width_mm,
            pretension_n,
            traction: pull_n / (2.0 * pretension_n),
            best_traction: belt.best_traction.unwrap_or_default(),
            centrifugal_n,
            shaft_load_n: contour.load_n(0, [pretension_n; 2]).hypot(),
            running_shaft_load_n: contour.load_n(0, [pretension_n + pull_n / 2.0, pretension_n - pull_n / 2.0]).hypot(),
            stresses,
            life_h: belt.endurance_mpa.zip(stresses.max_stress_mpa).map(life),
            euler: belt.friction.map(euler),
            contour,
        })
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        let belt = Item::new("belt", "flat_belt", |message| {
            let message = message.nested("material", Message::new(format!("material.{}", self.belt.material)));
            let message = message.bare("width", (solution.width_mm * 10.0).ceil() / 10.0, Length);
            message.exact("thickness", self.belt.thickness_mm, Length).amount("length", solution.length_mm, Length)
        });
        let pulley = |(role, diameter_mm): (&str, f64)| {
            Item::new("pulley", "pulley.flat", |message| message.exact("diameter", diameter_mm, Length))
                .serving_as(Message::new(format!("flat_belt.mark.{role}")))
        };
        let pulleys = [("driver", self.driver_diameter_mm), ("driven", self.driven_diameter_mm)].map(pulley);
        [belt].into_iter().chain(pulleys).collect()
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(self, solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        checks::unchecked(self, solution)
    }
}
