//! Benchmarks, compiled into the library by the feature `harness` so that they reach its insides. Not an interface.

mod calendar;
mod codes;
mod editing;
mod plant;
pub mod scale;
mod soak;
mod streaming;
mod tables;
mod window;

use std::time::{Duration, Instant};

use crate::label::{Label, notation};

/// Each group prints its own lines.
#[rustfmt::skip]
const GROUPS: &[(&str, fn())] = &[
    ("edit", editing::edit_to_dots),
    ("codes", codes::edit_to_dots),
    ("frame", editing::frames),
    ("stream", streaming::products_a_minute),
    ("wire", plant::wire_time),
    ("plant", plant::large_plant),
    ("calendar", calendar::ten_years),
    ("table", tables::open),
    ("soak", soak::soak),
];

pub fn bench(filter: &str) {
    GROUPS.iter().filter(|group| group.0.contains(filter)).for_each(|group| group.1());
}

/// The quickest first.
fn times(runs: usize, mut work: impl FnMut(usize)) -> Vec<Duration> {
    let time = |run: usize| {
        let start = Instant::now();
        work(run);
        start.elapsed()
    };
    let mut times: Vec<Duration> = (0..runs).map(time).collect();
    times.sort();
    times
}

fn median(runs: usize, work: impl FnMut(usize)) -> Duration {
    times(runs, work)[runs / 2]
}

/// For a ratio of two times, which whatever else the machine does would spoil.
fn quickest(runs: usize, work: impl FnMut(usize)) -> Duration {
    times(runs, work)[0]
}

fn report(what: &str, figure: f64, target: f64, unit: &str) {
    println!(
        "{what:<64} {figure:>9.3} {unit:<3} (target {target} {unit}{})",
        if figure <= target { "" } else { ": MISSED" }
    );
}

fn report_time(what: &str, time: Duration, target_ms: f64) {
    report(what, time.as_secs_f64() * 1000.0, target_ms, "ms");
}

fn label(model: &str, lines: &[&str]) -> Label {
    let model = crate::families::model(model).unwrap();
    let profile = crate::families::profile_for(model, &Default::default(), lines.len());
    let mut label = Label { name: "BENCH".to_owned(), profile, ..Label::default() };
    for text in lines {
        let line = notation::parse_line(text, &mut label).unwrap();
        label.lines.push(line);
    }
    label
}
