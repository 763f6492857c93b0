//! The sections of a telescope, and where each carries the torque.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, FRAC_PI_6};

use kurbo::Vec2;

use super::section::profile as sized;
use super::section::shapes::Lobed;
use crate::calculator::input::{number, size, variants};
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

pub const SQRT_3: f64 = 1.732_050_807_568_877_2;

variants! {
    /// The shape and sizes of the surface on which the members slide. `Contact` gives h and θ directly, without a
    /// shape.
    #[derive(Copy, PartialEq)]
    pub enum Profile by "shape" {
        "rectangle" => Rectangle { long_side_mm: f64 = size(), short_side_mm: f64 = size(), }
        "square" => Square { across_flats_mm: f64 = size(), }
        "hexagon" => Hexagon { across_flats_mm: f64 = size(), }
        "triangle" => Triangle { side_mm: f64 = size(), }
        "spline" => Spline { mean_diameter_mm: f64 = size(), tooth_width_mm: f64 = size(), }
        "lemon" => Lemon { over_lobes_mm: f64 = size(), base_diameter_mm: f64 = size(), }
        "star" => Star { over_lobes_mm: f64 = size(), lobe_radius_mm: f64 = size(), }
        "trilobe" => Trilobe {
            over_lobes_mm: f64 = size(),
            base_diameter_mm: f64 = size(),
            lobe_radius_mm: f64 = size(),
        }
        "contact" => Contact { contact_radius_mm: f64 = size(), contact_angle_deg: f64 = number(0.0, 89.0), }
    }
}

/// Where the inner member, turning counter-clockwise about the origin, presses on the outer one.
#[derive(Clone, Copy, Debug)]
pub struct Contact {
    pub point_mm: Vec2,
    /// The unit normal of the surface at the contact.
    pub normal: Vec2,
    /// Play tilts the contact of every profile but a spline, whose flanks stay parallel.
    pub tilts_with_play: bool,
}

impl Contact {
    /// h, the contact's distance from the axis.
    pub fn radius_mm(&self) -> f64 {
        self.point_mm.hypot()
    }

    /// The arm of the normal force about the axis: h·cos θ.
    pub fn arm_mm(&self) -> f64 {
        self.point_mm.cross(self.normal)
    }

    /// θ, the angle between the normal force and the tangential force.
    pub fn angle_rad(&self) -> f64 {
        self.point_mm.dot(self.normal).atan2(self.arm_mm())
    }
}

impl Profile {
    /// The point that carries the torque. Flat-sided profiles touch at a corner, a spline on its mean diameter, and a
    /// round lobe 45° (lemon) or 60° (star) from its tip. These points give h and θ of table 1 in Kukhtov et al., with
    /// its misprints repaired.
    /// By our own rule, a three-lobed tube touches where the normal has its longest arm, since an even gap closes there
    /// first.
    pub fn contact(&self) -> Contact {
        let on_flat = |half_flat_mm: f64, height_mm: f64| (Vec2::new(half_flat_mm, height_mm), Vec2::new(0.0, 1.0));
        let on_lobe = |tip_mm: f64, radius_mm: f64, from_tip_rad: f64| {
            let normal = Vec2::from_angle(from_tip_rad);
            (Vec2::new(tip_mm - radius_mm, 0.0) + normal * radius_mm, normal)
        };
        let (point_mm, normal) = match *self {
            Self::Rectangle { long_side_mm, short_side_mm } => on_flat(long_side_mm / 2.0, short_side_mm / 2.0),
            Self::Square { across_flats_mm } => on_flat(across_flats_mm / 2.0, across_flats_mm / 2.0),
            Self::Hexagon { across_flats_mm } => {
                on_flat(across_flats_mm / 2.0 * FRAC_PI_6.tan(), across_flats_mm / 2.0)
            }
            Self::Triangle { side_mm } => on_flat(side_mm / 2.0, side_mm / 2.0 / SQRT_3),
            Self::Spline { mean_diameter_mm, tooth_width_mm } => on_flat(mean_diameter_mm / 2.0, tooth_width_mm / 2.0),
            Self::Lemon { over_lobes_mm, base_diameter_mm } => {
                on_lobe(over_lobes_mm / 2.0, (over_lobes_mm - base_diameter_mm) / 2.0, FRAC_PI_4)
            }
            Self::Star { over_lobes_mm, lobe_radius_mm } => on_lobe(over_lobes_mm / 2.0, lobe_radius_mm, FRAC_PI_3),
            Self::Trilobe { over_lobes_mm, base_diameter_mm, lobe_radius_mm } => {
                let end_rad = Lobed { lobes: 3, over_lobes_mm, base_diameter_mm, lobe_radius_mm }.lobe_end_rad();
                on_lobe(over_lobes_mm / 2.0, lobe_radius_mm, end_rad.min(FRAC_PI_2))
            }
            Self::Contact { contact_radius_mm, contact_angle_deg } => {
                (Vec2::from_angle(contact_angle_deg.to_radians()) * contact_radius_mm, Vec2::new(0.0, 1.0))
            }
        };
        Contact { point_mm, normal, tilts_with_play: !matches!(self, Self::Spline { .. }) }
    }

    /// The profile's sizes in mm, each with the symbol that it has in the input form.
    pub fn sizes(&self) -> Vec<(&'static str, f64)> {
        match *self {
            Self::Rectangle { long_side_mm, short_side_mm } => vec![("a", long_side_mm), ("b", short_side_mm)],
            Self::Square { across_flats_mm } | Self::Hexagon { across_flats_mm } => vec![("s", across_flats_mm)],
            Self::Triangle { side_mm } => vec![("a", side_mm)],
            Self::Spline { mean_diameter_mm, tooth_width_mm } => vec![("D", mean_diameter_mm), ("b", tooth_width_mm)],
            Self::Lemon { over_lobes_mm, base_diameter_mm } => vec![("d", over_lobes_mm), ("d₀", base_diameter_mm)],
            Self::Star { over_lobes_mm, lobe_radius_mm } => vec![("d", over_lobes_mm), ("ρ", lobe_radius_mm)],
            Self::Trilobe { over_lobes_mm, base_diameter_mm, lobe_radius_mm } => {
                vec![("d", over_lobes_mm), ("d₀", base_diameter_mm), ("ρ", lobe_radius_mm)]
            }
            Self::Contact { contact_radius_mm, .. } => vec![("h", contact_radius_mm)],
        }
    }

    /// Refuses sizes that contradict each other. The refusal's field is relative to the profile.
    pub fn check_sizes(&self) -> Result<(), Refusal> {
        let (name, key, limit_mm) = match *self {
            Self::Rectangle { long_side_mm, short_side_mm } if short_side_mm > long_side_mm => {
                ("short_side_mm", "error.short_side_longer", long_side_mm)
            }
            Self::Spline { mean_diameter_mm, tooth_width_mm } if tooth_width_mm >= mean_diameter_mm => {
                ("tooth_width_mm", "error.tooth_too_wide", mean_diameter_mm)
            }
            Self::Star { over_lobes_mm, lobe_radius_mm } if lobe_radius_mm >= over_lobes_mm / 2.0 => {
                ("lobe_radius_mm", "error.lobe_too_large", over_lobes_mm / 2.0)
            }
            Self::Lemon { over_lobes_mm, base_diameter_mm } => {
                return sized::lemon(over_lobes_mm, base_diameter_mm).map(drop);
            }
            Self::Trilobe { over_lobes_mm, base_diameter_mm, lobe_radius_mm } => {
                return sized::lobed(Lobed { lobes: 3, over_lobes_mm, base_diameter_mm, lobe_radius_mm }).map(drop);
            }
            _ => return Ok(()),
        };
        Err(Refusal::new(name, Message::new(key).exact("limit", limit_mm, Length)))
    }
}
