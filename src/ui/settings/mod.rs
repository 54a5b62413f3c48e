//! The Settings screen, with a card for each topic.

mod actual_size;
mod database;
mod database_dialog;
mod screen;

pub use screen::SettingsScreen;
