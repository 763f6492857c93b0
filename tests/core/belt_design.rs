//! Whole drives from their shafts: what is locked, the room, the plain case, and what is said when nothing fits.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::support::*;

const KIND: &str = "belt_design";

fn separator(changes: &[(&str, Value)]) -> Value {
    changed(&example("design-separator"), changes)
}

/// Its drives, each of which passes every check as a `belt_drive`.
#[track_caller]
fn sound_drives(input: &Value) -> Vec<Value> {
    let designs = result(KIND, input)["designs"].take();
    let drives = Vec::from_iter(designs.as_array().into_iter().flatten().map(|design| design["drive"].clone()));
    assert!(!drives.is_empty(), "{input}");
    drives.iter().for_each(|drive| assert_sound("belt_drive", drive));
    drives
}

fn idler(drive: &Value) -> &Value {
    let mut pulleys = drive["pulleys"].as_array().into_iter().flatten();
    pulleys.find(|pulley| pulley["name"] == drive["tensioner"]["pulley"]).expect("it has an idler")
}

#[test]
fn the_separator_drive_gets_half_the_band_of_the_tuned_example() {
    let found = result(KIND, &separator(&[]));
    let as_built = &result("belt_drive", &found["designs"][0]["drive"])["as_built"];
    let [low_n, high_n] = ["min_tension_n", "max_tension_n"].map(|name| number(&as_built[name]));
    assert_close(&found["designs"][0]["band_pct"], (high_n - low_n) / (high_n + low_n) * 100.0);
    assert!(number(&found["designs"][0]["band_pct"]) <= 5.0);
    assert!(sound_drives(&separator(&[])).len() >= 2);
    assert_eq!(found, result(KIND, &separator(&[])));
    let parts = Vec::from_iter(found["order"].as_array().unwrap().iter().map(|item| item["part"].as_str().unwrap()));
    let parts = Vec::from_iter(parts.into_iter().filter(|&part| part != "damper"));
    assert_eq!(parts, ["belt", "pulley", "pulley", "pulley", "spring", "bush", "pin"]);
    let trade = found["trade"].as_array().unwrap();
    assert!(trade.len() >= 2);
    for pair in trade.windows(2) {
        assert!(number(&pair[0]["size_mm"]) < number(&pair[1]["size_mm"]));
        assert!(number(&pair[0]["band_pct"]) > number(&pair[1]["band_pct"]));
    }
}

/// Section B may run on 125 mm pulleys, but its table of ratings begins at 140 mm.
#[test]
fn a_section_that_is_rated_is_taken_before_one_that_is_not() {
    let mut input = layout("ccw", &[(0.0, 0.0, 125.0), (-456.0, -1238.0, 125.0)]);
    input["load"] = json!({
        "driver": "p0", "speed_rpm": 1033, "outputs": [{ "pulley": "p1", "power_kw": 8 }], "service_factor": 1.3
    });
    assert!(sound_drives(&input).iter().all(|drive| drive["belt"]["section"] != "B"));
}

#[test]
fn blanks_stay_blank() {
    let drive = &sound_drives(&separator(&[]))[0];
    assert_eq!(drive["load"].to_string().replace(".0", ""), separator(&[])["load"].to_string());
    assert_eq!(Vec::from_iter(drive["belt"].as_object().unwrap().keys()), ["section", "length_mm", "ribs"]);
    assert_eq!(drive["tensioner"]["tolerances"], json!({}));
}

#[test]
fn what_is_decided_is_kept() {
    let spring = json!({ "name": "No. 1", "wire_mm": 10, "outer_diameter_mm": 90, "max_force_n": 3000, "coils": 20 });
    let input = separator(&[
        ("/idler", json!({ "side": "inside", "diameter_mm": 224, "mass_kg": 9, "pivot_mm": [882, 171] })),
        ("/spring", json!({ "kind": "compression", "catalogue": [spring] })),
        ("/ribs", json!(4)),
    ]);
    for drive in sound_drives(&input) {
        let (lever, coil) = (&drive["tensioner"], &drive["tensioner"]["spring"]["coil"]);
        assert_eq!([&lever["pivot_mm"][0], &lever["pivot_mm"][1], &lever["idler_mass_kg"]], [882.0, 171.0, 9.0]);
        assert_eq!([&coil["wire_mm"], &coil["coils"], &idler(&drive)["diameter_mm"]], [10.0, 20.0, 224.0]);
        assert_eq!(drive["belt"]["ribs"], 4);
    }
    let input =
        separator(&[("/idler/lever_mm", json!(333)), ("/length_mm", json!(4540)), ("/horizontal", json!(true))]);
    for drive in sound_drives(&input) {
        assert_eq!([&drive["tensioner"]["lever_mm"], &drive["belt"]["length_mm"]], [333.0, 4540.0]);
        assert_eq!(drive["horizontal"], true);
    }
}

#[test]
fn the_parts_keep_to_the_room_over_the_belts_life() {
    let input = example("design-room");
    let corners = |area: &Value| [0, 1, 2, 3].map(|n| number(&area[n]));
    // How far a point lies inside a box; negative outside it.
    let depth_mm = |point: &Value, [x0, y0, x1, y1]: [f64; 4]| {
        let [x, y] = [0, 1].map(|n| number(&point[n]));
        let [beside_mm, above_mm] = [(x0 - x).max(x - x1), (y0 - y).max(y - y1)];
        if beside_mm.min(above_mm) > 0.0 { -beside_mm.hypot(above_mm) } else { -beside_mm.max(above_mm) }
    };
    for drive in sound_drives(&input) {
        let (lever, radius_mm) =
            (result("belt_drive", &drive)["tensioner"].take(), number(&idler(&drive)["diameter_mm"]) / 2.0);
        for (point, radius_mm) in [
            (&lever["new_belt"]["idler_centre_mm"], radius_mm),
            (&lever["stretched_belt"]["idler_centre_mm"], radius_mm),
            (&drive["tensioner"]["pivot_mm"], 10.0),
            (&drive["tensioner"]["anchor_mm"], 10.0),
        ] {
            assert!(depth_mm(point, corners(&input["space_mm"])) >= radius_mm);
            assert!(depth_mm(point, corners(&input["keep_out_mm"][0])) <= -radius_mm);
        }
    }
}

#[test]
fn a_span_that_no_idler_moves_is_warned_of_in_a_keep_out_box() {
    // The tight span runs from (0, −100) to (1515, −200).
    let boxed = |top_mm: f64| separator(&[("/keep_out_mm", json!([[700, -600, 800, top_mm]]))]);
    assert_eq!([-140.0, -180.0].map(|top_mm| status(KIND, &boxed(top_mm), "keep_out")), ["warn", "pass"]);
}

#[test]
fn a_reversing_drive_gets_a_stop_and_a_peak_gets_its_tension() {
    let range = json!({ "pulley": "driven", "min_nm": -100, "max_nm": 400 });
    let drive = &sound_drives(&separator(&[("/load/torque_range", range)]))[0];
    assert_eq!(drive["tensioner"]["stop"]["follows"], true);
}

#[test]
fn without_an_idler_it_gives_standard_pulleys_and_the_centre_distance_with_its_take_up() {
    let input = example("design-fan");
    assert!(sound_drives(&input).len() >= 2);
    for design in result(KIND, &input)["designs"].as_array().unwrap() {
        let [small_mm, large_mm] = [0, 1].map(|n| number(&design["drive"]["pulleys"][n]["diameter_mm"]));
        let preferred_mm = [100.0, 112.0, 125.0, 140.0, 160.0, 180.0, 200.0, 224.0, 250.0, 280.0, 315.0, 355.0];
        assert!(preferred_mm.contains(&small_mm) && preferred_mm.contains(&large_mm));
        assert!((1460.0 * small_mm / large_mm / 820.0 - 1.0).abs() < 0.02);
        let (distance_mm, step_mm) = (number(&design["centre_distance_mm"]), large_mm - small_mm);
        let tilt_rad = (step_mm / 2.0 / distance_mm).asin();
        let length_mm = 2.0 * distance_mm * tilt_rad.cos() + PI * (small_mm + large_mm) / 2.0 + tilt_rad * step_mm;
        assert_within(&design["drive"]["belt"]["length_mm"], length_mm, 1e-3);
        assert_within(&design["take_up_mm"], 0.025 * length_mm + 0.5, 0.51);
        assert!((distance_mm - 700.0).abs() < 40.0 && design["band_pct"].is_null());
    }
}

#[test]
fn the_sliding_pulley_keeps_to_the_room() {
    let input = changed(&example("design-fan"), &[("/space_mm", json!([-90, -300, 1000, 300]))]);
    for design in result(KIND, &input)["designs"].as_array().unwrap() {
        let reach_mm = number(&design["centre_distance_mm"]) + number(&design["take_up_mm"]);
        assert!(reach_mm + number(&design["drive"]["pulleys"][0]["diameter_mm"]) / 2.0 <= 790.0);
    }
    sound_drives(&input);
}

/// The input with an obstacle's changes made.
fn eased(input: &Value, obstacle: &Value) -> Value {
    let mut input = obstacle["changes"].as_array().into_iter().flatten().fold(input.clone(), |input, change| {
        let path = change["field"].as_str().unwrap_or_default().replace(['.', '['], "/").replace(']', "");
        changed(&input, &[(&format!("/{path}"), change["value"].clone())])
    });
    input["keep_out_mm"].as_array_mut().into_iter().for_each(|boxes| boxes.retain(|area| !area.is_null()));
    input
}

#[test]
fn when_nothing_fits_it_names_the_demand_and_a_change_that_works() {
    let weak = json!([{ "wire_mm": 2, "outer_diameter_mm": 20, "max_force_n": 90 }]);
    for (change, field) in [
        (("/space_mm", json!([-110, -210, 1725, 260])), "space_mm"),
        (("/keep_out_mm", json!([[-900, -900, -600, 0], [150, -600, 1300, 1500]])), "keep_out_mm[1]"),
        (("/spring/catalogue", weak), "spring.catalogue"),
        (("/idler/diameter_mm", json!(90)), "idler.diameter_mm"),
        (("/length_mm", json!(3000)), "length_mm"),
        (("/ribs", json!(1)), "ribs"),
        (("/section", json!("HD")), "section"),
    ] {
        let input = separator(&[change]);
        let found = result(KIND, &input);
        assert_eq!((&found["designs"], status(KIND, &input, "design")), (&json!([]), "fail".into()), "{field}");
        let obstacle = found["obstacles"].as_array().unwrap().iter().find(|one| one["field"] == field).expect(field);
        assert_eq!(status(KIND, &eased(&input, obstacle), "design"), "pass", "{field}");
    }
}

#[test]
fn a_small_idler_costs_life_or_ribs_and_is_no_dead_end() {
    let input = separator(&[("/idler/diameter_mm", json!(150))]);
    let found = result(KIND, &input);
    let drive = &found["designs"][0]["drive"];
    assert_eq!(objections("belt_drive", drive), ["idler_diameter"]);
    let free = &sound_drives(&separator(&[]))[0];
    let [ribs, free_ribs] = [drive, free].map(|drive| number(&drive["belt"]["ribs"]));
    let [life_h, free_life_h] = [drive, free].map(|drive| number(&result("belt_drive", drive)["load"]["life_h"]));
    assert!(ribs > free_ribs || life_h < free_life_h);
    assert_eq!(found["obstacles"][0]["changes"], json!([{ "field": "idler.diameter_mm", "value": 200.0 }]));
}

#[test]
fn bad_input_is_refused_at_its_own_field() {
    let spring = json!([{ "wire_mm": 8, "outer_diameter_mm": 9, "max_force_n": 900 }]);
    for (change, code, field) in [
        (("/keep_out_mm", json!([[0, 0, 5]])), "not_box", "keep_out_mm[0]"),
        (("/keep_out_mm", json!([[9, 9, 0, 0]])), "box_reversed", "keep_out_mm[0]"),
        (("/load/outputs", json!([])), "missing", "load.outputs"),
        (("/adjust", json!({ "pulley": "other" })), "no_such_pulley", "adjust.pulley"),
        (("/pulleys/1/diameter_mm", Value::Null), "missing", "pulleys[1].diameter_mm"),
    ] {
        assert_refused(KIND, &separator(&[change]), code, field);
    }
    let refused = answer(KIND, &separator(&[("/spring/catalogue", spring)]));
    assert_eq!(refused["error"]["field"], "spring.catalogue[0].outer_diameter_mm");
}

#[test]
fn a_drive_is_warned_of_an_anchor_over_a_pulley_unless_it_has_a_plane_of_its_own() {
    // The driver is Ø250 at the origin.
    let anchored = |x_mm: f64| {
        changed(
            &combine(),
            &[("/tensioner/anchor_mm", json!([x_mm, 100])), ("/tensioner/spring/action", json!("push"))],
        )
    };
    assert_eq!(status("belt_drive", &anchored(76.0), "over_pulley"), "pass");
    assert_eq!(status("belt_drive", &anchored(74.0), "over_pulley"), "warn");
    let aside = changed(&anchored(74.0), &[("/tensioner/own_plane", json!(true))]);
    assert!(!objections("belt_drive", &aside).contains(&"over_pulley".into()));
    assert!(answer("belt_drive", &aside)["unchecked"].as_array().unwrap().iter().any(|gap| gap["id"] == "planes"));
}

#[test]
fn the_optimiser_keeps_off_the_pulleys_and_can_rank_by_the_band() {
    let input = changed(
        &example("synthesis-combine"),
        &[("/anchor_box_mm", json!([-100, -200, 560, 100])), ("/rank_by", json!("band"))],
    );
    let designs = result("tensioner_synthesis", &input)["designs"].take();
    let designs = designs.as_array().unwrap();
    assert!(designs.len() >= 2 && designs.is_sorted_by_key(|design| number(&design["band_pct"])));
    assert!(designs.iter().all(|design| status("belt_drive", &design["drive"], "over_pulley") == "pass"));
}
