//! A played load: the drawing at one moment, the plots against time, and the peaks.

use super::modes::{moved_scene, span_name};
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::belt::motion::play::{Curves, Response};
use crate::drives::belt::motion::played::Played;
use crate::drives::belt::motion::rig::Basis;
use crate::drives::belt::sheet::view::View;
use crate::mechanics::numeric::interpolate;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::words::units::Quantity::{Force, Margin, Time, Torque};

/// Only so many spans are plotted: those whose tension changes most.
const PENS: [Pen; 5] =
    [Ink::Blue.pen(1.6), Ink::Green.pen(1.4), Ink::Orange.pen(1.4), Ink::Text.pen(1.0), Ink::Muted.pen(1.0)];
/// A greater margin is plotted as this.
const TOP_MARGIN: f64 = 5.0;

/// The last value holds after a play that ended early.
fn value_at(curve: &[[f64; 2]], time_s: f64) -> f64 {
    let edge = if curve.first().is_some_and(|first| time_s <= first[0]) { curve.first() } else { curve.last() };
    interpolate(curve.iter().map(|&point| point.into()), time_s).or(edge.map(|point| point[1])).unwrap_or_default()
}

/// Returns what the slider says at `time_s`.
pub fn add_to(
    sheet: &mut Sheet,
    view: &View,
    basis: Basis,
    (played, curves): (&Played, &Curves),
    time_s: f64,
) -> String {
    let (writer, worse) = (view.writer, played.worse());
    sheet.headline = writer.stats_known(&[
        ("peak_tension_n", played.responses().map(Response::peak_tension_n).reduce(f64::max)),
        ("played_margin", played.responses().map(|response| response.grip_margin).reduce(f64::min)),
        ("first_slip_s", played.responses().filter_map(|response| response.first_slip_s).reduce(f64::min)),
        (
            "played_swing_deg",
            played.responses().filter_map(|response| Some(response.lever?.swing_deg)).reduce(f64::max),
        ),
    ]);
    let span_s = view.solution.course.as_ref().map_or([0.0, 1.0], |course| course.span_s);
    let plot = |id: &'static str, name: &str, series: Vec<Series>, limits: Vec<Limit>| {
        let levels = Vec::from_iter(limits.iter().map(|limit| match limit.at {
            Level::X(at) | Level::Y(at) => at,
        }));
        let axes = [writer.axis("time_s", span_s[0]..span_s[1]), writer.axis(name, chart::span(&series, &levels))];
        let doubted_s = [worse.first_slip_s, worse.beyond_travel_s].into_iter().flatten().reduce(f64::min);
        let bands = Vec::from_iter(doubted_s.map(|from_s| (from_s..span_s[1], Ink::WarningGround)));
        let ([x, y], cursor) = (axes, series[0].nearest(time_s).map(|point| point.0));
        writer
            .figure(id, Picture::Chart(Chart { limits, bands, cursor, ..Chart::new(x, y, series) }), |caption| caption)
    };
    let series = |name: String, pen: Pen, curve: &[[f64; 2]], most: f64| Series {
        name,
        pen,
        points: curve.iter().map(|&[time_s, value]| (time_s, value.min(most))).collect(),
    };
    let one = |name: &str, curve: &[[f64; 2]], most: f64| {
        vec![series(writer.word(&format!("result.{name}")), PENS[0], curve, most)]
    };
    let mut spans = Vec::from_iter(0..curves.tensions_n.len());
    let change_n = |span: usize| worse.max_tensions_n[span] - worse.min_tensions_n[span];
    spans.sort_by(|&a, &b| change_n(b).total_cmp(&change_n(a)));
    let tensions = spans
        .into_iter()
        .zip(PENS)
        .map(|(span, pen)| series(span_name(view, span), pen, &curves.tensions_n[span], f64::MAX));
    let slips = Limit { name: writer.word("chart.slip_level"), pen: Ink::Fault.pen(1.2), at: Level::Y(1.0) };
    let mut figures = vec![
        moment(view, basis, (played, curves), time_s),
        plot("played_tensions", "tension_n", tensions.collect(), Vec::new()),
        plot("played_grip", "grip_margin", one("grip_margin", &curves.grip_margin, TOP_MARGIN), vec![slips]),
        plot("played_torque", "played_torque_nm", one("played_torque_nm", &curves.torque_nm, f64::MAX), Vec::new()),
    ];
    figures.extend(worse.lever.map(|_| {
        plot("played_lever", "lever_turn_deg", one("lever_turn_deg", &curves.lever_deg, f64::MAX), Vec::new())
    }));
    sheet.figures.extend(figures.into_iter().map(Figure::half_width));
    sheet.tables.push(peaks(view, played));
    writer.say("slider.played", |message| {
        let message =
            message.amount("time", time_s, Time).amount("torque", value_at(&curves.torque_nm, time_s), Torque);
        message.amount("margin", value_at(&curves.grip_margin, time_s), Margin)
    })
}

fn moment(view: &View, basis: Basis, (played, curves): (&Played, &Curves), time_s: f64) -> Figure {
    let (writer, turns_deg) = (view.writer, curves.lever_deg.iter().map(|point| point[1]));
    let angles_deg =
        [value_at(&curves.lever_deg, time_s), turns_deg.clone().fold(0.0, f64::min), turns_deg.fold(0.0, f64::max)];
    let labels = curves.tensions_n.iter().map(|curve| writer.locale.amount(value_at(curve, time_s), Force)).collect();
    let (scene, _) = moved_scene(view, basis, played.is_stretched_worse(), angles_deg.map(f64::to_radians), labels);
    let belt = writer.word(if played.is_stretched_worse() { "column.stretched_belt" } else { "column.new_belt" });
    writer.figure("played", Picture::Drawing(scene), |caption| caption.text("belt", belt))
}

fn peaks(view: &View, played: &Played) -> Table {
    let writer = view.writer;
    let row = |heading: String, name: &str, value: &dyn Fn(&Response) -> Option<f64>| {
        let cells = played.responses().map(|response| writer.number_or_dash(name, value(response)));
        Vec::from_iter([heading].into_iter().chain(cells))
    };
    let named = |name: &str, value: &dyn Fn(&Response) -> Option<f64>| row(writer.heading(name), name, value);
    let mut rows = Vec::new();
    for span in 0..view.drive.pulleys.len() {
        let heading = |key: &str| {
            writer.locale.heading(&writer.say(key, |message| message.text("span", span_name(view, span))), Force)
        };
        rows.push(row(heading("row.most_tension"), "tension_n", &|response| Some(response.max_tensions_n[span])));
        rows.push(row(heading("row.least_tension"), "tension_n", &|response| Some(response.min_tensions_n[span])));
    }
    rows.push(named("played_margin", &|response| Some(response.grip_margin)));
    rows.push(named("first_slip_s", &|response| response.first_slip_s));
    rows.push(named("first_slack_s", &|response| response.first_slack_s));
    if let Some(tensioner) = &view.drive.tensioner {
        rows.push(named("played_swing_deg", &|response| Some(response.lever?.swing_deg)));
        rows.push(named("back_mm", &|response| Some(response.lever?.back_mm)));
        rows.extend(
            tensioner.stop.as_ref().map(|_| named("stop_hits", &|response| Some(response.lever?.stop_hits.into()))),
        );
    }
    let belts = played.responses().zip(["column.new_belt", "column.stretched_belt"]).map(|(_, key)| writer.word(key));
    writer.table("peaks", [writer.locale.word("sheet.quantity")].into_iter().chain(belts).collect(), rows)
}
