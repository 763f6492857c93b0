//! The sheet of `cardan`: a flow of steps over one shaft.

mod chart;
mod comparison;
mod drawing;
mod hitch;
mod hitch_drawing;
mod joints;
mod length;
mod order;
mod pair;
pub mod section;
mod size;
mod starter;
mod supports;
mod telescope;
mod tubes;
pub mod view;
mod working;

use serde::Deserialize;
use serde_json::{Value, json};

use self::view::View;
use super::checks::USUAL_FLUCTUATION_PCT;
use super::input::{Arrangement, Cardan};
use super::section::torsion::Torsion;
use super::section::torsion::field::Field;
use super::solution::Solution;
use crate::calculator::check::{Check, Status};
use crate::calculator::input::Described;
use crate::calculator::refusal::{Fix, Refusal};
use crate::calculator::{Calculator, finite_json};
use crate::sheet::example::examples;
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Problem, Sheet, Step};
use crate::words::Locale;

/// The inputs of the first step that the joints and the size need too.
const DUTY: [&str; 3] = ["torque_nm", "power_kw", "speed_rpm"];

impl Presenter for Cardan {
    const LABELS_FROM: &'static str = "tube_section";
    const FORMULAS: &'static str = include_str!("../formulas/cardan.json");
    const EXAMPLES: &'static [Example] =
        examples!["cardan-baler", "cardan-hexagon", "cardan-triangular", "cardan-lemon", "cardan-mounted"];
    const STARTS: &'static [Start] = &[
        Start { id: "shaft_in_turn", step: "hitch", input: r#"{ "hitch": {} }"# },
        Start { id: "shaft_on_linkage", step: "hitch", input: r#"{ "hitch": { "linkage": {} } }"# },
        Start { id: "shaft_size", step: "size", input: r#"{ "size": {} }"# },
        Start { id: "shaft_joints", step: "joints", input: "{}" },
        Start { id: "shaft_tubes", step: "pair", input: r#"{ "profile": {}, "tubes": {} }"# },
        Start { id: "shaft_thrust", step: "telescope", input: r#"{ "profile": {} }"# },
    ];
    const STEPS: &'static [Step] = &[
        Step::new(
            "telescope",
            &["surface", "friction", "thrust_per_torque_per_m", "play_deg", "clearance_mm", "permissible_thrust_n"],
            &["wedging", "thrust", "whirl"],
        ),
        Step::new(
            "joints",
            &["joint_angles_deg", "joints", "inertia"],
            &["joint_angle", "fluctuation", "phasing", "torsional_resonance", "added_torque"],
        )
        .showing(&DUTY),
        Step::new("supports", &["supports"], &[]),
        Step::new("hitch", &["hitch"], &["turn_angle", "end_clearance", "overlap"]),
        Step::new("tubes", &["tubes"], &["sharp_corner", "yield", "accuracy"]),
        Step::new("pair", &["tubes.overlap_mm"], &["turn_through", "wall_yield"])
            .showing(&["profile", "torque_nm", "power_kw", "speed_rpm", "peak_factor", "tubes"])
            .only_with("tubes"),
        Step::new("size", &["size"], &["series", "cross_life"]).showing(&DUTY),
        Step::ORDER,
    ];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        sheet(self, solution, None, context)
    }

    fn working(&self, solution: &Solution) -> Value {
        working::of_shaft(self, solution)
    }

    fn is_heavy(&self) -> bool {
        tubes::heavy_bodies(self).is_some()
    }

    fn job(&self, _progress: &mut dyn FnMut(f64)) -> Option<Value> {
        Some(json!(tubes::heavy_bodies(self)?.each_ref().map(section::solved)))
    }

    fn deferred_sheet(&self, found: Option<&Value>, context: Context) -> Option<Result<Sheet, Refusal>> {
        match found {
            Some(found) => Some(found_sheet(self, Deserialize::deserialize(found).ok()?, context)),
            None => self.is_heavy().then(|| waiting_sheet(self, context)),
        }
    }

    /// Says how two negative angles were read. They may be meant as two bends in one direction, or as a Z seen from the
    /// other side.
    fn remarks(&self, locale: Locale) -> Vec<Problem> {
        let are_negative =
            self.joint_angles_deg.is_some_and(|angles_deg| angles_deg.iter().all(|&angle_deg| angle_deg < 0.0));
        let as_w = Fix::new("fix.drop_signs").set("joints.arrangement", "w");
        let remark = || Problem::new("joint_angles_deg", &"cardan.like_signs".into(), &[as_w], locale);
        Vec::from_iter((are_negative && self.joints.arrangement == Arrangement::Z).then(remark))
    }

    fn suggest(&self, field: &str, option: &str) -> Option<Value> {
        starter::for_field(self, field, option)
    }
}

/// The sheet of the chosen step, or a prompt for that step's input if it is missing.
fn sheet(shaft: &Cardan, solution: &Solution, fields: Option<&[Field; 2]>, context: Context) -> Sheet {
    let writer = Writer { kind: Cardan::KIND, locale: context.locale };
    let view = View { shaft, solution, fields, writer, slider: context.slider };
    let index = context.step.min(Cardan::STEPS.len() - 1);
    let step = Cardan::STEPS[index];
    let sheet_of_step = [
        telescope::sheet,
        joints::sheet,
        supports::sheet,
        hitch::sheet,
        tubes::sheet,
        pair::sheet,
        size::sheet,
        order::sheet,
    ][index];
    let wanted = match step.id {
        "telescope" => Some("profile"),
        "pair" if shaft.tubes.is_none() => Some("tubes"),
        "pair" if !shaft.has_walls() => None,
        _ => step.fields.first().copied(),
    };
    let sheet = sheet_of_step(view).unwrap_or_else(|| Sheet {
        headline: telescope::headline(view),
        prompts: Vec::from_iter(wanted.map(|field| writer.prompt_for(field))),
        ..Sheet::default()
    });
    let mut notes = writer.notes_on(&format!("{}.", step.id));
    if step.id == "tubes" {
        notes.extend(section::writer(context.locale).notes());
    }
    Sheet { implied: implied(view), notes, ..sheet }
}

/// The input with its blanks filled by the values that were used, rounded for the form to show.
fn implied(View { shaft, solution, .. }: View) -> Value {
    let rounded = |value: f64, steps: f64| (value * steps).round() / steps;
    let mut shaft = shaft.clone();
    shaft.torque_nm = solution.duty.map(|duty| rounded(duty.torque_nm, 10.0));
    shaft.power_kw = solution.duty.and_then(|duty| duty.power_kw).map(|power_kw| rounded(power_kw, 100.0));
    if let Some(point) = solution.sliding.map(|sliding| sliding.operating_point) {
        (shaft.friction, shaft.play_deg) = (Some(rounded(point.friction, 1e3)), Some(rounded(point.play_deg, 100.0)));
    }
    if let Some((input, mode)) = shaft.inertia.as_mut().zip(solution.inertia.and_then(|shaking| shaking.mode)) {
        input.stiffness_nm_per_deg = Some(rounded(mode.stiffness_nm_per_deg, 10.0));
    }
    if let Some((tubes, pair)) = shaft.tubes.as_mut().zip(solution.pair.as_ref()) {
        tubes.overlap_mm = Some(pair.overlap_mm.round());
    }
    shaft.joint_angles_deg =
        solution.joints.map(|joints| joints.joint_angles_deg.map(|angle_deg| rounded(angle_deg, 10.0)));
    shaft.longest_length_mm = solution.whirl.map(|whirl| whirl.whirl_length_mm.round());
    shaft.joints.allowed_fluctuation_pct.get_or_insert(USUAL_FLUCTUATION_PCT);
    if let Some((input, supports)) = shaft.supports.as_mut().zip(solution.supports) {
        input.shaft_length_mm = Some(supports.statics.length_mm.round());
    }
    if let Some(hitch) = &mut shaft.hitch {
        (hitch.tractor_joint_mm, hitch.max_turn_deg) = (Some(hitch.ahead_mm()), Some(hitch.turn_limit_deg()));
        hitch.least_overlap_mm = Some(rounded(hitch.needed_overlap_mm(0.0), 10.0));
    }
    if let Some((tubes, profile)) = shaft.tubes.as_mut().zip(shaft.profile)
        && let Some(root_mm) = profile.root_diameter_mm()
    {
        (tubes.teeth, tubes.root_diameter_mm) = (Some(profile.repeats()), Some(rounded(root_mm, 100.0)));
    }
    shaft.to_json()
}

/// The sheet while the worker is still solving the tubes. It has a warning in place of their checks, so that the shaft
/// does not seem to have passed them.
pub fn waiting_sheet(shaft: &Cardan, context: Context) -> Result<Sheet, Refusal> {
    let solution = shaft.solve_without_tubes()?;
    finite_json(&solution)?;
    let mut judgement = shaft.judge(&solution);
    judgement.checks.push(Check::case("accuracy", "waiting", Status::Warn, |message| message));
    let mut sheet = sheet(shaft, &solution, None, context).judged(&judgement, context.locale);
    sheet.prompts.retain(|prompt| !prompt.field.starts_with("tubes"));
    Ok(sheet)
}

/// The whole sheet, from the stress field and the torsion that the worker found for each tube.
pub fn found_sheet(shaft: &Cardan, found: [Option<(Field, Torsion)>; 2], context: Context) -> Result<Sheet, Refusal> {
    let [(inner_field, inner), (outer_field, outer)] = found.map(Option::unzip);
    let solution = shaft.solve_with(Some([inner, outer]))?;
    finite_json(&solution)?;
    let fields = inner_field.zip(outer_field).map(<[Field; 2]>::from);
    Ok(sheet(shaft, &solution, fields.as_ref(), context).judged(&shaft.judge(&solution), context.locale))
}
