//! Every drive that cannot be built is refused, and the culprit is named.

use serde_json::{Value, json};

use crate::support::*;

#[track_caller]
fn refuses(drive: &Value, code: &str, field: &str) -> String {
    assert_refused("belt_drive", drive, code, field)
}

#[test]
fn layouts() {
    let cw = |pulleys: &[(f64, f64, f64)]| layout("cw", pulleys);
    refuses(&cw(&[(0.0, 0.0, 200.0)]), "too_few", "pulleys");
    refuses(&cw(&[(0.0, 0.0, 200.0), (150.0, 0.0, 200.0)]), "pulleys_overlap", "pulleys[1]");
    refuses(&cw(&[(0.0, 0.0, 200.0), (0.0, 0.0, 200.0)]), "pulleys_overlap", "pulleys[1]");
    refuses(&cw(&[(0.0, 0.0, 200.0), (500.0, 0.0, -200.0)]), "too_few_inside", "pulleys[1]");
    refuses(&cw(&[(0.0, 0.0, 140.0), (300.0, 200.0, -80.0), (700.0, 0.0, 280.0)]), "pulley_off_belt", "pulleys[1]");
    refuses(&cw(&[(0.0, 0.0, 100.0), (300.0, -30.0, -80.0), (600.0, 0.0, 100.0)]), "span_through_pulley", "pulleys[1]");
    refuses(&cw(&[(0.0, 0.0, 100.0), (300.0, -200.0, -80.0), (600.0, 0.0, 100.0)]), "spans_cross", "pulleys[1]");
}

#[test]
fn the_wrong_travel_is_pointed_out() {
    let drive = changed(&combine(), &[("/travel", json!("ccw"))]);
    let error = &answer("belt_drive", &drive)["error"];
    assert!(error["message"].as_str().is_some_and(|text| text.ends_with("travels clockwise.")), "{error}");
}

#[test]
fn single_values() {
    for (pointer, value, code, field) in [
        ("/pulleys/2/diameter_mm", json!(-400), "not_positive", "pulleys[2].diameter_mm"),
        ("/pulleys/2/diameter_mm", json!("400"), "not_number", "pulleys[2].diameter_mm"),
        ("/pulleys/2/diameter_mm", json!(null), "missing", "pulleys[2].diameter_mm"),
        ("/pulleys/0/centre_mm/1", json!(1e300), "too_large", "pulleys[0].centre_mm[1]"),
        ("/pulleys/0/centre_mm", json!([1, 2, 3]), "not_pair", "pulleys[0].centre_mm"),
        ("/pulleys/0/side", json!("outside"), "not_a_choice", "pulleys[0].side"),
        ("/belt/ribs", json!(2.5), "not_whole", "belt.ribs"),
        ("/tensioner/idler_mas_kg", json!(3), "unknown_field", "tensioner.idler_mas_kg"),
    ] {
        assert!(refuses(&changed(&combine(), &[(pointer, value)]), code, field).starts_with(field));
    }
}

#[test]
fn tensioners() {
    for (pointer, value, code, field) in [
        ("/belt/stretch_pct", json!(null), "tensioner_needs_belt", "belt.stretch_pct"),
        ("/belt/length_mm", json!(5000), "belt_too_long", "belt.length_mm"),
        ("/belt/length_mm", json!(3900), "belt_too_short", "belt.length_mm"),
        ("/belt/stretch_pct", json!(20), "stretch_not_covered", "belt.stretch_pct"),
        ("/tensioner/pulley", json!("jockey"), "no_such_pulley", "tensioner.pulley"),
        ("/pulleys/2/name", json!("p1"), "name_twice", "pulleys[2].name"),
        ("/tensioner/pivot_mm", json!([520, 330]), "no_lever", "tensioner.pivot_mm"),
        ("/tensioner/anchor_mm", json!([-240, 60]), "no_tension", "tensioner.anchor_mm"),
        ("/tensioner/spring/preload_n", json!(300), "spring_slack", "tensioner.spring.preload_n"),
        ("/tensioner/spring/preload_n", json!(3000), "spring_overloaded", "tensioner.spring.preload_n"),
    ] {
        refuses(&changed(&combine(), &[(pointer, value)]), code, field);
    }
    let solid = changed(&mower(), &[("/tensioner/spring/max_force_n", json!(500))]);
    refuses(&solid, "spring_solid", "tensioner.spring.preload_n");
}

#[test]
fn a_lever_drawn_at_dead_centre() {
    let roof = layout("cw", &[(-400.0, 0.0, 100.0), (0.0, 300.0, 100.0), (400.0, 0.0, 100.0)]);
    let drive = changed(&combine(), &[("/pulleys", roof["pulleys"].clone()), ("/tensioner/pivot_mm", json!([0, 100]))]);
    refuses(&drive, "dead_centre", "tensioner.pivot_mm");
}

#[test]
fn a_collision_in_the_sweep_is_named_and_the_stretch_said_to_be_covered_is() {
    let with_stretch = |stretch_pct: f64| {
        let changes = [("/belt/stretch_pct", json!(stretch_pct)), ("/tensioner/spring/rate_n_per_mm", json!(0))];
        changed(&mower(), &changes)
    };
    let near_top = |stretch_pct| changed(&with_stretch(stretch_pct), &[("/tensioner/pivot_mm", json!([700, -160]))]);
    let message = refuses(&near_top(8.0), "stretch_not_covered", "belt.stretch_pct");
    assert!(message.contains("span 3–1 runs into pulley 2 (p1)"), "{message}");
    let covered_pct: f64 = message.split(' ').find_map(|word| word.parse().ok()).unwrap();
    assert_ne!(answer("belt_drive", &near_top(covered_pct - 0.01))["error"]["code"], "stretch_not_covered");
    refuses(&near_top(covered_pct + 0.01), "stretch_not_covered", "belt.stretch_pct");
}
