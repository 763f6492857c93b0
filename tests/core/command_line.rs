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

#[test]
fn fail_on_exits_with_3_at_the_level_that_is_asked_for() {
    let thrust = |limit_n: f64| changed(&square_shaft(), &[("/permissible_thrust_n", json!(limit_n))]);
    let cases = [
        ("cardan", thrust(5000.0), [0, 0, 0]),
        ("belt_drive", combine(), [0, 0, 3]),
        ("cardan", thrust(900.0), [0, 3, 3]),
        ("cardan", json!({}), [1, 1, 1]),
    ];
    for (kind, input, codes) in cases {
        let project = project(json!([{ "kind": kind, "input": input }]));
        let ways: [&[&str]; 3] = [&["run"], &["run", "--fail-on", "fail"], &["run", "--fail-on", "warn"]];
        assert_eq!(ways.map(|args| command(args, Some(&project)).status.code()), codes.map(Some), "{input}");
    }
}

#[test]
fn report_writes_the_file_that_is_named_and_never_over_the_project() {
    let folder = tempfile::tempdir().unwrap();
    let [file, report] = ["shaft.json", "shaft.html"].map(|name| folder.path().join(name));
    let project = project(json!([{ "kind": "cardan", "input": square_shaft() }]));
    std::fs::write(&file, &project).unwrap();
    for (output, code) in [(&report, 0), (&file, 2)] {
        let program = env!("CARGO_BIN_EXE_drivecalc");
        let ended = Command::new(program).args(["report", "--language", "uk", "-o"]).args([output, &file]).output();
        assert_eq!(ended.unwrap().status.code(), Some(code));
    }
    assert!(std::fs::read_to_string(report).unwrap().contains("<html lang=\"uk\">"));
    assert_eq!(std::fs::read_to_string(file).unwrap(), project);
}

#[test]
fn the_published_schema_is_the_programs() {
    let published: Value = serde_json::from_str(include_str!("../../docs/project.schema.json")).unwrap();
    let printed = Command::new(env!("CARGO_BIN_EXE_drivecalc")).arg("schema").output().unwrap().stdout;
    assert!(published == serde_json::from_slice::<Value>(&printed).unwrap(), "write it again with `drivecalc schema`");
}
