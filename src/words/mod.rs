//! Sentences and numbers in the user's language and units. The common words are beside this file, and each family of
//! drives has its own in its folder `words`.

pub mod digits;
pub mod message;
#[cfg(test)]
mod tests;
pub mod units;

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::Deserialize;

use self::message::{Arg, Message};
use self::units::{Quantity, Unit, UnitSystem};

/// For each language, the texts of all its tables, as `build.rs` lists them.
const SOURCES: [&[&str]; 3] = include!(concat!(env!("OUT_DIR"), "/word_tables.rs"));

pub type Table = BTreeMap<String, String>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Language {
    #[default]
    En,
    Ru,
    Uk,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Locale {
    pub language: Language,
    pub units: UnitSystem,
}

impl Language {
    pub const ALL: [Self; 3] = [Self::En, Self::Ru, Self::Uk];

    pub fn table(self) -> &'static Table {
        static TABLES: [OnceLock<Table>; 3] = [const { OnceLock::new() }; 3];
        let index = self as usize;
        let parsed = |source: &&str| serde_json::from_str::<Table>(source).expect("the word tables are tested");
        TABLES[index].get_or_init(|| SOURCES[index].iter().flat_map(parsed).collect())
    }

    pub fn has_decimal_comma(self) -> bool {
        self != Self::En
    }
}

impl Locale {
    pub fn optional_word(self, key: &str) -> Option<&'static str> {
        self.language.table().get(key).map(String::as_str)
    }

    pub fn word(self, key: &str) -> String {
        let word = self.optional_word(key);
        debug_assert!(word.is_some(), "no word for {key}");
        word.unwrap_or(key).into()
    }

    /// Fills the template in one pass, so that braces in users' text stay text.
    pub fn say(self, message: &Message) -> String {
        let template = self.word(&message.key);
        let mut pieces = template.split('{');
        let mut sentence = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let (name, rest) = piece.split_once('}').unwrap_or((piece, ""));
            let arg = message.args.iter().find(|(given, _)| *given == name);
            debug_assert!(arg.is_some(), "{} needs {name}", message.key);
            sentence += &match arg.map(|(_, arg)| arg) {
                Some(&Arg::Amount(value, quantity)) if self.is_blurred(value, quantity, message) => {
                    self.with_symbol(self.spell(&digits::significant(value / self.unit(quantity).size, 5)), quantity)
                }
                Some(&Arg::Amount(value, quantity)) => self.amount(value, quantity),
                Some(&Arg::Exact(value, quantity)) => self.exact_amount(value, quantity),
                Some(&Arg::Bare(value, quantity)) => self.input_number(value, quantity),
                Some(Arg::Text(text)) => text.clone(),
                Some(Arg::Message(inner)) => self.say(inner),
                None => name.into(),
            };
            sentence += rest;
        }
        sentence
    }

    /// Whether rounding would hide on which side of a message's other amounts this one lies, as in "1720 N is above
    /// 1720 N". Amounts that differ by less than a thousandth of a percent count as equal.
    fn is_blurred(self, value: f64, quantity: Quantity, message: &Message) -> bool {
        let shown = |value: f64| self.result_digits(value, quantity).parse().unwrap_or(value);
        message.args.iter().any(|(_, arg)| {
            let (other, other_shown) = match *arg {
                Arg::Amount(other, of) if of == quantity => (other, shown(other)),
                Arg::Exact(other, of) if of == quantity => (other, other / self.unit(quantity).size),
                _ => return false,
            };
            (value - other).abs() > 1e-5 * value.abs() && (value - other) * (shown(value) - other_shown) <= 0.0
        })
    }

    pub fn unit(self, quantity: Quantity) -> Unit {
        quantity.unit(self.units)
    }

    pub fn symbol(self, quantity: Quantity) -> String {
        self.word(&format!("unit.{}", self.unit(quantity).key))
    }

    /// A heading with its unit: `Tension S, N`.
    pub fn heading(self, title: &str, quantity: Quantity) -> String {
        if !quantity.has_unit() { title.into() } else { format!("{title},\u{a0}{}", self.symbol(quantity)) }
    }

    /// Digits from `digits`, with this language's decimal mark and a true minus sign.
    pub fn spell(self, digits: &str) -> String {
        digits.replace('-', "−").replace('.', if self.language.has_decimal_comma() { "," } else { "." })
    }

    /// A result in the shown unit, without the unit.
    pub fn number(self, value: f64, quantity: Quantity) -> String {
        self.spell(&self.result_digits(value, quantity))
    }

    /// The digits that an engineer would write: four figures at most of a size or an angle, two of a margin, and three
    /// of anything else.
    fn result_digits(self, value: f64, quantity: Quantity) -> String {
        let unit = self.unit(quantity);
        let shown = value / unit.size;
        let figures = match quantity {
            Quantity::Count if value.fract() == 0.0 => return digits::significant(value, 1),
            Quantity::Hours => return digits::three_figures(shown),
            Quantity::Margin => return digits::two_figures_down(shown),
            Quantity::Length | Quantity::Angle => 4,
            _ => 3,
        };
        let short = digits::to_figures(shown, figures as usize);
        let decimals = unit.decimals.min(digits::decimals_for(short, figures));
        digits::rounded(if quantity.is_estimate() { short } else { shown }, decimals, unit.least_figures())
    }

    /// An input or a limit in the shown unit, without the unit.
    pub fn exact_number(self, value: f64, quantity: Quantity) -> String {
        self.spell(&digits::significant(value / self.unit(quantity).size, 6))
    }

    /// An input as its field shows it: in full, unless converting it has left a long tail, which is cut off within
    /// 0.05 %.
    pub fn input_number(self, value: f64, quantity: Quantity) -> String {
        let unit = self.unit(quantity);
        let shown = value / unit.size;
        let full = digits::significant(shown, 12);
        if unit.size == 1.0 || full == digits::significant(shown, 6) {
            return self.spell(&full);
        }
        let whole_digits = shown.abs().log10().floor() as i32 + 1;
        let is_close = |figures: &i32| (digits::to_figures(shown, *figures as usize) / shown - 1.0).abs() <= 5e-4;
        let figures = ((whole_digits + unit.decimals as i32).max(3)..).find(is_close).unwrap_or(4);
        self.spell(&digits::significant(shown, figures))
    }

    /// As `22°45′`.
    pub fn degrees_minutes(self, angle_deg: f64) -> String {
        let minutes = (angle_deg.abs() * 60.0).round();
        let sign = if angle_deg < 0.0 && minutes > 0.0 { "−" } else { "" };
        format!("{sign}{}°{:02}′", (minutes / 60.0).floor(), minutes % 60.0)
    }

    pub fn amount(self, value: f64, quantity: Quantity) -> String {
        self.with_symbol(self.number(value, quantity), quantity)
    }

    /// With as many digits as a field would show, and at most six.
    pub fn exact_amount(self, value: f64, quantity: Quantity) -> String {
        let [exact, typed] = [self.exact_number(value, quantity), self.input_number(value, quantity)];
        self.with_symbol(if typed.len() < exact.len() { typed } else { exact }, quantity)
    }

    pub fn with_symbol(self, number: String, quantity: Quantity) -> String {
        let gap = if matches!(quantity, Quantity::Angle | Quantity::SmallAngle) || !quantity.has_unit() {
            ""
        } else {
            "\u{a0}"
        };
        format!("{number}{gap}{}", self.symbol(quantity))
    }
}
