//! The spring on the pivot: its torque against its wind-up, its wire, and leg springs that could be it.

use serde_json::Value;

use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::Ink;
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::torsion::Torsion;
use crate::drives::belt::torsion::assessment::LegFigures;
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Length, Ratio};

const SAMPLES: u32 = 60;

/// Adds nothing if the lever has no spring on its pivot.
pub fn add_to(sheet: &mut Sheet, view: &View) {
    let View { solution, writer, .. } = *view;
    let Some((tensioner, assessment)) = solution.tensioner.as_ref().zip(solution.torsion.as_ref()) else { return };
    let coil = assessment.coil.as_ref();
    if solution.spring.is_none() {
        sheet.headline = writer.stats_known(&[
            ("rate_nm_per_deg", assessment.rate_nm_per_deg),
            ("wind_up_deg", tensioner.new_belt.wind_up_deg),
            ("leg_safety", coil.map(|coil| coil.safety)),
        ]);
    }
    sheet.figures.extend(diagram(tensioner, writer));
    sheet.tables.extend(coil.map(|coil| winding(coil, writer)));
    if assessment.rate_nm_per_deg.is_some_and(|rate| rate > 0.0) {
        sheet.tables.push(proposals(&assessment.proposals, writer));
        sheet.prompts.extend(coil.is_none().then(|| view.prompt_for("tensioner.torsion_spring.coil")));
    }
}

/// `None` for a spring of constant torque, which has no free position.
fn diagram(tensioner: &Characteristic, writer: Writer) -> Option<Figure> {
    let torsion = tensioner.sweep.mechanism.parts.torsion.as_ref()?;
    let (new_deg, worn_deg) = (tensioner.new_belt.wind_up_deg?, tensioner.stretched_belt.wind_up_deg?);
    let most_deg = match torsion {
        Torsion::Linear { .. } => 1.15 * new_deg,
        Torsion::Rubber { curve, .. } => curve.last()?.0,
    };
    let torque_nm = |wind_up_deg: f64| torsion.torque_nm(new_deg - wind_up_deg);
    let line = |range_deg: [f64; 2]| Vec::from_iter(spaced(range_deg, SAMPLES).map(|at| (at, torque_nm(at))));
    let working = line([worn_deg, new_deg]);
    let shaded = working.iter().copied().chain([(new_deg, 0.0), (worn_deg, 0.0)]).collect();
    let series = vec![
        Series { name: writer.word("chart.working_range"), pen: Ink::Blue.pen(4.0), points: working },
        Series { name: writer.word("chart.whole_curve"), pen: Ink::Muted.pen(1.2), points: line([0.0, most_deg]) },
    ];
    let x = writer.axis("wind_up_deg", 0.0..most_deg);
    let chart = Chart::new(x, writer.axis("spring_torque_nm", 0.0..1.05 * torque_nm(most_deg)), series);
    Some(writer.figure("torsion_diagram", Picture::Chart(Chart { shaded, ..chart }), |caption| caption))
}

fn winding(coil: &LegFigures, writer: Writer) -> Table {
    let figures = [
        ("wound_rate_nm_per_deg", Some(coil.rate_nm_per_deg)),
        ("bending_mpa", Some(coil.bending_mpa)),
        ("leg_safety", Some(coil.safety)),
        ("leg_fatigue_safety", coil.fatigue_safety),
        ("arbor_mm", Some(coil.arbor_mm)),
        ("body_length_mm", Some(coil.body_length_mm)),
    ];
    writer.list_known("leg_spring", &figures)
}

fn proposals(springs: &[LegFigures], writer: Writer) -> Table {
    let names = ["wound_rate_nm_per_deg", "leg_safety", "arbor_mm", "body_length_mm"];
    let row = |one: &LegFigures| {
        let [wire, outer] = [one.wire_mm, one.outer_diameter_mm].map(|mm| writer.locale.input_number(mm, Length));
        let values = [one.rate_nm_per_deg, one.safety, one.arbor_mm, one.body_length_mm];
        let cells = names.iter().zip(values).map(|(name, value)| writer.number(name, value));
        [format!("{wire} × {outer}"), writer.locale.input_number(one.coils, Ratio)].into_iter().chain(cells).collect()
    };
    let take = |one: &LegFigures| {
        let sizes = [("wire_mm", one.wire_mm), ("outer_diameter_mm", one.outer_diameter_mm), ("coils", one.coils)];
        let changes = sizes.map(|(name, size)| (format!("tensioner.torsion_spring.coil.{name}"), size.into()));
        Some(writer.button("take").set_all(changes).set("tensioner.torsion_spring.rate_nm_per_deg", Value::Null))
    };
    let columns = ["coil_size_mm", "leg_coils"].into_iter().chain(names).map(|name| writer.heading(name)).collect();
    let table = writer.table("leg_proposals", columns, springs.iter().map(row).collect());
    let none = springs.is_empty().then(|| writer.word("table.leg_proposals.none"));
    Table {
        lists_alternatives: true,
        buttons: springs.iter().map(take).collect(),
        note: none.or(table.note.clone()),
        ..table
    }
}
