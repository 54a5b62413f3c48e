//! The sizes and weights of type.

use eframe::egui::{FontFamily, FontId};

pub(super) const SEMIBOLD: &str = "semibold";
pub(super) const ICONS: &str = "icons";

fn semibold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(SEMIBOLD.into()))
}

/// The font of the numbers on a ruler.
pub fn tiny() -> FontId {
    FontId::proportional(10.0)
}

pub fn small() -> FontId {
    FontId::proportional(12.0)
}

pub fn small_strong() -> FontId {
    semibold(12.0)
}

pub fn body() -> FontId {
    FontId::proportional(13.0)
}

pub fn strong() -> FontId {
    semibold(13.0)
}

pub fn heading() -> FontId {
    semibold(16.0)
}

pub fn title() -> FontId {
    semibold(20.0)
}

/// The name of a product on the Run screen.
pub fn display() -> FontId {
    semibold(30.0)
}

/// The font of text that is read from a step away.
pub fn large() -> FontId {
    FontId::proportional(17.0)
}

pub fn large_strong() -> FontId {
    semibold(18.0)
}

/// The font of what a printer prints or says.
pub fn code() -> FontId {
    FontId::monospace(12.0)
}

/// Inter has glyphs of its own at the icons' code points, so the icons are a family apart.
pub fn icon(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(ICONS.into()))
}
