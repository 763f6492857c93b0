//! Gives a step its results although a later step's input is wrong or unfinished.

use std::borrow::Cow;

use serde_json::Value;

use super::kind::Kind;
use super::problem::Cause;
use super::{Context, Problem, Sheet, Step};
use crate::calculator::check::Status;
use crate::calculator::input::path;

const MOST_BLANKS: usize = 8;

/// The sheet of the whole input or, if that is refused for later steps alone, of the input without them. Such a sheet
/// keeps the problems, names what it left out, and passes no check.
pub fn sheet(kind: &dyn Kind, input: &Value, found: Option<&Value>, context: Context) -> Sheet {
    if let Some(designs) = kind.first_designs(input, context) {
        return designs;
    }
    let mut sheet = without_blamed(kind, input, kind.sheet(input, found, context), context);
    list_further_blanks(kind, input, &mut sheet.problems, context);
    Sheet { exits: kind.exits(input, context), ..sheet }
}

/// `whole` is the sheet of the whole input.
fn without_blamed(kind: &dyn Kind, input: &Value, mut whole: Sheet, context: Context) -> Sheet {
    let steps = kind.steps();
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
            let remarks = if whole.remarks.is_empty() { sheet.remarks } else { whole.remarks };
            let problems = whole.problems;
            return Sheet {
                problems,
                remarks,
                left_out,
                unchecked: Vec::new(),
                prompts: Vec::new(),
                buttons: Vec::new(),
                job: None,
                ..sheet
            };
        }
        // A fault of this step's own was hidden behind the others.
        let own = sheet.problems.into_iter().find(|one| one.cause == Cause::Wrong && later(&one.field).is_none());
        if let Some(own) = own {
            whole.problems.insert(0, own);
            return Sheet { figures: sheet.figures, ..whole };
        }
        if whole.figures.is_empty() {
            whole.figures = sheet.figures;
        }
    }
    whole
}

/// A solver stops at the first blank that it meets. To find the next ones too, each is filled in turn with a number that
/// is never shown, for as long as that leads to further blanks only.
fn list_further_blanks(kind: &dyn Kind, input: &Value, problems: &mut Vec<Problem>, context: Context) {
    let (mut filled, mut known) = (Cow::Borrowed(input), 0);
    while known < problems.len() && problems.len() < MOST_BLANKS {
        for problem in &problems[known..] {
            // A coordinate is put far off, so that parts do not overlap.
            let stand_in = if problem.field.ends_with(']') { 1000 } else { 1 };
            match path::place(filled.to_mut(), &problem.field) {
                Some(blank @ Value::Null) if problem.cause != Cause::Wrong => *blank = stand_in.into(),
                _ => return,
            }
        }
        known = problems.len();
        let further = kind.sheet(&filled, None, context).problems.into_iter();
        problems.extend(further.filter(|problem| problem.cause != Cause::Wrong));
    }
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
