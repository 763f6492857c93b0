//! The drive's modes: their shapes, the diagram of frequency against speed, and how hard the drive shakes.

use kurbo::Vec2;

use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::Scene;
use crate::drives::belt::checks::motion::cause_name;
use crate::drives::belt::motion::modes::{self, Mode};
use crate::drives::belt::motion::play::Player;
use crate::drives::belt::motion::rig::{Basis, Rig};
use crate::drives::belt::motion::shaking::{self, MOST_SWING_PCT, Source};
use crate::drives::belt::motion::sizing::BELT_VARIANTS;
use crate::drives::belt::motion::vibration::{self, Vibration};
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::sheet::{drawing, tensioner_drawing};
use crate::mechanics::contour::Wheel;
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::words::units::Quantity::{Frequency, Percent};

const MODE_FIGURES: [&str; 3] = ["mode_1", "mode_2", "mode_3"];
/// A shape is drawn so large that a pulley, or else the lever, turns by this much.
const DRAWN_RAD: [f64; 2] = [0.7, 0.12];
/// The charts go up to this many times the working speed.
const FASTEST: f64 = 1.5;
/// The charts show only so many of the sources: those that shake the drive hardest.
const PENS: [Pen; 5] = [
    Ink::Blue.pen(2.0),
    Ink::Green.pen(2.0).dashed(),
    Ink::Text.pen(1.6).dotted(),
    Ink::Muted.pen(1.2),
    Ink::Blue.pen(1.4).dashed(),
];

/// `swing` is where the shapes stand in their cycle, from −1 to 1.
pub fn add_to(sheet: &mut Sheet, view: &View, basis: Basis, vibration: &Vibration, swing: f64) {
    let rigs = basis.rigs(vibration::STEPS);
    if sheet.headline.is_empty() {
        sheet.headline = view.writer.stats_known(&[
            ("lowest_mode_hz", vibration.modes_hz.first().copied()),
            ("shaking_frequency_hz", Some(vibration.shaking_frequency_hz)),
            ("tension_swing_pct", Some(vibration.tension_swing_pct)),
            ("idler_swing_mm", vibration.idler_swing_mm),
        ]);
    }
    let severity = |source: &Source| shaking::worst(&rigs, &[*source]).map_or(0.0, |shake| shake.severity());
    let mut ranked = Vec::from_iter(vibration.sources.iter().map(severity).enumerate());
    ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
    ranked.truncate(PENS.len());
    ranked.sort_by_key(|&(index, _)| index);
    let sources = Vec::from_iter(ranked.into_iter().map(|(index, _)| vibration.sources[index]).zip(PENS));
    let mut figures = Vec::from_iter(
        MODE_FIGURES.into_iter().zip(&vibration.modes).map(|(id, mode)| shape(view, basis, id, mode, swing)),
    );
    figures.insert(1, speed_diagram(view, basis, vibration, &sources));
    figures.insert(2, response(view, basis, &rigs, &sources));
    sheet.figures.extend(figures.into_iter().map(Figure::half_width));
    sheet.tables.extend([frequencies(view, vibration), dependence(view, vibration, &rigs)]);
}

fn leader_name(view: &View, mode: &Mode) -> String {
    match mode.leader {
        Some(pulley) => {
            view.writer.say("leader.pulley", |message| message.text("pulley", view.drive.pulley_tag(pulley)))
        }
        None => view.writer.word("leader.lever"),
    }
}

/// The drive with its lever turned from rest by the first of `angles_rad`, and its wheels there. The bounds are those for
/// the other two angles, so that the picture holds still as it moves.
pub fn moved_scene(
    view: &View,
    basis: Basis,
    is_stretched: bool,
    angles_rad: [f64; 3],
    labels: Vec<String>,
) -> (Scene, Vec<Wheel>) {
    let View { drive, writer, .. } = *view;
    let Some((input, sweep)) = basis.tensioner else {
        return (drawing::bare(drive, basis.contour, labels, writer), basis.contour.wheels.clone());
    };
    let (rest, lever) = (&sweep.states[if is_stretched { sweep.states.len() - 1 } else { 0 }], &sweep.mechanism.lever);
    let [present, ends @ ..] =
        angles_rad.map(|angle_rad| Player::turned(basis, rest, angle_rad).unwrap_or_else(|| rest.clone()));
    let mut bounds = Scene::default();
    for end in &ends {
        end.pose.contour.wheels.iter().for_each(|wheel| bounds.include(wheel.centre, 1.2 * wheel.radius_mm()));
        tensioner_drawing::mechanism_at(&mut bounds, input, lever, end, writer);
    }
    let mut scene = drawing::bare(drive, &present.pose.contour, labels, writer);
    let (idler, named) = (rest.pose.contour.wheels[lever.idler], scene.labels.len());
    scene.circle(idler.centre, idler.radius_mm(), Ink::Muted.pen(1.0).dashed(), None);
    tensioner_drawing::mechanism_at(&mut scene, input, lever, &present, writer);
    scene.labels.truncate(named);
    scene.bounds = bounds.bounds;
    (scene, present.pose.contour.wheels)
}

fn shape(view: &View, basis: Basis, id: &'static str, mode: &Mode, swing: f64) -> Figure {
    let turns_rad = Vec::from_iter(
        mode.rims_m.iter().zip(&basis.contour.wheels).map(|(rim_m, wheel)| 1e3 * rim_m / wheel.signed_radius_mm),
    );
    let size = turns_rad
        .iter()
        .fold(mode.lever_rad.abs() / DRAWN_RAD[1], |size, turn_rad| size.max(turn_rad.abs() / DRAWN_RAD[0]));
    let lever_rad = mode.lever_rad / size;
    let (mut scene, wheels) = moved_scene(view, basis, false, [swing * lever_rad, lever_rad, -lever_rad], Vec::new());
    for (wheel, turn_rad) in wheels.iter().zip(turns_rad) {
        let spoke = Vec2::from_angle(std::f64::consts::FRAC_PI_2 + swing * turn_rad / size) * wheel.radius_mm();
        scene.line(&[wheel.centre, wheel.centre + spoke], Ink::Fault.pen(3.0));
    }
    let title = view.writer.say("figure.mode.title", |message| {
        message.amount("frequency", mode.frequency_hz, Frequency).text("leader", leader_name(view, mode))
    });
    Figure { id, title, ..view.writer.figure("mode", Picture::Drawing(scene), |caption| caption) }
}

fn working_speed(view: &View, basis: Basis) -> Limit {
    Limit {
        name: view.writer.word("chart.working_speed"),
        pen: Ink::Muted.pen(1.0).dashed(),
        at: Level::X(basis.input.speed_rpm),
    }
}

fn speed_diagram(view: &View, basis: Basis, vibration: &Vibration, sources: &[(Source, Pen)]) -> Figure {
    let View { drive, writer, .. } = *view;
    let (speed_rpm, top_rpm) = (basis.input.speed_rpm, FASTEST * basis.input.speed_rpm);
    let fastest_hz = sources.iter().map(|(source, _)| FASTEST * source.frequency_hz).fold(0.0, f64::max);
    let top_hz = 1.1 * fastest_hz.max(vibration.modes_hz[0]);
    let ray = |&(source, pen): &(Source, Pen)| {
        let name = writer.locale.say(&cause_name(drive, source.cause));
        Series::of(name, pen, spaced([0.0, top_rpm], 30), |rpm| source.frequency_hz * rpm / speed_rpm)
    };
    let mut series = Vec::from_iter(sources.iter().map(ray));
    let lowest_span_hz =
        |rpm: f64| vibration::span_frequencies_hz(basis, rpm / speed_rpm).into_iter().fold(f64::NAN, f64::min);
    series.push(Series::of(
        writer.word("chart.lowest_span"),
        Ink::Orange.pen(1.5).dotted(),
        spaced([0.0, top_rpm], 30),
        lowest_span_hz,
    ));
    let level = |key: &'static str, pen: Pen| {
        move |(index, &hz): (usize, &f64)| {
            let name = writer.say(key, |message| message.text("number", index + 1));
            (hz < top_hz).then_some(Limit { name, pen, at: Level::Y(hz) })
        }
    };
    let mut limits = vec![working_speed(view, basis)];
    limits.extend(vibration.modes_hz.iter().enumerate().filter_map(level("chart.mode", Ink::Fault.pen(1.5))));
    limits.extend(
        vibration
            .stretched_modes_hz
            .iter()
            .enumerate()
            .filter_map(level("chart.stretched_mode", Ink::Fault.pen(1.0).dashed())),
    );
    let chart =
        Chart::new(writer.axis("driver_speed_rpm", 0.0..top_rpm), writer.axis("frequency_hz", 0.0..top_hz), series);
    writer.figure("speed_diagram", Picture::Chart(Chart { limits, ..chart }), |caption| caption)
}

fn response(view: &View, basis: Basis, rigs: &[Rig], sources: &[(Source, Pen)]) -> Figure {
    let View { drive, writer, .. } = *view;
    let (speed_rpm, top_rpm) = (basis.input.speed_rpm, FASTEST * basis.input.speed_rpm);
    let curve = |&(source, pen): &(Source, Pen)| {
        let swing_pct = |rpm: f64| {
            rigs.iter().map(|rig| shaking::response(rig, source, rpm / speed_rpm).tension_pct).fold(0.0, f64::max)
        };
        Series::of(
            writer.locale.say(&cause_name(drive, source.cause)),
            pen,
            spaced([top_rpm / 90.0, top_rpm], 89),
            swing_pct,
        )
    };
    let series = Vec::from_iter(sources.iter().map(curve));
    let top_pct = series.iter().flat_map(|one| &one.points).map(|point| point.1).fold(MOST_SWING_PCT, f64::max);
    let name = writer.say("chart.most_swing", |message| message.exact("limit", MOST_SWING_PCT, Percent));
    let limits =
        vec![working_speed(view, basis), Limit { name, pen: Ink::Fault.pen(1.2), at: Level::Y(MOST_SWING_PCT) }];
    let chart = Chart::new(
        writer.axis("driver_speed_rpm", 0.0..top_rpm),
        writer.axis("tension_swing_pct", 0.0..1.15 * top_pct),
        series,
    );
    writer.figure("shaking", Picture::Chart(Chart { limits, ..chart }), |caption| caption)
}

fn frequencies(view: &View, vibration: &Vibration) -> Table {
    let View { drive, writer, .. } = *view;
    let width = if vibration.stretched_modes_hz.is_empty() { 2 } else { 3 };
    let row = |name: String, new_hz: f64, stretched_hz: Option<f64>| {
        [name, writer.number("frequency_hz", new_hz), writer.number_or_dash("frequency_hz", stretched_hz)][..width]
            .to_vec()
    };
    let modes = vibration.modes.iter().enumerate().map(|(index, mode)| {
        let name =
            writer.say("row.mode", |message| message.text("number", index + 1).text("leader", leader_name(view, mode)));
        row(name, mode.frequency_hz, vibration.stretched_modes_hz.get(index).copied())
    });
    let spans = vibration.span_frequencies_hz.iter().enumerate().map(|(span, &hz)| {
        row(writer.say("row.span_sideways", |message| message.text("span", span_name(view, span))), hz, None)
    });
    let sources = vibration.sources.iter().map(|source| {
        row(
            writer.say("row.source", |message| message.nested("cause", cause_name(drive, source.cause))),
            source.frequency_hz,
            Some(source.frequency_hz),
        )
    });
    let columns =
        [writer.heading("frequency_hz"), writer.word("column.new_belt"), writer.word("column.stretched_belt")];
    writer.table("frequencies", columns[..width].to_vec(), modes.chain(spans).chain(sources).collect())
}

/// As `1–2`.
pub fn span_name(view: &View, span: usize) -> String {
    format!("{}–{}", span + 1, (span + 1) % view.drive.pulleys.len() + 1)
}

/// How far the answer depends on the belt's two figures that no source gives.
fn dependence(view: &View, vibration: &Vibration, rigs: &[Rig]) -> Table {
    let writer = view.writer;
    let trials = view.solution.played.as_ref().and_then(|played| Some(&played.study.as_ref()?.trials));
    let row = |(index, factors): (usize, [f64; 2])| {
        let rigs = Vec::from_iter(rigs.iter().map(|rig| rig.with_belt(factors)));
        let (mode, shake) = (modes::all(&rigs[0])?.swap_remove(0), shaking::worst(&rigs, &vibration.sources)?);
        let mut row = vec![
            writer.word(&format!("row.belt_variant.{index}")),
            writer.number("lowest_mode_hz", mode.frequency_hz),
            writer.number("tension_swing_pct", shake.tension_pct),
            writer.word(if shake.is_calm() { "calm" } else { "shakes" }),
        ];
        row.extend(trials.into_iter().flat_map(|trials| {
            let response = &trials.belts[index];
            [
                writer.number("peak_tension_n", response.peak_tension_n()),
                writer.number("played_margin", response.grip_margin),
            ]
        }));
        Some(row)
    };
    let played = trials.into_iter().flat_map(|_| ["peak_tension_n", "played_margin"]);
    let columns = ["belt_variant", "lowest_mode_hz", "tension_swing_pct", "shakes"].into_iter().chain(played);
    let rows = BELT_VARIANTS.into_iter().enumerate().filter_map(row).collect();
    writer.table("dependence", columns.map(|name| writer.heading(name)).collect(), rows)
}
