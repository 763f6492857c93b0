//! The parts of a wave drive, by the designations that they are sold under.

use kurbo::Point;

use super::band;
use super::chain::Chain;
use super::geometry::Geometry;
use super::input::{ChainInput, WaveDrive};
use super::solution::Solution;
use crate::calculator::order::Item;
use crate::mechanics::contour::Wheel;
use crate::mechanics::numeric::spaced;
use crate::words::message::Message;
use crate::words::units::Quantity::Length;

/// The number of carrier angles, over one roller's period, at which the loop is measured.
const LOOP_SAMPLES: u32 = 48;

/// The loop's greatest length over a turn. A tensioner takes up what it is shorter by at other times. `None` without a
/// centre distance.
fn longest_loop_mm(geometry: &Geometry) -> Option<f64> {
    let driven =
        Wheel { centre: Point::new(geometry.centre_distance_mm?, 0.0), signed_radius_mm: geometry.driven_radius_mm? };
    let length_mm = |carrier_rad| Some(band::at_angle(geometry, driven, carrier_rad)?.contour.length_mm);
    spaced([0.0, geometry.period_rad()], LOOP_SAMPLES).filter_map(length_mm).reduce(f64::max)
}

pub fn items(drive: &WaveDrive, solution: &Solution) -> Vec<Item> {
    let (geometry, loop_mm) = (&solution.geometry, longest_loop_mm(&solution.geometry));
    let wheel = |part: &'static str, radius_mm: f64| {
        Item::new(part, "wave.wheel", |message| message.amount("diameter", 2.0 * radius_mm, Length))
    };
    let mut items = match drive.chain.as_ref().zip(solution.chain.as_ref()) {
        Some((input, chain)) => chain_items(input, chain, loop_mm),
        None => {
            let belt = |loop_mm| Item::new("belt", "wave.belt", |message| message.amount("length", loop_mm, Length));
            let driven = geometry.driven_radius_mm.map(|radius_mm| wheel("driven_wheel", radius_mm));
            loop_mm
                .map(belt)
                .into_iter()
                .chain([wheel("fixed_wheel", geometry.wheel_radius_mm)])
                .chain(driven)
                .collect()
        }
    };
    items.push(wheel("roller", drive.roller_radius_mm).times(drive.rollers));
    items
}

/// The chain and its sprockets. The chain has an even number of links, so that it needs no cranked one.
fn chain_items(input: &ChainInput, chain: &Chain, loop_mm: Option<f64>) -> Vec<Item> {
    let size = match &input.size {
        Some(size) => Message::new(format!("size.{size}")),
        None => Message::new("order.chain.pitch").exact("pitch", chain.pitch_mm, Length),
    };
    let size = size.and(Message::new("order.chain.strands").text("strands", input.strands));
    let links = loop_mm.map(|loop_mm| 2.0 * (loop_mm / chain.pitch_mm / 2.0).ceil());
    let sprocket = |(part, teeth): (&'static str, Option<u32>)| {
        let teeth = teeth?;
        Some(Item::new(part, "sprocket", |message| message.text("teeth", teeth).nested("chain", size.clone())))
    };
    let sprockets = [("fixed_sprocket", Some(input.wheel_teeth)), ("driven_sprocket", input.driven_teeth)];
    let chain = Item { part: "chain", role: None, designation: size.clone(), quantity: 1 }
        .with(links.map(|links| Message::new("order.chain.links").text("links", links)));
    [chain].into_iter().chain(sprockets.into_iter().filter_map(sprocket)).collect()
}
