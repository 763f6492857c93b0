//! One search: it refuses what cannot be mended, and tries the usual sections and then the others.

use std::collections::BTreeSet;

use super::bare::{self, Bare};
use super::findings::Findings;
use super::input::BeltDesign;
use super::windings::Winding;
use super::{plain, sprung};
use crate::calculator::refusal::Refusal;
use crate::drives::belt::input::rect;
use crate::drives::belt::spring::Kind;

/// The path here of an input of `belt_drive`.
pub fn own_field(field: &str) -> String {
    if field == "belt.marking" { "section" } else { field.trim_start_matches("belt.") }.into()
}

impl BeltDesign {
    /// Refuses what no search could mend, and gives one bare drive on these shafts.
    pub fn any_bare(&self) -> Result<Bare, Refusal> {
        self.space_mm.map(|space| rect("space_mm", space)).transpose()?;
        for (index, &area) in self.keep_out_mm.iter().enumerate() {
            rect(&format!("keep_out_mm[{index}]"), area)?;
        }
        if self.rated_power_kw.is_some() && self.section.is_none() {
            return Err(Refusal::new("section", "error.rating_needs_section").asking_for("section"));
        }
        if !self.spring.catalogue.is_empty() {
            Winding::all(&self.spring, self.spring.kind.unwrap_or(Kind::Extension))?;
        }
        let bare = bare::any(self).map_err(|refusal| refusal.renamed(own_field))?;
        if let Some(adjust) = &self.adjust {
            bare.drive.pulley_named(&adjust.pulley, "adjust.pulley")?;
        }
        Ok(bare)
    }

    fn findings_with(&self, sections: &[&str], is_hasty: bool, progress: &mut dyn FnMut(f64)) -> Findings {
        let (bares, faulty): (Vec<_>, Vec<_>) =
            bare::all(self, sections).into_iter().partition(|bare| bare.fault(self).is_none());
        let faults = BTreeSet::from_iter(faulty.iter().filter_map(|bare| bare.fault(self)).map(String::from));
        match self.adjust {
            _ if bares.is_empty() => Findings { objections: Vec::from_iter(faults), ..Findings::default() },
            Some(_) => plain::search(self, &bares),
            None => sprung::search(self, &bares, is_hasty, progress),
        }
    }

    /// A hasty search stops at its first good design.
    pub fn findings(&self, is_hasty: bool, progress: &mut dyn FnMut(f64)) -> Result<Findings, Refusal> {
        self.any_bare()?;
        let usual = self.findings_with(&bare::usual_sections(self), is_hasty, progress);
        let is_open = usual.offers.is_empty() && self.section.is_none();
        let reserve = is_open.then(|| self.findings_with(&bare::RESERVE, is_hasty, &mut |_| {}));
        Ok(reserve.filter(|reserve| !reserve.offers.is_empty()).unwrap_or(usual))
    }
}
