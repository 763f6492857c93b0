//! The step "Belt or chain": the load, a belt's grip, and a chain's seating and sprockets.

use super::design::typed_mm;
use super::view::View;
use crate::drives::wave::chain::{Chain, Seating, Sprocket};
use crate::sheet::Sheet;
use crate::sheet::parts::Table;
use crate::words::units::Quantity::Length;

/// The figures that the input allows, with prompts for the load and for the band if they are not given.
pub(super) fn sheet(view: View) -> Sheet {
    let View { solution, writer, .. } = view;
    let (load, belt, chain) = (solution.load, solution.belt, solution.chain.as_ref());
    let fit = chain.and_then(|chain| chain.fit);
    let mut sheet = Sheet {
        headline: writer.stats_known(&[
            ("pull_n", load.map(|load| load.pull_n)),
            ("least_pretension_n", belt.and_then(|belt| belt.least_pretension_n)),
            ("max_output_torque_nm", belt.and_then(|belt| belt.max_output_torque_nm)),
            ("step_links", chain.map(|chain| chain.step_links)),
            ("tooth_clearance_mm", chain.map(|chain| chain.tooth_clearance_mm)),
            ("safety", chain.and_then(|chain| chain.safety)),
        ]),
        ..Sheet::default()
    };
    if load.is_none() {
        sheet.prompts.push(writer.prompt_for(if solution.driven.is_some() { "output_torque_nm" } else { "pull_n" }));
    }
    if belt.is_none() && chain.is_none() {
        sheet.prompts.extend(["belt", "chain"].map(|field| writer.prompt_for(field)));
    }
    sheet.tables.extend(chain.iter().flat_map(|chain| [seatings(view, chain), sprockets(view, chain)]));
    sheet.tables.push(writer.list_known(
        "load",
        &[
            ("pull_n", load.map(|load| load.pull_n)),
            ("power_kw", load.map(|load| load.power_kw)),
            ("mean_input_torque_nm", load.map(|load| load.mean_input_torque_nm)),
            ("peak_input_torque_nm", load.map(|load| load.peak_input_torque_nm)),
            ("least_slack_pct", fit.map(|fit| fit.least_slack_pct)),
            ("greatest_slack_pct", fit.map(|fit| fit.greatest_slack_pct)),
            ("seated_teeth", chain.map(|chain| chain.seated_teeth)),
            ("take_up_mm", Some(solution.take_up_mm)),
            ("gripping_wrap_deg", belt.map(|belt| belt.gripping_wrap_deg)),
            ("least_pretension_n", belt.and_then(|belt| belt.least_pretension_n)),
            ("mean_wrap_pretension_n", belt.and_then(|belt| belt.mean_wrap_pretension_n)),
            ("max_pull_n", belt.and_then(|belt| belt.max_pull_n)),
        ],
    ));
    sheet
}

/// The table of carrier radii at which the chain seats. The present one is marked; each other has a button that takes
/// it.
fn seatings(View { drive, solution, writer, .. }: View, chain: &Chain) -> Table {
    let names = ["step_links", "carrier_radius_mm", "mean_ratio", "dwell_pct", "tooth_clearance_mm"];
    let row = |seating: &Seating| {
        let seated = solution.geometry.with_step(f64::from(seating.links) * chain.pitch_mm);
        vec![
            seating.links.to_string(),
            writer.locale.input_number(typed_mm(seating.carrier_radius_mm), Length),
            writer.number_or_dash(names[2], seated.mean_ratio()),
            writer.number(names[3], seated.dwell_fraction() * 100.0),
            writer.number(names[4], chain.wheel.clearance_mm(&seated.with_carrier(seating.carrier_radius_mm))),
        ]
    };
    let is_present = |seating: &Seating| (seating.carrier_radius_mm - drive.carrier_radius_mm).abs() < 2e-3;
    let take = |seating: &Seating| {
        (!is_present(seating)).then(|| writer.button("take").set(names[1], typed_mm(seating.carrier_radius_mm)))
    };
    Table {
        leads: true,
        text_columns: 0,
        marked_row: chain.seatings.iter().position(is_present),
        lists_alternatives: true,
        buttons: chain.seatings.iter().map(take).collect(),
        ..writer.table(
            "seatings",
            names.map(|name| writer.heading(name)).into(),
            chain.seatings.iter().map(row).collect(),
        )
    }
}

/// The table of the fixed and the driven sprocket's diameters.
fn sprockets(View { writer, .. }: View, chain: &Chain) -> Table {
    let names = ["pitch_diameter_mm", "tip_diameter_mm", "root_diameter_mm"];
    let row = |(key, sprocket): (&str, Option<Sprocket>)| {
        let Sprocket { pitch_diameter_mm, tip_diameter_mm, root_diameter_mm } = sprocket?;
        let sizes = [Some(pitch_diameter_mm), Some(tip_diameter_mm), root_diameter_mm]
            .map(|size_mm| writer.number_or_dash(names[0], size_mm));
        Some(std::iter::once(writer.word(key)).chain(sizes).collect())
    };
    let rows = [("mark.wheel", Some(chain.wheel)), ("mark.driven", chain.driven)].into_iter().filter_map(row);
    writer.table(
        "sprockets",
        ["sprocket"].iter().chain(&names).map(|name| writer.heading(name)).collect(),
        rows.collect(),
    )
}
