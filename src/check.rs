//! A verdict on a result that was computed.

use serde::Serialize;

use crate::message::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Pass,
    Warn,
    Fail,
}

#[derive(Clone, Debug)]
pub struct Check {
    pub id: &'static str,
    pub status: Status,
    pub message: Message,
}

impl Check {
    /// `fill` adds the values to the message `check.<id>.<status>`.
    pub fn new(id: &'static str, status: Status, fill: impl FnOnce(Message) -> Message) -> Self {
        let outcome = match status {
            Status::Pass => "pass",
            Status::Warn => "warn",
            Status::Fail => "fail",
        };
        Self::case(id, outcome, status, fill)
    }

    pub fn fail_unless(id: &'static str, holds: bool, fill: impl FnOnce(Message) -> Message) -> Self {
        Self::new(id, if holds { Status::Pass } else { Status::Fail }, fill)
    }

    /// For an outcome that has a message of its own: `check.<id>.<case>`.
    pub fn case(id: &'static str, case: &str, status: Status, fill: impl FnOnce(Message) -> Message) -> Self {
        Self { id, status, message: fill(Message::new(format!("check.{id}.{case}"))) }
    }

    pub fn warn_unless(id: &'static str, holds: bool, fill: impl FnOnce(Message) -> Message) -> Self {
        Self::new(id, if holds { Status::Pass } else { Status::Warn }, fill)
    }
}
