//! Searches for a few distinct placings of the spring and, if they miss the target, for the bound that is in the way.
//!
//! A cost here is that of `Fit`: the tension's greatest departure from the target, as a share of it.

use kurbo::{Point, Rect, Vec2};
use serde::{Deserialize, Serialize};

use super::model::{Fit, Genes, INFEASIBLE, Limits, Model};
use super::setting::{Bounds, Setting};
use crate::drives::belt::evolution::{self, Effort};
use crate::drives::belt::lever::DEAD_CENTRE_MARGIN_DEG;
use crate::drives::belt::tensioner;

/// The most designs that are offered.
const DESIGNS: usize = 4;
const THOROUGH: Effort = Effort { population: 32, generations: 120 };
const QUICK: Effort = Effort { population: 16, generations: 50 };
/// Two designs on one lever are distinct if their genes are apart by this share of the boxes' diagonal, and by at least
/// this many millimetres. Two pivots are distinct if they are that many millimetres apart.
const APART: (f64, f64) = (0.15, 20.0);
/// The pivot's box is first tried on a grid with this many points a side.
const PIVOT_GRID: u32 = 5;
/// How many times the grid's step is then halved round the best pivot.
const PIVOT_REFINEMENTS: usize = 4;
/// A bound is in the way if freeing it takes the deviation below this share of what it was.
const RELIEF: f64 = 0.8;

/// What the search chooses: the three points as drawn, and the spring's preload.
#[derive(Clone, Copy, Debug, Deserialize, Serialize)]
pub struct Placement {
    pub pivot_mm: [f64; 2],
    pub spring_point_mm: [f64; 2],
    pub anchor_mm: [f64; 2],
    pub preload_n: f64,
}

/// A bound that keeps the search from a better design.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Obstacle {
    /// The input that sets the bound.
    pub field: String,
    /// The deviation that is reached when this bound alone is freed.
    pub deviation_pct: f64,
}

/// The outcome of a search, before its placings are solved as whole drives.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Found {
    pub placements: Vec<Placement>,
    /// The bound whose freeing helps most comes first. Empty if the allowed deviation was met.
    pub obstacles: Vec<Obstacle>,
}

fn distance_mm(a: Genes, b: Genes) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum::<f64>().sqrt()
}

/// Chooses the pivots that are worth a thorough search, and gives the model of each with the cost that a quick search
/// reached. The best come first, but any that are near dead centre come after the rest.
fn levers(setting: &Setting, bounds: &Bounds, progress: &mut dyn FnMut(f64)) -> Vec<(f64, Model)> {
    let score = |pivot: Point| {
        let area = bounds.pivot;
        let pivot = Point::new(pivot.x.round().clamp(area.x0, area.x1), pivot.y.round().clamp(area.y0, area.y1));
        let stroke = tensioner::stroke(&setting.drive, &setting.tensioner, pivot, &setting.contour).ok()?;
        let model = Model::new(&stroke, &setting.parts, &setting.rims_mm, setting.target_stress_mpa, bounds.limits)?;
        Some((
            evolution::minimise(|genes, to_beat| model.fit(genes, to_beat).cost, bounds.genes(), &[], QUICK, 0).0,
            model,
        ))
    };
    let rank = |found: &mut Vec<(f64, Model)>| {
        let is_near_dead_centre = |model: &Model| model.dead_centre_margin_deg < DEAD_CENTRE_MARGIN_DEG;
        found.sort_by(|(a_cost, a), (b_cost, b)| {
            is_near_dead_centre(a).cmp(&is_near_dead_centre(b)).then(a_cost.total_cmp(b_cost))
        });
    };
    let mut found = Vec::from_iter(score(setting.pivot));
    let mut step = bounds.pivot.size().to_vec2() / f64::from(PIVOT_GRID - 1);
    if step == Vec2::ZERO {
        return found;
    }
    let at = |from: Point, step: Vec2, column: f64, row: f64| from + Vec2::new(step.x * column, step.y * row);
    for n in 0..PIVOT_GRID * PIVOT_GRID {
        found.extend(score(at(bounds.pivot.origin(), step, f64::from(n % PIVOT_GRID), f64::from(n / PIVOT_GRID))));
        progress(f64::from(n) / f64::from(PIVOT_GRID * PIVOT_GRID));
    }
    for _ in 0..PIVOT_REFINEMENTS {
        rank(&mut found);
        let Some(best) = found.first().map(|(_, model)| model.pivot) else { break };
        step /= 2.0;
        let neighbours = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)];
        found.extend(neighbours.into_iter().filter_map(|(column, row)| score(at(best, step, column, row))));
    }
    rank(&mut found);
    let mut distinct: Vec<(f64, Model)> = Vec::new();
    for (cost, model) in found {
        let is_apart = distinct.iter().all(|(_, other)| other.pivot.distance(model.pivot) >= APART.1);
        if distinct.len() < DESIGNS && is_apart {
            distinct.push((cost, model));
        }
    }
    distinct
}

/// Rounds the preload to 0.01 N, and adds its relative change to the cost as an estimate of the harm.
fn with_round_preload(fit: Fit) -> Fit {
    let preload_n = (fit.preload_n * 100.0).round() / 100.0;
    Fit { cost: fit.cost + (preload_n / fit.preload_n - 1.0).abs(), preload_n }
}

/// The best placing on a grid of 0.1 mm near an exact one, and its cost. Good placings lie in a narrow valley, so the
/// nearest grid point is seldom the best, and six values of each coordinate are tried. If none of those keeps the
/// limits, the exact placing stays.
fn rounded(model: &Model, exact: Genes, [low, high]: [Genes; 2]) -> (f64, Placement) {
    const SIDE: u32 = 6;
    // The four digits of `which`, in base `SIDE`, are the grid steps of the four coordinates.
    let near = |which: u32| {
        let steps = |n: usize| f64::from(which / SIDE.pow(n as u32) % SIDE) - f64::from(SIDE / 2 - 1);
        [0, 1, 2, 3].map(|n| (((exact[n] * 10.0).floor() + steps(n)) / 10.0).clamp(low[n], high[n]))
    };
    let unrounded = (Fit { cost: INFEASIBLE, ..model.fit(exact, 0.0) }, exact);
    let (_, genes) = (0..SIDE.pow(4)).map(near).fold(unrounded, |best, genes| {
        let fit = with_round_preload(model.fit(genes, best.0.cost));
        if fit.cost < best.0.cost { (fit, genes) } else { best }
    });
    let (fit, [ax, ay, bx, by]) = (with_round_preload(model.fit(genes, 0.0)), genes);
    let (pivot_mm, preload_n) = ([model.pivot.x, model.pivot.y], fit.preload_n);
    (fit.cost, Placement { pivot_mm, spring_point_mm: [ax, ay], anchor_mm: [bx, by], preload_n })
}

/// Runs `count` thorough searches, taking the levers in turn, and gives the placings with their costs, best first. Each
/// search is made to keep away from what the earlier ones found on the same lever.
fn designs(
    levers: &[(f64, Model)],
    bounds: &Bounds,
    count: usize,
    progress: &mut dyn FnMut(f64),
) -> Vec<(f64, Placement)> {
    let range = bounds.genes();
    let apart_mm = (distance_mm(range[0], range[1]) * APART.0).max(APART.1);
    let mut taken: Vec<(usize, Genes)> = Vec::new();
    let mut found = Vec::new();
    for (n, (lever, (_, model))) in levers.iter().enumerate().cycle().take(count).enumerate() {
        let cost = |genes: Genes, to_beat: f64| {
            let others = taken.iter().filter(|(on, _)| *on == lever);
            let crowding = others.map(|&(_, other)| 1.0 - distance_mm(genes, other) / apart_mm).fold(0.0, f64::max);
            if crowding > 0.0 { 2.0 * INFEASIBLE + crowding } else { model.fit(genes, to_beat).cost }
        };
        // The first design is the one that counts, so it gets a second try.
        let tries = (0..if n == 0 { 2 } else { 1 })
            .map(|again| evolution::minimise(cost, range, &[], THOROUGH, (2 * n + again) as u64));
        if let Some((_, genes)) = tries.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|(cost, _)| *cost < 1.0) {
            found.push(rounded(model, genes, range));
            taken.push((lever, genes));
        }
        progress((n + 1) as f64 / count as f64);
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found
}

/// Frees each bound in turn and searches again, to find those that keep the cost at `best`.
fn obstacles(
    setting: &Setting,
    levers_found: &[(f64, Model)],
    best: f64,
    progress: &mut dyn FnMut(f64),
) -> Vec<Obstacle> {
    let bounds = setting.bounds;
    let arm_mm = (setting.contour.wheels[setting.idler].centre - setting.pivot).hypot().round();
    let wider = |area: Rect, by_mm: f64| area.inflate(by_mm, by_mm);
    let any_force =
        Limits { forces_n: [1.0, 10.0 * setting.spring.max_force_n], free_length_mm: None, ..bounds.limits };
    let freed = [
        ("spring_point_box_mm", Bounds { spring_point: wider(bounds.spring_point, arm_mm), ..bounds }),
        ("anchor_box_mm", Bounds { anchor: wider(bounds.anchor, 2.0 * arm_mm), ..bounds }),
        ("min_spring_reach_mm", Bounds { limits: Limits { least_reach_mm: 0.0, ..bounds.limits }, ..bounds }),
        ("drive.tensioner.spring", Bounds { limits: any_force, ..bounds }),
        ("drive.tensioner.own_plane", bounds.over_pulleys()),
        ("pivot_box_mm", Bounds { pivot: wider(bounds.pivot, arm_mm / 2.0), ..bounds }),
    ];
    let (mut obstacles, count) = (Vec::new(), freed.len());
    for (n, (field, freed)) in freed.iter().enumerate() {
        let mut tried =
            if freed.pivot == bounds.pivot { levers_found.to_vec() } else { levers(setting, freed, &mut |_| {}) };
        tried.iter_mut().for_each(|(_, model)| model.limits = freed.limits);
        let reached = designs(&tried, freed, 1, &mut |_| {}).first().map(|(cost, _)| *cost);
        let relief = reached.filter(|&cost| cost < RELIEF * best);
        obstacles.extend(relief.map(|cost| Obstacle { field: (*field).into(), deviation_pct: cost * 100.0 }));
        progress((n + 1) as f64 / count as f64);
    }
    obstacles.sort_by(|a, b| a.deviation_pct.total_cmp(&b.deviation_pct));
    obstacles
}

/// The whole search. `progress` is called with the share of the work that is done, from 0 to 1. If the boxes leave no
/// place that is off the pulleys, it gives designs that lie over them, and their check says so.
pub fn run(setting: &Setting, allowed_pct: f64, progress: &mut dyn FnMut(f64)) -> Found {
    let mut search = |bounds: &Bounds| {
        let levers = levers(setting, bounds, &mut |share| progress(0.4 * share));
        let found = designs(&levers, bounds, DESIGNS, &mut |share| progress(0.4 + 0.3 * share));
        (levers, found)
    };
    let (levers, found) = match search(&setting.bounds) {
        (_, found) if found.is_empty() && setting.bounds.limits.avoids_pulleys => {
            search(&setting.bounds.over_pulleys())
        }
        searched => searched,
    };
    let best = found.first().map_or(1.0, |(cost, _)| *cost);
    let is_met = best * 100.0 <= allowed_pct;
    // A design far behind the best is no alternative.
    let worst = (2.0 * best).max(allowed_pct / 100.0);
    Found {
        obstacles: if is_met {
            Vec::new()
        } else {
            obstacles(setting, &levers, best, &mut |share| progress(0.7 + 0.3 * share))
        },
        placements: found.into_iter().filter(|(cost, _)| *cost <= worst).map(|(_, placement)| placement).collect(),
    }
}
