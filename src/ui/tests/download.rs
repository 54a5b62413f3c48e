//! The device panel.

use std::net::TcpListener;

use super::Window;
use crate::families;
use crate::families::tests::every_family::families;
use crate::link::server;
use crate::printer::simulator::Simulator;
use crate::raster::font_registry::FontRegistry;
use crate::testing::support::{at, label, noon};

#[test]
fn a_newcomer_downloads_a_use_by_and_lot_code_in_two_clicks() {
    let mut window = Window::new();
    window.fill("Shelf life", "10").assert_shows("Thursday 25 March 2027, 10 days from today").click("Download");
    window.assert_shows("Verified").assert_shows("practice");
    assert_eq!(window.picture("Virtual print"), "USE BY 25 MAR 27\nLOT 7074 12:00");
    assert_eq!((window.preview(), window.clicks), (window.picture("Virtual print"), 2));
}

#[test]
fn one_label_downloads_to_each_family() {
    for model in families() {
        let mut window = Window::with(&label(
            "ax350i",
            &["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"],
        ));
        window.choose("Model", model.title).click("Download");
        if window.shows("Before the download") {
            window.click("Confirm and download");
        }
        assert_eq!(window.picture("Virtual print"), "USE BY 05/04/27\nL074 A 0001", "{model:?}");
        assert_eq!(window.click("Print the next pack").picture("Virtual print"), "USE BY 05/04/27\nL074 A 0002");
    }
}

#[test]
fn over_tcp_a_wrong_clock_is_asked_about_first() {
    let model = families::model("ax350i").unwrap();
    let (listener, address) =
        server::listen(&"tcp://127.0.0.1:0".parse().unwrap(), model.family.capabilities().wiring.serial).unwrap();
    let printer = Simulator::new(model.family.virtual_printer(&model.profile(), &FontRegistry::default()).unwrap());
    printer.stop_clock(at("2026-03-15T12:00"));
    let served = printer.clone();
    std::thread::spawn(move || served.serve(listener));
    let mut window = Window::new();
    window.choose("Send to", "Network (TCP)");
    assert!(!window.is_enabled("Download"));
    window.fill("Host", "127.0.0.1").fill("Port", address.to_string().rsplit(':').next().unwrap());
    window.click("Test connection").assert_shows("365 days behind");
    window.click("Download").assert_shows("Before the download").click("Cancel");
    assert!(printer.pass_product().is_none());
    window
        .click("Download")
        .click("Set its clock and download")
        .assert_shows("Verified")
        .assert_shows(&address.to_string());
    assert!(!window.shows("practice"));
    printer.stop_clock(noon());
    assert_eq!(printer.pass_product().unwrap().text().trim_end(), window.preview());
}

#[test]
fn a_dead_printer_stalls_nothing_and_can_be_cancelled() {
    let mute = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut window = Window::new();
    window
        .choose("Send to", "Network (TCP)")
        .fill("Host", "127.0.0.1")
        .fill("Port", &mute.local_addr().unwrap().port().to_string());
    window.find("Download").click_accesskit();
    window.until(|window| window.shows("Identify the printer"));
    window.click("Cancel").assert_shows("Failed").assert_shows("cancelled").assert_shows("The old label still prints");
}

#[test]
fn the_previews_moment_never_changes_what_is_sent() {
    let mut window = Window::with(&label("ax350i", &["{batchdate+1d:DD} {date:DD} {ask:Lot}"]));
    assert!(!window.is_enabled("Download"));
    window.fill("Lot", "A1").click("Preview date").click("20 March 2027");
    assert_eq!(window.preview(), "16 20 A1");
    assert_eq!(window.click("Download").picture("Virtual print"), "16 15 A1");
    window
        .click("Production date")
        .click("10 March 2027")
        .assert_shows("Wednesday 10 March 2027, 5 days ago")
        .assert_shows("not what was sent");
    assert_eq!(window.click("Download").picture("Virtual print"), "11 15 A1");
    window.click("New batch").assert_shows("Monday 15 March 2027, today");
    assert!(!window.is_enabled("Download"));
}

#[test]
fn a_problem_leads_to_its_field_and_one_click_fixes_it() {
    let mut window = Window::with(&label("ax350i", &["BEST ", "{date+18m:MM/YYYY}"]));
    window
        .click("Whole label")
        .assert_shows("cannot count in months")
        .click("Go to row 2, field 1")
        .assert_shows("Shelf life");
    assert!(!window.is_enabled("Download"));
    window.click("Make it a batch date").assert_shows("does not roll over");
    assert!(!window.is_enabled("Printer's clock"));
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
    window.click("Download").click("Confirm and download").assert_shows("Accepted");
    window.click("Check the last print against the preview").assert_shows("\"LOT 074\", has the preview's text");
}
