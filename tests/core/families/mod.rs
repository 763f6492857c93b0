//! Seeded families of sound designs, which must pass every check, and of the ways in which each fails, which must be
//! caught. `docs/verdicts.md` lists those ways.

mod ball;
mod cardan;
mod fixed_centres;
mod flat;
mod tensioner;
mod wave;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::*;

/// The same in every run.
fn seeds(count: u64) -> impl Iterator<Item = Rng> {
    (0..count).map(Rng::with_seed)
}

fn between(rng: &mut Rng, from: f64, to: f64) -> f64 {
    from + (to - from) * rng.f64()
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// A copy with the numbers at these pointers multiplied.
fn scaled(input: &Value, pointers: &[&str], factor: f64) -> Value {
    let scale = |&pointer| (pointer, json!(factor * number(input.pointer(pointer).unwrap_or(&Value::Null))));
    changed(input, &pointers.iter().map(scale).collect::<Vec<_>>())
}

#[track_caller]
fn assert_caught(kind: &str, input: &Value, id: &str) {
    let raised = objections(kind, input);
    assert!(raised.iter().any(|raised| raised == id), "{id} is not among {raised:?}\n{input}");
}

#[track_caller]
fn unchecked(kind: &str, input: &Value) -> Vec<(String, Value)> {
    let listed = answer(kind, input)["unchecked"].take();
    let entry = |one: &Value| (one["id"].as_str().unwrap_or_default().into(), one["field"].clone());
    listed.as_array().expect("a list").iter().map(entry).collect()
}

#[test]
fn every_example_is_sound_unless_its_name_says_what_is_wrong() {
    let faulty = [
        ("belt-combine-untuned", "the tension varies", &["ripple", "resonance"][..]),
        ("cardan-triangular", "too weak", &["yield"]),
        ("ball-differential", "slip shifts its ratio", &["ratio_shift"]),
    ];
    for (id, project) in examples() {
        let calculation = serde_json::from_str::<Value>(&project).unwrap()["calculations"][0].take();
        let fault = faulty.iter().find(|fault| fault.0 == id);
        let raised = objections(calculation["kind"].as_str().unwrap(), &calculation["input"]);
        assert_eq!(raised, fault.map_or(&[][..], |fault| fault.2), "{id}");
        assert!(fault.is_none_or(|fault| calculation["name"].as_str().unwrap().contains(fault.1)), "{id}");
    }
}

#[test]
fn an_input_that_is_taken_away_is_named_as_the_way_to_check_again() {
    for (kind, id, pointer, field) in [
        ("belt_drive", "belt-fan", "/load", "load"),
        ("belt_drive", "belt-combine", "/load/torque_range", "load.torque_range"),
        ("belt_drive", "belt-combine", "/tensioner/bushes", "tensioner.bushes"),
        ("belt_drive", "belt-combine", "/tensioner/tolerances", "tensioner.tolerances"),
        ("belt_drive", "belt-combine", "/tensioner/spring/coil", "tensioner.spring.coil"),
        ("belt_drive", "belt-six-pulleys", "/tensioner/spring/initial_tension_n", "tensioner.spring.initial_tension_n"),
        ("tensioner_synthesis", "synthesis-combine", "/drive/tensioner/bushes", "drive.tensioner.bushes"),
        ("lever_pivot", "lever-pivot-combine", "/material", "material"),
        ("flat_belt", "flat-crossed", "/belt/friction", "belt.friction"),
        ("belt_tracking", "tracking-roller", "/tilt_deg", "tilt_deg"),
        ("wave_drive", "wave-dwell", "/belt/pretension_n", "belt.pretension_n"),
        ("wave_drive", "wave-carriage", "/pull_n", "pull_n"),
        ("cardan", "cardan-baler", "/permissible_thrust_n", "permissible_thrust_n"),
        ("cardan", "cardan-baler", "/tubes/yield_mpa", "tubes.yield_mpa"),
        ("cardan", "cardan-hexagon", "/speed_rpm", "speed_rpm"),
        ("tube_section", "tube-spline", "/yield_mpa", "yield_mpa"),
        ("ball_reducer", "ball-single", "/thermal", "thermal"),
    ] {
        let names_it = |input: &Value| unchecked(kind, input).iter().any(|(_, named)| named == field);
        assert!(!names_it(&example(id)) && names_it(&changed(&example(id), &[(pointer, Value::Null)])), "{id} {field}");
    }
}

#[test]
fn no_loaded_drive_is_said_to_be_clear_of_resonance() {
    for id in ["belt-combine", "belt-fan"] {
        assert!(unchecked("belt_drive", &example(id)).contains(&("resonance".into(), Value::Null)));
    }
}

#[test]
fn the_report_says_what_was_not_checked_before_what_passed() {
    let project = project(json!([{ "kind": "belt_drive", "name": "Fan", "input": example("belt-fan") }]));
    let report = drivecalc::report(project.as_bytes(), &Default::default()).unwrap();
    let place = |text: &str| report.find(text).unwrap();
    assert!(place("Give a greatest torque above the running one") < place("Checks that pass"));
}
