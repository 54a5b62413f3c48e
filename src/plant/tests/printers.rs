//! Tests the list of saved printers.

use std::path::Path;

use crate::families;
use crate::message::Message;
use crate::plant::station::Station;
use crate::plant::{Plant, PlantError, printer_list};
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::testing::support::change_printers;
use crate::testing::support::saved_printers;

/// It never gets a server, because a shared file is for plants without one.
fn home() -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    Station::update(&Home(folder.path().into()), |_| {}).unwrap();
    (Home(folder.path().into()), folder)
}

fn saved(name: &str, port: u16) -> SavedPrinter {
    let address = format!("tcp://127.0.0.1:{port}").parse().unwrap();
    SavedPrinter::new(name.to_owned(), address, families::model("ax350i").unwrap().profile())
}

fn share(home: &Home, list: &Path) -> Result<(Settings, Vec<Message>), PlantError> {
    printer_list::share(&Plant::new(home.clone()), Some(list), |_, _, _| Ok(()))
}

fn names(settings: &Settings) -> Vec<&str> {
    settings.printers.iter().map(|printer| printer.name.as_str()).collect()
}

#[test]
fn two_computers_share_a_list_and_keep_working_without_it() {
    let ((one, _a), (other, _b), (_, drive)) = (home(), home(), home());
    let list = drive.path().join("printers.ron");
    change_printers(&one, |settings| settings.save_printer(saved("Line 10", 1))).unwrap();
    change_printers(&other, |settings| settings.save_printer(saved("Line 10", 2))).unwrap();
    share(&one, &list).unwrap();
    let (_, renamed) = share(&other, &list).unwrap();
    assert!(renamed[0].contains("\"Line 10 (2)\""), "{renamed:?}");
    change_printers(&one, |settings| settings.save_printer(saved("Line 2", 3))).unwrap();
    change_printers(&other, |settings| settings.printers.retain(|printer| printer.name != "Line 10 (2)")).unwrap();
    assert_eq!(names(&saved_printers(&one).unwrap()), ["Line 2", "Line 10"]);

    drop(drive);
    let copy = saved_printers(&one).unwrap();
    assert_eq!(names(&copy), ["Line 2", "Line 10"]);
    assert!(copy.warning.clone().unwrap().contains("printers.ron"));
    assert!(change_printers(&one, |settings| settings.printers.clear()).is_err());
    assert_eq!(names(&saved_printers(&one).unwrap()), ["Line 2", "Line 10"]);
    assert!(!list.exists());
}

#[test]
fn the_sample_list_opens_and_another_file_is_left_alone() {
    let ((home, folder), samples) = (home(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples"));
    let (settings, _) = share(&home, &samples.join("printers-1.ron")).unwrap();
    let lids = settings.printer("Lids").unwrap();
    assert_eq!((&*lids.line, lids.clock, lids.unpolled), ("Line 3", ClockRule::Fixed(60), true));
    let label = folder.path().join("label.ron");
    std::fs::copy(samples.join("label-1.ron"), &label).unwrap();
    assert!(share(&home, &label).is_err());
    assert_eq!(std::fs::read(label).unwrap(), std::fs::read(samples.join("label-1.ron")).unwrap());
}

#[test]
fn two_people_who_edit_one_printer_both_keep_their_change() {
    let seen = saved("Lids", 1);
    let mut list = Settings::of(vec![seen.clone()], None);
    list.save_edit(Some(&seen), SavedPrinter { line: "Line 3".to_owned(), ..seen.clone() }).unwrap();
    list.save_edit(Some(&seen), SavedPrinter { unpolled: true, ..seen.clone() }).unwrap();
    assert_eq!(list.printers, [SavedPrinter { line: "Line 3".to_owned(), unpolled: true, ..seen.clone() }]);
    assert!(list.save_edit(None, saved("Lids", 2)).is_err());
}

#[test]
fn edits_of_one_printer_in_a_shared_list_lose_nothing() {
    let (computers, (_, drive)) = ([home(), home(), home()], home());
    let list = drive.path().join("printers.ron");
    change_printers(&computers[0].0, |settings| settings.save_printer(saved("Lids", 1))).unwrap();
    for (home, _) in &computers {
        share(home, &list).unwrap();
    }
    std::thread::scope(|threads| {
        for (home, _) in &computers {
            threads.spawn(|| (0..5).for_each(|_| drop(change_printers(home, |all| all.printers[0].line.push('x')))));
        }
    });
    assert_eq!(saved_printers(&computers[0].0).unwrap().printers[0].line.len(), 15);
}

#[test]
fn the_released_list_is_imported_once_and_a_later_change_to_it_follows() {
    let (home, _folder) = super::copy_of_sample("home-1");
    let released = std::fs::read_to_string(home.file("settings.ron")).unwrap();
    change_printers(&home, |settings| settings.printers = vec![saved("New", 1)]).unwrap();
    assert_eq!(names(&saved_printers(&home).unwrap()), ["New"]);
    assert_eq!(std::fs::read_to_string(home.file("settings.ron")).unwrap(), released);
    std::fs::write(home.file("settings.ron"), released.replace("Line 3", "Line 4")).unwrap();
    assert_eq!(names(&saved_printers(&home).unwrap()), ["Line 4", "New"]);
}
