//! The two tubes together, and their drawing as the contacts deform them.

use kurbo::{Affine, Point};

use super::view::View;
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::outline::steps;
use crate::draw::scene::{Item, Marker, Scene, Step};
use crate::drives::cardan::pair::frame::Station;
use crate::drives::cardan::pair::{Member, Pair};
use crate::drives::cardan::section::body::Body;
use crate::drives::cardan::tubes::Tubes;
use crate::sheet::Sheet;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Count, Stress, Torque};

/// The walls' give is drawn at about this share of the section's reach.
const DRAWN_SHARE: f64 = 0.07;

pub fn sheet(View { solution, writer, .. }: View) -> Option<Sheet> {
    let (pair, tubes) = solution.pair.as_ref().zip(solution.tubes.as_ref())?;
    let members = [pair.inner.as_ref(), pair.outer.as_ref()];
    let give_mm = members.map(|member| member.map(|member| member.give_mm));
    let most = |of: fn(&Member) -> Option<f64>| {
        members.into_iter().flatten().map(of).try_fold(0.0, |most, one| Some(one?.max(most)))
    };
    let results = [
        ("opening_mm", give_mm[1]),
        ("added_play_deg", Some(pair.added_play_deg)),
        ("combined_stress_mpa", most(|member| member.combined_stress_mpa)),
        ("yield_torque_nm", pair.yield_torque_nm),
        ("turn_through_torque_nm", pair.turn_through_torque_nm),
        ("flattening_mm", give_mm[0]),
        ("bending_stress_mpa", most(|member| member.bending_stress_mpa)),
        ("contact_n_per_mm", Some(pair.contact_n_per_mm)),
    ];
    let scale = magnification(give_mm.into_iter().flatten().sum(), tubes.inner.body.reach_mm());
    let figure = writer.figure("pair", Picture::Drawing(drawing(pair, tubes, scale, writer)), |caption| {
        caption.exact("scale", scale, Count).amount("torque", tubes.torque_nm, Torque)
    });
    Some(Sheet {
        headline: writer.stats_known(&results[..5]),
        figures: vec![figure],
        tables: vec![writer.list_known("pair", &results)],
        ..Sheet::default()
    })
}

/// 1, 2 or 5 times a power of ten, from 1 to 10 000.
fn magnification(give_mm: f64, reach_mm: f64) -> f64 {
    let round = (0..4).flat_map(|power| [2.0, 5.0, 10.0].map(|digit| digit * 10f64.powi(power)));
    round.take_while(|scale| scale * give_mm <= DRAWN_SHARE * 1.5 * reach_mm).last().unwrap_or(1.0)
}

/// `place` carries a point of the member to where it is drawn.
fn draw_member(scene: &mut Scene, member: Option<&Member>, body: &Body, (factor, place): (f64, Affine), fill: Ink) {
    let faces: Vec<Vec<Point>> = match member {
        None => body.boundaries().iter().map(|outline| outline.flattened()).collect(),
        Some(Member { response, wall_mm, .. }) => {
            let face = |side: f64| {
                let point =
                    |one: &Station| one.at + one.moved_mm * factor - one.tangent.turn_90() * (side * wall_mm / 2.0);
                Vec::from_iter(response.stations.iter().map(point))
            };
            vec![face(1.0), face(-1.0).into_iter().rev().collect()]
        }
    };
    faces.iter().flatten().for_each(|&point| scene.include(place * point, 0.0));
    let outlines = faces.iter().map(|face| face.iter().map(|&point| Step::To(place * point)).collect()).collect();
    scene.items.push(Item::Region { outlines, fill, shades: Vec::new() });
}

fn drawing(pair: &Pair, tubes: &Tubes, scale: f64, writer: Writer) -> Scene {
    let (mut scene, factor) = (Scene::default(), scale * pair.contact_n_per_mm);
    let give_mm: f64 = pair.inner.iter().chain(&pair.outer).map(|member| member.give_mm).sum();
    let turn = Affine::rotate(scale * give_mm / pair.arm_mm);
    draw_member(&mut scene, pair.outer.as_ref(), &tubes.outer.body, (factor, Affine::IDENTITY), Ink::Metal);
    draw_member(&mut scene, pair.inner.as_ref(), &tubes.inner.body, (factor, turn), Ink::Highlight);
    scene.path(steps(&tubes.outer.body.outside), Pen::THIN.dashed(), None);
    let reach_mm = tubes.outer.body.reach_mm();
    for &(at, normal) in &pair.contacts {
        let from = at + normal * pair.outer.as_ref().map_or(0.0, |outer| scale * outer.give_mm);
        scene.arrow(from, from + normal * 0.4 * reach_mm, Ink::Orange.pen(2.0));
        scene.include(from + normal * 0.4 * reach_mm, 0.0);
    }
    for (member, place) in [(&pair.outer, Affine::IDENTITY), (&pair.inner, turn)] {
        let Some((member, stress_mpa)) = member.as_ref().and_then(|one| Some((one, one.combined_stress_mpa?))) else {
            continue;
        };
        let nearest = member.response.stations.iter().min_by(|a, b| {
            a.at.distance(member.response.stress_at).total_cmp(&b.at.distance(member.response.stress_at))
        });
        let at = place * nearest.map_or(member.response.stress_at, |one| one.at + one.moved_mm * factor);
        let outward = at.to_vec2() * if place == Affine::IDENTITY { 1.0 } else { -1.0 };
        scene.marker(at, Marker::Pin, Ink::Text);
        scene.label(at, outward, writer.locale.amount(stress_mpa, Stress), Ink::Text);
    }
    scene
}
