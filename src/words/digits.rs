//! How many digits of a number to show. Thousands are never grouped, so that what is shown reads back as itself.

/// Anything smaller is what rounding left of a zero.
const NOISE: f64 = 1e-9;

pub fn decimals_for(value: f64, figures: i32) -> usize {
    (figures - 1 - value.abs().max(NOISE).log10().floor() as i32).max(0) as usize
}

/// With `decimals`, or with more where it takes them to show `least_figures`: a small value never reads as zero.
pub fn rounded(value: f64, decimals: usize, least_figures: i32) -> String {
    if value.abs() < NOISE {
        return format!("{:.decimals$}", 0.0);
    }
    format!("{value:.*}", decimals.max(decimals_for(value, least_figures)))
}

/// The nearest number that has only `figures` significant figures.
pub fn to_figures(value: f64, figures: usize) -> f64 {
    format!("{value:.*e}", figures - 1).parse().unwrap_or(value)
}

/// Rounded down to two figures, or to a whole number.
pub fn two_figures_down(value: f64) -> String {
    let decimals = decimals_for(value, 2).min(3);
    let scale = 10f64.powi(decimals as i32);
    format!("{:.decimals$}", (value * scale + 1e-6).floor() / scale)
}

/// To `figures` significant figures, or all of the whole part, without trailing zeros.
pub fn significant(value: f64, figures: i32) -> String {
    if value.abs() < NOISE {
        return "0".into();
    }
    let text = format!("{value:.*}", decimals_for(value, figures));
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text }
}

/// Those of a long whole part too, with a power of ten from ten million.
pub fn three_figures(value: f64) -> String {
    if value.abs() < 1e7 { significant(to_figures(value, 3), 3) } else { format!("{value:.2e}") }
}
