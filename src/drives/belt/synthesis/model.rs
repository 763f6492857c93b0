//! A quick model of the tension, for one lever and any placing of its spring.
//!
//! The lever's motion does not depend on the spring, so it is tabled once. The tension is linear in the preload, so the
//! best preload for a placing is solved for and need not be searched.

use std::array;
use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use crate::drives::belt::body::Body;
use crate::drives::belt::evolution::portable;
use crate::drives::belt::mechanism::Parts;
use crate::drives::belt::overlap::spring_bodies;
use crate::drives::belt::spring::energy::USUAL_RANGE;
use crate::drives::belt::spring::{Kind, Spring};
use crate::drives::belt::tensioner::Stroke;

/// One trial solution: the x and y of the spring's point as drawn, and then those of its anchor.
pub type Genes = [f64; 4];

/// The number of lever positions in the table, from the new belt to the stretched one.
const NODES: usize = 21;
/// The least cost of a placing that breaks a limit. One that keeps the limits costs less than 2, and so always wins.
pub const INFEASIBLE: f64 = 10.0;
/// How far a design keeps inside its limits of force and of length, so that the rounding of the table and of the
/// preload cannot take it outside.
const SPARE_N: f64 = 0.06;
const SPARE_MM: f64 = 1e-3;
/// The gap that the pivot, the anchor and the spring keep from every pulley.
const GAP_MM: f64 = 2.0;

/// One tabled position of the lever.
#[derive(Clone, Copy)]
struct Node {
    /// The angle through which the lever has turned from its drawn position, as its cosine and sine.
    turn: Vec2,
    /// The tension that a moment of 1 N·mm on the lever holds, as a share of the target tension.
    per_moment: f64,
    /// The tension that the weights and a spring on the pivot hold, as a share of the target tension.
    other_share: f64,
}

/// What the spring allows a design.
#[derive(Clone, Copy)]
pub struct Limits {
    /// The least and the greatest force at which the spring may work.
    pub forces_n: [f64; 2],
    pub least_reach_mm: f64,
    /// The free length of a spring that must fit between its pins. `None` if it need not, or the length is not known.
    pub free_length_mm: Option<f64>,
    /// Whether the pivot, the anchor and the spring must keep off the pulleys.
    pub avoids_pulleys: bool,
}

/// One lever's tabled motion, with the spring that is to be placed on it.
#[derive(Clone)]
pub struct Model {
    pub pivot: Point,
    /// The least angle that the lever keeps from its dead centre.
    pub dead_centre_margin_deg: f64,
    pub limits: Limits,
    /// The pulleys on the frame, and the lever's own as drawn, with the pivot as their origin.
    pulleys: Vec<Body>,
    idler: Body,
    spring: Spring,
    nodes: [Node; NODES],
}

/// The best preload for one placing of the spring, and how good that placing then is.
#[derive(Clone, Copy)]
pub struct Fit {
    /// The tension's greatest departure from the target, as a share of it. Departures beyond 1 are squeezed to below 2,
    /// and a placing that breaks a limit costs `INFEASIBLE` or more.
    pub cost: f64,
    pub preload_n: f64,
}

impl Limits {
    /// The forces are the usual 30 to 80 % of the spring's greatest. That range is narrowed by its initial tension, by
    /// the gaps and the buckling of a compression spring, and by the strength of an extension spring's wire.
    pub fn new(spring: &Spring, least_reach_mm: f64, avoids_pulleys: bool) -> Self {
        let [low_n, high_n] = USUAL_RANGE.map(|share| share * spring.max_force_n);
        let low_n = low_n.max(spring.initial_tension_n);
        let wire_n = spring.helix.filter(|_| spring.kind == Kind::Extension).map(|helix| helix.allowed_force_n());
        let high_n = spring.compression_limits_n().into_iter().chain([wire_n]).flatten().fold(high_n, f64::min);
        let free_length_mm = spring.free_length_mm.filter(|_| spring.is_between_pins());
        Self { forces_n: [low_n, high_n], least_reach_mm, free_length_mm, avoids_pulleys }
    }
}

impl Model {
    /// Tables the lever's stroke. `None` if the belt cannot be traced at one of the nodes.
    pub fn new(
        stroke: &Stroke,
        parts: &Parts,
        rims_mm: &[f64],
        target_stress_mpa: f64,
        limits: Limits,
    ) -> Option<Self> {
        let Stroke { lever, new_belt, stretched_belt } = stroke;
        // The nodes lie closer together towards the ends, where the error of a good design turns fastest.
        let pose = |n: usize| {
            let share = (1.0 - (PI * n as f64 / (NODES - 1) as f64).cos()) / 2.0;
            lever.free_pose(new_belt.angle_rad + (stretched_belt.angle_rad - new_belt.angle_rad) * share)
        };
        let poses: Vec<_> = (0..NODES).map(pose).collect::<Option<_>>()?;
        let nodes = array::from_fn(|n| {
            let per_moment = 1.0 / (poses[n].take_up_mm_per_rad * parts.belt_area_mm2 * target_stress_mpa);
            let others_nmm = parts.moments_without_link(lever, new_belt.angle_rad, &poses[n]).sum_nmm();
            let turn = Vec2::from_angle(poses[n].angle_rad - lever.drawn.angle_rad);
            Node {
                // Rounded to fixed decimals, because `portable` would keep the noise in a sine that is nearly zero.
                turn: (turn * 1e8).round() / 1e8,
                per_moment: portable(per_moment),
                other_share: (others_nmm * per_moment * 1e8).round() / 1e8,
            }
        });
        let spring = parts.link?.spring;
        let spring = Spring { rate_n_per_mm: portable(spring.rate_n_per_mm), ..spring };
        let limits = Limits { forces_n: limits.forces_n.map(portable), ..limits };
        let dead_centre_margin_deg = poses.iter().map(|pose| pose.dead_centre_margin_deg(lever)).reduce(f64::min)?;
        let rims = lever.drawn.contour.wheels.iter().zip(rims_mm);
        let mut pulleys = Vec::from_iter(rims.map(|(wheel, &mm)| Body::disc(wheel.centre - lever.pivot.to_vec2(), mm)));
        let idler = pulleys.remove(lever.idler);
        Some(Self { pivot: lever.pivot, dead_centre_margin_deg, limits, pulleys, idler, spring, nodes })
    }

    /// How far the pivot, the anchor and the spring lie over the pulleys, summed over a few nodes.
    fn overlap_mm(&self, [point, anchor]: [Vec2; 2], preload_n: f64) -> f64 {
        let turned = |vector: Vec2, node: &Node| (vector * node.turn.x + vector.turn_90() * node.turn.y).to_point();
        let reach_mm = |node: &Node| (anchor.to_point() - turned(point, node)).hypot2().sqrt();
        let over_pulleys_mm = |body: Body| self.pulleys.iter().map(|rim| body.crowding_mm(*rim, GAP_MM)).sum::<f64>();
        let at_node = |node: &Node| {
            let gain_n = self.spring.pull() * self.spring.rate_n_per_mm * (reach_mm(node) - reach_mm(&self.nodes[0]));
            let bodies = spring_bodies(&self.spring, preload_n + gain_n, [turned(point, node), anchor.to_point()]);
            let idler = Body::disc(turned(self.idler.axis.p0.to_vec2(), node), self.idler.radius_mm);
            bodies.map(over_pulleys_mm).iter().sum::<f64>()
                + Body::disc(anchor.to_point(), 0.0).crowding_mm(idler, GAP_MM)
        };
        self.nodes.iter().step_by(5).map(at_node).sum::<f64>() + over_pulleys_mm(Body::disc(Point::ZERO, 0.0))
    }

    /// Finds the best preload for a spring from the point (`ax`, `ay`) of the lever as drawn to the anchor
    /// (`bx`, `by`).
    ///
    /// At each node, tension/target = F·h·`per_moment` + `other_share`, for the spring's arm h about the pivot. Its
    /// force F is the preload plus what the change of reach adds, so the error at each node is a straight line in the
    /// preload. A placing that costs more than `to_beat` is not held against the pulleys.
    pub fn fit(&self, [ax, ay, bx, by]: Genes, to_beat: f64) -> Fit {
        let (point, anchor) = (Point::new(ax, ay) - self.pivot, Point::new(bx, by) - self.pivot);
        let (pull, rate) = (self.spring.pull(), self.spring.rate_n_per_mm);
        // At each node, tension/target − 1 = slope·preload + offset.
        let mut lines = [(0.0, 0.0); NODES];
        let (mut new_reach_mm, mut least_reach_mm, mut gains_n) = (0.0, f64::MAX, [0.0_f64; 2]);
        for (n, node) in self.nodes.iter().enumerate() {
            let arm = point * node.turn.x + point.turn_90() * node.turn.y;
            let reach_mm = (anchor - arm).hypot2().sqrt().max(SPARE_MM);
            if n == 0 {
                new_reach_mm = reach_mm;
            }
            let slope = pull * arm.cross(anchor) / reach_mm * node.per_moment;
            let gain_n = pull * rate * (reach_mm - new_reach_mm);
            lines[n] = (slope, slope * gain_n + node.other_share - 1.0);
            least_reach_mm = least_reach_mm.min(reach_mm);
            gains_n = [gains_n[0].min(gain_n), gains_n[1].max(gain_n)];
        }
        let Limits { forces_n: [low_n, high_n], least_reach_mm: needed_mm, free_length_mm, avoids_pulleys } =
            self.limits;
        // The range of preloads that keeps the force within its limits at every node, and lets the spring fit between
        // its pins. At the force `filling_n` the spring is exactly as long as its reach.
        let mut preloads_n = [low_n - gains_n[0], high_n - gains_n[1]];
        match free_length_mm.map(|free_mm| self.spring.initial_tension_n + pull * rate * (new_reach_mm - free_mm)) {
            Some(filling_n) if pull > 0.0 => preloads_n[1] = preloads_n[1].min(filling_n),
            Some(filling_n) => preloads_n[0] = preloads_n[0].max(filling_n),
            None => {}
        }
        let [from_n, to_n] = [preloads_n[0] + SPARE_N, preloads_n[1] - SPARE_N];
        let shortfall = (needed_mm + SPARE_MM - least_reach_mm).max(0.0) / (needed_mm + 1.0);
        let excess = shortfall + (from_n - to_n).max(0.0) / self.spring.max_force_n;
        if excess > 0.0 {
            return Fit { cost: INFEASIBLE + excess, preload_n: from_n };
        }
        let (preload_n, deviation) = flattest(&lines, [from_n, to_n]);
        // A deviation beyond 1 can mean no tension at all, but the cost must still slope towards better placings.
        let cost = if deviation <= 1.0 { deviation } else { 2.0 - 1.0 / deviation };
        let overlap_mm =
            if avoids_pulleys && cost <= to_beat { self.overlap_mm([point, anchor], preload_n) } else { 0.0 };
        Fit { cost: if overlap_mm > 0.0 { INFEASIBLE + overlap_mm / 1e3 } else { cost }, preload_n }
    }
}

/// A point on the upper envelope of the errors |slope·x + offset|, with the envelope's slope there.
#[derive(Clone, Copy)]
struct Tangent {
    x: f64,
    error: f64,
    slope: f64,
}

/// The x within `range` at which the greatest |slope·x + offset| of the lines is least, and that least value.
///
/// The envelope is convex and made of straight pieces, so its tangents at the two ends of a bracket cross at or below
/// its minimum. Their crossing is the minimum if it lies on the envelope, and otherwise becomes an end of the bracket.
fn flattest(lines: &[(f64, f64); NODES], range: [f64; 2]) -> (f64, f64) {
    let tangent_at = |x: f64| {
        let mut greatest = Tangent { x, error: 0.0, slope: 0.0 };
        for &(slope, offset) in lines {
            let value = slope * x + offset;
            if value.abs() > greatest.error {
                greatest = Tangent { x, error: value.abs(), slope: slope * value.signum() };
            }
        }
        greatest
    };
    let [mut left, mut right] = range.map(tangent_at);
    for _ in 0..2 * NODES {
        if left.slope >= 0.0 || right.slope <= 0.0 {
            break;
        }
        let x = (right.error - left.error + left.slope * left.x - right.slope * right.x) / (left.slope - right.slope);
        let middle = tangent_at(x.clamp(left.x, right.x));
        if middle.error <= left.error + left.slope * (x - left.x) + 1e-12 {
            return (middle.x, middle.error);
        }
        if middle.slope < 0.0 {
            left = middle;
        } else {
            right = middle;
        }
    }
    let best = if left.error <= right.error { left } else { right };
    (best.x, best.error)
}
