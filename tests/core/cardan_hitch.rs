//! Length and angles in a turn, against the triangle of hitch and joints.

use serde_json::{Value, json};

use crate::support::*;

fn hitched(changes: &[(&str, Value)]) -> Value {
    let hitch = json!({
        "tractor_joint_mm": 300, "implement_joint_mm": 800, "max_turn_deg": 60,
        "closed_length_mm": 900, "closed_overlap_mm": 600,
    });
    changed(&square_shaft(), &[("/hitch", changed(&hitch, changes))])
}

fn sweep(changes: &[(&str, Value)]) -> Value {
    result("cardan", &hitched(changes))["hitch"].take()
}

#[test]
fn a_level_turn_follows_the_cosine_rule() {
    let reference = derived("Cardan shaft in a turn", "the cosine rule");
    let (found, shortest_mm) = (sweep(&[]), 970_000f64.sqrt());
    reference.close(&found, "min_length_mm", shortest_mm);
    reference.close(&found, "max_length_mm", 1100.0);
    reference.close(&found, "min_overlap_mm", 400.0);
    let first_deg = (800.0 * 60f64.to_radians().sin() / shortest_mm).asin().to_degrees();
    reference.close(&found, "max_joint_angles_deg/0", first_deg);
    reference.close(&found, "max_joint_angles_deg/1", 60.0 - first_deg);
    reference.within(&found, "bottoms_out_deg", (80_000.0_f64 / 480_000.0).acos().to_degrees(), 1e-3);
    assert!(found["pulls_apart_deg"].is_null());
}

#[test]
fn the_working_turn_gives_the_joints_and_equal_arms_run_evenly() {
    let found = result("cardan", &hitched(&[("/tractor_joint_mm", json!(800)), ("/working_turn_deg", json!(-40))]));
    assert_close(&found["joint_angles_deg"][1], 20.0);
    assert_within(&found["output_fluctuation_pct"], 0.0, 1e-9);
}

#[test]
fn a_cut_gives_just_the_clearance_and_costs_twice_its_length_of_overlap() {
    let long = [("/closed_length_mm", json!(1000))];
    let cut_mm = 1025.0 - 970_000f64.sqrt();
    assert_eq!(status("cardan", &hitched(&long), "end_clearance"), "fail");
    assert_close(&sweep(&long)["cut_mm"], cut_mm);
    let after = sweep(&[("/closed_length_mm", json!(1000.0 - cut_mm)), ("/closed_overlap_mm", json!(600.0 - cut_mm))]);
    assert_close(&after["min_clearance_mm"], 25.0);
    assert_close(&after["min_overlap_mm"], number(&sweep(&long)["overlap_after_cut_mm"]));
}

/// A 3-4-5 link: at 36.87° its end is 100 mm nearer and 300 mm higher.
#[test]
fn parallel_links_keep_the_angles_equal() {
    let found = sweep(&[
        ("/max_turn_deg", json!(0)),
        ("/link_mm", json!(500)),
        ("/lift_up_deg", json!(0.75f64.atan().to_degrees())),
    ]);
    assert_close(&found["min_length_mm"], 1000f64.hypot(300.0));
    for joint in 0..2 {
        assert_close(&found["max_joint_angles_deg"][joint], 0.3f64.atan().to_degrees());
    }
}

/// The shaft is longest where the hitch point is in line with both joints, here in mid-turn and in mid-lift.
#[test]
fn an_extreme_between_the_ends_is_found() {
    let aside = [("/offset_mm", json!(600)), ("/max_turn_deg", json!(45)), ("/closed_overlap_mm", json!(390))];
    let found = sweep(&aside);
    assert_within(&found["max_length_mm"], 1300.0, 1e-4);
    let short_of_line_deg = ((1290.0_f64.powi(2) - 1_090_000.0) / 600_000.0).acos().to_degrees();
    assert_within(&found["pulls_apart_deg"], 0.75f64.atan().to_degrees() - short_of_line_deg, 1e-3);
    assert_eq!(status("cardan", &hitched(&aside), "overlap"), "fail");
    let high = sweep(&[("/implement_height_mm", json!(600)), ("/lift_down_deg", json!(50))]);
    assert_within(&high["max_length_mm"], 1300.0, 1e-4);
}

#[test]
fn an_impossible_hitch_is_refused() {
    for (name, value, code) in [
        ("max_turn_deg", 120, "joint_locks_in_turn"),
        ("implement_joint_mm", -300, "joints_reversed"),
        ("closed_overlap_mm", 900, "overlap_too_long"),
        ("working_turn_deg", -61, "beyond_max_turn"),
    ] {
        assert_refused("cardan", &hitched(&[(&format!("/{name}"), json!(value))]), code, &format!("hitch.{name}"));
    }
}
