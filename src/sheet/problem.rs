//! A refusal or a remark, in the user's words.

use serde::Serialize;

use super::edit_button::EditButton;
use crate::calculator::refusal::{Fix, Refusal};
use crate::words::Locale;
use crate::words::message::Message;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Problem {
    pub field: String,
    pub text: String,
    pub fixes: Vec<EditButton>,
    pub cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    Wrong,
    /// The field is still blank, and there is no more to say.
    Blank,
    /// The field is still blank, and the text says what it is needed for.
    Needed,
}

impl Problem {
    pub fn new(field: &str, message: &Message, fixes: &[Fix], locale: Locale) -> Self {
        let button = |fix: &Fix| EditButton::new(locale.say(&fix.label)).set_all(fix.changes.clone());
        Self {
            field: field.into(),
            text: locale.say(message),
            fixes: fixes.iter().map(button).collect(),
            cause: Cause::Wrong,
        }
    }

    /// Says what to do next, and is about no one field.
    pub fn next_move(text: String) -> Self {
        Self { field: String::new(), text, fixes: Vec::new(), cause: Cause::Needed }
    }

    pub fn of(refusal: &Refusal, locale: Locale) -> Self {
        let cause = match (refusal.code(), &refusal.asks_for) {
            ("missing", _) | ("not_a_choice", Some(_)) => Cause::Blank,
            (_, Some(_)) => Cause::Needed,
            (_, None) => Cause::Wrong,
        };
        let field = refusal.asks_for.as_ref().map_or(&refusal.field, |request| &request.field);
        let message = match (cause, &refusal.advice) {
            (Cause::Blank, _) => "error.missing".into(),
            // The message itself may speak of the refusal's own field, and not of the one that is asked for.
            (Cause::Needed, Some(advice)) => Message::clone(advice),
            _ => refusal.explanation(),
        };
        Self { cause, ..Self::new(field, &message, &refusal.fixes, locale) }
    }
}
