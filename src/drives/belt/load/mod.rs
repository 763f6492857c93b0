//! The drive under load: speeds, tensions, shaft loads, grip, the ribs needed and the belt's life.

pub mod demand;
pub mod fixed;
pub mod life;
pub mod rating;
pub mod running;
pub mod speeds;
pub mod sprung;
pub mod tension_rule;
pub mod tightness;
pub mod traction;
pub mod transmission;

use serde::Serialize;

use self::demand::Demand;
use self::fixed::{FixedCentres, Locked};
use self::life::{Life, Stresses};
use self::rating::{Case, Rating};
use self::running::Running;
use self::sprung::Sprung;
use self::tightness::Tightness;
use self::traction::{AMPLE_MARGIN, Traction};
use self::transmission::Transmission;
use super::input::{BeltDrive, Load};
use super::mechanism::State;
use crate::calculator::refusal::Refusal;
use crate::mechanics::contour::Contour;
use crate::words::message::Message;

/// The results for the running drive. A grip margin is the factor by which the loads could grow before the belt slips.
#[derive(Clone, Debug, Serialize)]
pub struct Loading {
    pub belt_speed_m_s: f64,
    pub power_kw: f64,
    /// The centrifugal tension m·v².
    pub centrifugal_n: f64,
    /// How many times a second the belt goes round: v/L.
    pub run_frequency_hz: f64,
    /// How many times a second a piece of belt is bent: the run frequency times the number of pulleys.
    pub bending_frequency_hz: f64,
    pub pulleys: Vec<PulleyLoad>,
    /// The least margin of any pulley: over the whole stretch with a tensioner, and with the new belt without one.
    pub grip_margin: f64,
    /// True if the margins come from the rating's tension rule, and false if they come from Euler's formula.
    pub grip_by_rating: bool,
    /// The least margin at the greatest torque, if a torque range is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub peak_grip_margin: Option<f64>,
    /// The least margin under the reversed load, if the load reverses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reverse_grip_margin: Option<f64>,
    /// For a motor on a hinge: the least margin if it turned the other way, under the same load.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub other_way_grip_margin: Option<f64>,
    /// What the load needs of the tensioner's spring or weight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub demand: Option<Demand>,
    /// The forces with the tensioner at work. This and `stretched_belt` are `None` without a tensioner.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_belt: Option<Running>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretched_belt: Option<Running>,
    /// The drive with fixed centres. If it has a tensioner, this is for comparison, with the idler locked.
    pub fixed_centres: FixedCentres,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rating: Option<Rating>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_stress_mpa: Option<f64>,
    /// `None` unless the belt has both a section and a rating, and every span stays taut.
    #[serde(flatten)]
    pub life: Option<Life>,
    #[serde(flatten)]
    pub tightness: Option<Tightness>,
    /// Why the rating tables do not cover this drive, if they do not.
    #[serde(skip)]
    pub unrated: Option<Message>,
    /// The index of the pulley with the least grip margin.
    #[serde(skip)]
    pub slips_first: usize,
    #[serde(skip)]
    pub transmission: Transmission,
}

/// The speed, load and grip of one pulley.
#[derive(Clone, Debug, Serialize)]
pub struct PulleyLoad {
    pub speed_rpm: f64,
    pub torque_nm: f64,
    pub power_kw: f64,
    /// The least wrap at any stretch of the belt.
    pub least_wrap_deg: f64,
    /// `None` for a pulley that no load would make slip, such as an idler.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grip_margin: Option<f64>,
}

/// Each pulley's least wrap, in `contour` and in all of the tensioner's `states`.
fn least_wraps_deg(contour: &Contour, states: &[State]) -> Vec<f64> {
    let least_deg = |pulley: usize| {
        let wraps_rad = states.iter().map(|state| state.pose.contour.wraps_rad[pulley]);
        wraps_rad.fold(contour.wraps_rad[pulley], f64::min).to_degrees()
    };
    (0..contour.wheels.len()).map(least_deg).collect()
}

/// The greatest stress in the belt and its fatigue life, each for the worse of the new and the stretched belt.
/// Neither is known for a belt without a section, or if a span goes slack.
fn stress_and_life(
    drive: &BeltDrive,
    load: &Load,
    transmission: &Transmission,
    [new, stretched]: [&Traction; 2],
    rating: Option<&Rating>,
) -> (Option<f64>, Option<Life>) {
    let is_taut = new.is_taut() && stretched.is_taut();
    let Some(stresses) = Stresses::of(drive, transmission).filter(|_| is_taut) else { return (None, None) };
    let max_stress_mpa = stresses.greatest_mpa(new).max(stresses.greatest_mpa(stretched));
    (Some(max_stress_mpa), rating.and_then(|rating| stresses.life(&[new, stretched], rating, load)))
}

impl Loading {
    /// `at_rest` is the contour of a drive with fixed centres. With a tensioner, `sprung` gives the contours instead.
    pub fn new(
        drive: &BeltDrive,
        load: &Load,
        transmission: &Transmission,
        at_rest: &Contour,
        sprung: Option<Sprung>,
    ) -> Result<Self, Refusal> {
        let states = sprung.map_or(&[][..], |sprung| &sprung.sweep.states);
        let contour = states.first().map_or(at_rest, |new_belt| &new_belt.pose.contour);
        let pulleys = 0..drive.pulleys.len();
        let wraps_deg = least_wraps_deg(contour, states);
        let length_mm = drive.belt.length_mm.unwrap_or(contour.length_mm);

        // The power that a rib may carry.
        let case = Case { drive, transmission, wraps_deg: &wraps_deg, length_mm, service_factor: load.service_factor };
        let (rating, unrated) = match case.rating() {
            Some(Ok(rating)) => (Some(rating), None),
            Some(Err(cause)) => (None, Some(cause)),
            None => (None, None),
        };
        let tabled = rating.as_ref().and_then(|rating| rating.tabled);

        // The pretension for fixed centres: as given, or else the tensioner's with the new belt, or else the rating's.
        // A section that has no rating gets the least that grips.
        let locked = Locked::new(drive, load, transmission, contour, tabled.is_some());
        let by_rating_n = tabled.map(|tabled| locked.rated_pretension_n(&tabled));
        let gripping_n =
            || locked.needed_pretension_n(load.service_factor).filter(|_| drive.belt.is_unrated()).map(f64::ceil);
        let usual_n = states.first().map(|state| state.tension_n).or(by_rating_n).or_else(gripping_n);
        let pretension_n = load.pretension_n.or(usual_n).ok_or_else(|| locked.pretension_refusal(unrated.clone()))?;
        let tightness = match sprung {
            Some(sprung) => sprung.tightness(&drive.belt, load.service_factor),
            None => locked.tightness(pretension_n, by_rating_n),
        };

        // The tensions under the working load: at each stretch with a tensioner, and only for the new belt without.
        let tractions: Vec<_> = match &sprung {
            Some(sprung) => states.iter().map(|state| sprung.traction(state, &transmission.pulls_n)).collect(),
            None => vec![locked.traction(&transmission.pulls_n, pretension_n)],
        };
        let ends = [&tractions[0], &tractions[tractions.len() - 1]];
        let [new_belt, stretched_belt] = ends.map(|end| sprung.is_some().then(|| Running::of(end, transmission)));
        let (max_stress_mpa, life) = stress_and_life(drive, load, transmission, ends, rating.as_ref());

        // The grip under the working load, at the greatest torque and in reverse.
        let first_to_slip = |pulls_n: &[f64]| match sprung {
            Some(sprung) => sprung.least_margin(pulls_n).map(|(pulley, margin, _)| (pulley, margin)),
            None => locked.traction(pulls_n, pretension_n).least_margin(),
        };
        let margin_under = |pulls_n: &[f64]| {
            let is_loaded = pulls_n.iter().any(|&pull_n| pull_n != 0.0);
            first_to_slip(pulls_n).map(|(_, margin)| margin).or(is_loaded.then_some(AMPLE_MARGIN))
        };
        let (slips_first, grip_margin) =
            first_to_slip(&transmission.pulls_n).unwrap_or((transmission.driver, AMPLE_MARGIN));
        // Turning the other way swaps the tight span and the slack one, just as negative pulls do.
        let other_way_grip_margin = (sprung.filter(Sprung::is_hinged_motor))
            .and_then(|_| margin_under(&Vec::from_iter(transmission.pulls_n.iter().map(|pull_n| -pull_n))));
        let peak_grip_margin = transmission.extreme_pulls_n.as_ref().and_then(|[_, most_n]| margin_under(most_n));
        let reverse_grip_margin = transmission.reversed_pulls_n.as_deref().and_then(margin_under);

        let pulley_load = |pulley: usize| PulleyLoad {
            speed_rpm: transmission.speed_rpm(pulley),
            torque_nm: transmission.pull_n(pulley) * transmission.radii_mm[pulley] / 1e3,
            power_kw: transmission.power_kw(pulley),
            least_wrap_deg: wraps_deg[pulley],
            grip_margin: tractions.iter().filter_map(|traction| traction.margin(pulley)).reduce(f64::min),
        };
        let [run_frequency_hz, bending_frequency_hz] =
            speeds::frequencies_hz(transmission.speed_m_s, length_mm, pulleys.len());
        Ok(Self {
            max_stress_mpa,
            life,
            tightness,
            grip_by_rating: locked.rule.is_some(),
            belt_speed_m_s: transmission.speed_m_s,
            power_kw: transmission.power_kw(transmission.driver),
            centrifugal_n: transmission.centrifugal_n,
            run_frequency_hz,
            bending_frequency_hz,
            pulleys: pulleys.map(pulley_load).collect(),
            grip_margin,
            peak_grip_margin,
            reverse_grip_margin,
            other_way_grip_margin,
            demand: sprung.and_then(|sprung| Demand::new(sprung, load.service_factor)),
            new_belt,
            stretched_belt,
            fixed_centres: locked.figures(pretension_n),
            rating,
            unrated,
            slips_first,
            transmission: transmission.clone(),
        })
    }

    /// The greatest force of the belt on any shaft under the working load, with the new or the stretched belt. `None`
    /// if a span goes slack in each of those cases.
    pub fn greatest_shaft_load_n(&self) -> Option<f64> {
        let fixed = self.new_belt.is_none().then_some(&self.fixed_centres.running);
        let states = self.new_belt.iter().chain(&self.stretched_belt).chain(fixed);
        let shaft_loads_n = states.flat_map(|running| &running.shaft_loads_n);
        shaft_loads_n.map(|[x, y]| x.hypot(*y)).reduce(f64::max)
    }
}
