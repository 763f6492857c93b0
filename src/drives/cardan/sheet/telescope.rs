//! The first step: the force that slides the telescope, beside that of other profiles, and the whirling speed.

use super::view::{SlidingView, View};
use super::{chart, comparison, drawing};
use crate::draw::Picture;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Stat, Table};
use crate::words::units::Quantity::ShaftSpeed;

/// The two usual speeds of a PTO, which are offered as buttons.
const PTO_SPEEDS_RPM: [f64; 2] = [540.0, 1000.0];

/// The axial forces, or else the first results that there are. A step whose own input is missing shows it too.
pub fn headline(View { solution, writer, .. }: View) -> Vec<Stat> {
    let Some(sliding) = &solution.sliding else {
        return writer.stats_known(&[
            ("min_clearance_mm", solution.hitch.as_ref().map(|sweep| sweep.min_clearance_mm)),
            ("min_overlap_mm", solution.hitch.as_ref().map(|sweep| sweep.min_overlap_mm)),
            ("output_fluctuation_pct", solution.joints.map(|joints| joints.output_fluctuation_pct)),
            ("torque_nm", solution.duty.map(|duty| duty.torque_nm)),
        ]);
    };
    vec![
        writer.stat("axial_force_n", sliding.telescope.axial_force_n),
        writer.stat("worn_axial_force_n", sliding.worn_axial_force_n),
        writer.stat("peak_axial_force_n", sliding.peak_axial_force_n),
        writer.stat("thrust_per_torque_per_m", sliding.telescope.thrust_per_torque_per_m),
    ]
}

pub fn sheet(whole: View) -> Option<Sheet> {
    let (View { shaft, writer, .. }, sliding) = (whole, whole.solution.sliding.as_ref()?);
    let view = SlidingView { shaft, sliding, writer };
    let section = Picture::Drawing(drawing::dimensioned(&sliding.profile, &sliding.telescope, writer));
    let (text_table, canvas_table) = comparison::tables(view);
    Some(Sheet {
        headline: headline(whole),
        buttons: speed_buttons(whole),
        figures: vec![
            writer.figure("section", section, |caption| caption).half_width(),
            canvas_table,
            chart::force_against_play(view),
            comparison::gallery(view),
        ],
        tables: [comparison::in_brief(&text_table, writer), text_table, comparison::against_torque(view)]
            .into_iter()
            .chain(whirling(whole))
            .collect(),
        ..Sheet::default()
    })
}

pub fn speed_buttons(View { shaft, writer, .. }: View) -> Vec<EditButton> {
    let button = |speed_rpm: f64| {
        EditButton::new(writer.say("button.speed", |label| label.exact("speed", speed_rpm, ShaftSpeed)))
            .set("speed_rpm", speed_rpm)
    };
    PTO_SPEEDS_RPM.into_iter().filter(|&usual| Some(usual) != shaft.speed_rpm).map(button).collect()
}

fn whirling(View { solution, writer, .. }: View) -> Option<Table> {
    let whirl = solution.whirl?;
    let figures = [
        ("whirl_length_mm", whirl.whirl_length_mm),
        ("whirl_rpm", whirl.whirl_rpm),
        ("allowed_speed_rpm", whirl.allowed_rpm()),
    ];
    let table = writer.list("whirl", &figures);
    Some(Table {
        note: Some(writer.word(if whirl.whirl_is_lower_bound { "table.whirl.bar" } else { "table.whirl.tubes" })),
        ..table
    })
}
