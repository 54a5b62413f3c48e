//! What the benchmarks share: timing, reporting and a label to work on.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::label::{Label, notation};
use crate::store::Home;

/// The settings folder for large records. `run` names one that all of them share, and then times a launch with it.
pub fn large_home(temporary: &Path) -> Home {
    Home(std::env::var_os("DOTMARK_LARGE_HOME").map_or_else(|| temporary.join("home"), PathBuf::from))
}

/// The quickest first.
pub fn times(runs: usize, mut work: impl FnMut(usize)) -> Vec<Duration> {
    let time = |run: usize| {
        let start = Instant::now();
        work(run);
        start.elapsed()
    };
    let mut times: Vec<Duration> = (0..runs).map(time).collect();
    times.sort();
    times
}

pub fn median(runs: usize, work: impl FnMut(usize)) -> Duration {
    times(runs, work)[runs / 2]
}

/// For a ratio of two times, which whatever else the machine does would spoil.
pub fn quickest(runs: usize, work: impl FnMut(usize)) -> Duration {
    times(runs, work)[0]
}

pub fn report(what: &str, figure: f64, target: f64, unit: &str) {
    println!(
        "{what:<64} {figure:>9.3} {unit:<3} (target {target} {unit}{})",
        if figure <= target { "" } else { ": MISSED" }
    );
}

pub fn report_time(what: &str, time: Duration, target_ms: f64) {
    report(what, time.as_secs_f64() * 1000.0, target_ms, "ms");
}

pub fn label(model: &str, lines: &[&str]) -> Label {
    let model = crate::families::model(model).unwrap();
    let profile = crate::families::profile_for(model, &Default::default(), lines.len());
    let mut label = Label { name: "BENCH".to_owned(), profile, ..Label::default() };
    for text in lines {
        let line = notation::parse_line(text, &mut label).unwrap();
        label.lines.push(line);
    }
    label
}

pub fn now() -> jiff::civil::DateTime {
    crate::store::clock::Clock::system().now()
}
