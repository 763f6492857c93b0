//! The torque, friction and play, from whichever way they were given, and the forces that they make in the telescope.

use std::f64::consts::TAU;

use serde::Serialize;

use super::input::Cardan;
use super::profile::{Contact, Profile};
use super::telescope::Telescope;
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Length};

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Duty {
    pub torque_nm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub power_kw: Option<f64>,
    pub peak_torque_nm: f64,
}

/// The load on the telescope and the state of its surfaces.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct OperatingPoint {
    #[serde(skip)]
    pub torque_nm: f64,
    /// The coefficient of friction. If a maker's T/M was given, it is the one that gives that T/M.
    pub friction: f64,
    pub play_deg: f64,
}

/// The forces in the telescope, new and worn.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Sliding {
    #[serde(skip)]
    pub profile: Profile,
    #[serde(flatten)]
    pub operating_point: OperatingPoint,
    #[serde(flatten)]
    pub telescope: Telescope,
    pub worn_shape_factor: f64,
    pub worn_axial_force_n: f64,
    /// The worn telescope's axial force at the peak torque, at the moment when the torque between the joints is
    /// greatest.
    pub peak_axial_force_n: f64,
}

impl Sliding {
    pub fn worn_thrust_per_m(&self) -> f64 {
        self.worn_axial_force_n / self.operating_point.torque_nm
    }
}

impl OperatingPoint {
    pub fn telescope(&self, profile: &Profile) -> Telescope {
        Telescope::new(profile.contact(), self.torque_nm, self.friction)
    }
}

impl Cardan {
    pub fn speed_rad_s(&self) -> Option<f64> {
        self.speed_rpm.map(|speed_rpm| speed_rpm * TAU / 60.0)
    }

    /// The torque as typed, or from the power: M = P/ω.
    fn torque_nm(&self) -> Result<f64, Refusal> {
        match (self.torque_nm, self.power_kw, self.speed_rad_s()) {
            (Some(torque_nm), None, _) => Ok(torque_nm),
            (None, Some(power_kw), Some(speed_rad_s)) => Ok(power_kw * 1e3 / speed_rad_s),
            (None, Some(_), None) => Err(Refusal::new("speed_rpm", "error.missing")),
            (None, None, _) => Err(Refusal::new("torque_nm", "error.missing").asking_for("power_kw")),
            (Some(_), Some(_), _) => Err(Refusal::one_of(["power_kw", "torque_nm"], "cardan")),
        }
    }

    /// The coefficient of friction: as typed, from the surface, or from a maker's T/M by μ = (T/M)·h·cos θ.
    fn friction(&self, contact: Contact) -> Result<f64, Refusal> {
        match (self.friction, self.thrust_per_torque_per_m) {
            (Some(_), Some(_)) => Err(Refusal::one_of(["thrust_per_torque_per_m", "friction"], "cardan")),
            (None, Some(per_m)) => Ok(per_m * contact.arm_mm() / 1e3),
            (given, None) => given
                .or(self.surface.map(|surface| surface.friction()))
                .ok_or_else(|| Refusal::new("friction", "error.missing").asking_for("surface")),
        }
    }

    /// The angular play as typed, or from a clearance c on each flat: β = asin(sin θ + c/h) − θ.
    /// It holds for c < h·(1 − sin θ), where the profile wedges. It is our own formula: exact for flats, and a first
    /// approximation for lobes.
    pub fn play_deg(&self, contact: Contact) -> Result<f64, Refusal> {
        let Some(clearance_mm) = self.clearance_mm else { return Ok(self.play_deg.unwrap_or_default()) };
        if self.play_deg.is_some() {
            return Err(Refusal::one_of(["clearance_mm", "play_deg"], "cardan"));
        }
        let (radius_mm, angle_rad) = (contact.radius_mm(), contact.angle_rad());
        let limit_mm = radius_mm * (1.0 - angle_rad.sin());
        if clearance_mm >= limit_mm * (1.0 - 1e-12) {
            return Err(Refusal::new(
                "clearance_mm",
                Message::new("error.clearance_wedges").exact("limit", limit_mm, Length),
            ));
        }
        Ok(((angle_rad.sin() + clearance_mm / radius_mm).asin() - angle_rad).max(0.0).to_degrees())
    }

    pub fn duty(&self) -> Result<Duty, Refusal> {
        let torque_nm = self.torque_nm()?;
        let power_kw = self.speed_rad_s().map(|speed_rad_s| torque_nm * speed_rad_s / 1e3);
        Ok(Duty { torque_nm, power_kw, peak_torque_nm: torque_nm * self.peak_factor })
    }

    pub fn needed_profile(&self) -> Result<Profile, Refusal> {
        self.profile.ok_or_else(|| Refusal::new("profile", "error.missing"))
    }

    /// `ratio` is the greatest torque between the joints over the input's.
    pub fn sliding(&self, ratio: f64) -> Result<Sliding, Refusal> {
        let (profile, Duty { torque_nm, peak_torque_nm, .. }) = (self.needed_profile()?, self.duty()?);
        let (friction, play_deg) = (self.friction(profile.contact())?, self.play_deg(profile.contact())?);
        let operating_point = OperatingPoint { torque_nm, friction, play_deg };
        let telescope = operating_point.telescope(&profile);
        let worn = telescope.worn(play_deg).ok_or_else(|| {
            let limit_deg = 90.0 - telescope.contact_angle_deg;
            let field = if self.clearance_mm.is_some() { "clearance_mm" } else { "play_deg" };
            Refusal::new(field, Message::new("error.profile_wedges").exact("limit", limit_deg, Angle))
        })?;
        Ok(Sliding {
            profile,
            operating_point,
            telescope,
            worn_shape_factor: worn.shape_factor,
            worn_axial_force_n: worn.axial_force_n,
            peak_axial_force_n: worn.axial_force_n / torque_nm * (peak_torque_nm * ratio),
        })
    }
}
