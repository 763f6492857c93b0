//! The lever, and the tension that it holds as the belt stretches.

use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, RightAxis, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::mechanism::State;
use crate::drives::belt::sheet::tables;
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::parts::Figure;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Energy, Force, Percent, Stress};

pub fn sheet(view: &View) -> Sheet {
    let Some((tensioner, state)) = view.solution.tensioner.as_ref().zip(view.state.as_ref()) else {
        return view.lacking("tensioner");
    };
    Sheet {
        figures: vec![view.lever(), chart(tensioner, state, view.writer)],
        slider: view.slider(),
        tables: tables::of_tensioner(tensioner, view.writer),
        ..Sheet::default()
    }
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
            per_y: 1.0 / tensioner.sweep.mechanism.parts.belt_area_mm2,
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
