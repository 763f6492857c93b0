//! A V-belt as it is marked: `SPB 4000`, `B 1473 Li`, `B58`, `3HB4062`, `В(Б)-2240`.

use crate::catalog::sections::{self, Family, Section};
use crate::units::INCH_MM;

/// No belt is shorter than this in mm, so a smaller number on a classical belt is its inside length in inches.
const SHORTEST_MM: f64 = 400.0;
/// With its kind named, a length in mm may be shorter; but `B 58 Li` is in inches.
const NAMED_MM: std::ops::RangeInclusive<f64> = 200.0..=1e6;
const SHORTEST_IN: f64 = 15.0;

#[derive(Debug)]
pub struct Marking {
    pub section: &'static Section,
    pub ribs: Option<u32>,
    pub datum_length_mm: f64,
}

#[derive(Debug, PartialEq)]
pub enum Unclear {
    Unreadable,
    /// A Cyrillic letter that is an old Soviet section and also looks like another, Latin one; with what it may mean.
    Letter(char, &'static [&'static str]),
}

/// Runs of letters and runs of digits, in capitals.
fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    let mut before = ' ';
    for c in text.to_uppercase().chars() {
        let continues = before.is_alphanumeric() && before.is_ascii_digit() == c.is_ascii_digit();
        match tokens.last_mut() {
            Some(token) if continues && c.is_alphanumeric() => token.push(c),
            _ if c.is_alphanumeric() => tokens.push(c.into()),
            _ => {}
        }
        before = c;
    }
    tokens
}

/// With the Latin letters that the Cyrillic ones look like.
fn as_latin(token: &str) -> String {
    let lookalike =
        |c: char| "АВСЕНРО0".chars().position(|cyrillic| cyrillic == c).map_or(c, |n| b"ABCEHPOO"[n].into());
    token.chars().map(lookalike).collect()
}

fn soviet(token: &str) -> Option<&'static str> {
    let names = [("O", "Z"), ("A", "A"), ("Б", "B"), ("B", "C"), ("Г", "D"), ("Д", "E")];
    let narrow = [("УO", "SPZ"), ("УA", "SPA"), ("УБ", "SPB"), ("УB", "SPC")];
    names.into_iter().chain(narrow).find(|(old, _)| *old == as_latin(token)).map(|(_, id)| id)
}

/// Ld less the length of this kind.
fn to_datum_mm(kind: &str, section: &Section) -> Option<f64> {
    match as_latin(kind).as_str() {
        "LD" | "LP" | "LW" => Some(0.0),
        "LI" | "LBH" => Some(section.length_steps_mm[0]),
        "LA" | "LH" | "LHAP" => Some(-section.length_steps_mm[1]),
        _ => None,
    }
}

fn section_named(names: &[String]) -> Result<&'static Section, Unclear> {
    let id = match names {
        [name] if name == "В" => return Err(Unclear::Letter('В', &["B", "C"])),
        // The old Е is larger than any section here.
        [name] if name == "Е" => return Err(Unclear::Letter('Е', &["E"])),
        [name] => sections::find(&as_latin(name)).map(|section| section.id).or_else(|| soviet(name)),
        [new, old] => soviet(old).filter(|&id| id == as_latin(new)),
        _ => None,
    };
    id.and_then(sections::find).ok_or(Unclear::Unreadable)
}

pub fn read(text: &str) -> Result<Marking, Unclear> {
    let mut tokens = tokens(text);
    tokens.retain(|token| !["BELT", "РЕМЕНЬ", "РЕМІНЬ", "ПАС", "MM", "ММ"].contains(&token.as_str()));
    let ribs = tokens.first().and_then(|token| token.parse().ok()).filter(|ribs| (1..=100).contains(ribs));
    let mut rest = &tokens[usize::from(ribs.is_some())..];
    if ribs.is_some() && rest.first().is_some_and(|token| token == "X" || token == "Х") {
        rest = &rest[1..];
    }
    let number = |token: &String| token.parse::<u32>().ok().filter(|&number| number > 0);
    let at = rest.iter().position(|token| number(token).is_some()).ok_or(Unclear::Unreadable)?;
    // What follows the length, such as a class or a standard's number, is passed over; a decimal is not.
    let length = f64::from(number(&rest[at]).ok_or(Unclear::Unreadable)?);
    if rest.get(at + 1).is_some_and(|token| token.starts_with(|c: char| c.is_ascii_digit())) {
        return Err(Unclear::Unreadable);
    }
    let (names, kind) = match rest[..at].split_last() {
        Some((kind, names)) if kind.starts_with('L') => (names, Some(kind)),
        _ => (&rest[..at], rest.get(at + 1).filter(|token| token.starts_with('L'))),
    };
    let section = section_named(names)?;
    let datum_length_mm = if length >= SHORTEST_MM || kind.is_some() {
        if !NAMED_MM.contains(&length) {
            return Err(Unclear::Unreadable);
        }
        length + kind.map_or(Some(0.0), |kind| to_datum_mm(kind, section)).ok_or(Unclear::Unreadable)?
    } else if section.family != Family::Narrow && length >= SHORTEST_IN {
        (length * INCH_MM).round() + section.length_steps_mm[0]
    } else {
        return Err(Unclear::Unreadable);
    };
    Ok(Marking { section, ribs, datum_length_mm })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_belts_as_they_are_marked() {
        for (text, section, ribs, length_mm) in [
            ("SPB 4000", "SPB", None, 4000.0),
            ("spb4000Lw", "SPB", None, 4000.0),
            ("B 1473 Li", "B", None, 1513.0),
            ("B Li=1473 mm", "B", None, 1513.0),
            ("B58", "B", None, 1513.0),
            ("SPA 1018 La", "SPA", None, 1000.0),
            ("3HB4062", "HB", Some(3), 4062.0),
            ("3/НВ-4062", "HB", Some(3), 4062.0),
            ("4 x SPC 5000", "SPC", Some(4), 5000.0),
            ("В(Б)-2240", "B", None, 2240.0),
            ("Ремень С(В)-2240 IV ГОСТ 1284.1-89", "C", None, 2240.0),
            ("Z(0)-800", "Z", None, 800.0),
            ("Б–1400", "B", None, 1400.0),
            ("Д-5000", "E", None, 5000.0),
            ("УВ-3150", "SPC", None, 3150.0),
        ] {
            let marking = read(text).unwrap_or_else(|unclear| panic!("{text}: {unclear:?}"));
            assert_eq!(
                (marking.section.id, marking.ribs, marking.datum_length_mm),
                (section, ribs, length_mm),
                "{text}"
            );
        }
    }

    #[test]
    fn a_cyrillic_ve_alone_is_asked_about() {
        assert_eq!(read("В-2240").unwrap_err(), Unclear::Letter('В', &["B", "C"]));
    }

    #[test]
    fn rejects_the_rest() {
        for text in [
            "",
            "4000",
            "SPB",
            "SPX 4000",
            "SPB 4 000",
            "B 58.5",
            "А(Б)-2240",
            "B 1473 Le",
            "SPB 58",
            "0HB4062",
            "B3La",
            "B 58 Li",
            "B 4000000000",
        ] {
            assert_eq!(read(text).unwrap_err(), Unclear::Unreadable, "{text}");
        }
    }
}
