//! The loads on the bearings of the tractor and the implement.

use kurbo::{Point, Vec2};

use super::view::View;
use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Label, Marker, Scene};
use crate::drives::cardan::supports::Supports;
use crate::mechanics::numeric::spaced;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Force, Torque};

const MACHINES: [&str; 2] = ["tractor", "implement"];

pub fn sheet(View { solution, writer, .. }: View) -> Option<Sheet> {
    let supports = solution.supports.as_ref()?;
    let mut scene = Scene::default();
    for push in [-1.0, 1.0] {
        diagram(&mut scene, supports, push, solution.sliding?.peak_axial_force_n, writer);
    }
    let diagram = writer.figure("supports", Picture::Drawing(scene), |caption| {
        caption.amount("torque", supports.statics.torque_nm, Torque)
    });
    Some(Sheet {
        headline: vec![
            writer.stat("tractor_bearing_n", supports.tractor.worst_bearing_n()),
            writer.stat("tractor_bending_nm", supports.tractor.worst_bending_nm()),
            writer.stat("implement_bearing_n", supports.implement.worst_bearing_n()),
            writer.stat("implement_bending_nm", supports.implement.worst_bending_nm()),
        ],
        figures: vec![diagram, bending(supports, 0, writer), bending(supports, 1, writer)],
        tables: vec![table(supports, writer)],
        ..Sheet::default()
    })
}

/// Adds a sketch of the shaft with the greatest loads on its bearings: above for an extending shaft (`push` −1), and
/// below for a compressed one (+1). Both bends are drawn in one plane, and the telescope is drawn short.
fn diagram(scene: &mut Scene, supports: &Supports, push: f64, axial_force_n: f64, writer: Writer) {
    let (statics, locale) = (supports.statics, writer.locale);
    let bends = statics.driveline.bends;
    let stubs_mm = statics.stubs_mm.map(|[overhang_mm, spacing_mm]| overhang_mm + spacing_mm);
    let size_mm = stubs_mm[0].max(stubs_mm[1]);
    let rise_mm = (0..2).map(|n| stubs_mm[n] * bends.angles_rad[n].sin()).fold(0.0, f64::max);
    let middle = Point::new(0.0, -push * (0.42 * size_mm + rise_mm / 2.0));
    let half = Vec2::new(0.6 * size_mm, 0.0);
    scene.bar([middle - half, middle + half], 0.035 * size_mm, Pen::OUTLINE, Ink::Metal);
    scene.bar([middle - half * 0.85, middle + half * 0.2], 0.06 * size_mm, Pen::OUTLINE, Ink::Metal);
    let title = writer.word(if push > 0.0 { "case.compressing" } else { "case.extending" });
    let lines = vec![title, format!("T = {}", locale.amount(axial_force_n, Force))];
    scene.labels.push(Label {
        at: middle,
        clear_mm: 0.03 * size_mm,
        toward: Vec2::new(0.0, 1.0),
        lines,
        ink: Ink::Text,
    });

    let both = [supports.tractor, supports.implement];
    let all = both.iter().flat_map(|support| [support.extending, support.compressing]);
    let greatest_n =
        all.flat_map(|loads| [loads.near_n, loads.far_n, loads.thrust_n]).fold(f64::MIN_POSITIVE, f64::max);
    let length_mm = |force_n: f64| 0.3 * size_mm * force_n / greatest_n;
    for (n, way) in [(0, -1.0), (1, 1.0)] {
        let loads = if push > 0.0 { both[n].compressing } else { both[n].extending };
        // The implement's shaft is drawn bent as in a Z (+1) or a W (−1), whichever is nearer the truth.
        let hand = if n == 1 { bends.plane_rad.cos().signum() } else { 1.0 };
        let (joint, away) = (middle + half * way, Vec2::from_angle(hand * bends.angles_rad[n]) * way);
        let [near, far] = [statics.stubs_mm[n][0], stubs_mm[n]].map(|along_mm| joint + away * along_mm);
        for support in [near, far] {
            scene.bar(
                [-1.0, 1.0].map(|end| support + away * end * 0.03 * size_mm),
                0.1 * size_mm,
                Pen::OUTLINE,
                Ink::Highlight,
            );
        }
        scene.bar([joint, far + away * 0.05 * size_mm], 0.035 * size_mm, Pen::OUTLINE, Ink::Metal);
        scene.marker(joint, Marker::Pin, Ink::Text);
        let sideways = -away.turn_90() * hand * push;
        let thrust_from = far + away * (0.07 * size_mm + if push > 0.0 { 0.0 } else { length_mm(loads.thrust_n) });
        for (from, toward, force_n, ink) in [
            (near + sideways * 0.05 * size_mm, sideways, loads.near_n, Ink::Blue),
            (far - sideways * 0.05 * size_mm, -sideways, loads.far_n, Ink::Blue),
            (thrust_from, away * push, loads.thrust_n, Ink::Green),
        ] {
            let tip = from + toward * length_mm(force_n);
            if force_n > 0.01 * greatest_n {
                scene.arrow(from, tip, ink.pen(2.2));
            }
            let (at, side) = if ink == Ink::Green { (from.midpoint(tip), Vec2::new(0.0, 1.0)) } else { (tip, toward) };
            scene.label(at, side, locale.amount(force_n, Force), ink);
            [from, tip].into_iter().for_each(|point| scene.include(point, 0.0));
        }
        scene.label(near - sideways * 0.05 * size_mm, -sideways, locale.amount(loads.bending_nm, Torque), Ink::Orange);
        let name = format!(
            "{}, {}",
            writer.word(&format!("machine.{}", MACHINES[n])),
            locale.amount(bends.angles_rad[n].to_degrees(), Angle)
        );
        scene.label(joint, Vec2::new(-0.8 * way, -1.0), name, Ink::Muted);
    }
}

/// The bending moment over a turn in the tractor's (0) or the implement's (1) shaft, in each state of the telescope.
fn bending(supports: &Supports, stub: usize, writer: Writer) -> Figure {
    let curve = |(key, push, pen): (&str, f64, Pen)| {
        let value = |input_deg: f64| supports.statics.at(input_deg.to_radians(), push)[stub].bending_nm;
        Series::of(writer.word(key), pen, spaced([0.0, 360.0], 180), value)
    };
    let series = Vec::from(
        [
            ("case.compressing", 1.0, Ink::Blue.pen(2.5)),
            ("case.extending", -1.0, Ink::Orange.pen(1.6).dashed()),
            ("case.not_sliding", 0.0, Ink::Green.pen(1.6).dotted()),
        ]
        .map(curve),
    );
    let (x, y) = (writer.axis("input_deg", 0.0..360.0), writer.axis("bending_nm", chart::span(&series, &[0.0])));
    writer.figure(MACHINES[stub], Picture::Chart(Chart::new(x, y, series)), |caption| caption).half_width()
}

/// The greatest loads, with a row for each machine and each state of the telescope.
fn table(supports: &Supports, writer: Writer) -> Table {
    let names = ["near_n", "far_n", "thrust_n", "bending_nm"];
    let mut rows = Vec::new();
    for (machine, support) in MACHINES.into_iter().zip([supports.tractor, supports.implement]) {
        let cases = [
            ("not_sliding", support.not_sliding),
            ("extending", support.extending),
            ("compressing", support.compressing),
        ];
        for (case, loads) in cases {
            let mut row = vec![writer.word(&format!("machine.{machine}")), writer.word(&format!("case.{case}"))];
            let values = [loads.near_n, loads.far_n, loads.thrust_n, loads.bending_nm];
            row.extend(names.iter().zip(values).map(|(name, value)| writer.number(name, value)));
            rows.push(row);
        }
    }
    let columns = ["machine", "case"].iter().chain(&names).map(|name| writer.heading(name));
    Table { text_columns: 2, ..writer.table("supports", columns.collect(), rows) }
}
