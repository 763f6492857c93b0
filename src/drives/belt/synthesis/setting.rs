//! The problem that the search solves: the drive, the target, and the bounds on where the parts may go.

use kurbo::{Point, Rect};

use super::model::{Genes, Limits};
use crate::drives::belt::input::{BeltDrive, Tensioner};
use crate::drives::belt::mechanism::Parts;
use crate::drives::belt::spring::Spring;
use crate::mechanics::contour::Contour;

/// The optimiser's input, checked and turned into the solver's own types.
pub struct Setting {
    pub drive: BeltDrive,
    pub contour: Contour,
    pub tensioner: Tensioner,
    pub parts: Parts,
    /// The helical spring that is to be placed.
    pub spring: Spring,
    pub idler: usize,
    /// The pulleys' radii over their rims.
    pub rims_mm: Vec<f64>,
    /// The pivot as drawn.
    pub pivot: Point,
    pub target_stress_mpa: f64,
    /// The work of holding the target tension through the stretch and of lifting the idler, with the pivot as drawn.
    /// `None` if the lever does not work there.
    pub needed_work_j: Option<f64>,
    pub bounds: Bounds,
}

/// The boxes in which the three points must lie, and the spring's limits. A fixed pivot has a box of no size.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub spring_point: Rect,
    pub anchor: Rect,
    pub pivot: Rect,
    pub limits: Limits,
}

impl Bounds {
    /// The same bounds, with leave to lie over the pulleys.
    pub fn over_pulleys(self) -> Self {
        Self { limits: Limits { avoids_pulleys: false, ..self.limits }, ..self }
    }

    /// The lower and the upper bounds of the search's four variables.
    pub fn genes(&self) -> [Genes; 2] {
        let Self { spring_point: a, anchor: b, .. } = self;
        [[a.x0, a.y0, b.x0, b.y0], [a.x1, a.y1, b.x1, b.y1]]
    }
}
