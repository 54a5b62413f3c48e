//! Tests of files as users bring them, and of our own.

pub mod files;
pub mod pictures;
pub mod table;
