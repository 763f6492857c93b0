//! The shafts in their room: the space, the keep-out boxes, and the best design if there is one.

use serde_json::json;

use crate::calculator::input::Described;
use crate::calculator::refusal::Refusal;
use crate::draw::Picture;
use crate::draw::ink::Ink;
use crate::draw::scene::{Marker, Scene};
use crate::drives::belt::design::BeltDesign;
use crate::drives::belt::design::bare::Bare;
use crate::drives::belt::design::solution::Design;
use crate::drives::belt::input::{BeltDrive, at};
use crate::drives::belt::sheet::boxes::InputBox;
use crate::drives::belt::sheet::view::{View, refused_scene};
use crate::drives::belt::sheet::{drawing, handles};
use crate::sheet::parts::{Figure, Handle};
use crate::sheet::writer::Writer;

/// The view reaches this share of the drive's size beyond it, to leave room for drawing boxes.
const MARGIN_SHARE: f64 = 0.12;

/// The box of the space, and one for each keep-out box and for the next, each with its corners if it has them.
fn boxes(input: &BeltDesign, writer: Writer) -> Vec<(InputBox, Option<[f64; 4]>)> {
    let space = InputBox { field: "space_mm".into(), name: writer.word("box.space_mm"), ink: Ink::Green };
    let keep_out = (0..=input.keep_out_mm.len()).map(|index| {
        let name = writer.say("box.keep_out_mm", |message| message.text("number", index + 1));
        (
            InputBox { field: format!("keep_out_mm[{index}]"), name, ink: Ink::Orange },
            input.keep_out_mm.get(index).copied(),
        )
    });
    [(space, input.space_mm)].into_iter().chain(keep_out).collect()
}

/// Draws the boxes, and gives their handles.
pub fn draw_boxes(input: &BeltDesign, scene: &mut Scene, writer: Writer) -> Vec<Handle> {
    let drawn =
        boxes(input, writer).into_iter().filter_map(|(one, corners_mm)| Some(one.draw(scene, corners_mm?, writer)));
    drawn.flatten().collect()
}

fn with_boxes(input: &BeltDesign, shafts: &BeltDrive, mut scene: Scene, has_tools: bool, writer: Writer) -> Figure {
    let mut handles = handles::all(shafts, None, writer);
    for (name, point_mm) in [("centre_mm", input.idler.centre_mm), ("pivot_mm", input.idler.pivot_mm)] {
        let Some(point_mm) = point_mm else { continue };
        let label = writer.locale.word(&format!("belt_design.input.idler.{name}"));
        scene.marker(at(point_mm), Marker::Cross, Ink::Orange);
        scene.include(at(point_mm), 0.0);
        handles.push(Handle::point(format!("idler.{name}"), label, point_mm));
    }
    scene.bounds = scene.bounds.map(|bounds| {
        let margin_mm = if has_tools { MARGIN_SHARE * bounds.size().max_side() } else { 0.0 };
        bounds.inflate(margin_mm, margin_mm)
    });
    handles.extend(draw_boxes(input, &mut scene, writer));
    let all = boxes(input, writer);
    let tools = [all.first(), all.last()].into_iter().flatten().filter(|_| has_tools).map(|(one, _)| one.tool(writer));
    Figure { handles, boxes: tools.collect(), ..writer.figure("room", Picture::Drawing(scene), |caption| caption) }
}

pub fn figure(input: &BeltDesign, bare: &Bare, best: Option<&Design>, has_tools: bool, writer: Writer) -> Figure {
    let scene = match best.map(|best| &best.candidate) {
        Some(best) => View::new(&best.drive, &best.solution, 0.0, writer).layout_scene(),
        None => drawing::with_span_labels(&bare.drive, &bare.contour, Vec::new(), writer),
    };
    with_boxes(input, &bare.drive, scene, has_tools, writer)
}

pub fn refused(input: &BeltDesign, refusal: &Refusal, writer: Writer) -> Option<Figure> {
    let shafts = BeltDrive::read(&json!({ "pulleys": input.pulleys, "travel": input.travel })).ok()?;
    Some(with_boxes(input, &shafts, refused_scene(&shafts, refusal, writer), false, writer))
}
