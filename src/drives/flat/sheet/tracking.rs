//! The sheet of `belt_tracking`.

use serde_json::{Value, json};

use super::roller::drawing;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::flat::tracking::{Solution, Tracking, least_tilt_deg};
use crate::mechanics::numeric::spaced;
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Stat, Table};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet};
use crate::words::units::Quantity::Ratio;

/// The frictions in Davidbaev and Mirzakhanov's table of tilts: of a Habasit belt, a Poly Belt and a rubberised belt.
const PAPERS_FRICTIONS: [f64; 3] = [0.34, 0.32, 0.3];

impl Presenter for Tracking {
    const FAMILY: &'static str = "flat_belt";
    const FORMULAS: &'static str = include_str!("../formulas/belt_tracking.json");
    const EXAMPLES: &'static [Example] = examples!["tracking-roller"];
    const STARTS: &'static [Start] = &[Start { id: "belt_runs_off", step: "main", input: "{}" }];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let value = writer.locale.degrees_minutes(solution.roller_tilt_deg);
        let mut headline = vec![
            writer.stat("roller_tilt_deg", solution.roller_tilt_deg),
            Stat {
                id: "tilt_minutes",
                label: writer.word("result.tilt_minutes"),
                value,
                unit: String::new(),
                pinned: None,
            },
        ];
        headline.extend(writer.stats_known(&[
            ("side_force_n", Some(solution.side_force_n)),
            ("side_slip_force_n", solution.side_slip_force_n),
        ]));
        let mut sheet = Sheet {
            headline,
            figures: charts(self, writer).into(),
            tables: vec![tilts(self, writer)],
            notes: writer.notes(),
            ..Sheet::default()
        };
        match self.roller.as_ref().zip(solution.roller.as_ref()) {
            None => sheet.prompts.push(writer.prompt_for("roller")),
            Some((roller, profile)) => {
                sheet.figures.insert(
                    0,
                    writer.figure("roller", Picture::Drawing(drawing(roller, profile, writer)), |caption| caption),
                );
                let results = [
                    ("first_radius_mm", Some(profile.first_radius_mm)),
                    ("second_radius_mm", Some(profile.second_radius_mm)),
                    ("large_diameter_mm", Some(profile.large_diameter_mm)),
                    ("critical_shift_mm", Some(profile.critical_shift_mm)),
                    ("estimated_friction", profile.estimated_friction),
                ];
                let note = profile.estimated_friction.map(|_| writer.word("caveat"));
                sheet.tables.push(Table { note, ..writer.list_known("roller", &results) });
            }
        }
        if context.step == 0 {
            return sheet;
        }
        let input = self.to_json();
        let mut make = writer.given_rows(&input, &["roller.cone_deg", "roller.first_arc_deg", "roller.second_arc_deg"]);
        let profile = solution.roller.as_ref();
        make.extend(writer.rows(&[
            ("first_radius_mm", profile.map(|profile| profile.first_radius_mm)),
            ("second_radius_mm", profile.map(|profile| profile.second_radius_mm)),
        ]));
        let set = [
            writer.given_rows(&input, &["tilt_deg"]),
            writer.rows(&[("roller_tilt_deg", Some(solution.roller_tilt_deg))]),
        ];
        sheet.ordering(writer.order(&self.order(solution), make, set.concat()))
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        match field {
            "roller" => Some(json!({
                "length_mm": 100, "small_diameter_mm": 60, "cone_deg": 10, "first_arc_deg": 20, "second_arc_deg": 20,
            })),
            _ => None,
        }
    }
}

/// `places` together with the user's own value, in rising order and without repeats.
fn with_own(places: impl Iterator<Item = f64>, own: f64) -> Vec<f64> {
    let mut places: Vec<_> = places.chain([own]).collect();
    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

/// The side force against the misalignment, and the least tilt against the friction.
fn charts(input: &Tracking, writer: Writer) -> [Figure; 2] {
    let own_deg = input.misalignment_deg;
    let most_deg = (1.25 * own_deg).max(10.0);
    let most_friction = (1.25 * input.friction).max(0.6);
    let angles_deg = with_own(spaced([0.0, most_deg], 50), own_deg);
    let frictions = with_own(spaced([0.0, most_friction], 60), input.friction);
    let force = |key: &str, pen: Pen, value: &dyn Fn(f64) -> f64| {
        Series::of(writer.word(key), pen, angles_deg.iter().copied(), value)
    };
    let mut forces = vec![force("chart.rigid", Ink::Blue.pen(2.5), &|angle_deg| input.side_force_n(angle_deg))];
    forces.extend(
        input
            .side_slip_n_per_deg
            .map(|per_deg| force("chart.slip", Ink::Orange.pen(1.8).dashed(), &|angle_deg| per_deg * angle_deg)),
    );
    let papers_angles =
        [(3.0, Ink::Green.pen(1.4).dashed()), (6.0, Ink::Muted.pen(1.2)), (9.0, Ink::Orange.pen(1.4).dotted())];
    let tilt = |(angle_deg, pen): (f64, Pen)| {
        let name = format!("β = {}", writer.locale.degrees_minutes(angle_deg));
        Series::of(name, pen, frictions.iter().copied(), |friction| least_tilt_deg(friction, angle_deg))
    };
    let tilts: Vec<_> = std::iter::once((own_deg, Ink::Blue.pen(2.5)))
        .chain(papers_angles.into_iter().filter(|&(angle_deg, _)| angle_deg != own_deg))
        .map(tilt)
        .collect();
    [
        ("force", writer.axis("misalignment_deg", 0.0..most_deg), "side_force_n", forces, own_deg),
        ("tilt", writer.axis("friction", 0.0..most_friction), "roller_tilt_deg", tilts, input.friction),
    ]
    .map(|(id, x, name, series, own)| {
        let chart =
            Chart { cursor: Some(own), ..Chart::new(x, writer.axis(name, chart::span(&series, &[0.0])), series) };
        writer.figure(id, Picture::Chart(chart), |caption| caption).half_width()
    })
}

/// The table of least tilts, with a row for each misalignment and a column for each friction: the user's and the
/// paper's.
fn tilts(input: &Tracking, writer: Writer) -> Table {
    let locale = writer.locale;
    let frictions: Vec<_> = std::iter::once(input.friction)
        .chain(PAPERS_FRICTIONS.into_iter().filter(|&other| other != input.friction))
        .collect();
    let angles_deg = with_own(spaced([5.0, 9.0], 4), input.misalignment_deg);
    let row = |&angle_deg: &f64| {
        let tilts_deg = frictions.iter().map(|&friction| least_tilt_deg(friction, angle_deg));
        std::iter::once(angle_deg).chain(tilts_deg).map(|angle_deg| locale.degrees_minutes(angle_deg)).collect()
    };
    let columns = std::iter::once("β".into())
        .chain(frictions.iter().map(|&friction| format!("f\u{a0}=\u{a0}{}", locale.exact_number(friction, Ratio))));
    Table {
        marked_row: angles_deg.iter().position(|&angle_deg| angle_deg == input.misalignment_deg),
        ..writer.table("tilts", columns.collect(), angles_deg.iter().map(row).collect())
    }
}
