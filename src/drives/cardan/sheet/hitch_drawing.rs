//! The hitch and the shaft from above and from the side, with the tractor at the left.

use std::f64::consts::PI;

use glam::DVec3;
use kurbo::{Point, Vec2};

use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Label, Marker, Scene};
use crate::drives::cardan::hitch::Pose;
use crate::drives::cardan::input::{Hitch, Linkage};
use crate::mechanics::numeric::spaced;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Length};

type Projection = fn(DVec3) -> Point;
const FROM_ABOVE: Projection = |at| Point::new(-at.x, -at.y);
const FROM_THE_LEFT: Projection = |at| Point::new(-at.x, at.z);

/// A tenth of the straight shaft's length. The parts that are only sketched are sized in this unit.
fn unit_mm(hitch: &Hitch) -> f64 {
    hitch.pose(0.0, 0.0).length_mm() / 10.0
}

/// Sketches a machine behind its joint, in the direction `away`, with its frame running to `frame_from`. Returns the
/// middle of the machine's body.
fn machine(scene: &mut Scene, joint: Point, away: Vec2, unit_mm: f64, frame_from: Point) -> Point {
    let [face, back] = [1.2, 3.6].map(|share| joint + away * share * unit_mm);
    let beside = face + away.turn_90() * (frame_from - face).dot(away.turn_90());
    scene.line(&[frame_from, beside, face], Ink::Muted.pen(3.5));
    scene.bar([face, back], 2.6 * unit_mm, Pen::THIN, Ink::Highlight);
    scene.bar([joint, face], 0.22 * unit_mm, Pen::OUTLINE, Ink::Metal);
    scene.line(&[joint - away * 2.0 * unit_mm, face], Pen::CENTRE_LINE);
    face.midpoint(back)
}

/// Draws the two tubes between the joints, as a fault if they are jammed or parted. Returns the ends of their overlap.
fn shaft(scene: &mut Scene, hitch: &Hitch, pose: Pose, project: Projection) -> [Point; 2] {
    let (length_mm, width_mm) = (pose.length_mm().max(1e-9), 0.4 * unit_mm(hitch));
    let reach_mm = hitch.parting_length_mm() / 2.0;
    let at = |along_mm: f64| project(pose.joints[0].lerp(pose.joints[1], along_mm / length_mm));
    let is_sound = (hitch.closed_length_mm..hitch.parting_length_mm()).contains(&length_mm);
    let (pen, yoke_mm) = (if is_sound { Pen::OUTLINE } else { Ink::Fault.pen(2.0) }, hitch.closed_length_mm - reach_mm);
    let overlap = [at(length_mm - reach_mm), at(reach_mm)];
    for (joint_mm, way, width_mm) in [(length_mm, -1.0, 0.65 * width_mm), (0.0, 1.0, width_mm)] {
        let [joint, tube, end] = [0.0, yoke_mm, reach_mm].map(|along_mm| at(joint_mm + way * along_mm));
        scene.line(&[joint, tube], pen.ink.pen(4.0));
        scene.bar([tube, end], width_mm, pen, Ink::Metal);
    }
    if length_mm < hitch.parting_length_mm() {
        scene.bar(overlap, 0.65 * width_mm, pen.ink.pen(0.8), Ink::Blue);
    }
    pose.joints.into_iter().for_each(|joint| scene.marker(project(joint), Marker::Pin, Ink::Text));
    overlap
}

/// Draws both machines, the hitch point and the shaft. Returns the ends of the tubes' overlap.
fn machines_and_shaft(scene: &mut Scene, hitch: &Hitch, pose: Pose, project: Projection, writer: Writer) -> [Point; 2] {
    let unit_mm = unit_mm(hitch);
    let axes = [("machine.tractor", DVec3::X), ("machine.implement", pose.implement_axis)];
    for (joint, (key, axis)) in pose.joints.into_iter().zip(axes) {
        let middle = machine(scene, project(joint), project(axis).to_vec2(), unit_mm, Point::ZERO);
        scene.include(middle, 1.6 * unit_mm);
        scene.label(middle, Vec2::new(0.0, 1.0), writer.word(key), Ink::Muted);
    }
    scene.marker(Point::ZERO, Marker::Pin, Ink::Orange);
    scene.include(Point::ZERO, unit_mm / 2.0);
    shaft(scene, hitch, pose, project)
}

/// The view from above at one turn, with the path of the implement's joint over all turns.
pub fn plan(hitch: &Hitch, turn_deg: f64, writer: Writer) -> Scene {
    let (pose, unit_mm, locale) = (hitch.pose(turn_deg, 0.0), unit_mm(hitch), writer.locale);
    let mut scene = Scene::default();
    let swept: Vec<_> = spaced(hitch.turns_deg(), 48).map(|turn_deg| hitch.pose(turn_deg, 0.0)).collect();
    scene.line(&swept.iter().map(|pose| FROM_ABOVE(pose.joints[1])).collect::<Vec<_>>(), Pen::THIN.dotted());
    for pose in swept {
        scene.include(FROM_ABOVE(pose.joints[1] + pose.implement_axis * 2.4 * unit_mm), 1.2 * unit_mm);
    }
    let overlap = machines_and_shaft(&mut scene, hitch, pose, FROM_ABOVE, writer);

    let [first, second] = pose.joints.map(FROM_ABOVE);
    let inside = (second - first).normalize().turn_90() * if turn_deg > 0.0 { -1.0 } else { 1.0 };
    let length_mm = pose.length_mm();
    let amount = |key: &str, length_mm: f64| format!("{} {}", writer.word(key), locale.amount(length_mm, Length));
    let lines = vec![
        format!("L = {}", locale.amount(length_mm, Length)),
        amount("mark.overlap", hitch.overlap_mm(length_mm)),
        amount("mark.clearance", length_mm - hitch.closed_length_mm),
    ];
    let ink =
        if (hitch.closed_length_mm..hitch.parting_length_mm()).contains(&length_mm) { Ink::Blue } else { Ink::Fault };
    scene
        .labels
        .insert(0, Label { at: overlap[0].midpoint(overlap[1]), clear_mm: 0.3 * unit_mm, toward: inside, lines, ink });
    for (joint, (at, symbol)) in [(first, "γ₁"), (second, "γ₂")].into_iter().enumerate() {
        scene.label(at, -inside, format!("{symbol} = {}", locale.amount(pose.angle_deg(joint), Angle)), Ink::Text);
    }
    let turn = Arc::new(Point::ZERO, 2.5 * unit_mm, 0.0, -turn_deg * PI / 180.0);
    scene.line(&[Point::ZERO, Point::new(3.0 * unit_mm, 0.0)], Pen::CENTRE_LINE);
    scene.arc(turn, Ink::Orange.pen(1.4));
    scene.label(
        turn.point(0.0),
        Vec2::new(1.0, -inside.y),
        format!("ψ = {}", locale.amount(turn_deg, Angle)),
        Ink::Orange,
    );
    scene.label(Point::ZERO, -inside, writer.word("mark.hitch"), Ink::Orange);
    scene
}

/// The view from the left without a turn, with the shaft dashed at its highest and lowest lift.
pub fn side(hitch: &Hitch, writer: Writer) -> Scene {
    let mut scene = Scene::default();
    for lift_deg in hitch.lifts_deg().into_iter().filter(|&lift_deg| lift_deg != 0.0) {
        let pose = hitch.pose(0.0, lift_deg);
        let points = [pose.joints[0], pose.joints[1], pose.joints[1] + pose.implement_axis * 1.2 * unit_mm(hitch)]
            .map(FROM_THE_LEFT);
        scene.line(&points, Ink::Orange.pen(1.5).dashed());
        scene.marker(points[1], Marker::Dot, Ink::Orange);
        scene.include(points[2], unit_mm(hitch));
        let text = format!(
            "{}: {}",
            writer.locale.exact_amount(lift_deg, Angle),
            writer.locale.amount(pose.length_mm(), Length)
        );
        scene.label(points[1], Vec2::new(-0.5, lift_deg.signum()), text, Ink::Orange);
    }
    machines_and_shaft(&mut scene, hitch, hitch.pose(0.0, 0.0), FROM_THE_LEFT, writer);
    scene.label(Point::ZERO, Vec2::new(0.0, -1.0), writer.word("mark.hitch"), Ink::Orange);
    scene
}

/// The three-point linkage from the left at one lift, with its links dimensioned and the joint's path over the lift.
pub fn mounted(hitch: &Hitch, linkage: &Linkage, lift_deg: f64, writer: Writer) -> Scene {
    let (mut scene, unit_mm, pose) = (Scene::default(), unit_mm(hitch), hitch.pose(0.0, lift_deg));
    let [lower_pivot, top_pivot] = linkage.pivots();
    let lifts_deg = spaced(hitch.lifts_deg(), 24);
    let path = Vec::from_iter(lifts_deg.clone().map(|lift_deg| FROM_THE_LEFT(hitch.pose(0.0, lift_deg).joints[1])));
    scene.line(&path, Pen::THIN.dotted());
    path.iter().for_each(|&point| scene.include(point + Vec2::new(2.0 * unit_mm, 0.0), 2.0 * unit_mm));
    for pins in lifts_deg.filter_map(|lift_deg| linkage.pins(lift_deg)) {
        [pins.lower, pins.top].into_iter().for_each(|pin| scene.include(pin, unit_mm));
    }
    let Some(pins) = linkage.pins(lift_deg) else { return scene };
    let joints = pose.joints.map(FROM_THE_LEFT);
    let sides = [
        ("machine.tractor", DVec3::X, [lower_pivot, top_pivot]),
        ("machine.implement", pose.implement_axis, [pins.lower, pins.top]),
    ];
    for (joint, (key, axis, ends)) in joints.into_iter().zip(sides) {
        let [middle, _] = ends.map(|end| machine(&mut scene, joint, FROM_THE_LEFT(axis).to_vec2(), unit_mm, end));
        scene.include(middle, 1.6 * unit_mm);
        scene.label(middle, Vec2::new(0.0, -1.0), writer.word(key), Ink::Muted);
    }
    let length = |length_mm: f64| writer.locale.number(length_mm, Length);
    for (ends, aside, length_mm) in
        [([lower_pivot, pins.lower], -0.9, linkage.lower_link_mm), ([top_pivot, pins.top], 0.9, linkage.top_link_mm())]
    {
        scene.line(&ends, Ink::Orange.pen(3.5));
        scene.aligned_dimension(ends, aside * unit_mm, length(length_mm));
        ends.into_iter().for_each(|end| scene.marker(end, Marker::Pin, Ink::Orange));
    }
    scene.aligned_dimension([pins.lower, pins.top], 0.6 * unit_mm, length(pins.lower.distance(pins.top)));
    if pins.lower.y.abs() > 1.0 {
        scene.marker(Point::ZERO, Marker::Dot, Ink::Muted);
        scene.aligned_dimension(
            [Point::ZERO, Point::new(0.0, pins.lower.y)],
            0.0,
            format!("h = {}", length(pins.lower.y)),
        );
    }
    shaft(&mut scene, hitch, pose, FROM_THE_LEFT);
    scene.aligned_dimension(joints, 0.8 * unit_mm, format!("L = {}", length(pose.length_mm())));
    for (joint, symbol) in [(0, "γ₁"), (1, "γ₂")] {
        let text = format!("{symbol} = {}", writer.locale.amount(pose.angle_deg(joint), Angle));
        scene.label(joints[joint], Vec2::new(0.0, -1.0), text, Ink::Text);
    }
    scene
}
