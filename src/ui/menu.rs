//! The menus, the tabs, the toolbar and the status line.

use eframe::egui::{Button, Label, MenuBar, RichText, ScrollArea, Sense, Sides, Ui, vec2};

use super::app::{Action, App, Screen};
use super::canvas::Dragged;
use super::command::{Command, menus};
use super::form;
use super::icon::Icon;
use crate::editor::kind::FieldKind;

pub fn show(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 7.0;
        for (name, groups) in menus() {
            ui.menu_button(name, |ui| {
                items(ui, app, &groups, actions);
                if name == "File" && !app.prefs.recent.is_empty() {
                    ui.separator();
                    ui.menu_button("Recent files", |ui| recent(ui, app, actions));
                }
            });
        }
        ui.separator();
        ScrollArea::horizontal().id_salt("tabs").show(ui, |ui| tabs(ui, app, actions));
    });
    if app.screen == Screen::Label {
        ui.horizontal_wrapped(|ui| toolbar(ui, app, actions));
    }
}

/// For a right click on the canvas or in the list.
pub fn context(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    use Command::{Copy, Cut, Delete, Duplicate, Paste, Redo, TypeInPlace, Undo};
    items(ui, app, &[vec![TypeInPlace], vec![Cut, Copy, Paste, Duplicate, Delete], vec![Undo, Redo]], actions);
}

fn items(ui: &mut Ui, app: &App, groups: &[Vec<Command>], actions: &mut Vec<Action>) {
    ui.set_min_width(210.0);
    ui.spacing_mut().item_spacing.y = 1.0;
    for (index, group) in groups.iter().enumerate() {
        if index > 0 {
            ui.separator();
        }
        for command in group {
            let keys = command.shortcut().map(|shortcut| ui.ctx().format_shortcut(&shortcut)).unwrap_or_default();
            let title = command.title(app);
            let item = form::unless(ui, command.why_not(app).as_deref(), Button::new(&title).shortcut_text(keys));
            if let Some(on) = command.is_on(app) {
                ui.ctx().accesskit_node_builder(item.id, |node| node.set_toggled(on.into()));
                on.then(|| {
                    Icon::Tick.paint(ui.painter(), item.rect.right_center() - vec2(12.0, 0.0), Icon::Tick.colour(ui))
                });
            }
            if item.accessible_name(title).clicked() {
                actions.push(Action::Command(*command));
            }
        }
    }
}

pub fn recent(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    for path in app.prefs.recent.clone() {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        if ui.button(name).on_hover_text(path.display().to_string()).clicked() {
            actions.push(Action::run(move |app| app.open(path)));
        }
    }
}

fn tabs(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    for (index, tab) in app.tabs.iter().enumerate() {
        let (id, title) = (tab.id, tab.title());
        ui.push_id(id, |ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            let text = format!("{title}{}", if tab.is_unsaved() { " •" } else { "" });
            if ui.selectable_label(index == app.current, text).accessible_name(format!("Tab {title}")).clicked() {
                actions.push(Action::run(move |app| (app.current, app.screen) = (index, Screen::Label)));
            }
            if Icon::Remove.button(ui, &format!("Close {title}"), true).clicked() {
                actions.push(Action::run(move |app| app.close(id, Box::new(|_| {}))));
            }
        });
    }
}

fn toolbar(ui: &mut Ui, app: &App, actions: &mut Vec<Action>) {
    // One row in the smallest window.
    ui.spacing_mut().item_spacing.x = 4.0;
    let groups: [&[(Command, &str)]; 2] = [
        &[(Command::New, "New"), (Command::Open, "Open"), (Command::Save, "Save")],
        &[(Command::Undo, "Undo"), (Command::Redo, "Redo")],
    ];
    for group in groups {
        for (command, text) in group {
            if form::unless(ui, command.why_not(app).as_deref(), Button::new(*text))
                .on_hover_text(command.title(app))
                .clicked()
            {
                actions.push(Action::Command(*command));
            }
        }
        ui.separator();
    }
    ui.weak("Add");
    for kind in FieldKind::ALL {
        let command = Command::Add(*kind);
        let button = ui
            .add(Button::new(kind.name()).sense(Sense::click_and_drag()))
            .accessible_name(format!("New {} field", crate::ui::words::lowercase(kind.name())));
        button.dnd_set_drag_payload(Dragged::New(*kind));
        if button.on_hover_text(format!("{}. Click to add it, or drag it onto the label.", kind.help())).clicked() {
            actions.push(Action::Command(command));
        }
    }
    if ui.button("Row").accessible_name("New row").on_hover_text("Add a row below the others").clicked() {
        actions.push(Action::Command(Command::AddLine));
    }
}

pub fn status_line(ui: &mut Ui, app: &App) {
    let (tab, units) = (app.tab(), app.prefs.units);
    let file = tab
        .origin
        .as_ref()
        .map_or_else(|| "Not saved to a file yet".to_owned(), |(path, _)| path.display().to_string());
    let size = tab.preview.sheet.as_ref().map(|sheet| sheet.used().size());
    let size = size.map(|size| format!("Code: {} × {} {}", units.show(size.x), units.show(size.y), units.symbol()));
    let small = |text: &str| Label::new(RichText::new(text).small().weak()).truncate();
    let left = if app.news.is_empty() { &file } else { &app.news };
    Sides::new().shrink_left().show(ui, |ui| ui.add(small(left)), |ui| ui.add(small(&size.unwrap_or_default())));
}
