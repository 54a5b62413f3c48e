//! What the window adds to operations: who a label and a printer are, and background work that crashes.

use std::net::TcpListener;

use super::Window;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::operations::tests::plant::serve;
use crate::store::log::read::Log;
use crate::store::settings::{SavedPrinter, Settings};
use crate::store::{Home, label_file};
use crate::testing::support::label;
use crate::worker::Queue;

fn type_address(window: &mut Window, port: &str) {
    window.choose("Send to", "Network (TCP)").fill("Host", "127.0.0.1").fill("Port", port);
}

#[test]
fn a_crash_in_one_task_leaves_another_busy() {
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut window = Window::new();
    type_address(&mut window, &mute.local_addr().unwrap().port().to_string());
    window.find("Download").click_accesskit();
    window.until(|window| window.shows("Identify the printer"));

    let app = window.harness.state_mut();
    app.background_or(Queue::Files, || panic!("a bug"), |_, ()| {}, |app| app.news = "Cleaned up".to_owned());
    window.until(|window| window.shows("A task stopped halfway"));
    let app = window.harness.state();
    assert_eq!((app.news.as_str(), app.device.is_busy()), ("Cleaned up", true));
}

#[test]
fn a_rename_keeps_a_labels_id_and_save_as_makes_a_new_label() {
    let mut window = Window::with(&Label { name: "MILK".to_owned(), ..label("ax350i", &["A"]) });
    window.click("Whole label").fill("Label name", "CREAM").click("Save");
    let renamed = label_file::load(&window.path("label.ron")).unwrap();
    assert_eq!((renamed.name.as_str(), renamed.id()), ("CREAM", LabelId::of_name("MILK")));

    let copy = window.path("copy.ron");
    window.click("File").click("Save as…").name_file(&copy);
    assert_eq!(label_file::load(&copy).unwrap().id(), LabelId::of_name("CREAM"));
}

#[test]
fn a_typed_address_reaches_the_saved_printer_with_its_rules() {
    let (printer, simulator, _serving) = serve("", "ax350i");
    let printer = SavedPrinter { name: "Lids".to_owned(), ..printer };
    let port = printer.address.to_string().rsplit(':').next().unwrap().to_owned();
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    Settings::update(&home, |settings| settings.save_printer(printer.clone())).unwrap();
    let mut window = Window::start(folder.into(), None);
    type_address(&mut window, &port);
    window.click("Download").assert_shows("Verified");
    assert_eq!(Log::read(&home).records[0].printer_id, Some(printer.id()));

    let before = simulator.pass_product().unwrap().text();
    Settings::update(&home, |settings| settings.set_approved_only("Lids", true)).unwrap();
    window.fill("Shelf life", "99").click("Download").assert_shows("approved");
    assert_eq!(simulator.pass_product().unwrap().text(), before);
}
