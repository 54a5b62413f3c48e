//! What the benchmarks share: timing, reporting and a label to work on.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use crate::label::{Label, notation};
use crate::store::Home;

static MISSES: AtomicUsize = AtomicUsize::new(0);

/// The settings folder for large records. `run` names one that all of them share, and then times a launch with it.
pub fn large_home(temporary: &Path) -> Home {
    Home(std::env::var_os("DOTMARK_LARGE_HOME").map_or_else(|| temporary.join("home"), PathBuf::from))
}

/// `work` is given the number of its run.
pub fn median(runs: usize, mut work: impl FnMut(usize)) -> Duration {
    let mut times = Vec::new();
    for run in 0..runs {
        let start = Instant::now();
        work(run);
        times.push(start.elapsed());
    }
    times.sort();
    times[runs / 2]
}

/// Prints a figure beside its target. A figure that could not be taken is not a number, and counts as a miss.
pub fn report(what: &str, figure: f64, target: f64, unit: &str) {
    let is_met = figure <= target;
    if !is_met {
        MISSES.fetch_add(1, Ordering::Relaxed);
    }
    println!("{what:<64} {figure:>9.3} {unit:<3} (target {target} {unit}{})", if is_met { "" } else { ": MISSED" });
}

/// The benchmark fails if it has reported a miss.
pub fn exit_code() -> ExitCode {
    let misses = MISSES.load(Ordering::Relaxed);
    if misses == 0 {
        return ExitCode::SUCCESS;
    }
    eprintln!("Targets missed: {misses}");
    ExitCode::FAILURE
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
