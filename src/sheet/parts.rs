//! The pieces of a sheet, and a writer that makes them from one calculator's words.

use std::ops::Range;

use serde::Serialize;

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
    pub note: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Figure {
    pub id: &'static str,
    pub title: String,
    pub caption: String,
    pub form: FigureForm,
    /// Whether it takes the sheet's whole width, or shares it with its neighbour.
    pub wide: bool,
    pub handles: Vec<Handle>,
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
    pub point_mm: [f64; 2],
    /// Where the mechanism has carried the part to; it can be taken there too.
    pub shown_mm: [f64; 2],
    pub radius_mm: f64,
}

/// Moves the mechanism, from zero to `max`, without changing the input.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Slider {
    pub label: String,
    pub max: f64,
    pub step: f64,
    pub value: f64,
    pub text: String,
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
        Stat { id: name, label, value: self.number(name, value), unit }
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
        Table { id, title, columns, rows, text_columns: 1, marked_row: None, note }
    }

    /// A table of named results, one value each.
    pub fn list(self, id: &'static str, results: &[(&str, f64)]) -> Table {
        let columns = ["sheet.quantity", "sheet.value"].map(|key| self.locale.word(key)).into();
        self.table(id, columns, results.iter().map(|&(name, value)| self.row(name, &[value])).collect())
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
            form,
            wide: true,
            handles: Vec::new(),
            picture,
        }
    }

    /// The paragraphs `note.1`, `note.2` and on.
    pub fn notes(self) -> Vec<String> {
        (1..).map_while(|n| self.optional_word(&format!("note.{n}"))).collect()
    }
}

impl Figure {
    pub fn half_width(self) -> Self {
        Self { wide: false, ..self }
    }
}
