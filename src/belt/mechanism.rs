//! The balance of spring, idler weight and belt on the lever.

use kurbo::Point;
use serde::Serialize;

use super::input::{Action, Tensioner, at};
use super::lever::{Lever, Pose};

/// As in Kalinovsky, Chuprynin and Popov (2017).
const GRAVITY_M_S2: f64 = 9.81;

#[derive(Clone, Debug)]
pub struct Mechanism {
    pub lever: Lever,
    pub tensioner: Tensioner,
    pub new_length_mm: f64,
    pub belt_area_mm2: f64,
    /// From the spring point to the anchor with the new belt, where the force is the preload.
    new_reach_mm: f64,
}

/// The mechanism at one belt length.
#[derive(Clone, Debug, Serialize)]
pub struct State {
    pub belt_length_mm: f64,
    /// From the pivot to the idler, in (−180, 180].
    pub lever_deg: f64,
    pub idler_centre_mm: [f64; 2],
    pub idler_wrap_deg: f64,
    pub tension_n: f64,
    pub stress_mpa: f64,
    pub spring_force_n: f64,
    pub spring_reach_mm: f64,
    #[serde(skip)]
    pub stretch_pct: f64,
    #[serde(skip)]
    pub spring_point: Point,
    #[serde(skip)]
    pub pose: Pose,
}

impl Mechanism {
    pub fn new(lever: Lever, tensioner: Tensioner, new_belt: &Pose, belt_area_mm2: f64) -> Self {
        let new_reach_mm = lever.carry(at(tensioner.spring_point_mm), new_belt).distance(at(tensioner.anchor_mm));
        Self { lever, tensioner, new_length_mm: new_belt.contour.length_mm, belt_area_mm2, new_reach_mm }
    }

    pub fn idler_weight_n(&self) -> f64 {
        self.tensioner.idler_mass_kg * GRAVITY_M_S2
    }

    /// +1 if the spring draws its point towards the anchor, −1 if it drives it away.
    pub fn pull(&self) -> f64 {
        if self.tensioner.spring.action == Action::Pull { 1.0 } else { -1.0 }
    }

    /// The belt tension that holds the lever still at a pose, by virtual work.
    ///
    /// S = (M_spring + M_weight)/(dL/dθ), moments counter-clockwise about the pivot; σ₀ = S/area;
    /// spring force = preload ± rate·(reach − reach with the new belt), + for a pulling spring.
    /// Static: no pivot friction, and no mass but the idler's.
    pub fn state(&self, pose: Pose) -> State {
        let Self { lever, tensioner, .. } = self;
        let spring_point = lever.carry(at(tensioner.spring_point_mm), &pose);
        let to_anchor = at(tensioner.anchor_mm) - spring_point;
        let spring_reach_mm = to_anchor.hypot();
        let spring_force_n = tensioner.spring.preload_n
            + self.pull() * tensioner.spring.rate_n_per_mm * (spring_reach_mm - self.new_reach_mm);
        let spring_moment_nmm =
            (spring_point - lever.pivot).cross(to_anchor.normalize()) * self.pull() * spring_force_n;
        let idler = pose.contour.wheels[lever.idler].centre;
        let weight_moment_nmm = -self.idler_weight_n() * (idler.x - lever.pivot.x);
        let tension_n = (spring_moment_nmm + weight_moment_nmm) / pose.take_up_mm_per_rad;
        State {
            belt_length_mm: pose.contour.length_mm,
            lever_deg: 180.0 - (180.0 - pose.angle_rad.to_degrees()).rem_euclid(360.0),
            idler_centre_mm: [idler.x, idler.y],
            idler_wrap_deg: pose.contour.wraps_rad[lever.idler].to_degrees(),
            tension_n,
            stress_mpa: tension_n / self.belt_area_mm2,
            spring_force_n,
            spring_reach_mm,
            stretch_pct: (pose.contour.length_mm / self.new_length_mm - 1.0) * 100.0,
            spring_point,
            pose,
        }
    }
}
