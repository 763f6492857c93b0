//! `tube_section`: the stress and twist of a bar or tube of any section.

pub mod body;
mod points;
pub mod profile;
pub mod shapes;
pub mod strength;
pub mod torsion;

use self::body::Body;
use self::profile::Shape;
use self::strength::{Bar, STEEL_DENSITY_KG_M3, Strength, USUAL_SAFETY};
use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::input::{described, number, size};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, Stress};

described! {
    /// A straight bar or tube of one section under a torque.
    pub struct TubeSection {
        profile: Shape = Shape::rule(),
        /// A round hole about the origin, in place of an even wall.
        bore_mm: Option<f64> = size().alternative(),
        /// The radius given to every sharp corner that cuts into the metal.
        fillet_mm: f64 = profile::radius(),
        torque_nm: f64 = number(0.001, 1e7).section("duty"),
        length_mm: f64 = size(),
        shear_modulus_mpa: f64 = number(1.0, 1e6).section("material"),
        yield_mpa: Option<f64> = number(0.1, 1e4).optional(),
        least_safety: f64 = number(1.0, 100.0).or(USUAL_SAFETY).rare(),
        density_kg_m3: f64 = number(1.0, 3e4).or(STEEL_DENSITY_KG_M3).rare(),
    }
}

impl TubeSection {
    pub fn bar(&self) -> Bar {
        let &Self { torque_nm, length_mm, shear_modulus_mpa, yield_mpa, density_kg_m3, .. } = self;
        Bar { torque_nm, length_mm, shear_modulus_mpa, yield_mpa, density_kg_m3 }
    }

    /// The section's metal: its filleted outside, less the hole that a wall or a bore makes.
    pub fn body(&self) -> Result<Body, Refusal> {
        let outside = self.profile.outline().map_err(|refusal| refusal.within("profile"))?;
        let outside = body::filleted(outside, self.fillet_mm, 1.0, "fillet_mm")?;
        let hole = match (self.profile.wall_mm(), self.bore_mm) {
            (Some(_), Some(_)) => return Err(Refusal::new("bore_mm", "error.wall_and_bore")),
            (Some(wall_mm), None) => {
                let hole = body::across_wall(&outside, wall_mm, -1.0, "profile.wall_mm")?;
                Some(body::filleted(hole, self.fillet_mm, -1.0, "fillet_mm")?)
            }
            (None, bore_mm) => bore_mm.map(|bore_mm| body::bore(&outside, bore_mm, "bore_mm")).transpose()?,
        };
        Ok(Body { outside, hole })
    }
}

impl Calculator for TubeSection {
    const KIND: &'static str = "tube_section";
    type Solution = Strength;

    fn solve(&self) -> Result<Strength, Refusal> {
        Strength::new(self.body()?, self.bar(), "profile")
    }

    fn unchecked(&self, _: &Strength) -> Vec<Unchecked> {
        let mut unchecked = Unchecked::lacking([(self.yield_mpa.is_none(), "yield", "yield_mpa")]);
        unchecked.push(Unchecked::beyond_model("tube_fatigue"));
        unchecked
    }

    fn order(&self, _: &Strength) -> Vec<Item> {
        let profile = Message::new(format!("tube_section.input.profile.{}", self.profile.id()));
        let steel = self.yield_mpa.map(|yield_mpa| Message::new("order.bar.steel").amount("yield", yield_mpa, Stress));
        let bar = |message: Message| message.nested("profile", profile).exact("length", self.length_mm, Length);
        vec![Item::new("bar", "bar", bar).with(steel)]
    }

    fn checks(&self, solution: &Strength) -> Vec<Check> {
        strength::checks(&[("bar.section", solution)], self.least_safety)
    }
}
