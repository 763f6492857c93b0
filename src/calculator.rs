//! What every calculator provides.

use serde::Serialize;

use crate::check::Check;
use crate::input::Record;
use crate::refusal::Refusal;

/// Implemented by a calculator's input.
pub trait Calculator: Record {
    /// Its `kind` in a project file.
    const KIND: &'static str;
    /// Serialises as the `result` of `drivecalc run`.
    type Solution: Serialize;

    /// Each value is already within its own range; what remains to refuse is how they go together.
    fn solve(&self) -> Result<Self::Solution, Refusal>;
    fn checks(&self, solution: &Self::Solution) -> Vec<Check>;
}
