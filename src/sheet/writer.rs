//! Makes the pieces of a sheet from one calculator's words.

use std::ops::Range;

use super::InputPrompt;
use super::edit_button::EditButton;
use super::parts::{Figure, FigureForm, Stat, Table};
use crate::draw::Picture;
use crate::draw::chart::Axis;
use crate::words::Locale;
use crate::words::message::Message;
use crate::words::units::Quantity;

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

    pub fn optional_word(self, key: &str) -> Option<String> {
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
        Table { note, ..Table::new(id, title, columns, rows) }
    }

    /// A table of named results, one value each.
    pub fn list(self, id: &'static str, results: &[(&str, f64)]) -> Table {
        let columns = ["sheet.quantity", "sheet.value"].map(|key| self.locale.word(key)).into();
        self.table(id, columns, results.iter().map(|&(name, value)| self.row(name, &[value])).collect())
    }

    /// As `list`, leaving out what has no value.
    pub fn list_known(self, id: &'static str, results: &[(&str, Option<f64>)]) -> Table {
        Table { rows: self.rows(results), ..self.list(id, &[]) }
    }

    /// A dash where there is no value.
    pub fn number_or_dash(self, name: &str, value: Option<f64>) -> String {
        value.map_or("—".into(), |value| self.number(name, value))
    }

    pub fn button(self, key: &str) -> EditButton {
        EditButton::new(self.word(&format!("button.{key}")))
    }

    pub fn prompt_for(self, field: &'static str) -> InputPrompt {
        InputPrompt { text: self.word(&format!("prompt.{field}")), button: self.word(&format!("input.{field}")), field }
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
            offer: None,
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
