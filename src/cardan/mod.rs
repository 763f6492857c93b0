//! `cardan`: the axial force of a PTO shaft's telescope, and what its two joints do to speed and torque.

pub mod comparison;
mod joints;
pub mod profile;
pub mod telescope;

use serde::Serialize;

use self::joints::Joints;
use self::profile::Profile;
use self::telescope::Telescope;
use crate::calculator::Calculator;
use crate::check::Check;
use crate::input::{number, number_below, pair_below, record};
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::Angle;

/// From this θ + β the force is 3.9 times that of a square-on contact, and rises steeply. Our own limit.
pub const NEAR_WEDGING_DEG: f64 = 75.0;

record! {
    pub struct Cardan {
        profile: Profile = Profile::rule(),
        torque_nm: f64 = number(0.001, 1e7).section("duty"),
        friction: f64 = number(0.001, 1.0),
        play_deg: f64 = number_below(0.0, 90.0).or(0.0),
        joint_angles_deg: Option<[f64; 2]> = pair_below(0.0, 90.0, &["γ₁", "γ₂"]).optional().section("joints"),
    }
}

#[derive(Debug, Serialize)]
pub struct Solution {
    #[serde(flatten)]
    pub telescope: Telescope,
    pub worn_shape_factor: f64,
    pub worn_axial_force_n: f64,
    #[serde(flatten)]
    pub joints: Option<Joints>,
}

impl Cardan {
    /// The telescope of a profile under this shaft's torque and friction.
    pub fn telescope(&self, profile: &Profile) -> Telescope {
        Telescope::new(profile.contact(), self.torque_nm, self.friction)
    }
}

impl Calculator for Cardan {
    const KIND: &'static str = "cardan";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        self.profile.check_sizes()?;
        let telescope = self.telescope(&self.profile);
        let worn = telescope.worn(self.play_deg).ok_or_else(|| {
            let limit_deg = 90.0 - telescope.contact_angle_deg;
            Refusal::new("play_deg", Message::new("error.profile_wedges").exact("limit", limit_deg, Angle))
        })?;
        Ok(Solution {
            telescope,
            worn_shape_factor: worn.shape_factor,
            worn_axial_force_n: worn.axial_force_n,
            joints: self.joint_angles_deg.map(|angles_deg| Joints::in_one_plane(angles_deg, self.torque_nm)),
        })
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let angle_deg = solution.telescope.worn_angle_deg(self.play_deg);
        vec![Check::warn_unless("wedging", angle_deg < NEAR_WEDGING_DEG, |message| {
            message.amount("angle", angle_deg, Angle).amount("margin", 90.0 - angle_deg, Angle)
        })]
    }
}
