//! The last step: the shaft to order, what to cut off it, and the limits to keep to.

use super::view::View;
use super::{drawing, hitch_drawing, telescope};
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::drives::cardan::input::Hitch;
use crate::sheet::Sheet;

pub fn sheet(view: View) -> Option<Sheet> {
    let View { shaft, solution, writer, .. } = view;
    let hitch = shaft.hitch.as_ref().zip(solution.hitch.as_ref());
    let input = shaft.to_json();
    let cut_mm = hitch.and_then(|(hitch, sweep)| hitch.safe_cut_mm(sweep));
    let mut make = writer.rows(&[("cut_mm", cut_mm)]);
    make.extend(writer.given_rows(&input, &["tubes.inner_wall_mm", "tubes.outer_wall_mm", "tubes.sleeve_diameter_mm"]));
    let set = writer.given_rows(&input, &["joints.phase_deg", "hitch.max_turn_deg", "hitch.least_clearance_mm"]);
    let drawn = match (hitch, &solution.sliding) {
        (Some((hitch @ Hitch { linkage: Some(linkage), .. }, _)), _) => {
            Some(("linkage", hitch_drawing::mounted(hitch, linkage, 0.0, writer)))
        }
        (Some((hitch, _)), _) => Some(("plan", hitch_drawing::plan(hitch, hitch.working_turn_deg, writer))),
        (None, sliding) => sliding.map(|one| ("section", drawing::dimensioned(&one.profile, &one.telescope, writer))),
    };
    let mut order = writer.order(&shaft.order(solution), make, set);
    for table in order.iter_mut().filter(|table| table.id == "make") {
        table.note = cut_mm.map(|_| writer.word("cut_guards"));
    }
    Some(Sheet {
        headline: telescope::headline(view),
        prompts: Vec::from_iter(hitch.is_none().then(|| writer.prompt_for("hitch"))),
        figures: Vec::from_iter(drawn.map(|(id, scene)| writer.figure(id, Picture::Drawing(scene), |caption| caption))),
        order,
        ..Sheet::default()
    })
}
