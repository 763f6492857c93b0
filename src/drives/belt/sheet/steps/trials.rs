//! What a played load is good for: the damper and the stop to take, and the wear that the motion gives.

use serde_json::json;

use crate::drives::belt::mechanism::Mechanism;
use crate::drives::belt::motion::played::Played;
use crate::drives::belt::motion::rig::Basis;
use crate::drives::belt::motion::sizing::{self, Trial, Trials};
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::Table;
use crate::words::units::Quantity::{self, Time};

/// A damper or a stop need not give more margin than this. Our own limit.
const ENOUGH_MARGIN: f64 = 1.2;

pub fn add_to(sheet: &mut Sheet, view: &View, basis: Basis, (played, trials): (&Played, &Trials)) {
    let Some((input, sweep)) = basis.tensioner else { return };
    let take = || view.writer.button("take_trial");
    let damper = |size: Option<f64>| take().set("tensioner.damping_nms", size);
    let stop = |size: Option<f64>| match (size, &input.stop) {
        (Some(clearance_mm), Some(_)) => take().set("tensioner.stop.clearance_mm", clearance_mm),
        _ => take()
            .set("tensioner.stop", size.map(|clearance_mm| json!({ "clearance_mm": clearance_mm, "follows": true }))),
    };
    let remedy = |key: &str, name: &str, trials: &[Trial], button: &dyn Fn(Option<f64>) -> EditButton| {
        let advised = &trials[sizing::advised(trials, ENOUGH_MARGIN)?];
        let size = advised.size.filter(|_| played.worse().soundness() < 1.0 && advised.response.soundness() >= 1.0)?;
        let label = view.writer.say(key, |message| message.exact("size", size, Quantity::of_name(name)));
        Some(EditButton { label, ..button(Some(size)) })
    };
    let remedies = [
        remedy("button.stop_of", "clearance_mm", &trials.stops, &stop),
        remedy("button.damper_of", "damping_nms", &trials.dampers, &damper),
    ];
    sheet.buttons.splice(..0, remedies.into_iter().flatten());
    sheet.tables.push(table(view, ["dampers", "damping_nms"], &trials.dampers, trials.window_s, &damper));
    sheet.tables.extend(
        (trials.stops.len() > 1)
            .then(|| table(view, ["stops", "stop_clearance_mm"], &trials.stops, trials.window_s, &stop)),
    );
    sheet.tables.extend(basis.input.history.as_ref().and_then(|_| wear(view, basis, &sweep.mechanism, played)));
}

fn table(
    view: &View,
    [id, name]: [&'static str; 2],
    trials: &[Trial],
    window_s: [f64; 2],
    button: &dyn Fn(Option<f64>) -> EditButton,
) -> Table {
    let writer = view.writer;
    let names = ["played_margin", "first_slip_s", "peak_tension_n", "played_swing_deg", "stop_hits"];
    let row = |Trial { size, response }: &Trial| {
        let size = size
            .map_or(writer.locale.word("sheet.none"), |size| writer.locale.input_number(size, Quantity::of_name(name)));
        // The peaks of a play that ended early would look too good.
        let lever = response.lever.filter(|_| response.beyond_travel_s.is_none());
        let figures = [
            lever.map(|_| response.grip_margin),
            response.first_slip_s,
            lever.map(|_| response.peak_tension_n()),
            lever.map(|lever| lever.swing_deg),
            lever.map(|lever| lever.stop_hits.into()),
        ];
        let cells = names.into_iter().zip(figures).map(|(name, value)| writer.number_or_dash(name, value));
        [size].into_iter().chain(cells).collect()
    };
    let columns = [name].into_iter().chain(names).map(|name| writer.heading(name)).collect();
    let marked_row = sizing::advised(trials, ENOUGH_MARGIN);
    let grips = marked_row.is_some_and(|row| trials[row].response.grip_margin >= 1.0);
    let window = writer
        .say("trials.window", |message| message.amount("from", window_s[0], Time).amount("to", window_s[1], Time));
    let advice = if grips { writer.word(&format!("trials.{id}")) } else { writer.word("trials.none_grips") };
    Table {
        marked_row: marked_row.filter(|_| grips),
        buttons: trials.iter().map(|trial| Some(button(trial.size))).collect(),
        note: Some(format!("{advice} {window}")),
        ..writer.table(id, columns, trials.iter().map(row).collect())
    }
}

/// The paper has the lever make its whole static swing once for each run of the belt.
fn wear(view: &View, basis: Basis, mechanism: &Mechanism, played: &Played) -> Option<Table> {
    let (writer, lever_mm, run_hz) = (view.writer, mechanism.lever.length_mm, basis.load.run_frequency_hz);
    let paper_rad = view.solution.swing.as_ref()?.greatest_mm() / lever_mm;
    let lever = played
        .responses()
        .filter_map(|response| response.lever)
        .max_by(|a, b| a.rocking_rad_s.total_cmp(&b.rocking_rad_s))?;
    let swings_rad = [lever.swing_deg.to_radians(), paper_rad];
    let mut rows = vec![
        writer.row("played_swing_deg", &swings_rad.map(f64::to_degrees)),
        writer.row("hourly_cycles", &[lever.swinging_hz, run_hz].map(|hz| (3600.0 * hz).round())),
    ];
    rows.extend(view.solution.tensioner.as_ref()?.new_belt.link.zip(mechanism.spring()).map(|(link, spring)| {
        writer.row("spring_range_n", &swings_rad.map(|swing_rad| swing_rad * link.arm_mm.abs() * spring.rate_n_per_mm))
    }));
    rows.extend(basis.tensioner?.0.bushes.as_ref().map(|bushes| {
        writer.row(
            "hourly_sliding_mm",
            &[lever.rocking_rad_s, 2.0 * paper_rad * run_hz].map(|rad_s| (1800.0 * rad_s * bushes.diameter_mm).round()),
        )
    }));
    let columns =
        vec![writer.locale.word("sheet.quantity"), writer.word("column.by_motion"), writer.word("column.by_paper")];
    Some(writer.table("played_wear", columns, rows))
}
