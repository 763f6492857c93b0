//! The input of `belt_drive`.

mod arms;
mod belt;
mod load;
pub mod marked;
mod marking_messages;
mod motion;
mod tensioner;

use serde::{Deserialize, Serialize};
use serde_json::json;

pub use self::arms::coordinates;
pub use self::belt::*;
use self::load::MAX_PULLEYS;
pub use self::load::*;
pub use self::motion::*;
pub use self::tensioner::*;
use crate::calculator::input::{choice, described, flag, group, list, number, point, size, text};
use crate::calculator::refusal::{Fix, Refusal};
use crate::drives::belt::catalog::sections::Family;
use crate::mechanics::contour::Wheel;
use crate::words::message::Message;

described! {
    /// A belt round its pulleys, with an optional tensioner and an optional load. x is to the right and y is up.
    pub struct BeltDrive {
        /// The pulleys, in the order in which the belt meets them.
        pulleys: Vec<Pulley> = list::<Pulley>(2, MAX_PULLEYS),
        /// The way that the belt goes round its loop.
        travel: Travel = choice(&["cw", "ccw"]),
        load: Option<Load> = group::<Load>().optional(),
        belt: Belt = group::<Belt>().or(json!({})),
        tensioner: Option<Tensioner> = group::<Tensioner>().optional(),
        /// True if the drive lies flat, as on a mower's deck, so that no weight acts in its plane.
        horizontal: bool = flag().only_with("tensioner"),
    }
}

described! {
    /// One pulley, as drawn.
    pub struct Pulley {
        name: String = text().or(""),
        centre_mm: [f64; 2] = point(),
        /// The datum diameter of a grooved pulley, or the rim's diameter for a pulley on the belt's back.
        diameter_mm: Option<f64> = size().optional(),
        side: Side = choice(&["inside", "back"]).or("inside"),
        /// The diameter over the rim, in place of the datum diameter.
        outside_diameter_mm: Option<f64> = size().optional(),
        /// With all that turns with it. If blank, an estimate for the bare pulley.
        inertia_kg_m2: Option<f64> = number(1e-7, 1e5).optional().rare(),
    }
}

impl Pulley {
    /// The datum diameter, which every pulley of a completed input has. In any other input, as when a refused one is
    /// drawn, it may be the outside diameter or zero.
    pub fn datum_mm(&self) -> f64 {
        self.diameter_mm.or(self.outside_diameter_mm).unwrap_or_default()
    }
}

/// The way that the belt goes round its loop: clockwise or counter-clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Travel {
    Cw,
    Ccw,
}

/// Which face of the belt runs on a pulley: the inside of the loop, or the back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    Inside,
    Back,
}

impl Travel {
    /// +1 where the loop turns left, −1 where it turns right.
    pub fn turn(self) -> f64 {
        if self == Self::Ccw { 1.0 } else { -1.0 }
    }
}

impl BeltDrive {
    /// The circles that the belt's datum line runs on, as drawn. The radius is D/2, or D/2 + y₀ for a pulley on the
    /// back, where y₀ is the distance from the belt's back to its datum line. It is negative where the belt turns
    /// right.
    pub fn wheels(&self) -> Vec<Wheel> {
        let wheel = |pulley: &Pulley| {
            let radius_mm = match pulley.side {
                Side::Inside => pulley.datum_mm() / 2.0,
                Side::Back => -(pulley.datum_mm() / 2.0 + self.belt.back_offset_mm.unwrap_or(0.0)),
            };
            Wheel { centre: at(pulley.centre_mm), signed_radius_mm: radius_mm * self.travel.turn() }
        };
        self.pulleys.iter().map(wheel).collect()
    }

    /// Whether the belt runs in grooves on a pulley: on its inside, or on either side if it is a double-V.
    pub fn is_grooved(&self, pulley: &Pulley) -> bool {
        pulley.side == Side::Inside || self.belt.is_of(Family::DoubleV)
    }

    /// How much greater than its datum circle's radius is that at which a pulley works. It differs from zero only for a
    /// ribbed belt, whose cords run between its datum line and its back.
    pub fn cord_offset_mm(&self, pulley: &Pulley) -> f64 {
        let offset_mm = self.belt.catalogued().map_or(0.0, |section| section.cord_offset_mm);
        if pulley.side == Side::Inside { offset_mm } else { -offset_mm.min(self.belt.back_offset_mm.unwrap_or(0.0)) }
    }

    /// The radius at which each pulley works: the belt's speed over its own angular speed.
    pub fn working_radii_mm(&self) -> Vec<f64> {
        let wheels = self.wheels().into_iter().zip(&self.pulleys);
        wheels.map(|(wheel, pulley)| wheel.radius_mm() + self.cord_offset_mm(pulley)).collect()
    }

    /// The index of the pulley with this name. `field` is the input that holds the name, which is refused if there is
    /// no such pulley.
    pub fn pulley_named(&self, name: &str, field: &str) -> Result<usize, Refusal> {
        let mut named = (0..self.pulleys.len()).filter(|&i| self.pulleys[i].name == name);
        let about = |key: &str| Message::new(key).text("name", name);
        match (named.next(), named.next()) {
            (Some(index), None) => Ok(index),
            (None, _) => Err(Refusal::new(field, about("error.no_such_pulley"))),
            (Some(first), Some(second)) => {
                Err(Refusal::new(format!("{}.name", pulley_path(second)), about("error.name_twice"))
                    .also(pulley_path(first)))
            }
        }
    }

    /// The index of the tensioner's pulley. `None` without a tensioner.
    pub fn idler(&self) -> Result<Option<usize>, Refusal> {
        self.tensioner.as_ref().map(|tensioner| self.pulley_named(&tensioner.pulley, "tensioner.pulley")).transpose()
    }

    /// This input with the lever's arms turned into coordinates, and left blank.
    pub fn with_arms_placed(&self) -> Result<Self, Refusal> {
        let mut drive = self.clone();
        if let Some((tensioner, idler)) = drive.tensioner.as_mut().zip(self.idler()?) {
            let centre_mm = tensioner.pulley_centre_mm(self.pulleys[idler].centre_mm);
            drive.pulleys[idler].centre_mm = centre_mm;
            tensioner.spring_point_mm = tensioner.placed_spring_point_mm(centre_mm);
            (tensioner.lever_mm, tensioner.spring_arm_mm, tensioner.spring_arm_deg) = (None, None, None);
        }
        Ok(drive)
    }

    /// The pulley's row number, with its name if it has one: `2 (idler)`.
    pub fn pulley_tag(&self, index: usize) -> String {
        match self.pulleys[index].name.trim() {
            "" => format!("{}", index + 1),
            name => format!("{} ({name})", index + 1),
        }
    }
}

pub fn at([x, y]: [f64; 2]) -> kurbo::Point {
    kurbo::Point::new(x, y)
}

/// Reads a box from its lower left and upper right corner, and refuses one whose corners are the other way round.
pub fn rect(field: &str, [x0, y0, x1, y1]: [f64; 4]) -> Result<kurbo::Rect, Refusal> {
    let given = kurbo::Rect::new(x0, y0, x1, y1);
    let kurbo::Rect { x0, y0, x1, y1 } = given.abs();
    let swap = Fix::new("fix.swap_corners").set(field, vec![x0, y0, x1, y1]);
    if given == given.abs() { Ok(given) } else { Err(Refusal::new(field, "error.box_reversed").fix(swap)) }
}

/// The path of a pulley in the input, by which a refusal points to it.
pub fn pulley_path(index: usize) -> String {
    format!("pulleys[{index}]")
}
