//! Runs the Rust tests, and makes the tables of `docs/validation.md` from what they compared.

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, npm_tool, run, target_dir};

const PAGE: &str = "docs/validation.md";
const START: &str = "<!-- Written by `cargo xtask validation`. -->";
const END: &str = "<!-- End of what it writes. -->";
/// Below this a difference is rounding, which is not the same on every machine.
const NOISE_PCT: f64 = 1e-5;

/// Whether it is published, the method, the source and the quantity; then the reference's value and ours.
type Line = (bool, String, String, String, f64, f64);

fn figures(value: f64, count: usize) -> String {
    let rounded: f64 = format!("{value:.0$e}", count - 1).parse().unwrap_or(value);
    if rounded.abs() < 1e-9 { "0".into() } else { rounded.to_string().replace('-', "−") }
}

fn difference_pct([expected, ours]: [f64; 2]) -> f64 {
    let pct = (ours - expected) / expected.abs().max(1e-2) * 100.0;
    if pct.abs() < NOISE_PCT { 0.0 } else { figures(pct, 2).replace('−', "-").parse().unwrap_or(pct) }
}

fn table(lines: &[Line], is_published: bool) -> String {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (_, method, source, quantity, expected, ours) in lines.iter().filter(|line| line.0 == is_published) {
        groups.entry((method, source)).or_default().push((quantity, [*expected, *ours]));
    }
    let mut text = String::from(
        "| Method | Reference | Values | The worst | Its value | Ours | Difference, % |\n|-|-|-|-|-|-|-|\n",
    );
    for ((method, source), mut values) in groups {
        // Tests end in any order, so ties are settled by the values.
        values.sort_by(|a, b| {
            let by_size = difference_pct(b.1).abs().total_cmp(&difference_pct(a.1).abs());
            by_size.then(a.0.cmp(b.0)).then(b.1[0].total_cmp(&a.1[0]))
        });
        let (quantity, pair) = values[0];
        let difference = Some(difference_pct(pair))
            .filter(|&pct| pct != 0.0)
            .map_or(format!("< {NOISE_PCT}"), |pct| figures(pct, 2));
        let [expected, ours] = pair.map(|value| figures(value, 7));
        text +=
            &format!("| {method} | {source} | {} | {quantity} | {expected} | {ours} | {difference} |\n", values.len());
    }
    text
}

/// The page as it is, and as it should be.
fn pages() -> Result<[String; 2]> {
    let log = target_dir().join("evidence.jsonl");
    fs::write(&log, "")?;
    run(cargo().args(["test", "--locked", "--all-features"]).env("DRIVECALC_EVIDENCE", &log))?;
    let lines: Vec<Line> = fs::read_to_string(log)?.lines().map(serde_json::from_str).collect::<Result<_, _>>()?;
    let old = fs::read_to_string(PAGE)?;
    let (before, rest) = old.split_once(START).context("the page lacks the mark of its start")?;
    let (_, after) = rest.split_once(END).context("the page lacks the mark of its end")?;
    let [published, derived] = [true, false].map(|is_published| table(&lines, is_published));
    let new = format!(
        "{before}{START}\n\n## Against published values\n\n{published}\n## Against our own derivations\n\n{derived}\n{END}{after}"
    );
    Ok([old, new])
}

pub fn write() -> Result<()> {
    let [_, new] = pages()?;
    fs::write(PAGE, new)?;
    run(npm_tool("biome")?.args(["format", "--write", PAGE]))
}

pub fn test_and_check() -> Result<()> {
    // The formatter pads tables with spaces and dashes.
    let [old, new] = pages()?.map(|page| page.replace([' ', '-', '\r'], ""));
    ensure!(old == new, "{PAGE} is out of date: run `cargo xtask validation`");
    Ok(())
}
