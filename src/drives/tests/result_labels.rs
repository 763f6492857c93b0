//! The names of results, as a sweep offers them.

use std::collections::BTreeSet;

use crate::calculator::input::path;
use crate::drives::{KINDS, find};
use crate::sheet::result_label::of;
use crate::words::Locale;

#[test]
fn every_result_of_every_example_has_a_label_of_its_own() {
    let (locale, mut wrong) = (Locale { language: crate::words::Language::Uk, ..Locale::default() }, BTreeSet::new());
    for (kind, example) in KINDS.into_iter().flat_map(|kind| kind.examples().iter().map(move |one| (kind, one))) {
        let (mut seen, (result, _)) = (BTreeSet::new(), kind.compute(&example.input(locale)).unwrap());
        for (path, _) in path::numbers(&result, "") {
            let Some(label) = of(kind, &path, locale) else { continue };
            let is_raw =
                label.split([':', ' ']).any(|word| word.len() > 1 && path.split(['.', '[']).any(|name| name == word));
            if is_raw || !seen.insert(locale.heading(&label, path::quantity(&path))) {
                wrong.insert(format!("{} {path}: {label}", kind.id()));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn items_are_counted_from_one_and_axes_are_named() {
    let label = of(find("belt_drive").unwrap(), "load.new_belt.shaft_loads_n[0][1]", Locale::default());
    assert_eq!(label.unwrap(), "Under load: New belt: Load on shaft 1 y");
}

#[test]
fn a_part_does_not_take_the_label_of_the_whole() {
    let label = |kind, path| of(find(kind).unwrap(), path, Locale::default()).unwrap();
    assert_eq!(label("belt_drive", "spans[0].length_mm"), "Span 1: Length");
    assert_eq!(label("cardan", "tubes.inner.twist_deg"), "Tubes: Inner member: Twist");
}
