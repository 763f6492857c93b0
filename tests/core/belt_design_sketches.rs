//! Designs for random sketches, and their bands against whole drives with the errors built in.

use std::f64::consts::TAU;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::*;

fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

/// Two or three shafts, in any orientation and either direction, with a pull of 150 to 1200 N.
fn sketch(seed: u64) -> Value {
    const DIAMETERS_MM: [f64; 11] = [125.0, 140.0, 160.0, 180.0, 200.0, 224.0, 250.0, 280.0, 315.0, 355.0, 400.0];
    let rng = &mut Rng::with_seed(seed);
    let (count, is_ccw, turn_rad) = (2 + seed as usize % 2, rng.bool(), between(rng, 0.0, TAU));
    let diameters_mm = [7, 11, 11].map(|choices| DIAMETERS_MM[rng.u32(..choices) as usize]);
    let reach_mm = between(rng, (1.6 * (diameters_mm[0] + diameters_mm[1])).max(700.0), 1600.0);
    let places = [[0.0, 0.0], [1.0, 0.0], [between(rng, 0.3, 0.7), between(rng, 0.7, 1.0)]];
    let pulley = |index: usize| {
        let [x, y] = [places[index][0] * reach_mm, places[index][1] * if is_ccw { reach_mm } else { -reach_mm }];
        let (sine, cosine) = turn_rad.sin_cos();
        ((x * cosine - y * sine).round(), (x * sine + y * cosine).round(), diameters_mm[index])
    };
    let mut input = layout(if is_ccw { "ccw" } else { "cw" }, &Vec::from_iter((0..count).map(pulley)));
    let speed_rpm = between(rng, 700.0, 2000.0).round();
    let power_kw = TAU * diameters_mm[0] * speed_rpm / 12e4 * between(rng, 0.15, 1.2) / (count - 1) as f64;
    let outputs =
        (1..count).map(|index| json!({ "pulley": format!("p{index}"), "power_kw": (power_kw * 10.0).round() / 10.0 }));
    input["load"] =
        json!({ "driver": "p0", "speed_rpm": speed_rpm, "outputs": Vec::from_iter(outputs), "service_factor": 1.3 });
    input
}

/// `DRIVECALC_FUZZ=10` tries ten times as many.
#[test]
fn every_random_sketch_gets_a_narrow_design_of_round_sizes_that_passes() {
    let count = 24 * std::env::var("DRIVECALC_FUZZ").map_or(1, |factor| factor.parse().unwrap());
    let mut bands_pct = Vec::new();
    for input in (0..count).map(sketch) {
        let designs = result("belt_design", &input)["designs"].take();
        bands_pct.push(designs[0]["band_pct"].as_f64().unwrap_or_else(|| panic!("no design for {input}")));
        for design in designs.as_array().unwrap() {
            assert_sound("belt_drive", &design["drive"]);
            assert!(number(&design["band_pct"]) <= 10.0, "{input}");
            let (lever, solved) = (&design["drive"]["tensioner"], result("belt_drive", &design["drive"]));
            let points = ["pivot_mm", "anchor_mm"].map(|name| [0, 1].map(|n| number(&lever[name][n])));
            let arms_mm = ["lever_mm", "spring_arm_mm"].map(|name| number(&lever[name]));
            assert!(points.iter().flatten().chain(&arms_mm).all(|mm| mm % 5.0 == 0.0), "{lever}");
            for (pulley, [x, y]) in
                input["pulleys"].as_array().unwrap().iter().flat_map(|one| points.map(|point| (one, point)))
            {
                let distance_mm = (x - number(&pulley["centre_mm"][0])).hypot(y - number(&pulley["centre_mm"][1]));
                assert!(distance_mm > number(&pulley["diameter_mm"]) / 2.0 + 10.0, "{input}");
            }
            let lower_share = 1.0 - number(&solved["as_built"]["spread_pct"]) / 100.0;
            assert!(number(&solved["load"]["grip_margin"]) * lower_share >= 1.3, "{input}");
        }
    }
    bands_pct.sort_by(f64::total_cmp);
    println!("median {:.2}, widest {:.2}", bands_pct[bands_pct.len() / 2], bands_pct[bands_pct.len() - 1]);
    assert!(bands_pct[bands_pct.len() / 2] <= 6.0);
}

/// A normal error whose tolerance is three standard deviations (Box and Muller).
fn error(rng: &mut Rng, tolerance: f64) -> f64 {
    (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (TAU * rng.f64()).cos() * tolerance / 3.0
}

/// The drive as one workshop might build it, with typical tolerances.
fn built(drawn: &Value, rng: &mut Rng) -> Value {
    let mut drive = drawn.clone();
    let pulleys = (0..drawn["pulleys"].as_array().map_or(0, Vec::len)).map(|n| format!("/pulleys/{n}/centre_mm"));
    let points = pulleys.chain(["pivot_mm", "spring_point_mm", "anchor_mm"].map(|name| format!("/tensioner/{name}")));
    let mut change = |pointer: &str, by: &mut dyn FnMut(f64) -> f64| {
        let place = drive.pointer_mut(pointer).expect(pointer);
        *place = by(number(place)).into();
    };
    for pointer in points {
        for axis in 0..2 {
            change(&format!("{pointer}/{axis}"), &mut |mm| mm + error(rng, 1.0));
        }
    }
    for (pointer, share) in
        [("/belt/length_mm", 0.003), ("/tensioner/spring/rate_n_per_mm", 0.05), ("/tensioner/spring/preload_n", 0.03)]
    {
        change(pointer, &mut |value| value * (1.0 + error(rng, share)));
    }
    drive
}

/// The band adds the errors' first-order effects as a root sum of squares. That is three standard deviations of the
/// tension, if each tolerance is three of its error's. Friction is no random error, so the bushes are left out.
#[test]
fn the_band_is_that_of_whole_drives_built_with_their_errors() {
    const BUILDS: usize = 600;
    let reference =
        derived("Band of a designed drive", "600 whole drives with normal errors, at three standard deviations");
    for (name, input) in [("two shafts", example("design-separator")), ("three shafts", example("design-room"))] {
        let mut drawn = result("belt_design", &input)["designs"][0]["drive"].take();
        let (lever, rate) =
            (drawn["tensioner"].clone(), result("belt_drive", &drawn)["spring"]["rate_n_per_mm"].take());
        let idler = drawn["pulleys"].as_array().unwrap().iter().find(|one| one["name"] == lever["pulley"]).unwrap();
        let [pivot, centre] = [&lever["pivot_mm"], &idler["centre_mm"]].map(|point| [0, 1].map(|n| number(&point[n])));
        let angle_rad =
            (centre[1] - pivot[1]).atan2(centre[0] - pivot[0]) + number(&lever["spring_arm_deg"]).to_radians();
        let arm_mm = number(&lever["spring_arm_mm"]);
        drawn["tensioner"] = json!({
            "pulley": lever["pulley"], "idler_mass_kg": lever["idler_mass_kg"], "lever_weight": lever["lever_weight"],
            "pivot_mm": pivot, "anchor_mm": lever["anchor_mm"], "tolerances": {},
            "spring_point_mm": [pivot[0] + arm_mm * angle_rad.cos(), pivot[1] + arm_mm * angle_rad.sin()],
            "spring": { "action": "pull", "rate_n_per_mm": rate, "preload_n": lever["spring"]["preload_n"], "max_force_n": 1e4 },
        });
        let band = result("belt_drive", &drawn)["as_built"].take();
        let [low_n, high_n] = ["min_tension_n", "max_tension_n"].map(|name| number(&band[name]));
        let (rng, bare) = (
            &mut Rng::with_seed(1),
            changed(&drawn, &[("/load", Value::Null), ("/tensioner/tolerances", Value::Null)]),
        );
        let levers = Vec::from_iter((0..BUILDS).map(|_| result("belt_drive", &built(&bare, rng))["tensioner"].take()));
        let outside =
            levers.iter().filter(|one| number(&one["min_tension_n"]) < low_n || number(&one["max_tension_n"]) > high_n);
        assert!(outside.count() <= BUILDS / 100);
        let spread_pct = |end: &str| {
            let tensions_n = Vec::from_iter(levers.iter().map(|one| number(&one[end]["tension_n"])));
            let mean_n = tensions_n.iter().sum::<f64>() / BUILDS as f64;
            300.0 * (tensions_n.iter().map(|one| (one / mean_n - 1.0).powi(2)).sum::<f64>() / BUILDS as f64).sqrt()
        };
        let sampled_pct = spread_pct("new_belt").max(spread_pct("stretched_belt"));
        // A standard deviation from 600 samples is itself uncertain by 3 %.
        reference.figure(
            &format!("`spread_pct`, {name}"),
            number(&band["spread_pct"]),
            sampled_pct,
            0.09 * sampled_pct,
        );
    }
}
