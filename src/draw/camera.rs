//! Which part of a scene is on screen.

use kurbo::{Point, Rect, Vec2};
use serde::{Deserialize, Serialize};

/// A scene point (x, y) is at pixel (origin x + x·scale, origin y − y·scale).
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Camera {
    pub origin_px: [f64; 2],
    pub px_per_mm: f64,
}

impl Camera {
    /// Centres `bounds_mm` in `frame_px`, as large as fits.
    pub fn fit(bounds_mm: Option<Rect>, frame_px: Rect) -> Self {
        let bounds = bounds_mm.unwrap_or(Rect::ZERO);
        let scale = |px: f64, mm: f64| px.max(1.0) / mm.max(1e-3);
        let px_per_mm = scale(frame_px.width(), bounds.width()).min(scale(frame_px.height(), bounds.height()));
        let origin = frame_px.center() - Vec2::new(bounds.center().x, -bounds.center().y) * px_per_mm;
        Self { origin_px: [origin.x, origin.y], px_per_mm }
    }

    pub fn to_px(self, point_mm: Point) -> Point {
        Point::new(self.origin_px[0] + point_mm.x * self.px_per_mm, self.origin_px[1] - point_mm.y * self.px_per_mm)
    }

    pub fn to_mm(self, point_px: Point) -> Point {
        Point::new((point_px.x - self.origin_px[0]) / self.px_per_mm, (self.origin_px[1] - point_px.y) / self.px_per_mm)
    }
}
