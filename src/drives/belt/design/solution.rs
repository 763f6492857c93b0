//! The result of `belt_design`.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::candidate::Candidate;
use super::findings::{Findings, Offer, Trade};
use super::obstacles::Obstacle;

/// The outcome of the slow part, before its offers are solved.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Found {
    pub findings: Findings,
    pub obstacles: Vec<Obstacle>,
}

#[derive(Debug, Serialize)]
pub struct Solution {
    /// The best first.
    pub designs: Vec<Design>,
    /// Of all the designs that were tried, those that no other beats in both band and size.
    pub trade: Vec<Trade>,
    /// Empty if a design passes every check with a narrow band.
    pub obstacles: Vec<Obstacle>,
    #[serde(skip)]
    pub objections: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct Design {
    /// A whole `belt_drive` input.
    pub drive: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band_pct: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size_mm: Option<f64>,
    /// For two pulleys without an idler.
    #[serde(flatten)]
    pub centres: Option<Centres>,
    /// The drive's checks that warn.
    pub objections: Vec<&'static str>,
    #[serde(skip)]
    pub candidate: Candidate,
}

/// The centre distance with the new belt, and how far it must be able to close and to open.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Centres {
    pub centre_distance_mm: f64,
    pub fitting_mm: f64,
    pub take_up_mm: f64,
}

impl Design {
    fn new(Offer { drive, trade }: Offer) -> Option<Self> {
        let candidate = Candidate::new(&drive)?;
        let (belt, wheels) = (&candidate.solution.drive.belt, &candidate.solution.contour.wheels);
        let [fitting_mm, take_up_mm] = belt.catalogued()?.slot_mm(belt.length_mm?);
        let centre_distance_mm = wheels[0].centre.distance(wheels[1].centre);
        Some(Self {
            drive,
            band_pct: candidate.band_pct(),
            size_mm: trade.map(|trade| trade.size_mm),
            centres: (wheels.len() == 2).then_some(Centres { centre_distance_mm, fitting_mm, take_up_mm }),
            objections: candidate.objections(),
            candidate,
        })
    }
}

impl Solution {
    pub fn of(Found { findings: Findings { offers, trade, objections }, obstacles }: Found) -> Self {
        Self { designs: offers.into_iter().filter_map(Design::new).collect(), trade, obstacles, objections }
    }
}
