//! What a result says to order.

use serde_json::{Value, json};

use crate::support::*;

fn ordered(kind: &str, input: &Value, part: &str) -> Vec<(String, u64)> {
    let order = result(kind, input)["order"].as_array().expect("a list").clone();
    let line = |item: &Value| {
        (item["designation"].as_str().expect("text").into(), item["quantity"].as_u64().expect("a count"))
    };
    order.iter().filter(|item| item["part"] == part).map(line).collect()
}

/// Optibelt's worked example of a fan comes to eight belts SPB 4000.
#[test]
fn a_set_is_ordered_by_the_belt_and_a_banded_belt_as_one() {
    assert_eq!(ordered("belt_drive", &example("belt-fan"), "belt"), [("SPB 4000".into(), 8)]);
    assert_eq!(ordered("belt_drive", &example("belt-combine"), "belt")[0].1, 1);
}

#[test]
fn an_ordered_belt_reads_back_as_its_marking() {
    for (id, _) in examples().into_iter().filter(|(id, _)| id.starts_with("belt-")) {
        let input = example(&id);
        let Some((designation, _)) = ordered("belt_drive", &input, "belt").pop() else { continue };
        let belt = json!({ "marking": designation, "stretch_pct": input["belt"]["stretch_pct"], "ribs": input["belt"]["ribs"] });
        assert_eq!(ordered("belt_drive", &changed(&input, &[("/belt", belt)]), "belt")[0].0, designation, "{id}");
    }
}

#[test]
fn a_tensioner_orders_its_spring_and_two_bushes() {
    let drive = example("belt-combine");
    let spring = &ordered("belt_drive", &drive, "spring")[0].0;
    assert!(spring.starts_with("compression") && spring.contains("8 × 63 mm") && spring.contains("30.5"), "{spring}");
    let (bush, count) = &ordered("belt_drive", &drive, "bush")[0];
    assert!(bush.contains("20 × 25 mm") && *count == 2, "{bush}");
}

/// The handbook count for two sprockets, 2A/p + (Z₀ + Z₂)/2 + ((Z₂ − Z₀)/2π)²·p/A, is 76.3 links. Each of the three
/// waves adds a step, one or two of them lie under the chain, and the count is made even.
#[test]
fn a_wave_chain_has_the_links_of_two_sprockets_and_of_its_waves() {
    let drive = example("wave-crowd");
    let step_links = result("wave_drive", &drive)["chain"]["step_links"].as_f64().unwrap();
    let links: f64 = ordered("wave_drive", &drive, "chain")[0].0.rsplit(' ').next().unwrap().parse().unwrap();
    assert!(links % 2.0 == 0.0 && links >= 76.3 + step_links && links < 76.3 + 2.0 * step_links + 2.0, "{links}");
}

#[test]
fn a_bearing_whose_balls_were_changed_is_not_ordered_by_the_catalogues_name() {
    let listed = example("ball-single");
    assert!(ordered("ball_reducer", &listed, "bearing")[0].0.contains("S6208"));
    let own = changed(&listed, &[("/bearing", json!({ "designation": "S6208-25", "balls": 9 }))]);
    assert!(!ordered("ball_reducer", &own, "bearing")[0].0.contains("S6208"));
}

#[test]
fn every_example_has_something_to_order() {
    // A shaft that fits needs nothing.
    for (id, project) in examples().into_iter().filter(|(id, _)| id != "pto-fits") {
        let answers = serde_json::to_value(drivecalc::run(project.as_bytes()).unwrap()).unwrap();
        assert!(!answers["calculations"][0]["result"]["order"].as_array().unwrap().is_empty(), "{id}");
    }
}
