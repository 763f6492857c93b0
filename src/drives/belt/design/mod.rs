//! `belt_design`: whole belt drives for given shafts and a load. Every figure of a design comes from solving it as a
//! `belt_drive`, and none from the search's quick model.

mod band;
pub mod bare;
pub mod candidate;
mod checks;
mod findings;
pub mod handover;
mod input;
mod model;
mod niches;
pub mod obstacles;
mod plain;
mod room;
mod search;
mod site;
pub mod solution;
mod sprung;
mod track;
mod windings;

pub use self::input::BeltDesign;
use self::solution::{Found, Solution};
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;

impl BeltDesign {
    /// The slow part. `progress` is told the share that is done.
    pub fn search(&self, progress: &mut dyn FnMut(f64)) -> Result<Found, Refusal> {
        let findings = self.findings(false, &mut |share| progress(0.7 * share))?;
        let obstacles = match findings.shortcomings() {
            (false, 0, false) => Vec::new(),
            _ => obstacles::find(self, &self.any_bare()?, &findings, &mut |share| progress(0.7 + 0.3 * share)),
        };
        Ok(Found { findings, obstacles })
    }
}

impl Calculator for BeltDesign {
    const KIND: &'static str = "belt_design";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        self.search(&mut |_| {}).map(Solution::of)
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(self, solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        checks::unchecked(self, solution)
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        let best = solution.designs.first().map(|best| &best.candidate);
        best.map_or(Vec::new(), |best| best.drive.order(&best.solution))
    }
}
