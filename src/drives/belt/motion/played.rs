//! A load played with the new belt and with the stretched one.

use serde::{Deserialize, Serialize};

use super::course::Course;
use super::play::{Curves, Player, Response};
use super::rig::Basis;
use super::sizing::Trials;

#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Played {
    /// With the new belt.
    pub response: Response,
    /// `None` without a tensioner or a stretch.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stretched_response: Option<Response>,
    /// Only the sheet has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub study: Option<Study>,
}

/// The plots and the trials, for the belt that fares worse.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Study {
    pub curves: Curves,
    pub trials: Trials,
}

impl Played {
    pub fn new(basis: Basis, course: &Course, is_studied: bool, progress: &mut dyn FnMut(f64)) -> Self {
        let players = Vec::from_iter(basis.rigs(1).into_iter().map(|rig| Player::new(basis, rig, course)));
        let play = |(index, player): (usize, &Player)| {
            let mut report = |share: f64| progress((index as f64 + share) / players.len() as f64);
            player.play(&player.rig, player.stop(), course.span_s, &mut report)
        };
        let (responses, mut curves): (Vec<_>, Vec<_>) = players.iter().enumerate().map(play).unzip();
        let played =
            Self { response: responses[0].clone(), stretched_response: responses.get(1).cloned(), study: None };
        let worse = usize::from(played.is_stretched_worse());
        let study =
            || Study { curves: curves.swap_remove(worse), trials: Trials::new(&players[worse], &responses[worse]) };
        Self { study: is_studied.then(study), ..played }
    }

    pub fn is_stretched_worse(&self) -> bool {
        self.stretched_response.as_ref().is_some_and(|stretched| stretched.soundness() < self.response.soundness())
    }

    /// The new belt's first.
    pub fn responses(&self) -> impl Iterator<Item = &Response> + Clone {
        [&self.response].into_iter().chain(&self.stretched_response)
    }

    /// The greatest force on any shaft, as if both of its spans had their peaks at once.
    pub fn shaft_load_n(&self, Basis { contour, load, .. }: Basis) -> f64 {
        let on_shaft_n = |response: &Response, pulley: usize| {
            let peaks_n =
                [contour.before(pulley), pulley].map(|span| response.max_tensions_n[span] - load.centrifugal_n);
            contour.load_n(pulley, peaks_n).hypot()
        };
        self.responses()
            .flat_map(|one| (0..contour.wheels.len()).map(move |pulley| on_shaft_n(one, pulley)))
            .fold(0.0, f64::max)
    }

    pub fn worse(&self) -> &Response {
        self.stretched_response.as_ref().filter(|_| self.is_stretched_worse()).unwrap_or(&self.response)
    }
}
