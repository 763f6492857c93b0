//! The sheet of `pto_length`: one reading on each step, and then the answer with its drawing.

use kurbo::{Point, Vec2};
use serde_json::{Value, json};

use crate::calculator::Calculator;
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Marker, Scene};
use crate::drives::cardan::length::input::Lengths;
use crate::drives::cardan::length::{Answer, PtoLength, Solution};
use crate::sheet::example::examples;
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet, Step};
use crate::words::units::Quantity::Length;

impl Presenter for PtoLength {
    const FAMILY: &'static str = "cardan";
    const IS_GUIDED: bool = true;
    const FORMULAS: &'static str = include_str!("../formulas/pto_length.json");
    const EXAMPLES: &'static [Example] = examples!["pto-fits"];
    const STARTS: &'static [Start] = &[Start { id: "cut_shaft", step: "closed", input: "{}" }];
    const STEPS: &'static [Step] = &[
        Step::new("closed", &["closed_length_mm"], &[]),
        Step::new("overlap", &["closed_overlap_mm", "extended_length_mm", "tube_length_mm"], &[]),
        Step::new("shortest", &["measured_between", "shortest_mm", "yoke_mm", "implement_yoke_mm", "groove_mm"], &[]),
        Step::new("longest", &["longest_mm", "least_clearance_mm", "needed_overlap_mm"], &[]),
        Step::ORDER,
    ];

    /// A cut that must not be made is nowhere shown as a figure to work by.
    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let Lengths { closed_length_mm, shortest_mm, longest_mm, .. } = solution.between_crosses;
        let cut_mm = (solution.answer == Answer::Cut).then_some(solution.cut_mm);
        let row = |(name, length_mm): (&str, Option<f64>)| {
            Some(vec![writer.heading(name), writer.locale.input_number(length_mm?, Length)])
        };
        let make =
            [("cut_mm", cut_mm), ("guard_cut_mm", cut_mm), ("new_closed_mm", cut_mm.map(|mm| closed_length_mm - mm))];
        let serves = |length_mm: f64| solution.buy.is_none().then_some(length_mm.floor());
        let set = [
            ("set_back_mm", solution.buy.map(|buy| buy.set_back_mm).filter(|&mm| mm > 0.0)),
            ("end_clearance_mm", serves(solution.end_clearance_mm)),
            ("least_overlap_mm", serves(solution.least_overlap_mm)),
        ];
        let [make, set] = [make, set].map(|rows| rows.into_iter().filter_map(row).collect());
        let order = writer.order(&self.order(solution), make, set);
        Sheet {
            headline: writer.stats_known(&[
                ("cut_mm", cut_mm),
                ("shortest_mm", Some(shortest_mm)),
                ("longest_mm", Some(longest_mm)),
            ]),
            figures: vec![writer.figure("shaft", Picture::Drawing(drawing(solution, writer)), |caption| caption)],
            order: if context.step + 1 >= Self::STEPS.len() { order } else { Vec::new() },
            order_is_remedy: true,
            notes: writer.notes(),
            ..Sheet::default()
        }
    }

    fn working(&self, solution: &Solution) -> Value {
        let shortest_mm = solution.between_crosses.shortest_mm;
        json!({ "inset_mm": self.shortest_mm.map(|read_mm| read_mm - shortest_mm) })
    }
}

/// One half of the shaft, from its cross towards the other.
struct Half {
    cross: Point,
    way: Vec2,
    width_mm: f64,
}

impl Half {
    fn at(&self, along_mm: f64) -> Point {
        self.cross + self.way * along_mm
    }

    fn draw(&self, scene: &mut Scene, [yoke_mm, reach_mm]: [f64; 2]) {
        scene.line(&[self.cross, self.at(yoke_mm)], Ink::Text.pen(5.0));
        scene.bar([self.at(yoke_mm), self.at(reach_mm)], self.width_mm, Pen::OUTLINE, Ink::Metal);
        scene.marker(self.cross, Marker::Pin, Ink::Text);
        scene.include(self.cross, self.width_mm);
        scene.include(self.at(reach_mm), self.width_mm);
    }
}

/// Both halves with what comes off them, if they are to be cut; and the shaft at its shortest and its longest.
fn drawing(solution: &Solution, writer: Writer) -> Scene {
    let Lengths { closed_length_mm, closed_overlap_mm, shortest_mm, longest_mm } = solution.between_crosses;
    let cut_mm = if solution.answer == Answer::Cut { solution.cut_mm } else { 0.0 };
    let (yoke_mm, whole_mm) =
        ((closed_length_mm - closed_overlap_mm) / 2.0, (closed_length_mm + closed_overlap_mm) / 2.0);
    let (mut scene, unit_mm, reach_mm) = (Scene::default(), longest_mm.max(closed_length_mm) / 16.0, whole_mm - cut_mm);
    let halves = |[outer_row, inner_row]: [f64; 2], length_mm: f64| {
        let half = |x_mm, row: f64, way, share| Half {
            cross: Point::new(x_mm, -row * unit_mm),
            way: Vec2::new(way, 0.0),
            width_mm: share * unit_mm,
        };
        [half(length_mm, inner_row, -1.0, 0.55), half(0.0, outer_row, 1.0, 0.9)]
    };
    let said =
        |key: &str, length_mm: f64| writer.say(key, |message| message.exact("length", length_mm.abs().floor(), Length));
    let label = |scene: &mut Scene, at: Point, up: f64, text: String, ink: Ink| {
        scene.label(at + Vec2::new(0.0, up * 0.5 * unit_mm), Vec2::new(0.0, up), text, ink);
        scene.include(at + Vec2::new(0.0, up * unit_mm), unit_mm / 2.0);
    };
    if cut_mm > 0.0 {
        for (half, up) in halves([-5.4, -4.0], longest_mm).iter().zip([-1.0, 1.0]) {
            half.draw(&mut scene, [yoke_mm, whole_mm]);
            scene.bar([half.at(reach_mm), half.at(whole_mm)], half.width_mm, Ink::Fault.pen(1.5), Ink::Fault);
            label(&mut scene, half.at(whole_mm - cut_mm / 2.0), up, said("mark.cut", cut_mm), Ink::Fault);
        }
    }
    let clearance_mm = shortest_mm - closed_length_mm + cut_mm;
    let overlap_mm = 2.0 * reach_mm - longest_mm;
    for (row, length_mm, key, figure_mm, is_sound) in [
        (
            0.0,
            shortest_mm,
            if clearance_mm < 0.0 { "mark.too_long" } else { "mark.shortest" },
            clearance_mm,
            clearance_mm >= 0.0,
        ),
        (
            3.2,
            longest_mm,
            if overlap_mm < 0.0 { "mark.apart" } else { "mark.longest" },
            overlap_mm,
            overlap_mm >= solution.needed_overlap_mm - 1e-6,
        ),
    ] {
        let [inner, outer] = halves([row; 2], length_mm);
        [&inner, &outer].into_iter().for_each(|half| half.draw(&mut scene, [yoke_mm, reach_mm]));
        let ink = if is_sound { Ink::Blue } else { Ink::Fault };
        if 2.0 * reach_mm > length_mm {
            scene.bar([inner.at(reach_mm), outer.at(reach_mm)], inner.width_mm, ink.pen(0.8), ink);
        }
        label(
            &mut scene,
            outer.at(length_mm / 2.0),
            -1.0,
            said(key, figure_mm),
            if is_sound { Ink::Text } else { ink },
        );
    }
    scene
}
