//! The optimiser. A design is judged by running its drive as a `belt_drive` of its own.

use serde_json::{Value, json};

use crate::support::*;

const KIND: &str = "tensioner_synthesis";

/// SciPy's differential evolution reaches 0.063 % on this.
fn task() -> Value {
    json!({
        "drive": combine(), "target_stress_mpa": 1.4, "min_spring_reach_mm": 300,
        "spring_point_box_mm": [160, 50, 360, 200], "anchor_box_mm": [600, -100, 900, 200],
    })
}

fn is_inside(point: &Value, corners: &Value) -> bool {
    (0..2).all(|axis| (number(&corners[axis])..=number(&corners[axis + 2])).contains(&number(&point[axis])))
}

/// Returns the designs.
#[track_caller]
fn assert_sound(task: &Value) -> Vec<Value> {
    let designs = result(KIND, task)["designs"].as_array().cloned().unwrap_or_default();
    assert!(designs.is_sorted_by_key(|design| number(&design["deviation_pct"])));
    for design in &designs {
        let (drive, placed) = (&design["drive"], &design["drive"]["tensioner"]);
        assert!(is_inside(&placed["spring_point_mm"], &task["spring_point_box_mm"]));
        assert!(is_inside(&placed["anchor_mm"], &task["anchor_box_mm"]));
        assert_eq!(status("belt_drive", drive, "spring_range"), "pass");
        let tensioner = &result("belt_drive", drive)["tensioner"];
        for end in ["new_belt", "stretched_belt"].map(|end| &tensioner[end]) {
            let off_pct = (number(&end["stress_mpa"]) / number(&task["target_stress_mpa"]) - 1.0).abs() * 100.0;
            assert!(off_pct <= number(&design["deviation_pct"]) + 1e-9);
            assert!(number(&end["spring_reach_mm"]) >= number(&task["min_spring_reach_mm"]));
        }
    }
    designs
}

#[test]
fn the_combine_holds_its_tension_to_seven_hundredths_of_a_percent_in_distinct_ways() {
    let designs = assert_sound(&task());
    assert!(number(&designs[0]["deviation_pct"]) <= 0.07);
    assert_eq!(designs.len(), 4);
    let place = |design: &Value| {
        ["spring_point_mm/0", "spring_point_mm/1", "anchor_mm/0", "anchor_mm/1"]
            .map(|pointer| number(design.pointer(&format!("/drive/tensioner/{pointer}")).unwrap()))
    };
    for (n, design) in designs.iter().enumerate() {
        for other in &designs[..n] {
            assert!(place(design).iter().zip(place(other)).any(|(a, b)| (a - b).abs() > 20.0));
        }
    }
    assert_eq!(json!(designs), result(KIND, &task())["designs"]);
}

/// Two of them need a box for the pivot: with it as drawn, SciPy gets no lower than 0.076 and 0.95 % either.
#[test]
fn other_drives_do_as_well() {
    let tasks: Value = serde_json::from_str(include_str!("../../bench/optimiser-tasks.json")).unwrap();
    for (index, pivot_box_mm) in
        [(1, json!([800, 100, 1000, 250])), (2, Value::Null), (3, json!([-400, 300, -250, 520]))]
    {
        let task = &tasks["calculations"][index];
        let designs = assert_sound(&changed(&task["input"], &[("/pivot_box_mm", pivot_box_mm)]));
        assert!(number(&designs[0]["deviation_pct"]) <= 0.07, "{}: {}", task["name"], designs[0]["deviation_pct"]);
    }
}

#[test]
fn a_free_pivot_finds_what_a_fixed_one_cannot() {
    let tight = [("/spring_point_box_mm", json!([250, 90, 270, 110])), ("/anchor_box_mm", json!([740, 40, 780, 80]))];
    let fixed = changed(&task(), &tight);
    let free = changed(&fixed, &[("/pivot_box_mm", json!([100, 100, 320, 300]))]);
    let [fixed_best, free_best] = [&fixed, &free].map(|task| assert_sound(task).swap_remove(0));
    assert!(number(&free_best["deviation_pct"]) < 0.5 * number(&fixed_best["deviation_pct"]));
    assert!(is_inside(&free_best["drive"]["tensioner"]["pivot_mm"], &free["pivot_box_mm"]));
}

#[test]
fn the_bound_in_the_way_is_named() {
    for (pointer, value, field) in [
        ("/min_spring_reach_mm", json!(2000), "min_spring_reach_mm"),
        ("/spring_point_box_mm", json!([250, 230, 270, 240]), "spring_point_box_mm"),
        ("/drive/tensioner/spring/max_force_n", json!(500), "drive.tensioner.spring"),
    ] {
        let task = changed(&task(), &[(pointer, value)]);
        let answer = answer(KIND, &task);
        assert_eq!(answer["checks"][0]["status"], "fail");
        assert_eq!(answer["result"]["obstacles"][0]["field"], field, "{}", answer["result"]["obstacles"]);
    }
}

#[test]
fn a_fault_of_the_task_or_of_its_drive_is_refused_at_its_field() {
    for (pointer, value, code, field) in [
        ("/anchor_box_mm", json!([900, -100, 600, 200]), "box_reversed", "anchor_box_mm"),
        ("/anchor_box_mm", json!([900, -100]), "not_box", "anchor_box_mm"),
        ("/drive/tensioner", Value::Null, "missing", "drive.tensioner"),
        ("/drive/belt/length_mm", json!(6000), "belt_too_long", "drive.belt.length_mm"),
    ] {
        assert_refused(KIND, &changed(&task(), &[(pointer, value)]), code, field);
    }
}
