//! A target with our inks and pens.

use kurbo::{Point, Rect, Size};

pub use super::target::Align;
use super::target::{Lettering, Target};
use crate::draw::ink::{Ink, Pen};

pub const LINE_PX: f64 = 15.0;

pub struct Surface<'a> {
    pub target: &'a dyn Target,
    pub size: Size,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    pub dark: bool,
}

impl Surface<'_> {
    /// Sizes it, and fills it with paper.
    pub fn clear(&mut self, size: Size) {
        self.size = self.target.resize(size, self.ratio);
        self.fill_rect(self.size.to_rect(), Ink::Paper);
    }

    pub fn fill(&self, ink: Ink) {
        self.target.fill(ink.rgb(self.dark));
    }

    /// Strokes the present path, after closing and filling it if there is a fill.
    pub fn finish(&self, pen: Pen, fill: Option<Ink>) {
        if let Some(fill) = fill {
            self.target.close_path();
            self.fill(fill);
        }
        self.target.stroke(pen.ink.rgb(self.dark), pen.width_px, pen.dash_px);
    }

    pub fn trace(&self, points: impl IntoIterator<Item = Point>) {
        self.target.begin_path();
        points.into_iter().for_each(|point| self.target.line_to(point));
    }

    fn trace_rect(&self, Rect { x0, y0, x1, y1 }: Rect) {
        self.trace([(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(Point::from));
        self.target.close_path();
    }

    pub fn polyline(&self, points: &[Point], pen: Pen, fill: Option<Ink>) {
        self.trace(points.iter().copied());
        self.finish(pen, fill);
    }

    pub fn disc(&self, centre: Point, radius_px: f64, pen: Pen, fill: Ink) {
        self.target.begin_path();
        self.target.arc(centre, radius_px, 0.0, std::f64::consts::TAU);
        self.finish(pen, Some(fill));
    }

    pub fn fill_rect(&self, rect: Rect, ink: Ink) {
        self.trace_rect(rect);
        self.fill(ink);
    }

    pub fn outline_rect(&self, rect: Rect, pen: Pen, fill: Option<Ink>) {
        self.trace_rect(rect);
        self.finish(pen, fill);
    }

    /// A rule one device pixel thick that starts on a whole pixel, so that it is not smeared over two.
    pub fn hairline(&self, from: Point, to: Point, ink: Ink) {
        let [from, to] = [from, to].map(|end| ((end.to_vec2() * self.ratio).round() / self.ratio).to_point());
        let thickness_px = self.ratio.round().max(1.0) / self.ratio;
        self.fill_rect(Rect::new(from.x, from.y, to.x + thickness_px, to.y + thickness_px), ink);
    }

    pub fn text_width_px(&self, text: &str, bold: bool) -> f64 {
        self.target.text_width_px(text, bold)
    }

    /// One line of text, centred vertically on `at`.
    pub fn text(&self, text: &str, at: Point, align: Align, ink: Ink, bold: bool) {
        self.target.text(text, at, Lettering { align, bold, colour: ink.rgb(self.dark), halo: None });
    }

    /// Centred text with a rim of `ground`, which keeps it legible over lines.
    pub fn haloed_text(&self, text: &str, at: Point, inks: [Ink; 2], bold: bool) {
        let [colour, ground] = inks.map(|ink| ink.rgb(self.dark));
        self.target.text(text, at, Lettering { align: Align::Centre, bold, colour, halo: Some(ground) });
    }
}
