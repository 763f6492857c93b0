//! What the page shows of a torque record.

use serde::Serialize;

use super::Sheet;
use super::parts::Stat;
use super::writer::Writer;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::Ink;
use crate::import::torque_record;
use crate::import::torque_record::options::Options;
use crate::import::torque_record::question::Question;
use crate::import::torque_record::unit::USUAL;
use crate::words::{Locale, digits};

/// The plot shows the extremes of this many parts of the record: about one part to a pixel.
const OUTLINE_PARTS: usize = 400;
/// The significant digits of the extremes that go into the form. A conversion of units leaves many more.
const FIELD_DIGITS: i32 = 7;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum RecordView {
    Read {
        range_nm: [f64; 2],
        stats: Vec<Stat>,
        choices: Vec<RecordChoice>,
        notes: Vec<String>,
        /// Says that the record is negative throughout, and offers to flip it.
        negative: Option<String>,
        outline: Vec<(f64, f64)>,
        /// Seconds and N·m, if a history was asked for.
        points: Vec<[f64; 2]>,
    },
    Question {
        text: String,
        option: &'static str,
        answers: Vec<RecordAnswer>,
    },
}

/// A setting of the reader, such as the column: what was taken, and what else could be.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RecordChoice {
    option: &'static str,
    label: String,
    chosen: String,
    answers: Vec<RecordAnswer>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RecordAnswer {
    /// Empty for an option that is a flag.
    value: String,
    label: String,
}

pub fn view(bytes: &[u8], options: &Options, locale: Locale) -> RecordView {
    let writer = Writer { kind: "record", locale };
    let record = match torque_record::read(bytes, options) {
        Ok(record) => record,
        Err(Question { message, option, answers }) => {
            let answers = answers.into_iter().map(|(value, label)| RecordAnswer { value, label: locale.say(&label) });
            return RecordView::Question { text: locale.say(&message), option, answers: answers.collect() };
        }
    };
    let range_nm = record.range_nm();
    let choice = |option: &'static str, chosen: &str, answers: Vec<RecordAnswer>| RecordChoice {
        option,
        label: writer.word(&format!("choice.{option}")),
        chosen: chosen.into(),
        answers,
    };
    let mut columns = record.columns.clone();
    if !columns.contains(&record.column) {
        columns.push(record.column.clone());
    }
    let columns = columns.into_iter().map(|name| RecordAnswer { value: name.clone(), label: name });
    let units = USUAL.into_iter().chain(Some(record.unit).filter(|unit| !USUAL.contains(unit)));
    let units = units.map(|unit| RecordAnswer { value: unit.option(), label: locale.say(&unit.symbol()) });
    let figures = [
        ("samples", record.samples_nm.len() as f64),
        ("min_nm", range_nm[0]),
        ("mean_nm", record.mean_nm()),
        ("max_nm", range_nm[1]),
    ];
    RecordView::Read {
        range_nm: range_nm.map(|torque_nm| digits::significant(torque_nm, FIELD_DIGITS).parse().unwrap_or(torque_nm)),
        stats: figures.map(|(name, value)| writer.stat(name, value)).into(),
        choices: vec![
            choice("column", &record.column, columns.collect()),
            choice("unit", &record.unit.option(), units.collect()),
        ],
        notes: record.notes.iter().map(|note| locale.say(note)).collect(),
        negative: (record.is_negative() && !options.flip_sign).then(|| locale.say(&"record.negative".into())),
        outline: record.outline(OUTLINE_PARTS),
        points: record.points,
    }
}

/// A sheet with only the plot.
pub fn plot(outline: Vec<(f64, f64)>, locale: Locale) -> Sheet {
    let writer = Writer { kind: "record", locale };
    let [low_nm, high_nm] =
        outline.iter().fold([0.0_f64; 2], |[low, high], point| [low.min(point.1), high.max(point.1)]);
    let x = writer.axis("sample", 0.0..outline.last().map_or(1.0, |point| point.0));
    let series = Series { name: writer.word("result.torque_nm"), pen: Ink::Blue.pen(1.2), points: outline };
    let chart = Chart::new(x, writer.axis("torque_nm", low_nm * 1.05..high_nm * 1.05), vec![series]);
    Sheet { figures: vec![writer.figure("record", Picture::Chart(chart), |caption| caption)], ..Sheet::default() }
}
