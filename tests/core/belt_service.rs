//! The tensioner as built, its vibration, and the mechanic's card.

use std::f64::consts::{PI, TAU};

use serde_json::{Value, json};

use crate::support::*;

fn effect_pct(as_built: &Value, field: &str) -> f64 {
    let all = as_built["contributors"].as_array().expect("a list");
    number(&all.iter().find(|one| one["field"] == field).expect("a contributor")["effect_pct"])
}

fn end_tensions_n(drive: &Value) -> [f64; 2] {
    let tensioner = &result("belt_drive", drive)["tensioner"];
    ["new_belt", "stretched_belt"].map(|end| number(&tensioner[end]["tension_n"]))
}

/// On this drive each effect is greatest at an end of the stretch, so whole drives with the error built in show it.
#[test]
fn each_tolerance_does_what_the_same_error_in_the_input_does() {
    let drive = changed(&combine(), &[("/tensioner/tolerances", json!({}))]);
    let (as_built, true_n) = (result("belt_drive", &drive)["as_built"].take(), end_tensions_n(&drive));
    // A hundredth of the error, because the band is linear.
    let shifts_pct = |pointer: &str, error: f64| {
        let value = number(drive.pointer(pointer).unwrap()) + error / 100.0;
        let shifted_n = end_tensions_n(&changed(&drive, &[(pointer, json!(value))]));
        [0, 1].map(|end| (shifted_n[end] / true_n[end] - 1.0).abs() * 1e4)
    };
    let point = |pointer: &str| {
        let [x, y] = [0, 1].map(|axis| shifts_pct(&format!("{pointer}/{axis}"), 1.0));
        [0, 1].map(|end| x[end].hypot(y[end]))
    };
    for (field, [new_pct, old_pct]) in [
        ("tensioner.anchor_mm", point("/tensioner/anchor_mm")),
        ("tensioner.spring_point_mm", point("/tensioner/spring_point_mm")),
        ("pulleys[2].centre_mm", point("/pulleys/2/centre_mm")),
        ("belt.length_mm", shifts_pct("/belt/length_mm", 0.003 * 4062.0)),
        ("tensioner.spring.rate_n_per_mm", shifts_pct("/tensioner/spring/rate_n_per_mm", 0.05 * 7.898)),
        ("tensioner.spring.preload_n", shifts_pct("/tensioner/spring/preload_n", 0.03 * 1289.0)),
    ] {
        let expected_pct = new_pct.max(old_pct);
        derived("Tensioner as built", "whole drives with the error built in").figure(
            "`effect_pct`",
            effect_pct(&as_built, field),
            expected_pct,
            0.01 * expected_pct,
        );
    }
    assert_eq!(as_built["contributors"][0]["field"], "belt.length_mm");
}

/// By hand: μ·(250 + 250 N)·10 mm against the belt's arm of 1.2·200 mm, and 3 % of the spring's 1000 N on half that lever.
#[test]
fn friction_adds_to_the_band_in_full() {
    let tolerances = json!({ "position_mm": 0, "belt_length_pct": 0, "rate_pct": 0, "preload_pct": 3 });
    let drive = changed(&roof(), &[("/tensioner/tolerances", tolerances), ("/tensioner/bushes", bushes(40.0, 40.0))]);
    let width_n = 0.15 * 500.0 * 10.0 / 240.0 + 30.0 / 2.0 / 1.2;
    assert_close(&result("belt_drive", &drive)["as_built"]["max_tension_n"], ROOF_TENSION_N + width_n);
}

/// A mass on a belt so stiff that the spring does not count: k = 1.2²·EA/ℓ.
#[test]
fn the_idler_vibrates_as_a_mass_on_its_belt() {
    let reference = derived("Lever vibration", "a mass on a stiff belt");
    let stiff = changed(&loaded_roof(), &[("/belt/stiffness_n", json!(1e8))]);
    let vibration = &result("belt_drive", &stiff)["vibration"];
    let branch_mm = 1000.0 + 100.0 * 0.75f64.atan();
    for (name, length_mm) in [("min_frequency_hz", 1800.0 + 100.0 * PI), ("max_frequency_hz", branch_mm)] {
        let frequency_hz = (1.44 * 2e8 / length_mm * 1e3 / 10.0).sqrt() / TAU;
        reference.within(vibration, name, frequency_hz, 1e-4 * frequency_hz);
    }
}

#[test]
fn the_card_takes_the_longest_span_as_a_taut_string() {
    let reference = derived("Setting card", "a taut string");
    let drive = changed(&loaded_roof(), &[("/tensioner/spring/free_length_mm", json!(150))]);
    let card = &result("belt_drive", &drive)["card"];
    assert_eq!([&card["span"], &card["deflection_mm"]].map(number), [2.0, 13.0]);
    reference.close(card, "new_belt/span_frequency_hz", (ROOF_TENSION_N / 0.2).sqrt() / 1.6);
    reference.within(card, "new_belt/deflection_force_n", 4.0 * ROOF_TENSION_N * 13.0 / 800.0, 0.02);
    assert_close(&card["new_belt"]["spring_length_mm"], 150.0 + 1000.0 / 5.0);
}

/// The readings and the answer are those of the reference model for the stretched belt.
#[test]
fn a_measured_lever_and_spring_give_back_the_tension() {
    let measured = |lever_deg: f64, spring_length_mm: f64| {
        let readings = json!({ "lever_deg": lever_deg, "spring_length_mm": spring_length_mm });
        changed(&combine(), &[("/tensioner/spring/free_length_mm", json!(200)), ("/tensioner/measured", readings)])
    };
    let length_mm = 200.0 + 775.397497 / 7.898;
    let found = &result("belt_drive", &measured(28.0451598, length_mm))["card"]["measured"];
    assert_within(&found["tension_n"], 392.529179, 0.01);
    assert_within(&found["stretch_pct"], 2.0, 1e-5);
    assert_eq!(status("belt_drive", &measured(30.0, length_mm), "measured_stretch"), "fail");
    assert_eq!(status("belt_drive", &measured(28.0, length_mm - 20.0), "measured_tension"), "warn");
    assert_refused("belt_drive", &measured(-90.0, length_mm), "lever_out_of_travel", "tensioner.measured.lever_deg");
    let field = "tensioner.measured.spring_length_mm";
    assert_refused("belt_drive", &measured(20.0, 190.0), "spring_length_out_of_range", field);
}
