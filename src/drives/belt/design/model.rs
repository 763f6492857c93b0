//! What the search minimises: it turns ten numbers into a tensioner of round sizes, and gives that a cost.
//!
//! The cost is the band as built, in percent, plus a weight times the tensioner's bulk. One that breaks a limit costs
//! more than any that keeps them all. The limits here are our own, and lie a little inside those of the checks.

use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::band::{Errors, Loads, Node};
use super::room::{ARM_RADIUS_MM, GAP_MM, Posed};
use super::site::{BUSH_FRICTION, LEVER_KG_PER_MM, Site};
use super::track::{Bend, direction, turned};
use super::windings::{Winding, Wound};
use crate::drives::belt::body::{Body, norm};
use crate::drives::belt::fitting::LEAST_WRAP_DEG;
use crate::drives::belt::spring::Kind;

/// The stock length; the idler's place along the span; the lever's side and tilt; its length; the spring's arm and its
/// angle on the lever; the spring's tilt; its reach; its softness; and its kind and strength. Each is from 0 to 1.
pub type Genes = [f64; 10];
pub const LEVER_SIDE_GENE: usize = 2;
pub const ARM_ANGLE_GENE: usize = 5;

/// The least cost of a tensioner that breaks a limit. To it is added how far it does so, in millimetres or the like.
pub const INFEASIBLE: f64 = 1e3;
/// The cost of genes that give no working lever at all.
const UNBUILDABLE: f64 = 1e5;
/// The cost of a wrap that gets a warning, to which a tenth of the missing degrees is added.
const SHORT_WRAP: f64 = 20.0;
/// Each degree by which a wrap is less than the first figure costs the second. It keeps a design from buying a slightly
/// narrower band with the belt's grip and life.
const AMPLE_WRAP_DEG: f64 = 120.0;
const SCANT_WRAP_PER_DEG: f64 = 0.04;
/// The number of lever positions at which the band is found, from the new belt to the stretched one.
const NODES: usize = 5;
/// The sine of the least angle from dead centre, 20°.
const DEAD_CENTRE_SINE: f64 = 0.342;
/// The lever's lowest natural frequency stays this factor above the belt's run frequency.
const DETUNING: f64 = 1.35;
/// The length of an extension spring's eye bolt, and the least that stays of a pull rod between lever and anchor.
const ADJUSTER_MM: f64 = 50.0;
const SHORTEST_SPRING_ARM_MM: f64 = 60.0;
/// The range of the spring's preload over its rate.
const SOFTNESS_MM: [f64; 2] = [30.0, 600.0];
/// The range of a wound spring's strength, as a multiple of a first estimate of its force. That estimate leaves out
/// the idler's weight, which may help the spring.
const STRENGTH: [f64; 2] = [0.9, 2.2];
/// How many millimetres of the tensioner's size count as much as one by which the idler lengthens the belt, or stands
/// from its wanted place.
const DETOUR_WEIGHT: f64 = 2.0;
const ASTRAY_WEIGHT: f64 = 10.0;
/// A spring of this mass, for each newton of tension and millimetre of belt, counts as much as a size of a quarter of the
/// belt's length.
const SPRING_KG_PER_N_MM: f64 = 1.5e-6;

/// A whole tensioner.
#[derive(Clone, Debug)]
pub struct Plan<'a> {
    pub length_mm: f64,
    pub pivot: Point,
    pub lever_mm: f64,
    pub spring_arm_mm: f64,
    pub spring_arm_deg: f64,
    pub anchor: Point,
    pub spring: Wound<'a>,
    pub loads: Loads,
    pub bore_mm: f64,
    pub nodes: [Node; NODES],
    /// The lever under the greatest load with the longest belt, and held back to fit the belt.
    farthest: Node,
    fitting: Node,
}

fn between([low, high]: [f64; 2], share: f64) -> f64 {
    low + (high - low) * share
}

/// Splits a gene into a choice among `count` and what is left of it, again from 0 to 1.
fn split(gene: f64, count: usize) -> (usize, f64) {
    let choice = ((gene * count as f64) as usize).min(count - 1);
    (choice, gene * count as f64 - choice as f64)
}

impl Site {
    fn on_grid(&self, length_mm: f64) -> f64 {
        ((length_mm / self.grid_mm).round() * self.grid_mm * 1e6).round() / 1e6
    }

    fn grid_point(&self, point: Point) -> Point {
        Point::new(self.on_grid(point.x), self.on_grid(point.y))
    }

    /// The pivot, the lever's length, and the idler with the new belt.
    fn lever(&self, length_mm: f64, [along, tilt, size]: [f64; 3]) -> Option<(Point, f64, Bend)> {
        let aim = match self.idler_centre {
            Some(centre) => self.track.bend(centre)?,
            None => self.track.pressed(between([0.1, 0.9], along), length_mm)?,
        };
        let (side, tilt) = split(tilt, 2);
        let square = aim.gradient().turn_90() * ([-1.0, 1.0][side] / norm(aim.gradient()));
        let wanted_mm = self.lever_mm.unwrap_or(between(self.levers_mm, size));
        let free = aim.centre + turned(square, direction(between([-1.1, 1.1], tilt))) * wanted_mm;
        let pivot = self.pivot.unwrap_or(self.grid_point(free));
        let to_aim = aim.centre - pivot;
        let lever_mm = self.lever_mm.unwrap_or(self.on_grid(norm(to_aim)));
        let start = self.track.bend(pivot + to_aim * (lever_mm / norm(to_aim)))?;
        Some((pivot, lever_mm, self.track.swung(pivot, &start, length_mm)?))
    }

    /// The weakest winding that is as strong as the gene asks, or the gene's choice from the user's catalogue.
    fn winding(&self, gene: f64, force_n: f64) -> &Winding {
        let (kind, strength) = split(gene, self.windings.len());
        let windings = &self.windings[kind];
        let wanted_n = between(STRENGTH, strength) * force_n;
        let index = match self.has_own_springs {
            true => split(strength, windings.len()).0,
            false => windings.partition_point(|winding| winding.most_force_n < wanted_n),
        };
        &windings[index.min(windings.len() - 1)]
    }

    /// `None` if the lever cannot take the belt from its fitting to its end, or the spring pulls it the wrong way.
    pub fn plan(&self, genes: Genes) -> Option<Plan<'_>> {
        let [stock, along, tilt, size, arm, arm_angle, spring_tilt, reach, softness, winding] = genes;
        let (track, [length_mm, allowance_mm]) = (&self.track, self.belts_mm[split(stock, self.belts_mm.len()).0]);
        let (pivot, lever_mm, new_belt) = self.lever(length_mm, [along, tilt, size])?;
        let stretched_mm = length_mm * (1.0 + self.stretch_pct / 100.0);
        let tolerance_mm = length_mm * self.tolerances.belt_length_pct / 100.0;
        let stretched = track.swung(pivot, &new_belt, stretched_mm)?;
        let farthest = track.swung(pivot, &stretched, stretched_mm + tolerance_mm + self.load_strain * length_mm)?;
        let fitting = track.swung(pivot, &new_belt, length_mm - allowance_mm)?;

        let spring_arm_mm = self.on_grid((between([0.15, 1.2], arm) * lever_mm).max(SHORTEST_SPRING_ARM_MM));
        let spring_arm_deg = between([-180.0, 180.0], arm_angle).round();
        let spring_arm = direction(spring_arm_deg.to_radians()) * (spring_arm_mm / lever_mm);
        let (to_idler, to_end) = (new_belt.centre - pivot, stretched.centre - pivot);
        let (to_point, take_up_mm) = (turned(to_idler, spring_arm), to_idler.cross(new_belt.gradient()));
        let tilt = direction(between([-1.1, 1.1], spring_tilt));
        let pull = turned(to_point.turn_90() * (take_up_mm.signum() / spring_arm_mm), tilt);

        // The spring and its anchor follow from a first estimate of its force.
        let rough_n = self.tension_n * take_up_mm.abs() / (spring_arm_mm * tilt.x);
        let winding = self.winding(winding, rough_n);
        let coils = winding.coils_for(rough_n / between(SOFTNESS_MM, softness));
        let least_reach_mm = match winding.kind() {
            Kind::Extension => winding.wound(coils, [rough_n; 2]).length_mm(rough_n),
            Kind::Compression => norm(farthest.centre - new_belt.centre) * spring_arm_mm / lever_mm,
        };
        let anchor = self.grid_point(pivot + to_point + pull * (least_reach_mm + between([0.0, 500.0], reach)));

        let node = |bend: Bend| Node::new(bend, pivot, spring_arm, anchor);
        let mut nodes = [node(new_belt); NODES];
        for (n, place) in nodes.iter_mut().enumerate().skip(1) {
            let chord = to_idler.lerp(to_end, n as f64 / (NODES - 1) as f64);
            *place = node(track.bend(pivot + chord * (lever_mm / norm(chord)))?);
        }
        let (farthest, fitting) = (node(farthest), node(fitting));
        if nodes.iter().chain([&farthest]).any(|node| node.arm_mm * node.take_up_mm <= 0.0) {
            return None;
        }

        // The tension is linear in the preload, which is the least that gives the wanted tension everywhere.
        let unloaded = Loads {
            preload_n: 0.0,
            rate_n_per_mm: winding.coil_rate_n_per_mm / coils,
            idler_weight_n: self.idler_mass_kg * self.gravity_m_s2,
            lever_weight_n: self.lever_mass_kg(lever_mm) * self.gravity_m_s2,
        };
        let needed_n =
            |node: &Node| (self.tension_n - unloaded.tension_n(&nodes[0], node)) * node.take_up_mm / node.arm_mm;
        let loads = Loads { preload_n: nodes.iter().map(needed_n).fold(1.0, f64::max).ceil(), ..unloaded };
        let spring = winding.wound(coils, [loads.force_n(&nodes[0], &nodes[NODES - 1]), loads.preload_n]);
        let reaction_n = nodes.iter().map(|node| loads.reaction_n(&nodes[0], node)).fold(0.0, f64::max);
        let bore_mm = self.bore_mm(lever_mm, reaction_n);
        Some(Plan {
            length_mm,
            pivot,
            lever_mm,
            spring_arm_mm,
            spring_arm_deg,
            anchor,
            spring,
            loads,
            bore_mm,
            nodes,
            farthest,
            fitting,
        })
    }

    pub fn lever_mass_kg(&self, lever_mm: f64) -> f64 {
        (LEVER_KG_PER_MM * lever_mm * 10.0).ceil() / 10.0
    }

    /// (max − min)/(max + min) of the tension as built.
    pub fn band_pct(&self, Plan { nodes, loads, length_mm, bore_mm, .. }: &Plan) -> f64 {
        let belt_mm = length_mm * self.tolerances.belt_length_pct / 100.0;
        let errors = Errors {
            track: &self.track,
            tolerances: &self.tolerances,
            length_mm: norm(Vec2::new(belt_mm, self.far_pulleys_error_mm)),
            friction_arm_mm: BUSH_FRICTION * bore_mm / 2.0,
        };
        let [low_n, high_n] = nodes.iter().fold([f64::MAX, 0.0], |[low_n, high_n], node| {
            let (tension_n, half_n) = (loads.tension_n(&nodes[0], node), errors.half_width_n(loads, &nodes[0], node));
            [low_n.min(tension_n - half_n).max(0.0), f64::max(high_n, tension_n + half_n)]
        });
        (high_n - low_n) / (high_n + low_n) * 100.0
    }

    /// How far the spring and the lever miss their limits, each as a share of it.
    fn shortfall(&self, plan: &Plan) -> f64 {
        let Plan { nodes, farthest, loads, spring, lever_mm, .. } = plan;
        let [stretched_n, least_n] = [&nodes[NODES - 1], farthest].map(|node| loads.force_n(&nodes[0], node));
        let spare_reach_mm = match spring.winding.kind() {
            Kind::Extension => nodes[0].reach_mm - spring.length_mm(loads.preload_n),
            Kind::Compression => farthest.reach_mm,
        };
        let from_dead_centre = |node: &Node| node.take_up_mm.abs() / (lever_mm * norm(node.bend.gradient()));
        // The lever rocks slowest on the whole belt's elasticity: ω² = (EA/L)·T²/J.
        let inertia_kg_mm2 = (self.idler_mass_kg + self.lever_mass_kg(*lever_mm) / 4.0) * lever_mm * lever_mm;
        let least_take_up_mm = nodes.iter().map(|node| node.take_up_mm.abs()).fold(f64::MAX, f64::min);
        let lever_hz = least_take_up_mm * (1e3 * self.stiffness_n / plan.length_mm / inertia_kg_mm2).sqrt() / TAU;
        let shares = [
            spare_reach_mm / ADJUSTER_MM,
            from_dead_centre(&nodes[0]).min(from_dead_centre(farthest)) / DEAD_CENTRE_SINE,
            lever_hz / (DETUNING * 1e3 * self.speed_m_s / plan.length_mm),
        ];
        spring.shortfall([stretched_n, loads.preload_n], least_n)
            + shares.map(|share| (1.0 - share).max(0.0)).iter().sum::<f64>()
    }

    /// The cost of a short wrap on a loaded pulley next to the idler.
    fn wrap_cost(&self, plan: &Plan) -> f64 {
        let wraps_rad = [0, NODES - 1].map(|n| self.track.wraps_rad(&plan.nodes[n].bend));
        let ends = (0..2).filter(|&end| self.is_loaded[end]);
        let least_rad = ends.map(|end| wraps_rad[0][end].min(wraps_rad[1][end])).fold(TAU, f64::min);
        let short_deg = LEAST_WRAP_DEG + 0.5 - least_rad.to_degrees();
        let scant = (AMPLE_WRAP_DEG - least_rad.to_degrees()).max(0.0) * SCANT_WRAP_PER_DEG;
        scant + if short_deg > 0.0 { SHORT_WRAP + short_deg / 10.0 } else { 0.0 }
    }

    /// The cost of the genes, or any cost above `to_beat` as soon as they are known to exceed that. `size_weight` is
    /// the band, in percent, that a size equal to a quarter of the belt's length is worth.
    pub fn cost(&self, genes: Genes, size_weight: f64, to_beat: f64) -> f64 {
        let Some(plan) = self.plan(genes) else { return UNBUILDABLE };
        let astray_mm = self.idler_centre.map_or(0.0, |centre| norm(plan.nodes[0].bend.centre - centre));
        let size =
            (plan.size_mm() + DETOUR_WEIGHT * (plan.length_mm - self.track.bare_length_mm) + ASTRAY_WEIGHT * astray_mm)
                / (self.track.bare_length_mm / 4.0);
        let mass = plan.spring.mass_kg() / (SPRING_KG_PER_N_MM * self.tension_n * self.track.bare_length_mm);
        let cost = self.band_pct(&plan) + size_weight * (size + mass) + self.wrap_cost(&plan);
        let mut excess = 100.0 * self.shortfall(&plan);
        let whole = |excess: f64| if excess > 0.0 { INFEASIBLE + excess + cost } else { cost };
        for posed in plan.poses() {
            if whole(excess) > to_beat {
                break;
            }
            excess += self.room.crowding_mm(&posed);
        }
        Some(whole(excess)).filter(|cost| cost.is_finite()).unwrap_or(UNBUILDABLE)
    }
}

impl Plan<'_> {
    /// From the spring's point on the lever to its far end, with the new belt.
    fn spring_span_mm(&self) -> f64 {
        let is_beyond_anchor = self.spring.winding.kind() == Kind::Compression;
        self.nodes[0].reach_mm + if is_beyond_anchor { self.spring.length_mm(self.loads.preload_n) } else { 0.0 }
    }

    /// The lever's two arms and the spring with its rod, laid end to end.
    pub fn size_mm(&self) -> f64 {
        self.lever_mm + self.spring_arm_mm + self.spring_span_mm()
    }

    /// The lever over its whole stroke, its two ends first.
    fn poses(&self) -> impl Iterator<Item = Posed> {
        let posed = |node: &Node, has_spring: bool| {
            let (point, radius_mm) = (self.pivot + node.to_point, self.spring.winding.radius_mm());
            let length_mm = self.spring.length_mm(self.loads.force_n(&self.nodes[0], node));
            let [near, far] = match self.spring.winding.kind() {
                Kind::Extension => [point + node.pull * radius_mm, point + node.pull * length_mm],
                Kind::Compression => [self.anchor, self.anchor + node.pull * (length_mm + GAP_MM)],
            };
            let spring = [Body::bar(point, self.anchor, ARM_RADIUS_MM), Body::bar(near, far, radius_mm)];
            let hub = Body::disc(self.pivot, self.bore_mm.max(ARM_RADIUS_MM));
            Posed { bend: node.bend, hub, point, spring: has_spring.then_some(spring) }
        };
        let working = [&self.farthest].into_iter().chain(&self.nodes);
        working.map(move |node| posed(node, true)).chain([posed(&self.fitting, false)])
    }
}
