//! The input of `belt_drive`.

use serde::Deserialize;
use serde_json::json;

use super::contour::Wheel;
use crate::input::{choice, group, list, number, point, record, reference, size, text, whole};

const MAX_PULLEYS: usize = 256;
const MAX_FORCE_N: f64 = 1e7;

record! {
    pub struct BeltDrive {
        travel: Travel = choice(&["cw", "ccw"]).section("layout"),
        /// In the order the belt meets them.
        pulleys: Vec<Pulley> = list::<Pulley>(2, MAX_PULLEYS),
        belt: Belt = group::<Belt>().or(json!({})),
        tensioner: Option<Tensioner> = group::<Tensioner>().optional(),
    }
}

record! {
    pub struct Pulley {
        name: String = text().or(""),
        centre_mm: [f64; 2] = point(),
        diameter_mm: f64 = size(),
        side: Side = choice(&["inside", "back"]).or("inside"),
    }
}

record! {
    /// A tensioner needs all of the optional values; a bare contour needs none.
    pub struct Belt {
        length_mm: Option<f64> = size().optional(),
        stretch_pct: Option<f64> = number(0.0, 50.0).optional(),
        ribs: Option<u32> = whole(1, 100).optional(),
        rib_area_mm2: Option<f64> = number(0.01, 1e6).optional(),
        /// From the belt's back to its datum line.
        back_offset_mm: f64 = number(0.0, 100.0).or(0.0),
    }
}

record! {
    /// As drawn: the lever turns from here until the belt fits.
    pub struct Tensioner {
        pulley: String = reference("pulleys"),
        idler_mass_kg: f64 = number(0.0, 1e4),
        pivot_mm: [f64; 2] = point(),
        spring_point_mm: [f64; 2] = point(),
        anchor_mm: [f64; 2] = point(),
        spring: Spring = group::<Spring>(),
    }
}

record! {
    pub struct Spring {
        action: Action = choice(&["pull", "push"]),
        rate_n_per_mm: f64 = number(0.0, 1e6),
        /// The force with the new belt.
        preload_n: f64 = number(0.001, MAX_FORCE_N),
        max_force_n: f64 = number(0.001, MAX_FORCE_N),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Travel {
    Cw,
    Ccw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Side {
    Inside,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Pull,
    Push,
}

impl Travel {
    /// +1 where the loop turns left, −1 where it turns right.
    pub fn turn(self) -> f64 {
        if self == Self::Ccw { 1.0 } else { -1.0 }
    }
}

impl BeltDrive {
    /// The circles that the belt's datum line runs on, as drawn.
    pub fn wheels(&self) -> Vec<Wheel> {
        let wheel = |pulley: &Pulley| {
            let radius_mm = match pulley.side {
                Side::Inside => pulley.diameter_mm / 2.0,
                Side::Back => -(pulley.diameter_mm / 2.0 + self.belt.back_offset_mm),
            };
            Wheel { centre: at(pulley.centre_mm), signed_radius_mm: radius_mm * self.travel.turn() }
        };
        self.pulleys.iter().map(wheel).collect()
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

pub fn pulley_path(index: usize) -> String {
    format!("pulleys[{index}]")
}
