//! Draws the lever at one position, with its springs, its weights and the lengths of its arms.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use kurbo::{Affine, Point, Vec2};

use super::spring_drawing;
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Label, Marker, Scene};
use crate::drives::belt::input::{Tensioner, at};
use crate::drives::belt::mechanism::State;
use crate::drives::belt::spring::{Action, Spring};
use crate::mechanics::contour::Wheel;
use crate::mechanics::numeric::spaced;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Force, Length, Mass, Torque};

const SPIRAL_TURNS: f64 = 2.5;
const ARM: Pen = Ink::Muted.pen(5.0);
const DOWN: Vec2 = Vec2::new(0.0, -1.0);

/// Whether a refusal blames the tensioner's input of this name.
type Blamed<'a> = &'a dyn Fn(&str) -> bool;

/// The lever, turned from where it is drawn.
#[derive(Clone, Copy)]
pub struct Posed<'a> {
    pub parts: &'a Tensioner,
    /// The lever's pulley as drawn.
    pub idler: Wheel,
    pub turned_rad: f64,
    /// The forces at this position, if they are known.
    pub state: Option<&'a State>,
}

impl<'a> Posed<'a> {
    pub fn as_drawn(parts: &'a Tensioner, idler: Wheel) -> Self {
        Self { parts, idler, turned_rad: 0.0, state: None }
    }

    fn pivot(&self) -> Point {
        at(self.parts.pivot_mm)
    }

    fn carry(&self, drawn: Point) -> Point {
        Affine::rotate_about(self.turned_rad, self.pivot()) * drawn
    }

    /// The helical spring's point on the lever. `None` without such a spring.
    fn spring_point(&self) -> Option<Point> {
        self.parts.spring.as_ref().and(self.parts.spring_point_mm).map(|point_mm| self.carry(at(point_mm)))
    }

    /// The size of the symbols, which are not to scale.
    fn symbol_mm(&self) -> f64 {
        (self.idler.radius_mm() / 2.0).min(self.pivot().distance(self.idler.centre) / 4.0)
    }

    /// Dimensions the pulley's arm R and the spring's arm r, each on the side away from the other.
    pub fn dimension(&self, scene: &mut Scene, writer: Writer) {
        let (pivot, idler) = (self.pivot(), self.carry(self.idler.centre));
        let spring_is_left = self.spring_point().is_some_and(|point| (idler - pivot).cross(point - pivot) > 1.0);
        let aside_mm = 1.6 * self.symbol_mm() * if spring_is_left { -1.0 } else { 1.0 };
        let arms = [("R", Some(idler), aside_mm), ("r", self.spring_point(), -aside_mm)];
        for (symbol, end, aside_mm) in arms.into_iter().filter_map(|(symbol, end, aside)| Some((symbol, end?, aside))) {
            let text = format!("{symbol} = {}", writer.locale.number(pivot.distance(end), Length));
            scene.aligned_dimension([pivot, end], aside_mm, text);
        }
    }
}

pub fn draw(scene: &mut Scene, posed: Posed, blamed: Blamed, writer: Writer) {
    let (pivot, idler) = (posed.pivot(), posed.carry(posed.idler.centre));
    helical_spring(scene, posed, blamed, writer);
    spring_on_pivot(scene, posed, blamed, writer);
    scene.line(&Vec::from_iter([idler, pivot].into_iter().chain(posed.spring_point())), ARM);
    weights(scene, posed, writer);
    scene.marker(idler, Marker::Pin, Ink::Text);
    let anchor = posed.parts.spring.as_ref().and(posed.parts.anchor_mm).map(at);
    let along_spring = posed.spring_point().zip(anchor).map_or(DOWN, |(point, anchor)| anchor - point);
    let pins = [
        ("pivot_mm", Some(pivot), Marker::Ground, pivot - idler),
        ("spring_point_mm", posed.spring_point(), Marker::Pin, -along_spring),
        ("anchor_mm", anchor, Marker::Ground, along_spring),
    ];
    for (name, point, marker, away) in pins {
        let Some(point) = point else { continue };
        let (marker, ink) = if blamed(name) { (Marker::Cross, Ink::Fault) } else { (marker, Ink::Text) };
        scene.marker(point, marker, ink);
        scene.include(point, 0.0);
        scene.label(point, away, writer.word(&format!("mark.{name}")), ink);
    }
}

fn helical_spring(scene: &mut Scene, posed: Posed, blamed: Blamed, writer: Writer) {
    let Tensioner { spring: Some(input), spring_point_mm: Some(drawn_mm), anchor_mm: Some(anchor_mm), .. } =
        posed.parts
    else {
        return;
    };
    let (pins, symbol_mm) = ([posed.carry(at(*drawn_mm)), at(*anchor_mm)], posed.idler.radius_mm() / 4.0);
    let ink = if blamed("spring") { Ink::Fault } else { Ink::Green };
    let (middle, clear_mm) = match Spring::of(input) {
        Ok(spring) => {
            let force_n =
                posed.state.map_or(spring.hooked_at(pins[0].distance(pins[1])).preload_n, State::spring_force_n);
            spring_drawing::draw(scene, &spring, force_n, pins, symbol_mm, ink)
        }
        Err(_) => {
            spring_drawing::coils(scene, pins, symbol_mm, ink.pen(1.6));
            (pins[0].midpoint(pins[1]), symbol_mm)
        }
    };
    scene.include(at(*drawn_mm), 0.0);
    let action = writer.word(if input.action == Action::Pull { "spring_pulls" } else { "spring_pushes" });
    let force = posed.state.map(|state| writer.locale.amount(state.spring_force_n(), Force));
    let lines = vec![Vec::from_iter([action].into_iter().chain(force)).join(" ")];
    scene.labels.push(Label { at: middle, clear_mm, toward: DOWN, lines, ink });
}

/// A spiral for a torsion spring, and a square within a square for a rubber element.
fn spring_on_pivot(scene: &mut Scene, posed: Posed, blamed: Blamed, writer: Writer) {
    let name = match posed.parts {
        Tensioner { torsion_spring: Some(_), .. } => "torsion_spring",
        Tensioner { rubber_arm: Some(_), .. } => "rubber_arm",
        _ => return,
    };
    let (pivot, size_mm) = (posed.pivot(), posed.symbol_mm());
    let arm = posed.carry(posed.idler.centre) - pivot;
    let ink = if blamed(name) { Ink::Fault } else { Ink::Green };
    let polar = |radius_mm: f64, angle_rad: f64| pivot + Vec2::from_angle(arm.atan2() + angle_rad) * radius_mm;
    if name == "torsion_spring" {
        let point = |share: f64| polar(size_mm * (0.3 + 0.7 * share), (share - 1.0) * SPIRAL_TURNS * TAU);
        scene.line(&Vec::from_iter(spaced([0.0, 1.0], 80).map(point)), ink.pen(1.6));
    } else {
        for (radius_mm, start_rad) in [(size_mm, FRAC_PI_4), (size_mm / 2f64.sqrt(), 0.0)] {
            let corners = (0..5).map(|corner| polar(radius_mm, start_rad + f64::from(corner) * FRAC_PI_2));
            scene.line(&Vec::from_iter(corners), ink.pen(1.6));
        }
    }
    scene.include(pivot, size_mm);
    let torque = posed.state.and_then(|state| state.spring_torque_nm).map(|nm| writer.locale.amount(nm, Torque));
    let lines = vec![Vec::from_iter([writer.word(&format!("mark.{name}"))].into_iter().chain(torque)).join(" ")];
    scene.labels.push(Label { at: pivot, clear_mm: size_mm, toward: -arm, lines, ink });
}

/// The counterweight as a disc on its arm, the lever's own weight as a dot, and the pulley's mass where no spring
/// makes it a small matter.
fn weights(scene: &mut Scene, posed: Posed, writer: Writer) {
    let (pivot, size_mm) = (posed.pivot(), posed.symbol_mm());
    let mass = |mass_kg: f64| writer.locale.amount(mass_kg, Mass);
    if let Some(weight) = &posed.parts.counterweight {
        let centre = posed.carry(at(weight.at_mm));
        scene.line(&[pivot, centre], ARM);
        scene.circle(centre, size_mm, Ink::Green.pen(1.6), Some(Ink::Metal));
        scene.include(centre, size_mm);
        let lines = vec![mass(weight.mass_kg)];
        scene.labels.push(Label { at: centre, clear_mm: size_mm, toward: centre - pivot, lines, ink: Ink::Green });
    }
    if let Some(weight) = &posed.parts.lever_weight {
        let centre = posed.carry(weight.at_mm.map_or(pivot.midpoint(posed.idler.centre), at));
        scene.marker(centre, Marker::Dot, Ink::Green);
        scene.include(centre, 0.0);
        scene.label(centre, DOWN, mass(weight.mass_kg), Ink::Green);
    }
    if let Tensioner { spring: None, torsion_spring: None, rubber_arm: None, idler_mass_kg, .. } = *posed.parts {
        let (centre, lines) = (posed.carry(posed.idler.centre), vec![mass(idler_mass_kg)]);
        scene.labels.push(Label {
            at: centre,
            clear_mm: posed.idler.radius_mm(),
            toward: DOWN,
            lines,
            ink: Ink::Green,
        });
    }
}
