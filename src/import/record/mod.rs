//! A torque record as a logger or a spreadsheet saves it. What cannot be told from the file is asked, never guessed.

mod cell;
mod grid;
mod layout;
mod samples;
pub mod unit;
mod workbook;

use serde::Deserialize;

use self::grid::Separator;
use self::layout::Layout;
use self::unit::TorqueUnit;
use super::text;
use crate::message::Message;

pub const MAX_SAMPLES: usize = 5_000_000;
const MAX_BYTES: usize = 500_000_000;

/// Answers to what a torque record leaves open. Each is as the command line's option of the same name.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The heading of the torque's column, or its number from 1.
    pub column: Option<String>,
    /// Such as `Nm`, `kNm`, `kgfm` or `lbfft`.
    pub unit: Option<String>,
    /// `tab`, `semicolon`, `bar`, `comma`, `wide-space`, `space` or `none`.
    pub separator: Option<String>,
    /// `point` or `comma`.
    pub decimal: Option<String>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// Leaves out the rows whose torque is not a number.
    pub skip_unreadable: bool,
}

#[derive(Debug)]
pub struct Record {
    /// Never empty.
    pub samples_nm: Vec<f64>,
    pub column: String,
    pub unit: &'static TorqueUnit,
    /// The columns of numbers, by the names that the `column` option takes.
    pub columns: Vec<String>,
    /// All that was assumed or left out.
    pub notes: Vec<Message>,
}

/// Without answers, the file is past mending by an option.
#[derive(Debug)]
pub struct Question {
    pub message: Message,
    pub option: &'static str,
    /// The option's value, empty for a flag, and its label.
    pub answers: Vec<(String, Message)>,
}

impl Question {
    fn hopeless(message: impl Into<Message>) -> Self {
        Self { message: message.into(), option: "", answers: Vec::new() }
    }

    /// The answers are their own labels.
    fn among(message: impl Into<Message>, option: &'static str, answers: impl IntoIterator<Item = String>) -> Self {
        let answers = answers.into_iter().map(|answer| (answer.clone(), Message::new("itself").text("text", answer)));
        Self { message: message.into(), option, answers: answers.collect() }
    }
}

/// Short enough to quote in a message.
fn excerpt(text: &str) -> String {
    let text = text.trim();
    let mut short: String = text.chars().take(60).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(60).is_some() {
        short.push('…');
    }
    short
}

impl Record {
    pub fn range_nm(&self) -> [f64; 2] {
        self.samples_nm
            .iter()
            .fold([f64::MAX, f64::MIN], |[least, most], &sample| [least.min(sample), most.max(sample)])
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

pub fn read(bytes: &[u8], options: &Options) -> Result<Record, Question> {
    if bytes.len() > MAX_BYTES {
        return Err(Question::hopeless(Message::new("record.too_large").text("megabytes", MAX_BYTES / 1_000_000)));
    }
    let mut notes = Vec::new();
    let (text, known) = if bytes.starts_with(b"PK\x03\x04") {
        (workbook::as_text(bytes, options.sheet.as_deref(), &mut notes)?, Some(Separator::Tab))
    } else if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Question::hopeless("record.old_workbook"));
    } else {
        let (text, legacy) = text::decode_or_cyrillic(bytes).map_err(|_| Question::hopeless("record.not_text"))?;
        if text.chars().take(4096).any(|c| c == '\0') {
            return Err(Question::hopeless("record.not_text"));
        }
        notes.extend(legacy.then(|| Message::new("record.note.code_page")));
        (text, None)
    };
    let layout = Layout::find(&text, known, options.separator.as_deref())?;
    let column = layout.torque_column(options.column.as_deref())?;
    samples::read(&text, &layout, column, options, notes)
}
