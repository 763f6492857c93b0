//! Questions that need no tube: the joints, the length, the series, the crosses' life, and torsional shaking.

use serde_json::{Value, json};

use crate::support::*;

const HORSEPOWER_KW: f64 = 0.745_7;

fn sized(power_kw: f64, speed_rpm: f64, duty: &str) -> Value {
    json!({ "power_kw": power_kw, "speed_rpm": speed_rpm, "size": { "duty": duty } })
}

fn crosses(changes: &[(&str, Value)]) -> Value {
    let size = json!({ "duty": "steady", "cross_rating_nm": 2000 });
    changed(&json!({ "torque_nm": 460, "speed_rpm": 540, "joint_angles_deg": [6, 10], "size": size }), changes)
}

/// The line of `bench/telescope.py`.
fn line(engine_kg_m2: Option<f64>, stiffness_nm_per_deg: Option<f64>) -> Value {
    let inertia =
        json!({ "implement_kg_m2": 1.5, "tractor_kg_m2": engine_kg_m2, "stiffness_nm_per_deg": stiffness_nm_per_deg });
    json!({ "joint_angles_deg": [20, 10], "speed_rpm": 540, "inertia": inertia })
}

#[test]
fn joints_need_no_tube_and_no_torque() {
    let input = json!({ "joint_angles_deg": [30, 0], "speed_rpm": 540 });
    let found = result("cardan", &input);
    assert_close(&found["output_speed_max_rpm"], 540.0 / 0.75f64.sqrt());
    assert_close(&found["output_speed_min_rpm"], 540.0 * 0.75f64.sqrt());
    assert!(found["axial_force_n"].is_null() && found["output_torque_max_nm"].is_null());
    assert_eq!(answer("cardan", &input)["unchecked"][0]["id"], "telescope");
}

#[test]
fn the_length_needs_no_tube_and_no_torque() {
    let hitch = json!({
        "tractor_joint_mm": 500, "implement_joint_mm": 500, "max_turn_deg": 60,
        "closed_length_mm": 800, "closed_overlap_mm": 500,
    });
    let input = json!({ "hitch": hitch });
    assert_close(&result("cardan", &input)["hitch"]["min_length_mm"], 500.0 * 3f64.sqrt());
    assert_sound("cardan", &input);
}

#[test]
fn each_series_carries_its_horsepower_and_no_more() {
    let table = [(540.0, [16, 21, 30, 35, 47, 64, 75, 95]), (1000.0, [25, 31, 47, 55, 74, 100, 118, 150])];
    for (speed_rpm, horsepowers) in table {
        for (series, horsepower) in (1..).zip(horsepowers) {
            let chosen = |share: f64| {
                let input = sized(share * f64::from(horsepower) * HORSEPOWER_KW, speed_rpm, "steady");
                result("cardan", &input)["size"]["series"].as_u64()
            };
            assert_eq!((chosen(1.0), chosen(1.02)), (Some(series), (series < 8).then_some(series + 1)));
        }
    }
}

/// 28 hp counts as 28, 35 and 42 hp.
#[test]
fn shocks_ask_for_a_larger_series() {
    for (duty, series) in [("steady", 3), ("moderate", 4), ("heavy", 5)] {
        assert_eq!(result("cardan", &sized(28.0 * HORSEPOWER_KW, 540.0, duty))["size"]["series"], series);
    }
}

#[test]
fn a_slow_shaft_is_sized_by_its_torque_and_the_table_is_not_stretched() {
    assert_eq!(result("cardan", &sized(15.0 * HORSEPOWER_KW, 270.0, "steady"))["size"]["series"], 3);
    for beyond in [sized(80.0, 540.0, "steady"), sized(10.0, 1300.0, "steady")] {
        assert!(result("cardan", &beyond)["size"]["series"].is_null());
        assert_eq!(status("cardan", &beyond, "series"), "warn");
    }
}

#[test]
fn the_crosses_life_follows_the_guides_formula() {
    let reference = derived("Life of a cross", "Aisco's formula, worked by hand");
    let size = |changes: &[(&str, Value)]| result("cardan", &crosses(changes))["size"].take();
    reference.within(&size(&[]), "cross_life_h", 37_300.0, 50.0);
    for angle_deg in [3, 0] {
        let rated = [
            ("/torque_nm", json!(2000)),
            ("/speed_rpm", json!(100)),
            ("/joint_angles_deg", json!([angle_deg, angle_deg])),
        ];
        assert_close(&size(&rated)["cross_life_h"], 5000.0);
    }
    for (wanted_h, verdict) in [(37_000, "pass"), (38_000, "fail")] {
        assert_eq!(status("cardan", &crosses(&[("/size/wanted_life_h", json!(wanted_h))]), "cross_life"), verdict);
    }
}

/// `bench/telescope.py` prints the figures. Its torque is the peak of six harmonics together.
#[test]
fn the_line_shakes_as_opentorsion_finds() {
    let reference = derived("Torsional shaking", "opentorsion 0.3.2");
    for (engine_kg_m2, stiffness, frequency_hz, torque_nm, verdict) in [
        (None, 5000.0, 69.5538, 484.1, "pass"),
        (None, 1340.0, 36.0071, 810.8, "pass"),
        (None, 340.0, 18.1374, 4504.1, "warn"),
        (None, 80.0, 8.7979, 144.0, "pass"),
        (Some(4.0), 4000.0, 72.9486, 349.6, "pass"),
        (Some(4.0), 250.0, 18.2372, 3223.9, "warn"),
        (Some(4.0), 60.0, 8.9343, 109.0, "pass"),
    ] {
        let input = line(engine_kg_m2, Some(stiffness));
        let found = result("cardan", &input);
        reference.within(&found, "inertia/natural_frequency_hz", frequency_hz, 1e-4);
        reference.within(&found, "inertia/added_torque_nm", torque_nm, 0.005 * torque_nm);
        assert_eq!(status("cardan", &input, "torsional_resonance"), verdict);
    }
}

/// The rigid line adds about ±450 N·m.
#[test]
fn the_added_torque_must_stay_within_the_peak_and_the_load() {
    for (torque_nm, peak_factor, verdict) in [(1000, 1.5, "pass"), (1000, 1.2, "warn"), (400, 3.0, "warn")] {
        let duty = [("/torque_nm", json!(torque_nm)), ("/peak_factor", json!(peak_factor))];
        assert_eq!(status("cardan", &changed(&line(None, None), &duty), "added_torque"), verdict);
    }
    let even = changed(&line(None, Some(340.0)), &[("/joint_angles_deg", json!([20, 20]))]);
    assert_within(&result("cardan", &even)["inertia"]["added_torque_nm"], 0.0, 1e-6);
}

#[test]
fn what_a_question_needs_is_asked_for() {
    for input in [crosses(&[]), line(None, None)] {
        assert_refused("cardan", &changed(&input, &[("/speed_rpm", Value::Null)]), "missing", "speed_rpm");
    }
    assert_refused("cardan", &crosses(&[("/joint_angles_deg", Value::Null)]), "missing", "joint_angles_deg");
    assert_refused("cardan", &crosses(&[("/torque_nm", Value::Null)]), "missing", "torque_nm");
}
