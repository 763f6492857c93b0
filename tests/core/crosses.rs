//! A model of two Hooke's joints that knows only that a cross's pins are square to each other and to their shafts.

use glam::{DQuat, DVec3};

pub struct Crosses {
    /// The input, the intermediate shaft and the output, each along the flow of power.
    pub axes: [DVec3; 3],
    phase_deg: f64,
}

impl Crosses {
    /// The input lies along z, which the product's own frame does not.
    pub fn new([first_deg, second_deg]: [f64; 2], plane_deg: f64, phase_deg: f64) -> Self {
        let turn = |axis: DVec3, angle_deg: f64| DQuat::from_axis_angle(axis, angle_deg.to_radians());
        let middle = turn(DVec3::X, first_deg) * DVec3::Z;
        let output = turn(middle, plane_deg) * turn(DVec3::X, -second_deg) * middle;
        Self { axes: [DVec3::Z, middle, output], phase_deg }
    }

    /// Of the input's yoke, the shaft's two, and the output's.
    pub fn pins(&self, input_rad: f64) -> [DVec3; 4] {
        let first = DQuat::from_rotation_z(input_rad) * DVec3::X;
        let second = self.axes[1].cross(first).normalize();
        let third = DQuat::from_axis_angle(self.axes[1], self.phase_deg.to_radians()) * second;
        [first, second, third, self.axes[2].cross(third).normalize()]
    }
}
