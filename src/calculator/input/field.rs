//! The description of one input: its shape, range and default.

use serde::Serialize;
use serde_json::Value;

use crate::words::units::Quantity;

/// A kilometre: beyond any machine, and small enough to keep micrometres in a double.
const MAX_LENGTH_MM: f64 = 1e6;
const MIN_SIZE_MM: f64 = 0.01;
const COORDINATE: Range = Range { min: -MAX_LENGTH_MM, max: MAX_LENGTH_MM, max_allowed: true };

#[derive(Clone, Debug)]
pub struct Field {
    pub name: &'static str,
    pub shape: Shape,
    pub presence: Presence,
    /// It may be given in place of the field before it.
    pub is_alternative: bool,
    /// Starts a titled section of the form, which the plain fields after it join.
    pub section: Option<&'static str>,
    /// The calculator whose whole input this group is, and whose words it has.
    pub embeds: Option<&'static str>,
    /// Where the words of a group's fields are, if several groups share them.
    pub words: Option<&'static str>,
    /// The key of another input, all of whose words it has.
    pub like: Option<&'static str>,
    /// It is the one field of a list's items, and each item is its value and no object.
    pub is_bare: bool,
    /// Whether this group's `min_nm` and `max_nm` can be read from a torque record.
    pub takes_record: bool,
    pub folding: Option<Folding>,
    /// Its doc comment, for the reference of inputs. Only the test that writes that needs it.
    #[cfg(test)]
    pub meaning: &'static str,
}

/// When the form folds a field away. A `sibling` is another field of the same group.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "when", rename_all = "snake_case")]
pub enum Folding {
    /// While it is blank, because few users need it.
    Blank,
    /// While it is blank and its sibling is given, which then stands for it.
    Replaced { sibling: &'static str },
    /// While its sibling is left out, without which it means nothing.
    Unused { sibling: &'static str },
}

#[derive(Clone, Debug)]
pub enum Presence {
    Required,
    Optional,
    Default(Value),
}

#[derive(Clone, Debug)]
pub enum Shape {
    Number(Range),
    Whole(Range),
    /// A pair or a box: numbers that each have a short caption, such as `x`.
    Tuple(Range, &'static [&'static str]),
    /// At least two and at most so many points of a time in seconds and a torque in N·m.
    Curve(usize),
    Flag,
    Text,
    Choice(Vec<&'static str>),
    /// The `name` of an item of the top-level list with this name.
    Reference(&'static str),
    Group(Vec<Field>),
    List {
        item: Vec<Field>,
        min: usize,
        max: usize,
    },
    Variant {
        tag: &'static str,
        options: Vec<(&'static str, Vec<Field>)>,
    },
}

#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub min: f64,
    pub max: f64,
    pub max_allowed: bool,
}

impl From<Shape> for Field {
    fn from(shape: Shape) -> Self {
        Self {
            name: "",
            shape,
            presence: Presence::Required,
            is_alternative: false,
            section: None,
            embeds: None,
            words: None,
            like: None,
            is_bare: false,
            takes_record: false,
            folding: None,
            #[cfg(test)]
            meaning: "",
        }
    }
}

impl Field {
    pub fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    #[cfg(test)]
    pub fn meaning(self, meaning: &'static str) -> Self {
        Self { meaning, ..self }
    }

    #[cfg(not(test))]
    pub fn meaning(self, _: &'static str) -> Self {
        self
    }

    pub fn optional(self) -> Self {
        Self { presence: Presence::Optional, ..self }
    }

    pub fn alternative(self) -> Self {
        Self { is_alternative: true, ..self.optional() }
    }

    pub fn or(self, default: impl Into<Value>) -> Self {
        Self { presence: Presence::Default(default.into()), ..self }
    }

    pub fn section(self, section: &'static str) -> Self {
        Self { section: Some(section), ..self }
    }

    pub fn embeds(self, kind: &'static str) -> Self {
        Self { embeds: Some(kind), ..self }
    }

    pub fn words(self, key: &'static str) -> Self {
        Self { words: Some(key), ..self }
    }

    pub fn like(self, key: &'static str) -> Self {
        Self { like: Some(key), ..self }
    }

    pub fn takes_record(self) -> Self {
        Self { takes_record: true, ..self }
    }

    pub fn rare(self) -> Self {
        Self { folding: Some(Folding::Blank), ..self }
    }

    /// This group, with some of its fields folded away although they are not rare elsewhere.
    pub fn with_rare(mut self, names: &[&str]) -> Self {
        if let Shape::Group(fields) = &mut self.shape {
            fields
                .iter_mut()
                .filter(|field| names.contains(&field.name))
                .for_each(|field| field.folding = Some(Folding::Blank));
        }
        self
    }

    pub fn replaced_by(self, sibling: &'static str) -> Self {
        Self { folding: Some(Folding::Replaced { sibling }), ..self }
    }

    pub fn only_with(self, sibling: &'static str) -> Self {
        Self { folding: Some(Folding::Unused { sibling }), ..self }
    }

    pub fn quantity(&self) -> Quantity {
        Quantity::of_name(self.name)
    }
}

pub fn number(min: f64, max: f64) -> Field {
    Shape::Number(Range { min, max, max_allowed: true }).into()
}

/// From `min` up to, but not including, `limit`.
pub fn number_below(min: f64, limit: f64) -> Field {
    Shape::Number(Range { min, max: limit, max_allowed: false }).into()
}

pub fn pair_below(min: f64, limit: f64, captions: &'static [&'static str; 2]) -> Field {
    Shape::Tuple(Range { min, max: limit, max_allowed: false }, captions).into()
}

pub fn whole(min: u32, max: u32) -> Field {
    Shape::Whole(Range { min: min.into(), max: max.into(), max_allowed: true }).into()
}

/// A positive length of a part.
pub fn size() -> Field {
    number(MIN_SIZE_MM, MAX_LENGTH_MM)
}

pub fn point() -> Field {
    Shape::Tuple(COORDINATE, &["x", "y"]).into()
}

/// `[x_min, y_min, x_max, y_max]`.
pub fn area() -> Field {
    Shape::Tuple(COORDINATE, &["x₁", "y₁", "x₂", "y₂"]).into()
}

/// A list of such boxes.
pub fn boxes(max: usize) -> Field {
    Shape::List { item: vec![Field { is_bare: true, ..area().named("corners_mm") }], min: 0, max }.into()
}

/// The one field of a list's items, if they are bare values.
pub fn bare(item: &[Field]) -> Option<&Field> {
    item.first().filter(|field| field.is_bare)
}

/// A length that may be negative.
pub fn offset() -> Field {
    Shape::Number(COORDINATE).into()
}

/// The ranges of a curve's times and of its torques.
pub const CURVE_RANGES: [Range; 2] =
    [Range { min: -1e6, max: 1e6, max_allowed: true }, Range { min: -1e7, max: 1e7, max_allowed: true }];

pub fn curve(most_points: usize) -> Field {
    Shape::Curve(most_points).into()
}

pub fn force() -> Field {
    number(0.001, 1e7)
}

pub fn flag() -> Field {
    Field::from(Shape::Flag).or(false)
}

pub fn text() -> Field {
    Shape::Text.into()
}

pub fn choice(options: &[&'static str]) -> Field {
    Shape::Choice(options.into()).into()
}

pub fn reference(list: &'static str) -> Field {
    Shape::Reference(list).into()
}
