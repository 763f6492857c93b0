//! The stress in a flat belt, drawn round the drive and charted along the belt.

use kurbo::{ParamCurve, Point, Vec2};

use crate::draw::Picture;
use crate::draw::chart::{self, Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::draw::scene::{Arc, Label, Scene, Step};
use crate::drives::flat::input::FlatBelt;
use crate::drives::flat::solution::Solution;
use crate::mechanics::contour::Contour;
use crate::mechanics::numeric::spaced;
use crate::sheet::band;
use crate::sheet::parts::Figure;
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Force, Stress};

/// The stress at one point of the belt.
#[derive(Clone, Copy)]
struct Sample {
    /// The distance along the belt from where it meets the driver.
    along_mm: f64,
    at: Point,
    /// The unit normal to the belt, away from the pulley.
    outward: Vec2,
    /// The stress without bending, and the stress with it. Both include the centrifugal stress.
    stresses_mpa: [f64; 2],
}

/// Samples of the belt's four stretches: the driver's wrap, the slack span, the driven pulley's wrap and the tight
/// span.
///
/// Over a wrap, the tension is drawn as changing exponentially from one span's to the other's.
fn stretches(found: &Solution) -> Vec<Vec<Sample>> {
    let (contour, stresses) = (&found.contour, found.stresses);
    let (mut stretches, mut start_mm) = (Vec::new(), 0.0);
    let (tight_mpa, slack_mpa) = (stresses.tight_stress_mpa, stresses.slack_stress_mpa.max(1e-9));
    for (index, [from_mpa, to_mpa]) in [[tight_mpa, slack_mpa], [slack_mpa, tight_mpa]].into_iter().enumerate() {
        let (wheel, span) = (contour.wheels[index], contour.spans[index]);
        let wrap = Arc::new(wheel.centre, wheel.radius_mm(), contour.entry_rad(index), contour.sweep_rad(index));
        let wrap_mm = wheel.radius_mm() * contour.wraps_rad[index];
        let bending_mpa = stresses.bending_stresses_mpa.map_or(0.0, |both| both[index]);
        let on_wrap = |share: f64| {
            let stress_mpa = from_mpa * (to_mpa / from_mpa).powf(share) + stresses.centrifugal_stress_mpa;
            let (at, along_mm) = (wrap.point(share), start_mm + wrap_mm * share);
            Sample {
                along_mm,
                at,
                outward: (at - wheel.centre).normalize(),
                stresses_mpa: [stress_mpa, stress_mpa + bending_mpa],
            }
        };
        let leaving = on_wrap(1.0);
        // A span's ends are moved in by a hair, so that the chart shows a step where the bending stops.
        let on_span = |share: f64| Sample {
            along_mm: leaving.along_mm + span.length_mm * (1e-9 + share * (1.0 - 2e-9)),
            at: span.line.eval(share),
            stresses_mpa: [leaving.stresses_mpa[0]; 2],
            ..leaving
        };
        stretches
            .extend([spaced([0.0, 1.0], 36).map(on_wrap).collect(), spaced([0.0, 1.0], 24).map(on_span).collect()]);
        start_mm += wrap_mm + span.length_mm;
    }
    stretches
}

/// The drive to scale, with the stress plotted outwards from the belt and an arrow for the load on the driver's shaft.
pub fn layout(drive: &FlatBelt, found: &Solution, writer: Writer) -> Figure {
    let (contour, stretches, locale) = (&found.contour, stretches(found), writer.locale);
    let peak = |samples: &[Sample]| {
        samples.iter().copied().reduce(|best, one| if one.stresses_mpa[1] > best.stresses_mpa[1] { one } else { best })
    };
    let top_mpa = peak(&stretches.concat()).map_or(1.0, |sample| sample.stresses_mpa[1]);
    let tip = |sample: &Sample| {
        sample.at + sample.outward * sample.stresses_mpa[1] / top_mpa * 0.09 * drive.centre_distance_mm
    };
    let mut scene = Scene::default();
    for samples in &stretches {
        let rim = samples.iter().map(tip).chain(samples.iter().rev().map(|sample| sample.at));
        scene.path(rim.map(Step::To).collect(), Ink::Blue.pen(1.0), Some(Ink::Highlight));
        samples.iter().for_each(|sample| scene.include(tip(sample), 0.0));
    }
    pulleys_and_belt(&mut scene, drive, contour, 0.09 * drive.centre_distance_mm, writer);
    let pulls_n = [found.pretension_n + found.pull_n / 2.0, found.pretension_n - found.pull_n / 2.0];
    let load = contour.load_n(0, pulls_n).normalize() * 0.2 * drive.centre_distance_mm;
    scene.arrow(Point::ZERO, load.to_point(), Ink::Orange.pen(2.2));
    scene.label(load.to_point(), load, locale.amount(found.running_shaft_load_n, Force), Ink::Orange);
    for (index, samples) in stretches.iter().enumerate() {
        let is_wrap = index % 2 == 0;
        let labelled = if is_wrap { peak(samples) } else { samples.get(samples.len() * 2 / 3).copied() };
        let Some(sample) = labelled else { continue };
        scene.label(tip(&sample), sample.outward, locale.amount(sample.stresses_mpa[1], Stress), Ink::Blue);
    }
    writer.figure("layout", Picture::Drawing(scene), |caption| caption)
}

/// The pulleys with their labels, which keep `label_gap_mm` from their rims, and the belt.
fn pulleys_and_belt(scene: &mut Scene, drive: &FlatBelt, contour: &Contour, label_gap_mm: f64, writer: Writer) {
    let locale = writer.locale;
    for (index, (key, diameter_mm)) in
        [("mark.driver", drive.driver_diameter_mm), ("mark.driven", drive.driven_diameter_mm)].into_iter().enumerate()
    {
        let centre = contour.wheels[index].centre;
        scene.circle(centre, diameter_mm / 2.0, Pen::OUTLINE, Some(Ink::Metal));
        scene.include(centre, diameter_mm / 2.0);
        scene.centre_lines(centre, 0.45 * diameter_mm);
        let sizes = format!(
            "{}  ∠{}",
            writer.size("D", diameter_mm),
            locale.amount(contour.wraps_rad[index].to_degrees(), Angle)
        );
        let clear_mm = diameter_mm / 2.0 + label_gap_mm;
        scene.labels.push(Label {
            at: centre,
            clear_mm,
            toward: Vec2::new(0.0, 1.0),
            lines: vec![writer.word(key), sizes],
            ink: Ink::Text,
        });
    }
    band::draw(scene, contour, band::PEN);
}

/// The drive to scale, with its centre distance.
pub fn dimensioned(drive: &FlatBelt, found: &Solution, writer: Writer) -> Figure {
    let mut scene = Scene::default();
    pulleys_and_belt(&mut scene, drive, &found.contour, 0.0, writer);
    let aside_mm = drive.driver_diameter_mm.max(drive.driven_diameter_mm) / 2.0 + 0.05 * drive.centre_distance_mm;
    let centres = [0, 1].map(|index| found.contour.wheels[index].centre);
    scene.aligned_dimension(centres, -aside_mm, writer.size("a", drive.centre_distance_mm));
    writer.figure("dimensioned", Picture::Drawing(scene), |caption| caption)
}

/// The stress against the distance along the belt, with and without bending.
pub fn stress_chart(found: &Solution, writer: Writer) -> Figure {
    let samples = stretches(found).concat();
    let curve = |(part, key, pen): (usize, &str, Pen)| Series {
        name: writer.word(key),
        pen,
        points: samples.iter().map(|sample| (sample.along_mm, sample.stresses_mpa[part])).collect(),
    };
    let with_bending = found.stresses.bending_stresses_mpa.map(|_| (1, "chart.whole", Ink::Blue.pen(2.5)));
    let series: Vec<_> =
        with_bending.into_iter().chain([(0, "chart.tension", Ink::Orange.pen(1.6).dashed())]).map(curve).collect();
    let at = Level::Y(found.stresses.centrifugal_stress_mpa);
    let limits = vec![Limit { name: writer.word("chart.centrifugal"), pen: Ink::Green.pen(1.4).dotted(), at }];
    let (x, y) =
        (writer.axis("along_mm", 0.0..found.length_mm), writer.axis("stress_mpa", chart::span(&series, &[0.0])));
    writer.figure("stress", Picture::Chart(Chart { limits, ..Chart::new(x, y, series) }), |caption| caption)
}
