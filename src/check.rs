//! A verdict on a result that was computed.

use serde::Serialize;

use crate::message::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Pass,
    Warn,
    #[expect(dead_code, reason = "part of the file format and shown by the page; no present check can fail")]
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
        Self { id, status, message: fill(Message::new(format!("check.{id}.{outcome}"))) }
    }

    pub fn warn_unless(id: &'static str, holds: bool, fill: impl FnOnce(Message) -> Message) -> Self {
        Self::new(id, if holds { Status::Pass } else { Status::Warn }, fill)
    }
}
