//! What one search finds, in a form that a worker can hand back.

use serde::{Deserialize, Serialize};
use serde_json::Value;

/// A design with a wider band gets a warning, and is offered only if there is no other. Our own limit.
pub const WIDEST_BAND_PCT: f64 = 10.0;

/// A design's band as built, and its tensioner's size: the lever's two arms and the spring, laid end to end.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct Trade {
    pub size_mm: f64,
    pub band_pct: f64,
}

/// A design as the search hands it on.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Offer {
    pub drive: Value,
    /// `None` without an idler.
    pub trade: Option<Trade>,
}

/// What one search finds.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Findings {
    pub offers: Vec<Offer>,
    pub trade: Vec<Trade>,
    /// The checks that object to the best design, or to the nearest to one.
    pub objections: Vec<String>,
}

impl Findings {
    /// The less the better: whether there is no design, how many checks object, and whether its band is too wide.
    pub fn shortcomings(&self) -> (bool, usize, bool) {
        (self.offers.is_empty(), self.objections.len(), self.band_pct().is_some_and(|band| band > WIDEST_BAND_PCT))
    }

    pub fn band_pct(&self) -> Option<f64> {
        Some(self.offers.first()?.trade?.band_pct)
    }
}
