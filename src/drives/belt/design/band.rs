//! The band of `as_built`, from derivatives in closed form. The search tries it thousands of times; every design that
//! it finds is then solved as a whole `belt_drive`.
//!
//! The tension is S = M/T, for the moment M of the spring and the weights, and T = dL/dθ. An error changes M and T
//! directly, turns the lever by the length that it adds to the contour, and changes the reach at which the preload is
//! set with the new belt.

use kurbo::{Point, Vec2};

use super::track::{Bend, Track, turned};
use crate::drives::belt::body::norm;
use crate::drives::belt::input::Tolerances;

/// The lever and its spring, which pulls, at one stretch of the belt. Vectors are from the pivot.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub bend: Bend,
    pub to_idler: Vec2,
    pub to_point: Vec2,
    /// The unit vector from the spring's point to its anchor.
    pub pull: Vec2,
    pub reach_mm: f64,
    /// The spring's arm h about the pivot.
    pub arm_mm: f64,
    /// T = dL/dθ.
    pub take_up_mm: f64,
}

impl Node {
    /// `spring_arm` is the spring's point in the lever's frame, in units of the vector to the idler.
    pub fn new(bend: Bend, pivot: Point, spring_arm: Vec2, anchor: Point) -> Self {
        let to_idler = bend.centre - pivot;
        let to_point = turned(to_idler, spring_arm);
        let reach = anchor - pivot - to_point;
        let reach_mm = norm(reach).max(1e-9);
        let (pull, take_up_mm) = (reach / reach_mm, to_idler.cross(bend.gradient()));
        Self { bend, to_idler, to_point, pull, reach_mm, arm_mm: to_point.cross(pull), take_up_mm }
    }
}

/// What loads the lever.
#[derive(Clone, Copy, Debug)]
pub struct Loads {
    pub preload_n: f64,
    pub rate_n_per_mm: f64,
    pub idler_weight_n: f64,
    /// It acts halfway from the pivot to the idler.
    pub lever_weight_n: f64,
}

impl Loads {
    pub fn force_n(&self, new_belt: &Node, node: &Node) -> f64 {
        self.preload_n + self.rate_n_per_mm * (node.reach_mm - new_belt.reach_mm)
    }

    fn weight_at_idler_n(&self) -> f64 {
        self.idler_weight_n + self.lever_weight_n / 2.0
    }

    pub fn tension_n(&self, new_belt: &Node, node: &Node) -> f64 {
        (self.force_n(new_belt, node) * node.arm_mm - self.weight_at_idler_n() * node.to_idler.x) / node.take_up_mm
    }

    /// The whole force on the pivot.
    pub fn reaction_n(&self, new_belt: &Node, node: &Node) -> f64 {
        let belt_n = node.bend.gradient() * -self.tension_n(new_belt, node);
        let weight_n = Vec2::new(0.0, -self.idler_weight_n - self.lever_weight_n);
        norm(belt_n + node.pull * self.force_n(new_belt, node) + weight_n)
    }
}

/// The errors that a drive may be built with.
pub struct Errors<'a> {
    pub track: &'a Track,
    pub tolerances: &'a Tolerances,
    /// The root sum of squares of the errors that act only through the contour's length: that of the belt, and those of
    /// the pulleys that are not next to the idler.
    pub length_mm: f64,
    /// The bushes' coefficient of friction times their radius.
    pub friction_arm_mm: f64,
}

impl Errors<'_> {
    /// The band's half width at a node: √(Σe²) + e_μ.
    pub fn half_width_n(&self, loads: &Loads, new_belt: &Node, node: &Node) -> f64 {
        let Node { bend, to_idler, to_point, pull, reach_mm, arm_mm, take_up_mm } = *node;
        let (rate, force_n, tension_n) =
            (loads.rate_n_per_mm, loads.force_n(new_belt, node), loads.tension_n(new_belt, node));
        let (gradient, to_anchor, swing) = (bend.gradient(), to_point + pull * reach_mm, to_idler.turn_90());

        // How T changes as the idler moves against each run's far end, and as the lever turns.
        let by_runs = bend.runs.map(|run| run.way.turn_90() * (run.way.turn_90().dot(swing) / run.length_mm));
        let by_idler = by_runs[0] + by_runs[1];
        let take_up_slope = by_idler.dot(swing) - gradient.dot(to_idler);
        let moment_slope = force_n * (arm_mm * arm_mm - to_point.dot(to_anchor)) / reach_mm - rate * arm_mm * arm_mm
            + loads.weight_at_idler_n() * to_idler.y;

        // The tension that is gained for each millimetre by which the belt is longer now, and was longer when new.
        let per_length = (moment_slope - tension_n * take_up_slope) / (take_up_mm * take_up_mm);
        let per_reach = rate * arm_mm / take_up_mm;
        let per_new_length = per_reach * new_belt.arm_mm / new_belt.take_up_mm;
        let by_length = |now: Vec2, when_new: Vec2| -(now * per_length + when_new * per_new_length);
        let per_take_up = tension_n / take_up_mm;

        // ∇S for each point. An error on the lever has turned with it since the belt was new.
        let since_new = Vec2::new(new_belt.to_idler.dot(to_idler), new_belt.to_idler.cross(to_idler));
        let carried = |vector: Vec2| turned(vector, since_new / to_idler.hypot2());
        let by_spring = |arm_slope: Vec2| arm_slope * (force_n / reach_mm / take_up_mm) + pull * per_reach;
        let anchor = by_spring(to_point.turn_90() - pull * arm_mm) - new_belt.pull * per_reach;
        let point = by_spring(to_anchor.turn_90() - pull * arm_mm) - carried(new_belt.pull) * per_reach;
        let pivot = by_length(gradient, new_belt.bend.gradient()) - by_idler * per_take_up - anchor;
        let idler = by_length(gradient, carried(new_belt.bend.gradient()))
            - (by_idler - gradient.turn_90()) * per_take_up
            - Vec2::new(loads.idler_weight_n / take_up_mm, 0.0);
        let [before, after] = self.track.outer_ways;
        let [runs, new_runs] = [bend.runs, new_belt.bend.runs];
        let first = by_length(before - runs[0].way, before - new_runs[0].way) + by_runs[0] * per_take_up;
        let second = by_length(runs[1].way - after, new_runs[1].way - after) + by_runs[1] * per_take_up;

        let Tolerances { position_mm, rate_pct, preload_pct, .. } = *self.tolerances;
        let squared_slopes: f64 = [anchor, point, pivot, idler, first, second].map(Vec2::hypot2).iter().sum();
        let errors_n = [
            squared_slopes.sqrt() * position_mm,
            (per_length + per_new_length) * self.length_mm,
            (force_n - loads.preload_n) * arm_mm / take_up_mm * rate_pct / 100.0,
            loads.preload_n * arm_mm / take_up_mm * preload_pct / 100.0,
        ];
        let friction_n = self.friction_arm_mm * loads.reaction_n(new_belt, node) / take_up_mm.abs();
        errors_n.map(|error_n| error_n * error_n).iter().sum::<f64>().sqrt() + friction_n
    }
}
