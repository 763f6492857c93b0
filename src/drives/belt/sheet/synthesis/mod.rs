//! The sheet of `tensioner_synthesis`.

mod drawing;

use serde_json::{Value, json};

use self::drawing::PENS;
use super::view::writer;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::calculator::refusal::Refusal;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::belt::input::BeltDrive;
use crate::drives::belt::lever::Pose;
use crate::drives::belt::mechanism::{Link, Mechanism};
use crate::drives::belt::spring::assessment::available_work_j;
use crate::drives::belt::synthesis::setting::Setting;
use crate::drives::belt::synthesis::{Design, Solution, Synthesis, search};
use crate::drives::belt::{self as mechanics, starter, tensioner};
use crate::sheet::edit_button::EditButton;
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet, Step};
use crate::words::Locale;
use crate::words::units::Quantity::{Force, Length, Stress};

impl Presenter for Synthesis {
    const FAMILY: &'static str = "belt_drive";
    const FORMULAS: &'static str = include_str!("../../formulas/tensioner_synthesis.json");
    const EXAMPLES: &'static [Example] = examples!["synthesis-combine"];
    const STEPS: &'static [Step] = &[Step::new("search", &[], &[]), Step::new("drive", &["drive"], &[]), Step::ORDER];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        self.setting().map_or_else(
            |refusal| Sheet::refused(&[refusal], None, context.locale),
            |setting| sheet(self, &setting, Some(solution), context),
        )
    }

    fn deferred_sheet(&self, found: Option<&Value>, context: Context) -> Option<Result<Sheet, Refusal>> {
        Some(self.setting().and_then(|setting| {
            let Some(found) = found.and_then(|found| serde_json::from_value(found.clone()).ok()) else {
                return Ok(sheet(self, &setting, None, context));
            };
            let solution = self.solution(found)?;
            Ok(self.sheet(&solution, context).judged(&self.judge(&solution), context.locale))
        }))
    }

    fn job(&self, progress: &mut dyn FnMut(f64)) -> Option<Value> {
        Some(json!(search::run(&self.setting().ok()?, self.allowed_deviation_pct, progress)))
    }

    fn refused_figure(&self, refusal: &Refusal, locale: Locale) -> Option<Figure> {
        Some(drawing::refused(self, refusal, writer(locale)))
    }

    fn working(&self, solution: &Solution) -> Value {
        let Ok(setting) = self.setting() else { return Value::Null };
        let stroke = tensioner::stroke(&setting.drive, &setting.tensioner, setting.pivot, &setting.contour).ok();
        let height_mm = |pose: &Pose| pose.contour.wheels[setting.idler].centre.y;
        let extremes = |Design { tensioner, .. }: &Design| json!({ "min_tension_n": tensioner.min_tension_n, "max_tension_n": tensioner.max_tension_n });
        let mut working = json!({
            "idler_lift_mm": stroke.map(|stroke| height_mm(&stroke.stretched_belt) - height_mm(&stroke.new_belt)),
            "max_force_n": setting.spring.max_force_n,
            "rate_n_per_mm": setting.spring.rate_n_per_mm,
            "designs": Vec::from_iter(solution.designs.iter().map(extremes)),
        });
        aims(self, &setting).into_iter().for_each(|(name, value)| working[name] = json!(value));
        working
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        starter::for_field(&self.drive, field.strip_prefix("drive.")?)
    }
}

/// Boxes round the spring point and the anchor as they are.
fn boxes(Link { point, anchor, .. }: Link, pivot: kurbo::Point) -> [(String, Value); 2] {
    let round = |centre: kurbo::Point, half_mm: f64| {
        json!([centre.x - half_mm, centre.y - half_mm, centre.x + half_mm, centre.y + half_mm].map(f64::round))
    };
    let point_mm = (0.7 * point.distance(pivot)).max(20.0);
    [
        ("spring_point_box_mm".into(), round(point, point_mm)),
        ("anchor_box_mm".into(), round(anchor, 0.3 * point.distance(anchor))),
    ]
}

/// The button that takes a drive with a helical spring to the optimiser.
pub fn handover(given: &BeltDrive, solution: &mechanics::Solution, writer: Writer) -> Option<EditButton> {
    let tensioner = solution.tensioner.as_ref()?;
    let Mechanism { lever, parts, .. } = &tensioner.sweep.mechanism;
    let stress_mpa = tensioner.mean_tension_n() / parts.belt_area_mm2;
    let button = writer.button("optimise").opening(Synthesis::KIND).set("drive", given.to_json());
    let button =
        boxes(parts.link?, lever.pivot).into_iter().fold(button, |button, (field, value)| button.guess(field, value));
    Some(
        button
            .guess("target_stress_mpa", ((stress_mpa * 10.0).round() / 10.0).max(0.1))
            .guess("min_spring_reach_mm", (tensioner.new_belt.spring_reach_mm() / 20.0).round() * 10.0)
            .guess("pivot_box_mm", Value::Null),
    )
}

/// What is known before any search: the tension wanted, the work that holding it takes, and the work that the spring has.
fn aims(input: &Synthesis, setting: &Setting) -> [(&'static str, Option<f64>); 3] {
    [
        ("target_tension_n", Some(input.target_stress_mpa * setting.parts.belt_area_mm2)),
        ("needed_work_j", setting.needed_work_j),
        ("available_work_j", available_work_j(&setting.spring)),
    ]
}

fn sheet(input: &Synthesis, setting: &Setting, solution: Option<&Solution>, context: Context) -> Sheet {
    let writer = writer(context.locale);
    let designs = solution.map_or(&[][..], |solution| &solution.designs);
    let mut stats = aims(input, setting).to_vec();
    stats.push(("deviation_pct", designs.first().map(|best| best.deviation_pct)));
    let mut sheet = Sheet {
        headline: writer.stats_known(&stats),
        buttons: Vec::from_iter(
            setting.parts.link.map(|link| writer.button("reset_boxes").set_all(boxes(link, setting.pivot))),
        ),
        job: Some(writer.word("button.search")),
        implied: json!({ "drive": setting.drive.to_json() }),
        figures: vec![drawing::searched(input, setting, designs, writer)],
        notes: Writer { kind: Synthesis::KIND, ..writer }.notes(),
        ..Sheet::default()
    };
    if !designs.is_empty() {
        sheet.figures.push(chart(input, designs, writer));
        sheet.tables.push(table(designs, writer));
    }
    let is_last = context.step >= Synthesis::STEPS.len() - 1;
    let Some((drive, best)) = solution.filter(|_| is_last).and_then(Solution::best) else { return sheet };
    let Sheet { figures, order, .. } = drive.sheet(&best, Context { step: BeltDrive::STEPS.len() - 1, ..context });
    Sheet { figures, ..sheet }.ordering(order)
}

fn chart(input: &Synthesis, designs: &[Design], writer: Writer) -> Figure {
    let target_mpa = input.target_stress_mpa;
    let curve = |(index, (design, pen)): (usize, (&Design, Pen))| {
        let sweep = &design.tensioner.sweep;
        let full_pct = input.drive.belt.stretch_pct.unwrap_or_default();
        let point = |n: u32| full_pct * f64::from(n) / 40.0;
        Series {
            name: writer.say("design", |message| message.text("number", index + 1)),
            pen,
            points: (0..=40)
                .map(point)
                .map(|stretch_pct| (stretch_pct, sweep.at_stretch(stretch_pct).stress_mpa))
                .collect(),
        }
    };
    let reach = designs.iter().map(|design| design.deviation_pct * 1.3).fold(0.2, f64::max) / 100.0;
    let x = writer.axis("stretch_pct", 0.0..input.drive.belt.stretch_pct.unwrap_or_default());
    let y = writer.axis("stress_mpa", (target_mpa * (1.0 - reach)).max(0.0)..target_mpa * (1.0 + reach));
    let name = writer.say("chart.target", |message| message.exact("stress", target_mpa, Stress));
    let limits = vec![Limit { name, pen: Ink::Muted.pen(1.0).dashed(), at: Level::Y(target_mpa) }];
    let chart = Chart { limits, ..Chart::new(x, y, designs.iter().zip(PENS).enumerate().map(curve).collect()) };
    writer.figure("designs", Picture::Chart(chart), |caption| caption)
}

fn table(designs: &[Design], writer: Writer) -> Table {
    let moves_pivot =
        designs.iter().any(|design| design.placement.pivot_mm != designs[0].placement.pivot_mm) || designs.len() == 1;
    let point =
        |point_mm: [f64; 2]| point_mm.map(|coordinate_mm| writer.locale.input_number(coordinate_mm, Length)).join("; ");
    let row = |(index, design): (usize, &Design)| {
        let placement = design.placement;
        let mut cells = vec![
            (index + 1).to_string(),
            writer.objections(&design.objections),
            writer.number("deviation_pct", design.deviation_pct),
            writer.number("band_pct", design.band_pct),
            writer.locale.input_number(placement.preload_n, Force),
            point(placement.spring_point_mm),
            point(placement.anchor_mm),
        ];
        cells.extend(moves_pivot.then(|| point(placement.pivot_mm)));
        cells
    };
    let names = ["design", "objections", "deviation_pct", "band_pct", "preload_n", "point_a_mm", "point_b_mm"];
    let columns = names.into_iter().chain(moves_pivot.then_some("point_o_mm")).map(|name| writer.heading(name));
    Table {
        text_columns: 2,
        leads: true,
        buttons: designs
            .iter()
            .map(|design| Some(writer.button("apply").opening(BeltDrive::KIND).set("", design.drive.clone())))
            .collect(),
        ..writer.table("designs", columns.collect(), designs.iter().enumerate().map(row).collect())
    }
}
