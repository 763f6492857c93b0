//! A torque record as a logger or a spreadsheet saves it. What cannot be told from the file is asked, never guessed.

mod cell;
mod clock;
mod column;
mod doubt;
mod encoding;
mod grid;
mod heading;
mod labview;
mod layout;
mod lines;
mod number_format;
pub mod options;
pub mod question;
mod samples;
mod tables;
mod thinning;
pub mod unit;
mod workbook;

use self::cell::Suffix;
use self::grid::Separator;
use self::layout::Layout;
use self::options::Options;
use self::question::{Question, excerpt};
use self::unit::TorqueUnit;
use super::text::{self, Undecodable};
use crate::words::digits;
use crate::words::message::Message;
use crate::words::units::Quantity::Torque;

/// Thinning that misses by more than this share of the record's range has lost some of its ripple.
const COARSE_SHARE: f64 = 0.05;
const MAX_BYTES: usize = 500_000_000;

#[derive(Debug)]
pub struct TorqueRecord {
    /// Never empty.
    pub samples_nm: Vec<f64>,
    /// Seconds and N·m, thinned. Empty unless the option `history` asks for them.
    pub points: Vec<[f64; 2]>,
    pub column: String,
    pub unit: TorqueUnit,
    /// The columns of numbers, by the names that the `column` option takes; the likeliest torque is first.
    pub columns: Vec<String>,
    /// All that was assumed or left out.
    pub notes: Vec<Message>,
}

impl TorqueRecord {
    pub fn range_nm(&self) -> [f64; 2] {
        self.samples_nm
            .iter()
            .fold([f64::MAX, f64::MIN], |[least, most], &sample| [least.min(sample), most.max(sample)])
    }

    /// Whether it is negative throughout, but for noise about zero. Its sensor is then likely to be the other way round.
    pub fn is_negative(&self) -> bool {
        const NOISE: f64 = 0.05;
        let [least_nm, most_nm] = self.range_nm();
        let count = |sign: f64| self.samples_nm.iter().filter(|&&torque_nm| sign * torque_nm > 0.0).count();
        count(-1.0) > count(1.0) && most_nm <= -NOISE * least_nm
    }

    pub fn mean_nm(&self) -> f64 {
        self.samples_nm.iter().sum::<f64>() / self.samples_nm.len() as f64
    }

    /// At most twice `parts` of the samples with their numbers from 1, among them every peak and trough.
    pub fn outline(&self, parts: usize) -> Vec<(f64, f64)> {
        let size = self.samples_nm.len().div_ceil(parts);
        let extremes = |(part, samples): (usize, &[f64])| {
            let by_torque = |&a: &usize, &b: &usize| samples[a].total_cmp(&samples[b]);
            let mut places = Vec::from_iter(
                (0..samples.len()).min_by(by_torque).into_iter().chain((0..samples.len()).max_by(by_torque)),
            );
            places.sort_unstable();
            places.dedup();
            places.into_iter().map(|place| ((part * size + place + 1) as f64, samples[place])).collect::<Vec<_>>()
        };
        self.samples_nm.chunks(size).enumerate().flat_map(extremes).collect()
    }
}

/// A file of any kind as text, with what its kind settles.
#[derive(Default)]
struct Source {
    text: String,
    separator: Option<Separator>,
    decimal: Option<&'static str>,
    is_code_page_guessed: bool,
    notes: Vec<Message>,
}

impl Source {
    fn open(bytes: &[u8], sheet: Option<&str>) -> Result<Self, Question> {
        let mut source = Self::default();
        if bytes.len() > MAX_BYTES {
            return Err(Question::hopeless(Message::new("record.too_large").text("megabytes", MAX_BYTES / 1_000_000)));
        } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
            return Err(Question::hopeless("record.old_workbook"));
        } else if bytes.starts_with(b"PK\x03\x04") {
            let text = workbook::as_text(bytes, sheet, &mut source.notes)?;
            return Ok(Self { text, separator: Some(Separator::Tab), ..source });
        }
        source.text = match text::decode(bytes) {
            Ok(text) => text,
            Err(Undecodable::BrokenUtf16) => return Err(Question::hopeless("record.not_text")),
            Err(Undecodable::NotUtf8 { .. }) => {
                let (text, code_page) = encoding::decode_legacy(bytes);
                source.is_code_page_guessed = true;
                source.notes.push(Message::new("record.note.code_page").text("name", code_page));
                text
            }
        };
        if source.text.chars().take(4096).any(|c| c == '\0') {
            return Err(Question::hopeless("record.not_text"));
        }
        if let Some(labview::Measurement { text, decimal }) = labview::read(&source.text) {
            source.notes.push("record.note.labview".into());
            return Ok(Self { text, decimal, separator: Some(Separator::Tab), ..source });
        }
        Ok(source)
    }
}

/// To a microsecond and seven figures: a conversion of units leaves many more.
fn thinned(times_s: &[f64], samples_nm: &[f64], notes: &mut Vec<Message>) -> Vec<[f64; 2]> {
    let (kept, miss_nm) = thinning::kept(times_s, samples_nm);
    let note = Message::new("record.note.thinned").text("count", kept.len()).amount("miss", miss_nm, Torque);
    notes.extend((kept.len() < samples_nm.len()).then_some(note));
    let [least_nm, most_nm] =
        [f64::min, f64::max].map(|pick| samples_nm.iter().copied().reduce(pick).unwrap_or_default());
    notes.extend((miss_nm > COARSE_SHARE * (most_nm - least_nm)).then(|| "record.note.coarse".into()));
    let rounded_nm = |torque_nm: f64| digits::significant(torque_nm, 7).parse().unwrap_or(torque_nm);
    kept.into_iter().map(|index| [(times_s[index] * 1e6).round() / 1e6, rounded_nm(samples_nm[index])]).collect()
}

pub fn read(bytes: &[u8], options: &Options) -> Result<TorqueRecord, Question> {
    let Source { text, separator, decimal, is_code_page_guessed, mut notes } =
        Source::open(bytes, options.sheet.as_deref())?;
    let whole = Layout::find(&text, separator, options.separator.as_deref())?;
    let table = tables::choose(&text, whole.separator, options.table.as_deref())?;
    let (text, layout) = match &table.text {
        Some(part) => (part, Layout::find(part, separator, options.separator.as_deref())?),
        None => (&text, whole),
    };
    let column = layout.torque_column(options.column.as_deref())?;
    let options = Options { decimal: options.decimal.clone().or(decimal.map(String::from)), ..options.clone() };
    let samples = samples::read(text, &layout, column, table.settings_rows, &options)?;

    let own_unit = |suffix: Suffix| if let Suffix::Torque(unit) = suffix { Some(unit) } else { None };
    let all_name_theirs = samples.values.iter().all(|value| own_unit(value.1).is_some());
    let first_own = samples.values.iter().find_map(|value| own_unit(value.1));
    let (unit, unit_note) = match (&options.unit, &samples.foreign_cell, first_own) {
        (Some(chosen), ..) => (unit::named(chosen).ok_or_else(|| column::ask_unit(chosen))?, None),
        (None, Some(cell), _) => return Err(column::ask_unit(cell)),
        (None, None, Some(unit)) if all_name_theirs => (unit, None),
        (None, None, own) => match layout.unit(column, is_code_page_guessed)? {
            // Some cells name a unit and the rest name none, so N·m cannot be taken for those.
            (unit, Some(_)) if own.is_some_and(|own| own != unit) => {
                return Err(column::ask_unit(&layout.name(column)));
            }
            found => found,
        },
    };
    notes.extend(unit_note.into_iter().chain(table.note));
    notes.extend(layout.titles.first().map(|title| {
        Message::new("record.note.titles").text("count", layout.titles.len()).text("text", excerpt(title))
    }));
    notes.extend(samples.notes);
    notes.extend(options.flip_sign.then(|| "record.note.flipped".into()));
    let sign = if options.flip_sign { -1.0 } else { 1.0 };
    // Adding zero turns −0 into 0.
    let in_nm = |&(value, suffix): &(f64, Suffix)| sign * value * own_unit(suffix).unwrap_or(unit).size_nm() + 0.0;
    let samples_nm = Vec::from_iter(samples.values.iter().map(in_nm));
    let mut points = Vec::new();
    if options.history {
        let times_s =
            clock::times_s(&layout, column, (&samples.times, samples.mark, samples_nm.len()), &options, &mut notes)?;
        points = thinned(&times_s, &samples_nm, &mut notes);
    }
    Ok(TorqueRecord {
        samples_nm,
        points,
        column: layout.name(column),
        unit,
        columns: layout.likely_columns().into_iter().map(|index| layout.name(index)).collect(),
        notes,
    })
}
