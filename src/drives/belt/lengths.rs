//! The drive's belt and the stock belts of about its length, as they are sold and as they would fit.

use kurbo::{Point, Vec2};
use serde::Serialize;

use super::fitting::{Fitting, OnLever};
use super::input::BeltDrive;
use super::layout;
use super::lever::Lever;
use super::load::transmission::Transmission;
use super::remedy::Remedy;
use crate::calculator::refusal::Refusal;
use crate::mechanics::contour::Contour;

/// How many standard lengths are offered.
const LISTED: usize = 6;

/// One length of belt, and how it would fit the drive.
#[derive(Clone, Debug, Serialize)]
pub struct BeltChoice {
    /// What one such belt is sold as. `None` without a section, or without a length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub designation: Option<String>,
    pub datum_length_mm: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inside_length_mm: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outside_length_mm: Option<f64>,
    /// Where the adjustable pulley must be for the drawn contour to have this length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub adjusted_centre_mm: Option<[f64; 2]>,
    /// How the belt suits the tensioner, with the other pulleys as drawn. `None` without a tensioner.
    #[serde(flatten)]
    pub on_lever: Option<OnLever>,
}

/// The drive's own belt, and the standard belts of about its length.
#[derive(Clone, Debug, Serialize)]
pub struct Lengths {
    /// The belt that is given or, if none is, a belt as long as the drawn contour.
    #[serde(flatten)]
    pub present: BeltChoice,
    /// The number of ribs, or of belts side by side, as given or as marked.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ribs: Option<u32>,
    /// The standard lengths near the drawn one: those with the fewest faults first, and then the nearest.
    pub standard: Vec<BeltChoice>,
    /// Given if neither the present belt nor a stock one fits, and no pulley is adjustable.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<Remedy>,
    /// Whether a length is given that fits the pulleys as drawn.
    #[serde(skip)]
    pub fits: bool,
    /// The index of the adjustable pulley.
    #[serde(skip)]
    pub adjusted: Option<usize>,
}

/// The adjustable pulley's index, and where it must stand for the contour to have a length. `None` without such a
/// pulley, or if it cannot get there.
fn adjusted_centre(drive: &BeltDrive, drawn: &Contour, length_mm: f64) -> Option<(usize, Point)> {
    let adjust = drive.belt.adjust.as_ref()?;
    let pulley = drive.pulley_named(&adjust.pulley, "").ok()?;
    let direction = match adjust.direction_deg {
        Some(direction_deg) => Vec2::from_angle(direction_deg.to_radians()),
        None => drawn.press_direction(pulley),
    };
    Some((pulley, layout::slide(drawn, pulley, direction, length_mm)?))
}

/// The distance between the centres of a drive of two pulleys at which its contour has a length. `None` for more
/// pulleys, or if they would touch.
pub fn centre_distance_mm(contour: &Contour, length_mm: f64) -> Option<f64> {
    let [first, second] = contour.wheels[..] else { return None };
    Some(layout::slide(contour, 1, (second.centre - first.centre).normalize(), length_mm)?.distance(first.centre))
}

/// The adjustable pulley's index, and the contour with it moved to suit the given belt. `None` if no pulley moves, as
/// with a tensioner, whose lever takes up the belt instead.
pub fn fitted(drive: &BeltDrive, drawn: &Contour) -> Option<(usize, Contour)> {
    let length_mm = drive.belt.length_mm.filter(|_| drive.tensioner.is_none())?;
    let (pulley, centre) = adjusted_centre(drive, drawn, length_mm)?;
    let mut wheels = drawn.wheels.clone();
    wheels[pulley].centre = centre;
    Some((pulley, Contour::trace(wheels).ok()?))
}

impl Lengths {
    /// `None` for a belt that has no section, in a drive that has no adjustable pulley.
    pub fn new(
        drive: &BeltDrive,
        drawn: &Contour,
        lever: Option<&Lever>,
        transmission: Option<&Transmission>,
    ) -> Result<Option<Self>, Refusal> {
        let (section, adjust) = (drive.belt.catalogued(), drive.belt.adjust.as_ref());
        let adjusted = adjust.map(|adjust| drive.pulley_named(&adjust.pulley, "belt.adjust.pulley")).transpose()?;
        if section.is_none() && adjust.is_none() {
            return Ok(None);
        }
        let fitting = Fitting::new(drive, drawn, lever, transmission);
        let choice = |length_mm: f64| BeltChoice {
            designation: drive.belt.designation(length_mm),
            datum_length_mm: length_mm,
            inside_length_mm: section.and_then(|section| section.inside_length_mm(length_mm)),
            outside_length_mm: section.and_then(|section| section.outside_length_mm(length_mm)),
            adjusted_centre_mm: adjusted_centre(drive, drawn, length_mm).map(|(_, centre)| [centre.x, centre.y]),
            on_lever: fitting.on_lever(length_mm),
        };
        let present = match drive.belt.length_mm {
            Some(length_mm) => choice(length_mm),
            None => BeltChoice { designation: None, ..choice(drawn.length_mm) },
        };
        let fits = drive.belt.length_mm.is_some_and(|length_mm| fitting.fits(length_mm));
        let ranked_mm = fitting.ranked_stock_mm();
        Ok(Some(Self {
            present,
            ribs: drive.belt.ribs,
            standard: ranked_mm.iter().copied().take(LISTED).map(choice).collect(),
            remedy: if fits || adjust.is_some() { None } else { Remedy::new(&fitting, &ranked_mm) },
            fits,
            adjusted,
        }))
    }
}
