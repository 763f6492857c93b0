//! A tube's wall as a closed curved frame, under forces at its contacts.
//!
//! All is for one millimetre of the tube's length, in plane strain. The forces' moment is taken up by an even shear flow
//! round the wall, as the torque passes from one tube to the other. The frame is cut at its start, and the three
//! actions at the cut follow from least complementary energy. Curved parts follow Winkler's theory.

use glam::{DMat3, DVec3};
use kurbo::{Point, Vec2};

use crate::mechanics::edge::Edge;
use crate::mechanics::outline::Outline;

/// No piece is longer than this share of the perimeter, or turns by more than this angle.
const FINEST: (f64, f64) = (1.0 / 240.0, 0.1);
/// A typical value for steel.
pub const POISSON_RATIO: f64 = 0.3;
/// The shear factor of a rectangular section.
const SHEAR_FACTOR: f64 = 1.2;

pub struct Wall<'a> {
    /// Its middle line, counter-clockwise round the origin.
    pub middle: &'a Outline,
    pub thickness_mm: f64,
    pub shear_modulus_mpa: f64,
}

/// A place on the middle line.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub at: Point,
    pub tangent: Vec2,
    pub moved_mm: Vec2,
}

/// What a set of forces does to a wall. Each figure is in proportion to the forces.
#[derive(Clone, Debug)]
pub struct Response {
    /// The mean movement of the contacts along their forces, for forces of 1 N/mm.
    pub give_mm: f64,
    /// The greatest stress along the wall, on either face.
    pub stress_mpa: f64,
    pub stress_at: Point,
    /// The greatest bending moment.
    pub moment_n: f64,
    pub stations: Vec<Station>,
}

/// One piece of the wall, with the normal force, the shear force and the moment at its middle.
struct Piece {
    edge: Edge,
    /// From the loads with the frame cut; and from each action at the cut, as columns.
    loaded: DVec3,
    per_action: DMat3,
}

impl Wall<'_> {
    /// The distance e from the middle line to the neutral axis, over the curvature κ: R·(R − t/ln(r_o/r_i)). It is t²/12
    /// for a straight wall. The inner face is taken to have a radius of at least t/20.
    fn gyration_mm2(&self, curvature_per_mm: f64) -> (f64, f64) {
        let half_mm = self.thickness_mm / 2.0;
        let share = (curvature_per_mm * half_mm).clamp(-1.0 / 1.1, 1.0 / 1.1);
        let factor = if share.abs() < 1e-3 { 1.0 / 3.0 } else { (1.0 - share / share.atanh()) / (share * share) };
        (factor * half_mm * half_mm, share / half_mm)
    }

    /// Turns (N, V, M) into the stretch, the shear angle and the change of heading for each millimetre.
    fn flexibility(&self, edge: &Edge) -> DMat3 {
        let (gyration_mm2, curvature) = self.gyration_mm2(edge.curvature_per_mm());
        let stretch = (1.0 - POISSON_RATIO) / (2.0 * self.shear_modulus_mpa * self.thickness_mm);
        let shear = SHEAR_FACTOR / (self.shear_modulus_mpa * self.thickness_mm);
        let coupling = curvature * stretch;
        DMat3::from_cols_array(&[stretch, 0.0, coupling, 0.0, shear, 0.0, coupling, 0.0, stretch / gyration_mm2])
    }

    /// The greater of the stresses on the two faces, for a moment that bends the wall further to the left.
    fn stress_mpa(&self, edge: &Edge, forces: DVec3) -> f64 {
        let (gyration_mm2, curvature) = self.gyration_mm2(edge.curvature_per_mm());
        let at_face = |left_mm: f64| {
            let bending_n =
                forces.z * (gyration_mm2 * curvature - left_mm) / gyration_mm2 / (1.0 - curvature * left_mm);
            ((forces.x + bending_n) / self.thickness_mm).abs()
        };
        at_face(self.thickness_mm / 2.0).max(at_face(-self.thickness_mm / 2.0))
    }

    fn edges(&self) -> Vec<Edge> {
        let longest_mm = FINEST.0 * self.middle.perimeter_mm();
        let split = |&edge: &Edge| {
            let count = (edge.length_mm / longest_mm).max(edge.sweep_rad.abs() / FINEST.1).ceil();
            (0..count as u32).map(move |n| edge.part([n, n + 1].map(|end| f64::from(end) / count)))
        };
        self.middle.edges.iter().flat_map(split).collect()
    }

    /// Walks round the cut frame, and sums the loads that lie behind each piece.
    fn pieces(&self, forces: &[(Point, Vec2)]) -> Vec<Piece> {
        let edges = self.edges();
        let nearest = |at: Point| {
            (0..edges.len()).min_by(|&a, &b| edges[a].start.distance(at).total_cmp(&edges[b].start.distance(at)))
        };
        let entries = Vec::from_iter(forces.iter().map(|force| nearest(force.0)));
        let chord = |edge: &Edge| edge.point(1.0) - edge.start;
        let twice_area_mm2: f64 = edges.iter().map(|edge| edge.start.to_vec2().cross(chord(edge))).sum();
        let flow = -forces.iter().map(|(at, force)| at.to_vec2().cross(*force)).sum::<f64>() / twice_area_mm2;
        let (mut sum, mut about_origin) = (Vec2::ZERO, 0.0);
        let piece = |(index, &edge): (usize, &Edge)| {
            let mut add = |at: Point, force: Vec2| {
                (sum, about_origin) = (sum + force, about_origin + at.to_vec2().cross(force));
                (sum, about_origin)
            };
            for (&(at, force), _) in forces.iter().zip(&entries).filter(|(_, entry)| **entry == Some(index)) {
                add(at, force);
            }
            let (behind, moment) = add(edge.start, chord(&edge) * flow / 2.0);
            add(edge.start, chord(&edge) * flow / 2.0);
            let (middle, tangent) = (edge.point(0.5).to_vec2(), edge.tangent(0.5));
            let held = |force: Vec2, moment: f64| {
                -DVec3::new(force.dot(tangent), tangent.cross(force), moment - middle.cross(force))
            };
            let per_action =
                DMat3::from_cols(held(Vec2::new(1.0, 0.0), 0.0), held(Vec2::new(0.0, 1.0), 0.0), held(Vec2::ZERO, 1.0));
            Piece { edge, loaded: held(behind, moment), per_action }
        };
        edges.iter().enumerate().map(piece).collect()
    }

    /// `forces` are of unit size, each with a point on its line and in the wall. Their sum must be zero.
    pub fn under(&self, forces: &[(Point, Vec2)]) -> Response {
        let pieces = self.pieces(forces);
        let (mut matrix, mut gap) = (DMat3::ZERO, DVec3::ZERO);
        for piece in &pieces {
            let weighed = piece.per_action.transpose() * self.flexibility(&piece.edge) * piece.edge.length_mm;
            (matrix, gap) = (matrix + weighed * piece.per_action, gap + weighed * piece.loaded);
        }
        let actions = -(matrix.inverse() * gap);
        let mut response =
            Response { give_mm: 0.0, stress_mpa: 0.0, stress_at: Point::ZERO, moment_n: 0.0, stations: Vec::new() };
        let (mut moved_mm, mut turned_rad) = (Vec2::ZERO, 0.0);
        for Piece { edge, loaded, per_action } in &pieces {
            let section = *loaded + *per_action * actions;
            let strains = self.flexibility(edge) * section * edge.length_mm;
            // By Clapeyron's theorem, the forces do twice the energy's work through their own movement.
            response.give_mm += section.dot(strains) / forces.len() as f64;
            for (share, way) in [(0.0, 1.0), (1.0, -1.0)] {
                let at_end = section + DVec3::Z * (way * section.y * edge.length_mm / 2.0);
                response.moment_n = response.moment_n.max(at_end.z.abs());
                if self.stress_mpa(edge, at_end) > response.stress_mpa {
                    (response.stress_mpa, response.stress_at) = (self.stress_mpa(edge, at_end), edge.point(share));
                }
            }
            response.stations.push(Station { at: edge.start, tangent: edge.tangent(0.0), moved_mm });
            let (tangent, heading_rad) = (edge.tangent(0.5), turned_rad + strains.z / 2.0);
            moved_mm += tangent * strains.x + tangent.turn_90() * (strains.y + heading_rad * edge.length_mm);
            turned_rad += strains.z;
        }
        hold_still(&mut response.stations, &pieces);
        response
    }
}

/// Takes out the movement as a rigid body: the wall keeps its centre, and on the whole does not slide round itself.
fn hold_still(stations: &mut [Station], pieces: &[Piece]) {
    let weighed = || stations.iter().zip(pieces).map(|(station, piece)| (station, piece.edge.length_mm));
    let slid: f64 = weighed().map(|(one, mm)| one.moved_mm.dot(one.tangent) * mm).sum();
    let turn_rad = slid / weighed().map(|(one, mm)| one.at.to_vec2().cross(one.tangent) * mm).sum::<f64>();
    let perimeter_mm: f64 = weighed().map(|(_, mm)| mm).sum();
    let shift = weighed().fold(Vec2::ZERO, |sum, (one, mm)| sum + one.moved_mm * mm) / perimeter_mm;
    for station in stations {
        station.moved_mm -= shift + station.at.to_vec2().turn_90() * turn_rad;
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::evidence::published;

    /// For n forces P, 2α apart: M = P·R·(1/α − cot α)/2 at a force, which moves by
    /// P·R³/(E·I)·((α + sin α·cos α)/(4·sin²α) − 1/(2α)).
    #[test]
    fn a_thin_ring_bends_under_equal_radial_forces_as_the_closed_form_says() {
        let (radius_mm, thickness_mm, middle) = (100.0_f64, 0.1_f64, Outline::circle(200.0));
        let wall = Wall { middle: &middle, thickness_mm, shear_modulus_mpa: 80_000.0 };
        let rigidity = 2.0 * 80_000.0 / (1.0 - POISSON_RATIO) * thickness_mm.powi(3) / 12.0;
        let reference = published("A tube's wall as a frame", "a ring under equal radial forces, in Roark's formulas");
        for count in [2, 3, 4, 6] {
            let half_rad = PI / f64::from(count);
            let ways = (0..count).map(|n| Vec2::from_angle(2.0 * half_rad * f64::from(n)));
            let response = wall.under(&Vec::from_iter(ways.map(|way| ((way * radius_mm).to_point(), way))));
            let (sine, cosine) = half_rad.sin_cos();
            let moment_n = radius_mm * (1.0 / half_rad - cosine / sine) / 2.0;
            let give_mm =
                radius_mm.powi(3) / rigidity * ((half_rad + sine * cosine) / (4.0 * sine * sine) - 0.5 / half_rad);
            reference.figure("moment, N·mm/mm", response.moment_n, moment_n, 0.003 * moment_n);
            reference.figure("movement, mm", response.give_mm, give_mm, 0.005 * give_mm);
            reference.figure(
                "movement of the drawn wall, mm",
                response.stations[0].moved_mm.x,
                give_mm,
                0.01 * give_mm,
            );
        }
    }
}
