//! The Domino Ax against its manual. "Part N" is a part of that manual.

mod conversation;
mod examples;
mod import;
mod limits;
mod stream;
mod test_labels;

use crate::label::Label;
use crate::testing::support::{Rig, label};

fn ax(lines: &[&str]) -> Label {
    label("ax350i", lines)
}

fn rig() -> Rig {
    Rig::new(&ax(&[]).profile)
}

/// A command whose `^` stands for ESC.
fn frame(body: &str) -> Vec<u8> {
    format!("^{body}\x04").replace('^', "\x1B").into_bytes()
}
