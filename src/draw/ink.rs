//! Colours by their role, and line styles.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Grid,
    Highlight,
    /// The fill of a part.
    Metal,
    Muted,
    Text,
    Blue,
    Orange,
    Green,
    Fault,
    /// The ground of what fails, and of what only warns.
    FaultGround,
    WarningGround,
    /// A step of a colour map, from 0.
    Heat(usize),
}

/// Cynthia Brewer's RdYlBu scheme (colorbrewer2.org), which the colour-blind can read too.
pub const HEAT: [u32; 10] =
    [0x313695, 0x4575b4, 0x74add1, 0xabd9e9, 0xe0f3f8, 0xfee090, 0xfdae61, 0xf46d43, 0xd73027, 0xa50026];

impl Ink {
    /// All but the fills stand at least 4.5:1 against the paper.
    pub fn rgb(self, dark: bool) -> [u8; 3] {
        let (on_light, on_dark): (u32, u32) = match self {
            Self::Paper => (0xffffff, 0x1b2026),
            Self::Grid => (0xe6e9ed, 0x2c333b),
            Self::Highlight => (0xeaf2fc, 0x20314a),
            Self::Metal => (0xdfe4ea, 0x39424d),
            Self::Muted => (0x5b6572, 0xa0aab6),
            Self::Text => (0x18202a, 0xe8ecf1),
            Self::Blue => (0x0b5cc4, 0x74b2ff),
            Self::Orange => (0xb35300, 0xffab5e),
            Self::Green => (0x1a7340, 0x66d193),
            Self::Fault => (0xc81e1e, 0xff7b7b),
            Self::FaultGround => (0xf9d6d6, 0x55272a),
            Self::WarningGround => (0xfff3df, 0x3a2a14),
            Self::Heat(step) => (HEAT[step], HEAT[step]),
        };
        let [_, rgb @ ..] = if dark { on_dark } else { on_light }.to_be_bytes();
        rgb
    }

    pub const fn pen(self, width_px: f64) -> Pen {
        Pen { ink: self, width_px, dash_px: &[], layer: "PARTS" }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub ink: Ink,
    pub width_px: f64,
    /// Lengths of dash and gap in turn; empty for a solid line.
    pub dash_px: &'static [f64],
    /// In a CAD file.
    pub layer: &'static str,
}

impl Pen {
    pub const OUTLINE: Self = Ink::Text.pen(1.4);
    pub const THIN: Self = Self { layer: "NOTES", ..Ink::Muted.pen(0.8) };
    pub const CENTRE_LINE: Self = Self { dash_px: &[10.0, 3.0, 2.0, 3.0], layer: "CENTRES", ..Self::THIN };

    pub const fn dashed(self) -> Self {
        Self { dash_px: &[7.0, 4.0], ..self }
    }

    pub const fn dotted(self) -> Self {
        Self { dash_px: &[2.0, 3.0], ..self }
    }
}
