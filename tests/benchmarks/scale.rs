//! Time and memory at ten times the usual size.

use std::hint::black_box;
use std::io::Write;

use super::measure::{label, now, quickest, report};
use super::plant::Plant;
use super::window::Window;
use super::{editing, tables};
use crate::analysis::{Period, read};
use crate::label::batch::Batch;
use crate::message::Message;
use crate::operations::{self, Context, queries};
use crate::printer::outcome::Verdict;
use crate::store::Home;
use crate::store::approval::ApprovalStatus;
use crate::store::log::export::{self, Search};
use crate::store::log::read::Log;
use crate::store::log::{self, Actor, Entry, Event, LoggedPrinter, OperationId, OperationKind, Wording};
use crate::store::printer_id::PrinterId;
use crate::store::products::Catalogue;
use crate::testing::support::read_log;
use crate::testing::support::stopped;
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
    ("log entries, read and searched", 5_000, ALLOWED, log_search),
    ("log entries, a code traced", 500, ALLOWED, log_trace),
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

/// A download an hour, of 20 labels to 10 printers, each with a lot of its own.
fn logged(count: usize) -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let (home, who) = (Home(folder.path().into()), &Actor { initials: "AB".to_owned(), ..Actor::here() });
    let mut label = label("ax350i", &["USE BY {date+21d:DD/MM/YY}", "LOT {ask:lot}"]);
    for number in 0..count {
        let when = now() - jiff::SignedDuration::from_hours((count - number) as i64);
        let (attempt, mut batch) = (OperationId::new(), Batch::starting(when));
        batch.answers.insert("lot".to_owned(), format!("L{number:06}"));
        label.name = format!("LABEL{}", number % 20);
        let address = format!("tcp://127.0.0.1:{}", 7000 + number % 10).parse().unwrap();
        let printer = LoggedPrinter { name: &format!("Line {}", number % 10), id: PrinterId::of_address(&address) };
        let started = Event::started(&label, &label.profile, &batch, "USE BY", when, ApprovalStatus::Never);
        let ended = Event::Ended { verdict: Verdict::Verified, wording: Wording::of(Message::default()), notes: &[] };
        for event in [started, ended] {
            let entry = Entry::new(&attempt, OperationKind::Download, who, &stopped(when).zoned(), event);
            log::append(&home, &Entry { printer: Some(printer), ..entry }).unwrap();
        }
    }
    (home, folder)
}

fn log_search(count: usize) -> Box<dyn FnMut()> {
    let (home, folder) = logged(count);
    let search = Search { words: "L000042".to_owned(), ..Search::default() };
    Box::new(move || {
        let log = read_log(&home);
        let found: Vec<_> = log.records.iter().filter(|record| search.finds(record)).collect();
        assert_eq!((log.records.len(), found.len()), (count, 1));
        export::save(&folder.path().join("found.csv"), found).unwrap();
    })
}

fn log_trace(count: usize) -> Box<dyn FnMut()> {
    let log = read_log(&logged(count).0);
    Box::new(move || assert_eq!(read::by_log(&log, "LOT L000042", Period::ten_years_to(now().date())).len(), 1))
}
