//! Verdicts on a ball reducer.

use super::found::Found;
use super::input::BallReducer;
use super::solution::Solution;
use super::stage::LIMITS;
use crate::calculator::check::{Check, Status, Unchecked};
use crate::words::message::Message;
use crate::words::units::Quantity::{
    self, Force, Hours, Margin, Percent, Ratio, ShaftSpeed, SmallPower, Stress, TemperatureRise, Torque,
};

/// The difference of ring temperatures from which the paper warns.
const RING_DIFFERENCE_K: f64 = 20.0;
/// The low end of the paper's range for the grip margin β.
pub const LEAST_GRIP_MARGIN: f64 = 1.25;
/// The greatest rise of a ring's temperature. From 20 °C it reaches the 120 °C for which ordinary rings and greases are
/// typically made.
const MOST_RISE_K: f64 = 100.0;
/// The paper's range of slip, over which a ratio must hold.
pub const SLIPS: [f64; 2] = [0.01, 0.025];
/// The greatest credible traction coefficient, by our own rule. The paper has f′ = 0.06 to 0.07, and even a traction
/// fluid gives little more than this limit.
const MOST_FRICTION: f64 = 0.1;
/// How far slip may move a differential's ratio before it cannot be relied on, by our own rule.
pub const RATIO_SHIFT_PCT: f64 = 10.0;
/// The least output torque that can be entered. If even that breaks a limit, the remedy does not advise a lower torque.
const LEAST_TORQUE_NM: f64 = 0.001;

pub fn all(input: &BallReducer, found: &Solution) -> Vec<Check> {
    let mut checks = Vec::from(limits(input, found));
    checks.push(Check::fail_unless("bearing_speed", input.input_speed_rpm <= found.max_input_speed_rpm, |message| {
        message.exact("speed", input.input_speed_rpm, ShaftSpeed).exact(
            "limit",
            found.max_input_speed_rpm.floor(),
            ShaftSpeed,
        )
    }));
    checks.push(clamp_grip(input, found));
    checks.extend(input.closing_bearing.as_ref().map(|_| ratio_shift(input, found)));
    checks.extend(found.thermal.map(|thermal| {
        let fill = |message: Message| {
            let message = message.amount("difference", thermal.ring_difference_k.abs(), TemperatureRise);
            message.exact("limit", RING_DIFFERENCE_K, TemperatureRise).amount("force", thermal.hot_clamp_force_n, Force)
        };
        match &input.thermal {
            Some(given) if given.ball_ramp => Check::case("ring_difference", "ramp", Status::Pass, fill),
            Some(given) if given.clamp_rate_n_per_mm.is_some() => {
                Check::case("ring_difference", "spring", Status::Pass, fill)
            }
            _ => Check::warn_unless("ring_difference", !rings_differ(input), fill),
        }
    }));
    checks.extend(hottest_rise_k(input).map(|rise_k| {
        Check::warn_unless("ring_temperature", rise_k <= MOST_RISE_K, |message| {
            message.exact("rise", rise_k, TemperatureRise).exact("limit", MOST_RISE_K, TemperatureRise)
        })
    }));
    checks.extend(found.search.as_ref().map(|found| search(input, found)));
    checks
}

/// Whether the temperatures, the grip margin or the friction fail a check that no choice of bearings can mend.
pub fn load_objects(input: &BallReducer) -> bool {
    let is_too_hot = hottest_rise_k(input).is_some_and(|rise_k| rise_k > MOST_RISE_K);
    is_too_hot || rings_differ(input) || input.grip_margin < LEAST_GRIP_MARGIN || input.friction > MOST_FRICTION
}

/// The slip at which the shift of a ratio is judged: the input's, but no less than the paper's least.
pub fn judged_slip(input: &BallReducer) -> f64 {
    input.slip.max(SLIPS[0])
}

fn hottest_rise_k(input: &BallReducer) -> Option<f64> {
    input.thermal.as_ref().map(|thermal| thermal.inner_rise_k.max(thermal.outer_rise_k))
}

/// Whether the clamp is rigid and the rings differ by as much as the paper warns of. A sprung clamp is judged by its
/// hot force alone.
fn rings_differ(input: &BallReducer) -> bool {
    let fixed = input.thermal.as_ref().filter(|thermal| !thermal.ball_ramp && thermal.clamp_rate_n_per_mm.is_none());
    fixed.is_some_and(|thermal| (thermal.inner_rise_k - thermal.outer_rise_k).abs() >= RING_DIFFERENCE_K)
}

/// What the checks do not cover: the cooling, the cage and, without temperatures, the warm clamp.
pub fn unchecked(input: &BallReducer, found: &Solution) -> Vec<Unchecked> {
    let mut unchecked = Unchecked::lacking([(input.thermal.is_none(), "hot_clamp", "thermal")]);
    unchecked.extend(found.friction.as_ref().map(|friction| {
        Unchecked::beyond_model("cooling").with(|message| message.amount("heat", friction.heat_w, SmallPower))
    }));
    unchecked.push(Unchecked::beyond_model("cage"));
    unchecked
}

/// The checks of stress, static safety and life, under the greater of the cold and the hot clamp force.
fn limits(input: &BallReducer, found: &Solution) -> [Check; 3] {
    let worst = found.hot.unwrap_or(found.worst);
    let broken = worst.broken(input);
    let remedy = match (found.max_output_torque_nm >= LEAST_TORQUE_NM, found.hot.is_some()) {
        (true, false) => "remedy.ball",
        (true, true) => "remedy.ball_hot",
        (false, true) => "remedy.ball_clamp",
        (false, false) => "remedy.ball_speed",
    };
    let remedy = Message::new(remedy).amount("torque", found.max_output_torque_nm, Torque);
    let limit = |index: usize, value: Option<f64>, limit: f64, quantity: Quantity| match value {
        None => Check::case(LIMITS[index], "unrated", Status::Warn, |message| message),
        Some(value) => Check::fail_unless(LIMITS[index], !broken[index], |message| {
            message.amount("value", value, quantity).exact("limit", limit, quantity).nested("remedy", remedy.clone())
        }),
    };
    [
        limit(0, Some(worst.max_contact_stress_mpa), input.constants.stress_limit_mpa, Stress),
        limit(1, worst.static_safety, input.constants.least_static_safety, Margin),
        limit(2, worst.life_h, input.wanted_life_h(), Hours),
    ]
}

/// Fails if the balls would slip when warm. Warns of a margin below the paper's, or of a friction too high to trust.
fn clamp_grip(input: &BallReducer, found: &Solution) -> Check {
    let (case, status) = match found.least_grip_margin {
        margin if margin < 1.0 => ("fail", Status::Fail),
        _ if input.friction > MOST_FRICTION => ("friction", Status::Warn),
        margin if margin >= LEAST_GRIP_MARGIN => ("pass", Status::Pass),
        margin if margin < input.grip_margin => ("hot", Status::Warn),
        _ => ("warn", Status::Warn),
    };
    Check::case("clamp_grip", case, status, |message| {
        message.exact("friction", input.friction, Ratio).amount("margin", found.least_grip_margin, Margin).exact(
            "limit",
            LEAST_GRIP_MARGIN,
            Margin,
        )
    })
}

/// Fails if slip stalls a differential, and warns if it moves the ratio by more than `RATIO_SHIFT_PCT`.
fn ratio_shift(input: &BallReducer, found: &Solution) -> Check {
    let slip = judged_slip(input);
    let Some((ratio, shift_pct)) = found.train.ratio(slip).zip(found.train.ratio_shift_pct(slip)) else {
        return Check::case("ratio_shift", "fail", Status::Fail, |message| message);
    };
    Check::warn_unless("ratio_shift", shift_pct <= RATIO_SHIFT_PCT, |message| {
        message
            .amount("ideal", found.ideal_ratio, Ratio)
            .amount("ratio", ratio, Ratio)
            .amount("shift", shift_pct, Percent)
    })
}

/// Passes if the search found a reducer. Otherwise it names a demand to ease, if easing one is enough.
fn search(input: &BallReducer, found: &Found) -> Check {
    match (found.passed, found.relaxations.first()) {
        (0, None) if load_objects(input) => Check::case("search", "blocked", Status::Fail, |message| message),
        (0, None) => Check::case("search", "hopeless", Status::Fail, |message| message),
        (0, Some(first)) => Check::new("search", Status::Fail, |message| {
            let name = Message::new(format!("ball_reducer.input.{}", first.field));
            message.nested("name", name).amount("value", first.value, Quantity::of_name(first.field))
        }),
        (passed, _) => Check::new("search", Status::Pass, |message| message.text("count", passed)),
    }
}
