//! The input that describes the belt, and how its blanks are filled in from its marking and its section.

use serde_json::{Value, json};

use crate::calculator::input::{choice, described, group, number, reference, size, text, whole};
use crate::calculator::refusal::{Fix, Refusal};
use crate::drives::belt::catalog::ratings;
use crate::drives::belt::catalog::sections::{self, Family, SECTIONS, Section};
use crate::drives::belt::catalog::source::Source;
use crate::drives::belt::catalog::stock::Series;
use crate::words::message::Message;

pub const MOST_RIBS: u32 = 100;

described! {
    /// The belt. Its figures are for one rib, or one belt of a set. A value that is given overrides the section's.
    pub struct Belt {
        marking: Option<String> = text().optional(),
        section: Option<String> = choice(&SECTIONS.each_ref().map(|section| section.id)).optional(),
        /// The family of lengths to offer, for a classical section. If blank, the marking's.
        series: Option<Series> = choice(&["metric", "inch"]).optional().rare(),
        rating: Option<Source> = choice(&["gost", "optibelt"]).optional().rare(),
        /// The datum length of the new belt. If blank, a tensioner takes the stock length that suits it best.
        length_mm: Option<f64> = size().optional(),
        /// How much longer the belt grows by the end of its life.
        stretch_pct: Option<f64> = number(0.0, 50.0).optional(),
        /// If neither given nor marked, as many as the rating needs.
        ribs: Option<u32> = whole(1, MOST_RIBS).optional(),
        rib_area_mm2: Option<f64> = number(0.01, 1e6).optional().rare(),
        height_mm: Option<f64> = number(0.1, 200.0).optional().rare(),
        /// The distance y₀ from the belt's back to its datum line.
        back_offset_mm: Option<f64> = number(0.0, 100.0).optional().rare(),
        mass_kg_per_m: Option<f64> = number(0.001, 100.0).optional().rare(),
        /// The tensile stiffness EA: the tension per unit of elastic strain.
        stiffness_n: Option<f64> = number(1.0, 1e9).optional().rare(),
        /// EA in vibration, where a belt is stiffer. If blank, the static one, or an estimate from the section.
        dynamic_stiffness_n: Option<f64> = number(1.0, 1e9).optional(),
        /// β, the belt's damping over its stiffness. If blank, 0.001 s, a typical value.
        damping_s: Option<f64> = number(0.0, 1.0).optional(),
        /// The power that one rib may carry, with every correction already made. It takes the place of the rating
        /// tables.
        rated_power_kw: Option<f64> = number(0.001, 1e5).optional().rare(),
        adjust: Option<Adjust> = group::<Adjust>().optional(),
    }
}

described! {
    /// A pulley that may slide, to suit a belt's length.
    pub struct Adjust {
        pulley: String = reference("pulleys"),
        /// The direction in which it slides. If blank, the direction in which the pulley presses on the belt.
        direction_deg: Option<f64> = number(-360.0, 360.0).optional().rare(),
    }
}

impl Belt {
    /// The catalogue's data for the belt's section. `None` for a belt without one.
    pub fn catalogued(&self) -> Option<&'static Section> {
        sections::find(self.section.as_deref()?)
    }

    /// One rib's EA in motion: as given, or else the static one, or else an estimate for a V-belt's section.
    pub fn moving_stiffness_n(&self) -> Option<f64> {
        let section = self.catalogued().filter(|section| section.family != Family::Ribbed);
        self.dynamic_stiffness_n.or(self.stiffness_n).or(section.map(Section::stiffness_or_estimate_n))
    }

    pub fn is_of(&self, family: Family) -> bool {
        self.catalogued().is_some_and(|section| section.family == family)
    }

    /// Whether this completed belt has a section for which no rating was found.
    pub fn is_unrated(&self) -> bool {
        self.catalogued().is_some() && self.rating.is_none()
    }

    /// The lengths in which this belt is sold, shortest first. There are none without a section.
    pub fn stock_lengths_mm(&self) -> Vec<f64> {
        self.catalogued().map_or(Vec::new(), |section| section.stock_lengths_mm(section.series(self.series)))
    }

    /// What one such belt of this length is sold as. `None` without a section.
    pub fn designation(&self, length_mm: f64) -> Option<String> {
        self.catalogued().map(|section| section.designation(section.series(self.series), length_mm, self.ribs))
    }

    /// The refusal, with the message `key`, for a figure of the belt that is needed and not known. The easy way to give
    /// it is a marking or a section, if there is none yet.
    pub fn lacks(&self, name: &str, key: &str) -> Refusal {
        let refusal = Refusal::new(format!("belt.{name}"), key);
        match self.section {
            Some(_) => refusal.asking_for(format!("belt.{name}")),
            None => {
                Refusal { advice: Some(Box::new("advice.name_the_belt".into())), ..refusal.asking_for("belt.marking") }
            }
        }
    }

    /// Turns a figure for one rib into that for all the ribs together.
    pub fn whole(&self, of_one: Option<f64>) -> Option<f64> {
        Some(of_one? * f64::from(self.ribs?))
    }

    /// This belt with its blanks filled in from the marking and the section. The rating is GOST's where GOST has a
    /// table for the section, and otherwise Optibelt's. It is blank for a section that neither rates. Blank
    /// ribs count as one, until the load is known to need more.
    pub fn completed(&self) -> Result<Self, Refusal> {
        let mut belt = self.with_marking()?;
        if belt.rated_power_kw.is_some() {
            belt.ribs.get_or_insert(1);
        }
        let Some(section) = belt.catalogued() else {
            return Ok(Self { back_offset_mm: belt.back_offset_mm.or(Some(0.0)), ..belt });
        };
        let usual = [Source::Gost, Source::Optibelt].into_iter().find(|&one| ratings::table(one, section).is_some());
        belt.rating = usual.and(belt.rating).or(usual);
        if belt.rating.is_some_and(|source| ratings::table(source, section).is_none()) {
            let refusal = Refusal::new("belt.rating", Message::new("error.no_gost_rating").text("section", section.id));
            return Err(refusal.fix(Fix::new("fix.optibelt").set("belt.rating", "optibelt")));
        }
        belt.series = Some(section.series(belt.series));
        if section.family != Family::Ribbed {
            belt.ribs.get_or_insert(1);
        }
        belt.rib_area_mm2.get_or_insert(section.area_mm2);
        belt.height_mm.get_or_insert(section.height_mm);
        belt.back_offset_mm.get_or_insert(section.back_offset_mm());
        belt.mass_kg_per_m.get_or_insert(section.mass_kg_per_m(belt.rating));
        belt.stiffness_n = belt.stiffness_n.or(section.stiffness_n);
        Ok(belt)
    }

    /// The changes to the input that give this completed belt another length. A marking would contradict the new
    /// length, so it is cleared, and the section and ribs that it stood for are written out.
    pub fn changes_for_length(&self, length_mm: f64) -> Vec<(String, Value)> {
        let mut changes = vec![("belt.length_mm".into(), length_mm.into())];
        if let Some(marked) = self.read_marking() {
            changes.push(("belt.marking".into(), Value::Null));
            changes.push(("belt.section".into(), self.section.clone().into()));
            changes.push(("belt.series".into(), json!(self.series)));
            changes.extend(marked.ribs.map(|ribs| ("belt.ribs".into(), ribs.into())));
        }
        changes
    }

    /// The changes that give this completed belt a stock length. A marking becomes the new belt's.
    pub fn changes_for_stock(&self, length_mm: f64) -> Vec<(String, Value)> {
        let Some((marked, series)) = self.read_marking().zip(self.series) else {
            return self.changes_for_length(length_mm);
        };
        let designation = marked.section.designation(series, length_mm, marked.ribs);
        let count = marked.ribs.filter(|_| !marked.section.has_joined_ribs());
        let marking = count.map_or(designation.clone(), |count| format!("{count} x {designation}"));
        vec![("belt.marking".into(), marking.into()), ("belt.length_mm".into(), Value::Null)]
    }
}
