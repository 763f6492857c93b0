//! The drive before it has an idler: a section with its ribs, on pulleys that all have their sizes.

use serde_json::{Value, json};

use super::input::BeltDesign;
use crate::calculator::input::Described;
use crate::calculator::refusal::Refusal;
use crate::drives::belt::catalog::sections::{self, Family, Section};
use crate::drives::belt::catalog::stock::{self, Series};
use crate::drives::belt::input::{BeltDrive, MOST_RIBS};
use crate::drives::belt::load::traction::Traction;
use crate::drives::belt::load::transmission::Transmission;
use crate::drives::belt::{Prepared, belt_choice};
use crate::mechanics::contour::Contour;

/// The sections that are tried if none is given: the wrapped ones in common stock.
const METRIC: [&str; 7] = ["A", "B", "C", "SPZ", "SPA", "SPB", "SPC"];
const INCH: [&str; 6] = ["A", "B", "C", "3V", "5V", "8V"];
/// Those that are tried next: for pulleys that are too small for the others, or a load that is too great.
pub const RESERVE: [&str; 7] = ["Z", "ZX", "XPZ", "BX", "XPB", "D", "E"];
/// No more V-belts are put side by side, unless the user asks for them. Our own limit.
const MOST_BELTS: u32 = 10;
/// How many preferred sizes are tried for the smallest pulley, if the design is to choose it.
const SIZES_TRIED: usize = 7;
/// A belt without a rating is given ribs for this stress in the mean of its two spans. Our own guide value.
const UNRATED_STRESS_MPA: f64 = 3.0;

pub struct Bare {
    /// As a `belt_drive` input, with all blank that the user left blank and the design does not decide.
    pub given: Value,
    /// The same, completed.
    pub drive: BeltDrive,
    pub contour: Contour,
    pub transmission: Transmission,
    pub section: &'static Section,
    pub ribs: u32,
}

fn prepared(given: &Value) -> Result<Prepared, Refusal> {
    BeltDrive::read(given).map_err(|mut refusals| refusals.swap_remove(0))?.prepare()
}

impl Bare {
    fn on(given: Value, section: &'static Section) -> Result<Self, Refusal> {
        let Prepared { drive, contour, transmission } = prepared(&given)?;
        let transmission = transmission.ok_or_else(|| Refusal::new("load.outputs", "error.missing"))?;
        Ok(Self { given, ribs: drive.belt.ribs.unwrap_or(1), drive, contour, transmission, section })
    }

    /// `driver_mm` is the driver's diameter, if the design is to choose it. Wanted speeds get the nearest preferred
    /// pulleys.
    fn new(input: &BeltDesign, section: &'static Section, driver_mm: Option<f64>) -> Result<Self, Refusal> {
        let mut given = json!({
            "pulleys": Vec::from_iter(input.pulleys.iter().map(Described::to_sparse_json)),
            "travel": input.travel,
            "load": input.load.to_sparse_json(),
            "belt": {
                "section": section.id,
                "series": input.series,
                "stretch_pct": input.stretch_pct,
                "rated_power_kw": input.rated_power_kw,
                "ribs": input.ribs.unwrap_or(1),
            },
        });
        if let Some((driver, diameter_mm)) = input.driver().zip(driver_mm) {
            given["pulleys"][driver]["diameter_mm"] = diameter_mm.into();
        }
        let exact = BeltDrive::read(&given).map_err(|mut refusals| refusals.swap_remove(0))?.completed()?;
        for (index, pulley) in exact.pulleys.iter().enumerate().filter(|(one, _)| input.pulleys[*one].datum_mm() == 0.0)
        {
            given["pulleys"][index]["diameter_mm"] = stock::nearest_diameter_mm(pulley.datum_mm()).into();
        }
        given["load"]["wanted_speeds"] = Value::Null;
        let bare = Self::on(given, section)?;
        let ribs = input.ribs.unwrap_or_else(|| bare.needed_ribs());
        let mut given = bare.given;
        given["belt"]["ribs"] = ribs.into();
        Self::on(given, section)
    }

    fn needed_ribs(&self) -> u32 {
        belt_choice::needed_ribs(&self.drive, &self.contour, &self.transmission).unwrap_or_else(|| {
            let mean_n = self.gripping_tension_n() + self.transmission.pull_n(self.transmission.driver) / 2.0;
            ((mean_n / UNRATED_STRESS_MPA / self.section.area_mm2).ceil() as u32).clamp(self.fewest_ribs(), MOST_RIBS)
        })
    }

    pub fn fewest_ribs(&self) -> u32 {
        if self.section.has_joined_ribs() { 2 } else { 1 }
    }

    pub fn most_ribs(&self, input: &BeltDesign) -> u32 {
        input.ribs.unwrap_or(if self.section.family == Family::Ribbed { MOST_RIBS } else { MOST_BELTS })
    }

    /// The tension in the slack span at which the drive just grips: under its working load times the service factor,
    /// and under its greatest torque.
    pub fn gripping_tension_n(&self) -> f64 {
        let Self { drive, contour, transmission, .. } = self;
        let needed_n = |pulls_n: &[f64]| {
            let traction = Traction::fixed(transmission, contour, pulls_n, transmission.centrifugal_n);
            traction.shortfall_n(1.0).map_or(0.0, |base_n| base_n + traction.gains_n[transmission.driver])
        };
        let service_factor = drive.load.as_ref().map_or(1.0, |load| load.service_factor);
        let peak_n = transmission.extreme_pulls_n.as_ref().map_or(0.0, |[_, most_n]| needed_n(most_n));
        peak_n.max(service_factor * needed_n(&transmission.pulls_n))
    }

    /// The section's, or else an estimate.
    pub fn rib_stiffness_n(&self) -> f64 {
        self.section.stiffness_or_estimate_n()
    }

    /// The spans that the load leaves slack.
    pub fn slack_spans(&self) -> Vec<usize> {
        let rises_n = self.transmission.rises_n(&self.transmission.pulls_n);
        (0..rises_n.len()).filter(|&span| rises_n[span] == 0.0).collect()
    }

    /// The check of `belt_drive` that this section would fail whatever else is chosen.
    pub fn fault(&self, input: &BeltDesign) -> Option<&'static str> {
        let idler_mm = input.idler.diameter_mm.filter(|_| input.adjust.is_none());
        let diameters_mm = self.drive.pulleys.iter().map(|pulley| pulley.datum_mm()).chain(idler_mm);
        let least_mm = self.section.least_diameter_mm(self.drive.belt.rating).unwrap_or_default();
        let longest_mm = input.length_mm.or(self.drive.belt.stock_lengths_mm().last().copied()).unwrap_or_default();
        let faults = [
            ("pulley_diameter", diameters_mm.fold(f64::MAX, f64::min) < least_mm),
            ("belt_speed", self.section.most_speed_m_s.is_some_and(|most| self.transmission.speed_m_s > most)),
            ("ribs", self.ribs > self.most_ribs(input) || self.needed_ribs() > self.most_ribs(input) + 1),
            ("belt_fit", longest_mm < self.contour.length_mm * if input.adjust.is_some() { 0.9 } else { 1.02 }),
        ];
        faults.into_iter().find(|fault| fault.1).map(|fault| fault.0)
    }

    /// Each wanted speed's pulley, with the speed that is wanted and the one that it gets.
    pub fn speeds_rpm(&self, input: &BeltDesign) -> Vec<(usize, [f64; 2])> {
        let found = |name: &str, wanted_rpm: f64| {
            let pulley = self.drive.pulley_named(name, "").ok()?;
            Some((pulley, [wanted_rpm, self.transmission.speed_rpm(pulley)]))
        };
        input.load.wanted_speeds.iter().filter_map(|wanted| found(&wanted.pulley, wanted.speed_rpm)).collect()
    }

    /// What ranks it among others: about the pulleys' mass, raised for each belt and for missing a wanted speed.
    fn bulk(&self, input: &BeltDesign) -> f64 {
        let ribs = f64::from(self.ribs);
        let faces_mm2: f64 = self.drive.pulleys.iter().map(|pulley| pulley.datum_mm() * pulley.datum_mm()).sum();
        let misses = self.speeds_rpm(input).into_iter().map(|(_, [wanted, given])| (given / wanted - 1.0).abs());
        (ribs + 0.5) * self.section.datum_width_mm * faces_mm2 * (1.0 + 0.2 * ribs) * (1.0 + 15.0 * misses.sum::<f64>())
    }
}

/// The driver's diameters to try with a section: only `None`, unless no pulley with a speed has a diameter.
fn driver_sizes_mm(input: &BeltDesign, section: &Section) -> Vec<Option<f64>> {
    let wanted = &input.load.wanted_speeds;
    let has_speed = |name: &str| name == input.load.driver || wanted.iter().any(|one| one.pulley == name);
    if wanted.is_empty() || input.pulleys.iter().any(|pulley| has_speed(&pulley.name) && pulley.datum_mm() > 0.0) {
        return vec![None];
    }
    let fastest = wanted.iter().map(|one| one.speed_rpm / input.load.speed_rpm).fold(1.0, f64::max);
    let least_mm = section.least_diameter_mm(None).unwrap_or(8.0 * section.height_mm) * fastest;
    Vec::from_iter(stock::preferred_diameters_mm(least_mm).take(SIZES_TRIED).map(Some).chain([None]))
}

/// The bare drive of each of these sections, with each size of pulleys.
fn each(input: &BeltDesign, ids: &[&str]) -> impl Iterator<Item = Result<Bare, Refusal>> {
    let sized = move |section| driver_sizes_mm(input, section).into_iter().map(move |mm| Bare::new(input, section, mm));
    ids.iter().filter_map(|id| sections::find(id)).flat_map(sized)
}

/// The sections that are tried first.
pub fn usual_sections(input: &BeltDesign) -> Vec<&str> {
    match (&input.section, input.series) {
        (Some(id), _) => vec![id],
        (None, Some(Series::Inch)) => INCH.into(),
        (None, _) => METRIC.into(),
    }
}

/// Any one bare drive, quickly. If every one is refused, it is refused as the first is.
pub fn any(input: &BeltDesign) -> Result<Bare, Refusal> {
    let ids = usual_sections(input);
    let mut results = each(input, &ids);
    let first = results.next().unwrap_or_else(|| Err(Refusal::new("section", "error.missing")));
    first.or_else(|refusal| results.flatten().next().ok_or(refusal))
}

/// Every bare drive of these sections that is not refused, the lightest first. Those that no table rates come
/// last, since their ribs are only a guess.
pub fn all(input: &BeltDesign, ids: &[&str]) -> Vec<Bare> {
    let mut bares = Vec::from_iter(each(input, ids).flatten());
    bares.sort_by(|a, b| a.bulk(input).total_cmp(&b.bulk(input)));
    bares.sort_by_cached_key(|bare| belt_choice::needed_ribs(&bare.drive, &bare.contour, &bare.transmission).is_none());
    bares
}
