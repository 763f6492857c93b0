//! A cold-coiled helical spring of round wire, under a static load. After EN 13906-1 and Shigley, chapter 10.

use std::f64::consts::PI;

use super::input::{Coil, Ends, Kind, Seating};
use crate::catalog::wires::{self, DENSITY_KG_PER_MM3, ELASTIC_MODULUS_MPA, Wire};
use crate::message::Message;
use crate::refusal::Refusal;
use crate::units::Quantity::Length;

/// No tighter coil is wound.
const LEAST_INDEX: f64 = 3.0;
/// The shares of the wire's strength that an extension spring may reach: in the body's shear, and in a hook's bending.
const EXTENSION_SHARES: [f64; 2] = [0.45, 0.75];

#[derive(Clone, Copy, Debug)]
pub struct Helix {
    pub wire_mm: f64,
    pub mean_diameter_mm: f64,
    pub coils: f64,
    pub shear_modulus_mpa: f64,
    pub kind: Kind,
    wire: &'static Wire,
    ends: Ends,
    seating: Seating,
}

impl Helix {
    pub fn of(coil: &Coil, kind: Kind) -> Result<Self, Refusal> {
        let wire = wires::find(&coil.material).ok_or_else(|| Refusal::new("material", "error.missing"))?;
        let [least_mm, most_mm] = wire.diameters_mm;
        if !(least_mm..=most_mm).contains(&coil.wire_mm) {
            let message = Message::new("error.wire_out_of_range").exact("least", least_mm, Length);
            return Err(Refusal::new("wire_mm", message.exact("most", most_mm, Length)));
        }
        let least_outer_mm = (LEAST_INDEX + 1.0) * coil.wire_mm;
        if coil.outer_diameter_mm < least_outer_mm {
            let message = Message::new("error.coil_too_tight").exact("limit", least_outer_mm, Length);
            return Err(Refusal::new("outer_diameter_mm", message));
        }
        Ok(Self {
            wire_mm: coil.wire_mm,
            mean_diameter_mm: coil.outer_diameter_mm - coil.wire_mm,
            coils: coil.coils,
            shear_modulus_mpa: coil.shear_modulus_mpa.unwrap_or(wire.shear_modulus_mpa),
            kind,
            wire,
            ends: coil.ends,
            seating: coil.seating,
        })
    }

    /// w = D/d.
    pub fn index(&self) -> f64 {
        self.mean_diameter_mm / self.wire_mm
    }

    /// c = G·d⁴/(8·D³·n).
    pub fn rate_n_per_mm(&self) -> f64 {
        self.shear_modulus_mpa * self.wire_mm / (8.0 * self.index().powi(3) * self.coils)
    }

    pub fn strength_mpa(&self) -> f64 {
        self.wire.strength_mpa(self.wire_mm)
    }

    /// k = (w + 0.5)/(w − 0.75).
    pub fn bergstrasser_factor(&self) -> f64 {
        (self.index() + 0.5) / (self.index() - 0.75)
    }

    /// k = (4w − 1)/(4w − 4) + 0.615/w, which GOST 13765 uses.
    pub fn wahl_factor(&self) -> f64 {
        (4.0 * self.index() - 1.0) / (4.0 * self.index() - 4.0) + 0.615 / self.index()
    }

    /// τ = 8·F·D/(π·d³), before the correction for curvature.
    pub fn shear_mpa(&self, force_n: f64) -> f64 {
        8.0 * force_n * self.index() / (PI * self.wire_mm.powi(2))
    }

    /// In a full loop of the coil's diameter: σ = F·(K·16·D/(π·d³) + 4/(π·d²)), K = (4w² − w − 1)/(4w·(w − 1)).
    pub fn hook_bending_mpa(&self, force_n: f64) -> f64 {
        let index = self.index();
        let curvature = (4.0 * index * index - index - 1.0) / (4.0 * index * (index - 1.0));
        2.0 * curvature * self.shear_mpa(force_n) + 4.0 * force_n / (PI * self.wire_mm.powi(2))
    }

    /// The force at which the wire reaches its allowed static stress.
    pub fn allowed_force_n(&self) -> f64 {
        let (curvature, [body, hook]) = (self.bergstrasser_factor(), EXTENSION_SHARES);
        self.strength_mpa()
            * match self.kind {
                Kind::Compression => self.wire.solid_share(curvature) / self.shear_mpa(1.0),
                Kind::Extension => (body / (curvature * self.shear_mpa(1.0))).min(hook / self.hook_bending_mpa(1.0)),
            }
    }

    /// With the coils touching, and without an extension spring's hooks.
    pub fn solid_length_mm(&self) -> f64 {
        let extra_coils = match (self.kind, self.ends) {
            (Kind::Extension, _) | (_, Ends::Plain) => 1.0,
            (_, Ends::Ground) => 2.0,
            (_, Ends::Closed) => 3.5,
        };
        (self.coils + extra_coils) * self.wire_mm
    }

    /// Inside two full loops.
    pub fn hooked_length_mm(&self) -> f64 {
        self.solid_length_mm() + 2.0 * (self.mean_diameter_mm - self.wire_mm)
    }

    /// The least sum of the gaps between working coils under a moving load: 1.5·n·(0.0015·D²/d + 0.1·d).
    pub fn least_gaps_mm(&self) -> f64 {
        1.5 * self.coils * (0.0015 * self.mean_diameter_mm * self.index() + 0.1 * self.wire_mm)
    }

    /// s = L₀·0.5/(1 − G/E)·(1 − √(1 − (1 − G/E)/(0.5 + G/E)·(π·D/(ν·L₀))²)). `None` if the spring cannot buckle.
    pub fn buckling_travel_mm(&self, free_length_mm: f64) -> Option<f64> {
        let seating = match (self.kind, self.seating) {
            (Kind::Extension, _) | (_, Seating::Guided) => return None,
            (_, Seating::Fixed) => 0.5,
            (_, Seating::FixedHinged) => 0.707,
            (_, Seating::Hinged) => 1.0,
            (_, Seating::Free) => 2.0,
        };
        let moduli = self.shear_modulus_mpa / ELASTIC_MODULUS_MPA;
        let stoutness = PI * self.mean_diameter_mm / (seating * free_length_mm);
        let square = 1.0 - (1.0 - moduli) / (0.5 + moduli) * stoutness * stoutness;
        (square >= 0.0).then(|| free_length_mm * 0.5 / (1.0 - moduli) * (1.0 - square.sqrt()))
    }

    /// With two end coils or hooks, unless the ends are plain.
    pub fn mass_kg(&self) -> f64 {
        let turns = self.coils + if self.kind == Kind::Compression && self.ends == Ends::Plain { 0.0 } else { 2.0 };
        DENSITY_KG_PER_MM3 * PI * self.wire_mm.powi(2) / 4.0 * PI * self.mean_diameter_mm * turns
    }
}
