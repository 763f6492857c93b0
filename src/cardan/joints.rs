//! Two Hooke's joints in series.

use serde::Serialize;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Joints {
    pub output_speed_max_ratio: f64,
    pub intermediate_torque_max_nm: f64,
}

impl Joints {
    /// Both bends in one plane and the yokes in phase; the first angle is at the input, which carries a steady torque.
    ///
    /// Greatest ω_out/ω_in = max(cos γ₁/cos γ₂, its inverse); greatest torque between the joints = M/cos γ₁.
    /// Valid below 90°.
    pub fn in_one_plane(angles_deg: [f64; 2], torque_nm: f64) -> Self {
        let [first, second] = angles_deg.map(|angle_deg| angle_deg.to_radians().cos());
        Self {
            output_speed_max_ratio: (first / second).max(second / first),
            intermediate_torque_max_nm: torque_nm / first,
        }
    }
}
