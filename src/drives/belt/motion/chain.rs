//! The balance of the pulleys along the belt, from the driver round to the driver again.
//!
//! A step in time and a steady vibration both come down to this tridiagonal system: the first in real speeds, and the
//! second in complex amplitudes.

use num_complex::ComplexFloat;

/// A pulley, which moves by u, and the span that leaves it. The lever moves by w, and the first pulley is held.
///
/// The span's force is F = preset + rate·(u_next − u + arm·w), and weight·u = push + F − F_before.
#[derive(Clone, Copy, Debug, Default)]
pub struct Link<T> {
    pub weight: T,
    pub push: T,
    pub rate: T,
    pub preset: T,
    pub arm: T,
    /// u and F, each with the lever held and for a unit of w.
    moves: [T; 2],
    forces: [T; 2],
    carry: T,
}

impl<T: ComplexFloat> Link<T> {
    pub fn moved(&self, lever: T) -> T {
        self.moves[0] + self.moves[1] * lever
    }

    pub fn force(&self, lever: T) -> T {
        self.forces[0] + self.forces[1] * lever
    }
}

/// Solves the chain by the Thomas algorithm. Returns the belt's moment against the lever, with the lever held and for a
/// unit of w.
#[inline]
pub fn balance<T: ComplexFloat>(links: &mut [Link<T>]) -> [T; 2] {
    for index in 1..links.len() {
        let (before, link) = (links[index - 1], &mut links[index]);
        let share = (link.weight + link.rate + before.rate * (T::one() - before.carry)).recip();
        let loads = [link.push + link.preset - before.preset, link.rate * link.arm - before.rate * before.arm];
        link.moves = [0, 1].map(|case| (loads[case] + before.rate * before.moves[case]) * share);
        link.carry = link.rate * share;
    }
    let (mut next, mut moment) = ([T::zero(); 2], [T::zero(); 2]);
    for link in links.iter_mut().rev() {
        link.moves = [0, 1].map(|case| link.moves[case] + link.carry * next[case]);
        link.forces =
            [link.preset + link.rate * (next[0] - link.moves[0]), link.rate * (next[1] - link.moves[1] + link.arm)];
        moment = [0, 1].map(|case| moment[case] + link.arm * link.forces[case]);
        next = link.moves;
    }
    moment
}
