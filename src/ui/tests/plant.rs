//! The plant view, sending to many, and the service view's own pages.

use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::families;
use crate::label::Label;
use crate::operations::queries;
use crate::operations::target::Target;
use crate::operations::tests::plant::serve;
use crate::printer::fault_injection::FaultInjection;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::store::{Home, label_file};
use crate::testing::support::{at, context, context_at, ended, label, order, practice};

/// With these printers saved, and a label that remembers `to`.
fn plant(printers: &[SavedPrinter], to: &[&str]) -> Window {
    let folder = tempfile::tempdir().unwrap();
    Settings::update(&Home(folder.path().into()), |settings| settings.printers = printers.to_vec()).unwrap();
    let (path, printers) = (folder.path().join("label.ron"), to.iter().map(|name| name.to_string()).collect());
    label_file::save(&path, &Label { printers, ..label("ax350i", &["USE BY {date+1d:DD}"]) }).unwrap();
    Window::start(Arc::new(folder), Some(path))
}

#[test]
fn a_printer_is_added_and_its_label_remembers_it() {
    let (printer, simulator, _serving) = serve("", "ax350i");
    let mut window = plant(&[], &[]);
    window.click("Plant…").click("Add a printer…").fill("Name", "Lids").fill("Production line", "Line 3");
    window.fill("Host", "127.0.0.1").fill("Port", printer.address.to_string().rsplit(':').next().unwrap());
    window.click("Save printer").assert_shows("Line 3 · Lids").assert_shows("Ready to print").assert_shows("100%");
    window.click("Use for this label").click("Remember with this label").click("Save");
    window.choose("Send to", "Virtual printer").assert_shows("usually goes to Lids");

    let mut again = Window::start(window.folder.clone(), Some(window.path("label.ron")));
    assert_eq!(again.picture("Next code"), "USE BY 16");
    again.click("Download").assert_shows("Verified");
    assert_eq!((again.clicks, again.picture("Current code")), (1, "USE BY 16".to_owned()));
    assert_eq!(simulator.pass_product().unwrap().text().trim(), "USE BY 16");

    again.click("Plant…").click("Printer Lids").click("Change…").fill("Name", "Caps");
    again.choose("Its clock keeps", "UTC+01:00").click("Save printer");
    let saved = Settings::load(&Home(window.folder.path().into())).unwrap().printers;
    assert_eq!((saved.len(), &*saved[0].name, saved[0].clock), (1, "Caps", ClockRule::Fixed(60)));
    again.click("Remove…").click("Remove").assert_shows("No printer is saved");
}

#[test]
fn enter_saves_a_printer_once_it_is_complete() {
    let (printer, _simulator, _serving) = serve("", "ax350i");
    let mut window = plant(&[], &[]);
    window.click("Plant…").click("Add a printer…").fill("Name", "Lids").press(Modifiers::NONE, Key::Enter);
    window.assert_shows("Save printer").fill("Port", printer.address.to_string().rsplit(':').next().unwrap());
    window.fill("Host", "127.0.0.1").press(Modifiers::NONE, Key::Enter).assert_shows("Ready to print");
    let saved = Settings::load(&Home(window.folder.path().into())).unwrap().printers;
    assert_eq!((saved.len(), &*saved[0].name, &saved[0].address), (1, "Lids", &printer.address));
}

#[test]
fn the_plant_view_tells_faults_recovers_and_sets_clocks() {
    let [(a, slow, _a), (b, faulty, _b), (c, cut, _c)] =
        [("A", "ax350i"), ("B", "vj1580"), ("C", "series2")].map(|(name, model)| serve(name, model));
    slow.stop_clock(at("2027-03-15T11:00"));
    faulty.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
    cut.misbehave(FaultInjection { drop_after: Some(0), ..FaultInjection::default() });
    let mut window = plant(&[a, b, c], &[]);
    window.click("Plant…").assert_shows("1 hour slow").assert_shows("Gutter fault").assert_shows("Check the cable");
    window.click("Set the clock of A");
    assert!(!window.shows("1 hour slow"));
    [&faulty, &cut].iter().for_each(|printer| printer.misbehave(FaultInjection::default()));
    cut.stop_clock(at("2027-03-16T12:00"));
    window.click("Check all now").assert_shows("1 day fast");
    assert!(!window.shows("Gutter fault") && !window.shows("No connection"));
    window.click("Set all clocks").assert_shows("3 of 3 clocks set");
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
    ended(crate::operations::download(
        &yesterdays,
        &context_at(&Home(window.folder.path().into()), at("2027-03-14T09:00")),
    ));
    window.click("Plant…").assert_shows("Ready to print").click("Live status");
    window.assert_shows("batch date of Sunday 14 March 2027, yesterday");
    assert!(!window.shows("Ready to print") && mute.accept().is_err());
    // Once the preference is saved, the only frame to come is the one for the next minute.
    window.until(|window| {
        window.harness.output().viewport_output.values().all(|view| view.repaint_delay.as_secs() >= 59)
    });
}

#[test]
fn one_label_goes_to_many_with_a_confirmation_and_a_retry() {
    let [(a, ax, _a), (b, vj, _b), (c, dead, _c)] =
        [("A", "ax350i"), ("B", "vj1580"), ("C", "ax150i")].map(|(name, model)| serve(name, model));
    vj.stop_clock(at("2027-03-10T12:00"));
    dead.misbehave(FaultInjection { drop_after: Some(0), ..FaultInjection::default() });
    let mut window = plant(&[a, b, c].map(|printer| SavedPrinter { line: "Line 1".to_owned(), ..printer }), &["A"]);
    window.click("Choose several printers").click("All of Line 1").click("Use these printers");
    window.click("Download").assert_shows("1 failed, 1 verified, 1 waiting for confirmation");
    assert!(ax.pass_product().is_some() && vj.pass_product().is_none());
    window.click("C: failed").assert_shows("The old label still prints");
    window.click("Confirm…").assert_shows("5 days behind").click("Set its clock and download");
    dead.misbehave(FaultInjection::default());
    window.click("Retry 1 printer").assert_shows("C: verified");
    for printer in [ax, vj, dead] {
        assert_eq!(printer.pass_product().unwrap().text().trim(), "USE BY 16");
    }
}

#[test]
fn a_download_to_a_printer_with_a_fault_says_so() {
    let [(a, faulty, _a), (b, _, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    faulty.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
    let mut window = plant(&[a, b], &["A", "B"]);
    window.click("Download").click("B: verified");
    assert!(!window.shows("Packs may pass uncoded"));
    window
        .click("A: verified, but it has a fault")
        .assert_shows("Packs may pass uncoded")
        .assert_shows("it reports a fault: the ink sump is empty");
}

#[test]
fn a_label_that_one_printer_cannot_print_goes_to_none() {
    let [(a, ax, _a), (b, _, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    let profile = crate::label::profile::Profile { format: "nonsense".to_owned(), ..b.profile.clone() };
    let mut window = plant(&[a, SavedPrinter { profile, ..b }], &["A", "B"]);
    window.click("Download").assert_shows("Nothing was sent to any printer");
    assert!(ax.pass_product().is_none());
}

#[test]
fn a_visit_to_another_printers_service_view_redirects_no_download() {
    let [(a, usual, _a), (b, other, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    let mut window = plant(&[a, b], &["A"]);
    window.click("Plant…").click("Printer B").click("Service…").press(Modifiers::NONE, Key::F9);
    window.click("Back to the label").click("Download");
    assert!(usual.pass_product().is_some() && other.pass_product().is_none());
    window.click("Service…").choose("Send to", "Virtual printer").click("Back to the label");
    window.click("Download").assert_shows("This was practice");
    window.click("Service…").choose("Send to", "A").click("All printers").click("Use for this label").click("Download");
    assert!(other.pass_product().is_some());
}

#[test]
fn the_virtual_printer_misbehaves_and_serves_other_programs() {
    let mut window = Window::new();
    window.click("Service…").click("Simulation").click("Refuse every label").choose("Its clock is", "1 hour slow");
    window
        .click("Back to the label")
        .click("Download")
        .assert_shows("1 hour behind")
        .click("Set its clock and download");
    window
        .assert_shows("refused")
        .click("Service…")
        .click("Refuse every label")
        .fill("Port", "0")
        .click("Start listening");
    let address = window.texts().iter().find_map(|text| text.strip_prefix("Listening on ")?.parse().ok()).unwrap();
    let (target, profile) = (Target::at(address), families::model("ax350i").unwrap().profile());
    let order = order(&label("ax350i", &["FROM A PLC"]), target.clone());
    ended(crate::operations::download(&order, &context(&Home(window.path("other")))));
    assert_eq!(window.click("Print the next pack").picture("Virtual print"), "FROM A PLC");
    window.click("Stop listening");
    assert!(queries::status(&target, &profile, &practice()).is_err());
}

#[test]
fn commissioning_ends_in_a_report_with_the_traffic() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    window.click("Service…").click("Commissioning").click("Run the harmless queries").assert_shows("Ax-Series");
    assert!(!window.is_enabled("Download test label 1"));
    window.click("No product is running, so test labels may be downloaded").click("Download test label 2");
    assert_eq!(simulator.pass_product().unwrap().text().trim(), window.picture("Pack 1 of test label 2"));
    assert!(!window.shows("not what was sent"));
    let (report, log) = (window.path("report.txt"), window.path("log.txt"));
    window.click("Printed differently 2").fill("Note 2", "week 12").click("Save the report…").name_file(&report);
    let report = std::fs::read_to_string(report).unwrap();
    for words in
        ["fonts and rows: not run", "dates: printed differently", "Note: week 12", "15/03/27 J074 W11", "1B 41 3F 04"]
    {
        assert!(report.contains(words), "{words}: {report}");
    }
    window.click("Traffic").assert_shows("identify the printer").click("Save the log…").name_file(&log);
    assert!(report.ends_with(&std::fs::read_to_string(log).unwrap()));
}

#[test]
fn a_poll_gives_way_to_a_download() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    window.click("Service…").click("Traffic").click("Log the live status too");
    window.click("All printers");
    simulator.misbehave(FaultInjection { delay: std::time::Duration::from_millis(500), ..FaultInjection::default() });
    window.find("Check all now").click_accesskit();
    window.harness.run_steps(3);
    for key in [Key::F6, Key::F9] {
        window.harness.key_press(key);
        window.harness.run_steps(3);
    }
    simulator.misbehave(FaultInjection::default());
    window.settle();
    assert!(!window.assert_shows("Verified").assert_shows("Ready to print").shows("cancelled"));
    window.click("Service…").click("Save the log…");
    let path = window.path("log.txt");
    window.name_file(&path);
    let log = std::fs::read_to_string(path).unwrap();
    // Only a poll asks for the ink, and the first never got that far.
    assert!(log.find("store the label").unwrap() < log.find("read the ink levels").unwrap(), "{log}");
}
