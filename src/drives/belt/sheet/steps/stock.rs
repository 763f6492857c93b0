//! What to buy: the belt by its designation, the stock belts near it, and what to move if none of them fits.

use crate::drives::belt::catalog::sections::Family;
use crate::drives::belt::catalog::stock::Series;
use crate::drives::belt::input::pulley_path;
use crate::drives::belt::lengths::{BeltChoice, Lengths};
use crate::drives::belt::remedy::{Move, Remedy};
use crate::drives::belt::sheet::view::View;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Stat, Table};

/// The drive's belt as it is sold, with the number of belts in a set. Without a length, the nearest stock belt.
pub fn designation(View { drive, solution, writer, .. }: &View) -> Option<Stat> {
    let (lengths, section) = solution.belt.as_ref().zip(drive.belt.catalogued())?;
    let (id, belt) = match &lengths.present.designation {
        Some(belt) if !lengths.fits && solution.moved.is_none() => ("misfit_designation", belt),
        Some(belt) if drive.belt.stock_lengths_mm().contains(&lengths.present.datum_length_mm) => ("designation", belt),
        Some(belt) => ("unlisted_designation", belt),
        None => ("nearest_designation", lengths.standard.first()?.designation.as_ref()?),
    };
    let set = lengths.ribs.filter(|&belts| belts > 1 && !section.has_joined_ribs());
    Some(Stat { value: set.map_or(belt.clone(), |belts| format!("{belts} × {belt}")), ..writer.stat(id, 0.0) })
}

/// The word that says where the offered lengths come from.
fn source_of_lengths(view: &View) -> Option<&'static str> {
    Some(match (view.drive.belt.catalogued()?.family, view.drive.belt.series?) {
        (Family::Banded | Family::NarrowInch | Family::Ribbed, _) => "table.lengths.optibelt",
        (Family::LightDuty, _) => "table.lengths.light_duty",
        (_, Series::Inch) => "table.lengths.inch",
        (_, Series::Metric) => "table.lengths.gost",
    })
}

pub fn remedy(View { drive, writer, .. }: &View, remedy: &Remedy) -> Table {
    let names = ["move_by_mm", "adjusted_x_mm", "adjusted_y_mm"];
    let row = |one: &Move| {
        let cells = names.iter().zip([one.by_mm, one.to_mm[0], one.to_mm[1]]).map(|(name, mm)| writer.number(name, mm));
        [one.designation.clone(), writer.locale.say(&one.part(drive))].into_iter().chain(cells).collect()
    };
    let columns = ["stock_belt", "moved_part"].into_iter().chain(names).map(|name| writer.heading(name)).collect();
    Table {
        note: Some(writer.locale.say(&remedy.message())),
        text_columns: 2,
        leads: true,
        buttons: remedy
            .moves
            .iter()
            .map(|one| Some(writer.button("take_and_move").set_all(one.changes(drive))))
            .collect(),
        ..writer.table("remedy", columns, remedy.moves.iter().map(row).collect())
    }
}

/// Takes the length, and moves the adjustable pulley for it. `None` where that would leave no working drive.
fn take(view: &View, lengths: &Lengths, choice: &BeltChoice) -> Option<EditButton> {
    let changes = view.drive.belt.changes_for_stock(choice.datum_length_mm);
    match lengths.adjusted.zip(choice.adjusted_centre_mm) {
        Some((pulley, centre_mm)) => {
            let centre_mm = centre_mm.map(|coordinate_mm| (coordinate_mm * 100.0).round() / 100.0).to_vec();
            Some(
                view.writer
                    .button("take_and_move")
                    .set_all(changes)
                    .set(format!("{}.centre_mm", pulley_path(pulley)), centre_mm),
            )
        }
        None => choice
            .on_lever
            .is_none_or(|on_lever| on_lever.covers_stretch)
            .then(|| view.writer.button("take").set_all(changes))
            .filter(|_| view.drive.belt.length_mm != Some(choice.datum_length_mm)),
    }
}

pub fn standard_lengths(view: &View, lengths: &Lengths) -> Table {
    let View { drive, solution, writer, .. } = *view;
    let is_standard = |length_mm: f64| lengths.standard.iter().any(|one| one.datum_length_mm == length_mm);
    let own = drive.belt.length_mm.filter(|&length_mm| !is_standard(length_mm)).map(|_| &lengths.present);
    let choices: Vec<_> = own.into_iter().chain(&lengths.standard).collect();
    let has_faces = lengths.present.inside_length_mm.is_some();
    let mut names = vec!["stock_belt", "ld_mm"];
    names.extend(["li_mm", "la_mm"].into_iter().filter(|_| has_faces));
    names.extend(if solution.tensioner.is_some() {
        &["slack_mm", "covered_stretch_pct", "least_wrap_deg", "dead_centre_margin_deg"][..]
    } else {
        &["excess_mm"]
    });
    names.extend(lengths.adjusted.iter().flat_map(|_| ["adjusted_x_mm", "adjusted_y_mm"]));
    let row = |choice: &&BeltChoice| {
        let lengths_mm = [Some(choice.datum_length_mm), choice.inside_length_mm, choice.outside_length_mm];
        let mut cells = vec![choice.designation.clone().unwrap_or("—".into())];
        cells.extend(lengths_mm.into_iter().flatten().map(|length_mm| writer.number("ld_mm", length_mm)));
        let judged = |name: &str, value: Option<f64>, holds: bool| {
            format!("{} {}", writer.number_or_dash(name, value), if holds { "✓" } else { "✗" })
        };
        match choice.on_lever {
            Some(fit) => cells.extend([
                judged("slack_mm", Some(fit.slack_mm), fit.goes_on),
                judged("covered_stretch_pct", fit.least_wrap_deg.map(|_| fit.covered_stretch_pct), fit.covers_stretch),
                judged("least_wrap_deg", fit.least_wrap_deg, fit.wraps_suffice),
                judged("dead_centre_margin_deg", fit.dead_centre_margin_deg, fit.clears_dead_centre),
            ]),
            None => cells.push(writer.number("excess_mm", choice.datum_length_mm - solution.length_mm)),
        }
        let coordinate = |axis: usize| {
            writer.number_or_dash("adjusted_x_mm", choice.adjusted_centre_mm.map(|centre_mm| centre_mm[axis]))
        };
        cells.extend(lengths.adjusted.iter().flat_map(|_| [0, 1].map(coordinate)));
        cells
    };
    let notes = own.map(|_| "table.lengths.own").into_iter().chain(source_of_lengths(view));
    let notes = notes
        .chain(has_faces.then_some("table.lengths.note"))
        .chain(solution.tensioner.as_ref().map(|_| "table.lengths.lever"));
    Table {
        note: Some(notes.map(|key| writer.word(key)).collect::<Vec<_>>().join(" ")),
        leads: true,
        marked_row: choices.iter().position(|choice| Some(choice.datum_length_mm) == drive.belt.length_mm),
        lists_alternatives: true,
        buttons: choices.iter().map(|choice| take(view, lengths, choice)).collect(),
        ..writer.table(
            "lengths",
            names.iter().map(|name| writer.heading(name)).collect(),
            choices.iter().map(row).collect(),
        )
    }
}
