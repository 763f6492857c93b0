//! The integral equation for the stress τ along the boundary, by Nyström's method.
//!
//! τx − i·τy + i·z̄ is analytic in the metal. Cauchy's formula for it, taken along the tangent t₀ at z₀, gives
//!
//! τ(z₀) − (1/π)∮ τ·Im[t₀/(z − z₀)] ds = (1/π)∮ Re[t₀·t·(z̄ − z̄₀)/(z − z₀)] ds.
//!
//! Both kernels are bounded, and constant along one line or arc. A hole leaves the circulation round it open; Bredt's
//! condition ∮τ ds = 2A settles it, and is added to every equation of its boundary.

use std::f64::consts::{PI, TAU};

use kurbo::Vec2;

use super::gmres;
use super::mesh::Mesh;
use crate::section::edge::Edge;
use crate::section::gauss::{Node, Rule};

/// Nearer to a panel's middle than this many of its lengths, the panel is integrated in parts.
const NEAR: f64 = 1.2;
const FINEST_PART: f64 = 1e-7;

struct Target {
    at: Vec2,
    tangent: Vec2,
}

impl Target {
    /// The kernels of the left and the right side, times the node's weight.
    fn kernels(&self, node: &Node) -> (f64, f64) {
        let chord = node.at - self.at;
        let (across, scale) = (chord.cross(self.tangent), node.weight_mm / chord.hypot2());
        (
            across * scale,
            (chord.dot(self.tangent) * chord.dot(node.tangent) - across * chord.cross(node.tangent)) * scale,
        )
    }

    fn is_near(&self, middle: Vec2, length_mm: f64) -> bool {
        (middle - self.at).hypot2() < (NEAR * length_mm).powi(2)
    }

    /// Adds a part of a panel to that panel's `cells` of the row, and returns its share of the right side.
    fn add_part(&self, panel: &Edge, [from, to]: [f64; 2], rule: Rule, cells: &mut [f64]) -> f64 {
        let middle = (from + to) / 2.0;
        if to - from > FINEST_PART && self.is_near(panel.point(middle).to_vec2(), panel.length_mm * (to - from)) {
            return self.add_part(panel, [from, middle], rule, cells) + self.add_part(panel, [middle, to], rule, cells);
        }
        let add = |node: Node| {
            let (left, right) = self.kernels(&node);
            for (cell, influence) in cells.iter_mut().zip(rule.influences(from + (to - from) * node.share)) {
                *cell -= left * influence / PI;
            }
            right
        };
        rule.nodes(panel.part([from, to])).map(add).sum()
    }
}

/// The stress at the nodes of each panel in turn.
pub fn solve(mesh: &Mesh, rule: Rule) -> Option<Vec<f64>> {
    let order = rule.order();
    let nodes: Vec<_> = mesh.panels.iter().flat_map(|panel| rule.nodes(panel.piece)).collect();
    let middles: Vec<_> = mesh.panels.iter().map(|panel| panel.piece.point(0.5).to_vec2()).collect();
    let turns: Vec<_> = (0..mesh.repeats).map(|n| Vec2::from_angle(TAU * n as f64 / mesh.repeats as f64)).collect();
    let (mut matrix, mut sides) = (vec![0.0; nodes.len().pow(2)], Vec::new());
    for (index, (node, row)) in nodes.iter().zip(matrix.chunks_mut(nodes.len())).enumerate() {
        let own = &mesh.panels[index / order];
        let boundary = mesh.boundaries[own.boundary];
        let mut side_mm = 0.0;
        row[index] = 1.0;
        // Turning the target stands for turning the sector.
        for (copy, turn) in turns.iter().enumerate() {
            let turned = |vector: Vec2| vector * turn.x + vector.turn_90() * turn.y;
            let target = Target { at: turned(node.at), tangent: turned(node.tangent) };
            let sources = nodes.chunks(order).zip(row.chunks_mut(order));
            for ((panel, &middle), (sources, cells)) in mesh.panels.iter().zip(&middles).zip(sources) {
                let is_own_edge = copy == 0 && (panel.boundary, panel.edge) == (own.boundary, own.edge);
                if !is_own_edge && target.is_near(middle, panel.piece.length_mm) {
                    side_mm += target.add_part(&panel.piece, [0.0, 1.0], rule, cells);
                    continue;
                }
                for (cell, source) in cells.iter_mut().zip(sources) {
                    let (left, right) = if is_own_edge {
                        (-own.piece.curvature_per_mm() / 2.0 * source.weight_mm, source.weight_mm)
                    } else {
                        target.kernels(source)
                    };
                    *cell -= left / PI;
                    side_mm += right;
                }
            }
        }
        for (other, (cell, source)) in row.iter_mut().zip(&nodes).enumerate() {
            if mesh.panels[other / order].boundary == own.boundary {
                *cell += mesh.repeats as f64 * source.weight_mm / boundary.perimeter_mm;
            }
        }
        sides.push(side_mm / PI + 2.0 * boundary.area_mm2 / boundary.perimeter_mm);
    }
    gmres::solve(&matrix, &sides)
}
