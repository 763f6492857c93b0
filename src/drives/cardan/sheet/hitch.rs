//! The shaft's length and angles through a turn and a lift.

use super::hitch_drawing;
use super::view::View;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::cardan::hitch::{Pose, Sweep};
use crate::drives::cardan::input::Hitch;
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Figure, Slider};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Length};

pub fn sheet(View { shaft, solution, writer, slider, .. }: View) -> Option<Sheet> {
    let (hitch, sweep) = shaft.hitch.as_ref().zip(solution.hitch.as_ref())?;
    let turn_deg = slider.unwrap_or(hitch.working_turn_deg).clamp(hitch.turns_deg()[0], hitch.max_turn_deg);
    let drawn = |id, scene| writer.figure(id, Picture::Drawing(scene), |caption| caption);
    let mut figures = vec![drawn("plan", hitch_drawing::plan(hitch, turn_deg, writer))];
    if hitch.max_turn_deg > 0.0 {
        figures.extend([lengths(hitch, turn_deg, writer), angles(hitch, shaft.joints.limits_deg(), turn_deg, writer)]);
    }
    figures.push(drawn("side", hitch_drawing::side(hitch, writer)).half_width());
    let results = [
        ("working_length_mm", Some(sweep.working_length_mm)),
        ("min_length_mm", Some(sweep.min_length_mm)),
        ("max_length_mm", Some(sweep.max_length_mm)),
        ("first_max_deg", Some(sweep.max_joint_angles_deg[0])),
        ("second_max_deg", Some(sweep.max_joint_angles_deg[1])),
        ("bottoms_out_deg", sweep.bottoms_out_deg),
        ("pulls_apart_deg", sweep.pulls_apart_deg),
        ("cut_mm", Some(sweep.cut_mm)),
        ("overlap_after_cut_mm", Some(sweep.overlap_after_cut_mm).filter(|_| sweep.cut_mm > 0.0)),
    ];
    Some(Sheet {
        headline: writer.stats_known(&[
            ("min_clearance_mm", Some(sweep.min_clearance_mm)),
            ("min_overlap_mm", Some(sweep.min_overlap_mm)),
            ("bottoms_out_deg", sweep.bottoms_out_deg),
            ("pulls_apart_deg", sweep.pulls_apart_deg),
            ("cut_mm", Some(sweep.cut_mm)),
        ]),
        buttons: Vec::from_iter(cut(hitch, sweep, writer)),
        slider: (hitch.max_turn_deg > 0.0).then(|| turn_slider(hitch, turn_deg, writer)),
        figures,
        tables: vec![writer.list_known("hitch", &results)],
        ..Sheet::default()
    })
}

/// A button that cuts both tubes. `None` if no cut is needed, or if it would leave too little overlap.
fn cut(hitch: &Hitch, sweep: &Sweep, writer: Writer) -> Option<EditButton> {
    hitch.safe_cut_mm(sweep).map(|cut_mm| {
        EditButton::new(writer.say("button.cut", |message| message.exact("cut", cut_mm, Length)))
            .set("hitch.closed_length_mm", hitch.closed_length_mm - cut_mm)
            .set("hitch.closed_overlap_mm", hitch.closed_overlap_mm - cut_mm)
    })
}

fn turn_slider(hitch: &Hitch, turn_deg: f64, writer: Writer) -> Slider {
    let pose = hitch.pose(turn_deg, 0.0);
    Slider {
        label: writer.word("result.turn_deg"),
        min: hitch.turns_deg()[0],
        max: hitch.max_turn_deg,
        step: hitch.max_turn_deg / hitch.max_turn_deg.ceil(),
        value: turn_deg,
        play_per_s: None,
        text: writer.say("slider", |message| {
            message.amount("turn", turn_deg, Angle).amount("length", pose.length_mm(), Length)
        }),
    }
}

/// The turns at which the charts are sampled. The slider's turn is among them, so that the cursor reads exactly.
fn turns_deg(hitch: &Hitch, turn_deg: f64) -> impl Iterator<Item = f64> + Clone {
    let mut turns_deg: Vec<_> = spaced(hitch.turns_deg(), 60).chain([turn_deg]).collect();
    turns_deg.sort_by(f64::total_cmp);
    turns_deg.into_iter()
}

/// A chart of the result `name` against the turn. Each limit is a level line: its label, its pen and its value.
fn against_turn(
    hitch: &Hitch,
    turn_deg: f64,
    name: &str,
    series: Vec<Series>,
    limits: Vec<(String, Pen, f64)>,
    writer: Writer,
) -> Picture {
    let levels: Vec<_> = limits.iter().map(|&(.., level)| level).collect();
    let (x, y) = (
        writer.axis("turn_deg", hitch.turns_deg()[0]..hitch.max_turn_deg),
        writer.axis(name, chart::span(&series, &levels)),
    );
    let limits = limits.into_iter().map(|(name, pen, level)| Limit { name, pen, at: Level::Y(level) }).collect();
    Picture::Chart(Chart { limits, cursor: Some(turn_deg), ..Chart::new(x, y, series) })
}

/// The shaft's length against the turn, when level and at the worst lifts, between the limits of its travel.
fn lengths(hitch: &Hitch, turn_deg: f64, writer: Writer) -> Figure {
    let curve = |key: &str, pen: Pen, value: &dyn Fn(f64) -> f64| {
        Series::of(writer.word(key), pen, turns_deg(hitch, turn_deg), value)
    };
    let mut series = vec![curve("chart.level", Ink::Blue.pen(2.5), &|turn_deg| hitch.pose(turn_deg, 0.0).length_mm())];
    if hitch.lifts_deg() != [0.0; 2] {
        series.extend(
            [
                ("chart.longest", 1.0, Ink::Blue.pen(1.2).dashed()),
                ("chart.shortest", -1.0, Ink::Blue.pen(1.2).dotted()),
            ]
            .map(|(key, sign, pen)| {
                curve(key, pen, &|turn_deg| sign * hitch.over_lift(turn_deg, &|pose| sign * pose.length_mm()).value)
            }),
        );
    }
    let limits = vec![
        (writer.word("chart.closed"), Ink::Fault.pen(1.5), hitch.closed_length_mm),
        (
            writer.word("chart.least_overlap"),
            Ink::Orange.pen(1.5).dashed(),
            hitch.parting_length_mm() - hitch.needed_overlap_mm(0.0),
        ),
    ];
    let chart = against_turn(hitch, turn_deg, "length_mm", series, limits, writer);
    writer.figure("length", chart, |caption| caption).half_width()
}

/// Each joint's angle at its worst lift against the turn, with its limit.
fn angles(hitch: &Hitch, limits_deg: [f64; 2], turn_deg: f64, writer: Writer) -> Figure {
    let joints = [(0, "γ₁", Ink::Blue), (1, "γ₂", Ink::Green)];
    let series = joints.map(|(joint, symbol, ink)| {
        let value = |turn_deg: f64| hitch.over_lift(turn_deg, &|pose: Pose| pose.angle_deg(joint)).value;
        Series::of(
            symbol.into(),
            if joint == 0 { ink.pen(2.5) } else { ink.pen(1.8).dashed() },
            turns_deg(hitch, turn_deg),
            value,
        )
    });
    let limits = joints.map(|(joint, symbol, ink)| (format!("[{symbol}]"), ink.pen(1.2).dotted(), limits_deg[joint]));
    let chart = against_turn(hitch, turn_deg, "bend_deg", series.into(), limits.into(), writer);
    writer.figure("angles", chart, |caption| caption).half_width()
}
