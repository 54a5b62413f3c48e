//! Time and memory at ten times the usual size.

use std::hint::black_box;
use std::io::Write;

use super::measure::{label, quickest, report};
use super::plant::Plant;
use super::window::Window;
use super::{editing, tables};
use crate::operations::{self, Context, queries};
use crate::store::products::Catalogue;
use eframe::egui::{Key, Modifiers};

/// The most memory that some work takes on top of what is held already.
pub type MostBytes = fn(&mut dyn FnMut()) -> usize;
/// Sets up an input of some size, and returns the work on it.
type Case = fn(usize) -> Box<dyn FnMut()>;

/// Ten times, and a quarter more for the noise of a measurement and for caches that the larger input overflows.
const ALLOWED: f64 = 12.5;

const CASES: &[(&str, usize, f64, Case)] = &[
    ("fields, an edit to dots", 40, 10.0, fields),
    ("CSV rows, opened", 10_000, ALLOWED, |rows| table(tables::csv(rows))),
    ("XLSX rows, opened", 10_000, ALLOWED, |rows| table(tables::xlsx(rows))),
    ("printers, a frame of both views", 20, ALLOWED, frames),
    ("printers, polled", 20, ALLOWED, polls),
    ("printers, sent to", 20, ALLOWED, downloads),
];

pub fn tenfold(most_bytes: MostBytes) {
    for (what, usual, allowed, case) in CASES {
        let [small, large] = [*usual, 10 * usual].map(|size| {
            let mut work = case(size);
            let runs = (2.0 / quickest(1, |_| work()).as_secs_f64()).clamp(5.0, 301.0) as usize;
            (quickest(runs, |_| work()), most_bytes(&mut work) as f64)
        });
        let (sizes, megabytes) = (format!("{usual} to {} {what}", 10 * usual), large.1 / 1e6);
        report(&format!("{sizes}: time, to {:.1?}", large.0), large.0.div_duration_f64(small.0), *allowed, "x");
        report(&format!("{sizes}: memory, to {megabytes:.1} MB"), large.1 / small.1, *allowed, "x");
    }
}

pub fn four_times_the_rows(most_bytes: MostBytes) {
    for (kind, write) in tables::KINDS {
        let [small, large] = [100_000, 400_000].map(|rows| most_bytes(&mut table(write(rows))) as f64);
        report(&format!("memory for four times the rows, {kind}"), large / small, 5.0, "x");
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
