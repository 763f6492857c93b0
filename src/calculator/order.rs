//! A part to order, by the designation that it is sold under.

use crate::words::message::Message;

/// One line of an order.
#[derive(Clone, Debug)]
pub struct Item {
    /// What kind of part it is. It is part of the file format, and its name is the word `order.part.<part>`.
    pub part: &'static str,
    /// Which of several such parts it is.
    pub role: Option<Message>,
    pub designation: Message,
    pub quantity: u32,
}

impl Item {
    /// One such part. `fill` adds the values to the message `order.<key>`.
    pub fn new(part: &'static str, key: &str, fill: impl FnOnce(Message) -> Message) -> Self {
        Self { part, role: None, designation: fill(Message::new(format!("order.{key}"))), quantity: 1 }
    }

    pub fn times(self, quantity: u32) -> Self {
        Self { quantity, ..self }
    }

    pub fn serving_as(self, role: Message) -> Self {
        Self { role: Some(role), ..self }
    }

    /// Adds a detail to the designation, if there is one.
    pub fn with(self, detail: Option<Message>) -> Self {
        Self { designation: detail.into_iter().fold(self.designation, Message::and), ..self }
    }
}
