//! The shipped examples: the project files in `examples/`.

use serde_json::Value;

use crate::words::Locale;

pub struct Example {
    /// The file's name; its title is the word `example.<id>`.
    pub id: &'static str,
    pub project: &'static str,
}

macro_rules! examples {
    ($($id:literal),*) => {
        &[$($crate::sheet::Example {
            id: $id,
            project: include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $id, ".json")),
        }),*]
    };
}

pub(crate) use examples;

impl Example {
    /// Its input, with the names of the parts in the user's language.
    pub fn input(&self, locale: Locale) -> Value {
        let mut project: Value = serde_json::from_str(self.project).expect("the examples are tested");
        let mut input = project["calculations"][0]["input"].take();
        translate_names(&mut input, locale);
        input
    }
}

/// Puts the names of parts, such as `driver`, into the user's language.
pub fn translate_names(value: &mut Value, locale: Locale) {
    match value {
        Value::String(name) => {
            if let Some(word) = locale.optional_word(&format!("part.{name}")) {
                *name = word.into();
            }
        }
        Value::Array(items) => items.iter_mut().for_each(|item| translate_names(item, locale)),
        Value::Object(members) => members.values_mut().for_each(|member| translate_names(member, locale)),
        _ => {}
    }
}
