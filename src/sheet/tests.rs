use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

use super::form::Form;
use super::{Context, Sheet};
use crate::check::Status;
use crate::project::kinds::{self, KINDS, Kind};
use crate::units::UnitSystem;
use crate::words::{Language, Locale};

fn locales() -> impl Iterator<Item = Locale> {
    let systems = [UnitSystem::Si, UnitSystem::InchPound, UnitSystem::Technical];
    Language::ALL.into_iter().flat_map(move |language| systems.map(|units| Locale { language, units }))
}

/// A word or a value that is missing stops a debug build by itself.
fn assert_presentable(sheet: &Sheet, kind: &dyn Kind) {
    for verdict in sheet.verdicts.iter().filter(|_| !kind.steps().is_empty()) {
        assert!(kind.steps().iter().any(|step| step.checks.contains(&verdict.id)), "{} has no step", verdict.id);
    }
    let text = json!(sheet).to_string();
    assert!(!text.contains("NaN") && !text.contains("inf ") && !text.contains("inf\""), "{text}");
    assert_ne!(sheet.problems.is_empty(), sheet.headline.is_empty());
    for table in &sheet.tables {
        assert!(table.rows.iter().all(|row| row.len() == table.columns.len()), "{}", table.id);
    }
}

#[test]
fn every_example_has_a_result_in_every_language_and_unit_system() {
    for (kind, locale) in KINDS.into_iter().flat_map(|kind| locales().map(move |locale| (kind, locale))) {
        for (index, example) in Form::of(kind, locale).examples.iter().enumerate() {
            let found = kind.job(&example.input, &mut |_| {});
            for step in 0..kind.steps().len().max(1) {
                let sheet = kind.sheet(&example.input, found.as_ref(), Context { locale, slider: Some(1.0), step });
                assert_presentable(&sheet, kind);
                assert!(sheet.problems.is_empty(), "{}", example.id);
                let passes = sheet.verdicts.iter().all(|verdict| verdict.status == Status::Pass);
                assert!(index > 0 || passes, "{}", example.id);
            }
        }
    }
}

fn numbers(value: &mut Value) -> Vec<&mut Value> {
    match value {
        Value::Number(_) => vec![value],
        Value::Array(items) => items.iter_mut().flat_map(numbers).collect(),
        Value::Object(members) => members.values_mut().flat_map(numbers).collect(),
        _ => Vec::new(),
    }
}

#[test]
fn any_numbers_give_a_sheet_or_a_named_refusal() {
    let extreme = prop::sample::select(vec![0.0, -1.0, 1e-300, 0.001, 0.01, 1.0, 89.999, 100.0, 1e6, 1e300]);
    let edit = (any::<prop::sample::Index>(), prop_oneof![extreme.prop_map(Err), (0.2..3.0).prop_map(Ok)]);
    let edits = (prop::collection::vec(edit, 1..4), any::<prop::sample::Index>());
    for (kind, example) in KINDS.into_iter().flat_map(|kind| kind.examples().iter().map(move |one| (kind, one))) {
        let config = Config { cases: 120, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
        let outcome = TestRunner::new(config).run(&edits, |(edits, step): (Vec<(_, Result<f64, f64>)>, _)| {
            let mut input = example.input(Locale::default());
            for (place, edit) in edits {
                let mut numbers = numbers(&mut input);
                let number = numbers.swap_remove(place.index(numbers.len()));
                *number = json!(edit.map_or_else(|value| value, |factor| factor * number.as_f64().unwrap()));
            }
            let context = Context { step: step.index(kind.steps().len().max(1)), ..Context::default() };
            let sheet = kind.sheet(&input, None, context);
            assert_presentable(&sheet, kind);
            assert!(sheet.problems.iter().all(|problem| !problem.field.is_empty()), "{input}");
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{}: {failure}", example.id));
    }
}

#[test]
fn a_suggested_pulley_leaves_a_bare_drive_buildable() {
    let kind = kinds::find("belt_drive").unwrap();
    for example in kind.examples() {
        let whole = example.input(Locale::default());
        let mut input = json!({ "travel": whole["travel"], "pulleys": whole["pulleys"] });
        for _ in 0..2 {
            let pulley = kind.suggest(&input, "pulleys", "").unwrap();
            input["pulleys"].as_array_mut().unwrap().push(pulley);
            assert!(kind.compute(&input).is_ok(), "{input}");
        }
    }
}

#[test]
fn every_check_of_a_belt_drive_has_a_short_name_for_the_optimiser() {
    for id in kinds::find("belt_drive").unwrap().steps().iter().flat_map(|step| step.checks) {
        assert!(Locale::default().optional_word(&format!("check.{id}")).is_some(), "{id}");
    }
}
