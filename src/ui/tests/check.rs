//! The Check menu, and findings in the problem list.

use std::path::Path;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::label::batch::Batch;
use crate::store::approval::ApprovalStatus;
use crate::store::log::{Actor, Entry, Event, LoggedPrinter, OperationId, OperationKind};
use crate::store::printer_id::PrinterId;
use crate::store::{Home, label_file};
use crate::testing::support::plant;
use crate::testing::support::{label, noon, stopped};

#[test]
fn a_finding_takes_the_preview_to_its_day_and_its_fix_clears_it() {
    let mut window = Window::with(&label("ax350i", &["L{batchdate:YYWW}"]));
    // Saturday 1 January 2028 is in week 52 of 2027.
    window
        .choose("Check", "Calendar check")
        .assert_shows("calendar year stands with the ISO week")
        .click("Show 1 January 2028");
    window.assert_shows("L2852").click("Back to the canvas").assert_shows("Download still sends yours").click("Now");
    assert_eq!(window.preview(), "L2711");
    window.choose("Check", "Calendar check").click("Use the ISO week's year").assert_shows("No problem remains");
    window.click("Close").click("Undo").choose("Check", "Calendar check").assert_shows("Show 1 January 2028");
}

#[test]
fn a_finding_is_accepted_only_with_a_reason_which_is_saved() {
    let mut window = Window::with(&label("ax350i", &["{counter:001..500}"]));
    assert!(!window.choose("Check", "Calendar check").click("Accept…").is_enabled("Accept"));
    window.fill("Reason", "One pallet").click("Accept").assert_shows("No problem remains").click("Close");
    window.press(Modifiers::COMMAND, Key::S);
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().checks.accepted[0].reason, "One pallet");
    window.choose("Check", "Calendar check").assert_shows("Accepted: One pallet");
    assert!(!window.click("Raise it again").assert_shows("wraps from 500").shows("No problem remains"));
}

#[test]
fn a_shelf_life_outside_the_range_stops_the_download() {
    let mut window = Window::with(&label("ax350i", &["{date+20d:DD MMM YY}"]));
    window.choose("Check", "Calendar check").click("Allow only a range of shelf lives").click("Close");
    assert!(window.is_enabled("Download"));
    assert!(!window.fill("Shelf life", "200").is_enabled("Download"));
    window.choose("Check", "Calendar check").assert_shows("allows 18 to 22 days");
}

#[test]
fn a_code_is_traced_by_the_label_and_by_the_log() {
    let label = label("ax350i", &["L{date:YJJJ}"]);
    let mut window = Window::with(&label);
    let (batch, id, now) = (Batch::starting(noon()), OperationId::new(), stopped(noon()).zoned());
    let (actor, printer) = (
        Actor::default(),
        LoggedPrinter { name: "Line 3", id: PrinterId::of_address(&"tcp://127.0.0.1:1".parse().unwrap()) },
    );
    let started = Event::started(&label, &label.profile, &batch, "", noon(), ApprovalStatus::Never);
    let entry = Entry { printer: Some(printer), ..Entry::new(&id, OperationKind::Download, &actor, &now, started) };
    crate::plant::log::append(&plant(&Home(window.folder.path().into())), &entry).unwrap();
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
fn the_proof_follows_its_choices_before_it_is_saved() {
    let mut window = Window::with(&label("ax350i", &["USE BY {date+21d:DD MMM YY}"]));
    window.choose("Check", "Proof sheet").fill("Customer", "Mleczarnia Łódź").fill("Revision", "B7");
    let page = window.picture("Page 1");
    assert!(page.contains("Mleczarnia") && page.contains("B7") && page.contains("05 APR 27"), "{page}");
    assert!(!window.shows("Page 2:"));
    window.click("Add an appendix of edge dates").assert_shows("Page 2:").click("US Letter");
    let file = window.path("proof.pdf");
    window.click("Save as PDF…").name_file(&file);
    // US Letter is 8.5 by 11 inches, of 72 points each.
    assert_eq!(page_sizes(&file), [[612, 792]; 2]);
}

#[test]
fn the_code_calendar_has_a_page_for_each_month() {
    let mut window = Window::new();
    window
        .choose("Check", "Code calendar")
        .click("A month or a year")
        .choose("Calendar month", "The whole year")
        .fill("Calendar year", "20x7");
    assert!(!window.is_enabled("Save as PDF…"));
    let file = window.path("year.pdf");
    window.fill("Calendar year", "2028").click("Save as PDF…").name_file(&file);
    assert_eq!(page_sizes(&file), [[595, 842]; 12]);
}

/// Returns the width and height of each page of a PDF, in whole points.
fn page_sizes(file: &Path) -> Vec<[i32; 2]> {
    let text = String::from_utf8_lossy(&std::fs::read(file).unwrap()).into_owned();
    let mut sizes = Vec::new();
    for rest in text.split("/MediaBox").skip(1) {
        let corners = rest[..rest.find(']').unwrap()].trim_start_matches([' ', '[']).split(' ');
        let corners: Vec<i32> = corners.map(|number| number.parse::<f32>().unwrap().round() as i32).collect();
        sizes.push([corners[2], corners[3]]);
    }
    sizes
}
