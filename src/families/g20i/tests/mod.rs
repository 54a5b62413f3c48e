//! Tests the Domino G20i against its RS485 guide. Names in quotes are rows of its table 1.

mod conversation;
mod examples;
mod import;
mod limits;
mod test_labels;

use crate::label::Label;
use crate::testing::support::{Rig, compiled, label};

fn g20i(lines: &[&str]) -> Label {
    label("g20i", lines)
}

fn rig() -> Rig {
    Rig::new(&g20i(&[]).profile)
}

/// Returns the command in each frame, without prefix, NUL and padding.
fn unframed(bytes: &[u8]) -> Vec<String> {
    let command = |frame: &[u8]| str::from_utf8(&frame[7..]).unwrap().split('\0').next().unwrap().to_owned();
    bytes.chunks(150).map(command).collect()
}

#[track_caller]
fn assert_sends(label: &Label, command: &str) {
    let commands = unframed(&compiled(label));
    assert!(commands.iter().any(|sent| sent == command), "no {command}: {commands:#?}");
}
