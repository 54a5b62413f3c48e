//! Tests the Domino Ax against its manual. "Part N" is a part of that manual.

mod conversation;
mod examples;
mod import;
mod limits;
mod stream;
mod test_labels;

use super::profile::AxProfile;
use super::virtual_printer::{Quirks, VirtualAx};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::raster::font_registry::FontRegistry;
use crate::testing::support::{Rig, label};

fn ax(lines: &[&str]) -> Label {
    label("ax350i", lines)
}

fn rig() -> Rig {
    Rig::new(&ax(&[]).profile)
}

fn rig_with(profile: &Profile, quirks: Quirks) -> Rig {
    let printer = VirtualAx::new(AxProfile::read(profile, &FontRegistry::default()), quirks);
    Rig::with(profile, Box::new(printer.unwrap()))
}

/// Frames a command, in which `^` stands for ESC.
fn frame(body: &str) -> Vec<u8> {
    format!("^{body}\x04").replace('^', "\x1B").into_bytes()
}
