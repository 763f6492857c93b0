//! What a user would call the number at a path of a result, such as `load.pulleys[1].grip_margin`.

use super::derivation;
use super::kind::Kind;
use crate::calculator::input::path;
use crate::words::Locale;

/// Lists that are ranked afresh for every input, copies of an input, and indices: none follows one thing through a sweep.
const NOT_FOLLOWED: [&str; 13] = [
    "trade",
    "changes",
    "order",
    "standard",
    "remedy",
    "catalogue",
    "proposals",
    "contributors",
    "seatings",
    "candidates",
    "drive",
    "pulley",
    "span",
];
/// Results whose last index is x or y.
const VECTORS: [&str; 4] = ["adjusted_centre_mm", "idler_centre_mm", "max_shear_at_mm", "shaft_loads_n"];

/// The label of the number at a path; `None` for a number that is no result of its own.
pub fn of(kind: &dyn Kind, result_path: &str, locale: Locale) -> Option<String> {
    let leaf = path::name(result_path);
    let parent = path::name(result_path.rsplit_once('.').map_or("", |(parent, _)| parent));
    let word = |key: &str| locale.optional_word(&format!("sweep.name.{key}"));
    // A sheet's label can mean something else inside a part: a span's `length_mm` is not the belt's.
    let leaf_label = word(&format!("{parent}.{leaf}")).or(derivation::labels(kind, leaf, locale).first().copied());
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
