//! Counts the swings of a signal by the rainflow rule of ASTM E1049, as the signal comes and in bounded memory.

/// Ranges are sorted into so many classes for each doubling, from the gate upwards.
const CLASSES: (f64, usize) = (8.0, 200);

pub struct Cycles {
    /// A smaller turn back is not counted.
    gate: f64,
    /// The peaks and troughs that are not yet paired. The last is the extreme so far of the present move.
    turns: Vec<f64>,
    counts: [f64; CLASSES.1],
}

impl Cycles {
    pub fn new(first: f64, gate: f64) -> Self {
        Self { gate, turns: vec![first], counts: [0.0; CLASSES.1] }
    }

    fn class(&self, range: f64) -> usize {
        (((range / self.gate).log2() * CLASSES.0) as usize).min(CLASSES.1 - 1)
    }

    #[inline]
    pub fn add(&mut self, value: f64) {
        match self.turns[..] {
            [.., before, ref mut last] if (value - *last) * (*last - before) > 0.0 => *last = value,
            [.., last] if (value - last).abs() > self.gate => self.turns.push(value),
            _ => return,
        }
        // A range that lies within both of its neighbours is a whole cycle.
        while let [.., first, second, third, fourth] = self.turns[..] {
            let inner = (second - third).abs();
            if inner > (first - second).abs() || inner > (third - fourth).abs() {
                break;
            }
            self.counts[self.class(inner)] += 1.0;
            self.turns.drain(self.turns.len() - 3..self.turns.len() - 1);
        }
    }

    /// The number of cycles whose range is about `least` or more. What is left unpaired counts as halves.
    pub fn at_least(&self, least: f64) -> f64 {
        let halves = self.turns.windows(2).filter(|pair| (pair[0] - pair[1]).abs() >= least).count();
        self.counts[self.class(least)..].iter().sum::<f64>() + halves as f64 / 2.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::evidence::published;

    #[test]
    fn the_standards_example_has_its_counts() {
        let mut cycles = Cycles::new(-2.0, 0.01);
        [1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0].into_iter().for_each(|value| cycles.add(value));
        // It has half a cycle each of range 3, 6 and 9, one and a half of 4, and one of 8.
        for (least, count) in [(2.5, 4.0), (3.5, 3.5), (5.0, 2.0), (7.0, 1.5), (8.5, 0.5)] {
            published("Rainflow count", "the example of ASTM E1049").figure(
                "cycles",
                cycles.at_least(least),
                count,
                0.0,
            );
        }
    }
}
