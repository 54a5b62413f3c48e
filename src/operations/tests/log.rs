//! The log: what it holds, and what it survives.

use std::fs;
use std::path::Path;

use crate::analysis::{Period, read};
use crate::families;
use crate::link::wire::JobControl;
use crate::operations::records::AuditLog;
use crate::operations::settings::{self, Agreed};
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, records};
use crate::printer::download::Verdict;
use crate::store::Home;
use crate::store::log::export::{self, Search};
use crate::store::log::read::{Kind, Log};
use crate::store::log::{self, Event, Who, shared};
use crate::testing::records::{PRODUCTS, catalogue, dairy, line};
use crate::testing::support::{at, audit_log, ended, label, noon, order, same};

fn home(folder: &tempfile::TempDir, name: &str) -> Home {
    Home(folder.path().join(name))
}

/// Returns the warning of a shared drive that is away.
fn note(home: &Home, text: &str) -> Option<String> {
    let event = Event::Clock { who: &Who::here("AB"), printer: "Line 3", text };
    log::record(home, &log::new_attempt(), noon(), event).unwrap()
}

fn notes(home: &Home) -> Vec<String> {
    Log::read(home).records.iter().map(|record| record.gist()).collect()
}

#[test]
fn a_download_is_logged_with_all_that_shows_it_again() {
    let (folder, label) = (tempfile::tempdir().unwrap(), dairy());
    let (home, (printer, address)) = (home(&folder, "home"), line(&label));
    printer.stop_clock(at("2026-03-15T12:00"));
    let mut order = order(&label, Target::saved(&crate::testing::records::saved("Line 3", &address, &label)));
    order.batch.take_product(catalogue(folder.path(), PRODUCTS, &label).unwrap().pick("00124").unwrap());
    order.batch.answers.insert("lot".into(), "L77".into());
    (order.confirmation.clock, order.confirmation.initials) = (Some(ClockChoice::Set), "AB".into());
    let outcome = ended(operations::download(&order, &home, JobControl::default(), &noon));
    records::first_pack(&home, &outcome.attempt.unwrap(), "CD", false, "smudged", noon()).unwrap();

    let log = Log::read(&home);
    let [download, clock] = &log.records[..] else { panic!("{log:?}") };
    assert_eq!((download.kind, download.expected.as_str()), (Kind::Ended(Verdict::Verified), "CREAM L77\n05/04/27\n"));
    assert_eq!(download.sent(), Some((&order.label, &order.profile, &order.batch)));
    assert!(same(&records::print(download).unwrap(), &printer.pass_product().unwrap()));
    assert!(download.first_packs[0].words().starts_with("WRONG, CD") && download.who.initials == "AB");
    assert!(clock.kind == Kind::Clock && clock.gist().contains("from 15 March 2026"), "{clock:?}");
    let finds = |words: &str, from| Search { words: words.into(), from, to: None }.finds(download);
    assert!(finds("l77 00124 line smudged", Some(noon().date())));
    assert!(!finds("L78", None) && !finds("", noon().date().tomorrow().ok()));
}

#[test]
fn a_code_is_traced_to_the_stored_label_that_was_selected() {
    let named =
        |name: &str| crate::label::Label { name: name.into(), ..label("ax350i", &[&format!("{name} {{date:hh}}")]) };
    let folder = tempfile::tempdir().unwrap();
    let (home, (_printer, address)) = (home(&folder, "home"), line(&named("MILK")));
    let (target, profile) = (Target::at(address), named("MILK").profile);
    for (name, time) in [("MILK", "2027-03-15T08:00"), ("CREAM", "2027-03-15T10:00")] {
        let outcome =
            ended(operations::download(&order(&named(name), target.clone()), &home, JobControl::default(), &|| {
                at(time)
            }));
        assert!(outcome.verdict.is_success(), "{outcome:?}");
    }
    stored::change(StoredLabelAction::Select, &target, &profile, "MILK", audit_log(&home), JobControl::default());

    let (log, day) = (Log::read(&home), Period { from: noon().date(), to: noon().date() });
    let sources = |code| read::by_log(&log, code, day).into_iter().map(|seen| seen.source).collect::<Vec<_>>();
    assert!(sources("MILK 14")[0].ends_with("MILK as downloaded on 2027-03-15 08:00 and selected on 2027-03-15 12:00"));
    assert_eq!(["MILK 09", "MILK 11", "CREAM 11", "CREAM 14"].map(|code| sources(code).len()), [1, 0, 1, 0]);
}

#[test]
fn each_change_to_a_printer_is_logged_and_no_reading_is() {
    let (folder, label) = (tempfile::tempdir().unwrap(), label("ax350i", &["A"]));
    let (home, (_printer, address)) = (home(&folder, "home"), line(&label));
    let mut order = order(&label, Target::at(address));
    order.confirmation.initials = "AB".into();
    let (target, profile, audit_log): (_, _, AuditLog) = (&order.target, &order.profile, audit_log(&home));
    operations::download(&order, &Home(folder.path().join("elsewhere")), JobControl::default(), &noon);
    let tasks = families::model("ax350i").unwrap().family.capabilities().tasks;
    let wanted = [("global-bold".to_owned(), "on".to_owned())].into();

    settings::change(target, profile, &wanted, &Agreed::These(Vec::new()), audit_log, JobControl::default());
    stored::change(StoredLabelAction::Select, target, profile, "ABSENT", audit_log, JobControl::default());
    assert_eq!(notes(&home), [""; 0]);
    settings::change(target, profile, &wanted, &Agreed::Everything, audit_log, JobControl::default());
    operations::task(tasks.iter().find(|own| own.id == "stop").unwrap(), &order, &home, JobControl::default(), noon())
        .unwrap();
    let log = Log::read(&home);
    let [setting, task] = &log.records[..] else { panic!("{log:?}") };
    assert!(setting.gist().contains("off → on") && task.gist().starts_with("Disable printing"), "{log:?}");
    assert!(log.records.iter().all(|record| (record.kind, &*record.who.initials) == (Kind::Change, "AB")));
}

#[test]
fn a_log_from_the_first_release_shows_its_label_again() {
    let log = Log::read(&Home(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/records-1")));
    let kinds: Vec<Kind> = log.records.iter().map(|record| record.kind).collect();
    assert_eq!((&kinds[..], log.gaps.len()), (&[Kind::Approval, Kind::Ended(Verdict::Verified), Kind::Clock][..], 0));
    assert_eq!(log.records[0].rows().unwrap()["00124"]["days"], "21");
    assert_eq!(records::print(&log.records[1]).unwrap().text(), log.records[1].expected);
    assert_eq!(log.records[1].first_packs[0].who.initials, "CD");
}

#[test]
fn a_kill_at_any_byte_of_an_entry_costs_only_that_entry() {
    let folder = tempfile::tempdir().unwrap();
    let (home, file) = (home(&folder, "home"), folder.path().join("home/downloads.jsonl"));
    note(&home, "before");
    let first = fs::read(&file).unwrap().len();
    note(&home, "törn");
    let whole = fs::read(&file).unwrap();
    for cut in first + 2..whole.len() {
        fs::write(&file, &whole[..cut]).unwrap();
        note(&home, "after");
        assert_eq!(notes(&home), ["before", "after"], "cut at {cut}");
        assert!(Log::read(&home).gaps[0].contains("1 line cut short"));
    }
}

#[test]
fn what_a_newer_release_wrote_is_said_and_spoils_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    fs::write(home.file("downloads.jsonl"), r#"{"version":2,"when":[1,2]}"#).unwrap();
    note(&home, "ours");
    assert_eq!(notes(&home), ["ours"]);
    assert!(Log::read(&home).gaps[0].contains("newer Dotmark"));
}

#[test]
fn two_writers_on_each_of_two_computers_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let homes = ["one", "other"].map(|name| home(&folder, name));
    homes.iter().for_each(|home| shared::set_folder(home, Some(folder.path())).unwrap());
    let text = |writer: usize, number: usize| format!("{writer} {number:02} {}", "x".repeat(9000));
    std::thread::scope(|threads| {
        for (writer, home) in homes.iter().chain(&homes).enumerate() {
            threads.spawn(move || (0..20).for_each(|number| drop(note(home, &text(writer, number)))));
        }
    });
    homes.iter().for_each(|home| shared::catch_up(home).unwrap());
    let expected: Vec<String> = (0..80).map(|index| text(index / 20, index % 20)).collect();
    for home in &homes {
        let mut found = notes(home);
        found.sort();
        assert!(found == expected && Log::read(home).gaps.is_empty());
    }
}

#[test]
fn the_shared_log_catches_up_after_an_outage_a_torn_copy_and_a_backup() {
    let folder = tempfile::tempdir().unwrap();
    let ([writer, reader], [drive, away]) =
        (["writer", "reader"].map(|name| home(&folder, name)), ["drive", "away"].map(|name| folder.path().join(name)));
    assert!(shared::set_folder(&writer, Some(&drive)).unwrap_err().why.contains("does not exist"));
    fs::create_dir(&drive).unwrap();
    note(&writer, "1");
    let backup = fs::read(writer.file("downloads.jsonl")).unwrap();
    [&writer, &reader].into_iter().for_each(|home| shared::set_folder(home, Some(&drive)).unwrap());

    fs::rename(&drive, &away).unwrap();
    assert!(note(&writer, "2").unwrap().contains("shared log is behind"));
    assert!(notes(&writer) == ["1", "2"] && Log::read(&writer).gaps[0].contains("Other computers"));
    fs::rename(&away, &drive).unwrap();
    let copy = fs::read_dir(&drive).unwrap().next().unwrap().unwrap().path();
    fs::write(copy, &backup[..backup.len() / 2]).unwrap();
    assert_eq!(note(&writer, "3"), None);

    fs::write(writer.file("downloads.jsonl"), backup).unwrap();
    note(&writer, "4");
    assert!(notes(&reader) == ["1", "2", "3", "4"] && Log::read(&reader).gaps.is_empty());
}

/// The signs are those of OWASP's page on CSV injection.
#[test]
fn typed_text_never_becomes_a_formula_whatever_separator_a_spreadsheet_expects() {
    let folder = tempfile::tempdir().unwrap();
    let (home, file) = (home(&folder, "home"), folder.path().join("log.csv"));
    let typed = ["=1+1", "+1", "-1", "@SUM(1)", " =1", "\t=1", "a;=1", "a\n=1", "a\",=1", "a;\"=1", "L-7, \"fine\""];
    typed.into_iter().for_each(|text| drop(note(&home, text)));
    export::save(&file, &Log::read(&home).records).unwrap();
    let rows = |separator| {
        let reader = csv::ReaderBuilder::new().delimiter(separator).flexible(true).from_path(&file).unwrap();
        reader.into_records().map(Result::unwrap).collect::<Vec<_>>()
    };
    for cell in b",;\t".map(rows).iter().flatten().flatten() {
        assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell:?}");
    }
    let rows = rows(b',');
    assert_eq!((rows.len(), &rows[0][13], &rows[10][13]), (typed.len(), "'=1+1", typed[10]));
}
