//! The sheet of `wave_stroke`.

use std::f64::consts::{FRAC_PI_2, PI};

use kurbo::{Point, Vec2};
use serde_json::Value;

use super::working;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Marker, Scene, Step};
use crate::drives::wave::stroke::{Solution, Stroke};
use crate::mechanics::numeric::spaced;
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Slider};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet, band};
use crate::words::units::Quantity::{Angle, Length};

impl Presenter for Stroke {
    const FAMILY: &'static str = "wave_drive";
    const FORMULAS: &'static str = include_str!("../formulas/wave_stroke.json");
    const EXAMPLES: &'static [Example] = examples!["stroke-single", "stroke-paired"];
    const STARTS: &'static [Start] = &[Start { id: "wave_stroke", step: "main", input: "{}" }];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let slider =
            Slider::turning(writer.word("result.crank_deg"), 360.0, context.slider.unwrap_or(135.0), |crank_deg| {
                let drawn_mm = self.drawn_in_mm(crank_deg.to_radians());
                writer.say("slider", |message| {
                    message.amount("angle", crank_deg, Angle).amount("travel", drawn_mm, Length)
                })
            });
        let scene = mechanism(self, slider.value.to_radians(), solution.stroke_mm, writer);
        let mut figures = vec![writer.figure("mechanism", Picture::Drawing(scene), |caption| caption)];
        figures.extend(charts(self, solution, slider.value, writer));
        let results = [
            ("stroke_mm", Some(solution.stroke_mm)),
            ("least_force_ratio", Some(solution.least_force_ratio)),
            ("mean_speed_m_s", solution.mean_speed_m_s),
            ("peak_torque_nm", solution.peak_torque_nm),
            ("travel_per_turn_mm", Some(solution.travel_per_turn_mm)),
            ("bottom_deg", Some(solution.deflections_deg[0])),
            ("top_deg", Some(solution.deflections_deg[1])),
            ("peak_speed_m_s", solution.peak_speed_m_s),
            ("peak_transverse_force_n", solution.peak_transverse_force_n),
        ];
        let sheet = Sheet {
            headline: writer.stats_known(&results[..4]),
            figures,
            slider: Some(slider),
            tables: vec![writer.list_known("figures", &results[4..])],
            notes: writer.notes(),
            ..Sheet::default()
        };
        if context.step == 0 {
            return sheet;
        }
        let make = writer.given_rows(&self.to_json(), &["crank_mm", "offset_mm", "half_spacing_mm"]);
        sheet.ordering(writer.order(&self.order(solution), make, writer.rows(&results[..1])))
    }

    fn working(&self, _: &Solution) -> Value {
        working::of_stroke(self)
    }
}

/// The band's path at a crank angle, from its anchor on the left, and the position of its free end on the right.
fn band_steps(stroke: &Stroke, crank_rad: f64, stroke_mm: f64) -> (Vec<Step>, Point) {
    let (state, radius_mm, half_mm) = (stroke.at(crank_rad), stroke.pulley_radius_mm, stroke.half_spacing_mm);
    let [left_rad, right_rad] = state.deflections_rad;
    let end = Point::new(half_mm + 2.0 * radius_mm + stroke_mm - stroke.drawn_in_mm(crank_rad), -radius_mm);
    let mut steps = vec![
        Step::To(Point::new(-half_mm - 2.5 * radius_mm, -radius_mm)),
        Step::Arc(Arc::new(Point::new(-half_mm, 0.0), radius_mm, -FRAC_PI_2, left_rad)),
    ];
    steps.extend(
        (left_rad > 0.0)
            .then(|| Step::Arc(Arc::new(state.pusher, radius_mm, FRAC_PI_2 + left_rad, -left_rad - right_rad))),
    );
    steps.extend([
        Step::Arc(Arc::new(Point::new(half_mm, 0.0), radius_mm, -FRAC_PI_2 - right_rad, right_rad)),
        Step::To(end),
    ]);
    (steps, end)
}

/// The mechanism to scale at a crank angle, with its sizes and stroke. The second band of a pair is dashed.
fn mechanism(stroke: &Stroke, crank_rad: f64, stroke_mm: f64, writer: Writer) -> Scene {
    let &Stroke { crank_mm, offset_mm, half_spacing_mm: half_mm, pulley_radius_mm: radius_mm, .. } = stroke;
    let (axis, guides) = (Point::new(0.0, offset_mm), [-half_mm, half_mm].map(|x_mm| Point::new(x_mm, 0.0)));
    let mut scene = Scene::default();
    for guide in guides {
        scene.circle(guide, radius_mm, Pen::OUTLINE, Some(Ink::Metal));
        scene.centre_lines(guide, 1.2 * radius_mm);
    }
    scene.circle(axis, crank_mm, Pen { ink: Ink::Blue, ..Pen::CENTRE_LINE }, None);
    scene.include(axis, crank_mm + radius_mm);
    let second = stroke.paired.then_some((crank_rad + PI, Ink::Green, Ink::Green.pen(1.8).dashed()));
    for (angle_rad, ink, pen) in second.into_iter().chain([(crank_rad, Ink::Blue, band::PEN)]) {
        let (pusher, (steps, end)) = (stroke.at(angle_rad).pusher, band_steps(stroke, angle_rad, stroke_mm));
        scene.circle(pusher, radius_mm, ink.pen(1.6), Some(Ink::Paper));
        scene.line(&[axis, pusher], ink.pen(4.0));
        scene.path(steps, pen, None);
        scene.marker(end, Marker::Pin, ink);
    }
    let anchor = Point::new(-half_mm - 2.5 * radius_mm, -radius_mm);
    for fixed in [axis, anchor] {
        scene.marker(fixed, Marker::Ground, Ink::Text);
        scene.include(fixed, 0.0);
    }
    let (down, below_mm) = (Vec2::new(0.0, -1.0), 1.8 * radius_mm + (crank_mm - offset_mm).max(0.0));
    let ends = [PI, 0.0].map(|angle_rad| band_steps(stroke, angle_rad, stroke_mm).1);
    scene.dimension(ends, down, below_mm, format!("S = {}", writer.locale.number(stroke_mm, Length)));
    scene.dimension(guides, down, below_mm, writer.size("2x", 2.0 * half_mm));
    scene.dimension([guides[0], axis], Vec2::new(-1.0, 0.0), half_mm + 1.6 * radius_mm, writer.size("c", offset_mm));
    let above = axis + Vec2::new(0.0, crank_mm + radius_mm);
    scene.label(above, -down, format!("{}; {}", writer.size("y", crank_mm), writer.size("r", radius_mm)), Ink::Blue);
    scene
}

/// The length drawn in, and the ratio of the pull to the transverse force, against the crank angle.
fn charts(stroke: &Stroke, solution: &Solution, cursor_deg: f64, writer: Writer) -> [Figure; 2] {
    let mut angles_deg: Vec<_> = spaced([0.0, 360.0], 180).chain([cursor_deg]).collect();
    angles_deg.sort_by(f64::total_cmp);
    let curve = |key: &str, pen: Pen, value: &dyn Fn(f64) -> f64| {
        let mut series =
            Series::of(writer.word(key), pen, angles_deg.iter().copied(), |crank_deg| value(crank_deg.to_radians()));
        series.points.retain(|point| point.1.is_finite());
        series
    };
    let mut travels = vec![curve("chart.first", Ink::Blue.pen(2.5), &|at_rad| stroke.drawn_in_mm(at_rad))];
    if stroke.paired {
        travels.push(curve("chart.second", Ink::Green.pen(1.8).dashed(), &|at_rad| stroke.drawn_in_mm(at_rad + PI)));
        travels.push(curve("chart.output", Ink::Orange.pen(1.8), &|at_rad| stroke.paired_travel_mm(at_rad)));
    }
    let ratios = vec![curve("chart.first", Ink::Blue.pen(2.5), &|at_rad| 1.0 / stroke.at(at_rad).transverse_share)];
    let ratio_range = 0.0..chart::span(&ratios, &[0.0]).end.min(8.0 * solution.least_force_ratio);
    [
        ("stroke", writer.axis("travel_mm", chart::span(&travels, &[0.0])), travels),
        ("force", writer.axis("force_ratio", ratio_range), ratios),
    ]
    .map(|(id, y, series)| {
        let cursor = Some(cursor_deg).filter(|&at_deg| series[0].sample(at_deg).is_some());
        let chart = Chart { cursor, ..Chart::new(writer.axis("crank_deg", 0.0..360.0), y, series) };
        writer.figure(id, Picture::Chart(chart), |caption| caption).half_width()
    })
}
