//! Commands as buttons and as the entries of menus.

use eframe::egui::{Response, Ui};

use super::command::Command;
use super::context::AppContext;
use crate::message::{Message, messages};
use crate::ui::widgets::{self, Button, Icon};

messages! {
    enum UndoTitle {
        Undo { step: Message } = "Undo {$step}",
        Redo { step: Message } = "Redo {$step}",
    }
}

const MENU_WIDTH: f32 = 240.0;

impl AppContext {
    /// Undo and Redo name their step.
    pub fn title_of(&self, command: Command) -> Message {
        let editor = &self.tab().editor;
        match (command, editor.undo_name().cloned(), editor.redo_name().cloned()) {
            (Command::Undo, Some(step), _) => UndoTitle::Undo { step }.into(),
            (Command::Redo, _, Some(step)) => UndoTitle::Redo { step }.into(),
            _ => command.title(),
        }
    }

    /// It is empty for a command that has no shortcut.
    pub fn shortcut_text(&self, command: Command) -> Message {
        command.shortcut().map(|keys| Message::verbatim(self.egui.format_shortcut(&keys))).unwrap_or_default()
    }

    /// Shows `button` as the button of a command, which is disabled with its reason and given by a click.
    pub fn command_button(&self, ui: &mut Ui, command: Command, button: Button) -> Response {
        let response = button.unless(self.why_not(command)).show(ui);
        if response.clicked() {
            self.send(command);
        }
        response
    }

    /// Shows a command as its icon, with its title and its shortcut in the tooltip.
    pub fn tool_button(&self, ui: &mut Ui, command: Command) {
        let tip = Message::joined("   ", [self.title_of(command), self.shortcut_text(command)]);
        let mut button = widgets::icon_button(command.icon().unwrap_or(Icon::Circle), command.title()).tip(tip);
        if let Some(is_on) = self.is_on(command) {
            button = button.selected(is_on);
        }
        self.command_button(ui, command, button);
    }

    /// Fills a menu, with a line between the groups.
    pub fn menu_entries(&self, ui: &mut Ui, groups: &[Vec<Command>]) -> Vec<Response> {
        ui.set_min_width(MENU_WIDTH);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut entries = Vec::new();
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                widgets::divider(ui);
            }
            for command in group {
                let mut entry = widgets::entry(self.title_of(*command), false).note(self.shortcut_text(*command));
                if self.is_on(*command) == Some(true) {
                    entry = entry.end_icon(Icon::Check);
                }
                let response = self.command_button(ui, *command, entry);
                if let Some(is_on) = self.is_on(*command) {
                    self.egui.accesskit_node_builder(response.id, |node| node.set_toggled(is_on.into()));
                }
                if response.clicked() {
                    ui.close();
                }
                entries.push(response);
            }
        }
        entries
    }
}
