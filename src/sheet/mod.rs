//! What a calculator shows, in the user's words and units, in a form that every output shares.

pub mod band;
pub mod chart_data;
pub mod compare;
pub mod derivation;
pub mod difference;
pub mod edit_button;
pub mod entry;
pub mod example;
pub mod form;
pub mod kind;
pub mod order;
pub mod partial;
pub mod parts;
pub mod problem;
pub mod readings;
pub mod result_label;
pub mod start;
mod step;
pub mod sweep;
pub mod torque_record;
pub mod writer;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use self::edit_button::EditButton;
pub use self::example::Example;
use self::parts::{Figure, FigureForm, Slider, Stat, Table};
pub use self::problem::Problem;
use self::start::Start;
pub use self::step::Step;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Judgement, Status, Unchecked};
use crate::calculator::refusal::Refusal;
use crate::words::Locale;

/// How a calculator appears.
pub trait Presenter: Calculator {
    /// The calculator under which this one is listed.
    const FAMILY: &'static str = Self::KIND;

    /// The calculator whose labels serve for results that this one has no label for.
    const LABELS_FROM: &'static str = Self::FAMILY;

    /// Whether the page asks for one reading at a time, offers no example, and answers only at the end.
    const IS_GUIDED: bool = false;

    /// The formulas of its results, as JSON.
    const FORMULAS: &'static str;

    /// The shipped examples. The page opens on the first.
    const EXAMPLES: &'static [Example];

    /// The jobs that the start page offers.
    const STARTS: &'static [Start] = &[];

    /// The page shows one step at a time. The last says what to order, make and set.
    const STEPS: &'static [Step] = &[Step::MAIN, Step::ORDER];

    fn sheet(&self, solution: &Self::Solution, context: Context) -> Sheet;

    /// For a calculator that is too slow to follow keystrokes: its sheet with what `job` found, or before it has run.
    fn deferred_sheet(&self, _found: Option<&Value>, _context: Context) -> Option<Result<Sheet, Refusal>> {
        None
    }

    /// Whether this input is too slow for a keystroke, so that the page starts `job` by itself.
    fn is_heavy(&self) -> bool {
        false
    }

    /// The slow part, which the page runs in a worker. `progress` is told the share that is done.
    fn job(&self, _progress: &mut dyn FnMut(f64)) -> Option<Value> {
        None
    }

    /// For an input that says what is wanted and has no sizes yet: designs to start from. Its problem says what to do.
    fn first_designs(_given: &Value, _context: Context) -> Option<Sheet> {
        None
    }

    /// Buttons that take any input, a refused one too, to another calculator.
    fn exits(_given: &Value, _context: Context) -> Vec<EditButton> {
        Vec::new()
    }

    /// A drawing of a refused input with the culprit marked. It stands in for the figure with the same id.
    fn refused_figure(&self, _refusal: &Refusal, _locale: Locale) -> Option<Figure> {
        None
    }

    /// As much of the solution as its formulas speak of.
    fn solve_for_formulas(&self) -> Result<Self::Solution, Refusal> {
        self.solve()
    }

    /// The intermediate values that its formulas show and its result does not hold. A name ends in its unit.
    fn working(&self, _solution: &Self::Solution) -> Value {
        Value::Null
    }

    /// How inputs were understood, to be said beside them whether or not there is a result.
    fn remarks(&self, _locale: Locale) -> Vec<Problem> {
        Vec::new()
    }

    /// A starting value for a new item of a list, a part that is switched on, or the `option` of a variant.
    fn suggest(&self, _field: &str, _option: &str) -> Option<Value> {
        None
    }
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Context {
    pub locale: Locale,
    /// Where the user has put the sheet's slider.
    pub slider: Option<f64>,
    pub step: usize,
}

/// All that is shown for one step of a calculation. It has both results and problems only if it is `partial`.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Sheet {
    pub problems: Vec<Problem>,
    /// The parts of the input that were set aside for their problems, so that this step could have results.
    pub left_out: Vec<&'static str>,
    /// How inputs were understood. Unlike problems, they do not stop the calculation.
    pub remarks: Vec<Problem>,
    /// The few numbers that matter.
    pub headline: Vec<Stat>,
    /// The checks, the worst first.
    pub verdicts: Vec<Verdict>,
    /// What the verdicts do not cover.
    pub unchecked: Vec<Gap>,
    /// What a pinned variant does not pass.
    pub pinned_objections: Vec<Verdict>,
    pub buttons: Vec<EditButton>,
    /// Buttons that work whatever the problems.
    pub exits: Vec<EditButton>,
    pub prompts: Vec<InputPrompt>,
    /// The label of the button that starts the calculator's job.
    pub job: Option<String>,
    /// The input with the values that blank fields stand for.
    pub implied: Value,
    /// The drawings and charts. The first is the main drawing.
    pub figures: Vec<Figure>,
    pub slider: Option<Slider>,
    pub tables: Vec<Table>,
    /// On the last step: the tables of what to order, what to make and what to set.
    pub order: Vec<Table>,
    /// Whether the order is what mends a failed check, and so holds although one fails.
    pub order_is_remedy: bool,
    /// The method, and what it leaves out.
    pub notes: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Verdict {
    pub id: &'static str,
    pub status: Status,
    pub text: String,
}

/// Something that was not checked.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Gap {
    pub id: &'static str,
    pub name: String,
    pub text: String,
    /// The input that would let it be checked.
    pub field: Option<String>,
}

/// Asks for an optional part of the input, without which a step has nothing to show.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct InputPrompt {
    pub text: String,
    pub button: String,
    pub field: &'static str,
}

impl Sheet {
    /// This sheet as a last step: its headline and its first drawing stay, beside the tables of the order.
    pub fn ordering(self, order: Vec<Table>) -> Self {
        let drawing = self.figures.into_iter().take(1).filter(|figure| matches!(figure.form, FigureForm::Drawing));
        let figures = drawing.map(|figure| Figure { wide: true, ..figure }).collect();
        Self { headline: self.headline, implied: self.implied, job: self.job, figures, order, ..Self::default() }
    }

    pub fn refused(refusals: &[Refusal], figure: Option<Figure>, locale: Locale) -> Self {
        let problem = |refusal: &Refusal| Problem::of(refusal, locale);
        Self { problems: refusals.iter().map(problem).collect(), figures: Vec::from_iter(figure), ..Self::default() }
    }

    pub fn judged(mut self, Judgement { checks, unchecked }: &Judgement, locale: Locale) -> Self {
        let verdict = |check: &Check| Verdict { id: check.id, status: check.status, text: locale.say(&check.message) };
        self.verdicts = checks.iter().map(verdict).collect();
        self.verdicts.sort_by_key(|verdict| std::cmp::Reverse(verdict.status));
        let gap = |one: &Unchecked| Gap {
            id: one.id,
            name: locale.word(&format!("unchecked.{}", one.id)),
            text: locale.say(&one.message),
            field: one.field.clone(),
        };
        self.unchecked = unchecked.iter().map(gap).collect();
        self
    }
}
