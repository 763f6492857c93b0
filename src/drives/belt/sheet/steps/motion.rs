//! The step "Motion": a played load if there is one, and then the drive's modes and what shakes it.

use serde_json::json;

use super::{modes, play, trials};
use crate::drives::belt::input::{EventKind, Load};
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::Slider;
use crate::words::units::Quantity::Damping;

/// The modes swing so often while the slider goes from end to end.
const SWINGS: f64 = 6.0;
const SECONDS_ROUND: f64 = 9.0;

pub fn sheet(view: &View) -> Sheet {
    let View { solution, writer, .. } = *view;
    let Some(basis) = solution.basis() else {
        return view.lacking(if solution.load.is_none() { solution.load_field() } else { "belt.dynamic_stiffness_n" });
    };
    let mut sheet = Sheet { buttons: buttons(view, basis.input), ..Sheet::default() };
    let span_s = solution.course.as_ref().map_or([0.0, SECONDS_ROUND], |course| course.span_s);
    let (length_s, slid_s) = (span_s[1] - span_s[0], view.slid.map(|time_s| (time_s - span_s[0]).max(0.0)));
    let share = slid_s.map(|slid_s| if slid_s <= length_s { slid_s / length_s } else { (slid_s / length_s).fract() });
    let slider = |key: &str, share: f64, text: String| Slider {
        label: writer.word(key),
        min: span_s[0],
        max: span_s[1],
        step: length_s / 1000.0,
        value: span_s[0] + share * length_s,
        text,
        play_per_s: Some((length_s / SECONDS_ROUND).min(1.0)),
    };
    if let Some((played, study)) = solution.played.as_ref().and_then(|played| Some((played, played.study.as_ref()?))) {
        // Until it is moved, the slider stands at the worst moment.
        let share = share.unwrap_or((played.worse().least_grip_s - span_s[0]) / length_s).min(1.0);
        let text = play::add_to(&mut sheet, view, basis, (played, &study.curves), span_s[0] + share * length_s);
        sheet.slider = Some(slider("result.time_s", share, text));
        trials::add_to(&mut sheet, view, basis, (played, &study.trials));
    }
    if let Some(vibration) = &solution.vibration {
        modes::add_to(
            &mut sheet,
            view,
            basis,
            vibration,
            (std::f64::consts::TAU * SWINGS * share.unwrap_or(0.0)).cos(),
        );
        sheet.slider.get_or_insert_with(|| slider("slider.swing", share.unwrap_or(0.0), String::new()));
    }
    sheet
}

/// One for each built-in load, unless a record is in hand; and one for the damper that calms the drive.
fn buttons(view: &View, load: &Load) -> Vec<EditButton> {
    let pulley = load.event.as_ref().map(|event| &event.pulley).or(load.outputs.first().map(|output| &output.pulley));
    let kinds = [(EventKind::Start, "start"), (EventKind::Blockage, "blockage"), (EventKind::Reversal, "reversal")];
    let offered = kinds
        .into_iter()
        .filter(|&(kind, _)| load.history.is_none() && load.event.as_ref().is_none_or(|event| event.kind != kind));
    let calming_nms = view.solution.vibration.as_ref().and_then(|vibration| vibration.calming_damping_nms);
    let damper = calming_nms.map(|damping_nms| {
        EditButton::new(view.writer.say("button.damper_of", |message| message.exact("size", damping_nms, Damping)))
            .set("tensioner.damping_nms", damping_nms)
    });
    let event = |(kind, key): (EventKind, &str)| {
        view.writer.button(key).set("load.event", json!({ "kind": kind, "pulley": pulley }))
    };
    damper.into_iter().chain(offered.map(event)).collect()
}
