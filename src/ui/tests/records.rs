//! Products, approvals, the operator's view and the log in the window.

use std::fs;
use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::label::Label;
use crate::printer::simulator::Simulator;
use crate::store::settings::Settings;
use crate::store::{Home, label_file};
use crate::testing::records::{PRODUCTS, catalogue, dairy, line, saved};
use crate::testing::support::label;

/// With the label open and the saved printer "Line 3" chosen. The dairy's label gets its table.
fn plant(mut label: Label) -> (Window, Simulator) {
    let (folder, (printer, address)) = (tempfile::tempdir().unwrap(), line(&label));
    let file = folder.path().join("label.ron");
    label.products = catalogue(folder.path(), PRODUCTS, &label).ok().map(|all| all.tie(Some(&file)));
    label_file::save(&file, &label).unwrap();
    Settings::update(&Home(folder.path().into()), |all| all.save_printer(saved("Line 3", &address, &label))).unwrap();
    let mut window = Window::start(Arc::new(folder), Some(file));
    window.choose("Send to", "Line 3");
    (window, printer)
}

impl Window {
    fn scan(&mut self, number: &str) -> &mut Self {
        self.fill("Product", number).press(Modifiers::NONE, Key::Enter)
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
    assert_eq!(again.scan("00123").fill("lot", "L2").preview(), "MILK L2\n25/03/27");
}

#[test]
fn a_scan_that_finds_nothing_leaves_no_product_to_send() {
    let (mut window, printer) = plant(dairy());
    window.scan("5012345678917").fill("lot", "L1").click("Download").assert_shows("Verified");
    assert_eq!(printer.pass_product().unwrap().text(), "CREAM L1\n05/04/27\n");
    window.scan("0012").assert_shows("No product has the number \"0012\"");
    assert!(!window.is_enabled("Download"));
    // Another product is another batch, so its lot is asked for afresh.
    assert!(!window.scan("00123").is_enabled("Download"));
    assert!(window.fill("lot", "L2").is_enabled("Download"));
}

#[test]
fn a_changed_row_voids_the_approval_and_the_comparison_names_it() {
    let (mut window, _printer) = plant(dairy());
    window.choose("Records", "Approved labels only…").click("Line 3").click("Done");
    window.scan("00124").fill("lot", "L1").assert_shows("takes approved labels only");
    assert!(!window.is_enabled("Download"));
    assert!(window.approve().assert_shows("Approved by QA on 15 March 2027").is_enabled("Download"));
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap().approval.unwrap().who, "QA");

    fs::write(window.path("products.csv"), PRODUCTS.replace(",21,", ",210,")).unwrap();
    window.until(|window| window.shows("the product table is not the one approved"));
    assert!(!window.is_enabled("Download"));
    window
        .choose("Records", "Compare versions…")
        .assert_shows("Product 00124: days")
        .assert_shows("1 difference".to_uppercase().as_str());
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
fn an_operator_downloads_and_checks_the_pack_but_changes_nothing() {
    let (mut window, printer) = plant(dairy());
    window.select("1.1").choose("Records", "Operator's view");
    assert!(!window.shows("Undo") && !window.shows("Field 1.1"));
    // A scanner types into whatever has the keyboard.
    window.type_text("00123").press(Modifiers::NONE, Key::Enter).fill("lot", "L9").fill("Your initials", "OP");
    window.press(Modifiers::COMMAND, Key::D).press(Modifiers::NONE, Key::F9).assert_shows("Verified");
    assert_eq!(printer.pass_product().unwrap().text(), "MILK L9\n25/03/27\n");
    assert_eq!(window.click("Check the first pack…").picture("Expected"), "MILK L9\n25/03/27");
    assert!(!window.is_enabled("The pack is right"));
    window.fill("Checked by", "CD").click("The pack is right").click("Leave the operator's view");
    window.choose("Records", "Download log").assert_shows("right, CD").assert_shows("OP");
}

#[test]
fn the_log_is_searched_exported_shared_and_opens_a_past_label() {
    let (mut window, _printer) = plant(dairy());
    window.scan("00123").fill("lot", "=L1").click("Download").scan("00124").fill("lot", "L2").click("Download");
    if window.shows("Before the download") {
        window.click("Confirm and download");
    }
    assert_eq!(window.choose("Records", "Download log").picture("Logged label"), "CREAM L2\n05/04/27");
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
