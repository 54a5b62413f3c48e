//! Product tables, approvals and the log in the window.

use std::fs;
use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::label::Label;
use crate::printer::simulator::Simulator;
use crate::store::{Home, label_file};
use crate::testing::records::{PRODUCTS, catalogue, dairy, line, saved};
use crate::testing::support::change_printers;
use crate::testing::support::label;

/// With the label open and the saved printer "Line 3" chosen. The dairy's label gets its table.
fn plant(mut label: Label) -> (Window, Simulator) {
    let (folder, (printer, address)) = (tempfile::tempdir().unwrap(), line(&label));
    let file = folder.path().join("label.ron");
    label.products = catalogue(folder.path(), PRODUCTS, &label).ok().map(|all| all.tie(Some(&file)));
    label_file::save(&file, &label).unwrap();
    change_printers(&Home(folder.path().into()), |all| all.save_printer(saved("Line 3", &address, &label))).unwrap();
    let mut window = Window::start(Arc::new(folder), Some(file));
    window.click("Choose the printer").choose("Send to", "Line 3");
    (window, printer)
}

impl Window {
    fn enter_product(&mut self, number: &str) -> &mut Self {
        self.fill("Product", number).press(Modifiers::NONE, Key::Enter)
    }

    fn go_to_records(&mut self) -> &mut Self {
        self.press(Modifiers::COMMAND, Key::L)
    }

    fn approve(&mut self) -> &mut Self {
        self.choose("Records", "Approve…");
        assert!(!self.is_enabled("Approve and save"));
        self.fill("Approved by", "QA").click("Approve and save")
    }
}

#[test]
fn a_table_is_chosen_and_follows_the_label_to_another_folder() {
    let mut window = Window::with(&dairy());
    let (table, copy) = (window.path("products.csv"), window.path("new/copy.ron"));
    fs::write(&table, PRODUCTS.replace("Days", "Life") + "00125,,5,\n").unwrap();
    window.choose("Records", "Product table…").name_file(&table).assert_shows("3 products");
    window.choose("Column for days", "Life").assert_shows("row 4 (\"00125\"): the cell in column \"Name\" is empty");
    window.click("Done").fill("lot", "L1").assert_shows("Pick the product first");
    window.fill("Product", "crea");
    assert!(!window.shows("Product 00123"));
    assert_eq!(window.click("Product 00124").preview(), "CREAM L1\n05/04/27");

    fs::create_dir(window.path("new")).unwrap();
    window.choose("File", "Save as…").name_file(&copy);
    let mut again = Window::start(window.folder.clone(), Some(copy));
    assert_eq!(again.enter_product("00123").fill("lot", "L2").preview(), "MILK L2\n25/03/27");
}

#[test]
fn a_changed_row_voids_the_approval_and_the_comparison_names_it() {
    let (mut window, _printer) = plant(dairy());
    window.choose("Records", "Approved labels only…").click("Line 3").click("Done");
    window.enter_product("00124").fill("lot", "L1").assert_shows("takes approved labels only");
    assert!(!window.is_enabled("Download"));
    assert!(window.approve().assert_shows("Approved by QA on 15 March 2027").is_enabled("Download"));
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().approval.unwrap().who, "QA");

    fs::write(window.path("products.csv"), PRODUCTS.replace(",21,", ",210,")).unwrap();
    window.until(|window| window.shows("the product table is not the one approved"));
    assert!(!window.is_enabled("Download"));
    window.choose("Records", "Compare versions…").assert_shows("Product 00124: days").assert_shows("1 difference");
    assert_eq!(window.picture("Earlier print"), "CREAM L1\n05/04/27");
    assert_eq!(window.picture("Print now"), "CREAM L1\n11/10/27");
}

#[test]
fn an_edit_voids_the_approval_and_undo_restores_it() {
    let (mut window, _printer) = plant(label("ax350i", &["{date+21d:DD/MM/YY}"]));
    window.approve().fill("Shelf life", "12").assert_shows("the label has changed since");
    window.choose("Records", "Compare versions…").assert_shows("plus 21 days").assert_shows("plus 12 days");
    window.click("Close").click("Undo").assert_shows("Approved by QA");
}

#[test]
fn the_log_is_searched_exported_shared_and_opens_a_past_label() {
    let (mut window, _printer) = plant(dairy());
    window
        .enter_product("00123")
        .fill("lot", "=L1")
        .click("Download")
        .enter_product("00124")
        .fill("lot", "L2")
        .click("Download");
    if window.shows("Before the download") {
        window.click("Confirm and download");
    }
    assert_eq!(window.go_to_records().picture("Logged label"), "CREAM L2\n05/04/27");
    assert_eq!(window.fill("Search the log", "milk").picture("Logged label"), "MILK =L1\n25/03/27");
    let (csv, drive) = (window.path("log.csv"), window.path("drive"));
    window.click("Export to CSV…").name_file(&csv);
    let exported = fs::read_to_string(csv).unwrap();
    assert!(exported.contains("00123") && !exported.contains("00124"), "{exported}");

    fs::create_dir(&drive).unwrap();
    window.click("Share it…").fill("Shared folder", drive.to_str().unwrap()).click("Use this folder");
    assert_eq!(fs::read_dir(&drive).unwrap().count(), 1);
    assert_eq!(window.click("Open a copy").preview(), "MILK =L1\n25/03/27");
}

#[test]
fn an_empty_log_says_what_it_is_for_and_a_fruitless_search_is_cleared() {
    let (mut window, _printer) = plant(label("ax350i", &["L1"]));
    window.go_to_records().assert_shows("Nothing is in the log yet");
    assert!(!window.is_enabled("Export to CSV…"));
    window.click("Go to the label").click("Download").go_to_records().assert_shows("1 of 1 record");
    window.fill("Search the log", "cheese").assert_shows("No entry fits").click("Clear the search");
    window.click("From").click("Until").assert_shows("1 of 1 record");
}

#[test]
fn a_first_pack_is_checked_from_the_log_and_a_wrong_one_marks_its_entry() {
    let (mut window, _printer) = plant(label("ax350i", &["{date+21d:DD/MM/YY}"]));
    window.click("Download").go_to_records();
    assert_eq!(window.click("Check the first pack…").picture("Expected"), "05/04/27");
    assert!(!window.is_enabled("The pack is right") && !window.is_enabled("The pack is wrong"));
    window.fill("Checked by", "CD").click("The pack is right").assert_shows("right, CD");
    window.click("Check the first pack…").fill("Checked by", "EF").fill("Note", "Smudged").click("The pack is wrong");
    window.assert_shows("Stop the line").click("OK").assert_shows("Wrong first pack").assert_shows("Smudged");
}

#[test]
fn an_approval_is_withdrawn_in_the_file_and_in_the_log() {
    let (mut window, _printer) = plant(label("ax350i", &["L1"]));
    window.approve().choose("Records", "Approve…").click("Withdraw the approval");
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().approval, None);
    window.go_to_records().assert_shows("Approval withdrawn").assert_shows("Approved by QA");
}

#[test]
fn a_label_is_compared_with_a_file() {
    let mut window = Window::with(&label("ax350i", &["NEW"]));
    let old = window.path("old.ron");
    label_file::save(&old, &label("ax350i", &["OLD"])).unwrap();
    window.choose("Records", "Compare versions…").assert_shows("Nothing to compare with");
    window.click("Compare with a file…").name_file(&old);
    assert_eq!([window.picture("Earlier print"), window.picture("Print now")], ["OLD", "NEW"]);
}

#[test]
fn nothing_is_sent_from_a_table_until_its_encoding_is_named_and_the_label_keeps_it() {
    let mut window = Window::with(&dairy());
    let table = window.path("products.csv");
    // The byte A3 is Ł in Windows-1250, and £ in Windows-1252.
    fs::write(&table, b"Number,Name,Days\n1,MAS\xA3O,10\n2,MILK,10\n").unwrap();
    window.choose("Records", "Product table…").name_file(&table).assert_shows("not Unicode").assert_shows("MAS£O");
    window.click("Done").enter_product("2").fill("lot", "L1").assert_shows("Choose the table's encoding");
    assert!(!window.is_enabled("Download"));

    window.choose("Records", "Product table…").choose("Encoding", "Central European (Windows)").assert_shows("MASŁO");
    assert!(window.click("Done").enter_product("2").is_enabled("Download"));
    window.press(Modifiers::COMMAND, Key::S);
    let saved = label_file::load(&window.path("label.ron")).unwrap();
    assert_eq!(saved.products.unwrap().options.encoding.as_deref(), Some("windows-1250"));
}

#[test]
fn a_cancelled_or_unreadable_table_leaves_the_label_as_it_was() {
    let mut window = Window::with(&dairy());
    assert!(!window.choose("Records", "Product table…").click("Cancel").shows("A table for this label"));
    let table = window.path("empty.csv");
    fs::write(&table, "").unwrap();
    window.choose("Records", "Product table…").name_file(&table).assert_shows("The table did not open").click("OK");
    assert!(!window.is_enabled("Undo"));
}

#[test]
fn the_sheet_is_asked_for_where_two_disagree() {
    let mut window = Window::with(&label("ax350i", &["{date+{ask:days}d:DD/MM/YY}"]));
    let table = window.path("products.xlsx");
    fs::write(&table, include_bytes!("../../../tests/samples/tables/two_sheets.xlsx")).unwrap();
    window.choose("Records", "Product table…").name_file(&table).assert_shows("The sheets 2026 old and 2027");
    window.click("Done").assert_shows("Choose the table's sheet");
    assert!(!window.choose("Records", "Product table…").choose("Sheet", "2027").shows("with different values"));
    assert_eq!(window.click("Done").enter_product("A1").preview(), "05/04/27");
    assert!(window.is_enabled("Download"));
}
