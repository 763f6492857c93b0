//! Every kind of lever: weights, springs on the pivot, a motor on a hinge, and springs and arms as they are measured.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::support::*;

/// The roof without its spring. A moment M on its level lever holds M/(1.2 × 200 mm), and its idler's weight pulls the
/// wrong way, with 98.1 N at 200 mm.
fn springless(changes: &[(&str, Value)]) -> Value {
    changed(&changed(&loaded_roof(), &[("/tensioner/spring", Value::Null)]), changes)
}

fn tension(drive: &Value) -> Value {
    result("belt_drive", drive)["tensioner"]["new_belt"]["tension_n"].take()
}

fn torsion_spring() -> (&'static str, Value) {
    ("/tensioner/torsion_spring", json!({ "preload_nm": 120, "rate_nm_per_deg": 1 }))
}

fn rubber_arm(preload_deg: f64) -> (&'static str, Value) {
    let curve = [(10, 40), (20, 100), (30, 200)].map(|(deg, nm)| json!({ "angle_deg": deg, "torque_nm": nm }));
    ("/tensioner/rubber_arm", json!({ "preload_deg": preload_deg, "curve": curve }))
}

#[test]
fn every_load_on_the_lever_adds_its_moment() {
    let weight = ("/tensioner/counterweight", json!({ "mass_kg": 50, "at_mm": [-400, 350] }));
    let own_mass = ("/tensioner/lever_weight", json!({ "mass_kg": 4 }));
    let flat = ("/horizontal", json!(true));
    for (changes, moment_nm) in [
        (vec![torsion_spring()], 120.0 - 19.62),
        (vec![torsion_spring(), flat.clone()], 120.0),
        (vec![torsion_spring(), own_mass], 120.0 - 19.62 - 3.924),
        (vec![rubber_arm(25.0), flat], 150.0),
        (vec![weight.clone()], 98.1 - 19.62),
        (vec![weight, torsion_spring()], 98.1 + 120.0 - 19.62),
    ] {
        let drive = result("belt_drive", &springless(&changes));
        derived("Levers with weights and torsion springs", "statics by hand").close(
            &drive["tensioner"]["new_belt"],
            "tension_n",
            moment_nm / 0.24,
        );
    }
}

/// A motor of 30 kg hangs under a pulley of its own size, 250 mm from its hinge. Its spans are upright, 200 and 300 mm
/// from the hinge.
fn hinged_motor(travel: &str, pivot_x_mm: f64) -> Value {
    let mut drive = layout(travel, &[(0.0, -400.0, 100.0), (0.0, 0.0, 100.0)]);
    drive["belt"] = json!({
        "length_mm": 800.0 + 100.0 * PI, "ribs": 1, "rib_area_mm2": 81, "stretch_pct": 0, "mass_kg_per_m": 0.1,
        "stiffness_n": 1e9,
    });
    drive["tensioner"] = json!({ "pulley": "p0", "idler_mass_kg": 30, "pivot_mm": [pivot_x_mm, -400] });
    drive["load"] = json!({ "driver": "p0", "speed_rpm": 1440, "outputs": [{ "pulley": "p1", "torque_nm": 5 }] });
    drive
}

/// By hand: 200·S_near + 300·S_far = 294.3 × 250, and the tight span has 100 N more than the slack one.
#[test]
fn the_load_changes_a_hinged_motors_tension_by_the_way_that_it_turns() {
    let reference = derived("Motor on a hinge", "statics by hand");
    let mut margins = Vec::new();
    for (travel, slack_n) in [("cw", (73_575.0 - 200.0 * 100.0) / 500.0), ("ccw", (73_575.0 - 300.0 * 100.0) / 500.0)] {
        let load = result("belt_drive", &hinged_motor(travel, 250.0))["load"].take();
        let spans_n =
            [0, 1].map(|span| number(&load["new_belt"]["span_tensions_n"][span]) - number(&load["centrifugal_n"]));
        reference.figure("slack span, N", spans_n[0], slack_n, 1e-6);
        reference.figure("tight span, N", spans_n[1], slack_n + 100.0, 1e-6);
        margins.push([number(&load["grip_margin"]), number(&load["other_way_grip_margin"])]);
    }
    assert!(margins[0][0] > margins[1][0]);
    assert_close(&json!(margins[0][0]), margins[1][1]);
    assert_close(&json!(margins[0][1]), margins[1][0]);
}

#[test]
fn a_hinge_carries_both_spans_and_the_motor() {
    let drive = changed(&hinged_motor("cw", 250.0), &[("/tensioner/bushes", bushes(40.0, 0.0))]);
    // The spans lift with 2 × 107.15 + 100 N, and the motor weighs 294.3 N.
    assert_within(&result("belt_drive", &drive)["pivot"]["reactions_n"][0], 20.0 / 2.0, 0.01);
}

#[test]
fn a_motor_that_tightens_its_own_belt_is_not_said_to_slip() {
    // The hinge lies inside the near span, so more load turns the motor into the belt.
    let drive = changed(&hinged_motor("cw", 40.0), &[("/load/outputs/0/torque_nm", json!(7))]);
    assert_eq!(status("belt_drive", &drive, "grip"), "pass");
    let heavy = changed(&drive, &[("/belt/section", json!("A")), ("/tensioner/idler_mass_kg", json!(400))]);
    assert_eq!(status("belt_drive", &heavy, "tension"), "fail");
    let other_way = changed(&drive, &[("/travel", json!("ccw"))]);
    assert_eq!(["grip", "turning"].map(|id| status("belt_drive", &other_way, id)), ["fail", "warn"]);
}

#[test]
fn what_the_load_is_said_to_need_just_grips() {
    let weight = ("/tensioner/counterweight", json!({ "mass_kg": 50, "at_mm": [-400, 350] }));
    for (drive, needed, input) in [
        (loaded_roof(), "needed_force_n", "/tensioner/spring/preload_n"),
        (springless(&[torsion_spring()]), "needed_torque_nm", "/tensioner/torsion_spring/preload_nm"),
        (springless(&[weight]), "needed_mass_kg", "/tensioner/counterweight/mass_kg"),
        (hinged_motor("ccw", 250.0), "needed_mass_kg", "/tensioner/idler_mass_kg"),
    ] {
        let drive = changed(&drive, &[("/load/service_factor", json!(1.3))]);
        let amount = result("belt_drive", &drive)["load"]["demand"][needed].take();
        assert_close(&result("belt_drive", &changed(&drive, &[(input, amount)]))["load"]["grip_margin"], 1.3);
    }
    // With stretch, the rubber unwinds, and must be twisted that much further at first.
    let rubber = springless(&[rubber_arm(25.0), ("/belt/stretch_pct", json!(1)), ("/load/service_factor", json!(1.3))]);
    let twist = result("belt_drive", &rubber)["load"]["demand"]["needed_preload_deg"].take();
    let twisted = changed(&rubber, &[("/tensioner/rubber_arm/preload_deg", twist)]);
    assert_close(&result("belt_drive", &twisted)["load"]["grip_margin"], 1.3);

    let checks = answer("belt_drive", &loaded_roof())["checks"].to_string();
    assert!(checks.contains("at the spring; yours gives 1000"), "{checks}");
}

#[test]
fn a_lever_may_be_given_by_its_arms() {
    let by_arm = [("/tensioner/spring_point_mm", Value::Null), ("/tensioner/spring_arm_mm", json!(100))];
    assert_close(&tension(&changed(&roof(), &by_arm)), ROOF_TENSION_N);
    let roughly = [("/pulleys/1/centre_mm/0", json!(-35)), ("/tensioner/lever_mm", json!(200))];
    assert_close(&tension(&changed(&roof(), &roughly)), ROOF_TENSION_N);
    // A quarter turn puts the point 100 mm above the pivot, where a pull to the left has the same arm.
    let bent = [("/tensioner/spring_arm_deg", json!(90)), ("/tensioner/anchor_mm", json!([-600, 400]))];
    assert_close(&tension(&changed(&roof(), &bent)), ROOF_TENSION_N);
}

#[test]
fn a_spring_may_be_known_by_its_sizes_alone() {
    // 81,500 × 5⁴/(8 × 40³ × 20) N/mm, over the 400 mm between the pins less the free length.
    let force_n = 50.0 + 81_500.0 * 625.0 / (8.0 * 64_000.0 * 20.0) * 100.0;
    let coil = json!({ "wire_mm": 5, "outer_diameter_mm": 45, "coils": 20 });
    let spring = json!({ "action": "pull", "coil": coil, "free_length_mm": 300, "initial_tension_n": 50 });
    let with =
        |name: &str, value: Value| changed(&roof(), &[("/tensioner/spring", changed(&spring, &[(name, value)]))]);
    for drive in [with("/length_mm", json!(400)), with("/hooked_to_pins", json!(true))] {
        assert_close(&tension(&drive), (force_n / 2.0 - 98.1) / 1.2);
        assert_sound("belt_drive", &drive);
    }
    assert_eq!(objections("belt_drive", &with("/length_mm", json!(550))), ["spring_fit", "spring_stress"]);
    assert_refused("belt_drive", &with("/length_mm", json!(290)), "spring_not_loaded", "tensioner.spring.length_mm");
    let loose = changed(&with("/hooked_to_pins", json!(true)), &[("/tensioner/anchor_mm/1", json!(590))]);
    assert_refused("belt_drive", &loose, "hooked_spring_slack", "tensioner.anchor_mm");
    let twice = changed(&with("/length_mm", json!(400)), &[("/tensioner/spring/preload_n", json!(500))]);
    assert_refused("belt_drive", &twice, "spring_set_twice", "tensioner.spring.length_mm");
}

#[test]
fn a_wire_of_the_users_own_replaces_the_grades_strength() {
    let coil = json!({ "wire_mm": 8, "outer_diameter_mm": 64, "coils": 40, "material": "a228", "strength_mpa": 1500 });
    let drive = changed(&roof(), &[("/tensioner/spring/coil", coil)]);
    assert_eq!(result("belt_drive", &drive)["spring"]["coil"]["strength_mpa"], 1500.0);
    let unknown = changed(&drive, &[("/tensioner/spring/coil/strength_mpa", Value::Null)]);
    assert_refused("belt_drive", &unknown, "wire_out_of_range", "tensioner.spring.coil.wire_mm");
}

/// Wire of 1.6 mm on a mean diameter of 18 mm needs 392.5 coils for 3 N·mm/rad, and has 665.8 MPa at 250 N·mm. The
/// example has E = 207 GPa against our 206, and Wahl's curvature factor against that of EN 13906-3.
#[test]
fn a_leg_spring_has_a_published_rate_and_stress() {
    let coil = json!({ "wire_mm": 1.6, "outer_diameter_mm": 19.6, "coils": 392.53 });
    let spring = ("/tensioner/torsion_spring", json!({ "preload_nm": 0.25, "coil": coil }));
    let drive = springless(&[spring, ("/horizontal", json!(true)), ("/load", Value::Null)]);
    let coil = result("belt_drive", &drive)["torsion"]["coil"].take();
    let reference = published("Torsion spring", "FOSSEE's Scilab textbook companion 764, example 10.21");
    reference.figure("rate, N·mm/rad", number(&coil["rate_nm_per_deg"]).to_degrees() * 1e3, 3.0, 0.02);
    reference.figure("bending stress, MPa", number(&coil["bending_mpa"]), 665.8, 6.0);
}

#[test]
fn a_proposed_leg_spring_passes_and_a_thin_one_fails() {
    let drive = springless(&[torsion_spring()]);
    let proposals = result("belt_drive", &drive)["torsion"]["proposals"].take();
    let wound = |coil: Value| changed(&drive, &[("/tensioner/torsion_spring/coil", coil)]);
    assert!(proposals[1].is_object());
    for one in proposals.as_array().unwrap() {
        let coil =
            json!({ "wire_mm": one["wire_mm"], "outer_diameter_mm": one["outer_diameter_mm"], "coils": one["coils"] });
        assert!(!objections("belt_drive", &wound(coil)).iter().any(|id| id.starts_with("leg_")), "{one}");
    }
    let thin = wound(json!({ "wire_mm": 8, "outer_diameter_mm": 58, "coils": 4.5 }));
    assert_eq!(status("belt_drive", &thin, "leg_stress"), "fail");
}

#[test]
fn a_lever_that_cannot_tension_the_belt_says_why() {
    let stretch = ("/belt/stretch_pct", json!(2));
    let falling = ("/tensioner/rubber_arm/curve/1/torque_nm", json!(30));
    let stiff = ("/tensioner/torsion_spring/rate_nm_per_deg", json!(50));
    for (changes, code, field) in [
        (vec![], "weight_slackens", "tensioner.pivot_mm"),
        (vec![("/horizontal", json!(true))], "nothing_tensions", "tensioner.spring"),
        (vec![torsion_spring(), rubber_arm(20.0)], "two_springs_on_pivot", "tensioner.rubber_arm"),
        (vec![rubber_arm(3.0)], "weight_outweighs", "tensioner.rubber_arm.preload_deg"),
        (vec![rubber_arm(31.0)], "beyond_curve", "tensioner.rubber_arm.preload_deg"),
        (vec![rubber_arm(20.0), falling], "curve_not_rising", "tensioner.rubber_arm.curve[1]"),
        (vec![rubber_arm(5.0), stretch.clone()], "torsion_slack", "tensioner.rubber_arm.preload_deg"),
        (vec![torsion_spring(), stiff, stretch], "torsion_slack", "tensioner.torsion_spring.preload_nm"),
    ] {
        assert_refused("belt_drive", &springless(&changes), code, field);
    }
}

#[test]
fn a_lever_without_a_helical_spring_has_every_later_step() {
    let steps = [
        ("/tensioner/tolerances", json!({ "position_mm": 0, "belt_length_pct": 0, "preload_pct": 4 })),
        ("/tensioner/bushes", changed(&bushes(40.0, 0.0), &[("/friction", json!(0))])),
        ("/tensioner/measured", json!({ "lever_deg": 0 })),
        ("/horizontal", json!(true)),
    ];
    let drive = result("belt_drive", &changed(&springless(&[torsion_spring()]), &steps));
    assert_close(&drive["as_built"]["spread_pct"], 4.0);
    assert_close(&drive["card"]["measured"]["design_tension_n"], 500.0);
    // The belt pulls with 1.2 × 500 N midway between the bushes, less a little as the load swings the lever.
    assert_within(&drive["pivot"]["reactions_n"][0], 300.0, 2.0);
}

/// With no weights the tension is in proportion to the spring's force, so its reserve is the least grip margin.
#[test]
fn a_springs_reserve_is_said_where_it_is_least() {
    let load = result("belt_drive", &example("belt-mower-deck"))["load"].take();
    let reserve = number(&load["demand"]["given_force_n"]) / number(&load["demand"]["needed_force_n"]);
    assert_close(&load["grip_margin"], 1.2 * reserve);
}
