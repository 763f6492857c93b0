//! What a calculator shows, in the user's words and units, in a form that every output shares.

mod band;
mod belt;
mod cardan;
pub mod entry;
mod example;
pub mod form;
mod parts;
#[cfg(test)]
mod tests;
mod wave;

use serde::{Deserialize, Serialize};
use serde_json::Value;

pub use self::example::Example;
use self::parts::{Figure, Slider, Stat, Table};
use crate::calculator::Calculator;
use crate::check::{Check, Status};
use crate::refusal::Refusal;
use crate::words::Locale;

/// How a calculator appears.
pub trait Presenter: Calculator {
    /// The page opens on the first.
    const EXAMPLES: &'static [Example];

    fn sheet(&self, solution: &Self::Solution, context: Context) -> Sheet;

    /// A drawing of a refused input with the culprit marked. It stands in for the figure with the same id.
    fn refused_figure(&self, _refusal: &Refusal, _locale: Locale) -> Option<Figure> {
        None
    }

    /// A starting value for a new item of a list, a part that is switched on, or the `option` of a variant.
    fn suggest(&self, _field: &str, _option: &str) -> Option<Value> {
        None
    }
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Context {
    pub locale: Locale,
    /// Where the user has put the sheet's slider.
    pub slider: Option<f64>,
}

/// Either results or problems, never both.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Sheet {
    pub problems: Vec<Problem>,
    /// The few numbers that matter.
    pub headline: Vec<Stat>,
    /// The worst first.
    pub verdicts: Vec<Verdict>,
    /// The first is the main drawing.
    pub figures: Vec<Figure>,
    pub slider: Option<Slider>,
    pub tables: Vec<Table>,
    /// The method, and what it leaves out.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Verdict {
    pub id: &'static str,
    pub status: Status,
    pub text: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Problem {
    pub field: String,
    pub text: String,
    pub fixes: Vec<Offer>,
}

/// A button that puts a value into a field.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Offer {
    pub label: String,
    pub field: String,
    pub value: Value,
}

impl Sheet {
    pub fn refused(refusals: &[Refusal], figure: Option<Figure>, locale: Locale) -> Self {
        let problem = |refusal: &Refusal| Problem {
            field: refusal.field.clone(),
            text: locale.say(&refusal.explanation()),
            fixes: Vec::from_iter(refusal.fix.iter().map(|fix| Offer {
                label: locale.say(&fix.label),
                field: fix.field.clone(),
                value: fix.value.clone(),
            })),
        };
        Self { problems: refusals.iter().map(problem).collect(), figures: Vec::from_iter(figure), ..Self::default() }
    }

    pub fn with_checks(mut self, checks: &[Check], locale: Locale) -> Self {
        let verdict = |check: &Check| Verdict { id: check.id, status: check.status, text: locale.say(&check.message) };
        self.verdicts = checks.iter().map(verdict).collect();
        self.verdicts.sort_by_key(|verdict| std::cmp::Reverse(verdict.status));
        self
    }
}
