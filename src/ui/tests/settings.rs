//! The Settings screen.

use eframe::egui::{self, Key, Modifiers};

use super::Window;

fn settings() -> Window {
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::Comma);
    window
}

/// Returns a bar's width in the desktop's pixels.
fn width(window: &Window, bar: &str) -> f32 {
    window.find(bar).rect().width() * window.harness.ctx.zoom_factor()
}

#[test]
fn the_theme_and_the_units_take_effect_at_once() {
    let mut window = settings();
    assert_eq!(window.click("Dark").harness.ctx.theme(), egui::Theme::Dark);
    assert_eq!(window.click("Light").harness.ctx.theme(), egui::Theme::Light);
    window.assert_shows("A ruler of 100 mm").click("Inches").assert_shows("A ruler of 4 in");
}

#[test]
fn a_measured_ruler_sets_the_actual_size_whatever_the_text_size() {
    let mut window = settings();
    // At 96 dots to the inch, a bank card of 85.6 mm is 323.5 dots long.
    let card = "The long side of a bank card";
    assert!((width(&window, card) - 323.5).abs() < 1.0);
    window.fill("Measured length", "80").click("Use this length");
    assert!((width(&window, card) - 323.5 / 0.8).abs() < 1.0);
    window.click("125%");
    assert!((width(&window, card) - 323.5 / 0.8).abs() < 1.0, "{}", width(&window, card));
    window.click("Go back to the usual size");
    assert!((width(&window, card) - 323.5).abs() < 1.0);
}

#[test]
fn a_length_that_no_screen_gives_is_not_taken() {
    let mut window = settings();
    for typed in ["", "0", "-100", "10", "1000", "ten"] {
        assert!(!window.fill("Measured length", typed).is_enabled("Use this length"), "{typed}");
    }
}

#[test]
fn approved_labels_only_waits_for_a_saved_printer_and_the_folder_is_named() {
    let mut window = settings();
    assert!(!window.is_enabled("Approved labels only…"));
    let folder = window.folder.path().display().to_string();
    window.assert_shows(&folder);
}
