//! Why an input has no result.

use kurbo::Point;
use serde_json::Value;

use super::input::path::{is_within, join};
use crate::words::message::Message;

#[derive(Clone, Debug)]
pub struct Refusal {
    /// Path of the culprit inside the input, such as `pulleys[1].diameter_mm`.
    pub field: String,
    /// Its key is `error.<code>`, and the code is part of the file format.
    pub message: Message,
    /// Other inputs that share the blame, for the drawing to mark.
    pub also: Box<[String]>,
    /// What to do about it, where no fix says so.
    pub advice: Option<Box<Message>>,
    /// Where a moving part had got to when it failed, for the drawing to show.
    pub reached: Option<Box<Point>>,
    pub fixes: Box<[Fix]>,
    /// If nothing is wrong, and a value is only still to be given: the input that the page should ask for.
    pub asks_for: Option<Box<Request>>,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub field: String,
}

/// A change of the input that the page offers as a button.
#[derive(Clone, Debug)]
pub struct Fix {
    pub changes: Vec<(String, Value)>,
    pub label: Message,
    /// Says in the message itself why the change helps, for outputs that have no buttons.
    pub hint: Option<Message>,
}

impl Fix {
    pub fn new(label: impl Into<Message>) -> Self {
        Self { changes: Vec::new(), label: label.into(), hint: None }
    }

    pub fn set(mut self, field: impl Into<String>, value: impl Into<Value>) -> Self {
        self.changes.push((field.into(), value.into()));
        self
    }
}

impl Refusal {
    pub fn new(field: impl Into<String>, message: impl Into<Message>) -> Self {
        Self {
            field: field.into(),
            message: message.into(),
            also: Box::new([]),
            advice: None,
            reached: None,
            fixes: Box::new([]),
            asks_for: None,
        }
    }

    /// Two inputs of a calculator that say the same thing were both given. Either can be cleared.
    pub fn one_of(fields: [&str; 2], kind: &str) -> Self {
        let label = |field: &str| Message::new(format!("{kind}.input.{field}"));
        let message = Message::new("error.one_of").nested("first", label(fields[0])).nested("second", label(fields[1]));
        fields.iter().rev().fold(Self::new(fields[0], message), |refusal, field| {
            refusal.fix(Fix::new(Message::new("fix.clear").nested("name", label(field))).set(*field, Value::Null))
        })
    }

    pub fn also(self, field: impl Into<String>) -> Self {
        Self { also: self.also.into_iter().chain([field.into()]).collect(), ..self }
    }

    pub fn asking_for(self, field: impl Into<String>) -> Self {
        Self { asks_for: Some(Box::new(Request { field: field.into() })), ..self }
    }

    pub fn fix(self, fix: Fix) -> Self {
        Self { fixes: self.fixes.into_iter().chain([fix]).collect(), ..self }
    }

    /// The refusal of an input that is the field `parent` of another.
    pub fn within(self, parent: &str) -> Self {
        self.renamed(|field| join(parent, field))
    }

    /// The refusal with every path in it changed, for another calculator that has the same inputs elsewhere.
    pub fn renamed(mut self, rename: impl Fn(&str) -> String) -> Self {
        let changed = self.fixes.iter_mut().flat_map(|fix| &mut fix.changes).map(|(field, _)| field);
        for field in self
            .also
            .iter_mut()
            .chain([&mut self.field])
            .chain(self.asks_for.as_mut().map(|request| &mut request.field))
            .chain(changed)
        {
            *field = rename(field);
        }
        self
    }

    /// The message, and then the advice or the hint of a fix.
    pub fn explanation(&self) -> Message {
        match self.advice.as_deref().cloned().or_else(|| self.fixes.iter().find_map(|fix| fix.hint.clone())) {
            Some(hint) => self.message.clone().then(hint),
            None => self.message.clone(),
        }
    }

    pub fn code(&self) -> &str {
        self.message.key.trim_start_matches("error.")
    }

    /// Whether the refusal is about `path` or something inside it.
    pub fn blames(&self, path: &str) -> bool {
        std::iter::once(&self.field).chain(&self.also).any(|field| is_within(field, path))
    }
}
