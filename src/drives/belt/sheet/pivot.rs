//! The sheet of `lever_pivot`, and the choice of a bush that `belt_drive` shows too.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};
use serde_json::{Value, json};

use super::view::writer;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Marker, Scene};
use crate::drives::belt::catalog::bushes::{MATERIALS, Material};
use crate::drives::belt::pivot::bush::{BushLoading, Wear};
use crate::drives::belt::pivot::pin::Pin;
use crate::drives::belt::pivot::{LeverPivot, Solution};
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Stat, Table};
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet};
use crate::words::units::Quantity::{Angle, Force, Length};

impl Presenter for LeverPivot {
    const FAMILY: &'static str = "belt_drive";
    const FORMULAS: &'static str = include_str!("../formulas/lever_pivot.json");
    const EXAMPLES: &'static [Example] = examples!["lever-pivot-combine"];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = writer(context.locale);
        let choice = Choice {
            bush_loading: solution.bush_loading,
            size_mm: [self.bush_diameter_mm, self.bush_length_mm],
            longest_mm: f64::MAX,
            pin: &|size_mm| self.pin(size_mm),
            material: self.material.as_deref(),
            fields: ["material", "bush_diameter_mm", "bush_length_mm"],
        };
        let mut stats = vec![
            writer.stat("amplitude_deg", solution.amplitude_deg),
            writer.stat("run_frequency_hz", solution.run_frequency_hz),
        ];
        stats.extend(headline(solution.wear, writer));
        let sheet = Sheet {
            headline: stats,
            figures: vec![swing(self, solution, writer)],
            tables: vec![choice.table(writer), writer.list("pin", &pin_figures(solution.pin))],
            implied: Self { pin_overhang_mm: Some(self.overhang_mm(choice.size_mm)), ..self.clone() }.to_json(),
            notes: Writer { kind: Self::KIND, ..writer }.notes(),
            ..Sheet::default()
        };
        if context.step == 0 {
            return sheet;
        }
        let make = Writer { kind: Self::KIND, ..writer }.given_rows(&sheet.implied, &["arm_mm", "pin_overhang_mm"]);
        sheet.ordering(writer.order(&self.order(solution), make, Vec::new()))
    }

    fn working(&self, solution: &Solution) -> Value {
        let limits = |material: &Material| {
            let [pressure_mpa, speed_m_s, pv_mpa_m_s] = material.limits;
            let usage_pct = usage(solution.wear, material) * 100.0;
            json!({ "pressure_mpa": pressure_mpa, "speed_m_s": speed_m_s, "pv_mpa_m_s": pv_mpa_m_s, "usage_pct": usage_pct })
        };
        json!({ "limits": Vec::from_iter(MATERIALS.iter().map(limits)) })
    }
}

/// The greatest share that the wear takes of any of the material's three limits.
fn usage(wear: Wear, material: &Material) -> f64 {
    wear.usage(material).into_iter().fold(0.0, f64::max)
}

pub fn headline(wear: Wear, writer: Writer) -> [Stat; 3] {
    [
        ("pressure_mpa", wear.pressure_mpa),
        ("sliding_speed_m_s", wear.sliding_speed_m_s),
        ("pv_mpa_m_s", wear.pv_mpa_m_s),
    ]
    .map(|(name, value)| writer.stat(name, value))
}

pub fn pin_figures(pin: Pin) -> [(&'static str, f64); 3] {
    [("pin_moment_nm", pin.pin_moment_nm), ("pin_stress_mpa", pin.pin_stress_mpa), ("pin_safety", pin.pin_safety)]
}

fn swing(lever: &LeverPivot, solution: &Solution, writer: Writer) -> Figure {
    let (amplitude_rad, radius_mm) = (solution.amplitude_deg.to_radians(), lever.bush_diameter_mm / 2.0);
    let ends = [-amplitude_rad, amplitude_rad].map(|angle_rad| (Vec2::from_angle(angle_rad) * lever.arm_mm).to_point());
    let mut scene = Scene::default();
    scene.line(&[ends[0], Point::ZERO, ends[1]], Ink::Muted.pen(3.0));
    scene.circle(Point::ZERO, radius_mm * 1.25, Ink::Orange.pen(1.6), Some(Ink::Highlight));
    scene.circle(Point::ZERO, radius_mm, Pen::OUTLINE, Some(Ink::Metal));
    scene.include(Point::ZERO, radius_mm * 1.25);
    scene.line(&[Point::new(-2.0 * radius_mm, 0.0), Point::new(lever.arm_mm, 0.0)], Pen::CENTRE_LINE);
    ends.into_iter().for_each(|end| scene.marker(end, Marker::Pin, Ink::Text));
    let arc = Arc::new(Point::ZERO, 0.7 * lever.arm_mm, 0.0, amplitude_rad);
    scene.arc(arc, Ink::Blue.pen(2.0));
    scene.label(
        arc.point(1.0),
        Vec2::new(0.0, 1.0),
        format!("φ = {}", writer.locale.amount(solution.amplitude_deg, Angle)),
        Ink::Blue,
    );
    scene.dimension(ends, Vec2::new(1.0, 0.0), 1.08 * lever.arm_mm, writer.size("Δ", lever.swing_mm));
    scene.dimension(
        [Point::ZERO, ends[0]],
        Vec2::from_angle(-amplitude_rad - PI / 2.0),
        radius_mm + 0.12 * lever.arm_mm,
        writer.size("R", lever.arm_mm),
    );
    let tail = Point::new(0.0, radius_mm * 1.25 + 0.2 * lever.arm_mm);
    scene.arrow(tail, Point::new(0.0, radius_mm * 1.25), Ink::Orange.pen(2.5));
    scene.include(tail, 0.0);
    scene.label(tail, Vec2::new(0.0, 1.0), writer.locale.amount(lever.reaction_n, Force), Ink::Orange);
    scene.label(
        Point::new(-2.0 * radius_mm, 0.0),
        Vec2::new(-1.0, 0.0),
        writer.size("d", lever.bush_diameter_mm),
        Ink::Text,
    );
    writer.figure("swing", Picture::Drawing(scene), |caption| caption)
}

/// A bush in each material.
pub struct Choice<'a> {
    pub bush_loading: BushLoading,
    /// The present bore and length.
    pub size_mm: [f64; 2],
    pub longest_mm: f64,
    /// The pin in a bush of any bore and length.
    pub pin: &'a dyn Fn([f64; 2]) -> Pin,
    pub material: Option<&'a str>,
    /// The paths of the material, the bore and the length.
    pub fields: [&'static str; 3],
}

impl Choice<'_> {
    pub fn table(&self, writer: Writer) -> Table {
        let limits = ["pressure_limit_mpa", "sliding_limit_m_s", "pv_limit_mpa_m_s"];
        let usage = |material: &Material| usage(self.bush_loading.wear(self.size_mm), material);
        let smallest_mm = |material: &Material| self.bush_loading.smallest_bush_mm(material, self.longest_mm, self.pin);
        let row = |material: &Material| {
            let mut cells = vec![writer.locale.word(&format!("material.{}", material.id))];
            cells.extend(limits.iter().zip(material.limits).map(|(name, limit)| writer.number(name, limit)));
            cells.push(format!(
                "{} {}",
                writer.number("usage_pct", usage(material) * 100.0),
                if usage(material) <= 1.0 { "✓" } else { "✗" }
            ));
            let size = smallest_mm(material)
                .map(|size_mm| size_mm.map(|mm| writer.locale.input_number(mm, Length)).join(" × "));
            cells.push(size.unwrap_or("—".into()));
            cells
        };
        // Another material alone if that is enough, and else with the smallest bush that passes.
        let take = |material: &Material| {
            let [field, bore, length] = self.fields;
            if usage(material) <= 1.0 && (self.pin)(self.size_mm).usage() <= 1.0 && Some(material.id) != self.material {
                return Some(writer.button("take").set(field, material.id));
            }
            let [bore_mm, length_mm] = smallest_mm(material).filter(|&size_mm| size_mm != self.size_mm)?;
            Some(writer.button("take_and_size").set(field, material.id).set(bore, bore_mm).set(length, length_mm))
        };
        let names = ["material"].into_iter().chain(limits).chain(["usage_pct", "smallest_bush_mm"]);
        Table {
            marked_row: MATERIALS.iter().position(|material| Some(material.id) == self.material),
            lists_alternatives: true,
            buttons: MATERIALS.iter().map(take).collect(),
            ..writer.table(
                "materials",
                names.map(|name| writer.heading(name)).collect(),
                MATERIALS.iter().map(row).collect(),
            )
        }
    }
}
