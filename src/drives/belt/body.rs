//! The room that a part takes in the drive's plane, and the gap between two parts.
//!
//! It uses only sums, products and square roots, so it gives the same digits on every platform.

use kurbo::{Line, Point, Rect, Vec2};

/// All the points within `radius_mm` of a line: a bar, a spring or a span, or a disc if the line has no length.
#[derive(Clone, Copy, Debug)]
pub struct Body {
    pub axis: Line,
    pub radius_mm: f64,
}

pub fn norm(vector: Vec2) -> f64 {
    vector.hypot2().sqrt()
}

fn squared_distance(point: Point, Line { p0, p1 }: Line) -> f64 {
    let (along, to_point) = (p1 - p0, point - p0);
    let share = (to_point.dot(along) / along.hypot2().max(1e-12)).clamp(0.0, 1.0);
    (to_point - along * share).hypot2()
}

/// The distance between two lines. If they cross it is negative: the least move of an end that would part them.
fn distance_mm(a: Line, b: Line) -> f64 {
    if b.p0 == b.p1 {
        return squared_distance(b.p0, a).sqrt();
    }
    let ends = [(a.p0, b), (a.p1, b), (b.p0, a), (b.p1, a)];
    let least_mm = ends.into_iter().map(|(end, line)| squared_distance(end, line)).fold(f64::MAX, f64::min).sqrt();
    let straddles = |line: Line, other: Line| {
        let along = line.p1 - line.p0;
        along.cross(other.p0 - line.p0) * along.cross(other.p1 - line.p0) < 0.0
    };
    if straddles(a, b) && straddles(b, a) { -least_mm } else { least_mm }
}

impl Body {
    pub fn disc(centre: Point, radius_mm: f64) -> Self {
        Self::bar(centre, centre, radius_mm)
    }

    pub fn bar(from: Point, to: Point, radius_mm: f64) -> Self {
        Self { axis: Line::new(from, to), radius_mm }
    }

    pub fn bounds(self) -> Rect {
        Rect::from_points(self.axis.p0, self.axis.p1).inflate(self.radius_mm, self.radius_mm)
    }

    /// Negative if the two overlap.
    pub fn gap_mm(self, other: Self) -> f64 {
        distance_mm(self.axis, other.axis) - self.radius_mm - other.radius_mm
    }

    /// By how much the gap to another body is less than `wanted_mm`; zero if it is not.
    pub fn crowding_mm(self, other: Self, wanted_mm: f64) -> f64 {
        let is_near = self.bounds().inflate(wanted_mm, wanted_mm).overlaps(other.bounds());
        if is_near { (wanted_mm - self.gap_mm(other)).max(0.0) } else { 0.0 }
    }

    /// The same for a box. It grows with the depth at which the body lies in it.
    pub fn crowding_box_mm(self, area: Rect, wanted_mm: f64) -> f64 {
        if !self.bounds().inflate(wanted_mm, wanted_mm).overlaps(area) {
            return 0.0;
        }
        let Rect { x0, y0, x1, y1 } = area;
        let corners = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)];
        let edges_mm = (0..4).map(|n| distance_mm(self.axis, Line::new(corners[n], corners[(n + 1) % 4])));
        let depth_mm = |Point { x, y }: Point| (x - x0).min(x1 - x).min(y - y0).min(y1 - y);
        let deepest_mm = depth_mm(self.axis.p0).max(depth_mm(self.axis.p1));
        let gap_mm = edges_mm.fold(if deepest_mm > 0.0 { -deepest_mm } else { f64::MAX }, f64::min);
        (wanted_mm + self.radius_mm - gap_mm).max(0.0)
    }

    /// How far the body sticks out of a box, summed over its four sides.
    pub fn overhang_mm(self, area: Rect) -> f64 {
        let own = self.bounds();
        [area.x0 - own.x0, area.y0 - own.y0, own.x1 - area.x1, own.y1 - area.y1].map(|mm| mm.max(0.0)).iter().sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gaps_are_those_of_plane_geometry() {
        let bar = Body::bar(Point::ZERO, Point::new(100.0, 0.0), 5.0);
        assert_eq!(bar.gap_mm(Body::disc(Point::new(130.0, 40.0), 20.0)), 25.0);
        assert_eq!(bar.gap_mm(Body::bar(Point::new(50.0, -8.0), Point::new(50.0, 90.0), 1.0)), -14.0);
        assert_eq!(bar.crowding_box_mm(Rect::new(103.0, 4.0, 200.0, 50.0), 10.0), 10.0);
        assert_eq!(bar.crowding_box_mm(Rect::new(-30.0, -50.0, 200.0, 50.0), 0.0), 55.0);
        assert!(bar.crowding_box_mm(Rect::new(40.0, -50.0, 60.0, 50.0), 0.0) > 5.0);
        assert_eq!(bar.overhang_mm(Rect::new(0.0, -5.0, 90.0, 5.0)), 20.0);
    }
}
