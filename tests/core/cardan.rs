//! The figures are from an independent reference model, unless a test names another source.

use serde_json::{Value, json};

use crate::support::*;

const NAMES: [&str; 5] =
    ["contact_radius_mm", "shape_factor", "axial_force_n", "worn_axial_force_n", "thrust_per_torque_per_m"];

fn shaft(profile: Value) -> Value {
    json!({ "profile": profile, "torque_nm": 160, "friction": 0.11, "play_deg": 4 })
}

fn with_joints(angles_deg: [f64; 2]) -> Value {
    changed(&shaft(json!({ "shape": "square", "across_flats_mm": 30 })), &[("/joint_angles_deg", json!(angles_deg))])
}

#[test]
fn the_seven_profiles() {
    let reference = derived("Cardan telescope", MODEL);
    for (profile, figures) in [
        (
            json!({ "shape": "rectangle", "long_side_mm": 35, "short_side_mm": 30 }),
            [23.0488611, 1.31707778, 1005.71429, 1072.44985, 6.28571429],
        ),
        (
            json!({ "shape": "square", "across_flats_mm": 30 }),
            [21.2132034, std::f64::consts::SQRT_2, 1173.33333, 1264.63004, 7.33333333],
        ),
        (json!({ "shape": "hexagon", "across_flats_mm": 30 }), [17.3205081, 2.0, 2032.27295, 2317.98211, 12.7017059]),
        (json!({ "shape": "triangle", "side_mm": 45 }), [25.9807621, 1.15470054, 782.222222, 817.121369, 4.88888889]),
        (
            json!({ "shape": "spline", "mean_diameter_mm": 32, "tooth_width_mm": 8.7 }),
            [16.5807871, 1.03629919, 1100.0, 1100.0, 6.875],
        ),
        (
            json!({ "shape": "lemon", "over_lobes_mm": 41, "base_diameter_mm": 34.5 }),
            [19.682717, 1.61365596, 1442.90775, 1586.97101, 9.01817344],
        ),
        (
            json!({ "shape": "star", "over_lobes_mm": 51, "lobe_radius_mm": 5 }),
            [23.4040595, 1.31827708, 991.352657, 1057.28008, 6.19595411],
        ),
    ] {
        let result = result("cardan", &shaft(profile));
        NAMES.into_iter().zip(figures).for_each(|(name, expected)| reference.close(&result, name, expected));
        assert!(result.get("output_speed_max_ratio").is_none());
    }
}

/// Statics: a flat face bears at its end, half a side from its middle, so T = 2μM/side for any regular polygon.
#[test]
fn a_polygon_bears_at_the_end_of_its_side() {
    for (profile, side_mm) in [
        (json!({ "shape": "triangle", "side_mm": 52 }), 52.0),
        (json!({ "shape": "square", "across_flats_mm": 27 }), 27.0),
        (json!({ "shape": "hexagon", "across_flats_mm": 36 }), 36.0 / 3f64.sqrt()),
    ] {
        assert_close(&result("cardan", &shaft(profile))["axial_force_n"], 2.0 * 0.11 * 160e3 / side_mm);
    }
}

#[test]
fn unequal_joints() {
    let result = result("cardan", &with_joints([25.0, 10.0]));
    assert_close(&result["output_speed_max_ratio"], 1.08661513);
    assert_close(&result["intermediate_torque_max_nm"], 176.540467);
}

/// A textbook example: behind one joint at 20°, 500 rpm becomes 532.1 to 469.85 rpm. The torque goes inversely.
#[test]
fn one_bent_joint_fluctuates_as_published_and_an_equal_one_cancels_it() {
    let single = result("cardan", &with_joints([20.0, 0.0]));
    assert_within(&single["output_speed_max_ratio"], 532.1 / 500.0, 1e-4);
    assert_within(&single["intermediate_torque_max_nm"], 160.0 * 500.0 / 469.85, 2e-3);
    assert_close(&result("cardan", &with_joints([20.0, 20.0]))["output_speed_max_ratio"], 1.0);
}

#[test]
fn a_hexagon_warns_and_then_spins_through() {
    let hexagon = shaft(json!({ "shape": "hexagon", "across_flats_mm": 30 }));
    let worn = |play_deg: u32| changed(&hexagon, &[("/play_deg", json!(play_deg))]);
    assert_eq!([14, 16].map(|play_deg| status("cardan", &worn(play_deg), "wedging")), ["pass", "warn"]);
    for play_deg in [30, 31] {
        assert!(assert_refused("cardan", &worn(play_deg), "profile_wedges", "play_deg").contains("30°"));
    }
}

#[test]
fn impossible_shafts_are_refused() {
    let lemon = |over_mm: u32| json!({ "shape": "lemon", "over_lobes_mm": over_mm, "base_diameter_mm": 34.5 });
    for (profile, code, field) in [
        (lemon(30), "lobes_inside_base", "over_lobes_mm"),
        (lemon(90), "lobes_hide_base", "over_lobes_mm"),
        (json!({ "shape": "rectangle", "long_side_mm": 3, "short_side_mm": 4 }), "short_side_longer", "short_side_mm"),
        (json!({ "shape": "spline", "mean_diameter_mm": 8, "tooth_width_mm": 9 }), "tooth_too_wide", "tooth_width_mm"),
        (json!({ "shape": "star", "over_lobes_mm": 20, "lobe_radius_mm": 10 }), "lobe_too_large", "lobe_radius_mm"),
        (json!({ "shape": "square", "side_mm": 30 }), "unknown_field", "side_mm"),
        (json!({ "shape": "oval" }), "not_a_choice", "shape"),
    ] {
        assert_refused("cardan", &shaft(profile), code, &format!("profile.{field}"));
    }
    assert_refused("cardan", &with_joints([10.0, 90.0]), "joint_locks", "joint_angles_deg[1]");
}

/// The search for the thickest wall meets holes of a micrometre.
#[test]
fn a_wall_that_closes_a_small_tube_is_refused() {
    for profile in [
        json!({ "shape": "triangle", "side_mm": 13 }),
        json!({ "shape": "hexagon", "across_flats_mm": 4.115090706092413 }),
    ] {
        let input = changed(&example("cardan-baler"), &[("/profile", profile), ("/clearance_mm", json!(0))]);
        assert_refused("cardan", &input, "wall_too_thick", "tubes.inner_wall_mm");
    }
}
