//! The sheet of `tube_section`, and the table of a bar that `cardan` shows too.

pub mod drawing;
mod starter;
pub mod working;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::calculator::input::Described;
use crate::calculator::refusal::Refusal;
use crate::calculator::{Calculator, finite_json};
use crate::draw::Picture;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Marker, Scene};
use crate::drives::cardan::section::TubeSection;
use crate::drives::cardan::section::body::Body;
use crate::drives::cardan::section::profile::{Corner, Shape};
use crate::drives::cardan::section::strength::Strength;
use crate::drives::cardan::section::torsion::Torsion;
use crate::drives::cardan::section::torsion::field::Field;
use crate::sheet::edit_button::EditButton;
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Handle, Stat, Table};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet};
use crate::words::Locale;
use crate::words::units::Quantity::Length;

/// Up to this `Torsion::effort`, a section takes about as long as a plain tube. A finer one is solved in the worker.
const EFFORT_IN_A_FRAME: usize = 3000;

pub fn is_heavy(body: &Body) -> bool {
    Torsion::effort(body) > EFFORT_IN_A_FRAME
}

/// The worker's job for one body: its stress field and its torsion. `None` if it has too much detail to solve.
pub fn solved(body: &Body) -> Option<(Field, Torsion)> {
    Torsion::of(body).map(|torsion| (torsion.field(body), torsion))
}

pub fn writer(locale: Locale) -> Writer {
    Writer { kind: TubeSection::KIND, locale }
}

impl Presenter for TubeSection {
    const FAMILY: &'static str = "cardan";
    const LABELS_FROM: &'static str = Self::KIND;
    const FORMULAS: &'static str = include_str!("../../formulas/tube_section.json");
    const EXAMPLES: &'static [Example] = examples!["tube-triangular", "tube-spline", "tube-keyway"];
    const STARTS: &'static [Start] = &[Start { id: "tube_strength", step: "main", input: r#"{ "profile": {} }"# }];

    fn sheet(&self, solution: &Strength, context: Context) -> Sheet {
        sheet(self, solution, &solution.torsion.field(&solution.body), context)
    }

    fn working(&self, solution: &Strength) -> Value {
        working::of_bar(solution)
    }

    fn is_heavy(&self) -> bool {
        self.body().is_ok_and(|body| is_heavy(&body))
    }

    fn job(&self, _progress: &mut dyn FnMut(f64)) -> Option<Value> {
        Some(json!(solved(&self.body().ok()?)))
    }

    fn deferred_sheet(&self, found: Option<&Value>, context: Context) -> Option<Result<Sheet, Refusal>> {
        let Some(found) = found else {
            return self.is_heavy().then(|| Ok(waiting_sheet(self, &self.body()?, writer(context.locale))));
        };
        let (field, torsion) = Option::<(Field, Torsion)>::deserialize(found).ok()?.unzip();
        let solution = Strength::with(torsion, self.body().ok()?, self.bar(), "profile");
        Some(match solution.and_then(|solution| finite_json(&solution).map(|_| solution)) {
            Ok(solution) => Ok(sheet(self, &solution, &field?, context).judged(&self.judge(&solution), context.locale)),
            Err(refusal) => Err(refusal),
        })
    }

    fn refused_figure(&self, refusal: &Refusal, locale: Locale) -> Option<Figure> {
        let scene = match (self.profile.outline(), corners(&self.profile)) {
            (Ok(outside), _) => drawing::plain(&Body { outside, hole: None }),
            (_, []) => return None,
            (_, corners) => {
                let mut scene = Scene::default();
                let points: Vec<_> = corners.iter().chain(&corners[..1]).map(Corner::place).collect();
                scene.line(&points, if refusal.field == "profile.points" { Ink::Fault.pen(2.0) } else { Pen::OUTLINE });
                points.into_iter().for_each(|point| scene.include(point, 0.0));
                scene
            }
        };
        Some(figure(self, scene, Some(refusal), writer(locale)))
    }

    /// A new point halfway between a free outline's last and first, or another shape of about the same size.
    fn suggest(&self, field: &str, option: &str) -> Option<Value> {
        if let [first, .., last] = corners(&self.profile)
            && field == "profile.points"
        {
            let middle = first.place().midpoint(last.place());
            return Some(json!({ "at_mm": [middle.x, middle.y] }));
        }
        starter::shape(&self.profile, option)
    }
}

fn sheet(section: &TubeSection, solution: &Strength, field: &Field, context: Context) -> Sheet {
    let writer = writer(context.locale);
    let stats = [
        ("max_shear_mpa", solution.peak.map(|peak| peak.max_shear_mpa)),
        ("safety", solution.peak.and_then(|peak| peak.safety)),
        ("torsion_constant_mm4", Some(solution.torsion_constant_mm4)),
        ("twist_deg", Some(solution.twist_deg)),
        ("mass_kg_per_m", Some(solution.mass_kg_per_m)),
    ];
    let sheet = Sheet {
        headline: writer.stats_known(&stats),
        buttons: Vec::from_iter(fillet_button(&[solution], "fillet_mm", writer)),
        figures: vec![figure(section, drawing::stress_map(solution, field, writer), None, writer)],
        tables: vec![table(&[(writer.locale.word("sheet.value"), solution)], writer)],
        notes: writer.notes(),
        ..Sheet::default()
    };
    if context.step == 0 {
        return sheet;
    }
    let mut input = section.to_json();
    input["fillet_mm"] = json!(Some(section.fillet_mm).filter(|&radius_mm| radius_mm > 0.0));
    let sizes = [size_fields(&input["profile"]), vec!["bore_mm".into(), "fillet_mm".into()]].concat();
    sheet.ordering(writer.order(&section.order(solution), writer.given_rows(&input, &sizes), Vec::new()))
}

/// The paths of a profile's sizes and counts. A free outline's corners are in the drawing.
fn size_fields(profile: &Value) -> Vec<String> {
    let numbers = profile.as_object().into_iter().flatten().filter(|(_, value)| value.is_number());
    numbers.map(|(name, _)| format!("profile.{name}")).collect()
}

/// The sheet while the worker solves the section. It shows the outline alone, so that its points can still be dragged.
fn waiting_sheet(section: &TubeSection, body: &Body, writer: Writer) -> Sheet {
    let names = ["max_shear_mpa", "safety", "torsion_constant_mm4", "twist_deg", "mass_kg_per_m"];
    let awaited = names.into_iter().filter(|&name| name != "safety" || section.yield_mpa.is_some());
    Sheet {
        headline: awaited.map(|name| Stat { value: "…".into(), ..writer.stat(name, 0.0) }).collect(),
        figures: vec![figure(section, drawing::plain(body), None, writer)],
        notes: writer.notes(),
        ..Sheet::default()
    }
}

/// The corners of a free outline. Other shapes have none.
fn corners(shape: &Shape) -> &[Corner] {
    if let Shape::Points { points, .. } = shape { points } else { &[] }
}

/// The section's figure, with a numbered handle on each corner of a free outline. A corner that `refusal` blames is
/// crossed.
fn figure(section: &TubeSection, mut scene: Scene, refusal: Option<&Refusal>, writer: Writer) -> Figure {
    let mut handles = Vec::new();
    let centre = scene.bounds.unwrap_or_default().center();
    for (index, corner) in corners(&section.profile).iter().enumerate() {
        let (path, number) = (format!("profile.points[{index}]"), (index + 1).to_string());
        let is_blamed = refusal.is_some_and(|refusal| refusal.blames(&path));
        scene.marker(
            corner.place(),
            if is_blamed { Marker::Cross } else { Marker::Dot },
            if is_blamed { Ink::Fault } else { Ink::Text },
        );
        scene.label(corner.place(), corner.place() - centre, number.clone(), Ink::Muted);
        scene.include(corner.place(), 0.0);
        let label = format!("{} {number}", writer.word("input.profile.points.item"));
        handles.push(Handle::point(format!("{path}.at_mm"), label, corner.at_mm));
    }
    scene.grid = true;
    let shows = if refusal.is_some() { "tube_section.map.refused" } else { "tube_section.map.solved" };
    Figure { handles, ..writer.figure("map", Picture::Drawing(scene), |caption| caption.nested("shows", shows.into())) }
}

/// A button that gives sharp notches a first radius, for the user to correct; `None` if there are none. The radius is
/// small, because a large one would understate the stress.
pub fn fillet_button(bars: &[&Strength], field: &str, writer: Writer) -> Option<EditButton> {
    let notched = bars.iter().find(|bar| bar.peak.is_none())?;
    let radius_mm = (notched.body.reach_mm() * 0.15).round().max(1.0) / 10.0;
    let label = writer.say("button.fillet", |message| message.exact("radius", radius_mm, Length));
    Some(EditButton::new(label).set(field, radius_mm))
}

/// The results of one or more bars, with a column for each under the heading that comes with it.
pub fn table(bars: &[(String, &Strength)], writer: Writer) -> Table {
    type Reader = fn(&Strength) -> Option<f64>;
    let readers: [(&str, Reader); 9] = [
        ("torsion_constant_mm4", |bar| Some(bar.torsion_constant_mm4)),
        ("max_shear_mpa", |bar| Some(bar.peak?.max_shear_mpa)),
        ("safety", |bar| bar.peak?.safety),
        ("twist_deg", |bar| Some(bar.twist_deg)),
        ("rim_movement_mm", |bar| Some(bar.rim_movement_mm)),
        ("area_mm2", |bar| Some(bar.area_mm2)),
        ("mass_kg_per_m", |bar| Some(bar.mass_kg_per_m)),
        ("constant_error_pct", |bar| Some(bar.constant_error_pct)),
        ("stress_error_pct", |bar| Some(bar.peak?.stress_error_pct)),
    ];
    let row = |(name, read): (&str, Reader)| {
        std::iter::once(writer.heading(name))
            .chain(bars.iter().map(|(_, bar)| writer.number_or_dash(name, read(bar))))
            .collect()
    };
    let columns = std::iter::once(writer.locale.word("sheet.quantity")).chain(bars.iter().map(|bar| bar.0.clone()));
    writer.table("torsion", columns.collect(), readers.map(row).into())
}
