//! A calculator of any kind, as the page, the report and the project file use it: through JSON.

use std::marker::PhantomData;

use serde_json::{Value, json};

use super::edit_button::EditButton;
use super::start::Start;
use super::{Context, Example, Presenter, Sheet, Step};
use crate::calculator::check::Judgement;
use crate::calculator::finite_json;
use crate::calculator::input::Field;
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::words::Locale;

/// A calculator seen through JSON.
pub trait Kind {
    fn id(&self) -> &'static str;
    fn family(&self) -> &'static str;
    fn labels_from(&self) -> &'static str;
    fn is_guided(&self) -> bool;
    fn formulas(&self) -> &'static str;
    fn fields(&self) -> Vec<Field>;
    fn examples(&self) -> &'static [Example];
    fn starts(&self) -> &'static [Start];
    fn first_designs(&self, input: &Value, context: Context) -> Option<Sheet>;
    fn exits(&self, input: &Value, context: Context) -> Vec<EditButton>;
    fn compute(&self, input: &Value) -> Result<(Value, Judgement), Refusal>;
    /// The `input`, with what its blanks stand for, the `result`, and the `working` that lies between them.
    fn facts(&self, input: &Value) -> Option<Value>;
    fn steps(&self) -> &'static [Step];
    /// `found` is what `job` returned for the same input.
    fn sheet(&self, input: &Value, found: Option<&Value>, context: Context) -> Sheet;
    fn is_heavy(&self, input: &Value) -> bool;
    fn job(&self, input: &Value, progress: &mut dyn FnMut(f64)) -> Option<Value>;
    fn suggest(&self, input: &Value, field: &str, option: &str) -> Option<Value>;
}

/// The `Kind` of the calculator whose input is `C`.
pub struct Of<C>(PhantomData<C>);

impl<C> Of<C> {
    pub const KIND: Self = Self(PhantomData);
}

fn solve<C: Presenter>(input: &C) -> Result<(C::Solution, Value), Refusal> {
    let solution = input.solve()?;
    let json = finite_json(&solution)?;
    Ok((solution, json))
}

/// A line of an order as a result has it: in English, and in SI units.
fn item_json(item: &Item) -> Value {
    let designation = Locale::default().say(&item.designation).replace('\u{a0}', " ");
    json!({ "part": item.part, "designation": designation, "quantity": item.quantity })
}

/// Fills the blanks of `given` from `implied`. What was given stays as it is, because an implied value may be rounded.
fn fill(given: &mut Value, implied: Value) {
    match (given, implied) {
        (Value::Object(given), Value::Object(implied)) => {
            implied.into_iter().for_each(|(name, value)| fill(given.entry(name).or_insert(Value::Null), value));
        }
        (Value::Array(given), Value::Array(implied)) => {
            given.iter_mut().zip(implied).for_each(|(given, implied)| fill(given, implied));
        }
        (blank @ Value::Null, implied) => *blank = implied,
        _ => {}
    }
}

impl<C: Presenter> Kind for Of<C> {
    fn id(&self) -> &'static str {
        C::KIND
    }

    fn family(&self) -> &'static str {
        C::FAMILY
    }

    fn labels_from(&self) -> &'static str {
        C::LABELS_FROM
    }

    fn is_guided(&self) -> bool {
        C::IS_GUIDED
    }

    fn formulas(&self) -> &'static str {
        C::FORMULAS
    }

    fn fields(&self) -> Vec<Field> {
        C::fields()
    }

    fn examples(&self) -> &'static [Example] {
        C::EXAMPLES
    }

    fn starts(&self) -> &'static [Start] {
        C::STARTS
    }

    fn first_designs(&self, input: &Value, context: Context) -> Option<Sheet> {
        C::first_designs(input, context)
    }

    fn exits(&self, input: &Value, context: Context) -> Vec<EditButton> {
        C::exits(input, context)
    }

    fn compute(&self, input: &Value) -> Result<(Value, Judgement), Refusal> {
        let input = C::read(input).map_err(|mut refusals| refusals.swap_remove(0))?;
        let (solution, mut json) = solve(&input)?;
        json["order"] = input.order(&solution).iter().map(item_json).collect();
        Ok((json, input.judge(&solution)))
    }

    fn facts(&self, input: &Value) -> Option<Value> {
        let input = C::read(input).ok()?;
        let solution = input.solve_for_formulas().ok()?;
        let result = finite_json(&solution).ok()?;
        let mut whole = input.to_json();
        fill(&mut whole, input.sheet(&solution, Context::default()).implied);
        Some(json!({ "input": whole, "result": result, "working": input.working(&solution) }))
    }

    fn steps(&self) -> &'static [Step] {
        C::STEPS
    }

    fn is_heavy(&self, input: &Value) -> bool {
        C::read(input).is_ok_and(|input| input.is_heavy())
    }

    fn job(&self, input: &Value, progress: &mut dyn FnMut(f64)) -> Option<Value> {
        C::read(input).ok()?.job(progress)
    }

    fn sheet(&self, input: &Value, found: Option<&Value>, context: Context) -> Sheet {
        let input = match C::read(input) {
            Ok(input) => input,
            Err(refusals) => return Sheet::refused(&refusals, None, context.locale),
        };
        let sheet = input.deferred_sheet(found, context).unwrap_or_else(|| {
            let (solution, _) = solve(&input)?;
            Ok(input.sheet(&solution, context).judged(&input.judge(&solution), context.locale))
        });
        let sheet = sheet.unwrap_or_else(|refusal| {
            let figure = input.refused_figure(&refusal, context.locale);
            Sheet::refused(&[refusal], figure, context.locale)
        });
        Sheet { remarks: input.remarks(context.locale), ..sheet }
    }

    fn suggest(&self, input: &Value, field: &str, option: &str) -> Option<Value> {
        C::read(input).ok()?.suggest(field, option)
    }
}
