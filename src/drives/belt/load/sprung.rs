//! A loaded drive with a tensioner, and with the one-way stop that limits how far the belt can push it back.

use super::tightness::{Needs, Tightness};
use super::traction::Traction;
use super::transmission::Transmission;
use crate::calculator::refusal::Refusal;
use crate::drives::belt::characteristic::Sweep;
use crate::drives::belt::input::{Belt, BeltDrive, OneWayStop};
use crate::drives::belt::lever::Pose;
use crate::drives::belt::mechanism::State;

/// A load together with the tensioner that it acts on.
#[derive(Clone, Copy)]
pub struct Sprung<'a> {
    pub transmission: &'a Transmission,
    pub sweep: &'a Sweep,
    pub stop: Option<&'a OneWayStop>,
    /// The belt's tensile stiffness EA, of all the ribs together.
    pub stiffness_n: Option<f64>,
}

impl<'a> Sprung<'a> {
    /// Refuses a drive that has a stop but no belt stiffness, since the tension on the stop depends on that.
    pub fn new(drive: &'a BeltDrive, transmission: &'a Transmission, sweep: &'a Sweep) -> Result<Self, Refusal> {
        let stop = drive.tensioner.as_ref().and_then(|tensioner| tensioner.stop.as_ref());
        let stiffness_n = drive.belt.whole(drive.belt.stiffness_n);
        if stop.is_some() && stiffness_n.is_none() {
            return Err(drive.belt.lacks("stiffness_n", "error.load_needs_belt"));
        }
        Ok(Self { transmission, sweep, stop, stiffness_n })
    }

    /// The lever's pose when it lies on its stop, at the stretch of `state`. `None` without a stop, or if the lever
    /// cannot go that far back, as when the idler would leave the belt.
    ///
    /// The stop is set back by the angle clearance/(lever's length): from the lever's present position if it is a
    /// ratchet, and otherwise from its position with the new belt.
    pub fn stop_pose(&self, state: &State) -> Option<Pose> {
        let (stop, lever) = (self.stop?, &self.sweep.mechanism.lever);
        let set_at = if stop.follows { state } else { &self.sweep.states[0] };
        lever.pose(set_at.pose.angle_rad - lever.take_up * stop.clearance_mm / lever.length_mm).ok()
    }

    /// The span tensions if a load pushes the lever back on to its stop, at the stretch of `state`. `None` if it does
    /// not.
    ///
    /// The drive then has fixed centres. Its pretension is S − EA·(1 − L_stop/L), because going back has shortened the
    /// contour from L to L_stop.
    pub fn on_stop<'s>(&'s self, state: &'s State, pulls_n: &[f64]) -> Option<Traction<'s>> {
        let (contour, stop) = (&state.pose.contour, self.stop_pose(state)?);
        let lost_n = self.stiffness_n? * (1.0 - stop.contour.length_mm / contour.length_mm);
        let held = Traction::fixed(self.transmission, contour, pulls_n, state.tension_n - lost_n);
        (held.held_n(&self.sweep.mechanism.lever) > state.tension_n).then_some(held)
    }

    /// The span tensions under a load while the lever is free, and so holds its own tension.
    pub fn floating<'s>(&'s self, state: &'s State, pulls_n: &[f64]) -> Traction<'s> {
        let lever = &self.sweep.mechanism.lever;
        Traction::sprung(self.transmission, &state.pose.contour, pulls_n, lever, state.tension_n)
    }

    /// The span tensions under a load, at the stretch of `state`.
    pub fn traction<'s>(&'s self, state: &'s State, pulls_n: &[f64]) -> Traction<'s> {
        self.on_stop(state, pulls_n).unwrap_or_else(|| self.floating(state, pulls_n))
    }

    /// Whether the lever carries the driver, as that of a motor on a hinge does.
    pub fn is_hinged_motor(&self) -> bool {
        self.transmission.driver == self.sweep.mechanism.lever.idler
    }

    /// The least grip margin at any stretch of the belt: the pulley that has it, the margin, and the state where it
    /// occurs.
    pub fn least_margin(&self, pulls_n: &[f64]) -> Option<(usize, f64, &'a State)> {
        let margins = self.sweep.states.iter().filter_map(|state| {
            self.traction(state, pulls_n).least_margin().map(|(pulley, margin)| (pulley, margin, state))
        });
        margins.min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// Holds the tensioner's greatest tension against what the load needs.
    ///
    /// The grip margin k is taken to be in proportion to the tension S, so the belt just grips at S/k. The needed
    /// tension is the greatest of that: for the working load times the service factor, for both ends of the torque
    /// range, and in reverse.
    pub fn tightness(&self, belt: &Belt, service_factor: f64) -> Option<Tightness> {
        let needed_n = |pulls_n: &Vec<f64>| {
            let (_, margin, state) = self.least_margin(pulls_n)?;
            (margin > 0.0).then(|| state.tension_n / margin)
        };
        let extremes = self.transmission.extreme_pulls_n.iter().flatten().chain(&self.transmission.reversed_pulls_n);
        let working_n = service_factor * needed_n(&self.transmission.pulls_n)?;
        let by_euler_n = extremes.filter_map(needed_n).fold(working_n, f64::max);
        let greatest_n = self.sweep.states.iter().map(|state| state.tension_n).fold(0.0, f64::max);
        Tightness::new(belt, greatest_n, Needs { by_rating_n: None, by_euler_n: Some(by_euler_n), centrifugal_n: 0.0 })
    }

    /// The lever's pose under a load. `None` if its travel ends before it gets there.
    ///
    /// By Hooke's law each span lengthens by ΔS·λ/EA, where ΔS is its tension less that at the idler, and λ is the span
    /// with half of the arc at either end. A span cannot lose more tension than it has. The lever takes up the sum; if
    /// that is negative, it goes back, but no farther than its stop.
    pub fn loaded_pose(&self, state: &State, pulls_n: &[f64], stiffness_n: f64) -> Option<Pose> {
        let (contour, lever) = (&state.pose.contour, &self.sweep.mechanism.lever);
        let floating = self.floating(state, pulls_n);
        let gains = floating.gains_n.iter().enumerate();
        let growth_mm: f64 = gains
            .map(|(span, gain_n)| gain_n.max(-state.tension_n) * contour.stretching_length_mm(span) / stiffness_n)
            .sum();
        let length_mm = contour.length_mm + growth_mm;
        let stop = self.stop_pose(state).filter(|stop| stop.contour.length_mm > length_mm);
        stop.or_else(|| lever.travel(&state.pose, length_mm).ok())
    }
}
