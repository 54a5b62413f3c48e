//! Dotmark, a desktop label designer for industrial inkjet coders.
//!
//! The lasting interface is the command line and the files. `docs/architecture.md` maps the modules.

// Much of the library has no caller but the window.
#![cfg_attr(not(feature = "window"), allow(dead_code))]

mod audit;
mod cli;
mod editor;
mod export;
mod families;
mod job;
mod label;
mod link;
mod printer;
mod raster;
mod store;
#[cfg(feature = "window")]
mod ui;
mod worker;

#[cfg(feature = "harness")]
#[doc(hidden)]
#[path = "../tests/fuzz/entry.rs"]
pub mod fuzz;
#[cfg(all(feature = "harness", feature = "window"))]
#[doc(hidden)]
#[path = "../tests/harness/mod.rs"]
pub mod harness;
#[cfg(all(feature = "harness", not(test)))]
#[path = "../tests/harness/suite.rs"]
mod suite;
#[cfg(test)]
#[path = "../tests/suite/mod.rs"]
mod suite;

/// Runs the `dotmark` program. The first argument is its own name; with no subcommand, it opens the window.
pub fn run(arguments: impl IntoIterator<Item = std::ffi::OsString>) -> std::process::ExitCode {
    cli::run(arguments)
}
