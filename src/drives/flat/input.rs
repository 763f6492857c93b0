//! The input of `flat_belt`.

use super::catalog::{self, MATERIALS};
use crate::calculator::input::{choice, described, flag, group, number, size, whole};

/// The life that is asked of a belt unless the user gives another. It is our own guide value.
const USUAL_LIFE_H: f64 = 500.0;

described! {
    /// A flat belt on two pulleys: their layout, the duty and the belt.
    pub struct FlatBelt {
        driver_diameter_mm: f64 = size().section("layout"),
        driven_diameter_mm: f64 = size(),
        centre_distance_mm: f64 = size(),
        /// The angle between the line of centres and the horizontal.
        incline_deg: f64 = number(0.0, 90.0).or(0.0),
        crossed: bool = flag(),
        /// Whether a roller or a weight keeps the tension. If not, the centres are fixed.
        automatic_tension: bool = flag(),
        power_kw: f64 = number(0.001, 1e5).section("duty"),
        /// The driver's speed.
        speed_rpm: f64 = number(0.001, 1e5),
        slip_pct: Option<f64> = number(0.0, 50.0).optional().rare(),
        /// The driven pulley's measured speed, which may be given in place of the slip.
        driven_speed_rpm: Option<f64> = number(0.001, 1e6).alternative().rare(),
        /// The load at starting, as a percentage of the running load.
        starting_load_pct: f64 = number(100.0, 300.0).or(120.0),
        /// The number of working shifts in a day.
        shifts: u32 = whole(1, 3).or(1),
        /// Whether the load varies between zero and full, rather than being steady.
        load_varies: bool = flag(),
        required_life_h: f64 = number(1.0, 1e7).or(USUAL_LIFE_H),
        belt: Belt = group::<Belt>(),
    }
}

described! {
    /// The belt's section, pretension and material. A property that is given overrides the material's.
    pub struct Belt {
        material: String = choice(&MATERIALS.each_ref().map(|material| material.id)),
        thickness_mm: f64 = size(),
        /// If blank, the next standard width that carries the load is taken.
        width_mm: Option<f64> = size().optional(),
        pretension_mpa: f64 = number(0.1, 20.0).or(1.8),
        /// The coefficient of friction on the pulleys. With it, the grip is also checked by Euler's formula.
        friction: Option<f64> = number(0.01, 2.0).optional().rare(),
        /// φₖ, the traction coefficient beyond which the belt begins to slip.
        best_traction: Option<f64> = number(0.05, 0.95).optional().rare(),
        /// The constant a of the basic useful stress a − w·δ/D.
        base_stress_mpa: Option<f64> = number(0.1, 100.0).optional().rare(),
        /// The constant w of the basic useful stress a − w·δ/D.
        bending_loss_mpa: Option<f64> = number(0.0, 1e3).optional().rare(),
        density_kg_m3: Option<f64> = number(100.0, 1e4).optional().rare(),
        bending_modulus_mpa: Option<f64> = number(1.0, 1e6).optional().rare(),
        endurance_mpa: Option<f64> = number(0.1, 1e3).optional().rare(),
    }
}

impl Belt {
    /// This belt, with its blank properties filled in from its material.
    pub fn completed(&self) -> Self {
        let material = catalog::find(&self.material);
        Self {
            best_traction: self.best_traction.or(Some(material.best_traction)),
            base_stress_mpa: self.base_stress_mpa.or(Some(material.allowance_mpa[0])),
            bending_loss_mpa: self.bending_loss_mpa.or(Some(material.allowance_mpa[1])),
            density_kg_m3: self.density_kg_m3.or(Some(material.density_kg_m3)),
            bending_modulus_mpa: self.bending_modulus_mpa.or(material.bending_modulus_mpa),
            endurance_mpa: self.endurance_mpa.or(material.endurance_mpa),
            ..self.clone()
        }
    }
}

impl FlatBelt {
    pub fn least_diameter_mm(&self) -> f64 {
        self.driver_diameter_mm.min(self.driven_diameter_mm)
    }
}
