//! The sizes to make a belt drive's frame and lever by.

use crate::calculator::input::Described;
use crate::drives::belt::sheet::tables;
use crate::drives::belt::sheet::view::View;
use crate::sheet::order::Row;
use crate::words::units::Quantity::Length;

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
    let wheels = &solution.contour.wheels;
    let distance_mm = wheels[0].centre.distance(wheels[1].centre);
    let slot_mm =
        drive.belt.catalogued().map(|section| section.slot_mm(drive.belt.length_mm.unwrap_or(solution.length_mm)));
    let distances_mm = [
        ("make.centres", Some(distance_mm)),
        ("make.fitting", slot_mm.map(|[inwards_mm, _]| (distance_mm - inwards_mm).floor())),
        ("make.stretched", slot_mm.map(|[_, outwards_mm]| (distance_mm + outwards_mm).ceil())),
    ];
    let row = |(key, distance_mm): (&str, Option<f64>)| {
        Some(vec![writer.locale.heading(&writer.word(key), Length), writer.locale.number(distance_mm?, Length)])
    };
    distances_mm.into_iter().filter_map(row).collect()
}
