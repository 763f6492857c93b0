//! The design chart, and the sizes for what is wanted.

use super::View;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::wave::Geometry;
use crate::wave::design::Design;

const OTHER_COUNTS: [(u32, Pen); 4] = [
    (2, Ink::Green.pen(1.5).dashed()),
    (3, Ink::Orange.pen(1.5).dashed()),
    (4, Ink::Green.pen(1.5).dotted()),
    (6, Ink::Orange.pen(1.5).dotted()),
];

/// To a micrometre, and never up: a limit that was met stays met.
pub fn typed_mm(length_mm: f64) -> f64 {
    (length_mm * 1e3 + 1e-7).floor() / 1e3
}

pub(super) fn sheet(view: View) -> Sheet {
    let View { solution, writer, .. } = view;
    let ratio = solution.driven.map(|driven| {
        chart(view, ["design_ratio", "mean_ratio"], 3.0 * driven.mean_ratio, |one| one.mean_ratio().unwrap_or_default())
    });
    let first =
        ratio.unwrap_or_else(|| chart(view, ["design_step", "step_mm"], 3.0 * solution.step_mm, Geometry::step_mm));
    let designs = solution.designs.as_deref().unwrap_or_default();
    Sheet {
        invitations: Vec::from_iter(solution.designs.is_none().then(|| writer.invite("wanted"))),
        figures: vec![first, chart(view, ["design_wrap", "wrap_deg"], 180.0, |one| one.dwell_fraction() * 180.0)],
        tables: Vec::from_iter((!designs.is_empty()).then(|| table(view, designs))),
        ..Sheet::default()
    }
}

fn chart(
    View { solution, writer, .. }: View,
    [id, name]: [&'static str; 2],
    top: f64,
    read: fn(&Geometry) -> f64,
) -> Figure {
    let own = solution.geometry;
    let base_mm = own.min_carrier_radius_mm();
    let end_mm = (2.0 * base_mm).max(1.15 * own.carrier_radius_mm);
    let counts = std::iter::once((own.rollers, Ink::Blue.pen(2.5)))
        .chain(OTHER_COUNTS.into_iter().filter(|other| other.0 != own.rollers));
    let counts: Vec<_> = counts.map(|(rollers, pen)| (Geometry { rollers, ..own }, pen)).collect();
    let mut radii_mm: Vec<_> = spaced([base_mm, end_mm], 160).skip(1).chain([own.carrier_radius_mm]).collect();
    radii_mm.extend(counts.iter().filter_map(|(one, _)| one.max_carrier_radius_mm()));
    radii_mm.sort_by(f64::total_cmp);
    let curve = |(one, pen): &(Geometry, Pen)| {
        let last_mm = one.max_carrier_radius_mm().unwrap_or(end_mm) * (1.0 + 1e-9);
        let radii_mm = radii_mm.iter().copied().filter(|&radius_mm| radius_mm <= last_mm);
        Series::of(format!("z = {}", one.rollers), *pen, radii_mm, |radius_mm| read(&one.with_carrier(radius_mm)))
    };
    let (x, y) = (writer.axis("carrier_radius_mm", base_mm..end_mm), writer.axis(name, 0.0..top));
    let chart = Chart { cursor: Some(own.carrier_radius_mm), ..Chart::new(x, y, counts.iter().map(curve).collect()) };
    writer.figure(id, Picture::Chart(chart), |caption| caption).half_width()
}

fn table(View { drive, writer, .. }: View, designs: &[Design]) -> Table {
    let names = ["wheel_radius_mm", "carrier_radius_mm", "roller_radius_mm", "mean_ratio", "dwell_pct"];
    let sizes_mm = |design: &Design| [design.wheel_radius_mm, design.carrier_radius_mm, design.roller_radius_mm];
    let row = |design: &Design| {
        let values = sizes_mm(design)
            .map(Some)
            .into_iter()
            .chain([design.geometry.mean_ratio(), Some(design.geometry.dwell_fraction() * 100.0)]);
        let cells = names.iter().zip(values).map(|(name, value)| writer.number_or_dash(name, value));
        std::iter::once(writer.word(&format!("way.{}", design.way))).chain(cells).collect()
    };
    let take = |design: &Design| {
        let offer = writer.offer("take").set("carrier_radius_mm", typed_mm(design.carrier_radius_mm));
        let [wheel_mm, roller_mm] = [-typed_mm(-design.wheel_radius_mm), typed_mm(design.roller_radius_mm)];
        Some(if drive.chain.is_some() { offer } else { offer.set(names[0], wheel_mm).set(names[2], roller_mm) })
    };
    let columns = ["way"].iter().chain(&names).map(|name| writer.heading(name));
    Table {
        leads: true,
        offers: designs.iter().map(take).collect(),
        ..writer.table("designs", columns.collect(), designs.iter().map(row).collect())
    }
}
