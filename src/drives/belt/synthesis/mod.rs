//! `tensioner_synthesis`: where to put a tensioner's spring, and how to preload it, for a constant tension.

mod model;
pub mod search;
pub mod setting;

use kurbo::Rect;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use self::model::Limits;
use self::search::{Found, Obstacle, Placement};
use self::setting::{Bounds, Setting};
use super::as_built::AsBuilt;
use super::characteristic::Characteristic;
use super::input::{BeltDrive, Tolerances, at, rect};
use super::tensioner::Stroke;
use super::{Prepared, diameters, tensioner};
use crate::calculator::Calculator;
use crate::calculator::check::{self, Check, Status, Unchecked};
use crate::calculator::input::{Described, area, choice, described, group, number};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::words::message::Message;
use crate::words::units::Quantity::Percent;

described! {
    /// The input of `tensioner_synthesis`: a drive, the stress at which to hold its belt, and where the parts may go.
    pub struct Synthesis {
        target_stress_mpa: f64 = number(0.001, 1e3).section("target"),
        /// How far the tension may depart from the target. The default is our own guide value; the production drive of
        /// Kalinovsky, Chuprynin and Popov (2017) has a ripple of 2.11 %.
        allowed_deviation_pct: f64 = number(0.0, 100.0).or(2.0),
        /// What puts a design first. By the band, those within the allowed deviation still come before the rest.
        rank_by: Ranking = choice(&["deviation", "band"]).or("deviation"),
        spring_point_box_mm: [f64; 4] = area().section("bounds"),
        anchor_box_mm: [f64; 4] = area(),
        pivot_box_mm: Option<[f64; 4]> = area().optional(),
        min_spring_reach_mm: f64 = number(0.0, 1e6).or(0.0),
        /// The drive to design for. Its spring point, anchor and preload will be replaced, so they need not work as
        /// given.
        drive: BeltDrive = group::<BeltDrive>().embeds(BeltDrive::KIND),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Ranking {
    Deviation,
    Band,
}

/// The result of `tensioner_synthesis`.
#[derive(Debug, Serialize)]
pub struct Solution {
    /// The designs that were found, the best first.
    pub designs: Vec<Design>,
    pub obstacles: Vec<Obstacle>,
}

impl Solution {
    /// The first design as a belt drive, solved. `None` if no design was found.
    pub fn best(&self) -> Option<(BeltDrive, super::solution::Solution)> {
        let drive = BeltDrive::read(&self.designs.first()?.drive).ok()?;
        let solution = drive.solve_steady().ok()?;
        Some((drive, solution))
    }
}

/// One placing of the spring, and how well it holds the tension.
#[derive(Debug, Serialize)]
pub struct Design {
    /// The whole drive with this placing, as a `belt_drive` input.
    pub drive: Value,
    /// The greatest departure of the tension from the target, as a share of the target.
    pub deviation_pct: f64,
    pub ripple_pct: f64,
    /// The half width of the band in which the tension may lie, with the drive's tolerances or else typical ones.
    pub sensitivity_pct: f64,
    /// (max − min)/(max + min) of that band, over the whole stretch.
    pub band_pct: f64,
    /// The drive's checks that it does not pass.
    pub objections: Vec<&'static str>,
    #[serde(skip)]
    pub unchecked: Vec<Unchecked>,
    #[serde(skip)]
    pub placement: Placement,
    #[serde(skip)]
    pub tensioner: Characteristic,
}

impl Synthesis {
    /// Checks the input and sets up the search. The work that the spring must give is σ₀·area·ΔL + m·g·h, for the
    /// belt's lengthening ΔL and the idler's lift h (Kalinovsky, Chuprynin and Popov, 2017, eq. 1 and 3), less what a
    /// spring on the pivot gives.
    pub fn setting(&self) -> Result<Setting, Refusal> {
        let in_drive = |refusal: Refusal| refusal.within("drive");
        let Prepared { drive, contour, .. } = self.drive.prepare().map_err(in_drive)?;
        let input = drive.tensioner.clone().ok_or_else(|| Refusal::new("drive.tensioner", "error.missing"))?;
        let idler = drive.pulley_named(&input.pulley, "tensioner.pulley").map_err(in_drive)?;
        let pivot = at(input.pivot_mm);
        let stroke = match tensioner::stroke(&drive, &input, pivot, &contour) {
            // A pivot that may move need not work where it is drawn.
            Err(refusal) if self.pivot_box_mm.is_none() || refusal.code() == "tensioner_needs_belt" => {
                return Err(in_drive(refusal));
            }
            stroke => stroke.ok(),
        };
        let parts = tensioner::parts(&drive, &input).map_err(in_drive)?;
        let spring = parts.link.ok_or_else(|| Refusal::new("drive.tensioner.spring", "error.missing"))?.spring;
        let needed_work_j = stroke.map(|Stroke { lever, new_belt, stretched_belt }| {
            let stretch_m = (stretched_belt.contour.length_mm - new_belt.contour.length_mm) / 1e3;
            let released_deg = lever.turned_in_deg(new_belt.angle_rad, &stretched_belt);
            self.target_stress_mpa * parts.belt_area_mm2 * stretch_m
                + parts.lift_work_j(&lever, [&new_belt, &stretched_belt])
                - parts.torsion.as_ref().map_or(0.0, |torsion| torsion.work_j(released_deg))
        });
        let bounds = Bounds {
            spring_point: rect("spring_point_box_mm", self.spring_point_box_mm)?,
            anchor: rect("anchor_box_mm", self.anchor_box_mm)?,
            pivot: self
                .pivot_box_mm
                .map_or(Ok(Rect::from_points(pivot, pivot)), |corners| rect("pivot_box_mm", corners))?,
            limits: Limits::new(&spring, self.min_spring_reach_mm, !input.own_plane),
        };
        let target_stress_mpa = self.target_stress_mpa;
        Ok(Setting {
            rims_mm: diameters::rim_radii_mm(&drive),
            drive,
            contour,
            tensioner: input,
            parts,
            spring,
            idler,
            pivot,
            target_stress_mpa,
            needed_work_j,
            bounds,
        })
    }

    /// The drive with its lever by coordinates, and with the length and the ribs that were chosen for it written in.
    /// The search was for that one belt, so a design must not choose them afresh.
    fn searched_drive(&self) -> Result<BeltDrive, Refusal> {
        let mut drive = self.drive.with_arms_placed()?;
        let chosen = self.drive.prepare()?.drive.belt;
        if !drive.belt.states_ribs() {
            drive.belt.ribs = chosen.ribs;
        }
        if drive.belt.reading().is_none() {
            drive.belt.length_mm = chosen.length_mm;
        }
        Ok(drive)
    }

    /// Puts a placing into the searched drive and solves that. So every figure of a design comes from the full
    /// `belt_drive` calculation, and none from the search's quick model.
    fn design(&self, mut drive: BeltDrive, placement: Placement) -> Result<Option<Design>, Refusal> {
        let Some(input) = &mut drive.tensioner else { return Ok(None) };
        let Some(spring) = &mut input.spring else { return Ok(None) };
        (spring.preload_n, spring.length_mm, spring.hooked_to_pins) = (Some(placement.preload_n), None, false);
        (input.pivot_mm, input.spring_point_mm, input.anchor_mm) =
            (placement.pivot_mm, Some(placement.spring_point_mm), Some(placement.anchor_mm));
        // Readings from the old mechanism mean nothing on the new.
        input.measured = None;
        let (tolerances, bushes) = (input.tolerances.clone().unwrap_or(Tolerances::TYPICAL), input.bushes.clone());
        let solution = drive.solve_steady().map_err(|refusal| refusal.within("drive"))?;
        let (objections, unchecked) = (check::objections(&drive.checks(&solution)), drive.unchecked(&solution));
        let Some(tensioner) = solution.tensioner else { return Ok(None) };
        let Some(as_built) = AsBuilt::new(&tensioner.sweep, &tolerances, bushes.as_ref()) else { return Ok(None) };
        let target_n = self.target_stress_mpa * tensioner.sweep.mechanism.parts.belt_area_mm2;
        let deviation_n = (tensioner.max_tension_n - target_n).max(target_n - tensioner.min_tension_n);
        Ok(Some(Design {
            drive: drive.to_json(),
            deviation_pct: deviation_n / target_n * 100.0,
            ripple_pct: tensioner.ripple_pct,
            sensitivity_pct: as_built.spread_pct,
            band_pct: as_built.band_pct(),
            objections,
            unchecked,
            placement,
            tensioner,
        }))
    }

    /// Turns the placings that the search found into designs. If all of them are refused, the cause is likely to lie in
    /// the drive itself, so the first refusal is passed on.
    pub fn solution(&self, found: Found) -> Result<Solution, Refusal> {
        let drive = self.searched_drive().map_err(|refusal| refusal.within("drive"))?;
        let (mut designs, mut first_refusal) = (Vec::new(), None);
        for placement in found.placements {
            match self.design(drive.clone(), placement) {
                Ok(design) => designs.extend(design),
                Err(refusal) => first_refusal = first_refusal.or(Some(refusal)),
            }
        }
        designs.sort_by(|a, b| a.deviation_pct.total_cmp(&b.deviation_pct));
        if self.rank_by == Ranking::Band {
            let allowed = designs.partition_point(|design| design.deviation_pct <= self.allowed_deviation_pct);
            designs[..allowed].sort_by(|a, b| a.band_pct.total_cmp(&b.band_pct));
        }
        match first_refusal {
            Some(refusal) if designs.is_empty() => Err(refusal),
            _ => Ok(Solution { designs, obstacles: found.obstacles }),
        }
    }
}

/// Warns if the best design does not pass the drive's own checks. It can hold its target and still be a bad drive, as
/// when the target is far too tight.
fn soundness(designs: &[Design]) -> Option<Check> {
    let names = designs.first()?.objections.iter().map(|id| Message::new(format!("check.{id}")));
    let list = names.reduce(|list, name| Message::new("list").nested("first", list).nested("second", name));
    Some(Check::warn_unless("design_checks", list.is_none(), |message| match list {
        Some(list) => message.nested("objections", list),
        None => message,
    }))
}

impl Calculator for Synthesis {
    const KIND: &'static str = "tensioner_synthesis";
    type Solution = Solution;

    fn solve(&self) -> Result<Solution, Refusal> {
        self.solution(search::run(&self.setting()?, self.allowed_deviation_pct, &mut |_| {}))
    }

    fn order(&self, solution: &Solution) -> Vec<Item> {
        solution.best().map_or(Vec::new(), |(drive, solution)| drive.order(&solution))
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let cause = solution.obstacles.first().map_or(Message::new("obstacle.none"), |obstacle| {
            Message::new(format!("obstacle.{}", obstacle.field)).amount("deviation", obstacle.deviation_pct, Percent)
        });
        let with_cause = |message: Message| message.nested("cause", cause);
        let target = match solution.designs.first() {
            None => Check::case("target", "none", Status::Fail, with_cause),
            Some(best) => Check::fail_unless("target", best.deviation_pct <= self.allowed_deviation_pct, |message| {
                with_cause(message).amount("deviation", best.deviation_pct, Percent).exact(
                    "limit",
                    self.allowed_deviation_pct,
                    Percent,
                )
            }),
        };
        [target].into_iter().chain(soundness(&solution.designs)).collect()
    }

    fn unchecked(&self, solution: &Solution) -> Vec<Unchecked> {
        let in_drive = |one: &Unchecked| Unchecked {
            field: one.field.as_ref().map(|field| format!("drive.{field}")),
            ..one.clone()
        };
        solution.designs.first().iter().flat_map(|best| &best.unchecked).map(in_drive).collect()
    }
}
