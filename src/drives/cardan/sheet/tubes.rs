//! The tubes in torsion. Fine sections are solved in the worker, and the rest of the shaft does not wait for them.

use super::section;
use super::view::View;
use crate::draw::Picture;
use crate::drives::cardan::input::Cardan;
use crate::drives::cardan::section::body::Body;
use crate::sheet::Sheet;
use crate::words::units::Quantity::Torque;

/// Both tubes' sections, if either is fine enough to be solved in the worker.
pub fn heavy_bodies(shaft: &Cardan) -> Option<[Body; 2]> {
    let profile = shaft.profile.filter(|profile| profile.check_sizes().is_ok())?;
    shaft.tubes.as_ref()?.bodies(&profile).ok().filter(|bodies| bodies.iter().any(section::is_heavy))
}

pub(super) fn sheet(View { solution, fields, writer, .. }: View) -> Option<Sheet> {
    let (tubes, of_bar) = (solution.tubes.as_ref()?, section::writer(writer.locale));
    let bars = [("inner", &tubes.inner), ("outer", &tubes.outer)];
    let stress_map = |index: usize| {
        let (id, bar) = bars[index];
        let picture = Picture::Drawing(match fields {
            Some(fields) => section::drawing::stress_map(bar, &fields[index], of_bar),
            None => section::drawing::stress_map(bar, &bar.torsion.field(&bar.body), of_bar),
        });
        writer.figure(id, picture, |caption| caption.amount("torque", tubes.torque_nm, Torque)).half_width()
    };
    Some(Sheet {
        headline: writer.stats_known(&[
            ("inner_shear_mpa", tubes.inner.peak.map(|peak| peak.max_shear_mpa)),
            ("outer_shear_mpa", tubes.outer.peak.map(|peak| peak.max_shear_mpa)),
            ("safety", tubes.safety()),
            ("twist_deg", Some(tubes.twist_deg)),
        ]),
        buttons: Vec::from_iter(section::fillet_button(&bars.map(|bar| bar.1), "tubes.fillet_mm", of_bar)),
        figures: [0, 1].map(stress_map).into(),
        tables: vec![section::table(&bars.map(|(id, bar)| (writer.word(&format!("figure.{id}")), bar)), of_bar)],
        ..Sheet::default()
    })
}
