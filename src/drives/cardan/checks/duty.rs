//! Verdicts on what the duty asks of the shaft: its shaking, its size and crosses, and its tubes as a pair.

use crate::calculator::check::{Check, Status};
use crate::drives::cardan::inertia::{Mode, Shaking};
use crate::drives::cardan::input::Cardan;
use crate::drives::cardan::operating_point::Duty;
use crate::drives::cardan::size::{FASTEST_RPM, Size};
use crate::drives::cardan::solution::Solution;
use crate::words::message::Message;
use crate::words::units::Quantity::{Frequency, Hours, Length, Margin, ShaftSpeed, Torque};

/// Twice the shaft's speed must stay this factor above or below the line's frequency. Our own limit.
const DETUNING: f64 = 1.3;
/// The share by which the shaking may take the torque above the peak that was given. Our own limit.
const PEAK_SLACK: f64 = 0.05;
/// No longer life is shown, because dirt and neglect would end the crosses long before. Our own limit.
const AMPLE_LIFE_H: f64 = 1e6;

pub fn all(shaft: &Cardan, solution: &Solution) -> Vec<Check> {
    let mut checks = Vec::from_iter(solution.inertia.and_then(|shaking| shaking.mode).map(resonance));
    checks.extend(solution.inertia.zip(solution.duty).map(|(shaking, duty)| added_torque(shaking, duty)));
    checks.extend(pair(shaft, solution));
    checks.extend(solution.size.zip(shaft.speed_rpm).map(|(size, speed_rpm)| series(size, speed_rpm)));
    let lives_h =
        solution.size.and_then(|size| size.cross_life_h).zip(shaft.size.as_ref().and_then(|size| size.wanted_life_h));
    checks.extend(lives_h.map(|(life_h, wanted_h)| {
        Check::fail_unless("cross_life", life_h >= wanted_h, |message| {
            message.amount("life", life_h.min(AMPLE_LIFE_H.max(wanted_h)), Hours).exact("wanted", wanted_h, Hours)
        })
    }));
    checks
}

fn resonance(mode: Mode) -> Check {
    let (case, status) = match mode.frequency_ratio() {
        ratio if ratio <= 1.0 / DETUNING => ("below", Status::Pass),
        ratio if ratio >= DETUNING => ("above", Status::Pass),
        _ => ("warn", Status::Warn),
    };
    Check::case("torsional_resonance", case, status, |message| {
        let message = message.amount("natural", mode.natural_frequency_hz, Frequency);
        message.amount("shaking", mode.shaking_frequency_hz, Frequency).amount(
            "speed",
            mode.resonant_speed_rpm,
            ShaftSpeed,
        )
    })
}

/// Warns if the shaking turns the torque round, or takes it above the peak that the other checks are made for.
fn added_torque(Shaking { added_torque_nm, .. }: Shaking, Duty { torque_nm, peak_torque_nm, .. }: Duty) -> Check {
    let (case, status) = match torque_nm + added_torque_nm {
        _ if added_torque_nm > torque_nm => ("reverses", Status::Warn),
        sum_nm if sum_nm > (1.0 + PEAK_SLACK) * peak_torque_nm => ("warn", Status::Warn),
        _ => ("pass", Status::Pass),
    };
    Check::case("added_torque", case, status, |message| {
        let factor = ((1.0 + added_torque_nm / torque_nm) * 10.0).ceil() / 10.0;
        message
            .amount("added", added_torque_nm, Torque)
            .amount("torque", torque_nm, Torque)
            .exact("factor", factor, Margin)
    })
}

/// Yielding at one place only warns, because the wall then takes a small set. Turning through is the end of the shaft.
fn pair(shaft: &Cardan, solution: &Solution) -> Vec<Check> {
    let (Some(input), Some(tubes), Some(pair)) = (&shaft.tubes, &solution.tubes, &solution.pair) else {
        return Vec::new();
    };
    let about = |limit_nm: f64| {
        move |message: Message| {
            let message = message.amount("limit", limit_nm, Torque).amount("torque", tubes.torque_nm, Torque);
            message.amount("overlap", pair.overlap_mm, Length).exact("safety", input.least_safety, Margin)
        }
    };
    let through = pair.turn_through_torque_nm.map(|limit_nm| {
        Check::at_most("turn_through", tubes.torque_nm / limit_nm, [1.0 / input.least_safety, 1.0], about(limit_nm))
    });
    let set = pair
        .yield_torque_nm
        .map(|limit_nm| Check::warn_unless("wall_yield", tubes.torque_nm <= limit_nm, about(limit_nm)));
    through.into_iter().chain(set).collect()
}

fn series(size: Size, speed_rpm: f64) -> Check {
    let (case, status) = match size.series {
        Some(_) => ("pass", Status::Pass),
        None if speed_rpm > FASTEST_RPM => ("too_fast", Status::Warn),
        None => ("too_strong", Status::Warn),
    };
    Check::case("series", case, status, |message| {
        let message = message.text("series", size.chosen().map(|series| series.name()).unwrap_or_default());
        let message = message.amount("rated", size.rated_torque_nm.unwrap_or_default(), Torque);
        message.amount("torque", size.design_torque_nm, Torque).exact("speed", speed_rpm, ShaftSpeed)
    })
}
