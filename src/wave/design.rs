//! The inverse: the sizes that give a step, a ratio or a dwell.

use std::f64::consts::{FRAC_PI_2, PI};

use serde::Serialize;

use super::Geometry;
use super::input::Wanted;
use crate::numeric::boundary;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Design {
    /// What was changed: `carrier`, `mid_range` or `both`.
    pub way: &'static str,
    pub wheel_radius_mm: f64,
    pub carrier_radius_mm: f64,
    pub roller_radius_mm: f64,
    #[serde(skip)]
    pub geometry: Geometry,
}

impl Geometry {
    /// With the carrier radius that gives a step: ΔS = 2(R₀ − r)(tan α₀ − α₀). It may not be buildable.
    pub fn with_step(&self, step_mm: f64) -> Self {
        let base_mm = self.min_carrier_radius_mm();
        let half_rad = boundary(|half_rad| 2.0 * base_mm * (half_rad.tan() - half_rad) < step_mm, [0.0, FRAC_PI_2], 60);
        self.with_carrier(base_mm / half_rad.cos())
    }

    /// The carrier radius halfway through its range, and all scaled for the step (eqs. 21 to 23 and 30, repaired).
    fn at_mid_range(&self, step_mm: f64) -> Option<Self> {
        let middle = self.with_carrier((self.min_carrier_radius_mm() + self.max_carrier_radius_mm()?) / 2.0);
        let scale = step_mm / middle.step_mm();
        Some(Self {
            wheel_radius_mm: middle.wheel_radius_mm * scale,
            carrier_radius_mm: middle.carrier_radius_mm * scale,
            roller_radius_mm: middle.roller_radius_mm * scale,
            ..middle
        })
    }
}

impl Wanted {
    /// Only those that can be built. A sprocket keeps the wheel's radius as it is.
    pub fn designs(&self, from: &Geometry, is_wheel_free: bool, rim_mm: f64) -> Vec<Design> {
        let step_mm =
            self.ratio.zip(from.driven_radius_mm).map(|(ratio, driven_mm)| from.period_rad() * driven_mm / ratio);
        let half_rad = self.dwell_pct.map(|dwell_pct| (1.0 - dwell_pct / 100.0) * PI / f64::from(from.rollers));
        let for_dwell = half_rad
            .filter(|&half_rad| half_rad < FRAC_PI_2 - 1e-9)
            .map(|half_rad| from.with_carrier(from.min_carrier_radius_mm() / half_rad.cos()));
        let tried = match (step_mm, half_rad) {
            (Some(step_mm), None) => {
                vec![("carrier", Some(from.with_step(step_mm))), ("mid_range", from.at_mid_range(step_mm))]
            }
            (None, _) => vec![("carrier", for_dwell)],
            (Some(step_mm), Some(_)) => vec![(
                "both",
                for_dwell.map(|shaped| {
                    let scale = step_mm / shaped.step_mm();
                    let wheel_radius_mm = shaped.min_carrier_radius_mm() * scale + shaped.roller_radius_mm;
                    Geometry { wheel_radius_mm, ..shaped.with_carrier(shaped.carrier_radius_mm * scale) }
                }),
            )],
        };
        let design = |(way, geometry): (&'static str, Option<Geometry>)| {
            let geometry =
                geometry.filter(|geometry| (is_wheel_free || way == "carrier") && geometry.check(rim_mm).is_ok())?;
            let Geometry { wheel_radius_mm, carrier_radius_mm, roller_radius_mm, .. } = geometry;
            Some(Design { way, wheel_radius_mm, carrier_radius_mm, roller_radius_mm, geometry })
        };
        tried.into_iter().filter_map(design).collect()
    }
}
