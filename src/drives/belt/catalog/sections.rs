//! The dimensions and limits of belt sections. Ld is a belt's datum length, Li its inside and La its outside length.
//!
//! From Optibelt's Technical Manual for V-belt drives: sizes, masses, least diameters, limits and stretch per metre.
//! From GOST 1284.1: areas, masses and y₀. From GOST 20889-88: least diameters, groove angles and rim heights. The
//! light-duty and the ribbed sections name their own sources.

use std::f64::consts::TAU;

use super::source::Source;

/// The kind of belt that a section belongs to. A cogged V-belt is of its wrapped counterpart's family.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Classical,
    Narrow,
    /// Classical ribs joined by one band across their backs. The section's figures are for one rib.
    Banded,
    /// 3V, 5V and 8V.
    NarrowInch,
    /// 3L, 4L and 5L, which are also sold as lawn-and-garden belts.
    LightDuty,
    /// A V on either side. Its datum line is at the outside diameter of the pulleys, by which it is measured.
    DoubleV,
    /// Poly-V. Its datum line is the effective line, by which belts and pulleys are sold. Figures are for one rib.
    Ribbed,
}

/// The catalogue figures of one belt section.
#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub id: &'static str,
    pub family: Family,
    /// The section in whose grooves it runs: B for HB, BX, 5L and BB.
    pub grooves_of: &'static str,
    /// The section whose tables rate it. Those of some sections were not found.
    pub rated_as: &'static str,
    /// The width on the datum line. For a ribbed belt, the pitch of its ribs.
    pub datum_width_mm: f64,
    /// That of a banded belt includes its band.
    pub height_mm: f64,
    /// The area of the cross-section. A narrow section is given that of its Soviet counterpart, and a banded or a cogged
    /// one that of the plain belt. Where there is no counterpart, it is our estimate from the mass.
    pub area_mm2: f64,
    /// How much shorter the inside length is than the datum length (Ld − Li), and how much longer the outside
    /// (La − Ld). Double-V and ribbed belts are not measured by those.
    pub length_steps_mm: Option<[f64; 2]>,
    /// The shortest and longest standard or stock length.
    pub lengths_mm: [f64; 2],
    /// The static tensile stiffness EA, as we estimate it from Optibelt's stretch per metre. Only the values for SPC
    /// and 8V are confirmed by printed examples.
    pub stiffness_n: Option<f64>,
    /// How far the cords run outside the datum line, which raises a pulley's working radius. Only in a ribbed belt.
    pub cord_offset_mm: f64,
    /// The greatest belt speed, where one was found.
    pub most_speed_m_s: Option<f64>,
    /// The greatest number of bends a second, where one was found.
    pub most_bends_hz: Option<f64>,
    mass_kg_per_m: f64,
    least_diameter_mm: Option<f64>,
}

/// What the GOST standards give for a classical section.
struct Gost {
    id: &'static str,
    /// y₀, from the back to the datum line.
    back_offset_mm: f64,
    /// From the datum line to the top of the groove.
    rim_height_mm: f64,
    mass_kg_per_m: f64,
    least_diameter_mm: f64,
    /// The diameters from which the groove is 36°, 38° and 40°; below them it is 34°.
    grooves_from_mm: [f64; 3],
}

/// The mass of a metre of belt for each mm² of its section, as in section A.
const MASS_KG_PER_M_MM2: f64 = 1.35e-3;

/// Rounds a positive number. `f64::round` is not yet constant in the oldest Rust that we support.
const fn whole(value: f64) -> f64 {
    (value + 0.5) as u32 as f64
}

/// A wrapped V-belt. `figures` are the datum width, height, area, Ld − Li, La − Ld, mass and least diameter.
const fn row(id: &'static str, family: Family, figures: [f64; 7], lengths_mm: [f64; 2], ea: Option<f64>) -> Section {
    let [datum_width_mm, height_mm, area_mm2, inside_mm, outside_mm, mass_kg_per_m, least_diameter_mm] = figures;
    let is_narrow = matches!(family, Family::Narrow | Family::NarrowInch);
    Section {
        id,
        family,
        grooves_of: id,
        rated_as: id,
        datum_width_mm,
        height_mm,
        area_mm2,
        length_steps_mm: Some([inside_mm, outside_mm]),
        lengths_mm,
        stiffness_n: ea,
        cord_offset_mm: 0.0,
        most_speed_m_s: Some(if is_narrow { 42.0 } else { 30.0 }),
        most_bends_hz: Some(if is_narrow { 100.0 } else { 80.0 }),
        mass_kg_per_m,
        least_diameter_mm: Some(least_diameter_mm),
    }
}

/// A banded belt, which has the grooves and the rating of its single belt. `figures` are the height, La − Ld, mass,
/// least diameter, and the shortest and longest length.
const fn banded(id: &'static str, single: Section, figures: [f64; 6]) -> Section {
    let [height_mm, outside_mm, mass_kg_per_m, least_diameter_mm, shortest_mm, longest_mm] = figures;
    let Some([inside_mm, _]) = single.length_steps_mm else { return single };
    Section {
        id,
        family: Family::Banded,
        height_mm,
        length_steps_mm: Some([inside_mm, outside_mm]),
        lengths_mm: [shortest_mm, longest_mm],
        mass_kg_per_m,
        least_diameter_mm: Some(least_diameter_mm),
        ..single
    }
}

/// A cogged belt. Its lengths, its greatest speed and its bending limit were not found, and are the wrapped belt's.
const fn cogged(id: &'static str, rated_as: &'static str, wrapped: Section, [mass, least_mm]: [f64; 2]) -> Section {
    Section { id, rated_as, stiffness_n: None, mass_kg_per_m: mass, least_diameter_mm: Some(least_mm), ..wrapped }
}

/// A section for which neither a rating nor any limit was found. It runs in the grooves of `single`.
const fn unrated(id: &'static str, family: Family, single: Section, [height_mm, mass_kg_per_m]: [f64; 2]) -> Section {
    Section {
        id,
        family,
        rated_as: id,
        height_mm,
        area_mm2: whole(mass_kg_per_m / MASS_KG_PER_M_MM2),
        length_steps_mm: None,
        stiffness_n: None,
        most_speed_m_s: None,
        most_bends_hz: None,
        mass_kg_per_m,
        least_diameter_mm: None,
        ..single
    }
}

/// A light-duty belt. Its height and mass are from the catalogues of Bando and Gates. Its back is taken to stand as far
/// above the datum line as that of the classical belt in the same groove.
const fn light(id: &'static str, single: Section, figures: [f64; 2], lengths_mm: [f64; 2]) -> Section {
    let Some([_, outside_mm]) = single.length_steps_mm else { return single };
    let length_steps_mm = Some([whole(TAU * figures[0]) - outside_mm, outside_mm]);
    Section { length_steps_mm, lengths_mm, ..unrated(id, Family::LightDuty, single, figures) }
}

/// `figures` are the height, mass and least outside diameter.
const fn double(id: &'static str, single: Section, [height_mm, mass, least_mm]: [f64; 3]) -> Section {
    Section { least_diameter_mm: Some(least_mm), ..unrated(id, Family::DoubleV, single, [height_mm, mass]) }
}

/// `figures` are the pitch of the ribs, height, mass and offset of the cords, from ContiTech's catalogue; and then
/// Optibelt's least diameter and greatest speed, at second hand.
const fn ribbed(id: &'static str, figures: [f64; 6], lengths_mm: [f64; 2]) -> Section {
    let [datum_width_mm, height_mm, mass, cord_offset_mm, least_mm, most_speed_m_s] = figures;
    Section {
        grooves_of: id,
        datum_width_mm,
        lengths_mm,
        cord_offset_mm,
        most_speed_m_s: Some(most_speed_m_s),
        least_diameter_mm: Some(least_mm),
        ..unrated(id, Family::Ribbed, Z, [height_mm, mass])
    }
}

const Z: Section = row("Z", Family::Classical, [8.5, 6.0, 47.0, 22.0, 16.0, 0.064, 50.0], [400.0, 2500.0], None);

#[rustfmt::skip]
pub static SECTIONS: [Section; 38] = {
    use Family::{Classical, Narrow, NarrowInch};
    let a = row("A", Classical, [11.0, 8.0, 81.0, 30.0, 20.0, 0.109, 71.0], [560.0, 4000.0], Some(85e3));
    let b = row("B", Classical, [14.0, 11.0, 138.0, 40.0, 29.0, 0.196, 112.0], [800.0, 6300.0], Some(195e3));
    let c = row("C", Classical, [19.0, 14.0, 230.0, 58.0, 30.0, 0.324, 180.0], [1800.0, 10000.0], Some(212e3));
    let d = row("D", Classical, [27.0, 20.0, 476.0, 75.0, 51.0, 0.668, 355.0], [3150.0, 14000.0], None);
    let e = row("E", Classical, [32.0, 25.0, 692.0, 80.0, 77.0, 0.958, 500.0], [4500.0, 18000.0], None);
    let spz = row("SPZ", Narrow, [8.5, 8.0, 56.0, 38.0, 13.0, 0.074, 63.0], [487.0, 3550.0], Some(53e3));
    let spa = row("SPA", Narrow, [11.0, 10.0, 95.0, 45.0, 18.0, 0.123, 90.0], [732.0, 4500.0], Some(85e3));
    let spb = row("SPB", Narrow, [14.0, 13.0, 158.0, 60.0, 22.0, 0.195, 140.0], [1250.0, 8000.0], Some(165e3));
    let spc = row("SPC", Narrow, [19.0, 18.0, 278.0, 83.0, 30.0, 0.377, 224.0], [2000.0, 12500.0], Some(265e3));
    // Optibelt's least diameters of these are outside ones: 63 and 140 mm, or 56 and 112 mm if cogged.
    let v3 = row("3V", NarrowInch, [8.5, 8.0, 56.0, 38.0, 4.0, 0.074, 61.7], [631.0, 3552.0], Some(53e3));
    let v5 = row("5V", NarrowInch, [14.0, 13.0, 158.0, 60.0, 11.0, 0.195, 136.4], [1335.0, 9006.0], Some(165e3));
    let v8 = row("8V", NarrowInch, [25.4, 23.0, 426.0, 120.0, 0.0, 0.575, 335.0], [2540.0, 12700.0], Some(330e3));
    [
        Z, a, b, c, d, e, spz, spa, spb, spc,
        banded("HA", a, [9.9, 6.0, 0.163, 80.0, 560.0, 4780.0]),
        banded("HB", b, [13.0, 22.0, 0.266, 125.0, 800.0, 6300.0]),
        banded("HC", c, [16.2, 17.0, 0.447, 200.0, 1800.0, 10000.0]),
        banded("HD", d, [22.4, 36.0, 0.798, 355.0, 2575.0, 16839.0]),
        // The ranges of light-duty lengths are a seller's.
        light("3L", Z, [5.6, 0.060], [415.0, 3413.0]),
        light("4L", a, [7.9, 0.108], [411.0, 10140.0]),
        light("5L", b, [9.5, 0.163], [555.0, 6779.0]),
        Section { rated_as: "SPZ", ..v3 }, Section { rated_as: "SPB", ..v5 }, v8,
        cogged("ZX", "ZX", Z, [0.062, 40.0]),
        cogged("AX", "AX", a, [0.099, 63.0]),
        cogged("BX", "BX", b, [0.165, 90.0]),
        cogged("CX", "CX", c, [0.276, 140.0]),
        cogged("XPZ", "XPZ", spz, [0.065, 56.0]),
        cogged("XPA", "XPA", spa, [0.111, 71.0]),
        cogged("XPB", "XPB", spb, [0.183, 112.0]),
        cogged("XPC", "XPC", spc, [0.340, 180.0]),
        cogged("3VX", "XPZ", v3, [0.065, 54.7]),
        cogged("5VX", "XPB", v5, [0.183, 108.4]),
        double("AA", a, [10.0, 0.150, 80.0]),
        double("BB", b, [13.0, 0.250, 125.0]),
        double("CC", c, [17.0, 0.440, 224.0]),
        double("DD", d, [25.0, 0.935, 355.0]),
        ribbed("PJ", [2.34, 3.8, 0.009, 1.2, 20.0, 60.0], [280.0, 2489.0]),
        ribbed("PK", [3.56, 5.0, 0.021, 1.5, 45.0, 50.0], [630.0, 2845.0]),
        ribbed("PL", [4.70, 9.0, 0.040, 3.0, 75.0, 40.0], [954.0, 6096.0]),
        ribbed("PM", [9.40, 14.5, 0.120, 4.0, 180.0, 30.0], [2286.0, 15266.0]),
    ]
};

const fn gost(id: &'static str, figures: [f64; 4], grooves_from_mm: [f64; 3]) -> Gost {
    let [back_offset_mm, rim_height_mm, mass_kg_per_m, least_diameter_mm] = figures;
    Gost { id, back_offset_mm, rim_height_mm, mass_kg_per_m, least_diameter_mm, grooves_from_mm }
}

static GOST: [Gost; 6] = [
    gost("Z", [2.1, 2.5, 0.06, 63.0], [80.0, 112.0, 180.0]),
    gost("A", [2.8, 3.3, 0.10, 90.0], [125.0, 180.0, 450.0]),
    gost("B", [4.0, 4.2, 0.18, 125.0], [180.0, 250.0, 560.0]),
    gost("C", [4.8, 5.7, 0.30, 200.0], [0.0, 355.0, 710.0]),
    gost("D", [6.9, 8.1, 0.60, 315.0], [0.0, 500.0, 1000.0]),
    gost("E", [8.3, 9.6, 0.90, 500.0], [0.0, 630.0, 1250.0]),
];

/// The groove angle of a ribbed pulley (ISO 9982).
const RIBBED_GROOVE_DEG: f64 = 40.0;

pub fn find(id: &str) -> Option<&'static Section> {
    SECTIONS.iter().find(|section| section.id == id)
}

impl Section {
    /// Where EA is not known, a typical modulus stands in. Those of the V-belts that have one lie from 770 to 1410 MPa.
    pub fn stiffness_or_estimate_n(&self) -> f64 {
        const TYPICAL_MODULUS_MPA: f64 = 1000.0;
        self.stiffness_n.unwrap_or(TYPICAL_MODULUS_MPA * self.area_mm2)
    }

    /// Whether a belt, or one rib, is sold as being this wide at its top. Shops round a narrow belt's width up.
    pub fn has_top_width(&self, width_mm: f64) -> bool {
        let widths_mm = match self.grooves_of {
            "Z" => 10.0..=10.0,
            "A" => 12.7..=13.0,
            "B" => 16.5..=17.0,
            "C" | "SPC" => 22.0..=22.0,
            "D" => 32.0..=32.0,
            "E" => 38.0..=40.0,
            "SPZ" => 9.5..=10.0,
            "SPA" => 12.5..=13.0,
            "SPB" => 16.0..=17.0,
            _ => return false,
        };
        widths_mm.contains(&width_mm)
    }

    pub fn is_cogged(&self) -> bool {
        self.id.contains('X')
    }

    pub fn inside_length_mm(&self, datum_mm: f64) -> Option<f64> {
        Some(datum_mm - self.length_steps_mm?[0])
    }

    pub fn outside_length_mm(&self, datum_mm: f64) -> Option<f64> {
        Some(datum_mm + self.length_steps_mm?[1])
    }

    /// GOST's figures for the grooves that this section runs in.
    fn gost(&self) -> Option<&'static Gost> {
        GOST.iter().find(|gost| gost.id == self.grooves_of)
    }

    /// How far the belt's back stands above its datum line by its lengths: (La − Ld)/2π.
    fn back_by_lengths_mm(&self) -> f64 {
        self.length_steps_mm.map_or(0.0, |[_, outside_mm]| outside_mm / TAU)
    }

    /// The distance y₀ from the belt's back to its datum line: GOST's figure for a classical belt, and for most others
    /// that by their lengths, to the nearest 0.1 mm.
    ///
    /// The datum line of a narrow inch belt lies almost at its back, where it would hide the stress of bending, so it
    /// is given 0.27 of its height, as SPZ and SPB have. A ribbed belt is given twice the offset of its cords. Both
    /// are our own estimates.
    pub fn back_offset_mm(&self) -> f64 {
        let offset_mm = match (self.family, self.gost()) {
            (Family::Classical, Some(gost)) => gost.back_offset_mm,
            (Family::NarrowInch, _) => 0.27 * self.height_mm,
            (Family::Ribbed, _) => 2.0 * self.cord_offset_mm,
            _ => self.back_by_lengths_mm(),
        };
        (offset_mm * 10.0).round() / 10.0
    }

    /// How far the rim of a grooved pulley stands above the datum line: by GOST 20889-88 for a classical groove, and
    /// otherwise flush with the belt's back.
    pub fn rim_height_mm(&self) -> f64 {
        let classical = self.gost().filter(|_| self.family != Family::DoubleV);
        classical.map_or(self.back_by_lengths_mm(), |gost| gost.rim_height_mm)
    }

    /// The diameter by which a pulley enters the rating's table: the outside one for a narrow inch belt.
    pub fn rated_diameter_mm(&self, datum_mm: f64) -> f64 {
        datum_mm + if self.family == Family::NarrowInch { 2.0 * self.rim_height_mm() } else { 0.0 }
    }

    /// The mass of one rib: GOST's figure for a classical belt that is rated by GOST, and otherwise the maker's.
    pub fn mass_kg_per_m(&self, source: Option<Source>) -> f64 {
        let gost = self.gost().filter(|_| source == Some(Source::Gost) && self.family == Family::Classical);
        gost.map_or(self.mass_kg_per_m, |gost| gost.mass_kg_per_m)
    }

    /// The smallest datum diameter that the source allows for a pulley, where one was found.
    pub fn least_diameter_mm(&self, source: Option<Source>) -> Option<f64> {
        let gost = self.gost().filter(|_| source == Some(Source::Gost));
        gost.map(|gost| gost.least_diameter_mm).or(self.least_diameter_mm)
    }

    /// The groove angle of a pulley of this diameter, from 34° to 40° (GOST 20889-88). `None` for a narrow section.
    pub fn groove_deg(&self, diameter_mm: f64) -> Option<f64> {
        if self.family == Family::Ribbed {
            return Some(RIBBED_GROOVE_DEG);
        }
        let steps = self.gost()?.grooves_from_mm.iter().filter(|&&from_mm| diameter_mm >= from_mm).count();
        Some(34.0 + 2.0 * steps as f64)
    }

    /// Whether its ribs are parts of one belt. Otherwise each is a belt of its own.
    pub fn has_joined_ribs(&self) -> bool {
        matches!(self.family, Family::Banded | Family::Ribbed)
    }

    /// How much shorter than the belt the contour must become for the belt to go on without force:
    /// 0.009·Ld + 2·(datum width). The figure is the fitting allowance of GOST 1284.3-96; applying it to the contour's
    /// length is our own rule.
    pub fn fitting_allowance_mm(&self, length_mm: f64) -> f64 {
        0.009 * length_mm + 2.0 * self.datum_width_mm
    }

    /// How far the centres of two pulleys must be able to close, to fit the belt, and to open, to take up its stretch:
    /// the fitting allowance and 0.025·Ld (GOST 1284.3-96). Both are rounded up to whole millimetres.
    pub fn slot_mm(&self, length_mm: f64) -> [f64; 2] {
        [self.fitting_allowance_mm(length_mm), 0.025 * length_mm].map(f64::ceil)
    }
}
