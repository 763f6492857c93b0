//! The sheet of `flat_belt`.

mod drawing;
mod roller;
mod tracking;

use super::input::FlatBelt;
use super::solution::Solution;
use super::tracking::Tracking;
use crate::calculator::Calculator;
use crate::calculator::input::Described;
use crate::sheet::example::examples;
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet};

impl Presenter for FlatBelt {
    const FORMULAS: &'static str = include_str!("../formulas/flat_belt.json");
    const EXAMPLES: &'static [Example] = examples!["flat-roller", "flat-crossed"];
    const STARTS: &'static [Start] = &[Start { id: "flat_width", step: "main", input: r#"{ "belt": {} }"# }];

    fn sheet(&self, found: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let (allowance, stresses) = (found.allowance, found.stresses);
        let sizing = [
            ("stress_by_traction_mpa", allowance.stress_by_traction_mpa),
            ("pretension_factor", allowance.pretension_factor),
            ("stress_by_bending_mpa", allowance.stress_by_bending_mpa),
            ("wrap_factor", allowance.wrap_factor),
            ("speed_factor", allowance.speed_factor),
            ("duty_factor", allowance.duty_factor),
            ("layout_factor", allowance.layout_factor),
            ("allowed_stress_mpa", allowance.allowed_stress_mpa),
        ];
        let widths = [("needed_width_mm", found.needed_width_mm), ("rated_power_kw", found.rated_power_kw)];
        let gripping = found.gripping_width_mm.map(|width_mm| ("gripping_width_mm", width_mm));
        let sizing: Vec<_> = sizing.into_iter().chain(gripping).chain(widths).collect();
        let running = [
            ("length_mm", Some(found.length_mm)),
            ("wrap_deg", Some(found.wrap_deg)),
            ("belt_speed_m_s", Some(found.belt_speed_m_s)),
            ("run_frequency_hz", Some(found.run_frequency_hz)),
            ("slip_pct", Some(found.slip_pct)),
            ("driven_speed_rpm", Some(found.driven_speed_rpm)),
            ("pull_n", Some(found.pull_n)),
            ("traction", Some(found.traction)),
            ("running_shaft_load_n", Some(found.running_shaft_load_n)),
            ("max_stress_mpa", stresses.max_stress_mpa),
            ("least_pretension_n", found.euler.map(|euler| euler.least_pretension_n)),
        ];
        let mut belt = self.belt.completed();
        belt.width_mm = Some((found.width_mm * 10.0).round() / 10.0);
        let to_tracking = writer
            .button("tracking")
            .opening(Tracking::KIND)
            .set("power_kw", self.power_kw)
            .set("speed_rpm", self.speed_rpm)
            .set("pulley_diameter_mm", self.driver_diameter_mm)
            .set_all(belt.friction.map(|friction| ("friction".into(), friction.into())));
        let sheet = Sheet {
            headline: writer.stats_known(&[
                ("needed_width_mm", Some(found.needed_width_mm)),
                ("standard_width_mm", found.standard_width_mm),
                ("pretension_n", Some(found.pretension_n)),
                ("shaft_load_n", Some(found.shaft_load_n)),
                ("life_h", found.life_h),
            ]),
            buttons: vec![to_tracking],
            figures: vec![drawing::layout(self, found, writer), drawing::stress_chart(found, writer)],
            tables: vec![writer.list("sizing", &sizing), writer.list_known("running", &running)],
            implied: Self { belt, slip_pct: Some((found.slip_pct * 100.0).round() / 100.0), ..self.clone() }.to_json(),
            notes: writer.notes(),
            ..Sheet::default()
        };
        if context.step == 0 {
            return sheet;
        }
        let make = writer.given_rows(&sheet.implied, &["centre_distance_mm"]);
        let set =
            writer.rows(&[("pretension_n", Some(found.pretension_n)), ("shaft_load_n", Some(found.shaft_load_n))]);
        Sheet { figures: vec![drawing::dimensioned(self, found, writer)], ..sheet }.ordering(writer.order(
            &self.order(found),
            make,
            set,
        ))
    }
}
