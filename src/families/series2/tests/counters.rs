//! A count is kept only if it is the product's own, and a used one restarts only after confirmation.

use super::{asked, case, rig, say};
use crate::label::Label;
use crate::printer::effect::EffectKind;
use crate::testing::support::{Rig, compiled, forget_notes};

fn counting() -> Label {
    case(&["{counter:001..999}"])
}

fn after_two_boxes() -> Rig {
    let rig = rig();
    rig.load(&counting());
    assert_eq!([rig.printed(), rig.printed()], ["001", "002"]);
    rig
}

/// Chapter 3: `BOOT` and `XPRT` halt printing until the next print command.
#[test]
fn a_count_goes_on_after_a_reboot_or_a_stop() {
    for command in ["BOOT", "XPRT"] {
        let rig = after_two_boxes();
        say(&rig, &[command]);
        assert_eq!(asked(&rig, &counting()), []);
        assert_eq!(rig.printed(), "003");
    }
}

/// Chapter 3, `SSEQ` and `CLRC`.
#[test]
fn a_count_that_another_sender_set_back_is_not_called_kept() {
    for command in ["SSEQ,0,999", "SSEQ,1,999", "CLRC"] {
        let rig = after_two_boxes();
        say(&rig, &[command]);
        assert_eq!(asked(&rig, &counting()), [EffectKind::RestartsCounter], "{command}");
        assert!(!rig.load(&counting()).notes.iter().any(|note| note.contains("kept")), "{command}");
    }
}

#[test]
fn a_count_that_has_run_round_is_kept() {
    let (rig, label) = (rig(), case(&["{counter:1..3}"]));
    for number in ["1", "2", "3", "1", "2"] {
        assert_eq!(asked(&rig, &label), []);
        assert_eq!(rig.printed(), number);
    }
}

#[test]
fn another_labels_count_is_not_kept() {
    let rig = after_two_boxes();
    rig.load(&Label { name: "OTHER".to_owned(), ..counting() });
    assert_eq!(asked(&rig, &counting()), [EffectKind::RestartsCounter], "its own numbers would print again");
    say(&rig, &["PRTC,TEST"]);
    assert_eq!(asked(&rig, &counting()), [EffectKind::RestartsCounter]);
}

#[test]
fn a_controller_that_has_lost_its_memory_cannot_tell_where_a_count_stood() {
    let rig = after_two_boxes();
    say(&rig, &["BOOT", "LDEL,TEST", "CLRC"]);
    assert_eq!(asked(&rig, &counting()), [EffectKind::RestartsCounter]);
}

#[test]
fn a_first_counter_needs_no_confirmation() {
    let rig = rig();
    rig.load(&case(&["A"]));
    rig.printed();
    assert_eq!(asked(&rig, &counting()), []);
    assert_eq!(rig.printed(), "001");
}

#[test]
fn a_count_that_the_first_release_used_is_remembered_behind_a_plain_label() {
    for replaced_by_first_release in [false, true] {
        for next in [counting(), case(&["N {counter:001..999}"])] {
            let rig = after_two_boxes();
            forget_notes(&rig);
            rig.load(&case(&["PLAIN"]));
            if replaced_by_first_release {
                forget_notes(&rig);
            }
            assert_eq!(asked(&rig, &next), [EffectKind::RestartsCounter], "{replaced_by_first_release}");
        }
    }
}

#[test]
fn a_count_that_another_computer_used_is_remembered_behind_a_plain_label() {
    let rig = rig();
    rig.say(&compiled(&counting()));
    assert_eq!(rig.printed(), "001");
    rig.load(&case(&["PLAIN"]));
    assert_eq!(asked(&rig, &counting()), [EffectKind::RestartsCounter]);
}

#[test]
fn a_count_is_called_kept_only_with_a_record_to_hold_it_against() {
    let rig = after_two_boxes();
    forget_notes(&rig);
    let tells = |words: &str| rig.load(&counting()).notes.iter().any(|note| note.contains(words));
    assert!(tells("cannot tell whether that number has been printed"));
    assert_eq!(rig.printed(), "003");
    assert!(tells("is kept and goes on from 004"));
}
