//! `drivecalc run`: what it prints, where, and its exit status.

use std::process::{Command, Output};

use serde_json::{Value, json};

use crate::support::*;

fn run(text: Option<&str>) -> Output {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let file = folder.path().join("привод 1.json");
    if let Some(text) = text {
        std::fs::write(&file, text).expect("the file is written");
    }
    Command::new(env!("CARGO_BIN_EXE_drivecalc")).arg("run").arg(file).output().expect("drivecalc starts")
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
