//! Paints a picture on a canvas.

mod backend;
mod chart;
mod chart_notes;
mod drawing;
mod surface;
mod tiles;

use kurbo::Size;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;
use web_sys::HtmlCanvasElement;

use self::surface::Surface;
use super::Picture;
use super::camera::Camera;
use crate::words::Locale;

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
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Painted {
    /// A gallery or a table chooses its own size.
    pub size_px: [f64; 2],
    pub camera: Option<Camera>,
}

pub fn paint(
    picture: &Picture,
    canvas: &HtmlCanvasElement,
    view: Viewport,
    locale: Locale,
) -> Result<Painted, JsValue> {
    let mut surface = Surface::new(canvas, view.dark)?;
    let size = Size::new(view.width_px, view.height_px);
    let mut camera = None;
    match picture {
        Picture::Drawing(scene) => {
            surface.clear(size, view.pixel_ratio)?;
            camera = Some(drawing::paint_whole(&surface, scene, view.camera, locale));
        }
        Picture::Chart(chart) => {
            surface.clear(size, view.pixel_ratio)?;
            chart::paint(&surface, chart, view.pointer_px, locale)?;
        }
        Picture::Gallery(tiles) => tiles::paint_gallery(&mut surface, tiles, view)?,
        Picture::Table(table) => tiles::paint_table(&mut surface, table, view)?,
    }
    Ok(Painted { size_px: [surface.size.width, surface.size.height], camera })
}
