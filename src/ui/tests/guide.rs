//! The manual inside the window.

use eframe::egui::{Key, Modifiers, vec2};

use super::Window;

impl Window {
    fn sized(width: f32) -> Self {
        let mut window = Self::new();
        window.harness.set_size(vec2(width, 620.0));
        window.settle();
        window
    }

    fn help(&mut self) -> &mut Self {
        self.press(Modifiers::NONE, Key::F1)
    }
}

#[test]
fn the_steps_can_be_followed_while_the_guide_is_open() {
    let mut window = Window::sized(1366.0);
    window.help().assert_shows("Your first label").fill("Shelf life", "10").press(Modifiers::NONE, Key::F9);
    assert_eq!(
        window.assert_shows("Your first label").assert_shows("reads back as designed").preview(),
        "USE BY 25 MAR 27\nLOT 7074 12:00"
    );
    assert!(!window.help().shows("Your first label"));
}

#[test]
fn a_link_opens_its_page_and_back_returns() {
    let mut window = Window::sized(1366.0);
    assert!(!window.help().click("Set a date").assert_shows("Never on a Sunday").shows("Your first label"));
    window.click("Previous page").assert_shows("Your first label");
    window.click("Contents").click("Trace a complaint").assert_shows("Report of its run");
}

#[test]
fn each_screen_opens_its_own_walk_through() {
    let mut window = Window::sized(1366.0);
    window.click("Library").help().assert_shows("Approve a label");
    window.press(Modifiers::COMMAND, Key::L).help().assert_shows("Trace a complaint");
    window.choose("Records", "Run").help().assert_shows("Change a line to another product");
}

#[test]
fn in_a_small_window_the_guide_is_a_dialog_that_holds_shortcuts_back() {
    let mut window = Window::sized(1024.0);
    assert!(
        !window.help().assert_shows("For plant IT").press(Modifiers::NONE, Key::F9).shows("reads back as designed")
    );
    assert!(!window.press(Modifiers::NONE, Key::Escape).shows("For plant IT"));
}
