//! Designs without an idler: a pulley slides to take a stock belt, and to take up its stretch.

use super::bare::Bare;
use super::candidate::Candidate;
use super::findings::{Findings, Offer};
use super::input::BeltDesign;
use super::room::GAP_MM;
use super::site::rect;
use crate::calculator::input::Described;
use crate::drives::belt::body::Body;
use crate::drives::belt::{diameters, lengths};

const MOST_OFFERS: usize = 3;
/// How many of the stock lengths nearest to the drawn one are tried.
const LENGTHS_TRIED: usize = 4;
/// How many bare drives are tried.
const BARES_TRIED: usize = 12;

/// Whether the sliding pulley and its two spans keep to the room, from fitting the belt to the end of its take-up.
fn keeps_to_room(input: &BeltDesign, bare: &Bare, candidate: &Candidate) -> bool {
    let mut drive = candidate.solution.drive.clone();
    let length_mm = drive.belt.length_mm.unwrap_or_default();
    // The slot is given for a centre distance, and moves two spans.
    let [inwards_mm, outwards_mm] = bare.section.slot_mm(length_mm);
    [length_mm - 2.0 * inwards_mm, length_mm + 2.0 * outwards_mm].into_iter().all(|end_mm| {
        drive.belt.length_mm = Some(end_mm);
        let Some((pulley, contour)) = lengths::fitted(&drive, &bare.contour) else { return false };
        let rim = Body::disc(contour.wheels[pulley].centre, diameters::rim_radii_mm(&drive)[pulley]);
        let spans = [contour.before(pulley), pulley]
            .map(|span| Body { axis: contour.spans[span].line, radius_mm: bare.section.height_mm });
        let is_clear = |area| spans.iter().chain([&rim]).all(|body| body.crowding_box_mm(rect(area), GAP_MM) == 0.0);
        input.space_mm.is_none_or(|space| rim.overhang_mm(rect(space)) == 0.0)
            && input.keep_out_mm.iter().copied().all(is_clear)
    })
}

fn faults(candidate: &Candidate) -> (bool, usize) {
    (candidate.fails(), candidate.objections().len())
}

/// With as many ribs as it turns out to need, or with the bare drive's if more do not help.
fn with_length(input: &BeltDesign, bare: &Bare, length_mm: f64) -> Option<Candidate> {
    let mut given = bare.given.clone();
    given["belt"]["length_mm"] = length_mm.into();
    given["belt"]["adjust"] = input.adjust.as_ref()?.to_json();
    let mut tried = vec![Candidate::new(&given)?];
    while let Some(ribs) =
        tried.last().map(|last| last.better_ribs(input, bare)).filter(|&more| given["belt"]["ribs"] != more)
    {
        given["belt"]["ribs"] = ribs.into();
        tried.push(Candidate::new(&given)?);
    }
    tried.into_iter().min_by_key(faults).filter(|candidate| keeps_to_room(input, bare, candidate))
}

/// The stock length that moves the pulley least, among those with the fewest faults.
fn best(input: &BeltDesign, bare: &Bare) -> Option<Candidate> {
    let mut lengths_mm = input.length_mm.map_or_else(|| bare.drive.belt.stock_lengths_mm(), |mm| vec![mm]);
    lengths_mm.sort_by(|a, b| (a - bare.contour.length_mm).abs().total_cmp(&(b - bare.contour.length_mm).abs()));
    lengths_mm.into_iter().take(LENGTHS_TRIED).filter_map(|mm| with_length(input, bare, mm)).min_by_key(faults)
}

/// The lightest drive of each section; or of each size of pulleys, if the section is given.
pub fn search(input: &BeltDesign, bares: &[Bare]) -> Findings {
    let all = Vec::from_iter(bares.iter().take(BARES_TRIED).filter_map(|bare| best(input, bare)));
    let Some(fewest) = all.iter().min_by_key(|candidate| faults(candidate)) else { return Findings::default() };
    let mut offers: Vec<&Candidate> = Vec::new();
    for candidate in all.iter().filter(|candidate| faults(candidate) == faults(fewest) && !candidate.fails()) {
        let is_new = offers.iter().all(|offer| offer.drive.belt.section != candidate.drive.belt.section);
        offers.extend((offers.len() < MOST_OFFERS && (is_new || input.section.is_some())).then_some(candidate));
    }
    Findings {
        offers: offers.into_iter().map(|candidate| Offer { drive: candidate.given.clone(), trade: None }).collect(),
        trade: Vec::new(),
        objections: fewest.objections().into_iter().map(String::from).collect(),
    }
}
