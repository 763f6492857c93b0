//! A thorough search for one tensioner.
//!
//! Good placings are narrow and far apart, and one population soon settles on the broadest of them. They differ most in
//! the side to which the lever points and in the angle between its arms. So each side and sector is searched by itself,
//! the best few again with more members, and then ever smaller boxes round the best of all.

use super::model::{ARM_ANGLE_GENE, Genes, LEVER_SIDE_GENE};
use crate::drives::belt::evolution::{Effort, minimise};

const SECTORS: usize = 8;
const SURVEY: Effort = Effort { population: 30, generations: 100 };
const FINALISTS: usize = 3;
const FINAL: Effort = Effort { population: 60, generations: 200 };
/// Half the width of each box round the best genes.
const POLISH_REACHES: [f64; 6] = [0.3, 0.3, 0.2, 0.1, 0.05, 0.03];
const POLISH: Effort = Effort { population: 40, generations: 120 };

/// The bounds of the genes on one side and in one sector.
fn niche(index: usize) -> [Genes; 2] {
    [0, 1].map(|end| {
        let mut bound = [end as f64; 10];
        bound[LEVER_SIDE_GENE] = (index / SECTORS + end) as f64 / 2.0;
        bound[ARM_ANGLE_GENE] = (index % SECTORS + end) as f64 / SECTORS as f64;
        bound
    })
}

/// The least cost that is found, and the genes that have it. `cost` is as for [`minimise`].
pub fn search(cost: impl Fn(Genes, f64) -> f64) -> (f64, Genes) {
    let afresh = |index: usize, effort, seed: usize| (minimise(&cost, niche(index), &[], effort, seed as u64), index);
    let mut found = Vec::from_iter((0..2 * SECTORS).map(|index| afresh(index, SURVEY, index)));
    let by_cost = |a: &((f64, Genes), usize), b: &((f64, Genes), usize)| a.0.0.total_cmp(&b.0.0);
    found.sort_by(by_cost);
    for rank in 0..FINALISTS {
        found.push(afresh(found[rank].1, FINAL, found.len()));
    }
    found.sort_by(by_cost);
    POLISH_REACHES.into_iter().zip(0..).fold(found[0].0, |(_, genes), (reach, seed)| {
        let bounds = [-reach, reach].map(|shift| genes.map(|gene| (gene + shift).clamp(0.0, 1.0)));
        minimise(&cost, bounds, &[genes], POLISH, seed)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_narrow_deep_valley_is_found_beside_a_broad_one() {
        let cost = |genes: Genes, _| {
            let others: f64 = [0, 1, 3, 4, 6, 7, 8, 9].map(|n| (genes[n] - 0.4f64).powi(2)).iter().sum();
            let [side, angle] = [genes[LEVER_SIDE_GENE], genes[ARM_ANGLE_GENE]];
            let broad = 2.0 + (side - 0.2).powi(2) + (angle - 0.3).powi(2);
            others + broad.min(1.0 + 300.0 * (side - 0.8).powi(2) + 3000.0 * (angle - 0.8).powi(2))
        };
        assert!((search(cost).0 - 1.0).abs() < 0.01);
    }
}
