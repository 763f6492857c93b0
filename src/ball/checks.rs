//! Verdicts on a ball reducer.

use super::stage::LIMITS;
use super::{BallReducer, Solution};
use crate::check::{Check, Status};
use crate::message::Message;
use crate::units::Quantity::{self, Force, Hours, Percent, Ratio, Stress, TemperatureRise, Torque};

/// The paper's.
const RING_DIFFERENCE_K: f64 = 20.0;
/// Our own: a ratio that slip moves by more cannot be relied on.
const RATIO_SHIFT_PCT: f64 = 10.0;

pub fn all(input: &BallReducer, found: &Solution) -> Vec<Check> {
    let (worst, broken) = (found.worst, found.worst.broken(input));
    let limit = |index: usize, value: Option<f64>, limit: f64, quantity: Quantity| match value {
        None => Check::case(LIMITS[index], "unrated", Status::Warn, |message| message),
        Some(value) => Check::fail_unless(LIMITS[index], !broken[index], |message| {
            message.amount("value", value, quantity).exact("limit", limit, quantity).amount(
                "torque",
                found.max_output_torque_nm,
                Torque,
            )
        }),
    };
    let mut checks = vec![
        limit(0, Some(worst.max_contact_stress_mpa), input.constants.stress_limit_mpa, Stress),
        limit(1, worst.static_safety, input.constants.least_static_safety, Ratio),
    ];
    checks.extend(input.required_life_h.map(|required_h| limit(2, worst.life_h, required_h, Hours)));
    if input.closing_bearing.is_some() {
        checks.push(found.flow.as_ref().map_or(
            Check::case("ratio_shift", "fail", Status::Fail, |message| message),
            |flow| {
                let shift_pct = (flow.ratio / found.ideal_ratio - 1.0) * 100.0;
                Check::warn_unless("ratio_shift", shift_pct <= RATIO_SHIFT_PCT, |message| {
                    message
                        .amount("ideal", found.ideal_ratio, Ratio)
                        .amount("ratio", flow.ratio, Ratio)
                        .amount("shift", shift_pct, Percent)
                })
            },
        ));
    }
    checks.extend(found.thermal.map(|thermal| {
        Check::warn_unless("ring_difference", thermal.ring_difference_k.abs() < RING_DIFFERENCE_K, |message| {
            let message = message.amount("difference", thermal.ring_difference_k.abs(), TemperatureRise);
            message.exact("limit", RING_DIFFERENCE_K, TemperatureRise).amount("force", thermal.hot_clamp_force_n, Force)
        })
    }));
    checks.extend(found.search.as_ref().map(|search| match (search.passed, search.relaxations.first()) {
        (0, None) => Check::case("search", "hopeless", Status::Fail, |message| message),
        (0, Some(first)) => Check::new("search", Status::Fail, |message| {
            let name = Message::new(format!("ball_reducer.input.{}", first.field));
            message.nested("name", name).amount("value", first.value, Quantity::of_name(first.field))
        }),
        (passed, _) => Check::new("search", Status::Pass, |message| message.text("count", passed)),
    }));
    checks
}
