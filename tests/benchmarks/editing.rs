//! From an edit to new dots, and a frame's work.

use std::hint::black_box;

use eframe::egui::{Event, Key, Modifiers, PointerButton, Pos2, pos2, vec2};

use super::measure::{label, median, now, report_time};
use super::window::Window;
use crate::editor::{Edit, Editor};
use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::Content;
use crate::label::resolve::Unanswered;
use crate::raster::font_registry::FontRegistry;
use crate::store::{Home, label_file};

/// The edit with its undo step, the layout with its checks, and the drawing. The first field must be text.
pub fn typing(first: Label) -> impl FnMut() {
    let (mut editor, batch, mut digits) = (Editor::new(first), Batch::starting(now()), (0..10).cycle());
    move || {
        let mut changed = editor.label().clone();
        changed.lines[0][0].content = Content::Text(format!("USE {} ", digits.next().unwrap()));
        editor.apply(&Edit::replace(crate::message::Message::verbatim("typing"), changed));
        let placed = families::place(
            editor.label(),
            &editor.label().profile,
            &batch,
            Unanswered::IsError,
            &FontRegistry::default(),
        )
        .unwrap();
        assert!(!placed.problems.has_errors(), "{:?}", placed.problems);
        black_box(placed.layout.draw(Moment::first(batch.started)));
    }
}

pub fn time_edit(first: Label) -> std::time::Duration {
    let mut edit = typing(first);
    median(301, |_| edit())
}

pub fn edit_to_dots() {
    for model in families::FAMILIES.iter().map(|models| &models[0]) {
        let lines = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"];
        report_time(&format!("edit to dots, two rows, {}", model.id), time_edit(label(model.id, &lines)), 1.0);
    }
}

/// With the longest label that an Ax takes from us.
pub fn frames() {
    let line = "0123456789ABCDEFGHIJKLMNOPQRS{space:6}".repeat(44);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("large.ron");
    label_file::save(&path, &label("ax350i", &[&line, &line, &line, &line])).unwrap();
    let mut window = Window::open(&Home(folder.path().into()), &path);
    let at_each_zoom = (0..32).map(|_| {
        window.frame(Some((Modifiers::COMMAND, Key::Plus)));
        median(21, |_| window.frame(None))
    });
    report_time("frame, 352 fields on 8,000 strokes, slowest of 32 zooms", at_each_zoom.max().unwrap(), 4.0);
}

/// A field goes to and fro over a plant's code, so that each frame lays the label out anew.
pub fn dragging() {
    for model in families::FAMILIES.iter().map(|models| &models[0]) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("code.ron");
        let rows = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"];
        label_file::save(&path, &label(model.id, &rows)).unwrap();
        let mut window = Window::open(&Home(folder.path().into()), &path);
        window.frame(Some((Modifiers::COMMAND, Key::Num2)));
        window.frame(None);
        let start = grab_field(&mut window);
        let time = median(201, |step| {
            window.frame_with(vec![Event::PointerMoved(start + vec2((step % 40) as f32 * 17.0, 0.0))])
        });
        report_time(&format!("frame while dragging a field, {}", model.id), time, 4.0);
    }
}

/// Presses on ever lower places of the canvas until a drag takes hold of a field, and returns that place.
fn grab_field(window: &mut Window) -> Pos2 {
    for y in (300..700).step_by(10) {
        let pos = pos2(700.0, y as f32);
        let button =
            |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE };
        for event in [Event::PointerMoved(pos), button(true), Event::PointerMoved(pos + vec2(20.0, 0.0))] {
            window.frame_with(vec![event]);
        }
        if window.is_dragging() {
            return pos;
        }
        window.frame_with(vec![button(false)]);
    }
    panic!("no field was found on the canvas");
}
