//! The lever and its tension. The figures of the two whole drives are from an independent reference model.

use serde_json::{Value, json};

use crate::belt_contour::assert_contour;
use crate::support::*;

/// `ends` are the lever angle, tension, stress and spring force with the new and with the stretched belt.
#[track_caller]
fn assert_tensioner(drive: &Value, ends: [[f64; 4]; 2], totals: [f64; 4]) {
    // The reference differentiates and integrates numerically, and is good to this.
    let check = |part: &Value, name: &str, expected: f64| {
        derived("Spring tensioner", MODEL).within(part, name, expected, 1e-5 * expected);
    };
    let tensioner = &result("belt_drive", drive)["tensioner"];
    for (end, figures) in ["new_belt", "stretched_belt"].into_iter().zip(ends) {
        for (name, expected) in ["lever_deg", "tension_n", "stress_mpa", "spring_force_n"].into_iter().zip(figures) {
            check(&tensioner[end], name, expected);
        }
    }
    for (name, expected) in ["ripple_pct", "belt_work_j", "spring_work_j", "lift_work_j"].into_iter().zip(totals) {
        check(tensioner, name, expected);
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

#[test]
fn a_level_lever_balances_as_the_moments_say() {
    let reference = derived("Spring tensioner", "the balance of moments");
    let tensioner = &result("belt_drive", &roof())["tensioner"];
    reference.close(tensioner, "new_belt/tension_n", ROOF_TENSION_N);
    assert_close(&tensioner["new_belt"]["stress_mpa"], ROOF_TENSION_N / 100.0);
    assert_close(&tensioner["ripple_pct"], 0.0);
}

#[test]
fn the_ripple_sees_a_dip_between_the_ends() {
    let changes = [
        ("/pulleys/1/centre_mm", json!([531, 264])),
        ("/tensioner/pivot_mm", json!([850, 90])),
        ("/tensioner/spring_point_mm", json!([905, -5])),
        ("/tensioner/anchor_mm", json!([400, -40])),
        ("/tensioner/spring/preload_n", json!(1340)),
    ];
    let tensioner = &result("belt_drive", &changed(&combine(), &changes))["tensioner"];
    let ends_n = ["new_belt", "stretched_belt"].map(|end| number(&tensioner[end]["tension_n"]));
    assert!(number(&tensioner["min_tension_n"]) < 0.96 * ends_n[0].min(ends_n[1]));
    assert!(number(&tensioner["ripple_pct"]) > 2.0);
}
