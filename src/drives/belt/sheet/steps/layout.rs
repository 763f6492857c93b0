//! The pulleys, and the belt's path round them.

use crate::drives::belt::sheet::tables;
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::solution::Solution;
use crate::sheet::Sheet;
use crate::sheet::parts::Stat;
use crate::sheet::writer::Writer;

pub fn sheet(view: &View) -> Sheet {
    Sheet { tables: vec![tables::contour(view.drive, view.solution, view.writer)], ..Sheet::default() }
}

pub fn headline(solution: &Solution, writer: Writer) -> Vec<Stat> {
    let Some(tensioner) = &solution.tensioner else {
        let least_wrap_rad = solution.contour.wraps_rad.iter().copied().fold(f64::MAX, f64::min);
        let longest_mm = solution.contour.spans.iter().map(|span| span.length_mm).fold(0.0, f64::max);
        return writer.stats_known(&[
            ("length_mm", Some(solution.length_mm)),
            ("moved_mm", solution.moved.map(|moved| moved.moved_mm)),
            ("least_wrap_deg", Some(least_wrap_rad.to_degrees())),
            ("longest_span_mm", Some(longest_mm)),
        ]);
    };
    let swing_rad = tensioner.stretched_belt.pose.angle_rad - tensioner.new_belt.pose.angle_rad;
    vec![
        writer.stat("length_mm", solution.length_mm),
        writer.stat("new_tension_n", tensioner.new_belt.tension_n),
        writer.stat("stretched_tension_n", tensioner.stretched_belt.tension_n),
        writer.stat("ripple_pct", tensioner.ripple_pct),
        writer.stat("swing_deg", swing_rad.abs().to_degrees()),
    ]
}
