//! The calculation that a report is about, with the sheet of each of its steps.

use serde_json::Value;

use crate::sheet::form::{self, FormField};
use crate::sheet::kind::Kind;
use crate::sheet::{Context, Sheet};
use crate::words::Locale;

pub struct Subject<'a> {
    pub kind: &'a dyn Kind,
    pub input: &'a Value,
    pub fields: Vec<FormField>,
    /// One for each step, or only the first if the input is refused.
    pub sheets: Vec<Sheet>,
    /// The paths of the inputs that are still an example's, or starting values.
    pub borrowed: Vec<&'a str>,
    pub locale: Locale,
}

impl<'a> Subject<'a> {
    pub fn new(kind: &'a dyn Kind, input: &'a Value, borrowed: &'a Value, locale: Locale) -> Self {
        let found = kind.job(input, &mut |_| {});
        let sheet = |step| kind.sheet(input, found.as_ref(), Context { locale, slider: None, step });
        let mut sheets = vec![sheet(0)];
        if sheets[0].problems.is_empty() {
            sheets.extend((1..kind.steps().len()).map(sheet));
        }
        let borrowed = borrowed.as_array().into_iter().flatten().filter_map(Value::as_str).collect();
        Self { kind, input, fields: form::fields(kind, locale), sheets, borrowed, locale }
    }

    /// The sheet with the order, or with the problems. Its verdicts are those of the whole calculation.
    pub fn last(&self) -> &Sheet {
        &self.sheets[self.sheets.len() - 1]
    }

    pub fn heading(&self, key: &str) -> String {
        super::tag::tag("h2", &self.locale.word(key))
    }
}
