//! V-belt drives on fixed centres, laid out as the handbooks advise and sized by their rating.

use std::f64::consts::PI;

use super::*;

const KIND: &str = "belt_drive";
/// The rating, the section, its small pulleys in mm, and the life that the rating stands for.
const RATINGS: [(&str, &str, [f64; 2], f64); 12] = [
    ("optibelt", "SPZ", [63.0, 180.0], 25e3),
    ("optibelt", "SPA", [90.0, 250.0], 25e3),
    ("optibelt", "SPB", [140.0, 355.0], 25e3),
    ("optibelt", "SPC", [224.0, 500.0], 25e3),
    ("optibelt", "Z", [50.0, 112.0], 25e3),
    ("optibelt", "A", [71.0, 180.0], 25e3),
    ("optibelt", "HB", [125.0, 280.0], 25e3),
    ("optibelt", "C", [180.0, 355.0], 25e3),
    ("gost", "A", [100.0, 180.0], 2e3),
    ("gost", "B", [140.0, 280.0], 2e3),
    ("gost", "HB", [140.0, 280.0], 2e3),
    ("gost", "C", [200.0, 355.0], 2e3),
];

fn two_pulleys(belt: Value, diameters_mm: [f64; 2], centres_mm: f64, speed_rpm: f64, power_kw: f64) -> Value {
    let drive = layout("cw", &[(0.0, 0.0, diameters_mm[0]), (centres_mm, 0.0, diameters_mm[1])]);
    let load = json!({ "driver": "p0", "speed_rpm": speed_rpm, "outputs": [{ "pulley": "p1", "power_kw": power_kw }] });
    changed(&drive, &[("/belt", belt), ("/load", load)])
}

/// A drive that its load takes right to its rating, and the life of that rating.
fn at_full_rating(rng: &mut Rng) -> (Value, f64) {
    let (rating, section, [least_mm, most_mm], life_h) = pick(rng, &RATINGS);
    let small_mm = between(rng, least_mm, most_mm).round();
    let large_mm = (small_mm * between(rng, 1.0, 4.0)).round();
    // GOST advises centres of 0.7 to 2 times the sum of the diameters, but the shortest belts are not made.
    let centres_mm = ((small_mm + large_mm) * between(rng, 0.7, 2.0)).max(4.0 * least_mm);
    let speed_rpm = pick(rng, &[720.0, 960.0, 1450.0]);
    let belt = json!({ "section": section, "rating": rating, "ribs": rng.u32(1..=6) });
    let mut drive = two_pulleys(belt, [small_mm, large_mm], centres_mm, speed_rpm, 1.0);
    drive["load"]["service_factor"] = json!(pick(rng, &[1.0, 1.1, 1.3, 1.6]));
    // GOST's factor for the number of ribs follows the load, so it takes a few rounds to settle.
    for _ in 0..4 {
        let share = number(&drive["belt"]["ribs"]) / number(&result(KIND, &drive)["load"]["rating"]["ribs_needed"]);
        drive = scaled(&drive, &["/load/outputs/0/power_kw"], share * 0.9999);
    }
    (drive, life_h)
}

#[test]
fn a_drive_sized_by_its_rating_passes_and_has_the_ratings_life() {
    let reference = published("V-belt life", "the lives that Optibelt and GOST 1284.2-89 rate for");
    for mut rng in seeds(240) {
        let (drive, life_h) = at_full_rating(&mut rng);
        assert_sound_unless_it_shakes(&drive);
        let load = result(KIND, &drive)["load"].take();
        reference.within(&load, "life_h", life_h, 0.01 * life_h);
        let lighter = scaled(&drive, &["/load/outputs/0/power_kw"], between(&mut rng, 0.3, 0.95));
        assert_sound_unless_it_shakes(&lighter);
        assert!(number(&result(KIND, &lighter)["load"]["life_h"]) > life_h);
    }
}

/// Printed cells: one belt of the table's length on equal pulleys. Our fits are within 2 % of them.
#[test]
fn the_handbooks_own_cells_are_sound() {
    for (rating, section, diameter_mm, speed_rpm, length_mm, power_kw) in [
        ("optibelt", "SPZ", 95.0, 950.0, 1600.0, 1.59),
        ("optibelt", "SPA", 132.0, 950.0, 2500.0, 3.53),
        ("optibelt", "SPB", 200.0, 950.0, 3550.0, 8.94),
        ("optibelt", "SPC", 315.0, 950.0, 5600.0, 24.97),
        ("optibelt", "D", 425.0, 950.0, 6375.0, 30.75),
        ("gost", "A", 140.0, 1450.0, 1700.0, 2.28),
        ("gost", "C", 280.0, 800.0, 3750.0, 7.52),
        ("gost", "D", 450.0, 950.0, 6000.0, 24.01),
        ("gost", "E", 560.0, 500.0, 7100.0, 26.25),
    ] {
        let belt = json!({ "section": section, "rating": rating, "length_mm": length_mm });
        let centres_mm = (length_mm - PI * diameter_mm) / 2.0;
        assert_sound(KIND, &two_pulleys(belt, [diameter_mm; 2], centres_mm, speed_rpm, 0.98 * power_kw));
    }
}

#[test]
fn three_shafts_pass_at_the_tension_that_we_give_them() {
    for mut rng in seeds(60) {
        let far_mm = between(&mut rng, 900.0, 1400.0);
        let mut drive =
            layout("cw", &[(0.0, 0.0, 180.0), (between(&mut rng, 200.0, 700.0), 900.0, 200.0), (far_mm, 0.0, 315.0)]);
        let output = |name: &str, rng: &mut Rng| json!({ "pulley": name, "power_kw": between(rng, 1.0, 8.0) });
        let outputs = [output("p1", &mut rng), output("p2", &mut rng)];
        drive["belt"] = json!({ "section": pick(&mut rng, &["SPA", "SPB", "B"]) });
        drive["load"] = json!({ "driver": "p0", "speed_rpm": 1450, "outputs": outputs, "service_factor": 1.2 });
        drive["belt"]["ribs"] = json!(number(&result(KIND, &drive)["load"]["rating"]["ribs_needed"]).ceil());
        assert_sound(KIND, &drive);
    }
}

#[test]
fn each_way_of_failing_is_caught() {
    for mut rng in seeds(60) {
        let (drive, life_h) = at_full_rating(&mut rng);
        let found = result(KIND, &drive);
        let pretension_n = number(&found["load"]["fixed_centres"]["pretension_n"]);
        let tensioned = |factor: f64| changed(&drive, &[("/load/pretension_n", json!(factor * pretension_n))]);
        let torque_nm = number(&found["load"]["pulleys"][1]["torque_nm"]);
        let blockage = json!({ "pulley": "p1", "min_nm": 0, "max_nm": 3.0 * torque_nm });
        let overspeed =
            changed(&tensioned(1.0), &[("/load/speed_rpm", json!(9e5 / number(&drive["pulleys"][0]["diameter_mm"])))]);
        for (faulty, id) in [
            (scaled(&drive, &["/load/outputs/0/power_kw"], 1.2), "ribs"),
            (tensioned(0.7), "grip"),
            (tensioned(3.0), "tension"),
            (tensioned(10.0), "belt_life"),
            (changed(&drive, &[("/load/required_life_h", json!(1.5 * life_h))]), "belt_life"),
            (changed(&drive, &[("/load/friction", json!(0.1))]), "grip"),
            (changed(&drive, &[("/load/torque_range", blockage)]), "peak_grip"),
            (changed(&tensioned(1.0), &[("/pulleys/0/diameter_mm", json!(45))]), "pulley_diameter"),
            (overspeed, "belt_speed"),
            (changed(&drive, &[("/belt/length_mm", json!(1.05 * number(&found["length_mm"])))]), "belt_fit"),
        ] {
            assert_caught(KIND, &faulty, id);
        }
    }
}
