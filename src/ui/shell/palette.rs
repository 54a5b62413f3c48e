//! Finds a command by a few letters of its name.

use eframe::egui::{Key, Modifiers};

use super::menus::all_commands;
use crate::message::text;
use crate::ui::state::{AppContext, Command, Dialog, DialogState};
use crate::ui::widgets;

const LIST_HEIGHT: f32 = 340.0;

#[derive(Default)]
pub struct Palette {
    typed: String,
    chosen: usize,
}

impl Palette {
    /// Those that can be given come first, and among them those whose title starts with what was typed.
    fn found(&self, cx: &AppContext) -> Vec<Command> {
        let typed = self.typed.trim().to_lowercase();
        let mut found = Vec::new();
        for command in all_commands().into_iter().filter(|command| *command != Command::Palette) {
            let titles = [command.title().to_string().to_lowercase(), command.title().english().to_lowercase()];
            if titles.iter().any(|title| typed.split_whitespace().all(|word| title.contains(word))) {
                found.push((
                    cx.why_not(command).is_some(),
                    !titles.iter().any(|title| title.starts_with(&typed)),
                    command,
                ));
            }
        }
        found.sort_by_key(|(is_disabled, is_inexact, _)| (*is_disabled, *is_inexact));
        found.into_iter().map(|(.., command)| command).collect()
    }
}

impl Dialog for Palette {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let pressed = |key| cx.egui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let (down, up, enter) = (pressed(Key::ArrowDown), pressed(Key::ArrowUp), pressed(Key::Enter));
        let picked = widgets::dialog(&cx.egui, text!("Find a command"), 480.0, None, |ui| {
            if widgets::search_box(ui, text!("Command"), &mut self.typed, ui.available_width()).changed() {
                self.chosen = 0;
            }
            let found = self.found(cx);
            self.chosen =
                (self.chosen + usize::from(down)).saturating_sub(usize::from(up)).min(found.len().saturating_sub(1));
            let mut picked = found.get(self.chosen).copied().filter(|command| enter && cx.why_not(*command).is_none());
            widgets::scroll(LIST_HEIGHT).auto_shrink(false).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                if found.is_empty() {
                    widgets::hint(ui, text!("No command has these words in its name."));
                }
                for (index, command) in found.into_iter().enumerate() {
                    let entry = widgets::entry(command.title(), index == self.chosen).note(cx.shortcut_text(command));
                    let entry = entry.unless(cx.why_not(command)).show(ui);
                    if index == self.chosen && (down || up) {
                        entry.scroll_to_me(None);
                    }
                    if entry.clicked() {
                        picked = Some(command);
                    }
                }
            });
            picked.map(Some)
        });
        if let Some(Some(command)) = picked {
            cx.send(command);
        }
        DialogState::closed_if(picked.is_some())
    }
}
