//! The drive under load: speeds, tensions, shaft loads, grip and the ribs needed.

pub mod duty;
pub mod rating;
pub mod sprung;
pub mod traction;

use serde::Serialize;

use self::duty::Duty;
use self::rating::{Case, Rating};
use self::sprung::Sprung;
use self::traction::Traction;
use super::contour::Contour;
use super::input::{BeltDrive, Load};
use super::life;
use crate::message::Message;
use crate::refusal::{Fix, Refusal};
use crate::units::Quantity::Force;

#[derive(Clone, Debug, Serialize)]
pub struct Loading {
    pub belt_speed_m_s: f64,
    pub power_kw: f64,
    pub centrifugal_n: f64,
    pub run_frequency_hz: f64,
    pub bending_frequency_hz: f64,
    pub pulleys: Vec<PulleyLoad>,
    /// The least of all pulleys: over the whole stretch with a tensioner, and with the new belt without one.
    pub grip_margin: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub peak_grip_margin: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reverse_grip_margin: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_belt: Option<Running>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretched_belt: Option<Running>,
    pub fixed_centres: FixedCentres,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rating: Option<Rating>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_stress_mpa: Option<f64>,
    /// A rough estimate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub life_h: Option<f64>,
    /// Why the tables give no rating.
    #[serde(skip)]
    pub unrated: Option<Message>,
    #[serde(skip)]
    pub slips_first: usize,
    #[serde(skip)]
    pub duty: Duty,
}

#[derive(Clone, Debug, Serialize)]
pub struct PulleyLoad {
    pub speed_rpm: f64,
    pub torque_nm: f64,
    pub power_kw: f64,
    pub least_wrap_deg: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grip_margin: Option<f64>,
}

/// Span tensions include m·v². Both lists are empty if a span would go slack.
#[derive(Clone, Debug, Serialize)]
pub struct Running {
    pub grip_margin: f64,
    pub span_tensions_n: Vec<f64>,
    pub shaft_loads_n: Vec<[f64; 2]>,
}

/// The same drive with the new belt, and with the idler, if any, locked.
#[derive(Clone, Debug, Serialize)]
pub struct FixedCentres {
    pub pretension_n: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least_pretension_n: Option<f64>,
    /// The stretch at which the belt begins to slip unless it is tightened.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub slip_stretch_pct: Option<f64>,
    #[serde(flatten)]
    pub running: Running,
}

impl Running {
    pub fn of(traction: &Traction, duty: &Duty) -> Self {
        let all = if traction.is_taut() { 0..duty.pulls_n.len() } else { 0..0 };
        Self {
            grip_margin: traction.least_margin().map_or(0.0, |(_, margin)| margin),
            span_tensions_n: all.clone().map(|span| traction.tension_n(span) + duty.centrifugal_n).collect(),
            shaft_loads_n: all.map(|pulley| traction.shaft_load_n(pulley)).map(|load| [load.x, load.y]).collect(),
        }
    }
}

/// The pulls when the load turns round: the least torque if that is a reversal, or else the load's own mirror image.
fn reversed_pulls_n(load: &Load, duty: &Duty) -> Option<Vec<f64>> {
    let least =
        duty.extreme_pulls_n.as_ref().map(|[least, _]| least).filter(|pulls| pulls.iter().any(|&pull| pull < 0.0));
    least.cloned().or_else(|| load.reversing.then(|| duty.pulls_n.iter().map(|pull_n| -pull_n).collect()))
}

fn pretension_needed(load: &Load, duty: &Duty, contour: &Contour, unrated: Option<Message>) -> Refusal {
    let cause = unrated.unwrap_or_else(|| "unrated.no_table".into());
    let refusal = Refusal::new("load.pretension_n", Message::new("error.load_needs_pretension").nested("cause", cause));
    let Some(base_n) = Traction::fixed(duty, contour, &duty.pulls_n, 0.0).least_base_n() else { return refusal };
    let least_n = (base_n * load.service_factor + duty.centrifugal_n).ceil();
    refusal.fix(
        Fix::new(Message::new("fix.least_pretension").exact("force", least_n, Force)).set("load.pretension_n", least_n),
    )
}

impl Loading {
    pub fn new(
        drive: &BeltDrive,
        load: &Load,
        duty: &Duty,
        drawn: &Contour,
        sprung: Option<Sprung>,
    ) -> Result<Self, Refusal> {
        let states = sprung.map_or(&[][..], |sprung| &sprung.sweep.states);
        let contour = states.first().map_or(drawn, |new_belt| &new_belt.pose.contour);
        let pulleys = 0..drive.pulleys.len();
        let least_wrap_deg = |pulley: usize| {
            let wraps_rad = states.iter().map(|state| state.pose.contour.wraps_rad[pulley]);
            wraps_rad.fold(contour.wraps_rad[pulley], f64::min).to_degrees()
        };
        let wraps_deg: Vec<_> = pulleys.clone().map(least_wrap_deg).collect();
        let length_mm = drive.belt.length_mm.unwrap_or(contour.length_mm);
        let rated =
            Case { drive, duty, wraps_deg: &wraps_deg, length_mm, service_factor: load.service_factor }.rating();
        let rating = rated.clone().and_then(Result::ok);

        let usual_n = states
            .first()
            .map(|state| state.tension_n)
            .or(rating.as_ref().and_then(|one| Some(one.tabled?.pretension_n)));
        let pretension_n = load
            .pretension_n
            .or(usual_n)
            .ok_or_else(|| pretension_needed(load, duty, contour, rated.clone().and_then(Result::err)))?;
        let fixed = Traction::fixed(duty, contour, &duty.pulls_n, pretension_n);
        let least_pretension_n = fixed.least_base_n().map(|base_n| base_n + duty.centrifugal_n);
        let spare_n = least_pretension_n.map(|least_n| pretension_n - least_n).filter(|&spare_n| spare_n >= 0.0);
        let stiffness_n = drive.belt.whole(drive.belt.stiffness_n);

        let over_stretch: Vec<_> =
            sprung.iter().flat_map(|sprung| states.iter().map(|state| sprung.traction(state, &duty.pulls_n))).collect();
        let tractions = if sprung.is_some() { &over_stretch[..] } else { std::slice::from_ref(&fixed) };
        let margin_under = |pulls_n: &[f64]| match sprung {
            Some(sprung) => sprung.least_margin(pulls_n).map(|(pulley, margin, _)| (pulley, margin)),
            None => Traction::fixed(duty, contour, pulls_n, pretension_n).least_margin(),
        };
        let (slips_first, grip_margin) = margin_under(&duty.pulls_n).unwrap_or((duty.driver, 0.0));
        let pulley_load = |pulley: usize| PulleyLoad {
            speed_rpm: duty.speed_rpm(pulley),
            torque_nm: duty.pull_n(pulley) * duty.radii_mm[pulley] / 1e3,
            power_kw: duty.power_kw(pulley),
            least_wrap_deg: wraps_deg[pulley],
            grip_margin: tractions.iter().filter_map(|traction| traction.margin(pulley)).reduce(f64::min),
        };
        let run_frequency_hz = duty.speed_m_s * 1e3 / length_mm;
        let loading = Self {
            max_stress_mpa: None,
            life_h: None,
            belt_speed_m_s: duty.speed_m_s,
            power_kw: duty.power_kw(duty.driver),
            centrifugal_n: duty.centrifugal_n,
            run_frequency_hz,
            bending_frequency_hz: run_frequency_hz * pulleys.len() as f64,
            pulleys: pulleys.map(pulley_load).collect(),
            grip_margin,
            peak_grip_margin: duty.extreme_pulls_n.as_ref().and_then(|[_, most]| Some(margin_under(most)?.1)),
            reverse_grip_margin: reversed_pulls_n(load, duty).and_then(|pulls_n| Some(margin_under(&pulls_n)?.1)),
            new_belt: over_stretch.first().map(|traction| Running::of(traction, duty)),
            stretched_belt: over_stretch.last().map(|traction| Running::of(traction, duty)),
            fixed_centres: FixedCentres {
                pretension_n,
                least_pretension_n,
                slip_stretch_pct: spare_n.zip(stiffness_n).map(|(spare_n, stiffness_n)| spare_n / stiffness_n * 100.0),
                running: Running::of(&fixed, duty),
            },
            rating,
            unrated: rated.and_then(Result::err),
            slips_first,
            duty: duty.clone(),
        };
        let life = life::of_v_belt(drive, &loading);
        Ok(Self { max_stress_mpa: life.map(|life| life[0]), life_h: life.map(|life| life[1]), ..loading })
    }
}
