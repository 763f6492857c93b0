//! The sheet of `belt_design`.

mod cards;
mod room;

use serde_json::{Value, json};

use super::view::writer;
use crate::calculator::Calculator;
use crate::calculator::input::{Described, path};
use crate::calculator::refusal::Refusal;
use crate::draw::Picture;
use crate::draw::chart::{Chart, Series};
use crate::draw::ink::Ink;
use crate::drives::belt::design::BeltDesign;
use crate::drives::belt::design::bare::Bare;
use crate::drives::belt::design::candidate::free_name;
use crate::drives::belt::design::obstacles::{self, Obstacle};
use crate::drives::belt::design::solution::{Design, Found, Solution};
use crate::drives::belt::input::BeltDrive;
use crate::drives::belt::starter;
use crate::sheet::example::examples;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::start::Start;
use crate::sheet::writer::Writer;
use crate::sheet::{Context, Example, Presenter, Sheet, Step};
use crate::words::Locale;
use crate::words::message::Message;

const ROOM_STEP: usize = 1;
const ORDER_STEP: usize = 3;

impl Presenter for BeltDesign {
    const FAMILY: &'static str = BeltDrive::KIND;
    const FORMULAS: &'static str = include_str!("../../formulas/belt_design.json");
    const EXAMPLES: &'static [Example] = examples!["design-separator", "design-room", "design-fan"];
    const STARTS: &'static [Start] = &[
        Start { id: "design_drive", step: "shafts", input: include_str!("../../starts/design_drive.json") },
        Start { id: "design_plain", step: "shafts", input: include_str!("../../starts/design_plain.json") },
    ];
    const STEPS: &'static [Step] = &[
        Step::new("shafts", &[], &[]).showing(&["section"]),
        Step::new("room", &["space_mm", "keep_out_mm", "own_plane", "horizontal", "grid_mm"], &[]),
        Step::new(
            "decided",
            &[
                "section",
                "ribs",
                "length_mm",
                "series",
                "stretch_pct",
                "rated_power_kw",
                "idler",
                "spring",
                "tolerances",
            ],
            &[],
        ),
        Step::ORDER,
    ];

    fn sheet(&self, solution: &Solution, context: Context) -> Sheet {
        self.any_bare().map_or_else(
            |refusal| Sheet::refused(&[refusal], None, context.locale),
            |bare| sheet(self, &bare, Some(solution), context),
        )
    }

    fn deferred_sheet(&self, found: Option<&Value>, context: Context) -> Option<Result<Sheet, Refusal>> {
        let found = found.and_then(|found| serde_json::from_value(found.clone()).ok());
        Some(self.any_bare().map(|bare| match found {
            None => sheet(self, &bare, None, context),
            Some(found) => {
                let solution = Solution::of(with_idler_named(self, found, context.locale));
                sheet(self, &bare, Some(&solution), context).judged(&self.judge(&solution), context.locale)
            }
        }))
    }

    fn is_heavy(&self) -> bool {
        self.any_bare().is_ok()
    }

    fn job(&self, progress: &mut dyn FnMut(f64)) -> Option<Value> {
        self.search(progress).ok().map(|found| json!(found))
    }

    fn refused_figure(&self, refusal: &Refusal, locale: Locale) -> Option<Figure> {
        room::refused(self, refusal, writer(locale))
    }

    fn working(&self, solution: &Solution) -> Value {
        let Ok(Bare { transmission, .. }) = self.any_bare() else { return Value::Null };
        let driven = transmission.loaded().filter(|&pulley| pulley != transmission.driver);
        let best = solution.designs.first().map(|best| &best.candidate.solution);
        let wheels = best.map(|best| &best.contour.wheels);
        json!({
            "power_kw": transmission.power_kw(transmission.driver),
            "driven": Vec::from_iter(driven.map(|pulley| json!({ "power_kw": transmission.power_kw(pulley) }))),
            "as_built": best.and_then(|best| best.as_built.as_ref()),
            "length_mm": best.and_then(|best| best.drive.belt.length_mm),
            "radii_mm": wheels.map(|wheels| Vec::from_iter(wheels.iter().map(|wheel| wheel.radius_mm()))),
        })
    }

    fn suggest(&self, field: &str, _option: &str) -> Option<Value> {
        match field {
            "adjust" => Some(json!({ "pulley": self.load.driver })),
            _ => starter::for_field(&self.any_bare().ok()?.drive, field),
        }
    }
}

/// The search knows no language, so its idler is named here.
fn with_idler_named(input: &BeltDesign, mut found: Found, locale: Locale) -> Found {
    let name = Value::from(free_name(input, &locale.word("part.idler")));
    for drive in found.findings.offers.iter_mut().map(|offer| &mut offer.drive) {
        let Some(old) = drive.pointer_mut("/tensioner/pulley").map(|old| std::mem::replace(old, name.clone())) else {
            continue;
        };
        for idler in drive["pulleys"].as_array_mut().into_iter().flatten().filter(|pulley| pulley["name"] == old) {
            idler["name"] = name.clone();
        }
    }
    found
}

/// `solution` is `None` until the search has ended.
fn sheet(input: &BeltDesign, bare: &Bare, solution: Option<&Solution>, context: Context) -> Sheet {
    let writer = writer(context.locale);
    let best = solution.and_then(|solution| solution.designs.first());
    let stats = [
        ("power_kw", Some(bare.transmission.power_kw(bare.transmission.driver))),
        ("band_pct", best.and_then(|best| best.band_pct)),
        ("centre_distance_mm", best.and_then(|best| Some(best.centres?.centre_distance_mm))),
    ];
    let topic = if input.adjust.is_some() { "plain." } else { "" };
    let mut sheet = Sheet {
        headline: writer.stats_known(&stats),
        job: solution.is_none().then(|| writer.word("button.search")),
        notes: Writer { kind: BeltDesign::KIND, ..writer }.notes_on(topic),
        ..Sheet::default()
    };
    if let Some(Design { candidate, .. }) = best.filter(|_| context.step >= ORDER_STEP) {
        let own = candidate.drive.sheet(&candidate.solution, Context { step: BeltDrive::STEPS.len() - 1, ..context });
        let figures = Vec::from_iter(own.figures.into_iter().map(|figure| Figure { handles: Vec::new(), ..figure }));
        return Sheet { figures, ..sheet }.ordering(own.order);
    }
    if best.is_none() || context.step == ROOM_STEP {
        sheet.figures.push(room::figure(input, bare, best, context.step == ROOM_STEP, writer));
    }
    let Some(solution) = solution else { return sheet };
    sheet.figures.extend(cards::all(input, &solution.designs, writer));
    sheet.figures.extend((solution.trade.len() > 1).then(|| trade(solution, writer)));
    sheet.tables.extend((!solution.obstacles.is_empty()).then(|| ways_out(input, solution, writer)));
    sheet
}

fn trade(Solution { designs, trade, .. }: &Solution, writer: Writer) -> Figure {
    let points = Vec::from_iter(trade.iter().map(|one| (one.size_mm, one.band_pct)));
    let dot =
        |(index, design): (usize, &Design)| Some((design.size_mm.zip(design.band_pct)?, Some((index + 1).to_string())));
    let dots = Vec::from_iter(designs.iter().enumerate().filter_map(dot));
    let all = || points.iter().chain(dots.iter().map(|(point, _)| point));
    let x = writer.axis("size_mm", 0.0..1.1 * all().map(|point| point.0).fold(0.0, f64::max));
    let y = writer.axis("band_pct", 0.0..1.15 * all().map(|point| point.1).fold(0.0, f64::max));
    let series = vec![Series { name: writer.word("chart.least_band"), pen: Ink::Blue.pen(2.0), points }];
    writer.figure("trade", Picture::Chart(Chart { dots, ..Chart::new(x, y, series) }), |caption| caption)
}

fn ways_out(input: &BeltDesign, solution: &Solution, writer: Writer) -> Table {
    let row = |obstacle: &Obstacle| {
        let change = writer.locale.say(&Message::new("change.row").nested("change", obstacle.phrase(input)));
        vec![change, writer.number_or_dash("band_pct", obstacle.band_pct)]
    };
    let button = |obstacle: &Obstacle| {
        let changed = obstacles::changed(input, &obstacle.changes)?.to_json();
        // A box that is dropped leaves its list, so the whole list is set.
        let set = obstacle.changes.iter().map(|change| match path::name(&change.field) {
            list @ "keep_out_mm" => (list.into(), changed[list].clone()),
            _ => (change.field.clone(), change.value.clone()),
        });
        Some(writer.button("apply").set_all(set))
    };
    let columns = vec![writer.word("result.change"), writer.heading("band_pct")];
    Table {
        leads: solution.designs.is_empty(),
        buttons: solution.obstacles.iter().map(button).collect(),
        ..writer.table("ways_out", columns, solution.obstacles.iter().map(row).collect())
    }
}
