//! What can be dragged on the drawing of a belt drive.

use crate::drives::belt::input::{BeltDrive, pulley_path};
use crate::drives::belt::mechanism::State;
use crate::mechanics::contour::Contour;
use crate::sheet::parts::Handle;
use crate::sheet::writer::Writer;

/// The contour that is drawn, and the lever's state in it.
pub type Shown<'a> = (&'a Contour, Option<&'a State>);

pub fn all(drive: &BeltDrive, shown: Option<Shown>, writer: Writer) -> Vec<Handle> {
    let pulleys = drive.pulleys.iter().enumerate().map(|(index, pulley)| Handle {
        shown_mm: shown.map_or(pulley.centre_mm, |(contour, _)| {
            let centre = contour.wheels[index].centre;
            [centre.x, centre.y]
        }),
        radius_mm: pulley.datum_mm() / 2.0,
        ..Handle::point(
            format!("{}.centre_mm", pulley_path(index)),
            format!("{} {}", writer.word("input.pulleys.item"), drive.pulley_tag(index)),
            pulley.centre_mm,
        )
    });
    let pins = drive.tensioner.iter().flat_map(|tensioner| {
        let [spring_point_mm, anchor_mm] =
            [tensioner.spring_point_mm, tensioner.anchor_mm].map(|end_mm| tensioner.spring.as_ref().and(end_mm));
        let moved_point = shown.and_then(|(_, state)| state?.link).map(|link| [link.point.x, link.point.y]);
        let points = [
            ("pivot_mm", Some(tensioner.pivot_mm), None),
            ("spring_point_mm", spring_point_mm, moved_point),
            ("anchor_mm", anchor_mm, None),
            ("counterweight.at_mm", tensioner.counterweight.as_ref().map(|weight| weight.at_mm), None),
        ];
        points.into_iter().filter_map(|(name, point_mm, shown_mm)| {
            let label = writer.word(&format!("input.tensioner.{name}"));
            let handle = Handle::point(format!("tensioner.{name}"), label, point_mm?);
            let arms = ["tensioner.spring_arm_mm", "tensioner.spring_arm_deg"].map(String::from);
            let clears = if name == "spring_point_mm" { arms.into() } else { Vec::new() };
            Some(Handle { shown_mm: shown_mm.unwrap_or(handle.point_mm), clears, ..handle })
        })
    });
    pulleys.chain(pins).collect()
}
