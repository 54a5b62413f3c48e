//! `cargo bench --features harness [FILTER]` prints the figures of `docs/engineering/speed.md`.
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

use dotmark::internals::*;

/// Each group prints its own lines.
#[rustfmt::skip]
const GROUPS: &[(&str, fn())] = &[
    ("edit", editing::edit_to_dots),
    ("codes", codes::edit_to_dots),
    ("frame", editing::frames),
    ("drag", editing::dragging),
    ("stream", streaming::products_a_minute),
    ("wire", plant::wire_time),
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

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    for (name, run) in GROUPS {
        if name.contains(&filter) {
            run();
        }
    }
}
