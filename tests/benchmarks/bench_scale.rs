//! Growth at ten times the size. It is a program of its own, since counting memory would slow the other groups down.
#![allow(dead_code, reason = "the two benchmark programs each use a part of the shared modules")]

mod editing;
mod measure;
mod plant;
mod records;
mod scale;
mod tables;
mod window;

use dotmark::internals::*;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn most_bytes(work: &mut dyn FnMut()) -> usize {
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    work();
    HEAP.peak_usage().saturating_sub(before)
}

fn main() -> std::process::ExitCode {
    scale::tenfold(most_bytes);
    measure::exit_code()
}
