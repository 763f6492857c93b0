//! The input of `pto_length`, and the lengths between the crosses that its readings come to.

use serde::{Deserialize, Serialize};

use crate::calculator::input::{choice, described, number, size};
use crate::calculator::refusal::{Fix, Refusal};
use crate::drives::cardan::travel::USUAL_CLEARANCE_MM;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

/// The bend at which a reading from stub to stub is allowed for: a standard joint's limit in a Pöttinger manual.
pub const ALLOWED_BEND_DEG: f64 = 35.0;

const LEAST_LENGTH_MM: f64 = 250.0;
const LEAST_YOKE_MM: f64 = 30.0;
const LEAST_GROOVE_MM: f64 = 10.0;

described! {
    /// Tape readings on a PTO shaft, and between the machines that it is to join.
    pub struct PtoLength {
        /// Needed. Between the crosses' centres, with the shaft pushed home.
        closed_length_mm: Option<f64> = size().optional(),
        /// How far the tubes overlap then. It is needed, or one of the next two.
        closed_overlap_mm: Option<f64> = size().optional(),
        /// Between the crosses' centres, with the tubes pulled out until they just part.
        extended_length_mm: Option<f64> = size().alternative(),
        /// From a cross's centre to the end of its tube; that of the shorter half.
        tube_length_mm: Option<f64> = size().alternative(),
        /// The points between which the shortest and the longest are read: the crosses' centres, the stubs' ends, or
        /// the stubs' locking grooves.
        measured_between: Between = choice(&["crosses", "stub_ends", "grooves"]).or("crosses"),
        /// Needed. With the machines where they bring the stubs closest.
        shortest_mm: Option<f64> = size().optional(),
        /// Needed. With the machines where they take the stubs farthest apart.
        longest_mm: Option<f64> = size().optional(),
        /// Needed unless the readings are between the crosses: from a cross's centre to its yoke's locking pin.
        yoke_mm: Option<f64> = size().optional().rare(),
        /// The same at the implement's end, if it differs, as with a clutch.
        implement_yoke_mm: Option<f64> = size().optional().rare(),
        /// Needed for readings between the stubs' ends: from a stub's end to the middle of its groove.
        groove_mm: Option<f64> = size().optional().rare(),
        least_clearance_mm: f64 = number(0.0, 1e4).or(USUAL_CLEARANCE_MM).rare(),
        /// If blank, a third of the closed overlap and at least 100 mm.
        needed_overlap_mm: Option<f64> = size().optional().rare(),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Between {
    Crosses,
    StubEnds,
    Grooves,
}

/// All between the crosses' centres.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Lengths {
    pub closed_length_mm: f64,
    pub closed_overlap_mm: f64,
    pub shortest_mm: f64,
    pub longest_mm: f64,
}

fn needed(field: &str, reading_mm: Option<f64>) -> Result<f64, Refusal> {
    reading_mm.ok_or_else(|| Refusal::new(field, "error.missing"))
}

/// Refuses a reading that no PTO shaft has, since it is most likely in centimetres. The limits are our own.
fn at_least(least_mm: f64, field: &str, reading_mm: Option<f64>) -> Result<f64, Refusal> {
    let reading_mm = needed(field, reading_mm)?;
    if reading_mm >= least_mm {
        return Ok(reading_mm);
    }
    let tenfold_mm = (reading_mm * 1e7).round() / 1e6;
    let fix = Fix::new(Message::new("fix.centimetres").exact("length", tenfold_mm, Length)).set(field, tenfold_mm);
    Err(Refusal::new(field, Message::new("error.too_small_for_shaft").exact("length", reading_mm, Length)).fix(fix))
}

impl PtoLength {
    /// Each way of measuring it must come to more than nothing, and less than the closed length.
    fn overlap_mm(&self, closed_mm: f64) -> Result<f64, Refusal> {
        let ways = [
            ("closed_overlap_mm", self.closed_overlap_mm, [0.0, closed_mm]),
            ("extended_length_mm", self.extended_length_mm, [closed_mm, 2.0 * closed_mm]),
            ("tube_length_mm", self.tube_length_mm, [closed_mm / 2.0, closed_mm]),
        ];
        let mut given =
            ways.into_iter().filter_map(|(field, reading_mm, range_mm)| Some((field, reading_mm?, range_mm)));
        let (field, reading_mm, [low_mm, high_mm]) =
            given.next().ok_or_else(|| Refusal::new("closed_overlap_mm", "error.missing"))?;
        if let Some((other, ..)) = given.next() {
            return Err(Refusal::one_of([other, field], "pto_length"));
        }
        if reading_mm <= low_mm || reading_mm >= high_mm {
            let message = Message::new("error.not_of_this_shaft").exact("closed", closed_mm, Length);
            return Err(Refusal::new(field, message.exact("low", low_mm, Length).exact("high", high_mm, Length)));
        }
        Ok(closed_mm * (reading_mm - low_mm) / (high_mm - low_mm))
    }

    /// How much nearer together the crosses are than the points that were measured, with the joints straight.
    fn inset_mm(&self) -> Result<f64, Refusal> {
        let groove_mm = match self.measured_between {
            Between::Crosses => return Ok(0.0),
            Between::StubEnds => at_least(LEAST_YOKE_MM, "yoke_mm", self.yoke_mm).and(at_least(
                LEAST_GROOVE_MM,
                "groove_mm",
                self.groove_mm,
            ))?,
            Between::Grooves => 0.0,
        };
        let yoke_mm = at_least(LEAST_YOKE_MM, "yoke_mm", self.yoke_mm)?;
        let other_mm = at_least(LEAST_YOKE_MM, "implement_yoke_mm", self.implement_yoke_mm.or(Some(yoke_mm)))?;
        let least_mm = yoke_mm.min(other_mm);
        if groove_mm >= least_mm {
            return Err(Refusal::new("groove_mm", Message::new("error.not_below").exact("limit", least_mm, Length)));
        }
        Ok(yoke_mm + other_mm - 2.0 * groove_mm)
    }

    /// The readings are checked in the order in which they are asked for.
    ///
    /// Bent joints put the crosses farther apart than a straight line from stub to stub suggests. That is safe at the
    /// shortest. At the longest, e·(1 − cos γ) is added for it, where e is the inset.
    pub fn lengths(&self) -> Result<Lengths, Refusal> {
        let closed_length_mm = at_least(LEAST_LENGTH_MM, "closed_length_mm", self.closed_length_mm)?;
        let closed_overlap_mm = (self.overlap_mm(closed_length_mm)? * 1e6).round() / 1e6;
        let (shortest_mm, inset_mm) = (at_least(LEAST_LENGTH_MM, "shortest_mm", self.shortest_mm)?, self.inset_mm()?);
        if shortest_mm <= inset_mm {
            return Err(Refusal::new(
                "shortest_mm",
                Message::new("error.within_yokes").exact("limit", inset_mm, Length),
            ));
        }
        let longest_mm = at_least(LEAST_LENGTH_MM, "longest_mm", self.longest_mm)?;
        if longest_mm < shortest_mm {
            let swap = Fix::new("fix.swap_readings").set("shortest_mm", longest_mm).set("longest_mm", shortest_mm);
            let message = Message::new("error.longest_below_shortest").exact("shortest", shortest_mm, Length);
            return Err(Refusal::new("longest_mm", message).fix(swap));
        }
        Ok(Lengths {
            closed_length_mm,
            closed_overlap_mm,
            shortest_mm: shortest_mm - inset_mm,
            longest_mm: longest_mm - inset_mm * ALLOWED_BEND_DEG.to_radians().cos(),
        })
    }
}
