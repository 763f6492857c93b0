//! A signal thinned for a plot as it comes: the least and the greatest value of each part of its time.

/// A played load is plotted in so many parts.
pub const PARTS: usize = 400;

#[derive(Clone, Debug)]
pub struct Trace {
    /// Each is a time and a value.
    pub points: Vec<[f64; 2]>,
    least: [f64; 2],
    most: [f64; 2],
}

impl Default for Trace {
    fn default() -> Self {
        Self { points: Vec::new(), least: [0.0, f64::INFINITY], most: [0.0, f64::NEG_INFINITY] }
    }
}

impl Trace {
    pub fn add(&mut self, time_s: f64, value: f64) {
        if value < self.least[1] {
            self.least = [time_s, value];
        }
        if value > self.most[1] {
            self.most = [time_s, value];
        }
    }

    pub fn end_part(&mut self) {
        let mut extremes = [self.least, self.most];
        extremes.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let count = if self.least[1] > self.most[1] { 0 } else { 1 + usize::from(self.least != self.most) };
        self.points.extend(&extremes[..count]);
        Self { least: self.least, most: self.most, .. } = Self::default();
    }

    /// The points with the least and the greatest value.
    pub fn extremes(&self) -> [[f64; 2]; 2] {
        let first = self.points.first().copied().unwrap_or_default();
        self.points.iter().fold([first; 2], |[least, most], &point| {
            [if point[1] < least[1] { point } else { least }, if point[1] > most[1] { point } else { most }]
        })
    }

    /// Without the digits that no plot shows.
    pub fn rounded(&self) -> Vec<[f64; 2]> {
        self.points.iter().map(|point| point.map(|value| (value * 1e4).round() / 1e4)).collect()
    }
}
