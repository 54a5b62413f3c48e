//! Saving, opening, and losing no work.

use std::fs;

use eframe::egui::{Key, Modifiers};

use super::Window;
use crate::store::label_file;
use crate::testing::support::label;

#[test]
fn edit_save_reopen_and_download() {
    let mut window = Window::new();
    let path = window.path("milk.ron");
    window
        .fill("Shelf life", "3w")
        .select("2.1")
        .press(Modifiers::NONE, Key::F2)
        .type_text("L")
        .click("Save")
        .name_file(&path);
    let mut again = Window::start(window.folder.clone(), None);
    again.click("Open…").name_file(&path).assert_shows("Tab milk").click("Download");
    assert_eq!(again.picture("Virtual print"), "USE BY 05 APR 27\nL7074 12:00");
}

#[test]
fn unsaved_work_is_asked_about_before_it_is_dropped() {
    let mut window = Window::with(&label("ax350i", &["OLD"]));
    window
        .select("1.1")
        .press(Modifiers::NONE, Key::F2)
        .type_text("NEW")
        .click("Close label")
        .assert_shows("Save your work?")
        .click("Cancel");
    assert_eq!(window.preview(), "NEW");
    window.press(Modifiers::COMMAND, Key::Q).click("Save changes");
    assert_eq!(label_file::load(&window.path("label.ron")).unwrap(), label("ax350i", &["NEW"]));
}

#[test]
fn a_file_that_someone_else_changed_is_not_overwritten_unasked() {
    let mut window = Window::with(&label("ax350i", &["OLD"]));
    let path = window.path("label.ron");
    fs::write(&path, "theirs").unwrap();
    window
        .select("1.1")
        .press(Modifiers::NONE, Key::F2)
        .type_text("MINE")
        .click("Save")
        .assert_shows("Someone else has changed")
        .click("Cancel");
    assert_eq!(fs::read_to_string(&path).unwrap(), "theirs");
    window.click("Save").click("Replace theirs");
    assert_eq!(label_file::load(&path).unwrap(), label("ax350i", &["MINE"]));
}

#[test]
fn a_damaged_file_is_named_and_stays_as_it_is() {
    let mut window = Window::new();
    let path = window.path("damaged.ron");
    fs::write(&path, "(version: 1,").unwrap();
    window.click("Open…").name_file(&path).assert_shows("damaged.ron: line 1").click("OK");
    window.click("Save").name_file(&path).assert_shows("is there already");
    window.name_file(&path.join("no folder/a.ron")).assert_shows("was not saved");
    assert_eq!(fs::read_to_string(&path).unwrap(), "(version: 1,");
}

#[test]
fn unsaved_work_comes_back_after_a_kill() {
    let mut window = Window::with(&label("ax350i", &["OLD"]));
    window.select("1.1").press(Modifiers::NONE, Key::F2).type_text("NEW");
    let drafts = |window: &Window| {
        fs::read_dir(window.path("recovery"))
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
            .collect::<Vec<_>>()
    };
    window.until(|window| {
        drafts(window).iter().any(|path| fs::read_to_string(path).is_ok_and(|text| text.contains("NEW")))
    });
    window.settle();
    let folder = window.folder.clone();
    drop(window);
    let mut again = Window::start(folder, None);
    assert_eq!(again.assert_shows("Recovered 1 label").preview(), "NEW");
    again.click("Save");
    assert_eq!(label_file::load(&again.path("label.ron")).unwrap(), label("ax350i", &["NEW"]));
    again.until(|window| drafts(window).is_empty());
}

#[test]
fn a_picture_is_exported() {
    let mut window = Window::new();
    let path = window.path("code");
    window.press(Modifiers::COMMAND, Key::E).name_file(&path);
    let picture = image::open(path.with_extension("png")).unwrap().into_luma8();
    assert!(picture.width() > picture.height() && picture.pixels().any(|pixel| pixel.0 == [0]));
}

#[test]
fn a_template_opens_in_a_tab_of_its_own_and_the_theme_is_remembered() {
    let mut window = Window::with(&label("ax350i", &["MINE"]));
    assert_eq!(window.click("New…").click("ISO year and week").preview(), "2711");
    assert_eq!(window.click("Tab label").preview(), "MINE");
    window
        .press(Modifiers::COMMAND, Key::K)
        .type_text("dark")
        .press(Modifiers::NONE, Key::Enter)
        .press(Modifiers::COMMAND, Key::Q);
    let again = Window::start(window.folder.clone(), None);
    assert_eq!(again.harness.ctx.theme(), eframe::egui::Theme::Dark);
}

#[test]
fn a_dropped_file_opens_and_is_offered_again_as_a_recent_one() {
    #[derive(Debug)]
    struct Dropped(std::path::PathBuf);
    impl eframe::egui::DroppedFile for Dropped {
        fn path(&self) -> &std::path::Path {
            &self.0
        }
        fn bytes(&self) -> Result<Vec<u8>, String> {
            Err("the window reads it by its path".to_owned())
        }
    }
    let mut window = Window::new();
    let path = window.path("dropped.ron");
    label_file::save(&path, &label("ax350i", &["DROPPED"])).unwrap();
    window.harness.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path)));
    window.settle();
    assert_eq!(window.preview(), "DROPPED");
    assert_ne!(window.click("Close dropped").preview(), "DROPPED");
    assert_eq!(window.click("New…").click("dropped.ron").preview(), "DROPPED");
}

#[test]
fn an_export_never_replaces_a_label() {
    let mut window = Window::with(&label("ax350i", &["MINE"]));
    let path = window.path("label.bin");
    fs::copy(window.path("label.ron"), &path).unwrap();
    window.choose("File", "Export the printer's commands…").name_file(&path).click("Replace");
    window.assert_shows("Nothing was saved");
    assert_eq!(label_file::load(&path).unwrap(), label("ax350i", &["MINE"]));
}

#[test]
fn a_file_dialog_has_one_filter_with_both_letter_cases() {
    let wanted = crate::ui::state::Wanted::open(crate::message::Text::NONE, &["csv", "xlsx"]);
    assert_eq!(wanted.filter(), ["csv", "CSV", "xlsx", "XLSX"]);
}
