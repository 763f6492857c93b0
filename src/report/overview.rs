//! What follows the first page in every report: the comparison, the inputs and the checks.

use serde_json::Value;

use super::subject::Subject;
use super::tag::tag;
use super::{inputs, parts};
use crate::calculator::check::Status;
use crate::sheet::compare;
use crate::sheet::difference::{self, Variant};
use crate::sheet::parts::FigureForm;

/// The differences from a pinned variant, and what that variant does not pass.
pub fn comparison(subject: &Subject, pinned: &Value) -> String {
    let (before, locale) = (Subject::new(subject.kind, pinned, &Value::Null, subject.locale), subject.locale);
    let [old, new] = [&before, subject].map(|one| Vec::from_iter(&one.sheets));
    let variants = [Variant { input: pinned, sheets: &old }, Variant { input: subject.input, sheets: &new }];
    let table = difference::table(&subject.fields, variants, locale);
    let objections = before.last().verdicts.iter().filter(|verdict| verdict.status != Status::Pass);
    let rows: String = objections.map(|verdict| parts::verdict(verdict, locale)).collect();
    let caption = tag("caption", &compare::named(&locale.word("report.verdicts"), locale));
    let checks = if rows.is_empty() { rows } else { format!("<table class=\"checks\">{caption}{rows}</table>") };
    format!("<div class=\"comparison\">{}{checks}</div>", parts::table(&table))
}

/// The headline of every step, and the first chart if there is room. It stands in a short report for the steps.
pub fn main_results(subject: &Subject, has_room: bool) -> String {
    let (mut rows, locale) = (Vec::new(), subject.locale);
    for stat in subject.sheets.iter().flat_map(|sheet| &sheet.headline) {
        let row = vec![stat.heading(), stat.value.clone()];
        if !rows.contains(&row) {
            rows.push(row);
        }
    }
    if rows.is_empty() {
        return String::new();
    }
    let line = |row: &Vec<String>| format!("<tr>{}{}</tr>", tag("th", &row[0]), tag("td", &row[1]));
    let mut figures = subject.sheets.iter().flat_map(|sheet| &sheet.figures);
    let chart = figures
        .find(|figure| has_room && matches!(figure.form, FigureForm::Chart))
        .map(|chart| parts::wide_figure(chart, locale));
    format!(
        "{}<div class=\"columns flowing\"><table>{}</table></div>{}",
        subject.heading("page.results"),
        rows.iter().map(line).collect::<String>(),
        chart.unwrap_or_default()
    )
}

/// `whole` is the input with what its blanks stand for.
pub fn inputs(subject: &Subject, whole: &Value) -> String {
    subject.heading("page.inputs") + &inputs::write(subject, whole)
}

/// What was not checked, and then what passed. The objections are on the first page. A short report only names the
/// checks that passed, if they are many.
pub fn checks(subject: &Subject, is_short: bool) -> String {
    const MOST_IN_FULL: usize = 20;
    let (sheet, locale) = (subject.last(), subject.locale);
    let gaps: String = sheet.unchecked.iter().map(|gap| parts::gap(&gap.text, locale)).collect();
    let passed = Vec::from_iter(sheet.verdicts.iter().filter(|verdict| verdict.status == Status::Pass));
    let are_named = is_short && passed.len() > MOST_IN_FULL;
    let name = |id: &str| locale.optional_word(&format!("check.{id}")).filter(|_| are_named);
    let passed: String = passed.iter().map(|verdict| tag("li", name(verdict.id).unwrap_or(&verdict.text))).collect();
    if gaps.is_empty() && passed.is_empty() {
        return String::new();
    }
    let title = if passed.is_empty() { String::new() } else { tag("h3", &locale.word("page.other_pass")) };
    format!(
        "{}<table class=\"checks\">{gaps}</table>{title}<ul class=\"{} passed\">{passed}</ul>",
        subject.heading("report.verdicts"),
        if are_named { "named" } else { "columns" }
    )
}
