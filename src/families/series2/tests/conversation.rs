//! Runs downloads and tasks against controllers that are busy, different or at fault.

use std::sync::atomic::{AtomicBool, Ordering};

use super::{asked, case, meddling, rig, say, with_option};
use crate::label::Label;
use crate::label::date::DayChange;
use crate::label::units::{Dots, Mils, TimeOfDay};
use crate::operations::queries;
use crate::printer::effect::EffectKind;
use crate::printer::heads::{CaseCoder, Head, Heads, LogicalLine, Side};
use crate::printer::outcome::Verdict;
use crate::printer::task::Report;
use crate::testing::support::{Rig, Trouble, at, noon, practice, preview, same};

fn task(rig: &Rig, id: &str, label: &Label) -> Report {
    let task = super::super::driver::tasks::TASKS.iter().find(|task| task.id == id).unwrap();
    rig.task(task, label)
}

#[test]
fn a_retry_after_any_cut_leaves_no_stray_label() {
    let (old, new) = (case(&["OLD"]), case(&["NEW"]));
    let whole = rig();
    whole.load(&old);
    whole.trouble(Trouble::default());
    whole.load(&new);
    let sent = whole.traffic().0;
    let ends: Vec<usize> = (0..sent.len()).filter(|at| sent[*at] == b'\r').collect();
    for (first, second) in ends.iter().zip(ends.iter().cycle().skip(7)) {
        let rig = rig();
        rig.load(&old);
        for (cut, label) in [(first, &new), (second, &case(&["NEWER"]))] {
            rig.trouble(Trouble { cut_sent: Some(*cut), ..Trouble::default() });
            rig.download(label);
            assert!(["OLD", "NEW", "NEWER"].contains(&rig.printed().as_str()));
        }
        rig.trouble(Trouble::default());
        rig.load(&new);
        assert_eq!(say(&rig, &["LDIR"]), "LDIR,TEST|", "cut at {first} and {second}");
        assert_eq!(rig.printed(), "NEW");
    }
}

#[test]
fn half_a_command_is_never_completed() {
    let rig = rig();
    rig.load(&Label { name: "KEEP".to_owned(), ..case(&["A"]) });
    rig.load(&case(&["B"]));
    rig.say(b"\x1BLDEL,\"KEEP\"");
    rig.load(&case(&["C"]));
    assert_eq!(say(&rig, &["LDIR"]), "LDIR,KEEP,TEST|");
}

#[test]
fn unasked_lines_and_other_spellings_change_nothing() {
    let (rig, label) = (rig(), case(&["L{date:JJJ}{shift:A=06:00,B=18:00}{counter:01..99}"]));
    rig.load(&case(&["OLD"]));
    let unasked =
        "ALOG,OLD,1,1,0,1,1,1\r\x1B APRT, \"OLD\", 03/15/27, 12:00:00\rAPSC,12\rBCDT,\"QERR,1,1\"\rQERR,37,0\r";
    meddling(&rig, move |_, answer| answer.replace(',', ", ").replace('\r', &format!(" \r\n{unasked}\x1B")));
    let outcome = rig.load(&label);
    assert!(outcome.notes.iter().any(|note| note.contains("battery is low")), "{outcome:?}");
    assert_eq!(rig.printed(), "L074A01");
}

#[test]
fn an_error_or_a_wrong_read_back_leaves_the_old_label() {
    let rig = rig();
    rig.load(&case(&["OLD"]));
    meddling(&rig, |sent, answer| if sent.contains("LFLD") { answer.replace("0,0", "25,0") } else { answer });
    let outcome = rig.download(&case(&["NEW"]));
    assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("no room for the label"), "{outcome:?}");
    meddling(&rig, |_, answer| answer.replace("NEW", "NEV"));
    assert_eq!(rig.download(&case(&["NEW"])).verdict, Verdict::Failed);
    assert_eq!((rig.printed(), say(&rig, &["LDIR"])), ("OLD".to_owned(), "LDIR,TEST|".to_owned()));
    meddling(&rig, |_, answer| answer.replace("QST1,2,TEST", "QST1,0,"));
    assert_eq!(rig.download(&case(&["OLD"])).verdict, Verdict::NeedsAttention);
}

#[test]
fn fonts_are_found_by_name() {
    let (label, mut profile) = (case(&["A"]), case(&[]).profile);
    CaseCoder::set_font_numbers(&mut profile, [("18BFD80N".to_owned(), 9), ("9SFD60N".to_owned(), 20)].into());
    let rig = Rig::new(&profile);
    rig.load(&label);
    assert!(same(&rig.simulator.pass_product().unwrap(), &preview(&label, noon(), 1)));
    say(&rig, &["FDEL,20"]);
    let outcome = rig.download(&label);
    assert!(outcome.text.contains("lacks the font 9SFD60N"));

    let mut fixed = label.clone();
    outcome.fixes[0].apply(&mut fixed);
    let numbers = CaseCoder::of(&fixed.profile).font_numbers;
    assert_eq!((numbers.get("18BFD80N"), numbers.get("9SFD60N")), (Some(&9), None));
}

#[test]
fn what_labels_share_needs_confirmation() {
    let (rig, counting) = (rig(), case(&["{counter:01..99}"]));
    assert_eq!(asked(&rig, &counting), []);
    assert_eq!(asked(&rig, &case(&["{shift:A=06:00,B=18:00}"])), [EffectKind::ChangesSharedTable]);
    assert_eq!(asked(&rig, &with_option(case(&["A"]), "hmi", "4")), [EffectKind::ChangesSharedSetting]);
    assert_eq!(asked(&rig, &case(&["{counter:001..999}"])), [EffectKind::MixesPrints]);
    assert_eq!(asked(&rig, &with_option(case(&["A"]), "print-mode", "once")), [EffectKind::PausesPrinting]);
    say(&rig, &["LOPN,THEIRS", "LFLD,1,0,1,1,\"X\"", "LCLS,NORMAL"]);
    assert_eq!(asked(&rig, &Label { name: "THEIRS".to_owned(), ..case(&["A"]) }), [EffectKind::ReplacesForeignLabel]);
    assert_eq!(rig.printed(), "01");
}

#[test]
fn prints_once_or_in_web_mode() {
    let (rig, once) = (rig(), with_option(case(&["{counter:01..99}"]), "print-mode", "once"));
    rig.load(&with_option(with_option(case(&["WEB"]), "print-mode", "web"), "web-gap", "254"));
    assert_eq!(say(&rig, &["QPRT", "GREP"]), "QPRT,3|GREP,10000|");
    for number in ["01", "02"] {
        assert!(rig.load(&once).notes.iter().any(|note| note.contains("pass uncoded until")));
        assert_eq!(rig.printed(), number);
        assert!(rig.simulator.pass_product().is_none());
    }
}

#[test]
fn the_clock_is_read_through_the_rollover() {
    let (rig, mut label) = (rig(), case(&["{date:DD}"]));
    for change in [DayChange::Late(TimeOfDay::new(6, 0)), DayChange::Early(TimeOfDay::new(22, 0))] {
        label.dates.values_mut().for_each(|rule| rule.day_change = change);
        rig.load(&label);
        for moment in ["2027-01-01T05:00", "2027-01-01T12:00", "2027-12-31T23:00"].map(at) {
            rig.simulator.stop_clock(moment);
            assert_eq!(queries::status(&rig.target, &label.profile, &practice()).unwrap().clock, Some(moment));
        }
    }
}

#[test]
fn heads_are_written_read_and_checked() {
    let (rig, mut label) = (rig(), case(&["A", "B"]));
    let head = |dots, offset, side| Head { dots: Dots(dots), offset: Mils(offset), side };
    let chain = vec![head(18, 500, Side::LeftToRight), head(9, 2000, Side::RightToLeft)];
    let heads = Heads { chain, lines: vec![LogicalLine::new(1, 1..=9), LogicalLine::new(2, 19..=27)] };
    CaseCoder::set_heads(&mut label.profile, heads.clone());
    let outcome = rig.download(&label);
    assert!(outcome.verdict == Verdict::Failed && !outcome.fixes.is_empty(), "{outcome:?}");

    rig.load(&case(&["OLD"]));
    assert!(!task(&rig, "write-heads", &label).sound, "not while printing");
    assert!(task(&rig, "stop", &label).sound);
    assert!(!task(&rig, "write-heads", &case(&["A"])).sound, "not with guessed distances");
    say(&rig, &["SPHD,9,11250,1,7"]);
    assert!(task(&rig, "write-heads", &label).sound);
    assert_eq!(say(&rig, &["HDIR"]), "HDIR,1,18,500,0,2,9,2000,1|");
    assert_eq!(CaseCoder::of(&task(&rig, "read-heads", &case(&[])).profile.unwrap()).heads, heads);
    rig.load(&label);
    assert!(same(&rig.simulator.pass_product().unwrap(), &preview(&label, noon(), 1)));

    rig.load(&case(&["THE DEFAULT", "FITS"]));
    assert_eq!(rig.download(&case(&["A", "B", "C"])).verdict, Verdict::Failed);
}

/// Chapter 3, `QERR`: it tells one error, once.
#[test]
fn the_last_error_can_be_left_for_a_plc() {
    let (rig, label) = (rig(), case(&["{date:DD}"]));
    let status = |label: &Label| queries::status(&rig.target, &label.profile, &practice()).unwrap();
    rig.load(&label);
    say(&rig, &["PRTC,NONE"]);
    assert_eq!(status(&with_option(label.clone(), "leave-errors", "on")).alerts, [""; 0]);
    queries::stored_labels(&rig.target, &label.profile, &practice()).unwrap();
    assert!(task(&rig, "read-heads", &label).sound);
    assert!(!asked(&rig, &with_option(label.clone(), "hmi", "4")).is_empty());
    assert_eq!(say(&rig, &["QERR"]), "QERR,13,0|");

    say(&rig, &["PRTC,NONE"]);
    assert!(task(&rig, "last-error", &label).text.contains("error 13,0"));
    assert!(task(&rig, "last-error", &label).sound);
    say(&rig, &["PRTC,NONE"]);
    assert!(status(&label).alerts[0].contains("error 13,0"));
    say(&rig, &["PRTC,NONE"]);
    assert!(rig.load(&label).notes.iter().any(|note| note.contains("error 13,0")));
}

/// Chapter 3: `SDRT` may as well bring tomorrow's date at 06:00, and `GDAT` tells what would print.
#[test]
fn a_controller_that_rolls_over_the_other_way_keeps_its_label_and_its_date() {
    let (rig, mut label, is_set) = (rig(), case(&["NEW {date:DD}"]), AtomicBool::new(false));
    label.dates.values_mut().for_each(|rule| rule.day_change = DayChange::Late(TimeOfDay::new(6, 0)));
    rig.load(&case(&["OLD {date:DD}"]));
    meddling(&rig, move |sent, answer| {
        if sent.contains("SDRT") {
            is_set.store(sent.contains("06:00"), Ordering::Relaxed);
        }
        if is_set.load(Ordering::Relaxed) { answer.replace("GDAT,15:", "GDAT,16:") } else { answer }
    });
    let outcome = rig.download(&label);
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("another day"), "{outcome:?}");
    assert_eq!((say(&rig, &["GDRT"]), rig.printed()), ("GDRT,00:00|".to_owned(), "OLD 15".to_owned()));
}

/// Chapter 3, `SFMT`: with 1, the image is made before the photocell sees the box.
#[test]
fn a_live_date_that_is_prepared_ahead_is_pointed_out() {
    let rig = rig();
    let is_noted = |line| rig.load(&case(&[line])).notes.iter().any(|note| note.contains("old date"));
    assert!(!is_noted("{date:DD}"));
    say(&rig, &["SFMT,1"]);
    assert!(is_noted("{date:DD}") && !is_noted("{batchdate:DD}"));
}

/// Chapter 3: an offset has nine digits and a line two. Code 39 is `39` too, and has no use for its bearer bar.
#[test]
fn a_barcode_reads_back_in_any_of_the_manuals_spellings() {
    let rig = rig();
    meddling(&rig, |_, answer| answer.replace("BFLD,0,1,1,C39,", "BFLD,000000000,01,01,39,").replace(",007", ",0,007"));
    assert_eq!(rig.download(&case(&["{code39:007}"])).verdict, Verdict::Verified);
    meddling(&rig, |_, answer| answer.replace(",0070", ",70"));
    assert_eq!(rig.download(&case(&["{code39:0070}"])).verdict, Verdict::Failed);
}

/// Chapter 1: `PRTC` would code each sheet only once.
#[test]
fn printing_starts_again_in_web_mode() {
    let (rig, label) = (rig(), with_option(case(&["WEB"]), "print-mode", "web"));
    rig.load(&label);
    rig.printed();
    assert!(task(&rig, "stop", &label).sound && task(&rig, "start", &label).sound);
    assert_eq!(say(&rig, &["QPRT"]), "QPRT,3|");
}
