//! `cardan`: a PTO shaft between a tractor and an implement.

pub mod checks;
pub mod comparison;
pub mod hitch;
pub mod inertia;
pub mod input;
pub mod joints;
pub mod length;
pub mod linkage;
pub mod operating_point;
mod order;
pub mod outline;
pub mod pair;
pub mod profile;
pub mod section;
mod sheet;
pub mod size;
pub mod solution;
pub mod supports;
pub mod telescope;
mod travel;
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

    /// The loads on both machines' bearings, if asked for.
    fn supports(&self, driveline: Option<Driveline>) -> Result<Option<Supports>, Refusal> {
        let Some(input) = &self.supports else { return Ok(None) };
        let (thrust_per_m, duty) = (self.sliding(1.0)?.worn_thrust_per_m(), self.duty()?);
        let driveline = driveline.ok_or_else(|| Refusal::new("joint_angles_deg", "error.supports_need_angles"))?;
        let length_mm = input.shaft_length_mm.or(self.hitch.as_ref().map(|hitch| hitch.working_pose().length_mm()));
        let length_mm = length_mm.ok_or_else(|| Refusal::new("supports.shaft_length_mm", "error.missing"))?;
        Ok(Some(Statics::new(input, driveline, length_mm, [duty.peak_torque_nm, thrust_per_m]).supports()))
    }

    /// A part whose inputs are blank is left out, if some other question is asked. Any other refusal stands.
    fn unless_blank<T>(&self, part: Result<T, Refusal>) -> Result<Option<T>, Refusal> {
        let asks_more =
            self.joint_angles_deg.is_some() || self.hitch.is_some() || self.tubes.is_some() || self.size.is_some();
        match part {
            Err(refusal) if asks_more && refusal.code() == "missing" && refusal.field != "speed_rpm" => Ok(None),
            Err(refusal) if refusal.field == "profile" && self.supports.is_none() => {
                Err(refusal.asking_for("joint_angles_deg"))
            }
            part => part.map(Some),
        }
    }

    /// Solves the shaft. `torsions` are the tubes' torsion solutions, if the worker has found them already.
    /// The tubes carry the peak torque between the joints, k·M/cos γ₁, and the peak axial force is the worn T/M times
    /// that.
    pub fn solve_with(&self, torsions: Option<Torsions>) -> Result<Solution, Refusal> {
        let solution = self.solve_without_tubes()?;
        let Some(input) = &self.tubes else { return Ok(solution) };
        let ratio = solution.joints.map_or(1.0, |joints| joints.intermediate_speed_max_ratio);
        let tubes = input.solve(&self.needed_profile()?, self.duty()?.peak_torque_nm * ratio, torsions)?;
        Ok(Solution {
            pair: self.pair(&tubes, solution.hitch.as_ref())?,
            inertia: self.shaking(solution.joints.as_ref(), Some(&tubes))?,
            tubes: Some(tubes),
            ..solution
        })
    }

    /// All that does not need the tubes' torsion, which may take a while.
    pub fn solve_without_tubes(&self) -> Result<Solution, Refusal> {
        self.profile
            .iter()
            .try_for_each(|profile| profile.check_sizes().map_err(|refusal| refusal.within("profile")))?;
        self.unless_blank(self.sliding(1.0))?;
        let duty = self.unless_blank(self.duty())?;
        let hitch = self.hitch.as_ref().map(Hitch::sweep).transpose()?;
        let driveline = self.bends()?.map(|bends| Driveline::new(bends, &self.joints));
        let ratio = driveline.map_or(1.0, |driveline| driveline.intermediate_ratio());
        let joints = driveline.map(|driveline| Joints::new(driveline, duty.map(|duty| duty.torque_nm), self.speed_rpm));
        let supports = self.supports(driveline)?;
        if self.tubes.is_some() {
            self.needed_profile().and(self.duty())?;
        }
        Ok(Solution {
            duty,
            sliding: self.unless_blank(self.sliding(ratio))?,
            joints,
            supports,
            whirl: self.whirl(hitch.as_ref()),
            pair: None,
            inertia: self.shaking(joints.as_ref(), None)?,
            size: self.least_size(joints.as_ref())?,
            hitch,
            tubes: None,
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
