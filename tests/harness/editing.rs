//! From an edit to new dots, and a frame's work.

use std::hint::black_box;

use eframe::egui::{self, Event, Key, Modifiers, RawInput, Rect, pos2};

use super::{label, median, report, report_time};
use crate::editor::{Edit, Editor};
use crate::families;
use crate::job::now;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::Content;
use crate::label::resolve::Unanswered;
use crate::store::{Home, label_file};
use crate::ui::app::{App, Surroundings};

/// The edit with its undo step, the layout with its checks, and the drawing. The first field must be text.
pub fn time_edit(first: Label) -> std::time::Duration {
    let (mut editor, batch) = (Editor::new(first), Batch::starting(now()));
    median(301, |run| {
        let mut changed = editor.label().clone();
        changed.lines[0][0].content = Content::Text(format!("USE {} ", run % 10));
        editor.apply(&Edit::replace("typing", changed));
        let placed = families::place(editor.label(), &editor.label().profile, &batch, Unanswered::IsError).unwrap();
        assert!(!placed.problems.has_errors(), "{:?}", placed.problems);
        black_box(placed.layout.draw(Moment::first(batch.started)));
    })
}

pub fn edit_to_dots() {
    for model in families::FAMILIES.iter().map(|models| &models[0]) {
        let lines = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"];
        report_time(&format!("edit to dots, two lines, {}", model.id), time_edit(label(model.id, &lines)), 1.0);
    }
}

pub fn ten_times_the_fields() {
    let [usual, tenfold] = [5, 50].map(|times| {
        let line = "AB{batchdate+2d:DD}".repeat(times);
        time_edit(label("ax350i", &[&line, &line, &line, &line])).as_secs_f64()
    });
    report("edit to dots, 400 fields against 40", tenfold / usual, 10.0, "x");
}

/// The whole window at 1920 by 1080, up to the triangles, with the longest label that an Ax takes from us.
pub fn frames() {
    let line = "0123456789ABCDEFGHIJKLMNOPQRS{space:6}".repeat(44);
    let (folder, ctx) = (tempfile::tempdir().unwrap(), egui::Context::default());
    let path = folder.path().join("large.ron");
    label_file::save(&path, &label("ax350i", &[&line, &line, &line, &line])).unwrap();
    let mut app = App::new(
        &ctx,
        Surroundings { home: Home(folder.path().into()), clock: now, system_dialogs: false },
        Some(path),
    );
    let mut frame = |events: Vec<Event>| {
        let input = RawInput {
            screen_rect: Some(Rect::from_min_max(pos2(0.0, 0.0), pos2(1920.0, 1080.0))),
            events,
            ..RawInput::default()
        };
        let mut output = ctx.run_ui(input, |ui| app.show(ui));
        black_box(ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point));
        output.drop_without_applying_deltas();
    };
    // Time for the file to open.
    for _ in 0..20 {
        frame(Vec::new());
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    let zoom_in =
        Event::Key { key: Key::Plus, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::COMMAND };
    let at_each_zoom = (0..32).map(|_| {
        frame(vec![zoom_in.clone()]);
        median(21, |_| frame(Vec::new()))
    });
    report_time("frame, 352 fields on 8,000 strokes, slowest of 32 zooms", at_each_zoom.max().unwrap(), 4.0);
}
