//! The log of a plant with a million events: half a million downloads of 200 labels to 50 printers, over nine years.

use dotmark::internals::plant::events::search::{self, Search};
use dotmark::internals::plant::events::{self, NewEvent, Origin, trace};
use dotmark::internals::plant::{Connection, Plant, PlantError};
use jiff::SignedDuration;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::measure::{label, large_home, median, now, report_time};
use crate::analysis::Period;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::message::Message;
use crate::printer::outcome::Verdict;
use crate::store::Home;
use crate::store::approval::ApprovalStatus;
use crate::store::log::{Actor, Entry, Event, LoggedPrinter, OperationId, OperationKind, Wording};
use crate::store::printer_id::PrinterId;

const DOWNLOADS: usize = 500_000;
const AT_ONCE: usize = 10_000;
const SECONDS_APART: usize = 570;

/// Records that hold some downloads, the last of them now.
pub struct Log {
    plant: Plant,
    downloads: usize,
    end: DateTime,
}

impl Log {
    pub fn of(home: Home, downloads: usize) -> Self {
        let log = Self { plant: Plant::new(home), downloads, end: now() };
        let mut label = label("ax350i", &["USE BY {date+21d:DD/MM/YY}", "LOT {ask:lot}"]);
        for first in (0..downloads).step_by(AT_ONCE) {
            let numbers = first..downloads.min(first + AT_ONCE);
            let part: Vec<_> = numbers.flat_map(|number| download(&mut label, number, log.time_of(number))).collect();
            log.plant.write(|change| events::insert(change, &part, Origin::Station("bench"))).unwrap();
        }
        log
    }

    fn time_of(&self, download: usize) -> DateTime {
        self.end - SignedDuration::from_secs(((self.downloads - download) * SECONDS_APART) as i64)
    }

    /// Returns how many times the code was printed.
    pub fn trace(&self, code: &str) -> usize {
        let period = Period::ten_years_to(self.end.date());
        self.plant.read(|database| trace::trace(database, code, period, usize::MAX)).unwrap().sightings.len()
    }
}

pub fn million_events() {
    let folder = tempfile::tempdir().unwrap();
    let log = Log::of(large_home(folder.path()), DOWNLOADS);
    let time = |what: &str, work: &dyn Fn(&Connection) -> Result<usize, PlantError>| {
        let taken = median(3, |_| assert!(log.plant.read(work).unwrap() > 0, "{what}"));
        report_time(&format!("a million events: {what}"), taken, 1000.0);
    };
    let page = |database: &Connection, search: &Search| -> Result<usize, PlantError> {
        let ids = search::find(database, search)?;
        Ok(events::records(database, &ids[..ids.len().min(100)])?.len())
    };
    time("the first page", &|database| Ok(page(database, &Search::default())?.min(search::count(database)?)));
    let filter = Search { line: "Line 7".to_owned(), person: "AB".to_owned(), ..Search::default() };
    time("a line and a person", &|database| page(database, &filter));
    let word = Search { words: "L123456".to_owned(), ..Search::default() };
    time("a word", &|database| page(database, &word));

    let use_by = log.time_of(123_456) + SignedDuration::from_hours(21 * 24);
    let codes =
        [("a lot traced", "LOT L123456".to_owned()), ("a date traced", use_by.strftime("%d/%m/%y").to_string())];
    for (what, code) in codes {
        let taken = median(3, |_| assert!(log.trace(&code) > 0, "{what}"));
        report_time(&format!("a million events: {what}"), taken, 1000.0);
    }
}

fn download(label: &mut Label, number: usize, when: DateTime) -> [NewEvent; 2] {
    label.name = format!("LABEL{}", number % 200);
    let (id, mut batch) = (OperationId::new(), Batch::starting(when));
    batch.answers.insert("lot".to_owned(), format!("L{number:06}"));
    let (line, address) = (format!("Line {}", number % 50), format!("tcp://127.0.0.1:{}", 7000 + number % 50));
    let name = format!("{line} ({address})");
    let printer = LoggedPrinter { name: &name, id: PrinterId::of_address(&address.parse().unwrap()) };
    let who = Actor { login: "line".to_owned(), computer: "pc-1".to_owned(), initials: "AB".to_owned() };
    let at = when.to_zoned_datetime(TimeZone::UTC).unwrap();
    let started = Event::started(label, &label.profile, &batch, "USE BY", when, ApprovalStatus::Never);
    let ended = Event::Ended { verdict: Verdict::Verified, wording: Wording::of(Message::default()), notes: &[] };
    [started, ended].map(|event| {
        let entry = Entry::new(&id, OperationKind::Download, &who, &at, event);
        NewEvent::of(&Entry { printer: Some(printer), line: &line, ..entry }).unwrap()
    })
}
