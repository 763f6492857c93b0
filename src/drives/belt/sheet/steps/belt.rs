//! The belt: its lengths, the standard lengths near it, and its rating.

use super::stock;
use crate::drives::belt::catalog::sections::Family;
use crate::drives::belt::checks::belt::AMPLE_LIFE_H;
use crate::drives::belt::load::Loading;
use crate::drives::belt::sheet::view::View;
use crate::sheet::Sheet;
use crate::sheet::parts::{Stat, Table};

pub fn sheet(view: &View) -> Sheet {
    let View { drive, solution, writer, .. } = *view;
    let mut sheet = if drive.belt.section.is_some() { Sheet::default() } else { view.lacking("belt.section") };
    if let Some(lengths) = &solution.belt {
        let present = &lengths.present;
        let is_sold_by_outside =
            drive.belt.catalogued().is_some_and(|one| one.has_codes_in_tenths() || one.has_joined_ribs());
        let all = [
            ("datum_length_mm", Some(present.datum_length_mm)),
            ("inside_length_mm", present.inside_length_mm.filter(|_| !is_sold_by_outside)),
            ("outside_length_mm", present.outside_length_mm.filter(|_| is_sold_by_outside)),
        ];
        sheet.headline.extend(stock::designation(view));
        // Without a belt, the contour's lengths must not pass for those of the nearest stock one.
        let as_drawn = [("length_mm", Some(solution.length_mm))];
        sheet.headline.extend(writer.stats_known(if drive.belt.length_mm.is_some() { &all } else { &as_drawn }));
        sheet.tables.extend(lengths.remedy.as_ref().map(|remedy| stock::remedy(view, remedy)));
        sheet.tables.push(stock::standard_lengths(view, lengths));
        if lengths.adjusted.is_none() && solution.tensioner.is_none() {
            sheet.prompts.push(view.prompt_for("belt.adjust"));
        }
    }
    match &solution.load {
        Some(load) => {
            sheet
                .headline
                .extend(load.rating.iter().map(|rating| writer.stat("needed_ribs", rating.ribs_needed.ceil())));
            sheet.headline.extend(load.life.map(|life| life_stat(view, life.life_h)));
            sheet.tables.extend(rating(view, load).into_iter().chain(life(view, load)));
        }
        None => sheet.prompts.push(view.prompt_for(view.solution.load_field())),
    }
    sheet.tables.extend(section(view));
    sheet
}

fn rating(view: &View, load: &Loading) -> Option<Table> {
    let rating = load.rating.as_ref()?;
    let tabled = rating.tabled;
    let figures = [
        ("service_factor", tabled.map(|tabled| tabled.service_factor)),
        ("design_power_kw", Some(rating.design_power_kw)),
        ("base_power_kw", tabled.map(|tabled| tabled.base_power_kw)),
        ("wrap_factor", tabled.map(|tabled| tabled.wrap_factor)),
        ("length_factor", tabled.map(|tabled| tabled.length_factor)),
        ("set_factor", tabled.map(|tabled| tabled.set_factor).filter(|&factor| factor != 1.0)),
        ("idler_factor", tabled.and_then(|tabled| tabled.idler_factor).filter(|&factor| factor != 1.0)),
        ("rib_power_kw", Some(rating.rib_power_kw)),
        ("needed_ribs", Some(rating.ribs_needed.ceil())),
        ("rated_pretension_n", tabled.map(|tabled| tabled.pretension_n)),
    ];
    let note = tabled.map(|tabled| {
        view.writer.say("table.rating.at", |message| {
            message.text("pulley", view.drive.pulley_tag(tabled.pulley)).nested("source", tabled.source.name())
        })
    });
    Some(Table { note, ..view.writer.list_known("rating", &figures) })
}

/// A life that fatigue does not limit is not given as a figure.
fn life_stat(View { writer, .. }: &View, life_h: f64) -> Stat {
    let stat = writer.stat("life_h", life_h.min(AMPLE_LIFE_H));
    if life_h > AMPLE_LIFE_H { Stat { value: format!("> {}", stat.value), ..stat } } else { stat }
}

fn life(view: &View, load: &Loading) -> Option<Table> {
    let figures = [
        ("max_stress_mpa", Some(load.max_stress_mpa?)),
        ("rated_life_h", load.life.map(|life| life.rated_life_h)),
        ("damage_ratio", load.life.map(|life| life.damage_ratio)),
    ];
    let mut table = view.writer.list_known("life", &figures);
    table.rows.extend(load.life.map(|life| vec![view.writer.heading("life_h"), life_stat(view, life.life_h).value]));
    Some(table)
}

fn section(view: &View) -> Option<Table> {
    let section = view.drive.belt.catalogued()?;
    let running = view.solution.speed_and_bends();
    let figures = [
        ("datum_width_mm", section.length_steps_mm.map(|_| section.datum_width_mm)),
        ("least_diameter_mm", section.least_diameter_mm(view.drive.belt.rating)),
        ("belt_speed_m_s", running.map(|[speed_m_s, _]| speed_m_s)),
        ("speed_limit_m_s", section.most_speed_m_s),
        ("bending_frequency_hz", running.map(|[_, bends_hz]| bends_hz)),
        ("bending_limit_hz", section.most_bends_hz),
    ];
    let note = match section.family {
        Family::LightDuty => Some("light_duty"),
        Family::DoubleV => Some("double_v"),
        Family::Ribbed => Some("ribbed"),
        _ if section.is_cogged() => Some("cogged"),
        Family::NarrowInch => Some("narrow_inch"),
        _ => None,
    };
    let note = note.map(|key| view.writer.word(&format!("table.section.{key}")));
    Some(Table { note, ..view.writer.list_known("section", &figures) })
}
