//! One cell of a record.

use super::unit::{self, TorqueUnit};
use crate::import::number;

/// A number if a point is the decimal mark, and if a comma is. At least one is there.
pub type Readings = [Option<f64>; 2];

/// The plain forms that nearly every cell has, without the cost of the full reader.
fn plain(text: &str) -> Option<Readings> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = digits.split_once(['.', ',']).unwrap_or((digits, "0"));
    let is_digits = |part: &str| !part.is_empty() && part.len() < 20 && part.bytes().all(|byte| byte.is_ascii_digit());
    if !is_digits(whole) || !is_digits(fraction) {
        return None;
    }
    let has_comma = text.contains(',');
    let value = if has_comma { text.replace(',', ".").parse::<f64>() } else { text.parse() }.ok()? + 0.0;
    let may_be_grouped = fraction.len() == 3 && whole.len() <= 3 && !whole.starts_with('0');
    let other = if whole.len() == digits.len() { Some(value) } else { may_be_grouped.then(|| (value * 1e3).round()) };
    Some(if has_comma { [other, Some(value)] } else { [Some(value), other] })
}

/// A number, which may have a torque's unit after it.
pub fn number(text: &str) -> Option<(Readings, Option<&'static TorqueUnit>)> {
    if let Some(readings) = plain(text) {
        return Some((readings, None));
    }
    if !text.bytes().any(|byte| byte.is_ascii_digit()) || text.ends_with(',') {
        return None;
    }
    // Spreadsheets keep a number as text with a leading apostrophe, or as ="…".
    let text =
        text.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(text).trim_start_matches('\'');
    let (readings, rest) = number::read_both_ways(text);
    let unit = if rest.is_empty() { None } else { Some(unit::named(rest)?) };
    readings.iter().any(Option::is_some).then_some((readings, unit))
}

/// Made of what numbers are made of, and yet neither a number nor a date: the sign of a wrong separator.
pub fn is_broken(text: &str) -> bool {
    let is_date = text.split('.').count() == 3 && !text.contains([',', ' ']);
    let looks_numeric = text.contains(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,;|-+eE\"".contains(c))
        && text.contains(|c: char| c.is_whitespace() || ".,;|".contains(c));
    looks_numeric && !is_date && number(text).is_none()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_reader_agrees_with_the_full_one() {
        for text in ["7", "-7", "-0", "007", "1.5", "1,5", "1.250", "-1,250", "0.250", "1234,567", "12.3456", "999.999"]
        {
            assert_eq!(plain(text), Some(number::read_both_ways(text).0), "{text}");
        }
    }
}
