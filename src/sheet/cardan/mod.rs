//! The sheet of `cardan`.

mod chart;
mod comparison;
mod drawing;
mod outline;

use serde_json::Value;

use super::example::examples;
use super::parts::Writer;
use super::{Context, Example, Presenter, Sheet};
use crate::calculator::Calculator;
use crate::cardan::profile::Profile;
use crate::cardan::{Cardan, Solution};
use crate::draw::Picture;

impl Presenter for Cardan {
    const EXAMPLES: &'static [Example] = examples!["cardan-lemon", "cardan-hexagon"];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        let writer = Writer { kind: Self::KIND, locale: context.locale };
        let telescope = &solution.telescope;
        let mut headline = vec![
            writer.stat("axial_force_n", telescope.axial_force_n),
            writer.stat("worn_axial_force_n", solution.worn_axial_force_n),
            writer.stat("thrust_per_torque_per_m", telescope.thrust_per_torque_per_m),
        ];
        if let Some(joints) = solution.joints {
            headline.push(writer.stat("output_speed_max_ratio", joints.output_speed_max_ratio));
            headline.push(writer.stat("intermediate_torque_max_nm", joints.intermediate_torque_max_nm));
        }
        let section = Picture::Drawing(drawing::dimensioned(&self.profile, telescope, writer));
        let (text_table, canvas_table) = comparison::tables(self, writer);
        Sheet {
            headline,
            figures: vec![
                writer.figure("section", section, |caption| caption).half_width(),
                chart::force_against_play(self, solution, writer).half_width(),
                canvas_table,
                comparison::gallery(self, writer),
            ],
            tables: vec![text_table],
            notes: writer.notes(),
            ..Sheet::default()
        }
    }

    fn suggest(&self, field: &str, option: &str) -> Option<Value> {
        let rivals = self.profile.with_rivals();
        serde_json::to_value(rivals.iter().find(|rival| field == "profile" && rival.id() == option)?).ok()
    }
}

fn profile_name(profile: &Profile, writer: Writer) -> String {
    writer.word(&format!("input.profile.{}", profile.id()))
}
