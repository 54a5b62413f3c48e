//! Tests of files as users bring them, and of our own.

pub mod clock;
pub mod files;
pub mod log;
pub mod pictures;
pub mod settings;
pub mod table;
pub mod version_2;
