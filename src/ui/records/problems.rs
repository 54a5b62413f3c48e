//! The problems that were found in a label or in the rows of its table.

use std::path::Path;

use eframe::egui::Ui;

use crate::label::problem::Problems;
use crate::message::{Message, Text, text};
use crate::store::FileError;
use crate::ui::theme::Tone;
use crate::ui::widgets;

/// Shows `problems` in a box of a fixed height, so that its dialog keeps still. They are `None` while being worked out.
pub fn show(ui: &mut Ui, height: f32, problems: Result<Option<&Problems>, &FileError>, table: &Path, when_none: Text) {
    widgets::well(ui, |ui| {
        widgets::scroll(height).id_salt("problems").auto_shrink(false).show(ui, |ui| match problems {
            Err(error) => widgets::notice(ui, Tone::Error, without_folder(error.clone().into(), table)),
            Ok(None) => _ = widgets::hint(ui, text!("Checking…")),
            Ok(Some(problems)) if problems.iter().next().is_none() => widgets::notice(ui, Tone::Good, when_none),
            Ok(Some(problems)) => {
                for problem in problems.iter() {
                    widgets::notice(ui, problem.severity.into(), without_folder(problem.text.clone(), table));
                }
            }
        });
    });
}

/// Leaves out the table's folder, which every problem would repeat.
fn without_folder(text: Message, table: &Path) -> Message {
    let Some(name) = table.file_name() else { return text };
    Message::verbatim(text.to_string().replacen(&table.display().to_string(), &name.to_string_lossy(), 1))
}
