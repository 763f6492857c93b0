//! Why an input has no result.

use kurbo::Point;
use serde_json::Value;

use crate::message::Message;

#[derive(Clone, Debug)]
pub struct Refusal {
    /// Path of the culprit inside the input, such as `pulleys[1].diameter_mm`.
    pub field: String,
    /// Its key is `error.<code>`, and the code is part of the file format.
    pub message: Message,
    /// Other inputs that share the blame, for the drawing to mark.
    pub also: Vec<String>,
    /// Where a moving part had got to when it failed, for the drawing to show.
    pub reached: Option<Box<Point>>,
    pub fix: Option<Box<Fix>>,
}

/// A change of one input that the page offers as a button.
#[derive(Clone, Debug)]
pub struct Fix {
    pub field: String,
    pub value: Value,
    pub label: Message,
    /// Says in the message itself why the change helps, for outputs that have no buttons.
    pub hint: Option<Message>,
}

impl Refusal {
    pub fn new(field: impl Into<String>, message: impl Into<Message>) -> Self {
        Self { field: field.into(), message: message.into(), also: Vec::new(), reached: None, fix: None }
    }

    pub fn also(mut self, field: impl Into<String>) -> Self {
        self.also.push(field.into());
        self
    }

    pub fn fix(mut self, field: &str, value: impl Into<Value>, label: Message) -> Self {
        self.fix = Some(Box::new(Fix { field: field.into(), value: value.into(), label, hint: None }));
        self
    }

    /// The message, and then the hint of the fix.
    pub fn explanation(&self) -> Message {
        match self.fix.as_ref().and_then(|fix| fix.hint.clone()) {
            Some(hint) => Message::new("both").nested("first", self.message.clone()).nested("second", hint),
            None => self.message.clone(),
        }
    }

    pub fn code(&self) -> &str {
        self.message.key.trim_start_matches("error.")
    }

    /// Whether the refusal is about `path` or something inside it.
    pub fn blames(&self, path: &str) -> bool {
        std::iter::once(&self.field)
            .chain(&self.also)
            .filter_map(|field| field.strip_prefix(path))
            .any(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
    }
}
