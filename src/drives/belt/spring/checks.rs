//! Verdicts on a tensioner's spring.

use super::Setting;
use super::assessment::{Assessment, CoilFigures};
use super::energy;
use super::helix::Helix;
use super::input::Kind;
use super::strength::Place;
use crate::calculator::check::{Check, Status};
use crate::words::message::Message;
use crate::words::units::Quantity::{Count, Force, Length, Margin, Percent, SpringRate};

/// How far a given rate may differ from the rate that the coil works out at. Our own limit.
pub const RATE_MISMATCH_PCT: f64 = 5.0;
/// The range of the spring index that EN 13906 covers for cold-coiled springs.
pub const INDICES: [f64; 2] = [4.0, 20.0];
/// The fewest active coils that EN 13906 covers.
pub const LEAST_COILS: f64 = 3.0;
/// The greatest free length over outer diameter, for a compression spring and for an extension spring. Our own limits.
pub const MOST_SLENDER: [f64; 2] = [12.0, 20.0];

fn place_name(place: Place) -> Message {
    Message::new(format!("spring_place.{}", place.id()))
}

/// Warns of a spring that is too slender, or whose index or number of coils is outside the standard's scope.
fn shape(helix: &Helix, coil: &CoilFigures) -> Check {
    let most = MOST_SLENDER[usize::from(helix.kind == Kind::Extension)];
    let case = if coil.slenderness > most {
        "slender"
    } else if !(INDICES[0] - 1e-9..=INDICES[1]).contains(&coil.index) {
        "index"
    } else if helix.coils < LEAST_COILS {
        "coils"
    } else {
        "pass"
    };
    Check::case("spring_shape", case, if case == "pass" { Status::Pass } else { Status::Warn }, |message| {
        let message = message.amount("slenderness", coil.slenderness, Count).exact("most", most, Count);
        message.amount("index", coil.index, Count)
    })
}

impl Assessment {
    /// Fails if an extension spring's force falls to its initial tension, where its coils close up. Warns if that
    /// tension is more than can be wound in. `None` for a spring without one.
    fn initial_tension(&self) -> Option<Check> {
        let initial_n = self.initial_tension_n.filter(|&initial_n| initial_n > 0.0)?;
        let least_n = self.extreme_forces_n[0];
        let most_windable_n = self.spring.helix.map(|helix| helix.initial_tensions_n()[2]);
        let status = match most_windable_n {
            _ if least_n <= initial_n => Status::Fail,
            Some(most_n) if initial_n > most_n => Status::Warn,
            _ => Status::Pass,
        };
        Some(Check::new("initial_tension", status, |message| {
            let message = message.amount("initial", initial_n, Force).amount("least", least_n, Force);
            message.amount("most", most_windable_n.unwrap_or_default(), Force)
        }))
    }

    pub fn checks(&self) -> Vec<Check> {
        let mut checks = Vec::new();
        // The usual range is a share of the force that a spring is made for.
        if !self.spring.is_only_measured() {
            checks.push(energy::range_check(self.shares()));
            checks.extend(self.range_margin.map(energy::margin_check));
        }
        let must_fit = self.spring.is_between_pins() && self.spring.setting != Setting::Hooked;
        let length_mm = self.spring.length_mm(self.spring.preload_n).filter(|_| must_fit);
        checks.extend(length_mm.map(|length_mm| {
            Check::fail_unless("spring_fit", length_mm <= self.service.new_reach_mm, |message| {
                message.amount("length", length_mm, Length).amount("reach", self.service.new_reach_mm, Length)
            })
        }));
        checks.extend(self.initial_tension());
        if let Some((helix, coil)) = self.spring.helix.zip(self.coil) {
            checks.extend(self.coil_checks(&helix, &coil));
        }
        checks
    }

    /// The checks that need the wire and the winding: stress, fatigue, shape, rate, gaps between coils, and buckling.
    fn coil_checks(&self, helix: &Helix, coil: &CoilFigures) -> Vec<Check> {
        let mut checks = vec![Check::fail_unless("spring_stress", coil.safety >= 1.0, |message| {
            let message = message.amount("safety", coil.safety, Margin).amount("allowed", coil.allowed_force_n, Force);
            message.amount("force", coil.checked_force_n, Force).nested("place", place_name(coil.weakest))
        })];
        if let (Some(safety), Some(place), Some([low_n, high_n])) =
            (coil.fatigue_safety, coil.tires_first, self.cycle_forces_n)
        {
            checks.push(Check::fail_unless("spring_fatigue", safety >= 1.0, |message| {
                let message = message.amount("low", low_n, Force).amount("high", high_n, Force);
                message.amount("safety", safety, Margin).nested("place", place_name(place))
            }));
        }
        checks.push(shape(helix, coil));
        let mismatch_pct = (self.rate_n_per_mm / helix.rate_n_per_mm() - 1.0).abs() * 100.0;
        if mismatch_pct > 0.0 {
            checks.push(Check::warn_unless("spring_rate", mismatch_pct <= RATE_MISMATCH_PCT, |message| {
                message.amount("coil", coil.rate_n_per_mm, SpringRate).amount("by", mismatch_pct, Percent)
            }));
        }
        let [gaps_n, buckling_n] = self.spring.compression_limits_n();
        let most_n = self.extreme_forces_n[1];
        let forces = |limit_n: f64| {
            move |message: Message| message.amount("force", most_n, Force).amount("limit", limit_n.max(0.0), Force)
        };
        checks.extend(gaps_n.map(|limit_n| Check::warn_unless("spring_gaps", most_n <= limit_n, forces(limit_n))));
        checks
            .extend(buckling_n.map(|limit_n| Check::fail_unless("spring_buckling", most_n < limit_n, forces(limit_n))));
        checks
    }
}
