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
    for (language, units, force) in [("en", "si", "1000"), ("en", "inch_pound", "225"), ("ru", "technical", "102")] {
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

fn short(calculation: serde_json::Value) -> String {
    let mut options = ReportOptions::default();
    options.short = true;
    drivecalc::report(project(json!([calculation])).as_bytes(), &options).expect("it is written")
}

/// The cells of the table row that begins with this text.
fn row(report: &str, start: &str) -> Vec<String> {
    let main = &report[report.find("<main").expect("a start")..report.find("</body>").expect("an end")];
    let document = roxmltree::Document::parse(main).expect("it is well formed");
    let cells =
        |row: roxmltree::Node| Vec::from_iter(row.children().map(|cell| cell.text().unwrap_or_default().to_owned()));
    let mut rows = document.descendants().filter(|node| node.has_tag_name("tr")).map(cells);
    rows.find(|cells| cells[0].starts_with(start)).unwrap_or_else(|| panic!("no row {start}"))
}

#[test]
fn the_full_report_begins_as_the_short_one_which_has_no_formulas() {
    let calculation = json!({ "kind": "belt_drive", "input": example("belt-combine") });
    let (short, full) = (short(calculation.clone()), written(&project(json!([calculation])), "en", "si"));
    let front = &full[..full.find(">Inputs<").unwrap()];
    assert!(short.contains(front) && !short.contains("<math"));
    for part in ["signature", "All checks pass", "To order", "<svg", "To make", "To set"] {
        assert!(front.contains(part), "{part}");
    }
}

#[test]
fn the_full_report_has_each_formula_once_and_no_alternative_that_was_not_taken() {
    let full = written(&project(json!([{ "kind": "belt_drive", "input": example("belt-combine") }])), "en", "si");
    let formulas = Vec::from_iter(full.split("<p class=\"formula\">").skip(1).map(|rest| rest.split("</p>").next()));
    assert!(formulas.len() > 40);
    assert!(formulas.iter().enumerate().all(|(index, formula)| !formulas[..index].contains(formula)));
    assert!(!full.contains("Springs from preferred") && !full.contains("Porous bronze"));
}

/// T = 5 × the torque.
#[test]
fn a_pinned_variant_is_printed_as_before_after_and_difference() {
    let pinned = changed(&square_shaft(), &[("/torque_nm", json!(150))]);
    let report = short(json!({ "kind": "cardan", "input": square_shaft(), "pinned": pinned }));
    assert_eq!(row(&report, "Torque M")[1..], ["150", "200", "+50"]);
    assert_eq!(row(&report, "Axial force T,")[1..], ["750", "1000", "+250"]);
}

#[test]
fn an_examples_values_are_named_on_the_first_page() {
    let report = short(json!({ "kind": "cardan", "input": square_shaft(), "borrowed": ["friction", "no.such[3]"] }));
    assert!(report[..report.find("class=\"overleaf\"").unwrap()].contains("1 in all): Friction coefficient μ = 0.1"));
    assert!(!short(json!({ "kind": "cardan", "input": square_shaft() })).contains('†'));
}

/// For pulleys of 100 and 300 mm, L = 2·√(a² − 100²) + 200π + 200·asin(100/a) is 1600 mm at a = 475.3 mm. GOST 1284.3
/// asks for 0.009·1600 + 2·11 = 36.4 mm inwards, and 0.025·1600 = 40 mm outwards.
#[test]
fn the_sizes_to_make_are_for_the_belt_that_is_ordered_and_not_for_the_sketch() {
    let pulleys = json!([{ "centre_mm": [0, 0], "diameter_mm": 100 }, { "centre_mm": [482, 0], "diameter_mm": 300 }]);
    let report = short(
        json!({ "kind": "belt_drive", "input": { "travel": "cw", "pulleys": pulleys, "belt": { "section": "SPA" } } }),
    );
    assert_eq!(row(&report, "Belt")[1], "SPA 1600");
    let sizes = ["Centre distance with", "Least centre", "Greatest centre"].map(|start| row(&report, start)[1].clone());
    assert_eq!(sizes, ["475.3", "438.0", "516.0"]);
}
