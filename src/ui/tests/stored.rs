//! The page of stored labels, and importing captured commands.

use eframe::egui::{Key, Modifiers};

use super::Window;
use super::service::page;
use crate::label::Label;
use crate::link::traffic::hex;
use crate::store::label_file;
use crate::testing::support::{compiled, label};

const ASK: &str = "Is this printer printing this label?";

fn download(window: &mut Window) {
    window.click("Download");
    if window.shows("Before the download") {
        window.click("Confirm and download");
    }
}

#[test]
fn a_difference_is_shown_field_by_field() {
    let mut window = Window::with(&label("ax350i", &["USE BY {date+21d:DD/MM/YY}"]));
    download(&mut window);
    window.choose("Printer", ASK).assert_shows("Yes, it is printing this label.");
    window.click("Close").select("1.2").fill("Shelf life", "28").choose("Printer", ASK);
    window.assert_shows("No. It differs in 1 place.").assert_shows("row 1, field 2");
    window.assert_shows("DD/MM/YY plus 28 days").assert_shows("DD/MM/YY plus 21 days");
    page(window.click("Close"), "Stored labels").click("Import what is printing");
    window.assert_shows("does not tell its print format").click("OK");
    assert_eq!(window.preview(), "USE BY 05/04/27");
}

#[test]
fn labels_are_listed_selected_and_deleted_after_a_yes() {
    let mut window = Window::with(&label("series2", &["BEANS"]));
    download(&mut window);
    let other = window.path("peas.ron");
    label_file::save(&other, &Label { name: "PEAS".to_owned(), ..label("series2", &["PEAS"]) }).unwrap();
    window.press(Modifiers::COMMAND, Key::O).name_file(&other);
    download(&mut window);
    page(&mut window, "Stored labels").click("List the labels");
    assert!(!window.is_enabled("Delete PEAS"));
    window.click("Select TEST").assert_shows("Every box from the next one").click("Cancel");
    assert!(!window.is_enabled("Delete PEAS"));
    window.click("Select TEST").click("Go ahead").assert_shows("\"TEST\" is online.");
    window.click("Delete PEAS").click("Go ahead").assert_shows("\"PEAS\" is deleted.").click("List the labels");
    assert!(window.shows("Import TEST") && !window.shows("Import PEAS"));
}

#[test]
fn a_capture_opens_as_a_label_that_is_not_saved_yet() {
    let mut window = Window::new();
    let path = window.path("line 2.txt");
    std::fs::write(&path, hex(&compiled(&label("vj1880", &["EXP {date+6m:MM/YYYY}", "L{date:JJJ}"])))).unwrap();
    window.choose("File", "Import captured commands…").choose("Sent to a", "Videojet 1880");
    window.click("Choose the file…").name_file(&path).assert_shows("IMPORTED");
    assert_eq!(window.preview(), "EXP 09/2027\nL074");
    window.press(Modifiers::COMMAND, Key::W).assert_shows("Save your work?");
}
