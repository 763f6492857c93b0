//! Quantities and their units. The core works in the first unit of each; the others exist only at the edge.

use serde::Deserialize;

// Exact by definition (NIST SP 811, appendix B).
pub const INCH_MM: f64 = 25.4;
pub const FOOT_M: f64 = 0.3048;
const POUND_KG: f64 = 0.453_592_37;
pub const KGF_N: f64 = 9.806_65;
pub const LBF_N: f64 = POUND_KG * KGF_N;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum UnitSystem {
    #[default]
    Si,
    InchPound,
    /// The kgf and cm of older handbooks.
    Technical,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Length,
    Area,
    /// Of a section, as its torsion constant.
    SecondMoment,
    Density,
    /// A moment of inertia.
    Inertia,
    Force,
    Torque,
    Stress,
    SpringRate,
    Mass,
    Energy,
    PerLength,
    MassPerLength,
    Power,
    Speed,
    PressureSpeed,
    Frequency,
    Acceleration,
    ForcePerAngle,
    /// The torque for each degree of a spring's twist.
    TorsionRate,
    /// A rotary damper's torque for each rad/s, and a straight one's force for each m/s.
    Damping,
    LinearDamping,
    Time,
    /// A life: an estimate, shown to three figures.
    Hours,
    SmallPower,
    TemperatureRise,
    Expansion,
    Angle,
    /// A twist or a tilt, where a tenth of a degree is much.
    SmallAngle,
    AngularAcceleration,
    ShaftSpeed,
    AngularSpeed,
    Percent,
    /// Ribs, coils, samples.
    Count,
    Ratio,
    /// A safety factor or a margin. It is shown rounded down, so that one just short of 1 never reads as 1.0.
    Margin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    /// Its symbol is the word `unit.<key>`.
    pub key: &'static str,
    /// One of this unit, in the core's unit.
    pub size: f64,
    /// The most decimals that a result is shown with, unless it is so small that it would lose its figures.
    pub decimals: usize,
}

impl Unit {
    /// The fewest figures of a small result. A wire or a wall needs three when it is given in inches.
    pub fn least_figures(self) -> i32 {
        if self.key == "in" { 3 } else { 2 }
    }
}

macro_rules! units {
    ($(($key:literal, $size:expr, $decimals:literal)),*) => {
        &[$(Unit { key: $key, size: $size, decimals: $decimals }),*]
    };
}

impl Quantity {
    /// The quantity that an input's name ends in, as in `diameter_mm`.
    pub fn of_name(name: &str) -> Self {
        // An ending stands before any shorter one that it contains.
        const ENDINGS: &[(&str, Quantity)] = &[
            ("_n_s_per_m", Quantity::LinearDamping),
            ("_nms", Quantity::Damping),
            ("_mm4", Quantity::SecondMoment),
            ("_kg_m3", Quantity::Density),
            ("_kg_m2", Quantity::Inertia),
            ("_rad_s2", Quantity::AngularAcceleration),
            ("twist_deg", Quantity::SmallAngle),
            ("tilt_deg", Quantity::SmallAngle),
            ("ramp_angle_deg", Quantity::SmallAngle),
            ("misalignment_deg", Quantity::SmallAngle),
            ("_n_per_deg", Quantity::ForcePerAngle),
            ("_nm_per_deg", Quantity::TorsionRate),
            ("_m_s2", Quantity::Acceleration),
            ("_h", Quantity::Hours),
            ("_w", Quantity::SmallPower),
            ("_ppm_per_k", Quantity::Expansion),
            ("_k", Quantity::TemperatureRise),
            ("teeth", Quantity::Count),
            ("balls", Quantity::Count),
            ("rollers", Quantity::Count),
            ("strands", Quantity::Count),
            ("_kg_per_m", Quantity::MassPerLength),
            ("_mpa_m_s", Quantity::PressureSpeed),
            ("_m_s", Quantity::Speed),
            ("_kw", Quantity::Power),
            ("_hz", Quantity::Frequency),
            ("hits", Quantity::Count),
            ("cycles", Quantity::Count),
            ("ribs", Quantity::Count),
            ("coils", Quantity::Count),
            ("samples", Quantity::Count),
            ("sample", Quantity::Count),
            ("_n_per_mm", Quantity::SpringRate),
            ("_mm", Quantity::Length),
            ("_mm2", Quantity::Area),
            ("_n", Quantity::Force),
            ("_nm", Quantity::Torque),
            ("_mpa", Quantity::Stress),
            ("_kg", Quantity::Mass),
            ("_j", Quantity::Energy),
            ("_per_m", Quantity::PerLength),
            ("_deg", Quantity::Angle),
            ("_rpm", Quantity::ShaftSpeed),
            ("_rad_s", Quantity::AngularSpeed),
            ("_s", Quantity::Time),
            ("_pct", Quantity::Percent),
            ("margin", Quantity::Margin),
            ("safety", Quantity::Margin),
        ];
        ENDINGS.iter().find(|(ending, _)| name.ends_with(ending)).map_or(Self::Ratio, |&(_, quantity)| quantity)
    }

    /// The units of the three systems in their order (or one for all), then any that a field also accepts.
    pub fn units(self) -> &'static [Unit] {
        match self {
            Self::Length => {
                units![("mm", 1.0, 1), ("in", INCH_MM, 2), ("cm", 10.0, 2), ("m", 1e3, 4), ("ft", 1e3 * FOOT_M, 3)]
            }
            Self::Area => units![("mm2", 1.0, 0), ("in2", INCH_MM * INCH_MM, 3), ("cm2", 100.0, 2)],
            Self::SecondMoment => {
                units![("mm4", 1.0, 0), ("in4", INCH_MM * INCH_MM * INCH_MM * INCH_MM, 4), ("cm4", 1e4, 2)]
            }
            Self::Density => {
                units![("kg_m3", 1.0, 0), ("lb_ft3", POUND_KG / (FOOT_M * FOOT_M * FOOT_M), 1), ("kg_m3", 1.0, 0)]
            }
            Self::Inertia => units![("kg_m2", 1.0, 3), ("lb_ft2", POUND_KG * FOOT_M * FOOT_M, 2), ("kg_m2", 1.0, 3)],
            Self::SmallAngle => units![("deg", 1.0, 2)],
            Self::AngularAcceleration => units![("rad_s2", 1.0, 0)],
            Self::Force => units![("n", 1.0, 0), ("lbf", LBF_N, 1), ("kgf", KGF_N, 1), ("kn", 1e3, 3)],
            Self::Torque => units![
                ("nm", 1.0, 1),
                ("lbf_ft", LBF_N * FOOT_M, 1),
                ("kgf_m", KGF_N, 2),
                ("knm", 1e3, 3),
                ("lbf_inch", LBF_N * INCH_MM / 1e3, 0)
            ],
            Self::Stress => {
                units![
                    ("mpa", 1.0, 3),
                    ("psi", LBF_N / (INCH_MM * INCH_MM), 1),
                    ("kgf_cm2", KGF_N / 100.0, 2),
                    ("n_cm2", 0.01, 1),
                    ("n_mm2", 1.0, 3),
                    ("gpa", 1e3, 1)
                ]
            }
            Self::SpringRate => units![("n_mm", 1.0, 2), ("lbf_in", LBF_N / INCH_MM, 1), ("kgf_cm", KGF_N / 10.0, 2)],
            Self::Mass => units![("kg", 1.0, 2), ("lb", POUND_KG, 2), ("kg", 1.0, 2)],
            Self::Energy => units![("j", 1.0, 2), ("ft_lbf", LBF_N * FOOT_M, 2), ("kgf_m", KGF_N, 3)],
            Self::PerLength => units![("per_m", 1.0, 2), ("per_ft", 1.0 / FOOT_M, 2), ("per_m", 1.0, 2)],
            Self::MassPerLength => units![("kg_m", 1.0, 3), ("lb_ft", POUND_KG / FOOT_M, 3), ("kg_m", 1.0, 3)],
            Self::Power => {
                units![("kw", 1.0, 2), ("hp", 0.55 * LBF_N * FOOT_M, 2), ("ps", 0.075 * KGF_N, 2), ("w", 1e-3, 0)]
            }
            Self::Speed => units![("m_s", 1.0, 2), ("ft_min", FOOT_M / 60.0, 0), ("m_s", 1.0, 2)],
            Self::PressureSpeed => units![
                ("mpa_m_s", 1.0, 3),
                ("psi_ft_min", LBF_N / (INCH_MM * INCH_MM) * FOOT_M / 60.0, 0),
                ("kgf_cm2_m_s", KGF_N / 100.0, 2)
            ],
            Self::Acceleration => units![("m_s2", 1.0, 1), ("ft_s2", FOOT_M, 1), ("m_s2", 1.0, 1)],
            Self::ForcePerAngle => units![("n_deg", 1.0, 1), ("lbf_deg", LBF_N, 2), ("kgf_deg", KGF_N, 2)],
            Self::TorsionRate => {
                units![("nm_deg", 1.0, 3), ("lbf_ft_deg", LBF_N * FOOT_M, 3), ("kgf_m_deg", KGF_N, 4)]
            }
            Self::Damping => units![("nms", 1.0, 1), ("lbf_ft_s", LBF_N * FOOT_M, 1), ("kgf_m_s", KGF_N, 2)],
            Self::LinearDamping => {
                units![("n_s_m", 1.0, 0), ("lbf_s_in", 1e3 * LBF_N / INCH_MM, 2), ("kgf_s_cm", 100.0 * KGF_N, 2)]
            }
            Self::Time => units![("s", 1.0, 3), ("s", 1.0, 3), ("s", 1.0, 3), ("ms", 1e-3, 1)],
            Self::Hours => units![("h", 1.0, 0)],
            Self::SmallPower => units![("w", 1.0, 1)],
            Self::TemperatureRise => units![("k", 1.0, 1), ("deg_f", 5.0 / 9.0, 1), ("k", 1.0, 1)],
            Self::Expansion => units![("ppm_k", 1.0, 1), ("ppm_f", 1.8, 2), ("ppm_k", 1.0, 1)],
            Self::Frequency => units![("hz", 1.0, 1)],
            Self::Count => units![("none", 1.0, 1)],
            Self::Angle => units![("deg", 1.0, 1)],
            Self::ShaftSpeed => units![("rpm", 1.0, 1)],
            Self::AngularSpeed => units![("rad_s", 1.0, 2)],
            Self::Percent => units![("pct", 1.0, 2)],
            Self::Ratio | Self::Margin => units![("none", 1.0, 3)],
        }
    }

    /// Whether a result is known only to about three figures, so that its whole part is rounded too: 1720 N. A size or
    /// a speed keeps all of its whole part.
    pub fn is_estimate(self) -> bool {
        use Quantity::*;
        matches!(self, Force | Torque | Stress | SpringRate | SecondMoment | PressureSpeed | Acceleration | SmallPower)
    }

    pub fn has_unit(self) -> bool {
        !matches!(self, Self::Count | Self::Ratio | Self::Margin)
    }

    pub fn unit(self, system: UnitSystem) -> Unit {
        let units = self.units();
        units.get(system as usize).copied().unwrap_or(units[0])
    }
}

/// Rounds a dragged length to the power of ten, in the shown unit, nearest to `resolution_mm`.
pub fn snap_length_mm(length_mm: f64, resolution_mm: f64, system: UnitSystem) -> f64 {
    let size = Quantity::Length.unit(system).size;
    let step_mm = 10f64.powf((resolution_mm / size).log10().round()) * size;
    // The second rounding removes binary noise such as 0.30000000000000004.
    ((length_mm / step_mm).round() * step_mm * 1e6).round() / 1e6
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_agree_with_nist_sp_811() {
        for (quantity, system, published) in [
            (Quantity::Force, UnitSystem::InchPound, 4.448222),
            (Quantity::Torque, UnitSystem::InchPound, 1.355818),
            (Quantity::Energy, UnitSystem::InchPound, 1.355818),
            (Quantity::Stress, UnitSystem::InchPound, 6.894757e-3),
            (Quantity::SpringRate, UnitSystem::InchPound, 0.1751268),
            (Quantity::Area, UnitSystem::InchPound, 645.16),
            (Quantity::Power, UnitSystem::InchPound, 0.7456999),
            (Quantity::Power, UnitSystem::Technical, 0.7354988),
            (Quantity::MassPerLength, UnitSystem::InchPound, 1.488164),
            (Quantity::Speed, UnitSystem::InchPound, 5.08e-3),
            (Quantity::Stress, UnitSystem::Technical, 0.0980665),
            (Quantity::SpringRate, UnitSystem::Technical, 0.980665),
        ] {
            assert!((quantity.unit(system).size / published - 1.0).abs() < 1e-6, "{quantity:?} {system:?}");
        }
    }

    #[test]
    fn a_name_tells_its_quantity() {
        assert_eq!(Quantity::of_name("rate_n_per_mm"), Quantity::SpringRate);
        assert_eq!(Quantity::of_name("rib_area_mm2"), Quantity::Area);
        assert_eq!(Quantity::of_name("torque_nm"), Quantity::Torque);
        assert_eq!(Quantity::of_name("friction"), Quantity::Ratio);
    }

    #[test]
    fn a_drag_lands_on_round_numbers_of_the_shown_unit() {
        assert_eq!(snap_length_mm(520.37, 2.2, UnitSystem::Si), 520.0);
        assert_eq!(snap_length_mm(0.29, 0.1, UnitSystem::Si), 0.3);
        assert_eq!(snap_length_mm(305.0, 2.2, UnitSystem::InchPound), 304.8);
    }
}
