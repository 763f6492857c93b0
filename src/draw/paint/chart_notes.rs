//! What is written on a chart: its legend, the curves' names, the cursor and the read-out.

use kurbo::{Point, Rect, Size, Vec2};
use serde::Serialize;

use super::plot::Plot;
use super::surface::{Align, LINE_PX, Surface};
use super::viewport::Viewport;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::labels::Placer;
use crate::words::Locale;

const SWATCH_PX: f64 = 26.0;
const LEADER_PX: f64 = 14.0;

/// The name of a curve on the canvas. The page lays a button over it, which hides the curve.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LegendEntry {
    pub curve: usize,
    pub name: String,
    /// Left, top, width and height.
    pub box_px: [f64; 4],
}

impl LegendEntry {
    fn new(curve: usize, name: &str, left: Point, width_px: f64) -> Self {
        Self { curve, name: name.into(), box_px: [left.x - 3.0, left.y - LINE_PX / 2.0, width_px + 6.0, LINE_PX] }
    }
}

/// The curves that the user has not hidden.
pub fn shown(chart: &Chart, view: Viewport) -> impl DoubleEndedIterator<Item = &Series> {
    chart.series.iter().enumerate().filter(move |(curve, _)| !view.hides(*curve)).map(|(_, series)| series)
}

/// Writes the legend across the top, and returns its curves' entries and the height that it takes. On the page a hidden
/// curve keeps its entry, to be shown again by.
pub fn legend(surface: &Surface, chart: &Chart, view: Viewport) -> (Vec<LegendEntry>, f64) {
    let is_listed = |curve: usize| !(chart.names_at_ends || view.is_still && view.hides(curve));
    let curves = chart.series.iter().enumerate().filter(|(curve, _)| is_listed(*curve));
    let curves = curves.map(|(curve, series)| (Some(curve), &series.name, series.pen));
    let (mut entries, mut at, mut bottom_px) = (Vec::new(), Point::new(8.0, 11.0), 0.0);
    for (curve, name, pen) in curves.chain(chart.limits.iter().map(|limit| (None, &limit.name, limit.pen))) {
        let width_px = SWATCH_PX + 6.0 + surface.text_width_px(name, false);
        if at.x > 8.0 && at.x + width_px > surface.size.width {
            at = Point::new(8.0, at.y + LINE_PX + 1.0);
        }
        surface.polyline(&[at, at + Vec2::new(SWATCH_PX, 0.0)], pen, None);
        surface.text(name, at + Vec2::new(SWATCH_PX + 6.0, 0.0), Align::Left, Ink::Text, false);
        entries.extend(curve.map(|curve| LegendEntry::new(curve, name, at, width_px)));
        at.x += width_px + 16.0;
        bottom_px = at.y + LINE_PX / 2.0;
    }
    (entries, bottom_px)
}

/// The room that the names at the curves' ends need.
pub fn names_width_px(surface: &Surface, chart: &Chart) -> f64 {
    let named = chart.series.iter().filter(|_| chart.names_at_ends);
    named.map(|series| surface.text_width_px(&series.name, true) + LEADER_PX + 8.0).fold(0.0, f64::max)
}

/// Returns the entries of the names that stand at the curves' ends.
pub fn annotate(surface: &Surface, chart: &Chart, plot: &Plot, view: Viewport, locale: Locale) -> Vec<LegendEntry> {
    let entries = if chart.names_at_ends { name_ends(surface, chart, plot, view) } else { Vec::new() };
    scatter(surface, chart, plot);
    let Some(first) = shown(chart, view).next().filter(|_| !view.is_still) else { return entries };
    if let Some(point) = chart.cursor.filter(|_| !view.hides(0)).and_then(|x| first.nearest(x)) {
        rule(surface, plot, point.0, Pen::THIN);
        dot(surface, plot, point, first.pen.ink);
    }
    let pointer =
        view.pointer_px.map(|[x, y]| Point::new(x, y)).filter(|&at| plot.frame.inflate(12.0, 12.0).contains(at));
    if let Some((x, _)) = pointer.and_then(|at| first.nearest(plot.x_at(at.x))) {
        read_out(surface, chart, plot, x, view, locale);
    }
    entries
}

fn scatter(surface: &Surface, chart: &Chart, plot: &Plot) {
    let mut placer = Placer::new(plot.frame);
    for (point, name) in chart.dots.iter().rev() {
        let (radius_px, ink) = if name.is_some() { (4.5, Ink::Blue) } else { (2.5, Ink::Muted) };
        surface.disc(plot.to_px(*point), radius_px, Ink::Paper.pen(1.0), ink);
        placer.avoid_stroke(1.0, |_| plot.to_px(*point));
    }
    for (point, name) in chart.dots.iter().filter_map(|(point, name)| Some((point, name.as_ref()?))) {
        let size = Size::new(surface.text_width_px(name, true), LINE_PX);
        let Some(placed) = placer.place(plot.to_px(*point), 0.0, Vec2::new(1.0, -1.0), size) else { continue };
        placed.leader.inspect(|leader| surface.polyline(leader, Pen::THIN, None));
        surface.haloed_text(name, placed.frame.center(), [Ink::Blue, Ink::Paper], true);
    }
}

fn rule(surface: &Surface, plot: &Plot, x: f64, pen: Pen) {
    surface.polyline(&[plot.to_px((x, plot.y.start)), plot.to_px((x, plot.y.end))], pen, None);
}

fn dot(surface: &Surface, plot: &Plot, point: (f64, f64), ink: Ink) {
    if point.1 <= plot.y.end {
        surface.disc(plot.to_px(point), 4.5, Ink::Paper.pen(1.5), ink);
    }
}

fn name_ends(surface: &Surface, chart: &Chart, plot: &Plot, view: Viewport) -> Vec<LegendEntry> {
    let end = |index: usize| Some((plot.to_px(*chart.series[index].visible_runs(&plot.y).last()?.last()?), index));
    let mut ends: Vec<_> =
        (0..chart.series.len()).filter(|&curve| !(view.is_still && view.hides(curve))).filter_map(end).collect();
    ends.sort_by(|a, b| a.0.y.total_cmp(&b.0.y).then(a.0.x.total_cmp(&b.0.x)));
    let (mut entries, mut next_free_px) = (Vec::new(), plot.frame.y0);
    for (row, &(end, index)) in ends.iter().enumerate() {
        let series = &chart.series[index];
        let lowest_px = plot.frame.y1 - (ends.len() - 1 - row) as f64 * LINE_PX;
        let at = Point::new(plot.frame.x1 + LEADER_PX, end.y.min(lowest_px).max(next_free_px));
        next_free_px = at.y + LINE_PX;
        let pen = Pen { ink: series.pen.ink, ..Pen::THIN }.dotted();
        if !view.hides(index) {
            surface.polyline(&[end, Point::new(plot.frame.x1, end.y), at], pen, None);
        }
        surface.text(&series.name, at + Vec2::new(3.0, 0.0), Align::Left, series.pen.ink, index == 0);
        let width_px = surface.text_width_px(&series.name, index == 0);
        entries.push(LegendEntry::new(index, &series.name, at + Vec2::new(3.0, 0.0), width_px));
    }
    entries
}

fn read_out(surface: &Surface, chart: &Chart, plot: &Plot, x: f64, view: Viewport, locale: Locale) {
    rule(surface, plot, x, Ink::Text.pen(1.0).dotted());
    let mut rows = vec![(&chart.x.title, locale.amount(x, chart.x.quantity))];
    for series in shown(chart, view) {
        let Some(y) = series.sample(x) else { continue };
        dot(surface, plot, (x, y), series.pen.ink);
        rows.push((&series.name, locale.amount(y, chart.y.quantity)));
        rows.extend(chart.right_axis.iter().map(|axis| (&axis.title, locale.amount(y * axis.per_y, axis.quantity))));
    }
    let widths =
        rows.iter().map(|(name, value)| surface.text_width_px(name, false) + surface.text_width_px(value, true));
    let size = Size::new(widths.fold(0.0, f64::max) + 28.0, LINE_PX * rows.len() as f64 + 10.0);
    let x_px = plot.to_px((x, 0.0)).x;
    let left_px = if x_px + 12.0 + size.width < surface.size.width { x_px + 12.0 } else { x_px - 12.0 - size.width };
    let frame = Rect::from_origin_size((left_px.max(1.0), plot.frame.y0 + 2.0), size);
    surface.outline_rect(frame, Pen::THIN, Some(Ink::Paper));
    for (row, (name, value)) in rows.iter().enumerate() {
        let y_px = frame.y0 + 5.0 + LINE_PX * (row as f64 + 0.5);
        surface.text(name, Point::new(frame.x0 + 8.0, y_px), Align::Left, Ink::Text, false);
        surface.text(value, Point::new(frame.x1 - 8.0, y_px), Align::Right, Ink::Text, true);
    }
}
