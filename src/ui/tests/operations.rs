//! What the window adds to operations: who a label and a printer are, and background work that crashes.

use std::net::TcpListener;

use eframe::egui::{Key, Modifiers};

use super::Window;
use super::plant::port_of;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::operations::tests::plant::serve;
use crate::store::settings::SavedPrinter;
use crate::store::{Home, label_file};
use crate::testing::support::change_printers;
use crate::testing::support::label;
use crate::testing::support::read_log;
use crate::testing::support::saved_printers;
use crate::ui::state::Way;
use crate::worker::Queue;

fn type_address(window: &mut Window, port: &str) {
    window.click("Choose the printer").choose("Send to", "Network (TCP)").fill("Host", "127.0.0.1").fill("Port", port);
}

#[test]
fn a_crash_in_one_task_leaves_another_busy() {
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut window = Window::new();
    type_address(&mut window, &mute.local_addr().unwrap().port().to_string());
    window.find("Download").click_accesskit();
    window.until(|window| window.shows("Identify the printer"));

    let _crashing = window.harness.state().cx.tasks.spawn::<()>(Queue::Files, || panic!("a bug"));
    window.until(|window| window.shows("A task stopped halfway"));
    assert!(window.harness.state().cx.monitor.has_jobs());
}

#[test]
fn a_rename_keeps_a_labels_id_and_save_as_makes_a_new_label() {
    let mut window = Window::with(&Label { name: "MILK".to_owned(), ..label("ax350i", &["A"]) });
    window.click("Label and pack").fill("Label name", "CREAM").press(Modifiers::COMMAND, Key::S);
    let renamed = label_file::load(&window.path("label.ron")).unwrap();
    assert_eq!((renamed.name.as_str(), renamed.id()), ("CREAM", LabelId::of_name("MILK")));

    let copy = window.path("copy.ron");
    window.choose("File", "Save as…").name_file(&copy);
    assert_eq!(label_file::load(&copy).unwrap().id(), LabelId::of_name("CREAM"));
}

#[test]
fn a_typed_address_reaches_the_saved_printer_with_its_rules() {
    let (printer, simulator, _serving) = serve("", "ax350i");
    let printer = SavedPrinter { name: "Lids".to_owned(), ..printer };
    let port = port_of(&printer);
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    change_printers(&home, |settings| settings.save_printer(printer.clone())).unwrap();
    let mut window = Window::start(folder.into(), None);
    type_address(&mut window, &port);
    window.click("Download").assert_shows("Verified");
    assert_eq!(read_log(&home).records[0].printer_id, Some(printer.id()));

    let before = simulator.pass_product().unwrap().text();
    change_printers(&home, |settings| settings.set_approved_only("Lids", true)).unwrap();
    window.fill("Shelf life", "99").click("Download").assert_shows("approved");
    assert_eq!(simulator.pass_product().unwrap().text(), before);
}

#[test]
fn a_typed_address_is_saved_and_its_tab_then_goes_there() {
    let (printer, simulator, _serving) = serve("", "ax350i");
    let mut window = Window::with(&label("ax350i", &["A"]));
    type_address(&mut window, &port_of(&printer));
    window.click("Save this printer…").fill("Name", "Lids").click("Save printer");
    let saved = saved_printers(&Home(window.folder.path().into())).unwrap().printers;
    assert_eq!((&*saved[0].name, &saved[0].address), ("Lids", &printer.address));
    assert_eq!(window.harness.state().cx.tab().destination.way, Way::Saved("Lids".to_owned()));
    window.click("Download");
    assert!(simulator.pass_product().is_some());
}
