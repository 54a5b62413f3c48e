//! Colours, named by their purpose.

use eframe::egui::{Color32, Ui};

use crate::label::pack::{Colours, Rgb};
use crate::label::problem::Severity;
use crate::printer::outcome::Verdict;

pub struct Palette {
    /// Side panels, cards and dialogs.
    pub panel: Color32,
    /// The menu bar and the printer bar.
    pub bar: Color32,
    /// The background under cards.
    pub page: Color32,
    /// The background around the pack on the canvas.
    pub backdrop: Color32,
    pub input: Color32,
    /// Tools, and the track of a gauge.
    pub tile: Color32,
    pub hover: Color32,
    /// The line between sections.
    pub line: Color32,
    /// The line around controls.
    pub outline: Color32,
    pub text: Color32,
    pub weak: Color32,
    pub accent: Color32,
    pub on_accent: Color32,
    pub selected: Color32,
    pub guide: Color32,
    pub good: Color32,
    pub good_fill: Color32,
    pub warning: Color32,
    pub warning_fill: Color32,
    pub error: Color32,
    pub error_fill: Color32,
    pub shadow: Color32,
    /// It dims the window behind a dialog.
    pub veil: Color32,
}

const fn rgb(code: u32) -> Color32 {
    Color32::from_rgb((code >> 16) as u8, (code >> 8) as u8, code as u8)
}

pub const LIGHT: Palette = Palette {
    panel: rgb(0xFFFFFF),
    bar: rgb(0xF7F8FA),
    page: rgb(0xF1F3F6),
    backdrop: rgb(0xE8EBF0),
    input: rgb(0xFFFFFF),
    tile: rgb(0xF1F3F6),
    hover: rgb(0xE6EAF0),
    line: rgb(0xE2E5EA),
    outline: rgb(0xCDD2DA),
    text: rgb(0x161B24),
    weak: rgb(0x596374),
    accent: rgb(0x1B5CD6),
    on_accent: rgb(0xFFFFFF),
    selected: rgb(0xE1EBFC),
    guide: rgb(0xE0318F),
    good: rgb(0x146C36),
    good_fill: rgb(0xDDF3E4),
    warning: rgb(0x855200),
    warning_fill: rgb(0xFDEFD0),
    error: rgb(0xBB1D1D),
    error_fill: rgb(0xFDE4E2),
    shadow: Color32::from_black_alpha(36),
    veil: Color32::from_black_alpha(90),
};

pub const DARK: Palette = Palette {
    panel: rgb(0x1D222B),
    bar: rgb(0x181C24),
    page: rgb(0x14171D),
    backdrop: rgb(0x111419),
    input: rgb(0x161A21),
    tile: rgb(0x282E39),
    hover: rgb(0x323A48),
    line: rgb(0x2D3440),
    outline: rgb(0x434C5C),
    text: rgb(0xEAEDF3),
    weak: rgb(0xA0AABB),
    accent: rgb(0x7FAEFF),
    on_accent: rgb(0x0B1526),
    selected: rgb(0x243A5F),
    guide: rgb(0xFF7AC0),
    good: rgb(0x7BD89A),
    good_fill: rgb(0x1B3927),
    warning: rgb(0xF3C063),
    warning_fill: rgb(0x40321A),
    error: rgb(0xFF9691),
    error_fill: rgb(0x492325),
    shadow: Color32::from_black_alpha(110),
    veil: Color32::from_black_alpha(140),
};

/// The rail is dark in both themes.
pub const RAIL: Palette = Palette { panel: rgb(0x172033), selected: rgb(0x2C3A58), hover: rgb(0x212C45), ..DARK };

pub fn palette(ui: &Ui) -> &'static Palette {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

/// How a state should strike the user. Each has an icon too, so that colour never speaks alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tone {
    Good,
    /// Nothing is known for it or against it.
    Neutral,
    Warning,
    Error,
}

impl Tone {
    pub fn colour(self, palette: &Palette) -> Color32 {
        match self {
            Self::Good => palette.good,
            Self::Neutral => palette.weak,
            Self::Warning => palette.warning,
            Self::Error => palette.error,
        }
    }

    pub fn fill(self, palette: &Palette) -> Color32 {
        match self {
            Self::Good => palette.good_fill,
            Self::Neutral => palette.hover,
            Self::Warning => palette.warning_fill,
            Self::Error => palette.error_fill,
        }
    }

    pub fn icon(self) -> lucide_icons::Icon {
        match self {
            Self::Good => lucide_icons::Icon::CircleCheck,
            Self::Neutral => lucide_icons::Icon::Info,
            Self::Warning => lucide_icons::Icon::TriangleAlert,
            Self::Error => lucide_icons::Icon::CircleAlert,
        }
    }
}

impl From<Severity> for Tone {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Error,
            Severity::Warning => Self::Warning,
        }
    }
}

impl From<Verdict> for Tone {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Verified | Verdict::Accepted => Self::Good,
            Verdict::Sent | Verdict::NeedsAttention => Self::Warning,
            Verdict::Failed => Self::Error,
        }
    }
}

/// How a pack looks, whatever the window's theme.
#[derive(Clone, Copy)]
pub struct Stock {
    pub ink: Color32,
    pub surface: Color32,
    /// The colours of marks that are drawn over the surface.
    pub marks: &'static Palette,
}

pub fn stock(colours: Colours) -> Stock {
    let colour = |Rgb([red, green, blue])| Color32::from_rgb(red, green, blue);
    let surface = colour(colours.surface);
    Stock { ink: colour(colours.ink), surface, marks: if surface.intensity() < 0.45 { &DARK } else { &LIGHT } }
}
