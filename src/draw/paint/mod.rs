//! Paints a picture on a canvas, or into SVG.

mod backend;
#[cfg(feature = "web")]
pub mod canvas;
mod chart;
mod chart_notes;
mod drawing;
pub mod plot;
mod scale;
mod surface;
mod svg;
mod target;
mod tiles;
pub mod viewport;

use kurbo::Size;
use serde::Serialize;

use self::chart_notes::LegendEntry;
use self::surface::Surface;
use self::svg::Svg;
use self::target::Target;
use self::viewport::Viewport;
use super::Picture;
use super::camera::Camera;
use crate::words::Locale;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export))]
pub struct Painted {
    /// A gallery or a table chooses its own size.
    pub size_px: [f64; 2],
    pub camera: Option<Camera>,
    /// Where a chart names its curves.
    pub legend: Vec<LegendEntry>,
}

pub fn paint(picture: &Picture, target: &dyn Target, view: Viewport, locale: Locale) -> Painted {
    let mut surface = Surface { target, size: Size::ZERO, ratio: view.pixel_ratio, dark: view.dark };
    let size = Size::new(view.width_px, view.height_px);
    let (mut camera, mut legend) = (None, Vec::new());
    match picture {
        Picture::Drawing(scene) => {
            surface.clear(size);
            camera = Some(drawing::paint_whole(&surface, scene, view.camera, locale));
        }
        Picture::Chart(chart) => {
            surface.clear(size);
            legend = chart::paint(&surface, chart, view, locale);
        }
        Picture::Gallery(tiles) => tiles::paint_gallery(&mut surface, tiles, view),
        Picture::Table(table) => tiles::paint_table(&mut surface, table, view),
    }
    Painted { size_px: [surface.size.width, surface.size.height], camera, legend }
}

pub fn svg(picture: &Picture, title: &str, view: Viewport, locale: Locale) -> String {
    let target = Svg::default();
    paint(picture, &target, view, locale);
    target.finish(title)
}
