//! `belt_drive`: a belt round any number of pulleys, with an optional spring-loaded idler.

pub mod characteristic;
mod checks;
pub mod contour;
mod faults;
pub mod input;
pub mod layout;
pub mod lever;
pub mod mechanism;
pub mod starter;
pub mod tensioner;

use serde::Serialize;

use self::characteristic::Characteristic;
use self::contour::Contour;
pub use self::input::BeltDrive;
use crate::calculator::Calculator;
use crate::check::Check;
use crate::refusal::Refusal;

/// Length, wraps and spans are those of the layout as drawn.
#[derive(Debug, Serialize)]
pub struct Solution {
    pub length_mm: f64,
    pulleys: Vec<PulleyResult>,
    spans: Vec<SpanResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tensioner: Option<Characteristic>,
    #[serde(skip)]
    pub contour: Contour,
}

#[derive(Debug, Serialize)]
struct PulleyResult {
    wrap_deg: f64,
}

#[derive(Debug, Serialize)]
struct SpanResult {
    length_mm: f64,
}

impl Calculator for BeltDrive {
    const KIND: &'static str = "belt_drive";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        let contour =
            layout::build(self.wheels(), self.travel.turn()).map_err(|fault| faults::unbuildable(self, fault))?;
        Ok(Solution {
            length_mm: contour.length_mm,
            pulleys: contour
                .wraps_rad
                .iter()
                .map(|wrap_rad| PulleyResult { wrap_deg: wrap_rad.to_degrees() })
                .collect(),
            spans: contour.spans.iter().map(|span| SpanResult { length_mm: span.length_mm }).collect(),
            tensioner: self
                .tensioner
                .as_ref()
                .map(|tensioner| tensioner::solve(self, tensioner, &contour))
                .transpose()?,
            contour,
        })
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(self, solution)
    }
}
