//! The Check menu, and findings in the problem list.

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::export::tests::pages;
use crate::label::batch::Batch;
use crate::store::approval::ApprovalStatus;
use crate::store::log::{self, Actor, Entry, Event, LoggedPrinter, OperationId, OperationKind};
use crate::store::printer_id::PrinterId;
use crate::store::{Home, label_file};
use crate::testing::support::{label, noon, stopped};

#[test]
fn a_finding_takes_the_preview_to_its_day_and_its_remedy_clears_it() {
    let mut window = Window::with(&label("ax350i", &["L{batchdate:YYWW}"]));
    // Saturday 1 January 2028 is in week 52 of 2027.
    window.assert_shows("calendar year stands with the ISO week").click("Show 2028-01-01");
    window.assert_shows("L2852").assert_shows("Download still sends your batch").click("Now");
    assert_eq!(window.preview(), "L2711");
    assert!(!window.click("Use the ISO week's year").shows("Show 2028-01-01"));
    window.click("Undo").assert_shows("Show 2028-01-01");
}

#[test]
fn a_finding_is_accepted_only_with_a_reason_which_is_saved() {
    let mut window = Window::with(&label("ax350i", &["{counter:001..500}"]));
    window.click("Accept…").click("Accept").assert_shows("Accept this finding");
    assert!(!window.fill("Reason", "One pallet").click("Accept").shows("wraps from 500"));
    window.press(Modifiers::COMMAND, Key::S);
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().checks.accepted[0].reason, "One pallet");
    window.choose("Check", "Calendar check").assert_shows("Accepted: One pallet");
    window.click("Raise it again").click("Close").assert_shows("wraps from 500");
}

#[test]
fn a_shelf_life_outside_the_range_stops_the_download() {
    let mut window = Window::with(&label("ax350i", &["{date+20d:DD MMM YY}"]));
    window.choose("Check", "Calendar check").click("Allow only a range of shelf lives").click("Close");
    assert!(window.is_enabled("Download"));
    window.fill("Shelf life", "200").assert_shows("allows 18 to 22 days");
    assert!(!window.is_enabled("Download"));
}

#[test]
fn a_code_is_read_by_the_label_and_by_the_log() {
    let label = label("ax350i", &["L{date:YJJJ}"]);
    let mut window = Window::with(&label);
    let (batch, id, now) = (Batch::starting(noon()), OperationId::new(), stopped(noon()).zoned());
    let (actor, printer) = (
        Actor::default(),
        LoggedPrinter { name: "Line 3", id: PrinterId::of_address(&"tcp://127.0.0.1:1".parse().unwrap()) },
    );
    let started = Event::started(&label, &label.profile, &batch, "", noon(), ApprovalStatus::Never);
    let entry = Entry { printer: Some(printer), ..Entry::new(&id, OperationKind::Download, &actor, &now, started) };
    log::append(&Home(window.folder.path().into()), &entry).unwrap();
    window.choose("Check", "Trace a code").fill("On the pack", "l7074");
    window.assert_shows("Line 3, with TEST as downloaded on 2027-03-15 12:00");
    window.fill("On the pack", "L6365").click("Thu 2026-12-31, all day");
    assert_eq!(window.preview(), "L6365");
}

#[test]
fn converting_shows_both_prints_and_writes_nothing() {
    let old = label("vj1880", &["{date+18m:MM/YYYY}"]);
    let mut window = Window::with(&old);
    window.choose("Check", "Convert").assert_shows("Make it a batch date");
    assert_eq!([window.picture("Before converting"), window.picture("After converting")], ["09/2028"; 2]);
    window.choose("New printer", "Videojet 1580").assert_shows("It means the same");
    window.click("Open the converted label").assert_shows("Tab TEST");
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap(), old);
}

#[test]
fn both_papers_are_saved() {
    let mut window = Window::new();
    let (proof, calendar) = (window.path("proof.pdf"), window.path("year.pdf"));
    window.choose("Check", "Proof sheet").name_file(&proof);
    assert!(pages(&std::fs::read(proof).unwrap())[0].contains("USE BY 05 APR 27"));
    window.choose("Check", "Code calendar").choose("Calendar month", "The whole year").click("Save as PDF…");
    window.name_file(&calendar);
    assert_eq!(pages(&std::fs::read(calendar).unwrap()).len(), 12);
}
