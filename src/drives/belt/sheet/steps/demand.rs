//! The answer to “Is my spring strong enough?”

use crate::drives::belt::checks::grip;
use crate::drives::belt::load::Loading;
use crate::drives::belt::load::demand::{Amounts, Demand};
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::parts::Table;
use crate::words::message::Message;
use crate::words::units::Quantity::Margin;

/// The names and values of what is needed, and of what is given.
fn figures(demand: &Demand) -> [(&'static str, f64); 2] {
    match demand.amounts {
        Amounts::Force { needed_force_n, given_force_n } => {
            [("needed_force_n", needed_force_n), ("given_force_n", given_force_n)]
        }
        Amounts::Torque { needed_torque_nm, given_torque_nm } => {
            [("needed_torque_nm", needed_torque_nm), ("given_torque_nm", given_torque_nm)]
        }
        Amounts::Mass { needed_mass_kg, given_mass_kg } => {
            [("needed_mass_kg", needed_mass_kg), ("given_mass_kg", given_mass_kg)]
        }
    }
}

/// The figures with the answer in words. `None` without a tensioner, or if no load would make the belt slip.
pub fn table(View { drive, writer, .. }: &View, load: &Loading) -> Option<Table> {
    let demand = load.demand.as_ref()?;
    let verdict = if demand.shortfall_n > 0.0 { "demand.too_weak" } else { "demand.enough" };
    let answer = Message::new(verdict).then(grip::demand(drive, demand)).then("demand.basis".into());
    let other_way = load.other_way_grip_margin.map(|margin| {
        Message::new(if margin < 1.0 { "demand.slips_other_way" } else { "demand.other_way" })
            .amount("margin", margin, Margin)
    });
    let note = Some(writer.locale.say(&other_way.into_iter().fold(answer, Message::then)));
    let twist = demand.needed_preload_deg.map(|twist_deg| ("needed_preload_deg", twist_deg));
    Some(Table {
        leads: true,
        note,
        ..writer.list("demand", &Vec::from_iter(figures(demand).into_iter().chain(twist)))
    })
}

/// Puts the answer first on a sheet.
pub fn add_to(sheet: &mut Sheet, view: &View, load: &Loading) {
    sheet
        .headline
        .splice(0..0, load.demand.iter().flat_map(figures).map(|(name, value)| view.writer.stat(name, value)));
    sheet.tables.splice(0..0, table(view, load));
}
