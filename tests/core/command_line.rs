//! What the commands print, where, and their exit status.

use std::process::{Command, Output};

use serde_json::{Value, json};

use crate::support::*;

fn run(text: Option<&str>) -> Output {
    command(&["run"], text)
}

fn command(args: &[&str], text: Option<&str>) -> Output {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let file = folder.path().join("привод 1.json");
    if let Some(text) = text {
        std::fs::write(&file, text).expect("the file is written");
    }
    Command::new(env!("CARGO_BIN_EXE_drivecalc")).args(args).arg(file).output().expect("drivecalc starts")
}

#[test]
fn prints_the_answers_and_exits_with_1_only_if_one_is_refused() {
    let good = json!({ "kind": "belt_drive", "name": "warns", "input": combine() });
    let bad = json!({ "kind": "cardan", "name": "refused", "input": {} });
    for (calculations, code) in [(json!([good]), 0), (json!([bad, good]), 1)] {
        let project = project(calculations);
        let output = run(Some(&project));
        assert_eq!(output.status.code(), Some(code));
        let printed: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(printed["calculations"], answers(project.as_bytes()));
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named_and_exits_with_2() {
    for output in [run(None), run(Some("{"))] {
        assert_eq!(output.status.code(), Some(2));
        assert!(output.stdout.is_empty());
        assert!(String::from_utf8_lossy(&output.stderr).contains("привод 1.json"));
    }
}

#[test]
fn record_prints_its_summary_or_asks_and_exits_with_2() {
    let text = Some("left;right\n1;10\n2;30\n");
    let asked = command(&["record"], text);
    assert_eq!(asked.status.code(), Some(2));
    assert!(asked.stdout.is_empty() && String::from_utf8_lossy(&asked.stderr).contains("--column \"right\""));
    let printed: Value = serde_json::from_slice(&command(&["record", "--column", "right"], text).stdout).unwrap();
    assert_eq!(["samples", "min_nm", "max_nm", "mean_nm"].map(|name| number(&printed[name])), [2.0, 10.0, 30.0, 20.0]);
}
