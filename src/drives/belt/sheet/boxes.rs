//! Boxes of the input on a drawing, which can be dragged whole or by a corner, or drawn afresh.

use kurbo::{Point, Rect, Vec2};

use crate::draw::ink::Ink;
use crate::draw::scene::{Marker, Scene};
use crate::drives::belt::input::at;
use crate::sheet::parts::{BoxTool, Handle};
use crate::sheet::writer::Writer;

pub struct InputBox {
    pub field: String,
    pub name: String,
    pub ink: Ink,
}

impl InputBox {
    /// Draws it with these corners, and gives its handles.
    pub fn draw(&self, scene: &mut Scene, values_mm: [f64; 4], writer: Writer) -> Vec<Handle> {
        let Self { field, name, ink } = self;
        let [x0, y0, x1, y1] = values_mm;
        let rect = Rect::new(x0, y0, x1, y1);
        scene.rectangle(rect, ink.pen(1.5).dashed(), None);
        scene.label(Point::new(rect.center().x, rect.min_y()), Vec2::new(0.0, -1.0), name.clone(), *ink);
        let handle = |key: &str, point_mm: [f64; 2], moves: &[usize], radius_mm: f64| Handle {
            values_mm: values_mm.into(),
            moves: moves.into(),
            radius_mm,
            ..Handle::point(field.clone(), writer.say(key, |message| message.text("name", name)), point_mm)
        };
        let mut handles = Vec::new();
        for moves in [[0, 1], [2, 1], [2, 3], [0, 3]] {
            let point_mm = moves.map(|slot| values_mm[slot]);
            scene.marker(at(point_mm), Marker::Dot, *ink);
            handles.push(handle("box.corner", point_mm, &moves, 0.0));
        }
        let radius_mm = rect.width().abs().min(rect.height().abs()) / 2.0;
        handles.push(handle("box.whole", [rect.center().x, rect.center().y], &[0, 1, 2, 3], radius_mm));
        handles
    }

    pub fn tool(&self, writer: Writer) -> BoxTool {
        BoxTool { field: self.field.clone(), label: writer.say("box.draw", |message| message.text("name", &self.name)) }
    }
}
