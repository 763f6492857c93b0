//! What a telescope must keep at the ends of its travel.

/// The travel that must be left at the shaft's shortest, from a Junkkari manual.
pub const USUAL_CLEARANCE_MM: f64 = 25.0;
/// The least overlap is this share of the closed overlap (Indústrias Colombo), and at least this long (Junkkari).
pub const USUAL_OVERLAP: (f64, f64) = (1.0 / 3.0, 100.0);

pub fn usual_overlap_mm(closed_overlap_mm: f64) -> f64 {
    (closed_overlap_mm * USUAL_OVERLAP.0).max(USUAL_OVERLAP.1)
}
