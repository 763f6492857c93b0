//! The drawing to mark a belt drive out by: every centre and pin with its coordinates, and the main distances.

use kurbo::Point;

use super::view::View;
use super::{drawing, tensioner_drawing};
use crate::draw::Picture;
use crate::sheet::parts::Figure;
use crate::words::units::Quantity::Length;

/// The drive with the new belt.
pub fn figure(view: &View) -> Figure {
    let View { drive, writer, .. } = *view;
    let contour = view.contour();
    let place = |point: Point| {
        format!("({}; {})", writer.locale.number(point.x, Length), writer.locale.number(point.y, Length))
    };
    let idler = drive.idler().ok().flatten();
    let mut scene = drawing::with_span_labels(drive, contour, Vec::new(), writer);
    for (index, label) in scene.labels.iter_mut().enumerate() {
        label.lines[1] = drawing::diameter(&drive.pulleys[index], writer);
        label.lines.extend((Some(index) != idler).then(|| place(label.at)));
    }
    let fixed = Vec::from_iter(
        (0..contour.wheels.len()).filter(|&index| Some(index) != idler).map(|index| contour.wheels[index]),
    );
    if let [first, second] = fixed[..] {
        // On the side away from the idler, and clear of the belt.
        let (ends, along) = ([first.centre, second.centre], second.centre - first.centre);
        let side = idler.map_or(-1.0, |idler| -along.cross(contour.wheels[idler].centre - first.centre).signum());
        let aside_mm = side * (first.radius_mm().max(second.radius_mm()) + 0.05 * along.hypot());
        scene.aligned_dimension(ends, aside_mm, format!("a = {}", writer.locale.number(along.hypot(), Length)));
    }
    if let Some((parts, tensioner, state)) = view.tensioner() {
        let posed = tensioner_drawing::mechanism_at(&mut scene, parts, &tensioner.sweep.mechanism.lever, state, writer);
        let on_frame = ["mark.pivot_mm", "mark.anchor_mm"].map(|key| writer.word(key));
        for label in scene.labels.iter_mut().filter(|label| label.clear_mm == 0.0 && on_frame.contains(&label.lines[0]))
        {
            label.lines[0] += &format!(" {}", place(label.at));
        }
        posed.dimension(&mut scene, writer);
    }
    writer.figure("marking_out", Picture::Drawing(scene), |caption| caption)
}
