//! All that is fixed while the search places a tensioner: the belt, the idler's size and span, and the room.

use std::f64::consts::PI;

use kurbo::{Point, Rect};

use super::bare::Bare;
use super::input::BeltDesign;
use super::room::{ARM_RADIUS_MM, GAP_MM, Room};
use super::track::{Run, Track};
use super::windings::Winding;
use crate::drives::belt::body::{Body, norm};
use crate::drives::belt::catalog::stock;
use crate::drives::belt::evolution::portable;
use crate::drives::belt::input::{Side, Tolerances, at};
use crate::drives::belt::load::rating::advised_idler_mm;
use crate::drives::belt::mechanism::GRAVITY_M_S2;
use crate::drives::belt::pivot::pin::Pin;
use crate::drives::belt::spring::Kind;
use crate::drives::belt::{USUAL_STRETCH_PCT, diameters};

/// The least stress at which the idler holds the belt, however light the load. Our own guide value: a slacker belt flaps,
/// and the drive of Kalinovsky, Chuprynin and Popov (2017) has 1.4 MPa.
pub const LEAST_STRESS_MPA: f64 = 1.2;
/// The defaults of `tensioner.bushes`.
pub const BUSH_FRICTION: f64 = 0.15;
const PIN_YIELD_MPA: f64 = 355.0;
/// The bores of the bushes, which are as long as they are wide. Our own choice of round sizes.
pub const BORES_MM: [f64; 11] = [12.0, 16.0, 20.0, 25.0, 30.0, 35.0, 40.0, 50.0, 60.0, 80.0, 100.0];
/// The longest lever for a bore, so that it does not wobble. Our own rule.
const LEVER_OVER_BORE: f64 = 25.0;
/// A fork of two steel flats of 40 × 6 mm. An estimate, until the lever is weighed.
pub const LEVER_KG_PER_MM: f64 = 0.0038;
/// The idler is estimated at this share of a solid iron disc of its size, and half a kilogram for its bearings.
const IDLER_FILL: f64 = 0.4;
const IRON_KG_PER_MM3: f64 = 7.2e-6;
/// How many stock lengths are tried, from the shortest that goes on.
const LENGTHS_TRIED: usize = 5;
/// Stock lengths closer together than this share are as good as one.
const LENGTH_STEP: f64 = 0.012;

/// Where the idler goes, and the two figures that the whole drive may turn out to need more of.
#[derive(Clone, Copy, Debug)]
pub struct Choice {
    pub side: Side,
    /// The index of its span in the bare drive.
    pub span: usize,
    pub ribs: u32,
    pub least_tension_n: f64,
}

pub struct Site {
    pub track: Track,
    pub room: Room,
    /// Each stock length that is tried, with how much shorter the contour must become for it to go on.
    pub belts_mm: Vec<[f64; 2]>,
    pub stretch_pct: f64,
    /// The least tension that the lever is to hold.
    pub tension_n: f64,
    pub stiffness_n: f64,
    /// The share by which the greatest load lengthens the belt.
    pub load_strain: f64,
    pub speed_m_s: f64,
    /// Whether the pulley at each end of the span carries a load.
    pub is_loaded: [bool; 2],
    pub idler_diameter_mm: f64,
    pub idler_mass_kg: f64,
    pub gravity_m_s2: f64,
    /// The distance between the middles of the two bushes.
    pub bush_spacing_mm: f64,
    /// The shortest and the longest lever that is tried.
    pub levers_mm: [f64; 2],
    pub grid_mm: f64,
    /// What the user has decided.
    pub idler_centre: Option<Point>,
    pub pivot: Option<Point>,
    pub lever_mm: Option<f64>,
    /// A list for each kind of spring that may be used.
    pub windings: Vec<Vec<Winding>>,
    pub has_own_springs: bool,
    pub tolerances: Tolerances,
    /// The error in the contour's length from the pulleys that are not next to the idler.
    pub far_pulleys_error_mm: f64,
}

pub fn rect([x0, y0, x1, y1]: [f64; 4]) -> Rect {
    Rect::new(x0, y0, x1, y1).abs()
}

/// The stock lengths that go on over the bare contour: the shortest few, or the two nearest to `drawn_mm`.
fn belts_mm(input: &BeltDesign, bare: &Bare, drawn_mm: Option<f64>) -> Vec<[f64; 2]> {
    let lengths_mm = input.length_mm.map_or_else(|| bare.drive.belt.stock_lengths_mm(), |length_mm| vec![length_mm]);
    // With a millimetre to spare, because the idler's place as drawn is rounded.
    let mut belts_mm = Vec::from_iter(lengths_mm.iter().map(|&mm| [mm, bare.section.fitting_allowance_mm(mm) + 1.0]));
    belts_mm.retain(|[length_mm, allowance_mm]| length_mm - allowance_mm > bare.contour.length_mm + 1.0);
    match drawn_mm {
        Some(drawn_mm) => belts_mm.sort_by(|a, b| (a[0] - drawn_mm).abs().total_cmp(&(b[0] - drawn_mm).abs())),
        None => belts_mm.dedup_by(|next, kept| next[0] < kept[0] * (1.0 + LENGTH_STEP)),
    }
    belts_mm.truncate(if drawn_mm.is_some() { 2 } else { LENGTHS_TRIED });
    belts_mm
}

/// The share by which the greatest load lengthens the belt, by Hooke's law, while the slack span keeps its tension.
fn load_strain(Bare { contour, transmission, .. }: &Bare, stiffness_n: f64) -> f64 {
    let growth_mm = |pulls_n: &Vec<f64>| {
        let rises_n = transmission.rises_n(pulls_n).into_iter().enumerate();
        rises_n.map(|(span, rise_n)| rise_n * contour.stretching_length_mm(span) / stiffness_n).sum::<f64>()
    };
    let loads = transmission.extreme_pulls_n.iter().flatten().chain([&transmission.pulls_n]);
    portable(loads.map(growth_mm).fold(0.0, f64::max) / contour.length_mm)
}

impl Site {
    /// `None` if no stock belt goes on, or the idler cannot stand where it is to.
    pub fn new(input: &BeltDesign, bare: &Bare, choice: Choice) -> Option<Self> {
        let (Bare { drive, contour, transmission, section, .. }, ribs) = (bare, f64::from(choice.ribs));
        let (count, span) = (contour.wheels.len(), choice.span);
        let ends = [span, (span + 1) % count];
        let advised_mm = advised_idler_mm(drive, transmission, choice.side);
        let preferred_mm = stock::preferred_diameters_mm(advised_mm).next().unwrap_or(advised_mm.ceil());
        let idler_diameter_mm = input.idler.diameter_mm.unwrap_or(preferred_mm);
        let (datum_radius_mm, rim_mm) = match choice.side {
            Side::Inside => (idler_diameter_mm / 2.0, section.rim_height_mm()),
            Side::Back => (-idler_diameter_mm / 2.0 - section.back_offset_mm(), section.height_mm),
        };
        let track = Track::new(contour, span, datum_radius_mm * drive.travel.turn())?;
        let idler_centre = input.idler.centre_mm.map(at);
        let drawn_mm = idler_centre.map(|centre| track.bend(centre).map(|bend| track.length_mm(&bend)));
        let belts_mm = belts_mm(input, bare, drawn_mm.map_or(Some(None), |drawn_mm| drawn_mm.map(Some))?);

        let runs = (0..count).map(|one| Run::between(contour.wheels[one], contour.wheels[(one + 1) % count]));
        let runs: Vec<_> = runs.collect::<Option<_>>()?;
        let rims = contour.wheels.iter().zip(diameters::rim_radii_mm(drive));
        let fixed_runs = runs.iter().enumerate().filter(|&(one, _)| one != span);
        let belt_radius_mm = 1.5 * section.height_mm;
        let room = Room {
            pulleys: rims.map(|(wheel, rim_mm)| Body::disc(wheel.centre, rim_mm)).collect(),
            ends,
            spans: fixed_runs.map(|(_, run)| Body { axis: run.line, radius_mm: belt_radius_mm }).collect(),
            belt_radius_mm,
            idler_radius_mm: idler_diameter_mm / 2.0 + rim_mm,
            space: input.space_mm.map(rect),
            keep_out: input.keep_out_mm.iter().copied().map(rect).collect(),
            is_own_plane: input.own_plane,
        };
        let far_loads = (0..count).filter(|one| !ends.contains(one));
        let far_loads = far_loads.map(|one| (runs[one].way - runs[contour.before(one)].way).hypot2());

        let width_mm = ribs * 1.35 * section.datum_width_mm + GAP_MM;
        let solid_kg = IRON_KG_PER_MM3 * PI / 4.0 * idler_diameter_mm * idler_diameter_mm * width_mm;
        let stiffness_n = ribs * bare.rib_stiffness_n();
        let shortest_mm = room.idler_radius_mm + ARM_RADIUS_MM + GAP_MM;
        let kinds = input.spring.kind.map_or(vec![Kind::Extension, Kind::Compression], |kind| vec![kind]);
        let windings = kinds.into_iter().filter_map(|kind| Winding::all(&input.spring, kind).ok());
        let site = Self {
            belts_mm,
            stretch_pct: input.stretch_pct.unwrap_or(USUAL_STRETCH_PCT),
            tension_n: (LEAST_STRESS_MPA * ribs * section.area_mm2)
                .max(1.1 * bare.gripping_tension_n())
                .max(choice.least_tension_n)
                .ceil(),
            stiffness_n,
            load_strain: load_strain(bare, stiffness_n),
            speed_m_s: transmission.speed_m_s,
            is_loaded: ends.map(|end| transmission.pull_n(end) > 0.0),
            idler_diameter_mm,
            idler_mass_kg: input.idler.mass_kg.unwrap_or((2.0 * IDLER_FILL * solid_kg).round() / 2.0 + 0.5),
            gravity_m_s2: if input.horizontal { 0.0 } else { GRAVITY_M_S2 },
            bush_spacing_mm: ((width_mm + 2.0 * GAP_MM) / 10.0).ceil() * 10.0,
            levers_mm: [shortest_mm, (0.5 * norm(track.ends[1].centre - track.ends[0].centre)).max(3.0 * shortest_mm)],
            grid_mm: input.grid_mm,
            idler_centre,
            pivot: input.idler.pivot_mm.map(at),
            lever_mm: input.idler.lever_mm,
            windings: windings.filter(|windings| !windings.is_empty()).collect(),
            has_own_springs: !input.spring.catalogue.is_empty(),
            tolerances: input.tolerances.clone(),
            far_pulleys_error_mm: far_loads.sum::<f64>().sqrt() * input.tolerances.position_mm,
            track,
            room,
        };
        (!site.belts_mm.is_empty() && !site.windings.is_empty()).then_some(site)
    }

    /// The least bore that suits the lever, and whose pin bears the reaction while it is held at one end only.
    pub fn bore_mm(&self, lever_mm: f64, reaction_n: f64) -> f64 {
        let holds = |&bore_mm: &f64| {
            let overhang_mm = (self.bush_spacing_mm.max(bore_mm) + bore_mm) / 2.0;
            lever_mm <= LEVER_OVER_BORE * bore_mm
                && Pin::new(reaction_n * overhang_mm, reaction_n, bore_mm, PIN_YIELD_MPA).usage() <= 0.9
        };
        BORES_MM.into_iter().find(holds).unwrap_or(BORES_MM[BORES_MM.len() - 1])
    }
}
