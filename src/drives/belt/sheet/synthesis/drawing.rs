//! The drive with the boxes that the search may use, and the designs that it found.

use crate::calculator::refusal::Refusal;
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Marker, Scene};
use crate::drives::belt::input::at;
use crate::drives::belt::sheet::boxes::InputBox;
use crate::drives::belt::sheet::view::refused_scene;
use crate::drives::belt::sheet::{drawing, spring_drawing, tensioner_drawing};
use crate::drives::belt::synthesis::setting::Setting;
use crate::drives::belt::synthesis::{Design, Synthesis};
use crate::sheet::parts::Figure;
use crate::sheet::writer::Writer;

pub fn searched(input: &Synthesis, setting: &Setting, designs: &[Design], writer: Writer) -> Figure {
    let mut scene = drawing::with_span_labels(&setting.drive, &setting.contour, Vec::new(), writer);
    let idler = setting.contour.wheels[setting.idler];
    if designs.is_empty() {
        tensioner_drawing::as_drawn(&mut scene, &setting.tensioner, idler, writer);
    }
    for (index, (design, pen)) in designs.iter().zip(PENS).enumerate().rev() {
        let placement = design.placement;
        let [pivot, point, anchor] = [placement.pivot_mm, placement.spring_point_mm, placement.anchor_mm].map(at);
        if index == 0 {
            scene.line(&[idler.centre, pivot, point], Ink::Muted.pen(5.0));
            spring_drawing::draw(
                &mut scene,
                &setting.spring,
                design.placement.preload_n,
                [point, anchor],
                idler.radius_mm() / 5.0,
                pen.ink,
            );
        } else {
            scene.line(&[idler.centre, pivot], Pen::THIN);
            scene.line(&[pivot, point, anchor], pen);
        }
        scene.marker(pivot, Marker::Ground, Ink::Text);
        for (end, other, letter) in [(point, anchor, "A"), (anchor, point, "B")] {
            scene.marker(end, Marker::Pin, pen.ink);
            scene.label(end, end - other, format!("{letter}{}", index + 1), pen.ink);
        }
    }
    with_boxes(input, scene, writer)
}

pub fn refused(input: &Synthesis, refusal: &Refusal, writer: Writer) -> Figure {
    let inner = |field: &String| field.strip_prefix("drive.").unwrap_or(field).into();
    let refusal =
        Refusal { field: inner(&refusal.field), also: refusal.also.iter().map(inner).collect(), ..refusal.clone() };
    with_boxes(input, refused_scene(&input.drive, &refusal, writer), writer)
}

fn with_boxes(input: &Synthesis, mut scene: Scene, writer: Writer) -> Figure {
    let all = [
        ("spring_point_box_mm", Some(input.spring_point_box_mm)),
        ("anchor_box_mm", Some(input.anchor_box_mm)),
        ("pivot_box_mm", input.pivot_box_mm),
    ];
    let (mut handles, mut boxes) = (Vec::new(), Vec::new());
    for (field, corners_mm) in all {
        let one = InputBox { field: field.into(), name: writer.word(&format!("box.{field}")), ink: Ink::Orange };
        handles.extend(corners_mm.into_iter().flat_map(|corners_mm| one.draw(&mut scene, corners_mm, writer)));
        boxes.push(one.tool(writer));
    }
    Figure { handles, boxes, ..writer.figure("search", Picture::Drawing(scene), |caption| caption) }
}

pub const PENS: [Pen; 4] =
    [Ink::Blue.pen(2.5), Ink::Green.pen(1.8).dashed(), Ink::Text.pen(1.8).dotted(), Ink::Muted.pen(1.2)];
