//! How far the tension of a real tensioner may lie from its designed characteristic.
//!
//! Our own rule: the half width of the band is √(Σe²) + e_μ. Each e is the effect of one error by itself, and e_μ is
//! the change of tension that the bushes' friction can hold, which counts in full.

use serde::Serialize;

use super::characteristic::Sweep;
use super::input::{Bushes, Tolerances};
use super::pivot_loads;
use super::sensitivity::{Effect, Probe};

/// The number of steps in which the belt's stretch is sampled.
const STEPS: usize = 16;

/// The band in which the tension of a tensioner that is built within its tolerances may lie, over the belt's stretch.
#[derive(Clone, Debug, Serialize)]
pub struct AsBuilt {
    pub min_tension_n: f64,
    pub max_tension_n: f64,
    /// The band's greatest half width, as a share of the tension there.
    pub spread_pct: f64,
    /// The same share if every error were at its limit and all acted the same way: Σe in place of √(Σe²).
    pub worst_case_pct: f64,
    /// The sources of error, with the greatest effect first.
    pub contributors: Vec<Contributor>,
    /// At each sampled stretch in percent, the band's lower and upper edge in newtons.
    #[serde(skip)]
    pub band: Vec<(f64, [f64; 2])>,
}

/// One source of error, and how much it alone can change the tension.
#[derive(Clone, Debug, Serialize)]
pub struct Contributor {
    /// The path of the input that is in error.
    pub field: String,
    /// The greatest change over the belt's stretch, as a share of the tension there.
    pub effect_pct: f64,
    /// The pulley's index, if the error is in a pulley's position.
    #[serde(skip)]
    pub pulley: Option<usize>,
}

impl AsBuilt {
    /// (max − min)/(max + min): how far the tension may lie either side of the middle of its whole range.
    pub fn band_pct(&self) -> f64 {
        (self.max_tension_n - self.min_tension_n) / (self.max_tension_n + self.min_tension_n) * 100.0
    }

    /// `None` if the lever is so close to dead centre that moving a point by a micrometre takes it across.
    pub fn new(sweep: &Sweep, tolerances: &Tolerances, bushes: Option<&Bushes>) -> Option<Self> {
        let probe = Probe { mechanism: &sweep.mechanism, states: sweep.sampled(STEPS).collect() };
        let states = &probe.states;
        let mut effects = probe.effects(tolerances)?;

        // Each of these lists has one entry for each sampled state.
        let (mut frictions_n, mut half_widths_n, mut worst_cases_n) = (Vec::new(), Vec::new(), Vec::new());
        let mut band = Vec::new();
        for (n, state) in states.iter().enumerate() {
            let friction_n = bushes.map_or(0.0, |bushes| pivot_loads::friction_n(&sweep.mechanism, state, bushes));
            let errors_n = effects.iter().map(|effect| effect.changes_n[n]);
            let half_width_n = errors_n.clone().fold(0.0, f64::hypot) + friction_n;
            frictions_n.push(friction_n);
            half_widths_n.push(half_width_n);
            worst_cases_n.push(errors_n.sum::<f64>() + friction_n);
            let edges_n = [(state.tension_n - half_width_n).max(0.0), state.tension_n + half_width_n];
            band.push((state.stretch_pct, edges_n));
        }
        if bushes.is_some() {
            effects.push(Effect { field: "tensioner.bushes.friction".into(), pulley: None, changes_n: frictions_n });
        }

        let greatest_pct = |changes_n: &[f64]| {
            let shares_pct = changes_n.iter().zip(states).map(|(change_n, state)| change_n / state.tension_n * 100.0);
            shares_pct.fold(0.0, f64::max)
        };
        let contributor =
            |Effect { field, pulley, changes_n }| Contributor { field, effect_pct: greatest_pct(&changes_n), pulley };
        let mut contributors: Vec<_> = effects.into_iter().map(contributor).collect();
        contributors.sort_by(|a, b| b.effect_pct.total_cmp(&a.effect_pct));
        Some(Self {
            min_tension_n: band.iter().map(|(_, [low_n, _])| *low_n).fold(f64::MAX, f64::min),
            max_tension_n: band.iter().map(|(_, [_, high_n])| *high_n).fold(0.0, f64::max),
            spread_pct: greatest_pct(&half_widths_n),
            worst_case_pct: greatest_pct(&worst_cases_n),
            contributors,
            band,
        })
    }
}
