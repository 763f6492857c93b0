//! The steps from pulley coordinates to the order and the setting card.

mod as_built;
mod belt;
mod card;
mod demand;
pub mod layout;
mod load;
mod load_figures;
mod make;
mod modes;
mod motion;
mod pivot;
mod play;
mod spring;
mod stock;
mod tensioner;
mod torsion;
mod trials;

use super::view::View;
use crate::sheet::{Sheet, Step};

pub const STEPS: [Step; 9] = [
    Step::new("layout", &[], &["pulley_contact", "clearance"]).showing(&[
        "load.driver",
        "load.speed_rpm",
        "load.outputs",
        "load.wanted_speeds",
        "load.service_factor",
        "belt.marking",
        "belt.section",
        "belt.ribs",
    ]),
    Step::new(
        "belt",
        &["belt"],
        &[
            "marking",
            "belt_fit",
            "belt_fitting",
            "pulley_diameter",
            "idler_diameter",
            "belt_speed",
            "bending",
            "wrap",
            "ribs",
            "belt_life",
        ],
    ),
    Step::new("tensioner", &["tensioner", "horizontal"], &["ripple", "dead_centre", "over_pulley"])
        .showing(&["tensioner.spring.coil", "tensioner.torsion_spring.coil"]),
    Step::new(
        "load",
        &["load", "tensioner.stop", "tensioner.damper"],
        &["grip", "tension", "peak_grip", "idler_span", "turning", "reversal"],
    ),
    Step::new(
        "spring",
        &["tensioner.spring.coil", "tensioner.spring.catalogue", "tensioner.torsion_spring.coil"],
        &[
            "spring_range",
            "range_margin",
            "spring_fit",
            "spring_stress",
            "spring_fatigue",
            "spring_shape",
            "initial_tension",
            "spring_rate",
            "spring_gaps",
            "spring_buckling",
            "leg_stress",
            "leg_fatigue",
            "leg_shape",
            "leg_rate",
        ],
    )
    .showing(&["tensioner.spring", "tensioner.torsion_spring"])
    .only_with("tensioner"),
    Step::new(
        "as_built",
        &["tensioner.tolerances", "tensioner.measured"],
        &["as_built", "grip_as_built", "measured_tension", "measured_stretch"],
    )
    .only_with("tensioner"),
    Step::new(
        "pivot",
        &["tensioner.bushes"],
        &["bush_pressure", "bush_speed", "bush_pv", "pin_strength", "load_travel"],
    )
    .only_with("tensioner"),
    Step {
        columns: &["inertia_kg_m2"],
        has_own_slider: true,
        ..Step::new(
            "motion",
            &[
                "load.runout_mm",
                "load.cardan",
                "load.event",
                "load.history",
                "belt.dynamic_stiffness_n",
                "belt.damping_s",
                "tensioner.damping_nms",
                "tensioner.lever_inertia_kg_m2",
            ],
            &["resonance", "play_grip", "play_slack", "play_travel", "play_stop", "play_swing"],
        )
        .showing(&["pulleys", "tensioner.stop"])
        .only_with("load")
    },
    Step::new("card", &[], &[]),
];

/// In the order of `STEPS`. A sheet without a headline or a figure gets the layout's.
pub const SHEETS: [fn(&View) -> Sheet; 9] = [
    layout::sheet,
    belt::sheet,
    tensioner::sheet,
    load::sheet,
    springs,
    as_built::sheet,
    pivot::sheet,
    motion::sheet,
    card::sheet,
];

/// The step "Spring": whether the lever's load is enough, and then each spring that it has.
fn springs(view: &View) -> Sheet {
    if view.solution.tensioner.is_none() {
        return view.lacking("tensioner");
    }
    let mut sheet = spring::sheet(view).unwrap_or_default();
    torsion::add_to(&mut sheet, view);
    match view.solution.load.as_ref() {
        Some(load) => demand::add_to(&mut sheet, view, load),
        None => sheet.prompts.push(view.prompt_for(view.solution.load_field())),
    }
    sheet
}
