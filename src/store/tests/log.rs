//! Tests what the log survives, and how it is read and exported.

use std::fs;
use std::path::Path;

use crate::analysis::versions::logged_print;
use crate::message::Message;
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::log::export;
use crate::store::log::read::{Kind, Log};
use crate::store::log::{self, Entry, Event, OperationId, OperationKind, Wording, shared};
use crate::testing::effort::sample;
use crate::testing::support::context;

fn home(folder: &tempfile::TempDir, name: &str) -> Home {
    Home(folder.path().join(name))
}

fn notes(home: &Home) -> Vec<String> {
    Log::read(home).records.iter().map(|record| record.gist().english()).collect()
}

/// Returns the warning of a shared drive that is away.
fn note(home: &Home, text: &str) -> Option<Message> {
    let event = Event::Clock { verdict: Verdict::Verified, wording: Wording::of(Message::verbatim(text)) };
    let (id, context) = (OperationId::new(), context(home));
    log::append(home, &Entry::new(&id, OperationKind::SetClock, &context.actor, &context.clock.zoned(), event))
        .unwrap();
    log::share(home)
}

#[test]
fn a_log_from_the_first_release_shows_its_label_again() {
    let log = Log::read(&Home(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/records-1")));
    let kinds: Vec<Kind> = log.records.iter().map(|record| record.kind).collect();
    assert_eq!((&kinds[..], log.gaps.len()), (&[Kind::Approval, Kind::Ended(Verdict::Verified), Kind::Clock][..], 0));
    assert_eq!(log.records[0].rows().unwrap()["00124"]["days"], "21");
    assert_eq!(logged_print(&log.records[1], &FontRegistry::default()).unwrap().text(), log.records[1].expected);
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
    for cut in sample(first + 2..whole.len()) {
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
