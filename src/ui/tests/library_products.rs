//! The Products page of the Library, and replacing a printer.

use std::sync::Arc;

use super::Window;
use crate::operations::library;
use crate::operations::tests::products::{FILE, add_approved, pot};
use crate::printer::simulator::Simulator;
use crate::store::Home;
use crate::store::settings::SavedPrinter;
use crate::testing::records::{line, saved};
use crate::testing::support::{change_printers, context, plant};

/// A plant with the approved label POT, and an approved-only printer for it.
fn dairy() -> (Window, Simulator) {
    let (folder, (printer, address)) = (tempfile::tempdir().unwrap(), line(&pot()));
    let home = Home(folder.path().into());
    add_approved(&context(&home), pot());
    let pots = SavedPrinter { position: "pot".to_owned(), approved_only: true, ..saved("Pots", &address, &pot()) };
    change_printers(&home, |all| all.put(pots)).unwrap();
    (Window::start(Arc::new(folder), None), printer)
}

impl Window {
    fn preview_products(&mut self, text: &str) -> &mut Self {
        let file = self.path("products.csv");
        std::fs::write(&file, text).unwrap();
        self.click("Library").click("Products").click("Import products").name_file(&file)
    }

    fn give_product_reason(&mut self) -> &mut Self {
        self.fill("Reason", "Checked").fill("Your name", "QA")
    }
}

#[test]
fn a_product_is_imported_approved_edited_and_sent() {
    let (mut window, printer) = dairy();
    window.preview_products(&format!("{FILE}11,QUARK,123,,POT,5\n"));
    window.assert_shows("2 new, 0 changed, 0 unchanged, 1 left out").assert_shows("has 3 digits").click("Import");
    window.click("Review 2 awaiting approval").assert_shows("Days: 21");
    assert!(!window.is_enabled("Approve"));
    window.give_product_reason().click("Approve").assert_shows("Approved, rev. 1");

    window.click("Product 9 MILK").fill("Value of Days", "180").click("Save").assert_shows("Rev. 2 awaits approval");
    window.click("Review and approve").assert_shows("Days: 18 → 180").give_product_reason();
    assert!(!window.is_enabled("Approve"));
    assert!(window.click("The jump in shelf life is meant").is_enabled("Approve"));

    // The revision in use is what gets printed.
    window.click("Cancel").click("Open POT").fill("lot", "L1").assert_shows("days: 18");
    let expected = window.preview();
    window.click("Download");
    assert_eq!(printer.pass_product().unwrap().text().trim_end().replace('\n', " "), expected.replace('\n', " "));
    assert!(expected.starts_with("MILK L1"));
    window.fill("Product", "cream").click("Product 10").assert_shows("days: 21");
}

#[test]
fn columns_with_other_headings_are_mapped() {
    let (mut window, _printer) = dairy();
    window.preview_products("Nr;Text;EAN;MHD\n7;KEFIR;5012345678900;30\n");
    window.choose("Column Text", "Name").choose("Column EAN", "GTIN").fill("Prompt of MHD", "days");
    window.choose("Label for all", "POT").click("Preview").assert_shows("7 KEFIR").assert_shows("days: 30");
    window.click("Import").click("Tick 7").click("Review 1 ticked").give_product_reason().click("Approve");
    window.click("Product 7 KEFIR").click("Withdraw…").give_product_reason().click("Withdraw");
    assert!(window.shows("Withdrawn by QA") && !window.shows("Open POT"));
}

#[test]
fn replacing_a_printer_lists_and_converts_its_labels() {
    let (mut window, _printer) = dairy();
    window.click("Plant").choose("More for Pots", "Replace this printer…").assert_shows("POT");
    window.click("Convert for review").assert_shows("One new revision awaits approval");
    let history = library::history(&plant(&Home(window.folder.path().into())), "POT").unwrap();
    assert_eq!((history.label.in_use, history.label.awaiting), (Some(1), Some(2)));
}

#[test]
fn the_usual_headings_of_a_spreadsheet_are_recognised() {
    let (mut window, _printer) = dairy();
    window.preview_products("Item No.;Description;EAN;Line;Pot label;Life\n7;KEFIR;5012345678900;Line 2;POT;30\n");
    window.assert_shows("The labels have these prompts: days").fill("Prompt of Life", "days").click("Preview");
    for fact in ["7 KEFIR", "GTIN: 5012345678900", "Lines: Line 2", "Label (pot): POT", "days: 30"] {
        window.assert_shows(fact);
    }
}
