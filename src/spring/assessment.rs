//! How a spring does in a tensioner.

use serde::Serialize;

use super::energy::{self, USUAL_RANGE};
use super::helix::Helix;
use super::{Kind, Spring};
use crate::check::Check;
use crate::message::Message;
use crate::units::Quantity::{Force, Length, Percent, Ratio, SpringRate};

/// Between a given rate and the coil's. Our own limit.
const RATE_MISMATCH_PCT: f64 = 5.0;

/// What a tensioner asks of its spring.
#[derive(Clone, Copy, Debug)]
pub struct Service {
    /// The least and greatest deflection, less that with the new belt.
    pub deflections_mm: [f64; 2],
    pub new_reach_mm: f64,
    /// To hold the mean tension through the stretch, and to lift the idler.
    pub needed_work_j: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Assessment {
    pub rate_n_per_mm: f64,
    pub max_force_n: f64,
    pub low_force_n: f64,
    pub high_force_n: f64,
    pub needed_work_j: f64,
    /// Between 30 and 80 % of the greatest force.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub available_work_j: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range_margin: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free_length_mm: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coil: Option<CoilFigures>,
    #[serde(skip)]
    pub spring: Spring,
    #[serde(skip)]
    pub service: Service,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct CoilFigures {
    pub index: f64,
    pub rate_n_per_mm: f64,
    pub min_coils: f64,
    pub strength_mpa: f64,
    pub bergstrasser_factor: f64,
    pub wahl_factor: f64,
    /// At the highest working force, with Bergsträsser's factor.
    pub shear_mpa: f64,
    pub allowed_force_n: f64,
    /// Of a compression spring when solid, and of an extension spring at the highest working force.
    pub safety: f64,
    pub solid_length_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buckling_travel_mm: Option<f64>,
    pub mass_kg: f64,
}

/// The energy between 30 and 80 % of the greatest force. `None` for a spring of constant force, which has any amount.
pub fn available_work_j(spring: &Spring) -> Option<f64> {
    let full_j = spring.max_force_n.powi(2) / spring.rate_n_per_mm / 2e3;
    (spring.rate_n_per_mm > 0.0).then(|| energy::released_j(full_j, USUAL_RANGE))
}

impl Assessment {
    pub fn new(spring: Spring, service: Service) -> Self {
        let [low_force_n, high_force_n] =
            service.deflections_mm.map(|by_mm| spring.preload_n + spring.rate_n_per_mm * by_mm);
        let available_work_j = available_work_j(&spring);
        let coil = spring.helix.zip(available_work_j).map(|(helix, available_j)| {
            let solid_n = spring.force_n(helix.solid_length_mm()).filter(|_| spring.kind == Kind::Compression);
            CoilFigures {
                index: helix.index(),
                rate_n_per_mm: helix.rate_n_per_mm(),
                min_coils: helix.coils * service.needed_work_j.max(0.0) / available_j,
                strength_mpa: helix.strength_mpa(),
                bergstrasser_factor: helix.bergstrasser_factor(),
                wahl_factor: helix.wahl_factor(),
                shear_mpa: helix.bergstrasser_factor() * helix.shear_mpa(high_force_n),
                allowed_force_n: helix.allowed_force_n(),
                safety: helix.allowed_force_n() / solid_n.unwrap_or(high_force_n),
                solid_length_mm: helix.solid_length_mm(),
                buckling_travel_mm: spring.free_length_mm.and_then(|free_mm| helix.buckling_travel_mm(free_mm)),
                mass_kg: helix.mass_kg(),
            }
        });
        let shares = [low_force_n, high_force_n].map(|force_n| force_n / spring.max_force_n);
        Self {
            rate_n_per_mm: spring.rate_n_per_mm,
            max_force_n: spring.max_force_n,
            low_force_n,
            high_force_n,
            needed_work_j: service.needed_work_j,
            available_work_j,
            range_margin: (shares[1] - shares[0] > 1e-6).then(|| energy::range_margin(shares)),
            free_length_mm: spring.free_length_mm,
            coil,
            spring,
            service,
        }
    }

    pub fn shares(&self) -> [f64; 2] {
        [self.low_force_n, self.high_force_n].map(|force_n| force_n / self.max_force_n)
    }

    pub fn checks(&self) -> Vec<Check> {
        let mut checks = vec![energy::range_check(self.shares())];
        checks.extend(self.range_margin.map(energy::margin_check));
        let length_mm = self.spring.length_mm(self.spring.preload_n).filter(|_| self.spring.is_between_pins());
        checks.extend(length_mm.map(|length_mm| {
            Check::warn_unless("spring_fit", length_mm <= self.service.new_reach_mm, |message| {
                message.amount("length", length_mm, Length).amount("reach", self.service.new_reach_mm, Length)
            })
        }));
        if let Some((helix, coil)) = self.spring.helix.zip(self.coil) {
            checks.extend(self.coil_checks(&helix, &coil));
        }
        checks
    }

    fn coil_checks(&self, helix: &Helix, coil: &CoilFigures) -> Vec<Check> {
        let mut checks = vec![Check::fail_unless("spring_stress", coil.safety >= 1.0, |message| {
            let message = message.amount("safety", coil.safety, Ratio).amount("allowed", coil.allowed_force_n, Force);
            message.amount("force", coil.allowed_force_n / coil.safety, Force)
        })];
        let mismatch_pct = (self.rate_n_per_mm / helix.rate_n_per_mm() - 1.0).abs() * 100.0;
        if mismatch_pct > 0.0 {
            checks.push(Check::warn_unless("spring_rate", mismatch_pct <= RATE_MISMATCH_PCT, |message| {
                message.amount("coil", coil.rate_n_per_mm, SpringRate).amount("by", mismatch_pct, Percent)
            }));
        }
        let [gaps_n, buckling_n] = self.spring.compression_limits_n();
        let forces = |limit_n: f64| {
            move |message: Message| {
                message.amount("force", self.high_force_n, Force).amount("limit", limit_n.max(0.0), Force)
            }
        };
        checks.extend(
            gaps_n.map(|limit_n| Check::warn_unless("spring_gaps", self.high_force_n <= limit_n, forces(limit_n))),
        );
        checks.extend(
            buckling_n
                .map(|limit_n| Check::fail_unless("spring_buckling", self.high_force_n < limit_n, forces(limit_n))),
        );
        checks
    }
}
