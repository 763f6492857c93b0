//! The sheet of `spring_energy`, and the figures of a spring that `belt_drive` shows too.

use kurbo::{Point, Vec2};
use serde_json::Value;

use super::view::writer;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Scene};
use crate::drives::belt::spring::Kind;
use crate::drives::belt::spring::assessment::Assessment;
use crate::drives::belt::spring::energy::{self, Solution, SpringEnergy, USUAL_RANGE};
use crate::sheet::example::examples;
use crate::sheet::parts::Figure;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet};
use crate::words::units::Quantity::{Count, Force, Percent};

const SAMPLES: u32 = 40;

impl Presenter for SpringEnergy {
    const FAMILY: &'static str = "belt_drive";
    const FORMULAS: &'static str = include_str!("../formulas/spring_energy.json");
    const EXAMPLES: &'static [Example] = examples!["spring-energy-combine"];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let (writer, spring) = (writer(context.locale), &self.spring);
        let stats = [
            ("steady_work_j", solution.belt_work_j),
            ("lift_work_j", solution.lift_work_j),
            ("spring_work_j", solution.spring_work_j),
            ("range_margin", solution.range_margin),
            ("min_coils", solution.min_coils),
        ];
        let sheet = Sheet {
            headline: stats.map(|(name, value)| writer.stat(name, value)).into(),
            figures: vec![diagram(
                spring.coil_rate_n_per_mm / spring.coils,
                [0.0, spring.max_force_n],
                [spring.low_force_n, spring.high_force_n],
                writer,
            )],
            tables: vec![writer.list("spring_energy", &figures(self, solution))],
            notes: Writer { kind: Self::KIND, ..writer }.notes(),
            ..Sheet::default()
        };
        if context.step == 0 {
            return sheet;
        }
        let set = Writer { kind: Self::KIND, ..writer }
            .given_rows(&self.to_json(), &["spring.high_force_n", "spring.low_force_n"]);
        sheet.ordering(writer.order(&self.order(solution), Vec::new(), set))
    }

    fn working(&self, solution: &Solution) -> Value {
        figures(self, solution).into_iter().collect()
    }
}

/// The figures that the sheet lists besides the result's own.
fn figures(SpringEnergy { spring, .. }: &SpringEnergy, solution: &Solution) -> [(&'static str, f64); 6] {
    let [low, high] = spring.shares();
    let rate_n_per_mm = spring.coil_rate_n_per_mm / spring.coils;
    [
        ("needed_work_j", solution.belt_work_j + solution.lift_work_j),
        ("available_work_j", energy::released_j(spring.coil_energy_j() * spring.coils, USUAL_RANGE)),
        ("low_share_pct", low * 100.0),
        ("high_share_pct", high * 100.0),
        ("rate_n_per_mm", rate_n_per_mm),
        ("spring_travel_mm", (spring.high_force_n - spring.low_force_n) / rate_n_per_mm),
    ]
}

/// Force against deflection, from the initial tension to the greatest force.
/// The area under the working range is the energy that the spring gives up.
pub fn diagram(rate_n_per_mm: f64, [initial_n, max_force_n]: [f64; 2], working_n: [f64; 2], writer: Writer) -> Figure {
    let deflection_mm = |force_n: f64| (force_n - initial_n).max(0.0) / rate_n_per_mm;
    let line = |[from_n, to_n]: [f64; 2], share: f64| {
        let force_n = |n: u32| from_n + (to_n - from_n) * f64::from(n) / f64::from(SAMPLES);
        (0..=SAMPLES).map(force_n).map(|force_n| (deflection_mm(force_n), force_n * share)).collect::<Vec<_>>()
    };
    let series = vec![
        Series { name: writer.word("chart.working_range"), pen: Ink::Blue.pen(4.0), points: line(working_n, 1.0) },
        Series {
            name: writer.word("chart.whole_range"),
            pen: Ink::Muted.pen(1.2),
            points: line([initial_n.min(max_force_n), max_force_n], 1.0),
        },
    ];
    let limit = |share: f64, pen: Pen| Limit {
        name: writer.say("chart.share", |message| {
            message.exact("share", share * 100.0, Percent).amount("force", share * max_force_n, Force)
        }),
        pen,
        at: Level::Y(share * max_force_n),
    };
    let chart = Chart {
        limits: vec![
            limit(USUAL_RANGE[1], Ink::Orange.pen(1.2).dashed()),
            limit(USUAL_RANGE[0], Ink::Orange.pen(1.5).dotted()),
        ],
        shaded: series[0].points.iter().copied().chain(line(working_n, 0.0).into_iter().rev()).collect(),
        ..Chart::new(
            writer.axis("deflection_mm", 0.0..deflection_mm(max_force_n)),
            writer.axis("spring_force_n", 0.0..max_force_n * 1.02),
            series,
        )
    };
    writer.figure("spring_diagram", Picture::Chart(chart), |caption| caption)
}

/// The helix in section, at its length with the new belt.
pub fn drawing(present: &Assessment, writer: Writer) -> Option<Figure> {
    let spring = present.spring;
    let (helix, length_mm) = (spring.helix?, spring.length_mm(spring.preload_n)?);
    let (wire_mm, radius_mm) = (helix.wire_mm, helix.mean_diameter_mm / 2.0);
    let hook_mm = if spring.kind == Kind::Extension { helix.mean_diameter_mm - wire_mm } else { 0.0 };
    let turns = helix.solid_length_mm() / wire_mm - 1.0;
    let end_turns = (turns - helix.coils).max(0.0) / 2.0;
    let gap_mm = (length_mm - 2.0 * hook_mm - helix.solid_length_mm()).max(0.0) / helix.coils;
    let centre = |half_turn: u32| {
        let turn = f64::from(half_turn) / 2.0;
        let x_mm = hook_mm + wire_mm / 2.0 + turn * wire_mm + (turn - end_turns).clamp(0.0, helix.coils) * gap_mm;
        Point::new(x_mm, if half_turn.is_multiple_of(2) { radius_mm } else { -radius_mm })
    };
    let mut scene = Scene::default();
    let last = (2.0 * turns) as u32;
    for half_turn in (0..last).step_by(2) {
        for side_mm in [-wire_mm / 2.0, wire_mm / 2.0] {
            scene.line(&[half_turn, half_turn + 1].map(|n| centre(n) + Vec2::new(side_mm, 0.0)), Pen::THIN);
        }
    }
    (0..=last)
        .for_each(|half_turn| scene.circle(centre(half_turn), wire_mm / 2.0, Ink::Green.pen(1.4), Some(Ink::Metal)));
    if spring.kind == Kind::Extension {
        for (x_mm, start_rad) in [(hook_mm / 2.0, 0.0), (length_mm - hook_mm / 2.0, std::f64::consts::PI)] {
            for edge_mm in [hook_mm / 2.0, hook_mm / 2.0 + wire_mm] {
                scene.arc(Arc::new(Point::new(x_mm, 0.0), edge_mm, start_rad, 5.2), Ink::Green.pen(1.4));
            }
        }
    }
    let outer_mm = radius_mm + wire_mm / 2.0;
    scene.line(&[Point::new(-outer_mm / 2.0, 0.0), Point::new(length_mm + outer_mm / 2.0, 0.0)], Pen::CENTRE_LINE);
    let length = format!("L = {}", writer.number("length_mm", length_mm));
    scene.dimension([Point::ZERO, Point::new(length_mm, 0.0)], Vec2::new(0.0, -1.0), outer_mm * 1.6, length);
    let across = [-outer_mm, outer_mm].map(|y_mm| Point::new(hook_mm + wire_mm, y_mm));
    scene.dimension(across, Vec2::new(-1.0, 0.0), outer_mm * 0.8, writer.size("D₁", 2.0 * outer_mm));
    let wire = format!("{}; n = {}", writer.size("d", wire_mm), writer.locale.number(helix.coils, Count));
    scene.label(centre(last / 4 * 2) + Vec2::new(0.0, wire_mm / 2.0), Vec2::new(0.0, 1.0), wire, Ink::Text);
    let figure =
        writer.figure("helix", Picture::Drawing(scene), |caption| caption.amount("force", spring.preload_n, Force));
    Some(figure.half_width())
}
