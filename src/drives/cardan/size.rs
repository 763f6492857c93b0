//! The least series of PTO shaft for a duty, and the life of its crosses.

use serde::Serialize;

use super::input::{Cardan, Shocks};
use super::joints::Joints;
use crate::calculator::refusal::Refusal;
use crate::mechanics::numeric::interpolate;

const HORSEPOWER_KW: f64 = 0.745_7;
/// The speeds of the table, and the greatest to which we carry its last column: a PTO's 1000 rpm with 10 % to spare.
const SPEEDS_RPM: [f64; 2] = [540.0, 1000.0];
pub const FASTEST_RPM: f64 = 1100.0;
/// A cross is rated for this life at this angle and speed. A smaller angle counts as that one, since the needles then
/// hardly roll.
pub const RATED_LIFE_H: f64 = 5000.0;
pub const LEAST_ANGLE_DEG: f64 = 3.0;
pub const RATED_SPEED_RPM: f64 = 100.0;

/// One of the metric series.
#[derive(Clone, Copy, Debug)]
pub struct Series {
    pub number: u32,
    pub american: Option<&'static str>,
    horsepowers: [f64; 2],
    /// The diameter of a cross's cap, and its span.
    pub cross_mm: [f64; 2],
}

impl Series {
    /// At 540 rpm or less it is the torque of 540 rpm. It falls in a straight line to that of 1000 rpm, and then stays.
    pub fn torque_nm(&self, speed_rpm: f64) -> f64 {
        let torque_nm = |n: usize| self.horsepowers[n] * HORSEPOWER_KW * 3e4 / std::f64::consts::PI / SPEEDS_RPM[n];
        let table = [0, 1].map(|n| (SPEEDS_RPM[n], torque_nm(n)));
        interpolate(table, speed_rpm.clamp(SPEEDS_RPM[0], SPEEDS_RPM[1])).unwrap_or_default()
    }

    /// As `4 (14N)`.
    pub fn name(&self) -> String {
        self.american.map_or(self.number.to_string(), |american| format!("{} ({american})", self.number))
    }

    /// The source confirms the crosses of the first three; the others are typical.
    pub fn is_cross_typical(&self) -> bool {
        self.number > 3
    }
}

const fn row(number: u32, american: Option<&'static str>, horsepowers: [f64; 2], cross_mm: [f64; 2]) -> Series {
    Series { number, american, horsepowers, cross_mm }
}

/// From Agri Supply's "The basics of PTO shafts and associated parts". It is a seller's table, and no standard.
pub static SERIES: [Series; 8] = [
    row(1, Some("6N"), [16.0, 25.0], [22.0, 54.0]),
    row(2, Some("12N"), [21.0, 31.0], [23.8, 61.3]),
    row(3, None, [30.0, 47.0], [27.0, 70.0]),
    row(4, Some("14N"), [35.0, 55.0], [27.0, 74.6]),
    row(5, None, [47.0, 74.0], [30.2, 80.0]),
    row(6, Some("35N"), [64.0, 100.0], [30.2, 92.0]),
    row(7, Some("44R"), [75.0, 118.0], [30.2, 106.5]),
    row(8, Some("55N"), [95.0, 150.0], [35.0, 106.5]),
];

impl Shocks {
    /// Typical values, not a standard's.
    fn factor(self) -> f64 {
        match self {
            Self::Steady => 1.0,
            Self::Moderate => 1.25,
            Self::Heavy => 1.5,
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Size {
    pub duty_factor: f64,
    pub design_torque_nm: f64,
    /// `None` if the largest is too small, or the speed is beyond the table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub series: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rated_torque_nm: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cross_life_h: Option<f64>,
}

impl Size {
    pub fn chosen(&self) -> Option<&'static Series> {
        SERIES.iter().find(|one| Some(one.number) == self.series)
    }
}

/// The angle at which the harder-worked cross is rated.
pub fn rated_angle_deg(joints: &Joints) -> f64 {
    joints.joint_angles_deg.into_iter().fold(LEAST_ANGLE_DEG, f64::max)
}

impl Cardan {
    /// `None` unless a size is asked for. The life is L₁₀ = 1.5·10⁶/(β·n)·(T_c/T)^(10/3) hours, for the angle β in
    /// degrees and the speed n in rpm, from Aisco's guide to industrial joints.
    pub fn least_size(&self, joints: Option<&Joints>) -> Result<Option<Size>, Refusal> {
        let Some(input) = &self.size else { return Ok(None) };
        let (duty_factor, duty) = (input.duty.factor(), self.duty()?);
        let speed_rpm = self.speed_rpm.ok_or_else(|| Refusal::new("speed_rpm", "error.missing"))?;
        let design_torque_nm = duty_factor * duty.torque_nm;
        // The table's horsepowers are whole numbers, so a power that is the rating in kilowatts still counts as that.
        let bears = |one: &&Series| speed_rpm <= FASTEST_RPM && design_torque_nm <= 1.01 * one.torque_nm(speed_rpm);
        let series = SERIES.iter().find(bears);
        let life_h = |rating_nm: f64| {
            let joints = joints.ok_or_else(|| Refusal::new("joint_angles_deg", "error.missing"))?;
            Ok(RATED_LIFE_H * LEAST_ANGLE_DEG * RATED_SPEED_RPM / (rated_angle_deg(joints) * speed_rpm)
                * (rating_nm / design_torque_nm).powf(10.0 / 3.0))
        };
        Ok(Some(Size {
            duty_factor,
            design_torque_nm,
            series: series.map(|one| one.number),
            rated_torque_nm: series.map(|one| one.torque_nm(speed_rpm)),
            cross_life_h: input.cross_rating_nm.map(life_h).transpose()?,
        }))
    }
}
