//! The torques of a spring on the pivot in its service, the stress in its wire, and leg springs that would serve.

use serde::Serialize;

use super::Torsion;
use super::input::{LegCoil, TorsionSpring};
use super::leg::LegSpring;
use crate::calculator::check::Check;
use crate::drives::belt::catalog::wires::SIZES_MM;
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::spring::checks::{INDICES, LEAST_COILS, RATE_MISMATCH_PCT};
use crate::drives::belt::spring::input::USUAL_MATERIAL;
use crate::drives::belt::swing::{Loaded, Swing};
use crate::words::units::Quantity::{Count, Margin, Percent, Torque, TorsionRate};

/// How many leg springs are proposed.
const PROPOSED: usize = 4;
/// The indices that are tried for a proposal. They wind well (Shigley, section 10-7).
const PROPOSED_INDICES: [f64; 2] = [5.0, 12.0];
/// The index that a proposal keeps closest to. Our own choice, between a long body and a wide one.
const BEST_INDEX: f64 = 7.0;
/// The most coils of a proposal. Our own limit: a longer body rubs on its arbor.
const MOST_COILS: f64 = 25.0;
/// The least safety of a proposal, static and against fatigue. Our own limit, which leaves room for tuning.
const LEAST_SAFETY: f64 = 1.1;

/// What the tensioner asks of the spring on its pivot.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Service {
    /// The least and the greatest torque of all, including those when the load moves the lever.
    pub extreme_torques_nm: [f64; 2],
    /// The two torques between which the changing load cycles the spring.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cycle_torques_nm: Option<[f64; 2]>,
}

/// The figures of one leg spring in one service.
#[derive(Clone, Debug, Serialize)]
pub struct LegFigures {
    pub wire_mm: f64,
    pub outer_diameter_mm: f64,
    pub coils: f64,
    pub rate_nm_per_deg: f64,
    pub strength_mpa: f64,
    /// At the greatest torque, as are the figures below.
    pub bending_mpa: f64,
    /// The allowed torque over the greatest.
    pub safety: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fatigue_safety: Option<f64>,
    /// The thickest arbor that the spring does not clamp.
    pub arbor_mm: f64,
    pub body_length_mm: f64,
    #[serde(skip)]
    pub spring: LegSpring,
}

/// The spring on the pivot, and the leg springs that could be it.
#[derive(Clone, Debug, Serialize)]
pub struct Assessment {
    /// `None` for a rubber arm.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rate_nm_per_deg: Option<f64>,
    #[serde(flatten)]
    pub service: Service,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coil: Option<LegFigures>,
    /// Leg springs of preferred wire sizes that have the present rate, the lightest first.
    pub proposals: Vec<LegFigures>,
}

impl Service {
    fn new(tensioner: &Characteristic, swing: Option<&Swing>) -> Option<Self> {
        let at_rest_nm = [tensioner.stretched_belt.spring_torque_nm?, tensioner.new_belt.spring_torque_nm?];
        let torque_nm = |loaded: &Loaded| loaded.state.spring_torque_nm.unwrap_or_default();
        let all_nm = || swing.into_iter().flat_map(Swing::all).map(torque_nm);
        Some(Self {
            extreme_torques_nm: [all_nm().fold(at_rest_nm[0], f64::min), all_nm().fold(at_rest_nm[1], f64::max)],
            cycle_torques_nm: swing.and_then(|swing| swing.worst_cycle(torque_nm)),
        })
    }
}

impl LegFigures {
    fn new(spring: LegSpring, service: Service) -> Self {
        let most_nm = service.extreme_torques_nm[1];
        let wind_up_deg = most_nm / spring.rate_nm_per_deg();
        Self {
            wire_mm: spring.wire_mm,
            outer_diameter_mm: spring.mean_diameter_mm + spring.wire_mm,
            coils: spring.coils,
            rate_nm_per_deg: spring.rate_nm_per_deg(),
            strength_mpa: spring.strength_mpa,
            bending_mpa: spring.stress_mpa(most_nm),
            safety: spring.allowed_torque_nm() / most_nm,
            fatigue_safety: service.cycle_torques_nm.map(|cycle_nm| spring.fatigue_safety(cycle_nm)),
            arbor_mm: spring.arbor_mm(wind_up_deg),
            body_length_mm: spring.body_length_mm(wind_up_deg),
            spring,
        }
    }
}

/// For each preferred wire size, the best proportioned coil, in whole millimetres, that has the rate to the nearest
/// quarter of a coil and is safe. The wire is of the present grade.
fn proposals(input: &TorsionSpring, rate_nm_per_deg: f64, service: Service) -> Vec<LegFigures> {
    let (material, strength_mpa) = match &input.coil {
        Some(coil) => (coil.material.as_str(), coil.strength_mpa),
        None => (USUAL_MATERIAL, None),
    };
    let wound = |wire_mm: f64, outer_diameter_mm: f64| {
        let coil = LegCoil { wire_mm, outer_diameter_mm, coils: 1.0, material: material.into(), strength_mpa };
        let one_coil = LegSpring::of(&coil).ok()?;
        let coils = (one_coil.rate_nm_per_deg() / rate_nm_per_deg * 4.0).round() / 4.0;
        let figures = (LEAST_COILS..=MOST_COILS)
            .contains(&coils)
            .then(|| LegFigures::new(LegSpring { coils, ..one_coil }, service))?;
        (figures.safety.min(figures.fatigue_safety.unwrap_or(f64::MAX)) >= LEAST_SAFETY).then_some(figures)
    };
    let best = |&wire_mm: &f64| {
        let [least_mm, most_mm] = PROPOSED_INDICES.map(|index| (index + 1.0) * wire_mm);
        let springs = (least_mm.ceil() as u32..=most_mm as u32).filter_map(|outer_mm| wound(wire_mm, outer_mm.into()));
        let off_best = |one: &LegFigures| (one.spring.index() - BEST_INDEX).abs();
        springs.min_by(|a, b| off_best(a).total_cmp(&off_best(b)))
    };
    let mut found = Vec::from_iter(SIZES_MM.iter().filter_map(best));
    found.sort_by(|a, b| a.spring.mass_kg().total_cmp(&b.spring.mass_kg()));
    found.truncate(PROPOSED);
    found
}

impl Assessment {
    /// `None` if the lever has no spring on its pivot. `input` is given if that is a torsion spring.
    pub fn new(input: Option<&TorsionSpring>, tensioner: &Characteristic, swing: Option<&Swing>) -> Option<Self> {
        let service = Service::new(tensioner, swing)?;
        let (rate_nm_per_deg, coil) = match *tensioner.sweep.mechanism.parts.torsion.as_ref()? {
            Torsion::Linear { rate_nm_per_deg, coil, .. } => (Some(rate_nm_per_deg), coil),
            Torsion::Rubber { .. } => (None, None),
        };
        Some(Self {
            rate_nm_per_deg,
            service,
            coil: coil.map(|coil| LegFigures::new(coil, service)),
            proposals: input.zip(rate_nm_per_deg).map_or(Vec::new(), |(input, rate)| proposals(input, rate, service)),
        })
    }

    /// The verdicts on the leg spring: its stress, its fatigue, its proportions and its rate. None without a coil.
    pub fn checks(&self) -> Vec<Check> {
        let Some((coil, rate_nm_per_deg)) = self.coil.as_ref().zip(self.rate_nm_per_deg) else { return Vec::new() };
        let mut checks = vec![Check::fail_unless("leg_stress", coil.safety >= 1.0, |message| {
            let message = message.amount("allowed", coil.spring.allowed_torque_nm(), Torque);
            message.amount("torque", self.service.extreme_torques_nm[1], Torque).amount("safety", coil.safety, Margin)
        })];
        checks.extend(coil.fatigue_safety.zip(self.service.cycle_torques_nm).map(|(safety, [low_nm, high_nm])| {
            Check::fail_unless("leg_fatigue", safety >= 1.0, |message| {
                message.amount("low", low_nm, Torque).amount("high", high_nm, Torque).amount("safety", safety, Margin)
            })
        }));
        let is_in_scope = (INDICES[0] - 1e-9..=INDICES[1]).contains(&coil.spring.index()) && coil.coils >= LEAST_COILS;
        checks.push(Check::warn_unless("leg_shape", is_in_scope, |message| {
            message.amount("index", coil.spring.index(), Count).exact("coils", coil.coils, Count)
        }));
        let mismatch_pct = (rate_nm_per_deg / coil.rate_nm_per_deg - 1.0).abs() * 100.0;
        checks.extend((mismatch_pct > 0.0).then(|| {
            Check::warn_unless("leg_rate", mismatch_pct <= RATE_MISMATCH_PCT, |message| {
                message.amount("coil", coil.rate_nm_per_deg, TorsionRate).amount("by", mismatch_pct, Percent)
            })
        }));
        checks
    }
}
