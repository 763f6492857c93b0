//! A shaft's length from tape readings, against two halves laid along a line.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::*;

const KIND: &str = "pto_length";

fn readings([closed_mm, overlap_mm, shortest_mm, longest_mm]: [f64; 4]) -> Value {
    json!({
        "closed_length_mm": closed_mm, "closed_overlap_mm": overlap_mm,
        "shortest_mm": shortest_mm, "longest_mm": longest_mm,
    })
}

/// Each half reaches 850 mm from its cross, of which the yoke takes 150 mm.
fn too_long(changes: &[(&str, Value)]) -> Value {
    changed(&readings([1000.0, 700.0, 900.0, 1050.0]), changes)
}

/// Two equal halves. Each tube runs from its yoke to its reach, both measured from its own cross.
#[derive(Clone, Copy, Debug)]
struct Halves {
    yoke_mm: f64,
    reach_mm: f64,
}

impl Halves {
    fn closing_to(closed_mm: f64, yoke_mm: f64) -> Self {
        Self { yoke_mm, reach_mm: closed_mm - yoke_mm }
    }

    fn cut(self, cut_mm: f64) -> Self {
        Self { reach_mm: self.reach_mm - cut_mm, ..self }
    }

    /// Tries the shaft at eleven lengths: no tube's end may come near the other yoke, or near the other tube's end.
    fn serves(self, [shortest_mm, longest_mm]: [f64; 2], clearance_mm: f64, needed_mm: Option<f64>) -> bool {
        let needed_mm = needed_mm.unwrap_or(((self.reach_mm - self.yoke_mm) / 3.0).max(100.0));
        (0..=10).map(|n| shortest_mm + (longest_mm - shortest_mm) * f64::from(n) / 10.0).all(|length_mm| {
            let (far_yoke_mm, far_end_mm) = (length_mm - self.yoke_mm, length_mm - self.reach_mm);
            far_yoke_mm - self.reach_mm >= clearance_mm - 1e-5 && self.reach_mm - far_end_mm >= needed_mm - 1e-5
        })
    }
}

#[test]
fn a_shaft_that_fits_is_left_alone() {
    let input = readings([860.0, 560.0, 885.0, 1090.0]);
    let found = result(KIND, &input);
    assert_eq!((&found["answer"], &found["order"]), (&json!("fits"), &json!([])));
    assert_close(&found["cut_mm"], 0.0);
    assert_close(&found["end_clearance_mm"], 25.0);
    assert_close(&found["least_overlap_mm"], 330.0);
    assert_sound(KIND, &input);
}

#[test]
fn a_cut_leaves_the_clearance_and_comes_off_both_tubes() {
    let (reference, found) = (derived("PTO shaft's length", "two halves along a line"), result(KIND, &too_long(&[])));
    assert_eq!(found["answer"], "cut");
    reference.close(&found, "cut_mm", 125.0);
    reference.close(&found, "least_overlap_mm", 2.0 * 725.0 - 1050.0);
    assert_close(&found["needed_overlap_mm"], 575.0 / 3.0);
    assert_eq!(status(KIND, &too_long(&[]), "length"), "warn");
    assert_close(&result(KIND, &too_long(&[("/shortest_mm", json!(899.9))]))["cut_mm"], 126.0);
    assert_close(&result(KIND, &too_long(&[("/least_clearance_mm", json!(51))]))["cut_mm"], 151.0);
}

/// With 480 mm of closed overlap, each half reaches 630 mm, and 1100 mm leaves just a third of it.
#[test]
fn a_short_shaft_is_replaced() {
    let input = readings([600.0, 300.0, 900.0, 1100.0]);
    let found = result(KIND, &input);
    assert_eq!(found["answer"], "buy");
    assert_eq!(found["buy"], json!({ "least_closed_mm": 780.0, "most_closed_mm": 875.0, "set_back_mm": 0.0 }));
    assert_eq!(found["order"][0]["part"], "cardan_shaft");
    assert_eq!(status(KIND, &input, "length"), "fail");
}

/// To slide 525 mm on two thirds of its closed overlap, a shaft needs 787.5 mm of it, and 300 mm for its yokes.
#[test]
fn too_much_travel_in_too_little_room_suits_no_shaft() {
    let input = readings([860.0, 560.0, 700.0, 1200.0]);
    let found = result(KIND, &input);
    assert_eq!(found["answer"], "no_shaft");
    assert_close(&found["buy"]["most_closed_mm"], 1088.0);
    assert_close(&found["buy"]["set_back_mm"], 1088.0 + 25.0 - 700.0);
    assert_eq!(status(KIND, &input, "length"), "fail");
}

#[test]
fn the_three_ways_to_give_the_overlap_agree() {
    for (path, reading_mm) in [("/extended_length_mm", 1700), ("/tube_length_mm", 850)] {
        let other = too_long(&[("/closed_overlap_mm", Value::Null), (path, json!(reading_mm))]);
        assert_eq!(result(KIND, &other), result(KIND, &too_long(&[])), "{path}");
    }
}

/// The pins are 90 and 140 mm from their crosses, and the grooves 30 mm from the stubs' ends.
#[test]
fn readings_between_the_stubs_are_exact_when_straight_and_safe_when_bent() {
    for (between, inset_mm) in [("grooves", 230.0), ("stub_ends", 170.0)] {
        for bend_deg in [0.0_f64, 15.0, 35.0] {
            let (sine, cosine) = bend_deg.to_radians().sin_cos();
            let tape_mm = |length_mm: f64| (inset_mm + length_mm * cosine).hypot(length_mm * sine);
            let input = too_long(&[
                ("/measured_between", json!(between)),
                ("/yoke_mm", json!(90)),
                ("/implement_yoke_mm", json!(140)),
                ("/groove_mm", json!(30)),
                ("/shortest_mm", json!(tape_mm(900.0))),
                ("/longest_mm", json!(tape_mm(1050.0))),
            ]);
            let found = result(KIND, &input)["between_crosses"].take();
            let (shortest_mm, longest_mm) = (number(&found["shortest_mm"]), number(&found["longest_mm"]));
            assert!(shortest_mm <= 900.0 + 1e-9 && (bend_deg > 0.0 || shortest_mm >= 900.0 - 1e-9), "{input}");
            assert!((1050.0..1050.0 + 0.2 * inset_mm).contains(&longest_mm), "{input}");
        }
    }
}

#[test]
fn a_reading_that_is_absent_or_impossible_is_refused_by_name() {
    let no_overlap = || ("/closed_overlap_mm", Value::Null);
    let (ends, yoke) = (|| ("/measured_between", json!("stub_ends")), |mm: u32| ("/yoke_mm", json!(mm)));
    for field in ["closed_length_mm", "closed_overlap_mm", "shortest_mm", "longest_mm"] {
        assert_refused(KIND, &too_long(&[(&format!("/{field}"), Value::Null)]), "missing", field);
    }
    for (changes, code, field) in [
        (vec![("/closed_overlap_mm", json!(1000))], "not_of_this_shaft", "closed_overlap_mm"),
        (vec![no_overlap(), ("/extended_length_mm", json!(950))], "not_of_this_shaft", "extended_length_mm"),
        (vec![no_overlap(), ("/tube_length_mm", json!(500))], "not_of_this_shaft", "tube_length_mm"),
        (vec![("/tube_length_mm", json!(850))], "one_of", "tube_length_mm"),
        (vec![("/longest_mm", json!(899))], "longest_below_shortest", "longest_mm"),
        (vec![ends()], "missing", "yoke_mm"),
        (vec![ends(), yoke(90)], "missing", "groove_mm"),
        (vec![ends(), yoke(90), ("/groove_mm", json!(90))], "not_below", "groove_mm"),
        (vec![ends(), yoke(500), ("/groove_mm", json!(30))], "within_yokes", "shortest_mm"),
    ] {
        assert_refused(KIND, &too_long(&changes), code, field);
    }
}

#[test]
fn readings_in_centimetres_are_refused_and_unusual_ones_draw_a_warning() {
    let refused = |input: &Value| answer(KIND, input)["error"]["field"].take();
    assert_eq!(refused(&readings([100.0, 70.0, 90.0, 105.0])), "closed_length_mm");
    for (yoke_mm, groove_mm, field) in [(9.5, 3.8, "yoke_mm"), (95.0, 3.8, "groove_mm")] {
        let ends =
            [("/measured_between", json!("stub_ends")), ("/yoke_mm", json!(yoke_mm)), ("/groove_mm", json!(groove_mm))];
        assert_eq!(refused(&changed(&readings([1210.0, 840.0, 1320.0, 1510.0]), &ends)), field);
    }
    assert_eq!(status(KIND, &readings([280.0, 150.0, 310.0, 320.0]), "readings"), "warn");
}

proptest! {
    #![proptest_config(seeded(400))]

    /// The advice serves, and is the least that does.
    #[test]
    fn the_advice_keeps_the_clearance_and_the_overlap(
        closed_mm in 600.0..1600.0_f64,
        yoke_mm in 100.0..220.0_f64,
        shortest_mm in 550.0..1600.0_f64,
        travel_mm in 0.0..500.0_f64,
        clearance_mm in 0.0..60.0_f64,
        needed_mm in proptest::option::of(50.0..300.0_f64),
    ) {
        let input = changed(
            &readings([closed_mm, closed_mm - 2.0 * yoke_mm, shortest_mm, shortest_mm + travel_mm]),
            &[("/least_clearance_mm", json!(clearance_mm)), ("/needed_overlap_mm", json!(needed_mm))],
        );
        let (found, own) = (result(KIND, &input), Halves::closing_to(closed_mm, yoke_mm));
        let serves = |halves: Halves, back_mm: f64| {
            halves.serves([shortest_mm + back_mm, shortest_mm + travel_mm + back_mm], clearance_mm, needed_mm)
        };
        let whole_mm = || (0..3000).map(f64::from);
        let to_buy =
            |back_mm: f64| Vec::from_iter(whole_mm().filter(|&mm| serves(Halves::closing_to(mm, yoke_mm), back_mm)));
        if let Some(cut_mm) = whole_mm().find(|&mm| serves(own.cut(mm), 0.0)) {
            prop_assert_eq!(&found["answer"], if cut_mm == 0.0 { "fits" } else { "cut" });
            prop_assert_eq!(number(&found["cut_mm"]), cut_mm);
        } else {
            let [least_mm, most_mm, back_mm] =
                ["least_closed_mm", "most_closed_mm", "set_back_mm"].map(|name| number(&found["buy"][name]));
            prop_assert_eq!(&found["answer"], if to_buy(0.0).is_empty() { "no_shaft" } else { "buy" });
            prop_assert!(least_mm <= most_mm && (back_mm == 0.0 || to_buy(back_mm - 1.0).is_empty()));
            prop_assert_eq!(to_buy(back_mm), Vec::from_iter(whole_mm().filter(|mm| (least_mm..=most_mm).contains(mm))));
        }
    }
}
