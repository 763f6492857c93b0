//! Minimises a function of bounded variables by differential evolution (Storn and Price, 1997).
//!
//! The random numbers come from a fixed seed, and the search only adds, multiplies and compares. So it takes the same
//! path on every platform.

use std::array;

/// The size of a search: how many trial solutions it keeps, and for how many rounds at most it improves them.
#[derive(Clone, Copy)]
pub struct Effort {
    pub population: usize,
    pub generations: usize,
}

/// The chance that a variable of a trial is taken from the mutant, and not kept from the member that it may replace.
const CROSSOVER: f64 = 0.9;
/// The search ends early when the population's costs agree to within the sum of this relative and this absolute
/// tolerance.
const AGREEMENT: [f64; 2] = [1e-3, 1e-6];

/// Rounds to single precision. Sines differ between platforms in their last digit, which would otherwise send the
/// search a different way on each.
pub fn portable(value: f64) -> f64 {
    f64::from(value as f32)
}

/// The least cost that is found between the bounds `low` and `high`, and the genes that have it.
///
/// In each generation, every member is crossed with a mutant, base + weight·(to − from), that is made of three random
/// members. The result replaces the member unless it costs more. `cost` is told the cost to beat, and may stop at any
/// cost above that. The `known` genes are among the first members.
pub fn minimise<const N: usize>(
    cost: impl Fn([f64; N], f64) -> f64,
    [low, high]: [[f64; N]; 2],
    known: &[[f64; N]],
    effort: Effort,
    seed: u64,
) -> (f64, [f64; N]) {
    let mut random = fastrand::Rng::with_seed(seed);
    let drawn = std::iter::repeat_with(|| array::from_fn(|n| low[n] + (high[n] - low[n]) * random.f64()));
    let first = known.iter().copied().chain(drawn).take(effort.population);
    let mut population = Vec::from_iter(first.map(|genes| (cost(genes, f64::MAX), genes)));
    for generation in 0..effort.generations {
        population.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (best, worst) = (population[0].0, population[effort.population - 1].0);
        if worst - best <= AGREEMENT[0] * best + AGREEMENT[1] {
            break;
        }
        // The base is drawn from the best `leaders` members. At first that is all of them, to explore; from halfway on
        // it is the best two, to converge.
        let leaders =
            effort.population - (effort.population - 2) * (2 * generation).min(effort.generations) / effort.generations;
        for member in 0..effort.population {
            // Indices are drawn as u32, because a usize has another width in WebAssembly and would give other numbers.
            let [base, from, to] = [leaders, effort.population, effort.population]
                .map(|count| population[random.u32(..count as u32) as usize].1);
            let (weight, (to_beat, own)) = (0.4 + 0.5 * random.f64(), population[member]);
            let trial = array::from_fn(|n| {
                if random.f64() < CROSSOVER {
                    (base[n] + weight * (to[n] - from[n])).clamp(low[n], high[n])
                } else {
                    own[n]
                }
            });
            let trial_cost = cost(trial, to_beat);
            if trial_cost <= to_beat {
                population[member] = (trial_cost, trial);
            }
        }
    }
    population.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::MAX, low))
}
