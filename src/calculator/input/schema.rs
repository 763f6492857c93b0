//! The description of an input as JSON Schema.

use serde_json::{Value, json};

use super::field::{CURVE_RANGES, Field, Presence, Range, Shape, bare};

fn number(kind: &str, range: Range) -> Value {
    json!({ "type": kind, "minimum": range.min, (if range.max_allowed { "maximum" } else { "exclusiveMaximum" }): range.max })
}

fn of_shape(shape: &Shape) -> Value {
    match shape {
        Shape::Number(range) => number("number", *range),
        Shape::Whole(range) => number("integer", *range),
        Shape::Tuple(range, captions) => {
            json!({ "type": "array", "items": number("number", *range), "minItems": captions.len(), "maxItems": captions.len() })
        }
        Shape::Curve(most) => {
            let point = json!({ "type": "array", "prefixItems": CURVE_RANGES.map(|range| number("number", range)), "minItems": 2, "maxItems": 2 });
            json!({ "type": "array", "items": point, "minItems": 2, "maxItems": most })
        }
        Shape::Flag => json!({ "type": "boolean" }),
        Shape::Text | Shape::Reference(_) => json!({ "type": "string" }),
        Shape::Choice(options) => json!({ "enum": options }),
        Shape::Group(fields) => object(fields),
        Shape::List { item, min, max } => {
            let items = bare(item).map_or_else(|| object(item), of_field);
            json!({ "type": "array", "items": items, "minItems": min, "maxItems": max })
        }
        Shape::Variant { tag, options } => {
            let option = |(id, fields): &(&'static str, Vec<Field>)| {
                object(&[&[super::choice(&[id]).named(tag)], &fields[..]].concat())
            };
            json!({ "oneOf": options.iter().map(option).collect::<Value>() })
        }
    }
}

/// What may be left out may be `null` too.
fn of_field(field: &Field) -> Value {
    let mut schema =
        field.embeds.map_or_else(|| of_shape(&field.shape), |kind| json!({ "$ref": format!("#/$defs/{kind}") }));
    if !matches!(field.presence, Presence::Required) {
        match schema.get_mut("enum").and_then(Value::as_array_mut) {
            Some(options) => options.push(Value::Null),
            None if matches!(field.shape, Shape::Variant { .. }) => {
                schema = json!({ "anyOf": [schema, { "type": "null" }] });
            }
            None => schema["type"] = json!([schema["type"], "null"]),
        }
    }
    if let Presence::Default(value) = &field.presence {
        schema["default"] = value.clone();
    }
    schema
}

pub fn object(fields: &[Field]) -> Value {
    let required = fields.iter().filter(|field| matches!(field.presence, Presence::Required)).map(|field| field.name);
    json!({
        "type": "object",
        "additionalProperties": false,
        "required": required.collect::<Value>(),
        "properties": fields.iter().map(|field| (field.name, of_field(field))).collect::<Value>(),
    })
}
