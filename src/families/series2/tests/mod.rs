//! Tests the Diagraph Series 2 against its manual. "Chapter N" is a chapter of that manual.

mod conversation;
mod examples;
mod import;
mod limits;
mod profile;
mod test_labels;

use crate::label::Label;
use crate::testing::support::{Rig, label};

fn case(lines: &[&str]) -> Label {
    label("series2", lines)
}

fn rig() -> Rig {
    Rig::new(&case(&[]).profile)
}

fn with_option(mut label: Label, key: &str, value: &str) -> Label {
    label.profile.options.insert(key.to_owned(), value.to_owned());
    label
}

/// Sends each as a command, and returns the answers with `|` for CR.
fn say(rig: &Rig, commands: &[&str]) -> String {
    rig.say(&[]);
    let bytes: String = commands.iter().map(|command| format!("\x1B{command}\r")).collect();
    String::from_utf8(rig.say(bytes.as_bytes())).unwrap().replace('\r', "|")
}
