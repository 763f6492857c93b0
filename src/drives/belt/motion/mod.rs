//! A belt drive in motion, by the rotational model of Hwang, Perkins, Ulsoy and Meckstroth (1994).
//!
//! The driver runs at its speed. Each other pulley has one freedom, the travel of its rim, and the lever has its angle.
//! Each span is a spring with a damper, which cannot push. The belt does not slip, and has no mass but for its
//! centrifugal tension. Lengths in this module are in metres, and the lever's angle is positive into the belt.

mod chain;
pub mod course;
mod cycles;
pub mod inertia;
pub mod modes;
pub mod play;
pub mod played;
pub mod rig;
pub mod shaking;
pub mod sizing;
mod stepper;
pub mod trace;
mod track;
pub mod vibration;

#[cfg(test)]
mod tests;
