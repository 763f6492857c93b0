use std::collections::BTreeSet;

use super::message::Message;
use super::units::{Quantity, UnitSystem};
use super::{Language, Locale, SOURCES, Table, digits};

fn placeholders(template: &str) -> BTreeSet<&str> {
    template.split('{').skip(1).filter_map(|piece| Some(piece.split_once('}')?.0)).collect()
}

#[test]
fn every_language_has_every_word_with_the_same_placeholders() {
    let english = Language::En.table();
    for language in [Language::Ru, Language::Uk] {
        let table = language.table();
        let odd: Vec<_> = english
            .keys()
            .chain(table.keys())
            .filter(|&key| english.contains_key(key) != table.contains_key(key))
            .collect();
        assert!(odd.is_empty(), "{language:?}: {odd:?}");
        for (key, word) in table {
            assert_eq!(placeholders(word), placeholders(&english[key]), "{language:?} {key}");
        }
    }
}

#[test]
fn no_word_is_in_two_tables() {
    let sizes = SOURCES[0].iter().map(|source| serde_json::from_str::<Table>(source).unwrap().len());
    assert_eq!(sizes.sum::<usize>(), Language::En.table().len());
}

#[test]
fn no_sentence_is_left_in_another_language() {
    for (language, foreign) in [(Language::Ru, "іїєґ"), (Language::Uk, "ыэъё")] {
        for (key, word) in language.table() {
            assert!(!word.to_lowercase().contains(|letter| foreign.contains(letter)), "{language:?} {key}");
            assert!(!word.contains(" the "), "{language:?} {key}");
        }
    }
}

#[test]
fn a_small_result_never_reads_as_zero() {
    assert_eq!(digits::rounded(0.00347, 1, 2), "0.0035");
    assert_eq!(digits::rounded(-1e-14, 1, 2), "0.0");
    assert_eq!(digits::rounded(1059.9785, 0, 2), "1060");
}

#[test]
fn a_result_has_the_digits_that_an_engineer_would_write() {
    let (si, inches) = (Locale::default(), Locale { units: UnitSystem::InchPound, ..Locale::default() });
    for (locale, name, value, written) in [
        (si, "tension_n", 1718.28, "1720"),
        (si, "tension_n", 999.7, "1000"),
        (si, "torque_nm", 530.52, "531"),
        (si, "length_mm", 4062.04, "4062"),
        (si, "length_mm", 366.24, "366.2"),
        (inches, "length_mm", 125.0, "4.92"),
        (inches, "wire_mm", 5.0, "0.197"),
        (si, "speed_rpm", 1485.2, "1485"),
        (si, "mean_ratio", 10.485, "10.5"),
        (si, "grip_margin", 5.854, "5.8"),
        (si, "grip_margin", 0.9996, "0.99"),
        (si, "safety", 1.3, "1.3"),
    ] {
        assert_eq!(locale.number(value, Quantity::of_name(name)), written);
    }
    assert_eq!(inches.input_number(125.0, Quantity::Length), "4.92");
}

#[test]
fn rounding_never_hides_on_which_side_of_a_limit_a_value_lies() {
    let said = |given_n: f64| {
        let message = Message::new("check.euler.fail").amount("pretension", given_n, Quantity::Force);
        Locale::default().say(&message.amount("least", 1722.4, Quantity::Force)).replace('\u{a0}', " ")
    };
    assert!(said(1718.3).contains("1718.3 N") && said(1718.3).contains("1722.4 N"));
    assert!(said(1500.2).contains("1500 N") && said(1500.2).contains("1720 N"));
}
