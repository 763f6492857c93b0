//! The pieces of a sheet, and a writer that makes them from one calculator's words.

use std::ops::Range;

use serde::Serialize;

use super::Invitation;
use super::offer::Offer;
use crate::draw::Picture;
use crate::draw::chart::Axis;
use crate::message::Message;
use crate::units::Quantity;
use crate::words::Locale;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Stat {
    pub id: &'static str,
    pub label: String,
    pub value: String,
    pub unit: String,
    /// The value of the variant that is pinned.
    pub pinned: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Table {
    pub id: &'static str,
    pub title: String,
    pub columns: Vec<String>,
    /// The first cell names the row.
    pub rows: Vec<Vec<String>>,
    /// How many columns at the left hold words, not figures.
    pub text_columns: usize,
    pub marked_row: Option<usize>,
    /// Whether it is what the user came for, and stands before the figures.
    pub leads: bool,
    /// A button for each row, or none at all.
    pub offers: Vec<Option<Offer>>,
    pub note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Figure {
    pub id: &'static str,
    pub title: String,
    pub caption: String,
    /// How to work it on the page. A report leaves this out.
    pub tip: Option<String>,
    pub form: FigureForm,
    /// Whether it takes the sheet's whole width, or shares it with its neighbour.
    pub wide: bool,
    pub handles: Vec<Handle>,
    /// The boxes of the input that can be drawn afresh.
    pub boxes: Vec<BoxTool>,
    #[serde(skip)]
    pub picture: Picture,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum FigureForm {
    Drawing,
    Chart,
    /// Chooses its own height.
    Tiles,
}

/// A point of the input that can be dragged.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Handle {
    pub field: String,
    pub label: String,
    /// The field's numbers, x and y in turn, and which of them move.
    pub values_mm: Vec<f64>,
    pub moves: Vec<usize>,
    pub point_mm: [f64; 2],
    /// Where the mechanism has carried the part to; it can be taken there too.
    pub shown_mm: [f64; 2],
    pub radius_mm: f64,
}

impl Handle {
    pub fn point(field: String, label: String, point_mm: [f64; 2]) -> Self {
        Self {
            field,
            label,
            values_mm: point_mm.into(),
            moves: vec![0, 1],
            point_mm,
            shown_mm: point_mm,
            radius_mm: 0.0,
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct BoxTool {
    pub field: &'static str,
    pub label: String,
}

/// Moves the mechanism, without changing the input.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Slider {
    pub label: String,
    pub min: f64,
    pub max: f64,
    pub step: f64,
    pub value: f64,
    pub text: String,
    /// If the mechanism can run by itself: how fast the value grows. The sheet takes it past `max` round again.
    pub play_per_s: Option<f64>,
}

/// Looks words up as `<kind>.<key>`.
#[derive(Clone, Copy)]
pub struct Writer {
    pub kind: &'static str,
    pub locale: Locale,
}

impl Writer {
    pub fn word(self, key: &str) -> String {
        self.locale.word(&format!("{}.{key}", self.kind))
    }

    fn optional_word(self, key: &str) -> Option<String> {
        self.locale.optional_word(&format!("{}.{key}", self.kind)).map(String::from)
    }

    pub fn say(self, key: &str, fill: impl FnOnce(Message) -> Message) -> String {
        self.locale.say(&fill(Message::new(format!("{}.{key}", self.kind))))
    }

    /// The label `result.<name>` with the unit that the name ends in.
    pub fn heading(self, name: &str) -> String {
        self.locale.heading(&self.word(&format!("result.{name}")), Quantity::of_name(name))
    }

    pub fn number(self, name: &str, value: f64) -> String {
        self.locale.number(value, Quantity::of_name(name))
    }

    pub fn stat(self, name: &'static str, value: f64) -> Stat {
        let (label, unit) = (self.word(&format!("result.{name}")), self.locale.symbol(Quantity::of_name(name)));
        Stat { id: name, label, value: self.number(name, value), unit, pinned: None }
    }

    /// Leaves out what has no value.
    pub fn stats_known(self, results: &[(&'static str, Option<f64>)]) -> Vec<Stat> {
        results.iter().filter_map(|&(name, value)| Some(self.stat(name, value?))).collect()
    }

    /// A table row: a result's heading, then its values.
    pub fn row(self, name: &str, values: &[f64]) -> Vec<String> {
        std::iter::once(self.heading(name)).chain(values.iter().map(|&value| self.number(name, value))).collect()
    }

    pub fn axis(self, name: &str, range: Range<f64>) -> Axis {
        Axis { title: self.word(&format!("result.{name}")), quantity: Quantity::of_name(name), range }
    }

    /// `a = 30`, in the shown unit of length.
    pub fn size(self, symbol: &str, size_mm: f64) -> String {
        format!("{symbol} = {}", self.locale.input_number(size_mm, Quantity::Length))
    }

    pub fn table(self, id: &'static str, columns: Vec<String>, rows: Vec<Vec<String>>) -> Table {
        let (title, note) = (self.word(&format!("table.{id}")), self.optional_word(&format!("table.{id}.note")));
        Table { id, title, columns, rows, text_columns: 1, marked_row: None, leads: false, offers: Vec::new(), note }
    }

    /// A table of named results, one value each.
    pub fn list(self, id: &'static str, results: &[(&str, f64)]) -> Table {
        let columns = ["sheet.quantity", "sheet.value"].map(|key| self.locale.word(key)).into();
        self.table(id, columns, results.iter().map(|&(name, value)| self.row(name, &[value])).collect())
    }

    /// As `list`, leaving out what has no value.
    pub fn list_known(self, id: &'static str, results: &[(&str, Option<f64>)]) -> Table {
        self.list(id, &results.iter().filter_map(|&(name, value)| Some((name, value?))).collect::<Vec<_>>())
    }

    /// A dash where there is no value.
    pub fn number_or_dash(self, name: &str, value: Option<f64>) -> String {
        value.map_or("—".into(), |value| self.number(name, value))
    }

    pub fn offer(self, key: &str) -> Offer {
        Offer::new(self.word(&format!("offer.{key}")))
    }

    pub fn invite(self, field: &'static str) -> Invitation {
        Invitation { text: self.word(&format!("invite.{field}")), button: self.word(&format!("input.{field}")), field }
    }

    /// The short names of checks that a candidate does not pass.
    pub fn objections(self, ids: &[&str]) -> String {
        let names: Vec<_> = ids.iter().map(|id| self.locale.word(&format!("check.{id}"))).collect();
        if names.is_empty() { self.locale.word("sheet.none") } else { names.join(", ") }
    }

    /// `fill` adds values to the caption, which always has `{unit}` for the shown unit of length.
    pub fn figure(self, id: &'static str, picture: Picture, fill: impl FnOnce(Message) -> Message) -> Figure {
        let form = match picture {
            Picture::Drawing(_) => FigureForm::Drawing,
            Picture::Chart(_) => FigureForm::Chart,
            Picture::Gallery(_) | Picture::Table(_) => FigureForm::Tiles,
        };
        let unit = self.locale.symbol(Quantity::Length);
        let caption = self.say(&format!("figure.{id}.caption"), |message| fill(message.text("unit", unit)));
        Figure {
            id,
            title: self.word(&format!("figure.{id}")),
            caption,
            tip: self.optional_word(&format!("figure.{id}.tip")),
            form,
            wide: true,
            handles: Vec::new(),
            boxes: Vec::new(),
            picture,
        }
    }

    /// The paragraphs `note.1`, `note.2` and on.
    pub fn notes(self) -> Vec<String> {
        self.notes_on("")
    }

    /// The paragraphs `note.<topic>1` and on.
    pub fn notes_on(self, topic: &str) -> Vec<String> {
        (1..).map_while(|n| self.optional_word(&format!("note.{topic}{n}"))).collect()
    }
}

impl Slider {
    /// For an angle that goes round from zero to `max_deg`, at `total_deg` since the start.
    pub fn turning(label: String, max_deg: f64, total_deg: f64, text: impl FnOnce(f64) -> String) -> Self {
        const SECONDS_ROUND: f64 = 8.0;
        let value = if total_deg <= max_deg { total_deg.max(0.0) } else { total_deg % max_deg };
        let (step, play_per_s) = (max_deg / 360.0, Some(max_deg / SECONDS_ROUND));
        Self { label, min: 0.0, max: max_deg, step, value, text: text(value), play_per_s }
    }
}

impl Figure {
    pub fn half_width(self) -> Self {
        Self { wide: false, ..self }
    }
}
