//! Verdicts on a flat belt.

use super::{FlatBelt, Solution};
use crate::check::{Check, Status};
use crate::units::Quantity::{Angle, Force, Frequency, Length, Ratio, Speed};

/// These three bound the handbook's power table and its rule for an open drive.
const LEAST_WRAP_DEG: f64 = 150.0;
const LEAST_DIAMETER_IN_THICKNESSES: f64 = 30.0;
const FASTEST_M_S: f64 = 30.0;
/// A typical limit.
const MOST_RUNS_HZ: f64 = 5.0;

pub fn all(drive: &FlatBelt, found: &Solution) -> Vec<Check> {
    let (case, status) = match (drive.belt.width_mm, found.standard_width_mm) {
        (None, None) => ("none", Status::Fail),
        _ if found.width_mm < found.needed_width_mm => ("fail", Status::Fail),
        _ => ("pass", Status::Pass),
    };
    let least_mm = LEAST_DIAMETER_IN_THICKNESSES * drive.belt.thickness_mm;
    let mut checks = vec![
        Check::case("width", case, status, |message| {
            message.exact("width", found.width_mm, Length).amount("needed", found.needed_width_mm, Length)
        }),
        Check::warn_unless("traction", found.traction <= found.best_traction, |message| {
            message.amount("traction", found.traction, Ratio).exact("best", found.best_traction, Ratio)
        }),
        Check::warn_unless("flat_wrap", found.wrap_deg >= LEAST_WRAP_DEG, |message| {
            message.amount("wrap", found.wrap_deg, Angle).exact("limit", LEAST_WRAP_DEG, Angle)
        }),
        Check::warn_unless("thickness", drive.least_diameter_mm() >= least_mm - 1e-9, |message| {
            message.exact("limit", least_mm, Length)
        }),
        Check::warn_unless("flat_speed", found.belt_speed_m_s <= FASTEST_M_S, |message| {
            message.amount("speed", found.belt_speed_m_s, Speed).exact("limit", FASTEST_M_S, Speed)
        }),
        Check::warn_unless("runs", found.run_frequency_hz <= MOST_RUNS_HZ, |message| {
            message.amount("runs", found.run_frequency_hz, Frequency).exact("limit", MOST_RUNS_HZ, Frequency)
        }),
    ];
    checks.extend(found.euler.map(|euler| pretension(found.pretension_n, euler.least_pretension_n)));
    checks
}

pub fn pretension(pretension_n: f64, least_n: f64) -> Check {
    Check::fail_unless("euler", pretension_n >= least_n, |message| {
        message.amount("pretension", pretension_n, Force).amount("least", least_n, Force)
    })
}
