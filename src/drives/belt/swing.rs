//! How the tensioner's lever swings as the load changes.
//!
//! A load lengthens the belt's tight spans elastically, and the lever turns to take that up. The swing wears the
//! pivot's bushes and tires the spring.

use super::load::sprung::Sprung;
use super::mechanism::{Mechanism, State};

/// The number of steps in which the belt's stretch is sampled.
const STEPS: usize = 8;

/// The lever's position under one load, at one stretch of the belt.
#[derive(Clone, Debug)]
pub struct Loaded {
    pub state: State,
    /// The tension that the lever holds. It equals `state.tension_n` unless the lever lies on its stop, and the stop
    /// holds more.
    pub tension_n: f64,
    /// What the load adds to that in the span that arrives at the lever's pulley, and in the one that leaves it. Both
    /// are zero at an idler.
    pub gains_n: [f64; 2],
}

impl Loaded {
    /// The lever with no load on the belt.
    pub fn at_rest(state: &State) -> Self {
        Self { state: state.clone(), tension_n: state.tension_n, gains_n: [0.0; 2] }
    }
}

/// The lever's positions under the extreme loads, sampled from the new belt to the stretched one.
#[derive(Clone, Debug, Default)]
pub struct Swing {
    /// At each stretch, the positions under the least and the greatest torque. Without a torque range they are those
    /// under no load and under the working load.
    pub ends: Vec<[Loaded; 2]>,
    /// At each stretch, the position under the reversed load. A reversal loads the pivot, but is taken to be too rare
    /// to wear it.
    pub reversed: Vec<Loaded>,
    /// The first stretch at which a load takes the lever beyond its travel, or the spring beyond its range.
    pub beyond_travel_pct: Option<f64>,
}

/// The size of one swing: the straight distance between the idler's centres at its two ends.
pub fn chord_mm([least, most]: &[Loaded; 2]) -> f64 {
    let [from, to] = [least, most].map(|end| end.state.idler_centre_mm);
    (to[0] - from[0]).hypot(to[1] - from[1])
}

/// The lever under one set of pulls. `None` if it would pass the end of its travel, or the belt or the spring would
/// go slack.
fn under_load(sprung: &Sprung, at_rest: &State, pulls_n: &[f64], stiffness_n: f64) -> Option<Loaded> {
    let mechanism = &sprung.sweep.mechanism;
    let pose = sprung.loaded_pose(at_rest, pulls_n, stiffness_n)?;
    let is_taut = |state: &State| state.tension_n > 0.0 && state.link.is_none_or(|link| link.force_n > 0.0);
    let state = Some(mechanism.state(pose)).filter(is_taut)?;
    let on_stop = sprung.on_stop(at_rest, pulls_n);
    let is_on_stop = on_stop.is_some();
    let (lever, traction) = (&mechanism.lever, on_stop.unwrap_or_else(|| sprung.floating(at_rest, pulls_n)));
    let held_n = traction.held_n(lever);
    let tension_n = if is_on_stop { held_n.max(state.tension_n) } else { state.tension_n };
    let gains_n = [at_rest.pose.contour.before(lever.idler), lever.idler].map(|span| traction.tension_n(span) - held_n);
    Some(Loaded { state, tension_n, gains_n })
}

/// Whether a load has taken a spring beyond its range.
pub fn is_beyond_spring(mechanism: &Mechanism, state: &State) -> bool {
    let rated = mechanism.spring().filter(|spring| !spring.is_only_measured());
    rated.is_some_and(|spring| state.spring_force_n() > spring.max_force_n * (1.0 + 1e-9))
        || mechanism.parts.torsion.as_ref().is_some_and(|one| !one.works_at(mechanism.released_deg(&state.pose)))
}

impl Swing {
    /// `stiffness_n` is EA of all the ribs.
    pub fn new(sprung: Sprung, stiffness_n: f64) -> Self {
        let Sprung { transmission, sweep, .. } = sprung;
        let no_load_and_working_n = || [vec![0.0; transmission.pulls_n.len()], transmission.pulls_n.clone()];
        let extreme_pulls_n = transmission.extreme_pulls_n.clone().unwrap_or_else(no_load_and_working_n);
        let mut swing = Self::default();
        for at_rest in sweep.sampled(STEPS) {
            let mut under = |pulls_n: &Vec<f64>| {
                let loaded = under_load(&sprung, at_rest, pulls_n, stiffness_n);
                if loaded.as_ref().is_none_or(|loaded| is_beyond_spring(&sweep.mechanism, &loaded.state)) {
                    swing.beyond_travel_pct.get_or_insert(at_rest.stretch_pct);
                }
                loaded
            };
            let ends = extreme_pulls_n.each_ref().map(&mut under);
            let reversed = transmission.reversed_pulls_n.as_ref().and_then(under);
            if let [Some(least), Some(most)] = ends {
                swing.ends.push([least, most]);
            }
            swing.reversed.extend(reversed);
        }
        swing
    }

    /// The longest swing of the idler's centre at any stretch.
    pub fn greatest_mm(&self) -> f64 {
        self.ends.iter().map(chord_mm).fold(0.0, f64::max)
    }

    /// The ends of the cycle in which a spring is checked for fatigue, in some `measure` of its load. To be safe, it has
    /// the stroke of the longest swing and ends at the greatest load of any swing. `None` if there is no swing.
    pub fn worst_cycle(&self, measure: impl Fn(&Loaded) -> f64) -> Option<[f64; 2]> {
        let swings = Vec::from_iter(self.ends.iter().map(|ends| ends.each_ref().map(&measure)));
        let top = swings.iter().flatten().copied().reduce(f64::max)?;
        Some([top - swings.iter().map(|[from, to]| (to - from).abs()).fold(0.0, f64::max), top])
    }

    /// Every position that was found: both ends of each swing, then those under the reversed load.
    pub fn all(&self) -> impl Iterator<Item = &Loaded> {
        self.ends.iter().flatten().chain(&self.reversed)
    }
}
