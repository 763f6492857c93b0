//! Sprung idlers: the shipped mechanisms at other sizes and speeds, each with the first spring that we propose.

use super::*;

const KIND: &str = "belt_drive";
const SPRING: [&str; 3] =
    ["/tensioner/spring/preload_n", "/tensioner/spring/rate_n_per_mm", "/tensioner/spring/max_force_n"];

/// The combine's drive with every force in proportion to its ribs.
fn combine_of(rng: &mut Rng) -> Value {
    let ribs = rng.u32(2..=6);
    let forces = [
        &SPRING[..],
        &[
            "/tensioner/idler_mass_kg",
            "/load/outputs/0/power_kw",
            "/load/torque_range/min_nm",
            "/load/torque_range/max_nm",
        ],
    ]
    .concat();
    let changes = [
        ("/belt/ribs", json!(ribs)),
        ("/tensioner/spring/coil", Value::Null),
        ("/tensioner/bushes/material", json!("cast_bronze")),
        ("/tensioner/bushes/diameter_mm", json!(28)),
    ];
    let drive = changed(&scaled(&example("belt-combine"), &forces, f64::from(ribs) / 3.0), &changes);
    let drive = scaled(&drive, &["/load/speed_rpm", "/load/outputs/0/power_kw"], between(rng, 0.7, 1.1));
    let proposal = result(KIND, &drive)["spring"]["proposals"][0]["spring"].take();
    changed(&drive, &[("/tensioner/spring", proposal)])
}

#[test]
fn a_tuned_tensioner_with_a_proposed_spring_passes() {
    seeds(30).for_each(|mut rng| assert_sound_unless_it_shakes(&combine_of(&mut rng)));
}

#[test]
fn each_way_of_failing_is_caught() {
    for mut rng in seeds(10) {
        let sound = combine_of(&mut rng);
        let spring = result(KIND, &sound)["spring"].take();
        let bare =
            changed(&sound, &[("/tensioner/spring/coil", Value::Null), (SPRING[1], spring["rate_n_per_mm"].clone())]);
        let with = |pointer: &str, value: Value| changed(&sound, &[(pointer, value)]);
        let reversing = with("/load/reversing", json!(true));
        let backwards = [
            ("/load/driver", json!("driven")),
            ("/load/outputs/0/pulley", json!("driver")),
            ("/load/torque_range", Value::Null),
        ];
        for (faulty, id) in [
            (scaled(&bare, &SPRING, 3.0), "tension"),
            (changed(&scaled(&bare, &SPRING, 8.0), &[("/load", Value::Null)]), "tension"),
            (scaled(&sound, &["/load/outputs/0/power_kw"], 8.0), "grip"),
            (changed(&sound, &backwards), "idler_span"),
            (changed(&reversing, &[("/tensioner/damper", json!(true))]), "reversal"),
            (changed(&reversing, &[("/tensioner/stop", json!({ "clearance_mm": 30 }))]), "reversal"),
            (with("/tensioner/spring/coil/material", json!("sl")), "spring_stress"),
            (with("/tensioner/spring/coil/seating", json!("free")), "spring_buckling"),
            (with("/tensioner/bushes/diameter_mm", json!(10)), "pin_strength"),
            (
                changed(
                    &sound,
                    &[("/tensioner/bushes/material", json!("ptfe")), ("/tensioner/bushes/length_mm", json!(6))],
                ),
                "bush_pressure",
            ),
            (with("/tensioner/tolerances/belt_length_pct", json!(1.5)), "as_built"),
        ] {
            // The weakest wire is not made in every size.
            if answer(KIND, &faulty)["error"]["code"] != "wire_out_of_range" {
                assert_caught(KIND, &faulty, id);
            }
        }
    }
}

#[test]
fn an_extension_spring_fails_at_its_hooks() {
    let with = |pointer: &str, value: Value| changed(&example("belt-six-pulleys"), &[(pointer, value)]);
    let sharp = with("/tensioner/spring/coil/hook_bend_radius_mm", json!(7.1));
    let sharp = scaled(&sharp, &[SPRING[0]], 1.15);
    assert_eq!(result(KIND, &sharp)["spring"]["coil"]["weakest"], "hook_torsion");
    assert_caught(KIND, &sharp, "spring_stress");
    assert_caught(KIND, &with("/tensioner/spring/initial_tension_n", json!(780)), "initial_tension");
    let thin = json!({ "wire_mm": 5, "outer_diameter_mm": 28, "coils": 150 });
    assert_caught(KIND, &with("/tensioner/spring/coil", thin), "spring_shape");
}

/// The roof's belt does not stretch for good, so a stiff spring holds it, and only the load works the spring.
#[test]
fn a_stiff_spring_on_a_soft_belt_bears_its_force_but_not_its_swing() {
    let coil = json!({ "wire_mm": 6, "outer_diameter_mm": 48, "coils": 6 });
    let spring = json!({ "action": "pull", "preload_n": 1000, "coil": coil });
    let drive = |stiffness_n: f64| {
        changed(&loaded_roof(), &[("/tensioner/spring", spring.clone()), ("/belt/stiffness_n", json!(stiffness_n))])
    };
    assert_eq!([1e5, 3e3].map(|stiffness_n| status(KIND, &drive(stiffness_n), "spring_stress")), ["pass"; 2]);
    assert_eq!([1e5, 3e3].map(|stiffness_n| status(KIND, &drive(stiffness_n), "spring_fatigue")), ["pass", "fail"]);
}

#[test]
fn the_optimiser_does_not_pass_a_design_that_holds_a_bad_target() {
    let spring = SPRING.map(|pointer| format!("/drive{pointer}"));
    let task = scaled(&example("synthesis-combine"), &[&spring[0], &spring[1], &spring[2], "/target_stress_mpa"], 5.0);
    let task = changed(&task, &[("/drive/tensioner/spring/coil", Value::Null)]);
    assert_eq!(objections("tensioner_synthesis", &task), ["design_checks"]);
}
