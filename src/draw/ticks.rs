//! Round values along an axis.

const MAX_TICKS: i32 = 200;

/// Multiples of a round step from `min` to `max`, at most about `count` steps of them. None for a broken range.
pub fn between(min: f64, max: f64, count: f64, in_degrees: bool) -> Vec<f64> {
    let least_step = (max - min) / count.max(1.0);
    if !(least_step.is_finite() && least_step > 0.0) {
        return Vec::new();
    }
    let decade = 10f64.powf(least_step.log10().floor());
    let steps = if in_degrees && (10.0..180.0).contains(&least_step) {
        vec![10.0, 15.0, 30.0, 60.0, 90.0, 180.0]
    } else {
        [1.0, 2.0, 5.0, 10.0].map(|digit| digit * decade).into()
    };
    let step = steps.into_iter().find(|&step| step >= least_step).unwrap_or(least_step);
    let first = (min / step - 1e-9).ceil();
    (0..MAX_TICKS).map(|n| (first + f64::from(n)) * step).take_while(|tick| *tick <= max + step * 1e-9).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_are_round() {
        assert_eq!(between(-3.0, 47.0, 6.0, false), [0.0, 10.0, 20.0, 30.0, 40.0]);
        assert_eq!(between(0.0, 360.0, 5.0, true), [0.0, 90.0, 180.0, 270.0, 360.0]);
    }

    #[test]
    fn a_broken_range_has_no_ticks() {
        for (min, max) in [(1.0, 1.0), (2.0, 1.0), (0.0, f64::INFINITY), (f64::NAN, 1.0)] {
            assert!(between(min, max, 5.0, false).is_empty());
        }
    }
}
