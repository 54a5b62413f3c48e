//! `cargo bench --features harness [FILTER]` prints the figures of `docs/speed.md`.

fn main() {
    let filter = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    dotmark::harness::bench(&filter.unwrap_or_default());
}
