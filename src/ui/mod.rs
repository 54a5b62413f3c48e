//! The window. Panels read the state and emit actions; [`app`] applies them in one place.

pub mod app;
mod calendar;
mod canvas;
mod check;
mod command;
mod device;
mod dot_editor;
mod field_list;
mod files;
mod fonts;
mod form;
mod gallery;
mod icon;
mod inspector;
mod menu;
mod plant;
mod prefs;
mod problems;
mod records;
mod service;
mod sheet;
mod start;
mod tab;
#[cfg(test)]
mod tests;
mod theme;
mod time_bar;
mod waker;
mod words;

pub use start::run;
