//! What every step of a belt drive's sheet draws on, and the layout that they all show.

use super::tensioner_drawing::Detail;
use super::{drawing, handles, tensioner_drawing};
use crate::calculator::Calculator;
use crate::calculator::refusal::Refusal;
use crate::draw::Picture;
use crate::draw::ink::Ink;
use crate::draw::scene::Scene;
use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::input::{BeltDrive, Tensioner, at};
use crate::drives::belt::mechanism::State;
use crate::drives::belt::solution::Solution;
use crate::mechanics::contour::Contour;
use crate::sheet::parts::{Figure, Slider};
use crate::sheet::writer::Writer;
use crate::sheet::{InputPrompt, Sheet};
use crate::words::Locale;
use crate::words::message::Message;
use crate::words::units::Quantity::{Angle, Force, Percent};

/// The calculators that are parts of a belt drive share its words for results.
pub fn writer(locale: Locale) -> Writer {
    Writer { kind: BeltDrive::KIND, locale }
}

/// What every step draws on.
pub struct View<'a> {
    /// The input as the user gave it, and with its blanks filled in.
    pub given: &'a BeltDrive,
    pub drive: &'a BeltDrive,
    pub solution: &'a Solution,
    pub writer: Writer,
    /// At the slider's stretch.
    pub state: Option<State>,
    pub stretch_pct: f64,
    /// Where the slider stands, on a step whose slider is its own.
    pub slid: Option<f64>,
}

pub fn refused_scene(drive: &BeltDrive, refusal: &Refusal, writer: Writer) -> Scene {
    let drive = &drive.completed().unwrap_or_else(|_| drive.clone());
    let mut scene = drawing::refused(drive, refusal, writer);
    tensioner_drawing::refused(&mut scene, drive, refusal, writer);
    scene
}

pub fn layout_figure(
    drive: &BeltDrive,
    scene: Scene,
    shown: Option<handles::Shown>,
    shows: &str,
    writer: Writer,
) -> Figure {
    let shows = Message::new(format!("belt_drive.figure.layout.{shows}"));
    let figure = writer.figure("layout", Picture::Drawing(scene), |caption| caption.nested("shows", shows));
    Figure { handles: handles::all(drive, shown, writer), ..figure }
}

impl<'a> View<'a> {
    pub fn new(given: &'a BeltDrive, solution: &'a Solution, stretch_pct: f64, writer: Writer) -> Self {
        let drive = &solution.drive;
        let stretch_pct = stretch_pct.clamp(0.0, drive.belt.stretch_pct.unwrap_or_default());
        let state = solution.tensioner.as_ref().map(|tensioner| tensioner.sweep.at_stretch(stretch_pct));
        Self { given, drive, solution, writer, state, stretch_pct, slid: None }
    }

    /// The lever's input, what it does over the belt's stretch, and its state at the slider's stretch.
    pub fn tensioner(&self) -> Option<(&Tensioner, &Characteristic, &State)> {
        Some((self.drive.tensioner.as_ref()?, self.solution.tensioner.as_ref()?, self.state.as_ref()?))
    }

    /// The lever close up, with its arms and the ends of its travel. The rest of the drive may lie beyond the frame.
    pub fn lever(&self) -> Figure {
        let Self { drive, writer, .. } = *self;
        let mut scene = drawing::running(drive, self.contour(), writer);
        (scene.labels, scene.bounds) = (Vec::new(), None);
        if let Some((parts, tensioner, state)) = self.tensioner() {
            tensioner_drawing::working(&mut scene, parts, tensioner, state, Detail::Sizes, writer);
        }
        let figure = layout_figure(drive, scene, Some((self.contour(), self.state.as_ref())), "lever", writer);
        Figure { title: writer.word("figure.lever"), ..figure }
    }

    pub fn contour(&self) -> &Contour {
        self.state.as_ref().map_or(&self.solution.contour, |state| &state.pose.contour)
    }

    pub fn layout_scene(&self) -> Scene {
        let Self { drive, writer, .. } = *self;
        let mut scene = drawing::running(drive, self.contour(), writer);
        if let Some((parts, tensioner, state)) = self.tensioner() {
            tensioner_drawing::working(&mut scene, parts, tensioner, state, Detail::Outline, writer);
        }
        if let Some(pulley) = self.solution.moved.map(|moved| &drive.pulleys[moved.pulley]) {
            scene.circle(at(pulley.centre_mm), pulley.datum_mm() / 2.0, Ink::Muted.pen(1.0).dashed(), None);
            scene.include(at(pulley.centre_mm), pulley.datum_mm() / 2.0);
        }
        scene
    }

    pub fn layout(&self) -> Figure {
        let state = self.state.as_ref();
        let shows = match (state, self.solution.moved) {
            (Some(_), _) => "moved",
            (None, Some(_)) => "fitted",
            (None, None) => "as_drawn",
        };
        layout_figure(self.drive, self.layout_scene(), Some((self.contour(), state)), shows, self.writer)
    }

    pub fn slider(&self) -> Option<Slider> {
        let (state, full_pct) = (self.state.as_ref()?, self.drive.belt.stretch_pct.filter(|&full_pct| full_pct > 0.0)?);
        Some(Slider {
            label: self.writer.word("result.stretch_pct"),
            play_per_s: None,
            min: 0.0,
            max: full_pct,
            step: full_pct / 100.0,
            value: self.stretch_pct,
            text: self.writer.say("slider", |message| {
                let message = message.amount("stretch", self.stretch_pct, Percent);
                message.amount("tension", state.tension_n, Force).amount("lever", state.lever_deg, Angle)
            }),
        })
    }

    pub fn prompt_for(&self, field: &'static str) -> InputPrompt {
        self.writer.prompt_for(field)
    }

    /// A sheet that only asks for a part of the input.
    pub fn lacking(&self, field: &'static str) -> Sheet {
        Sheet { prompts: vec![self.prompt_for(field)], ..Sheet::default() }
    }
}
