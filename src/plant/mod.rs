//! The plant's records and their database: SQLite on one computer, or PostgreSQL for several.
//!
//! A file that is named after a table holds its queries. They take a [`Connection`] to read or a [`Transaction`] to
//! write, which [`Plant`] lends. `docs/it/database.md` describes the whole.

pub mod backup;
pub mod database;
mod error;
pub mod events;
mod font_body;
pub mod fonts;
mod gate;
mod handle;
mod histories;
pub mod history;
mod import;
pub mod library;
pub mod lines;
mod local;
pub mod lock;
pub mod log;
pub mod log_folder;
pub mod moving;
mod outbox;
mod pool;
pub mod printer_list;
pub mod printers;
pub mod products;
pub mod runs;
pub mod safeguards;
mod schema;
pub mod serials;
pub mod settings;
mod snapshot;
pub mod station;
pub mod status;
#[cfg(test)]
pub mod tests;
mod transfer;
pub mod users;
pub mod verify;

pub use database::{Connection, Transaction};
pub use error::PlantError;
pub use handle::{Offline, Plant};
