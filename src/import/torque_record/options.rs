//! The answers to those questions about a record that the file does not settle.

use serde::Deserialize;

pub const MAX_SAMPLES: usize = 5_000_000;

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
    /// The number from 1 of the table, where a file has several under different headings.
    pub table: Option<String>,
    /// `leave` or `take` the rows that may be totals, column numbers or settings.
    pub doubtful: Option<String>,
    /// Changes the sign of every sample, for a sensor that reads the working torque as negative.
    pub flip_sign: bool,
    /// Reads the samples' times too, and gives the points of a `load.history`.
    pub history: bool,
    /// The unit of the time's column: `s`, `ms`, `us`, `min`, `h` or `day`.
    pub time_unit: Option<String>,
    /// The samples in each second, in place of a time's column.
    pub rate_hz: Option<String>,
}
