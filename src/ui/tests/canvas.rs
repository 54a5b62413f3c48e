//! Working on the canvas.

use eframe::egui::{Event, Key, Modifiers, OutputCommand, Pos2, Rect, ViewportId, vec2};

use super::Window;
use crate::label::field::FieldId;
use crate::label::pack::{Area, Millimetres};
use crate::label::units::{Dots, Mils};
use crate::label::{Alignment, Label};
use crate::store::label_file;
use crate::testing::support::{label, noon, preview};

/// Two rows of 16 characters, which fill their format.
fn two_rows() -> Label {
    let mut label = label("ax350i", &["AAAAAAAA{date:DD/MM/YY}", "BBBBBBBB{counter:00000001..99999999}"]);
    label.profile.format = "2x7+16".to_owned();
    label
}

impl Window {
    /// Where the canvas draws a field, such as "1.2".
    fn on_canvas(&self, field: &str) -> Rect {
        self.find(&format!("Dots of field {field}")).rect()
    }

    fn label(&self) -> &Label {
        self.harness.state().cx.tab().label()
    }
}

fn along(rect: Rect, share: f32) -> Pos2 {
    rect.left_center() + vec2(rect.width() * share, 0.0)
}

#[test]
fn a_click_selects_and_the_arrows_nudge_without_reordering() {
    let mut window = Window::with(&two_rows());
    window.pointer(&[window.on_canvas("2.2").center()]).assert_shows("00000001, 00000002");
    let start = |window: &Window| {
        let last = FieldId { line: 1, index: window.label().lines[1].len() - 1 };
        preview(window.label(), noon(), 1).field_bounds(last).unwrap().start.x
    };
    let before = start(&window);
    window.press(Modifiers::NONE, Key::ArrowLeft);
    assert_eq!(window.label(), &two_rows());
    window.press(Modifiers::NONE, Key::ArrowRight).press(Modifiers::SHIFT, Key::ArrowRight);
    assert_eq!(start(&window), before + 11);
    assert_eq!(window.preview().replace(' ', ""), "AAAAAAAA15/03/27\nBBBBBBBB00000001");
    assert_eq!(window.press(Modifiers::NONE, Key::Delete).preview(), "AAAAAAAA15/03/27\nBBBBBBBB");
}

#[test]
fn a_field_is_dragged_to_another_row_in_one_undo_step() {
    let mut window = Window::with(&two_rows());
    let (date, text) = (window.on_canvas("1.2"), window.on_canvas("2.1"));
    let way = [date.center(), text.center(), along(text, 0.1), along(text, 0.05)];
    assert_eq!(window.pointer(&way).preview(), "AAAAAAAA\n15/03/27BBBBBBBB00000001");
    assert_eq!(window.click("Undo").preview(), "AAAAAAAA15/03/27\nBBBBBBBB00000001");
    assert!(!window.is_enabled("Undo"));
}

#[test]
fn a_drop_that_the_printer_cannot_make_does_nothing() {
    let mut label = two_rows();
    label.lines = vec![label.lines[0][..1].to_vec()];
    label.lines[0][0].style.height = Some(Dots(16));
    let mut window = Window::with(&label);
    let field = window.on_canvas("1.1");
    let low = field.center_bottom() - vec2(0.0, field.height() / 8.0);
    window.pointer(&[field.center_top() + vec2(0.0, 4.0), field.center(), low, low + vec2(4.0, 0.0)]);
    assert!(!window.is_enabled("Undo"));
}

#[test]
fn a_field_is_dragged_in_from_the_tools() {
    let mut window = Window::with(&two_rows());
    let date = window.on_canvas("1.2");
    let way = [window.find("Insert shift").rect().center(), along(date, 0.2), along(date, 0.02)];
    assert_eq!(window.pointer(&way).preview(), "AAAAAAAAA15/03/27\nBBBBBBBB00000001");
}

#[test]
fn a_marquee_selects_what_it_touches() {
    let mut window = Window::with(&two_rows());
    let (top, bottom) = (window.on_canvas("1.2"), window.on_canvas("2.2"));
    window.pointer(&[top.right_top() + vec2(10.0, -10.0), top.center(), bottom.center()]).assert_shows("2 fields");
    assert_eq!(window.press(Modifiers::NONE, Key::Delete).preview(), "AAAAAAAA\nBBBBBBBB");
}

#[test]
fn typing_on_the_row_shows_at_once_and_escape_takes_it_back() {
    let mut window = Window::with(&two_rows());
    window.select("1.1").press(Modifiers::NONE, Key::F2).type_text("EXP ");
    assert_eq!(window.preview(), "EXP 15/03/27\nBBBBBBBB00000001");
    assert_eq!(window.press(Modifiers::NONE, Key::Escape).label(), &two_rows());
    assert!(!window.is_enabled("Undo") && !window.is_enabled("Redo"));
    window.press(Modifiers::NONE, Key::Enter).type_text("E ").press(Modifiers::NONE, Key::Enter);
    assert_eq!(window.preview(), "E 15/03/27\nBBBBBBBB00000001");
}

#[test]
fn a_two_row_code_is_centred_in_a_circle_of_40_mm() {
    let mut window = Window::with(&label("ax350i", &["BB {date+270d:DD MMM YY}", "L{date:YJJJ}"]));
    window
        .click("Label and pack")
        .choose("Kind of pack", "Can bottom")
        .fill("Diameter", "40")
        .click("Centre")
        .click("Save");
    let saved = label_file::load(&window.path("label.ron")).unwrap();
    assert_eq!(saved.pack.area, Some(Area::Round { diameter: Millimetres(40.0) }));
    assert_eq!([saved.alignment(0), saved.alignment(1)], [Alignment::Centre; 2]);
    let rows = [
        window.on_canvas("1.1").union(window.on_canvas("1.2")),
        window.on_canvas("2.1").union(window.on_canvas("2.2")),
    ];
    let stroke = rows[0].width() / (12.0 * 6.0);
    assert!((rows[0].center().x - rows[1].center().x).abs() <= stroke, "{rows:?}");
    window.click("Download").assert_shows("Verified");
    window.fill("Diameter", "20").assert_shows("print area");
    assert!(!window.is_enabled("Download"));
}

#[test]
fn freely_placed_fields_snap_to_each_other_and_are_aligned() {
    let mut label = label("series2", &["AB", "CD"]);
    label.lines[0][0].style.position = Some(Mils(3010));
    label.lines[1][0].style.position = Some(Mils(1000));
    let mut window = Window::with(&label);
    let (upper, lower) = (window.on_canvas("1.1"), window.on_canvas("2.1"));
    let near = lower.center() + vec2(upper.left() - lower.left() - 4.0, 0.0);
    window.pointer(&[lower.center(), lower.center() + vec2(20.0, 0.0), near]);
    assert_eq!(window.label().lines[1][0].style.position, Some(Mils(3010)));
    window.click("Undo").press(Modifiers::COMMAND, Key::A).click("Align left");
    assert_eq!(window.label().lines[0][0].style.position, Some(Mils(1000)));
}

#[test]
fn a_prompt_with_no_value_shows_a_sample_that_is_never_sent() {
    let mut window = Window::with(&label("ax350i", &["LOT {ask:Lot}"]));
    assert!(window.preview().len() > "LOT ".len() && !window.shows("Cannot be printed yet"));
    window.assert_shows("Dots of field 1.2, a sample").assert_shows("Fill in Lot first.");
    assert!(!window.press(Modifiers::NONE, Key::F9).shows("Virtual print:"));
    assert!(!window.fill("Lot", "A1").shows("a sample"));
}

#[test]
fn a_tool_that_the_printer_lacks_is_disabled() {
    assert!(Window::with(&label("ax350i", &["A"])).is_enabled("Insert 2D code"));
    assert!(!Window::with(&label("series2", &["A"])).is_enabled("Insert 2D code"));
}

#[test]
fn actual_size_is_100_percent() {
    let mut window = Window::with(&two_rows());
    window.click("Actual size").assert_shows("100%");
    let print = preview(&two_rows(), noon(), 1);
    let millimetres = print.field_bounds(FieldId::default()).unwrap().size(print.scale)[0];
    assert!((window.on_canvas("1.1").width() - millimetres * 96.0 / 25.4).abs() < 1.0);
    window.click("Zoom in").assert_shows("125%");
}

#[test]
fn the_canvas_has_two_fifths_of_a_laptops_screen_also_after_the_window_was_small() {
    let mut window = Window::new();
    let canvas_at = |window: &mut Window, size| {
        window.harness.set_size(size);
        window.settle();
        window.find(&format!("Preview: {}", window.preview())).rect()
    };
    let before = canvas_at(&mut window, vec2(1366.0, 768.0));
    assert!(before.area() >= 0.4 * 1366.0 * 768.0, "{before:?}");
    canvas_at(&mut window, vec2(960.0, 620.0));
    assert_eq!(canvas_at(&mut window, vec2(1366.0, 768.0)), before);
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
    window.click("New…").click("EU use-by, 10 days").harness.event(Event::Paste(copied.unwrap()));
    window.settle();
    assert_eq!(window.preview(), "USE BY 25/03/202705 APR 27");
}

#[test]
fn an_idle_window_asks_for_no_frame_until_the_next_poll() {
    let mut window = Window::new();
    window.until(|window| window.harness.output().viewport_output[&ViewportId::ROOT].repaint_delay.as_secs() >= 10);
}

#[test]
fn a_right_click_selects_and_offers_the_commands() {
    let mut window = Window::with(&two_rows());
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
