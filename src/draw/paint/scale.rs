//! An axis for plotters.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use crate::words::{Locale, digits};

/// An axis in core units, whose ticks are round in the shown unit.
#[derive(Clone)]
pub struct Scale {
    pub range: Range<f64>,
    /// In the shown unit.
    pub ticks: Vec<f64>,
    pub unit_size: f64,
    pub locale: Locale,
}

impl Scale {
    pub fn tick_text(&self, tick: f64) -> String {
        self.locale.spell(&digits::significant(tick, 9))
    }
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        let share = (value - self.range.start) / (self.range.end - self.range.start);
        from + (share * f64::from(to - from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() {
            return Vec::new();
        }
        self.ticks.iter().map(|tick| tick * self.unit_size).collect()
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, value: &f64) -> String {
        self.tick_text(value / self.unit_size)
    }
}
