//! The lengths in which belts are sold, the designations that they are sold by, and the preferred sizes of pulleys.

use serde::{Deserialize, Serialize};

use super::sections::{Family, Section};
use crate::words::units::INCH_MM;

/// The family of lengths of a classical belt: datum lengths in millimetres, or codes of the inside length in inches.
/// Every other section is sold in only one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Series {
    Metric,
    Inch,
}

/// The main lengths of GOST 1284.1 and the intermediate ones of GOST 1284.3-96. They are the preferred numbers R40.
const DATUM_LENGTHS_MM: &[u16] = &[
    400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950, 1000, 1060, 1120, 1180, 1250, 1320,
    1400, 1500, 1600, 1700, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650, 2800, 3000, 3150, 3350, 3550, 3750, 4000,
    4250, 4500, 4750, 5000, 5300, 5600, 6000, 6300, 6700, 7100, 7500, 8000, 8500, 9000, 9500, 10000, 10600, 11200,
    11800, 12500, 13200, 14000, 15000, 16000, 17000, 18000,
];

/// The codes of 3V, 5V and 8V in Optibelt's manual: outside lengths in tenths of an inch.
const NARROW_INCH_CODES: &[u16] = &[
    250, 265, 280, 300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900,
    950, 1000, 1060, 1120, 1180, 1250, 1320, 1400, 1500, 1600, 1700, 1800, 1900, 2000, 2120, 2240, 2360, 2500, 2650,
    2800, 3000, 3150, 3350, 3550, 3750, 4000, 4250, 4500, 4750, 5000,
];

/// The usual inch codes of heavy and long classical belts: Gates Hi-Power II, at second hand.
const USUAL_INCH_CODES: &[u16] = &[
    51, 55, 60, 68, 75, 81, 85, 90, 96, 105, 112, 120, 128, 136, 144, 158, 162, 173, 180, 195, 210, 225, 240, 270, 300,
    330, 360, 390, 420, 480,
];
/// Up to this many inches, the sections up to B are offered in every whole inch. That is our own rule: sellers list
/// nearly all of them.
const LONGEST_WHOLE_INCH: u16 = 160;
/// Above this code, makers add less to it to give a belt's length.
pub const LONG_CODE: f64 = 210.0;

/// The inside lengths of banded belts in Optibelt's manual, page 32, and the effective lengths of its ribbed belts, at
/// second hand.
#[rustfmt::skip]
const LISTED_MM: [(&str, &[u16]); 8] = [
    ("HA", &[1200, 1300, 1422, 1450, 1500, 1625, 1700, 1800, 1900, 2000, 2240, 2500, 2650, 2845, 3048, 3250, 3658, 4000,
        4250, 4750]),
    ("HB", &[1200, 1300, 1400, 1500, 1550, 1600, 1625, 1700, 1800, 1850, 1900, 2000, 2100, 2240, 2300, 2400, 2500, 2600,
        2700, 2845, 3000, 3048, 3250, 3350, 3550, 3700, 3750, 4000, 4250, 4500, 4750, 5000, 5300, 5600]),
    ("HC", &[2286, 2500, 2750, 3048, 3250, 3550, 3700, 3850, 4250, 4500, 4750, 5000, 5300, 5600, 6000, 6300]),
    ("HD", &[2500, 2800, 3048, 3250, 3658, 4000, 4115, 4394, 4572, 4953, 5334, 5715, 6096, 6477, 6858, 7239, 7620, 8000,
        8382, 8763, 9144, 9906, 10668, 11430, 12200, 13716, 15240, 16764]),
    ("PJ", &[280, 330, 356, 362, 381, 406, 414, 432, 457, 483, 508, 559, 584, 610, 660, 711, 723, 737, 762, 813, 836,
        864, 914, 955, 965, 1016, 1092, 1105, 1110, 1123, 1130, 1150, 1168, 1194, 1200, 1222, 1244, 1262, 1270, 1285,
        1301, 1309, 1316, 1321, 1333, 1355, 1371, 1397, 1428, 1439, 1475, 1549, 1600, 1651, 1663, 1752, 1780, 1854,
        1895, 1910, 1915, 1930, 1956, 1965, 1981, 1992, 2083, 2155, 2210, 2337, 2489]),
    ("PK", &[630, 648, 698, 730, 775, 800, 812, 830, 865, 875, 890, 913, 920, 940, 954, 962, 990, 1015, 1080, 1090,
        1125, 1150, 1165, 1190, 1200, 1222, 1230, 1245, 1270, 1285, 1290, 1321, 1330, 1345, 1371, 1397, 1439, 1460,
        1520, 1560, 1570, 1600, 1655, 1690, 1755, 1854, 1885, 1930, 1956, 1980, 2030, 2050, 2080, 2120, 2145, 2170,
        2235, 2255, 2362, 2460, 2515, 2845]),
    ("PL", &[954, 991, 1075, 1194, 1270, 1333, 1371, 1397, 1422, 1562, 1613, 1664, 1715, 1764, 1803, 1841, 1943, 1981,
        2020, 2070, 2096, 2134, 2197, 2235, 2324, 2362, 2476, 2515, 2705, 2743, 2845, 2895, 2921, 2997, 3086, 3124,
        3289, 3327, 3492, 3696, 4051, 4191, 4470, 4622, 5029, 5385, 6096]),
    ("PM", &[2286, 2388, 2515, 2693, 2832, 2921, 3010, 3124, 3327, 3531, 3734, 4089, 4191, 4470, 4648, 5029, 5410, 6121,
        6883, 7646, 8408, 9169, 9931, 10693, 12217, 13741, 15266]),
];

/// What Optibelt adds to 25.4 times a double-V belt's code to give its length: up to code 210, and above it.
const DOUBLE_V_STEPS_MM: [(&str, [f64; 2]); 4] =
    [("AA", [53.0, 53.0]), ("BB", [74.0, 36.0]), ("CC", [107.0, 56.0]), ("DD", [132.0, 69.0])];

fn numbers(list: &[u16]) -> impl Iterator<Item = f64> {
    list.iter().copied().map(f64::from)
}

fn to_tenth(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

impl Section {
    /// The family of lengths in which the section is sold, given the one that the user wants.
    pub fn series(&self, wanted: Option<Series>) -> Series {
        match self.family {
            Family::Classical if self.is_cogged() && self.id != "ZX" => wanted.unwrap_or(Series::Inch),
            Family::Classical => wanted.unwrap_or(Series::Metric),
            Family::NarrowInch | Family::LightDuty | Family::DoubleV => Series::Inch,
            Family::Narrow | Family::Banded | Family::Ribbed => Series::Metric,
        }
    }

    /// Whether its codes are outside lengths in tenths of an inch.
    pub fn has_codes_in_tenths(&self) -> bool {
        matches!(self.family, Family::NarrowInch | Family::LightDuty)
    }

    /// The datum length of the belt with an inch code: the outside length in tenths of an inch, a double-V belt's own
    /// measure, or else the inside length in inches.
    pub fn datum_of_code_mm(&self, code: f64) -> f64 {
        let [inside_mm, outside_mm] = self.length_steps_mm.unwrap_or_default();
        match DOUBLE_V_STEPS_MM.iter().find(|(id, _)| *id == self.id) {
            Some((_, steps_mm)) => (code * INCH_MM).round() + steps_mm[usize::from(code > LONG_CODE)],
            None if self.has_codes_in_tenths() => to_tenth(code * INCH_MM / 10.0 - outside_mm),
            None => (code * INCH_MM).round() + inside_mm,
        }
    }

    fn listed_mm(&self) -> impl Iterator<Item = f64> {
        numbers(LISTED_MM.iter().find(|(id, _)| *id == self.id).map_or(&[], |(_, lengths_mm)| lengths_mm))
    }

    /// Whether this is the outside length of a banded belt in stock.
    pub fn lists_outside_length(&self, length_mm: f64) -> bool {
        let [inside_mm, outside_mm] = self.length_steps_mm.unwrap_or_default();
        self.listed_mm().any(|listed_mm| listed_mm + inside_mm + outside_mm == length_mm)
    }

    /// The inch codes that are offered, before the section's range of lengths is applied.
    fn inch_codes(&self) -> Vec<f64> {
        let whole_inches = || (15..=LONGEST_WHOLE_INCH).map(f64::from);
        let long = || numbers(USUAL_INCH_CODES).filter(|&code| code > LONGEST_WHOLE_INCH.into());
        match self.family {
            Family::NarrowInch => {
                numbers(NARROW_INCH_CODES).filter(|&code| self.id != "8V" || code != 1060.0).collect()
            }
            Family::LightDuty => whole_inches().chain(long()).map(|inches| 10.0 * inches).collect(),
            Family::Classical if matches!(self.grooves_of, "Z" | "A" | "B") => whole_inches().chain(long()).collect(),
            _ => numbers(USUAL_INCH_CODES).collect(),
        }
    }

    /// The datum lengths that are sold in a series, shortest first.
    pub fn stock_lengths_mm(&self, series: Series) -> Vec<f64> {
        let mut lengths_mm: Vec<f64> = match series {
            _ if self.has_joined_ribs() => {
                let inside_mm = self.length_steps_mm.map_or(0.0, |[inside_mm, _]| inside_mm);
                self.listed_mm().map(|listed_mm| listed_mm + inside_mm).collect()
            }
            Series::Metric => numbers(DATUM_LENGTHS_MM).collect(),
            Series::Inch => self.inch_codes().into_iter().map(|code| self.datum_of_code_mm(code)).collect(),
        };
        lengths_mm.retain(|length_mm| (self.lengths_mm[0]..=self.lengths_mm[1]).contains(length_mm));
        lengths_mm
    }

    /// The inch code of a datum length, if a whole one, or one of a half inch, gives that length.
    fn code_of(&self, datum_mm: f64) -> Option<f64> {
        let (per_inch, step) = if self.has_codes_in_tenths() { (10.0, 1.0) } else { (1.0, 0.5) };
        let roughly = (datum_mm / INCH_MM * per_inch / step).round();
        let near = (-15..=15).map(|by| (roughly + f64::from(by)) * step);
        near.filter(|&code| code > 0.0).find(|&code| (self.datum_of_code_mm(code) - datum_mm).abs() < 0.051)
    }

    /// What to ask for in a shop: `B117`, `5L1200`, `4HB3612 La`, `6PK1080`, `SPB 4000`. It names one belt, and reads
    /// back as its marking. A length that has no code in an inch series is given as a datum length.
    pub fn designation(&self, series: Series, datum_mm: f64, ribs: Option<u32>) -> String {
        let (id, length_mm) = (self.id, datum_mm.round());
        // Joined ribs are never sold singly, so a count of one is a count that is not yet known.
        let ribs = ribs.filter(|&ribs| ribs > 1).map(|ribs| ribs.to_string()).unwrap_or_default();
        match (self.family, self.code_of(datum_mm).filter(|_| series == Series::Inch)) {
            (_, Some(code)) => format!("{id}{code}"),
            (Family::Banded, _) => format!("{ribs}{id}{} La", self.outside_length_mm(length_mm).unwrap_or_default()),
            (Family::Ribbed, _) => format!("{ribs}{id}{length_mm}"),
            (Family::Narrow, _) => format!("{id} {length_mm}"),
            (_, None) if length_mm < 1000.0 => format!("{id} {length_mm} mm Ld"),
            (_, None) => format!("{id} {length_mm} Ld"),
        }
    }
}

/// The preferred datum diameters of GOST 20889-88.
const PULLEY_DIAMETERS_MM: &[u16] = &[
    50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 475, 500, 560, 630,
    710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500,
];

/// The preferred pulley diameters from `least_mm` up.
pub fn preferred_diameters_mm(least_mm: f64) -> impl Iterator<Item = f64> {
    numbers(PULLEY_DIAMETERS_MM).filter(move |&preferred_mm| preferred_mm >= least_mm - 1e-9)
}

/// The preferred pulley diameter that is nearest in ratio, or the next whole millimetre outside their range.
pub fn nearest_diameter_mm(diameter_mm: f64) -> f64 {
    match neighbouring_diameters_mm(diameter_mm)[..] {
        [below_mm, above_mm] if diameter_mm * diameter_mm < below_mm * above_mm => below_mm,
        [_, above_mm] => above_mm,
        _ => diameter_mm.ceil(),
    }
}

/// The preferred pulley diameters next below and above one that is not preferred itself.
pub fn neighbouring_diameters_mm(diameter_mm: f64) -> Vec<f64> {
    let next = PULLEY_DIAMETERS_MM.partition_point(|&preferred_mm| f64::from(preferred_mm) < diameter_mm);
    let neighbours_mm = PULLEY_DIAMETERS_MM.get(next.wrapping_sub(1)..=next).unwrap_or_default();
    if numbers(neighbours_mm).any(|mm| mm == diameter_mm) { Vec::new() } else { numbers(neighbours_mm).collect() }
}
