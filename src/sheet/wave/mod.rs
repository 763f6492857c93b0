//! The sheet of `wave_drive`.

mod charts;
mod drawing;

use super::example::examples;
use super::parts::{Slider, Table, Writer};
use super::{Context, Example, Presenter, Sheet};
use crate::calculator::Calculator;
use crate::draw::Picture;
use crate::units::Quantity::{Angle, AngularSpeed};
use crate::wave::{Pulse, Solution, WaveDrive};

/// More pulses than this would crowd the charts.
const PULSES_SHOWN: u32 = 4;

type Reader = fn(&WaveDrive, &Solution) -> f64;

impl Presenter for WaveDrive {
    const EXAMPLES: &'static [Example] = examples!["wave-dwell", "wave-two-rollers"];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let pulse = Pulse::of(self);
        let shown_deg = 360.0 * f64::from(self.rollers.min(PULSES_SHOWN)) / f64::from(self.rollers);
        let carrier_deg = context.slider.unwrap_or(solution.half_action_deg.round()).clamp(0.0, shown_deg);
        let scene = drawing::mechanism(self, carrier_deg.to_radians(), writer);
        let mut figures = vec![writer.figure("mechanism", Picture::Drawing(scene), |caption| caption)];
        figures.extend(charts::both(self, solution, [carrier_deg, shown_deg], writer));
        Sheet {
            headline: vec![
                writer.stat("mean_ratio", solution.mean_ratio),
                writer.stat("step_mm", solution.step_mm),
                writer.stat("peak_speed_rad_s", solution.peak_speed_rad_s),
                writer.stat("dwell_pct", solution.dwell_fraction * 100.0),
                writer.stat("wrap_deg", solution.wrap_deg),
            ],
            figures,
            slider: Some(Slider {
                label: writer.word("result.carrier_deg"),
                min: 0.0,
                max: shown_deg,
                step: shown_deg / 360.0,
                value: carrier_deg,
                text: writer.say("slider", |message| {
                    let speed_rad_s = pulse.speed_rad_s(carrier_deg.to_radians());
                    message.amount("angle", carrier_deg, Angle).amount("speed", speed_rad_s, AngularSpeed)
                }),
            }),
            tables: vec![figures_table(self, solution, writer)],
            notes: writer.notes(),
            ..Sheet::default()
        }
    }
}

/// This drive, beside the one without dwell where that can be built.
fn figures_table(drive: &WaveDrive, solution: &Solution, writer: Writer) -> Table {
    let readers: [(&str, Reader); 10] = [
        ("carrier_radius_mm", |drive, _| drive.carrier_radius_mm),
        ("half_action_deg", |_, solution| solution.half_action_deg),
        ("step_mm", |_, solution| solution.step_mm),
        ("mean_ratio", |_, solution| solution.mean_ratio),
        ("mean_speed_rpm", |drive, solution| drive.input_speed_rpm / solution.mean_ratio),
        ("mean_speed_rad_s", |_, solution| solution.mean_speed_rad_s),
        ("peak_speed_rad_s", |_, solution| solution.peak_speed_rad_s),
        ("dwell_pct", |_, solution| solution.dwell_fraction * 100.0),
        ("wrap_deg", |_, solution| solution.wrap_deg),
        ("twin_phase_deg", |_, solution| solution.twin_phase_deg),
    ];
    let limit = drive.without_dwell().and_then(|limit| Some((limit.solve().ok()?, limit)));
    let mut columns = vec![writer.locale.word("sheet.quantity"), writer.word("this_drive")];
    columns.extend(limit.iter().map(|_| writer.word("without_dwell")));
    let rows = readers.map(|(name, read)| {
        let mut values = vec![read(drive, solution)];
        values.extend(limit.iter().map(|(solution, drive)| read(drive, solution)));
        writer.row(name, &values)
    });
    writer.table("figures", columns, rows.into())
}
