//! The two tubes together: their contacts open the outer tube and flatten the inner, until one turns in the other.
//!
//! The contact forces are spread evenly over the least overlap. As the walls give by δ, the contact tilts as it does
//! with a clearance: sin θ′ = sin(θ + β) + δ/h. That shortens its arm h·cos θ′, and so raises the force further.

pub mod frame;

use std::f64::consts::TAU;

use kurbo::{Affine, Point, Vec2};
use serde::Serialize;

use self::frame::{Response, Wall};
use super::hitch::Sweep;
use super::input::{Cardan, TubesInput};
use super::profile::{Contact, Profile};
use super::section::strength::Strength;
use super::tubes::Tubes;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::{boundary, greatest};
use crate::mechanics::outline::Outline;

const HALVINGS: u32 = 44;

/// At the peak torque between the joints; or where the tubes turn through, if that comes first.
#[derive(Debug, Serialize)]
pub struct Pair {
    pub overlap_mm: f64,
    /// The normal force at each contact, for each millimetre of the overlap.
    pub contact_n_per_mm: f64,
    /// `None` for a solid bar and for a sleeve, which count as rigid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inner: Option<Member>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outer: Option<Member>,
    pub added_play_deg: f64,
    /// The torque at which a wall first yields. `None` without a yield stress, with a sharp notch, or if the tubes turn
    /// through before.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub yield_torque_nm: Option<f64>,
    /// The lesser of the torque at which the walls spring past each other, and that at which one forms a plastic hinge.
    /// `None` without a yield stress, unless springing alone is already too near.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub turn_through_torque_nm: Option<f64>,
    #[serde(skip)]
    pub contacts: Vec<(Point, Vec2)>,
    /// The arm of a contact's force about the axis, before the walls give.
    #[serde(skip)]
    pub arm_mm: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Member {
    /// How far the wall gives at a contact: outwards in the outer tube, and inwards in the inner.
    pub give_mm: f64,
    /// `None`, as is the next, if the section has a sharp notch.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bending_stress_mpa: Option<f64>,
    /// √(σ² + 3τ²), as if the peaks of bending and of torsion were at one place.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub combined_stress_mpa: Option<f64>,
    #[serde(skip)]
    pub wall_mm: f64,
    #[serde(skip)]
    pub response: Response,
}

/// A wall under contact forces of 1 N/mm, and its stresses under a torque of 1 N·m.
struct Unit {
    wall_mm: f64,
    response: Response,
    peak_shear_mpa: Option<f64>,
    /// By Bredt's formula.
    mean_shear_mpa: f64,
}

impl Unit {
    /// `way` is +1 for the outer tube, and −1 for the inner.
    fn new(
        input: &TubesInput,
        surface: &Outline,
        contacts: &[(Point, Vec2)],
        [wall_mm, way]: [f64; 2],
        shear_mpa: Option<f64>,
    ) -> Option<Self> {
        let middle = [1.0, -1.0].into_iter().fold(surface.grown(way * wall_mm / 2.0)?, |middle, side| {
            // Where a face of the wall would have a notch, the middle line is rounded to give it about the fillet's radius.
            let rounded = |face_mm: f64| middle.rounded(side * 0.98 * (wall_mm / 2.0 + face_mm));
            let has_notch =
                rounded(0.05 * wall_mm).is_none_or(|even| (even.area_mm2() / middle.area_mm2() - 1.0).abs() > 1e-8);
            rounded(input.fillet_mm).filter(|_| has_notch).unwrap_or(middle)
        });
        let forces =
            Vec::from_iter(contacts.iter().map(|&(at, normal)| (at + normal * (way * wall_mm / 2.0), normal * way)));
        Some(Self {
            wall_mm,
            response: Wall { middle: &middle, thickness_mm: wall_mm, shear_modulus_mpa: input.shear_modulus_mpa }
                .under(&forces),
            peak_shear_mpa: shear_mpa,
            mean_shear_mpa: 1e3 / (2.0 * middle.area_mm2() * wall_mm),
        })
    }

    fn combined_mpa(&self, [force, torque_nm]: [f64; 2]) -> Option<f64> {
        Some((self.response.stress_mpa * force).hypot(3f64.sqrt() * self.peak_shear_mpa? * torque_nm))
    }

    /// The yield stress at which the wall would just form a hinge: its plastic moment is σ·t²/4, with σ lessened by the
    /// shear. An elastic state that stays below that is a lower bound on collapse.
    fn hinge_mpa(&self, [force, torque_nm]: [f64; 2]) -> f64 {
        (4.0 * self.response.moment_n * force / self.wall_mm.powi(2))
            .hypot(3f64.sqrt() * self.mean_shear_mpa * torque_nm)
    }
}

/// The profile's contact, moved on to the real outline: a rounded corner shortens the flat that it lies on.
fn contact_on(surface: &Outline, profile: &Profile) -> Contact {
    let contact = profile.contact();
    let flats = surface
        .edges
        .iter()
        .filter(|edge| edge.sweep_rad == 0.0 && -edge.tangent(0.0).turn_90().dot(contact.normal) > 0.9999);
    let ends = flats.flat_map(|edge| [edge.start, edge.point(1.0)]).map(Point::to_vec2);
    let is_flat_sided = !matches!(profile, Profile::Lemon { .. } | Profile::Star { .. } | Profile::Trilobe { .. });
    let end = ends.max_by(|a, b| a.cross(contact.normal).total_cmp(&b.cross(contact.normal)));
    // With no flat left, the contact is on a circle, and has no arm.
    let on_circle = contact.normal * contact.point_mm.dot(contact.normal);
    if is_flat_sided { Contact { point_mm: end.unwrap_or(on_circle), ..contact } } else { contact }
}

impl Cardan {
    /// The least overlap: as given, or else the hitch's, after any cut that is advised. `None` if neither has one.
    pub fn pressed_length_mm(&self, sweep: Option<&Sweep>) -> Option<f64> {
        let by_hitch_mm =
            self.hitch.as_ref().zip(sweep).map(|(hitch, sweep)| {
                hitch.safe_cut_mm(sweep).map_or(sweep.min_overlap_mm, |_| sweep.whole_cut_mm().1)
            });
        self.tubes.as_ref()?.overlap_mm.or(by_hitch_mm).filter(|&mm| mm > 0.0)
    }

    /// Whether the telescope has a wall that a frame can stand for.
    pub fn has_walls(&self) -> bool {
        let has_even_wall =
            self.tubes.as_ref().is_some_and(|tubes| tubes.inner_wall_mm.or(tubes.outer_wall_mm).is_some());
        has_even_wall && !matches!(self.profile, Some(Profile::Spline { .. }))
    }

    /// `None` without tubes that have walls, or without an overlap.
    pub fn pair(&self, tubes: &Tubes, sweep: Option<&Sweep>) -> Result<Option<Pair>, Refusal> {
        let (Some(input), Some(profile)) = (&self.tubes, self.profile) else { return Ok(None) };
        let Some(overlap_mm) = self.pressed_length_mm(sweep).filter(|_| self.has_walls()) else { return Ok(None) };
        let surface = &tubes.inner.body.outside;
        let (contact, is_star) = (contact_on(surface, &profile), matches!(profile, Profile::Star { .. }));
        let count = input.teeth.filter(|_| is_star).unwrap_or(profile.repeats());
        let turned = |n: u32| {
            let turn = Affine::rotate(TAU * f64::from(n) / f64::from(count));
            (turn * contact.point_mm.to_point(), (turn * contact.normal.to_point()).to_vec2())
        };
        let contacts = Vec::from_iter((0..count).map(turned));
        let unit = |wall_mm: Option<f64>, way: f64, strength: &Strength| {
            let shear_mpa = strength.peak.map(|peak| peak.max_shear_mpa / tubes.torque_nm);
            let unit = wall_mm.map(|wall_mm| Unit::new(input, surface, &contacts, [wall_mm, way], shear_mpa));
            unit.map(|unit| unit.ok_or_else(|| Refusal::new("tubes", "error.section_too_fine"))).transpose()
        };
        let units = [unit(input.inner_wall_mm, -1.0, &tubes.inner)?, unit(input.outer_wall_mm, 1.0, &tubes.outer)?];
        let walls = || units.iter().flatten();

        // Everything follows from the contact force, up to that at which the torque is greatest.
        let give_mm: f64 = walls().map(|unit| unit.response.give_mm).sum();
        let worn_rad = (contact.angle_rad() + self.play_deg(contact)?.to_radians()).min(TAU / 4.0);
        let angle_rad = |force: f64| (worn_rad.sin() + force * give_mm / contact.radius_mm()).min(1.0).asin();
        let torque_nm =
            |force: f64| f64::from(count) * force * overlap_mm * contact.radius_mm() * angle_rad(force).cos() / 1e3;
        let (snapping, _) = greatest(torque_nm, [0.0, (1.0 - worn_rad.sin()) * contact.radius_mm() / give_mm], 16);
        let last = |holds: &dyn Fn([f64; 2]) -> bool| {
            boundary(|force| holds([force, torque_nm(force)]), [0.0, snapping], HALVINGS)
        };
        let force = last(&|[_, torque_nm]| torque_nm <= tubes.torque_nm);
        let yield_mpa = input.yield_mpa.unwrap_or(f64::MAX);
        let is_elastic = |load| walls().all(|unit| unit.combined_mpa(load).is_some_and(|mpa| mpa <= yield_mpa));
        let has_first_yield = is_elastic([0.0; 2]) && !is_elastic([snapping, torque_nm(snapping)]);
        let [inner, outer] = units.each_ref().map(|unit| {
            unit.as_ref().map(|unit| Member {
                give_mm: unit.response.give_mm * force,
                bending_stress_mpa: unit.peak_shear_mpa.map(|_| unit.response.stress_mpa * force),
                combined_stress_mpa: unit.combined_mpa([force, torque_nm(force)]),
                wall_mm: unit.wall_mm,
                response: unit.response.clone(),
            })
        });
        Ok(Some(Pair {
            overlap_mm,
            contact_n_per_mm: force,
            inner,
            outer,
            added_play_deg: (angle_rad(force) - worn_rad).max(0.0).to_degrees(),
            yield_torque_nm: has_first_yield.then(|| torque_nm(last(&is_elastic))),
            turn_through_torque_nm: Some(torque_nm(last(&|load| {
                walls().all(|unit| unit.hinge_mpa(load) <= yield_mpa)
            })))
            .filter(|&limit_nm| input.yield_mpa.is_some() || limit_nm < input.least_safety * tubes.torque_nm),
            arm_mm: contact.arm_mm(),
            contacts,
        }))
    }
}
