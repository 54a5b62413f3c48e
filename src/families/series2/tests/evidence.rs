//! A result tells the bad news that the controller gave, and leaves what is not ours as it was.

use std::sync::atomic::{AtomicBool, Ordering};

use super::super::quirks::{CLOSE_SETS_BOX, COPY_IS_NORMAL};
use super::{asked, case, meddling, rig, say, with_option};
use crate::label::Label;
use crate::operations::queries;
use crate::operations::stored::{self, StoredLabelAction};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::testing::support::{Trouble, ended, practice, yes};

/// Chapter 3, `QERR`: errors are sent unasked. Chapter 5 has the codes.
#[test]
fn an_error_after_the_switch_needs_attention() {
    for (code, words) in
        [("41,0", "too fast"), ("22,0", "lacks a character"), ("9,0", "too long"), ("8,0", "too little time")]
    {
        let (rig, is_due) = (rig(), AtomicBool::new(false));
        meddling(&rig, move |sent, answer| match is_due.swap(sent.contains("PRTC"), Ordering::Relaxed) {
            true => format!("QERR,{code}\r{answer}"),
            false => answer,
        });
        let outcome = rig.download(&case(&["A"]));
        assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains(words), "{outcome:?}");
    }
}

#[test]
fn an_error_beside_an_answer_is_told() {
    let rig = rig();
    meddling(&rig, |sent, answer| if sent.contains("FDIR") { format!("QERR,22,0\r{answer}") } else { answer });
    assert!(rig.load(&case(&["A"])).notes.iter().any(|note| note.contains("error 22,0")));
}

/// Chapter 3, `QMAX`.
#[test]
fn a_line_faster_than_the_labels_top_speed_needs_attention() {
    for (speed, verdict) in [("SLNS,120", Verdict::Verified), ("SLNS,121", Verdict::NeedsAttention)] {
        let rig = rig();
        say(&rig, &[speed]);
        meddling(&rig, |_, answer| answer.replace("QMAX,1500", "QMAX,120"));
        let outcome = rig.download(&case(&["A"]));
        assert_eq!(outcome.verdict, verdict);
        assert!(outcome.notes.iter().chain([&outcome.text]).any(|text| text.contains("up to 120 ft/min")));
    }
}

#[test]
fn what_prints_is_asked_last() {
    let (rig, has_stopped) = (rig(), AtomicBool::new(false));
    rig.load(&case(&["OLD"]));
    meddling(&rig, move |sent, answer| {
        has_stopped.fetch_or(sent.contains("LDEL,\"DOTMARK"), Ordering::Relaxed);
        if has_stopped.load(Ordering::Relaxed) { answer.replace("QST1,2,TEST", "QST1,0,") } else { answer }
    });
    assert_eq!(rig.download(&case(&["NEW"])).verdict, Verdict::NeedsAttention);
}

/// Chapter 3, `QLOG` names the last label printed, which may be from an earlier download.
#[test]
fn an_earlier_box_is_no_evidence_for_printing_once() {
    let (rig, once) = (rig(), with_option(case(&["A"]), "print-mode", "once"));
    rig.load(&once);
    rig.printed();
    meddling(&rig, |_, answer| answer.replace("QST1,1,TEST", "QST1,0,"));
    assert_eq!(rig.download(&once).verdict, Verdict::NeedsAttention);
}

/// Chapter 3, `LCLS`.
#[test]
fn a_permanent_label_stays_permanent() {
    for (quirks, start) in [(&[][..], "PRTC,TEST"), (&[COPY_IS_NORMAL], "PRTC,TEST"), (&[], "XPRT")] {
        let rig = rig();
        rig.simulator.set_quirks(quirks);
        say(&rig, &["LOPN,TEST", "LFLD,1,0,1,1,\"X\"", "LCLS,PERMANENT,12000,1", start]);
        rig.load(&case(&["NEW"]));
        assert!(say(&rig, &["GLBL,TEST"]).contains("LCLS,PERMANENT"));
        assert_eq!((rig.printed(), say(&rig, &["QLAB"])), ("NEW".to_owned(), "QLAB,1|".to_owned()));
    }
}

/// Chapter 3, `SBOX` and `GBOX`. 14.125 in are 359 mm, and 254 mm are 10 in.
#[test]
fn the_controllers_box_length_stands_in_for_a_missing_one() {
    let rig = rig();
    say(&rig, &["SBOX,14125"]);
    rig.load(&case(&["A"]));
    assert!(say(&rig, &["GLBL,TEST"]).contains("LCLS,NORMAL,14125"));
    assert_eq!(asked(&rig, &case(&[&"A".repeat(30)])), [EffectKind::OverridesOtherSender]);
    rig.load(&with_option(case(&["A"]), "box-length", "254"));
    assert!(say(&rig, &["GLBL,TEST"]).contains("LCLS,NORMAL,10000"));

    meddling(&rig, |_, answer| answer.replace("LCLS,NORMAL,10000", "LCLS,NORMAL"));
    let read = queries::stored_label(&rig.target, &case(&[]).profile, None, &practice()).unwrap();
    assert_eq!(read.label.profile.options["box-length"], "359");
}

#[test]
fn a_download_that_fails_puts_back_what_labels_share() {
    let rig = rig();
    rig.simulator.set_quirks(&[CLOSE_SETS_BOX]);
    say(&rig, &["SSEQ,41,999", "SBOX,14125"]);
    meddling(&rig, |sent, answer| match sent.contains("PRTC") {
        true => "QERR,14,0\rQPRT,0\r".to_owned(),
        false => answer.replace("QST1,2,TEST", "QST1,0,"),
    });
    let label = with_option(with_option(case(&["{counter:01..99}"]), "hmi", "5"), "box-length", "254");
    assert_eq!(rig.download(&label).verdict, Verdict::Failed);
    rig.trouble(Trouble::default());
    assert_eq!(say(&rig, &["GHMI", "GSEQ", "GBOX"]), "GHMI,3|GSEQ,41,999|GBOX,14125|");
}

/// Chapter 3, `SGST`: all labels share the global strings.
#[test]
fn a_stored_label_is_not_selected_with_another_labels_lot() {
    let rig = rig();
    for (name, lot) in [("BEANS", "LOT 1"), ("PEAS", "LOT 2")] {
        let mut label = Label { name: name.to_owned(), ..case(&[lot]) };
        label.lines[0][0].style.options.insert("global-string".to_owned(), "1".to_owned());
        rig.load(&label);
    }
    let profile = case(&[]).profile;
    let select =
        |name| ended(stored::change(StoredLabelAction::Select, &rig.target, &profile, name, &yes(), &practice()));
    assert_eq!([select("BEANS").verdict, select("PEAS").verdict], [Verdict::Failed, Verdict::Verified]);
}

/// Chapter 5, error 23.
#[test]
fn a_live_date_is_not_verified_after_a_fault_of_the_clock() {
    let rig = rig();
    meddling(&rig, |sent, answer| if sent.contains("GTIM") { format!("QERR,23,0\r{answer}") } else { answer });
    assert_eq!(rig.download(&case(&["{date:DD}"])).verdict, Verdict::Accepted);
}

/// Chapter 3, `QMAX`. 100 feet are 30.48 metres.
#[test]
fn the_status_has_the_top_speed_once_a_label_limits_it() {
    let (rig, label) = (rig(), case(&["LOT"]));
    rig.load(&label);
    let top_speed = || queries::status(&rig.order(&label).target, &label.profile, &practice()).unwrap().top_speed;
    assert_eq!(top_speed(), None);
    meddling(&rig, |_, answer| answer.replace("QMAX,1500", "QMAX,100"));
    assert!((top_speed().unwrap() - 30.48).abs() < 0.001);
}

#[test]
fn a_box_length_that_was_taken_from_the_controller_is_no_difference() {
    let rig = rig();
    say(&rig, &["SBOX,14125"]);
    rig.load(&case(&["A"]));
    let comparison = rig.compare(&case(&["A"])).unwrap();
    assert!(comparison.same, "{comparison:?}");
    assert_eq!(rig.compare(&with_option(case(&["A"]), "box-length", "254")).unwrap().differences.len(), 1);
}
