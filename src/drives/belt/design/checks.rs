//! The verdict on a design: whether one was found, whether it gives the wanted speeds, and the best one's own checks.

use serde_json::Value;

use super::findings::WIDEST_BAND_PCT;
use super::input::BeltDesign;
use super::obstacles::{Change, Obstacle};
use super::search::own_field;
use super::site::rect;
use super::solution::Solution;
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Status, Unchecked};
use crate::calculator::input::path;
use crate::drives::belt::body::Body;
use crate::drives::belt::diameters;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, Percent, ShaftSpeed};

/// How far a preferred pulley may miss its wanted speed. Our own limit.
const SPEED_MISS_PCT: f64 = 5.0;

impl Change {
    /// What it does, as a phrase. `None` for one that only goes with another.
    fn phrase(&self, input: &BeltDesign) -> Option<Message> {
        let (name, number) = (path::name(&self.field), |value: &Value| value.as_f64().unwrap_or_default());
        let index: usize = self.field.split(['[', ']']).nth(1).and_then(|index| index.parse().ok()).unwrap_or_default();
        let message = Message::new(format!("change.{name}"));
        let pulley = |message: Message| message.text("pulley", index + 1);
        Some(match (name, &self.value) {
            ("outside_diameter_mm", _) => return None,
            ("keep_out_mm", _) => message.text("number", index + 1),
            (_, Value::Null) => {
                Message::new("change.blank").nested("name", Message::new(format!("lock.{}", self.field)))
            }
            ("diameter_mm", value) if self.field.starts_with("idler") => {
                Message::new("change.idler").exact("diameter", number(value), Length)
            }
            ("diameter_mm", value) => pulley(message).exact("diameter", number(value), Length),
            ("centre_mm", value) => {
                pulley(message).bare("x", number(&value[0]), Length).exact("y", number(&value[1]), Length)
            }
            ("space_mm", value) => {
                let sides = ["left", "below", "right", "above"].into_iter().zip(input.space_mm?).enumerate();
                let gains =
                    sides.map(|(n, (side, mm))| (side, (number(&value[n]) - mm).abs())).filter(|gain| gain.1 > 0.0);
                let phrases =
                    gains.map(|(side, mm)| Message::new(format!("change.space_mm.{side}")).exact("by", mm, Length));
                message.nested("sides", phrases.reduce(Message::and)?)
            }
            _ => message,
        })
    }
}

impl Obstacle {
    pub fn phrase(&self, input: &BeltDesign) -> Message {
        self.changes.iter().filter_map(|one| one.phrase(input)).reduce(Message::and).unwrap_or(Message::verbatim(""))
    }
}

fn design(input: &BeltDesign, solution: &Solution) -> Check {
    let best = solution.designs.first();
    let failed = solution.objections.iter().map(|id| Message::new(format!("check.{id}"))).reduce(Message::and);
    let way = solution.obstacles.first().map(|first| Message::new("design.way").nested("change", first.phrase(input)));
    let cause =
        failed.map_or(Message::new("design.no_room"), |list| Message::new("design.failed").nested("list", list));
    let (case, status) = match best.map(|best| best.band_pct) {
        None => ("none", Status::Fail),
        Some(None) => ("plain", Status::Pass),
        Some(Some(band_pct)) if band_pct > WIDEST_BAND_PCT => ("wide", Status::Warn),
        Some(Some(_)) => ("pass", Status::Pass),
    };
    let check = Check::case("design", case, status, |message| {
        let band_pct = best.and_then(|best| best.band_pct).unwrap_or_default();
        message.amount("band", band_pct, Percent).exact("limit", WIDEST_BAND_PCT, Percent).nested("cause", cause)
    });
    Check { message: way.into_iter().fold(check.message, Message::then), ..check }
}

/// The speed that the best design misses most.
fn wanted_speed(input: &BeltDesign, solution: &Solution) -> Option<Check> {
    let solved = &solution.designs.first()?.candidate.solution;
    let speeds = input.load.wanted_speeds.iter().filter_map(|wanted| {
        let pulley = solved.drive.pulley_named(&wanted.pulley, "").ok()?;
        let speed_rpm = solved.load.as_ref()?.pulleys[pulley].speed_rpm;
        Some((pulley, speed_rpm, (speed_rpm / wanted.speed_rpm - 1.0).abs() * 100.0))
    });
    let (pulley, speed_rpm, miss_pct) = speeds.max_by(|a, b| a.2.total_cmp(&b.2))?;
    Some(Check::warn_unless("wanted_speed", miss_pct <= SPEED_MISS_PCT, |message| {
        let message = message.text("pulley", solved.drive.pulley_tag(pulley)).amount("speed", speed_rpm, ShaftSpeed);
        message.amount("miss", miss_pct, Percent)
    }))
}

/// Warns of a span or a pulley of the best design that lies in a keep-out box. No idler moves it, so no search helps.
fn keep_out(input: &BeltDesign, solution: &Solution) -> Option<Check> {
    let solved = &solution.designs.first().filter(|_| !input.keep_out_mm.is_empty())?.candidate.solution;
    let (drive, contour, rims_mm) = (&solved.drive, &solved.contour, diameters::rim_radii_mm(&solved.drive));
    let parts = (0..rims_mm.len()).flat_map(|index| {
        let (from, to) = (drive.pulley_tag(index), drive.pulley_tag((index + 1) % rims_mm.len()));
        let span = Body { axis: contour.spans[index].line, radius_mm: drive.belt.height_mm.unwrap_or_default() };
        [
            (span, Message::new("neighbour.span").text("from", &from).text("to", to)),
            (
                Body::disc(contour.wheels[index].centre, rims_mm[index]),
                Message::new("neighbour.pulley").text("pulley", from),
            ),
        ]
    });
    let holding = |body: Body| input.keep_out_mm.iter().position(|&area| body.crowding_box_mm(rect(area), 0.0) > 0.0);
    let clash = parts.into_iter().find_map(|(body, name)| Some((holding(body)?, name)));
    Some(Check::warn_unless("keep_out", clash.is_none(), |message| match clash {
        Some((index, name)) => message.text("number", index + 1).nested("part", name),
        None => message,
    }))
}

pub fn all(input: &BeltDesign, solution: &Solution) -> Vec<Check> {
    let own = solution.designs.first().into_iter().flat_map(|best| best.candidate.checks.clone());
    [design(input, solution)]
        .into_iter()
        .chain(wanted_speed(input, solution))
        .chain(keep_out(input, solution))
        .chain(own)
        .collect()
}

/// What the best design's own checks leave open, and what the design had to estimate.
pub fn unchecked(input: &BeltDesign, solution: &Solution) -> Vec<Unchecked> {
    let Some(best) = solution.designs.first().map(|best| &best.candidate) else { return Vec::new() };
    let here = |one: Unchecked| {
        let field = one.field.as_deref().map(own_field);
        Unchecked { field: field.filter(|field| field.starts_with("load.") || field == "rated_power_kw"), ..one }
    };
    let mut unchecked = Vec::from_iter(best.drive.unchecked(&best.solution).into_iter().map(here));
    if input.adjust.is_none() {
        unchecked.extend(Unchecked::lacking([(input.idler.mass_kg.is_none(), "idler_mass", "idler.mass_kg")]));
        unchecked.push(Unchecked::beyond_model("lever_strength"));
        unchecked.extend(best.drive.belt.stiffness_n.map(|_| Unchecked::beyond_model("typical_stiffness")));
    }
    unchecked
}
