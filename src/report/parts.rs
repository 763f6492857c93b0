//! The pieces of a sheet as HTML.

use super::tag::tag;
use crate::calculator::check::Status;
use crate::draw::paint::viewport::Viewport;
use crate::draw::{Picture, paint};
use crate::sheet::Verdict;
use crate::sheet::parts::{Figure, Slider, Stat, Table};
use crate::words::Locale;

/// They fill the width of an A4 page, or half of it.
const WIDE_PX: [f64; 2] = [800.0, 340.0];
const WIDE_CHART_PX: [f64; 2] = [800.0, 230.0];
const HALF_PX: [f64; 2] = [392.0, 280.0];

pub fn class(status: Status) -> &'static str {
    ["pass", "warn", "fail"][status as usize]
}

pub fn verdict(verdict: &Verdict, locale: Locale) -> String {
    let status = class(verdict.status);
    format!(
        "<tr class=\"{status}\">{}{}</tr>",
        tag("th", &locale.word(&format!("page.status.{status}"))),
        tag("td", &verdict.text)
    )
}

pub fn gap(text: &str, locale: Locale) -> String {
    format!("<tr class=\"unchecked\">{}{}</tr>", tag("th", &locale.word("page.unchecked")), tag("td", text))
}

pub fn with_unit(stat: &Stat) -> String {
    format!("{}{}{}", stat.value, if stat.unit == "°" { "" } else { " " }, stat.unit)
}

pub fn stat(stat: &Stat) -> String {
    format!("<div>{}{}</div>", tag("dt", &stat.label), tag("dd", &with_unit(stat)))
}

/// `slider` tells at which position the mechanism is drawn.
pub fn figure(figure: &Figure, slider: Option<&Slider>, locale: Locale) -> String {
    let (class, size_px) = match figure.picture {
        // The same table follows as text.
        Picture::Table(_) => return String::new(),
        _ if !figure.wide => ("half", HALF_PX),
        Picture::Chart(_) => ("whole", WIDE_CHART_PX),
        _ => ("whole", WIDE_PX),
    };
    // A chart carries no cursor, so only a drawing is at a position.
    let slider = slider.filter(|_| matches!(figure.picture, Picture::Drawing(_)));
    let position = slider.map(|slider| format!(" {}: {}", slider.label, slider.text)).unwrap_or_default();
    sized(figure, (class, size_px), &position, locale)
}

/// A chart across the page, whatever its width on the sheet.
pub fn wide_figure(figure: &Figure, locale: Locale) -> String {
    sized(figure, ("whole", WIDE_CHART_PX), "", locale)
}

fn sized(figure: &Figure, (class, size_px): (&str, [f64; 2]), position: &str, locale: Locale) -> String {
    let svg = paint::svg(&figure.picture, &figure.title, Viewport::still(size_px), locale);
    format!(
        "<figure class=\"{class}\">{}{svg}{}</figure>",
        tag("h3", &figure.title),
        tag("figcaption", &(figure.caption.clone() + position))
    )
}

/// Of a table of alternatives, only the row that was taken is written.
pub fn table(table: &Table) -> String {
    let is_kept = |(index, _): &(usize, _)| !table.lists_alternatives || Some(*index) == table.marked_row;
    if table.lists_alternatives && table.marked_row.is_none() {
        return String::new();
    }
    let line = |cells: &[String], name: &str| {
        let cell = |(column, text): (usize, &String)| {
            tag(&format!("{name}{}", if column < table.text_columns { " class=\"words\"" } else { "" }), text)
        };
        cells.iter().enumerate().map(cell).collect::<String>()
    };
    let row = |(index, cells): (usize, &Vec<String>)| {
        format!(
            "<tr{}>{}</tr>",
            if Some(index) == table.marked_row { " class=\"marked\"" } else { "" },
            line(cells, "td")
        )
    };
    format!(
        "<figure class=\"{}\">{}<table><thead><tr>{}</tr></thead>{}</table>{}</figure>",
        if table.columns.len() > 4 || table.text_columns > 1 { "whole" } else { "half" },
        tag("h3", &table.title),
        line(&table.columns, "th"),
        table.rows.iter().enumerate().filter(is_kept).map(row).collect::<String>(),
        table.note.as_ref().map(|note| tag("figcaption", note)).unwrap_or_default(),
    )
}
