//! Imports the files that the first release stored, and leaves them in place.
//!
//! The table `imports` says how far each file has been read, so a file is imported once. If an older Dotmark changes
//! it later, the change is imported too.

mod files;
pub mod ledgers;
pub mod log;
pub mod progress;

pub use files::{Leftovers, has_files, run};
