//! An input is described once, beside its Rust type. Validation and the form both follow that description.

mod field;
pub mod path;
pub mod schema;
mod validate;

pub use field::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::refusal::Refusal;
use crate::words::message::Message;

pub trait Described: DeserializeOwned + Serialize {
    fn fields() -> Vec<Field>;

    /// As in a project file: what is left out is not written.
    fn to_json(&self) -> Value {
        fn prune(value: &mut Value) {
            match value {
                Value::Array(items) => items.iter_mut().for_each(prune),
                Value::Object(members) => {
                    members.retain(|_, member| !member.is_null());
                    members.values_mut().for_each(prune);
                }
                _ => {}
            }
        }
        let mut value = serde_json::json!(self);
        prune(&mut value);
        value
    }

    /// As `to_json`, and without what is the default anyway.
    fn to_sparse_json(&self) -> Value {
        let mut value = self.to_json();
        drop_defaults(&Self::fields(), &mut value);
        value
    }

    /// Reads an input, or lists every value that is wrong by itself.
    fn read(input: &Value) -> Result<Self, Vec<Refusal>> {
        let complete = validate::complete(&Self::fields(), input)?;
        serde_json::from_value(complete)
            .map_err(|cause| vec![Refusal::new("", Message::new("error.internal").text("cause", cause))])
    }
}

fn drop_defaults(fields: &[Field], object: &mut Value) {
    let Some(members) = object.as_object_mut() else { return };
    for field in fields {
        let Some(value) = members.get_mut(field.name) else { continue };
        match (&field.shape, &mut *value) {
            (Shape::Group(inner), value) => drop_defaults(inner, value),
            (Shape::List { item, .. }, Value::Array(items)) => {
                items.iter_mut().for_each(|one| drop_defaults(item, one));
            }
            _ => {}
        }
        if matches!(&field.presence, Presence::Default(default) if default == value) {
            members.shift_remove(field.name);
        }
    }
}

/// Declares a struct and its description: `name: Type = rule`. The unit is the end of the name.
macro_rules! described {
    ($(#[$meta:meta])* pub struct $struct:ident { $($(#[doc = $doc:literal])* $name:ident: $type:ty = $rule:expr,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, serde::Deserialize, serde::Serialize)]
        pub struct $struct { $($(#[doc = $doc])* pub $name: $type,)* }

        impl $crate::calculator::input::Described for $struct {
            fn fields() -> Vec<$crate::calculator::input::Field> {
                vec![$($rule.named(stringify!($name)).meaning(concat!($($doc),*)),)*]
            }
        }
    };
}

/// Like `described!`, for an object whose field `$tag` decides which other fields it has.
macro_rules! variants {
    ($(#[$meta:meta])* pub enum $enum:ident by $tag:literal {
        $($id:literal => $variant:ident { $($name:ident: $type:ty = $rule:expr,)* })*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, serde::Deserialize, serde::Serialize)]
        #[serde(tag = $tag)]
        pub enum $enum { $(#[serde(rename = $id)] $variant { $($name: $type,)* },)* }

        impl $enum {
            pub fn rule() -> $crate::calculator::input::Field {
                let options = vec![$(($id, vec![$($rule.named(stringify!($name)),)*]),)*];
                $crate::calculator::input::Shape::Variant { tag: $tag, options }.into()
            }

            #[allow(dead_code, reason = "not every variant is asked for its name")]
            pub fn id(&self) -> &'static str {
                match self { $(Self::$variant { .. } => $id,)* }
            }
        }
    };
}

pub(crate) use {described, variants};

pub fn group<R: Described>() -> Field {
    Shape::Group(R::fields()).into()
}

pub fn list<R: Described>(min: usize, max: usize) -> Field {
    Shape::List { item: R::fields(), min, max }.into()
}
