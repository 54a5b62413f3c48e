//! Turns keys into commands.

use eframe::egui::{Event, Key, KeyboardShortcut, Modifiers};

use super::menus::all_commands;
use crate::editor::{Edit, clip};
use crate::store::label_file;
use crate::ui::state::{Action, AppContext, Command, TabAction, Zoom};

/// Takes this frame's shortcuts out of its input.
pub fn take(cx: &AppContext) -> Vec<Action> {
    if cx.egui.input(|input| input.events.is_empty()) {
        return Vec::new();
    }
    let is_typing = cx.egui.text_edit_focused();
    let mut shortcuts = vec![
        (KeyboardShortcut::new(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z), Command::Redo),
        (KeyboardShortcut::new(Modifiers::COMMAND, Key::Equals), Command::Zoom(Zoom::In)),
    ];
    for command in all_commands() {
        // The system turns the clipboard's shortcuts into events.
        let is_clipboard = matches!(command, Command::Cut | Command::Copy | Command::Paste);
        if !(is_clipboard || is_typing && command.yields_to_typing()) {
            shortcuts.extend(command.shortcut().map(|keys| (keys, command)));
        }
    }
    // A shortcut without Shift also matches with it.
    shortcuts.sort_by_key(|(keys, _)| !keys.modifiers.shift);
    let mut actions = Vec::new();
    for (keys, command) in shortcuts {
        if cx.egui.input_mut(|input| input.consume_shortcut(&keys)) {
            actions.push(command.into());
        }
    }
    if !is_typing {
        actions.extend(cx.egui.input(|input| input.events.clone()).iter().filter_map(|event| clipboard(cx, event)));
    }
    actions
}

fn clipboard(cx: &AppContext, event: &Event) -> Option<Action> {
    match event {
        Event::Cut => Some(Command::Cut.into()),
        Event::Copy => Some(Command::Copy.into()),
        Event::Paste(text) if cx.why_not(Command::Paste).is_none() => {
            let pasted = label_file::from_text(text).unwrap_or_else(|_| clip::of_text(text));
            Some(Action::Tab(cx.tab().id, TabAction::Edit(Edit::Paste(Box::new(pasted)))))
        }
        _ => None,
    }
}
