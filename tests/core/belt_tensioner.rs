//! The lever and its tension. The figures of the two whole drives are from an independent reference model.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::belt_contour::assert_contour;
use crate::support::*;

/// `ends` are the lever angle, tension, stress and spring force with the new and with the stretched belt.
#[track_caller]
fn assert_tensioner(drive: &Value, ends: [[f64; 4]; 2], totals: [f64; 4]) {
    // The reference differentiates and integrates numerically, and is good to this.
    let check = |actual: &Value, expected: f64| assert_within(actual, expected, 1e-5 * expected);
    let tensioner = &result("belt_drive", drive)["tensioner"];
    for (end, figures) in ["new_belt", "stretched_belt"].into_iter().zip(ends) {
        for (name, expected) in ["lever_deg", "tension_n", "stress_mpa", "spring_force_n"].into_iter().zip(figures) {
            check(&tensioner[end][name], expected);
        }
    }
    for (name, expected) in ["ripple_pct", "belt_work_j", "spring_work_j", "lift_work_j"].into_iter().zip(totals) {
        check(&tensioner[name], expected);
    }
}

#[test]
fn inside_idler_with_a_pulling_spring() {
    let drive = combine();
    assert_contour(&drive, 4104.41818, &[147.972791, 41.7674863, 170.259722], &[614.878037, 1018.67561, 1488.11122]);
    let ends = [[2.96328185, 1059.9785, 2.56033453, 1289.0], [28.0451598, 392.529179, 0.948138114, 775.397497]];
    assert_tensioner(&drive, ends, [45.9515173, 53.8039913, 67.1233047, 13.3193135]);
    assert_eq!(["ripple", "spring_range"].map(|id| status("belt_drive", &drive, id)), ["warn", "warn"]);
}

#[test]
fn back_idler_with_a_pushing_spring() {
    let drive = mower();
    assert_contour(&drive, 2804.822, &[189.704594, 29.3110367, 199.606443], &[296.055738, 574.606605, 946.833539]);
    let ends = [[146.782345, 534.008143, 3.86962423, 600.0], [127.80435, 262.447265, 1.90179177, 385.545285]];
    assert_tensioner(&drive, ends, [34.0961812, 15.4599529, 17.6129027, 2.15294984]);
    assert_eq!(status("belt_drive", &drive, "spring_range"), "pass");
}

/// Statics by hand. Equal pulleys make a 3-4-5 roof, so the belt pulls the idler down with 2·S·3/5; the lever is
/// level, and the spring lifts its middle.
#[test]
fn a_level_lever_balances_as_the_moments_say() {
    let mut drive = layout("cw", &[(-400.0, 0.0, 100.0), (0.0, 300.0, 100.0), (400.0, 0.0, 100.0)]);
    drive["belt"] = json!({ "length_mm": 1800.0 + 100.0 * PI, "ribs": 2, "rib_area_mm2": 50, "stretch_pct": 0 });
    drive["tensioner"] = json!({
        "pulley": "p1", "pivot_mm": [-200, 300], "idler_mass_kg": 10,
        "spring_point_mm": [-100, 300], "anchor_mm": [-100, 700],
        "spring": { "action": "pull", "rate_n_per_mm": 5, "preload_n": 1000, "max_force_n": 2000 },
    });
    let tensioner = &result("belt_drive", &drive)["tensioner"];
    let tension_n = (1000.0 / 2.0 - 98.1) / 1.2;
    assert_close(&tensioner["new_belt"]["tension_n"], tension_n);
    assert_close(&tensioner["new_belt"]["stress_mpa"], tension_n / 100.0);
    assert_close(&tensioner["ripple_pct"], 0.0);
}

#[test]
fn the_ripple_sees_a_dip_between_the_ends() {
    let example = &answers(include_bytes!("../../examples/belt-combine.json"))[0]["result"]["tensioner"];
    let ends_n = ["new_belt", "stretched_belt"].map(|end| number(&example[end]["tension_n"]));
    assert!(number(&example["min_tension_n"]) < 0.96 * ends_n[0].min(ends_n[1]));
    assert!(number(&example["ripple_pct"]) > 2.0);
}
