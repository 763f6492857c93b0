//! `pto_length`: whether a PTO shaft fits, must be cut, or must be replaced, from tape readings alone.

pub mod input;

use serde::Serialize;

use self::input::Lengths;
pub use self::input::PtoLength;
use super::travel::{USUAL_OVERLAP, usual_overlap_mm};
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Status, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

/// A length between the crosses outside this range is more likely a slip of the tape or of the unit. Our own limits.
const LIKELY_MM: [f64; 2] = [300.0, 4000.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Answer {
    Fits,
    Cut,
    /// It is too short, and a longer one would do.
    Buy,
    /// No shaft with these yokes and two tubes has enough travel.
    NoShaft,
}

#[derive(Debug, Serialize)]
pub struct Solution {
    pub answer: Answer,
    /// What would have to come off each tube and each guard, in whole millimetres. Cut only if the answer is `cut`.
    pub cut_mm: f64,
    /// The overlap at the longest, and the travel left at the shortest, after that cut.
    pub least_overlap_mm: f64,
    pub end_clearance_mm: f64,
    pub needed_overlap_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buy: Option<Purchase>,
    pub between_crosses: Lengths,
}

/// The shaft to buy, if its yokes are like those of the present one.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Purchase {
    /// The range of its closed length.
    pub least_closed_mm: f64,
    pub most_closed_mm: f64,
    /// How much farther apart the stubs must be set first; zero if the answer is `buy`.
    pub set_back_mm: f64,
}

/// Up to a whole millimetre, unless rounding alone has taken it over one.
fn up(length_mm: f64) -> f64 {
    (length_mm - 1e-6).ceil().max(0.0)
}

impl PtoLength {
    /// A shaft of closed length C has the overlap 2C − k − L at a length L, where k is what its yokes take of C. That
    /// must be at least the needed overlap at the longest, and C at most the shortest less the clearance. Setting the
    /// implement back by x raises the second limit by x, and the first by only x/2 or 3x/5.
    fn purchase(&self, lengths: Lengths) -> Purchase {
        let (yokes_mm, (share, usual_mm)) = (lengths.closed_length_mm - lengths.closed_overlap_mm, USUAL_OVERLAP);
        let (share, fixed_mm) = self.needed_overlap_mm.map_or((share, usual_mm), |given_mm| (0.0, given_mm));
        // Each rule asks for C ≥ (L + term)/slope.
        let rules = [(yokes_mm + fixed_mm, 2.0), (yokes_mm * (1.0 - share), 2.0 - share)];
        let least_mm = |longest_mm: f64| {
            up(rules.map(|(term, slope)| (longest_mm + term) / slope).into_iter().fold(0.0, f64::max))
        };
        let most_mm = (lengths.shortest_mm - self.least_clearance_mm + 1e-6).floor();
        let set_backs_mm = rules.map(|(term, slope)| (lengths.longest_mm + term - slope * most_mm) / (slope - 1.0));
        let set_back_mm = up(set_backs_mm[0].max(set_backs_mm[1]));
        Purchase {
            least_closed_mm: least_mm(lengths.longest_mm + set_back_mm),
            most_closed_mm: most_mm + set_back_mm,
            set_back_mm,
        }
    }
}

impl Calculator for PtoLength {
    const KIND: &'static str = "pto_length";
    type Solution = Solution;

    /// A cut off both tubes shortens the closed shaft by itself, and the overlap in work by twice as much.
    fn solve(&self) -> Result<Solution, Refusal> {
        let lengths = self.lengths()?;
        let Lengths { closed_length_mm, closed_overlap_mm, shortest_mm, longest_mm } = lengths;
        let cut_mm = up(closed_length_mm + self.least_clearance_mm - shortest_mm);
        let least_overlap_mm = closed_length_mm + closed_overlap_mm - 2.0 * cut_mm - longest_mm;
        let needed_overlap_mm = self.needed_overlap_mm.unwrap_or(usual_overlap_mm(closed_overlap_mm - cut_mm));
        let buy = (least_overlap_mm < needed_overlap_mm - 1e-6).then(|| self.purchase(lengths));
        Ok(Solution {
            answer: match buy {
                None if cut_mm == 0.0 => Answer::Fits,
                None => Answer::Cut,
                Some(purchase) if purchase.set_back_mm == 0.0 => Answer::Buy,
                Some(_) => Answer::NoShaft,
            },
            cut_mm,
            least_overlap_mm,
            end_clearance_mm: shortest_mm - closed_length_mm + cut_mm,
            needed_overlap_mm,
            buy,
            between_crosses: lengths,
        })
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let Lengths { closed_length_mm, shortest_mm, longest_mm, .. } = solution.between_crosses;
        let (case, status) = match solution.answer {
            Answer::Fits => ("fits", Status::Pass),
            Answer::Cut => ("cut", Status::Warn),
            Answer::Buy => ("buy", Status::Fail),
            Answer::NoShaft => ("no_shaft", Status::Fail),
        };
        let length = Check::case("length", case, status, |message| {
            let message = message
                .exact("cut", solution.cut_mm, Length)
                .exact("overlap", solution.least_overlap_mm.floor(), Length)
                .exact("needed", up(solution.needed_overlap_mm), Length)
                .exact("clearance", solution.end_clearance_mm.floor(), Length)
                .exact("travel", up(longest_mm - shortest_mm), Length);
            solution.buy.into_iter().fold(message, |message, buy| {
                let message =
                    message.exact("least", buy.least_closed_mm, Length).exact("most", buy.most_closed_mm, Length);
                message.exact("back", buy.set_back_mm, Length)
            })
        });
        let odd = [closed_length_mm, shortest_mm, longest_mm]
            .into_iter()
            .find(|mm| !(LIKELY_MM[0]..=LIKELY_MM[1]).contains(mm));
        let readings =
            odd.map(|mm| Check::new("readings", Status::Warn, |message| message.amount("length", mm, Length)));
        [length].into_iter().chain(readings).collect()
    }

    fn unchecked(&self, _: &Solution) -> Vec<Unchecked> {
        vec![Unchecked::beyond_model("other_positions")]
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        let shaft = |buy: Purchase| {
            let closed = |message: Message| {
                let key =
                    if buy.least_closed_mm < buy.most_closed_mm { "order.closed.range" } else { "order.closed.exact" };
                let range = Message::new(key).bare("least", buy.least_closed_mm, Length).exact(
                    "most",
                    buy.most_closed_mm,
                    Length,
                );
                message.nested("closed", range)
            };
            Item::new("cardan_shaft", "shaft_of_length", closed)
        };
        Vec::from_iter(solution.buy.map(shaft))
    }
}
