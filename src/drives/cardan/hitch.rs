//! The shaft's length and bends as the implement turns and is lifted.
//!
//! The hitch point is the origin; x points forwards, y to the left and z up. The tractor stands still and level.

use glam::{DQuat, DVec3};
use serde::Serialize;

use super::input::{Hitch, Linkage};
use super::joints::Bends;
use super::travel::usual_overlap_mm;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::{boundary, greatest, spaced};
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Length};

/// The search for the turn that ends the telescope's travel goes at least this far.
const SEARCHED_TURN_DEG: f64 = 90.0;
/// The searches sample the range of turn and the range of lift in this many parts, and then refine each peak.
const TURN_PARTS: u32 = 18;
const LIFT_PARTS: u32 = 4;
const LINKAGE_LIFT_PARTS: u32 = 12;

/// Where the shaft's ends are at one turn and one lift.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    /// The centres of the tractor's and the implement's joint, in mm.
    pub joints: [DVec3; 2],
    /// The unit vector along the implement's shaft, pointing rearwards.
    pub implement_axis: DVec3,
}

/// The greatest value of some quantity, with the turn and the lift at which it is reached.
#[derive(Clone, Copy, Debug)]
pub struct Extreme {
    pub value: f64,
    pub turn_deg: f64,
    pub lift_deg: f64,
}

/// The extremes of the shaft's length and angles over every turn and lift, and what they leave of the telescope.
#[derive(Debug, Serialize)]
pub struct Sweep {
    pub working_length_mm: f64,
    pub min_length_mm: f64,
    pub max_length_mm: f64,
    pub max_joint_angles_deg: [f64; 2],
    /// The travel that is left at the shaft's shortest. It is negative if the shaft bottoms out.
    pub min_clearance_mm: f64,
    pub min_overlap_mm: f64,
    /// The least turn to either side at which the shaft is pushed home, at any lift.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bottoms_out_deg: Option<f64>,
    /// The least turn to either side at which the tubes part, at any lift.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pulls_apart_deg: Option<f64>,
    /// How much to cut off each tube, to leave the least clearance.
    pub cut_mm: f64,
    pub overlap_after_cut_mm: f64,
    /// With a linkage: the hitch point's height above its place in work, when the shaft is shortest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shortest_at_mm: Option<f64>,
    /// For a trailed implement in line: how far to move the hitch point rearwards, so that it lies halfway between the
    /// joints. Both then bend alike in every turn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equal_angles_shift_mm: Option<f64>,
    /// Its value is the closed length less the shaft's length.
    #[serde(skip)]
    pub shortest: Extreme,
    /// Its value is the shaft's length less the length at which the tubes part.
    #[serde(skip)]
    pub longest: Extreme,
    /// The greatest angle of each joint, in degrees.
    #[serde(skip)]
    pub sharpest: [Extreme; 2],
}

impl Pose {
    pub fn length_mm(&self) -> f64 {
        self.joints[0].distance(self.joints[1])
    }

    /// The unit vector from the tractor's joint to the implement's.
    fn along(&self) -> DVec3 {
        (self.joints[1] - self.joints[0]).normalize_or(DVec3::NEG_X)
    }

    /// The bend of the tractor's joint (0) or the implement's (1): the angle between the cardan shaft and that
    /// machine's shaft.
    pub fn angle_deg(&self, joint: usize) -> f64 {
        let (along, axis) = (self.along(), [DVec3::NEG_X, self.implement_axis][joint]);
        along.cross(axis).length().atan2(along.dot(axis)).to_degrees()
    }

    /// Both bends, and the angle between their planes in the direction in which the shaft turns. A PTO turns clockwise
    /// seen from behind, which is about +x, against the flow of power.
    pub fn bends(&self) -> Bends {
        let along = self.along();
        let [first, second] = [DVec3::NEG_X, self.implement_axis].map(|axis| axis.reject_from_normalized(along));
        Bends {
            angles_rad: [0, 1].map(|joint| self.angle_deg(joint).to_radians()),
            plane_rad: first.cross(second).dot(-along).atan2(first.dot(second)),
        }
    }
}

impl Sweep {
    /// The cut rounded up to whole millimetres, and the least overlap that it leaves.
    pub fn whole_cut_mm(&self) -> (f64, f64) {
        let cut_mm = self.cut_mm.ceil();
        (cut_mm, self.overlap_after_cut_mm - 2.0 * (cut_mm - self.cut_mm))
    }
}

impl Hitch {
    /// a, as given or by the drawbar. `check_sizes` refuses a hitch that has neither.
    pub fn ahead_mm(&self) -> f64 {
        let by_drawbar = self.drawbar.zip(self.joint_behind_stub_mm).map(|(drawbar, mm)| drawbar.pin_mm() - mm);
        self.tractor_joint_mm.or(by_drawbar).unwrap_or_default()
    }

    pub fn turn_limit_deg(&self) -> f64 {
        self.max_turn_deg.unwrap_or_default()
    }

    /// How far the hitch point has risen at a lift. `None` without a linkage.
    pub fn rise_mm(&self, lift_deg: f64) -> Option<f64> {
        Some(self.linkage.as_ref()?.pins(lift_deg)?.lower.y)
    }

    /// Adds the turn and the lift of an extreme to a message. A linkage's lift is told as a height.
    pub fn with_place(&self, message: Message, Extreme { turn_deg, lift_deg, .. }: Extreme) -> Message {
        let (lift, quantity) = self.rise_mm(lift_deg).map_or((lift_deg, Angle), |rise_mm| (rise_mm.round(), Length));
        message.amount("turn", turn_deg, Angle).amount("lift", lift, quantity)
    }

    /// What to cut off each tube, rounded up to whole millimetres. `None` if no cut is needed, or if it would leave too
    /// little overlap.
    pub fn safe_cut_mm(&self, sweep: &Sweep) -> Option<f64> {
        let (cut_mm, left_mm) = sweep.whole_cut_mm();
        (cut_mm > 0.0 && left_mm >= self.needed_overlap_mm(cut_mm)).then_some(cut_mm)
    }

    /// The implement is lifted by χ, and then turned by ψ about the upright through the hitch point. It either tilts
    /// about the hitch point, or stays level on links of length l, which move it l·(1 − cos χ) forwards and l·sin χ up.
    /// A linkage moves and tilts it as its four bars do.
    /// In a turn to the left, which is positive, the implement trails to the left of the tractor's line.
    pub fn pose(&self, turn_deg: f64, lift_deg: f64) -> Pose {
        let (turn, lift) =
            (DQuat::from_rotation_z(-turn_deg.to_radians()), DQuat::from_rotation_y(lift_deg.to_radians()));
        let level = DVec3::new(-self.implement_joint_mm, self.offset_mm, self.implement_height_mm);
        let pins = self.linkage.as_ref().and_then(|linkage| linkage.pins(lift_deg));
        let (joint, axis) = match (pins, self.link_mm) {
            (Some(pins), _) => {
                let tilt = DQuat::from_rotation_y(pins.tilt_rad);
                (DVec3::new(-pins.lower.x, 0.0, pins.lower.y) + tilt * level, tilt * DVec3::NEG_X)
            }
            (None, Some(link_mm)) => (level + (lift * DVec3::NEG_X - DVec3::NEG_X) * link_mm, DVec3::NEG_X),
            (None, None) => (lift * level, lift * DVec3::NEG_X),
        };
        let tractor = DVec3::new(self.ahead_mm(), 0.0, self.tractor_height_mm);
        Pose { joints: [tractor, turn * joint], implement_axis: turn * axis }
    }

    pub fn working_pose(&self) -> Pose {
        self.pose(self.working_turn_deg, 0.0)
    }

    /// The range of turns to search and to draw. Where left and right mirror each other, it is the left half alone.
    pub fn turns_deg(&self) -> [f64; 2] {
        let is_one_sided = self.offset_mm == 0.0 && self.working_turn_deg >= 0.0;
        [if is_one_sided { 0.0 } else { -self.turn_limit_deg() }, self.turn_limit_deg()]
    }

    pub fn lifts_deg(&self) -> [f64; 2] {
        match &self.linkage {
            Some(linkage) => [-linkage.drop_mm, linkage.rise_mm].map(|rise_mm| linkage.lift_deg(rise_mm)),
            None => [-self.lift_down_deg, self.lift_up_deg],
        }
    }

    /// The length at which the tubes part.
    pub fn parting_length_mm(&self) -> f64 {
        self.closed_length_mm + self.closed_overlap_mm
    }

    /// The tubes' overlap at a length L between the joints: L₀ + o₀ − L, from the closed length L₀ and the closed
    /// overlap o₀. It is never more than o₀, and is negative once the tubes have parted.
    pub fn overlap_mm(&self, length_mm: f64) -> f64 {
        (self.parting_length_mm() - length_mm).min(self.closed_overlap_mm)
    }

    /// The least overlap that is allowed after `cut_mm` is taken off each tube: the user's, or else the default.
    pub fn needed_overlap_mm(&self, cut_mm: f64) -> f64 {
        self.least_overlap_mm.unwrap_or(usual_overlap_mm(self.closed_overlap_mm - cut_mm))
    }

    /// The greatest value of `of` over the range of lift, at one turn.
    pub fn over_lift(&self, turn_deg: f64, of: &dyn Fn(Pose) -> f64) -> Extreme {
        let parts = if self.linkage.is_some() { LINKAGE_LIFT_PARTS } else { LIFT_PARTS };
        let (lift_deg, value) = greatest(|lift_deg| of(self.pose(turn_deg, lift_deg)), self.lifts_deg(), parts);
        Extreme { value, turn_deg, lift_deg }
    }

    /// The greatest value of `of` over every turn and lift.
    fn over_all(&self, of: &dyn Fn(Pose) -> f64) -> Extreme {
        self.over_lift(greatest(|turn_deg| self.over_lift(turn_deg, of).value, self.turns_deg(), TURN_PARTS).0, of)
    }

    /// The directions of turn that differ, +1 for left and −1 for right. Without an offset they mirror each other.
    pub fn sides(&self) -> &'static [f64] {
        if self.offset_mm == 0.0 { &[1.0] } else { &[1.0, -1.0] }
    }

    /// The least turn to either side at which `excess` becomes positive at some lift, by bisection; `None` if it never
    /// does. `worst` is where `excess` is greatest. It is tried too, so that a narrow peak is not missed.
    fn first_turn_deg(&self, excess: &dyn Fn(Pose) -> f64, worst: Extreme) -> Option<f64> {
        let sides = self.sides();
        let is_clear = |turn_deg: f64| sides.iter().all(|side| self.over_lift(side * turn_deg, excess).value <= 0.0);
        let searched_deg = if self.linkage.is_some() { 0.0 } else { SEARCHED_TURN_DEG };
        let turns_deg =
            spaced([0.0, self.turn_limit_deg().max(searched_deg)], TURN_PARTS).chain([worst.turn_deg.abs()]);
        let beyond_deg = turns_deg.filter(|&turn_deg| !is_clear(turn_deg)).reduce(f64::min)?;
        Some(boundary(is_clear, [0.0, beyond_deg], 20))
    }

    /// Refuses a hitch that lacks an input, or has two for one thing.
    fn check_given(&self) -> Result<(), Refusal> {
        let (is_mounted, has_drawbar) = (self.linkage.is_some(), self.drawbar.is_some());
        let twice = [
            (has_drawbar && self.tractor_joint_mm.is_some(), ["hitch.drawbar", "hitch.tractor_joint_mm"]),
            (is_mounted && has_drawbar, ["hitch.drawbar", "hitch.linkage"]),
            (is_mounted && self.link_mm.is_some(), ["hitch.link_mm", "hitch.linkage"]),
            (is_mounted && self.lift_up_deg > 0.0, ["hitch.lift_up_deg", "hitch.linkage"]),
            (is_mounted && self.lift_down_deg > 0.0, ["hitch.lift_down_deg", "hitch.linkage"]),
        ];
        if let Some((_, fields)) = twice.into_iter().find(|one| one.0) {
            return Err(Refusal::one_of(fields, "cardan"));
        }
        let blank = [
            (!has_drawbar && self.tractor_joint_mm.is_none(), "hitch.tractor_joint_mm"),
            (has_drawbar && self.joint_behind_stub_mm.is_none(), "hitch.joint_behind_stub_mm"),
            (!is_mounted && self.max_turn_deg.is_none(), "hitch.max_turn_deg"),
        ];
        blank.into_iter().find(|one| one.0).map_or(Ok(()), |(_, field)| Err(Refusal::new(field, "error.missing")))
    }

    fn check_sizes(&self) -> Result<(), Refusal> {
        self.check_given()?;
        self.linkage.iter().try_for_each(Linkage::check_sizes)?;
        let (field, message) = if self.ahead_mm() + self.implement_joint_mm <= 0.0 {
            ("implement_joint_mm", Message::new("error.joints_reversed"))
        } else if self.closed_overlap_mm >= self.closed_length_mm {
            ("closed_overlap_mm", Message::new("error.overlap_too_long").exact("limit", self.closed_length_mm, Length))
        } else if self.working_turn_deg.abs() > self.turn_limit_deg() {
            ("working_turn_deg", Message::new("error.beyond_max_turn").exact("limit", self.turn_limit_deg(), Angle))
        } else {
            return Ok(());
        };
        Err(Refusal::new(format!("hitch.{field}"), message))
    }

    /// Searches every turn and lift for the extremes. It refuses a hitch that bends a joint to 90°, where it locks.
    /// The cut is Δ = max(least clearance − clearance found, 0).
    pub fn sweep(&self) -> Result<Sweep, Refusal> {
        self.check_sizes()?;
        let sharpest = [0, 1].map(|joint| self.over_all(&|pose| pose.angle_deg(joint)));
        if let Some(joint) = (0..2).find(|&joint| sharpest[joint].value >= 90.0 - 1e-9) {
            let Extreme { value, turn_deg, .. } = sharpest[joint];
            let message =
                Message::new("error.joint_locks_in_turn").text("joint", joint + 1).amount("angle", value, Angle);
            let field = if turn_deg == 0.0 { "hitch" } else { "hitch.max_turn_deg" };
            return Err(Refusal::new(field, self.with_place(message, sharpest[joint])));
        }
        let jam = |pose: Pose| self.closed_length_mm - pose.length_mm();
        let gap = |pose: Pose| pose.length_mm() - self.parting_length_mm();
        let (shortest, longest) = (self.over_all(&jam), self.over_all(&gap));
        let cut_mm = (self.least_clearance_mm + shortest.value).max(0.0);
        let is_mounted = self.linkage.is_some() || self.link_mm.is_some();
        let is_trailed = !is_mounted && self.offset_mm == 0.0 && self.turn_limit_deg() > 0.0;
        Ok(Sweep {
            working_length_mm: self.working_pose().length_mm(),
            min_length_mm: self.closed_length_mm - shortest.value,
            max_length_mm: self.parting_length_mm() + longest.value,
            max_joint_angles_deg: sharpest.map(|extreme| extreme.value),
            min_clearance_mm: -shortest.value,
            min_overlap_mm: (-longest.value).min(self.closed_overlap_mm),
            bottoms_out_deg: self.first_turn_deg(&jam, shortest),
            pulls_apart_deg: self.first_turn_deg(&gap, longest),
            cut_mm,
            // Both tubes are cut, so the overlap loses the cut twice.
            overlap_after_cut_mm: -longest.value - 2.0 * cut_mm,
            shortest_at_mm: self.rise_mm(shortest.lift_deg),
            equal_angles_shift_mm: is_trailed.then(|| (self.implement_joint_mm - self.ahead_mm()) / 2.0),
            shortest,
            longest,
            sharpest,
        })
    }
}
