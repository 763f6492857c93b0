//! The speed at which the shaft whirls: the first bending mode of its tubes, pinned at the joints, at full length.
//!
//! Left out: the telescope's play, the mass of yokes and guard, and the give of the bearings. All lower the speed,
//! which is why a shaft is run well below it.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::hitch::Sweep;
use super::input::Cardan;
use super::outline::Details;
use super::section::body::Body;
use super::section::strength::STEEL_DENSITY_KG_M3;

/// The share of the whirling speed that the IMS drive shaft guide allows in industry.
const WHIRL_SHARE: f64 = 0.65;
pub const STEEL_MODULUS_MPA: f64 = 206_000.0;
/// The number of equal parts into which the shaft's length is divided.
pub const PARTS: usize = 200;
/// The rounds of Stodola's iteration. Each divides the error by about 256.
const ITERATIONS: usize = 4;
/// Without a hitch the tubes' overlap is not known, so both of these shares of the length are tried and the lower speed
/// is taken. It is our own rule.
const UNKNOWN_OVERLAPS: [f64; 2] = [0.0, 1.0 / 3.0];

/// The whirling speed, and what it was found for.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Whirl {
    pub whirl_rpm: f64,
    /// The length between the joints' centres.
    pub whirl_length_mm: f64,
    /// Without the tubes' walls, the speed is that of a solid bar of the profile, which real tubes exceed.
    pub whirl_is_lower_bound: bool,
}

impl Whirl {
    /// The greatest speed at which the shaft may work.
    pub fn allowed_rpm(&self) -> f64 {
        WHIRL_SHARE * self.whirl_rpm
    }
}

/// A section in bending about its weakest axis.
#[derive(Clone, Copy)]
pub struct Beam {
    pub area_mm2: f64,
    pub second_moment_mm4: f64,
}

impl Beam {
    /// The area and the least principal second moment: I = (Ixx + Iyy)/2 − √(((Ixx − Iyy)/2)² + Ixy²).
    fn of(body: &Body) -> Self {
        let body = body.moved(-body.centroid());
        let (xx, yy) = (body.integral(2, |at| at.x * at.x), body.integral(2, |at| at.y * at.y));
        let xy = body.integral(2, |at| at.x * at.y);
        Self { area_mm2: body.area_mm2(), second_moment_mm4: (xx + yy) / 2.0 - ((xx - yy) / 2.0).hypot(xy) }
    }
}

/// Solves y″ = −load on a beam of length 1 with y = 0 at both ends. Both `load` and y are at the inner nodes.
/// It turns a load into a bending moment, and a curvature into a deflection.
fn integrated_twice(load: &[f64]) -> Vec<f64> {
    let step = 1.0 / PARTS as f64;
    let mut slope: f64 = load.iter().zip(1..).map(|(load, node)| load * step * (1.0 - f64::from(node) * step)).sum();
    let mut height = 0.0;
    let advance = |load: &f64| {
        height += slope * step;
        slope -= load * step;
        height
    };
    load.iter().map(advance).collect()
}

/// The first bending frequency of a steel shaft that is pinned at both ends, from (E·I·y″)″ = ω²·ρ·A·y.
/// Stodola's iteration bends the shaft by the inertia of its last shape until the shape holds. The two tubes are
/// equally long, and add their mass and stiffness where they overlap.
/// For one even tube it gives n = 30π·√(E·I/(ρ·A))/L² in rpm, with the rest in SI units.
fn whirl_rpm([inner, outer]: [Beam; 2], length_mm: f64, overlap_share: f64) -> f64 {
    let nodes = || (1..PARTS).map(|node| node as f64 / PARTS as f64);
    // How much of the cell round a node a tube covers, if it starts from the end at 0.
    let covers = |at: f64| (((1.0 + overlap_share) / 2.0 - at) * PARTS as f64 + 0.5).clamp(0.0, 1.0);
    let along = |of: fn(Beam) -> f64| -> Vec<f64> {
        nodes().map(|at| covers(at) * of(inner) + covers(1.0 - at) * of(outer)).collect()
    };
    let (areas_mm2, moments_mm4) = (along(|beam| beam.area_mm2), along(|beam| beam.second_moment_mm4));
    let mut shape: Vec<f64> = nodes().map(|at| (PI * at).sin()).collect();
    let mut quotient_mm2 = 0.0;
    for _ in 0..ITERATIONS {
        let inertia: Vec<_> = shape.iter().zip(&areas_mm2).map(|(height, area_mm2)| height * area_mm2).collect();
        let bending = integrated_twice(&inertia);
        let curvature: Vec<_> =
            bending.iter().zip(&moments_mm4).map(|(bending, moment_mm4)| bending / moment_mm4).collect();
        let bent = integrated_twice(&curvature);
        // The work of the inertia forces on the old shape over that on the new one is ω²·ρ·L⁴/E.
        let work = |heights: &[f64]| inertia.iter().zip(heights).map(|(force, height)| force * height).sum::<f64>();
        quotient_mm2 = work(&shape) / work(&bent);
        shape = bent.iter().map(|height| height * quotient_mm2).collect();
    }
    let sound_mm_s = (STEEL_MODULUS_MPA * 1e6 / STEEL_DENSITY_KG_M3).sqrt() * 1e3;
    sound_mm_s * quotient_mm2.sqrt() / length_mm.powi(2) * 60.0 / TAU
}

impl Cardan {
    /// The lengths between the joints' centres that the inputs give: typed, from the hitch and from the supports.
    pub fn known_lengths_mm(&self, sweep: Option<&Sweep>) -> Vec<f64> {
        let on_supports_mm = self.supports.as_ref().and_then(|supports| supports.shaft_length_mm);
        [self.longest_length_mm, sweep.map(|sweep| sweep.max_length_mm), on_supports_mm].into_iter().flatten().collect()
    }

    /// The longest that any input makes the shaft.
    pub fn longest_mm(&self, sweep: Option<&Sweep>) -> Option<f64> {
        self.known_lengths_mm(sweep).into_iter().reduce(f64::max)
    }

    /// The sections of the inner and the outer tube. Without `tubes`, both are a solid bar of the profile.
    pub fn beams(&self) -> Option<[Beam; 2]> {
        let profile = self.profile?;
        match &self.tubes {
            Some(tubes) => Some(tubes.bodies(&profile).ok()?.each_ref().map(Beam::of)),
            None => {
                let outside = profile.outline(Details::default()).ok()?;
                Some([Beam::of(&Body { outside, hole: None }); 2])
            }
        }
    }

    /// The overlaps of the tubes that are tried for whirling, as shares of the shaft's length.
    pub fn overlap_shares(&self, length_mm: f64) -> Vec<f64> {
        match (&self.tubes, &self.hitch) {
            (None, _) => vec![0.0],
            (Some(_), None) => UNKNOWN_OVERLAPS.into(),
            (Some(_), Some(hitch)) => vec![(hitch.overlap_mm(length_mm) / length_mm).clamp(0.0, 1.0)],
        }
    }

    /// The whirling speed at the shaft's longest. `None` without a length, or for a profile that has no outline.
    pub fn whirl(&self, sweep: Option<&Sweep>) -> Option<Whirl> {
        let (length_mm, beams) = (self.longest_mm(sweep)?, self.beams()?);
        let speeds_rpm = self.overlap_shares(length_mm).into_iter().map(|share| whirl_rpm(beams, length_mm, share));
        let whirl_rpm = speeds_rpm.reduce(f64::min)?;
        Some(Whirl { whirl_rpm, whirl_length_mm: length_mm, whirl_is_lower_bound: self.tubes.is_none() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::published;
    use crate::mechanics::outline::Outline;

    /// The makers' formula for a steel tube: n = 1.21·10⁸·√(D² + d²)/L².
    #[test]
    fn an_even_tube_whirls_as_the_makers_formula_says() {
        let tube = Beam::of(&Body { outside: Outline::circle(60.0), hole: Some(Outline::circle(52.0)) });
        let expected_rpm = 1.21e8 * 60f64.hypot(52.0) / 1500f64.powi(2);
        let reference = published("Whirling", "the formula of the IMS drive shaft guide");
        reference.figure("speed, rpm", whirl_rpm([tube; 2], 1500.0, 0.0), expected_rpm, 0.005 * expected_rpm);
    }
}
