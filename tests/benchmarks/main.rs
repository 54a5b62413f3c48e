//! `cargo bench --features harness --bench bench -- [GROUP...]` prints figures of `docs/engineering/speed.md`, and fails
//! if one misses its target.
#![allow(dead_code, reason = "the two benchmark programs each use a part of the shared modules")]

mod calendar;
mod codes;
mod editing;
mod library;
mod measure;
mod plant;
mod products;
mod records;
mod runs;
mod soak;
mod streaming;
mod tables;
mod window;
mod wire;

use std::process::ExitCode;

use dotmark::internals::*;

/// Each group prints its own lines.
#[rustfmt::skip]
const GROUPS: &[(&str, fn())] = &[
    ("edit", editing::edit_to_dots),
    ("codes", codes::edit_to_dots),
    ("frame", editing::frames),
    ("drag", editing::dragging),
    ("stream", streaming::products_a_minute),
    ("wire", wire::downloads),
    ("plant", plant::large_plant),
    ("changeover", runs::changeover),
    ("lines", runs::fifty_lines),
    ("calendar", calendar::ten_years),
    ("table", tables::open),
    ("library", library::search),
    ("products", products::large_library),
    ("records", records::million_events),
    ("soak", soak::soak),
];

fn main() -> ExitCode {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let names: Vec<&str> = GROUPS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("There is no group called {unknown}. The groups are {}.", names.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, run) in GROUPS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            run();
        }
    }
    measure::exit_code()
}
