//! `wave_stroke`: a pulley on a crank pushes a band into a V between two guide pulleys, and draws its free end in.
//!
//! After Suglobov, Krupko and Krupko (2024), eqs. 1 and 5 to 8.
//! The guides lie on the x axis, and the crank's axis on the y axis.

use std::f64::consts::{PI, TAU};

use kurbo::{Point, Vec2};
use serde::Serialize;

use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::input::{described, flag, force, number, offset, size};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::greatest;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

described! {
    /// A reciprocating wave mechanism. The pusher on the crank and the two guides are pulleys of the same radius.
    pub struct Stroke {
        crank_mm: f64 = size().section("geometry"),
        /// The distance from the line through the guides' centres to the crank's axis, the way that the band is pushed.
        offset_mm: f64 = offset(),
        /// Half of the distance between the guides' centres.
        half_spacing_mm: f64 = size(),
        pulley_radius_mm: f64 = size(),
        /// Whether there are two mechanisms half a turn apart, which pull in turn.
        paired: bool = flag(),
        speed_rpm: Option<f64> = number(0.001, 1e5).optional().section("duty"),
        pull_n: Option<f64> = force().optional(),
    }
}

/// The stroke, the force ratio and, if a speed or a pull is given, the speeds and the loads.
#[derive(Debug, Serialize)]
pub struct Solution {
    pub stroke_mm: f64,
    /// The length of band drawn in over a turn: one stroke, or two for a pair.
    pub travel_per_turn_mm: f64,
    /// The band's deflection γ from the line of the guides, with the crank at the bottom and at the top.
    pub deflections_deg: [f64; 2],
    /// The least ratio, over a turn, of the band's pull to the transverse force on the pusher.
    pub least_force_ratio: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean_speed_m_s: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub peak_speed_m_s: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub peak_torque_nm: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub peak_transverse_force_n: Option<f64>,
}

/// The mechanism at one crank angle.
#[derive(Clone, Copy, Debug)]
pub struct State {
    pub pusher: Point,
    /// The band's deflection γ at the left and at the right guide.
    pub deflections_rad: [f64; 2],
    /// The length of band between the guides.
    pub length_mm: f64,
    /// How fast that length grows with the crank angle.
    pub mm_per_rad: f64,
    /// The transverse force on the pusher over the band's pull: sin γ₁ + sin γ₂ (eq. 1, with its misprint repaired).
    pub transverse_share: f64,
}

impl Stroke {
    /// The mechanism at a crank angle, which is counted counter-clockwise from the bottom.
    ///
    /// With the pusher a height d above a guide and x beside it, that side of the band is deflected by
    /// γ = atan2(d, x) + asin(2r/√(d² + x²)), and is ℓ = √(d² + x² − 4r²) + 2r·γ long (eqs. 5 to 8).
    /// At d ≤ −2r the pusher is clear of the band, which then runs straight.
    pub fn at(&self, crank_rad: f64) -> State {
        let arm = Vec2::new(crank_rad.sin(), -crank_rad.cos()) * self.crank_mm;
        let (pusher, diameter_mm) = (Point::new(0.0, self.offset_mm) + arm, 2.0 * self.pulley_radius_mm);
        if pusher.y <= -diameter_mm {
            return State {
                pusher,
                deflections_rad: [0.0; 2],
                length_mm: 2.0 * self.half_spacing_mm,
                mm_per_rad: 0.0,
                transverse_share: 0.0,
            };
        }
        let sides = [1.0, -1.0].map(|way| Vec2::new(self.half_spacing_mm + way * pusher.x, pusher.y));
        let [left_rad, right_rad] = sides.map(|side| side.atan2() + (diameter_mm / side.hypot()).asin());
        let spans_mm: f64 = sides.iter().map(|side| (side.hypot2() - diameter_mm * diameter_mm).sqrt()).sum();
        // The change of the band's length with the pusher's position is also the force on the pusher for a unit pull.
        let gradient = Vec2::new(left_rad.cos() - right_rad.cos(), left_rad.sin() + right_rad.sin());
        State {
            pusher,
            deflections_rad: [left_rad, right_rad],
            length_mm: spans_mm + diameter_mm * (left_rad + right_rad),
            mm_per_rad: gradient.dot(arm.turn_90()),
            transverse_share: gradient.y,
        }
    }

    /// The length of band that has been drawn in since the crank was at the bottom. At π it is the stroke (eq. 8).
    pub fn drawn_in_mm(&self, crank_rad: f64) -> f64 {
        self.at(crank_rad).length_mm - self.at(0.0).length_mm
    }

    /// The output's travel for a pair of mechanisms, which draw in one stroke in each half turn.
    pub fn paired_travel_mm(&self, crank_rad: f64) -> f64 {
        crank_rad.div_euclid(PI) * self.drawn_in_mm(PI) + self.drawn_in_mm(crank_rad.rem_euclid(PI))
    }

    /// The crank angle in radians at which a figure of the state is greatest on the way up, and its value there.
    pub fn peak(&self, read: fn(State) -> f64) -> (f64, f64) {
        greatest(|crank_rad| read(self.at(crank_rad)), [0.0, PI], 90)
    }

    /// Refuses a pusher that does not fit between the guides, that hits or swings over one, or that never reaches the
    /// band.
    fn check(&self) -> Result<(), Refusal> {
        let refuse = |field: &str, key: &str, limit_mm: f64| {
            Err(Refusal::new(field, Message::new(key).amount("limit", limit_mm, Length)))
        };
        let diameter_mm = 2.0 * self.pulley_radius_mm;
        let room_mm = self.half_spacing_mm.hypot(self.offset_mm) - diameter_mm;
        if self.half_spacing_mm <= diameter_mm {
            refuse("half_spacing_mm", "error.guides_too_close", diameter_mm)
        } else if self.crank_mm >= room_mm.min(self.half_spacing_mm) {
            refuse("crank_mm", "error.pusher_hits_guide", room_mm.min(self.half_spacing_mm))
        } else if self.offset_mm + self.crank_mm <= -diameter_mm * (1.0 - 1e-6) {
            refuse("offset_mm", "error.pusher_short_of_band", -diameter_mm - self.crank_mm)
        } else {
            Ok(())
        }
    }
}

impl Calculator for Stroke {
    const KIND: &'static str = "wave_stroke";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        self.check()?;
        let stroke_mm = self.drawn_in_mm(PI);
        let (_, peak_mm_per_rad) = self.peak(|state| state.mm_per_rad);
        let (_, peak_share) = self.peak(|state| state.transverse_share);
        let travel_per_turn_mm = stroke_mm * if self.paired { 2.0 } else { 1.0 };
        Ok(Solution {
            stroke_mm,
            travel_per_turn_mm,
            deflections_deg: [0.0, PI].map(|crank_rad| self.at(crank_rad).deflections_rad[0].to_degrees()),
            least_force_ratio: 1.0 / peak_share,
            mean_speed_m_s: self.speed_rpm.map(|speed_rpm| travel_per_turn_mm * speed_rpm / 60e3),
            peak_speed_m_s: self.speed_rpm.map(|speed_rpm| peak_mm_per_rad * TAU * speed_rpm / 60e3),
            peak_torque_nm: self.pull_n.map(|pull_n| pull_n * peak_mm_per_rad / 1e3),
            peak_transverse_force_n: self.pull_n.map(|pull_n| pull_n * peak_share),
        })
    }

    fn unchecked(&self, _: &Solution) -> Vec<Unchecked> {
        vec![Unchecked::beyond_model("band_strength")]
    }

    fn order(&self, _: &Solution) -> Vec<Item> {
        let diameter = |message: Message| message.amount("diameter", 2.0 * self.pulley_radius_mm, Length);
        vec![Item::new("pulley", "wave.wheel", diameter).times(if self.paired { 6 } else { 3 })]
    }

    fn checks(&self, _: &Solution) -> Vec<Check> {
        let depth_mm = self.offset_mm - self.crank_mm + 2.0 * self.pulley_radius_mm;
        vec![Check::warn_unless("band_contact", depth_mm >= 0.0, |message| {
            message.amount("depth", depth_mm.abs(), Length)
        })]
    }
}
