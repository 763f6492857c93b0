//! The sheet of `ball_reducer`.

mod clamp;
mod drawing;
mod power;
mod search;
pub mod view;
mod working;

use serde_json::{Value, json};

use self::view::{View, names};
use super::bearing::Bearing;
use super::input::{BallReducer, BearingInput};
use super::solution::Solution;
use super::stage::Stage;
use crate::calculator::Calculator;
use crate::calculator::check::Status;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::sheet::example::examples;
use crate::sheet::kind::{Kind, Of};
use crate::sheet::parts::{Stat, Table};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Problem, Sheet, Step};

const ANY_BEARING: &str = "46306";

impl Presenter for BallReducer {
    const FORMULAS: &'static str = include_str!("../formulas/ball_reducer.json");
    const EXAMPLES: &'static [Example] = examples!["ball-single", "ball-series", "ball-differential", "ball-search"];
    const STARTS: &'static [Start] = &[
        Start { id: "find_reducer", step: "search", input: r#"{ "bearing": {}, "search": {} }"# },
        Start { id: "check_reducer", step: "stages", input: r#"{ "bearing": {} }"# },
    ];
    const STEPS: &'static [Step] = &[
        Step::new("stages", &[], &["contact_stress", "static_safety", "bearing_life", "bearing_speed"]),
        Step::new("power", &[], &["ratio_shift"]).showing(&[
            "input_speed_rpm",
            "output_torque_nm",
            "slip",
            "constants",
        ]),
        Step::new("clamp", &["ramp_radius_mm", "thermal"], &["ring_difference", "ring_temperature", "clamp_grip"]),
        Step::new("search", &["search"], &["search"]).showing(&[
            "input_speed_rpm",
            "output_torque_nm",
            "required_life_h",
            "service_factor",
        ]),
        Step::ORDER,
    ];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let view = View { input: self, solution, writer: Writer { kind: Self::KIND, locale: context.locale } };
        let index = context.step.min(Self::STEPS.len() - 1);
        let sheet = [stages, power::sheet, clamp::sheet, search::sheet, order][index](view);
        Sheet {
            headline: if sheet.headline.is_empty() { headline(view) } else { sheet.headline },
            implied: implied(view),
            notes: view.writer.notes_on(&format!("{}.", Self::STEPS[index].id)),
            ..sheet
        }
    }

    /// The search does not depend on the present bearing, so any will do until the user has taken one.
    fn first_designs(given: &Value, context: Context) -> Option<Sheet> {
        Self::STEPS.get(context.step).filter(|step| step.id == "search" && given["search"].is_object())?;
        given["bearing"].as_object().filter(|bearing| bearing.values().all(Value::is_null))?;
        let mut seeded = given.clone();
        seeded["bearing"] = json!({ "designation": ANY_BEARING });
        let sheet = Of::<Self>::KIND.sheet(&seeded, None, context);
        let Some(verdict) = sheet.verdicts.into_iter().find(|verdict| verdict.id == "search") else {
            return Some(Sheet { problems: sheet.problems, ..Sheet::default() });
        };
        let take = context.locale.word("ball_reducer.first_designs.take");
        let problem = Problem::next_move(if verdict.status == Status::Pass { take } else { verdict.text });
        Some(Sheet { problems: vec![problem], tables: sheet.tables, figures: sheet.figures, ..Sheet::default() })
    }

    fn working(&self, solution: &Solution) -> Value {
        working::values(self, solution)
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        let unlike = if self.bearing.designation.as_deref() == Some("46306") { "S6210-25" } else { "46306" };
        match field {
            "first_bearing" => Some(json!({ "designation": "S6205-25" })),
            "closing_bearing" => Some(json!({ "designation": unlike })),
            "thermal" => Some(json!({ "inner_rise_k": 40, "outer_rise_k": 30 })),
            "search" => Some(json!({ "ratio": 6 })),
            "search.bearings" => Some(json!({
                "pitch_diameter_mm": 60, "ball_diameter_mm": 12, "balls": 12, "contact_angle_deg": 36, "outer_diameter_mm": 80, "width_mm": 18,
            })),
            _ => None,
        }
    }
}

/// The headline of the steps that have none of their own. It shows the hot life if heat raises the clamp force.
fn headline(View { solution, writer, .. }: View) -> Vec<Stat> {
    let flow = solution.flow.as_ref();
    writer.stats_known(&[
        ("ratio", flow.map(|flow| flow.ratio)),
        ("least_efficiency", solution.friction.as_ref().map(|friction| friction.least_efficiency)),
        ("clamp_force_n", Some(solution.clamp_force_n)),
        solution.hot.map_or(("life_h", solution.worst.life_h), |hot| ("hot_life_h", hot.life_h)),
        ("max_output_torque_nm", Some(solution.max_output_torque_nm)),
    ])
}

/// The first step: the drawing, and tables of speeds, loads and strength with a column for each bearing.
fn stages(view: View) -> Sheet {
    type Reader = fn(&Bearing, &Stage) -> Option<f64>;
    let View { solution, writer, .. } = view;
    let table = |id: &'static str, readers: &[(&str, Reader)]| {
        let row = |&(name, read): &(&str, Reader)| {
            let stages = solution.train.bearings().iter().zip(&solution.stages);
            let values = stages.map(|(bearing, stage)| writer.number_or_dash(name, read(bearing, stage)));
            std::iter::once(writer.heading(name)).chain(values).collect()
        };
        let columns = std::iter::once(writer.locale.word("sheet.quantity")).chain(names(view));
        writer.table(id, columns.collect(), readers.iter().map(row).collect())
    };
    let loads = table(
        "loads",
        &[
            ("inner_rpm", |_, stage| Some(stage.speeds.inner_rpm)),
            ("cage_rpm", |_, stage| Some(stage.speeds.cage_rpm)),
            ("outer_rpm", |_, stage| Some(stage.speeds.outer_rpm)),
            ("cage_relative_rpm", |_, stage| Some(stage.speeds.cage_relative_rpm())),
            ("ball_spin_rpm", |_, stage| Some(stage.ball_spin_rpm)),
            ("clamp_force_n", |_, stage| Some(stage.clamp_force_n)),
            ("ball_load_n", |_, stage| Some(stage.ball_load_n)),
            ("centrifugal_n", |_, stage| Some(stage.centrifugal_n)),
            ("outer_ball_load_n", |_, stage| Some(stage.outer_ball_load_n)),
            ("loaded_angle_deg", |bearing, stage| Some(bearing.loaded_angle_rad(stage.clamp_force_n).to_degrees())),
        ],
    );
    let strength = table(
        "strength",
        &[
            ("inner_stress_mpa", |_, stage| Some(stage.inner_contact.stress_mpa)),
            ("inner_major_mm", |_, stage| Some(stage.inner_contact.major_mm)),
            ("inner_minor_mm", |_, stage| Some(stage.inner_contact.minor_mm)),
            ("outer_stress_mpa", |_, stage| Some(stage.outer_contact.stress_mpa)),
            ("outer_major_mm", |_, stage| Some(stage.outer_contact.major_mm)),
            ("outer_minor_mm", |_, stage| Some(stage.outer_contact.minor_mm)),
            ("estimated_stress_mpa", |_, stage| Some(stage.estimated_stress_mpa)),
            ("static_safety", |_, stage| stage.static_safety),
            ("papers_static_safety", |_, stage| stage.papers_static_safety),
            ("life_h", |_, stage| stage.life_h),
        ],
    );
    let note = writer
        .say("limited_by", |message| message.nested("check", format!("check.{}", solution.limited_by).as_str().into()));
    Sheet {
        figures: vec![writer.figure("section", Picture::Drawing(drawing::section(view)), |caption| caption)],
        tables: vec![loads, Table { note: Some(note), ..strength }],
        ..Sheet::default()
    }
}

/// The last step: the bearings, the parts that clamp them, and the force to clamp them with.
fn order(view: View) -> Sheet {
    let View { input, solution, writer } = view;
    let has_ramp = input.thermal.as_ref().is_some_and(|thermal| thermal.ball_ramp);
    let mut make = writer.given_rows(&implied(view), if has_ramp { &["ramp_radius_mm"][..] } else { &[] });
    make.extend(writer.rows(&[("ramp_angle_deg", has_ramp.then_some(solution.ramp_angle_deg))]));
    let clamp = |(name, stage): (String, &Stage)| {
        vec![
            format!("{name}: {}", writer.heading("clamp_force_n")),
            writer.number("clamp_force_n", stage.clamp_force_n),
        ]
    };
    let set = names(view).into_iter().zip(&solution.stages).map(clamp).collect();
    stages(view).ordering(writer.order(&input.order(solution), make, set))
}

/// The input with its blanks filled as the solver took them, for the form to show. Ratings are rounded to 1 N.
fn implied(View { input, solution, .. }: View) -> Value {
    let bearings = solution.train.bearings();
    let complete = |given: &BearingInput, bearing: &Bearing| {
        let [dynamic_rating_n, static_rating_n] = bearing.ratings_n.map(|rating_n| rating_n.map(f64::round));
        BearingInput { dynamic_rating_n, static_rating_n, ..given.completed() }
    };
    let output = &bearings[bearings.len() - 1];
    BallReducer {
        bearing: complete(&input.bearing, output),
        first_bearing: input.first_bearing.as_ref().map(|given| complete(given, &bearings[0])),
        closing_bearing: input.closing_bearing.as_ref().map(|given| complete(given, &bearings[0])),
        required_life_h: Some(input.wanted_life_h()),
        ramp_radius_mm: Some(output.pitch_diameter_mm / 2.0),
        ..input.clone()
    }
    .to_json()
}
