//! The inputs of a report. What the user left blank, and the calculation filled in, is in italics.
//! What is still an example's has a dagger.

use serde_json::Value;

use super::subject::Subject;
use super::tag::tag;
use crate::calculator::input::path;
use crate::sheet::form::{Control, FormField};
use crate::words::Locale;

/// A list with more takes the page's whole width.
const MOST_NARROW_COLUMNS: usize = 5;

fn text(field: &FormField, value: &Value, locale: Locale) -> Option<String> {
    match (value, &field.control) {
        (Value::Null | Value::Bool(false), _) => None,
        (_, Control::Curve) => crate::sheet::readings::curve_text(value, locale),
        (Value::Bool(true), _) => Some("✓".into()),
        (Value::Number(number), _) => Some(locale.input_number(number.as_f64()?, field.quantity)),
        (Value::String(chosen), Control::Choice { options }) => Some(
            options.iter().find(|option| option.value == chosen).map_or(chosen.clone(), |option| option.label.clone()),
        ),
        (Value::String(words), _) => Some(words.clone()),
        (Value::Array(items), _) => {
            Some(items.iter().filter_map(|item| text(field, item, locale)).collect::<Vec<_>>().join("; "))
        }
        (Value::Object(_), _) => Some(value.to_string()),
    }
}

fn heading(field: &FormField, locale: Locale) -> String {
    locale.heading(&field.label, field.quantity)
}

/// A part of the input: its path, and its value as given and with its blanks filled in.
struct Part<'a> {
    path: String,
    given: &'a Value,
    whole: &'a Value,
}

impl Part<'_> {
    fn member(&self, name: &str) -> Self {
        let [given, whole] = [self.given, self.whole].map(|parent| path::member(parent, name));
        Self { path: path::join(&self.path, name), given, whole }
    }

    fn item(&self, index: usize) -> Self {
        Self { path: format!("{}[{index}]", self.path), given: &self.given[index], whole: &self.whole[index] }
    }

    fn cell(&self, text: &str, is_borrowed: bool) -> String {
        match (self.given.is_null(), is_borrowed) {
            (true, _) => tag("td class=\"implied\"", text),
            (false, true) => tag("td class=\"warn\"", &format!("{text}\u{a0}†")),
            (false, false) => tag("td", text),
        }
    }

    fn value_cell(&self, field: &FormField, subject: &Subject) -> Option<String> {
        let is_borrowed = subject.borrowed.iter().any(|borrowed| path::is_within(borrowed, &self.path));
        Some(self.cell(&text(field, self.whole, subject.locale)?, is_borrowed))
    }
}

fn list(title: &str, fields: &[FormField], part: &Part, count: usize, subject: &Subject) -> String {
    let row = |index: usize| {
        let cell =
            |field: &FormField| part.item(index).member(field.name).value_cell(field, subject).unwrap_or(tag("td", ""));
        format!("<tr><th>{}</th>{}</tr>", index + 1, fields.iter().map(cell).collect::<String>())
    };
    let headings: String = fields.iter().map(|field| tag("th", &heading(field, subject.locale))).collect();
    format!(
        "<table{}>{}<thead><tr><td></td>{headings}</tr></thead>{}</table>",
        if fields.len() > MOST_NARROW_COLUMNS { " class=\"across\"" } else { "" },
        tag("caption", title),
        (0..count).map(row).collect::<String>()
    )
}

/// Adds this group's rows, and the tables of the groups and lists inside it.
fn gather(fields: &[FormField], parent: &Part, subject: &Subject, rows: &mut String, tables: &mut String) {
    for field in fields {
        let part = parent.member(field.name);
        let row = |cell: String| format!("<tr>{}{cell}</tr>", tag("th", &heading(field, subject.locale)));
        match (&field.control, part.whole) {
            (Control::Group { fields, .. }, Value::Object(_)) => {
                *tables += &group(&field.label, fields, &part, subject);
            }
            (Control::List { fields, .. }, Value::Array(items)) => {
                tables.extend((!items.is_empty()).then(|| list(&field.label, fields, &part, items.len(), subject)));
            }
            (Control::Variant { tag, options }, Value::Object(_)) => {
                let Some(option) = options.iter().find(|option| part.whole[tag] == option.value) else { continue };
                *rows += &row(part.cell(&option.label, subject.borrowed.contains(&part.member(tag).path.as_str())));
                gather(&option.fields, &part, subject, rows, tables);
            }
            _ => rows.extend(part.value_cell(field, subject).map(row)),
        }
    }
}

fn group(title: &str, fields: &[FormField], part: &Part, subject: &Subject) -> String {
    let (mut rows, mut tables) = (String::new(), String::new());
    gather(fields, part, subject, &mut rows, &mut tables);
    if rows.is_empty() { tables } else { format!("<table>{}{rows}</table>{tables}", tag("caption", title)) }
}

/// `whole` is the input with what its blanks stand for.
pub fn write(subject: &Subject, whole: &Value) -> String {
    let keys = ["report.implied"].into_iter().chain((!subject.borrowed.is_empty()).then_some("report.borrowed_mark"));
    format!(
        "<div class=\"columns\">{}</div>{}",
        group("", &subject.fields, &Part { path: String::new(), given: subject.input, whole }, subject),
        tag("p class=\"small\"", &Vec::from_iter(keys.map(|key| subject.locale.word(key))).join(" "))
    )
}
