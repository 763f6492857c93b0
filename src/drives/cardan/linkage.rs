//! A three-point linkage as a four-bar chain, seen from the side.
//!
//! The hitch point in work is the origin; here x points rearwards and y up. The lift is the lower links' angle from
//! where they stand in work.

use kurbo::{Affine, Point, Vec2};

use super::input::Linkage;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::{boundary, spaced};
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

/// The lower links must stay this far from the upright.
const STEEPEST_DEG: f64 = 80.0;

/// The implement's two pins at one lift.
#[derive(Clone, Copy, Debug)]
pub struct Pins {
    pub lower: Point,
    pub top: Point,
    /// How far the implement has tilted, with its rear end upwards.
    pub tilt_rad: f64,
}

impl Linkage {
    /// The pivots on the tractor, of the lower links and of the top link.
    pub fn pivots(&self) -> [Point; 2] {
        let ahead_mm = (self.lower_link_mm.powi(2) - self.lower_pivot_height_mm.powi(2)).sqrt();
        [
            Point::new(-ahead_mm, self.lower_pivot_height_mm),
            Point::new(-self.top_pivot_ahead_mm, self.top_pivot_height_mm),
        ]
    }

    fn mast(&self) -> Vec2 {
        Vec2::new(self.mast_behind_mm, self.mast_mm)
    }

    /// The length that holds the implement level in work.
    pub fn top_link_mm(&self) -> f64 {
        self.pivots()[1].distance(self.mast().to_point())
    }

    /// The lift at which the hitch point has risen by so much.
    pub fn lift_deg(&self, rise_mm: f64) -> f64 {
        let slope_rad = |rise_mm: f64| ((rise_mm - self.lower_pivot_height_mm) / self.lower_link_mm).asin();
        (slope_rad(rise_mm) - slope_rad(0.0)).to_degrees()
    }

    /// The top pin lies where the circles of the mast and the top link cross, on the side where it is in work. `None` if
    /// they do not cross.
    pub fn pins(&self, lift_deg: f64) -> Option<Pins> {
        let ([lower_pivot, top_pivot], mast) = (self.pivots(), self.mast());
        let lower = Affine::rotate_about(lift_deg.to_radians(), lower_pivot) * Point::ZERO;
        let (across, side) = (top_pivot - lower, top_pivot.to_vec2().cross(mast).signum());
        let cosine =
            (mast.hypot2() + across.hypot2() - self.top_link_mm().powi(2)) / (2.0 * mast.hypot() * across.hypot());
        let upright = Vec2::from_angle(across.atan2() + side * cosine.acos()) * mast.hypot();
        let tilt_rad = mast.cross(upright).atan2(mast.dot(upright));
        tilt_rad.is_finite().then_some(Pins { lower, top: lower + upright, tilt_rad })
    }

    /// Refuses a linkage that cannot make its whole lift.
    pub fn check_sizes(&self) -> Result<(), Refusal> {
        let refuse = |name: &str, key: &str, limit_mm: f64| {
            Err(Refusal::new(
                format!("hitch.linkage.{name}"),
                Message::new(key).exact("limit", limit_mm.floor(), Length),
            ))
        };
        let reach_mm = self.lower_link_mm * STEEPEST_DEG.to_radians().sin();
        if self.lower_pivot_height_mm.abs() >= reach_mm {
            return refuse("lower_pivot_height_mm", "error.links_upright", reach_mm);
        }
        let is_free = |rise_mm: f64| {
            let holds = |rise_mm: f64| {
                (rise_mm - self.lower_pivot_height_mm).abs() <= reach_mm && self.pins(self.lift_deg(rise_mm)).is_some()
            };
            spaced([0.0, rise_mm], 32).all(holds)
        };
        for (name, rise_mm) in [("rise_mm", self.rise_mm), ("drop_mm", -self.drop_mm)] {
            if !is_free(rise_mm) {
                return refuse(name, "error.linkage_locks", boundary(is_free, [0.0, rise_mm], 20).abs());
            }
        }
        Ok(())
    }
}
