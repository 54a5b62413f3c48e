//! The printer bar, the device panel, and what a result claims.

use std::net::TcpListener;

use eframe::egui::{Key, Modifiers};

use super::Window;
use super::plant::{plant, port_of};
use crate::families::tests::every_family::families;
use crate::operations::target::Target;
use crate::operations::tests::plant::serve;
use crate::printer::fault_injection::FaultInjection;
use crate::store::settings::SavedPrinter;
use crate::store::{Home, label_file};
use crate::testing::support::{at, context, ended, label, noon, order};

impl Window {
    /// Picks a day of the month that the calendar shows.
    pub(super) fn pick_day(&mut self, name: &str, day: &str) -> &mut Self {
        self.click(name).click(&format!("{day} March 2027"))
    }

    /// The result's pill. Only a plain "Verified" is green.
    fn is_green(&self) -> bool {
        self.texts().iter().any(|text| text == "Verified")
    }

    fn poll(&mut self) -> &mut Self {
        self.click("Choose the printer").click("Test connection").click("Close the panel")
    }
}

#[test]
fn a_newcomer_downloads_a_use_by_and_lot_code_in_two_clicks() {
    let mut window = Window::new();
    window.fill("Shelf life", "10").assert_shows("Thursday 25 March 2027").click("Download");
    assert!(window.is_green());
    assert_eq!(window.picture("Virtual print"), "USE BY 25 MAR 27\nLOT 7074 12:00");
    assert_eq!((window.preview(), window.clicks), (window.picture("Virtual print"), 2));
    window.click("Details").assert_shows("practice");
}

#[test]
fn one_label_downloads_to_each_family() {
    for model in families() {
        let rows = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"];
        let mut window = Window::with(&label("ax350i", &rows));
        window.click("Choose the printer").choose("Model", model.title).click("Download");
        if window.shows("Before the download") {
            window.click("Confirm and download");
        }
        assert_eq!(window.picture("Virtual print"), "USE BY 05/04/27\nL074 A 0001", "{model:?}");
        assert_eq!(window.click("Print the next pack").picture("Virtual print"), "USE BY 05/04/27\nL074 A 0002");
    }
}

#[test]
fn over_tcp_a_wrong_clock_is_asked_about_first() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    simulator.stop_clock(at("2026-03-15T12:00"));
    let mut window = Window::new();
    window.click("Choose the printer").choose("Send to", "Network (TCP)");
    assert!(!window.is_enabled("Download"));
    window.fill("Host", "127.0.0.1").fill("Port", &port_of(&printer));
    window.click("Test connection").assert_shows("365 days behind");
    window.click("Download").assert_shows("Before the download").click("Cancel");
    assert!(simulator.pass_product().is_none());
    assert!(window.click("Download").click("Set its clock and download").is_green());
    assert!(!window.click("Details").assert_shows(&printer.address.to_string()).shows("was practice"));
    simulator.stop_clock(noon());
    assert_eq!(simulator.pass_product().unwrap().text().trim_end(), window.preview());
}

#[test]
fn a_date_from_a_wrong_clock_is_not_green() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    simulator.stop_clock(at("2027-03-14T12:00"));
    let mut window = plant(&[printer], &["A"]);
    window.click("Download").click("Keep its clock and download");
    assert!(!window.assert_shows("Loaded, clock wrong").is_green());
    simulator.stop_clock(noon());
    assert!(window.poll().is_green());
}

#[test]
fn the_connection_tests_report_goes_when_a_download_outdates_it() {
    let (printer, _simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    window.click("Choose the printer").click("Test connection").assert_shows("The printer answers.");
    assert!(window.shows("No label is online") && !window.shows("Ready to print"));
    assert!(!window.click("Download").shows("No label is online"));
}

#[test]
fn a_prompts_field_is_called_what_its_box_is_called() {
    let mut window = Window::with(&label("ax350i", &["{ask:Batch}"]));
    window.select("1.1").fill("Ask", "Lot").assert_shows("Field 1.1: Lot").assert_shows("Fill in Lot first.");
}

#[test]
fn a_dead_printer_stalls_nothing_and_can_be_cancelled() {
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut window = Window::new();
    window.click("Choose the printer").choose("Send to", "Network (TCP)");
    window.fill("Host", "127.0.0.1").fill("Port", &mute.local_addr().unwrap().port().to_string());
    window.find("Download").click_accesskit();
    window.until(|window| window.shows("Identify the printer"));
    window.find("Cancel").click_accesskit();
    window.until(|window| window.shows("Failed"));
    window.assert_shows("cancelled").assert_shows("The old label still prints");
}

#[test]
fn text_that_is_no_number_blocks_download_and_save_until_it_is_put_right() {
    for typed in ["1,5", "2.190", "18x", ""] {
        let mut window = Window::with(&label("ax350i", &["USE BY {date+21d:DD/MM/YY}"]));
        window.fill("Shelf life", typed).press(Modifiers::NONE, Key::F9);
        assert!(!window.is_enabled("Download") && !window.is_enabled("Save") && !window.shows("Virtual print:"));
        assert_eq!(window.preview(), "USE BY 05/04/27", "{typed:?} left a part of itself behind");
        // It still blocks when its box is out of sight.
        assert!(!window.select("1.1").assert_shows("Shelf life cannot be").is_enabled("Download"));
        window.click("Discard what was typed").click("Download");
        assert_eq!(window.picture("Virtual print"), "USE BY 05/04/27");
    }
}

#[test]
fn escape_takes_typing_back() {
    let mut window = Window::with(&label("ax350i", &["USE BY {date+21d:DD/MM/YY}"]));
    assert!(window.fill("Shelf life", "1,5").press(Modifiers::NONE, Key::Escape).is_enabled("Download"));
    assert_eq!(window.fill("Shelf life", "3").press(Modifiers::NONE, Key::Escape).preview(), "USE BY 05/04/27");
}

#[test]
fn the_previews_moment_never_changes_what_is_sent() {
    let mut window = Window::with(&label("ax350i", &["{batchdate+1d:DD} {date:DD} {ask:Lot}"]));
    assert!(!window.is_enabled("Download"));
    assert_eq!(window.fill("Lot", "A1").pick_day("Preview date", "20").preview(), "16 20 A1");
    assert_eq!(window.click("Download").picture("Virtual print"), "16 15 A1");
    window.pick_day("Production date", "12").assert_shows("Friday 12 March 2027, 3 days ago");
    assert!(!window.assert_shows("not what was sent").is_green());
    assert_eq!(window.click("Download").picture("Virtual print"), "13 15 A1");
    assert!(!window.click("New batch").is_enabled("Download") && !window.shows("3 days ago"));
}

#[test]
fn a_value_with_a_blank_after_it_is_cleaned_and_its_result_holds() {
    let mut window = Window::with(&label("ax350i", &["{ask:Lot}X"]));
    assert_eq!(window.fill("Lot", "A7 ").click("Download").picture("Virtual print"), "A7X");
    assert!(window.is_green());
}

#[test]
fn a_production_date_in_the_future_needs_confirmation() {
    let mut window = Window::with(&label("ax350i", &["{batchdate+1d:DD}"]));
    window.pick_day("Production date", "20").click("Download").assert_shows("in the future: Saturday 20 March 2027");
    assert!(!window.click("Cancel").shows("Virtual print:"));
    assert_eq!(window.click("Download").click("Yes, go on").picture("Virtual print"), "21");
}

#[test]
fn a_problem_leads_to_its_field_and_one_click_fixes_it() {
    let mut window = Window::with(&label("ax350i", &["BEST ", "{date+18m:MM/YYYY}"]));
    window.click("Label and pack").assert_shows("cannot count in months").assert_shows("Fix 1 error to download.");
    window.click("Go to row 2, field 1").assert_shows("Shelf life").click("Make it a batch date");
    assert_eq!(window.click("Download").picture("Virtual print"), "BEST\n09/2028");
}

#[test]
fn a_value_that_the_printer_cannot_print_is_fixed_in_one_click() {
    let mut window = Window::with(&label("series2", &["LOT {ask:Lot}"]));
    window.fill("Lot", "a1").assert_shows("no lower case").click("Write it in capitals");
    assert_eq!(window.click("Download").picture("Virtual print"), "LOT A1");
}

#[test]
fn a_printer_that_cannot_be_read_back_offers_to_check_its_last_print() {
    let mut window = Window::with(&label("vj1880", &["LOT {date:JJJ}"]));
    window.click("Download").click("Confirm and download").assert_shows("Accepted").click("Details");
    window.click("Check the last print against the preview").assert_shows("\"LOT 074\", has the preview's text");
}

#[test]
fn a_result_stays_with_its_tab_and_goes_when_another_label_takes_the_printer() {
    let (printer, _simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    assert!(window.click("Download").is_green());
    assert!(!window.click("New…").click("ISO year and week").assert_shows("Not downloaded yet").is_green());
    assert!(window.click("Tab label").is_green());
    window.click("Tab ISO WEEK").click("Choose the printer").choose("Send to", "A").click("Download");
    assert!(!window.click("Tab label").assert_shows("The printer holds another label now.").is_green());
}

#[test]
fn green_goes_with_a_fault_or_a_change_at_the_printer() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    assert!(window.click("Download").is_green());
    simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
    assert!(
        !window.poll().assert_shows("Loaded, not printing").assert_shows("clear the fault at the printer").is_green()
    );
    simulator.misbehave(FaultInjection::default());
    assert!(window.poll().is_green());
    simulator.change_at_panel();
    assert!(!window.poll().assert_shows("Replaced").is_green());
}

#[test]
fn a_restart_reopens_the_tabs_and_aims_no_sample_at_a_line() {
    let [(a, first, _a), (b, _, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    let mut window = plant(&[a, b], &["B"]);
    window.click("Choose the printer").choose("Send to", "A").press(Modifiers::COMMAND, Key::Q);
    let mut again = Window::start(window.folder.clone(), None);
    assert_eq!(again.assert_shows("Tab label").preview(), "USE BY 16");
    again.click("Close label").click("Download");
    assert!(again.shows("Virtual print:") && first.pass_product().is_none());
    again.press(Modifiers::COMMAND, Key::Q);
    let mut third = Window::start(window.folder.clone(), None);
    assert!(third.click("Download").shows("Virtual print:") && first.pass_product().is_none());
}

#[test]
fn a_label_that_has_changed_on_disk_is_not_sent_as_it_was() {
    let mut window = Window::with(&label("ax350i", &["OLD {date+1d:DD}"]));
    let path = window.path("label.ron");
    label_file::save(&path, &label("ax350i", &["NEW {date+1d:DD}"])).unwrap();
    window.choose("Records", "Run").click("Download").assert_shows("has been read again").click("OK");
    assert!(!window.shows("Virtual print:"));
    assert_eq!(window.click("Download").picture("Virtual print"), "NEW 16");

    label_file::save(&path, &label("ax350i", &["THEIRS"])).unwrap();
    window.click("Leave").select("1.2").fill("Shelf life", "2").click("Download");
    assert_eq!(window.click("Download the one in this window").picture("Virtual print"), "NEW 17");
    assert_eq!(window.click("Download").click("Drop my changes and reload").preview(), "THEIRS");
}

#[test]
fn one_label_goes_to_many_with_a_confirmation_and_a_retry() {
    let [(a, ax, _a), (b, vj, _b), (c, dead, _c)] =
        [("A", "ax350i"), ("B", "vj1580"), ("C", "ax150i")].map(|(name, model)| serve(name, model));
    vj.stop_clock(at("2027-03-10T12:00"));
    dead.misbehave(FaultInjection { drop_after: Some(0), ..FaultInjection::default() });
    let mut window = plant(&[a, b, c].map(|printer| SavedPrinter { line: "Line 1".to_owned(), ..printer }), &["A"]);
    window
        .click("Choose the printer")
        .click("Choose several printers")
        .click("All of Line 1")
        .click("Use these printers");
    window.click("Download").assert_shows("1 failed, 1 verified, 1 waiting for confirmation");
    assert!(ax.pass_product().is_some() && vj.pass_product().is_none());
    window.click("C: Failed").assert_shows("The old label still prints");
    window.click("Confirm…").assert_shows("5 days behind").click("Set its clock and download");
    dead.misbehave(FaultInjection::default());
    window.click("Retry 1 printer").assert_shows("C: Verified");
    for printer in [ax, vj, dead] {
        assert_eq!(printer.pass_product().unwrap().text().trim(), "USE BY 16");
    }
}

#[test]
fn of_several_printers_one_with_a_fault_is_not_counted_as_printing() {
    let [(a, faulty, _a), (b, _, _b)] = ["A", "B"].map(|name| serve(name, "ax350i"));
    faulty.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
    let mut window = plant(&[a, b], &["A", "B"]);
    window.click("Download").assert_shows("1 of 2 printing").assert_shows("B: Verified");
    window.click("A: Loaded, not printing").assert_shows("Packs pass uncoded");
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
fn green_holds_while_packs_are_counted_and_goes_when_another_sender_uses_the_same_name() {
    for model in ["ax350i", "series2"] {
        let (printer, simulator, _serving) = serve("A", model);
        let mut window = plant(std::slice::from_ref(&printer), &["A"]);
        window.click("Insert counter").click("Download");
        assert!((0..3).all(|_| simulator.pass_product().is_some()) && window.poll().is_green(), "{model}");
        let theirs = order(&label(model, &["USE BY {date+100d:DD}"]), Target::saved(&printer));
        assert!(
            ended(crate::operations::download(&theirs, &context(&Home(window.path("other"))))).verdict.is_success()
        );
        assert!(!window.poll().assert_shows("Replaced").is_green(), "{model}");
    }
}
