//! The parts of a lever's pivot, as they are ordered.

use crate::calculator::order::Item;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, Stress};

/// A bush of this bore and length.
pub fn bush(material: Option<&str>, [bore_mm, length_mm]: [f64; 2]) -> Item {
    Item::new("bush", "bush", |message| message.bare("bore", bore_mm, Length).exact("length", length_mm, Length))
        .with(material.map(|material| Message::new(format!("material.{material}"))))
}

pub fn pin(diameter_mm: f64, yield_mpa: f64) -> Item {
    Item::new("pin", "pin", |message| message.exact("diameter", diameter_mm, Length).amount("yield", yield_mpa, Stress))
}
