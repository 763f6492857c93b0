//! The sizes to make a belt drive's frame and lever by.

use crate::calculator::input::Described;
use crate::drives::belt::sheet::tables;
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::{USUAL_STRETCH_PCT, lengths};
use crate::sheet::order::Row;
use crate::words::units::Quantity::{Length, Percent};

const GIVEN: [&str; 5] = [
    "tensioner.counterweight.mass_kg",
    "tensioner.stop.clearance_mm",
    "tensioner.bushes.spacing_mm",
    "tensioner.bushes.belt_plane_mm",
    "tensioner.bushes.spring_plane_mm",
];

pub fn rows(view: &View) -> Vec<Row> {
    let View { drive, solution, writer, .. } = *view;
    let Some((parts, tensioner, _)) = view.tensioner() else {
        return if drive.pulleys.len() == 2 { centre_distances(view) } else { centres(view) };
    };
    let mut rows = centres(view);
    let input = solution.drive.to_json();
    rows.extend(writer.given_rows(&input, &["tensioner.pivot_mm"]));
    rows.extend(parts.spring.iter().flat_map(|_| writer.given_rows(&input, &["tensioner.anchor_mm"])));
    rows.extend(tables::lever(tensioner, writer).rows);
    rows.extend(writer.given_rows(&input, &GIVEN));
    rows
}

/// The centre of each pulley that is on the frame.
fn centres(view: &View) -> Vec<Row> {
    let View { drive, writer, .. } = *view;
    let idler = drive.idler().ok().flatten();
    let row = |index: usize| {
        let label = writer.say("make.centre", |message| message.text("pulley", drive.pulley_tag(index)));
        let centre = view.contour().wheels[index].centre;
        vec![
            writer.locale.heading(&label, Length),
            [centre.x, centre.y].map(|mm| writer.locale.number(mm, Length)).join("; "),
        ]
    };
    (0..drive.pulleys.len()).filter(|&index| Some(index) != idler).map(row).collect()
}

/// The centre distance of two pulleys, and the ends of the slot that lets the belt on and takes up its stretch.
fn centre_distances(View { drive, solution, writer, .. }: &View) -> Vec<Row> {
    let (contour, section) = (&solution.contour, drive.belt.catalogued());
    let stretch_pct = drive.belt.stretch_pct.unwrap_or(USUAL_STRETCH_PCT);
    let stretched = writer.say("make.stretched", |message| message.exact("stretch", stretch_pct, Percent));
    let lengths_mm = [
        (writer.word("make.centres"), Some(contour.length_mm)),
        (
            writer.word("make.fitting"),
            section.map(|one| contour.length_mm - one.fitting_allowance_mm(contour.length_mm)),
        ),
        (stretched, section.map(|_| contour.length_mm * (1.0 + stretch_pct / 100.0))),
    ];
    let row = |(label, length_mm): (String, Option<f64>)| {
        let distance_mm = lengths::centre_distance_mm(contour, length_mm?)?;
        Some(vec![writer.locale.heading(&label, Length), writer.locale.number(distance_mm, Length)])
    };
    lengths_mm.into_iter().filter_map(row).collect()
}
