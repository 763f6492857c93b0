//! The band that tolerances and friction open round the characteristic, and readings from the machine.

use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::Ink;
use crate::drives::belt::as_built::{AsBuilt, Contributor};
use crate::drives::belt::card::Found;
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::checks::service::contributor_name;
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::Percent;

const CONTRIBUTORS_LISTED: usize = 12;

pub fn sheet(view: &View) -> Sheet {
    let View { solution, writer, .. } = *view;
    let Some(tensioner) = &solution.tensioner else { return view.lacking("tensioner") };
    let mut sheet = Sheet::default();
    match &solution.as_built {
        Some(as_built) => {
            let stats = [
                ("spread_pct", as_built.spread_pct),
                ("worst_case_pct", as_built.worst_case_pct),
                ("lowest_tension_n", as_built.min_tension_n),
                ("highest_tension_n", as_built.max_tension_n),
            ];
            sheet.headline = stats.map(|(name, value)| writer.stat(name, value)).into();
            sheet.figures = vec![band(tensioner, as_built, writer)];
            sheet.tables = vec![contributors(view, as_built)];
        }
        None => sheet.prompts.push(view.prompt_for("tensioner.tolerances")),
    }
    if let Some(found) = solution.card.as_ref().and_then(|card| card.measured) {
        sheet.headline.extend(found.by_spring.map(|spring| writer.stat("measured_tension_n", spring.tension_n)));
        sheet.tables.insert(0, measured(view, found));
    }
    sheet
}

/// What the readings from the machine come to.
fn measured(view: &View, found: Found) -> Table {
    let figures = [
        ("stretch_pct", Some(found.stretch_pct)),
        ("spring_force_n", found.by_spring.map(|spring| spring.spring_force_n)),
        ("measured_tension_n", found.by_spring.map(|spring| spring.tension_n)),
        ("stress_mpa", found.by_spring.map(|spring| spring.stress_mpa)),
        ("design_tension_n", Some(found.design_tension_n)),
        ("design_length_mm", found.by_spring.map(|spring| spring.design_spring_length_mm)),
    ];
    Table { leads: true, ..view.writer.list_known("measured", &figures) }
}

fn band(tensioner: &Characteristic, as_built: &AsBuilt, writer: Writer) -> Figure {
    let nominal =
        as_built.band.iter().map(|&(stretch_pct, _)| (stretch_pct, tensioner.sweep.at_stretch(stretch_pct).tension_n));
    let edge = |key: &str, side: usize, pen| Series {
        name: writer.word(key),
        pen,
        points: as_built.band.iter().map(|(stretch_pct, edges_n)| (*stretch_pct, edges_n[side])).collect(),
    };
    let series = vec![
        Series { name: writer.word("chart.as_designed"), pen: Ink::Blue.pen(2.5), points: nominal.collect() },
        edge("chart.upper_edge", 1, Ink::Orange.pen(1.5).dashed()),
        edge("chart.lower_edge", 0, Ink::Orange.pen(1.8).dotted()),
    ];
    let margin_n = 0.06 * as_built.max_tension_n;
    let y = writer.axis("tension_n", (as_built.min_tension_n - margin_n).max(0.0)..as_built.max_tension_n + margin_n);
    let shaded = series[1].points.iter().chain(series[2].points.iter().rev()).copied().collect();
    let chart = Chart {
        shaded,
        ..Chart::new(writer.axis("stretch_pct", 0.0..tensioner.stretched_belt.stretch_pct), y, series)
    };
    writer.figure("band", Picture::Chart(chart), |caption| caption.amount("spread", as_built.spread_pct, Percent))
}

fn contributors(view: &View, as_built: &AsBuilt) -> Table {
    let writer = view.writer;
    let row = |one: &Contributor| {
        vec![writer.locale.say(&contributor_name(view.drive, one)), writer.number("effect_pct", one.effect_pct)]
    };
    let rows = as_built.contributors.iter().take(CONTRIBUTORS_LISTED).map(row).collect();
    Table {
        marked_row: Some(0),
        ..writer.table("contributors", vec![writer.heading("cause"), writer.heading("effect_pct")], rows)
    }
}
