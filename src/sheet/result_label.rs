//! What a user would call the number at a path of a result, such as `load.pulleys[1].grip_margin`.

use super::work;
use crate::input::path;
use crate::project::kinds::Kind;
use crate::words::Locale;

/// Lists that are ranked afresh for every input, copies of an input, and indices: none follows one thing through a sweep.
const NOT_FOLLOWED: [&str; 9] =
    ["standard", "catalogue", "proposals", "contributors", "seatings", "candidates", "drive", "pulley", "span"];
/// Their last index is x or y.
const VECTORS: [&str; 4] = ["adjusted_centre_mm", "idler_centre_mm", "max_shear_at_mm", "shaft_loads_n"];

/// `None` for a number that is no result of its own.
pub fn of(kind: &dyn Kind, result_path: &str, locale: Locale) -> Option<String> {
    let leaf = path::name(result_path);
    let parent = path::name(result_path.rsplit_once('.').map_or("", |(parent, _)| parent));
    let word = |key: &str| locale.optional_word(&format!("sweep.name.{key}"));
    // A sheet's label can mean something else inside a part: a span's `length_mm` is not the belt's.
    let leaf_label = word(&format!("{parent}.{leaf}")).or(work::labels(kind, leaf, locale).first().copied());
    let step_label = |step: &str| {
        let mut pieces = step.split('[');
        let name = pieces.next().filter(|name| !NOT_FOLLOWED.contains(name))?;
        let mut words = vec![leaf_label.filter(|_| name == leaf).or(word(name)).unwrap_or(name).into()];
        let mut indices: Vec<usize> = pieces.filter_map(|index| index.trim_end_matches(']').parse().ok()).collect();
        let axis = indices.pop_if(|_| VECTORS.contains(&name));
        words.extend(indices.iter().map(|index| (index + 1).to_string()));
        words.extend(axis.map(|axis| String::from(if axis == 0 { "x" } else { "y" })));
        Some(words.join(" "))
    };
    Some(result_path.split('.').map(step_label).collect::<Option<Vec<_>>>()?.join(": "))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::project::kinds::{self, KINDS};

    #[test]
    fn every_result_of_every_example_has_a_label_of_its_own() {
        let (locale, mut wrong) =
            (Locale { language: crate::words::Language::Uk, ..Locale::default() }, BTreeSet::new());
        for (kind, example) in KINDS.into_iter().flat_map(|kind| kind.examples().iter().map(move |one| (kind, one))) {
            let (mut seen, (result, _)) = (BTreeSet::new(), kind.compute(&example.input(locale)).unwrap());
            for (path, _) in path::numbers(&result, "") {
                let Some(label) = of(kind, &path, locale) else { continue };
                let is_raw = label
                    .split([':', ' '])
                    .any(|word| word.len() > 1 && path.split(['.', '[']).any(|name| name == word));
                if is_raw || !seen.insert(locale.heading(&label, path::quantity(&path))) {
                    wrong.insert(format!("{} {path}: {label}", kind.id()));
                }
            }
        }
        assert!(wrong.is_empty(), "{wrong:#?}");
    }

    #[test]
    fn items_are_counted_from_one_and_axes_are_named() {
        let label = of(kinds::find("belt_drive").unwrap(), "load.new_belt.shaft_loads_n[0][1]", Locale::default());
        assert_eq!(label.unwrap(), "Under load: New belt: Load on shaft 1 y");
    }

    #[test]
    fn a_part_does_not_take_the_label_of_the_whole() {
        let label = |kind, path| of(kinds::find(kind).unwrap(), path, Locale::default()).unwrap();
        assert_eq!(label("belt_drive", "spans[0].length_mm"), "Span 1: Length");
        assert_eq!(label("cardan", "tubes.inner.twist_deg"), "Tubes: Inner: Twist");
    }
}
