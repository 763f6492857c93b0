//! The families of drives, each whole in its folder, and the one list of their calculators.

#[cfg(test)]
mod tests;

pub mod ball;
pub mod belt;
pub mod cardan;
pub mod flat;
pub mod wave;

use self::ball::BallReducer;
use self::belt::BeltDrive;
use self::belt::design::BeltDesign;
use self::belt::pivot::LeverPivot;
use self::belt::spring::energy::SpringEnergy;
use self::belt::synthesis::Synthesis;
use self::cardan::Cardan;
use self::cardan::length::PtoLength;
use self::cardan::section::TubeSection;
use self::flat::FlatBelt;
use self::flat::tracking::Tracking;
use self::wave::WaveDrive;
use self::wave::stroke::Stroke;
use crate::sheet::kind::{Kind, Of};

/// In the order of the page's menu.
pub const KINDS: [&dyn Kind; 13] = [
    &Of::<BeltDesign>::KIND,
    &Of::<BeltDrive>::KIND,
    &Of::<Synthesis>::KIND,
    &Of::<SpringEnergy>::KIND,
    &Of::<LeverPivot>::KIND,
    &Of::<FlatBelt>::KIND,
    &Of::<Tracking>::KIND,
    &Of::<WaveDrive>::KIND,
    &Of::<Stroke>::KIND,
    &Of::<Cardan>::KIND,
    &Of::<PtoLength>::KIND,
    &Of::<TubeSection>::KIND,
    &Of::<BallReducer>::KIND,
];

pub fn find(id: &str) -> Option<&'static dyn Kind> {
    KINDS.into_iter().find(|kind| kind.id() == id)
}
