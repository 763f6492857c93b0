//! The input that describes the tensioner: its lever, springs, weights, stop, bushes and tolerances.

use crate::calculator::input::{Field, choice, described, flag, group, number, offset, point, reference, size};
use crate::drives::belt::catalog::bushes::MATERIALS;
use crate::drives::belt::pivot::pin;
use crate::drives::belt::spring::SpringInput;
use crate::drives::belt::torsion::input::{RubberArm, TorsionSpring};

const MOST_MASS_KG: f64 = 1e4;

described! {
    /// An idler, or the driver with its motor, on a lever that springs or weights load. Its points are given as drawn;
    /// the lever turns from there until the belt fits.
    pub struct Tensioner {
        pulley: String = reference("pulleys"),
        /// The mass at the pulley's centre: that of the idler, or of the motor with its pulley.
        idler_mass_kg: f64 = number(0.0, MOST_MASS_KG),
        pivot_mm: [f64; 2] = point(),
        /// The distance from the pivot to the pulley's centre. If given, the drawn centre only sets the direction.
        lever_mm: Option<f64> = size().optional(),
        /// Where the helical spring is attached to the lever.
        spring_point_mm: Option<[f64; 2]> = point().optional().only_with("spring"),
        /// The distance from the pivot to that point. It overrides the coordinates, as does the angle below.
        spring_arm_mm: Option<f64> = size().alternative().only_with("spring"),
        /// The angle from the pulley's arm to the spring's, counter-clockwise.
        spring_arm_deg: Option<f64> = number(-360.0, 360.0).optional().only_with("spring"),
        /// Where the helical spring is attached to the frame.
        anchor_mm: Option<[f64; 2]> = point().optional().only_with("spring"),
        /// True if the lever and the spring lie in a plane of their own, and so may pass over the pulleys.
        own_plane: bool = flag(),
        /// True for a damper whose size is not known.
        damper: bool = flag(),
        /// The damper's torque about the pivot for each rad/s of the lever.
        damping_nms: Option<f64> = number(0.0, 1e7).optional(),
        /// About the pivot, without the pulley's mass and the counterweight. If blank, an estimate.
        lever_inertia_kg_m2: Option<f64> = number(0.0, 1e5).optional(),
        spring: Option<SpringInput> = group::<SpringInput>().optional(),
        torsion_spring: Option<TorsionSpring> = group::<TorsionSpring>().optional(),
        rubber_arm: Option<RubberArm> = group::<RubberArm>().optional(),
        counterweight: Option<Counterweight> = group::<Counterweight>().optional(),
        lever_weight: Option<LeverWeight> = group::<LeverWeight>().optional().rare(),
        stop: Option<OneWayStop> = group::<OneWayStop>().optional(),
        tolerances: Option<Tolerances> = group::<Tolerances>().optional(),
        bushes: Option<Bushes> = group::<Bushes>().optional(),
        measured: Option<Measured> = group::<Measured>().optional(),
    }
}

described! {
    /// A weight that is fixed to the lever.
    pub struct Counterweight {
        mass_kg: f64 = number(0.001, MOST_MASS_KG),
        /// Its centre of gravity, with the lever as drawn.
        at_mm: [f64; 2] = point(),
    }
}

described! {
    /// The weight of the lever itself.
    pub struct LeverWeight {
        mass_kg: f64 = number(0.001, MOST_MASS_KG),
        /// Its centre of gravity as drawn. If blank, halfway from the pivot to the pulley.
        at_mm: Option<[f64; 2]> = point().optional(),
    }
}

described! {
    /// A stop that keeps the belt from throwing the idler back, as it would when the load reverses.
    pub struct OneWayStop {
        /// How far the idler's centre goes back before the stop holds it.
        clearance_mm: f64 = number(0.0, 1e4),
        /// True for a ratchet, which follows the lever as the belt stretches. A fixed stop stays as it was set for the
        /// new belt.
        follows: bool = flag(),
        /// The distance from the pivot to where the stop meets the lever. If blank, halfway to the idler.
        radius_mm: Option<f64> = size().optional().rare(),
    }
}

impl OneWayStop {
    /// The radius at which the stop acts on a lever of this length.
    pub fn arm_mm(&self, lever_mm: f64) -> f64 {
        self.radius_mm.unwrap_or(lever_mm / 2.0)
    }
}

described! {
    /// The tolerances to which the tensioner and the belt are made. Each is plus or minus.
    pub struct Tolerances {
        /// How far each pulley, the pivot and each end of the spring may be from its place, in any direction.
        position_mm: f64 = number(0.0, 50.0).or(Self::TYPICAL.position_mm),
        belt_length_pct: f64 = number(0.0, 5.0).or(Self::TYPICAL.belt_length_pct),
        rate_pct: f64 = number(0.0, 50.0).or(Self::TYPICAL.rate_pct),
        preload_pct: f64 = number(0.0, 50.0).or(Self::TYPICAL.preload_pct),
    }
}

impl Tolerances {
    /// Our own typical values, not a standard's.
    pub const TYPICAL: Self = Self { position_mm: 1.0, belt_length_pct: 0.3, rate_pct: 5.0, preload_pct: 3.0 };
}

/// The input field that chooses one of the catalogue's bush materials.
pub fn bush_material() -> Field {
    choice(&MATERIALS.each_ref().map(|material| material.id))
}

described! {
    /// Two identical bushes on the pivot. The planes of the belt and the spring are measured along the pivot's axis,
    /// from the middle of the first bush towards the second.
    pub struct Bushes {
        material: String = bush_material(),
        diameter_mm: f64 = size(),
        length_mm: f64 = size(),
        /// The distance between the middles of the two bushes.
        spacing_mm: f64 = size(),
        belt_plane_mm: f64 = offset(),
        spring_plane_mm: f64 = offset(),
        /// The coefficient of friction between bush and pin. The default is a typical value.
        friction: f64 = number(0.0, 1.0).or(0.15).rare(),
        pin_yield_mpa: f64 = pin::yield_field().rare(),
        /// True for a pin in a fork. Otherwise the pin is held at one end only.
        pin_held_at_both_ends: bool = flag(),
    }
}

described! {
    /// Readings taken on the machine.
    pub struct Measured {
        lever_deg: f64 = number(-360.0, 360.0),
        /// Without it, the lever's angle alone gives the belt's stretch.
        spring_length_mm: Option<f64> = size().optional(),
    }
}

impl Tensioner {
    /// The damper's size, if it has one that is known.
    pub fn sized_damper_nms(&self) -> Option<f64> {
        self.damping_nms.filter(|&damping_nms| damping_nms > 0.0)
    }
}
