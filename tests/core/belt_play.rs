//! A load played through a belt drive, against closed forms, the statics and an independent model.

use serde_json::{Value, json};

use crate::belt_motion::{drum, natural_rad_s, pair};
use crate::support::*;

const KIND: &str = "belt_drive";

fn history(pulley: &Value, points: Value) -> (&'static str, Value) {
    ("/load/history", json!({ "pulley": pulley, "points": points }))
}

fn wad() -> (&'static str, Value) {
    history(&json!("driven"), json!([[0, 100], [0.1, 100], [0.12, 190], [0.2, 190], [0.22, 100], [1, 100]]))
}

fn event(kind: &str, pulley: &str) -> (&'static str, Value) {
    ("/load/event", json!({ "kind": kind, "pulley": pulley }))
}

fn response(input: &Value) -> Value {
    result(KIND, input)["response"].take()
}

#[test]
fn a_wad_of_crop_gives_the_peaks_of_an_independent_model() {
    let reference = derived("A played load", "an independent model");
    for (damping_nms, least_n, most_n, swing_deg) in [(0, 332.06, 1969.78, 1.55697), (80, 478.45, 1770.11, 0.88796)] {
        let found = response(&drum(&[wad(), ("/tensioner/damping_nms", json!(damping_nms))]));
        reference.within(&found, "min_tensions_n/1", least_n, 0.1);
        reference.within(&found, "max_tensions_n/2", most_n, 0.1);
        reference.within(&found, "swing_deg", swing_deg, 1e-4);
    }
}

/// Each span takes half of the pull of 200 N at rest, and all of it at the top of its swing.
#[test]
fn a_sudden_load_overshoots_twofold() {
    let sudden = history(&json!("p1"), json!([[0, 0], [0.01, 0], [0.01, 20], [0.5, 20]]));
    let found = response(&pair(&[sudden, ("/belt/damping_s", json!(0))]));
    let reference = derived("A played load", "a step on a mass and springs");
    reference.within(&found, "max_tensions_n/1", 700.0, 0.01);
    reference.within(&found, "min_tensions_n/0", 300.0, 0.01);
    assert_within(&found["least_grip_s"], 0.01 + std::f64::consts::PI / natural_rad_s(), 2e-4);
}

/// Both the 200 N of work and the 50 kg · π m/s / 20 s of the rim fall on the spans.
#[test]
fn a_slow_start_adds_the_pull_that_speeds_the_pulley_up() {
    let start = ("/load/event", json!({ "kind": "start", "pulley": "p1", "rise_s": 20 }));
    let found = response(&pair(&[start, ("/belt/damping_s", json!(0.01))]));
    assert_within(&found["max_tensions_n"][1], 500.0 + (200.0 + 50.0 * std::f64::consts::PI / 20.0) / 2.0, 0.05);
}

/// For an idler on either side, a hinged motor and fixed centres.
#[test]
fn a_slow_load_ends_at_the_static_tensions() {
    let mut compared = 0;
    for id in ["belt-combine", "belt-back-idler", "belt-six-pulleys", "belt-mower-deck", "belt-lathe", "belt-fan"] {
        let mut drive = example(id);
        if drive["tensioner"].is_object() {
            drive["tensioner"]["bushes"] = Value::Null;
        }
        let (name, load) = (drive["load"]["outputs"][0]["pulley"].clone(), result(KIND, &drive)["load"].take());
        let pulley = drive["pulleys"].as_array().unwrap().iter().position(|pulley| pulley["name"] == name).unwrap();
        let torque_nm = &load["pulleys"][pulley]["torque_nm"];
        let found = response(&changed(&drive, &[history(&name, json!([[0, 0], [5, torque_nm]]))]));
        let running = if load["new_belt"].is_object() { &load["new_belt"] } else { &load["fixed_centres"] };
        // The span that leaves the pulley grows tighter. The lever's small move changes its tension, which the statics leave out.
        let static_n = number(&running["span_tensions_n"][pulley]);
        derived("A played load", "the statics, under a slow load").within(
            &found,
            &format!("max_tensions_n/{pulley}"),
            static_n,
            0.01 * static_n,
        );
        let [played, steady] = [&found, running].map(|one| number(&one["grip_margin"]).recip());
        assert!((played - steady).abs() < 0.02, "{id} uses {played} of its grip, and not {steady}");
        compared += 1;
    }
    assert_eq!(compared, 6);
}

/// The static margin says by what factor the load may grow.
#[test]
fn a_slowly_rising_load_slips_where_the_static_margin_says() {
    let margin = number(&result(KIND, &pair(&[]))["load"]["grip_margin"]);
    let rising = pair(&[history(&json!("p1"), json!([[1, 20], [10, 200]]))]);
    assert_within(&response(&rising)["first_slip_s"], margin, 0.02);
    assert_within(&response(&rising)["first_slack_s"], (500.0 - 0.1 * std::f64::consts::PI.powi(2)) / 100.0, 0.02);
    assert_eq!(["play_grip", "play_slack"].map(|id| status(KIND, &rising, id)), ["warn"; 2]);
}

#[test]
fn a_reversal_throws_the_lever_back_and_a_stop_holds_it() {
    let stop = |clearance_mm: f64| ("/tensioner/stop", json!({ "clearance_mm": clearance_mm, "follows": true }));
    assert!(number(&response(&drum(&[event("reversal", "driven")]))["back_mm"]) > 20.0);
    let held = response(&drum(&[event("reversal", "driven"), stop(2.0)]));
    assert_within(&held["back_mm"], 2.0, 1e-9);
    assert!(number(&held["stop_hits"]) >= 1.0);
    let lasting = drum(&[history(&json!("driven"), json!([[0, 100], [0.1, -400], [5, -400]]))]);
    assert_eq!(status(KIND, &lasting, "play_travel"), "fail");
}

#[test]
fn the_bushes_hold_the_lever_still_under_a_small_change() {
    let ripple = history(&json!("driven"), json!([[0, 130], [0.05, 131], [0.5, 131]]));
    let swing_deg =
        |bushes: Value| number(&response(&drum(&[ripple.clone(), ("/tensioner/bushes", bushes)]))["swing_deg"]);
    assert_eq!(swing_deg(bushes(20.0, 40.0)), 0.0);
    assert!(swing_deg(Value::Null) > 1e-3);
}

/// A lever that follows a slow sine swings once in each period, at a mean speed of twice its swing in that time.
#[test]
fn the_levers_cycles_and_sliding_are_those_of_a_sine() {
    let point =
        |step: i32| [f64::from(step) / 100.0, 130.0 - 30.0 * (std::f64::consts::TAU * f64::from(step) / 200.0).cos()];
    let found = response(&drum(&[history(&json!("driven"), (0..=1000).map(|step| json!(point(step))).collect())]));
    assert_within(&found["swinging_hz"], 0.5, 1e-3);
    assert_within(
        &found["rocking_rad_s"],
        number(&found["swing_deg"]).to_radians(),
        0.02 * number(&found["rocking_rad_s"]),
    );
}

/// Without inertia every moment is a static one.
#[test]
fn tiny_inertias_give_the_static_answer() {
    let tiny = [
        ("/pulleys/1/inertia_kg_m2", json!(1e-7)),
        ("/pulleys/2/inertia_kg_m2", json!(1e-7)),
        ("/tensioner/lever_inertia_kg_m2", json!(0)),
        ("/tensioner/idler_mass_kg", json!(0)),
    ];
    let peak = [("/load/outputs/0", json!({ "pulley": "driven", "torque_nm": 190 }))];
    let static_n = number(&result(KIND, &changed(&drum(&tiny), &peak))["load"]["new_belt"]["span_tensions_n"][2]);
    for damping_s in [0.0, 0.001] {
        let found = response(&changed(&drum(&tiny), &[wad(), ("/belt/damping_s", json!(damping_s))]));
        assert_within(&found["max_tensions_n"][2], static_n, 0.01 * static_n);
    }
}

#[test]
fn what_cannot_be_played_is_refused_by_its_field() {
    let points = |points: Value| drum(&[history(&json!("driven"), points)]);
    for (input, code, field) in [
        (points(json!([[0, 1], [1e5, 1]])), "history_too_long", "load.history.points"),
        (points(json!([[0, 1], [2, 1], [1, 1]])), "time_falls", "load.history.points"),
        (points(json!([[0, 1], [1, "x"]])), "not_point", "load.history.points"),
        (points(json!([[1, 1], [1, 2]])), "no_time", "load.history.points"),
        (points(json!([[0, 1]])), "too_few", "load.history.points"),
        (drum(&[event("start", "idler")]), "not_driven", "load.event.pulley"),
        (drum(&[event("start", "driven"), wad()]), "one_of", "load.history"),
    ] {
        assert_refused(KIND, &input, code, field);
    }
}
