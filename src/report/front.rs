//! A report's first page: the places to sign, the verdict, the order, and the drawing to work from.

use super::parts;
use super::subject::Subject;
use super::tag::tag;
use crate::calculator::check::Status;
use crate::sheet::{Problem, difference, readings};
use crate::words::Locale;
use crate::words::message::Message;

/// So many of an example's values are named on the first page. The table of inputs marks them all.
const BORROWED_NAMED: usize = 6;

pub fn title_block(name: &str, calculator: &str, locale: Locale) -> String {
    let cell = |key: &str, text: &str| format!("<div>{}{}</div>", tag("dt", &locale.word(key)), tag("dd", text));
    let units = locale.word(["page.units.si", "page.units.inch_pound", "page.units.technical"][locale.units as usize]);
    let cells = [
        cell("report.calculator", calculator),
        cell("page.units", &units),
        cell("report.program", concat!("drivecalc ", env!("CARGO_PKG_VERSION"))),
        cell("report.made_by", ""),
        cell("report.checked_by", ""),
        cell("report.date", ""),
    ];
    format!(
        "<header>{}<dl>{}</dl></header>",
        tag("h1", if name.is_empty() { calculator } else { name }),
        cells.concat()
    )
}

/// Whether the order surely ends on the first page. If it may not, the rest follows it without a page break, which would
/// leave the second page all but empty.
pub fn fits_one_page(subject: &Subject) -> bool {
    const MOST_ROWS: usize = 18;
    let objections = subject.last().verdicts.iter().filter(|verdict| verdict.status != Status::Pass).count();
    subject.last().order.iter().map(|table| table.rows.len()).sum::<usize>() + 2 * objections <= MOST_ROWS
}

/// All that follows the title block.
pub fn page(subject: &Subject) -> String {
    let (sheet, locale) = (subject.last(), subject.locale);
    if !sheet.problems.is_empty() {
        return refusal(subject, &sheet.problems);
    }
    let (parts, sizes): (Vec<_>, Vec<_>) = sheet.order.iter().partition(|table| table.id == "order");
    let pieces = parts
        .into_iter()
        .map(parts::table)
        .chain(sheet.figures.iter().map(|figure| parts::figure(figure, None, locale)));
    let lacking: String = sheet.prompts.iter().map(|prompt| tag("p class=\"small\"", &prompt.text)).collect();
    let pieces: String = pieces.chain(sizes.into_iter().map(parts::table)).collect();
    format!("{}{}<div class=\"parts\">{pieces}</div>{lacking}", verdict(subject), borrowed(subject))
}

fn refusal(subject: &Subject, problems: &[Problem]) -> String {
    let readings = readings::of(&subject.fields, subject.input, subject.locale);
    let line = |Problem { field, text, .. }: &Problem| {
        let label = readings.iter().find(|reading| reading.path == *field).map_or(field, |reading| &reading.label);
        tag("p class=\"fail\"", &format!("{}. {label}: {text}", subject.locale.word("page.refused")))
    };
    problems.iter().map(line).collect()
}

/// The verdict in a line, each objection in full, and the names of what was not checked.
fn verdict(subject: &Subject) -> String {
    let (sheet, locale) = (subject.last(), subject.locale);
    let worst = sheet.verdicts.first().map_or(Status::Pass, |verdict| verdict.status);
    let mut summary = difference::summary(&sheet.verdicts, locale) + ".";
    if worst == Status::Fail && !sheet.order_is_remedy {
        summary += &format!(" {}", locale.word("page.do_not_order"));
    }
    let objections = sheet.verdicts.iter().filter(|verdict| verdict.status != Status::Pass);
    let mut rows: String = objections.map(|verdict| parts::verdict(verdict, locale)).collect();
    if !sheet.unchecked.is_empty() {
        rows += &parts::gap(&Vec::from_iter(sheet.unchecked.iter().map(|gap| gap.name.as_str())).join("; "), locale);
    }
    format!(
        "{}<table class=\"checks\">{rows}</table>",
        tag(&format!("p class=\"outcome {}\"", parts::class(worst)), &summary)
    )
}

fn borrowed(subject: &Subject) -> String {
    let readings = readings::of(&subject.fields, subject.input, subject.locale);
    let borrowed = readings.iter().filter(|reading| subject.borrowed.contains(&reading.path.as_str()));
    let named = Vec::from_iter(borrowed.filter_map(|one| Some(format!("{} = {}", one.label, one.text.as_ref()?))));
    if named.is_empty() {
        return String::new();
    }
    let listed =
        named[..named.len().min(BORROWED_NAMED)].join("; ") + if named.len() > BORROWED_NAMED { "; …" } else { "." };
    let message = Message::new("report.borrowed").text("count", named.len()).text("list", listed);
    tag("p class=\"warn\"", &subject.locale.say(&message))
}
