//! Edits, undo and the jumps in time.

mod canvas;
mod kinds;

use fastrand::Rng;

use crate::editor::kind::FieldKind;
use crate::editor::travel::Jump;
use crate::editor::{Edit, Editor, Gesture, Heading, Place, Selection, clip, values};
use crate::families;
use crate::label::batch::Moment;
use crate::label::field::FieldId;
use crate::label::{Alignment, Label, notation};
use crate::message::Message;
use crate::testing::effort::sample;
use crate::testing::generate::wild_label;
use crate::testing::support::{at, label, noon, preview};

fn id(line: usize, index: usize) -> FieldId {
    FieldId { line, index }
}

fn written(label: &Label) -> String {
    label.lines.iter().map(|line| notation::write_line(line, label)).collect::<Vec<_>>().join("|")
}

#[test]
fn any_run_of_edits_undone_gives_back_the_first_label_and_redone_the_last() {
    let model = families::model("ax350i").unwrap();
    for seed in sample(0..200) {
        let rng = &mut Rng::with_seed(seed);
        let first = wild_label(rng, model);
        let mut editor = Editor::new(first.clone());
        for _ in 0..40 {
            let place = Place::new(rng.usize(..6), rng.usize(..6));
            let some = editor.label().fields().map(|field| field.0).filter(|_| rng.u8(..4) == 0).collect();
            let other = Box::new(wild_label(rng, model));
            match rng.u8(..15) {
                0 | 1 => editor.select(Selection::of(some)),
                2 => editor.select(Selection::Line(rng.usize(..6))),
                3 => editor
                    .apply(&Edit::Add(FieldKind::ALL[rng.usize(..FieldKind::ALL.len())], rng.bool().then_some(place))),
                4 => editor.apply(&Edit::AddLine),
                5 => editor.apply(&Edit::Delete),
                6 => editor.apply(&Edit::Duplicate),
                7 => editor.apply(&Edit::Paste(other)),
                8 => editor.apply(&Edit::MoveTo(place)),
                9 => editor
                    .apply(&Edit::Reorder([Heading::Left, Heading::Right, Heading::Up, Heading::Down][rng.usize(..4)])),
                10 => editor.apply(&Edit::Replace {
                    name: Message::verbatim("typing"),
                    label: other,
                    gesture: Some(Gesture(rng.u64(..2))),
                }),
                11 => editor.undo(),
                12 => editor
                    .apply(&Edit::Nudge([Heading::Left, Heading::Right, Heading::Down][rng.usize(..3)], rng.u16(..9))),
                13 => editor.apply(&Edit::Align(Alignment::ALL[rng.usize(..3)])),
                _ => editor.redo(),
            }
        }
        let last = editor.label().clone();
        let mut steps = 0;
        while editor.undo_name().is_some() {
            editor.undo();
            steps += 1;
        }
        assert_eq!(*editor.label(), first, "seed {seed}");
        for _ in 0..steps {
            editor.redo();
        }
        assert_eq!(*editor.label(), last, "seed {seed}");
    }
}

#[test]
fn fields_move_where_they_are_put() {
    let cases = [
        (vec![id(0, 0)], Edit::Reorder(Heading::Right), "{space:1}AB|C"),
        (vec![id(0, 2)], Edit::Reorder(Heading::Down), "A{space:1}|CB"),
        (vec![id(0, 0)], Edit::MoveTo(Place::new(0, 3)), "{space:1}BA|C"),
        (vec![id(0, 0), id(1, 0)], Edit::MoveTo(Place::new(3, 0)), "{space:1}B|||AC"),
        (vec![id(0, 0), id(0, 2)], Edit::Duplicate, "A{space:1}BAB|C"),
        (vec![id(0, 0), id(0, 2)], Edit::Delete, "{space:1}|C"),
    ];
    for (selected, edit, expected) in cases {
        let mut editor = Editor::new(label("ax350i", &["A{space:1}B", "C"]));
        editor.select(Selection::of(selected));
        editor.apply(&edit);
        assert_eq!(written(editor.label()), expected, "{edit:?}");
    }
}

#[test]
fn pasting_between_labels_changes_no_value_of_either() {
    let from = label("ax350i", &["{date+5d:DD}"]);
    let mut editor = Editor::new(label("ax350i", &["{date+10d:DD} "]));
    editor.apply(&Edit::Paste(Box::new(clip::copy(&from, &[id(0, 0)]))));
    assert_eq!(preview(editor.label(), noon(), 1).text(), "25 20\n");
}

#[test]
fn a_renamed_value_stays_shared_and_a_split_one_does_not() {
    let mut label = label("ax350i", &["{ask:days}{date+{ask:days}d:DD}{date+{ask:days}d:MM}"]);
    let prompt = label.lines[0][0].content.clone();
    values::rename(&mut label, &prompt, "life");
    assert_eq!(written(&label), "{ask:life}{date+{ask:life}d:DD}{date+{ask:life}d:MM}");
    values::split(&mut label, id(0, 2));
    label.dates.get_mut("Expiry date").unwrap().offset.clear();
    assert_eq!(written(&label), "{ask:life}{date:DD}{date+{ask:life}d:MM}");
}

#[test]
fn each_jump_lands_on_the_next_change() {
    let label = label("ax350i", &["{shift:A=06:00,B=14:00}{counter:1..5}"]);
    let from = Moment { at: at("2027-03-15T14:00"), product: 6 };
    let cases = [
        (Jump::Midnight, "2027-03-15T23:59:59", "2027-03-16"),
        (Jump::ShiftChange, "2027-03-16T05:59:59", "2027-03-16T06:00"),
        (Jump::MonthEnd, "2027-03-31T23:59:59", "2027-04-01"),
        (Jump::NewYear, "2027-12-31T23:59:59", "2028-01-01"),
        (Jump::LeapDay, "2028-02-28T23:59:59", "2028-02-29"),
    ];
    for (jump, before, after) in cases {
        assert_eq!(jump.next(&label, from).unwrap().map(|moment| moment.at), [at(before), at(after)]);
    }
    assert_eq!(Jump::CounterWrap.next(&label, from).unwrap().map(|moment| moment.product), [10, 11]);
    assert!(Jump::DayChange.next(&label, from).is_err());
}
