//! Assertions that also write down what they compared, for `docs/validation.md`. Unit tests and `tests/core` share it.

// Each of the two uses a part of it.
#![allow(dead_code)]

use std::fs::File;
use std::io::Write;

use serde_json::{Value, json};

/// What a method is held against.
#[derive(Clone, Copy)]
pub struct Reference {
    is_published: bool,
    method: &'static str,
    source: &'static str,
}

/// For figures that someone else has printed.
pub const fn published(method: &'static str, source: &'static str) -> Reference {
    Reference { is_published: true, method, source }
}

/// For figures that we worked out, by other means than the code under test.
pub const fn derived(method: &'static str, source: &'static str) -> Reference {
    Reference { is_published: false, method, source }
}

impl Reference {
    #[track_caller]
    pub fn figure(self, quantity: &str, ours: f64, expected: f64, tolerance: f64) {
        assert!((ours - expected).abs() <= tolerance, "{quantity}: {ours} is not {expected} ± {tolerance}");
        let Some(path) = std::env::var_os("DRIVECALC_EVIDENCE") else { return };
        let line = json!([self.is_published, self.method, self.source, quantity, expected, ours]);
        // In one write, because tests run side by side.
        let written = File::options()
            .create(true)
            .append(true)
            .open(path)
            .and_then(|mut file| file.write_all(format!("{line}\n").as_bytes()));
        written.expect("the evidence is written");
    }

    /// `path` leads into a result, as `pulleys/0/wrap_deg`; its last name is the quantity.
    #[track_caller]
    pub fn within(self, result: &Value, path: &str, expected: f64, tolerance: f64) {
        let Some(ours) = result.pointer(&format!("/{path}")).and_then(Value::as_f64) else {
            panic!("no number at {path}")
        };
        let name = path.rsplit('/').find(|step| step.parse::<usize>().is_err()).unwrap_or(path);
        self.figure(&format!("`{name}`"), ours, expected, tolerance);
    }

    /// For a reference that is given to nine figures.
    #[track_caller]
    pub fn close(self, result: &Value, path: &str, expected: f64) {
        self.within(result, path, expected, 1e-7 * expected.abs() + 1e-9);
    }
}
