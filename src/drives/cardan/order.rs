//! A PTO shaft as a dealer asks for it: by its profile, closed length, duty and joints.

use super::input::{Cardan, JointType};
use super::solution::Solution;
use crate::calculator::order::Item;
use crate::words::message::Message;
use crate::words::units::Quantity::{Length, ShaftSpeed, Torque};

pub fn shaft(shaft: &Cardan, solution: &Solution) -> Item {
    let detail = |key: &str| Message::new(format!("order.shaft.{key}"));
    let name = Message::new(format!("cardan.input.profile.{}", shaft.profile.id()));
    let size = |(symbol, size_mm): (&str, f64)| detail("size").text("symbol", symbol).exact("size", size_mm, Length);
    let profile = shaft.profile.sizes().into_iter().map(size).fold(name, Message::and);
    let duty = solution.operating_point;
    let wide_angle = match shaft.joints.types() {
        [JointType::Standard, JointType::Standard] => None,
        [JointType::WideAngle, JointType::Standard] => Some("wide_at_tractor"),
        [JointType::Standard, JointType::WideAngle] => Some("wide_at_implement"),
        [JointType::WideAngle, JointType::WideAngle] => Some("wide_at_both"),
    };
    Item::new("cardan_shaft", "shaft", |message| message.nested("profile", profile))
        .with(shaft.hitch.as_ref().map(|hitch| detail("closed").exact("length", hitch.closed_length_mm, Length)))
        .with(Some(detail("torque").amount("torque", duty.torque_nm, Torque).amount(
            "peak",
            duty.peak_torque_nm,
            Torque,
        )))
        .with(shaft.speed_rpm.map(|speed_rpm| detail("speed").exact("speed", speed_rpm, ShaftSpeed)))
        .with(wide_angle.map(detail))
}
