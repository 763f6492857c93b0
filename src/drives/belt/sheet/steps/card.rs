//! The last step: the order, the sizes to make, and the setting card.

use super::{make, stock};
use crate::calculator::Calculator;
use crate::calculator::check::{Status, objections};
use crate::drives::belt::card::{Card, Readings};
use crate::drives::belt::lengths::Lengths;
use crate::drives::belt::mechanism::State;
use crate::drives::belt::order;
use crate::drives::belt::sheet::marking_out;
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::parts::Table;
use crate::words::units::Quantity::Length;

/// Sizes and settings are for the belt that is ordered, which on fixed centres may need a pulley moved.
pub fn sheet(view: &View) -> Sheet {
    let View { given, solution, writer, .. } = *view;
    let ordered = given.with_ordered_belt(solution).and_then(|drive| Some((drive.solve_steady().ok()?, drive)));
    let Some((moved, drive)) = &ordered else { return as_solved(&View::new(given, solution, 0.0, writer)) };
    let mut sheet = as_solved(&View::new(drive, moved, 0.0, writer));
    let known = objections(&given.checks(solution));
    let new =
        drive.checks(moved).into_iter().filter(|check| check.status != Status::Pass && !known.contains(&check.id));
    let notes = [writer.word("make.moved")].into_iter().chain(new.map(|check| writer.locale.say(&check.message)));
    let is_moved = (moved.fitted_length_mm - solution.fitted_length_mm).abs() > 0.5;
    if let Some(table) = sheet.order.iter_mut().find(|table| is_moved && table.id == "make") {
        table.note = Some(Vec::from_iter(notes).join(" "));
    }
    sheet
}

fn as_solved(view: &View) -> Sheet {
    let View { drive, solution, writer, .. } = *view;
    let (tensioner, card) = (solution.tensioner.as_ref(), solution.card.as_ref());
    let new_belt = card.map(|card| card.new_belt);
    let stats = [
        ("moved_mm", solution.moved.map(|moved| moved.moved_mm)),
        ("set_length_mm", new_belt.and_then(|readings| readings.spring_length_mm)),
        ("wind_up_deg", tensioner.and_then(|tensioner| tensioner.new_belt.wind_up_deg)),
        ("worn_lever_deg", tensioner.map(|tensioner| tensioner.stretched_belt.lever_deg)),
        ("span_frequency_hz", new_belt.and_then(|readings| readings.span_frequency_hz)),
        ("deflection_force_n", new_belt.map(|readings| readings.deflection_force_n)),
    ];
    let is_loose = |lengths: &Lengths| tensioner.is_none() && !lengths.fits && solution.moved.is_none();
    let wanted = [
        ("belt.section", drive.belt.section.is_none()),
        ("belt.adjust", solution.belt.as_ref().is_some_and(is_loose)),
        (solution.load_field(), card.is_none()),
        ("tensioner.spring.free_length_mm", solution.spring.is_some() && stats[1].1.is_none()),
        ("belt.mass_kg_per_m", new_belt.is_some_and(|readings| readings.span_frequency_hz.is_none())),
    ];
    let mut tables = writer.order(&order::items(solution), make::rows(view), Vec::new());
    let belt = stock::designation(view);
    // A belt that fits badly, or is in no stock list, must not pass for a plain order.
    let caveat = belt.as_ref().filter(|belt| ["misfit_designation", "unlisted_designation"].contains(&belt.id));
    tables[0].note = caveat.map(|belt| writer.word(&format!("order.{}", belt.id)));
    tables.extend(card.map(|card| settings(view, card)));
    Sheet {
        headline: belt.into_iter().chain(writer.stats_known(&stats)).collect(),
        prompts: wanted.into_iter().filter(|one| one.1).map(|(field, _)| view.prompt_for(field)).collect(),
        figures: vec![marking_out::figure(view)],
        order: tables,
        ..Sheet::default()
    }
}

fn settings(view: &View, card: &Card) -> Table {
    type Reader = fn(&Readings, Option<&State>) -> Option<f64>;
    let View { drive, solution, writer, .. } = *view;
    let tensioner = solution.tensioner.as_ref();
    let mut ends = vec![("new_belt", card.new_belt, tensioner.map(|tensioner| &tensioner.new_belt))];
    ends.extend(card.run_in.map(|readings| ("run_in", readings, None)));
    ends.extend(
        card.stretched_belt
            .map(|readings| ("worn_out", readings, tensioner.map(|tensioner| &tensioner.stretched_belt))),
    );
    let readers: [(&str, Reader); 11] = [
        ("spring_length_mm", |readings, _| readings.spring_length_mm),
        ("spring_reach_mm", |_, state| Some(state?.link?.reach_mm)),
        ("spring_force_n", |_, state| Some(state?.link?.force_n)),
        ("spring_torque_nm", |_, state| state?.spring_torque_nm),
        ("wind_up_deg", |_, state| state?.wind_up_deg),
        ("lever_deg", |_, state| Some(state?.lever_deg)),
        ("set_tension_n", |readings, _| Some(readings.tension_n)),
        ("resting_shaft_load_n", |readings, _| Some(readings.shaft_load_n)),
        ("checked_span_mm", |readings, _| Some(readings.span_mm)),
        ("span_frequency_hz", |readings, _| readings.span_frequency_hz),
        ("deflection_force_n", |readings, _| Some(readings.deflection_force_n)),
    ];
    let row =
        |(name, read): (&str, Reader)| {
            Some(writer.row(
                name,
                &ends.iter().map(|(_, readings, state)| read(readings, *state)).collect::<Option<Vec<_>>>()?,
            ))
        };
    let columns =
        [writer.locale.word("sheet.quantity")].into_iter().chain(ends.iter().map(|(key, ..)| writer.word(key)));
    let case = match (tensioner, card.run_in) {
        (Some(_), _) => "sprung",
        (None, Some(_)) => "run_in",
        (None, None) => "fixed",
    };
    let note = writer.say(&format!("table.card.{case}"), |message| {
        let message = message
            .text("from", drive.pulley_tag(card.span))
            .text("to", drive.pulley_tag((card.span + 1) % drive.pulleys.len()));
        message.amount("deflection", card.deflection_mm, Length)
    });
    let mut rows = Vec::from_iter(readers.into_iter().filter_map(row));
    rows.push(writer.row("pressed_in_mm", &vec![card.deflection_mm; ends.len()]));
    Table {
        note: Some(note),
        title: writer.locale.word("order.table.set"),
        ..writer.table("card", columns.collect(), rows)
    }
}
