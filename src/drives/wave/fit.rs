//! Whether a chain seats: how much slack its wave has, and the carrier radii at which that slack is right.

use serde::Serialize;

use super::links::Wave;
use crate::calculator::check::{Check, Status};
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, Percent};

/// The least slack of a wave, in pitches, up to which a chain seats well, and up to which it seats at all. Both limits
/// are our own.
const SLACK_SHARES: [f64; 2] = [0.02, 0.1];
/// The slack may pass a limit by this share of a pitch, so that a radius rounded to a micrometre still passes.
const ROUNDING_SHARE: f64 = 1e-4;

/// How a chain of rigid links fits over a roller, with a whole number of links to a step.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Fit {
    /// ΔZ, the number of links to a step.
    #[serde(skip)]
    pub links: u32,
    /// The wave's least slack as the roller passes a tooth, as a percentage of a pitch. Below zero, the chain jams.
    pub least_slack_pct: f64,
    /// The wave's greatest slack as the roller passes a tooth, as a percentage of a pitch.
    pub greatest_slack_pct: f64,
    /// The least carrier radius at which the chain seats well; below it the wave is too loose.
    pub least_carrier_radius_mm: f64,
    /// The carrier radius at which the wave just comes taut.
    pub greatest_carrier_radius_mm: f64,
}

impl Fit {
    /// The fit of a wave. `None` if its links cannot ride on the roller.
    pub fn of(wave: Wave) -> Option<Self> {
        let [least_slack_pct, greatest_slack_pct] = wave.slack()?.map(|slack| slack * 100.0);
        Some(Self {
            links: wave.links,
            least_slack_pct,
            greatest_slack_pct,
            least_carrier_radius_mm: wave.carrier_radius_mm(SLACK_SHARES[0])?,
            greatest_carrier_radius_mm: wave.carrier_radius_mm(0.0)?,
        })
    }

    /// Fails a wave that jams or is too loose to seat, and warns of one that is loose enough to knock.
    pub fn status(self) -> Status {
        match self.least_slack_pct / 100.0 {
            slack if !(-ROUNDING_SHARE..=SLACK_SHARES[1]).contains(&slack) => Status::Fail,
            slack if slack > SLACK_SHARES[0] + ROUNDING_SHARE => Status::Warn,
            _ => Status::Pass,
        }
    }

    /// The range of carrier radii that seat, rounded inwards to 0.01 mm so that either end passes when it is typed.
    pub fn carrier_radii_mm(self) -> [f64; 2] {
        [
            (self.least_carrier_radius_mm * 100.0).ceil() / 100.0,
            (self.greatest_carrier_radius_mm * 100.0).floor() / 100.0,
        ]
    }

    /// The verdict on the seating, which tells the user the range of carrier radii to use.
    pub fn check(self) -> Check {
        let [from_mm, to_mm] = self.carrier_radii_mm();
        let fill = |message: Message| {
            message
                .text("links", self.links)
                .amount("least", self.least_slack_pct.abs(), Percent)
                .amount("most", self.greatest_slack_pct, Percent)
                .exact("from", from_mm, Length)
                .exact("to", to_mm, Length)
        };
        match self.status() {
            Status::Fail if self.least_slack_pct < 0.0 => Check::case("seating", "taut", Status::Fail, fill),
            status => Check::new("seating", status, fill),
        }
    }
}
