//! Plots a chart's axes and curves with plotters.

use std::cell::Cell;
use std::ops::Range;

use kurbo::{Point, Rect};
use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, IntoFont, LineSeries, Polygon, RGBColor};

use super::backend::{Backend, SUBPIXELS};
use super::chart_notes::{self, LegendEntry};
use super::plot::Plot;
use super::scale::Scale;
use super::surface::{LINE_PX, Surface};
use super::target::{FONT_FAMILY, FONT_PX};
use super::viewport::Viewport;
use crate::draw::chart::{Chart, Level};
use crate::draw::ink::{Ink, Pen};
use crate::draw::ticks;
use crate::words::Locale;
use crate::words::units::Quantity;

const X_AXIS_PX: f64 = 40.0;
const TICK_PX: f64 = 4.0;

/// Returns the places of the curves' names.
pub fn paint(surface: &Surface, chart: &Chart, view: Viewport, locale: Locale) -> Vec<LegendEntry> {
    let (mut entries, legend_px) = chart_notes::legend(surface, chart, view);
    if let Some(plot) = plot(surface, chart, legend_px + 8.0, view, locale) {
        entries.extend(chart_notes::annotate(surface, chart, &plot, view, locale));
    }
    entries
}

fn scale(range: Range<f64>, quantity: Quantity, count: f64, locale: Locale) -> Scale {
    let unit_size = locale.unit(quantity).size;
    let ticks = ticks::between(range.start / unit_size, range.end / unit_size, count, quantity == Quantity::Angle);
    Scale { range, ticks, unit_size, locale }
}

/// The width of a vertical axis: its figures and its title.
fn axis_width_px(surface: &Surface, scale: &Scale) -> f64 {
    let widths = scale.ticks.iter().map(|&tick| surface.text_width_px(&scale.tick_text(tick), false));
    widths.fold(0.0, f64::max) + 2.0 * TICK_PX + LINE_PX + 6.0
}

/// `None` if the surface is too small to hold a chart.
fn plot(surface: &Surface, chart: &Chart, top_px: f64, view: Viewport, locale: Locale) -> Option<Plot> {
    let (x, y) = (chart.x.safe_range(), chart.y.safe_range());
    let y_count = (surface.size.height - top_px - X_AXIS_PX) / 26.0;
    let left = scale(y.clone(), chart.y.quantity, y_count, locale);
    let right = chart
        .right_axis
        .as_ref()
        .map(|axis| (axis, scale(y.start * axis.per_y..y.end * axis.per_y, axis.quantity, y_count, locale)));
    let left_px = axis_width_px(surface, &left);
    let right_px = right.as_ref().map_or(0.0, |(_, scale)| axis_width_px(surface, scale));
    let margin_px = chart_notes::names_width_px(surface, chart).max(if right.is_some() { 6.0 } else { 18.0 });
    let width_px = surface.size.width - 6.0 - left_px - right_px - margin_px;
    if width_px < 20.0 || y_count < 1.0 {
        return None;
    }
    let bottom = scale(x.clone(), chart.x.quantity, width_px / 42.0, locale);

    let ratio = surface.ratio * f64::from(SUBPIXELS);
    let px = |css_px: f64| (css_px * ratio).round() as u32;
    let colour = |ink: Ink| {
        let [red, green, blue] = ink.rgb(surface.dark);
        RGBColor(red, green, blue)
    };
    let stroke = |pen: Pen| colour(pen.ink).stroke_width(px(pen.width_px));
    let font = |ink: Ink| (FONT_FAMILY, FONT_PX * ratio).into_font().color(&colour(ink));

    let dash_px = Cell::new(&[][..]);
    let area = Backend { surface, dash_px: &dash_px }.into_drawing_area();
    let mut axes = ChartBuilder::on(&area)
        .margin_top(px(top_px))
        .margin_left(px(6.0))
        .margin_right(px(margin_px))
        .margin_bottom(px(4.0))
        .x_label_area_size(px(X_AXIS_PX - 4.0))
        .y_label_area_size(px(left_px))
        .right_y_label_area_size(px(right_px))
        .build_cartesian_2d(bottom.clone(), left.clone())
        .ok()?
        .set_secondary_coord(bottom, right.as_ref().map_or(left, |(_, scale)| scale.clone()));
    axes.draw_series([Polygon::new(chart.shaded.clone(), colour(Ink::Highlight))]).ok()?;
    let band = |(range, ink): &(Range<f64>, Ink)| {
        Polygon::new(
            [(range.start, y.start), (range.end, y.start), (range.end, y.end), (range.start, y.end)],
            colour(*ink),
        )
    };
    axes.draw_series(chart.bands.iter().map(band)).ok()?;
    axes.configure_mesh()
        .bold_line_style(stroke(Ink::Grid.pen(1.0)))
        .axis_style(stroke(Ink::Muted.pen(1.0)))
        .set_all_tick_mark_size(px(TICK_PX))
        .label_style(font(Ink::Muted))
        .axis_desc_style(font(Ink::Text))
        .x_desc(locale.heading(&chart.x.title, chart.x.quantity))
        .y_desc(locale.heading(&chart.y.title, chart.y.quantity))
        .draw()
        .ok()?;
    if let Some((axis, _)) = right {
        axes.configure_secondary_axes()
            .axis_style(stroke(Ink::Muted.pen(1.0)))
            .set_all_tick_mark_size(px(TICK_PX))
            .label_style(font(Ink::Muted))
            .axis_desc_style(font(Ink::Text))
            .y_desc(locale.heading(&axis.title, axis.quantity))
            .draw()
            .ok()?;
    }

    let limits = chart.limits.iter().filter_map(|limit| match limit.at {
        Level::X(at) => (x.start..=x.end).contains(&at).then(|| (limit.pen, vec![(at, y.start), (at, y.end)])),
        Level::Y(at) => (y.start..=y.end).contains(&at).then(|| (limit.pen, vec![(x.start, at), (x.end, at)])),
    });
    // The first series is the one that matters most, so it goes on top.
    let curves = chart_notes::shown(chart, view)
        .rev()
        .flat_map(|one| one.visible_runs(&y).into_iter().map(|run| (one.pen, run)));
    for (pen, points) in limits.chain(curves) {
        dash_px.set(pen.dash_px);
        axes.draw_series(LineSeries::new(points, stroke(pen))).ok()?;
    }
    let corner = |at: (f64, f64)| {
        let (x_px, y_px) = axes.backend_coord(&at);
        Point::new(f64::from(x_px) / ratio, f64::from(y_px) / ratio)
    };
    Some(Plot { frame: Rect::from_points(corner((x.start, y.start)), corner((x.end, y.end))), x, y })
}
