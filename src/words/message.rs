//! What the core has to say, as a key and values. `words` turns it into a sentence.

use super::units::Quantity;

#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: Box<str>,
    pub args: Vec<(&'static str, Arg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    /// A result, rounded for reading.
    Amount(f64, Quantity),
    /// An input or a limit, with enough digits to tell it from its neighbours.
    Exact(f64, Quantity),
    /// A size in a designation such as `20 × 25 mm`, where only the last has the unit.
    Bare(f64, Quantity),
    /// Users' text or a symbol: never translated, never read as a template.
    Text(String),
    Message(Message),
}

impl Message {
    pub fn new(key: impl Into<Box<str>>) -> Self {
        Self { key: key.into(), args: Vec::new() }
    }

    pub fn amount(self, name: &'static str, value: f64, quantity: Quantity) -> Self {
        self.with(name, Arg::Amount(value, quantity))
    }

    pub fn exact(self, name: &'static str, value: f64, quantity: Quantity) -> Self {
        self.with(name, Arg::Exact(value, quantity))
    }

    pub fn bare(self, name: &'static str, value: f64, quantity: Quantity) -> Self {
        self.with(name, Arg::Bare(value, quantity))
    }

    pub fn text(self, name: &'static str, text: impl ToString) -> Self {
        self.with(name, Arg::Text(text.to_string()))
    }

    pub fn nested(self, name: &'static str, message: Message) -> Self {
        self.with(name, Arg::Message(message))
    }

    /// This sentence, and then another.
    pub fn then(self, next: Message) -> Self {
        Self::new("both").nested("first", self).nested("second", next)
    }

    /// This phrase and another, as items of a list.
    pub fn and(self, next: Message) -> Self {
        Self::new("list").nested("first", self).nested("second", next)
    }

    /// Users' text or a symbol, as a message of its own.
    pub fn verbatim(text: impl ToString) -> Self {
        Self::new("itself").text("text", text)
    }

    fn with(mut self, name: &'static str, arg: Arg) -> Self {
        self.args.push((name, arg));
        self
    }
}

impl From<&str> for Message {
    fn from(key: &str) -> Self {
        Self::new(key)
    }
}
