//! The table of what differs between a pinned variant and the present one: before, after and by how much.

use serde_json::Value;

use super::form::FormField;
use super::parts::Table;
use super::readings::{self, Reading};
use super::{Sheet, Verdict};
use crate::calculator::check::Status;
use crate::calculator::input::path;
use crate::words::Locale;
use crate::words::message::Message;

const BLANK: &str = "—";

/// An input, and the sheets of those of its steps that are to be compared.
#[derive(Clone, Copy)]
pub struct Variant<'a> {
    pub input: &'a Value,
    pub sheets: &'a [&'a Sheet],
}

/// The inputs, the verdict and the results that differ, in that order.
pub fn table(fields: &[FormField], variants: [Variant; 2], locale: Locale) -> Table {
    let mut rows = changed_inputs(variants.map(|variant| readings::of(fields, variant.input, locale)), locale);
    let is_same = rows.is_empty();
    let [before, after] = variants.map(|variant| results(variant.sheets, locale));
    for (label, [old, new]) in paired(&before, &after, |(label, _)| label) {
        rows.extend(row(label, [old, new].map(|one| one.map(|(_, text)| text.clone())), locale));
    }
    let columns =
        ["sheet.quantity", "compare.before", "compare.after", "compare.difference"].map(|key| locale.word(key));
    Table {
        leads: true,
        note: Some(locale.word(if is_same { "compare.same" } else { "compare.note" })),
        ..Table::new("comparison", locale.word("compare.title"), columns.into(), rows)
    }
}

/// Each key of either list once, in the order of `after` and then of `before`, with its item from each.
fn paired<'a, T>(before: &'a [T], after: &'a [T], key: fn(&T) -> &String) -> Vec<(&'a str, [Option<&'a T>; 2])> {
    let mut pairs: Vec<(&str, _)> = Vec::new();
    for name in after.iter().chain(before).map(key) {
        if pairs.iter().all(|(known, _)| known != name) {
            pairs.push((name, [before, after].map(|items| items.iter().find(|item| key(item) == name))));
        }
    }
    pairs
}

fn changed_inputs([before, after]: [Vec<Reading>; 2], locale: Locale) -> Vec<Vec<String>> {
    let changed = |(path, both): (&str, [Option<&Reading>; 2])| {
        let label = &both[1].or(both[0])?.label;
        // Rounding to the shown unit must not hide a change.
        let exact = |one: Option<&Reading>| Some(locale.exact_number(one?.value.as_f64()?, path::quantity(path)));
        row(label, both.map(|one| one?.text.clone()), locale).or_else(|| row(label, both.map(exact), locale))
    };
    paired(&before, &after, |reading| &reading.path).into_iter().filter_map(changed).collect()
}

/// The verdict, the headline and the order, each as a label and a text.
fn results(sheets: &[&Sheet], locale: Locale) -> Vec<(String, String)> {
    let mut results = Vec::new();
    for sheet in sheets {
        let verdict =
            if sheet.problems.is_empty() { summary(&sheet.verdicts, locale) } else { locale.word("page.refused") };
        results.push((locale.word("compare.verdict"), verdict));
        results.extend(sheet.headline.iter().map(|stat| (stat.heading(), stat.value.clone())));
        for (table, row) in sheet.order.iter().flat_map(|table| table.rows.iter().map(move |row| (table, row))) {
            let has_several = table.id == "order" && row[2] != "1";
            results
                .push((row[0].clone(), if has_several { format!("{} × {}", row[2], row[1]) } else { row[1].clone() }));
        }
    }
    results
}

/// How many checks fail and how many warn, or that all pass.
pub fn summary(verdicts: &[Verdict], locale: Locale) -> String {
    let counted = |(status, key): (Status, &str)| {
        let count = verdicts.iter().filter(|verdict| verdict.status == status).count();
        (count > 0).then(|| Message::new(key).text("count", count))
    };
    let counts = [(Status::Fail, "verdict.failed"), (Status::Warn, "verdict.warned")].into_iter().filter_map(counted);
    let otherwise = if verdicts.is_empty() { "report.no_checks" } else { "page.all_pass" };
    locale.say(&counts.reduce(Message::and).unwrap_or(otherwise.into()))
}

/// `None` if both read the same.
fn row(label: &str, texts: [Option<String>; 2], locale: Locale) -> Option<Vec<String>> {
    let [old, new] = texts.map(|text| text.unwrap_or(BLANK.into()));
    let change = change(&old, &new);
    let is_same = old == new || change.as_ref().is_some_and(|change| change.parse() == Ok(0.0));
    (!is_same).then(|| vec![label.into(), old, new, change.map_or(BLANK.into(), |change| locale.spell(&change))])
}

/// The difference of two numbers as they are shown, so that the table adds up. `None` unless both are numbers.
fn change(old: &str, new: &str) -> Option<String> {
    let read = |text: &str| {
        let plain = text.replace('−', "-").replace(',', ".");
        let number = plain.parse::<f64>().ok().filter(|number| number.is_finite())?;
        Some((number, plain.split_once('.').map_or(0, |(_, decimals)| decimals.len())))
    };
    let ((old, old_decimals), (new, new_decimals)) = read(old).zip(read(new))?;
    Some(format!("{:+.*}", old_decimals.max(new_decimals), new - old))
}
