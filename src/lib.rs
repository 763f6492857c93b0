//! Calculator for the mechanical drives of farm and earth-moving machines.
//!
//! The stable interface is the project file: [`run`] takes one and returns its answers. [`report`] writes it up,
//! and [`read_record`] reads a torque record.

// Sheets and drawings are reached only through the page. Clippy runs with every feature, and finds what is dead.
#![cfg_attr(not(feature = "web"), allow(dead_code))]

mod ball;
mod belt;
#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
mod calculator;
mod cardan;
mod catalog;
mod check;
mod draw;
#[cfg(test)]
mod evidence;
mod flat;
mod import;
mod input;
mod markup;
mod message;
mod numeric;
mod pivot;
mod project;
mod record;
mod refusal;
mod report;
mod section;
mod sheet;
mod spring;
mod synthesis;
mod units;
mod wave;
#[cfg(feature = "web")]
mod web;
mod words;

pub use project::file::FileError;
pub use project::{Answers, run, schema};
pub use record::{RecordError, RecordOptions, RecordSummary, read_record};
pub use report::{ReportError, ReportOptions, report};
