//! The least series for the duty, among the others.

use super::telescope;
use super::view::View;
use crate::drives::cardan::size::{SERIES, Series};
use crate::sheet::Sheet;
use crate::sheet::parts::{Stat, Table};
use crate::words::units::Quantity::Length;

pub fn sheet(view: View) -> Option<Sheet> {
    let View { shaft, solution, writer, .. } = view;
    let (size, speed_rpm) = solution.size.zip(shaft.speed_rpm)?;
    let named = size.chosen().map(|series| Stat { value: series.name(), ..writer.stat("series", 0.0) });
    let figures = [
        ("design_torque_nm", Some(size.design_torque_nm)),
        ("rated_torque_nm", size.rated_torque_nm),
        ("cross_life_h", size.cross_life_h),
    ];
    let row = |series: &Series| {
        let torque_nm = series.torque_nm(speed_rpm);
        let cross = series.cross_mm.map(|mm| writer.locale.input_number(mm, Length)).join(" × ");
        vec![
            series.name(),
            writer.number("rated_power_kw", torque_nm * shaft.speed_rad_s().unwrap_or_default() / 1e3),
            writer.number("rated_torque_nm", torque_nm),
            if series.is_cross_typical() { format!("{cross} *") } else { cross },
        ]
    };
    let columns = ["series", "rated_power_kw", "rated_torque_nm", "cross_mm"].map(|name| writer.heading(name));
    let table = writer.table("series", columns.into(), SERIES.iter().map(row).collect());
    Some(Sheet {
        headline: named.into_iter().chain(writer.stats_known(&figures)).collect(),
        buttons: telescope::speed_buttons(view),
        tables: vec![Table { marked_row: size.series.map(|number| number as usize - 1), leads: true, ..table }],
        ..Sheet::default()
    })
}
