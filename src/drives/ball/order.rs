//! The bearings of a ball reducer, by the designations that they are sold under.

use super::input::{BallReducer, BearingInput};
use crate::calculator::order::Item;
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Length};

pub fn bearings(reducer: &BallReducer) -> Vec<Item> {
    let stages = [
        ("first", reducer.first_bearing.as_ref()),
        ("closing", reducer.closing_bearing.as_ref()),
        ("output", Some(&reducer.bearing)),
    ];
    let item = |(stage, input): (&str, Option<&BearingInput>)| {
        Some(bearing(input?)?.serving_as(Message::new(format!("ball_reducer.stage.{stage}"))))
    };
    stages.into_iter().filter_map(item).collect()
}

/// By its designation, unless the user has changed its geometry: it is then a bearing to be made.
fn bearing(given: &BearingInput) -> Option<Item> {
    let geometry = |one: &BearingInput| (one.pitch_diameter_mm, one.ball_diameter_mm, one.balls, one.contact_angle_deg);
    let (whole, listed) = (given.completed(), BearingInput::named(given.designation.as_deref()).completed());
    if let Some(designation) = given.designation.as_ref().filter(|_| geometry(&whole) == geometry(&listed)) {
        let designation = Message::new(format!("designation.{designation}"));
        return Some(Item { part: "bearing", role: None, designation, quantity: 1 });
    }
    let (Some(pitch_mm), Some(ball_mm), Some(balls), Some(angle_deg)) = geometry(&whole) else { return None };
    Some(Item::new("bearing", "own_bearing", |message| {
        let message = message.exact("pitch", pitch_mm, Length).exact("ball", ball_mm, Length);
        message.text("balls", balls).exact("angle", angle_deg, Angle)
    }))
}
