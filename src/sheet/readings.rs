//! An input as a flat list of labelled values, for use away from its form.

use serde_json::Value;

use super::form::{Control, FormField, FormOption};
use crate::calculator::input::path;
use crate::words::Locale;
use crate::words::message::Message;
use crate::words::units::Quantity::{Time, Torque};

/// One value of an input.
pub struct Reading {
    pub path: String,
    /// With the group or the row that it is in, and its unit: `Pulley 2: Centre x, mm`.
    pub label: String,
    /// What is given, or else its default.
    pub value: Value,
    /// As its field shows it. `None` if it is blank.
    pub text: Option<String>,
}

/// A curve in a few words: its points, its length and its extremes. `None` if it is no curve.
pub fn curve_text(curve: &Value, locale: Locale) -> Option<String> {
    let points = curve.as_array()?;
    let length_s = points.last()?[0].as_f64()? - points[0][0].as_f64()?;
    let torques_nm = points.iter().filter_map(|point| point[1].as_f64());
    let message = Message::new("sheet.curve").text("count", points.len()).amount("length", length_s, Time);
    let message = message.amount("least", torques_nm.clone().reduce(f64::min)?, Torque);
    Some(locale.say(&message.amount("most", torques_nm.reduce(f64::max)?, Torque)))
}

pub fn of(fields: &[FormField], input: &Value, locale: Locale) -> Vec<Reading> {
    let mut readings = Vec::new();
    gather(fields, input, ["", ""], locale, &mut readings);
    readings
}

/// `parent` is the path of the group or the row that holds the fields, and `owner` its name.
fn gather(
    fields: &[FormField],
    given: &Value,
    [parent, owner]: [&str; 2],
    locale: Locale,
    readings: &mut Vec<Reading>,
) {
    for field in fields {
        let (path, quantity) = (path::join(parent, field.name), field.quantity);
        let value = Some(path::member(given, field.name)).filter(|value| !value.is_null()).unwrap_or(&field.default);
        let name = if owner.is_empty() { field.label.clone() } else { format!("{owner}: {}", field.label) };
        let reading = |path: String, name: &str, value: &Value, options: &[FormOption]| {
            let text = match value {
                Value::Number(number) => number.as_f64().map(|number| locale.input_number(number, quantity)),
                Value::String(text) => Some(
                    options.iter().find(|option| option.value == text).map_or(text, |option| &option.label).clone(),
                ),
                other => (*other == true).then(|| "✓".into()),
            };
            Reading { path, label: locale.heading(name, quantity), value: value.clone(), text }
        };
        match &field.control {
            Control::Group { .. } if value.is_null() => {}
            Control::Group { fields, .. } => gather(fields, value, [&path, &field.label], locale, readings),
            Control::List { fields, item, .. } => {
                for (index, one) in value.as_array().into_iter().flatten().enumerate() {
                    gather(
                        fields,
                        one,
                        [&format!("{path}[{index}]"), &format!("{item} {}", index + 1)],
                        locale,
                        readings,
                    );
                }
            }
            Control::Variant { tag, options } => {
                readings.push(reading(path::join(&path, tag), &name, &value[tag], options));
                if let Some(option) = options.iter().find(|option| value[tag] == option.value) {
                    gather(&option.fields, value, [&path, owner], locale, readings);
                }
            }
            Control::Tuple { captions } => readings.extend(captions.iter().enumerate().map(|(index, caption)| {
                reading(format!("{path}[{index}]"), &format!("{name} {caption}"), &value[index], &[])
            })),
            Control::Curve => {
                readings.push(Reading { text: curve_text(value, locale), ..reading(path, &name, value, &[]) });
            }
            Control::Choice { options } => readings.push(reading(path, &name, value, options)),
            _ => readings.push(reading(path, &name, value, &[])),
        }
    }
}
