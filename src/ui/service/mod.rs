//! The service view: what an engineer does at one printer, kept away from the everyday download.

mod commission;
mod profile;
mod settings;
mod stored;
mod stream;
mod tasks;
mod traffic;
mod virtual_printer;

use std::any::{Any, TypeId};
use std::collections::HashMap;

use eframe::egui::{Button, CentralPanel, Panel, ScrollArea, Ui, vec2};

use super::app::{Action, App, Screen};
use super::command::Command;
use super::{device, theme};

/// A page hands its jobs to [`App::start`], and keeps what it has read in [`App::page_state`].
struct Page {
    title: &'static str,
    show: fn(&mut Ui, &mut App, &mut Vec<Action>),
}

const PAGES: &[Page] = &[
    // In the order of the list at the left.
    Page { title: "Tasks", show: tasks::show },
    Page { title: stored::TITLE, show: stored::show },
    Page { title: "Settings", show: settings::show },
    Page { title: "Streaming", show: stream::show },
    Page { title: "Profile", show: profile::show },
    Page { title: "Traffic", show: traffic::show },
    Page { title: "Commissioning", show: commission::show },
    Page { title: "Simulation", show: virtual_printer::show },
];

#[derive(Default)]
pub struct Service {
    page: usize,
    /// By the printer's name, so that what was read from one is never shown for another.
    states: HashMap<(String, TypeId), Box<dyn Any>>,
}

impl App {
    /// Opens the service view at the page of this title.
    pub(in crate::ui) fn open_service(&mut self, title: &str) {
        self.service.page = PAGES.iter().position(|page| page.title == title).unwrap_or(self.service.page);
        self.screen = Screen::Service;
    }

    /// A page's own state for the chosen printer, which cannot change while a job from [`App::start`] is out.
    pub(in crate::ui) fn page_state<T: Any + Default>(&mut self) -> &mut T {
        let key = (self.printer_name(), TypeId::of::<T>());
        let state = self.service.states.entry(key).or_insert_with(|| Box::new(T::default()));
        state.downcast_mut().expect("a state is stored under its own type")
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let frame = theme::PANEL;
    Panel::left("service pages").frame(frame).resizable(false).exact_size(200.0).show(ui, |ui| {
        ui.heading("Service");
        ui.add_enabled_ui(!app.device.is_busy(), |ui| device::connection::chooser(ui, app));
        ui.separator();
        for (index, page) in PAGES.iter().enumerate() {
            let entry = Button::selectable(index == app.service.page, page.title).right_text("");
            if ui.add(entry.min_size(vec2(ui.available_width(), 28.0))).accessible_name(page.title).clicked() {
                app.service.page = index;
            }
        }
        ui.separator();
        if ui.button("All printers").clicked() {
            actions.push(Action::Command(Command::Screen(Screen::Plant)));
        }
        if ui.button("Back to the label").clicked() {
            actions.push(Action::run(|app| app.screen = Screen::Label));
        }
    });
    if app.device.has_news() {
        Panel::bottom("service job").frame(frame).show(ui, |ui| device::outcome::job(ui, app, actions));
    }
    let page = &PAGES[app.service.page];
    CentralPanel::default().frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.heading(page.title);
            ui.weak(app.printer_name());
        });
        ScrollArea::vertical().id_salt(page.title).auto_shrink(false).show(ui, |ui| (page.show)(ui, app, actions));
    });
}
