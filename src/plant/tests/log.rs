//! Tests what the log survives, and how it is read and exported.

use std::fs;
use std::path::Path;

use calamine::Reader;

use super::{copy_of_sample, two_computers};
use crate::analysis::versions::logged_print;
use crate::message::Message;
use crate::plant::events::search::Search;
use crate::plant::station::Station;
use crate::plant::{log, log_folder};
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;
use crate::store::log::export::Export;
use crate::store::log::read::Kind;
use crate::store::log::{Entry, Event, OperationId, OperationKind, Wording};
use crate::testing::effort::sample;
use crate::testing::support::plant;
use crate::testing::support::read_log;
use crate::testing::support::{context, search_log};

/// It never gets a server, because a shared folder is for plants without one.
fn home(folder: &tempfile::TempDir, name: &str) -> Home {
    let home = Home(folder.path().join(name));
    Station::update(&home, |_| {}).unwrap();
    home
}

fn notes(home: &Home) -> Vec<String> {
    read_log(home).records.iter().map(|record| record.gist().english()).collect()
}

/// Returns the warning of a shared drive that is away.
fn note(home: &Home, text: &str) -> Option<Message> {
    let event = Event::Clock { verdict: Verdict::Verified, wording: Wording::of(Message::verbatim(text)) };
    let (id, context) = (OperationId::new(), context(home));
    log::append(
        &context.plant,
        &Entry::new(&id, OperationKind::SetClock, &context.actor, &context.clock.zoned(), event),
    )
    .unwrap();
    log::share(&context.plant)
}

#[test]
fn a_log_from_the_first_release_shows_its_label_again() {
    let (home, _folder) = copy_of_sample("records-1");
    let log = read_log(&home);
    let kinds: Vec<Kind> = log.records.iter().map(|record| record.kind).collect();
    assert_eq!((&kinds[..], log.gaps.len()), (&[Kind::Approval, Kind::Ended(Verdict::Verified), Kind::Clock][..], 0));
    assert_eq!(log.records[0].rows().unwrap()["00124"]["days"], "21");
    assert_eq!(logged_print(&log.records[1], &FontRegistry::default()).unwrap().text(), log.records[1].expected);
    assert_eq!(log.records[1].first_packs[0].who.initials, "CD");
}

fn released_lines() -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/records-1/downloads.jsonl")).unwrap()
}

fn event_count(home: &Home) -> i64 {
    plant(home).read(|database| database.one("SELECT COUNT(*) FROM events", &[])).unwrap()
}

#[test]
fn a_released_log_that_was_cut_at_any_byte_loses_only_that_line_and_the_rest_follows_later() {
    let whole = released_lines().trim_ascii_end().to_vec();
    let last_line = whole.iter().rposition(|byte| *byte == b'\n').unwrap();
    let lines = whole.split(|byte| *byte == b'\n').filter(|line| !line.is_empty()).count() as i64;
    for cut in sample(last_line + 2..whole.len()).step_by(8) {
        let folder = tempfile::tempdir().unwrap();
        let home = Home(folder.path().into());
        fs::write(home.file("downloads.jsonl"), &whole[..cut]).unwrap();
        assert!(read_log(&home).gaps[0].contains("1 line cut short"), "cut at {cut}");
        assert_eq!(event_count(&home), lines - 1);
        fs::write(home.file("downloads.jsonl"), &whole).unwrap();
        assert!(read_log(&home).gaps.is_empty() && event_count(&home) == lines, "cut at {cut}");
    }
}

#[test]
fn zeros_after_a_power_cut_lose_no_entry_and_a_second_import_adds_none() {
    let ((clean, _kept), folder) = (copy_of_sample("records-1"), tempfile::tempdir().unwrap());
    let home = Home(folder.path().into());
    let zeroed = [released_lines().trim_ascii_end(), &[0; 4096]].concat();
    for bytes in [zeroed.clone(), [zeroed, released_lines()].concat(), released_lines()] {
        fs::write(home.file("downloads.jsonl"), &bytes).unwrap();
        assert_eq!((notes(&home), read_log(&home).gaps), (notes(&clean), Vec::new()));
        assert_eq!(event_count(&home), event_count(&clean));
        assert_eq!(fs::read(home.file("downloads.jsonl")).unwrap(), bytes);
    }
}

#[test]
fn events_stay_in_their_order_when_the_clock_is_put_back() {
    let folder = tempfile::tempdir().unwrap();
    let [one, other] = two_computers(folder.path());
    for (home, id, text) in [(&one, "3000000000000000000-1-0", "first"), (&other, "1000-1-0", "second")] {
        let event = Event::Clock { verdict: Verdict::Verified, wording: Wording::of(Message::verbatim(text)) };
        let (id, context) = (OperationId(id.to_owned()), context(home));
        let then = id.instant().unwrap().to_zoned_datetime(jiff::tz::TimeZone::UTC);
        log::append(&context.plant, &Entry::new(&id, OperationKind::SetClock, &context.actor, &then, event)).unwrap();
    }
    assert_eq!([notes(&one), notes(&other)], [["first", "second"]; 2]);
}

#[test]
fn what_a_newer_release_wrote_is_said_and_spoils_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    fs::write(home.file("downloads.jsonl"), r#"{"version":2,"when":[1,2]}"#).unwrap();
    note(&home, "ours");
    assert_eq!(notes(&home), ["ours"]);
    assert!(read_log(&home).gaps[0].contains("newer Dotmark"));
}

#[test]
fn two_writers_on_each_of_two_computers_lose_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let homes = ["one", "other"].map(|name| home(&folder, name));
    homes.iter().for_each(|home| log_folder::set_folder(&plant(home), Some(folder.path())).unwrap());
    let text = |writer: usize, number: usize| format!("{writer} {number:02} {}", "x".repeat(9000));
    std::thread::scope(|threads| {
        for (writer, home) in homes.iter().chain(&homes).enumerate() {
            threads.spawn(move || (0..20).for_each(|number| drop(note(home, &text(writer, number)))));
        }
    });
    homes.iter().for_each(|home| log_folder::export(&plant(home)).unwrap());
    let expected: Vec<String> = (0..80).map(|index| text(index / 20, index % 20)).collect();
    for home in &homes {
        let mut found = notes(home);
        found.sort();
        assert!(found == expected && read_log(home).gaps.is_empty());
    }
}

#[test]
fn the_shared_log_catches_up_after_an_outage_a_torn_copy_and_a_backup() {
    let folder = tempfile::tempdir().unwrap();
    let ([writer, reader], [drive, away]) =
        (["writer", "reader"].map(|name| home(&folder, name)), ["drive", "away"].map(|name| folder.path().join(name)));
    assert!(log_folder::set_folder(&plant(&writer), Some(&drive)).unwrap_err().contains("does not exist"));
    fs::create_dir(&drive).unwrap();
    note(&writer, "1");
    let backup = fs::read(writer.file("records.sqlite")).unwrap();
    [&writer, &reader].into_iter().for_each(|home| log_folder::set_folder(&plant(home), Some(&drive)).unwrap());

    fs::rename(&drive, &away).unwrap();
    assert!(note(&writer, "2").unwrap().contains("shared log is behind"));
    assert!(notes(&writer) == ["1", "2"] && read_log(&writer).gaps[0].contains("Other computers"));
    fs::rename(&away, &drive).unwrap();
    let copy = drive.join(format!("downloads-{}-1.jsonl", Station::key(&writer)));
    fs::write(&copy, &fs::read(&copy).unwrap()[..40]).unwrap();
    assert_eq!(note(&writer, "3"), None);

    fs::write(writer.file("records.sqlite"), backup).unwrap();
    note(&writer, "4");
    assert!(notes(&reader) == ["1", "2", "3", "4"] && read_log(&reader).gaps.is_empty());
}

#[test]
fn a_search_takes_typed_text_as_it_stands() {
    let folder = tempfile::tempdir().unwrap();
    let home = home(&folder, "home");
    let typed = ["100%", "a_b", "o'neil\");--", "c:\\d", "x\0y", "$1?1"];
    for text in typed.into_iter().chain(["1000", "axb"]) {
        note(&home, text);
    }
    for text in typed {
        let found = search_log(&home, &Search { words: text.to_owned(), ..Search::default() });
        assert_eq!(found.records.iter().map(|record| record.texts.concat()).collect::<Vec<_>>(), [text]);
        let (line, product, person) = (text.to_owned(), text.to_owned(), text.to_owned());
        let none = search_log(&home, &Search { line, product, person, ..Search::default() });
        assert!(none.records.is_empty() && none.gaps.is_empty(), "{none:?}");
    }
}

/// The signs are those of OWASP's page on CSV injection.
#[test]
fn typed_text_never_becomes_a_formula_whatever_separator_a_spreadsheet_expects() {
    let folder = tempfile::tempdir().unwrap();
    let (home, file) = (home(&folder, "home"), folder.path().join("log.csv"));
    let typed = [
        "=1+1",
        "+1",
        "-1",
        "@SUM(1)",
        " =1",
        "\t=1",
        "a;=1",
        "a\n=1",
        "a\",=1",
        "a;\"=1",
        "L-7, \"fine\"",
        "007",
        "</t>&amp;",
        "_x0041_",
    ];
    typed.into_iter().for_each(|text| drop(note(&home, text)));
    let ids: Vec<OperationId> = read_log(&home).records.into_iter().map(|record| record.attempt).collect();
    log::export(&plant(&home), &ids, Export::csv(), &file).unwrap();
    let rows = |separator| {
        let reader = csv::ReaderBuilder::new().delimiter(separator).flexible(true).from_path(&file).unwrap();
        reader.into_records().map(Result::unwrap).collect::<Vec<_>>()
    };
    for cell in b",;\t".map(rows).iter().flatten().flatten() {
        assert!(!cell.trim_start().starts_with(['=', '+', '-', '@']), "{cell:?}");
    }
    let rows = rows(b',');
    assert_eq!((rows.len(), &rows[0][13], &rows[10][13]), (typed.len(), "'=1+1", typed[10]));

    let file = folder.path().join("log.xlsx");
    log::export(&plant(&home), &ids, Export::xlsx(), &file).unwrap();
    let mut workbook: calamine::Xlsx<_> = calamine::open_workbook(file).unwrap();
    assert!(workbook.worksheet_formula("Sheet1").unwrap().is_empty());
    let cells = workbook.worksheet_range("Sheet1").unwrap();
    let details: Vec<_> = cells.rows().skip(1).map(|row| row[13].clone()).collect();
    assert_eq!(details, typed.map(|text| calamine::Data::String(text.to_owned())));
}
