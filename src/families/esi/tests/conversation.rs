//! These tests run downloads, status and tasks, on a printer that others have used and on a line that fails.

use std::sync::Arc;

use super::super::driver::tasks::TASKS;
use super::super::profile::{GLOBAL_STROKES, INVERT, REVERSE, SPACING, STROKES};
use super::{assert_prints, esi, holds, listening, rig, vj};
use crate::label::Label;
use crate::operations::{Confirmation, DownloadRequest, OperationResult, queries};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::printer::status::{State, Status};
use crate::printer::task::Report;
use crate::testing::support::{Rig, Trouble, at, compiled, label, practice};

/// The printer's answer to a write that ends like `command` is replaced.
pub fn answering(command: &str, answer: &str) -> Trouble {
    let (command, answer) = (esi(command), esi(answer));
    let meddle = move |sent: &[u8], own: Vec<u8>| if sent.ends_with(&command) { answer.clone() } else { own };
    Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() }
}

pub fn asked(rig: &Rig, label: &Label) -> Vec<EffectKind> {
    match rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..rig.order(label) }) {
        OperationResult::NeedsConfirmation(needed) => needed.effects.iter().map(|effect| effect.kind).collect(),
        other => panic!("{other:?}"),
    }
}

fn status(rig: &Rig) -> Status {
    queries::status(&rig.target, &vj(&[]).profile, &practice()).unwrap()
}

fn task(rig: &Rig, id: &str, label: &Label) -> Report {
    rig.task(TASKS.iter().find(|task| task.id == id).unwrap(), label)
}

/// Returns a printer that has printed `label` once, so that the printer keeps it.
pub fn printing(label: &Label) -> Rig {
    let rig = rig();
    rig.load(label);
    rig.printed();
    rig.trouble(Trouble::default());
    rig
}

#[test]
fn the_very_next_product_carries_the_label_whatever_was_left_behind() {
    let (rig, label) = (listening(), vj(&["{date+3d:DD/MM}", "{counter:1..9}"]));
    rig.say(&esi("[1B 04 20 1B 01 05 1B 01 16 1B 01 4C 00 99]DONE[0D]TWO[0D 1B 7E 00 00]H[00]"));
    assert_eq!(rig.download(&label).verdict, Verdict::Accepted);
    assert_prints(&rig, &label);
    assert_eq!(rig.printed(), "18/03\n2");
}

#[test]
fn the_everyday_download_never_pauses_or_clears() {
    let rig = rig();
    for lot in ["A", "B"] {
        let label = vj(&[&format!("{lot} {{date+3d:DD}}")]);
        assert_eq!(asked(&rig, &label), [EffectKind::LocksOperatorOut]);
        rig.load(&label);
    }
    let sent = rig.traffic().0;
    assert!(["[1B 01 0A]", "[1B 01 01]", "[1B 03]"].iter().all(|command| !holds(&sent, command)));
}

#[test]
fn a_product_between_any_two_commands_is_coded() {
    let rig = printing(&vj(&["OLD"]));
    let line = rig.simulator.clone();
    let meddle = move |_: &[u8], own: Vec<u8>| {
        let text = line.pass_product().expect("uncoded").text();
        assert!(text == "OLD\n" || text == "NÉW 15\n", "{text}");
        own
    };
    rig.say(&esi("[1B 01 04]"));
    rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
    rig.load(&vj(&["NÉW {date:DD}"]));
}

#[test]
fn a_cut_leaves_a_printed_label_or_the_new_one() {
    let (old, new) = (vj(&["OLD {date+1d:DD}"]), vj(&["É{date+13d:DD}"]));
    let rig = printing(&old);
    rig.load(&new);
    for cut in 0..rig.traffic().0.len() {
        let rig = printing(&old);
        rig.trouble(Trouble { cut_sent: Some(cut), ..Trouble::default() });
        rig.download(&new);
        rig.trouble(Trouble::default());
        status(&rig);
        assert!(["OLD 16", "É28"].contains(&rig.printed().as_str()), "cut at {cut}");
    }
}

#[test]
fn once_a_shift_or_a_counter_may_have_changed_a_fault_needs_attention() {
    for (line, command, words) in
        [("{shift:X=06:00}", "0000", "shift table"), ("{counter:1..9}", "[1B 02 31]", "counters")]
    {
        let rig = printing(&vj(&["OLD"]));
        assert!(asked(&rig, &vj(&[line])).contains(&EffectKind::MixesPrints));
        rig.trouble(answering(command, ""));
        let outcome = rig.download(&vj(&[line]));
        assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains(words), "{outcome:?}");
    }
}

#[test]
fn a_message_is_accepted_only_on_its_receipt() {
    for (answer, words) in
        [("", "No answer"), ("[07 08]", "No answer"), ("[07 40]", "full"), ("[07 36]", "live fields")]
    {
        let rig = rig();
        rig.trouble(answering("[0D]", answer));
        let outcome = rig.download(&vj(&["A"]));
        assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains(words), "{outcome:?}");
    }
    let rig = rig();
    rig.trouble(answering("[1B 01 1D]", "[07 29]"));
    assert_eq!(rig.download(&vj(&["A"])).verdict, Verdict::Failed);
}

#[test]
fn replies_may_be_split_and_mixed_with_reports() {
    let (rig, label) = (rig(), vj(&["{date+1d:DD} {shift:A=06:00} {counter:1..9}"]));
    let unasked = esi("[07 22 07 46 30 38 13 07 04 11 07 23]");
    rig.trouble(Trouble { unasked, dribble: true, ..Trouble::default() });
    for number in 1..=2 {
        rig.load(&label);
        assert_eq!(rig.printed(), format!("16 A {number}"));
    }
    assert_eq!(status(&rig).state, State::Ready);
}

#[test]
fn parameters_may_look_like_control_characters() {
    for number in [0x09, 0x0D, 0x11, 0x13, 0x1B] {
        let mut label = vj(&["{date+9d:DD} {date+11d:DD} {date+13d:DD} {date:Y}", "{counter:00..99}"]);
        for counter in label.counters.values_mut() {
            counter.step = number;
        }
        let rig = printing(&label);
        rig.load(&label);
        assert_eq!(rig.printed(), format!("24 26 28 7\n{number:02}"));
    }
}

#[test]
fn a_counter_is_kept_only_while_it_is_ours() {
    let lot = |lot: &str| vj(&[&format!("{lot} {{counter:01..99}}")]);
    let rig = printing(&lot("A"));
    rig.load(&lot("B"));
    assert_eq!(rig.printed(), "B 02");
    rig.say(&compiled(&vj(&["{counter:500..999}"])));
    rig.load(&lot("B"));
    assert_eq!(rig.printed(), "B 01");

    // The padding cannot be read back, and the first attempt never got to set it.
    let spaced = vj(&["B {counter:1..99}"]);
    rig.trouble(answering("[1B 01 1D]", ""));
    rig.download(&spaced);
    rig.trouble(Trouble::default());
    rig.load(&spaced);
    assert_eq!(rig.printed(), "B  1");
}

#[test]
fn a_print_style_that_differs_pauses_once_after_confirmation() {
    let (plain, mut styled) = (vj(&["AB", "C"]), vj(&["AB", "C"]));
    INVERT.switch(&mut styled.profile, true);
    SPACING.set(&mut styled.profile, "3");
    let rig = printing(&plain);
    for label in [&styled, &plain] {
        assert!(asked(&rig, label).contains(&EffectKind::PausesPrinting));
        rig.load(label);
        assert_prints(&rig, label);
        assert_eq!(asked(&rig, label), [EffectKind::LocksOperatorOut]);
    }
    rig.say(&esi("[1B 01 0A 1B 03 00 1B 03 08 1B 01 09]"));
    let read = task(&rig, "read-style", &plain).profile.unwrap();
    assert_eq!((REVERSE.is_on(&read), GLOBAL_STROKES.number(&read)), (true, 3));
    assert!(asked(&rig, &plain).contains(&EffectKind::PausesPrinting));
    rig.load(&plain);
    assert_prints(&rig, &plain);

    rig.say(&esi("[1B 01 0A 1B 03 04 1B 01 09]"));
    assert!(task(&rig, "set-style", &plain).sound);
    rig.load(&plain);
    assert_prints(&rig, &plain);
}

#[test]
fn a_retry_after_a_cut_sets_the_style_and_turns_printing_on_again() {
    let (plain, mut styled) = (vj(&["AB"]), vj(&["CD"]));
    INVERT.switch(&mut styled.profile, true);
    let rig = printing(&plain);
    rig.load(&styled);
    for cut in 0..rig.traffic().0.len() {
        for retry in [&plain, &styled] {
            let rig = printing(&plain);
            rig.trouble(Trouble { cut_sent: Some(cut), ..Trouble::default() });
            if rig.download(&styled).verdict == Verdict::Failed {
                assert_prints(&rig, &plain);
            }
            rig.trouble(Trouble::default());
            rig.load(retry);
            assert_prints(&rig, retry);
        }
    }
}

#[test]
fn a_jet_that_was_stopped_is_named_first() {
    let rig = rig();
    rig.say(&esi("[1B 01 15]"));
    let outcome = rig.download(&vj(&["A"]));
    assert!(outcome.verdict == Verdict::Accepted && outcome.text.starts_with("The printer is not printing"));
    assert!(outcome.notes.iter().any(|note| note.contains("Start the jet")), "{outcome:?}");
    assert!(!task(&rig, "start-printing", &vj(&["A"])).sound);
}

#[test]
fn a_shared_code_table_is_asked_for_each_time() {
    let label = vj(&["{date:E}"]);
    assert!(asked(&printing(&label), &label).contains(&EffectKind::ChangesSharedTable));
}

#[test]
fn the_model_is_identified() {
    let naming = |name: &str, label: &Label| {
        let rig = rig();
        rig.trouble(answering("[1B 00 1E 1B 00 02]", &format!("[07 08]{name}[07 50]00000000")));
        rig.download(label)
    };
    assert!(naming("VJ1580 C", &label("vj1580", &["A"])).notes.iter().all(|note| !note.contains("model")));
    assert!(naming("VJ1860", &vj(&["A"])).notes.iter().any(|note| note.contains("Videojet 1860")));
    assert_eq!(naming("VJ1610", &vj(&["A"])).verdict, Verdict::Failed);
    let mut heavy = vj(&["A"]);
    GLOBAL_STROKES.set(&mut heavy.profile, "4");
    STROKES.set(&mut heavy.lines[0][0].style, "4");
    assert_eq!(naming("VJ1860", &heavy).verdict, Verdict::Failed);
}

#[test]
fn midnight_between_date_and_time_is_read_right() {
    for (step_after, clock) in [("[1B 00 0A]", "2028-01-01T00:00"), ("[1B 00 09]", "2027-12-31T23:59")] {
        let rig = rig();
        rig.simulator.stop_clock(at("2027-12-31T23:59:59"));
        let line = rig.simulator.clone();
        let meddle = move |sent: &[u8], own: Vec<u8>| {
            if sent == esi(step_after) {
                line.stop_clock(at("2028-01-01T00:00"));
            }
            own
        };
        rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
        assert_eq!(status(&rig).clock, Some(at(clock)));
    }
}

#[test]
fn status_has_the_manuals_meanings() {
    let rig = printing(&vj(&["A"]));
    let read = status(&rig);
    assert_eq!((read.state, read.alerts.len()), (State::Ready, 0));
    assert!(read.details.iter().any(|detail| detail.name == "Products printed" && detail.value == "1"));
    rig.trouble(answering("[1B 00 50]", "[07 35]"));
    assert_eq!(status(&rig).alerts, ["make-up is expired"]);
    // The answer sets byte 1 bit 2, byte 4 bit 5, and the red light.
    rig.trouble(answering(
        "[1B 00 1F]",
        "[07 08 07 09 04 00 00 20 00 00 00 00 00 00 00 00 04 07 00 00 00 00 00 00 00]",
    ));
    let read = status(&rig);
    assert_eq!((read.state, read.alerts.len()), (State::Fault, 2));
    assert_eq!(read.alerts, ["gutter fault", "the head's cover is off"]);
    rig.trouble(Trouble::default());
    rig.say(&esi("[1B 01 0A]"));
    assert_eq!(status(&rig).state, State::NotPrinting);
}

#[test]
fn the_last_print_is_checked_against_the_preview() {
    let (rig, label) = (rig(), vj(&["É {date+3d:DD/MM hh:mm:ss}", "{counter:1..999} LOT 7"]));
    rig.load(&label);
    assert!(task(&rig, "check-print", &label).text.contains("nothing yet"));
    rig.printed();
    rig.printed();
    assert!(task(&rig, "check-print", &label).sound);
    for other in [
        ["É {date+4d:DD/MM hh:mm:ss}", "{counter:1..999} LOT 7"],
        ["É {date+3d:DD/MM hh:mm:ss}", "{counter:1..999} LOT 8"],
    ] {
        assert!(!task(&rig, "check-print", &vj(&other)).sound);
    }
    rig.simulator.stop_clock(at("2001-01-01"));
    rig.printed();
    assert!(task(&rig, "check-print", &label).text.contains("wrong clock"));
}

#[test]
fn the_operator_gets_the_printer_back() {
    let rig = printing(&vj(&["A"]));
    assert!(task(&rig, "local-mode", &vj(&["A"])).sound);
    assert!(rig.traffic().0.ends_with(&esi("[1B 01 1C]")) && rig.simulator.pass_product().is_none());
}

#[test]
fn a_style_set_by_hand_is_not_taken_for_the_last_downloads() {
    let plain = label("vj1880", &["ABC"]);
    let (rig, mut inverted) = (Rig::new(&plain.profile), plain.clone());
    inverted.profile.options.insert("global-invert".to_owned(), "on".to_owned());
    rig.load(&plain);
    assert!(task(&rig, "set-style", &inverted).sound);
    rig.load(&plain);
    let shown = crate::testing::support::preview(&plain, at("2027-03-15"), 1);
    assert_eq!(rig.simulator.pass_product().unwrap().bitmap(), shown.bitmap());
}
