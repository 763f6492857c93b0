//! What every step of a cardan shaft's sheet draws on.

use crate::drives::cardan::input::Cardan;
use crate::drives::cardan::operating_point::Sliding;
use crate::drives::cardan::profile::Profile;
use crate::drives::cardan::section::torsion::field::Field;
use crate::drives::cardan::solution::Solution;
use crate::sheet::writer::Writer;

/// The shaft, its solution and the page's state, as each step's sheet is given them.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub shaft: &'a Cardan,
    pub solution: &'a Solution,
    /// The stress in the tubes, if the worker has found it.
    pub fields: Option<&'a [Field; 2]>,
    pub writer: Writer,
    /// The turn in degrees, or a linkage's rise in millimetres, that the user has chosen on the hitch's slider.
    pub slider: Option<f64>,
}

pub fn profile_name(profile: &Profile, writer: Writer) -> String {
    writer.word(&format!("input.profile.{}", profile.id()))
}

/// What the first step draws on, if the telescope's forces are known.
#[derive(Clone, Copy)]
pub struct SlidingView<'a> {
    pub shaft: &'a Cardan,
    pub sliding: &'a Sliding,
    pub writer: Writer,
}
