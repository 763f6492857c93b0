//! The input of `belt_design`.

use serde_json::json;

use crate::calculator::input::{
    area, boxes, choice, described, flag, force, group, list, number, point, size, text, whole,
};
use crate::drives::belt::catalog::sections::SECTIONS;
use crate::drives::belt::catalog::stock::Series;
use crate::drives::belt::input::{Adjust, Load, MOST_RIBS, Pulley, Side, Tolerances, Travel};
use crate::drives::belt::spring::Kind;
use crate::drives::belt::spring::input::wire_material;

/// The search's time grows with the pulleys and the boxes that every trial is held against.
const MOST_PULLEYS: usize = 16;
const MOST_BOXES: usize = 16;

described! {
    /// The shafts of a belt drive and their load, the room round them, and whatever is already decided.
    pub struct BeltDesign {
        /// The pulleys on the frame, in the order in which the belt meets them. A diameter may be left blank for the
        /// driver and for a pulley with a wanted speed.
        pulleys: Vec<Pulley> = list::<Pulley>(2, MOST_PULLEYS).like("belt_drive.input.pulleys"),
        travel: Travel = choice(&["cw", "ccw"]).like("belt_drive.input.travel"),
        load: Load = group::<Load>().with_rare(&["pretension_n", "runout_mm", "cardan", "event", "history"]).like("belt_drive.input.load"),
        /// Given if no idler is wanted: the pulley that slides to tension the belt.
        adjust: Option<Adjust> = group::<Adjust>().optional().words("belt_drive.input.belt.adjust"),
        /// The box that the idler, the lever and the spring, or the sliding pulley, must stay in.
        space_mm: Option<[f64; 4]> = area().optional().section("room"),
        /// Boxes that those parts, and the spans that they move, must stay out of.
        keep_out_mm: Vec<[f64; 4]> = boxes(MOST_BOXES).or(json!([])),
        /// True if the lever and the spring lie in a plane of their own, and so may pass over pulleys and belt.
        own_plane: bool = flag().like("belt_drive.input.tensioner.own_plane").replaced_by("adjust"),
        horizontal: bool = flag().like("belt_drive.input.horizontal").replaced_by("adjust"),
        /// The step to which the pivot, the anchor and the lever's arms are rounded.
        grid_mm: f64 = number(0.1, 50.0).or(5.0).rare(),
        section: Option<String> = choice(&SECTIONS.each_ref().map(|section| section.id)).optional().section("belt"),
        ribs: Option<u32> = whole(1, MOST_RIBS).optional(),
        /// The datum length of the belt.
        length_mm: Option<f64> = size().optional(),
        series: Option<Series> = choice(&["metric", "inch"]).optional().rare(),
        /// How much longer the belt grows by the end of its life. If blank, as in `belt_drive`.
        stretch_pct: Option<f64> = number(0.1, 10.0).optional().rare().like("belt_drive.input.belt.stretch_pct"),
        /// The power that one rib may carry. It takes the place of the rating tables.
        rated_power_kw: Option<f64> =
            number(0.001, 1e5).optional().rare().like("belt_drive.input.belt.rated_power_kw"),
        idler: Idler = group::<Idler>().or(json!({})).replaced_by("adjust"),
        spring: Springs = group::<Springs>().or(json!({})).replaced_by("adjust"),
        tolerances: Tolerances =
            group::<Tolerances>().or(json!({})).rare().like("belt_drive.input.tensioner.tolerances"),
    }
}

described! {
    /// What is decided about the idler and its lever. The design chooses what is blank.
    #[derive(Default)]
    pub struct Idler {
        side: Option<Side> = choice(&["inside", "back"]).optional(),
        /// The datum diameter of a grooved idler, or the rim's diameter of one on the belt's back.
        diameter_mm: Option<f64> = size().optional(),
        /// If blank, it is estimated from the idler's size.
        mass_kg: Option<f64> = number(0.0, 1e4).optional(),
        /// Where the idler is to stand. A stock length puts it near there, on the lever's arc.
        centre_mm: Option<[f64; 2]> = point().optional(),
        pivot_mm: Option<[f64; 2]> = point().optional(),
        /// The distance from the pivot to the idler's centre.
        lever_mm: Option<f64> = size().optional(),
    }
}

described! {
    /// The springs that may be used.
    pub struct Springs {
        /// An extension spring has an adjusting eye bolt, and a compression spring pulls by a rod.
        kind: Option<Kind> = choice(&["extension", "compression"]).optional(),
        material: String = wire_material().rare().like("belt_drive.input.tensioner.spring.coil.material"),
        /// If it has rows, only these springs are used.
        catalogue: Vec<OwnSpring> = list::<OwnSpring>(0, 200).or(json!([])),
    }
}

described! {
    /// A spring of the user's own, by the rate of one coil as in the tables of GOST 13766 to 13776.
    pub struct OwnSpring {
        name: String = text().or("").like("belt_drive.input.tensioner.spring.catalogue.name"),
        wire_mm: f64 = size().like("belt_drive.input.tensioner.spring.catalogue.wire_mm"),
        outer_diameter_mm: f64 = size().like("belt_drive.input.tensioner.spring.catalogue.outer_diameter_mm"),
        max_force_n: f64 = force().like("belt_drive.input.tensioner.spring.catalogue.max_force_n"),
        /// If blank, it is worked out from the wire and the diameter.
        coil_rate_n_per_mm: Option<f64> =
            number(0.001, 1e6).optional().like("belt_drive.input.tensioner.spring.catalogue.coil_rate_n_per_mm"),
        /// The active coils of a spring that is already wound. If blank, the design chooses them.
        coils: Option<f64> = number(1.0, 1e3).optional(),
    }
}

impl BeltDesign {
    pub fn driver(&self) -> Option<usize> {
        self.pulleys.iter().position(|pulley| pulley.name == self.load.driver)
    }
}
