//! Bearing loads, against the closed forms for equal bends and against the equilibrium of each body in space.

use std::f64::consts::PI;

use glam::{DMat3, DVec3};
use serde_json::{Value, json};

use crate::crosses::Crosses;
use crate::support::*;

const LENGTH_M: f64 = 0.5;
/// Overhang and spacing.
const STUBS_M: [[f64; 2]; 2] = [[0.4, 0.2], [0.1, 0.25]];

fn supports(angles_deg: [f64; 2], joints: Value) -> Value {
    let supports = json!({
        "shaft_length_mm": 500, "tractor_overhang_mm": 400, "tractor_spacing_mm": 200,
        "implement_overhang_mm": 100, "implement_spacing_mm": 250,
    });
    let changes = [("/joint_angles_deg", json!(angles_deg)), ("/joints", joints), ("/supports", supports)];
    result("cardan", &changed(&square_shaft(), &changes))["supports"].take()
}

#[test]
fn equal_bends_give_the_closed_forms() {
    let (sin, tan) = (20f64.to_radians().sin(), 20f64.to_radians().tan());
    let z = &supports([20.0; 2], json!({}))["tractor"]["not_sliding"];
    assert_close(&z["bending_nm"], 200.0 * tan);
    assert_close(&z["near_n"], 200.0 * tan / 0.2);
    let w = &supports([20.0; 2], json!({ "arrangement": "w" }))["tractor"]["not_sliding"];
    assert_close(&w["near_n"], 2.0 * 200.0 * sin * 0.6 / (LENGTH_M * 0.2));
    assert_close(&w["far_n"], 2.0 * 200.0 * sin * 0.4 / (LENGTH_M * 0.2));
}

#[test]
fn a_straight_shaft_only_pushes_and_wide_angle_joints_add_a_steady_couple() {
    let straight = &supports([0.0; 2], json!({}))["implement"]["compressing"];
    assert_close(&straight["thrust_n"], 1000.0);
    assert_close(&straight["near_n"], 0.0);
    let both = supports([40.0; 2], json!({ "tractor_joint": "wide_angle", "implement_joint": "wide_angle" }));
    assert_close(&both["tractor"]["not_sliding"]["bending_nm"], 200.0 * 20f64.to_radians().tan());
}

/// Near load, far load and thrust of each stub.
fn equilibrium(model: &Crosses, input_rad: f64, push: f64) -> [[f64; 3]; 2] {
    let ([input, middle, output], pins) = (model.axes, model.pins(input_rad));
    let normals = [pins[0].cross(pins[1]), pins[2].cross(pins[3])];
    let driving = normals[0] * 200.0 / normals[0].dot(input);
    // Moments on the shaft about its first joint: unknown are the second couple and two side forces.
    let sides = [pins[1], middle.cross(pins[1])];
    let [by_first, by_second] = sides.map(|side| (middle * LENGTH_M).cross(side));
    let unknown = DMat3::from_cols(normals[1], by_first, by_second).inverse() * -driving;
    let from_output = sides[0] * unknown.y + sides[1] * unknown.z - middle * push * 5.0 * driving.dot(middle);
    let stub = |outward: DVec3, force: DVec3, couple: DVec3, [overhang, spacing]: [f64; 2]| {
        let about = |arm: f64| (couple + (outward * arm).cross(force)).cross(outward).length() / spacing;
        [about(overhang + spacing), about(overhang), force.dot(outward).abs()]
    };
    [stub(input, from_output, -driving, STUBS_M[0]), stub(-output, -from_output, -normals[1] * unknown.x, STUBS_M[1])]
}

#[test]
fn any_bends_and_phase_agree_with_the_equilibrium_of_each_body() {
    let reference = derived("Cardan supports", "the equilibrium of each body, in space");
    for (angles_deg, plane_deg, phase_deg) in
        [([25.0, 10.0], 0.0, 0.0), ([15.0, 35.0], 140.0, 0.0), ([30.0, 20.0], 60.0, -25.0)]
    {
        let found = supports(angles_deg, json!({ "plane_deg": plane_deg, "phase_deg": phase_deg }));
        let model = Crosses::new(angles_deg, plane_deg, phase_deg);
        for (case, push) in [("not_sliding", 0.0), ("extending", -1.0), ("compressing", 1.0)] {
            let turn: Vec<_> = (0..3600).map(|n| equilibrium(&model, PI * f64::from(n) / 3600.0, push)).collect();
            for (stub, machine) in ["tractor", "implement"].into_iter().enumerate() {
                for (index, name) in ["near_n", "far_n", "thrust_n"].into_iter().enumerate() {
                    let greatest_n = turn.iter().map(|loads| loads[stub][index]).fold(0.0, f64::max);
                    reference.within(&found, &format!("{machine}/{case}/{name}"), greatest_n, 0.01);
                }
            }
        }
    }
}
