//! Time and memory at ten times the usual size.

use std::hint::black_box;
use std::io::Write;

use super::measure::{label, median, report};
use super::plant::Plant;
use super::window::Window;
use super::{editing, records, tables};
use crate::operations::{self, Context, queries};
use crate::store::Home;
use crate::store::products::Catalogue;
use eframe::egui::{Key, Modifiers};

/// The most memory that some work takes on top of what is held already.
pub type MostBytes = fn(&mut dyn FnMut()) -> usize;
/// Sets up an input of some size, and returns the work on it.
type Case = fn(usize) -> Box<dyn FnMut()>;

/// Time and memory should grow no faster than the input.
const GROWTH: usize = 10;

/// Each has its usual size.
const CASES: &[(&str, usize, Case)] = &[
    ("fields, an edit to dots", 40, fields),
    ("CSV rows, opened", 10_000, |rows| table(tables::csv(rows))),
    ("XLSX rows, opened", 10_000, |rows| table(tables::xlsx(rows))),
    ("downloads in the log, a lot traced", 10_000, traces),
    ("printers, a frame of both views", 20, frames),
    ("printers, polled", 20, polls),
    ("printers, sent to", 20, downloads),
];

pub fn tenfold(most_bytes: MostBytes) {
    for (what, usual, case) in CASES {
        let [(small_time, small_bytes), (time, bytes)] = [*usual, GROWTH * usual].map(|size| {
            let mut work = case(size);
            let runs = (2.0 / median(1, |_| work()).as_secs_f64()).clamp(5.0, 301.0) as usize;
            (median(runs, |_| work()), most_bytes(&mut work) as f64)
        });
        let (sizes, target) = (format!("{usual} to {} {what}", GROWTH * usual), GROWTH as f64);
        report(&format!("{sizes}: time, to {time:.1?}"), time.div_duration_f64(small_time), target, "x");
        report(&format!("{sizes}: memory, to {:.1} MB", bytes / 1e6), bytes / small_bytes, target, "x");
    }
}

fn fields(count: usize) -> Box<dyn FnMut()> {
    let line = "AB{batchdate+2d:DD}".repeat(count / 8);
    Box::new(editing::typing(label("ax350i", &[&line, &line, &line, &line])))
}

fn table(bytes: Vec<u8>) -> Box<dyn FnMut()> {
    let (mut file, label) = (tempfile::NamedTempFile::new().unwrap(), tables::asking_label());
    file.write_all(&bytes).unwrap();
    Box::new(move || drop(Catalogue::open(file.path(), &label).unwrap()))
}

fn traces(downloads: usize) -> Box<dyn FnMut()> {
    let folder = tempfile::tempdir().unwrap();
    let log = records::Log::of(Home(folder.path().into()), downloads);
    Box::new(move || {
        black_box(&folder);
        assert!(log.trace("LOT L001234") > 0);
    })
}

fn frames(count: usize) -> Box<dyn FnMut()> {
    let plant = Plant::new(count);
    let mut window = Window::open(&plant.home, &plant.label_file());
    window.slowest_frame(Key::F7, 3);
    Box::new(move || {
        black_box(&plant);
        for key in [Key::F6, Key::F7] {
            window.frame(Some((Modifiers::NONE, key)));
        }
    })
}

/// One after the other, so that the time is the work's and not the cores'.
fn polls(count: usize) -> Box<dyn FnMut()> {
    let plant = Plant::new(count);
    Box::new(move || {
        let snapshot = |order: operations::DownloadRequest| {
            queries::PrinterSnapshot::take(&order.target, &order.profile, &Context::new(plant.home.clone()))
        };
        assert!(plant.orders().map(snapshot).collect::<Vec<_>>().iter().all(|snapshot| !snapshot.is_down()));
    })
}

/// Without the family that waits out its manual's pauses, which would hide all else.
fn downloads(count: usize) -> Box<dyn FnMut()> {
    let plant = Plant::new(count);
    Box::new(move || {
        for order in plant.orders().filter(|order| order.profile.model != "g20i").collect::<Vec<_>>() {
            let result = operations::download(&order, &Context::new(plant.home.clone()));
            assert!(crate::testing::support::ended(result).verdict.is_success());
        }
    })
}
