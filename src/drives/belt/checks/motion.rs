//! Verdicts on the drive in motion: whether it shakes, and what a played load does to it.

use crate::calculator::check::{Check, Status, Unchecked};
use crate::drives::belt::input::{BeltDrive, EventKind};
use crate::drives::belt::motion::play::Response;
use crate::drives::belt::motion::played::Played;
use crate::drives::belt::motion::rig::MOST_PULLEYS;
use crate::drives::belt::motion::shaking::{Cause, MOST_IDLER_MM, MOST_SWING_PCT};
use crate::drives::belt::motion::vibration::Vibration;
use crate::drives::belt::solution::Solution;
use crate::drives::belt::swing::Swing;
use crate::words::message::Message;
use crate::words::units::Quantity::{
    Damping, Force, Frequency, Inertia, Length, Margin, Percent, Ratio, SmallAngle, Speed, Time,
};

/// A record's swing may be this many times that which the spring and the bushes were checked for. Our own limit.
const SWING_SLACK: f64 = 1.1;

pub fn all(solution: &Solution) -> Vec<Check> {
    let mut checks = Vec::new();
    if let Some(played) = &solution.played {
        checks.push(grip(&solution.drive, played));
        checks
            .extend(slack(played).into_iter().chain(travel(played)).chain(stop(played)).chain(wear(solution, played)));
    }
    let judged = solution.vibration.as_ref().filter(|_| has_stiffness(&solution.drive));
    checks.extend(judged.map(|vibration| resonance(&solution.drive, vibration)));
    checks
}

/// A stiffness that is only estimated from the section could move a mode anywhere, so no verdict on shaking rests on it.
fn has_stiffness(drive: &BeltDrive) -> bool {
    drive.belt.dynamic_stiffness_n.or(drive.belt.stiffness_n).is_some()
}

pub fn cause_name(drive: &BeltDrive, cause: Cause) -> Message {
    match cause {
        Cause::Runout(pulley) => Message::new("shaking.runout").text("pulley", drive.pulley_tag(pulley)),
        Cause::Belt => "shaking.belt".into(),
        Cause::Cardan(_) => "shaking.cardan".into(),
    }
}

fn resonance(drive: &BeltDrive, vibration: &Vibration) -> Check {
    let worst = vibration.worst;
    let (case, status) = match worst.is_calm() {
        true => ("pass", Status::Pass),
        false if worst.tension_pct > MOST_SWING_PCT => ("warn", Status::Warn),
        false => ("lever", Status::Warn),
    };
    let remedy = match vibration.calming_damping_nms {
        Some(damping_nms) => Message::new("shaking.damper").exact("damping", damping_nms, Damping),
        None => "shaking.remedy".into(),
    };
    Check::case("resonance", case, status, |message| {
        message
            .nested("cause", cause_name(drive, worst.source.cause))
            .amount("frequency", worst.source.frequency_hz, Frequency)
            .amount("tension", worst.tension_n, Force)
            .amount("share", worst.tension_pct, Percent)
            .exact("limit", MOST_SWING_PCT, Percent)
            .amount("swing", worst.idler_mm, Length)
            .exact("most", MOST_IDLER_MM, Length)
            .nested("remedy", remedy)
    })
}

/// The earliest time of a mishap with either belt, as a message that says when and with which.
fn first(played: &Played, time_s: impl Fn(&Response) -> Option<f64>) -> Option<Message> {
    let times_s =
        played.responses().zip(["new", "stretched"]).filter_map(|(response, belt)| Some((time_s(response)?, belt)));
    let (time_s, belt) = times_s.min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(Message::new(format!("played.{belt}")).amount("time", time_s, Time))
}

fn grip(drive: &BeltDrive, played: &Played) -> Check {
    let slip = first(played, |response| response.first_slip_s);
    let margin = played.responses().map(|response| response.grip_margin).fold(f64::MAX, f64::min);
    let peak_n = played.responses().map(Response::peak_tension_n).fold(0.0, f64::max);
    let is_start =
        drive.load.as_ref().and_then(|load| load.event.as_ref()).is_some_and(|event| event.kind == EventKind::Start);
    let remedy = match (is_start, &drive.tensioner) {
        (true, _) => "played.slower_start",
        (false, Some(_)) => "played.damper_or_stop",
        (false, None) => "played.more_belts",
    };
    Check::warn_unless("play_grip", slip.is_none(), |message| {
        let message =
            message.nested("remedy", remedy.into()).amount("margin", margin, Margin).amount("peak", peak_n, Force);
        slip.into_iter().fold(message, |message, when| message.nested("when", when))
    })
}

fn slack(played: &Played) -> Option<Check> {
    first(played, |response| response.first_slack_s)
        .map(|when| Check::new("play_slack", Status::Warn, |message| message.nested("when", when)))
}

fn travel(played: &Played) -> Option<Check> {
    let is_overloaded = played.responses().any(|response| response.lever.is_some_and(|lever| lever.spring_overloaded));
    match first(played, |response| response.beyond_travel_s) {
        Some(when) => Some(Check::new("play_travel", Status::Fail, |message| message.nested("when", when))),
        None => is_overloaded.then(|| Check::case("play_travel", "spring", Status::Fail, |message| message)),
    }
}

/// To catch the lever once is a stop's work. More often, it is hammered.
fn stop(played: &Played) -> Option<Check> {
    let levers = played.responses().filter_map(|response| response.lever);
    let hits = levers.clone().map(|lever| lever.stop_hits).max().filter(|&hits| hits > 0)?;
    let impact_m_s = levers.map(|lever| lever.impact_m_s).fold(0.0, f64::max);
    Some(Check::warn_unless("play_stop", hits == 1, |message| {
        message.text("hits", hits).amount("speed", impact_m_s, Speed)
    }))
}

/// A record is taken to be everyday work, and a built-in load to be rare.
fn wear(solution: &Solution, played: &Played) -> Option<Check> {
    solution.drive.load.as_ref()?.history.as_ref()?;
    let (checked_mm, lever_mm) = (
        solution.swing.as_ref().map(Swing::greatest_mm)?,
        solution.tensioner.as_ref()?.sweep.mechanism.lever.length_mm,
    );
    let swing_deg = played.responses().filter_map(|response| Some(response.lever?.swing_deg)).reduce(f64::max)?;
    let swing_mm = swing_deg.to_radians() * lever_mm;
    Some(Check::warn_unless("play_swing", swing_mm <= SWING_SLACK * checked_mm, |message| {
        message.amount("swing", swing_deg, SmallAngle).amount(
            "checked",
            (checked_mm / lever_mm).to_degrees(),
            SmallAngle,
        )
    }))
}

pub fn unchecked(solution: &Solution) -> Vec<Unchecked> {
    let mut unchecked = Vec::new();
    match (solution.basis(), &solution.vibration) {
        _ if solution.load.is_none() => {}
        (_, Some(vibration)) if !has_stiffness(&solution.drive) => {
            let swing = |message: Message| {
                message.amount("share", vibration.tension_swing_pct, Percent).exact("limit", MOST_SWING_PCT, Percent)
            };
            unchecked.push(Unchecked::needs("unknown_stiffness", "belt.dynamic_stiffness_n").with(swing));
        }
        (Some(basis), Some(vibration)) => unchecked.extend(vibration.turning(basis).map(|turning| {
            let id = if vibration.worst.is_calm() { "inertia_shakes" } else { "inertia_calms" };
            Unchecked::needs(id, &format!("pulleys[{}].inertia_kg_m2", turning.pulley)).with(|message| {
                let message = message.text("pulley", solution.drive.pulley_tag(turning.pulley));
                message.amount("least", turning.range_kg_m2[0], Inertia).amount("most", turning.range_kg_m2[1], Inertia)
            })
        })),
        (None, _) if solution.drive.pulleys.len() <= MOST_PULLEYS => {
            unchecked.push(Unchecked::needs("shaking", "belt.dynamic_stiffness_n"));
        }
        _ => unchecked.push(Unchecked::beyond_model("no_modes").with(|message| message.text("limit", MOST_PULLEYS))),
    }
    let is_static = solution.drive.belt.dynamic_stiffness_n.is_none() && has_stiffness(&solution.drive);
    let stiffer = solution.vibration.as_ref().zip(solution.basis()).filter(|_| is_static);
    unchecked.extend(stiffer.and_then(|(vibration, basis)| vibration.shaking_stiffness(basis)).map(|factor| {
        Unchecked::needs("stiffer_belt", "belt.dynamic_stiffness_n")
            .with(|message| message.exact("factor", factor, Ratio))
    }));
    unchecked
        .extend((solution.course.is_some() && solution.played.is_none()).then(|| Unchecked::beyond_model("unplayed")));
    unchecked
}
