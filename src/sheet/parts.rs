//! The pieces of a sheet.

use serde::Serialize;

use super::edit_button::EditButton;
use crate::draw::Picture;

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

impl Stat {
    /// Its label with its unit, as a table has it.
    pub fn heading(&self) -> String {
        if self.unit.is_empty() { self.label.clone() } else { format!("{},\u{a0}{}", self.label, self.unit) }
    }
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
    /// Whether the table is what the user came for, and so stands before the drawings.
    pub leads: bool,
    /// Whether it is small, and stands beside the first drawing.
    pub is_beside: bool,
    /// Whether it lists what could be taken in place of the present choice. A report keeps only the marked row.
    #[serde(skip)]
    pub lists_alternatives: bool,
    /// A button for each row, or none at all.
    pub buttons: Vec<Option<EditButton>>,
    pub note: Option<String>,
}

impl Table {
    pub fn new(id: &'static str, title: String, columns: Vec<String>, rows: Vec<Vec<String>>) -> Self {
        Self {
            id,
            title,
            columns,
            rows,
            text_columns: 1,
            marked_row: None,
            leads: false,
            is_beside: false,
            lists_alternatives: false,
            buttons: Vec::new(),
            note: None,
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Figure {
    pub id: &'static str,
    pub title: String,
    pub caption: String,
    /// How to use the figure on the page, such as what can be dragged. A report leaves this out.
    pub tip: Option<String>,
    pub form: FigureForm,
    /// Whether it takes the sheet's whole width, or shares it with its neighbour.
    pub wide: bool,
    pub handles: Vec<Handle>,
    /// The boxes of the input that can be drawn afresh.
    pub boxes: Vec<BoxTool>,
    /// Given if it shows one of several designs, which stand side by side.
    pub offer: Option<Offer>,
    #[serde(skip)]
    pub picture: Picture,
}

/// What tells a design from its neighbours, and the button that takes it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Offer {
    /// Each is a name, and a value with its unit.
    pub facts: Vec<[String; 2]>,
    /// The checks that warn of it.
    pub objections: Option<String>,
    pub button: EditButton,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum FigureForm {
    Drawing,
    Chart,
    /// A gallery or a table of small drawings, which chooses its own height.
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
    /// Inputs that would override the field, and are made blank as it is moved.
    pub clears: Vec<String>,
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
            clears: Vec::new(),
            point_mm,
            shown_mm: point_mm,
            radius_mm: 0.0,
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct BoxTool {
    pub field: String,
    pub label: String,
}

/// A slider that moves the drawn mechanism, without changing the input.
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
