//! The shaft's length and angles through a turn and a lift.

use super::hitch_drawing;
use super::view::View;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::cardan::hitch::{Pose, Sweep};
use crate::drives::cardan::input::{Hitch, Linkage};
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Figure, Slider};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Length};

const JOINTS: [(usize, &str, Pen); 2] = [(0, "γ₁", Ink::Blue.pen(2.5)), (1, "γ₂", Ink::Green.pen(1.8).dashed())];

pub fn sheet(View { shaft, solution, writer, slider, .. }: View) -> Option<Sheet> {
    let (hitch, sweep) = shaft.hitch.as_ref().zip(solution.hitch.as_ref())?;
    let (figures, slider) = match &hitch.linkage {
        Some(linkage) => mounted(hitch, linkage, shaft.joints.limits_deg(), slider, writer),
        None => trailed(hitch, shaft.joints.limits_deg(), slider, writer),
    };
    let turns = |turn_deg: Option<f64>| turn_deg.filter(|_| hitch.turn_limit_deg() > 0.0 || hitch.linkage.is_none());
    let results = [
        ("working_length_mm", Some(sweep.working_length_mm)),
        ("min_length_mm", Some(sweep.min_length_mm)),
        ("max_length_mm", Some(sweep.max_length_mm)),
        ("first_max_deg", Some(sweep.max_joint_angles_deg[0])),
        ("second_max_deg", Some(sweep.max_joint_angles_deg[1])),
        ("bottoms_out_deg", turns(sweep.bottoms_out_deg)),
        ("pulls_apart_deg", turns(sweep.pulls_apart_deg)),
        ("top_link_mm", hitch.linkage.as_ref().map(Linkage::top_link_mm)),
        ("equal_angles_shift_mm", sweep.equal_angles_shift_mm),
        ("cut_mm", Some(sweep.cut_mm)),
        ("overlap_after_cut_mm", Some(sweep.overlap_after_cut_mm).filter(|_| sweep.cut_mm > 0.0)),
    ];
    Some(Sheet {
        headline: writer.stats_known(&[
            ("min_clearance_mm", Some(sweep.min_clearance_mm)),
            ("min_overlap_mm", Some(sweep.min_overlap_mm)),
            ("bottoms_out_deg", turns(sweep.bottoms_out_deg)),
            ("pulls_apart_deg", turns(sweep.pulls_apart_deg)),
            ("shortest_at_mm", sweep.shortest_at_mm),
            ("cut_mm", Some(sweep.cut_mm)),
        ]),
        buttons: cut(hitch, sweep, writer).into_iter().chain(equalise(hitch, sweep, writer)).collect(),
        slider,
        figures,
        tables: vec![writer.list_known("hitch", &results)],
        ..Sheet::default()
    })
}

fn trailed(hitch: &Hitch, limits_deg: [f64; 2], slider: Option<f64>, writer: Writer) -> (Vec<Figure>, Option<Slider>) {
    let turn_deg = slider.unwrap_or(hitch.working_turn_deg).clamp(hitch.turns_deg()[0], hitch.turn_limit_deg());
    let drawn = |id, scene| writer.figure(id, Picture::Drawing(scene), |caption| caption);
    let (mut figures, turns) =
        (vec![drawn("plan", hitch_drawing::plan(hitch, turn_deg, writer))], hitch.turn_limit_deg() > 0.0);
    if turns {
        figures.extend([lengths(hitch, turn_deg, writer), angles(hitch, limits_deg, turn_deg, writer)]);
    }
    figures.push(drawn("side", hitch_drawing::side(hitch, writer)).half_width());
    (figures, turns.then(|| turn_slider(hitch, turn_deg, writer)))
}

/// The linkage from the side at the slider's height, and the shaft's length and angles against that height.
fn mounted(
    hitch: &Hitch,
    linkage: &Linkage,
    limits_deg: [f64; 2],
    slider: Option<f64>,
    writer: Writer,
) -> (Vec<Figure>, Option<Slider>) {
    let [low_mm, high_mm] = [-linkage.drop_mm, linkage.rise_mm];
    let (rise_mm, pose) =
        (slider.unwrap_or_default().clamp(low_mm, high_mm), |mm: f64| hitch.pose(0.0, linkage.lift_deg(mm)));
    let scene = hitch_drawing::mounted(hitch, linkage, linkage.lift_deg(rise_mm), writer);
    let mut figures = vec![writer.figure("linkage", Picture::Drawing(scene), |caption| caption)];
    if low_mm == high_mm {
        return (figures, None);
    }
    let curve = |name: String, pen: Pen, of: &dyn Fn(Pose) -> f64| {
        Series::of(name, pen, places([low_mm, high_mm], rise_mm), |mm| of(pose(mm)))
    };
    let mut chart = |id, name: &str, series: Vec<Series>, limits| {
        let picture = against(("rise_mm", [low_mm, high_mm], rise_mm), name, series, limits, writer);
        figures.push(writer.figure(id, picture, |caption| caption).half_width());
    };
    let length = curve(writer.word("result.length_mm"), Ink::Blue.pen(2.5), &|pose| pose.length_mm());
    chart("lifted_length", "length_mm", vec![length], length_limits(hitch, writer));
    let bends = JOINTS.map(|(joint, symbol, pen)| curve(symbol.into(), pen, &|pose| pose.angle_deg(joint)));
    chart("lifted_angles", "bend_deg", bends.into(), angle_limits(limits_deg));
    let text = writer.say("slider", |message| {
        message.amount("turn", rise_mm, Length).amount("length", pose(rise_mm).length_mm(), Length)
    });
    let step = (high_mm - low_mm) / (high_mm - low_mm).ceil();
    (
        figures,
        Some(Slider {
            label: writer.word("result.rise_mm"),
            min: low_mm,
            max: high_mm,
            step,
            value: rise_mm,
            play_per_s: None,
            text,
        }),
    )
}

/// A button that moves the hitch point halfway between the joints. `None` if it is there, to a millimetre.
fn equalise(hitch: &Hitch, sweep: &Sweep, writer: Writer) -> Option<EditButton> {
    let shift_mm = sweep.equal_angles_shift_mm.filter(|shift_mm| shift_mm.abs() >= 1.0)?;
    let key = if shift_mm > 0.0 { "button.hitch_back" } else { "button.hitch_forward" };
    let button = EditButton::new(writer.say(key, |message| message.exact("by", shift_mm.abs(), Length)));
    let half_mm = hitch.ahead_mm() + shift_mm;
    Some(
        button.set("hitch.tractor_joint_mm", half_mm).set("hitch.implement_joint_mm", half_mm).set("hitch.drawbar", ()),
    )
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
        max: hitch.turn_limit_deg(),
        step: hitch.turn_limit_deg() / hitch.turn_limit_deg().ceil(),
        value: turn_deg,
        play_per_s: None,
        text: writer.say("slider", |message| {
            message.amount("turn", turn_deg, Angle).amount("length", pose.length_mm(), Length)
        }),
    }
}

/// The places at which a chart is sampled. The slider's is among them, so that the cursor reads exactly.
fn places(range: [f64; 2], cursor: f64) -> impl Iterator<Item = f64> + Clone {
    let mut places: Vec<_> = spaced(range, 60).chain([cursor]).collect();
    places.sort_by(f64::total_cmp);
    places.into_iter()
}

/// A level line: its label, its pen and its value.
type LevelLine = (String, Pen, f64);

/// A chart of the result `name` against another, which is given with its range and the slider's value.
fn against(
    (across, [from, to], cursor): (&str, [f64; 2], f64),
    name: &str,
    series: Vec<Series>,
    limits: Vec<LevelLine>,
    writer: Writer,
) -> Picture {
    let levels: Vec<_> = limits.iter().map(|&(.., level)| level).collect();
    let (x, y) = (writer.axis(across, from..to), writer.axis(name, chart::span(&series, &levels)));
    let limits = limits.into_iter().map(|(name, pen, level)| Limit { name, pen, at: Level::Y(level) }).collect();
    Picture::Chart(Chart { limits, cursor: Some(cursor), ..Chart::new(x, y, series) })
}

fn length_limits(hitch: &Hitch, writer: Writer) -> Vec<LevelLine> {
    let longest_mm = hitch.parting_length_mm() - hitch.needed_overlap_mm(0.0);
    vec![
        (writer.word("chart.closed"), Ink::Fault.pen(1.5), hitch.closed_length_mm),
        (writer.word("chart.least_overlap"), Ink::Orange.pen(1.5).dashed(), longest_mm),
    ]
}

fn angle_limits(limits_deg: [f64; 2]) -> Vec<LevelLine> {
    JOINTS.map(|(joint, symbol, pen)| (format!("[{symbol}]"), pen.ink.pen(1.2).dotted(), limits_deg[joint])).into()
}

/// The shaft's length against the turn, when level and at the worst lifts, between the limits of its travel.
fn lengths(hitch: &Hitch, turn_deg: f64, writer: Writer) -> Figure {
    let curve = |key: &str, pen: Pen, value: &dyn Fn(f64) -> f64| {
        Series::of(writer.word(key), pen, places(hitch.turns_deg(), turn_deg), value)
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
    let chart =
        against(("turn_deg", hitch.turns_deg(), turn_deg), "length_mm", series, length_limits(hitch, writer), writer);
    writer.figure("length", chart, |caption| caption).half_width()
}

/// Each joint's angle at its worst lift against the turn, with its limit.
fn angles(hitch: &Hitch, limits_deg: [f64; 2], turn_deg: f64, writer: Writer) -> Figure {
    let series = JOINTS.map(|(joint, symbol, pen)| {
        let value = |turn_deg: f64| hitch.over_lift(turn_deg, &|pose: Pose| pose.angle_deg(joint)).value;
        Series::of(symbol.into(), pen, places(hitch.turns_deg(), turn_deg), value)
    });
    let chart =
        against(("turn_deg", hitch.turns_deg(), turn_deg), "bend_deg", series.into(), angle_limits(limits_deg), writer);
    writer.figure("angles", chart, |caption| caption).half_width()
}
