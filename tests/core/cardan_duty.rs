//! The ways to give torque, friction, play and profile, against closed forms.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::support::*;

fn with(changes: &[(&str, Value)]) -> Value {
    result("cardan", &changed(&square_shaft(), changes))
}

#[test]
fn power_and_a_peak_factor_give_the_torque() {
    let shaft = with(&[
        ("/torque_nm", Value::Null),
        ("/power_kw", json!(36)),
        ("/speed_rpm", json!(540)),
        ("/peak_factor", json!(2)),
    ]);
    assert_close(&shaft["torque_nm"], 2000.0 / PI);
    assert_close(&shaft["peak_axial_force_n"], 5.0 * 4000.0 / PI);
}

#[test]
fn a_friction_or_the_makers_figure_overrides_the_surface() {
    let coated = ("/surface", json!("polyamide"));
    assert_close(&with(&[coated.clone(), ("/friction", Value::Null)])["axial_force_n"], 800.0);
    assert_close(&with(std::slice::from_ref(&coated))["axial_force_n"], 1000.0);
    let makers = with(&[coated, ("/friction", Value::Null), ("/thrust_per_torque_per_m", json!(7))]);
    assert_close(&makers["axial_force_n"], 1400.0);
    assert_close(&makers["friction"], 0.14);
}

/// A corner at (20, 20) turns until it is 21 mm from the centre line, and its arm is then what Pythagoras leaves.
#[test]
fn a_clearance_gives_the_play_at_which_a_corner_meets_the_flat() {
    let shaft = with(&[("/clearance_mm", json!(1))]);
    let arm_mm = (800.0_f64 - 21.0 * 21.0).sqrt();
    assert_close(&shaft["play_deg"], (21.0 / arm_mm).atan().to_degrees() - 45.0);
    assert_close(&shaft["worn_axial_force_n"], 0.1 * 200e3 / arm_mm);
}

/// With straight flanks it is a rounded triangle, whose flats are 2·8·√3 mm long.
#[test]
fn a_three_lobed_tube_bears_at_the_ends_of_its_flats() {
    let profile = json!({ "shape": "trilobe", "over_lobes_mm": 56, "base_diameter_mm": 40, "lobe_radius_mm": 12 });
    let shaft = with(&[("/profile", profile)]);
    assert_close(&shaft["axial_force_n"], 0.1 * 200e3 / (8.0 * 3f64.sqrt()));
    assert_close(&shaft["contact_radius_mm"], (400.0_f64 + 192.0).sqrt());
}

#[test]
fn a_profile_by_h_and_theta_follows_the_first_equation() {
    let profile = json!({ "shape": "contact", "contact_radius_mm": 20, "contact_angle_deg": 60 });
    assert_close(&with(&[("/profile", profile)])["axial_force_n"], 2000.0);
}

#[test]
fn the_thrust_is_judged_at_its_peak_between_the_joints() {
    let shaft = changed(&square_shaft(), &[("/permissible_thrust_n", json!(1100))]);
    assert_eq!(status("cardan", &shaft, "thrust"), "pass");
    assert_eq!(status("cardan", &changed(&shaft, &[("/joint_angles_deg", json!([30, 30]))]), "thrust"), "fail");
}

#[test]
fn what_is_given_twice_or_not_at_all_is_refused() {
    for (changes, code, field) in [
        (vec![("/power_kw", json!(5))], "one_of", "power_kw"),
        (vec![("/torque_nm", Value::Null)], "missing", "torque_nm"),
        (vec![("/torque_nm", Value::Null), ("/power_kw", json!(5))], "missing", "speed_rpm"),
        (vec![("/friction", Value::Null)], "missing", "friction"),
        (vec![("/thrust_per_torque_per_m", json!(5))], "one_of", "thrust_per_torque_per_m"),
        (vec![("/clearance_mm", json!(1)), ("/play_deg", json!(1))], "one_of", "clearance_mm"),
        (vec![("/clearance_mm", json!(8.3))], "clearance_wedges", "clearance_mm"),
    ] {
        assert_refused("cardan", &changed(&square_shaft(), &changes), code, field);
    }
}

#[test]
fn the_tubes_are_those_of_tube_section_at_the_peak_torque() {
    let shaft =
        changed(&example("cardan-triangular"), &[("/peak_factor", json!(2)), ("/joint_angles_deg", json!([60, 60]))]);
    let tubes = &result("cardan", &shaft)["tubes"];
    for (tube, diameter_mm, radius_mm, wall_mm) in [("inner", 40.0, 12.0, 4.0), ("outer", 47.0, 15.5, 3.5)] {
        let profile = json!({
            "shape": "polygon", "sides": 3, "inscribed_diameter_mm": diameter_mm, "corner_radius_mm": radius_mm, "wall_mm": wall_mm,
        });
        let alone = json!({ "profile": profile, "torque_nm": 7000, "length_mm": 500, "shear_modulus_mpa": 80_000 });
        let alone = result("tube_section", &alone);
        for name in ["max_shear_mpa", "twist_deg"] {
            assert_within(&tubes[tube][name], number(&alone[name]), 1e-4 * number(&alone[name]));
        }
    }
}
