//! The formulas of a full report, each once, with its values and its source.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::parts;
use super::subject::Subject;
use super::tag::tag;
use crate::draw::markup::escaped;
use crate::sheet::derivation::{self, Derivation};
use crate::sheet::{Sheet, form};
use crate::words::Locale;
use crate::words::message::Message;

/// A formula, with the step that first shows it and every result that it gives.
struct Block {
    step: usize,
    derivation: Derivation,
    /// Each result's name and value, as HTML.
    results: String,
}

/// The names of the results on a sheet, each with its values as they are shown.
fn shown_results<'a>(sheet: &'a Sheet, headings: &'a BTreeMap<String, Vec<String>>) -> Vec<(&'a str, String)> {
    let mut results: Vec<_> = sheet.headline.iter().map(|stat| (stat.id, parts::with_unit(stat))).collect();
    // A table with buttons lists other designs.
    for table in sheet.tables.iter().chain(&sheet.order).filter(|table| table.buttons.is_empty()) {
        let columns = table.columns.iter().map(|heading| (heading, None));
        for (heading, row) in columns.chain(table.rows.iter().map(|row| (&row[0], Some(row)))) {
            let unit = heading.rsplit_once(",\u{a0}").map_or("", |(_, unit)| unit);
            let values = row.map(|row| format!("{} {unit}", row[1..].join("; "))).unwrap_or_default();
            results.extend(headings.get(heading).into_iter().flatten().map(|name| (name.as_str(), values.clone())));
        }
    }
    results
}

fn blocks(subject: &Subject, facts: &Value) -> Vec<Block> {
    let table = derivation::Table::of(subject.kind);
    let (headings, mut seen, mut blocks) = (table.headings(subject.locale), BTreeSet::new(), Vec::<Block>::new());
    for (step, sheet) in subject.sheets.iter().enumerate() {
        for (name, value) in shown_results(sheet, &headings).into_iter().filter(|(name, _)| seen.insert(*name)) {
            let Some(derivation) = table.derivation(name, facts, subject.locale) else { continue };
            let result = escaped(&derivation.title) + &tag("b", &value);
            let Some(block) = blocks.iter_mut().find(|block| block.derivation.formula == derivation.formula) else {
                blocks.push(Block { step, derivation, results: result });
                continue;
            };
            block.results += &result;
            let further =
                Vec::from_iter(derivation.values.into_iter().filter(|one| !block.derivation.values.contains(one)));
            let of_result =
                |(symbol, value): (String, String)| (format!("{symbol} ({})", escaped(&derivation.title)), value);
            block.derivation.values.extend(further.into_iter().map(of_result));
        }
    }
    blocks
}

/// `facts` are those of `Kind::facts`.
pub fn write(subject: &Subject, facts: &Value) -> String {
    let Subject { kind, locale, .. } = *subject;
    let (blocks, mut sources) = (blocks(subject, facts), Vec::new());
    let of_step = |blocks: &[Block]| {
        let rows: String = blocks.iter().map(|block| row(block, &mut sources, locale)).collect();
        format!(
            "{}<table class=\"work\">{rows}</table>",
            tag("h3", &form::step_title(kind, kind.steps()[blocks[0].step], locale))
        )
    };
    let tables: String = blocks.chunk_by(|one, next| one.step == next.step).map(of_step).collect();
    format!(
        "{}{}{tables}{}<ol class=\"small\">{}</ol>",
        subject.heading("report.work"),
        tag("p class=\"small\"", &locale.word("page.derivation_units")),
        subject.heading("report.sources"),
        sources.iter().map(|source| tag("li", source)).collect::<String>()
    )
}

/// `sources` are in the order in which they are cited.
fn row(Block { derivation, results, .. }: &Block, sources: &mut Vec<String>, locale: Locale) -> String {
    let place = sources.iter().position(|source| *source == derivation.citation).unwrap_or_else(|| {
        sources.push(derivation.citation.clone());
        sources.len() - 1
    });
    let number = format!("[{}]", place + 1);
    let cite =
        |equation| locale.say(&Message::new("derivation.equation").text("source", &number).text("number", equation));
    let value = |(symbol, value): &(String, String)| format!("<span>{symbol} = {}</span>", escaped(value));
    format!(
        "<tr><th>{results}</th><td><p class=\"formula\">{}</p><p>{}</p>{}</td>{}</tr>",
        derivation.formula,
        derivation.values.iter().map(value).collect::<Vec<_>>().join("; "),
        derivation.origin.iter().chain(&derivation.repair).map(|remark| tag("p", remark)).collect::<String>(),
        tag("td", &derivation.equation.as_ref().map_or(number.clone(), cite)),
    )
}
