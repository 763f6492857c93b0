//! Lengths, wraps and spans. Unless a test names another source, its length is one that four open solvers agree on.

use std::f64::consts::{PI, TAU};

use serde_json::{Value, json};

use crate::support::*;

#[track_caller]
pub fn assert_contour(drive: &Value, length_mm: f64, wraps_deg: &[f64], spans_mm: &[f64]) {
    let reference = derived("Belt contour", "open belt solvers and a separate model");
    let result = result("belt_drive", drive);
    reference.close(&result, "length_mm", length_mm);
    for (index, (&wrap_deg, &span_mm)) in wraps_deg.iter().zip(spans_mm).enumerate() {
        reference.close(&result, &format!("pulleys/{index}/wrap_deg"), wrap_deg);
        reference.close(&result, &format!("spans/{index}/length_mm"), span_mm);
    }
}

#[test]
fn open_drive() {
    let drive = layout("cw", &[(0.0, 0.0, 100.0), (500.0, 0.0, 300.0)]);
    assert_contour(&drive, 1648.38601, &[156.926082, 203.073918], &[489.897949; 2]);
}

#[test]
fn short_centres_where_the_textbook_approximation_fails() {
    let drive = layout("cw", &[(0.0, 0.0, 50.0), (240.0, 0.0, 400.0)]);
    assert_contour(&drive, 1321.3259, &[86.3668436, 273.633156], &[164.240677; 2]);
}

#[test]
fn back_idler() {
    let drive = layout("cw", &[(0.0, 0.0, 140.0), (300.0, 60.0, -80.0), (700.0, 0.0, 280.0)]);
    assert_contour(&drive, 2085.89277, &[184.023229, 27.6563394, 203.63311], &[285.482048, 362.215406, 696.491206]);
}

#[test]
fn serpentine() {
    let pulleys = [
        (0.0, 0.0, 160.0),
        (-150.0, 250.0, 80.0),
        (50.0, 200.0, -70.0),
        (200.0, 400.0, 120.0),
        (400.0, 150.0, 110.0),
        (220.0, 120.0, -70.0),
    ];
    let wraps_deg = [122.848639, 148.448174, 110.833991, 127.698823, 147.853566, 76.0152101];
    let spans_mm = [288.790582, 192.028644, 231.246622, 320.117166, 158.745079, 222.654441];
    assert_contour(&layout("cw", &pulleys), 2078.54278, &wraps_deg, &spans_mm);
}

#[test]
fn back_wrap_of_more_than_half_a_turn() {
    let pulleys = [
        (0.0, 0.0, 100.0),
        (200.0, 40.0, 60.0),
        (265.0, -60.0, -90.0),
        (330.0, 40.0, 60.0),
        (600.0, 0.0, 100.0),
        (300.0, -300.0, 100.0),
    ];
    let wraps_deg = [129.317424, 101.622763, 191.880374, 100.16508, 130.775107, 90.0];
    let spans_mm = [202.977831, 92.736185, 92.736185, 272.213152, 424.264069, 424.264069];
    assert_contour(&layout("cw", &pulleys), 2071.06322, &wraps_deg, &spans_mm);
}

/// Shigley's Mechanical Engineering Design, solutions to chapter 17: pulleys of 6 and 18 in at 96 in.
#[test]
fn published_open_drive() {
    let reference = published("Belt contour", "Shigley, solutions to chapter 17");
    let result = result("belt_drive", &layout("cw", &[(0.0, 0.0, 152.4), (2438.4, 0.0, 457.2)]));
    reference.within(&result, "length_mm", 230.074 * 25.4, 0.0005 * 25.4);
    for (pulley, wrap_rad) in [3.016511_f64, 3.266674].into_iter().enumerate() {
        reference.within(&result, &format!("pulleys/{pulley}/wrap_deg"), wrap_rad.to_degrees(), 5e-7_f64.to_degrees());
    }
}

/// Closed form: round equal pulleys, the belt is the polygon of their centres and one circumference.
#[test]
fn a_grazing_pulley_has_no_wrap_and_gets_a_warning() {
    let reference = derived("Belt contour", "closed form");
    let drive = layout("cw", &[(0.0, 0.0, 100.0), (200.0, 0.0, 100.0), (400.0, 0.0, 100.0), (200.0, -300.0, 100.0)]);
    let result = result("belt_drive", &drive);
    reference.close(&result, "length_mm", 400.0 + 2.0 * 200f64.hypot(300.0) + 100.0 * PI);
    assert_close(&result["length_mm"], 1435.2695);
    assert_eq!(result["pulleys"][1]["wrap_deg"], 0.0);
    assert_eq!(status("belt_drive", &drive, "pulley_contact"), "warn");
}

/// The same closed form.
#[test]
fn the_most_pulleys_on_a_circle() {
    let ring = |count: u32| {
        let angle_rad = move |n: u32| TAU * f64::from(n) / f64::from(count);
        let pulleys: Vec<_> = (0..count).map(|n| (5e3 * angle_rad(n).cos(), 5e3 * angle_rad(n).sin(), 50.0)).collect();
        layout("ccw", &pulleys)
    };
    assert_close(&result("belt_drive", &ring(256))["length_mm"], 256.0 * 1e4 * (PI / 256.0).sin() + 50.0 * PI);
    assert_refused("belt_drive", &ring(257), "too_many", "pulleys");
}

#[test]
fn a_belt_that_does_not_fit_fixed_centres_gets_a_warning() {
    let drive = layout("cw", &[(0.0, 0.0, 100.0), (500.0, 0.0, 300.0)]);
    for (length_mm, expected) in [(1650, "pass"), (1600, "warn"), (1700, "warn")] {
        let drive = changed(&drive, &[("/belt/length_mm", json!(length_mm))]);
        assert_eq!(status("belt_drive", &drive, "belt_fit"), expected);
    }
}
