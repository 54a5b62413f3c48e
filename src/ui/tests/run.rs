//! The Run screen, at the practice plant's lines.

use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::operations::runs::Setup;
use crate::operations::tests::dairy::Dairy;
use crate::operations::{library, plant_rules};
use crate::store::run::AlertKind;

const L3: &str = "Line 3";

fn window(dairy: &Dairy) -> Window {
    Window::of(dairy.context.clone(), Arc::new(tempfile::tempdir().unwrap()), None)
}

fn station(dairy: &Dairy, line: &str) -> Window {
    let mut window = window(dairy);
    window.click("Run").click(line);
    window
}

impl Window {
    fn enter(&mut self, text: &str) -> &mut Self {
        self.type_text(text).press(Modifiers::NONE, Key::Enter)
    }
}

#[test]
fn a_changeover_takes_one_scan_the_values_and_two_taps() {
    let dairy = Dairy::at("2027-03-15T09:00");
    let mut window = station(&dairy, "Line 2");
    window.enter("2000000020013").assert_shows("may not run on Line 2").click("Back");
    window.clicks = 0;
    window.enter("2000000010045").type_text("T500").click("See the codes");
    assert!(window.picture("Pot coder").contains("USE BY 05 APR 27") && window.picture("Case coder").contains("PEACH"));
    assert_eq!(dairy.pack("Line 2", "pot"), "none");
    window.click("Confirm and download").assert_shows("Peach yogurt 150 g");
    assert_eq!((window.clicks, dairy.pack("Line 2", "pot")), (2, "USE BY 05 APR 27 T500 L2 09:00".to_owned()));

    window.assert_shows("A pack check is due now");
    let shown = window.texts().join("\n");
    assert!(["T500", "APR", "April", "tcp:", ".invalid"].iter().all(|secret| !shown.contains(secret)), "{shown}");
    window.click("Check a pack").enter(&dairy.pack("Line 2", "pot")).enter(&dairy.pack("Line 2", "case"));
    window.assert_shows("T500").assert_shows("Cannot be watched");
    assert_eq!(dairy.alerts("Line 2"), []);
}

#[test]
fn a_failed_check_holds_the_line_on_every_screen_until_it_is_released() {
    let dairy = Dairy::at("2027-03-15T09:00");
    dairy.start(L3, "1004", "T500");
    let mut window = station(&dairy, L3);
    window.click("Check a pack").click("T").click("5").click("Check").assert_shows("does not match");
    assert!(!window.shows("T500"));
    window.click("It really says that").assert_shows("Line 3 is on hold").assert_shows("cannot stop the conveyor");
    assert_eq!(dairy.run(L3).checks().map(|(_, check, _)| check.saw.clone()).collect::<Vec<_>>(), ["T5"]);
    window.click("Back").click("Check a pack").enter(&dairy.pack(L3, "pot")).assert_shows("is on hold");
    window.click("Leave").click("Design").assert_shows("Line 3 is on hold").click("Show Line 3").click("See the hold");
    window.click("Quality: release…").click("Release the line").assert_shows("needs a reason");
    window.fill("Reason", "Typing slip").click("Release the line");
    assert_eq!(dairy.alerts(L3), []);
    window.click("Close").click("Records").assert_shows("Alarm").click("Runs").assert_shows("Hold released");
    window.click(&format!("Report of run {}", dairy.run(L3).id)).assert_shows("Typing slip");
}

#[test]
fn one_tap_asks_for_the_new_lot_and_the_run_ends_with_its_last_check() {
    let dairy = Dairy::at("2027-03-15T05:50");
    dairy.start(L3, "1004", "T500");
    dairy.check_all(L3);
    let mut window = station(&dairy, L3);
    assert!(!window.shows("New date due"));
    dairy.wait(12);
    window.settle();
    window
        .assert_shows("New date due")
        .click("Download the new date")
        .click("See the codes")
        .assert_shows("no value yet");
    window.fill("Lot", "T501").click("See the codes");
    window.click("Confirm and download");
    assert_eq!(
        (dairy.pack(L3, "pot"), dairy.alerts(L3)),
        ("USE BY 05 APR 27 T501 L3 06:02".to_owned(), vec![AlertKind::CheckDue])
    );
    window.click("End run").click("Check the last pack").enter(&dairy.pack(L3, "pot")).click("End the run");
    window.assert_shows("No product is running");
}

#[test]
fn the_practice_plant_is_one_click_from_the_first_start_and_leaves_no_trace() {
    let mut window = Window::new();
    window.click("Try a practice plant").assert_shows("Nothing here is real").assert_shows("Peach yogurt");
    window.click("Leave").assert_shows("may not leave the Run screen").click("Cancel");
    window.click("Tamper").click("Line 1 pot: Change its label at the panel");
    window.until(|window| window.shows("Line 1 is on hold"));
    window.click("Quality").click("Leave").assert_shows("1002 Cherry yogurt").click("Leave practice");
    assert!(!window.shows("on hold") && !window.path("records.sqlite").exists());
}

#[test]
fn a_refused_value_can_be_typed_again_at_once() {
    let dairy = Dairy::at("2027-03-15T09:00");
    let mut window = station(&dairy, L3);
    window.enter("1004").click("See the codes").assert_shows("no value yet").enter("T500");
    assert!(window.picture("Pot coder").contains("T500"));
}

#[test]
fn saving_the_plants_rules_keeps_what_a_colleague_has_changed_meanwhile() {
    let dairy = Dairy::at("2027-03-15T09:00");
    let mut window = window(&dairy);
    window.click("Settings").click("The plant's rules…").fill("Plant code", "DE77");
    plant_rules::update(&dairy.context, |rules| rules.check_minutes = 30).unwrap();
    window.click("Save");
    let rules = plant_rules::load(&dairy.context).unwrap();
    assert_eq!((rules.plant_code.as_str(), rules.check_minutes), ("DE77", 30));
}

#[test]
fn approving_a_new_revision_takes_the_label_from_no_line() {
    let dairy = Dairy::at("2027-03-15T09:00");
    let mut label = library::get(&dairy.context.plant, "POT", None).unwrap().label;
    label.lines.truncate(1);
    let new = library::NewRevision { label, note: String::new(), submits: true, overlap: library::Overlap::Add };
    library::add(&dairy.context, &new).unwrap().unwrap();
    let mut window = window(&dairy);
    window.click("Library").click("POT").click("Review and approve: revision 2");
    window.fill("Reason", "Shorter").fill("Your name", "QA").click("Approve and put in use");
    for line in ["Line 1", "Line 2", L3, "Line 4"] {
        let setup = Setup::choose(&dairy.context, line, "1004").unwrap();
        assert_eq!(setup.coders[0].revision, 2, "{line}");
    }
}
