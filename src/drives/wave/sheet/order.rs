//! The last step: the parts of a wave drive, the sizes of its carrier, and what to set.

use kurbo::Point;

use super::drawing;
use super::view::View;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::sheet::Sheet;
use crate::words::units::Quantity::Length;

pub(super) fn sheet(view: View) -> Sheet {
    let View { drive, solution, writer, .. } = view;
    let (input, geometry) = (drive.to_json(), solution.geometry);
    let fit = solution.chain.as_ref().and_then(|chain| chain.fit);
    let mut make = writer.given_rows(&input, &["carrier_radius_mm", "centre_distance_mm"]);
    // A chain seats only within a fraction of a millimetre, so its carrier is made to a range.
    if let Some(fit) = fit {
        make[0][1] = fit.carrier_radii_mm().map(|radius_mm| writer.locale.exact_number(radius_mm, Length)).join(" … ");
    }
    let mut set = writer.given_rows(&input, &["belt.pretension_n"]);
    set.extend(writer.rows(&[
        ("least_pretension_n", solution.belt.and_then(|belt| belt.least_pretension_n)),
        ("take_up_mm", Some(solution.take_up_mm)),
    ]));
    let mut scene = drawing::mechanism(view);
    if let Some((distance_mm, driven_mm)) = geometry.centre_distance_mm.zip(geometry.driven_radius_mm) {
        let aside_mm = 1.15 * driven_mm.max(drive.carrier_radius_mm + drive.roller_radius_mm);
        scene.aligned_dimension([Point::ZERO, Point::new(distance_mm, 0.0)], -aside_mm, writer.size("A", distance_mm));
    }
    let is_open = solution.driven.is_some() && geometry.centre_distance_mm.is_none();
    Sheet {
        prompts: Vec::from_iter(is_open.then(|| writer.prompt_for("centre_distance_mm"))),
        figures: vec![drawing::figure(view, scene)],
        order: writer.order(&drive.order(solution), make, set),
        ..Sheet::default()
    }
}
