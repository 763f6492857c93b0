//! Mounted and trailed implements, against a four-bar chain that is closed by bisection.

use serde_json::{Value, json};

use crate::support::*;

fn mounted(changes: &[(&str, Value)]) -> Value {
    let linkage = json!({
        "lower_link_mm": 850, "lower_pivot_height_mm": 130, "top_pivot_ahead_mm": 680, "top_pivot_height_mm": 560,
        "mast_mm": 610, "rise_mm": 500, "drop_mm": 100,
    });
    let hitch = json!({
        "tractor_joint_mm": 450, "implement_joint_mm": 200, "tractor_height_mm": 260, "implement_height_mm": 100,
        "closed_length_mm": 560, "closed_overlap_mm": 330, "linkage": linkage,
    });
    json!({ "hitch": changed(&hitch, changes) })
}

fn trailed(changes: &[(&str, Value)]) -> Value {
    let hitch = json!({
        "drawbar": "540_6", "joint_behind_stub_mm": 70, "implement_joint_mm": 900, "max_turn_deg": 50,
        "tractor_height_mm": 250, "implement_height_mm": 330, "closed_length_mm": 950, "closed_overlap_mm": 650,
    });
    json!({ "hitch": changed(&hitch, changes) })
}

fn sweep(input: &Value) -> Value {
    result("cardan", input)["hitch"].take()
}

/// The shaft's length and both joints' angles at a rise of the hitch. Here x points rearwards, and the implement is
/// tilted until its top pin is a top link's length from that link's pivot.
fn four_bar(hitch: &Value, rise_mm: f64) -> [f64; 3] {
    let [own, bar] = [hitch, &hitch["linkage"]].map(|group| move |name: &str| group[name].as_f64().unwrap_or_default());
    let reach_mm =
        |rise_mm: f64| (bar("lower_link_mm").powi(2) - (rise_mm - bar("lower_pivot_height_mm")).powi(2)).sqrt();
    let carried = |[x, y]: [f64; 2], tilt_rad: f64| {
        let (sine, cosine) = tilt_rad.sin_cos();
        [reach_mm(rise_mm) - reach_mm(0.0) + x * cosine - y * sine, rise_mm + x * sine + y * cosine]
    };
    let top_link_mm = |[x, y]: [f64; 2]| (x + bar("top_pivot_ahead_mm")).hypot(y - bar("top_pivot_height_mm"));
    let (mast, mut tilts_rad) = ([bar("mast_behind_mm"), bar("mast_mm")], [-0.6, 0.8]);
    for _ in 0..50 {
        let middle_rad = (tilts_rad[0] + tilts_rad[1]) / 2.0;
        tilts_rad[usize::from(top_link_mm(carried(mast, middle_rad)) < top_link_mm(mast))] = middle_rad;
    }
    let [x, y] = carried([own("implement_joint_mm"), own("implement_height_mm")], tilts_rad[0]);
    let (along_mm, up_mm) = (x + own("tractor_joint_mm"), y - own("tractor_height_mm"));
    let slope_rad = up_mm.atan2(along_mm);
    [along_mm.hypot(up_mm), slope_rad.abs().to_degrees(), (slope_rad - tilts_rad[0]).abs().to_degrees()]
}

#[test]
fn a_linkage_moves_the_shaft_as_a_four_bar_chain_does() {
    let reference = derived("Three-point linkage", "a four-bar chain, closed by bisection at each half millimetre");
    for changes in [
        vec![],
        vec![("/linkage/mast_behind_mm", json!(120)), ("/linkage/mast_mm", json!(460))],
        vec![("/implement_joint_mm", json!(600)), ("/linkage/top_pivot_height_mm", json!(450))],
    ] {
        let input = mounted(&changes);
        let rises_mm = (-200..=1000).map(|n| f64::from(n) / 2.0);
        let poses = Vec::from_iter(rises_mm.map(|rise_mm| (rise_mm, four_bar(&input["hitch"], rise_mm))));
        let most = |n: usize| poses.iter().map(|(_, pose)| pose[n]).fold(0.0, f64::max);
        let (rise_mm, shortest) = poses.iter().min_by(|a, b| a.1[0].total_cmp(&b.1[0])).expect("there are poses");
        let found = sweep(&input);
        reference.within(&found, "min_length_mm", shortest[0], 1e-3);
        reference.within(&found, "max_length_mm", most(0), 1e-3);
        reference.within(&found, "max_joint_angles_deg/0", most(1), 1e-3);
        reference.within(&found, "max_joint_angles_deg/1", most(2), 1e-3);
        assert_within(&found["shortest_at_mm"], *rise_mm, 0.5);
        assert!(found["equal_angles_shift_mm"].is_null());
    }
}

/// A 3-4-5 link, which is level in work.
#[test]
fn a_parallelogram_is_the_same_as_parallel_links() {
    let linkage = json!({
        "lower_link_mm": 500, "lower_pivot_height_mm": 0, "top_pivot_ahead_mm": 500, "top_pivot_height_mm": 460,
        "mast_mm": 460, "rise_mm": 300,
    });
    let found = sweep(&mounted(&[("/linkage", linkage)]));
    let links = sweep(&mounted(&[
        ("/linkage", Value::Null),
        ("/max_turn_deg", json!(0)),
        ("/link_mm", json!(500)),
        ("/lift_up_deg", json!(0.75f64.atan().to_degrees())),
    ]));
    for name in ["min_length_mm", "max_length_mm", "min_overlap_mm", "cut_mm"] {
        assert_within(&found[name], number(&links[name]), 1e-4);
    }
    assert_within(&found["max_joint_angles_deg"][1], number(&found["max_joint_angles_deg"][0]), 1e-4);
}

/// On a parallelogram the implement's joint runs on a circle of 850 mm. The tractor's joint is 240 mm behind its centre
/// and 70 mm above it, so the shaft is shortest on the radius through that joint, and not where it is level.
#[test]
fn the_shaft_is_shortest_where_it_points_at_the_centre_of_the_lift() {
    let found = sweep(&mounted(&[
        ("/tractor_joint_mm", json!(400)),
        ("/tractor_height_mm", json!(300)),
        ("/linkage/top_pivot_ahead_mm", json!(840)),
        ("/linkage/top_pivot_height_mm", json!(740)),
    ]));
    assert_within(&found["min_length_mm"], 850.0 - 250.0, 1e-4);
    assert_within(&found["shortest_at_mm"], 130.0 + 850.0 * 70.0 / 250.0, 0.1);
}

#[test]
fn a_standard_drawbar_is_14_16_or_20_inches_from_the_stub() {
    let reference = published("Drawbar's distance", "John Deere's operator's manuals");
    for (drawbar, inches) in [("540_6", 14.0), ("1000_21", 16.0), ("1000_20", 20.0)] {
        let found = sweep(&trailed(&[("/drawbar", json!(drawbar)), ("/implement_height_mm", json!(250))]));
        let pin_mm = number(&found["working_length_mm"]) - 900.0 + 70.0;
        reference.figure("from the stub's end to the pin, mm", pin_mm, inches * 25.4, 0.5);
    }
}

#[test]
fn the_advised_shift_of_the_hitch_makes_the_angles_equal_in_every_turn() {
    let shift_mm = number(&sweep(&trailed(&[]))["equal_angles_shift_mm"]);
    for turn_deg in [-35, 10, 50] {
        let turn = ("/working_turn_deg", json!(turn_deg));
        let before = result("cardan", &trailed(std::slice::from_ref(&turn)));
        assert!(number(&before["joint_angles_deg"][0]) > number(&before["joint_angles_deg"][1]) + 3.0);
        let shifted = trailed(&[
            turn,
            ("/drawbar", Value::Null),
            ("/joint_behind_stub_mm", Value::Null),
            ("/tractor_joint_mm", json!(356.0 - 70.0 + shift_mm)),
            ("/implement_joint_mm", json!(900.0 - shift_mm)),
        ]);
        let after = result("cardan", &shifted);
        assert_close(&after["joint_angles_deg"][0], number(&after["joint_angles_deg"][1]));
        assert_close(&after["hitch"]["equal_angles_shift_mm"], 0.0);
    }
}

#[test]
fn an_impossible_or_doubled_hitch_is_refused() {
    for (input, code, name) in [
        (mounted(&[("/linkage/lower_pivot_height_mm", json!(845))]), "links_upright", "linkage.lower_pivot_height_mm"),
        (mounted(&[("/linkage/rise_mm", json!(1100))]), "linkage_locks", "linkage.rise_mm"),
        (mounted(&[("/linkage/drop_mm", json!(800))]), "linkage_locks", "linkage.drop_mm"),
        (mounted(&[("/link_mm", json!(850))]), "one_of", "link_mm"),
        (trailed(&[("/tractor_joint_mm", json!(286))]), "one_of", "drawbar"),
        (trailed(&[("/joint_behind_stub_mm", Value::Null)]), "missing", "joint_behind_stub_mm"),
        (trailed(&[("/max_turn_deg", Value::Null)]), "missing", "max_turn_deg"),
    ] {
        assert_refused("cardan", &input, code, &format!("hitch.{name}"));
    }
}
