//! A design as a whole `belt_drive` input, solved and judged as that.

use kurbo::{Point, Vec2};
use serde_json::{Value, json};

use super::bare::Bare;
use super::input::BeltDesign;
use super::model::Plan;
use super::site::{Choice, Site};
use crate::calculator::Calculator;
use crate::calculator::check::{self, Check, Status};
use crate::calculator::input::Described;
use crate::drives::belt::input::BeltDrive;
use crate::drives::belt::solution::Solution;

pub const IDLER_NAME: &str = "idler";
const BUSH_MATERIAL: &str = "porous_bronze";
const STOP_CLEARANCE_MM: f64 = 1.0;

#[derive(Debug)]
pub struct Candidate {
    /// With all blank that neither the user nor the design has decided.
    pub given: Value,
    pub drive: BeltDrive,
    pub solution: Solution,
    pub checks: Vec<Check>,
}

impl Candidate {
    /// `None` if `belt_drive` refuses it.
    pub fn new(given: &Value) -> Option<Self> {
        let drive = BeltDrive::read(given).ok()?;
        let solution = drive.solve_steady().ok()?;
        Some(Self { given: drive.to_sparse_json(), checks: drive.checks(&solution), drive, solution })
    }

    /// The same with the damper that calms it, if it shakes and one does.
    pub fn calmed(self) -> Self {
        let calming_nms = self.solution.vibration.as_ref().and_then(|vibration| vibration.calming_damping_nms);
        let damped = calming_nms.and_then(|damping_nms| {
            let mut given = self.given.clone();
            given["tensioner"]["damping_nms"] = damping_nms.into();
            Self::new(&given)
        });
        damped.unwrap_or(self)
    }

    pub fn damper_nms(&self) -> Option<f64> {
        self.drive.tensioner.as_ref()?.sized_damper_nms()
    }

    pub fn objections(&self) -> Vec<&'static str> {
        check::objections(&self.checks)
    }

    pub fn fails(&self) -> bool {
        self.checks.iter().any(|check| check.status == Status::Fail)
    }

    /// `None` without a tensioner.
    pub fn band_pct(&self) -> Option<f64> {
        Some(self.solution.as_built.as_ref()?.band_pct())
    }

    /// The ribs that its rating and its life ask for, within what the input allows.
    pub fn better_ribs(&self, input: &BeltDesign, bare: &Bare) -> u32 {
        let (ribs, objections) = (self.drive.belt.ribs.unwrap_or(1), self.objections());
        let rating = self.solution.load.as_ref().and_then(|load| load.rating.as_ref());
        let rated = rating.map_or(ribs, |rating| rating.ribs_needed.ceil() as u32);
        let is_strained = ["belt_life", "tension"].iter().any(|id| objections.contains(id));
        input.ribs.unwrap_or(rated.max(ribs + u32::from(is_strained)).min(bare.most_ribs(input)))
    }
}

/// A name that none of the user's pulleys has.
pub fn free_name(input: &BeltDesign, wanted: &str) -> String {
    let names = (1..).map(|number| if number == 1 { wanted.into() } else { format!("{wanted} {number}") });
    names.take(100).find(|name| input.pulleys.iter().all(|pulley| pulley.name != *name)).unwrap_or_default()
}

fn to_tenth(point: Point) -> [f64; 2] {
    [point.x, point.y].map(|mm| (mm * 10.0).round() / 10.0)
}

/// The bare drive with a plan's tensioner. The lever is given by its arms, which are round; the idler's coordinates
/// only say which way it points.
pub fn sprung(input: &BeltDesign, bare: &Bare, choice: Choice, site: &Site, plan: &Plan) -> Value {
    let (mut drive, name) = (bare.given.clone(), free_name(input, IDLER_NAME));
    let to_idler: Vec2 = plan.nodes[0].to_idler;
    let idler = json!({
        "name": name,
        "centre_mm": to_tenth(plan.pivot + to_idler),
        "diameter_mm": site.idler_diameter_mm,
        "side": choice.side,
    });
    if let Some(pulleys) = drive["pulleys"].as_array_mut() {
        pulleys.insert(choice.span + 1, idler);
    }
    drive["horizontal"] = input.horizontal.into();
    drive["load"]["pretension_n"] = Value::Null;
    drive["belt"]["ribs"] = choice.ribs.into();
    drive["belt"]["length_mm"] = plan.length_mm.into();
    drive["belt"]["stiffness_n"] = bare.section.stiffness_n.is_none().then(|| bare.rib_stiffness_n()).into();
    let (spacing_mm, reverses) = (site.bush_spacing_mm.max(plan.bore_mm), bare.transmission.reversed_pulls_n.is_some());
    drive["tensioner"] = json!({
        "pulley": name,
        "idler_mass_kg": site.idler_mass_kg,
        "pivot_mm": [plan.pivot.x, plan.pivot.y],
        "lever_mm": plan.lever_mm,
        "spring_arm_mm": plan.spring_arm_mm,
        "spring_arm_deg": plan.spring_arm_deg,
        "anchor_mm": [plan.anchor.x, plan.anchor.y],
        "own_plane": input.own_plane,
        "spring": plan.spring.input(plan.loads.preload_n),
        "lever_weight": { "mass_kg": site.lever_mass_kg(plan.lever_mm) },
        "stop": reverses.then(|| json!({ "clearance_mm": STOP_CLEARANCE_MM, "follows": true })),
        "tolerances": input.tolerances.to_json(),
        "bushes": {
            "material": BUSH_MATERIAL,
            "diameter_mm": plan.bore_mm,
            "length_mm": plan.bore_mm,
            "spacing_mm": spacing_mm,
            "belt_plane_mm": spacing_mm / 2.0,
            "spring_plane_mm": spacing_mm / 2.0,
        },
    });
    drive
}
