//! The keyboard, the menus, help, and what goes on while the window is minimised.

use std::fs;

use eframe::egui::{Event, Key, Modifiers, RawInput, ViewportCommand, ViewportEvent, ViewportId};

use super::Window;
use super::plant::plant;
use crate::operations::tests::plant::serve;
use crate::testing::support::label;

impl Window {
    /// Runs what eframe runs for a minimised window, and returns what the window asks of the desktop.
    fn minimised(&mut self, event: Option<ViewportEvent>) -> Vec<ViewportCommand> {
        let mut input = RawInput::default();
        let view = input.viewports.entry(ViewportId::ROOT).or_default();
        view.minimized = Some(true);
        view.events.extend(event);
        let ctx = self.harness.ctx.clone();
        let mut output = ctx.run_logic(&input, |_| self.harness.state_mut().update());
        output.viewport_commands.remove(&ViewportId::ROOT).unwrap_or_default()
    }

    #[track_caller]
    fn minimised_until(&mut self, done: impl Fn(&Self) -> bool) {
        for _ in 0..3000 {
            self.minimised(None);
            if done(self) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        panic!("it never happened");
    }

    pub(super) fn has_draft_with(&self, words: &str) -> bool {
        let mut drafts = fs::read_dir(self.path("recovery")).into_iter().flatten().flatten();
        drafts.any(|entry| fs::read_to_string(entry.path()).is_ok_and(|text| text.contains(words)))
    }
}

#[test]
fn a_minimised_window_autosaves_and_does_not_close_on_unsaved_work() {
    let mut window = Window::with(&label("ax350i", &["OLD"]));
    window.select("1.1").press(Modifiers::NONE, Key::F2).type_text("NEW");
    window.minimised_until(|window| window.has_draft_with("NEW"));
    let asked = window.minimised(Some(ViewportEvent::Close));
    assert!(asked.contains(&ViewportCommand::CancelClose) && asked.contains(&ViewportCommand::Minimized(false)));
    window.settle();
    window.assert_shows("Save your work?");
}

#[test]
fn a_download_goes_on_in_a_minimised_window_which_does_not_close_under_it() {
    let (printer, simulator, _serving) = serve("A", "ax350i");
    let mut window = plant(&[printer], &["A"]);
    simulator.misbehave(crate::printer::fault_injection::FaultInjection {
        delay: std::time::Duration::from_millis(300),
        ..Default::default()
    });
    window.harness.key_press(Key::F9);
    window.harness.step();
    window.minimised_until(|window| window.harness.state().cx.monitor.has_jobs());
    assert!(window.minimised(Some(ViewportEvent::Close)).contains(&ViewportCommand::CancelClose));
    simulator.misbehave(Default::default());
    window.minimised_until(|window| window.harness.state().cx.tab().is_batch_sent);
    assert!(!window.minimised(None).contains(&ViewportCommand::Close));
    assert_eq!(simulator.pass_product().unwrap().text().trim(), "USE BY 16");
}

#[test]
fn autosave_tries_again_after_a_failure() {
    let mut window = Window::with(&label("ax350i", &["OLD"]));
    window.until(|window| window.path("window.ron").exists());
    window.settle();
    fs::remove_dir_all(window.path("recovery")).unwrap_or_default();
    fs::write(window.path("recovery"), "in the way").unwrap();
    window.select("1.1").press(Modifiers::NONE, Key::F2).type_text("NEW");
    window.until(|window| window.shows("Autosave is not working"));
    fs::remove_file(window.path("recovery")).unwrap();
    window.until(|window| window.has_draft_with("NEW"));
}

#[test]
fn damaged_preferences_are_set_aside_and_written_anew() {
    let folder = std::sync::Arc::new(tempfile::tempdir().unwrap());
    fs::write(folder.path().join("window.ron"), "(version: 1, size").unwrap();
    let mut window = Window::start(folder.clone(), None);
    window.assert_shows("starts afresh").choose("View", "Inches").press(Modifiers::COMMAND, Key::Q);
    assert_eq!(fs::read_to_string(window.path("window.damaged.ron")).unwrap(), "(version: 1, size");
    assert_eq!(Window::start(folder, None).harness.state().cx.prefs.units, crate::ui::units::Units::Inches);
}

/// The sample was written by the first release, which aimed every label at its `connection`.
#[test]
fn the_first_releases_preferences_open_whole_and_aim_nothing_at_a_line() {
    let folder = std::sync::Arc::new(tempfile::tempdir().unwrap());
    fs::write(folder.path().join("window.ron"), include_str!("../../../tests/samples/window-1.ron")).unwrap();
    let mut window = Window::start(folder, None);
    assert_eq!(window.harness.ctx.theme(), eframe::egui::Theme::Dark);
    assert_eq!(window.harness.state().cx.tab().destination.way, crate::ui::state::Way::Practice);
    window.click("Choose the printer").choose("Send to", "Network (TCP)");
    assert_eq!(window.find("Host").value().as_deref(), Some("127.0.0.1"));
}

#[test]
fn the_palette_finds_a_command_by_a_few_letters() {
    let mut window = Window::with(&label("ax350i", &["A"]));
    window.press(Modifiers::COMMAND, Key::K).type_text("ins cou").press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.preview(), "A0001");
}

#[test]
fn the_menus_open_by_f10_and_by_alt() {
    let mut window = Window::with(&label("ax350i", &["A"]));
    window.press(Modifiers::NONE, Key::F10).assert_shows("Save as…");
    window.press(Modifiers::NONE, Key::ArrowRight).assert_shows("Select all");
    assert!(!window.press(Modifiers::NONE, Key::Escape).shows("Select all"));
    window.press(Modifiers::ALT, Key::I).press(Modifiers::NONE, Key::ArrowDown).press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.preview(), "A15/03/27");
    for modifiers in [Modifiers::ALT, Modifiers::NONE] {
        window.harness.event(Event::ModifiersChanged(modifiers));
    }
    window.settle();
    window.assert_shows("Save as…");
}

#[test]
fn one_key_reaches_each_panel() {
    let mut window = Window::new();
    let canvas = format!("Preview: {}", window.preview());
    for (key, name) in [
        (Key::Num2, &*canvas),
        (Key::Num4, "Preview date"),
        (Key::Num5, "Choose the printer"),
        (Key::Num1, "Insert row"),
    ] {
        assert!(window.press(Modifiers::ALT, key).find(name).is_focused(), "{name}");
    }
    let reached = (0..12).any(|_| window.press(Modifiers::NONE, Key::Tab).find("Field 2.1: LOT").is_focused());
    assert!(reached);
    window.press(Modifiers::NONE, Key::Enter).press(Modifiers::NONE, Key::F2).type_text("L");
    assert_eq!(window.press(Modifiers::NONE, Key::F9).picture("Virtual print"), "USE BY 05 APR 27\nL7074 12:00");
}

#[test]
fn a_dialog_opens_with_its_box_focused_and_a_question_with_cancel() {
    let mut window = Window::new();
    assert!(window.click("Open…").find("File name").is_focused());
    window.click("Cancel").fill("Shelf life", "3").press(Modifiers::COMMAND, Key::W);
    assert!(window.find("Cancel").is_focused());
}

#[test]
fn help_saves_the_diagnostics() {
    let mut window = Window::new();
    fs::write(window.path("diagnostics.log"), "a line of the log").unwrap();
    let report = window.path("report.txt");
    window.choose("Help", "Save diagnostics…").name_file(&report);
    let report = fs::read_to_string(report).unwrap();
    assert!(report.starts_with("Dotmark 0.") && report.contains("a line of the log"), "{report}");
}
