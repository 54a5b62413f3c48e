//! Working on the canvas.

use eframe::egui::{Event, Key, Modifiers, OutputCommand, Pos2, vec2};

use super::Window;
use crate::label::Label;
use crate::label::units::Dots;
use crate::testing::support::label;

/// Two lines of 16 characters, which fill their format.
fn two_lines() -> Label {
    let mut label = label("ax350i", &["AAAAAAAA{date:DD/MM/YY}", "BBBBBBBB{counter:00000001..99999999}"]);
    label.profile.format = "2x7+16".to_owned();
    label
}

/// So many characters right of the label's middle, in that line.
fn spot(window: &Window, characters: f32, line: usize) -> Pos2 {
    let canvas = window.find(&format!("Preview: {}", window.preview())).rect();
    // The label is fitted, with room for the zoom buttons below it.
    let dot = ((canvas.height() - 60.0) / 16.0).min((canvas.width() - 48.0) / 96.0);
    canvas.center() + vec2(characters * 6.0 * dot, (line as f32 - 0.5) * 8.0 * dot - 8.0)
}

#[test]
fn a_click_selects_and_the_arrows_nudge() {
    let mut window = Window::with(&two_lines());
    window.pointer(&[spot(&window, 4.0, 1)]).assert_shows("Prints 00000001");
    assert_eq!(window.press(Modifiers::NONE, Key::ArrowLeft).preview(), "AAAAAAAA15/03/27\n00000001BBBBBBBB");
    window.press(Modifiers::NONE, Key::ArrowDown).assert_shows("Not moved");
    assert_eq!(window.press(Modifiers::NONE, Key::Delete).preview(), "AAAAAAAA15/03/27\nBBBBBBBB");
}

#[test]
fn a_field_is_dragged_to_another_line_in_one_undo_step() {
    let mut window = Window::with(&two_lines());
    let way = [spot(&window, 4.0, 0), spot(&window, 0.0, 1), spot(&window, -7.0, 1), spot(&window, -7.5, 1)];
    assert_eq!(window.pointer(&way).preview(), "AAAAAAAA\n15/03/27BBBBBBBB00000001");
    assert_eq!(window.click("Undo").preview(), "AAAAAAAA15/03/27\nBBBBBBBB00000001");
    assert!(!window.is_enabled("Undo"));
}

#[test]
fn a_drop_that_the_printer_cannot_make_does_nothing() {
    let mut label = two_lines();
    label.lines = vec![label.lines[0][..1].to_vec()];
    label.lines[0][0].style.height = Some(Dots(16));
    let mut window = Window::with(&label);
    window.pointer(&[spot(&window, 0.0, 0), spot(&window, 1.0, 1), spot(&window, 2.0, 1)]).assert_shows("Font size");
    assert!(!window.is_enabled("Undo"));
}

#[test]
fn a_field_is_dragged_in_from_the_palette() {
    let mut window = Window::with(&two_lines());
    let way = [window.find("New shift field").rect().center(), spot(&window, 1.0, 0), spot(&window, 0.2, 0)];
    assert_eq!(window.pointer(&way).preview(), "AAAAAAAAA15/03/27\nBBBBBBBB00000001");
}

#[test]
fn fields_are_cut_from_one_label_and_pasted_into_another() {
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::A).assert_shows("6 fields").select("1.2").harness.event(Event::Cut);
    window.harness.step();
    let copied = window.harness.output().platform_output.commands.iter().find_map(|command| match command {
        OutputCommand::CopyText(text) => Some(text.clone()),
        _ => None,
    });
    window.settle();
    assert_eq!(window.preview(), "USE BY\nLOT 7074 12:00");
    window.click("New").click("EU use-by, 10 days").harness.event(Event::Paste(copied.unwrap()));
    window.settle();
    assert_eq!(window.preview(), "USE BY 25/03/202705 APR 27");
}

#[test]
fn an_idle_window_asks_for_no_frame_until_the_minute_changes() {
    let mut window = Window::new();
    let delay =
        |window: &Window| window.harness.output().viewport_output[&eframe::egui::ViewportId::ROOT].repaint_delay;
    window.until(|window| delay(window).as_secs() >= 55);
}

#[test]
fn a_right_click_selects_and_offers_the_commands() {
    let mut window = Window::with(&two_lines());
    window.find("Field 2.1: BBBBBBBB").click_secondary();
    window.settle();
    assert_eq!(window.click("Duplicate").preview(), "AAAAAAAA15/03/27\nBBBBBBBBBBBBBBBB00000001");
}

#[test]
fn undo_while_typing_shows_the_old_value() {
    let mut window = Window::new();
    window.fill("Shelf life", "35").press(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.find("Shelf life").value().as_deref(), Some("21"));
}

#[test]
fn the_keyboard_alone_reaches_a_field_its_value_and_download() {
    let mut window = Window::new();
    let tab_to = |window: &mut Window, name: &str| {
        let reached = (0..120).any(|_| window.press(Modifiers::NONE, Key::Tab).find(name).is_focused());
        assert!(reached, "{name}");
    };
    tab_to(&mut window, "Field 2.1: LOT");
    window.press(Modifiers::NONE, Key::Enter).press(Modifiers::NONE, Key::F2).type_text("L");
    assert_eq!(window.press(Modifiers::NONE, Key::F9).picture("Virtual print"), "USE BY 05 APR 27\nL7074 12:00");
}
