//! Project files as people save them, and as they damage them.

use serde_json::json;

use crate::support::*;

fn sample() -> String {
    project(json!([{ "kind": "belt_drive", "name": "Жатка", "input": combine() }]))
}

/// Never edit the frozen file: what users have stored must go on opening.
#[test]
fn a_file_of_version_1_opens_whole() {
    let answers = answers(include_bytes!("../frozen/project-v1.json"));
    assert_close(&answers[0]["result"]["length_mm"], 2804.822);
    assert_within(&answers[0]["result"]["tensioner"]["ripple_pct"], 34.0961812, 1e-4);
    assert_close(&answers[1]["result"]["mean_ratio"], 18.4367686);
    assert_close(&answers[2]["result"]["worn_axial_force_n"], 1586.97101);
    assert_close(&answers[2]["result"]["output_speed_max_ratio"], 1.08661513);
}

#[test]
fn every_frozen_file_is_computed_whole() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen")).unwrap();
    let projects: Vec<_> =
        files.flatten().filter(|file| file.file_name().to_string_lossy().starts_with("project")).collect();
    assert!(projects.len() > 1);
    for file in projects {
        assert!(drivecalc::run(&std::fs::read(file.path()).unwrap()).unwrap().all_computed(), "{file:?}");
    }
}

#[test]
fn every_encoding_that_notepad_offers_for_unicode_reads_the_same() {
    let marked = format!("\u{feff}{}\r\n", sample());
    let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [marked.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
        assert_eq!(answers(&bytes), answers(sample().as_bytes()));
    }
}

#[test]
fn an_unreadable_file_says_why() {
    let edited = |from: &str, to: &str| sample().replace(from, to).into_bytes();
    for (bytes, cause) in [
        (b" \n".to_vec(), "empty"),
        (b"[]".to_vec(), "not a drivecalc project"),
        (b"{\"name\": \"\xc6\xe0\xf2\xea\xe0\"}".to_vec(), "UTF-8"),
        (edited("\"version\":1", "\"version\":2"), "newer drivecalc"),
        (edited("\"version\":1", "\"version\":1,\"author\":1"), "\"author\""),
        (edited("\"ribs\":3", "\"ribs\":3,\"ribs\":4"), "ribs"),
        (edited("11.927", "11,927"), "line 1"),
        (edited("11.927", "1e999"), "out of range"),
    ] {
        let error = drivecalc::run(&bytes).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_bad_calculation_does_not_stop_the_others() {
    let calculations = json!([
        { "kind": "gearbox", "name": "a", "input": {} },
        { "kind": "belt_drive", "nmae": "b", "input": combine() },
        7,
        { "kind": "belt_drive", "input": combine() },
    ]);
    let answers = answers(project(calculations).as_bytes());
    let codes = [0, 1, 2].map(|n| answers[n]["error"]["code"].clone());
    assert_eq!(codes, ["unknown_kind", "bad_calculation", "bad_calculation"]);
    assert_close(&answers[3]["result"]["length_mm"], 4104.41818);
}

#[test]
fn braces_in_a_name_stay_text_in_a_message() {
    let drive = changed(&combine(), &[("/tensioner/pulley", json!("{name} <b>"))]);
    assert!(assert_refused("belt_drive", &drive, "no_such_pulley", "tensioner.pulley").contains("“{name} <b>”"));
}
