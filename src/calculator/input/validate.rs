//! Checks JSON against a description, and fills in the defaults.

use serde_json::{Map, Value};

use super::field::{CURVE_RANGES, Field, Presence, Range, Shape, bare};
use super::path::join;
use crate::calculator::refusal::{Fix, Refusal};
use crate::words::message::Message;
use crate::words::units::Quantity;

pub fn complete(fields: &[Field], input: &Value) -> Result<Value, Vec<Refusal>> {
    let mut walk = Walk::default();
    let value = walk.object(fields, input, "");
    if walk.refusals.is_empty() { Ok(value) } else { Err(walk.refusals) }
}

#[derive(Default)]
struct Walk {
    refusals: Vec<Refusal>,
}

impl Walk {
    fn refuse(&mut self, path: &str, message: impl Into<Message>) -> Value {
        self.refusals.push(Refusal::new(path, message));
        Value::Null
    }

    fn object(&mut self, fields: &[Field], value: &Value, path: &str) -> Value {
        let Some(given) = value.as_object() else { return self.refuse(path, "error.not_object") };
        // Unknown names come first: a misspelt field is also a missing one, and the misspelling is the cause.
        for (name, _) in
            given.iter().filter(|(name, value)| !value.is_null() && fields.iter().all(|field| field.name != *name))
        {
            let known: Vec<_> = fields.iter().map(|field| field.name).collect();
            let (path, message) =
                (join(path, name), Message::new("error.unknown_field").text("known", known.join(", ")));
            let clear = Fix::new(Message::new("fix.clear").text("name", name)).set(&path, Value::Null);
            self.refusals.push(Refusal::new(path, message).fix(clear));
        }
        let entries = fields.iter().map(|field| (field.name.into(), self.member(field, given, path)));
        Value::Object(entries.collect())
    }

    fn member(&mut self, field: &Field, given: &Map<String, Value>, parent: &str) -> Value {
        let path = join(parent, field.name);
        match (given.get(field.name).filter(|value| !value.is_null()), &field.presence) {
            (Some(value), _) | (None, Presence::Default(value)) => self.value(field, value, &path),
            (None, Presence::Optional) => Value::Null,
            (None, Presence::Required) => self.refuse(&path, "error.missing"),
        }
    }

    fn value(&mut self, field: &Field, value: &Value, path: &str) -> Value {
        match &field.shape {
            Shape::Number(range) => self.number(*range, field.quantity(), value, path),
            Shape::Whole(range) => match self.number(*range, Quantity::Ratio, value, path).as_f64() {
                Some(number) if number.fract() == 0.0 => (number as u64).into(),
                Some(_) => self.refuse(path, "error.not_whole"),
                None => Value::Null,
            },
            Shape::Tuple(range, captions) => match value.as_array() {
                Some(items) if items.len() == captions.len() => (0..items.len())
                    .map(|n| self.number(*range, field.quantity(), &items[n], &format!("{path}[{n}]")))
                    .collect(),
                _ => self.refuse(path, if captions.len() == 2 { "error.not_pair" } else { "error.not_box" }),
            },
            Shape::Curve(most) => self.curve(*most, value, path),
            Shape::Flag if value.is_boolean() => value.clone(),
            Shape::Flag => self.refuse(path, "error.not_flag"),
            Shape::Text | Shape::Reference(_) if value.is_string() => value.clone(),
            Shape::Text | Shape::Reference(_) => self.refuse(path, "error.not_text"),
            Shape::Choice(options) => self.choice(options, value, path),
            Shape::Group(fields) => self.object(fields, value, path),
            Shape::List { item, min, max } => match value.as_array() {
                None => self.refuse(path, "error.not_list"),
                Some(items) if items.len() < *min => self.refuse(path, Message::new("error.too_few").text("min", min)),
                Some(items) if items.len() > *max => self.refuse(path, Message::new("error.too_many").text("max", max)),
                Some(items) => {
                    items.iter().enumerate().map(|(n, one)| self.item(item, one, &format!("{path}[{n}]"))).collect()
                }
            },
            Shape::Variant { tag, options } => self.variant(tag, options, value, path),
        }
    }

    fn item(&mut self, fields: &[Field], value: &Value, path: &str) -> Value {
        match bare(fields) {
            Some(_) if value.is_null() => self.refuse(path, "error.missing"),
            Some(field) => self.value(field, value, path),
            None => self.object(fields, value, path),
        }
    }

    /// Only the first point that is wrong is refused.
    fn curve(&mut self, most: usize, value: &Value, path: &str) -> Value {
        let Some(points) = value.as_array() else { return self.refuse(path, "error.not_list") };
        if points.len() < 2 {
            return self.refuse(path, Message::new("error.too_few").text("min", 2));
        } else if points.len() > most {
            return self.refuse(path, Message::new("error.too_many").text("max", most));
        }
        let mut last_s = f64::MIN;
        for (index, point) in points.iter().enumerate() {
            let read = |part: usize| point[part].as_f64().filter(|number| number.abs() <= CURVE_RANGES[part].max);
            let about = |key: &str| Message::new(key).text("number", index + 1);
            match read(0).filter(|_| read(1).is_some() && point.get(2).is_none()) {
                None => return self.refuse(path, about("error.not_point")),
                Some(time_s) if time_s < last_s => return self.refuse(path, about("error.time_falls")),
                Some(time_s) => last_s = time_s,
            }
        }
        if points[0][0].as_f64() == Some(last_s) { self.refuse(path, "error.no_time") } else { value.clone() }
    }

    fn choice(&mut self, options: &[&str], value: &Value, path: &str) -> Value {
        if options.iter().any(|option| value == option) {
            return value.clone();
        }
        self.refuse(path, Message::new("error.not_a_choice").text("options", options.join(", ")))
    }

    fn variant(&mut self, tag: &'static str, options: &[(&str, Vec<Field>)], value: &Value, path: &str) -> Value {
        if !value.is_object() {
            return self.refuse(path, "error.not_object");
        }
        let Some((_, fields)) = options.iter().find(|(id, _)| value[tag] == *id) else {
            let ids: Vec<_> = options.iter().map(|(id, _)| *id).collect();
            let path = join(path, tag);
            self.choice(&ids, &value[tag], &path);
            let unchosen = self.refusals.pop_if(|_| value[tag].is_null());
            self.refusals.extend(unchosen.map(|refusal| refusal.asking_for(path)));
            return Value::Null;
        };
        let mut with_tag = vec![super::field::text().named(tag)];
        with_tag.extend_from_slice(fields);
        self.object(&with_tag, value, path)
    }

    fn number(&mut self, range: Range, quantity: Quantity, value: &Value, path: &str) -> Value {
        let Some(number) = value.as_f64() else {
            return self.refuse(path, if value.is_null() { "error.missing" } else { "error.not_number" });
        };
        let limit = |key: &str, limit: f64| Message::new(key).exact("limit", limit, quantity);
        if number <= 0.0 && range.min > 0.0 {
            self.refuse(path, "error.not_positive")
        } else if number < range.min {
            self.refuse(path, limit("error.too_small", range.min))
        } else if number >= range.max && !range.max_allowed {
            self.refuse(path, limit("error.not_below", range.max))
        } else if number > range.max {
            self.refuse(path, limit("error.too_large", range.max))
        } else {
            number.into()
        }
    }
}
