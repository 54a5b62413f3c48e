//! Backs up, restores and connects from Settings.

use super::Window;
use crate::store::Home;
use crate::store::settings::SavedPrinter;
use crate::testing::support::{change_printers, label};

#[test]
fn a_backup_is_restored_while_the_window_is_open() {
    let label = label("ax350i", &["A"]);
    let mut window = Window::with(&label);
    let (home, backup) = (Home(window.folder.path().into()), window.path("plant.bak"));
    let printer = SavedPrinter::new("Lids".to_owned(), "tcp://127.0.0.1:1".parse().unwrap(), label.profile);
    change_printers(&home, |list| list.save_printer(SavedPrinter { unpolled: true, ..printer })).unwrap();
    window.click("Settings").click("Back up…").click("Save the backup…").name_file(&backup);
    window.assert_shows("The backup is saved").click("Close");
    change_printers(&home, |list| list.printers.clear()).unwrap();

    window.click("Restore…").click("Choose a backup…").name_file(&backup).click("Restore it");
    window.assert_shows("label file is in").click("Close").click("Check it").assert_shows("pass every check");
    let cx = &window.harness.state().cx;
    assert!(cx.settings.printer("Lids").is_ok() && cx.prefs.recent[0].starts_with(home.file("restored")));
}

#[test]
fn a_server_that_is_away_is_not_taken_and_its_password_is_not_shown() {
    let mut window = Window::new();
    window.click("Settings").click("Connect to a server…");
    assert!(!window.fill("Server's address", "db.local").is_enabled("Connect"));
    window.fill("Server's address", "postgresql://qa:s3cret@127.0.0.1:1/codes").click("Connect");
    window.assert_shows("postgresql://qa@127.0.0.1:1/codes is out of reach");
    assert!(!window.shows("s3cret") && !window.path("database.ron").exists());
}

#[test]
fn a_damaged_database_has_a_banner_on_every_screen() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("records.sqlite"), "no database").unwrap();
    let mut window = Window::start(folder.into(), None);
    window.assert_shows("is damaged").click("Database settings").assert_shows("Cannot be used");
    assert!(!window.click("Records").shows("Nothing is in the log yet"));
}
