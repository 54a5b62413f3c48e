//! Dotmark, a desktop label designer for industrial inkjet coders.
//!
//! The lasting interface is the command line and the files. `docs/engineering/architecture.md` maps the modules.

// Much of the library has no caller but the window.
#![cfg_attr(not(feature = "window"), allow(dead_code))]

mod analysis;
mod cli;
mod diagnostics;
mod editor;
mod export;
mod families;
mod label;
mod link;
mod message;
mod operations;
mod plant;
mod printer;
mod raster;
mod shutdown;
mod store;
#[cfg(any(test, feature = "harness"))]
mod testing;
#[cfg(feature = "window")]
mod ui;
mod worker;

/// The insides, for the benchmarks and fuzz targets under `tests/`. Not an interface.
#[cfg(feature = "harness")]
#[doc(hidden)]
pub mod internals {
    macro_rules! expose {
        ($($name:ident),*) => {$(
            pub mod $name {
                pub use crate::$name::*;
            }
        )*};
    }
    expose!(
        analysis, editor, families, label, link, message, operations, plant, printer, raster, shutdown, store, testing,
        worker
    );
    #[cfg(feature = "window")]
    expose!(ui);
}

/// Runs the `dotmark` program. The first argument is its own name; with no subcommand, it opens the window.
pub fn run(arguments: impl IntoIterator<Item = std::ffi::OsString>) -> std::process::ExitCode {
    cli::run(arguments)
}
