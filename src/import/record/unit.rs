//! Units of torque as headings spell them, in Latin or Cyrillic.

use crate::message::Message;
use crate::units::{FOOT_M, INCH_MM, KGF_N, LBF_N};

#[derive(Debug, PartialEq)]
pub struct TorqueUnit {
    /// Its symbol is the word `unit.<key>`.
    key: &'static str,
    pub size_nm: f64,
    /// In small letters and without dots. The first is what the `unit` option is offered.
    spellings: &'static [&'static str],
}

const fn unit(key: &'static str, size_nm: f64, spellings: &'static [&'static str]) -> TorqueUnit {
    TorqueUnit { key, size_nm, spellings }
}

/// The Cyrillic Н is often typed as a Latin H.
pub static UNITS: [TorqueUnit; 9] = [
    unit("nm", 1.0, &["nm", "нм", "hм", "нm", "nм", "newtonmetre", "newtonmeter"]),
    unit("knm", 1e3, &["knm", "кнм", "кhм", "kнм", "khм", "кнm"]),
    unit("kgf_m", KGF_N, &["kgfm", "kgm", "kpm", "mkg", "кгсм", "кгм", "кгcм"]),
    unit("lbf_ft", LBF_N * FOOT_M, &["lbfft", "lbft", "ftlb", "ftlbf", "ftlbs", "lbsft", "фунтфут", "фунтсилафут"]),
    unit("lbf_inch", LBF_N * INCH_MM / 1e3, &["lbfin", "lbin", "inlb", "inlbf", "inlbs", "фунтдюйм"]),
    unit("kgf_centimetre", KGF_N / 100.0, &["kgfcm", "kgcm", "кгссм"]),
    unit("danm", 10.0, &["danm", "данм"]),
    unit("ncm", 0.01, &["ncm", "нсм"]),
    unit("nmm", 1e-3, &["nmm", "нмм"]),
];

const TORQUE_WORDS: [&str; 6] = ["torque", "момент", "moment", "мкр", "mкр", "torq"];

impl TorqueUnit {
    pub fn symbol(&self) -> Message {
        Message::new(format!("unit.{}", self.key))
    }

    pub fn option(&self) -> &'static str {
        self.spellings[0]
    }
}

fn words(text: &str) -> Vec<String> {
    text.to_lowercase().split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(String::from).collect()
}

fn spelt(words: &[String]) -> Option<&'static TorqueUnit> {
    // Run together, кг·см and кгс·м are the same letters.
    let joined = if words == ["кг", "см"] { "кгссм".into() } else { words.concat() };
    UNITS.iter().find(|unit| unit.spellings.contains(&joined.as_str()))
}

/// The text is a unit and nothing else.
pub fn named(text: &str) -> Option<&'static TorqueUnit> {
    spelt(&words(text)).filter(|_| !text.contains(|c: char| c.is_ascii_digit() || c == '/'))
}

pub fn speaks_of_torque(text: &str) -> bool {
    let text = text.to_lowercase();
    TORQUE_WORDS.iter().any(|word| text.contains(word))
}

/// The unit that a heading names anywhere, the longest spelling first.
pub fn within(heading: &str) -> Option<&'static TorqueUnit> {
    let spaced = TORQUE_WORDS.iter().fold(heading.to_lowercase(), |text, word| text.replace(word, " "));
    let words = words(&spaced);
    (1..=3).rev().find_map(|count| words.windows(count).rev().find_map(spelt))
}

/// What stands where a heading has its unit: in brackets, or after a comma.
pub fn place_in(heading: &str) -> Option<&str> {
    let (_, after) = heading.rsplit_once(['(', '[', ','])?;
    Some(after.trim_end_matches([')', ']', ' ']).trim()).filter(|place| !place.is_empty())
}

/// Units of time and speed, then others.
const OTHERS: [&str; 16] =
    ["s", "sec", "ms", "с", "сек", "мс", "rpm", "обмин", "обхв", "kw", "квт", "v", "mv", "в", "мв", "hz"];

/// Whether a cell is a unit of anything that a record holds, and so its row is one of units.
pub fn is_any_unit(cell: &str) -> bool {
    let bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    bracketed || cell == "%" || named(cell).is_some() || OTHERS.contains(&words(cell).concat().as_str())
}

/// Whether a heading is that of a time or a speed.
pub fn speaks_of_other(heading: &str) -> bool {
    const NAMES: [&str; 8] = ["t", "time", "speed", "время", "час", "скорость", "обороты", "оберти"];
    words(heading).iter().any(|word| NAMES.contains(&word.as_str()) || OTHERS[..9].contains(&word.as_str()))
}
