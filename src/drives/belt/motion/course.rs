//! The loads on the pulleys against time: a record, or a built-in start, blockage or reversal.

use super::rig::{Basis, Rig};
use crate::calculator::refusal::Refusal;
use crate::drives::belt::input::{Event, EventKind, History};
use crate::words::message::Message;
use crate::words::units::Quantity::Time;

/// The longest load that is played, times the number of pulleys: an hour for four of them.
const MOST_PULLEY_S: f64 = 14_400.0;
/// A built-in load runs steadily for so long before it changes, and for so long after.
const LEAD_S: f64 = 0.1;
const TAIL_S: f64 = 1.0;
/// A clutch takes hold within this share of a start.
const CLUTCH_SHARE: f64 = 0.02;

/// A value that is linear between its points, and the force that a unit of it puts on each rim.
#[derive(Clone, Debug)]
struct Part {
    points: Vec<[f64; 2]>,
    forces_n: Vec<f64>,
}

/// Its forces are in the order of a rig's lists.
#[derive(Clone, Debug)]
pub struct Course {
    pub span_s: [f64; 2],
    /// The pulley whose torque is shown.
    pub pulley: usize,
    steady_n: Vec<f64>,
    parts: Vec<Part>,
}

/// Reads a course forwards.
pub struct Cursor<'a> {
    course: &'a Course,
    /// For each part, the point that begins the present piece.
    pieces: Vec<usize>,
    forces_n: Vec<f64>,
}

impl Event {
    /// The torque's factor, the time of its rise and the time for which it is held. The defaults are typical values.
    pub fn figures(&self) -> [f64; 3] {
        let [factor, rise_s] = match self.kind {
            EventKind::Start => [1.0, 2.0],
            EventKind::Blockage => [2.0, 0.05],
            EventKind::Reversal => [1.0, 0.1],
        };
        [self.torque_factor.unwrap_or(factor), self.rise_s.unwrap_or(rise_s), self.hold_s.unwrap_or(0.3)]
    }
}

impl Course {
    /// `None` if the drive has no load to play.
    pub fn new(basis: Basis) -> Result<Option<Self>, Refusal> {
        match (&basis.input.history, &basis.input.event) {
            (Some(_), Some(_)) => Err(Refusal::one_of(["load.history", "load.event"], "belt_drive")),
            (Some(history), None) => Self::recorded(basis, &basis.rigs(1)[0], history).map(Some),
            (None, Some(event)) => Self::built_in(basis, &basis.rigs(1)[0], event).map(Some),
            (None, None) => Ok(None),
        }
    }

    /// The working load, with one driven pulley's torque replaced by what `points` gives for its working torque.
    fn at_pulley(
        basis: Basis,
        rig: &Rig,
        [name, field]: [&str; 2],
        points: impl FnOnce(f64) -> Vec<[f64; 2]>,
    ) -> Result<Self, Refusal> {
        let (transmission, pulley) = (&basis.load.transmission, basis.drive.pulley_named(name, field)?);
        if transmission.pulls_n[pulley] == 0.0 {
            return Err(Refusal::new(field, "error.not_driven"));
        }
        let mut steady_n =
            Vec::from_iter((0..rig.masses_kg.len()).map(|place| transmission.pulls_n[rig.pulley(place)]));
        let mut forces_n = vec![0.0; steady_n.len()];
        (steady_n[rig.place(pulley)], forces_n[rig.place(pulley)]) = (0.0, 1e3 / transmission.radii_mm[pulley]);
        let points = points(basis.load.pulleys[pulley].torque_nm);
        let span_s = [points[0][0], points[points.len() - 1][0]];
        Ok(Self { span_s, pulley, steady_n, parts: vec![Part { points, forces_n }] })
    }

    fn recorded(basis: Basis, rig: &Rig, history: &History) -> Result<Self, Refusal> {
        let course = Self::at_pulley(basis, rig, [&history.pulley, "load.history.pulley"], |_| history.points.clone())?;
        let (length_s, most_s) =
            (course.span_s[1] - course.span_s[0], (MOST_PULLEY_S / rig.masses_kg.len() as f64).floor());
        let message =
            Message::new("error.history_too_long").amount("length", length_s, Time).exact("limit", most_s, Time);
        if length_s > most_s { Err(Refusal::new("load.history.points", message)) } else { Ok(course) }
    }

    /// In a start the driver gains speed evenly, every torque grows with the speed, and each pulley's inertia holds back.
    fn built_in(basis: Basis, rig: &Rig, event: &Event) -> Result<Self, Refusal> {
        let [factor, rise_s, hold_s] = event.figures();
        let pulse = |[rise_s, hold_s]: [f64; 2], [before, during]: [f64; 2]| {
            let times_s =
                [-LEAD_S, 0.0, rise_s, rise_s + hold_s, 2.0 * rise_s + hold_s, 2.0 * rise_s + hold_s + TAIL_S];
            let values = [before, before, during, during, before, before];
            Vec::from_iter(times_s.into_iter().zip(values).map(|(time_s, value)| [time_s + LEAD_S, value]))
        };
        let factor = if event.kind == EventKind::Reversal { -factor } else { factor };
        let torques = |working_nm: f64| pulse([rise_s, hold_s], [working_nm, factor * working_nm]);
        let course = Self::at_pulley(basis, rig, [&event.pulley, "load.event.pulley"], torques)?;
        if event.kind != EventKind::Start {
            return Ok(course);
        }
        let (transmission, clutch_s) = (&basis.load.transmission, CLUTCH_SHARE * rise_s);
        let gaining = pulse([clutch_s, rise_s - clutch_s], [0.0, transmission.speed_m_s / rise_s]);
        let end_s = gaining[gaining.len() - 1][0];
        let working = Part {
            points: vec![[0.0, 0.0], [LEAD_S, 0.0], [LEAD_S + rise_s, factor], [end_s, factor]],
            forces_n: (0..rig.masses_kg.len()).map(|place| transmission.pulls_n[rig.pulley(place)]).collect(),
        };
        let parts = vec![working, Part { points: gaining, forces_n: rig.masses_kg.clone() }];
        Ok(Self { span_s: [0.0, end_s], steady_n: vec![0.0; rig.masses_kg.len()], parts, ..course })
    }

    pub fn cursor(&self) -> Cursor<'_> {
        Cursor { course: self, pieces: vec![0; self.parts.len()], forces_n: self.steady_n.clone() }
    }
}

impl Cursor<'_> {
    /// The force that holds each rim back. No time may be earlier than the one before.
    #[inline]
    pub fn forces_n(&mut self, time_s: f64) -> &[f64] {
        for (index, (part, piece)) in self.course.parts.iter().zip(&mut self.pieces).enumerate() {
            while *piece + 2 < part.points.len() && part.points[*piece + 1][0] <= time_s {
                *piece += 1;
            }
            let [[from_s, from], [to_s, to]] = [part.points[*piece], part.points[*piece + 1]];
            let value = if time_s >= to_s { to } else { from + (to - from) * (time_s - from_s) / (to_s - from_s) };
            for ((sum_n, steady_n), force_n) in self.forces_n.iter_mut().zip(&self.course.steady_n).zip(&part.forces_n)
            {
                *sum_n = if index == 0 { *steady_n } else { *sum_n } + force_n * value;
            }
        }
        &self.forces_n
    }
}
