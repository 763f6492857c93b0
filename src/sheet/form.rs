//! A calculator's form, made from the description of its input.

use serde::Serialize;
use serde_json::Value;

use crate::input::{Field, Presence, Shape};
use crate::project::kinds::Kind;
use crate::words::Locale;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Form {
    pub kind: &'static str,
    pub title: String,
    pub fields: Vec<FormField>,
    pub examples: Vec<FormExample>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormExample {
    pub id: &'static str,
    pub title: String,
    pub input: Value,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormField {
    pub name: &'static str,
    pub label: String,
    pub hint: Option<&'static str>,
    pub unit: String,
    /// The title of the section that this field starts.
    pub section: Option<String>,
    /// Whether it may be left out and then has no value at all.
    pub optional: bool,
    pub default: Value,
    pub control: Control,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Control {
    Number,
    Pair { captions: [&'static str; 2] },
    Text,
    Choice { options: Vec<FormOption> },
    Reference { list: &'static str },
    Group { fields: Vec<FormField> },
    List { fields: Vec<FormField>, item: String, add: String, min: usize, max: usize },
    Variant { tag: &'static str, options: Vec<FormOption> },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormOption {
    pub value: &'static str,
    pub label: String,
    /// The fields that come with this option of a variant.
    pub fields: Vec<FormField>,
}

impl Form {
    pub fn of(kind: &dyn Kind, locale: Locale) -> Self {
        let example = |example: &super::Example| FormExample {
            id: example.id,
            title: locale.word(&format!("example.{}", example.id)),
            input: example.input(locale),
        };
        Self {
            kind: kind.id(),
            title: locale.word(kind.id()),
            fields: describe(&kind.fields(), &format!("{}.input", kind.id()), locale),
            examples: kind.examples().iter().map(example).collect(),
        }
    }
}

/// A field's words are under its path without indices: `belt_drive.input.pulleys.diameter_mm`.
fn describe(fields: &[Field], parent: &str, locale: Locale) -> Vec<FormField> {
    let one = |field: &Field| {
        let key = format!("{parent}.{}", field.name);
        FormField {
            name: field.name,
            label: locale.word(&key),
            hint: locale.optional_word(&format!("{key}.hint")),
            unit: locale.symbol(field.quantity()),
            section: field.section.map(|section| locale.word(&format!("section.{section}"))),
            optional: matches!(field.presence, Presence::Optional),
            default: if let Presence::Default(value) = &field.presence { value.clone() } else { Value::Null },
            control: control(&field.shape, &key, locale),
        }
    };
    fields.iter().map(one).collect()
}

fn control(shape: &Shape, key: &str, locale: Locale) -> Control {
    let word = |name: &str| locale.word(&format!("{key}.{name}"));
    let option = |value: &'static str, fields: &[Field]| FormOption {
        value,
        label: word(value),
        fields: describe(fields, key, locale),
    };
    match shape {
        Shape::Number(_) | Shape::Whole(_) => Control::Number,
        Shape::Pair(_, captions) => Control::Pair { captions: *captions },
        Shape::Text => Control::Text,
        Shape::Choice(options) => Control::Choice { options: options.iter().map(|value| option(value, &[])).collect() },
        Shape::Reference(list) => Control::Reference { list },
        Shape::Group(fields) => Control::Group { fields: describe(fields, key, locale) },
        Shape::List { item, min, max } => Control::List {
            fields: describe(item, key, locale),
            item: word("item"),
            add: word("add"),
            min: *min,
            max: *max,
        },
        Shape::Variant { tag, options } => {
            Control::Variant { tag, options: options.iter().map(|(value, fields)| option(value, fields)).collect() }
        }
    }
}
