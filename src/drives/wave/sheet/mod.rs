//! The sheet of `wave_drive`.

mod charts;
mod design;
mod drawing;
mod first_designs;
mod load;
mod order;
mod stroke;
pub mod view;
mod working;

use serde_json::{Value, json};

use self::view::{PULSES_SHOWN, View};
use super::catalog::CHAINS;
use super::input::{ChainInput, WaveDrive};
use super::solution::{Driven, Solution};
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::sheet::edit_button::EditButton;
use crate::sheet::example::examples;
use crate::sheet::parts::{Slider, Stat, Table};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet, Step};
use crate::words::units::Quantity::{self, Angle};

impl Presenter for WaveDrive {
    const FORMULAS: &'static str = include_str!("../formulas/wave_drive.json");
    const EXAMPLES: &'static [Example] = examples!["wave-dwell", "wave-crowd", "wave-carriage", "wave-two-rollers"];
    const STARTS: &'static [Start] = &[
        Start { id: "wave_chain", step: "design", input: r#"{ "wanted": {}, "chain": {} }"# },
        Start { id: "wave_motion", step: "motion", input: "{}" },
    ];
    const STEPS: &'static [Step] = &[
        Step::new("motion", &[], &["wheel_wrap"]).showing(&["output_torque_nm", "chain"]),
        Step::new("twin", &["twin_phase_deg"], &[]),
        Step::new("design", &["wanted"], &["wanted"]).showing(&["input_speed_rpm", "output_torque_nm", "chain.size"]),
        Step::new(
            "load",
            &["output_torque_nm", "pull_n", "belt", "chain"],
            &["euler", "seating", "seated_teeth", "tooth_clearance", "chain_safety"],
        ),
        Step::ORDER,
    ];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let shown_deg = 360.0 * f64::from(self.rollers.min(PULSES_SHOWN)) / f64::from(self.rollers);
        let total_deg = context.slider.unwrap_or(solution.half_action_deg.round());
        let mut view = View { drive: self, solution, writer, total_deg, cursor_deg: 0.0, shown_deg };
        let slider = Slider::turning(writer.word("result.carrier_deg"), shown_deg, total_deg, |carrier_deg| {
            let ([name, _], scale) = charts::speed_scale(view);
            let speed = solution.geometry.motion(carrier_deg.to_radians()).mm_per_rad * scale;
            writer.say(&format!("slider.{name}"), |message| {
                message.amount("angle", carrier_deg, Angle).amount("speed", speed, Quantity::of_name(name))
            })
        });
        view.cursor_deg = slider.value;
        let index = context.step.min(Self::STEPS.len() - 1);
        let sheet = [motion, twin, design::sheet, load::sheet, order::sheet][index](view);
        Sheet {
            headline: if sheet.headline.is_empty() { headline(view) } else { sheet.headline },
            slider: (index == 0).then_some(slider),
            implied: implied(view),
            notes: writer.notes_on(&format!("{}.", Self::STEPS[index].id)),
            ..sheet
        }
    }

    fn first_designs(given: &Value, context: Context) -> Option<Sheet> {
        Self::STEPS.get(context.step).filter(|step| step.id == "design")?;
        first_designs::sheet(given, context.locale)
    }

    fn working(&self, solution: &Solution) -> Value {
        working::of_drive(self, solution)
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        let solution = self.solve_alone().ok()?;
        let geometry = solution.geometry;
        match field {
            "wanted" => Some(
                solution
                    .driven
                    .map_or(json!({ "dwell_pct": 25 }), |driven| json!({ "ratio": driven.mean_ratio.ceil() })),
            ),
            "belt" => Some(json!({ "friction": 0.3 })),
            // The largest GOST chain whose pitch is no longer than the step.
            "chain" => {
                let size = CHAINS
                    .iter()
                    .rfind(|chain| chain.id.starts_with("PR") && chain.pitch_mm <= solution.step_mm)
                    .unwrap_or(&CHAINS[0]);
                let teeth =
                    |radius_mm: f64| (std::f64::consts::TAU * radius_mm / size.pitch_mm).round().clamp(5.0, 1000.0);
                Some(json!({
                    "size": size.id,
                    "wheel_teeth": teeth(geometry.wheel_radius_mm),
                    "driven_teeth": geometry.driven_radius_mm.map(teeth),
                }))
            }
            _ => None,
        }
    }
}

/// The headline of any step that has none of its own. A carriage has linear speeds in place of a ratio and a shaft
/// speed.
fn headline(View { solution, writer, .. }: View) -> Vec<Stat> {
    let of_carriage = |speed_m_s: f64| solution.driven.is_none().then_some(speed_m_s);
    writer.stats_known(&[
        ("mean_ratio", solution.driven.map(|driven| driven.mean_ratio)),
        ("mean_speed_m_s", of_carriage(solution.mean_speed_m_s)),
        ("step_mm", Some(solution.step_mm)),
        ("peak_speed_rad_s", solution.driven.map(|driven| driven.peak_speed_rad_s)),
        ("peak_speed_m_s", of_carriage(solution.peak_speed_m_s)),
        ("dwell_pct", Some(solution.dwell_fraction * 100.0)),
        ("wrap_deg", Some(solution.wrap_deg)),
    ])
}

/// The step "Motion": the mechanism, the charts of its motion, and the table of figures.
fn motion(view: View) -> Sheet {
    let mut figures = vec![drawing::figure(view, drawing::mechanism(view)).half_width()];
    figures.extend(charts::motion(view));
    Sheet { figures, tables: vec![figures_table(view)], ..Sheet::default() }
}

/// The step "Twin": the summed speed of two drives, with buttons for even spacing and for the paper's phase.
fn twin(view: View) -> Sheet {
    let View { drive, solution, writer, .. } = view;
    let even_deg = solution.geometry.period_rad().to_degrees() / 2.0;
    let even = EditButton::new(writer.say("button.even", |message| message.exact("phase", even_deg, Angle)))
        .set("twin_phase_deg", even_deg);
    let crossing = writer.button("crossing").set("twin_phase_deg", Value::Null);
    let mut buttons = Vec::new();
    if drive.twin_phase_deg != Some(even_deg) {
        buttons.push(even);
    }
    if drive.twin_phase_deg.is_some() {
        buttons.push(crossing);
    }
    Sheet {
        headline: writer.stats_known(&[
            ("twin_phase_deg", Some(solution.twin_phase_deg)),
            ("twin_ripple_pct", Some(solution.twin_ripple_pct)),
            ("twin_ratio", solution.driven.map(Driven::twin_ratio)),
        ]),
        buttons,
        figures: vec![charts::twin(view)],
        ..Sheet::default()
    }
}

/// The figures of this drive, beside those at the carrier radius that leaves no dwell, if such a drive can be built.
fn figures_table(View { drive, solution, writer, .. }: View) -> Table {
    type Reader = fn(&WaveDrive, &Solution) -> Option<f64>;
    let readers: [(&str, Reader); 15] = [
        ("carrier_radius_mm", |drive, _| Some(drive.carrier_radius_mm)),
        ("half_action_deg", |_, found| Some(found.half_action_deg)),
        ("step_mm", |_, found| Some(found.step_mm)),
        ("mean_ratio", |_, found| Some(found.driven?.mean_ratio)),
        ("least_ratio", |_, found| Some(found.driven?.least_ratio)),
        ("mean_speed_rpm", |drive, found| Some(found.driven?.mean_speed_rpm(drive.input_speed_rpm))),
        ("peak_speed_rad_s", |_, found| Some(found.driven?.peak_speed_rad_s)),
        ("mean_speed_m_s", |_, found| Some(found.mean_speed_m_s)),
        ("peak_speed_m_s", |_, found| Some(found.peak_speed_m_s)),
        ("peak_acceleration_m_s2", |_, found| Some(found.peak_acceleration_m_s2)),
        ("dwell_pct", |_, found| Some(found.dwell_fraction * 100.0)),
        ("wrap_deg", |_, found| Some(found.wrap_deg)),
        ("least_wrap_deg", |_, found| Some(found.least_wrap_deg)),
        ("take_up_mm", |_, found| Some(found.take_up_mm)),
        ("skew_pct", |_, found| found.skew_pct),
    ];
    let limit = solution.geometry.max_carrier_radius_mm().map(|carrier_radius_mm| WaveDrive {
        carrier_radius_mm,
        belt: None,
        wanted: None,
        ..drive.clone()
    });
    let without_dwell = limit.and_then(|limit| Some((limit.solve_alone().ok()?, limit)));
    let mut columns = vec![writer.locale.word("sheet.quantity"), writer.word("this_drive")];
    columns.extend(without_dwell.iter().map(|_| writer.word("without_dwell")));
    let row = |(name, read): (&str, Reader)| {
        let mut values = vec![read(drive, solution)?];
        values.extend(without_dwell.iter().filter_map(|(solution, drive)| read(drive, solution)));
        Some(writer.row(name, &values))
    };
    writer.table("figures", columns, readers.into_iter().filter_map(row).collect())
}

/// The input with the rounded values that its blank fields stand for, for the form to show.
fn implied(View { drive, solution, .. }: View) -> Value {
    let rounded = |value: f64| (value * 100.0).round() / 100.0;
    WaveDrive {
        wheel_radius_mm: Some(rounded(solution.geometry.wheel_radius_mm)),
        driven_radius_mm: solution.geometry.driven_radius_mm.map(rounded),
        pull_n: solution.load.map(|load| load.pull_n.round()),
        twin_phase_deg: Some(rounded(solution.twin_phase_deg)),
        chain: drive.chain.as_ref().map(ChainInput::completed),
        ..drive.clone()
    }
    .to_json()
}
