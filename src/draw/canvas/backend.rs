//! What plotters needs to draw on our canvas: a backend and an axis.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::style::{Color, RGBColor};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind};
use plotters_canvas::CanvasBackend;

use super::surface::{FONT_PX, Surface};
use crate::words::{Locale, digits};

/// Plotters has whole coordinates only, so it is given this many to a device pixel, and its curves stay smooth.
pub const SUBPIXELS: u32 = 8;

/// The canvas backend in subpixels, measuring text on the canvas: its own way sets a style attribute, which our CSP
/// forbids.
pub struct Backend<'a> {
    pub canvas: CanvasBackend,
    pub surface: &'a Surface,
}

type CanvasError = <CanvasBackend as DrawingBackend>::ErrorType;
type Drawn<T = ()> = Result<T, DrawingErrorKind<CanvasError>>;

impl DrawingBackend for Backend<'_> {
    type ErrorType = CanvasError;

    fn get_size(&self) -> (u32, u32) {
        let (width, height) = self.canvas.get_size();
        (width * SUBPIXELS, height * SUBPIXELS)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        self.canvas.ensure_prepared()
    }

    fn present(&mut self) -> Drawn {
        self.canvas.present()
    }

    fn draw_pixel(&mut self, point: BackendCoord, colour: BackendColor) -> Drawn {
        self.canvas.draw_pixel(point, colour)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        let path: Vec<_> = path.into_iter().collect();
        let is_rule = matches!(path[..], [from, to] if from.0 == to.0 || from.1 == to.1);
        if !is_rule {
            return self.canvas.draw_path(path, style);
        }
        // A level or upright line covers whole device pixels, so that it is not smeared.
        let pixels = ((style.stroke_width() + SUBPIXELS / 2) / SUBPIXELS).max(1);
        let [pitch, offset] = [SUBPIXELS, pixels % 2 * SUBPIXELS / 2].map(|subpixels| subpixels as i32);
        let snap = |at: i32| (at - offset + pitch / 2).div_euclid(pitch) * pitch + offset;
        let (red, green, blue) = style.color().rgb;
        let style = Color::stroke_width(&RGBColor(red, green, blue), pixels * SUBPIXELS);
        self.canvas.draw_path(path.into_iter().map(|(x, y)| (snap(x), snap(y))), &style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.canvas.fill_polygon(path, style)
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        self.canvas.draw_text(text, style, at)
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, style: &S) -> Drawn<(u32, u32)> {
        let width = self.surface.text_width_px(text, false) * style.size() / FONT_PX;
        Ok((width.ceil() as u32, style.size() as u32))
    }
}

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
