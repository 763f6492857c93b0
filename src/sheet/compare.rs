//! Puts a pinned variant's numbers and curves beside the present ones.

use super::Sheet;
use super::parts::Table;
use crate::calculator::check::Status;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Item, Scene};
use crate::words::Locale;
use crate::words::message::Message;

const PEN: Pen = Pen { dash_px: &[12.0, 4.0], layer: "PINNED", ..Ink::Muted.pen(2.2) };
/// Of a chart with more curves, only the first is overlaid: twice as many could not be told apart.
const MOST_OVERLAID: usize = 4;

pub fn merge(sheet: &mut Sheet, pinned: Sheet, locale: Locale) {
    for stat in &mut sheet.headline {
        stat.pinned = Some(
            pinned.headline.iter().find(|other| other.id == stat.id).map_or("—".into(), |other| other.value.clone()),
        );
    }
    sheet.pinned_objections = pinned.verdicts.into_iter().filter(|verdict| verdict.status != Status::Pass).collect();
    for other in pinned.tables {
        sheet.tables.iter_mut().filter(|table| table.id == other.id).for_each(|table| beside(table, &other, locale));
    }
    for other in pinned.figures {
        let Some(figure) = sheet.figures.iter_mut().find(|figure| figure.id == other.id) else { continue };
        match (&mut figure.picture, other.picture) {
            (Picture::Chart(chart), Picture::Chart(other)) => overlay(chart, other, locale),
            // Only where coordinates matter do two drawings share them.
            (Picture::Drawing(scene), Picture::Drawing(other)) if scene.grid => underlay(scene, other),
            _ => {}
        }
    }
}

/// A name, marked as the pinned variant's.
pub fn named(name: &str, locale: Locale) -> String {
    locale.say(&Message::new("compare.pinned").text("name", name))
}

/// A table whose rows are named results gets the pinned columns too.
fn beside(table: &mut Table, other: &Table, locale: Locale) {
    if table.columns[0] != locale.word("sheet.quantity") {
        return;
    }
    table.columns.extend(other.columns[1..].iter().map(|column| named(column, locale)));
    let mut unused: Vec<_> = other.rows.iter().collect();
    for row in &mut table.rows {
        let found = unused.iter().position(|other| other[0] == row[0]).map(|index| unused.remove(index));
        row.extend((1..other.columns.len()).map(|column| found.map_or("—".into(), |found| found[column].clone())));
    }
}

fn overlay(chart: &mut Chart, other: Chart, locale: Locale) {
    if other.y.quantity != chart.y.quantity {
        return;
    }
    for (axis, other) in [(&mut chart.x, other.x.range), (&mut chart.y, other.y.range)] {
        axis.range = axis.range.start.min(other.start)..axis.range.end.max(other.end);
    }
    // A second scale is a factor of the first, which need not be the pinned variant's.
    chart.right_axis =
        chart.right_axis.take().filter(|axis| other.right_axis.is_some_and(|other| other.per_y == axis.per_y));
    let count = if other.series.len() > MOST_OVERLAID { 1 } else { MOST_OVERLAID };
    for (index, Series { name, pen, points }) in other.series.into_iter().take(count).enumerate() {
        // The first is always shown. Of the rest, a curve that has not moved would only crowd the legend.
        if index == 0 || chart.series.iter().all(|own| own.points != points) {
            let pen = if index == 0 { PEN } else { Pen { ink: pen.ink, width_px: 1.0, ..PEN } };
            chart.series.push(Series { name: named(&name, locale), pen, points });
        }
    }
}

fn underlay(scene: &mut Scene, other: Scene) {
    let pen = Pen { width_px: 1.0, ..PEN };
    let paths = other.items.into_iter().flat_map(|item| match item {
        Item::Path { steps, pen, .. } if pen.dash_px.is_empty() && pen.layer != Pen::THIN.layer => vec![steps],
        Item::Region { outlines, .. } => outlines,
        _ => Vec::new(),
    });
    scene.items.extend(paths.map(|steps| Item::Path { steps, pen, fill: None }));
    scene.bounds = scene.bounds.zip(other.bounds).map(|(own, other)| own.union(other));
}
