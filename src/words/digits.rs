//! How many digits of a number to show. Thousands are never grouped, so that what is shown reads back as itself.

/// Anything smaller is what rounding left of a zero.
const NOISE: f64 = 1e-9;

pub fn decimals_for(value: f64, figures: i32) -> usize {
    (figures - 1 - value.abs().max(NOISE).log10().floor() as i32).max(0) as usize
}

/// With `decimals`, or with more where it takes them to show two figures: a small value never reads as zero.
pub fn rounded(value: f64, decimals: usize) -> String {
    if value.abs() < NOISE {
        return format!("{:.decimals$}", 0.0);
    }
    format!("{value:.*}", decimals.max(decimals_for(value, 2)))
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
    let short = format!("{value:.2e}");
    if value.abs() < 1e7 { significant(short.parse().unwrap_or(value), 3) } else { short }
}
