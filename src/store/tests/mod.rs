//! Tests of files as users bring them, and of our own.

pub mod clock;
pub mod files;
mod logos;
pub mod pictures;
pub mod table;
mod table_values;
pub mod version_2;
