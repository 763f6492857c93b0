//! One page of a calculation: the inputs that it asks for, and the checks that it answers.

use serde::Serialize;

use crate::calculator::input::path;

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Step {
    pub id: &'static str,
    /// The parts of the input that this step owns. Where one lies inside another step's, the inner one decides. What
    /// no step lists belongs to the first, and so does a check that none lists.
    pub fields: &'static [&'static str],
    pub checks: &'static [&'static str],
    /// Parts of other steps that this one shows too, whole.
    pub also: &'static [&'static str],
    /// The optional part of the input without which the step has nothing to say.
    pub only_with: Option<&'static str>,
    /// Rare columns of a list that this step alone shows, beside the items' names and in place of their other columns.
    pub columns: &'static [&'static str],
    /// Whether its slider means something else than that of the other steps.
    pub has_own_slider: bool,
}

impl Step {
    /// The first step of a calculator that needs no other before the order.
    pub const MAIN: Self = Self::new("main", &[], &[]);
    /// The last step: what to order, make and set.
    pub const ORDER: Self = Self::new("order", &[], &[]);

    pub const fn new(id: &'static str, fields: &'static [&'static str], checks: &'static [&'static str]) -> Self {
        Self { id, fields, checks, also: &[], only_with: None, columns: &[], has_own_slider: false }
    }

    pub const fn showing(self, also: &'static [&'static str]) -> Self {
        Self { also, ..self }
    }

    pub const fn only_with(self, part: &'static str) -> Self {
        Self { only_with: Some(part), ..self }
    }

    /// The index of the step that owns an input, with the part that it lists. `None` if none lists it.
    pub fn owner(steps: &[Self], field: &str) -> Option<(usize, &'static str)> {
        let parts =
            steps.iter().enumerate().flat_map(|(index, step)| step.fields.iter().map(move |&part| (index, part)));
        parts.filter(|(_, part)| path::is_within(field, part)).max_by_key(|(_, part)| part.len())
    }
}
