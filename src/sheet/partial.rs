//! Gives a step its results although a later step's input is wrong or unfinished.

use serde_json::Value;

use super::kind::Kind;
use super::problem::Cause;
use super::{Context, Sheet, Step};
use crate::calculator::check::Status;
use crate::calculator::input::path;

/// The sheet of the whole input or, if that is refused for later steps alone, of the input without them. Such a sheet
/// keeps the problems, names what it left out, and passes no check.
pub fn sheet(kind: &dyn Kind, input: &Value, found: Option<&Value>, context: Context) -> Sheet {
    if let Some(designs) = kind.first_designs(input, context) {
        return designs;
    }
    let (steps, mut whole) = (kind.steps(), kind.sheet(input, found, context));
    let later = |field: &str| Step::owner(steps, field).filter(|&(step, _)| step > context.step);
    let owners: Option<Vec<_>> = whole.problems.iter().map(|problem| later(&problem.field)).collect();
    let Some((first_step, owners)) = owners.and_then(|owners| Some((owners.iter().min()?.0, owners))) else {
        return whole;
    };
    // Later steps may need what the blamed ones give. They then go too.
    let blamed = owners.into_iter().map(|(_, part)| part).collect();
    let all_later = steps[first_step..].iter().flat_map(|step| step.fields).copied().collect();
    for parts in [blamed, all_later] {
        let (rest, left_out) = without(input, parts);
        let mut sheet = kind.sheet(&rest, None, context);
        if sheet.problems.is_empty() {
            let is_earlier = |check: &str| steps[first_step..].iter().all(|step| !step.checks.contains(&check));
            sheet.verdicts.retain(|verdict| verdict.status != Status::Pass && is_earlier(verdict.id));
            let (problems, remarks) = (whole.problems, whole.remarks);
            return Sheet {
                problems,
                remarks,
                left_out,
                unchecked: Vec::new(),
                prompts: Vec::new(),
                buttons: Vec::new(),
                ..sheet
            };
        }
        // A fault of this step's own was hidden behind the others.
        let own = sheet.problems.into_iter().find(|one| one.cause == Cause::Wrong && later(&one.field).is_none());
        if let Some(own) = own {
            whole.problems.insert(0, own);
            return Sheet { figures: sheet.figures, ..whole };
        }
    }
    whole
}

/// The input without these parts, and the outermost of them that it had.
fn without(input: &Value, mut parts: Vec<&'static str>) -> (Value, Vec<&'static str>) {
    let mut rest = input.clone();
    parts.sort_by_key(|part| part.len());
    parts.retain(|part| {
        let is_given = path::values(&rest, part).iter().any(|value| !value.is_null() && **value != false);
        is_given && path::place(&mut rest, part).map(Value::take).is_some()
    });
    (rest, parts)
}
