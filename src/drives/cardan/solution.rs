//! What is found for a cardan shaft.

use serde::Serialize;

use super::hitch::Sweep;
use super::inertia::Shaking;
use super::joints::Joints;
use super::operating_point::{Duty, Sliding};
use super::pair::Pair;
use super::size::Size;
use super::supports::Supports;
use super::tubes::Tubes;
use super::whirl::Whirl;

/// The results of each part of the input that was given.
#[derive(Debug, Serialize)]
pub struct Solution {
    #[serde(flatten)]
    pub duty: Option<Duty>,
    #[serde(flatten)]
    pub sliding: Option<Sliding>,
    #[serde(flatten)]
    pub joints: Option<Joints>,
    #[serde(flatten)]
    pub whirl: Option<Whirl>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub supports: Option<Supports>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hitch: Option<Sweep>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tubes: Option<Tubes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pair: Option<Pair>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inertia: Option<Shaking>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<Size>,
}
