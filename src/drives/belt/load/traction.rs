//! The tensions round a running belt, and the grip at each pulley, by Euler's formula or by a rating's tension rule.
//!
//! Tensions here are effective ones: they leave out the centrifugal m·v², which does not press the belt on a pulley.
//! The load fixes only the differences between the spans. A spring-loaded idler fixes their level by holding the
//! tension in its own spans; fixed centres do so by holding the belt's length, and thus its mean tension.

use kurbo::Vec2;

use super::tension_rule::TensionRule;
use super::transmission::Transmission;
use crate::drives::belt::lever::Lever;
use crate::mechanics::contour::Contour;

/// The margin that stands for a belt that no load can make slip, as when a hinged motor's own pull tightens it.
pub const AMPLE_MARGIN: f64 = 100.0;

/// The effective tension of every span under one load, as a common base plus a gain for each span.
pub struct Traction<'a> {
    transmission: &'a Transmission,
    contour: &'a Contour,
    /// The effective tension that every span has with no load.
    pub base_n: f64,
    /// What the load adds to each span's tension; negative where it slackens the span.
    pub gains_n: Vec<f64>,
    /// The rating's tension rule, if that judges the grip in place of Euler's formula.
    pub rule: Option<TensionRule>,
    /// The belt's true m·v² less the q·v² that the rule assumes. It is added back when the rule judges the grip, so
    /// that the rule's own pretension gives exactly the rule's margin.
    pub spared_n: f64,
}

impl<'a> Traction<'a> {
    /// The tensions when a lever holds `tension_n`, whatever the load and the speed. An idler's own spans have that
    /// tension; those of a motor on a hinge share it by their arms.
    pub fn sprung(
        transmission: &'a Transmission,
        contour: &'a Contour,
        pulls_n: &[f64],
        lever: &Lever,
        tension_n: f64,
    ) -> Self {
        let rises_n = transmission.rises_n(pulls_n);
        let held_rise_n = lever.held_n(contour, &rises_n);
        Self {
            transmission,
            contour,
            base_n: tension_n,
            gains_n: rises_n.iter().map(|rise_n| rise_n - held_rise_n).collect(),
            rule: None,
            spared_n: 0.0,
        }
    }

    /// The tensions with fixed centres, for the pretension S₀ at rest. The belt's length cannot change, so the mean
    /// effective tension stays at S₀ − m·v². In that mean, each span is weighted by its length plus half of the arc at
    /// either end.
    pub fn fixed(transmission: &'a Transmission, contour: &'a Contour, pulls_n: &[f64], pretension_n: f64) -> Self {
        let rises_n = transmission.rises_n(pulls_n);
        let share = |span: usize| contour.stretching_length_mm(span) / contour.length_mm;
        let mean_n: f64 = rises_n.iter().enumerate().map(|(span, rise_n)| rise_n * share(span)).sum();
        let gains_n = rises_n.iter().map(|rise_n| rise_n - mean_n).collect();
        Self {
            transmission,
            contour,
            base_n: pretension_n - transmission.centrifugal_n,
            gains_n,
            rule: None,
            spared_n: 0.0,
        }
    }

    /// The same tensions, with the grip judged by a rating's rule if one is given.
    pub fn by_rule(self, rule: Option<TensionRule>, ribs: f64) -> Self {
        Self { rule, spared_n: self.transmission.spared_n(rule, ribs), ..self }
    }

    pub fn tension_n(&self, span: usize) -> f64 {
        self.base_n + self.gains_n[span]
    }

    /// The tension that acts on the lever.
    pub fn held_n(&self, lever: &Lever) -> f64 {
        self.base_n + lever.held_n(self.contour, &self.gains_n)
    }

    /// Whether every span is taut. If not, the belt slips and the tensions mean nothing.
    pub fn is_taut(&self) -> bool {
        (0..self.gains_n.len()).all(|span| self.tension_n(span) + self.spared_n > 0.0)
    }

    /// The belt's force on a pulley: the vector sum of the effective tensions of its two spans.
    pub fn shaft_load_n(&self, pulley: usize) -> Vec2 {
        self.contour.load_n(pulley, [self.contour.before(pulley), pulley].map(|span| self.tension_n(span)))
    }

    /// The base tension that is available for grip.
    fn gripping_base_n(&self) -> f64 {
        (self.base_n + self.spared_n).max(0.0)
    }

    /// The base tension S at which a pulley just grips. `None` if it needs none.
    ///
    /// At the limit, (S + ΔS_tight)/(S + ΔS_slack) = R for the gains ΔS, so S = (ΔS_tight − R·ΔS_slack)/(R − 1).
    fn needed_base_n(&self, pulley: usize) -> Option<f64> {
        let [arriving_n, leaving_n] = [self.contour.before(pulley), pulley].map(|span| self.gains_n[span]);
        let (tight_n, slack_n) = (arriving_n.max(leaving_n), arriving_n.min(leaving_n));
        let ratio = self.transmission.slip_ratio(pulley, self.contour, self.rule);
        let excess_n = tight_n - ratio * slack_n;
        (tight_n > slack_n && excess_n > 0.0).then(|| excess_n / (ratio - 1.0))
    }

    /// The grip margin: the factor by which all the loads may grow before this pulley slips. `None` if it never would.
    ///
    /// For two pulleys it is F_t,max/F_t, where F_t is the pull. With an idler that holds the slack span at S,
    /// F_t,max = S·(e^(f′α) − 1). With fixed centres, F_t,max = 2·(S₀ − m·v²)·(e^(f′α) − 1)/(e^(f′α) + 1).
    pub fn margin(&self, pulley: usize) -> Option<f64> {
        Some(self.gripping_base_n() / self.needed_base_n(pulley)?)
    }

    /// The pulley that slips first, and its margin. `None` if no load would make any slip.
    pub fn least_margin(&self) -> Option<(usize, f64)> {
        let needs = self.transmission.loaded().filter_map(|pulley| Some((pulley, self.needed_base_n(pulley)?)));
        needs.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(pulley, needed_n)| (pulley, self.gripping_base_n() / needed_n))
    }

    /// How much more base tension the belt needs to carry `factor` times the load; negative if it has some to spare.
    /// `None` if no load would make it slip, or a loaded pulley has no wrap.
    pub fn shortfall_n(&self, factor: f64) -> Option<f64> {
        let needed_n = self.needed_base_n(self.least_margin()?.0).filter(|needed_n| needed_n.is_finite())?;
        Some(factor * needed_n - self.base_n - self.spared_n)
    }

    /// The pretension at rest at which fixed centres just carry `factor` times the load: that many times the base
    /// tension that the first pulley to slip needs, plus the centrifugal tension. `None` if a loaded pulley has no
    /// wrap.
    pub fn needed_pretension_n(&self, factor: f64) -> Option<f64> {
        Some(self.base_n + self.shortfall_n(factor)? + self.transmission.centrifugal_n)
    }
}
