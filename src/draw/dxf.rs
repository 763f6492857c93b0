//! A scene as a DXF file of release 12, which every CAD program reads: true lines and arcs, in millimetres, on layers.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use kurbo::{Point, Vec2};

use super::ink::Pen;
use super::scene::{Arc, Item, Label, Marker, Scene, Step};

/// Text is this share of the drawing's size high.
const TEXT_SHARE: f64 = 0.014;
const NO_LENGTH_MM: f64 = 1e-7;

struct File {
    entities: String,
    layers: BTreeSet<&'static str>,
    text_mm: f64,
}

/// Letters beyond ASCII go by their numbers. So do those that CAD would read as a command.
fn plain(text: &str) -> String {
    let letter = |letter: char| match letter {
        _ if letter.is_control() || letter == '\u{a0}' => " ".into(),
        ' '..='~' if !r"\^%{}".contains(letter) => letter.to_string(),
        _ if u32::from(letter) > 0xffff => "?".into(),
        _ => format!("\\U+{:04X}", u32::from(letter)),
    };
    text.chars().take(200).map(letter).collect()
}

impl File {
    fn entity(&mut self, kind: &str, layer: &'static str, groups: &[(u32, f64)]) {
        self.layers.insert(layer);
        self.entities += &format!("0\n{kind}\n8\n{layer}\n");
        groups.iter().for_each(|(code, value)| self.entities += &format!("{code}\n{value:.9}\n"));
    }

    fn line(&mut self, layer: &'static str, from: Point, to: Point) {
        if from.distance(to) > NO_LENGTH_MM {
            self.entity("LINE", layer, &[(10, from.x), (20, from.y), (11, to.x), (21, to.y)]);
        }
    }

    /// DXF's arcs all run counter-clockwise.
    fn arc(&mut self, layer: &'static str, Arc { centre, radius_mm, start_rad, sweep_rad }: Arc) {
        let [from, to] =
            [sweep_rad.min(0.0), sweep_rad.max(0.0)].map(|by_rad| (start_rad + by_rad).rem_euclid(TAU).to_degrees());
        let groups = [(10, centre.x), (20, centre.y), (40, radius_mm), (50, from), (51, to)];
        if sweep_rad.abs() > TAU - 1e-9 {
            self.entity("CIRCLE", layer, &groups[..3]);
        } else if radius_mm * sweep_rad.abs() > NO_LENGTH_MM {
            self.entity("ARC", layer, &groups);
        }
    }

    fn path(&mut self, layer: &'static str, steps: &[Step], is_closed: bool) {
        let ends = |step: &Step| match step {
            Step::To(point) => [*point; 2],
            Step::Arc(arc) => [arc.point(0.0), arc.point(1.0)],
        };
        for (index, step) in steps.iter().enumerate() {
            if let Step::Arc(arc) = step {
                self.arc(layer, *arc);
            }
            if let Some(next) = steps.get(index + 1).or(steps.first().filter(|_| is_closed)) {
                self.line(layer, ends(step)[1], ends(next)[0]);
            }
        }
    }

    fn marker(&mut self, at: Point, marker: Marker) {
        match marker {
            Marker::Head { heading_rad, .. } => {
                [-0.3, 0.3].into_iter().for_each(|off_rad| {
                    self.line("NOTES", at, at - Vec2::from_angle(heading_rad + off_rad) * self.text_mm);
                });
            }
            _ => self.arc("POINTS", Arc::new(at, self.text_mm / 3.0, 0.0, TAU)),
        }
    }

    fn label(&mut self, label: &Label) {
        let toward = Vec2::from_angle(label.toward.atan2());
        let lines = label.lines.len() as f64;
        let middle = label.at
            + toward * (label.clear_mm + self.text_mm)
            + Vec2::new(0.0, toward.y * 0.75 * lines * self.text_mm);
        let justification = if toward.x.abs() < 0.5 { 1 } else { 2 * u8::from(toward.x < 0.0) };
        for (row, line) in label.lines.iter().enumerate() {
            let y_mm = middle.y + 1.5 * self.text_mm * ((lines - 1.0) / 2.0 - row as f64);
            self.entity("TEXT", "TEXT", &[(10, middle.x), (20, y_mm), (40, self.text_mm), (11, middle.x), (21, y_mm)]);
            self.entities += &format!("72\n{justification}\n73\n2\n1\n{}\n", plain(line));
        }
    }
}

/// Fills and colour maps are left out.
pub fn write(scene: &Scene) -> String {
    let text_mm = TEXT_SHARE * scene.bounds.map_or(100.0, |bounds| bounds.size().max_side());
    let mut file = File { entities: String::new(), layers: BTreeSet::new(), text_mm };
    for item in &scene.items {
        match item {
            Item::Path { steps, pen, fill } => {
                let is_ghost = pen.layer == Pen::OUTLINE.layer && !pen.dash_px.is_empty();
                file.path(if is_ghost { "POSITIONS" } else { pen.layer }, steps, fill.is_some());
            }
            Item::Region { outlines, .. } => outlines.iter().for_each(|steps| file.path("SECTION", steps, true)),
            Item::Marker { at, marker, .. } => file.marker(*at, *marker),
        }
    }
    scene.labels.iter().for_each(|label| file.label(label));
    let layer = |name: &&str| {
        let colour = [("BELT", 5), ("CENTRES", 1), ("NOTES", 8), ("POSITIONS", 30)]
            .iter()
            .find(|known| known.0 == *name)
            .map_or(7, |known| known.1);
        format!("0\nLAYER\n2\n{name}\n70\n0\n62\n{colour}\n6\nCONTINUOUS\n")
    };
    [
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nTABLES\n",
        "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid\n72\n65\n73\n0\n40\n0.0\n0\nENDTAB\n",
        &format!(
            "0\nTABLE\n2\nLAYER\n70\n{}\n{}0\nENDTAB\n",
            file.layers.len(),
            file.layers.iter().map(layer).collect::<String>()
        ),
        "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n",
        &file.entities,
        "0\nENDSEC\n0\nEOF\n",
    ]
    .concat()
}
