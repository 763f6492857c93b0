//! The input of `cardan`.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::profile::Profile;
use super::section::profile::radius;
use super::section::strength::{STEEL_SHEAR_MODULUS_MPA, USUAL_SAFETY};
use super::travel::USUAL_CLEARANCE_MM;
use crate::calculator::input::{
    Field, choice, described, force, group, number, number_below, offset, pair_below, size, whole,
};

described! {
    /// A PTO shaft and its duty. Each question needs only its own inputs: joints and length need no tube.
    pub struct Cardan {
        /// With a torque and a friction, it gives the telescope's forces.
        profile: Option<Profile> = Profile::rule().optional(),
        torque_nm: Option<f64> = number(0.001, 1e7).optional().section("duty"),
        power_kw: Option<f64> = number(0.001, 1e5).alternative(),
        speed_rpm: Option<f64> = number(0.001, 1e5).optional(),
        peak_factor: f64 = number(1.0, 20.0).or(1.0),
        /// The greatest length between the joints' centres, for the whirling speed. A hitch gives its own.
        longest_length_mm: Option<f64> = size().optional().rare(),
        surface: Option<Surface> = choice(&["greased", "dry", "polyamide", "hardened"]).optional().section("sliding"),
        /// The telescope's coefficient of friction. It overrides that of the `surface`.
        friction: Option<f64> = number(0.001, 1.0).optional(),
        /// The maker's axial force per unit of torque, T/M, in place of a friction.
        thrust_per_torque_per_m: Option<f64> = number(0.01, 1e3).alternative().rare(),
        /// β, the angle by which the worn inner member turns before it touches the outer one.
        play_deg: Option<f64> = number_below(0.0, 90.0).optional(),
        /// The gap on each flat, in place of the play.
        clearance_mm: Option<f64> = number(0.0, 1e3).alternative(),
        permissible_thrust_n: Option<f64> = force().optional(),
        /// The bends of the tractor's and the implement's joint; opposite signs make a Z. If they are left out, the
        /// hitch gives them at its working turn.
        joint_angles_deg: Option<[f64; 2]> = pair_below(-180.0, 180.0, &["γ₁", "γ₂"]).optional().section("joints"),
        joints: JointsInput = group::<JointsInput>().or(json!({})),
        inertia: Option<InertiaInput> = group::<InertiaInput>().optional(),
        supports: Option<SupportsInput> = group::<SupportsInput>().optional(),
        hitch: Option<Hitch> = group::<Hitch>().optional(),
        tubes: Option<TubesInput> = group::<TubesInput>().optional(),
        size: Option<SizeInput> = group::<SizeInput>().optional(),
    }
}

fn joint_type() -> Field {
    choice(&["standard", "wide_angle"]).or("standard")
}

described! {
    /// The two joints' types, limits and positions round the shaft. `plane_deg` and `phase_deg` are positive in the
    /// direction in which the shaft turns.
    pub struct JointsInput {
        /// It applies to typed angles only; a hitch gives its own bends.
        arrangement: Arrangement = choice(&["z", "w"]).or("z"),
        /// The angle from the first bend's plane to the second's.
        plane_deg: f64 = number(-180.0, 180.0).or(0.0).rare(),
        /// The angle from the first yoke of the shaft between the joints to its second yoke.
        phase_deg: f64 = number(-180.0, 180.0).or(0.0),
        tractor_joint: JointType = joint_type(),
        implement_joint: JointType = joint_type(),
        /// The greatest running angle of a standard joint. Its default and the wide-angle joint's are from a Pöttinger
        /// manual.
        standard_limit_deg: f64 = number_below(1.0, 90.0).or(35.0).rare(),
        wide_angle_limit_deg: f64 = number_below(1.0, 90.0).or(70.0).rare(),
        allowed_fluctuation_pct: Option<f64> = number(0.0, 1e3).optional().rare(),
    }
}

described! {
    /// The two bearings of each machine's shaft. An overhang is the distance from the joint's centre to the near
    /// bearing, and a spacing is that from the near bearing to the far one.
    pub struct SupportsInput {
        /// The length between the joints' centres. If it is left out, the hitch gives it at its working turn.
        shaft_length_mm: Option<f64> = size().optional(),
        tractor_overhang_mm: f64 = size(),
        tractor_spacing_mm: f64 = size(),
        implement_overhang_mm: f64 = size(),
        implement_spacing_mm: f64 = size(),
    }
}

described! {
    /// How the implement is hitched and moves, and how far the shaft can telescope. The joints' centres are measured
    /// from the hitch point, with the machines level and in line.
    pub struct Hitch {
        /// a, how far the tractor's joint is ahead of the hitch point. It is needed, or a standard drawbar.
        tractor_joint_mm: Option<f64> = offset().optional(),
        /// The PTO's speed and splines, which set the distance from its stub's end to the drawbar's pin.
        drawbar: Option<Drawbar> = choice(&["540_6", "1000_21", "1000_20"]).alternative().replaced_by("linkage"),
        /// Needed with a drawbar: how far the tractor's joint is behind the stub's end.
        joint_behind_stub_mm: Option<f64> = offset().optional().only_with("drawbar"),
        /// b, how far the implement's joint is behind the hitch point.
        implement_joint_mm: f64 = offset(),
        tractor_height_mm: f64 = offset().or(0.0),
        implement_height_mm: f64 = offset().or(0.0),
        /// How far the implement's joint is to the left of the centre line.
        offset_mm: f64 = offset().or(0.0).rare(),
        /// The sharpest turn, to either side. It is needed, unless a linkage holds the implement.
        max_turn_deg: Option<f64> = number(0.0, 135.0).optional().replaced_by("linkage"),
        /// The turn in steady work, positive to the left.
        working_turn_deg: f64 = number(-135.0, 135.0).or(0.0).replaced_by("linkage"),
        lift_up_deg: f64 = number(0.0, 80.0).or(0.0).replaced_by("linkage"),
        lift_down_deg: f64 = number(0.0, 80.0).or(0.0).replaced_by("linkage"),
        /// The length of parallel links that keep the implement level. Without them it tilts about the hitch point.
        link_mm: Option<f64> = size().optional().rare(),
        /// The length between the joints' centres with the shaft pushed home.
        closed_length_mm: f64 = size(),
        closed_overlap_mm: f64 = size(),
        least_overlap_mm: Option<f64> = size().optional().rare(),
        /// The travel that must be left at the shaft's shortest. The default is from a Junkkari manual.
        least_clearance_mm: f64 = number(0.0, 1e4).or(USUAL_CLEARANCE_MM).rare(),
        /// For a mounted implement. It takes the place of the lift's angles and of `link_mm`.
        linkage: Option<Linkage> = group::<Linkage>().optional(),
    }
}

described! {
    /// A three-point linkage, with the implement level in work. The hitch point is at its lower pins.
    pub struct Linkage {
        lower_link_mm: f64 = size(),
        /// The height of the lower links' pivots on the tractor, above the hitch point.
        lower_pivot_height_mm: f64 = offset(),
        /// How far the top link's pivot on the tractor is ahead of the hitch point.
        top_pivot_ahead_mm: f64 = size(),
        top_pivot_height_mm: f64 = size(),
        /// The height of the implement's top pin above the hitch point.
        mast_mm: f64 = size(),
        /// How far the top pin is behind the hitch point.
        mast_behind_mm: f64 = offset().or(0.0).rare(),
        /// How far the hitch point rises from its place in work.
        rise_mm: f64 = number(0.0, 1e4),
        drop_mm: f64 = number(0.0, 1e4).or(0.0),
    }
}

described! {
    /// What turns with the shaft, and how stiff the line between is.
    pub struct InertiaInput {
        /// All that the shaft drives, as seen from it: each part's inertia times the square of its speed ratio.
        implement_kg_m2: f64 = number(1e-4, 1e5),
        /// The same for the engine. If blank, it turns steadily.
        tractor_kg_m2: Option<f64> = number(1e-4, 1e6).optional().rare(),
        /// Of the whole line. If blank, that of the two tubes alone.
        stiffness_nm_per_deg: Option<f64> = number(0.01, 1e7).optional(),
        /// As a share of the critical damping. The default is a typical value.
        damping_pct: f64 = number(0.1, 100.0).or(5.0).rare(),
    }
}

described! {
    /// What the shaft's size is chosen for.
    pub struct SizeInput {
        duty: Shocks = choice(&["steady", "moderate", "heavy"]),
        /// The maker's torque at which the crosses last 5000 h at 3° and 100 rpm.
        cross_rating_nm: Option<f64> = number(0.1, 1e7).optional(),
        wanted_life_h: Option<f64> = number(1.0, 1e7).optional().only_with("cross_rating_nm"),
    }
}

#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Shocks {
    Steady,
    Moderate,
    Heavy,
}

/// A standard drawbar, by the number of its PTO stub's splines.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub enum Drawbar {
    #[serde(rename = "540_6")]
    Six,
    #[serde(rename = "1000_21")]
    TwentyOne,
    #[serde(rename = "1000_20")]
    Twenty,
}

impl Drawbar {
    /// From the stub's end to the drawbar's pin, by John Deere's operator's manuals. Some give 350 and 400 mm.
    pub fn pin_mm(self) -> f64 {
        match self {
            Self::Six => 356.0,
            Self::TwentyOne => 406.0,
            Self::Twenty => 508.0,
        }
    }
}

described! {
    /// The walls and material of the telescope's members. The profile is the inner member's outside and the outer
    /// tube's inside.
    pub struct TubesInput {
        /// If it is left out, the inner member is a solid bar.
        inner_wall_mm: Option<f64> = size().optional(),
        outer_wall_mm: Option<f64> = size().optional(),
        /// The outside diameter of a round sleeve, in place of an outer tube with an even wall.
        sleeve_diameter_mm: Option<f64> = size().alternative(),
        /// The radius of a flat-sided profile's corners.
        corner_radius_mm: f64 = radius(),
        fillet_mm: f64 = radius(),
        /// The number of a spline's teeth or a star's lobes.
        teeth: Option<u32> = whole(2, 64).optional().rare(),
        root_diameter_mm: Option<f64> = size().optional().rare(),
        /// The length of each tube that carries the torque.
        length_mm: f64 = size(),
        /// The least length over which the tubes press on each other. If blank, the hitch gives it.
        overlap_mm: Option<f64> = size().optional(),
        shear_modulus_mpa: f64 = number(1.0, 1e6).or(STEEL_SHEAR_MODULUS_MPA).rare(),
        yield_mpa: Option<f64> = number(0.1, 1e4).optional(),
        least_safety: f64 = number(1.0, 100.0).or(USUAL_SAFETY).rare(),
    }
}

/// The state of the telescope's sliding surfaces.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Surface {
    Greased,
    Dry,
    Polyamide,
    Hardened,
}

impl Surface {
    pub const ALL: [Self; 4] = [Self::Polyamide, Self::Greased, Self::Hardened, Self::Dry];

    /// The coefficient of friction. Greased and polyamide are from a Dana catalogue; the other two are typical values.
    pub fn friction(self) -> f64 {
        match self {
            Self::Polyamide => 0.08,
            Self::Greased => 0.11,
            Self::Hardened => 0.15,
            Self::Dry => 0.4,
        }
    }
}

/// Whether the two joints bend in opposite directions (Z) or in the same one (W).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Arrangement {
    Z,
    W,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum JointType {
    Standard,
    /// It is taken as a true constant-velocity joint.
    WideAngle,
}

impl JointsInput {
    pub fn types(&self) -> [JointType; 2] {
        [self.tractor_joint, self.implement_joint]
    }

    /// The greatest running angles of the tractor's and the implement's joint.
    pub fn limits_deg(&self) -> [f64; 2] {
        self.types()
            .map(|joint| if joint == JointType::Standard { self.standard_limit_deg } else { self.wide_angle_limit_deg })
    }
}
