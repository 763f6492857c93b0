//! What a belt drive brings to a design: its shafts, its load and its section.
//!
//! It works on the drive's JSON, so that a drive with errors or blanks can be brought too.

use serde_json::{Value, json};

use crate::calculator::input::Described;
use crate::drives::belt::input::Belt;

/// The input of `belt_design` for the same machine. The idler is left out, since the design places its own.
pub fn input(drive: &Value) -> Value {
    let (tensioner, belt) = (&drive["tensioner"], &drive["belt"]);
    let mut pulleys = drive["pulleys"].as_array().cloned().unwrap_or_default();
    let is_idler = |pulley: &Value| pulley["name"] == tensioner["pulley"] && pulley["name"] != drive["load"]["driver"];
    if let Some(idler) = pulleys.iter().position(is_idler).filter(|_| tensioner.is_object() && pulleys.len() > 2) {
        pulleys.remove(idler);
    }
    let name = |pulley: Option<&Value>| pulley.map_or(Value::Null, |pulley| pulley["name"].clone());
    let mut load = Some(&drive["load"])
        .filter(|load| load.is_object())
        .cloned()
        .unwrap_or(json!({ "driver": name(pulleys.first()) }));
    if load["outputs"].as_array().is_none_or(Vec::is_empty) {
        load["outputs"] = json!([{ "pulley": name(pulleys.iter().rfind(|pulley| pulley["name"] != load["driver"])) }]);
    }
    load["pretension_n"] = Value::Null;
    // The pulleys' grooves are those of the present belt.
    let marked = Belt::read(&json!({ "marking": belt["marking"] })).ok().and_then(|belt| belt.completed().ok());
    let (section, series) = marked.map_or((None, None), |belt| (belt.section, belt.series));
    let or_marked = |name: &str, marked: Value| if belt[name].is_null() { marked } else { belt[name].clone() };
    json!({
        "pulleys": pulleys,
        "travel": drive["travel"],
        "load": load,
        "adjust": if tensioner.is_object() { &Value::Null } else { &belt["adjust"] },
        "horizontal": drive["horizontal"],
        "section": or_marked("section", json!(section)),
        "series": or_marked("series", json!(series)),
        "stretch_pct": (belt["stretch_pct"] != 0.0).then_some(&belt["stretch_pct"]),
        "rated_power_kw": belt["rated_power_kw"],
        "spring": { "catalogue": tensioner["spring"]["catalogue"] },
        "tolerances": tensioner["tolerances"],
    })
}
