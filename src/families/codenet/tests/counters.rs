//! Tests counts whose use the printer no longer shows.

use super::super::driver::settings::TASKS;
use super::super::quirks::NO_COUNTER_PERSISTENCE;
use super::{answering, asked, ax, frame, rig, rig_with};
use crate::label::Label;
use crate::printer::effect::EffectKind::RestartsCounter;
use crate::testing::support::{Rig, forget_notes};

fn counting(text: &str) -> Label {
    ax(&[&format!("{text}{{counter:001..999}}")])
}

fn print(rig: &Rig, packs: usize) {
    for _ in 0..packs {
        rig.printed();
    }
}

/// Part 4, `T`: the second count is refused unless it is resettable.
#[test]
fn a_reset_of_the_pack_count_does_not_make_a_used_counter_unused() {
    let reset = TASKS.iter().find(|task| task.id == "reset-counts").unwrap();
    for (before, tells_second, has_notes) in [(0, true, true), (0, false, true), (3, true, true), (0, true, false)] {
        let rig = rig_with(&ax(&[]).profile, &[NO_COUNTER_PERSISTENCE]);
        if !tells_second {
            rig.trouble(answering("T2?", |_| b"\x15040".to_vec()));
        }
        rig.load(&ax(&["PLAIN"]));
        print(&rig, before);
        rig.load(&counting("A"));
        print(&rig, 2);
        rig.task(reset, &counting("A"));
        print(&rig, before);
        if !has_notes {
            forget_notes(&rig);
        }
        assert_eq!(asked(&rig, &counting("B")), [RestartsCounter], "{before} {tells_second} {has_notes}");
        assert_eq!(rig.printed(), format!("A{:03}", 3 + before));
    }
}

#[test]
fn a_count_that_the_first_release_used_is_remembered_behind_a_plain_label() {
    for (replaced_by_first_release, next) in [(false, "A"), (false, "B"), (true, "A"), (true, "B")] {
        let rig = rig();
        rig.load(&counting("A"));
        print(&rig, 2);
        forget_notes(&rig);
        rig.load(&ax(&["PLAIN"]));
        if replaced_by_first_release {
            forget_notes(&rig);
        }
        assert_eq!(asked(&rig, &counting(next)), [RestartsCounter], "{replaced_by_first_release} {next}");
    }
}

#[test]
fn a_count_that_another_computer_used_is_remembered_behind_a_plain_label() {
    let rig = rig();
    rig.say(&crate::testing::support::compiled(&counting("A")));
    print(&rig, 2);
    rig.load(&ax(&["PLAIN"]));
    assert_eq!(asked(&rig, &counting("A")), [RestartsCounter]);
}

#[test]
fn a_first_counter_under_a_name_of_the_first_release_starts_unasked() {
    let rig = rig();
    rig.load(&ax(&["PLAIN"]));
    print(&rig, 2);
    forget_notes(&rig);
    assert_eq!(asked(&rig, &counting("A")), []);
    assert_eq!(rig.printed(), "A001");
}

#[test]
fn a_count_is_called_kept_only_with_a_record_to_hold_it_against() {
    let losses: [fn(&Rig); 2] = [forget_notes, |rig| drop(rig.say(&frame("T10")))];
    for lose in losses {
        let rig = rig();
        rig.load(&ax(&["PLAIN"]));
        print(&rig, 5);
        rig.load(&counting("A"));
        print(&rig, 2);
        lose(&rig);
        let notes = rig.load(&counting("A")).notes;
        assert!(notes.len() == 1 && notes[0].contains("does not know whether another sender"), "{notes:?}");
        assert_eq!(rig.printed(), "A003");
        assert!(rig.load(&counting("A")).notes[0].contains("is kept and goes on from 004"));
    }
}
