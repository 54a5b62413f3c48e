//! The Library screen, and saving to the library from Design.

use std::sync::Arc;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::label::Label;
use crate::operations::library::{self, NewRevision, Overlap};
use crate::store::{Home, label_file};
use crate::testing::records::{line, saved};
use crate::testing::support::{change_printers, context, label};

fn pot(text: &str) -> Label {
    Label { name: "POT".into(), ..label("ax350i", &[text]) }
}

impl Window {
    /// Saves a revision as someone at another computer would.
    fn add_elsewhere(&self, label: Label) {
        let new = NewRevision { label, note: "From elsewhere".into(), submits: true, overlap: Overlap::Add };
        library::add(&context(&Home(self.folder.path().into())).signed("CD"), &new).unwrap().unwrap();
    }

    fn retype(&mut self, text: &str) -> &mut Self {
        self.select("1.1").press(Modifiers::NONE, Key::F2).press(Modifiers::COMMAND, Key::A);
        self.type_text(text).press(Modifiers::NONE, Key::Enter)
    }
}

#[test]
fn a_label_is_saved_approved_downloaded_and_withdrawn() {
    let (folder, (printer, address)) = (tempfile::tempdir().unwrap(), line(&pot("FIRST")));
    let file = folder.path().join("label.ron");
    label_file::save(&file, &Label { printers: vec!["Line 3".into()], ..pot("FIRST") }).unwrap();
    change_printers(&Home(folder.path().into()), |all| {
        all.save_printer(saved("Line 3", &address, &pot("FIRST")));
        all.set_approved_only("Line 3", true);
    })
    .unwrap();
    let mut window = Window::start(Arc::new(folder), Some(file));
    window.click("Library").assert_shows("No labels yet").click("Design").choose("File", "Save to the library…");
    window.fill("Note", "For the new pot").click("Ask for approval").click("Save the revision");
    assert!(!window.assert_shows("revision 1 in the library, which has not been approved").is_enabled("Download"));

    window.click("Library").assert_shows("Rev. 1 awaits approval").assert_shows("For the new pot");
    window.click("Review and approve: revision 1").fill("Your name", "QA");
    assert_eq!(window.picture("Print now"), "FIRST");
    assert!(!window.is_enabled("Approve and put in use"));
    window.fill("Reason", "Matches").click("Approve and put in use").assert_shows("Approved, rev. 1");
    window.click("Open").assert_shows("as revision 1 in the library").click("Download");
    window.until(|window| window.shows("Verified"));
    assert_eq!(printer.pass_product().unwrap().text(), "FIRST\n");

    window.click("Library").click("Withdraw: revision 1").fill("Reason", "Recall").fill("Your name", "QA");
    window.click("Withdraw the approval").click("Design").assert_shows("withdrawn by QA");
    assert!(!window.is_enabled("Download"));
}

#[test]
fn a_conflict_shows_both_versions_and_keeps_both() {
    let mut window = Window::new();
    window.add_elsewhere(pot("FIRST"));
    window.click("Library").click("Open").retype("MINE");
    window.add_elsewhere(pot("THEIRS"));
    window.press(Modifiers::COMMAND, Key::S).click("Save the revision").assert_shows("CD saved revision 2");
    assert_eq!([window.picture("Earlier print"), window.picture("Print now")], ["THEIRS", "MINE"]);
    window.click("Save mine as the next revision").retype("AGAIN");
    window.press(Modifiers::COMMAND, Key::S).click("Save the revision").assert_shows("Revision 4 of \"POT\" was saved");

    window.click("Library").click("Compare: revision 3");
    assert_eq!([window.picture("Earlier print"), window.picture("Print now")], ["THEIRS", "MINE"]);
    window.click("Close").click("Restore: revision 1").click("Restore as a draft").assert_shows("Revision 5");
    assert_eq!(window.click("Open").preview(), "FIRST");
}

#[test]
fn a_folder_is_imported_searched_and_filtered() {
    let mut window = Window::new();
    let folder = window.path("labels");
    std::fs::create_dir(&folder).unwrap();
    label_file::save(&folder.join("case.ron"), &Label { name: "CASE".into(), ..pot("12 X PEACH") }).unwrap();
    window.add_elsewhere(pot("USE BY"));
    window.click("Library").click("Import a folder…").name_file(&folder).assert_shows("2 labels");
    window.choose("State", "Awaits approval");
    assert!(window.shows("POT") && !window.shows("CASE"));
    window.choose("State", "All states").fill("Label, product, GTIN or printed text", "peach");
    assert!(window.shows("CASE") && !window.shows("POT"));
    window.click("Rename…").fill("New name", "TRAY").click("Rename the label");
    assert!(window.is_enabled("TRAY"));
}

#[test]
fn a_first_revision_shows_its_rules_and_passes_no_sample_off_as_its_print() {
    let mut window = Window::new();
    window.add_elsewhere(pot("{date+21d:DD/MM} {ask:lot}"));
    window
        .click("Library")
        .click("Review and approve: revision 1")
        .assert_shows("21 days")
        .assert_shows("Samples stand");
    assert!(!window.shows("as it would print now"));
}
