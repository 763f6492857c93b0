//! Whether the belt grips: under its load, at its peak, and when the load turns round.

use crate::belt::Solution;
use crate::check::{Check, Status};
use crate::message::Message;
use crate::units::Quantity::Ratio;

pub fn all(solution: &Solution) -> Vec<Check> {
    let drive = &solution.drive;
    let Some((input, load)) = drive.load.as_ref().zip(solution.load.as_ref()) else { return Vec::new() };
    let status = match load.grip_margin {
        margin if margin >= input.service_factor => Status::Pass,
        margin if margin >= 1.0 => Status::Warn,
        _ => Status::Fail,
    };
    let mut checks = vec![Check::new("grip", status, |message| {
        let message =
            message.text("pulley", drive.pulley_tag(load.slips_first)).amount("margin", load.grip_margin, Ratio);
        message.exact("factor", input.service_factor, Ratio)
    })];
    let with_margin = |margin: f64| move |message: Message| message.amount("margin", margin, Ratio);
    checks.extend(
        load.peak_grip_margin.map(|margin| Check::warn_unless("peak_grip", margin >= 1.0, with_margin(margin))),
    );

    let Some((lever, tensioner)) = drive.tensioner.as_ref().zip(solution.tensioner.as_ref()) else { return checks };
    let idler = tensioner.sweep.mechanism.lever.idler;
    let is_slack = load.duty.rises_n(&load.duty.pulls_n)[idler] == 0.0;
    checks.push(Check::warn_unless("idler_span", is_slack, |message| {
        message.text("pulley", drive.pulley_tag(load.duty.driver))
    }));
    checks.extend(load.reverse_grip_margin.map(|margin| {
        let (case, status) = match (lever.stop.is_some(), lever.damper) {
            (true, _) if margin >= 1.0 => ("stop", Status::Pass),
            (_, true) => ("damper", Status::Pass),
            (true, false) => ("slips", Status::Warn),
            (false, false) => ("unguarded", Status::Warn),
        };
        Check::case("reversal", case, status, with_margin(margin))
    }));
    checks
}
