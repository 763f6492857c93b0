use std::f64::consts::PI;

use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

pub use crate::evidence::{Reference, derived, published};

/// It shares no code with ours.
pub const MODEL: &str = "a separate model of the same method";

pub fn project(calculations: Value) -> String {
    json!({ "format": "drivecalc", "version": 1, "calculations": calculations }).to_string()
}

pub fn answers(project: &[u8]) -> Value {
    json!(drivecalc::run(project).expect("the project is read"))["calculations"].take()
}

pub fn answer(kind: &str, input: &Value) -> Value {
    answers(project(json!([{ "kind": kind, "name": "test", "input": input }])).as_bytes())[0].take()
}

#[track_caller]
pub fn result(kind: &str, input: &Value) -> Value {
    let mut answer = answer(kind, input);
    assert!(answer["error"].is_null(), "{}", answer["error"]);
    answer["result"].take()
}

/// Returns the message.
#[track_caller]
pub fn assert_refused(kind: &str, input: &Value, code: &str, field: &str) -> String {
    let answer = answer(kind, input);
    let error = &answer["error"];
    assert_eq!((error["code"].as_str(), error["field"].as_str()), (Some(code), Some(field)), "{answer}");
    assert!(answer.get("result").is_none());
    error["message"].as_str().unwrap_or_default().into()
}

#[track_caller]
pub fn status(kind: &str, input: &Value, id: &str) -> String {
    let answer = answer(kind, input);
    let check = answer["checks"].as_array().and_then(|checks| checks.iter().find(|check| check["id"] == id));
    check.and_then(|check| check["status"].as_str()).unwrap_or_else(|| panic!("no {id} in {answer}")).into()
}

/// The ids of the checks that warn or fail.
#[track_caller]
pub fn objections(kind: &str, input: &Value) -> Vec<String> {
    let answer = answer(kind, input);
    let checks = answer["checks"].as_array().unwrap_or_else(|| panic!("{answer}\n{input}"));
    let raised = checks.iter().filter(|check| check["status"] != "pass");
    raised.filter_map(|check| check["id"].as_str().map(String::from)).collect()
}

#[track_caller]
pub fn assert_sound(kind: &str, input: &Value) {
    let raised = objections(kind, input);
    assert!(raised.is_empty(), "{raised:?}\n{input}");
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

#[track_caller]
pub fn assert_within(actual: &Value, expected: f64, tolerance: f64) {
    assert!((number(actual) - expected).abs() <= tolerance, "{actual} is not {expected} ± {tolerance}");
}

/// For a reference that is given to nine figures.
#[track_caller]
pub fn assert_close(actual: &Value, expected: f64) {
    assert_within(actual, expected, 1e-7 * expected.abs() + 1e-9);
}

/// A copy with some values replaced or added. The paths are JSON pointers.
pub fn changed(input: &Value, changes: &[(&str, Value)]) -> Value {
    let mut input = input.clone();
    for (pointer, value) in changes {
        let place = pointer.split('/').skip(1).fold(&mut input, |parent, step| match step.parse::<usize>() {
            Ok(index) => &mut parent[index],
            Err(_) => &mut parent[step],
        });
        *place = value.clone();
    }
    input
}

/// The same cases in every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Pulleys as (x, y, diameter); a negative diameter is a back pulley.
pub fn layout(travel: &str, pulleys: &[(f64, f64, f64)]) -> Value {
    let pulley = |(index, &(x, y, diameter)): (usize, &(f64, f64, f64))| {
        let side = if diameter < 0.0 { "back" } else { "inside" };
        json!({ "name": format!("p{index}"), "centre_mm": [x, y], "diameter_mm": diameter.abs(), "side": side })
    };
    json!({ "travel": travel, "pulleys": pulleys.iter().enumerate().map(pulley).collect::<Value>() })
}

/// The belt, spring and idler mass of Kalinovsky, Chuprynin and Popov (2017), on an untuned lever.
pub fn combine() -> Value {
    let mut drive = layout("cw", &[(0.0, 0.0, 250.0), (520.0, 330.0, 180.0), (1490.0, 0.0, 400.0)]);
    drive["belt"] = json!({ "length_mm": 4062, "ribs": 3, "rib_area_mm2": 138, "stretch_pct": 2 });
    drive["tensioner"] = json!({
        "pulley": "p1", "pivot_mm": [260, 250], "idler_mass_kg": 11.927,
        "spring_point_mm": [260, 100], "anchor_mm": [760, 60],
        "spring": { "action": "pull", "rate_n_per_mm": 7.898, "preload_n": 1289, "max_force_n": 2800 },
    });
    drive
}

/// A back idler that a spring pushes on to the belt.
pub fn mower() -> Value {
    let mut drive = layout("ccw", &[(0.0, 0.0, 200.0), (330.0, -95.0, -140.0), (950.0, 0.0, 355.0)]);
    drive["belt"] =
        json!({ "length_mm": 2800, "ribs": 1, "rib_area_mm2": 138, "stretch_pct": 1.5, "back_offset_mm": 4 });
    drive["tensioner"] = json!({
        "pulley": "p1", "pivot_mm": [560, -260], "idler_mass_kg": 3.2,
        "spring_point_mm": [450, -260], "anchor_mm": [470, -620],
        "spring": { "action": "push", "rate_n_per_mm": 6, "preload_n": 600, "max_force_n": 1000 },
    });
    drive
}

/// The input of a shipped example.
pub fn example(id: &str) -> Value {
    let text =
        std::fs::read(format!("{}/examples/{id}.json", env!("CARGO_MANIFEST_DIR"))).expect("the example is there");
    serde_json::from_slice::<Value>(&text).expect("it is JSON")["calculations"][0]["input"].take()
}

/// The id and the project file of every shipped example.
pub fn examples() -> Vec<(String, String)> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples")).expect("the examples are there");
    let read = |file: std::fs::DirEntry| {
        (
            file.file_name().to_string_lossy().replace(".json", ""),
            std::fs::read_to_string(file.path()).expect("it is text"),
        )
    };
    files.flatten().map(read).collect()
}

/// T/M = 2μ/s = 5 per metre.
pub fn square_shaft() -> Value {
    json!({ "profile": { "shape": "square", "across_flats_mm": 40 }, "torque_nm": 200, "friction": 0.1 })
}

pub const ROOF_TENSION_N: f64 = (1000.0 / 2.0 - 98.1) / 1.2;

/// For statics by hand. Equal pulleys make a 3-4-5 roof, so the belt pulls the idler down with 2·S·3/5; the lever is
/// level, and the spring lifts its middle.
pub fn roof() -> Value {
    let mut drive = layout("cw", &[(-400.0, 0.0, 100.0), (0.0, 300.0, 100.0), (400.0, 0.0, 100.0)]);
    drive["belt"] = json!({
        "length_mm": 1800.0 + 100.0 * PI, "ribs": 2, "rib_area_mm2": 50, "stretch_pct": 0,
        "mass_kg_per_m": 0.1, "stiffness_n": 1e5,
    });
    drive["tensioner"] = json!({
        "pulley": "p1", "pivot_mm": [-200, 300], "idler_mass_kg": 10,
        "spring_point_mm": [-100, 300], "anchor_mm": [-100, 700],
        "spring": { "action": "pull", "rate_n_per_mm": 5, "preload_n": 1000, "max_force_n": 2000 },
    });
    drive
}

/// With a pull of 400 N.
pub fn loaded_roof() -> Value {
    let load = json!({ "driver": "p0", "speed_rpm": 1000, "outputs": [{ "pulley": "p2", "torque_nm": 20 }] });
    changed(&roof(), &[("/load", load)])
}

pub fn bushes(belt_plane_mm: f64, spring_plane_mm: f64) -> Value {
    json!({
        "material": "polyamide", "diameter_mm": 20, "length_mm": 25, "spacing_mm": 80,
        "belt_plane_mm": belt_plane_mm, "spring_plane_mm": spring_plane_mm,
    })
}

/// As `assert_sound`, for a belt drive at a random speed, which may well be one at which it shakes.
#[track_caller]
pub fn assert_sound_unless_it_shakes(input: &Value) {
    let raised = objections("belt_drive", input);
    assert!(raised.iter().all(|id| id == "resonance"), "{raised:?}\n{input}");
}
