//! A belt's fatigue life, by the classical formula with the constants of Davidbaev and Mirzakhanov. A rough estimate.

use super::input::{BeltDrive, Side};
use super::load::Loading;
use crate::catalog::interpolate;

#[derive(Clone, Copy)]
pub struct Fatigue {
    pub endurance_mpa: f64,
    pub exponent: i32,
}

pub const FLAT_EXPONENT: i32 = 5;
const V_BELT: Fatigue = Fatigue { endurance_mpa: 9.0, exponent: 8 };
/// A typical value for rubber and fabric.
const V_BENDING_MODULUS_MPA: f64 = 90.0;

impl Fatigue {
    /// (σ_y/σ_max)ᵐ·10⁷·C_u·C_H/(3600 × bends a second). `ratio` is of the pulleys, the larger over the smaller.
    pub fn life_h(self, max_stress_mpa: f64, bends_hz: f64, ratio: f64, load_varies: bool) -> f64 {
        let ratio_factor = interpolate([(1.0, 1.0), (2.0, 1.7), (4.0, 1.9)], ratio.clamp(1.0, 4.0)).unwrap_or(1.0);
        let bends = (self.endurance_mpa / max_stress_mpa).powi(self.exponent) * 1e7;
        bends * ratio_factor * if load_varies { 2.0 } else { 1.0 } / (3600.0 * bends_hz)
    }
}

/// The greatest stress of a V-belt of a known section, and its life under a steady load. Bending is E·2y/D, where y reaches
/// from the datum line to the stretched side.
pub fn of_v_belt(drive: &BeltDrive, load: &Loading) -> Option<[f64; 2]> {
    let belt = &drive.belt;
    let (area_mm2, back_mm) = (belt.catalogued().and(belt.whole(belt.rib_area_mm2))?, belt.back_offset_mm?);
    let sprung: Vec<_> = load.new_belt.iter().chain(&load.stretched_belt).collect();
    let states = if sprung.is_empty() { vec![&load.fixed_centres.running] } else { sprung };
    let (count, mut max_stress_mpa) = (drive.pulleys.len(), 0.0_f64);
    for (running, pulley) in states.iter().flat_map(|running| (0..count).map(move |pulley| (running, pulley))) {
        let tension_n = running.span_tensions_n.get(pulley)?.max(running.span_tensions_n[(pulley + count - 1) % count]);
        let (fibre_mm, radius_mm) = match drive.pulleys[pulley].side {
            Side::Inside => (back_mm, drive.pulleys[pulley].diameter_mm / 2.0),
            Side::Back => (belt.catalogued()?.height_mm() - back_mm, drive.pulleys[pulley].diameter_mm / 2.0 + back_mm),
        };
        let bending_mpa = V_BENDING_MODULUS_MPA * fibre_mm / radius_mm;
        max_stress_mpa = max_stress_mpa.max(tension_n / area_mm2 + bending_mpa);
    }
    // The allowance for a ratio is for one small pulley with one large one.
    let ratio = match &drive.pulleys[..] {
        [first, second] => (first.diameter_mm / second.diameter_mm).max(second.diameter_mm / first.diameter_mm),
        _ => 1.0,
    };
    Some([max_stress_mpa, V_BELT.life_h(max_stress_mpa, load.bending_frequency_hz, ratio, false)])
}
