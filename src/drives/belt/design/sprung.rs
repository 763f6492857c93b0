//! Searches for designs with a spring-loaded idler.
//!
//! The quick model places a tensioner for each section, side and slack span. The whole drive is then solved, and if it
//! needs more ribs or more tension, the tensioner is placed again.

use kurbo::Vec2;

use super::bare::Bare;
use super::candidate::{self, Candidate};
use super::findings::{Findings, Offer, Trade, WIDEST_BAND_PCT};
use super::input::BeltDesign;
use super::model::{Genes, INFEASIBLE, LEVER_SIDE_GENE};
use super::niches;
use super::site::{Choice, Site};
use crate::drives::belt::evolution::{self, Effort, portable};
use crate::drives::belt::input::Side;

const FIRST: Effort = Effort { population: 50, generations: 160 };
const AGAIN: Effort = Effort { population: 30, generations: 90 };
/// The weight of bulk in the cost, and the greater ones that trace the trade of band against size.
const USUAL_WEIGHT: f64 = 0.4;
const TRADE_WEIGHTS: [f64; 3] = [0.8, 1.6, 4.0];
/// How often a tensioner is placed for one drive, as its ribs and its tension are raised.
const ROUNDS: usize = 6;
/// How many bare drives are to give a design, and how many are tried at most.
const BARES: [usize; 2] = [2, 5];
/// How many of the slack spans are tried, the longest first.
const SPANS: usize = 2;
const MOST_OFFERS: usize = 3;
/// Bands that are this close, in percent, are near equals.
const NEAR_PCT: f64 = 0.5;
/// A design that needs a damper ranks as if its band were so much wider.
const DAMPER_PCT: f64 = 1.0;
/// A design is really smaller than another if it has at most this share of its size.
const SMALLER: f64 = 0.8;

/// A design, with all that is needed to search on from it.
struct Placed<'a> {
    bare: &'a Bare,
    choice: Choice,
    genes: Genes,
    /// From the pivot to the idler.
    lever: Vec2,
    /// At the usual weight.
    cost: f64,
    candidate: Candidate,
    trade: Trade,
}

impl Placed<'_> {
    /// The less the better: whether it fails, and how many checks object.
    fn faults(&self) -> (bool, usize) {
        (self.candidate.fails(), self.candidate.objections().len())
    }

    fn handicap_pct(&self) -> f64 {
        self.candidate.damper_nms().map_or(0.0, |_| DAMPER_PCT)
    }

    fn is_good(&self) -> bool {
        self.faults() == (false, 0) && self.trade.band_pct <= WIDEST_BAND_PCT
    }

    /// Whether another design adds nothing to this one: it is at the same place, its lever points the same way, and it
    /// is of about the same size or else larger with a wider band.
    fn stands_for(&self, other: &Self) -> bool {
        let (own_mm, others_mm) = (self.trade.size_mm, other.trade.size_mm);
        let is_worth_its_size = SMALLER * others_mm > own_mm && other.trade.band_pct < self.trade.band_pct;
        self.place() == other.place()
            && self.lever.dot(other.lever) > 0.0
            && others_mm > SMALLER * own_mm
            && !is_worth_its_size
    }

    fn place(&self) -> (&'static str, Side, usize) {
        (self.bare.section.id, self.choice.side, self.choice.span)
    }
}

/// The ribs and the tension that the solved drive asks for, if it has too little of either. At the band's lower edge,
/// the grip must meet the service factor, and hold the greatest and the reversed load.
fn raised(input: &BeltDesign, Placed { bare, choice, candidate, .. }: &Placed, tension_n: f64) -> Option<Choice> {
    let (load, as_built) = candidate.solution.load.as_ref().zip(candidate.solution.as_built.as_ref())?;
    let margins = [Some(load.grip_margin / input.load.service_factor), load.peak_grip_margin, load.reverse_grip_margin];
    let least = margins.into_iter().flatten().fold(f64::MAX, f64::min) * (1.0 - as_built.spread_pct / 100.0);
    let least_tension_n = match least {
        1.0.. => choice.least_tension_n,
        _ => portable(1.02 * tension_n / least.max(0.4)).ceil(),
    };
    let ribs = candidate.better_ribs(input, bare);
    (least < 1.0 || ribs > choice.ribs).then_some(Choice { ribs, least_tension_n, ..*choice })
}

/// How one search is made.
#[derive(Clone, Copy)]
enum Aim {
    /// At this weight of bulk.
    Quick(f64),
    Thorough,
    /// With the lever pointing the other way than in the first known genes.
    Mirrored,
}

/// The design with the fewest faults that the rounds give. `None` if the quick model finds no tensioner.
fn place<'a>(input: &BeltDesign, bare: &'a Bare, mut choice: Choice, aim: Aim, known: &[Genes]) -> Option<Placed<'a>> {
    let (mut known, mut best) = (known.to_vec(), None::<Placed>);
    let weight = if let Aim::Quick(weight) = aim { weight } else { USUAL_WEIGHT };
    let mut bounds = [[0.0; 10], [1.0; 10]];
    if let (Aim::Mirrored, Some(genes)) = (aim, known.first()) {
        bounds[usize::from(genes[LEVER_SIDE_GENE] >= 0.5)][LEVER_SIDE_GENE] = 0.5;
        known.clear();
    }
    for round in 0..ROUNDS {
        let Some(site) = Site::new(input, bare, choice) else { break };
        let cost = |genes, to_beat| site.cost(genes, weight, to_beat);
        let evolved = |effort| evolution::minimise(cost, bounds, &known, effort, 0);
        let (cost, genes) = match round {
            0 if matches!(aim, Aim::Thorough) => niches::search(cost),
            0 => evolved(FIRST),
            _ => evolved(AGAIN),
        };
        let Some(plan) = site.plan(genes).filter(|_| cost < INFEASIBLE) else { break };
        let Some(candidate) =
            Candidate::new(&candidate::sprung(input, bare, choice, &site, &plan)).map(Candidate::calmed)
        else {
            break;
        };
        let trade = Trade { size_mm: plan.size_mm().round(), band_pct: portable(candidate.band_pct()?) };
        let (lever, cost) = (plan.nodes[0].to_idler, site.cost(genes, USUAL_WEIGHT, f64::MAX));
        let placed = Placed { bare, choice, genes, lever, cost, candidate, trade };
        let next = raised(input, &placed, site.tension_n);
        let is_better = |best: &Placed| placed.faults() < best.faults() || placed.faults() == (false, 0);
        if best.as_ref().is_none_or(is_better) {
            best = Some(placed);
        }
        let Some(next) = next else { break };
        (choice, known) = (next, vec![genes]);
    }
    best
}

fn choices(input: &BeltDesign, bare: &Bare) -> Vec<Choice> {
    let mut spans = bare.slack_spans();
    spans.sort_by(|&a, &b| bare.contour.spans[b].length_mm.total_cmp(&bare.contour.spans[a].length_mm));
    spans.truncate(if input.idler.centre_mm.or(input.idler.pivot_mm).is_some() { usize::MAX } else { SPANS });
    let sides = input.idler.side.map_or(vec![Side::Inside, Side::Back], |side| vec![side]);
    let on_span = |span| sides.iter().map(move |&side| Choice { side, span, ribs: bare.ribs, least_tension_n: 0.0 });
    spans.into_iter().flat_map(on_span).collect()
}

/// One design for each place of the idler, on the first few bare drives. `is_enough` may end it early.
fn first_round<'a>(
    input: &BeltDesign,
    bares: &'a [Bare],
    is_enough: &mut dyn FnMut(&[Placed]) -> bool,
) -> Vec<Placed<'a>> {
    let (mut all, mut served) = (Vec::<Placed>::new(), Vec::new());
    for bare in bares.iter().take(BARES[1]) {
        if served.len() >= BARES[0] || served.contains(&bare.section.id) {
            continue;
        }
        let known = all.len();
        for choice in choices(input, bare) {
            all.extend(place(input, bare, choice, Aim::Quick(USUAL_WEIGHT), &[]));
            if is_enough(&all) {
                return all;
            }
        }
        served.extend(all[known..].iter().any(|placed| !placed.candidate.fails()).then_some(bare.section.id));
    }
    all
}

/// The best design, and those that differ most from it: the idler's other side, a smaller tensioner, another belt, and
/// then any other.
fn chosen<'a, 'b>(sound: &'b [Placed<'a>]) -> Vec<&'b Placed<'a>> {
    let best_of = |is_wanted: &dyn Fn(&Placed) -> bool| {
        let wanted = sound.iter().filter(|placed| is_wanted(placed));
        let band_pct = |placed: &Placed| placed.trade.band_pct + placed.handicap_pct();
        let least_pct = wanted.clone().map(band_pct).fold(f64::MAX, f64::min);
        let cost = |placed: &Placed| placed.cost + placed.handicap_pct();
        wanted.filter(|placed| band_pct(placed) <= least_pct + NEAR_PCT).min_by(|a, b| cost(a).total_cmp(&cost(b)))
    };
    let Some(best) = best_of(&|_| true) else { return Vec::new() };
    let wishes: [&dyn Fn(&Placed) -> bool; 5] = [
        &|other| other.choice.side != best.choice.side,
        &|other| other.trade.size_mm <= SMALLER * SMALLER * best.trade.size_mm,
        &|other| other.bare.section.id != best.bare.section.id,
        &|_| true,
        &|_| true,
    ];
    // One with a narrower band than the best is its near equal, and bulkier.
    let bands_pct = best.trade.band_pct..=WIDEST_BAND_PCT.max(best.trade.band_pct + NEAR_PCT);
    let mut offers = vec![best];
    for wish in wishes {
        let is_new = |other: &Placed| offers.iter().all(|offer| !offer.stands_for(other));
        let next = best_of(&|other| bands_pct.contains(&other.trade.band_pct) && wish(other) && is_new(other));
        offers.extend(next.filter(|_| offers.len() < MOST_OFFERS));
    }
    offers.sort_by(|a, b| a.trade.band_pct.total_cmp(&b.trade.band_pct));
    offers
}

/// The designs that no other beats in both band and size, the smallest first.
fn front(sound: &[Placed]) -> Vec<Trade> {
    let mut trades = Vec::from_iter(sound.iter().map(|placed| placed.trade));
    trades.sort_by(|a, b| a.size_mm.total_cmp(&b.size_mm).then(a.band_pct.total_cmp(&b.band_pct)));
    trades.dedup_by(|larger, kept| larger.band_pct >= kept.band_pct);
    trades
}

/// A `hasty` search stops at its first good design. It is the start of the whole one, so that finds no worse.
pub fn search(input: &BeltDesign, bares: &[Bare], is_hasty: bool, progress: &mut dyn FnMut(f64)) -> Findings {
    let mut searches = 0.0;
    let mut report = || {
        searches += 1.0;
        progress(f64::min(searches / 14.0, 1.0));
    };
    let mut all = first_round(input, bares, &mut |all| {
        report();
        is_hasty && all.iter().any(Placed::is_good)
    });
    for side in [Side::Inside, Side::Back].into_iter().filter(|_| !is_hasty) {
        for aim in [Aim::Thorough, Aim::Mirrored].into_iter().chain(TRADE_WEIGHTS.map(Aim::Quick)) {
            let on_side = all.iter().filter(|placed| placed.choice.side == side && !placed.candidate.fails());
            let best = on_side.min_by(|a, b| a.faults().cmp(&b.faults()).then(a.cost.total_cmp(&b.cost)));
            let Some(&Placed { bare, choice, genes, .. }) = best else { break };
            all.extend(place(input, bare, choice, aim, &[genes]));
            report();
        }
    }
    let fewest = all.iter().min_by_key(|placed| placed.faults());
    let (faults, objections) = fewest.map_or_else(Default::default, |one| (one.faults(), one.candidate.objections()));
    all.retain(|placed| placed.faults() == faults && !placed.candidate.fails());
    let offer = |placed: &Placed| Offer { drive: placed.candidate.given.clone(), trade: Some(placed.trade) };
    Findings {
        offers: chosen(&all).into_iter().map(offer).collect(),
        trade: front(&all),
        objections: objections.into_iter().map(String::from).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculator::input::Described;
    use crate::drives::belt::design::bare;
    use crate::sheet::Presenter;
    use crate::words::Locale;

    /// The whole drive's band comes from moving each point in turn, and the quick model's from closed forms.
    #[test]
    fn the_quick_model_gives_the_band_of_the_whole_drive() {
        let mut compared = 0;
        for example in &BeltDesign::EXAMPLES[..2] {
            let input = BeltDesign::read(&example.input(Locale::default())).unwrap();
            let mut bares = bare::all(&input, &bare::usual_sections(&input));
            bares.retain(|bare| bare.fault(&input).is_none());
            for placed in first_round(&input, &bares, &mut |_| false) {
                let site = Site::new(&input, placed.bare, placed.choice).unwrap();
                let quick_pct = site.band_pct(&site.plan(placed.genes).unwrap());
                assert!((quick_pct - placed.trade.band_pct).abs() < 0.05, "{quick_pct} {:?}", placed.trade);
                compared += 1;
            }
        }
        assert!(compared >= 3);
    }
}
