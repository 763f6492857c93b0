//! The driven speed against the carrier angle, for one drive and for a twin.

use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, Series};
use crate::draw::ink::{Ink, Pen};
use crate::message::Message;
use crate::sheet::parts::{Figure, Writer};
use crate::units::Quantity::{Angle, AngularSpeed, Length};
use crate::wave::{Pulse, Solution, WaveDrive};

const EVEN_SAMPLES: u32 = 360;
const PULSE_SAMPLES: u32 = 24;

pub fn both(drive: &WaveDrive, solution: &Solution, angles_deg: [f64; 2], writer: Writer) -> [Figure; 2] {
    let [cursor_deg, shown_deg] = angles_deg;
    let pulse = Pulse::of(drive);
    let samples_deg = samples_deg(&pulse, cursor_deg, shown_deg);
    let series = |name: String, pen: Pen, speed_rad_s: &dyn Fn(f64) -> f64| Series {
        name,
        pen,
        points: samples_deg.iter().map(|&angle_deg| (angle_deg, speed_rad_s(angle_deg.to_radians()))).collect(),
    };
    let chart = |series: Vec<Series>, mean_rad_s: f64| {
        let peak_rad_s = series.iter().flat_map(|one| &one.points).map(|point| point.1).fold(0.0, f64::max);
        let name = writer.say("chart.mean", |message| message.amount("speed", mean_rad_s, AngularSpeed));
        let (x, y) = (writer.axis("carrier_deg", 0.0..shown_deg), writer.axis("speed_rad_s", 0.0..peak_rad_s * 1.08));
        let limits = vec![Limit { name, pen: Pen::CENTRE_LINE, at: Level::Y(mean_rad_s) }];
        Picture::Chart(Chart { limits, cursor: Some(cursor_deg), ..Chart::new(x, y, series) })
    };
    let with_radius = |key: &str, drive: &WaveDrive| {
        format!("{}, R = {}", writer.word(key), writer.locale.exact_amount(drive.carrier_radius_mm, Length))
    };

    let mut single = vec![series(with_radius("this_drive", drive), Ink::Blue.pen(2.5), &|at| pulse.speed_rad_s(at))];
    let limit = drive.without_dwell();
    single.extend(limit.iter().map(|limit| {
        let pulse = Pulse::of(limit);
        series(with_radius("without_dwell", limit), Ink::Orange.pen(1.5).dashed(), &|at| pulse.speed_rad_s(at))
    }));
    let dwell = Message::new(if limit.is_some() { "wave_drive.dwell.ends" } else { "wave_drive.dwell.always" });
    let twin = vec![
        series(writer.word("chart.sum"), Ink::Blue.pen(2.5), &|at| pulse.twin_speed_rad_s(at)),
        series(writer.word("chart.first"), Ink::Green.pen(1.5).dashed(), &|at| pulse.speed_rad_s(at)),
        series(writer.word("chart.second"), Ink::Orange.pen(1.5).dotted(), &|at| pulse.lagging_speed_rad_s(at)),
    ];
    [
        writer.figure("speed", chart(single, solution.mean_speed_rad_s), |caption| caption.nested("dwell", dwell)),
        writer.figure("twin", chart(twin, 2.0 * solution.mean_speed_rad_s), |caption| {
            caption.amount("phase", solution.twin_phase_deg, Angle)
        }),
    ]
    .map(Figure::half_width)
}

/// Even steps, and more within each pulse of either drive, so that a narrow one keeps its peak and its corners.
fn samples_deg(pulse: &Pulse, cursor_deg: f64, shown_deg: f64) -> Vec<f64> {
    let mut samples: Vec<_> = (0..=EVEN_SAMPLES).map(|n| shown_deg * f64::from(n) / f64::from(EVEN_SAMPLES)).collect();
    for roller in -1..=super::PULSES_SHOWN as i32 {
        for lag_rad in [0.0, pulse.twin_phase_rad()] {
            let start_rad = pulse.period_rad * f64::from(roller) + lag_rad;
            let step_rad = 2.0 * pulse.half_action_rad / f64::from(PULSE_SAMPLES);
            samples.extend((0..=PULSE_SAMPLES).map(|n| (start_rad + step_rad * f64::from(n)).to_degrees()));
        }
    }
    samples.push(cursor_deg);
    samples.retain(|angle_deg| (0.0..=shown_deg).contains(angle_deg));
    samples.sort_by(f64::total_cmp);
    samples
}
