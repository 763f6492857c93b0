//! The figures are from an independent reference model, unless a test gives a closed form.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::support::*;

const NAMES: [&str; 7] =
    ["half_action_deg", "step_mm", "mean_ratio", "peak_speed_rad_s", "dwell_fraction", "wrap_deg", "twin_phase_deg"];

fn drive(carrier_radius_mm: f64, rollers: u32) -> Value {
    json!({
        "wheel_radius_mm": 100, "carrier_radius_mm": carrier_radius_mm, "roller_radius_mm": 20,
        "driven_radius_mm": 150, "rollers": rollers, "input_speed_rpm": 300,
    })
}

#[test]
fn reference_drives() {
    let reference = derived("Wave drive", MODEL);
    for (drive, figures) in [
        (drive(100.0, 3), [36.8698976, 17.0398226, 18.4367686, 4.1887902, 0.385501706, 69.3903071, 51.6838655]),
        (drive(140.0, 1), [55.1500954, 75.7743862, 12.437947, 12.5663706, 0.693610581, 124.849905, 76.4264214]),
    ] {
        let result = result("wave_drive", &drive);
        NAMES.into_iter().zip(figures).for_each(|(name, expected)| reference.close(&result, name, expected));
    }
}

/// With three rollers the limit is R = 2(R₀ − r), where α₀ = 60°.
#[test]
fn at_the_greatest_carrier_radius_the_dwell_and_the_wrap_are_gone() {
    let result = result("wave_drive", &drive(160.0, 3));
    assert_close(&result["step_mm"], 160.0 * (3f64.sqrt() - PI / 3.0));
    assert_close(&result["dwell_fraction"], 0.0);
    assert_eq!(status("wave_drive", &drive(160.0, 3), "wheel_wrap"), "warn");
}

#[test]
fn impossible_drives_are_refused() {
    let with_roller = |radius_mm: u32| changed(&drive(70.0, 6), &[("/roller_radius_mm", json!(radius_mm))]);
    for (drive, code, field) in [
        (drive(75.0, 3), "rollers_short_of_band", "carrier_radius_mm"),
        (drive(80.0, 3), "rollers_short_of_band", "carrier_radius_mm"),
        (drive(170.0, 3), "band_off_wheel", "carrier_radius_mm"),
        (drive(100.0, 0), "not_positive", "rollers"),
        (with_roller(100), "roller_too_large", "roller_radius_mm"),
        (with_roller(38), "rollers_overlap", "roller_radius_mm"),
    ] {
        assert_refused("wave_drive", &drive, code, field);
    }
}
