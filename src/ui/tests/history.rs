//! The Records screen's filters, and the way from a code to its download.

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::operations;
use crate::operations::target::Target;
use crate::store::Home;
use crate::store::settings::SavedPrinter;
use crate::testing::records::{PRODUCTS, catalogue, dairy, line, saved};
use crate::testing::support::{context, ended, order};

/// AB has sent milk to line 1, and CD cream to line 2. It returns what their printers print too.
fn two_lines() -> (Window, [String; 2]) {
    let (window, label) = (Window::with(&dairy()), dairy());
    let (home, table) = (Home(window.folder.path().into()), catalogue(window.folder.path(), PRODUCTS, &label).unwrap());
    let packs = [("Line 1", "00123", "L1", "AB"), ("Line 2", "00124", "L2", "CD")].map(|(name, product, lot, who)| {
        let (printer, address) = line(&label);
        let mut order =
            order(&label, Target::saved(&SavedPrinter { line: name.into(), ..saved(lot, &address, &label) }));
        order.batch.take_product(table.pick(product).unwrap());
        order.batch.answers.insert("lot".into(), lot.into());
        assert!(ended(operations::download(&order, &context(&home).signed(who))).verdict.is_success());
        printer.pass_product().unwrap().text().trim_end().to_owned()
    });
    (window, packs)
}

#[test]
fn the_log_is_filtered_by_line_person_and_product_and_exported_to_excel() {
    let (mut window, [milk, cream]) = two_lines();
    window.press(Modifiers::COMMAND, Key::L).assert_shows("2 of 2 records").assert_shows("Product name");
    assert_eq!(window.choose("Line", "Line 1").assert_shows("1 of 2").picture("Logged label"), milk);
    window.choose("Person", "CD").assert_shows("No entry fits");
    assert_eq!(window.choose("Line", "All lines").picture("Logged label"), cream);
    window.choose("Person", "Everybody").fill("Product number or name", "mil").assert_shows("1 of 2");

    let file = window.path("log.xlsx");
    window.click("Export to Excel…").name_file(&file);
    let mut workbook: calamine::Xlsx<_> = calamine::open_workbook(file).unwrap();
    let cells = calamine::Reader::worksheet_range(&mut workbook, "Sheet1").unwrap();
    let rows: Vec<_> = cells.rows().map(|row| [4, 15, 16].map(|column| row[column].to_string())).collect();
    assert_eq!(rows, [["Product", "Line", "Product name"], ["00123", "Line 1", "MILK"]]);
}

#[test]
fn a_traced_code_is_followed_to_its_download() {
    let (mut window, [milk, cream]) = two_lines();
    window.choose("Check", "Trace a code").fill("On the pack", &milk.replace('\n', " ")).click("Show the download");
    assert_eq!(window.assert_shows("Mon 2027-03-15, 12:00").picture("Logged label"), milk);
    assert!(!window.shows("to 23:59"));
    assert_eq!(window.fill("Code to trace", "l2 05/04/2?").assert_shows("1 of 2").picture("Logged label"), cream);
    window.fill("Code to trace", "L2 25/03/27").assert_shows("No download printed that code");
}
