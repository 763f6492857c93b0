//! What must hold for every calculator.

mod formulas;
mod hostile;
mod readers;
mod reference;
mod result_labels;
mod starts;

use serde_json::json;

use crate::calculator::check::Status;
use crate::calculator::input::{Field, Shape};
use crate::drives::{KINDS, find};
use crate::sheet::form::{Form, Listing};
use crate::sheet::kind::Kind;
use crate::sheet::{Context, Sheet};
use crate::words::units::UnitSystem;
use crate::words::{Language, Locale};

fn locales() -> impl Iterator<Item = Locale> {
    let systems = [UnitSystem::Si, UnitSystem::InchPound, UnitSystem::Technical];
    Language::ALL.into_iter().flat_map(move |language| systems.map(|units| Locale { language, units }))
}

/// The same cases in every run. `DRIVECALC_FUZZ=100` runs a hundred times as many.
fn seeds(count: u64) -> impl Iterator<Item = (u64, fastrand::Rng)> {
    let factor = std::env::var("DRIVECALC_FUZZ").ok().and_then(|factor| factor.parse().ok()).unwrap_or(1);
    (0..count * factor).map(|seed| (seed, fastrand::Rng::with_seed(seed)))
}

fn pick<T: Clone>(rng: &mut fastrand::Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

fn has_field(fields: &[Field], path: &str) -> bool {
    let (name, rest) = path.split_once('.').unwrap_or((path, ""));
    let name = name.split('[').next().unwrap_or(name);
    let inside = |field: &Field| matches!(&field.shape, Shape::Group(inner) | Shape::List { item: inner, .. } if has_field(inner, rest));
    fields.iter().any(|field| field.name == name && (rest.is_empty() || inside(field)))
}

/// A word or a value that is missing stops a debug build by itself.
fn assert_presentable(sheet: &Sheet, kind: &dyn Kind) {
    let lists_checks = kind.steps().iter().any(|step| !step.checks.is_empty());
    for verdict in sheet.verdicts.iter().filter(|_| lists_checks) {
        assert!(kind.steps().iter().any(|step| step.checks.contains(&verdict.id)), "{} has no step", verdict.id);
    }
    for field in sheet.unchecked.iter().filter_map(|gap| gap.field.as_deref()) {
        assert!(has_field(&kind.fields(), field), "{field} is no input");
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
        assert!(Listing::of(kind, locale).question.ends_with('?'));
        assert_eq!(Form::of(kind, locale).examples.is_empty(), kind.is_guided());
        for (index, example) in kind.examples().iter().enumerate() {
            let input = example.input(locale);
            let found = kind.job(&input, &mut |_| {});
            for step in 0..kind.steps().len() {
                let sheet = kind.sheet(&input, found.as_ref(), Context { locale, slider: Some(1.0), step });
                assert_presentable(&sheet, kind);
                assert!(sheet.problems.is_empty(), "{}", example.id);
                assert_eq!(sheet.order.is_empty(), step + 1 < kind.steps().len(), "{}", example.id);
                let passes = sheet.verdicts.iter().all(|verdict| verdict.status == Status::Pass);
                assert!(index > 0 || passes, "{}", example.id);
            }
        }
    }
}

#[test]
fn a_suggested_pulley_leaves_a_bare_drive_buildable() {
    let kind = find("belt_drive").unwrap();
    for example in kind.examples() {
        let whole = example.input(Locale::default());
        // Outside diameters need the section, and a wanted speed needs the load.
        let (belt, load) = (json!({ "section": whole["belt"]["section"] }), &whole["load"]);
        let mut input = json!({ "travel": whole["travel"], "pulleys": whole["pulleys"], "belt": belt });
        if load["wanted_speeds"].is_array() {
            input["load"] = load.clone();
        }
        for _ in 0..2 {
            let pulley = kind.suggest(&input, "pulleys", "").unwrap();
            input["pulleys"].as_array_mut().unwrap().push(pulley);
            assert!(kind.compute(&input).is_ok(), "{input}");
        }
    }
}

#[test]
fn every_check_of_a_belt_drive_has_a_short_name_for_the_optimiser() {
    for id in find("belt_drive").unwrap().steps().iter().flat_map(|step| step.checks) {
        assert!(Locale::default().optional_word(&format!("check.{id}")).is_some(), "{id}");
    }
}

#[test]
fn fine_cardan_tubes_wait_for_the_worker_and_then_give_the_same_checks() {
    let (kind, locale) = (find("cardan").unwrap(), Locale::default());
    assert!(kind.examples().iter().all(|example| !kind.is_heavy(&example.input(locale))));
    let mut input = kind.examples()[0].input(locale);
    input["profile"] = kind.suggest(&input, "profile", "spline").unwrap();
    input["tubes"] = json!({ "sleeve_diameter_mm": 90, "length_mm": 500, "fillet_mm": 0.3, "yield_mpa": 400 });
    assert!(kind.is_heavy(&input));
    let texts = |sheet: Sheet| sheet.verdicts.into_iter().map(|verdict| verdict.text).collect::<Vec<_>>();
    let context = Context { step: 4, ..Context::default() };
    let waiting = kind.sheet(&input, None, context);
    assert!(waiting.tables.is_empty() && waiting.prompts.is_empty());
    assert!(texts(waiting).contains(&locale.word("check.accuracy.waiting")));
    let direct = Sheet::default().judged(&kind.compute(&input).unwrap().1, locale);
    assert_eq!(texts(kind.sheet(&input, kind.job(&input, &mut |_| {}).as_ref(), context)), texts(direct));
}
