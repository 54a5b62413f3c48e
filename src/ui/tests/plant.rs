//! The plant screen, and the way from it to a printer's pages.

use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::label::Label;
use crate::operations::target::Target;
use crate::operations::tests::plant::serve;
use crate::printer::fault_injection::FaultInjection;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::store::{Home, label_file};
use crate::testing::support::change_printers;
use crate::testing::support::saved_printers;
use crate::testing::support::{at, context_at, ended, label, order};

const MORE: &str = "More for the plant";

/// A window with these printers saved, and a label that remembers `to`.
pub(super) fn plant(printers: &[SavedPrinter], to: &[&str]) -> Window {
    let folder = tempfile::tempdir().unwrap();
    change_printers(&Home(folder.path().into()), |settings| settings.printers = printers.to_vec()).unwrap();
    let (path, printers) = (folder.path().join("label.ron"), to.iter().map(|name| name.to_string()).collect());
    label_file::save(&path, &Label { printers, ..label("ax350i", &["USE BY {date+1d:DD}"]) }).unwrap();
    Window::start(Arc::new(folder), Some(path))
}

pub(super) fn port_of(printer: &SavedPrinter) -> String {
    printer.address.to_string().rsplit(':').next().unwrap().to_owned()
}

fn saved(window: &Window) -> Settings {
    saved_printers(&Home(window.folder.path().into())).unwrap()
}

#[test]
fn a_printer_is_added_used_renamed_and_removed() {
    let (printer, simulator, _serving) = serve("", "ax350i");
    let mut window = plant(&[], &[]);
    window.click("Plant").assert_shows("No printer is saved yet").click("Add printer");
    window
        .fill("Name", "Lids")
        .fill("Production line", "Line 3")
        .fill("Host", "127.0.0.1")
        .fill("Port", &port_of(&printer));
    window.click("Save printer").assert_shows("Line 3").assert_shows("Printer Lids").assert_shows("Ink: 100%");
    window.choose("More for Lids", "Use for this label: label").click("Download");
    assert_eq!(simulator.pass_product().unwrap().text().trim(), "USE BY 16");
    assert_eq!(window.click("Plant").assert_shows("1 printing").picture("Code of Lids"), "USE BY 16");

    window
        .choose("More for Lids", "Change…")
        .fill("Name", "Caps")
        .choose("Its clock keeps", "UTC+01:00")
        .click("Save printer");
    let printers = saved(&window).printers;
    assert_eq!((printers.len(), &*printers[0].name, printers[0].clock), (1, "Caps", ClockRule::Fixed(60)));
    assert!(window.click("Design").is_enabled("Download"), "the tab follows its printer's new name");
    window.click("Plant").choose("More for Caps", "Remove…").click("Remove").assert_shows("No printer is saved");
}

#[test]
fn enter_saves_a_printer_once_it_is_complete() {
    let (printer, _simulator, _serving) = serve("", "ax350i");
    let mut window = plant(&[], &[]);
    window.click("Plant").click("Add printer").fill("Name", "Lids").press(Modifiers::NONE, Key::Enter);
    window.assert_shows("Save printer").fill("Host", "127.0.0.1").fill("Port", "70000");
    assert!(!window.is_enabled("Save printer"));
    window.fill("Port", &port_of(&printer)).press(Modifiers::NONE, Key::Enter).assert_shows("Printer Lids");
    let printers = saved(&window).printers;
    assert_eq!((printers.len(), &*printers[0].name, &printers[0].address), (1, "Lids", &printer.address));
}

#[test]
fn the_plant_tells_faults_recovers_and_sets_clocks() {
    let [(a, slow, _a), (b, faulty, _b), (c, cut, _c)] =
        [("A", "ax350i"), ("B", "vj1580"), ("C", "series2")].map(|(name, model)| serve(name, model));
    slow.stop_clock(at("2027-03-15T11:00"));
    faulty.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
    cut.misbehave(FaultInjection { drop_after: Some(0), ..FaultInjection::default() });
    let mut window = plant(&[a, b, c], &[]);
    window.click("Plant").assert_shows("2 down").assert_shows("1 needs attention");
    window.assert_shows("Gutter fault").assert_shows("clear the fault at the printer").assert_shows("Check the cable");
    window.click("Table").assert_shows("1 hour slow").assert_shows("Gutter fault").click("Set the clock of A");
    assert!(!window.shows("1 hour slow"));
    for printer in [&faulty, &cut] {
        printer.misbehave(FaultInjection::default());
    }
    cut.stop_clock(at("2027-03-16T12:00"));
    window.click("Check all now").assert_shows("1 day fast");
    assert!(!window.shows("Gutter fault") && !window.shows("Not answering"));
    window.choose(MORE, "Set all clocks").assert_shows("3 of 3 clocks set");
    assert!(!window.shows("1 day fast"));
}

#[test]
fn with_polling_off_no_port_is_touched_but_an_old_batch_is_flagged() {
    let (printer, _simulator, _serving) = serve("A", "ax350i");
    let mute = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    mute.set_nonblocking(true).unwrap();
    let address = format!("tcp://{}", mute.local_addr().unwrap()).parse().unwrap();
    let plc = SavedPrinter { name: "PLC".to_owned(), address, unpolled: true, ..printer.clone() };
    let mut window = plant(&[printer.clone(), plc], &[]);
    let mut yesterdays = order(&label("ax350i", &["{batchdate:DD}"]), Target::saved(&printer));
    yesterdays.batch.started = at("2027-03-14T09:00");
    let context = context_at(&Home(window.folder.path().into()), at("2027-03-14T09:00"));
    ended(crate::operations::download(&yesterdays, &context));
    window.click("Plant").click("Check all now").assert_shows("Ink: 100%").choose(MORE, "Live status");
    window.assert_shows("Live status is off").assert_shows("batch date of Sunday 14 March 2027, yesterday");
    assert!(!window.shows("Ink: 100%") && mute.accept().is_err());
}

#[test]
fn looking_at_another_printer_redirects_no_download() {
    let [(a, usual, _a), (b, other, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    let mut window = plant(&[a, b], &["A"]);
    window.click("Plant").click("Printer B").click("Test connection").press(Modifiers::NONE, Key::F9);
    window.choose("Printer to show", "Virtual printer").choose("Printer to show", "B");
    window.click("Design").click("Download");
    assert!(usual.pass_product().is_some() && other.pass_product().is_none());
    window.click("Plant").click("Printer B").choose("More for B", "Use for this label").click("Download");
    assert!(other.pass_product().is_some());
}

#[test]
fn a_large_plant_lays_out_only_what_is_in_sight() {
    let (printer, _simulator, _serving) = serve("", "ax350i");
    let numbered = |number: usize| SavedPrinter {
        name: format!("Coder {number}"),
        line: format!("Line {}", number / 4),
        unpolled: true,
        ..printer.clone()
    };
    let mut window = plant(&(0..200).map(numbered).collect::<Vec<_>>(), &[]);
    let laid_out = |window: &Window| window.texts().iter().filter(|text| text.starts_with("Printer Coder")).count();
    window.click("Plant").assert_shows("To look at");
    assert!((10..60).contains(&laid_out(&window)));
    assert!(!window.click("Cards").shows("To look at"));
    assert!((10..60).contains(&laid_out(&window)));
    window.fill("Find a line or printer", "line 49").assert_shows("Printer Coder 199");
    assert_eq!(laid_out(&window), 4);
    window.fill("Find a line or printer", "kefir").click("Show all printers").assert_shows("Printer Coder 0");
}

#[test]
fn the_list_is_shared_and_its_copy_serves_while_the_drive_is_away() {
    let (printer, _simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &[]);
    let list = window.path("shared.ron");
    window.click("Plant").choose(MORE, "Shared list…").click("Start a new shared list…").name_file(&list);
    assert_eq!(saved(&window).shared_list, Some(list.clone()));
    std::fs::remove_file(&list).unwrap();
    window.click("Check all now").assert_shows("out of reach").assert_shows("Printer A");
    window.choose("More for A", "Change…").fill("Name", "B").click("Save printer");
    assert!(window.shows("Change the printer"), "a change that cannot be saved stays in its dialog");
    window.click("Cancel").choose(MORE, "Shared list…").click("Keep a copy on this computer instead");
    assert!(!window.assert_shows("Printer A").shows("out of reach"));
}

#[test]
fn a_line_has_one_card_however_its_printers_spell_it() {
    let ((one, _, _first), (other, _, _second)) = (serve("Pots", "ax350i"), serve("Lids", "ax350i"));
    let printers = [SavedPrinter { line: "Line 3".into(), ..one }, SavedPrinter { line: "line 3".into(), ..other }];
    plant(&printers, &[]).click("Plant").assert_shows("2 printers");
}
