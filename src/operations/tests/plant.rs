//! Many printers: their list, their clocks, their traffic, and virtual ones that misbehave.

use std::collections::BTreeSet;
use std::num::NonZeroU32;
use std::path::Path;
use std::sync::{Arc, Barrier};
use std::time::Duration;

use jiff::SignedDuration;
use jiff::tz::TimeZone;

use crate::families::tests::every_family::families;
use crate::families::{self, profile_in_effect};
use crate::label::Label;
use crate::link::traffic::{Direction, Traffic};
use crate::link::wire::JobControl;
use crate::operations::commission::{self, Commissioning};
use crate::operations::snapshot::PrinterSnapshot;
use crate::operations::target::Target;
use crate::operations::{self, DownloadRequest, clock, many};
use crate::printer::Model;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::fault_injection::{Cable, FaultInjection};
use crate::printer::simulator::{Serving, Simulator};
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::clock::{ClockRule, summer_time_notice};
use crate::store::settings::{SavedPrinter, Settings};
use crate::testing::support::{at, audit_log, ended, label, noon, order};

fn simulator(model: &Model) -> Simulator {
    let simulator = Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap());
    simulator.stop_clock(noon());
    simulator
}

/// A virtual printer on loopback, as it would be saved.
pub fn serve(name: &str, model: &str) -> (SavedPrinter, Simulator, Serving) {
    let model = families::model(model).unwrap();
    let simulator = simulator(model);
    let serving =
        simulator.listen(&"tcp://127.0.0.1:0".parse().unwrap(), model.family.capabilities().wiring.serial).unwrap();
    (SavedPrinter::new(name.to_owned(), serving.address.clone(), model.profile()), simulator, serving)
}

fn practice(model: &Model) -> (Target, Simulator) {
    let simulator = simulator(model);
    let socket = simulator.clone();
    (Target::practice(model, move || Box::new(Cable::to(&socket))), simulator)
}

fn home() -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    (Home(folder.path().into()), folder)
}

fn send(label: &Label, target: &Target, home: &Home) -> Outcome {
    ended(operations::download(&order(label, target.clone()), home, JobControl::default(), &noon))
}

fn saved(name: &str, port: u16) -> SavedPrinter {
    let address = format!("tcp://127.0.0.1:{port}").parse().unwrap();
    SavedPrinter::new(name.to_owned(), address, families::model("ax350i").unwrap().profile())
}

fn names(settings: &Settings) -> Vec<&str> {
    settings.printers.iter().map(|printer| printer.name.as_str()).collect()
}

#[test]
fn two_computers_share_a_list_and_keep_working_without_it() {
    let ((one, _a), (other, _b), (_, drive)) = (home(), home(), home());
    let list = drive.path().join("printers.ron");
    Settings::update(&one, |settings| settings.save_printer(saved("Line 10", 1))).unwrap();
    Settings::update(&other, |settings| settings.save_printer(saved("Line 10", 2))).unwrap();
    Settings::share(&one, &list).unwrap();
    let (_, renamed) = Settings::share(&other, &list).unwrap();
    assert!(renamed[0].contains("\"Line 10 (2)\""), "{renamed:?}");
    Settings::update(&one, |settings| settings.save_printer(saved("Line 2", 3))).unwrap();
    Settings::update(&other, |settings| settings.printers.retain(|printer| printer.name != "Line 10 (2)")).unwrap();
    assert_eq!(names(&Settings::load(&one).unwrap()), ["Line 2", "Line 10"]);

    drop(drive);
    let copy = Settings::load(&one).unwrap();
    assert_eq!(names(&copy), ["Line 2", "Line 10"]);
    assert!(copy.warning().unwrap().contains("printers.ron"));
    assert!(Settings::update(&one, |settings| settings.printers.clear()).is_err());
    assert_eq!(names(&Settings::load(&one).unwrap()), ["Line 2", "Line 10"]);
    assert!(!list.exists());
}

#[test]
fn the_sample_list_opens_and_another_file_is_left_alone() {
    let ((home, folder), samples) = (home(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples"));
    let (settings, _) = Settings::share(&home, &samples.join("printers-1.ron")).unwrap();
    let lids = settings.printer("Lids").unwrap();
    assert_eq!((&*lids.line, lids.clock, lids.unpolled), ("Line 3", ClockRule::Fixed(60), true));
    let label = folder.path().join("label.ron");
    std::fs::copy(samples.join("label-1.ron"), &label).unwrap();
    assert!(Settings::share(&home, &label).is_err());
    assert_eq!(std::fs::read(label).unwrap(), std::fs::read(samples.join("label-1.ron")).unwrap());
}

#[test]
fn a_label_brings_only_the_choices_that_a_download_carries() {
    let with = |model: &str, format: &str, options: [(&str, &str); 2]| {
        let options = options.iter().map(|(key, value)| (key.to_string(), value.to_string())).collect();
        crate::label::profile::Profile {
            format: format.to_owned(),
            options,
            ..families::model(model).unwrap().profile()
        }
    };
    let own = with("series2", "a", [("box-length", "300"), ("hmi", "9")]);
    let printer = with("series2", "b", [("box-length", "900"), ("hmi", "4")]);
    assert_eq!(profile_in_effect(&own, &printer), with("series2", "b", [("box-length", "300"), ("hmi", "4")]));
    assert_eq!(profile_in_effect(&with("vj1580", "a", [("x", "1"); 2]), &printer), printer);
    assert_eq!(
        profile_in_effect(&with("vj1580", "a", [("x", "1"); 2]), &with("vj1880", "b", [("x", "2"); 2])).format,
        "a"
    );
}

#[test]
fn clock_rules_read_as_people_write_them() {
    for (text, minutes) in [("UTC+01:00", 60), ("utc-3:30", -210), ("+14", 840), ("UTC", 0)] {
        assert_eq!(text.parse(), Ok(ClockRule::Fixed(minutes)));
    }
    for text in ["", "1", "UTC+15", "UTC+1:60", "CET", "UTC--1"] {
        assert!(text.parse::<ClockRule>().is_err(), "{text}");
    }
    assert_eq!(ClockRule::Fixed(-30).to_string(), "UTC-00:30");
    assert_eq!(ClockRule::Fixed(90).time(noon()).duration_since(ClockRule::Fixed(0).time(noon())).as_mins(), 90);
}

/// Directive 2000/84/EC: the last Sundays of March and October, at 01:00 UTC.
#[test]
fn summer_time_is_announced_before_and_recalled_after() {
    let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let notice = |now: &str| summer_time_notice(&zone, now.parse().unwrap()).unwrap_or_default();
    assert!(
        notice("2027-03-20T12:00Z").contains("go forward 1 hour on Sunday 28 March 2027, 8 days from today at 02:00")
    );
    assert!(notice("2027-11-01T12:00Z").contains("went back 1 hour on Sunday 31 October 2027, yesterday at 03:00"));
    assert_eq!([notice("2027-03-13T12:00Z"), notice("2027-04-01T12:00Z")], ["", ""]);
}

#[test]
fn a_clock_is_set_to_its_own_rule_and_that_is_logged() {
    let (home, _folder) = home();
    for model in ["ax350i", "vj1580", "series2"] {
        let (printer, _simulator, _serving) = serve(model, model);
        // No place on earth keeps it, so it differs from this computer's.
        let printer = SavedPrinter { clock: ClockRule::Fixed(-700), ..printer };
        let target = Target::saved(&printer);
        let clock =
            || PrinterSnapshot::take(&target, &printer.profile, &home, JobControl::default(), &noon).clock.unwrap();
        assert!(clock().is_wrong());
        let outcome = clock::set(&target, &printer.profile, &home, JobControl::default(), &noon);
        assert_eq!(outcome.verdict, Verdict::Verified, "{outcome:?}");
        assert!(!clock().is_wrong() && clock().printer.duration_since(noon()).abs() > SignedDuration::from_mins(5));
    }
    let log = std::fs::read_to_string(home.file("downloads.jsonl")).unwrap();
    assert_eq!(log.matches("clock was set from 15 March 2027, 12:00:00").count(), 3, "{log}");
}

#[test]
fn a_batch_date_is_flagged_from_the_next_day_on() {
    for model in families() {
        let ((target, _), (home, _folder)) = (practice(model), home());
        assert!(send(&label(model.id, &["{batchdate+1d:DD}"]), &target, &home).verdict.is_success());
        let snapshot =
            |now: &str| PrinterSnapshot::take(&target, &model.profile(), &home, JobControl::default(), &|| at(now));
        let flagged =
            |now: &str| snapshot(now).concerns().join(" ").contains("batch date of Monday 15 March 2027, yesterday");
        assert_eq!([flagged("2027-03-15T23:59"), flagged("2027-03-16T00:01")], [false, true], "{model:?}");
        assert_eq!(snapshot("2027-03-16T00:01").holding.unwrap().text, "16");
    }
}

#[test]
fn each_family_refuses_and_faults_in_its_own_words() {
    for model in families() {
        let ((target, simulator), (home, _folder)) = (practice(model), home());
        let answers = send(&label(model.id, &["OLD"]), &target, &home).verdict != Verdict::Sent;
        simulator.misbehave(FaultInjection { refuses: true, ..FaultInjection::default() });
        let outcome = send(&label(model.id, &["NEW"]), &target, &home);
        assert_eq!(outcome.text.contains("refused"), answers, "{model:?} {outcome:?}");
        // A printer that is emptied before it gets a label is left with none, and the ending must say so.
        let printed = simulator.pass_product().map(|print| print.text().trim().to_owned());
        let is_told = printed.is_none() && outcome.verdict == Verdict::NeedsAttention;
        assert!(printed.as_deref() == Some("OLD") || is_told, "{model:?} {printed:?} {outcome:?}");
        simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
        let snapshot = PrinterSnapshot::take(&target, &model.profile(), &home, JobControl::default(), &noon);
        assert_eq!(snapshot.state() == "fault" && !snapshot.concerns().is_empty(), answers, "{model:?} {snapshot:?}");
        assert!(simulator.pass_product().is_none());
    }
}

#[test]
fn a_bad_cable_ends_a_download_truthfully() {
    let ((printer, simulator, _serving), (home, _folder), calm) =
        (serve("A", "ax350i"), home(), FaultInjection::default());
    let cases = [
        (FaultInjection { drop_after: Some(12), ..calm }, "connection broke"),
        (FaultInjection { silent: true, ..calm }, "No answer"),
        (FaultInjection { delay: Duration::from_millis(5), baud: NonZeroU32::new(57_600), ..calm }, ""),
    ];
    for (fault_injection, words) in cases {
        simulator.misbehave(fault_injection);
        let outcome = send(&label("ax350i", &["NEW"]), &Target::saved(&printer), &home);
        assert!(outcome.text.contains(words), "{outcome:?}");
        assert_eq!([outcome.verdict.is_success(), simulator.pass_product().is_some()], [words.is_empty(); 2]);
    }
}

#[test]
fn ports_work_at_once_and_a_bus_in_turn() {
    // Neither port's first job ends until the other's has begun.
    let both = Arc::new(Barrier::new(2));
    let jobs = [("bus", true), ("bus", false), ("other", true)].map(|(port, waits)| (port.to_owned(), waits));
    let ended = many::at_once(jobs.to_vec(), move |waits| (waits.then(|| both.wait()), std::thread::current().id()).1);
    let threads: std::collections::BTreeMap<_, _> = ended.collect();
    assert!(threads[&0] == threads[&1] && threads[&0] != threads[&2] && threads[&2].is_some());
}

/// Each hears all that is on the cable, as on RS-485. Opening the port twice at once would fail.
#[cfg(unix)]
#[test]
fn printers_on_one_serial_bus_each_get_their_own_label() {
    use std::io::Read;

    use serialport::SerialPort;

    use crate::link::Link;

    let (model, (mut far, near)) = (families::model("g20i").unwrap(), serialport::TTYPort::pair().unwrap());
    let (port, (home, _folder)) = (near.name().unwrap(), home());
    let printers = [11, 12].map(|station| {
        let printer = Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap());
        printer.set_station(std::num::NonZeroU8::new(station));
        let target = Target::at(format!("serial:{port}?baud=9600&address={station}").parse().unwrap());
        (printer, order(&label("g20i", &[&format!("LINE {station}")]), target))
    });
    let mut ears = printers.each_ref().map(|printer| printer.0.connect());
    std::thread::spawn(move || {
        let mut buffer = [0; 4096];
        loop {
            match far.read(&mut buffer) {
                Ok(count) => ears.iter_mut().for_each(|ear| ear.write(&buffer[..count]).unwrap()),
                Err(error) if error.kind() == std::io::ErrorKind::TimedOut => {}
                Err(_) => return,
            }
        }
    });
    let orders = printers.iter().map(|printer| (printer.1.target.port(), printer.1.clone())).collect();
    let outcomes =
        many::at_once(orders, move |order| ended(operations::download(&order, &home, JobControl::default(), &noon)));
    assert_eq!(outcomes.map(|ended| ended.1.unwrap().verdict).collect::<Vec<_>>(), [Verdict::Sent; 2]);
    assert_eq!(printers.map(|printer| printer.0.pass_product().unwrap().text()), ["LINE 11\n", "LINE 12\n"]);
}

#[test]
fn the_traffic_log_tells_bytes_meanings_and_faults_and_has_a_limit() {
    let ((printer, _simulator, serving), (home, _folder)) = (serve("A", "ax350i"), home());
    let target = Target::saved(&printer);
    send(&label("ax350i", &["NEW"]), &target, &home);
    let text = target.traffic.text("A");
    // Codenet, part 3: ESC A ? EOT.
    assert!(
        text.contains("sent      identify the printer\n    1B 41 3F 04 ") && text.contains("received  after"),
        "{text}"
    );
    drop(serving);
    assert_eq!(send(&label("ax350i", &["NEW"]), &target, &home).verdict, Verdict::Failed);
    assert_eq!(target.traffic.log().entries.back().unwrap().direction, Direction::Event);

    let flood = Traffic::default();
    (0..5000).for_each(|_| flood.add(Direction::Sent, &[0; 100], "flood"));
    assert!(flood.text("A").contains("older entries were dropped") && flood.log().entries.len() < 4000);
}

#[test]
fn every_test_label_prints_what_commissioning_shows_and_leaves_the_settings() {
    for model in families::models() {
        let ((target, simulator), (home, _folder)) = (practice(model), home());
        let check = Commissioning::new(&model.profile(), noon());
        assert!(check.steps.iter().filter(|step| step.label.is_ok()).count() >= 6, "{model:?}");
        let settings = || {
            let held = operations::settings::read(&target, &model.profile(), JobControl::default()).unwrap();
            crate::store::printer_settings::without_counts(model, held)
        };
        let before = settings();
        for step in &check.steps {
            let Ok(label) = &step.label else { continue };
            let order = DownloadRequest { restart_counters: true, ..order(label, target.clone()) };
            let outcome = ended(operations::download(&order, &home, JobControl::default(), &noon));
            assert!(outcome.verdict.is_success(), "{model:?} {outcome:?}");
            for expected in step.expected(noon()) {
                assert_eq!(simulator.pass_product().unwrap().text(), expected.text(), "{model:?}");
            }
            commission::put_back(&target, &model.profile(), audit_log(&home), JobControl::default());
            assert_eq!(settings(), before, "{model:?} {}", step.test_label.title);
        }
    }
}

#[test]
fn each_assumption_on_a_printers_page_names_its_test_label_or_says_why_it_has_none() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    for (model, page) in families().zip(["domino-ax.md", "videojet.md", "domino-g20i.md", "diagraph-series2.md"]) {
        let text = std::fs::read_to_string(docs.join(page)).unwrap();
        let section = text.split("\n## ").find(|section| section.starts_with("Assumptions")).unwrap();
        let cells =
            section.lines().filter(|line| line.starts_with('|')).map(|row| row.rsplit('|').nth(1).unwrap().trim());
        let named = cells.skip(2).filter(|cell| !cell.starts_with("None: ")).flat_map(|cell| cell.split("; "));
        let titles = model.family.capabilities().test_labels.iter().map(|test_label| test_label.title);
        assert_eq!(named.collect::<BTreeSet<_>>(), titles.collect(), "{page}");
    }
}

#[test]
fn an_error_that_a_printer_tells_once_stays_in_view() {
    let (model, (home, _folder)) = (families::model("series2").unwrap(), home());
    let rig = crate::testing::support::Rig::new(&model.profile());
    let snapshot = || PrinterSnapshot::take(&rig.target, &model.profile(), &home, JobControl::default(), &noon);
    let tells = |snapshot: &PrinterSnapshot| {
        snapshot.concerns().iter().filter(|concern| concern.contains("error 13,0")).count()
    };
    rig.say(b"\x1BPRTC,NONE\r");
    let first = snapshot();
    assert_eq!([tells(&first), tells(&snapshot())], [1, 0]);
    assert_eq!(tells(&snapshot().after(snapshot().after(first))), 1);
}

/// The Series 2's day change holds for all its labels, and one test label moves it.
#[test]
fn no_product_is_printed_by_a_test_labels_day_change() {
    let (model, product) = (families::model("series2").unwrap(), label("series2", &["{date:DD}"]));
    let check = Commissioning::new(&model.profile(), noon());
    let test = check.steps.iter().find(|step| step.test_label.title == "day change").unwrap().label.clone().unwrap();
    for downloads_another in [false, true] {
        let ((target, simulator), (home, _folder)) = (practice(model), home());
        assert!([&product, &test].iter().all(|label| send(label, &target, &home).verdict.is_success()));
        assert!(simulator.pass_product().unwrap().text().starts_with("16/03/27"));
        if downloads_another {
            let undated = Label { name: "OTHER".into(), ..label("series2", &["A"]) };
            assert!(send(&undated, &target, &home).notes.iter().any(|note| note.contains("are put back")));
        }
        operations::stored::change(
            operations::stored::StoredLabelAction::Select,
            &target,
            &product.profile,
            "TEST",
            audit_log(&home),
            JobControl::default(),
        );
        assert_eq!(simulator.pass_product().unwrap().text(), "15\n");
    }
}

#[test]
fn a_label_that_waits_for_a_stream_is_a_concern() {
    let model = families::model("ax350i").unwrap();
    let ((target, _), (home, _folder)) = (practice(model), home());
    for (line, concerns) in [("SN 1", 0), ("SN {serial:code:6}", 1)] {
        let mut order = order(&label(model.id, &[line]), target.clone());
        order.confirmation.values_follow = true;
        assert!(ended(operations::download(&order, &home, JobControl::default(), &noon)).verdict.is_success());
        assert_eq!(
            PrinterSnapshot::take(&target, &model.profile(), &home, JobControl::default(), &noon).concerns().len(),
            concerns
        );
    }
}

#[test]
fn silence_names_what_to_check_on_that_kind_of_link() {
    let ((home, _folder), label) = (home(), label("ax350i", &["A"]));
    let (printer, networked, _serving) = serve("A", "ax350i");
    let (cable, cabled) = practice(families::model("ax350i").unwrap());
    for (target, simulator, said, unsaid) in
        [(Target::saved(&printer), networked, "port number", "baud rate"), (cable, cabled, "baud rate", "port number")]
    {
        simulator.misbehave(FaultInjection { silent: true, ..FaultInjection::default() });
        let text = ended(operations::download(&order(&label, target), &home, JobControl::default(), &noon)).text;
        assert!(text.contains(said) && !text.contains(unsaid), "{text}");
    }
}

#[test]
fn a_download_to_a_printer_with_a_fault_names_the_fault() {
    let (home, _folder) = home();
    for (model, words) in [("ax350i", "ink sump is empty"), ("vj1880", "gutter fault"), ("series2", "data is damaged")]
    {
        for fault in [false, true] {
            let (target, simulator) = practice(families::model(model).unwrap());
            simulator.misbehave(FaultInjection { fault, ..FaultInjection::default() });
            let outcome =
                ended(operations::download(&order(&label(model, &["A"]), target), &home, JobControl::default(), &noon));
            assert!(outcome.verdict.is_success(), "{outcome:?}");
            assert_eq!(outcome.notes.iter().any(|note| note.contains(words)), fault, "{outcome:?}");
        }
    }
}
