//! What the idler, the lever and the spring must keep clear of. The gaps and the sizes of the parts are our own.

use kurbo::{Point, Rect};

use super::track::{Bend, Run};
use crate::drives::belt::body::Body;

/// The gap that every moving part keeps from whatever else is there.
pub const GAP_MM: f64 = 10.0;
/// Half of the width of the lever's arms, and the radius of a pin with its eye.
pub const ARM_RADIUS_MM: f64 = 15.0;

/// The fixed parts of a drive, and the user's boxes.
#[derive(Clone, Debug)]
pub struct Room {
    /// The pulleys on the frame, over their rims.
    pub pulleys: Vec<Body>,
    /// The indices of those at the ends of the idler's span.
    pub ends: [usize; 2],
    /// The spans that the idler does not move.
    pub spans: Vec<Body>,
    /// How far a span reaches from its datum line, with room to flutter.
    pub belt_radius_mm: f64,
    pub idler_radius_mm: f64,
    pub space: Option<Rect>,
    pub keep_out: Vec<Rect>,
    /// Whether the lever and the spring may pass over pulleys and belt.
    pub is_own_plane: bool,
}

/// The lever at one place of its stroke.
#[derive(Clone, Copy, Debug)]
pub struct Posed {
    pub bend: Bend,
    pub hub: Body,
    pub point: Point,
    /// The spring with its rod or its eye bolt. `None` while the belt is fitted, when the spring is let off.
    pub spring: Option<[Body; 2]>,
}

impl Room {
    pub fn idler(&self, bend: &Bend) -> Body {
        Body::disc(bend.centre, self.idler_radius_mm)
    }

    fn run(&self, run: Run) -> Body {
        Body { axis: run.line, radius_mm: self.belt_radius_mm }
    }

    fn arms(posed: &Posed) -> [Body; 2] {
        [posed.bend.centre, posed.point].map(|end| Body::bar(posed.hub.axis.p0, end, ARM_RADIUS_MM))
    }

    /// Every part that the tensioner adds.
    fn parts(&self, posed: &Posed) -> impl Iterator<Item = Body> + use<> {
        let lever = [self.idler(&posed.bend), posed.hub].into_iter().chain(Self::arms(posed));
        lever.chain(posed.spring.into_iter().flatten())
    }

    /// The sum of the lengths by which the parts come too close to anything; zero if they all keep clear.
    ///
    /// The lever is a fork, whose cheeks pass on either side of the belt. Its hub, the spring and the spring's pins lie
    /// in the belt's plane.
    pub fn crowding_mm(&self, posed: &Posed) -> f64 {
        let (idler, runs) = (self.idler(&posed.bend), posed.bend.runs.map(|run| self.run(run)));
        let against =
            |body: Body, others: &[Body]| others.iter().map(|other| body.crowding_mm(*other, GAP_MM)).sum::<f64>();
        let mut crowding_mm = against(idler, &self.pulleys) + against(idler, &self.spans);
        for (run, own) in runs.into_iter().zip(self.ends) {
            crowding_mm += against(run, &self.pulleys[..own]) + against(run, &self.pulleys[own + 1..]);
            crowding_mm += against(Body { radius_mm: -self.belt_radius_mm - GAP_MM, ..run }, &self.spans);
        }
        let spring = posed.spring.as_ref().map_or(&[][..], |bodies| bodies);
        crowding_mm += against(posed.hub, spring);
        if !self.is_own_plane {
            let pin = Body::disc(posed.point, ARM_RADIUS_MM);
            for &body in [posed.hub, pin].iter().chain(spring) {
                crowding_mm += against(body, &self.pulleys) + against(body, &self.spans);
                crowding_mm += against(body, &[idler, runs[0], runs[1]]);
            }
            crowding_mm += Self::arms(posed).map(|arm| against(arm, &self.pulleys)).iter().sum::<f64>();
        }
        for &area in &self.keep_out {
            crowding_mm += self.parts(posed).chain(runs).map(|body| body.crowding_box_mm(area, GAP_MM)).sum::<f64>();
        }
        crowding_mm + self.space.map_or(0.0, |space| self.parts(posed).map(|body| body.overhang_mm(space)).sum())
    }
}
