//! A wave drive on a roller chain.
//!
//! A model of rigid links (`links.rs`) decides whether the chain seats on the fixed sprocket again after each wave. If
//! it does, it steps a whole number ΔZ of pitches p, and moves as the smooth band with that step.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::catalog::{self, STRAND_FACTORS};
use super::fit::Fit;
use super::geometry::Geometry;
use super::input::ChainInput;
use super::links::Wave;
use crate::calculator::check::{Check, Status};
use crate::calculator::refusal::Refusal;
use crate::words::units::Quantity::{Count, Force, Length, Margin};

/// Seatings are listed for steps of up to this many links.
const MOST_LINKS: u32 = 12;

/// The sprockets, seating, clearance and strength of a wave drive's chain.
#[derive(Debug, Serialize)]
pub struct Chain {
    pub pitch_mm: f64,
    /// The fixed sprocket.
    pub wheel: Sprocket,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub driven: Option<Sprocket>,
    /// ΔZ, the step in pitches. It is whole if the chain seats; if not, it is what a smooth band would step.
    pub step_links: f64,
    /// The fit for the nearest whole ΔZ. It is left out if the links cannot ride on the roller.
    #[serde(flatten)]
    pub fit: Option<Fit>,
    /// The number of teeth that stay seated between two waves. They are what holds the chain.
    pub seated_teeth: f64,
    /// The height of the chain's pitch line, on top of a roller, above the tips of the teeth.
    pub tooth_clearance_mm: f64,
    /// The breaking load over the steady pull.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safety: Option<f64>,
    /// One seating for each whole ΔZ that can be built.
    pub seatings: Vec<Seating>,
}

/// A sprocket's diameters. The root diameter is known only for a chain from the catalogue.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Sprocket {
    pub pitch_diameter_mm: f64,
    pub tip_diameter_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root_diameter_mm: Option<f64>,
}

/// A whole number of links to a step, and the greatest carrier radius at which the chain seats with it.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Seating {
    pub links: u32,
    pub carrier_radius_mm: f64,
}

impl ChainInput {
    /// This chain, with its blanks filled in from its size. A blank clearance is half the diameter of the chain's own
    /// rollers, so that they just clear the teeth.
    pub fn completed(&self) -> Self {
        let size = self.size.as_deref().and_then(catalog::find);
        Self {
            pitch_mm: self.pitch_mm.or(size.map(|size| size.pitch_mm)),
            breaking_load_n: self.breaking_load_n.or(size.map(|size| size.breaking_load_n)),
            clearance_mm: self.clearance_mm.or(size.map(|size| size.roller_mm / 2.0)),
            ..self.clone()
        }
    }

    /// The chain's pitch. A chain without a size is refused unless both its pitch and its clearance are given.
    pub fn pitch_mm(&self) -> Result<f64, Refusal> {
        let missing = |name: &str| Refusal::new(format!("chain.{name}"), "error.missing");
        let complete = self.completed();
        match (complete.pitch_mm, complete.clearance_mm) {
            (None, _) => Err(missing("pitch_mm")),
            (_, None) => Err(missing("clearance_mm")),
            (Some(pitch_mm), Some(_)) => Ok(pitch_mm),
        }
    }

    /// The diameter of the chain's own rollers, which only a size from the catalogue gives.
    pub fn roller_mm(&self) -> Option<f64> {
        self.size.as_deref().and_then(catalog::find).map(|size| size.roller_mm)
    }

    /// The breaking load of all strands together over that of one.
    pub fn strand_factor(&self) -> f64 {
        STRAND_FACTORS[self.strands as usize - 1]
    }

    /// The diameters of a sprocket of Z teeth. The pitch diameter is D = p/sin(π/Z), and the root diameter is D less
    /// the diameter of the chain's rollers. The tip diameter is p·(0.6 + cot(π/Z)), as in ASME B29.1.
    fn sprocket(&self, teeth: u32, pitch_mm: f64) -> Sprocket {
        let half_rad = PI / f64::from(teeth);
        let pitch_diameter_mm = pitch_mm / half_rad.sin();
        Sprocket {
            pitch_diameter_mm,
            tip_diameter_mm: pitch_mm * (0.6 + 1.0 / half_rad.tan()),
            root_diameter_mm: self.roller_mm().map(|roller_mm| pitch_diameter_mm - roller_mm),
        }
    }

    /// The fixed sprocket's pitch radius R₀, and the driven sprocket's mean radius R₂ = Z₂·p/2π.
    ///
    /// With the mean radius, the ratio of eq. 10 equals that of the teeth, U = Z₂/(z·ΔZ) (eq. 12).
    pub fn radii_mm(&self) -> Result<(f64, Option<f64>), Refusal> {
        let pitch_mm = self.pitch_mm()?;
        Ok((
            self.sprocket(self.wheel_teeth, pitch_mm).pitch_diameter_mm / 2.0,
            self.driven_teeth.map(|teeth| f64::from(teeth) * pitch_mm / TAU),
        ))
    }

    /// How far the driven sprocket's teeth stand out from its mean radius.
    pub fn rim_mm(&self) -> Option<f64> {
        let driven = self.sprocket(self.driven_teeth?, self.pitch_mm().ok()?);
        let (_, mean_radius_mm) = self.radii_mm().ok()?;
        Some(driven.tip_diameter_mm / 2.0 - mean_radius_mm?)
    }

    fn wave(&self, geometry: &Geometry, pitch_mm: f64, links: u32) -> Wave {
        Wave { geometry: *geometry, pitch_mm, teeth: self.wheel_teeth, links }
    }

    /// The fit of the chain for the whole ΔZ that is nearest to a smooth band's step, and at least 1.
    fn fit(&self, geometry: &Geometry, pitch_mm: f64) -> Option<Fit> {
        let links = (geometry.step_mm() / pitch_mm).round().max(1.0) as u32;
        Fit::of(self.wave(geometry, pitch_mm, links))
    }

    /// The smooth band that steps as the chain does with ΔZ = `links`.
    pub fn band(&self, geometry: &Geometry, links: u32) -> Option<Geometry> {
        Some(geometry.with_step(f64::from(links) * self.pitch_mm().ok()?))
    }

    /// The number of teeth between two waves: Z₀·(1/z − α₀/π), for a fixed sprocket of Z₀ teeth.
    fn seated_teeth(&self, band: &Geometry) -> f64 {
        band.dwell_fraction() * f64::from(self.wheel_teeth) / f64::from(band.rollers)
    }

    /// Whether this smooth band can be built, and leaves at least one tooth seated between each two waves.
    pub fn holds(&self, band: &Geometry) -> bool {
        band.check(self.rim_mm().unwrap_or_default()).is_ok() && self.seated_teeth(band) >= 1.0
    }

    /// Whether the rollers lift the chain clear of the teeth, even if the carrier radius is rounded down by a
    /// micrometre.
    pub fn clears(&self, geometry: &Geometry) -> bool {
        let clearance_mm = |pitch_mm: f64| self.sprocket(self.wheel_teeth, pitch_mm).clearance_mm(geometry) - 1e-3;
        self.pitch_mm().is_ok_and(|pitch_mm| Some(clearance_mm(pitch_mm)) >= self.completed().clearance_mm)
    }

    /// The seating with ΔZ = `links`, at the carrier radius where the wave just comes taut. `None` unless the rollers
    /// fit there, lift the chain clear of the teeth and leave a tooth seated.
    pub fn seating(&self, geometry: &Geometry, links: u32) -> Option<Seating> {
        let (pitch_mm, rim_mm) = (self.pitch_mm().ok()?, self.rim_mm().unwrap_or_default());
        self.band(geometry, links).filter(|band| self.holds(band))?;
        let built = geometry.with_carrier(self.wave(geometry, pitch_mm, links).carrier_radius_mm(0.0)?);
        (self.clears(&built) && built.check(rim_mm).is_ok())
            .then_some(Seating { links, carrier_radius_mm: built.carrier_radius_mm })
    }

    pub fn seatings(&self, geometry: &Geometry) -> Vec<Seating> {
        (1..=MOST_LINKS).filter_map(|links| self.seating(geometry, links)).collect()
    }

    /// The chain's figures, without `seatings`, and the smooth band that moves as the chain does. For a chain that does
    /// not seat, that band has the sizes as built.
    pub fn solve(&self, geometry: &Geometry, pull_n: Option<f64>) -> Result<(Chain, Geometry), Refusal> {
        let pitch_mm = self.pitch_mm()?;
        let (wheel, fit) = (self.sprocket(self.wheel_teeth, pitch_mm), self.fit(geometry, pitch_mm));
        let seated = fit.filter(|fit| fit.status() != Status::Fail).and_then(|fit| self.band(geometry, fit.links));
        let band = seated.filter(|band| band.check(0.0).is_ok()).unwrap_or(*geometry);
        let breaking_n = self.completed().breaking_load_n.map(|load_n| load_n * self.strand_factor());
        let chain = Chain {
            pitch_mm,
            wheel,
            driven: self
                .driven_teeth
                .filter(|_| geometry.driven_radius_mm.is_some())
                .map(|teeth| self.sprocket(teeth, pitch_mm)),
            step_links: band.step_mm() / pitch_mm,
            fit,
            seated_teeth: self.seated_teeth(&band),
            tooth_clearance_mm: wheel.clearance_mm(geometry),
            safety: breaking_n.zip(pull_n).map(|(breaking_n, pull_n)| breaking_n / pull_n),
            seatings: Vec::new(),
        };
        Ok((chain, band))
    }

    /// The checks of the seating, the seated teeth, the clearance and, under a load, the safety against breaking.
    pub fn checks(&self, chain: &Chain, pull_n: Option<f64>) -> Vec<Check> {
        let needed_mm = self.completed().clearance_mm.unwrap_or_default();
        let mut checks = vec![
            chain.fit.map_or(Check::case("seating", "small_roller", Status::Fail, |message| message), Fit::check),
            Check::warn_unless("seated_teeth", chain.seated_teeth >= 1.0, |message| {
                message.amount("teeth", chain.seated_teeth, Count)
            }),
            Check::fail_unless("tooth_clearance", chain.tooth_clearance_mm >= needed_mm, |message| {
                message.amount("clearance", chain.tooth_clearance_mm, Length).amount("needed", needed_mm, Length)
            }),
        ];
        checks.extend(chain.safety.zip(pull_n).map(|(safety, pull_n)| {
            Check::fail_unless("chain_safety", safety >= self.least_safety, |message| {
                message.amount("pull", pull_n, Force).amount("safety", safety, Margin).exact(
                    "limit",
                    self.least_safety,
                    Margin,
                )
            })
        }));
        checks
    }
}

impl Sprocket {
    /// The height of the pitch line on top of a roller above the tips of the teeth: R + r − D_tip/2 (eq. 13, which
    /// prints the tip diameter where its radius belongs).
    pub fn clearance_mm(&self, geometry: &Geometry) -> f64 {
        geometry.carrier_radius_mm + geometry.roller_radius_mm - self.tip_diameter_mm / 2.0
    }
}
