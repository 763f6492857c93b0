//! The natural frequencies and shapes of the drive at rest, and the sideways frequencies of its spans.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};

use super::rig::Rig;

#[derive(Clone, Debug)]
pub struct Mode {
    pub frequency_hz: f64,
    /// The travel of each pulley's rim and the lever's turn, to one scale.
    pub rims_m: Vec<f64>,
    pub lever_rad: f64,
    /// The pulley that has most of the mode's energy of motion; `None` if the lever has.
    pub leader: Option<usize>,
}

/// The lowest first. `None` if the lever has no stable place.
pub fn all(rig: &Rig) -> Option<Vec<Mode>> {
    let (count, lever) = (rig.masses_kg.len(), rig.free_lever());
    // The freedoms are every rim but the driver's, and then the lever. Each is scaled by the root of its mass.
    let masses = rig.masses_kg[1..].iter().copied().chain(lever.map(|lever| lever.inertia_kg_m2));
    let scales = Vec::from_iter(masses.map(|mass| mass.sqrt().recip()));
    let mut stiffness = DMatrix::zeros(scales.len(), scales.len());
    for (span, &rate) in rig.rates_n_per_m.iter().enumerate() {
        let stretch = DVector::from_fn(scales.len(), |freedom, _| match lever.filter(|_| freedom == count - 1) {
            Some(lever) => lever.arm_m(span) * scales[freedom],
            None => (f64::from(freedom == span) - f64::from(freedom + 1 == span)) * scales[freedom],
        });
        stiffness.ger(rate, &stretch, &stretch, 1.0);
    }
    if let Some(lever) = lever {
        stiffness[(count - 1, count - 1)] += lever.stiffness_nm / lever.inertia_kg_m2;
    }
    let eigen = stiffness.try_symmetric_eigen(f64::EPSILON, 10_000)?;
    let mode = |index: usize| {
        let (square, shape) = (eigen.eigenvalues[index], eigen.eigenvectors.column(index));
        let leader = shape.iamax();
        let moved = |freedom: usize| shape[freedom] * scales[freedom] * shape[leader].signum();
        (square > 0.0).then(|| Mode {
            frequency_hz: square.sqrt() / TAU,
            rims_m: (0..count).map(|pulley| rig.place(pulley).checked_sub(1).map_or(0.0, moved)).collect(),
            lever_rad: lever.map_or(0.0, |_| moved(count - 1)),
            leader: (leader + 1 < count).then(|| rig.pulley(leader + 1)),
        })
    };
    let mut modes = (0..scales.len()).map(mode).collect::<Option<Vec<_>>>()?;
    modes.sort_by(|a, b| a.frequency_hz.total_cmp(&b.frequency_hz));
    Some(modes)
}

/// The first sideways frequency of a moving span: (c² − v²)/(2·ℓ·c), where c = √(T/m) and T includes m·v². It is zero
/// for a slack span.
pub fn span_hz(tension_n: f64, mass_kg_per_m: f64, speed_m_s: f64, length_mm: f64) -> f64 {
    let wave_m_s = (tension_n.max(0.0) / mass_kg_per_m).sqrt();
    if wave_m_s > speed_m_s {
        (wave_m_s * wave_m_s - speed_m_s * speed_m_s) / (2e-3 * length_mm * wave_m_s)
    } else {
        0.0
    }
}
