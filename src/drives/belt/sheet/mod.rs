//! The sheet of `belt_drive`: a flow of steps over one input.

mod boxes;
mod design;
pub mod drawing;
mod handles;
mod implied;
pub mod lever_drawing;
mod marking_out;
pub mod pivot;
pub mod spring;
mod spring_drawing;
mod steps;
pub mod synthesis;
mod tables;
pub mod tensioner_drawing;
pub mod view;
mod working;

use serde::Deserialize;
use serde_json::Value;

use self::view::{View, layout_figure, refused_scene, writer};
use super::design::{BeltDesign, handover};
use super::input::BeltDrive;
use super::input::marked::{self, Reading};
use super::motion::played::Played;
use super::solution::Solution;
use super::{diameters, starter};
use crate::calculator::refusal::Refusal;
use crate::calculator::{Calculator, finite_json};
use crate::sheet::edit_button::EditButton;
use crate::sheet::example::examples;
use crate::sheet::parts::Figure;
use crate::sheet::start::Start;
use crate::sheet::{Context, Example, Presenter, Problem, Sheet, Step};
use crate::words::Locale;

impl Presenter for BeltDrive {
    const FORMULAS: &'static str = include_str!("../formulas/belt_drive.json");
    const EXAMPLES: &'static [Example] = examples![
        "belt-combine",
        "belt-combine-untuned",
        "belt-back-idler",
        "belt-six-pulleys",
        "belt-mower-deck",
        "belt-lathe",
        "belt-ribbed",
        "belt-fan",
        "belt-two-pulleys"
    ];
    const STARTS: &'static [Start] = &[
        Start { id: "check_belt", step: "layout", input: include_str!("../starts/check_belt.json") },
        Start { id: "buy_belt", step: "layout", input: include_str!("../starts/buy_belt.json") },
        Start { id: "pulley_for_speed", step: "layout", input: include_str!("../starts/pulley_for_speed.json") },
        Start { id: "spring_idler", step: "layout", input: include_str!("../starts/spring_idler.json") },
    ];
    const STEPS: &'static [Step] = &steps::STEPS;

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = writer(context.locale);
        let step = context.step.min(steps::STEPS.len() - 1);
        let view = match steps::STEPS[step].has_own_slider {
            true => View { slid: context.slider, ..View::new(self, solution, 0.0, writer) },
            false => View::new(self, solution, context.slider.unwrap_or_default(), writer),
        };
        let mut sheet = steps::SHEETS[step](&view);
        if sheet.headline.is_empty() {
            sheet.headline = steps::layout::headline(solution, writer);
        }
        if sheet.figures.is_empty() {
            (sheet.figures, sheet.slider) = (vec![view.layout()], view.slider());
        }
        let is_about_lever = ["tensioner", "spring", "as_built"].contains(&steps::STEPS[step].id);
        Sheet {
            buttons: sheet
                .buttons
                .into_iter()
                .chain(synthesis::handover(self, solution, writer).filter(|_| is_about_lever))
                .collect(),
            implied: implied::of(solution),
            notes: writer.notes_on(&format!("{}.", steps::STEPS[step].id)),
            ..sheet
        }
    }

    /// A load is played in the worker. Until then, the sheet has all the rest.
    fn deferred_sheet(&self, found: Option<&Value>, context: Context) -> Option<Result<Sheet, Refusal>> {
        self.load.as_ref()?.played_field()?;
        let played = found.and_then(|found| Played::deserialize(found).ok());
        Some(self.solve_steady().and_then(|steady| {
            finite_json(&steady)?;
            let solution = Solution { played, ..steady };
            let sheet = self.sheet(&solution, context).judged(&self.judge(&solution), context.locale);
            Ok(Sheet { job: solution.played.is_none().then(|| writer(context.locale).word("button.play")), ..sheet })
        }))
    }

    fn is_heavy(&self) -> bool {
        self.load.as_ref().is_some_and(|load| load.played_field().is_some()) && self.solve_steady().is_ok()
    }

    fn job(&self, progress: &mut dyn FnMut(f64)) -> Option<Value> {
        self.load.as_ref()?.played_field()?;
        serde_json::to_value(self.solve_steady().ok()?.play(true, progress)?).ok()
    }

    fn solve_for_formulas(&self) -> Result<Solution, Refusal> {
        self.solve_steady()
    }

    fn exits(given: &Value, context: Context) -> Vec<EditButton> {
        let button = writer(context.locale).button("design").beginning(BeltDesign::KIND, handover::input(given));
        Vec::from_iter((context.step < steps::STEPS.len() - 1).then_some(button))
    }

    fn refused_figure(&self, refusal: &Refusal, locale: Locale) -> Option<Figure> {
        let writer = writer(locale);
        Some(layout_figure(self, refused_scene(self, refusal, writer), None, "refused", writer))
    }

    fn working(&self, solution: &Solution) -> Value {
        working::all(self, solution)
    }

    fn remarks(&self, locale: Locale) -> Vec<Problem> {
        let remark = |reading: Reading| Problem::new(marked::FIELD, &reading.message, &reading.alternatives, locale);
        let completed = self.completed().ok();
        let diameters = (0..).map_while(|row| {
            let (message, fixes) = diameters::found(self, completed.as_ref()?, row)?;
            Some(Problem::new(&format!("load.wanted_speeds[{row}]"), &message, &fixes, locale))
        });
        self.belt.reading().map(remark).into_iter().chain(diameters).collect()
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        starter::for_field(self, field)
    }
}
