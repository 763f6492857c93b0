//! Two joints in series, at any angles and phase.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use serde::Serialize;

use super::input::{JointType, JointsInput};

/// How the shaft is bent at the tractor's and the implement's joint.
#[derive(Clone, Copy, Debug)]
pub struct Bends {
    pub angles_rad: [f64; 2],
    /// The angle round the shaft from the first bend to the second: 0 for a Z, π for a W.
    pub plane_rad: f64,
}

/// The two joints as they are set: all that decides how unevenly the shaft runs.
#[derive(Clone, Copy, Debug)]
pub struct Driveline {
    pub bends: Bends,
    pub types: [JointType; 2],
    /// The angle from the intermediate shaft's first yoke to its second.
    pub phase_rad: f64,
}

/// A shaft's motion at one instant, while the input turns steadily at ω₁.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    /// The angle of the shaft's driven pin, from the normal to the plane of its joint's bend.
    pub angle_rad: f64,
    /// The shaft's speed over the input's, ω/ω₁.
    pub ratio: f64,
    /// The change of that ratio per radian of input, which is the angular acceleration ε over ω₁².
    pub ratio_per_rad: f64,
}

/// The extremes of speed and torque over a turn, of the output and of the intermediate shaft between the joints.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Joints {
    pub joint_angles_deg: [f64; 2],
    pub output_speed_max_ratio: f64,
    /// The range of the output's speed over the input's speed, (ω_max − ω_min)/ω₁.
    pub output_fluctuation_pct: f64,
    /// The angle of a single joint that would run as unevenly as these two.
    pub equivalent_angle_deg: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub output_torque_max_nm: Option<f64>,
    pub intermediate_speed_max_ratio: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intermediate_torque_max_nm: Option<f64>,
    #[serde(flatten)]
    pub at_speed: Option<AtSpeed>,
    #[serde(skip)]
    pub driveline: Driveline,
}

/// The extreme speeds and the greatest angular accelerations over a turn, which are known only if the speed is.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct AtSpeed {
    pub output_speed_max_rpm: f64,
    pub output_speed_min_rpm: f64,
    pub intermediate_acceleration_max_rad_s2: f64,
    pub output_acceleration_max_rad_s2: f64,
}

/// The motion of the shaft driven by one Hooke joint that is bent by γ < 90°, from its kinematics:
/// tan φ₂ = tan φ₁/cos γ, and ω₂/ω₁ = cos γ/(1 − sin²γ·cos²φ₁).
/// The driving angle φ₁ is 0 when the driving pin lies in the plane of the bend.
fn hooke(bend_rad: f64, driving_rad: f64) -> Motion {
    let ((sin, cos), bend_cos) = (driving_rad.sin_cos(), bend_rad.cos());
    let bend_sin2 = bend_rad.sin().powi(2);
    let ratio = bend_cos / (1.0 - bend_sin2 * cos * cos);
    Motion {
        angle_rad: sin.atan2(cos * bend_cos),
        ratio,
        ratio_per_rad: -2.0 * sin * cos * bend_sin2 * ratio * ratio / bend_cos,
    }
}

/// The greatest ε/ω₁² behind one Hooke joint. Setting dε/dφ = 0 gives a quadratic in cos 2φ, whose root is
/// cos 2φ = 4b/(1 − b + √((1 − b)² + 8b²)), with b = sin²γ/2.
fn greatest_acceleration(bend_rad: f64) -> f64 {
    let b = bend_rad.sin().powi(2) / 2.0;
    let cos_twice = 4.0 * b / (1.0 - b + ((1.0 - b).powi(2) + 8.0 * b * b).sqrt());
    hooke(bend_rad, cos_twice.min(1.0).acos() / 2.0).ratio_per_rad.abs()
}

impl Driveline {
    pub fn new(bends: Bends, input: &JointsInput) -> Self {
        Self { bends, types: input.types(), phase_rad: input.phase_deg.to_radians() }
    }

    /// The bends that cause uneven running. A constant-velocity joint runs as a straight one does, so it counts as 0.
    pub fn uneven_bends_rad(&self) -> [f64; 2] {
        [0, 1].map(|n| if self.types[n] == JointType::Standard { self.bends.angles_rad[n] } else { 0.0 })
    }

    /// The motions of the intermediate shaft and of the output, at one angle of the input shaft.
    pub fn at(&self, input_rad: f64) -> [Motion; 2] {
        let [first_rad, second_rad] = self.uneven_bends_rad();
        let middle = hooke(first_rad, input_rad);
        let last = hooke(second_rad, middle.angle_rad + FRAC_PI_2 + self.phase_rad - self.bends.plane_rad);
        let ratio_per_rad = middle.ratio_per_rad * last.ratio + middle.ratio.powi(2) * last.ratio_per_rad;
        [middle, Motion { ratio: middle.ratio * last.ratio, ratio_per_rad, ..last }]
    }

    /// The output's greatest speed over the input's, eᵘ; its least is e⁻ᵘ. Two joints below 90° run as one with
    /// sinh²(u/2) = sinh²((u₁ − u₂)/2) + sinh u₁·sinh u₂·sin²δ,
    /// where uₙ = −ln cos γₙ, and δ is the yokes' phase less the angle between the bends' planes.
    pub fn greatest_ratio(&self) -> f64 {
        let [first, second] = self.uneven_bends_rad().map(|bend_rad| -bend_rad.cos().ln());
        let skew = (self.phase_rad - self.bends.plane_rad).rem_euclid(PI).sin();
        let sinh_half = (((first - second) / 2.0).sinh().powi(2) + first.sinh() * second.sinh() * skew * skew).sqrt();
        (2.0 * sinh_half.asinh()).exp()
    }

    /// The range of the output's speed over the input's speed: i − 1/i, where i is the greatest ratio.
    pub fn fluctuation_pct(&self) -> f64 {
        (self.greatest_ratio() - 1.0 / self.greatest_ratio()) * 100.0
    }

    /// The intermediate shaft's greatest speed or torque over the input's: 1/cos γ₁.
    pub fn intermediate_ratio(&self) -> f64 {
        1.0 / self.uneven_bends_rad()[0].cos()
    }
}

impl Joints {
    /// The extremes over a turn, for joints below 90°. The input turns steadily under a steady torque M, without
    /// inertia or losses, so a shaft whose greatest speed ratio is i carries up to M·i. The equivalent angle is
    /// acos(1/i).
    pub fn new(driveline: Driveline, torque_nm: Option<f64>, speed_rpm: Option<f64>) -> Self {
        let (ratio, intermediate_ratio) = (driveline.greatest_ratio(), driveline.intermediate_ratio());
        let equivalent_rad = ratio.recip().acos();
        Self {
            joint_angles_deg: driveline.bends.angles_rad.map(f64::to_degrees),
            output_speed_max_ratio: ratio,
            output_fluctuation_pct: driveline.fluctuation_pct(),
            equivalent_angle_deg: equivalent_rad.to_degrees(),
            output_torque_max_nm: torque_nm.map(|torque_nm| torque_nm * ratio),
            intermediate_speed_max_ratio: intermediate_ratio,
            intermediate_torque_max_nm: torque_nm.map(|torque_nm| torque_nm * intermediate_ratio),
            at_speed: speed_rpm.map(|speed_rpm| (speed_rpm, speed_rpm * TAU / 60.0)).map(|(speed_rpm, speed_rad_s)| {
                AtSpeed {
                    output_speed_max_rpm: speed_rpm * ratio,
                    output_speed_min_rpm: speed_rpm / ratio,
                    intermediate_acceleration_max_rad_s2: greatest_acceleration(driveline.uneven_bends_rad()[0])
                        * speed_rad_s.powi(2),
                    output_acceleration_max_rad_s2: greatest_acceleration(equivalent_rad) * speed_rad_s.powi(2),
                }
            }),
            driveline,
        }
    }
}
