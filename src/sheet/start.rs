//! A job that the start page offers, and the empty input that it begins with.

use serde::Serialize;
use serde_json::Value;

use super::example::translate_names;
use super::step::Step;
use crate::words::Locale;

pub struct Start {
    /// Its title is the word `job.<id>`, and `job.<id>.needs` says what the user must know.
    pub id: &'static str,
    /// The id of the step that it opens on.
    pub step: &'static str,
    /// JSON that switches on the parts that the job needs, and gives no figure of a machine.
    pub input: &'static str,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ListedStart {
    pub id: &'static str,
    pub title: String,
    pub needs: String,
    pub step: usize,
    pub input: Value,
}

impl Start {
    pub fn listed(&self, steps: &[Step], locale: Locale) -> ListedStart {
        let mut input = serde_json::from_str(self.input).expect("the starts are tested");
        translate_names(&mut input, locale);
        ListedStart {
            id: self.id,
            title: locale.word(&format!("job.{}", self.id)),
            needs: locale.word(&format!("job.{}.needs", self.id)),
            step: steps.iter().position(|step| step.id == self.step).expect("the starts are tested"),
            input,
        }
    }
}
