//! The springs that a design may use: wound from preferred wire sizes, or from the user's own catalogue.

use serde_json::{Value, json};

use super::input::{OwnSpring, Springs};
use crate::calculator::input::Described;
use crate::calculator::refusal::Refusal;
use crate::drives::belt::catalog::wires::SIZES_MM;
use crate::drives::belt::evolution::portable;
use crate::drives::belt::spring::Kind;
use crate::drives::belt::spring::checks::{LEAST_COILS, MOST_SLENDER};
use crate::drives::belt::spring::energy::USUAL_RANGE;
use crate::drives::belt::spring::helix::Helix;
use crate::drives::belt::spring::input::{Coil, USUAL_MATERIAL};

/// The spring indices D/d that are wound from each wire. Both wind well (Shigley, section 10-7).
const INDICES: [f64; 2] = [8.0, 11.0];
/// The greatest free length over outer diameter of a spring that is wound to order. Our own limit.
const MOST_WOUND_SLENDER: f64 = 10.0;
/// The share of its greatest force by which a spring keeps inside the usual range, to leave room for tuning.
const SPARE_SHARE: f64 = 0.03;
/// The range margin of 1.5 asks for a greatest force of 1.5/(0.8 − 0.3) = 3 times the range of forces.
const FORCE_OVER_RANGE: f64 = 3.1;
/// The step to which a free length, in millimetres, or a greatest force, in newtons, is rounded up.
const ORDER_STEP: f64 = 5.0;

/// A wire and a coil diameter, from which a spring of any number of coils can be wound.
#[derive(Clone, Debug)]
pub struct Winding {
    /// With one coil.
    helix: Helix,
    pub coil_rate_n_per_mm: f64,
    /// The force that the wire allows, or that the catalogue gives.
    pub most_force_n: f64,
    initial_tension_n: f64,
    own: Option<OwnSpring>,
}

/// One spring of a winding.
#[derive(Clone, Copy, Debug)]
pub struct Wound<'a> {
    pub winding: &'a Winding,
    pub coils: f64,
    pub max_force_n: f64,
    pub free_length_mm: f64,
}

impl Winding {
    fn new(material: &str, kind: Kind, sizes_mm: [f64; 2], own: Option<&OwnSpring>) -> Result<Self, Refusal> {
        let coil =
            json!({ "wire_mm": sizes_mm[0], "outer_diameter_mm": sizes_mm[1], "coils": 1, "material": material });
        let helix = Helix::of(&Coil::read(&coil).map_err(|mut refusals| refusals.swap_remove(0))?, kind)?;
        Ok(Self {
            helix,
            coil_rate_n_per_mm: own.and_then(|own| own.coil_rate_n_per_mm).unwrap_or(portable(helix.rate_n_per_mm())),
            most_force_n: own.map_or(helix.allowed_force_n().floor(), |own| own.max_force_n),
            initial_tension_n: if kind == Kind::Extension { helix.typical_initial_tension_n().round() } else { 0.0 },
            own: own.cloned(),
        })
    }

    /// Those of one kind, the weakest first.
    pub fn all(springs: &Springs, kind: Kind) -> Result<Vec<Self>, Refusal> {
        let of_row = |(row, own): (usize, &OwnSpring)| {
            Self::new(&springs.material, kind, [own.wire_mm, own.outer_diameter_mm], Some(own))
                .map_err(|refusal| refusal.within(&format!("spring.catalogue[{row}]")))
        };
        let mut windings = springs.catalogue.iter().enumerate().map(of_row).collect::<Result<Vec<_>, _>>()?;
        if windings.is_empty() {
            let sizes_mm =
                SIZES_MM.iter().flat_map(|&wire| INDICES.map(|index| [wire, ((index + 1.0) * wire).round()]));
            windings.extend(sizes_mm.filter_map(|sizes_mm| Self::new(&springs.material, kind, sizes_mm, None).ok()));
        }
        windings.sort_by(|a, b| a.most_force_n.total_cmp(&b.most_force_n));
        Ok(windings)
    }

    pub fn kind(&self) -> Kind {
        self.helix.kind
    }

    pub fn radius_mm(&self) -> f64 {
        self.helix.outer_diameter_mm() / 2.0
    }

    /// How far below its solid force a compression spring must stay to keep the least gaps between its coils, with a
    /// tenth to spare. The gaps grow with the coils as the rate falls, so it is the same for any number of them.
    fn gaps_n(&self) -> f64 {
        if self.kind() == Kind::Compression { 1.1 * self.helix.least_gaps_mm() * self.coil_rate_n_per_mm } else { 0.0 }
    }

    /// The coils, to the nearest half, that give about this rate.
    pub fn coils_for(&self, rate_n_per_mm: f64) -> f64 {
        let wanted = ((2.0 * self.coil_rate_n_per_mm / rate_n_per_mm).round() / 2.0).clamp(LEAST_COILS, 1e3);
        self.own.as_ref().and_then(|own| own.coils).unwrap_or(wanted)
    }

    /// The spring of so many coils for work between two forces.
    pub fn wound(&self, coils: f64, [low_n, high_n]: [f64; 2]) -> Wound<'_> {
        let (helix, rate_n_per_mm) = (Helix { coils, ..self.helix }, self.coil_rate_n_per_mm / coils);
        let up = |value: f64| if self.own.is_some() { value } else { (value / ORDER_STEP).ceil() * ORDER_STEP };
        let needed_n = (high_n / (USUAL_RANGE[1] - SPARE_SHARE)).max(FORCE_OVER_RANGE * (high_n - low_n));
        let needed_n = needed_n.max(high_n + self.gaps_n());
        let force_n = if self.own.is_some() { self.most_force_n } else { needed_n };
        let (max_force_n, free_length_mm) = match self.kind() {
            Kind::Extension => (up(force_n), helix.hooked_length_mm()),
            Kind::Compression => {
                let free_mm = up(helix.solid_length_mm() + force_n / rate_n_per_mm);
                ((free_mm - helix.solid_length_mm()) * rate_n_per_mm, free_mm)
            }
        };
        Wound { winding: self, coils, max_force_n, free_length_mm }
    }
}

impl Wound<'_> {
    pub fn rate_n_per_mm(&self) -> f64 {
        self.winding.coil_rate_n_per_mm / self.coils
    }

    pub fn mass_kg(&self) -> f64 {
        Helix { coils: self.coils, ..self.winding.helix }.mass_kg()
    }

    pub fn length_mm(&self, force_n: f64) -> f64 {
        let deflection_mm = (force_n - self.winding.initial_tension_n) / self.rate_n_per_mm();
        self.free_length_mm + if self.winding.kind() == Kind::Extension { deflection_mm } else { -deflection_mm }
    }

    /// By what share the spring misses its limits between two forces at rest, and `least_n` under load; zero if it
    /// keeps them all.
    pub fn shortfall(&self, [low_n, high_n]: [f64; 2], least_n: f64) -> f64 {
        let Winding { most_force_n, initial_tension_n, own, .. } = self.winding;
        let most_slender = match own {
            Some(_) => MOST_SLENDER[usize::from(self.winding.kind() == Kind::Extension)],
            None => MOST_WOUND_SLENDER,
        };
        let excesses_n = [
            self.max_force_n - most_force_n * (1.0 + 1e-9),
            high_n - (USUAL_RANGE[1] - SPARE_SHARE / 2.0) * self.max_force_n,
            high_n + self.winding.gaps_n() - self.max_force_n * (1.0 + 1e-9),
            (USUAL_RANGE[0] + SPARE_SHARE / 2.0) * self.max_force_n - low_n,
            FORCE_OVER_RANGE * (high_n - low_n) - self.max_force_n * (1.0 + 1e-9),
            initial_tension_n + 0.1 * self.max_force_n - least_n,
        ];
        let too_slender = self.free_length_mm / (2.0 * self.winding.radius_mm()) / most_slender - 1.0;
        excesses_n.map(|excess_n| excess_n.max(0.0) / most_force_n).iter().sum::<f64>() + too_slender.max(0.0)
    }

    /// As the `spring` of a tensioner.
    pub fn input(&self, preload_n: f64) -> Value {
        let Winding { helix, own, initial_tension_n, .. } = self.winding;
        let is_extension = helix.kind == Kind::Extension;
        let own_rate = own.as_ref().and_then(|own| own.coil_rate_n_per_mm).map(|_| self.rate_n_per_mm());
        let greatest_n = own.as_ref().map(|own| own.max_force_n).or(is_extension.then_some(self.max_force_n));
        json!({
            "action": "pull",
            "kind": helix.kind,
            "rate_n_per_mm": own_rate.map(|rate| (rate * 1e4).round() / 1e4),
            "preload_n": preload_n,
            "max_force_n": greatest_n,
            "free_length_mm": greatest_n.is_none().then_some(self.free_length_mm),
            "initial_tension_n": is_extension.then_some(initial_tension_n),
            "coil": {
                "wire_mm": helix.wire_mm,
                "outer_diameter_mm": (helix.outer_diameter_mm() * 1e6).round() / 1e6,
                "coils": self.coils,
                "material": (helix.wire.id != USUAL_MATERIAL).then_some(helix.wire.id),
                "seating": (!is_extension).then_some("guided"),
            },
        })
    }
}
