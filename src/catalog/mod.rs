//! Figures from standards, makers' manuals and textbooks. Each table names its source.

pub mod bearings;
pub mod bushes;
pub mod chains;
pub mod flat_belts;
pub mod ratings;
pub mod sections;
pub mod wires;

/// Reads a table of (x, y) in order of x along straight lines. `None` outside it.
pub fn interpolate(table: impl IntoIterator<Item = (f64, f64)>, x: f64) -> Option<f64> {
    let table: Vec<_> = table.into_iter().collect();
    let pair = table.windows(2).find(|pair| (pair[0].0..=pair[1].0).contains(&x))?;
    let [(x0, y0), (x1, y1)] = [pair[0], pair[1]];
    Some(y0 + (y1 - y0) * (x - x0) / (x1 - x0))
}
