//! What outlives the program: label files, settings, what was sent where, and the log.

pub mod approval;
pub mod artwork;
pub mod capture;
pub mod clock;
pub mod copies;
pub mod disk;
mod error;
pub mod fonts;
pub mod format1;
pub mod history;
mod home;
pub mod label_file;
pub mod ledger;
pub mod left_counts;
mod lock;
pub mod log;
pub mod output;
pub mod picture;
pub mod printer_id;
pub mod printer_settings;
pub mod products;
pub mod recovery;
pub mod ron_file;
pub mod settings;
pub mod stream_rows;
pub mod table;
pub mod templates;
#[cfg(test)]
pub mod tests;
pub mod time_zone;

pub use error::FileError;
pub use home::Home;
