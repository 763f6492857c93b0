//! A wave drive on a roller chain, which is taken as a smooth band.

use std::f64::consts::{PI, TAU};

use serde::Serialize;

use super::Geometry;
use super::input::ChainInput;
use crate::catalog::chains::{self, STRAND_FACTORS};
use crate::check::Check;
use crate::refusal::Refusal;
use crate::units::Quantity::{Force, Length, Ratio};

/// A step that is off by more than this share of a pitch does not seat. Our own limit.
const SEATING_SHARE: f64 = 0.01;
const MOST_LINKS: u32 = 12;

#[derive(Debug, Serialize)]
pub struct Chain {
    pub pitch_mm: f64,
    pub wheel: Sprocket,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub driven: Option<Sprocket>,
    /// ΔZ.
    pub step_links: f64,
    /// From the tips of the teeth to the pitch line on a roller.
    pub tooth_clearance_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub safety: Option<f64>,
    /// The carrier radii that give a whole ΔZ and can be built.
    pub seatings: Vec<Seating>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Sprocket {
    pub pitch_diameter_mm: f64,
    pub tip_diameter_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub root_diameter_mm: Option<f64>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Seating {
    pub links: u32,
    pub carrier_radius_mm: f64,
}

impl ChainInput {
    /// With the blanks filled from the size. The usual clearance is half of the chain's roller.
    pub fn completed(&self) -> Self {
        let size = self.size.as_deref().and_then(chains::find);
        Self {
            pitch_mm: self.pitch_mm.or(size.map(|size| size.pitch_mm)),
            breaking_load_n: self.breaking_load_n.or(size.map(|size| size.breaking_load_n)),
            clearance_mm: self.clearance_mm.or(size.map(|size| size.roller_mm / 2.0)),
            ..self.clone()
        }
    }

    fn pitch_mm(&self) -> Result<f64, Refusal> {
        let missing = |name: &str| Refusal::new(format!("chain.{name}"), "error.missing");
        let complete = self.completed();
        complete
            .pitch_mm
            .ok_or_else(|| missing("pitch_mm"))
            .and_then(|pitch_mm| complete.clearance_mm.map(|_| pitch_mm).ok_or_else(|| missing("clearance_mm")))
    }

    /// d = p/sin(π/Z); the tips are at p(0.6 + cot(π/Z)), as in ASME B29.1.
    fn sprocket(&self, teeth: u32, pitch_mm: f64) -> Sprocket {
        let half_rad = PI / f64::from(teeth);
        let pitch_diameter_mm = pitch_mm / half_rad.sin();
        let roller_mm = self.size.as_deref().and_then(chains::find).map(|size| size.roller_mm);
        Sprocket {
            pitch_diameter_mm,
            tip_diameter_mm: pitch_mm * (0.6 + 1.0 / half_rad.tan()),
            root_diameter_mm: roller_mm.map(|roller_mm| pitch_diameter_mm - roller_mm),
        }
    }

    /// The fixed wheel's pitch radius, and the driven wheel's mean one, Z₂·p/2π, which makes U = Z₂/(z·ΔZ) (eq. 12).
    pub fn radii_mm(&self) -> Result<(f64, Option<f64>), Refusal> {
        let pitch_mm = self.pitch_mm()?;
        Ok((
            self.sprocket(self.wheel_teeth, pitch_mm).pitch_diameter_mm / 2.0,
            self.driven_teeth.map(|teeth| f64::from(teeth) * pitch_mm / TAU),
        ))
    }

    /// How far the driven sprocket's teeth stand out from its mean radius.
    pub fn rim_mm(&self) -> Option<f64> {
        Some(self.sprocket(self.driven_teeth?, self.pitch_mm().ok()?).tip_diameter_mm / 2.0 - self.radii_mm().ok()?.1?)
    }

    pub fn solve(&self, geometry: &Geometry, pull_n: Option<f64>) -> Result<Chain, Refusal> {
        let pitch_mm = self.pitch_mm()?;
        let wheel = self.sprocket(self.wheel_teeth, pitch_mm);
        let seating = |links: u32| {
            let seated = geometry.with_step(f64::from(links) * pitch_mm);
            seated
                .check(self.rim_mm().unwrap_or_default())
                .ok()
                .map(|()| Seating { links, carrier_radius_mm: seated.carrier_radius_mm })
        };
        let breaking_n =
            self.completed().breaking_load_n.map(|load_n| load_n * STRAND_FACTORS[self.strands as usize - 1]);
        Ok(Chain {
            pitch_mm,
            wheel,
            driven: self
                .driven_teeth
                .filter(|_| geometry.driven_radius_mm.is_some())
                .map(|teeth| self.sprocket(teeth, pitch_mm)),
            step_links: geometry.step_mm() / pitch_mm,
            tooth_clearance_mm: wheel.clearance_mm(geometry),
            safety: breaking_n.zip(pull_n).map(|(breaking_n, pull_n)| breaking_n / pull_n),
            seatings: (1..=MOST_LINKS).filter_map(seating).collect(),
        })
    }

    pub fn checks(&self, chain: &Chain, pull_n: Option<f64>) -> Vec<Check> {
        let off_links = (chain.step_links - chain.step_links.round().max(1.0)).abs();
        let needed_mm = self.completed().clearance_mm.unwrap_or_default();
        let mut checks = vec![
            Check::fail_unless("seating", off_links <= SEATING_SHARE, |message| {
                message.amount("links", chain.step_links, Ratio).amount("off", off_links * chain.pitch_mm, Length)
            }),
            Check::fail_unless("tooth_clearance", chain.tooth_clearance_mm >= needed_mm, |message| {
                message.amount("clearance", chain.tooth_clearance_mm, Length).amount("needed", needed_mm, Length)
            }),
        ];
        checks.extend(chain.safety.zip(pull_n).map(|(safety, pull_n)| {
            Check::fail_unless("chain_safety", safety >= self.least_safety, |message| {
                message.amount("pull", pull_n, Force).amount("safety", safety, Ratio).exact(
                    "limit",
                    self.least_safety,
                    Ratio,
                )
            })
        }));
        checks
    }
}

impl Sprocket {
    /// R + r − D_tip/2 (eq. 13, which prints the diameter).
    pub fn clearance_mm(&self, geometry: &Geometry) -> f64 {
        geometry.carrier_radius_mm + geometry.roller_radius_mm - self.tip_diameter_mm / 2.0
    }
}
