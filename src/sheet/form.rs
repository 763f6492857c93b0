//! A calculator's form, made from the description of its input.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

use super::kind::Kind;
use super::start::ListedStart;
use super::{Step, derivation};
use crate::calculator::input::path::join;
use crate::calculator::input::{Field, Folding, Presence, Shape};
use crate::words::Locale;
use crate::words::units::Quantity;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Form {
    pub fields: Vec<FormField>,
    pub examples: Vec<FormExample>,
    /// Says where the examples' figures come from.
    pub about_examples: Option<&'static str>,
    pub steps: Vec<FormStep>,
    /// The names of the results that have a formula, by the headings that they have in tables.
    pub explained: BTreeMap<String, Vec<String>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormStep {
    pub title: String,
    #[serde(flatten)]
    pub step: Step,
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
    /// Empty for a list's bare item.
    pub name: &'static str,
    #[serde(skip)]
    pub quantity: Quantity,
    pub label: String,
    /// The label as it stands in the form, under the field before.
    pub caption: String,
    pub hint: Option<&'static str>,
    pub unit: String,
    /// The title of the section that this field starts.
    pub section: Option<String>,
    /// Whether it may be left out and then has no value at all.
    pub optional: bool,
    pub default: Value,
    pub folding: Option<Folding>,
    pub control: Control,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Control {
    Number,
    Tuple { captions: &'static [&'static str] },
    Curve,
    Flag,
    Text,
    Choice { options: Vec<FormOption> },
    Reference { list: String },
    Group { fields: Vec<FormField>, takes_record: bool },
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

/// A calculator in the list of them.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Listing {
    pub kind: &'static str,
    pub family: &'static str,
    pub title: String,
    /// The question that the calculator answers.
    pub question: String,
    pub starts: Vec<ListedStart>,
    pub is_guided: bool,
}

impl Listing {
    pub fn of(kind: &dyn Kind, locale: Locale) -> Self {
        let (title, question) = (locale.word(kind.id()), locale.word(&format!("{}.question", kind.id())));
        let starts = kind.starts().iter().map(|start| start.listed(kind.steps(), locale)).collect();
        Self { kind: kind.id(), family: kind.family(), title, question, starts, is_guided: kind.is_guided() }
    }
}

impl Form {
    pub fn of(kind: &dyn Kind, locale: Locale) -> Self {
        let example = |example: &super::Example| FormExample {
            id: example.id,
            title: locale.word(&format!("example.{}", example.id)),
            input: example.input(locale),
        };
        Self {
            fields: fields(kind, locale),
            steps: kind.steps().iter().map(|&step| FormStep { title: step_title(kind, step, locale), step }).collect(),
            explained: derivation::Table::of(kind).headings(locale),
            examples: kind.examples().iter().filter(|_| !kind.is_guided()).map(example).collect(),
            about_examples: locale.optional_word(&format!("{}.about_examples", kind.id())),
        }
    }
}

pub fn fields(kind: &dyn Kind, locale: Locale) -> Vec<FormField> {
    describe(&kind.fields(), &format!("{}.input", kind.id()), "", locale)
}

/// The calculator's own word for a step, or else the common one.
pub fn step_title(kind: &dyn Kind, step: Step, locale: Locale) -> String {
    let own = locale.optional_word(&format!("{}.step.{}", kind.id(), step.id));
    own.map_or_else(|| locale.word(&format!("step.{}", step.id)), String::from)
}

/// A field's words are under its path without indices: `belt_drive.input.pulleys.diameter_mm`.
/// `root` is the path of the input that they belong to, where it is embedded in another.
fn describe(fields: &[Field], parent: &str, root: &str, locale: Locale) -> Vec<FormField> {
    let one = |field: &Field| {
        let key = field.like.map_or_else(|| format!("{parent}.{}", field.name), String::from);
        let label = locale.word(&key);
        FormField {
            name: if field.is_bare { "" } else { field.name },
            quantity: field.quantity(),
            caption: if field.is_alternative { as_alternative(&label, locale) } else { label.clone() },
            label,
            hint: locale.optional_word(&format!("{key}.hint")),
            unit: locale.symbol(field.quantity()),
            section: field.section.map(|section| locale.word(&format!("section.{section}"))),
            optional: matches!(field.presence, Presence::Optional),
            default: if let Presence::Default(value) = &field.presence { value.clone() } else { Value::Null },
            folding: field.folding,
            control: control(field, &key, root, locale),
        }
    };
    fields.iter().map(one).collect()
}

fn as_alternative(label: &str, locale: Locale) -> String {
    // A symbol such as T/M keeps its capital.
    let starts_with_word = label.chars().nth(1).is_some_and(char::is_lowercase);
    let (first, rest) = label.split_at(label.chars().next().filter(|_| starts_with_word).map_or(0, char::len_utf8));
    format!("{} {}{rest}", locale.word("sheet.or"), first.to_lowercase())
}

fn control(field: &Field, key: &str, root: &str, locale: Locale) -> Control {
    let word = |name: &str| locale.word(&format!("{key}.{name}"));
    // Options that several fields share, such as materials, have their words by the field's name alone.
    let option_word = |value: &str| {
        let found = [key, field.name].into_iter().find_map(|owner| locale.optional_word(&format!("{owner}.{value}")));
        found.map_or_else(|| word(value), String::from)
    };
    let option = |value: &'static str, fields: &[Field]| FormOption {
        value,
        label: option_word(value),
        fields: describe(fields, key, root, locale),
    };
    let blank =
        || matches!(field.presence, Presence::Optional).then(|| FormOption { value: "", ..option("blank", &[]) });
    match &field.shape {
        Shape::Number(_) | Shape::Whole(_) => Control::Number,
        Shape::Tuple(_, captions) => Control::Tuple { captions },
        Shape::Curve(_) => Control::Curve,
        Shape::Flag => Control::Flag,
        Shape::Text => Control::Text,
        Shape::Choice(options) => Control::Choice {
            options: blank().into_iter().chain(options.iter().map(|value| option(value, &[]))).collect(),
        },
        Shape::Reference(list) => Control::Reference { list: join(root, list) },
        Shape::Group(fields) => {
            let fields = match field.embeds {
                Some(kind) => describe(fields, &format!("{kind}.input"), field.name, locale),
                None => describe(fields, field.words.unwrap_or(key), root, locale),
            };
            Control::Group { fields, takes_record: field.takes_record }
        }
        Shape::List { item, min, max } => Control::List {
            fields: describe(item, key, root, locale),
            item: word("item"),
            add: word("add"),
            min: *min,
            max: *max,
        },
        Shape::Variant { tag, options } => {
            let options = options.iter().map(|(value, fields)| option(value, fields));
            Control::Variant { tag, options: options.chain(blank()).collect() }
        }
    }
}
