//! The window. Panels read the state and emit actions; [`app`] applies them in one place.

pub mod app;
mod calendar;
mod canvas;
mod command;
mod device;
mod field_list;
mod files;
mod form;
mod gallery;
mod icon;
mod inspector;
mod menu;
mod prefs;
mod problems;
mod service;
mod sheet;
mod tab;
mod theme;
mod time_bar;

use std::path::PathBuf;

use eframe::egui::ViewportBuilder;

use crate::store::Home;
use app::{App, Surroundings};

pub fn run(label: Option<PathBuf>, home: Home) -> Result<(), String> {
    let prefs = prefs::Prefs::load(&home).unwrap_or_default();
    let viewport = ViewportBuilder::default()
        .with_title("Dotmark")
        .with_app_id("dotmark")
        .with_icon(icon::window_icon())
        .with_inner_size(prefs.size)
        .with_min_inner_size(app::SMALLEST)
        .with_maximized(prefs.maximised);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let surroundings = Surroundings { home, clock: crate::job::now, system_dialogs: true };
    let start: eframe::AppCreator =
        Box::new(|creation| Ok(Box::new(App::new(&creation.egui_ctx, surroundings, label))));
    eframe::run_native("Dotmark", options, start).map_err(|error| {
        format!("the window could not open: {error}. It needs a desktop with OpenGL; the subcommands do not.")
    })
}
