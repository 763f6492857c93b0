//! Plays a load through the drive, and notes its peaks and mishaps.

use serde::{Deserialize, Serialize};

use super::course::Course;
use super::cycles::Cycles;
use super::rig::{Basis, Rig};
use super::stepper::{STEP_S, Stepper};
use super::trace::{PARTS, Trace};
use super::track::Track;
use crate::drives::belt::input::OneWayStop;
use crate::drives::belt::load::sprung::Sprung;
use crate::drives::belt::load::tension_rule::TensionRule;
use crate::drives::belt::load::traction::AMPLE_MARGIN;
use crate::drives::belt::mechanism::State;
use crate::drives::belt::swing;
use crate::mechanics::contour::Contour;

/// A lever whose pulley comes to the stop more slowly than this does not hit it.
const HIT_M_S: f64 = 0.005;
/// Swings are counted down to this share of the greatest.
pub const COUNTED_SHARE: f64 = 0.25;
const GATE_RAD: f64 = 1e-6;

/// What a load does to the drive at one stretch of its belt. Tensions include the centrifugal.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Response {
    pub min_tensions_n: Vec<f64>,
    pub max_tensions_n: Vec<f64>,
    /// The least at any moment.
    pub grip_margin: f64,
    pub least_grip_s: f64,
    /// When the margin first falls below 1. The model has no slip, so it overstates what follows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_slip_s: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub first_slack_s: Option<f64>,
    /// When the lever leaves its travel. The play ends there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beyond_travel_s: Option<f64>,
    #[serde(flatten)]
    pub lever: Option<LeverMotion>,
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct LeverMotion {
    /// From one extreme to the other.
    pub swing_deg: f64,
    /// How far its pulley goes back from its place at rest.
    pub back_mm: f64,
    pub stop_hits: u32,
    /// The greatest speed of its pulley as it meets the stop.
    pub impact_m_s: f64,
    /// Its mean speed, whichever way it turns.
    pub rocking_rad_s: f64,
    /// How often it swings by at least a quarter of its greatest swing.
    pub swinging_hz: f64,
    pub spring_overloaded: bool,
}

/// The signals against time, for plots.
#[derive(Clone, Debug, Default, Deserialize, Serialize)]
pub struct Curves {
    pub tensions_n: Vec<Vec<[f64; 2]>>,
    /// From its place at rest, into the belt.
    pub lever_deg: Vec<[f64; 2]>,
    pub grip_margin: Vec<[f64; 2]>,
    pub torque_nm: Vec<[f64; 2]>,
}

/// A drive at one stretch, made ready to be played more than once.
pub struct Player<'a> {
    pub basis: Basis<'a>,
    pub rig: Rig<'a>,
    course: &'a Course,
    track: Option<Track>,
    /// For each of the track's poses, each loaded pulley's place and the ratio of tensions at which it slips.
    grips: Vec<Vec<(usize, f64)>>,
    /// The tension that the rating's rule has to spare, as in `Traction`.
    spared_n: f64,
}

/// What is gathered step by step.
#[derive(Default)]
struct Log {
    tensions: Vec<Trace>,
    lever: Trace,
    margin: Trace,
    force: Trace,
    first_slip_s: Option<f64>,
    first_slack_s: Option<f64>,
    beyond_travel_s: Option<f64>,
    hits: u32,
    impact_m_s: f64,
    path_rad: f64,
}

impl Log {
    fn end_part(&mut self) {
        self.tensions.iter_mut().chain([&mut self.lever, &mut self.margin, &mut self.force]).for_each(Trace::end_part);
    }
}

impl Response {
    pub fn peak_tension_n(&self) -> f64 {
        self.max_tensions_n.iter().copied().fold(0.0, f64::max)
    }

    /// The greater the better. It is below any margin if the lever left its travel.
    pub fn soundness(&self) -> f64 {
        if self.beyond_travel_s.is_some() { -1.0 } else { self.grip_margin }
    }
}

impl<'a> Player<'a> {
    pub fn new(basis: Basis<'a>, rig: Rig<'a>, course: &'a Course) -> Self {
        let (transmission, belt) = (&basis.load.transmission, &basis.drive.belt);
        let lever = basis.tensioner.zip(rig.lever.as_ref());
        let track = lever.map(|((_, sweep), rocker)| Track::new(&sweep.mechanism, rocker, rig.driver));
        let rule = TensionRule::of(belt).filter(|_| basis.load.grip_by_rating);
        let grips = |contour: &Contour| {
            let grip = |pulley: usize| (rig.place(pulley), transmission.slip_ratio(pulley, contour, rule));
            Vec::from_iter(transmission.loaded().map(grip))
        };
        Self {
            grips: match &track {
                Some(track) => track.poses.iter().map(|pose| grips(&pose.contour)).collect(),
                None => vec![grips(rig.contour)],
            },
            spared_n: transmission.spared_n(rule, f64::from(belt.ribs.unwrap_or(1))),
            basis,
            rig,
            course,
            track,
        }
    }

    pub fn span_s(&self) -> [f64; 2] {
        self.course.span_s
    }

    pub fn stop(&self) -> Option<&'a OneWayStop> {
        self.basis.tensioner?.0.stop.as_ref()
    }

    fn stop_rad(&self, stop: Option<&OneWayStop>) -> Option<f64> {
        let (sprung, state) = (Sprung { stop, ..self.basis.sprung()? }, self.rig.lever.as_ref()?.state);
        Some(sprung.sweep.mechanism.lever.turned_in_deg(state.pose.angle_rad, &sprung.stop_pose(state)?).to_radians())
    }

    /// As in `Traction`: the factor by which the spans' gains over the tension at rest may grow before a pulley slips.
    fn margin(&self, stepper: &Stepper) -> f64 {
        let (tensions_n, base_n) = (&stepper.tensions_n, self.rig.base_n);
        self.grips[stepper.place.node].iter().fold(AMPLE_MARGIN, |least, &(place, ratio)| {
            let [arriving_n, leaving_n] =
                [place.checked_sub(1).unwrap_or(tensions_n.len() - 1), place].map(|span| tensions_n[span] - base_n);
            let excess_n = arriving_n.max(leaving_n) - ratio * arriving_n.min(leaving_n);
            let held_n = (base_n + self.spared_n).max(0.0) * (ratio - 1.0);
            if held_n < least * excess_n { held_n / excess_n } else { least }
        })
    }

    /// The state of the lever, turned from rest.
    pub fn turned(basis: Basis, rest: &State, angle_rad: f64) -> Option<State> {
        let mechanism = &basis.tensioner?.1.mechanism;
        Some(mechanism.state(mechanism.lever.free_pose(rest.pose.angle_rad + angle_rad * mechanism.lever.take_up)?))
    }

    /// Plays `span_s` of the load through `rig`, which is the player's own or a variant of it. It starts in balance with
    /// the first load, or from rest if the drive cannot hold that. `progress` is told the share that is done.
    pub fn play(
        &self,
        rig: &Rig,
        stop: Option<&OneWayStop>,
        span_s: [f64; 2],
        progress: &mut dyn FnMut(f64),
    ) -> (Response, Curves) {
        let stop_rad = self.stop_rad(stop);
        let (at_rest, mut cursor) = (|| Stepper::new(rig, self.track.as_ref(), stop_rad), self.course.cursor());
        let mut stepper = at_rest().settled(cursor.forces_n(span_s[0])).unwrap_or_else(at_rest);
        let mut log = Log { tensions: vec![Trace::default(); rig.masses_kg.len()], ..Log::default() };
        let mut cycles = Cycles::new(stepper.lever.at[0], GATE_RAD);
        let steps = ((span_s[1] - span_s[0]) / STEP_S).ceil().max(1.0) as u32;
        let (part_steps, shown) = (steps.div_ceil(PARTS as u32), rig.place(self.course.pulley));
        let length_m = rig.lever.as_ref().map_or(0.0, |lever| lever.length_m);
        let mut time_s = span_s[0];
        for step in 0..=steps {
            time_s = span_s[0] + f64::from(step) * STEP_S;
            let (forces_n, before, was_on_stop) = (cursor.forces_n(time_s), stepper.lever, stepper.is_on_stop);
            if step > 0 && stepper.step(forces_n).is_none() {
                log.beyond_travel_s = Some(time_s);
                break;
            }
            let (margin, angle_rad) = (self.margin(&stepper), stepper.lever.at[0]);
            log.tensions
                .iter_mut()
                .zip(&stepper.tensions_n)
                .for_each(|(trace, &tension_n)| trace.add(time_s, tension_n));
            log.lever.add(time_s, angle_rad);
            log.margin.add(time_s, margin);
            log.force.add(time_s, forces_n[shown]);
            log.first_slip_s = log.first_slip_s.or((margin < 1.0).then_some(time_s));
            log.first_slack_s = log.first_slack_s.or(stepper.tensions_n.contains(&0.0).then_some(time_s));
            if stepper.is_on_stop && !was_on_stop && -before.speed[0] * length_m > HIT_M_S {
                (log.hits, log.impact_m_s) = (log.hits + 1, log.impact_m_s.max(-before.speed[0] * length_m));
            }
            log.path_rad += (angle_rad - before.at[0]).abs();
            cycles.add(angle_rad);
            if step % part_steps == 0 {
                log.end_part();
                progress(f64::from(step) / f64::from(steps));
            }
        }
        log.end_part();
        let lever = self.lever_motion(&log, &cycles, (time_s - span_s[0]).max(STEP_S));
        self.summary(log, lever)
    }

    fn lever_motion(&self, log: &Log, cycles: &Cycles, played_s: f64) -> Option<LeverMotion> {
        let ((_, sweep), rocker) = self.basis.tensioner.zip(self.rig.lever.as_ref())?;
        let ends_rad = log.lever.extremes().map(|[_, angle_rad]| angle_rad);
        let mut ends = ends_rad.into_iter().filter_map(|angle_rad| Self::turned(self.basis, rocker.state, angle_rad));
        Some(LeverMotion {
            swing_deg: (ends_rad[1] - ends_rad[0]).to_degrees(),
            back_mm: (-1e3 * ends_rad[0] * rocker.length_m).max(0.0),
            stop_hits: log.hits,
            impact_m_s: log.impact_m_s,
            rocking_rad_s: log.path_rad / played_s,
            swinging_hz: cycles.at_least(COUNTED_SHARE * (ends_rad[1] - ends_rad[0])) / played_s,
            spring_overloaded: ends.any(|state| swing::is_beyond_spring(&sweep.mechanism, &state)),
        })
    }

    fn summary(&self, mut log: Log, lever: Option<LeverMotion>) -> (Response, Curves) {
        let transmission = &self.basis.load.transmission;
        log.tensions.rotate_right(self.rig.driver);
        for point in log.tensions.iter_mut().flat_map(|trace| &mut trace.points) {
            point[1] += transmission.centrifugal_n;
        }
        log.lever.points.iter_mut().for_each(|point| point[1] = point[1].to_degrees());
        log.force.points.iter_mut().for_each(|point| point[1] *= transmission.radii_mm[self.course.pulley] / 1e3);
        let [min_tensions_n, max_tensions_n] =
            [0, 1].map(|end| log.tensions.iter().map(|trace| trace.extremes()[end][1]).collect());
        let ([least_grip_s, grip_margin], Log { first_slip_s, first_slack_s, beyond_travel_s, .. }) =
            (log.margin.extremes()[0], &log);
        let response = Response {
            min_tensions_n,
            max_tensions_n,
            grip_margin,
            least_grip_s,
            first_slip_s: *first_slip_s,
            first_slack_s: *first_slack_s,
            beyond_travel_s: *beyond_travel_s,
            lever,
        };
        let curves = Curves {
            tensions_n: log.tensions.iter().map(Trace::rounded).collect(),
            lever_deg: log.lever.rounded(),
            grip_margin: log.margin.rounded(),
            torque_nm: log.force.rounded(),
        };
        (response, curves)
    }
}
