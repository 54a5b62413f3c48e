//! Tests tracing through the log. Day 74 of 2027 is Monday 15 March, by GNU date.

use jiff::civil::DateTime;
use jiff::tz::{Offset, TimeZone};
use serde_json::{Value, json};

use crate::analysis::Period;
use crate::analysis::outline::{MINUTE, Outline, Sieve, micros};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::plant::events::search::Search;
use crate::plant::events::{self, Arrival, NewEvent, Origin};
use crate::plant::serials::pools::{self, LabelMarks};
use crate::plant::serials::used;
use crate::store::approval::ApprovalStatus;
use crate::store::log::{Actor, Entry, Event, OperationId, OperationKind};
use crate::store::printer_id::PrinterId;
use crate::store::{Home, templates};
use crate::testing::support::{at, label, place_for, plant, read_log, search_log, traced};

const ONE: &str = "tcp://127.0.0.1:7001";
const OTHER: &str = "tcp://127.0.0.1:7002";

struct Log {
    home: Home,
    _folder: tempfile::TempDir,
}

/// The two lines of a download, which a test may change.
struct Download([Value; 2]);

fn download(printer: &str, when: &str, row: &str) -> Download {
    download_of(&label("ax350i", &[row]), printer, when, 0)
}

/// It is as the first release wrote it, by a computer that is `hours` ahead of universal time.
fn download_of(label: &Label, printer: &str, when: &str, hours: i8) -> Download {
    let now = at(when).to_zoned_datetime(TimeZone::fixed(Offset::constant(hours))).unwrap();
    let id = OperationId(format!("{}-{}", now.timestamp().as_nanosecond(), OperationId::new()));
    let (batch, actor) = (Batch::starting(at(when)), Actor::default());
    let event = Event::started(label, &label.profile, &batch, "", at(when), ApprovalStatus::Never);
    let mut started = serde_json::to_value(Entry::new(&id, OperationKind::Download, &actor, &now, event)).unwrap();
    started.as_object_mut().unwrap().retain(|key, _| !["operation", "instant"].contains(&key.as_str()));
    started["printer"] = printer.into();
    Download([started, json!({"version": 1, "attempt": id, "when": at(when), "event": "ended", "verdict": "verified"})])
}

impl Download {
    fn with(mut self, key: &str, value: impl serde::Serialize) -> Self {
        self.0[0]["operation"] = "download".into();
        self.0[0][key] = serde_json::to_value(value).unwrap();
        self
    }

    fn ending(mut self, verdict: &str) -> Self {
        self.0[1]["verdict"] = verdict.into();
        self
    }
}

impl Log {
    fn of(downloads: impl IntoIterator<Item = Download>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let log = Self { home: Home(folder.path().into()), _folder: folder };
        for download in downloads {
            log.add(&download, Arrival::Now);
        }
        log
    }

    fn add(&self, download: &Download, arrival: Arrival) {
        let event = |line: &Value| NewEvent { arrival, ..NewEvent::parse(line.to_string().as_bytes()).unwrap() };
        let lines = download.0.each_ref().map(event);
        plant(&self.home).write(|change| events::insert(change, &lines, Origin::SharedFolder)).unwrap();
    }

    fn lines(&self, code: &str) -> Vec<String> {
        traced(&self.home, code, Period::ten_years_to(at("2028-01-01").date()))
    }

    fn times(&self, code: &str) -> Vec<String> {
        self.lines(code).iter().map(|line| line.rsplit_once(": ").unwrap().1.to_owned()).collect()
    }
}

#[test]
fn the_log_names_the_printer_that_had_each_version() {
    let log = Log::of([
        download("Line 1", "2027-03-01T06:00", "L{date:YJJJ}"),
        download("Line 2", "2027-03-15T20:00", "L{batchdate:YJJJ}").ending("accepted"),
        download("Line 1", "2027-03-15T08:00", "X{date:YJJJ}").ending("failed"),
        download("Line 1", "2027-03-15T10:00", "M{date:YJJJ}"),
        download("Line 2", "2027-03-16T04:00", "OTHER").ending("accepted"),
    ]);
    assert_eq!(
        log.lines("L7074"),
        [
            "Line 2, with TEST as downloaded on 2027-03-15 20:00: Mon 2027-03-15, 20:00 to Tue 2027-03-16, 04:00",
            "Line 1, with TEST as downloaded on 2027-03-01 06:00: Mon 2027-03-15, 00:00 to 10:00"
        ]
    );
    assert_eq!(log.lines("X7074"), [""; 0]);
}

#[test]
fn a_printer_is_one_thing_however_it_was_called_or_reached() {
    let id = PrinterId::of_address(&ONE.parse().unwrap());
    for (later, has_id, is_same) in [
        (ONE.to_owned(), false, true),
        (format!("{ONE}?address=1"), false, true),
        (format!("Pots (new) ({ONE})"), false, true),
        (format!("Lids ({OTHER})"), false, true),
        (format!("Lids ({OTHER})"), true, true),
        (format!("{ONE}?address=2"), false, false),
        (format!("Pots ({OTHER})"), false, false),
    ] {
        let next = download(&later, "2027-03-15T10:00", "OTHER");
        let next = if has_id { next.with("printer_id", id) } else { next };
        let log = Log::of([download(&format!("Lids ({ONE})"), "2027-03-15T06:00", "L{date:YJJJ}"), next]);
        let end = if is_same { "10:00" } else { "23:59" };
        assert_eq!(log.times("L7074"), [format!("Mon 2027-03-15, 06:00 to {end}")], "{later}");
    }
}

#[test]
fn a_printer_that_takes_over_the_address_of_one_that_moved_is_another() {
    let (moved, new) = (PrinterId::of_address(&ONE.parse().unwrap()), PrinterId::random());
    let log = Log::of([
        download(&format!("Lids ({ONE})"), "2027-03-15T06:00", "A{date:YJJJ}").with("printer_id", moved),
        download(&format!("Cups ({OTHER})"), "2027-03-15T08:00", "B{date:YJJJ}").with("printer_id", moved),
        download(&format!("Lids ({ONE})"), "2027-03-15T10:00", "C{date:YJJJ}").with("printer_id", new),
    ]);
    assert_eq!(log.times("A7074"), ["Mon 2027-03-15, 06:00 to 08:00"]);
    assert_eq!(log.times("B7074"), ["Mon 2027-03-15, 08:00 to 23:59"]);
}

#[test]
fn a_wrong_computer_clock_hides_no_pack() {
    let log = Log::of([
        download(ONE, "2031-01-01T00:00", "A{date:YJJJ}").with("clock_read", at("2027-03-15T06:00")),
        download(ONE, "2020-01-01T00:00", "B{date:YJJJ}").with("clock_read", at("2027-03-15T10:00")),
    ]);
    assert_eq!(log.times("A7074"), ["Mon 2027-03-15, 06:00 to 10:00"]);
    assert_eq!(log.times("B7074"), ["Mon 2027-03-15, 10:00 to 23:59"]);
}

/// Central Europe goes from 03:00 back to 02:00 on 31 October 2027, and a printer does not.
#[test]
fn the_end_of_summer_time_hides_no_pack() {
    let [first, second] = ["A {date:hh:mm}", "B {date:hh:mm}"].map(|row| label("ax350i", &[row]));
    let log =
        Log::of([download_of(&first, ONE, "2027-10-31T02:40", 2), download_of(&second, ONE, "2027-10-31T02:10", 1)]);
    assert_eq!(log.times("A 03:05"), ["Sun 2027-10-31, 03:05"]);
    assert_eq!(log.times("A 03:15"), [""; 0]);
}

#[test]
fn an_event_that_comes_late_takes_its_place() {
    let log = Log::of([download(ONE, "2027-03-15T10:00", "B{date:YJJJ}")]);
    log.add(&download(ONE, "2027-03-10T06:00", "A{date:YJJJ}"), Arrival::Late(jiff::Timestamp::UNIX_EPOCH));
    assert_eq!(log.times("A7074"), ["Mon 2027-03-15, 00:00 to 10:00"]);
    assert_eq!(read_log(&log.home).records[0].when, at("2027-03-10T06:00"));
}

#[test]
fn a_count_leads_first_to_the_download_that_began_just_before_it() {
    let label = label("ax350i", &["N{counter:0005..9995}"]);
    let name = label.counters.keys().next().unwrap();
    let from = |when, count: Option<&str>| download_of(&label, ONE, when, 0).with("counts", json!({ name: count }));
    let log = Log::of([from("2027-03-15T06:00", Some("0005")), from("2027-03-15T08:00", Some("0400"))]);
    assert!(log.lines("N0399")[0].contains("2027-03-15 06:00: "));
    assert!(log.lines("N0400")[0].contains("2027-03-15 08:00, counting from 0400: "));
    assert_eq!(log.lines("N0002"), [""; 0]);
    log.add(&from("2027-03-15T10:00", None), Arrival::Now);
    assert_eq!(log.lines("N0002").len(), 1);
}

#[test]
fn a_serial_number_leads_to_its_own_stream_and_minute() {
    let label = label("ax350i", &["SN {serial:code:4}"]);
    let streams =
        ["2027-03-15T06:00", "2027-03-15T08:00"].map(|when| download_of(&label, ONE, when, 0).with("line", ""));
    let first = streams[0].0[0]["attempt"].as_str().unwrap().to_owned();
    let (log, printed) = (Log::of(streams), "2027-03-15T06:30:30Z".parse().unwrap());
    let claim = |change: &crate::plant::Transaction| {
        let pool = pools::join(change, &LabelMarks::of(&label, None), printed)?;
        used::claim(change, &pool, &["s001"], &first, printed)?;
        used::mark_printed(change, &["s001"], &first, printed)
    };
    plant(&log.home).write(claim).unwrap();
    for code in ["SN S001", "s001"] {
        assert_eq!(log.times(code), ["Mon 2027-03-15, 06:30"]);
    }
    assert_eq!(["SN S002", "SN S00?"].map(|code| log.lines(code).len()), [0, 2]);
}

#[test]
fn a_streamed_value_that_is_not_recorded_is_found_by_the_rest_of_its_code() {
    let log = Log::of([
        download(ONE, "2027-03-15T06:00", "{each:weight:4} KG L{date:YJJJ}").with("line", ""),
        download(OTHER, "2027-03-15T08:00", "{each:name:6}").with("line", ""),
    ]);
    assert_eq!(log.times("1.25 KG L7074"), ["Mon 2027-03-15, 06:00 to 23:59"]);
    assert!(matches!(&log.lines("JOANNA")[..], [only] if only.starts_with(OTHER)));
}

#[test]
fn an_outline_admits_what_each_template_prints_and_rejects_another_days_code() {
    let minute = |at: DateTime| micros(at) / MINUTE;
    for label in templates::ALL.iter().map(|template| template.label()).filter(|label| label.prompts.is_empty()) {
        let log = Log::of([download_of(&label, ONE, "2026-12-30T05:00", 0)]);
        let record = read_log(&log.home).records.remove(0);
        let outline = Outline::of(&record, minute(record.when), minute(at("2027-01-05"))).text;
        let placed = place_for(&label, record.batch.as_ref().unwrap());
        for hour in 0..120 {
            let at = record.when + jiff::SignedDuration::from_mins(hour * 61);
            for row in placed.layout.draw(Moment { at, product: 12 }).lines {
                let is_text = !row.trim().is_empty() && !row.contains('[');
                assert!(!is_text || Sieve::new(&row).admits(&outline, minute(at), minute(at)), "{row}: {outline:?}");
            }
        }
    }
    let record = read_log(&Log::of([download(ONE, "2027-03-15T06:00", "L{date:YJJJ}")]).home).records.remove(0);
    let (first, last) = (minute(record.when), minute(at("2027-03-16T12:00")));
    let admits = |code| Sieve::new(code).admits(&Outline::of(&record, first, last).text, first, last);
    assert_eq!(["L7074", "l 70?5", "L7076", "M7074"].map(admits), [true, true, false, false]);
}

#[test]
fn entries_are_found_by_line_product_and_person() {
    let entry = |when, line, key, name, who| {
        let batch =
            json!({"started": at(when), "answers": {}, "product": {"key": key, "name": name, "row": {}, "table": ""}});
        download(ONE, when, "A").with("line", line).with("batch", batch).with("initials", who)
    };
    let log = Log::of([
        entry("2027-03-14T06:00", "Line 1", "12", "Crème 100%", "AB"),
        entry("2027-03-15T06:00", "Line 10", "123", "Milk", "ABC"),
    ]);
    let products = |search: Search| -> Vec<String> {
        search_log(&log.home, &search).records.iter().map(|record| record.product().to_owned()).collect()
    };
    assert_eq!(products(Search { line: "line 1".into(), ..Search::default() }), ["12"]);
    assert_eq!(products(Search { person: "abc".into(), ..Search::default() }), ["123"]);
    assert_eq!(products(Search { to: Some(at("2027-03-14").date()), ..Search::default() }), ["12"]);
    for product in ["12", "CRÈME", "%"] {
        assert_eq!(products(Search { product: product.into(), ..Search::default() }), ["12"]);
    }
}
