//! The input that describes a tensioner's spring.

use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::calculator::input::{Field, choice, described, flag, force, group, list, number, size, text};
use crate::drives::belt::catalog::wires::WIRES;

pub const USUAL_MATERIAL: &str = "sh";

/// The input field that chooses one of the catalogue's wire grades.
pub fn wire_material() -> Field {
    choice(&WIRES.each_ref().map(|wire| wire.id)).or(USUAL_MATERIAL)
}

/// The input field for the tensile strength of a wire of the user's own.
pub fn wire_strength() -> Field {
    number(600.0, 4000.0).optional()
}

described! {
    /// A tensioner's spring. If its `coil` is given, a blank rate, greatest force or free length is worked out from
    /// that.
    pub struct SpringInput {
        action: Action = choice(&["pull", "push"]),
        kind: Option<Kind> = choice(&["extension", "compression"]).optional(),
        rate_n_per_mm: Option<f64> = number(0.0, 1e6).optional(),
        /// The spring's force with the new belt.
        preload_n: Option<f64> = force().optional(),
        /// Its length with the new belt, from which that force follows.
        length_mm: Option<f64> = size().alternative(),
        /// True if it spans the whole distance from the lever to the anchor, so that the belt sets its length.
        hooked_to_pins: bool = flag(),
        /// The greatest force that the spring is made for, F₃ in the GOST tables.
        max_force_n: Option<f64> = force().optional(),
        free_length_mm: Option<f64> = size().optional(),
        /// Of an extension spring: the force at which its coils begin to part.
        initial_tension_n: Option<f64> = number(0.0, 1e7).optional().rare(),
        coil: Option<Coil> = group::<Coil>().optional(),
        catalogue: Vec<CatalogueRow> = list::<CatalogueRow>(0, 200).or(json!([])).rare(),
    }
}

described! {
    /// The wire and the winding of a helical spring.
    pub struct Coil {
        wire_mm: f64 = size(),
        outer_diameter_mm: f64 = size(),
        /// The number of active coils.
        coils: f64 = number(1.0, 1e3),
        material: String = wire_material(),
        shear_modulus_mpa: Option<f64> = number(1e4, 1e5).optional().rare(),
        /// The tensile strength Rm of a wire of the user's own. It takes the place of the grade's, at any diameter.
        strength_mpa: Option<f64> = wire_strength().rare(),
        ends: Ends = choice(&["ground", "closed", "plain"]).or("ground").rare(),
        seating: Seating = choice(&["guided", "fixed", "fixed_hinged", "hinged", "free"]).or("hinged"),
        /// The radius r₁ of an extension spring's hook, to the middle of the wire. If blank, the hook is a full loop of
        /// the coil's diameter.
        hook_radius_mm: Option<f64> = size().optional().rare(),
        /// The radius r₂ of the bend where the hook turns out of the coil. If blank, a typical two wire diameters.
        hook_bend_radius_mm: Option<f64> = size().optional().rare(),
    }
}

described! {
    /// A spring as the tables of GOST 13766 to 13776 give it: by the rate of one coil, since any number of coils can be
    /// wound.
    pub struct CatalogueRow {
        name: String = text().or(""),
        wire_mm: f64 = size(),
        outer_diameter_mm: f64 = size(),
        max_force_n: f64 = force(),
        coil_rate_n_per_mm: f64 = number(0.001, 1e6),
    }
}

/// Whether the spring pulls its point on the lever towards the anchor, or pushes it away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Pull,
    Push,
}

/// How the spring itself is loaded. A compression spring can also pull, by a rod that runs through it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Extension,
    Compression,
}

/// How the end coils of a compression spring are finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Ends {
    /// Closed and ground.
    Ground,
    Closed,
    Plain,
}

/// How the ends of a compression spring are held, which decides when it buckles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Seating {
    /// On a rod or in a tube, so that it cannot buckle.
    Guided,
    Fixed,
    FixedHinged,
    Hinged,
    /// One end fixed and the other free.
    Free,
}
