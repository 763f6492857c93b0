//! A PTO shaft as a dealer asks for it: by its profile, closed length, duty and joints.

use super::input::{Cardan, JointType};
use super::solution::Solution;
use crate::calculator::order::Item;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, ShaftSpeed, Torque};

pub fn shaft(shaft: &Cardan, solution: &Solution) -> Item {
    let detail = |key: &str| Message::new(format!("order.shaft.{key}"));
    let size = |(symbol, size_mm): (&str, f64)| detail("size").text("symbol", symbol).exact("size", size_mm, Length);
    let telescope = shaft.profile.map(|profile| {
        let name = Message::new(format!("cardan.input.profile.{}", profile.id()));
        Message::new("order.shaft").nested("profile", profile.sizes().into_iter().map(size).fold(name, Message::and))
    });
    let series = solution.size.and_then(|size| size.chosen()).map(|series| {
        let cross = detail(if series.is_cross_typical() { "typical_cross" } else { "cross" });
        let cross = cross.bare("cap", series.cross_mm[0], Length).exact("span", series.cross_mm[1], Length);
        detail("series").text("series", series.name()).and(cross)
    });
    let wide_angle = match shaft.joints.types() {
        [JointType::Standard, JointType::Standard] => None,
        [JointType::WideAngle, JointType::Standard] => Some("wide_at_tractor"),
        [JointType::Standard, JointType::WideAngle] => Some("wide_at_implement"),
        [JointType::WideAngle, JointType::WideAngle] => Some("wide_at_both"),
    };
    let details =
        [
            series,
            telescope,
            shaft.hitch.as_ref().map(|hitch| detail("closed").exact("length", hitch.closed_length_mm, Length)),
            solution.duty.map(|duty| {
                let has_peak = duty.peak_torque_nm > duty.torque_nm;
                detail(if has_peak { "torque" } else { "steady_torque" })
                    .amount("torque", duty.torque_nm, Torque)
                    .amount("peak", duty.peak_torque_nm, Torque)
            }),
            shaft.speed_rpm.map(|speed_rpm| detail("speed").exact("speed", speed_rpm, ShaftSpeed)),
            wide_angle.map(detail),
        ];
    let designation = details.into_iter().flatten().reduce(Message::and).unwrap_or_else(|| detail("plain"));
    Item { part: "cardan_shaft", role: None, designation, quantity: 1 }
}
