//! The result of `belt_drive`.

use serde::Serialize;

use super::as_built::AsBuilt;
use super::card::Card;
use super::characteristic::Characteristic;
use super::clearance::Clearance;
use super::input::BeltDrive;
use super::lengths::Lengths;
use super::load::Loading;
use super::load::speeds::Speeds;
use super::motion::course::Course;
use super::motion::played::Played;
use super::motion::rig::Basis;
use super::motion::vibration::Vibration;
use super::overlap::Nearest;
use super::pivot_loads::PivotLoads;
use super::spring_choice::SpringChoice;
use super::swing::Swing;
use super::torsion::assessment::Assessment;
use crate::mechanics::contour::Contour;

/// Everything that is computed for a belt drive. An optional part is present if the input has the data that it needs.
#[derive(Debug, Serialize)]
pub struct Solution {
    /// The contour's length with the pulleys as drawn.
    pub length_mm: f64,
    /// The contour's length after the adjustable pulley has moved to suit the belt; `pulleys`, `spans` and `contour`
    /// are for that position too. If no pulley has moved, they are all as drawn.
    pub fitted_length_mm: f64,
    pub pulleys: Vec<PulleyResult>,
    pub spans: Vec<SpanResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tensioner: Option<Characteristic>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub belt: Option<Lengths>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub load: Option<Loading>,
    /// The speeds of a drive without a driven pulley. They take the place of `load`.
    #[serde(rename = "load", skip_serializing_if = "Option::is_none")]
    pub idling: Option<Speeds>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spring: Option<SpringChoice>,
    /// The torsion spring or the rubber arm.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub torsion: Option<Assessment>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_built: Option<AsBuilt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vibration: Option<Vibration>,
    /// The load to play, and what it did. The second is `None` until it has been played.
    #[serde(skip)]
    pub course: Option<Course>,
    #[serde(flatten)]
    pub played: Option<Played>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pivot: Option<PivotLoads>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub card: Option<Card>,
    #[serde(flatten)]
    pub clearance: Option<Clearance>,
    #[serde(skip)]
    pub overlap: Option<Nearest>,
    #[serde(skip)]
    pub swing: Option<Swing>,
    #[serde(flatten)]
    pub moved: Option<Moved>,
    /// True if the number of ribs was left blank.
    #[serde(skip)]
    pub ribs_are_chosen: bool,
    #[serde(skip)]
    pub contour: Contour,
    /// The input, with the belt's blanks filled in from its marking and its section.
    #[serde(skip)]
    pub drive: BeltDrive,
}

/// The adjustable pulley, after it has been slid to suit the belt's length.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Moved {
    #[serde(skip)]
    pub pulley: usize,
    /// The distance from its place as drawn.
    pub moved_mm: f64,
}

/// The angle through which the belt lies on one pulley.
#[derive(Debug, Serialize)]
pub struct PulleyResult {
    pub wrap_deg: f64,
}

/// The length of one straight run of belt, from tangent point to tangent point.
#[derive(Debug, Serialize)]
pub struct SpanResult {
    pub length_mm: f64,
}

impl Solution {
    /// `None` if the drive's motion cannot be worked out.
    pub fn basis(&self) -> Option<Basis<'_>> {
        Basis::new(
            &self.drive,
            self.load.as_ref()?,
            &self.contour,
            self.tensioner.as_ref().map(|tensioner| &tensioner.sweep),
        )
    }

    /// Plays its load, if it has one. A study adds the plots, and trials of dampers and stops.
    pub fn play(&self, is_studied: bool, progress: &mut dyn FnMut(f64)) -> Option<Played> {
        Some(Played::new(self.basis()?, self.course.as_ref()?, is_studied, progress))
    }

    /// The belt's speed in m/s and its bends a second, with or without a load. `None` if the drive does not run.
    pub fn speed_and_bends(&self) -> Option<[f64; 2]> {
        let loaded = self.load.as_ref().map(|load| [load.belt_speed_m_s, load.bending_frequency_hz]);
        loaded.or(self.idling.as_ref().map(|speeds| [speeds.belt_speed_m_s, speeds.bending_frequency_hz]))
    }

    /// The input to ask for when a result needs the load.
    pub fn load_field(&self) -> &'static str {
        if self.idling.is_some() { "load.outputs" } else { "load" }
    }

    /// The greatest force of the belt on any shaft, including the idler's: running under the load, or at rest with the
    /// new belt at its setting tension. `None` without a load.
    pub fn greatest_shaft_load_n(&self) -> Option<f64> {
        let at_rest_n = self.card.as_ref()?.new_belt.shaft_load_n;
        Some(self.load.as_ref()?.greatest_shaft_load_n().map_or(at_rest_n, |running_n| running_n.max(at_rest_n)))
    }
}
