//! The tables with which every calculation ends: what to order, what to make and what to set.

use serde_json::Value;

use super::parts::Table;
use super::writer::Writer;
use crate::calculator::input::path;
use crate::calculator::order::Item;

/// A heading with its unit, and a value.
pub type Row = Vec<String>;

impl Writer {
    /// The tables `order`, `make` and `set`, without those that would be empty.
    pub fn order(self, items: &[Item], make: Vec<Row>, set: Vec<Row>) -> Vec<Table> {
        let locale = self.locale;
        let line = |item: &Item| {
            let part = locale.word(&format!("order.part.{}", item.part));
            let name = match item.role.as_ref().map(|role| locale.say(role)) {
                Some(role) if role.starts_with(char::is_numeric) => format!("{part} {role}"),
                Some(role) => format!("{part}: {role}"),
                None => part,
            };
            vec![name, locale.say(&item.designation), item.quantity.to_string()]
        };
        let table = |id: &'static str, columns: &[&str], rows: Vec<Row>| Table {
            note: self.optional_word(&format!("table.{id}.note")),
            ..Table::new(
                id,
                locale.word(&format!("order.table.{id}")),
                columns.iter().map(|key| locale.word(key)).collect(),
                rows,
            )
        };
        let order =
            table("order", &["order.part", "order.designation", "order.quantity"], items.iter().map(line).collect());
        let named = ["sheet.quantity", "sheet.value"];
        let all = [Table { text_columns: 2, ..order }, table("make", &named, make), table("set", &named, set)];
        all.into_iter().filter(|table| !table.rows.is_empty()).collect()
    }

    /// Rows for those of the results that have a value.
    pub fn rows(self, results: &[(&str, Option<f64>)]) -> Vec<Row> {
        results.iter().filter_map(|&(name, value)| Some(self.row(name, &[value?]))).collect()
    }

    /// Rows for those of the inputs that hold a number or a point, under the labels that they have in the form.
    pub fn given_rows<S: AsRef<str>>(self, input: &Value, fields: &[S]) -> Vec<Row> {
        let row = |field: &S| {
            let (field, quantity) = (field.as_ref(), path::quantity(field.as_ref()));
            let numbers = path::numbers(path::values(input, field).first()?, "");
            let texts = Vec::from_iter(numbers.iter().map(|&(_, number)| self.locale.input_number(number, quantity)));
            let label = (!texts.is_empty()).then(|| self.word(&format!("input.{field}")))?;
            Some(vec![self.locale.heading(&label, quantity), texts.join("; ")])
        };
        fields.iter().filter_map(row).collect()
    }
}
