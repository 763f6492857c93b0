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

use serde_json::Value;

use self::view::{View, layout_figure, refused_scene, writer};
use super::design::{BeltDesign, handover};
use super::input::BeltDrive;
use super::input::marked::{self, Reading};
use super::solution::Solution;
use super::{diameters, starter};
use crate::calculator::Calculator;
use crate::calculator::refusal::Refusal;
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
        let view = View::new(self, solution, context.slider.unwrap_or_default(), writer);
        let step = context.step.min(steps::STEPS.len() - 1);
        let mut sheet = steps::SHEETS[step](&view);
        if sheet.headline.is_empty() {
            sheet.headline = steps::layout::headline(solution, writer);
        }
        if sheet.figures.is_empty() {
            (sheet.figures, sheet.slider) = (vec![view.layout()], view.slider());
        }
        let is_about_lever = ["tensioner", "spring", "as_built"].contains(&steps::STEPS[step].id);
        Sheet {
            buttons: Vec::from_iter(synthesis::handover(self, solution, writer).filter(|_| is_about_lever)),
            implied: implied::of(solution),
            notes: writer.notes_on(&format!("{}.", steps::STEPS[step].id)),
            ..sheet
        }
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
