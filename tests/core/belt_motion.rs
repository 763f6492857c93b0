//! A belt drive's modes and its shaking, against closed forms and an independent model.

use std::f64::consts::{PI, TAU};

use serde_json::{Value, json};

use crate::support::*;

const KIND: &str = "belt_drive";
/// Of each span of `pair`: EA over the centres and half a turn of belt.
pub const RATE_N_PER_M: f64 = 1e5 / (1.0 + 0.1 * PI);

/// Two equal pulleys on fixed centres. The driven rim has 50 kg, and a pull of 200 N.
pub fn pair(changes: &[(&str, Value)]) -> Value {
    let load = json!({
        "driver": "p0", "speed_rpm": 300, "outputs": [{ "pulley": "p1", "torque_nm": 20 }], "pretension_n": 500, "friction": 0.3,
    });
    let parts = [
        ("/belt", json!({ "ribs": 1, "mass_kg_per_m": 0.1, "stiffness_n": 1e5 })),
        ("/load", load),
        ("/pulleys/1/inertia_kg_m2", json!(0.5)),
    ];
    changed(&changed(&layout("cw", &[(0.0, 0.0, 200.0), (1000.0, 0.0, 200.0)]), &parts), changes)
}

/// The combine's drive with its drum, and with neither a damper nor friction.
pub fn drum(changes: &[(&str, Value)]) -> Value {
    let parts = [
        ("/pulleys/1/inertia_kg_m2", json!(0.07)),
        ("/pulleys/2/inertia_kg_m2", json!(3)),
        ("/tensioner/lever_inertia_kg_m2", json!(0.2)),
        ("/tensioner/damping_nms", Value::Null),
        ("/tensioner/bushes", Value::Null),
        ("/load/torque_range", Value::Null),
    ];
    changed(&changed(&example("belt-combine"), &parts), changes)
}

pub fn natural_rad_s() -> f64 {
    (2.0 * RATE_N_PER_M / 50.0).sqrt()
}

fn vibration(input: &Value) -> Value {
    result(KIND, input)["vibration"].take()
}

#[test]
fn a_driven_pulley_swings_as_a_mass_on_two_springs() {
    let found = vibration(&pair(&[]));
    assert_eq!(found["modes_hz"].as_array().unwrap().len(), 1);
    derived("Modes", "a mass on two springs").within(&found, "modes_hz/0", natural_rad_s() / TAU, 1e-9);
    let stiffer = vibration(&pair(&[("/belt/dynamic_stiffness_n", json!(4e5))]));
    assert_close(&stiffer["modes_hz"][0], natural_rad_s() / PI);
}

#[test]
fn the_combine_has_the_modes_of_an_independent_model() {
    let found = vibration(&drum(&[]));
    for (index, hz) in [7.17854, 17.56412, 70.51748].into_iter().enumerate() {
        derived("Modes", "an independent model").within(&found, &format!("modes_hz/{index}"), hz, 1e-4);
    }
}

/// The slack span has 400 N, and 400 − m·v² of it holds it straight.
#[test]
fn a_moving_span_is_a_travelling_string() {
    let (speed_m_s, wave_m_s) = (PI, (400.0_f64 / 0.1).sqrt());
    assert_close(
        &vibration(&pair(&[]))["span_frequencies_hz"][0],
        (wave_m_s.powi(2) - speed_m_s.powi(2)) / (2.0 * wave_m_s),
    );
}

/// A driver that runs ahead and behind by a shakes the mass at its base: ΔT = k·a·r²/(1 − r²) below resonance.
#[test]
fn a_cardan_shaft_shakes_the_pulley_as_a_mass_on_a_moving_base() {
    let (amplitude_m, ratio) = (0.1 * 10_f64.to_radians().tan().powi(2), 1.03 * 2.0 * TAU * 2.0 / natural_rad_s());
    let swing_n = RATE_N_PER_M * amplitude_m * ratio.powi(2) / (1.0 - ratio.powi(2));
    for pulley in ["p0", "p1"] {
        let shaken = [
            ("/load/cardan", json!({ "pulley": pulley, "angle_deg": 20 })),
            ("/load/speed_rpm", json!(120)),
            ("/belt/damping_s", json!(0)),
        ];
        let (found, rest_n) = (vibration(&pair(&shaken)), 500.0 - 0.1 * (0.4 * PI).powi(2));
        assert_close(&found["shaking_frequency_hz"], 4.0);
        derived("Shaking", "a mass on a moving base").within(
            &found,
            "tension_swing_pct",
            100.0 * swing_n / rest_n,
            1e-4,
        );
    }
}

/// Run-out stretches both spans alike, so on equal pulleys it leaves the mode alone, however near it is.
#[test]
fn nearness_to_a_mode_is_no_fault_by_itself() {
    let near = pair(&[("/load/speed_rpm", json!(natural_rad_s() * 60.0 / TAU))]);
    assert_eq!(status(KIND, &near, "resonance"), "pass");
    let cardan = [
        ("/load/speed_rpm", json!(natural_rad_s() * 30.0 / TAU)),
        ("/load/cardan", json!({ "pulley": "p0", "angle_deg": 10 })),
    ];
    assert_eq!(status(KIND, &pair(&cardan), "resonance"), "warn");
}

#[test]
fn the_combine_shakes_beside_its_driver_and_the_advised_damper_calms_it() {
    assert_eq!(status(KIND, &drum(&[]), "resonance"), "warn");
    let damper = ("/tensioner/damping_nms", vibration(&drum(&[]))["calming_damping_nms"].take());
    let damped = drum(&[damper]);
    assert_eq!(status(KIND, &damped, "resonance"), "pass");
    assert!(result(KIND, &damped)["order"].as_array().unwrap().iter().any(|item| item["part"] == "damper"));
    assert_eq!(status(KIND, &drum(&[("/load/speed_rpm", json!(1500))]), "resonance"), "pass");
}

#[test]
fn a_blank_inertia_that_would_change_the_verdict_is_named_with_its_range() {
    let mut named = 0;
    for speed_rpm in (500..2000).step_by(100) {
        let at = |inertia: Value| drum(&[("/pulleys/2/inertia_kg_m2", inertia), ("/load/speed_rpm", json!(speed_rpm))]);
        let unchecked = answer(KIND, &at(Value::Null))["unchecked"].take();
        let Some(gap) = unchecked.as_array().unwrap().iter().find(|gap| gap["field"] == "pulleys[2].inertia_kg_m2")
        else {
            continue;
        };
        let words = gap["message"].as_str().unwrap().split(' ');
        let range = Vec::from_iter(words.filter_map(|word| word.split_once("\u{a0}kg")?.0.parse::<f64>().ok()));
        let within = at(json!((range[0] * range[1]).sqrt()));
        assert_ne!(status(KIND, &within, "resonance"), status(KIND, &at(Value::Null), "resonance"), "{speed_rpm}");
        named += 1;
    }
    assert!(named >= 5);
}
