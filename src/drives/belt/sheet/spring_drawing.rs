//! Draws a helical spring between the lever and the frame as what it is: with hooks, between seats, or on a pull rod.
//!
//! Its length and diameter are to scale where they are known. The number of turns is a symbol.

use kurbo::{Point, Vec2};

use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::Scene;
use crate::drives::belt::spring::{Action, Kind, Spring};

const TURNS: u32 = 9;
const ROD: Pen = Ink::Muted.pen(1.6);
/// The share of the distance between the pins that a spring of unknown length is drawn to take.
const SYMBOL_SHARE: f64 = 0.6;

/// The wire as a zigzag between two points.
pub fn coils(scene: &mut Scene, [from, to]: [Point; 2], radius_mm: f64, pen: Pen) {
    let across = Vec2::from_angle((to - from).atan2()).turn_90() * radius_mm;
    let corner = |n: u32| {
        from.lerp(to, (f64::from(n) + 0.5) / f64::from(2 * TURNS)) + if n.is_multiple_of(2) { across } else { -across }
    };
    scene.line(&Vec::from_iter([from].into_iter().chain((0..2 * TURNS).map(corner)).chain([to])), pen);
}

/// Draws the spring under a force, from its point on the lever to its anchor. Returns the middle of its coils, and
/// their radius. `symbol_mm` is the radius for a spring whose coil is not known.
pub fn draw(
    scene: &mut Scene,
    spring: &Spring,
    force_n: f64,
    [point, anchor]: [Point; 2],
    symbol_mm: f64,
    ink: Ink,
) -> (Point, f64) {
    let (way, reach_mm) = (Vec2::from_angle((anchor - point).atan2()), point.distance(anchor));
    let radius_mm = spring.helix.map_or(symbol_mm.min(reach_mm / 8.0), |helix| helix.outer_diameter_mm() / 2.0);
    let own_mm = spring.length_mm(force_n).filter(|&length_mm| length_mm > 0.0).unwrap_or(SYMBOL_SHARE * reach_mm);
    let length_mm = if spring.is_between_pins() { own_mm.min(reach_mm) } else { own_mm };
    let (pen, seat) = (ink.pen(1.6), way.turn_90() * 1.35 * radius_mm);
    let ends = match (spring.kind, spring.action) {
        (Kind::Extension, _) => {
            let (hook_mm, far) = ((0.8 * radius_mm).min(length_mm / 8.0), point + way * length_mm);
            scene.circle(point + way * hook_mm, hook_mm, pen, None);
            scene.circle(far - way * hook_mm, hook_mm, pen, None);
            scene.line(&[far, anchor], ROD);
            [point + way * 2.0 * hook_mm, far - way * 2.0 * hook_mm]
        }
        (Kind::Compression, action) => {
            // To pull, it lies beyond the anchor and presses on a plate at the end of the rod.
            let plate = anchor + way * if action == Action::Pull { length_mm } else { -length_mm };
            scene.line(&[point, if action == Action::Pull { plate + way * radius_mm } else { anchor }], ROD);
            for end in [anchor, plate] {
                scene.line(&[end - seat, end + seat], Ink::Text.pen(2.4));
            }
            [anchor, plate]
        }
    };
    coils(scene, ends, radius_mm, pen);
    ends.into_iter().for_each(|end| scene.include(end, 1.35 * radius_mm));
    (ends[0].midpoint(ends[1]), radius_mm)
}
