//! Chain drives for a wanted ratio or dwell, before the user has given any size.

use serde_json::{Value, json};

use super::design;
use crate::calculator::Calculator;
use crate::calculator::input::{Described, path};
use crate::calculator::refusal::Refusal;
use crate::drives::wave::catalog::{CHAINS, Chain};
use crate::drives::wave::input::WaveDrive;
use crate::drives::wave::solution::Design;
use crate::sheet::writer::Writer;
use crate::sheet::{Problem, Sheet};
use crate::words::Locale;

/// The rollers' radius in pitches, and the counts that the search starts from. Our own choices.
const ROLLER_PITCHES: f64 = 1.2;
const ROLLERS: u32 = 3;
const WHEEL_TEETH: u32 = 30;
const USUAL_STRANDS: f64 = 2.0;
/// So many sizes of each standard's chains are offered.
const SIZES_OFFERED: usize = 2;

/// The input with sizes to start from, for one size of chain. The search replaces the carrier's radius, and widens a
/// centre distance that is too short.
fn seeded(given: &Value, chain: &Chain) -> Result<WaveDrive, Vec<Refusal>> {
    let seeds = [
        ("carrier_radius_mm", json!(chain.pitch_mm)),
        ("centre_distance_mm", json!(chain.pitch_mm)),
        ("roller_radius_mm", json!((ROLLER_PITCHES * chain.pitch_mm).round())),
        ("rollers", json!(ROLLERS)),
        ("chain.wheel_teeth", json!(WHEEL_TEETH)),
        ("chain.size", json!(chain.id)),
    ];
    let mut input = given.clone();
    for (field, seed) in seeds {
        path::place(&mut input, field)
            .filter(|value| value.is_null())
            .into_iter()
            .for_each(|value| *value = seed.clone());
    }
    WaveDrive::read(&input)
}

/// Whether a design's chain has few strands, or as many as were asked for, or is the largest of its standard.
fn is_usual(design: &Design, given: &Value) -> bool {
    let most_strands = given["chain"]["strands"].as_f64().unwrap_or_default().max(USUAL_STRANDS);
    let largest_mm = CHAINS.iter().map(|chain| chain.pitch_mm).fold(0.0, f64::max);
    design.input.chain.as_ref().is_some_and(|chain| {
        f64::from(chain.strands) <= most_strands || chain.pitch_mm().is_ok_and(|pitch_mm| pitch_mm == largest_mm)
    })
}

fn designs(given: &Value, chain: &Chain) -> Vec<Design> {
    let found = |drive: WaveDrive| Some(drive.wanted.as_ref()?.chain_designs(&drive, drive.chain.as_ref()?));
    seeded(given, chain).ok().and_then(found).unwrap_or_default()
}

/// `None` unless the input is of a chain drive with a driven sprocket, and has no carrier yet.
pub(super) fn sheet(given: &Value, locale: Locale) -> Option<Sheet> {
    let is_open = given["carrier_radius_mm"].is_null() && given["carriage"] != true;
    if !(is_open && given["chain"].is_object() && given["wanted"].is_object()) {
        return None;
    }
    let lacking = ["wanted.ratio", "output_torque_nm"]
        .into_iter()
        .filter(|field| path::values(given, field).iter().all(|value| value.is_null()));
    let mut refusals = seeded(given, &CHAINS[0]).err().unwrap_or_default();
    refusals.extend(lacking.map(|field| Refusal::new(field, "error.missing")));
    if !refusals.is_empty() {
        return Some(Sheet::refused(&refusals, None, locale));
    }
    let smallest = |is_gost: bool| {
        let sizes = CHAINS.iter().filter(move |chain| chain.id.starts_with("PR") == is_gost);
        let best = sizes.filter_map(|chain| designs(given, chain).into_iter().next());
        best.filter(|design| is_usual(design, given)).take(SIZES_OFFERED)
    };
    let found = match CHAINS.iter().find(|chain| given["chain"]["size"] == chain.id) {
        Some(chain) => designs(given, chain),
        None => smallest(true).chain(smallest(false)).collect(),
    };
    let writer = Writer { kind: WaveDrive::KIND, locale };
    if found.is_empty() {
        let problem = Problem::new("wanted.ratio", &"wave_drive.first_designs.none".into(), &[], locale);
        return Some(Sheet { problems: vec![problem], ..Sheet::default() });
    }
    let mut table = design::table(&found, writer);
    table.columns.insert(0, writer.word("input.chain.size"));
    for ((row, button), design) in table.rows.iter_mut().zip(&mut table.buttons).zip(&found) {
        let size = design.input.chain.as_ref().and_then(|chain| chain.size.clone()).unwrap_or_default();
        row.insert(0, locale.word(&format!("size.{size}")));
        *button = button
            .take()
            .map(|button| button.set("chain.size", size).set("roller_radius_mm", design.roller_radius_mm).at_step(0));
    }
    (table.text_columns, table.note) = (1, Some(writer.word("first_designs.note")));
    Some(Sheet {
        problems: vec![Problem::next_move(writer.word("first_designs.take"))],
        tables: vec![table],
        ..Sheet::default()
    })
}
