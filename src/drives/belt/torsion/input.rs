//! The input that describes a spring on the lever's pivot: one of wire, or one of rubber.

use crate::calculator::input::{described, group, list, number, size};
use crate::drives::belt::spring::input::{wire_material, wire_strength};

const MOST_TORQUE_NM: f64 = 1e6;
const MOST_TWIST_DEG: f64 = 180.0;

described! {
    /// A linear torsion spring. It always turns the lever so as to tighten the belt.
    pub struct TorsionSpring {
        /// Its torque with the new belt.
        preload_nm: f64 = number(0.001, MOST_TORQUE_NM),
        /// If blank, the coil's.
        rate_nm_per_deg: Option<f64> = number(0.0, MOST_TORQUE_NM).optional(),
        coil: Option<LegCoil> = group::<LegCoil>().optional(),
    }
}

described! {
    /// The wire and the winding of a leg spring, which the load winds tighter.
    pub struct LegCoil {
        wire_mm: f64 = size(),
        outer_diameter_mm: f64 = size(),
        coils: f64 = number(1.0, 1e3),
        material: String = wire_material(),
        /// The tensile strength Rm of a wire of the user's own.
        strength_mpa: Option<f64> = wire_strength().rare(),
    }
}

described! {
    /// A tensioner arm with a rubber element in its pivot, by its maker's curve. It always tightens the belt.
    pub struct RubberArm {
        /// How far it is twisted with the new belt.
        preload_deg: f64 = number(0.001, MOST_TWIST_DEG),
        /// The curve starts at zero, which need not be given.
        curve: Vec<CurvePoint> = list::<CurvePoint>(1, 50),
    }
}

described! {
    /// One point of a rubber arm's curve.
    pub struct CurvePoint {
        angle_deg: f64 = number(0.0, MOST_TWIST_DEG),
        torque_nm: f64 = number(0.0, MOST_TORQUE_NM),
    }
}
