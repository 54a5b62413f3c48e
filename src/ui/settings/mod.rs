//! The Settings screen, with a card for each topic.

mod actual_size;
mod database;
mod database_dialog;
mod screen;
mod users;

pub use screen::SettingsScreen;
