//! What every calculator provides.

pub mod check;
pub mod grip_check;
pub mod input;
pub mod order;
pub mod refusal;

use serde::Serialize;
use serde_json::Value;

use self::check::{Check, Judgement, Unchecked};
use self::input::Described;
use self::order::Item;
use self::refusal::Refusal;

/// Implemented by a calculator's input.
pub trait Calculator: Described {
    /// Its `kind` in a project file.
    const KIND: &'static str;
    /// Serialises as the `result` of `drivecalc run`.
    type Solution: Serialize;

    /// Solves the input. Each value is already within its own range; what remains to refuse is how they go together.
    fn solve(&self) -> Result<Self::Solution, Refusal>;
    fn checks(&self, solution: &Self::Solution) -> Vec<Check>;

    /// The ways of failing that the checks leave open, first those that an input would close.
    fn unchecked(&self, _solution: &Self::Solution) -> Vec<Unchecked> {
        Vec::new()
    }

    /// The parts to buy or to have made. It is the `order` of the result.
    fn order(&self, solution: &Self::Solution) -> Vec<Item>;

    fn judge(&self, solution: &Self::Solution) -> Judgement {
        Judgement { checks: self.checks(solution), unchecked: self.unchecked(solution) }
    }
}

/// The solution as JSON, or a refusal if any number in it is not finite.
pub fn finite_json(solution: &impl Serialize) -> Result<Value, Refusal> {
    // JSON has no NaN or infinity: serde writes them as null, which no result holds otherwise.
    fn is_finite(value: &Value) -> bool {
        match value {
            Value::Array(items) => items.iter().all(is_finite),
            Value::Object(members) => members.values().all(is_finite),
            other => !other.is_null(),
        }
    }
    serde_json::to_value(solution).ok().filter(is_finite).ok_or_else(|| Refusal::new("", "error.not_finite"))
}
