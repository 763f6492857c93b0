//! Thins a record to the points that a project stores, without losing its peaks.

use std::collections::BinaryHeap;

/// The most points that are kept.
pub const MOST_POINTS: usize = 10_000;
/// The record is cut into so many parts, and each keeps its least and its greatest sample.
const PARTS: usize = MOST_POINTS / 8;

/// The indices to keep, in order, and the most by which the line through them misses a sample.
///
/// To the parts' extremes, the sample that lies farthest from the line is added again and again, as in the method of
/// Douglas and Peucker.
pub fn kept(times_s: &[f64], values: &[f64]) -> (Vec<usize>, f64) {
    if values.len() <= MOST_POINTS {
        return ((0..values.len()).collect(), 0.0);
    }
    let (size, by_value) = (values.len().div_ceil(PARTS), |a: &usize, b: &usize| values[*a].total_cmp(&values[*b]));
    let parts = (0..values.len()).step_by(size).map(|start| start..(start + size).min(values.len()));
    let extremes = parts.flat_map(|part| [part.clone().min_by(by_value), part.max_by(by_value)]).flatten();
    let mut kept = Vec::from_iter(extremes.chain([0, values.len() - 1]));
    kept.sort_unstable();
    kept.dedup();
    // The bits of a float that is not negative are in the order of its size.
    let farthest = |from: usize, to: usize| {
        let slope = (values[to] - values[from]) / (times_s[to] - times_s[from]);
        let miss = |index: usize| (values[index] - values[from] - slope * (times_s[index] - times_s[from])).abs();
        (from + 1..to).map(|index| (miss(index).to_bits(), [from, index, to])).max().filter(|&(miss, _)| miss > 0)
    };
    let mut misses = BinaryHeap::from_iter(kept.windows(2).filter_map(|pair| farthest(pair[0], pair[1])));
    while kept.len() < MOST_POINTS {
        let Some((_, [from, index, to])) = misses.pop() else { break };
        kept.push(index);
        misses.extend(farthest(from, index).into_iter().chain(farthest(index, to)));
    }
    kept.sort_unstable();
    (kept, misses.peek().map_or(0.0, |&(miss, _)| f64::from_bits(miss)))
}
