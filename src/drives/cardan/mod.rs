//! `cardan`: a PTO shaft between a tractor and an implement.

pub mod checks;
pub mod comparison;
pub mod hitch;
pub mod input;
pub mod joints;
pub mod operating_point;
mod order;
pub mod outline;
pub mod profile;
pub mod section;
mod sheet;
pub mod solution;
pub mod supports;
pub mod telescope;
pub mod tubes;
pub mod whirl;

use std::f64::consts::PI;

pub use self::input::Cardan;
use self::input::{Arrangement, Hitch};
use self::joints::{Bends, Driveline, Joints};
use self::solution::Solution;
use self::supports::{Statics, Supports};
use self::tubes::Torsions;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::order::Item;
use crate::calculator::refusal::{Fix, Refusal};
use crate::words::message::Message;
use crate::words::units::Quantity::Angle;

impl Cardan {
    /// How the shaft is bent in work: by the typed angles, or else by the hitch at its working turn. `None` without
    /// either.
    fn bends(&self) -> Result<Option<Bends>, Refusal> {
        let Some(angles_deg) = self.joint_angles_deg else {
            return Ok(self.hitch.as_ref().map(|hitch| hitch.working_pose().bends()));
        };
        if let Some(joint) = angles_deg.iter().position(|&angle_deg| angle_deg.abs() >= 90.0) {
            return Err(Refusal::new(format!("joint_angles_deg[{joint}]"), "error.joint_locks"));
        }
        if angles_deg[0] * angles_deg[1] < 0.0 && self.joints.arrangement == Arrangement::W {
            let as_z = Fix::new("fix.signs_make_z").set("joints.arrangement", "z");
            let as_w = Fix::new("fix.drop_signs").set("joint_angles_deg", angles_deg.map(f64::abs).to_vec());
            return Err(Refusal::new("joint_angles_deg", "error.signs_against_w").fix(as_z).fix(as_w));
        }
        let plane_rad =
            self.joints.plane_deg.to_radians() + if self.joints.arrangement == Arrangement::W { PI } else { 0.0 };
        Ok(Some(Bends { angles_rad: angles_deg.map(|angle_deg| angle_deg.abs().to_radians()), plane_rad }))
    }

    /// The loads on both machines' bearings, if asked for. `load` is the peak torque in N·m and the worn T/M in 1/m.
    fn supports(&self, driveline: Option<Driveline>, load: [f64; 2]) -> Result<Option<Supports>, Refusal> {
        let Some(input) = &self.supports else { return Ok(None) };
        let driveline = driveline.ok_or_else(|| Refusal::new("joint_angles_deg", "error.supports_need_angles"))?;
        let length_mm = input.shaft_length_mm.or(self.hitch.as_ref().map(|hitch| hitch.working_pose().length_mm()));
        let length_mm = length_mm.ok_or_else(|| Refusal::new("supports.shaft_length_mm", "error.missing"))?;
        Ok(Some(Statics::new(input, driveline, length_mm, load).supports()))
    }

    /// Solves the shaft. `torsions` are the tubes' torsion solutions, if the worker has found them already.
    /// The tubes carry the peak torque between the joints, k·M/cos γ₁, and the peak axial force is the worn T/M times
    /// that.
    pub fn solve_with(&self, torsions: Option<Torsions>) -> Result<Solution, Refusal> {
        self.profile.check_sizes().map_err(|refusal| refusal.within("profile"))?;
        let operating_point = self.operating_point()?;
        let telescope = operating_point.telescope(&self.profile);
        let worn = telescope.worn(operating_point.play_deg).ok_or_else(|| {
            let limit_deg = 90.0 - telescope.contact_angle_deg;
            let field = if self.clearance_mm.is_some() { "clearance_mm" } else { "play_deg" };
            Refusal::new(field, Message::new("error.profile_wedges").exact("limit", limit_deg, Angle))
        })?;
        let hitch = self.hitch.as_ref().map(Hitch::sweep).transpose()?;
        let driveline = self.bends()?.map(|bends| Driveline::new(bends, &self.joints));
        let tube_torque_nm =
            operating_point.peak_torque_nm * driveline.map_or(1.0, |driveline| driveline.intermediate_ratio());
        let worn_thrust_per_m = worn.axial_force_n / operating_point.torque_nm;
        Ok(Solution {
            operating_point,
            telescope,
            worn_shape_factor: worn.shape_factor,
            worn_axial_force_n: worn.axial_force_n,
            peak_axial_force_n: worn_thrust_per_m * tube_torque_nm,
            joints: driveline.map(|driveline| Joints::new(driveline, operating_point.torque_nm, self.speed_rad_s())),
            supports: self.supports(driveline, [operating_point.peak_torque_nm, worn_thrust_per_m])?,
            whirl: self.whirl(hitch.as_ref()),
            hitch,
            tubes: self.tubes.as_ref().map(|tubes| tubes.solve(&self.profile, tube_torque_nm, torsions)).transpose()?,
        })
    }
}

impl Calculator for Cardan {
    const KIND: &'static str = "cardan";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        self.solve_with(None)
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        vec![order::shaft(self, solution)]
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        checks::all(self, solution)
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        checks::unchecked(self, solution)
    }
}
