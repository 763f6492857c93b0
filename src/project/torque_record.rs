//! The stable way to read a torque record.

use serde::Serialize;

use crate::import::torque_record;
pub use crate::import::torque_record::options::Options as RecordOptions;
use crate::import::torque_record::question::Question;
use crate::words::Locale;

/// What was read. It serialises as the JSON that `drivecalc record` prints.
#[derive(Debug, Serialize)]
pub struct RecordSummary {
    samples: usize,
    min_nm: f64,
    max_nm: f64,
    mean_nm: f64,
    column: String,
    unit: String,
    notes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    points: Vec<[f64; 2]>,
}

/// Why a record cannot be read without more being said. Its `Display` says so in English, and names the option.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct RecordError(String);

/// Reads a torque record from the bytes of a text file or an xlsx workbook.
///
/// ```
/// let record = drivecalc::read_record("t;Момент, кН·м\n0;0,25\n1;0,5\n".as_bytes(), &Default::default())?;
/// assert_eq!(serde_json::to_value(record)?["max_nm"], 500.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_record(bytes: &[u8], options: &RecordOptions) -> Result<RecordSummary, RecordError> {
    let english = Locale::default();
    let explain = |Question { message, option, answers }: Question| {
        let flag = format!("--{}", option.replace('_', "-"));
        let with_flag =
            |(value, _): &(String, _)| if value.is_empty() { flag.clone() } else { format!("{flag} {value:?}") };
        let ways: Vec<_> = answers.iter().map(with_flag).collect();
        RecordError(
            english.say(&message)
                + &if ways.is_empty() { String::new() } else { format!(" Use {}.", ways.join(" or ")) },
        )
    };
    let record = torque_record::read(bytes, options).map_err(explain)?;
    let [min_nm, max_nm] = record.range_nm();
    let button = (record.is_negative() && !options.flip_sign)
        .then(|| english.say(&"record.negative".into()) + " Use --flip-sign.");
    Ok(RecordSummary {
        samples: record.samples_nm.len(),
        min_nm,
        max_nm,
        mean_nm: record.mean_nm(),
        unit: english.say(&record.unit.symbol()),
        notes: record.notes.iter().map(|note| english.say(note)).chain(button).collect(),
        column: record.column,
        points: record.points,
    })
}
