//! A new calculation: it asks for what is blank, and gives each result as soon as it can.

use serde_json::{Value, json};

use super::locales;
use crate::calculator::check::Status;
use crate::calculator::input::path;
use crate::drives::{KINDS, find};
use crate::sheet::form::Listing;
use crate::sheet::problem::Cause;
use crate::sheet::{Context, Sheet, partial};
use crate::words::Locale;

fn started(kind: &str, job: &str, typed: Value) -> (Value, usize) {
    let starts = Listing::of(find(kind).unwrap(), Locale::default()).starts;
    let start = starts.into_iter().find(|start| start.id == job).unwrap();
    (with(start.input, typed), start.step)
}

fn with(mut input: Value, typed: Value) -> Value {
    for (field, value) in typed.as_object().unwrap() {
        *path::place(&mut input, field).unwrap() = value.clone();
    }
    input
}

fn shown(kind: &str, input: &Value, step: usize) -> Sheet {
    partial::sheet(find(kind).unwrap(), input, None, Context { step, ..Context::default() })
}

#[test]
fn a_job_starts_with_no_figure_and_no_error() {
    for (kind, locale) in KINDS.into_iter().flat_map(|kind| locales().map(move |locale| (kind, locale))) {
        for start in Listing::of(kind, locale).starts {
            assert!(path::numbers(&start.input, "").iter().all(|(_, number)| *number == 0.0), "{}", start.id);
            let sheet = partial::sheet(kind, &start.input, None, Context { locale, step: start.step, slider: None });
            assert!(!sheet.problems.is_empty() && sheet.headline.is_empty(), "{}", start.id);
            assert!(sheet.problems.iter().all(|problem| problem.cause != Cause::Wrong), "{}", start.id);
        }
    }
}

#[test]
fn what_is_still_to_enter_is_listed_beyond_the_first_blank_but_not_what_will_be_worked_out() {
    let asked = |job: &str| {
        let (input, step) = started("belt_drive", job, json!({}));
        Vec::from_iter(shown("belt_drive", &input, step).problems.into_iter().map(|problem| problem.field))
    };
    assert!(
        ["pulleys[0].diameter_mm", "pulleys[1].diameter_mm"]
            .iter()
            .all(|field| asked("check_belt").contains(&field.to_string()))
    );
    assert!(!asked("pulley_for_speed").contains(&"pulleys[1].diameter_mm".into()));
}

/// L = 2·√(500² − 100²) + 200π + 200·asin(0.2) = 1648.4 mm.
#[test]
fn the_belts_length_comes_before_the_load_is_known() {
    let typed = json!({ "pulleys[1].centre_mm[0]": 500, "pulleys[0].diameter_mm": 100, "pulleys[1].diameter_mm": 300 });
    let (input, step) = started("belt_drive", "check_belt", typed);
    let sheet = shown("belt_drive", &input, step);
    assert_eq!((sheet.headline[0].value.as_str(), &sheet.left_out[..]), ("1648", &["load"][..]));
    assert_eq!(sheet.problems[0].field, "load.speed_rpm");
    assert!(sheet.verdicts.is_empty());
    assert!(shown("belt_drive", &input, 7).order.is_empty());
}

#[test]
fn a_bad_field_of_a_late_step_leaves_the_earlier_ones_their_results_and_no_pass() {
    for (kind, field, step) in [
        ("belt_drive", "tensioner.bushes.diameter_mm", 6),
        ("cardan", "tubes.length_mm", 4),
        ("ball_reducer", "thermal.inner_rise_k", 2),
    ] {
        let sound = find(kind).unwrap().examples()[0].input(Locale::default());
        let bad = with(sound.clone(), json!({ field: -1000 }));
        let values = |sheet: Sheet| Vec::from_iter(sheet.headline.into_iter().take(3).map(|stat| stat.value));
        assert_eq!(values(shown(kind, &bad, 0)), values(shown(kind, &sound, 0)), "{field}");
        for earlier in 0..step {
            let sheet = shown(kind, &bad, earlier);
            assert!(!sheet.headline.is_empty() && sheet.problems[0].field == field, "{field} at {earlier}");
            assert!(sheet.verdicts.iter().all(|verdict| verdict.status != Status::Pass));
        }
        assert!(shown(kind, &bad, step).headline.is_empty(), "{field}");
    }
}

#[test]
fn a_fault_of_the_step_in_hand_is_not_hidden_by_a_later_blank() {
    let typed = json!({ "pulleys[1].centre_mm[0]": 50, "pulleys[0].diameter_mm": 100, "pulleys[1].diameter_mm": 300 });
    let (input, step) = started("belt_drive", "check_belt", typed);
    let sheet = shown("belt_drive", &input, step);
    assert!(sheet.problems[0].cause == Cause::Wrong && sheet.problems[0].field.starts_with("pulleys["));
    assert!(sheet.headline.is_empty());
}

#[test]
fn every_first_design_passes_once_it_is_taken() {
    let duty = |name: &str, ratio: f64, torque_nm: f64| json!({ name: ratio, "input_speed_rpm": 960, "output_torque_nm": torque_nm });
    for (kind, job, typed) in [
        ("wave_drive", "wave_chain", duty("wanted.ratio", 40.0, 2500.0)),
        ("wave_drive", "wave_chain", duty("wanted.ratio", 9.0, 60.0)),
        ("ball_reducer", "find_reducer", duty("search.ratio", 6.3, 10.0)),
    ] {
        let (input, step) = started(kind, job, typed);
        let buttons = shown(kind, &input, step).tables.swap_remove(0).buttons;
        assert!(buttons.len() >= 2, "{job}");
        for button in buttons.into_iter().flatten() {
            let changes = button.changes.into_iter().map(|change| (change.field, change.value));
            let (_, judgement) = find(kind).unwrap().compute(&with(input.clone(), changes.collect())).unwrap();
            assert!(judgement.checks.iter().all(|check| check.status == Status::Pass), "{job}");
        }
    }
}
