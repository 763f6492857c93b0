//! The full report's own part: each step's figures and tables, and then the formulas behind them.

use std::collections::BTreeSet;

use serde_json::Value;

use super::subject::Subject;
use super::tag::tag;
use super::{formulas, parts};
use crate::sheet::{Sheet, form};
use crate::words::Locale;

/// `facts` are those of `Kind::facts`.
pub fn write(subject: &Subject, facts: &Value) -> String {
    let Subject { kind, locale, .. } = *subject;
    // The first page has the last step's drawing already.
    let mut seen = BTreeSet::from_iter(subject.last().figures.iter().map(|figure| parts::figure(figure, None, locale)));
    let steps = kind.steps().iter().zip(&subject.sheets);
    let written: String =
        steps.map(|(&one, sheet)| step(&form::step_title(kind, one, locale), sheet, &mut seen, locale)).collect();
    written + &formulas::write(subject, facts)
}

/// `seen` holds what earlier steps have shown.
fn step(title: &str, sheet: &Sheet, seen: &mut BTreeSet<String>, locale: Locale) -> String {
    let mut is_new = |html: &String| seen.insert(html.clone());
    let stats: String = sheet.headline.iter().map(parts::stat).filter(&mut is_new).collect();
    let figure = |(index, one)| parts::figure(one, sheet.slider.as_ref().filter(|_| index == 0), locale);
    let figures = sheet.figures.iter().enumerate().map(figure);
    // A table beside the drawing is an extract of another.
    let tables = sheet.tables.iter().filter(|table| !table.is_beside).map(parts::table);
    let pieces: String = figures.chain(tables).filter(&mut is_new).collect();
    // A step that only asks for an input repeats the first.
    if stats.is_empty() && pieces.is_empty() {
        return String::new();
    }
    let notes: String = sheet.notes.iter().map(|note| tag("p class=\"small\"", note)).filter(is_new).collect();
    let method = if notes.is_empty() { notes } else { tag("h3", &locale.word("page.method")) + &notes };
    format!("{}<dl class=\"stats\">{stats}</dl><div class=\"parts\">{pieces}</div>{method}", tag("h2", title))
}
