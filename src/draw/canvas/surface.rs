//! A canvas in CSS pixels, with our inks and type.

use kurbo::{Point, Rect, Size};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::js_sys::Array;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::draw::ink::{Ink, Pen};

pub const FONT_FAMILY: &str = "system-ui, 'Segoe UI', Arial, sans-serif";
pub const FONT_PX: f64 = 12.0;
pub const LINE_PX: f64 = 15.0;

#[derive(Clone, Copy)]
pub enum Align {
    Left,
    Centre,
    Right,
}

pub struct Surface {
    pub canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
    pub size: Size,
    /// Canvas pixels to a CSS pixel.
    pub ratio: f64,
    pub dark: bool,
}

impl Surface {
    pub fn new(canvas: &HtmlCanvasElement, dark: bool) -> Result<Self, JsValue> {
        let context = canvas.get_context("2d")?.ok_or("no 2D canvas")?.dyn_into()?;
        Ok(Self { canvas: canvas.clone(), context, size: Size::ZERO, ratio: 1.0, dark })
    }

    /// Sizes the canvas to whole device pixels and fills it with paper.
    pub fn clear(&mut self, size: Size, ratio: f64) -> Result<(), JsValue> {
        let pixels = (size * ratio).round().max(Size::new(1.0, 1.0));
        if (self.canvas.width(), self.canvas.height()) != (pixels.width as u32, pixels.height as u32) {
            self.canvas.set_width(pixels.width as u32);
            self.canvas.set_height(pixels.height as u32);
        }
        (self.size, self.ratio) = (pixels / ratio, ratio);
        self.context.set_transform(ratio, 0.0, 0.0, ratio, 0.0, 0.0)?;
        self.context.set_line_join("round");
        self.fill_rect(self.size.to_rect(), Ink::Paper);
        Ok(())
    }

    fn colour(&self, ink: Ink) -> String {
        let [red, green, blue] = ink.rgb(self.dark);
        format!("rgb({red},{green},{blue})")
    }

    pub fn set_dash(&self, dash_px: &[f64], scale: f64) {
        let dash: Array = dash_px.iter().map(|length_px| JsValue::from(length_px * scale)).collect();
        // The canvas refuses only what is not a list of numbers.
        self.context.set_line_dash(&dash).ok();
    }

    fn take_pen(&self, pen: Pen) {
        self.context.set_stroke_style_str(&self.colour(pen.ink));
        self.context.set_line_width(pen.width_px);
        self.set_dash(pen.dash_px, 1.0);
    }

    pub fn fill(&self, ink: Ink) {
        self.context.set_fill_style_str(&self.colour(ink));
        self.context.fill();
    }

    /// Strokes the present path, after closing and filling it if there is a fill.
    pub fn finish(&self, pen: Pen, fill: Option<Ink>) {
        if let Some(fill) = fill {
            self.context.close_path();
            self.fill(fill);
        }
        self.take_pen(pen);
        self.context.stroke();
    }

    pub fn polyline(&self, points: &[Point], pen: Pen, fill: Option<Ink>) {
        self.context.begin_path();
        for point in points {
            self.context.line_to(point.x, point.y);
        }
        self.finish(pen, fill);
    }

    /// Adds an arc to the present path. Angles are the screen's: clockwise.
    pub fn add_arc(&self, centre: Point, radius_px: f64, start_rad: f64, sweep_rad: f64) {
        let end_rad = start_rad + sweep_rad;
        // The canvas refuses only a negative radius.
        self.context
            .arc_with_anticlockwise(centre.x, centre.y, radius_px.abs(), start_rad, end_rad, sweep_rad < 0.0)
            .ok();
    }

    pub fn disc(&self, centre: Point, radius_px: f64, pen: Pen, fill: Ink) {
        self.context.begin_path();
        self.add_arc(centre, radius_px, 0.0, std::f64::consts::TAU);
        self.finish(pen, Some(fill));
    }

    pub fn fill_rect(&self, rect: Rect, ink: Ink) {
        self.context.set_fill_style_str(&self.colour(ink));
        self.context.fill_rect(rect.x0, rect.y0, rect.width(), rect.height());
    }

    pub fn outline_rect(&self, rect: Rect, pen: Pen, fill: Option<Ink>) {
        self.context.begin_path();
        self.context.rect(rect.x0, rect.y0, rect.width(), rect.height());
        self.finish(pen, fill);
    }

    /// A rule one device pixel thick that starts on a whole pixel, so that it is not smeared over two.
    pub fn hairline(&self, from: Point, to: Point, ink: Ink) {
        let [from, to] = [from, to].map(|end| ((end.to_vec2() * self.ratio).round() / self.ratio).to_point());
        let thickness_px = self.ratio.round().max(1.0) / self.ratio;
        self.fill_rect(Rect::new(from.x, from.y, to.x + thickness_px, to.y + thickness_px), ink);
    }

    fn take_font(&self, bold: bool) {
        self.context.set_font(&format!("{} {FONT_PX}px {FONT_FAMILY}", if bold { 600 } else { 400 }));
    }

    pub fn text_width_px(&self, text: &str, bold: bool) -> f64 {
        self.take_font(bold);
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }

    /// One line of text, centred vertically on `at`.
    pub fn text(&self, text: &str, at: Point, align: Align, ink: Ink, bold: bool) {
        self.take_font(bold);
        self.context.set_text_baseline("middle");
        self.context.set_text_align(match align {
            Align::Left => "left",
            Align::Centre => "center",
            Align::Right => "right",
        });
        self.context.set_fill_style_str(&self.colour(ink));
        self.context.fill_text(text, at.x, at.y).ok();
    }

    /// Centred text with a rim of `ground`, which keeps it legible over lines.
    pub fn haloed_text(&self, text: &str, at: Point, [ink, ground]: [Ink; 2], bold: bool) {
        self.text(text, at, Align::Centre, ground, bold);
        self.take_pen(ground.pen(3.5));
        self.context.stroke_text(text, at.x, at.y).ok();
        self.text(text, at, Align::Centre, ink, bold);
    }
}
