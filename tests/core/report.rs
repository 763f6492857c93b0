//! The report, read back as XML by a parser that is not ours.

use drivecalc::ReportOptions;
use serde_json::json;

use crate::support::*;

/// The part inside `<main>`, which is also well-formed XML.
fn written(project: &str, language: &str, units: &str) -> String {
    let mut options = ReportOptions::default();
    (options.language, options.units) = (Some(language.into()), Some(units.into()));
    let page = drivecalc::report(project.as_bytes(), &options).expect("it is written");
    page[page.find("<main").expect("a start")..page.find("</body>").expect("an end")].into()
}

fn texts<'a>(document: &'a roxmltree::Document) -> Vec<&'a str> {
    document.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
}

#[test]
fn every_example_has_drawings_formulas_and_the_version_in_every_language() {
    let locales = [("en", "inch_pound"), ("ru", "technical"), ("uk", "si")];
    for (id, project) in examples() {
        // The optimiser is slow, and its words are tested with its sheet.
        for (language, units) in &locales[..if id.starts_with("synthesis") { 1 } else { 3 }] {
            let report = written(&project, language, units);
            let document = roxmltree::Document::parse(&report).unwrap_or_else(|cause| panic!("{id}: {cause}"));
            for name in ["h1", "table", "svg", "math", "li"] {
                assert!(document.descendants().any(|node| node.tag_name().name() == name), "{id} lacks {name}");
            }
            assert!(texts(&document).contains(&concat!("drivecalc ", env!("CARGO_PKG_VERSION"))));
            assert!(!report.contains("NaN") && !report.contains("inf\""), "{id}");
        }
    }
}

/// T = 5 × 200 N, which is 224.8 lbf and 102.0 kgf.
#[test]
fn results_are_in_the_units_that_are_asked_for() {
    let project = project(json!([{ "kind": "cardan", "input": square_shaft() }]));
    for (language, units, force) in [("en", "si", "1000"), ("en", "inch_pound", "224.8"), ("ru", "technical", "102,0")]
    {
        let report = written(&project, language, units);
        assert!(texts(&roxmltree::Document::parse(&report).unwrap()).contains(&force), "{force}");
    }
}

#[test]
fn a_refused_calculation_says_why_and_the_next_is_written() {
    let refused = changed(&square_shaft(), &[("/friction", json!(-1))]);
    let calculations = json!([{ "kind": "cardan", "input": refused }, { "kind": "gear", "input": {} }, { "kind": "cardan", "input": square_shaft() }]);
    let report = written(&project(calculations), "en", "si");
    let articles: Vec<_> = report.split("<article>").skip(1).collect();
    assert!(
        articles[0].contains("Friction") && articles[0].contains("class=\"fail\"") && !articles[0].contains("<math")
    );
    assert!(articles[1].contains("gear") && articles[2].contains("<math"));
}

#[test]
fn a_name_stays_text() {
    let name = "<img src=x onerror=alert(1)></svg>&amp;\"'";
    let drive = changed(&combine(), &[("/pulleys/0/name", json!(name)), ("/pulleys/2/name", json!("a\u{1}\nb"))]);
    let report = written(&project(json!([{ "kind": "belt_drive", "name": name, "input": drive }])), "en", "si");
    let document = roxmltree::Document::parse(&report).unwrap();
    assert!(document.descendants().all(|node| node.tag_name().name() != "img"));
    assert!(texts(&document).iter().filter(|text| text.contains(name)).count() >= 4);
}
