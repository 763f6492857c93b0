//! Converts between the text in a number field and its value in the core's units.

use serde::Serialize;

use super::Problem;
use super::edit_button::EditButton;
use crate::calculator::input::path;
use crate::import::number::{self, Reading};
use crate::words::message::Message;
use crate::words::units::{INCH_MM, Quantity, Unit, UnitSystem};
use crate::words::{Language, Locale, digits};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
#[serde(untagged)]
pub enum Entered {
    Value(f64),
    Problem(Problem),
}

/// Reads `text` as it was meant under `typed_in`; a problem is worded for `shown_in`.
pub fn read(path: &str, text: &str, typed_in: Locale, shown_in: Locale) -> Entered {
    let quantity = path::quantity(path);
    let problem = |message: Message, fixes: Vec<EditButton>| {
        Entered::Problem(Problem { fixes, ..Problem::new(path, &message, &[], shown_in) })
    };
    let unreadable = || problem(Message::new("entry.not_a_number").text("text", text.trim()), Vec::new());
    if let Some(angle_deg) = number::degrees_minutes(text).filter(|_| quantity.units()[0].key == "deg") {
        return Entered::Value(angle_deg);
    }
    if let Some(length_mm) = feet_and_inches_mm(text).filter(|_| quantity == Quantity::Length) {
        return Entered::Value(length_mm);
    }
    let fraction = number::signed_fraction(text).map(|(value, symbol)| (Reading::Number(value), symbol));
    let is_fraction = fraction.is_some();
    let Some((reading, symbol)) = fraction.or_else(|| number::read(text, !typed_in.language.has_decimal_comma()))
    else {
        return unreadable();
    };
    // Fractions are how inches are written, so a bare one in a field of millimetres may be either.
    let shown = typed_in.unit(quantity);
    let inch = Quantity::Length.unit(UnitSystem::InchPound);
    let is_unit_open = is_fraction && symbol.is_empty() && quantity == Quantity::Length && shown != inch;
    let button = |number: f64, unit: Unit| {
        let digits = shown_in.spell(&digits::significant(number, 12));
        let label = format!("{digits} {}", shown_in.word(&format!("unit.{}", unit.key)));
        EditButton::new(label.trim().into()).set(path, number * unit.size)
    };
    let Some(unit) = (if symbol.is_empty() { Some(shown) } else { unit_named(symbol, quantity) }) else {
        if !quantity.has_unit() || !symbol.starts_with(char::is_alphabetic) {
            return unreadable();
        }
        let mut known: Vec<_> =
            quantity.units().iter().map(|unit| shown_in.word(&format!("unit.{}", unit.key))).collect();
        known.sort();
        known.dedup();
        return problem(
            Message::new("entry.unknown_unit").text("text", symbol).text("known", known.join(", ")),
            Vec::new(),
        );
    };
    match reading {
        Reading::Number(number) if is_unit_open => problem(
            Message::new("entry.fraction_unit").text("text", text.trim()),
            vec![button(number, inch), button(number, shown)],
        ),
        Reading::Number(number) if (number * unit.size).is_finite() => Entered::Value(number * unit.size),
        Reading::Number(_) => unreadable(),
        Reading::Ambiguous { as_decimal, as_grouped } => problem(
            Message::new("entry.ambiguous").text("text", text.trim()),
            vec![button(as_grouped, unit), button(as_decimal, unit)],
        ),
    }
}

/// `2'3"`, `2'-3 1/2"` or `2 ft 3 in`.
fn feet_and_inches_mm(text: &str) -> Option<f64> {
    let (feet, rest) = ["'", "′", "’", "feet", "ft"].into_iter().find_map(|mark| text.split_once(mark))?;
    let rest = rest.trim_start_matches([' ', '-', '.']);
    let decimal = || Some(number::read_both_ways(rest)).and_then(|([value, _], symbol)| Some((value?, symbol)));
    let (inches, symbol) =
        number::fraction(rest).or_else(decimal).filter(|(inches, _)| (0.0..12.0).contains(inches))?;
    let is_inch = unit_named(symbol, Quantity::Length)?.key == "in";
    is_inch.then_some((12.0 * f64::from(feet.trim().parse::<u16>().ok()?) + inches) * INCH_MM)
}

/// What people type for a unit besides its symbol, as `unit_named` strips it. `*` stands for any ending.
const SPELLINGS: [(&str, &str); 19] = [
    ("in", "\" ″ ” “ '' ′′ ’’ inch inches ins дюйм*"),
    ("ft", "' ′ ’ foot feet фут*"),
    ("mm", "millimet* миллиметр* міліметр*"),
    ("cm", "centimet* сантиметр*"),
    ("m", "metre* meter* метр*"),
    ("deg", "º ˚ deg degree degrees град градус*"),
    ("n", "newton newtons ньютон ньютона ньютонов ньютонів"),
    ("lbf", "lb lbs pound pounds"),
    ("lb", "lbs pound pounds фунт*"),
    ("kgf", "kg кг"),
    ("kgf_m", "kgm"),
    ("lbf_ft", "ftlb ftlbs ftlbf lbft lbsft"),
    ("lbf_inch", "inlb inlbs inlbf lbin"),
    ("lbf_in", "lb/in lbs/in lb/inch lbs/inch"),
    ("rpm", "r/min rev/min min1 min⁻¹ мин1 мин⁻¹ хв1 хв⁻¹"),
    ("hp", "horsepower"),
    ("ft_min", "fpm"),
    ("in2", "sqin"),
    ("pct", "percent"),
];

/// The unit with this symbol in any of our languages, however its dots and squares were typed.
fn unit_named(symbol: &str, quantity: Quantity) -> Option<Unit> {
    let bare = |symbol: &str| symbol.to_lowercase().replace('²', "2").replace([' ', '·', '*', '.', '-', '^'], "");
    let typed = bare(symbol);
    let is_ending = |rest: &str| rest.chars().count() <= 3 && rest.chars().all(char::is_alphabetic);
    let is_typed = |spelling: &str| match spelling.strip_suffix('*') {
        Some(stem) => typed.strip_prefix(stem).is_some_and(is_ending),
        None => typed == spelling,
    };
    let is_named = |unit: &&Unit| {
        let key = format!("unit.{}", unit.key);
        Language::ALL.iter().any(|language| language.table().get(&key).is_some_and(|known| bare(known) == typed))
            || SPELLINGS.iter().any(|(key, spellings)| *key == unit.key && spellings.split(' ').any(is_typed))
    };
    quantity.units().iter().find(is_named).copied().filter(|_| !typed.is_empty())
}

/// The text for a stored value.
pub fn show(path: &str, value: f64, locale: Locale) -> String {
    locale.input_number(value, path::quantity(path))
}

#[cfg(test)]
mod tests {
    use super::*;

    const ENGLISH: Locale = Locale { language: Language::En, units: UnitSystem::Si };
    const RUSSIAN: Locale = Locale { language: Language::Ru, units: UnitSystem::Si };
    const INCHES: Locale = Locale { language: Language::En, units: UnitSystem::InchPound };

    fn value(path: &str, text: &str, locale: Locale) -> Option<f64> {
        match read(path, text, locale, locale) {
            Entered::Value(value) => Some(value),
            Entered::Problem(_) => None,
        }
    }

    #[test]
    fn converts_from_the_shown_unit_or_the_typed_one() {
        assert_eq!(value("pulleys[1].centre_mm[0]", "10", INCHES), Some(254.0));
        assert_eq!(value("pulleys[1].diameter_mm", "10 in", RUSSIAN), Some(254.0));
        assert_eq!(value("belt.length_mm", "4,5 м", ENGLISH), Some(4500.0));
        assert_eq!(value("belt.rib_area_mm2", "2 cm2", INCHES), Some(200.0));
        assert_eq!(value("torque_nm", "160 Nm", INCHES), Some(160.0));
        assert_eq!(value("play_deg", "4°", ENGLISH), Some(4.0));
    }

    #[test]
    fn reads_inches_as_a_tape_and_a_catalogue_give_them() {
        for (text, inches) in [
            ("2 13/16 in", 2.8125),
            ("2-13/16\"", 2.8125),
            ("2½\"", 2.5),
            ("2 ½”", 2.5),
            ("⅝''", 0.625),
            ("−1 3/8 inches", -1.375),
            ("7.4 inch", 7.4),
            ("7,4 дюйма", 7.4),
            ("4'", 48.0),
            ("2'-3 1/2\"", 27.5),
            ("2 ft 3 in", 27.0),
        ] {
            for locale in [ENGLISH, RUSSIAN, INCHES] {
                assert!((value("side_mm", text, locale).unwrap() - inches * 25.4).abs() < 1e-9, "{text}");
            }
        }
        assert_eq!(value("side_mm", "1 1/2", INCHES), Some(1.5 * 25.4));
        assert_eq!(value("power_kw", "1/2", ENGLISH), Some(0.5));
        assert_eq!(value("speed_rpm", "540 r/min", ENGLISH), Some(540.0));
        assert_eq!(value("force_n", "10 lbs", ENGLISH), value("force_n", "10", INCHES));
        for text in ["213/16 in", "2 17/16 in", "1/0 in", "2.5 1/2 in", "2 1/2/3", "4' 16\"", "2½½"] {
            assert_eq!(value("side_mm", text, INCHES), None, "{text}");
        }
    }

    #[test]
    fn a_bare_fraction_in_millimetres_is_asked_about() {
        let Entered::Problem(problem) = read("side_mm", "1 3/8", ENGLISH, ENGLISH) else { panic!("it was guessed") };
        assert_eq!(Vec::from_iter(problem.fixes.iter().map(|fix| fix.label.as_str())), ["1.375 in", "1.375 mm"]);
    }

    #[test]
    fn refuses_a_unit_of_something_else_and_stray_marks() {
        for (path, text) in [("torque_nm", "160 mm"), ("friction", "11 %"), ("friction", "1-"), ("side_mm", "1/2")] {
            assert_eq!(value(path, text, ENGLISH), None, "{text}");
        }
    }

    #[test]
    fn an_ambiguous_entry_stays_a_question_in_another_language() {
        let Entered::Problem(problem) = read("side_mm", "1,250", ENGLISH, RUSSIAN) else { panic!("it was guessed") };
        let buttons: Vec<_> =
            problem.fixes.iter().map(|fix| (fix.label.as_str(), fix.changes[0].value.as_f64())).collect();
        assert_eq!(buttons, [("1250 мм", Some(1250.0)), ("1,25 мм", Some(1.25))]);
    }

    #[test]
    fn what_is_shown_reads_back_as_itself() {
        for locale in [ENGLISH, RUSSIAN] {
            for stored in [11.927, -95.0, 1250.0, 0.001, 123456.789] {
                assert_eq!(value("side_mm", &show("side_mm", stored, locale), locale), Some(stored));
            }
        }
    }
}
