//! The step "Design": charts against the carrier radius, and the designs that give the wanted ratio or dwell.

use super::view::View;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::wave::geometry::Geometry;
use crate::drives::wave::solution::Design;
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::Length;

/// The numbers of rollers whose curves are drawn for comparison, each with its pen.
const OTHER_COUNTS: [(u32, Pen); 4] = [
    (2, Ink::Green.pen(1.5).dashed()),
    (3, Ink::Orange.pen(1.5).dashed()),
    (4, Ink::Green.pen(1.5).dotted()),
    (6, Ink::Orange.pen(1.5).dotted()),
];

/// A length as it is put into the form: rounded down to a micrometre, so that it stays within an upper limit.
pub fn typed_mm(length_mm: f64) -> f64 {
    (length_mm * 1e3 + 1e-7).floor() / 1e3
}

/// Charts of the ratio (for a carriage, the step) and of the wrap, and the table of designs if there are any.
pub(super) fn sheet(view: View) -> Sheet {
    let View { solution, writer, .. } = view;
    let ratio = solution.driven.map(|driven| {
        chart(view, ["design_ratio", "mean_ratio"], 3.0 * driven.mean_ratio, |one| one.mean_ratio().unwrap_or_default())
    });
    let first =
        ratio.unwrap_or_else(|| chart(view, ["design_step", "step_mm"], 3.0 * solution.step_mm, Geometry::step_mm));
    let designs = solution.designs.as_deref().unwrap_or_default();
    Sheet {
        prompts: Vec::from_iter(solution.designs.is_none().then(|| writer.prompt_for("wanted"))),
        figures: vec![first, chart(view, ["design_wrap", "wrap_deg"], 180.0, |one| one.dwell_fraction() * 180.0)],
        tables: Vec::from_iter((!designs.is_empty()).then(|| table(designs, writer))),
        ..Sheet::default()
    }
}

/// A chart of the figure that `read` gives, from zero to `top`, against the carrier radius. It has a curve for each
/// number of rollers, which ends where the dwell vanishes.
fn chart(
    View { solution, writer, .. }: View,
    [id, name]: [&'static str; 2],
    top: f64,
    read: fn(&Geometry) -> f64,
) -> Figure {
    let own = solution.geometry;
    let base_mm = own.min_carrier_radius_mm();
    let end_mm = (2.0 * base_mm).max(1.15 * own.carrier_radius_mm);
    let other_counts = OTHER_COUNTS.into_iter().filter(|&(rollers, _)| rollers != own.rollers);
    let counts = std::iter::once((own.rollers, Ink::Blue.pen(2.5))).chain(other_counts);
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

/// The table of designs, with a button to take each. A column is left out if the first design has no value for it.
pub(super) fn table(designs: &[Design], writer: Writer) -> Table {
    type Reader = fn(&Design) -> Option<f64>;
    let of_band: [(&str, Reader); 4] = [
        ("wheel_radius_mm", |design| Some(design.wheel_radius_mm)),
        ("carrier_radius_mm", |design| Some(design.carrier_radius_mm)),
        ("roller_radius_mm", |design| Some(design.roller_radius_mm)),
        ("pretension_n", |design| design.input.belt.as_ref()?.pretension_n),
    ];
    let of_chain: [(&str, Reader); 7] = [
        ("rollers", |design| Some(design.input.rollers.into())),
        ("links", |design| Some((design.geometry.step_mm() / design.input.chain.as_ref()?.pitch_mm().ok()?).round())),
        ("wheel_teeth", |design| Some(design.input.chain.as_ref()?.wheel_teeth.into())),
        ("driven_teeth", |design| Some(design.input.chain.as_ref()?.driven_teeth?.into())),
        ("strands", |design| Some(design.input.chain.as_ref()?.strands.into())),
        ("carrier_radius_mm", |design| Some(design.carrier_radius_mm)),
        ("centre_distance_mm", |design| design.input.centre_distance_mm),
    ];
    let of_motion: [(&str, Reader); 2] = [
        ("mean_ratio", |design| design.geometry.mean_ratio()),
        ("dwell_pct", |design| Some(design.geometry.dwell_fraction() * 100.0)),
    ];
    let is_chain = designs[0].input.chain.is_some();
    let sizes = if is_chain { &of_chain[..] } else { &of_band };
    let readers: Vec<_> = sizes.iter().chain(&of_motion).filter(|(_, read)| read(&designs[0]).is_some()).collect();
    let row = |design: &Design| {
        let cells = readers.iter().map(|(name, read)| match (is_chain, *name) {
            (true, "carrier_radius_mm") => writer.locale.input_number(typed_mm(design.carrier_radius_mm), Length),
            (_, "links") => read(design).unwrap_or_default().to_string(),
            _ => writer.number_or_dash(name, read(design)),
        });
        let way = (!is_chain).then(|| writer.word(&format!("way.{}", design.way)));
        way.into_iter().chain(cells).collect()
    };
    let columns = (!is_chain).then_some("way").into_iter().chain(readers.iter().map(|reader| reader.0));
    Table {
        leads: true,
        text_columns: usize::from(!is_chain),
        buttons: designs.iter().map(|design| Some(take(design, writer))).collect(),
        ..writer.table("designs", columns.map(|name| writer.heading(name)).collect(), designs.iter().map(row).collect())
    }
}

/// The button that puts a design's sizes into the form.
fn take(design: &Design, writer: Writer) -> EditButton {
    let input = &design.input;
    let button = writer.button("take").set("carrier_radius_mm", typed_mm(design.carrier_radius_mm));
    let Some(chain) = &input.chain else {
        let pretension = input.belt.as_ref().map(|belt| ("belt.pretension_n".into(), belt.pretension_n.into()));
        // The wheel is rounded up and the others down, which keeps the carrier radius within its limit.
        return button
            .set("wheel_radius_mm", -typed_mm(-design.wheel_radius_mm))
            .set("roller_radius_mm", typed_mm(design.roller_radius_mm))
            .set_all(pretension);
    };
    button
        .set("rollers", input.rollers)
        .set("centre_distance_mm", input.centre_distance_mm)
        .set("chain.wheel_teeth", chain.wheel_teeth)
        .set("chain.driven_teeth", chain.driven_teeth)
        .set("chain.strands", chain.strands)
}
