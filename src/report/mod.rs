//! A project written up for a checker, as HTML with its drawings inside.

mod formulas;
mod front;
mod inputs;
mod overview;
mod parts;
mod steps;
mod subject;
pub mod tag;

use serde::Deserialize;
use serde_json::{Value, json};

use self::front::title_block;
use self::subject::Subject;
use self::tag::tag;
use crate::draw::markup::escaped;
use crate::project::file::{self, FileError};
use crate::project::{self};
use crate::words::Locale;

/// How a report is written. Each is as the command line's option of the same name.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReportOptions {
    /// `en`, which is the default, `ru` or `uk`.
    pub language: Option<String>,
    /// `si`, which is the default, `inch_pound` or `technical`.
    pub units: Option<String>,
    /// Whether to write the short report, of two or three pages, in place of the full one.
    pub short: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Length {
    Short,
    /// With every step's figures and tables, the formulas and their sources.
    Full,
}

/// Why there is no report. Its `Display` says so in English.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct ReportError(String);

/// Writes the bytes of a project file up as a stand-alone HTML page. A calculation that is refused says why in its place.
pub fn report(project: &[u8], options: &ReportOptions) -> Result<String, ReportError> {
    let locale = json!({ "language": options.language.as_deref().unwrap_or("en"), "units": options.units.as_deref().unwrap_or("si") });
    let locale = serde_json::from_value(locale).map_err(|cause| ReportError(cause.to_string()))?;
    page(project, if options.short { Length::Short } else { Length::Full }, locale)
        .map_err(|cause| ReportError(cause.to_string()))
}

pub fn page(project: &[u8], length: Length, locale: Locale) -> Result<String, FileError> {
    let calculations = file::calculations(project)?;
    let title = calculations
        .first()
        .and_then(|first| first["name"].as_str())
        .filter(|name| !name.is_empty())
        .unwrap_or("drivecalc");
    Ok(format!(
        "<!doctype html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>{}</title><style>{}</style></head>\
         <body><main class=\"report\">{}</main></body></html>\n",
        ["en", "ru", "uk"][locale.language as usize],
        escaped(title),
        include_str!("report.css"),
        body(&calculations, length, locale),
    ))
}

pub fn body(calculations: &[Value], length: Length, locale: Locale) -> String {
    calculations
        .iter()
        .map(|calculation| format!("<article>{}</article>\n", article(calculation, length, locale)))
        .collect()
}

fn article(calculation: &Value, length: Length, locale: Locale) -> String {
    let name = calculation["name"].as_str().unwrap_or_default();
    let (kind, input) = match project::open(calculation) {
        Ok(opened) => opened,
        Err(refusal) => return title_block(name, "", locale) + &tag("p class=\"fail\"", &locale.say(&refusal.message)),
    };
    let (subject, facts) = (Subject::new(kind, input, &calculation["borrowed"], locale), kind.facts(input));
    let is_solved = subject.last().problems.is_empty();
    let rest = [
        calculation.get("pinned").map(|pinned| overview::comparison(&subject, pinned)).unwrap_or_default(),
        overview::inputs(&subject, facts.as_ref().map_or(input, |facts| &facts["input"])),
        if length == Length::Short {
            overview::main_results(&subject, calculation.get("pinned").is_none() && front::fits_one_page(&subject))
        } else {
            String::new()
        },
        overview::checks(&subject, length == Length::Short),
        facts
            .filter(|_| length == Length::Full && is_solved)
            .map(|facts| steps::write(&subject, &facts))
            .unwrap_or_default(),
    ];
    format!(
        "{}{}<div class=\"{}\">{}</div>",
        title_block(name, &locale.word(kind.id()), locale),
        front::page(&subject),
        if is_solved && front::fits_one_page(&subject) { "overleaf" } else { "sequel" },
        rest.concat()
    )
}
