//! The motion that the rollers give the driven wheel. The carrier angle φ is zero where a roller meets the band.

use std::f64::consts::TAU;

use super::WaveDrive;

#[derive(Clone, Copy, Debug)]
pub struct Pulse {
    /// α₀ = acos((R₀ − r)/R).
    pub half_action_rad: f64,
    /// From one roller to the next: 2π/z.
    pub period_rad: f64,
    pub input_speed_rad_s: f64,
    carrier_radius_mm: f64,
    driven_radius_mm: f64,
}

impl Pulse {
    /// Valid for R₀ − r < R ≤ (R₀ − r)/cos(π/z).
    pub fn of(drive: &WaveDrive) -> Self {
        Self {
            half_action_rad: (drive.min_carrier_radius_mm() / drive.carrier_radius_mm).acos(),
            period_rad: TAU / f64::from(drive.rollers),
            input_speed_rad_s: drive.input_speed_rpm * TAU / 60.0,
            carrier_radius_mm: drive.carrier_radius_mm,
            driven_radius_mm: drive.driven_radius_mm,
        }
    }

    /// ω₂ = ω₁(R/R₂)(cos(φ − α₀) − cos α₀) for φ up to 2α₀, then rest until the next roller (eqs. 14, 33).
    pub fn speed_rad_s(&self, carrier_rad: f64) -> f64 {
        let phase_rad = carrier_rad.rem_euclid(self.period_rad).min(2.0 * self.half_action_rad);
        let lift_share = (phase_rad - self.half_action_rad).cos() - self.half_action_rad.cos();
        self.input_speed_rad_s * self.carrier_radius_mm / self.driven_radius_mm * lift_share
    }

    /// How far one roller moves the band: ΔS = 2R(sin α₀ − α₀·cos α₀) (eq. 27).
    pub fn step_mm(&self) -> f64 {
        let (sin, cos) = self.half_action_rad.sin_cos();
        2.0 * self.carrier_radius_mm * (sin - self.half_action_rad * cos)
    }

    /// How far the band has moved since φ = 0: whole steps, and R(sin α₀ + sin(φ − α₀) − φ·cos α₀) of the
    /// present one (eqs. 25, 35, with the factor φ that the print loses).
    pub fn travel_mm(&self, carrier_rad: f64) -> f64 {
        let phase_rad = carrier_rad.rem_euclid(self.period_rad).min(2.0 * self.half_action_rad);
        let (sin, cos) = self.half_action_rad.sin_cos();
        let present_mm = self.carrier_radius_mm * (sin + (phase_rad - self.half_action_rad).sin() - phase_rad * cos);
        carrier_rad.div_euclid(self.period_rad) * self.step_mm() + present_mm
    }

    /// The lag at which a second drive's pulse crosses the first's at half the peak:
    /// φ_s = 2·acos((R + R₀ − r)/2R) (eq. 17).
    pub fn twin_phase_rad(&self) -> f64 {
        2.0 * ((1.0 + self.half_action_rad.cos()) / 2.0).acos()
    }

    /// The speed that the second drive of a twin gives: ω₂(φ − φ_s) (eq. 18).
    pub fn lagging_speed_rad_s(&self, carrier_rad: f64) -> f64 {
        self.speed_rad_s(carrier_rad - self.twin_phase_rad())
    }

    /// The output of a twin drive: ω₂(φ) + ω₂(φ − φ_s) (eq. 19).
    pub fn twin_speed_rad_s(&self, carrier_rad: f64) -> f64 {
        self.speed_rad_s(carrier_rad) + self.lagging_speed_rad_s(carrier_rad)
    }
}
