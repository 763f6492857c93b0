//! Runs a project file: reads it, hands each calculation to its kind, and gathers the answers.

pub mod file;
pub mod torque_record;

use serde::Serialize;
use serde_json::{Value, json};

use self::file::FileError;
use crate::calculator::check::{Judgement, Unchecked};
use crate::calculator::refusal::Refusal;
use crate::drives::{self, KINDS};
use crate::sheet::kind::Kind;
use crate::words::Locale;
use crate::words::message::Message;

/// The answers to a project's calculations, in order. It serialises as the JSON that `drivecalc run` prints.
#[derive(Debug, Serialize)]
pub struct Answers {
    calculations: Vec<Value>,
}

impl Answers {
    /// Whether every calculation has a result. A failed check is still a result.
    pub fn all_computed(&self) -> bool {
        self.calculations.iter().all(|answer| answer.get("error").is_none())
    }

    /// Whether no check has failed, and whether none has warned either.
    pub fn checks_hold(&self, warnings_too: bool) -> bool {
        let checks = self.calculations.iter().filter_map(|answer| answer["checks"].as_array()).flatten();
        checks.map(|check| &check["status"]).all(|status| status == "pass" || (status == "warn" && !warnings_too))
    }
}

/// Computes every calculation in the bytes of a project file.
///
/// ```
/// let project = br#"{ "format": "drivecalc", "version": 1, "calculations": [{ "kind": "cardan", "name": "Baler",
///     "input": { "profile": { "shape": "square", "across_flats_mm": 32 }, "torque_nm": 160, "friction": 0.1 } }] }"#;
/// let answers = serde_json::to_value(drivecalc::run(project)?)?;
/// let force_n = answers["calculations"][0]["result"]["axial_force_n"].as_f64().ok_or("refused")?;
/// assert!((force_n - 2.0 * 0.1 * 160.0 / 0.032).abs() < 1e-9);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn run(project: &[u8]) -> Result<Answers, FileError> {
    Ok(Answers { calculations: file::calculations(project)?.iter().map(answer).collect() })
}

fn answer(calculation: &Value) -> Value {
    let english = Locale::default();
    let text = |name: &str| calculation[name].as_str().unwrap_or_default();
    let mut answer = json!({ "kind": text("kind"), "name": text("name") });
    match compute(calculation) {
        Ok((result, Judgement { checks, unchecked })) => {
            answer["result"] = result;
            answer["checks"] = checks
                .iter()
                .map(|check| json!({ "id": check.id, "status": check.status, "message": english.say(&check.message) }))
                .collect();
            let entry =
                |one: &Unchecked| json!({ "id": one.id, "field": one.field, "message": english.say(&one.message) });
            answer["unchecked"] = unchecked.iter().map(entry).collect();
        }
        Err(refusal) => {
            let cause = english.say(&refusal.explanation()).replace('\u{a0}', " ");
            let message = if refusal.field.is_empty() { cause } else { format!("{}: {cause}", refusal.field) };
            answer["error"] = json!({ "code": refusal.code(), "field": refusal.field, "message": message });
        }
    }
    answer
}

fn compute(calculation: &Value) -> Result<(Value, Judgement), Refusal> {
    let (kind, input) = open(calculation)?;
    kind.compute(input)
}

/// A calculation's kind and input, if its envelope is sound.
pub fn open(calculation: &Value) -> Result<(&'static dyn Kind, &Value), Refusal> {
    let is_known = |(name, value): (&String, &Value)| match name.as_str() {
        "kind" | "name" => value.is_string(),
        "input" | "pinned" => value.is_object(),
        "borrowed" => value.as_array().is_some_and(|paths| paths.iter().all(Value::is_string)),
        _ => false,
    };
    let malformed = |name: &str| Refusal::new("", Message::new("error.bad_calculation").text("name", name));
    let members = calculation.as_object().ok_or_else(|| malformed("input"))?;
    if let Some((name, _)) = members.iter().find(|&member| !is_known(member)) {
        return Err(malformed(name));
    }
    let id = calculation["kind"].as_str().ok_or_else(|| malformed("kind"))?;
    let kind = drives::find(id).ok_or_else(|| {
        let known = KINDS.map(|kind| kind.id()).join(", ");
        Refusal::new("", Message::new("error.unknown_kind").text("kind", id).text("known", known))
    })?;
    Ok((kind, members.get("input").ok_or_else(|| malformed("input"))?))
}

/// The JSON Schema of a project file, as text. It cannot tell whether values go together; [`run`] can.
pub fn schema() -> String {
    let calculation = |kind: &dyn Kind| {
        let input = json!({ "$ref": format!("#/$defs/{}", kind.id()) });
        let properties = json!({
            "kind": { "const": kind.id() },
            "name": { "type": "string" },
            "input": input,
            "pinned": input,
            "borrowed": { "type": "array", "items": { "type": "string" } },
        });
        json!({ "type": "object", "additionalProperties": false, "required": ["kind", "input"], "properties": properties })
    };
    let schema = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "drivecalc project",
        "type": "object",
        "additionalProperties": false,
        "required": ["format", "version", "calculations"],
        "properties": {
            "format": { "const": "drivecalc" },
            "version": { "const": 1 },
            "calculations": { "type": "array", "items": { "oneOf": KINDS.map(calculation) } },
        },
        "$defs": KINDS.iter().map(|kind| (kind.id(), crate::calculator::input::schema::object(&kind.fields()))).collect::<Value>(),
    });
    format!("{schema:#}")
}
