//! The input of `wave_drive`.

use super::catalog::CHAINS;
use crate::calculator::input::{choice, described, flag, force, group, number, size, whole};

described! {
    /// A wave drive's sizes and duty. The radii of wheels and rollers are to the band's pitch line. With a chain, the
    /// wheels' radii are left blank, because the numbers of teeth give them.
    pub struct WaveDrive {
        wheel_radius_mm: Option<f64> = size().optional().section("geometry").replaced_by("chain"),
        /// The distance from the carrier's axis to a roller's centre.
        carrier_radius_mm: f64 = size(),
        roller_radius_mm: f64 = size(),
        driven_radius_mm: Option<f64> = size().optional().replaced_by("chain"),
        rollers: u32 = whole(1, 100),
        /// The distance between the wheels' axes. If blank, the free branch is taken to stay parallel to itself.
        centre_distance_mm: Option<f64> = size().optional(),
        /// Whether the band is anchored and the fixed wheel travels along it on a carriage, with no driven wheel.
        carriage: bool = flag(),
        input_speed_rpm: f64 = number(0.001, 1e5).section("duty"),
        output_torque_nm: Option<f64> = number(0.001, 1e7).optional(),
        /// The pull in the band, which may be given in place of the output torque.
        pull_n: Option<f64> = force().optional(),
        /// The carrier angle by which a second, equal drive lags this one. If blank, it is that of eq. 17.
        twin_phase_deg: Option<f64> = number(0.0, 360.0).optional(),
        wanted: Option<Wanted> = group::<Wanted>().optional(),
        belt: Option<BeltInput> = group::<BeltInput>().optional(),
        chain: Option<ChainInput> = group::<ChainInput>().optional(),
    }
}

described! {
    /// The mean ratio, the share of dwell, or both, for which sizes are to be proposed.
    pub struct Wanted {
        ratio: Option<f64> = number(0.01, 1e6).optional(),
        dwell_pct: Option<f64> = number(0.0, 99.0).optional(),
    }
}

described! {
    /// A friction belt as the band.
    pub struct BeltInput {
        friction: f64 = number(0.01, 5.0),
        pretension_n: Option<f64> = force().optional(),
    }
}

described! {
    /// A roller chain as the band, and its sprockets. A value that is given overrides that of the catalogue's size.
    pub struct ChainInput {
        size: Option<String> = choice(&CHAINS.each_ref().map(|chain| chain.id)).optional(),
        pitch_mm: Option<f64> = size().optional().replaced_by("size"),
        /// The breaking load of one strand.
        breaking_load_n: Option<f64> = force().optional().replaced_by("size"),
        strands: u32 = whole(1, 4).or(1),
        wheel_teeth: u32 = whole(5, 1000),
        driven_teeth: Option<u32> = whole(5, 1000).optional(),
        /// The least height to which a roller must lift the chain's pitch line above the tips of the teeth.
        clearance_mm: Option<f64> = number(0.0, 1e3).optional().replaced_by("size"),
        /// The safety against breaking that is asked. The default is a typical value.
        least_safety: f64 = number(1.0, 100.0).or(7.0).rare(),
    }
}
