//! The sheet of `belt_drive`.

mod drawing;
mod handles;
mod tables;
mod tensioner_drawing;

use serde_json::Value;

use super::example::examples;
use super::parts::{Figure, Slider, Stat, Writer};
use super::{Context, Example, Presenter, Sheet};
use crate::belt::characteristic::Characteristic;
use crate::belt::mechanism::State;
use crate::belt::{BeltDrive, Solution, starter};
use crate::calculator::Calculator;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, RightAxis, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::Scene;
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::{Angle, Energy, Force, Percent, Stress};
use crate::words::Locale;

impl Presenter for BeltDrive {
    const EXAMPLES: &'static [Example] =
        examples!["belt-combine", "belt-back-idler", "belt-six-pulleys", "belt-two-pulleys"];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let mut sheet = Sheet {
            headline: headline(solution, writer),
            tables: tables::all(self, solution, writer),
            notes: writer.notes(),
            ..Sheet::default()
        };
        let Some(tensioner) = &solution.tensioner else {
            let scene = drawing::running(self, &solution.contour, writer);
            sheet.figures = vec![layout_figure(self, scene, None, "as_drawn", writer)];
            return sheet;
        };
        let full_pct = self.belt.stretch_pct.unwrap_or_default();
        let stretch_pct = context.slider.unwrap_or_default().clamp(0.0, full_pct);
        let state = tensioner.sweep.at_stretch(stretch_pct);
        let mut scene = drawing::running(self, &state.pose.contour, writer);
        tensioner_drawing::working(&mut scene, tensioner, &state, writer);
        sheet.figures =
            vec![layout_figure(self, scene, Some(&state), "moved", writer), chart(tensioner, &state, writer)];
        sheet.slider = (full_pct > 0.0).then(|| Slider {
            label: writer.word("result.stretch_pct"),
            max: full_pct,
            step: full_pct / 100.0,
            value: stretch_pct,
            text: writer.say("slider", |message| {
                message.amount("stretch", stretch_pct, Percent).amount("tension", state.tension_n, Force).amount(
                    "lever",
                    state.lever_deg,
                    Angle,
                )
            }),
        });
        sheet
    }

    fn refused_figure(&self, refusal: &Refusal, locale: Locale) -> Option<Figure> {
        let writer = Writer { kind: Self::KIND, locale };
        let mut scene = drawing::refused(self, refusal, writer);
        tensioner_drawing::refused(&mut scene, self, refusal, writer);
        Some(layout_figure(self, scene, None, "refused", writer))
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        match field {
            "pulleys" => starter::pulley(self),
            "tensioner" => starter::tensioner(self),
            _ => None,
        }
    }
}

fn layout_figure(drive: &BeltDrive, scene: Scene, state: Option<&State>, shows: &str, writer: Writer) -> Figure {
    let shows = Message::new(format!("belt_drive.figure.layout.{shows}"));
    let figure = writer.figure("layout", Picture::Drawing(scene), |caption| caption.nested("shows", shows));
    Figure { handles: handles::all(drive, state, writer), ..figure }
}

fn headline(solution: &Solution, writer: Writer) -> Vec<Stat> {
    let length = writer.stat("length_mm", solution.length_mm);
    let Some(tensioner) = &solution.tensioner else {
        let least_wrap_rad = solution.contour.wraps_rad.iter().copied().fold(f64::MAX, f64::min);
        let longest_mm = solution.contour.spans.iter().map(|span| span.length_mm).fold(0.0, f64::max);
        return vec![
            length,
            writer.stat("least_wrap_deg", least_wrap_rad.to_degrees()),
            writer.stat("longest_span_mm", longest_mm),
        ];
    };
    let swing_rad = tensioner.stretched_belt.pose.angle_rad - tensioner.new_belt.pose.angle_rad;
    vec![
        length,
        writer.stat("new_tension_n", tensioner.new_belt.tension_n),
        writer.stat("stretched_tension_n", tensioner.stretched_belt.tension_n),
        writer.stat("ripple_pct", tensioner.ripple_pct),
        writer.stat("swing_deg", swing_rad.abs().to_degrees()),
    ]
}

fn chart(tensioner: &Characteristic, present: &State, writer: Writer) -> Figure {
    let (min_n, max_n) = (tensioner.min_tension_n, tensioner.max_tension_n);
    let states = tensioner.sweep.states.iter().chain([present]);
    let mut points: Vec<_> = states.map(|state| (state.stretch_pct, state.tension_n)).collect();
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    // A flat characteristic must look flat, so the axis never closes in on it.
    let margin_n = (0.15 * (max_n - min_n)).max(0.06 * max_n);
    let limit = |key: &str, tension_n: f64, pen: Pen| Limit {
        name: writer.say(key, |message| message.amount("tension", tension_n, Force)),
        pen,
        at: Level::Y(tension_n),
    };
    let chart = Chart {
        right_axis: Some(RightAxis {
            title: writer.word("result.stress_mpa"),
            quantity: Stress,
            per_y: 1.0 / tensioner.sweep.mechanism.belt_area_mm2,
        }),
        limits: vec![
            limit("chart.greatest", max_n, Ink::Muted.pen(1.0).dashed()),
            limit("chart.least", min_n, Ink::Muted.pen(1.0).dotted()),
        ],
        cursor: Some(present.stretch_pct),
        ..Chart::new(
            writer.axis("stretch_pct", 0.0..tensioner.stretched_belt.stretch_pct),
            writer.axis("tension_n", (min_n - margin_n).max(0.0)..max_n + margin_n),
            vec![Series { name: writer.word("result.tension_n"), pen: Ink::Blue.pen(2.5), points }],
        )
    };
    writer.figure("characteristic", Picture::Chart(chart), |caption| {
        caption
            .amount("ripple", tensioner.ripple_pct, Percent)
            .amount("spring", tensioner.spring_work_j, Energy)
            .amount("belt", tensioner.belt_work_j, Energy)
            .amount("lift", tensioner.lift_work_j, Energy)
    })
}
