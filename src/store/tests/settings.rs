//! Tests the list of saved printers.

use std::path::Path;

use crate::families;
use crate::store::Home;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};

fn home() -> (Home, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    (Home(folder.path().into()), folder)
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
