//! Finds each label a place on screen that is clear of other labels, and of lines where it can be.

use std::f64::consts::TAU;

use kurbo::{Point, Rect, Size, Vec2};

const CELL_PX: f64 = 4.0;
const GAP_PX: f64 = 6.0;
const RING_PX: f64 = 12.0;
const RINGS: u32 = 7;
const DIRECTIONS: i32 = 16;

pub struct Placed {
    pub frame: Rect,
    /// Joins a label that had to stand off to what it names.
    pub leader: Option<[Point; 2]>,
}

pub struct Placer {
    frame: Rect,
    columns: usize,
    inked: Vec<bool>,
    taken: Vec<Rect>,
}

impl Placer {
    pub fn new(frame: Rect) -> Self {
        let [columns, rows] = [frame.width(), frame.height()].map(|px| (px / CELL_PX) as usize + 1);
        Self { frame, columns, inked: vec![false; columns * rows], taken: Vec::new() }
    }

    fn cell(&self, point: Point) -> (usize, usize) {
        (((point.x - self.frame.x0) / CELL_PX) as usize, ((point.y - self.frame.y0) / CELL_PX) as usize)
    }

    /// Notes a stroke, given as its point at each share of its length.
    pub fn avoid_stroke(&mut self, length_px: f64, point_at: impl Fn(f64) -> Point) {
        let count = (length_px / CELL_PX).clamp(1.0, 2000.0).ceil();
        for point in (0..=count as u32).map(|n| point_at(f64::from(n) / count)) {
            if self.frame.contains(point) {
                let (column, row) = self.cell(point);
                self.inked[row * self.columns + column] = true;
            }
        }
    }

    /// Keeps every label out of a box.
    pub fn reserve(&mut self, frame: Rect) {
        self.taken.push(frame);
    }

    fn ink_under(&self, frame: Rect) -> usize {
        let ((left, top), (right, bottom)) = (self.cell(frame.origin()), self.cell(Point::new(frame.x1, frame.y1)));
        (top..=bottom).flat_map(|row| &self.inked[row * self.columns..][left..=right]).filter(|&&inked| inked).count()
    }

    fn labels_crossed(&self, [from, to]: [Point; 2]) -> usize {
        let crosses = |taken: &&Rect| (0..=8).any(|n| taken.contains(from.lerp(to, f64::from(n) / 8.0)));
        let reach = Rect::from_points(from, to);
        self.taken.iter().filter(|taken| taken.overlaps(reach)).filter(crosses).count()
    }

    /// The best place for a label outside `clear_px` round `at`, or `None` if there is no room on screen.
    pub fn place(&mut self, at: Point, clear_px: f64, toward: Vec2, size: Size) -> Option<Placed> {
        // The cheapest first, so that most of the others need not be looked at.
        let turns = (0..DIRECTIONS).map(|n| if n % 2 == 0 { -n / 2 } else { n / 2 + 1 });
        let mut best: Option<(usize, Placed)> = None;
        for (ring, turn) in (0..RINGS).flat_map(|ring| turns.clone().map(move |turn| (ring, turn))) {
            let beats = |cost: usize| best.as_ref().is_none_or(|best| cost < best.0);
            let least_cost = 6 * ring as usize + turn.unsigned_abs() as usize;
            if !beats(least_cost) {
                continue;
            }
            let direction = Vec2::from_angle(toward.atan2() + TAU * f64::from(turn) / f64::from(DIRECTIONS));
            let near = at + direction * (clear_px + GAP_PX + RING_PX * f64::from(ring));
            // The box touches `near` with the side or corner that faces the point.
            let lean = direction / direction.x.abs().max(direction.y.abs());
            let frame = Rect::from_center_size(near + Vec2::new(lean.x * size.width, lean.y * size.height) / 2.0, size);
            if !self.frame.contains_rect(frame)
                || self.taken.iter().any(|taken| taken.overlaps(frame.inflate(3.0, 1.0)))
            {
                continue;
            }
            let leader = (ring > 0).then_some([at + direction * clear_px, near]);
            let cost =
                least_cost + 3 * self.ink_under(frame) + 60 * leader.map_or(0, |leader| self.labels_crossed(leader));
            if beats(cost) {
                best = Some((cost, Placed { frame, leader }));
            }
        }
        let (_, placed) = best?;
        self.reserve(placed.frame);
        if let Some([from, to]) = placed.leader {
            self.avoid_stroke(from.distance(to), |share| from.lerp(to, share));
        }
        Some(placed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_on_one_point_never_overlap_or_leave_the_frame() {
        let frame = Rect::new(0.0, 0.0, 200.0, 120.0);
        let mut placer = Placer::new(frame);
        let place = |_| placer.place(Point::new(100.0, 60.0), 0.0, Vec2::new(1.0, 0.0), Size::new(50.0, 14.0));
        let frames: Vec<_> = (0..40).filter_map(place).map(|placed| placed.frame).collect();
        assert!((6..40).contains(&frames.len()));
        for (n, one) in frames.iter().enumerate() {
            assert!(frame.contains_rect(*one) && frames[..n].iter().all(|other| !other.overlaps(*one)));
        }
    }

    #[test]
    fn a_label_gives_way_to_a_line() {
        let mut placer = Placer::new(Rect::new(0.0, 0.0, 300.0, 200.0));
        placer.avoid_stroke(300.0, |share| Point::new(300.0 * share, 100.0));
        let placed = placer.place(Point::new(100.0, 100.0), 0.0, Vec2::new(1.0, 0.0), Size::new(50.0, 14.0)).unwrap();
        assert!(placed.frame.y1 < 100.0 || placed.frame.y0 > 100.0);
    }
}
