//! The two tubes together, against plane-strain finite elements, statics and the laws of similarity.

use serde_json::{Value, json};

use crate::support::*;

fn trilobe(changes: &[(&str, Value)]) -> Value {
    let profile = json!({ "shape": "trilobe", "over_lobes_mm": 54, "base_diameter_mm": 34, "lobe_radius_mm": 9 });
    let tubes =
        json!({ "inner_wall_mm": 4, "outer_wall_mm": 3.5, "length_mm": 500, "overlap_mm": 200, "yield_mpa": 355 });
    changed(&json!({ "profile": profile, "torque_nm": 500, "tubes": tubes }), changes)
}

fn square() -> Value {
    trilobe(&[("/profile", json!({ "shape": "square", "across_flats_mm": 40 })), ("/tubes/corner_radius_mm", json!(8))])
}

fn walls(inner_mm: f64, outer_mm: f64) -> [(&'static str, Value); 2] {
    [("/tubes/inner_wall_mm", json!(inner_mm)), ("/tubes/outer_wall_mm", json!(outer_mm))]
}

fn pair(input: &Value) -> Value {
    result("cardan", input)["pair"].take()
}

/// A wall's figure under contact forces of 100 N/mm.
fn per_force(pair: &Value, tube: &str, name: &str) -> f64 {
    100.0 * number(&pair[tube][name]) / number(&pair["contact_n_per_mm"])
}

#[track_caller]
fn assert_ratio(found: f64, base: f64, expected: f64, share: f64) {
    assert!((found / base / expected - 1.0).abs() <= share, "{found}/{base} is not {expected}");
}

/// `bench/telescope.py` prints the figures: the give in µm, and the stress on the face opposite to the contacts. The
/// frame's stress is that of either face under a point load, so it may be somewhat higher, but hardly lower.
#[test]
fn the_walls_give_and_are_stressed_as_finite_elements_find() {
    let reference = derived("A tube's wall as a frame", "plane-strain finite elements in scikit-fem 12");
    let lemon = trilobe(&[
        ("/profile", json!({ "shape": "lemon", "over_lobes_mm": 48, "base_diameter_mm": 39 })),
        ("/tubes/fillet_mm", json!(1)),
    ]);
    for (input, figures) in [
        (trilobe(&[]), [(18.69, 167.1), (50.91, 235.2)]),
        (trilobe(&walls(2.0, 2.0)), [(169.38, 619.6), (235.94, 692.4)]),
        (square(), [(5.53, 111.2), (15.97, 152.9)]),
        (changed(&lemon, &walls(3.0, 3.0)), [(61.97, 461.7), (104.37, 497.2)]),
    ] {
        let found = pair(&input);
        for (tube, (give_um, stress_mpa)) in ["inner", "outer"].into_iter().zip(figures) {
            let our_mpa = per_force(&found, tube, "bending_stress_mpa");
            reference.figure("give, µm", 1e3 * per_force(&found, tube, "give_mm"), give_um, 0.07 * give_um);
            reference.figure("bending stress, MPa", our_mpa, stress_mpa, 0.15 * stress_mpa);
            assert!(our_mpa > 0.95 * stress_mpa, "{input}");
        }
    }
}

/// The flats end 12 mm from their middles and 20 mm from the axis. A flat that gives by δ lets the inner tube turn
/// until 12·sin β + 20·cos β = 20 + δ.
#[test]
fn the_contacts_carry_the_torque_and_their_give_is_the_play() {
    let found = pair(&square());
    let (sine, cosine) = number(&found["added_play_deg"]).to_radians().sin_cos();
    let give_mm = number(&found["inner"]["give_mm"]) + number(&found["outer"]["give_mm"]);
    assert_ratio(12.0 * sine + 20.0 * cosine - 20.0, give_mm, 1.0, 1e-6);
    assert_close(&found["contact_n_per_mm"], 500e3 / (4.0 * 200.0 * (12.0 * cosine - 20.0 * sine)));
}

#[test]
fn a_light_load_acts_in_proportion() {
    let light = |changes: &[(&str, Value)]| pair(&changed(&trilobe(&[("/torque_nm", json!(1))]), changes));
    let base = light(&[]);
    for (path, value, give, stress) in [
        ("/torque_nm", 3, 3.0, 3.0),
        ("/tubes/overlap_mm", 100, 2.0, 2.0),
        ("/tubes/shear_modulus_mpa", 40_000, 2.0, 1.0),
    ] {
        let found = light(&[(path, json!(value))]);
        for (name, ratio) in [("give_mm", give), ("bending_stress_mpa", stress)] {
            assert_ratio(number(&found["outer"][name]), number(&base["outer"][name]), ratio, 1e-4);
        }
    }
}

#[test]
fn a_pair_of_twice_the_size_holds_eight_times_the_torque() {
    let profile = json!({ "shape": "trilobe", "over_lobes_mm": 108, "base_diameter_mm": 68, "lobe_radius_mm": 18 });
    let twice = changed(&trilobe(&walls(8.0, 7.0)), &[("/profile", profile), ("/tubes/overlap_mm", json!(400))]);
    let (found, base) = (pair(&twice), pair(&trilobe(&[])));
    for name in ["yield_torque_nm", "turn_through_torque_nm"] {
        assert_ratio(number(&found[name]), number(&base[name]), 8.0, 2e-3);
    }
}

#[test]
fn a_thin_wall_gives_by_the_cube_of_its_thickness_and_is_stressed_by_the_square() {
    let [thin, thick] = [0.3, 0.6].map(|wall_mm| pair(&trilobe(&walls(wall_mm, wall_mm))));
    for tube in ["inner", "outer"] {
        for (name, ratio) in [("give_mm", 8.0), ("bending_stress_mpa", 4.0)] {
            assert_ratio(per_force(&thin, tube, name), per_force(&thick, tube, name), ratio, 0.06);
        }
    }
}

#[test]
fn at_the_yield_torque_bending_and_torsion_together_reach_the_yield_stress() {
    let mut base = pair(&trilobe(&[]));
    assert!(number(&base["yield_torque_nm"]) < number(&base["turn_through_torque_nm"]));
    let found = result("cardan", &trilobe(&[("/torque_nm", base["yield_torque_nm"].take())]));
    let [inner_mpa, outer_mpa] = ["inner", "outer"].map(|tube| {
        let shear_mpa = number(&found["tubes"][tube]["max_shear_mpa"]);
        (number(&found["pair"][tube]["bending_stress_mpa"]).powi(2) + 3.0 * shear_mpa * shear_mpa).sqrt()
    });
    assert_ratio(inner_mpa.max(outer_mpa), 355.0, 1.0, 1e-6);
}

/// Each tube alone still bears the torque.
#[test]
fn a_thin_wall_or_a_short_overlap_lets_the_tubes_turn_through() {
    assert_sound("cardan", &trilobe(&[]));
    for (path, value) in [("/tubes/outer_wall_mm", 1.5), ("/tubes/overlap_mm", 40.0)] {
        let spoilt = trilobe(&[(path, json!(value))]);
        assert_eq!(objections("cardan", &spoilt), ["turn_through", "wall_yield"], "{path}");
        assert_eq!(status("cardan", &spoilt, "turn_through"), "fail");
    }
    assert_eq!(status("cardan", &trilobe(&[("/tubes/overlap_mm", json!(60))]), "turn_through"), "warn");
}

#[test]
fn play_lessens_what_the_pair_holds_and_a_bar_does_not_give() {
    let holds_nm = |changes: &[(&str, Value)]| number(&pair(&trilobe(changes))["turn_through_torque_nm"]);
    assert!(holds_nm(&[("/play_deg", json!(10))]) < 0.95 * holds_nm(&[]));
    assert!(pair(&trilobe(&[("/tubes/inner_wall_mm", Value::Null)]))["inner"].is_null());
}

#[test]
fn the_hitch_gives_the_overlap_and_without_one_the_pair_is_unchecked() {
    let blank = trilobe(&[("/tubes/overlap_mm", Value::Null)]);
    let open = answer("cardan", &blank);
    assert!(open["result"]["pair"].is_null());
    assert!(open["unchecked"].as_array().is_some_and(|all| all.iter().any(|one| one["id"] == "pair")));
    let hitch = json!({
        "tractor_joint_mm": 500, "implement_joint_mm": 500, "max_turn_deg": 60,
        "closed_length_mm": 800, "closed_overlap_mm": 500,
    });
    assert_close(&pair(&changed(&blank, &[("/hitch", hitch)]))["overlap_mm"], 300.0);
}

/// Such a square reaches 20.6 mm from its axis, in a hole of 21 mm.
#[test]
fn a_rounded_square_that_can_spin_in_its_clearance_is_refused() {
    let loose = changed(&square(), &[("/tubes/corner_radius_mm", json!(15)), ("/clearance_mm", json!(1))]);
    assert_eq!(answer("cardan", &loose)["error"]["field"], "clearance_mm");
}

#[test]
fn a_square_that_is_rounded_to_a_circle_holds_no_torque() {
    let round = changed(&square(), &[("/tubes/corner_radius_mm", json!(20))]);
    assert_within(&pair(&round)["turn_through_torque_nm"], 0.0, 1e-3);
    assert_eq!(status("cardan", &round, "turn_through"), "fail");
}

#[test]
fn a_fillet_changes_nothing_in_a_wall_without_a_notch() {
    let give_mm = |fillet_mm: u32| pair(&trilobe(&[("/tubes/fillet_mm", json!(fillet_mm))]))["inner"]["give_mm"].take();
    assert_close(&give_mm(8), number(&give_mm(0)));
}

/// The shaft is 866 mm at its shortest and 1000 mm at its longest, so 24 mm comes off each tube.
#[test]
fn the_pair_is_judged_on_the_overlap_that_an_advised_cut_leaves() {
    let hitch = json!({
        "tractor_joint_mm": 500, "implement_joint_mm": 500, "max_turn_deg": 60,
        "closed_length_mm": 865, "closed_overlap_mm": 350,
    });
    let cut = trilobe(&[("/hitch", hitch), ("/tubes/overlap_mm", Value::Null)]);
    assert_close(&pair(&cut)["overlap_mm"], 865.0 + 350.0 - 2.0 * 24.0 - 1000.0);
}

#[test]
fn without_a_yield_stress_no_torque_is_said_to_be_safe() {
    let found = answer("cardan", &trilobe(&[("/tubes/yield_mpa", Value::Null)]));
    assert!(found["result"]["pair"]["turn_through_torque_nm"].is_null());
    assert!(found["unchecked"].as_array().unwrap().iter().any(|one| one["id"] == "pair_yield"));
}
