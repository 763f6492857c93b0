//! Speed, torque and acceleration over a turn.

use super::view::View;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::drives::cardan::joints::{Joints, Motion};
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};

pub fn sheet(view: View) -> Option<Sheet> {
    let View { shaft, solution, writer, .. } = view;
    let (joints, torque_nm) = (solution.joints?, solution.duty.map(|duty| duty.torque_nm));
    let (name, input_speed) = shaft.speed_rpm.map_or(("speed_ratio", 1.0), |speed_rpm| ("speed_rpm", speed_rpm));
    let mut figures =
        vec![over_turn(view, &joints, ["speed", name], input_speed, &|motion| input_speed * motion.ratio)];
    figures
        .extend(torque_nm.map(|nm| over_turn(view, &joints, ["torque", "torque_nm"], nm, &|motion| nm / motion.ratio)));
    if let Some(speed_rad_s) = shaft.speed_rad_s() {
        let acceleration = |motion: Motion| motion.ratio_per_rad * speed_rad_s.powi(2);
        figures.push(over_turn(view, &joints, ["acceleration", "acceleration_rad_s2"], 0.0, &acceleration));
    }
    Some(Sheet {
        headline: writer.stats_known(&[
            ("output_fluctuation_pct", Some(joints.output_fluctuation_pct)),
            ("output_speed_min_rpm", joints.at_speed.map(|at_speed| at_speed.output_speed_min_rpm)),
            ("output_speed_max_rpm", joints.at_speed.map(|at_speed| at_speed.output_speed_max_rpm)),
            ("output_speed_max_ratio", Some(joints.output_speed_max_ratio)),
            ("equivalent_angle_deg", joints.at_speed.is_none().then_some(joints.equivalent_angle_deg)),
            ("intermediate_torque_max_nm", joints.intermediate_torque_max_nm),
        ]),
        figures: figures.into_iter().map(Figure::half_width).collect(),
        tables: [table(view, &joints)].into_iter().chain(shaking(view)).collect(),
        ..Sheet::default()
    })
}

/// A chart of one quantity over a turn of the input, for the output and the intermediate shaft. `id` is the figure's
/// and `name` the quantity's; `steady` is the input shaft's constant value, which is drawn as a level line.
fn over_turn(
    View { writer, .. }: View,
    joints: &Joints,
    [id, name]: [&'static str; 2],
    steady: f64,
    read: &dyn Fn(Motion) -> f64,
) -> Figure {
    let curve = |(shaft, key, pen): (usize, &str, Pen)| {
        let value = |input_deg: f64| read(joints.driveline.at(input_deg.to_radians())[shaft]);
        Series::of(writer.word(key), pen, spaced([0.0, 360.0], 360), value)
    };
    let series = Vec::from(
        [(1, "shaft.output", Ink::Blue.pen(2.5)), (0, "shaft.middle", Ink::Orange.pen(1.6).dashed())].map(curve),
    );
    let limits = vec![Limit { name: writer.word("shaft.input"), pen: Pen::CENTRE_LINE, at: Level::Y(steady) }];
    let axes = (writer.axis("input_deg", 0.0..360.0), writer.axis(name, chart::span(&series, &[steady])));
    writer.figure(id, Picture::Chart(Chart { limits, ..Chart::new(axes.0, axes.1, series) }), |caption| caption)
}

/// The rows of the table that follow from a shaft's greatest speed ratio i: its speed swings between n/i and n·i, and
/// its torque between M/i and M·i. Each row has its result's name, and the values of the intermediate and output shaft.
pub fn swings(joints: &Joints, speed_rpm: Option<f64>, torque_nm: Option<f64>) -> Vec<(&'static str, [f64; 2])> {
    let ratios = [joints.intermediate_speed_max_ratio, joints.output_speed_max_ratio];
    let mut rows = vec![("fluctuation_pct", ratios.map(|ratio| (ratio - 1.0 / ratio) * 100.0))];
    if let Some(speed_rpm) = speed_rpm {
        rows.push(("max_speed_rpm", ratios.map(|ratio| speed_rpm * ratio)));
        rows.push(("min_speed_rpm", ratios.map(|ratio| speed_rpm / ratio)));
    }
    if let Some(torque_nm) = torque_nm {
        rows.push(("max_torque_nm", ratios.map(|ratio| torque_nm * ratio)));
        rows.push(("min_torque_nm", ratios.map(|ratio| torque_nm / ratio)));
    }
    rows
}

fn table(View { shaft, solution, writer, .. }: View, joints: &Joints) -> Table {
    let mut rows = vec![writer.row("bend_deg", &joints.joint_angles_deg)];
    for (name, values) in swings(joints, shaft.speed_rpm, solution.duty.map(|duty| duty.torque_nm)) {
        rows.push(writer.row(name, &values));
    }
    rows.extend(joints.at_speed.map(|most| {
        writer.row(
            "max_acceleration_rad_s2",
            &[most.intermediate_acceleration_max_rad_s2, most.output_acceleration_max_rad_s2],
        )
    }));
    let columns = vec![writer.locale.word("sheet.quantity"), writer.word("shaft.middle"), writer.word("shaft.output")];
    writer.table("joints", columns, rows)
}

fn shaking(View { solution, writer, .. }: View) -> Option<Table> {
    let shaking = solution.inertia?;
    let results = [
        ("rigid_torque_nm", Some(shaking.rigid_torque_nm)),
        ("added_torque_nm", shaking.mode.map(|_| shaking.added_torque_nm)),
        ("natural_frequency_hz", shaking.mode.map(|mode| mode.natural_frequency_hz)),
        ("shaking_frequency_hz", shaking.mode.map(|mode| mode.shaking_frequency_hz)),
        ("resonant_speed_rpm", shaking.mode.map(|mode| mode.resonant_speed_rpm)),
    ];
    Some(Table { leads: true, ..writer.list_known("shaking", &results) })
}
