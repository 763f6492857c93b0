//! The size and the view in which a picture is painted.

use serde::Deserialize;

use crate::draw::camera::Camera;

/// Sizes are in CSS pixels.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Viewport {
    pub width_px: f64,
    pub height_px: f64,
    pub pixel_ratio: f64,
    pub dark: bool,
    /// For a drawing; without one, all of it is shown.
    pub camera: Option<Camera>,
    /// For a chart's read-out.
    pub pointer_px: Option<[f64; 2]>,
    /// A bit for each curve of a chart that the user has hidden, from the first.
    pub hidden_curves: u32,
    /// For a picture to keep, which shows no cursor.
    pub is_still: bool,
}

impl Viewport {
    /// All of a picture, on white paper, to keep.
    pub fn still([width_px, height_px]: [f64; 2]) -> Self {
        Self {
            width_px,
            height_px,
            pixel_ratio: 1.0,
            dark: false,
            camera: None,
            pointer_px: None,
            hidden_curves: 0,
            is_still: true,
        }
    }

    pub fn hides(&self, curve: usize) -> bool {
        curve < u32::BITS as usize && self.hidden_curves >> curve & 1 == 1
    }
}
