//! The designs side by side, each with its drawing, its main figures and a button that takes it.

use kurbo::Rect;

use super::room;
use crate::calculator::Calculator;
use crate::draw::Picture;
use crate::draw::scene::{Item, Marker, Scene};
use crate::drives::belt::checks::belt::AMPLE_LIFE_H;
use crate::drives::belt::design::BeltDesign;
use crate::drives::belt::design::solution::Design;
use crate::drives::belt::input::{BeltDrive, Side};
use crate::drives::belt::order;
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::spring::Kind;
use crate::sheet::edit_button::EditButton;
use crate::sheet::parts::{Figure, Offer};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{Angle, Damping, Force, Hours, Length, Percent, ShaftSpeed};

const IDS: [&str; 3] = ["design_1", "design_2", "design_3"];

/// Each is the name of a fact, and its text if the design has it.
fn facts(input: &BeltDesign, design: &Design, writer: Writer) -> Vec<(&'static str, Option<String>)> {
    let (solution, locale) = (&design.candidate.solution, writer.locale);
    let (drive, load) = (&solution.drive, solution.load.as_ref());
    let belt = order::items(solution).into_iter().next().map(|belt| match belt.quantity {
        1 => locale.say(&belt.designation),
        count => format!("{count} × {}", locale.say(&belt.designation)),
    });
    let is_sized_here = input.pulleys.iter().any(|pulley| pulley.datum_mm() == 0.0);
    let idler = drive.idler().ok().flatten();
    let working = (0..drive.pulleys.len()).filter(|&pulley| Some(pulley) != idler);
    let diameters =
        Vec::from_iter(working.map(|one| format!("Ø{}", locale.input_number(drive.pulleys[one].datum_mm(), Length))));
    let speeds = input.load.wanted_speeds.iter().filter_map(|wanted| {
        let pulley = drive.pulley_named(&wanted.pulley, "").ok()?;
        let speed_rpm = load?.pulleys[pulley].speed_rpm;
        let miss = locale.spell(&format!("{:+.1}", (speed_rpm / wanted.speed_rpm - 1.0) * 100.0));
        Some(format!("{} ({})", locale.amount(speed_rpm, ShaftSpeed), locale.with_symbol(miss, Percent)))
    });
    let idler = idler.map(|idler| {
        let key = if drive.pulleys[idler].side == Side::Back { "fact.idler.back" } else { "fact.idler.inside" };
        writer.say(key, |message| message.exact("diameter", drive.pulleys[idler].datum_mm(), Length))
    });
    let spring = solution.spring.as_ref().map(|choice| choice.present.spring).and_then(|spring| {
        let key = if spring.kind == Kind::Extension { "fact.spring.extension" } else { "fact.spring.compression" };
        let (outer_mm, free_mm) = (spring.helix?.outer_diameter_mm(), spring.free_length_mm?);
        let wire_mm = spring.helix?.wire_mm;
        let mut own = input.spring.catalogue.iter().filter(|row| !row.name.is_empty());
        if let Some(row) = own.find(|row| row.wire_mm == wire_mm && (row.outer_diameter_mm - outer_mm).abs() < 1e-6) {
            return Some(row.name.clone());
        }
        Some(writer.say(key, |message| message.bare("outer", outer_mm, Length).exact("free", free_mm.round(), Length)))
    });
    let slot = design.centres.map(|centres| {
        writer.say("fact.slot.value", |message| {
            message.bare("inwards", centres.fitting_mm, Length).exact("outwards", centres.take_up_mm, Length)
        })
    });
    let life = load.and_then(|load| load.life).map(|life| {
        format!(
            "{} {}",
            if life.life_h > AMPLE_LIFE_H { ">" } else { "≈" },
            locale.amount(life.life_h.min(AMPLE_LIFE_H), Hours)
        )
    });
    let wraps_deg = load.iter().flat_map(|load| load.transmission.loaded().map(|one| load.pulleys[one].least_wrap_deg));
    let lever_mm = design.candidate.drive.tensioner.as_ref().and_then(|tensioner| tensioner.lever_mm);
    vec![
        ("band", design.band_pct.map(|band_pct| format!("±{}", locale.amount(band_pct, Percent)))),
        ("belt", belt),
        ("pulleys", is_sized_here.then(|| diameters.join(", "))),
        ("speed", speeds.reduce(|list, speed| format!("{list}; {speed}"))),
        ("idler", idler),
        ("lever", lever_mm.map(|lever_mm| locale.exact_amount(lever_mm, Length))),
        ("spring", spring),
        ("damper", design.candidate.damper_nms().map(|damping_nms| locale.amount(damping_nms, Damping))),
        ("wrap", wraps_deg.reduce(f64::min).map(|wrap_deg| locale.exact_amount(wrap_deg.floor(), Angle))),
        ("centres", design.centres.map(|centres| locale.amount(centres.centre_distance_mm, Length))),
        ("slot", slot),
        ("life", life),
        ("shaft", solution.greatest_shaft_load_n().map(|load_n| locale.amount(load_n, Force))),
    ]
}

/// The values in a design's drive that only stand in for what the user should weigh or look up.
fn estimates(input: &BeltDesign, design: &Design) -> Vec<&'static str> {
    let drive = &design.candidate.drive;
    let all = [
        ("tensioner.idler_mass_kg", drive.tensioner.is_some() && input.idler.mass_kg.is_none()),
        ("tensioner.lever_weight.mass_kg", drive.tensioner.is_some()),
        ("belt.stiffness_n", drive.belt.stiffness_n.is_some()),
    ];
    all.into_iter().filter_map(|(field, is_estimate)| is_estimate.then_some(field)).collect()
}

/// Markers keep their size at any scale, and would hide a small drawing.
fn shrink_marker(item: &mut Item) {
    match item {
        Item::Marker { marker: Marker::Head { length_px, .. }, .. } => *length_px /= 2.0,
        Item::Marker { marker, .. } => *marker = Marker::Dot,
        _ => {}
    }
}

/// All are drawn to one scale.
pub fn all(input: &BeltDesign, designs: &[Design], writer: Writer) -> Vec<Figure> {
    let scene = |Design { candidate, .. }: &Design| {
        let mut scene = View::new(&candidate.drive, &candidate.solution, 0.0, writer).layout_scene();
        let mut boxes = Scene::default();
        scene.items.iter_mut().for_each(shrink_marker);
        room::draw_boxes(input, &mut boxes, writer);
        Scene {
            items: [scene.items, boxes.items].into_iter().flatten().collect(),
            bounds: scene.bounds,
            ..Scene::default()
        }
    };
    let scenes = Vec::from_iter(designs.iter().map(scene));
    let bounds = scenes.iter().filter_map(|scene| scene.bounds).reduce(|all: Rect, one| all.union(one));
    let card = |(index, (design, scene)): (usize, (&Design, Scene))| {
        let named = |(name, text): (&str, Option<String>)| Some([writer.word(&format!("fact.{name}")), text?]);
        let facts = Vec::from_iter(facts(input, design, writer).into_iter().filter_map(named));
        let listed = Vec::from_iter(facts.iter().map(|[name, text]| format!("{name}: {text}"))).join("; ");
        let objections = (!design.objections.is_empty()).then(|| writer.objections(&design.objections));
        let button = writer.button("take_design").beginning(BeltDrive::KIND, design.drive.clone());
        let button = EditButton { estimates: estimates(input, design), ..button };
        let figure = writer
            .figure("design", Picture::Drawing(Scene { bounds, ..scene }), |caption| caption.text("facts", listed));
        Figure {
            id: IDS[index],
            title: writer.say("design", |message| message.text("number", index + 1)),
            offer: Some(Offer { facts, objections, button }),
            ..figure.half_width()
        }
    };
    designs.iter().zip(scenes).take(IDS.len()).enumerate().map(card).collect()
}
