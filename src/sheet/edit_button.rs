//! A button that changes an input.

use serde::Serialize;
use serde_json::Value;

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct EditButton {
    pub label: String,
    /// Another calculator, which takes the changes and is opened.
    pub kind: Option<&'static str>,
    /// Whether they begin a new calculation there, unless the user came from one.
    pub begins_anew: bool,
    pub changes: Vec<Change>,
    /// The paths of the values that are only estimated there, and so are marked as not the user's own.
    pub estimates: Vec<&'static str>,
    /// The step to turn to.
    pub step: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Change {
    /// Empty for the whole input.
    pub field: String,
    pub value: Value,
    /// A first guess, which gives way to what the user has already put there.
    pub is_guess: bool,
}

impl EditButton {
    pub fn new(label: String) -> Self {
        Self { label, kind: None, begins_anew: false, changes: Vec::new(), estimates: Vec::new(), step: None }
    }

    pub fn opening(self, kind: &'static str) -> Self {
        Self { kind: Some(kind), ..self }
    }

    /// It gives another calculator a whole input.
    pub fn beginning(self, kind: &'static str, input: Value) -> Self {
        Self { begins_anew: true, ..self.opening(kind) }.set("", input).at_step(0)
    }

    pub fn at_step(self, step: usize) -> Self {
        Self { step: Some(step), ..self }
    }

    pub fn set(mut self, field: impl Into<String>, value: impl Into<Value>) -> Self {
        self.changes.push(Change { field: field.into(), value: value.into(), is_guess: false });
        self
    }

    pub fn set_all(self, changes: impl IntoIterator<Item = (String, Value)>) -> Self {
        changes.into_iter().fold(self, |button, (field, value)| button.set(field, value))
    }

    pub fn guess(mut self, field: impl Into<String>, value: impl Into<Value>) -> Self {
        self.changes.push(Change { field: field.into(), value: value.into(), is_guess: true });
        self
    }
}
