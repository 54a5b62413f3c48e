//! The group `scale`. It is a program of its own, since counting memory would slow the other groups down.

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn most_bytes(work: &mut dyn FnMut()) -> usize {
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    work();
    HEAP.peak_usage().saturating_sub(before)
}

fn main() {
    if std::env::args().skip(1).all(|filter| filter.starts_with('-') || filter == "scale") {
        dotmark::harness::scale::tenfold(most_bytes);
        dotmark::harness::scale::four_times_the_rows(most_bytes);
    }
}
