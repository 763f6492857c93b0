//! What is in the way when no good design fits: the least changes of the input that give a better one.
//!
//! Every change that is offered has been searched with, so taking it does give a design.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::bare::Bare;
use super::findings::Findings;
use super::input::BeltDesign;
use crate::calculator::input::{Described, path};
use crate::drives::belt::catalog::stock;
use crate::drives::belt::input::Side;
use crate::drives::belt::load::rating::advised_idler_mm;

/// The steps by which the space is widened on every side.
const WIDENINGS_MM: [f64; 6] = [25.0, 50.0, 100.0, 200.0, 400.0, 800.0];
/// The factors by which all the pulleys, or all the distances between them, are changed.
const SCALES: [f64; 5] = [1.25, 0.8, 1.6, 0.63, 2.0];
/// The inputs that say what is already decided, and may be left blank.
const LOCKS: [&str; 9] = [
    "idler.side",
    "idler.centre_mm",
    "idler.pivot_mm",
    "idler.lever_mm",
    "spring.kind",
    "spring.catalogue",
    "section",
    "ribs",
    "length_mm",
];

/// One input and its new value.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Change {
    pub field: String,
    /// Left out if the field is to be blank.
    #[serde(default, skip_serializing_if = "Value::is_null")]
    pub value: Value,
}

/// A way to a better design.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Obstacle {
    /// The demand that is in the way, or the first of several.
    pub field: String,
    pub changes: Vec<Change>,
    /// That of a design with the changes made. A whole search may find a narrower one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band_pct: Option<f64>,
}

fn change(field: &str, value: impl Into<Value>) -> Vec<Change> {
    vec![Change { field: field.into(), value: value.into() }]
}

fn widened([x0, y0, x1, y1]: [f64; 4], by_mm: f64) -> [f64; 4] {
    [x0 - by_mm, y0 - by_mm, x1 + by_mm, y1 + by_mm]
}

/// For each of the user's demands on the room and the parts, the ways of easing it, the least first.
fn easings(input: &BeltDesign, bare: &Bare) -> Vec<Vec<Vec<Change>>> {
    let given = input.to_sparse_json();
    let locked = LOCKS.into_iter().filter(|field| !path::values(&given, field).is_empty());
    let mut all = Vec::from_iter(locked.map(|field| vec![change(field, Value::Null)]));
    all.extend(input.idler.diameter_mm.map(|given_mm| {
        let least_mm = bare.section.least_diameter_mm(bare.drive.belt.rating).unwrap_or_default();
        let advised_mm = advised_idler_mm(&bare.drive, &bare.transmission, input.idler.side.unwrap_or(Side::Inside));
        let larger = [least_mm, advised_mm]
            .into_iter()
            .filter(|&mm| mm > given_mm)
            .map(|mm| stock::preferred_diameters_mm(mm).next());
        larger.chain([None]).map(|mm| change("idler.diameter_mm", mm)).collect()
    }));
    all.extend(input.space_mm.map(|space| WIDENINGS_MM.map(|mm| change("space_mm", json!(widened(space, mm)))).into()));
    all.extend((0..input.keep_out_mm.len()).map(|index| vec![change(&format!("keep_out_mm[{index}]"), Value::Null)]));
    all.extend((input.adjust.is_none() && !input.own_plane).then(|| vec![change("own_plane", true)]));
    all
}

/// The ways of changing the shafts themselves: other pulleys, other distances, and no idler.
fn other_shafts(input: &BeltDesign) -> Vec<Vec<Vec<Change>>> {
    let sized = || input.pulleys.iter().enumerate().filter(|(_, pulley)| pulley.datum_mm() > 0.0);
    let resized = |scale: f64| {
        Vec::from_iter(sized().flat_map(|(index, pulley)| {
            let diameter_mm = stock::nearest_diameter_mm(pulley.datum_mm() * scale);
            let outside =
                pulley.outside_diameter_mm.map(|_| change(&format!("pulleys[{index}].outside_diameter_mm"), ()));
            [change(&format!("pulleys[{index}].diameter_mm"), diameter_mm), outside.unwrap_or_default()].concat()
        }))
    };
    let origin = input.pulleys[0].centre_mm;
    let moved = |scale: f64| {
        Vec::from_iter(input.pulleys.iter().enumerate().skip(1).flat_map(|(index, pulley)| {
            let centre_mm = [0, 1].map(|n| origin[n] + ((pulley.centre_mm[n] - origin[n]) * scale / 5.0).round() * 5.0);
            change(&format!("pulleys[{index}].centre_mm"), json!(centre_mm))
        }))
    };
    let slides = input.adjust.is_none().then(|| change("adjust", json!({ "pulley": input.load.driver })));
    vec![SCALES.map(resized).into(), SCALES.map(moved).into(), Vec::from_iter(slides)]
}

/// The input with the changes made. A keep-out box that is made blank leaves its list.
pub fn changed(input: &BeltDesign, changes: &[Change]) -> Option<BeltDesign> {
    let mut given = input.to_json();
    for Change { field, value } in changes {
        *path::place(&mut given, field)? = value.clone();
    }
    given["keep_out_mm"].as_array_mut()?.retain(|area| !area.is_null());
    BeltDesign::read(&given).ok()
}

struct Trial<'a> {
    input: &'a BeltDesign,
    found: &'a Findings,
}

impl Trial<'_> {
    /// `None` unless the changes give a better design than was found.
    fn of(&self, changes: Vec<Change>) -> Option<Obstacle> {
        let field = changes.first()?.field.clone();
        let eased = changed(self.input, &changes)?.findings(true, &mut |_| {}).ok()?;
        let is_better = !eased.offers.is_empty() && eased.shortcomings() < self.found.shortcomings();
        is_better.then(|| Obstacle { field, changes, band_pct: eased.band_pct() })
    }

    /// Takes back each side of a widened space that the design does not need.
    fn with_least_space(&self, obstacle: Obstacle) -> Obstacle {
        let (Some(space), Some(at)) =
            (self.input.space_mm, obstacle.changes.iter().position(|one| one.field == "space_mm"))
        else {
            return obstacle;
        };
        (0..4).fold(obstacle, |obstacle, side| {
            let mut changes = obstacle.changes.clone();
            changes[at].value[side] = space[side].into();
            self.of(changes).unwrap_or(obstacle)
        })
    }

    /// Eases every demand as far as it goes, and then takes back each that need not be eased.
    fn together(&self, easings: &[Vec<Vec<Change>>]) -> Option<Obstacle> {
        let all = Vec::from_iter(easings.iter().filter_map(|ways| ways.last()).flatten().cloned());
        Some(all.iter().fold(self.of(all.clone())?, |obstacle, kept| {
            let fewer = obstacle.changes.iter().filter(|one| one.field != kept.field);
            self.of(fewer.cloned().collect()).unwrap_or(obstacle)
        }))
    }
}

/// The user's own demands come first; the shafts are changed only if easing those does not help.
pub fn find(input: &BeltDesign, bare: &Bare, found: &Findings, progress: &mut dyn FnMut(f64)) -> Vec<Obstacle> {
    let (trial, easings, shafts) = (Trial { input, found }, easings(input, bare), other_shafts(input));
    let (count, mut done) = ((easings.len() + shafts.len()) as f64, 0.0);
    let mut least = |ways: &Vec<Vec<Change>>| {
        done += 1.0;
        progress(done / count);
        ways.iter().find_map(|changes| trial.of(changes.clone()))
    };
    let mut obstacles = Vec::from_iter(easings.iter().filter_map(&mut least));
    if obstacles.is_empty() && easings.len() > 1 {
        obstacles.extend(trial.together(&easings));
    }
    if obstacles.is_empty() {
        obstacles.extend(shafts.iter().filter_map(least));
    }
    obstacles.into_iter().map(|obstacle| trial.with_least_space(obstacle)).collect()
}
