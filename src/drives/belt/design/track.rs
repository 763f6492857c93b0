//! The span that the idler presses on, and the belt's two runs round the idler at any place of it.
//!
//! Only those two runs change as the idler moves, so this is far quicker than tracing the whole contour. Its sines and
//! arc tangents are `libm`'s, which are the same on every platform, and so is every search that uses it.

use kurbo::{Line, Point, Vec2};

use crate::drives::belt::body::norm;
use crate::drives::belt::evolution::portable;
use crate::mechanics::contour::{Contour, Wheel};

/// Newton's method stops when the belt's length is met this closely.
const CLOSE_MM: f64 = 0.01;
const NEWTON_STEPS: usize = 8;
/// The most that one of its steps turns the lever.
const LONGEST_STEP_RAD: f64 = 0.6;

/// The unit vector at an angle.
pub fn direction(angle_rad: f64) -> Vec2 {
    let (sine, cosine) = libm::sincos(angle_rad);
    Vec2::new(cosine, sine)
}

/// `vector` turned through the angle of the unit vector `by`.
pub fn turned(vector: Vec2, by: Vec2) -> Vec2 {
    vector * by.x + vector.turn_90() * by.y
}

/// A straight run of belt.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub line: Line,
    /// The unit vector of the belt's travel.
    pub way: Vec2,
    pub length_mm: f64,
}

impl Run {
    /// As `Span::between`, without the heading.
    pub fn between(from: Wheel, to: Wheel) -> Option<Self> {
        let (centres, rise_mm) = (to.centre - from.centre, to.signed_radius_mm - from.signed_radius_mm);
        let length_mm = Some(centres.hypot2() - rise_mm * rise_mm).filter(|&squared| squared > 1.0)?.sqrt();
        let way = (centres * length_mm - centres.turn_90() * rise_mm) / centres.hypot2();
        let contact = |wheel: Wheel| wheel.centre - way.turn_90() * wheel.signed_radius_mm;
        Some(Self { line: Line::new(contact(from), contact(to)), way, length_mm })
    }
}

/// The belt round the idler at one place.
#[derive(Clone, Copy, Debug)]
pub struct Bend {
    pub centre: Point,
    /// The run that arrives at the idler, and the one that leaves it.
    pub runs: [Run; 2],
}

impl Bend {
    /// How fast the contour lengthens as the idler moves: ∇L = t₁ − t₂, for the ways t of the two runs.
    pub fn gradient(&self) -> Vec2 {
        self.runs[0].way - self.runs[1].way
    }
}

/// One span of a contour, with the idler that is to press on it.
#[derive(Clone, Debug)]
pub struct Track {
    /// The pulley that the span leaves, and the one that it meets.
    pub ends: [Wheel; 2],
    /// The way of the span that arrives at the first of those, and of the one that leaves the second.
    pub outer_ways: [Vec2; 2],
    pub idler_signed_radius_mm: f64,
    pub straight: Run,
    /// The contour's length, and the wraps on the two ends, without the idler.
    pub bare_length_mm: f64,
    bare_wraps_rad: [f64; 2],
}

impl Track {
    pub fn new(bare: &Contour, span: usize, idler_signed_radius_mm: f64) -> Option<Self> {
        let next = |wheel: usize| (wheel + 1) % bare.wheels.len();
        let run = |span: usize| Run::between(bare.wheels[span], bare.wheels[next(span)]);
        Some(Self {
            ends: [span, next(span)].map(|wheel| bare.wheels[wheel]),
            outer_ways: [run(bare.before(span))?.way, run(next(span))?.way],
            idler_signed_radius_mm,
            straight: run(span)?,
            bare_length_mm: portable(bare.length_mm),
            bare_wraps_rad: [span, next(span)].map(|wheel| portable(bare.wraps_rad[wheel])),
        })
    }

    /// `None` if the idler does not press on the belt there.
    pub fn bend(&self, centre: Point) -> Option<Bend> {
        let idler = Wheel { centre, signed_radius_mm: self.idler_signed_radius_mm };
        let runs = [Run::between(self.ends[0], idler)?, Run::between(idler, self.ends[1])?];
        (runs[0].way.cross(runs[1].way) * self.idler_signed_radius_mm > 0.0).then_some(Bend { centre, runs })
    }

    /// The angle ψ through which each run has turned from the straight span, counter-clockwise.
    fn turns_rad(&self, bend: &Bend) -> [f64; 2] {
        bend.runs.map(|run| libm::atan2(self.straight.way.cross(run.way), self.straight.way.dot(run.way)))
    }

    /// L = L₀ − ℓ₀ + ℓ₁ + ℓ₂ + (r₁ − r)·ψ₁ + (r − r₂)·ψ₂, for the bare contour L₀ and span ℓ₀, the runs ℓ₁ and ℓ₂, and
    /// the signed radii r of the idler and r₁, r₂ of the span's ends.
    pub fn length_mm(&self, bend: &Bend) -> f64 {
        let ([first_rad, second_rad], idler_mm) = (self.turns_rad(bend), self.idler_signed_radius_mm);
        let arcs_mm = (self.ends[0].signed_radius_mm - idler_mm) * first_rad
            + (idler_mm - self.ends[1].signed_radius_mm) * second_rad;
        self.bare_length_mm - self.straight.length_mm + bend.runs[0].length_mm + bend.runs[1].length_mm + arcs_mm
    }

    /// The wraps on the span's two ends.
    pub fn wraps_rad(&self, bend: &Bend) -> [f64; 2] {
        let ([first_rad, second_rad], [first, second]) = (self.turns_rad(bend), self.ends);
        [self.bare_wraps_rad[0] + first.turn() * first_rad, self.bare_wraps_rad[1] - second.turn() * second_rad]
    }

    /// The idler pressed square into the span, `share` of the way along it, until the contour has a length.
    pub fn pressed(&self, share: f64, length_mm: f64) -> Option<Bend> {
        let (Run { line, way, length_mm: span_mm }, radius_mm) = (self.straight, self.idler_signed_radius_mm);
        let press = way.turn_90() * -radius_mm.signum();
        // A string that is pushed aside by h lengthens by about h²/(2·ℓ·s·(1 − s)).
        let depth_mm = (2.0 * (length_mm - self.bare_length_mm) * span_mm * share * (1.0 - share)).sqrt();
        let mut centre = line.p0.lerp(line.p1, share) + press * (depth_mm - radius_mm.abs());
        for _ in 0..NEWTON_STEPS {
            let bend = self.bend(centre)?;
            let short_mm = length_mm - self.length_mm(&bend);
            // The lever is then rounded, and solved for afresh.
            if short_mm.abs() < 100.0 * CLOSE_MM {
                return Some(bend);
            }
            centre += press * (short_mm / bend.gradient().dot(press));
        }
        None
    }

    /// The idler swung about a pivot from `from`, until the contour has a length. `None` if it leaves the belt or passes
    /// a dead centre on the way.
    pub fn swung(&self, pivot: Point, from: &Bend, length_mm: f64) -> Option<Bend> {
        let take_up_mm = |bend: &Bend| (bend.centre - pivot).cross(bend.gradient());
        let mut bend = *from;
        for _ in 0..NEWTON_STEPS {
            let short_mm = length_mm - self.length_mm(&bend);
            if short_mm.abs() < CLOSE_MM {
                return Some(bend);
            }
            let by = Vec2::new(1.0, (short_mm / take_up_mm(&bend)).clamp(-LONGEST_STEP_RAD, LONGEST_STEP_RAD));
            bend = self.bend(pivot + turned(bend.centre - pivot, by / norm(by)))?;
            if take_up_mm(&bend) * take_up_mm(from) <= 0.0 {
                return None;
            }
        }
        None
    }
}
