//! The tables of `belt_drive`.

use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::input::BeltDrive;
use crate::drives::belt::mechanism::{Mechanism, State};
use crate::drives::belt::solution::Solution;
use crate::sheet::parts::Table;
use crate::sheet::writer::Writer;

const CHARACTERISTIC_STEPS: u32 = 8;

type Reader = fn(&State) -> Option<f64>;

pub fn of_tensioner(tensioner: &Characteristic, writer: Writer) -> Vec<Table> {
    [ends, lever, energy, characteristic].into_iter().map(|table| table(tensioner, writer)).collect()
}

pub fn contour(drive: &BeltDrive, solution: &Solution, writer: Writer) -> Table {
    let drawn = &solution.contour;
    let mut wraps = vec![(if solution.moved.is_some() { "new_wrap_deg" } else { "wrap_deg" }, drawn)];
    if let Some(tensioner) = &solution.tensioner {
        wraps.push(("new_wrap_deg", &tensioner.new_belt.pose.contour));
        wraps.push(("stretched_wrap_deg", &tensioner.stretched_belt.pose.contour));
    }
    let mut columns = vec![writer.word("input.pulleys.item"), writer.heading("span_mm")];
    columns.extend(wraps.iter().map(|(name, _)| writer.heading(name)));
    let row = |pulley: usize| {
        let mut cells = vec![drive.pulley_tag(pulley), writer.number("span_mm", drawn.spans[pulley].length_mm)];
        cells.extend(wraps.iter().map(|(name, contour)| writer.number(name, contour.wraps_rad[pulley].to_degrees())));
        cells
    };
    let table = writer.table("contour", columns, (0..drive.pulleys.len()).map(row).collect());
    Table { note: solution.moved.map(|_| writer.word("table.contour.fitted")).or(table.note.clone()), ..table }
}

fn ends(tensioner: &Characteristic, writer: Writer) -> Table {
    let readers: [(&str, Reader); 13] = [
        ("belt_length_mm", |state| Some(state.belt_length_mm)),
        ("tension_n", |state| Some(state.tension_n)),
        ("stress_mpa", |state| Some(state.stress_mpa)),
        ("lever_deg", |state| Some(state.lever_deg)),
        ("idler_x_mm", |state| Some(state.idler_centre_mm[0])),
        ("idler_y_mm", |state| Some(state.idler_centre_mm[1])),
        ("spring_force_n", |state| Some(state.link?.force_n)),
        ("spring_reach_mm", |state| Some(state.link?.reach_mm)),
        ("spring_torque_nm", |state| state.spring_torque_nm),
        ("wind_up_deg", |state| state.wind_up_deg),
        ("spring_moment_nm", |state| state.link.map(|_| state.moments.spring_nmm / 1e3)),
        ("weight_moment_nm", |state| Some(state.moments.weight_nmm / 1e3).filter(|&moment_nm| moment_nm != 0.0)),
        ("belt_arm_mm", |state| Some(state.pose.idler_arm_mm.abs())),
    ];
    let columns = vec![writer.locale.word("sheet.quantity"), writer.word("new_belt"), writer.word("stretched_belt")];
    let row = |(name, read): (&str, Reader)| {
        Some(writer.row(name, &[read(&tensioner.new_belt)?, read(&tensioner.stretched_belt)?]))
    };
    writer.table("tensioner", columns, readers.into_iter().filter_map(row).collect())
}

/// The sizes by which the lever is made.
pub fn lever(tensioner: &Characteristic, writer: Writer) -> Table {
    let Mechanism { lever, parts, .. } = &tensioner.sweep.mechanism;
    let sizes = [
        ("lever_mm", Some(lever.length_mm)),
        ("spring_arm_mm", parts.link.map(|link| link.point.distance(lever.pivot))),
        ("spring_arm_deg", parts.link.map(|link| lever.angle_to_deg(link.point))),
        ("counterweight_arm_mm", parts.counterweight.map(|mass| mass.at.distance(lever.pivot))),
    ];
    writer.list_known("lever", &sizes)
}

fn energy(tensioner: &Characteristic, writer: Writer) -> Table {
    let Characteristic { spring_work_j, belt_work_j, lift_work_j, .. } = *tensioner;
    // To a ten-thousandth of a joule: below that, the remainder is the error of the integration.
    let remainder_j = ((spring_work_j - belt_work_j - lift_work_j) * 1e4).round() / 1e4;
    let works = [
        ("spring_work_j", spring_work_j),
        ("belt_work_j", belt_work_j),
        ("lift_work_j", lift_work_j),
        ("remainder_j", remainder_j),
    ];
    writer.list("energy", &works)
}

fn characteristic(tensioner: &Characteristic, writer: Writer) -> Table {
    let all: [(&str, Reader); 6] = [
        ("stretch_pct", |state| Some(state.stretch_pct)),
        ("tension_n", |state| Some(state.tension_n)),
        ("stress_mpa", |state| Some(state.stress_mpa)),
        ("lever_deg", |state| Some(state.lever_deg)),
        ("spring_force_n", |state| Some(state.link?.force_n)),
        ("spring_torque_nm", |state| state.spring_torque_nm),
    ];
    let readers = Vec::from_iter(all.into_iter().filter(|(_, read)| read(&tensioner.new_belt).is_some()));
    let step_pct = tensioner.stretched_belt.stretch_pct / f64::from(CHARACTERISTIC_STEPS);
    let states = (0..=CHARACTERISTIC_STEPS).map(|n| tensioner.sweep.at_stretch(step_pct * f64::from(n)));
    let row = |state: State| readers.iter().map(|(name, read)| writer.number_or_dash(name, read(&state))).collect();
    let mut rows: Vec<Vec<_>> = states.map(row).collect();
    rows.dedup();
    let columns = readers.iter().map(|(name, _)| writer.heading(name)).collect();
    Table { text_columns: 0, ..writer.table("characteristic", columns, rows) }
}
