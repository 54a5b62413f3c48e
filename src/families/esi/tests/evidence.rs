//! These tests check that a download or a stream claims only what the printer showed, and what it does to other
//! senders.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::super::profile::{REVERSE, SPACING};
use super::super::quirks::{ALL, BARCODE_STYLE_NEEDS_PAUSE, RESET_HANGS_UP, STYLE_SHOWS_LATE};
use super::conversation::{answering, asked, printing};
use super::{assert_prints, esi, holds, in_format, listening, rig, vj};
use crate::label::Label;
use crate::label::field::Content;
use crate::label::logo::Logo;
use crate::link::Link;
use crate::operations::settings;
use crate::operations::tests::stream::{Line, serials};
use crate::operations::{Confirmation, DownloadRequest};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::{Outcome, Verdict};
use crate::testing::support::{Rig, Trouble, compiled, ended, noon, practice, preview, yes};

fn notes(outcome: &Outcome, words: &str) -> bool {
    outcome.notes.iter().any(|note| note.contains(words))
}

/// Another client sends `command` just after the printer has answered a write that ends like `after`.
fn interrupting(rig: &Rig, after: &str, command: &str) {
    let (simulator, after, command) = (rig.simulator.clone(), esi(after), esi(command));
    let meddle = move |sent: &[u8], own: Vec<u8>| {
        if sent.ends_with(&after) {
            simulator.connect().write(&command).unwrap();
        }
        own
    };
    rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
}

fn barcode(light_bars: bool) -> Label {
    let mut label = in_format("16x24", &["{code128:AB12}"]);
    let Content::Code(code) = &mut label.lines[0][0].content else { unreachable!() };
    if light_bars {
        code.options.insert("inverse".to_owned(), "on".to_owned());
    }
    label
}

/// Bit 0 of byte 3 in the answer of 5.1.11 is "Reverse Barcode".
fn has_light_bars(rig: &Rig) -> bool {
    rig.say(&esi("X[0D]"));
    rig.say(&esi("[1B 00 0D 00]"))[6] & 1 == 1
}

#[test]
fn a_printer_that_stops_during_a_download_needs_attention() {
    for rig in [rig(), printing(&vj(&["OLD"]))] {
        interrupting(&rig, "[0D]", "[1B 01 0A]");
        let outcome = rig.download(&vj(&["A"]));
        assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("not printing"), "{outcome:?}");
    }
}

/// The replies are those of 3.1.2.2, 5.2.7 and chapter 6.
#[test]
fn bad_news_after_the_receipt_needs_attention() {
    for (news, words) in [
        ("07 36", "live fields"),
        ("07 51", "illegal"),
        ("07 29", "printing off"),
        ("07 46 30 38", "EHT"),
        ("07 46 30", "alarm 30"),
        ("07 0F", "overflowed"),
    ] {
        let rig = rig();
        rig.trouble(answering("[0D]", &format!("[07 21 {news}]")));
        let outcome = rig.download(&vj(&["A"]));
        assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains(words), "{news}: {outcome:?}");
    }
}

#[test]
fn restarting_a_used_count_needs_confirmation() {
    let counting = vj(&["{counter:001..999}"]);
    let restarts = |rig: &Rig, label: &Label| asked(rig, label).contains(&EffectKind::RestartsCounter);
    assert!(!restarts(&rig(), &counting) && !restarts(&printing(&vj(&["PLAIN"])), &counting));
    let ours = printing(&counting);
    assert!(!restarts(&ours, &counting));
    assert!(restarts(&ours, &Label { name: "OTHER".to_owned(), ..counting.clone() }));
    let foreign = rig();
    foreign.say(&compiled(&vj(&["{counter:500..999}"])));
    foreign.printed();
    assert!(restarts(&foreign, &counting));
}

#[test]
fn a_count_that_another_sender_restarted_is_not_called_kept() {
    let counting = vj(&["N {counter:001..999}"]);
    let rig = printing(&counting);
    assert_eq!(rig.printed(), "N 002");
    assert!(notes(&rig.load(&counting), "the last pack got 002"));
    // This is the reset of 5.4.13.
    rig.say(&esi("[1B 02 31]"));
    assert_eq!(rig.printed(), "N 001");
    assert!(asked(&rig, &counting).contains(&EffectKind::RestartsCounter));
    assert!(!notes(&rig.load(&counting), "kept"));
}

#[test]
fn another_senders_offset_and_print_once_need_confirmation() {
    let (rig, label) = (listening(), vj(&["{date+3d:DD}"]));
    rig.say(&esi("[1B 01 4C 00 21]D"));
    assert!(asked(&rig, &label).contains(&EffectKind::OverridesOtherSender));
    assert!(notes(&rig.load(&label), "offset of expiry date 1"));
    assert_eq!(asked(&rig, &vj(&["{date+4d:DD}"])), [EffectKind::LocksOperatorOut]);

    // The printer reports a product with no message (5.2.18), and the end of a print (5.2.7).
    rig.trouble(Trouble { unasked: esi("[07 23 07 04]"), ..Trouble::default() });
    assert!(asked(&rig, &label).contains(&EffectKind::OverridesOtherSender));
    rig.load(&label);
    assert!(holds(&rig.traffic().0, "[1B 01 06 10]"));
}

#[test]
fn unicode_is_switched_off_on_every_path() {
    for answer in ["", "[07 36]", "[07 21 07 36]"] {
        let rig = rig();
        rig.trouble(answering("[00 0D]", answer));
        assert_eq!(rig.download(&vj(&["É"])).verdict, Verdict::NeedsAttention);
        rig.say(&esi("[1B 01 2A]PLC[0D]"));
        assert_eq!(rig.printed(), "PLC", "{answer}");
    }
}

#[test]
fn light_bars_are_put_back() {
    for quirks in [&[][..], &[STYLE_SHOWS_LATE], &[BARCODE_STYLE_NEEDS_PAUSE]] {
        for theirs in [false, true] {
            let (rig, label) = (listening(), barcode(!theirs));
            if theirs {
                rig.say(&esi("[1B 03 0D]X[0D]"));
            }
            rig.simulator.set_quirks(quirks);
            for _ in 0..2 {
                rig.load(&label);
                assert_prints(&rig, &label);
            }
            assert_eq!(has_light_bars(&rig), theirs, "{quirks:?}");
        }
    }
}

#[test]
fn a_pause_that_shows_only_halfway_is_never_made_unconfirmed() {
    let (rig, label) = (printing(&vj(&["OLD"])), barcode(false));
    rig.simulator.set_quirks(&[BARCODE_STYLE_NEEDS_PAUSE]);
    let crate::operations::OperationResult::NeedsConfirmation(pending) =
        rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&label) })
    else {
        panic!()
    };
    rig.run(&DownloadRequest {
        confirmation: Confirmation { effects: pending.effects, ..Confirmation::default() },
        ..rig.order(&label)
    });
    assert!(!holds(&rig.traffic().0, "[1B 01 0A]") && rig.printed() == "OLD");
    assert!(asked(&rig, &label).contains(&EffectKind::PausesPrinting));
}

#[test]
fn each_quirk_leaves_the_label_printing() {
    let mut styled = in_format("16x24", &["É {date+3d:DD} {counter:1..9}{code128:AB12}"]);
    styled.lines[0].push(Content::Logo(Logo::sample()).into());
    REVERSE.switch(&mut styled.profile, true);
    SPACING.set(&mut styled.profile, "7");
    for quirks in ALL.chunks(1).chain([ALL]) {
        let rig = rig();
        rig.simulator.set_quirks(quirks);
        for label in [&styled, &vj(&["PLAIN"])] {
            assert_eq!(rig.download(label).verdict, Verdict::Accepted, "{quirks:?}");
            assert_prints(&rig, label);
        }
        let mut line = Line::new("vj1880", 7);
        line.rig.simulator.set_quirks(quirks);
        let outcome = line.run(|_, _, _| {});
        assert!(outcome.verdict.is_success() && line.printed() == serials(1..=7), "{quirks:?}: {outcome:?}");
    }
}

#[test]
fn a_style_that_shows_late_is_checked_after_the_message() {
    let rig = listening();
    rig.simulator.set_quirks(&[STYLE_SHOWS_LATE, RESET_HANGS_UP]);
    rig.say(&esi("[1B 01 0A 1B 03 00 1B 01 09]"));
    let outcome = rig.download(&vj(&["AB"]));
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("mirrored"), "{outcome:?}");
    rig.load(&vj(&["AB"]));
    assert_prints(&rig, &vj(&["AB"]));
}

#[test]
fn a_stream_notices_a_download_from_elsewhere_and_a_change_at_the_panel() {
    let foreign = compiled(&vj(&["OTHER"]));
    // The last two leave the reports as they were, and one of them sends no message.
    for meddling in [Some(foreign), Some(esi("[1B 01 17 1B 01 2A]OTHER[0D]")), Some(esi("[1B 01 17 1B 01 2A]")), None] {
        let (mut line, done) = (Line::new("vj1880", 20), AtomicBool::new(false));
        let outcome = line.run(|rig, progress, _| {
            if progress.printed >= 4 && !done.swap(true, Ordering::Relaxed) {
                match &meddling {
                    Some(bytes) => rig.simulator.connect().write(bytes).unwrap(),
                    None => rig.simulator.change_at_panel(),
                }
            }
        });
        assert_eq!(outcome.verdict, Verdict::NeedsAttention, "{outcome:?}");
        assert!(outcome.text.contains("Printed 6 values") && !outcome.text.contains("0 in doubt"), "{outcome:?}");
    }
}

#[test]
fn a_setting_that_leaves_printing_off_says_so() {
    let rig = rig();
    rig.trouble(answering("[1B 01 09]", "[07 08 07 05]"));
    let speed = [("line-speed".to_owned(), "200".to_owned())].into();
    let outcome = ended(settings::change(&rig.target, &vj(&[]).profile, &speed, &yes(), &practice()).0);
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("Printing stays off"), "{outcome:?}");
}

/// ITF (5.11.1) adds a check digit, so 1 becomes 17. Its start is four narrow elements. Then the bars of 1 (wide,
/// narrow, narrow, narrow, wide) alternate with the spaces of 7 (narrow, narrow, narrow, wide, wide), and the stop
/// is a wide bar, a narrow space and a narrow bar.
#[test]
fn the_dots_of_a_barcode_are_pinned() {
    let (rig, label) = (listening(), in_format("9x12", &["{itf:1}"]));
    rig.say(&esi("[1B 81 2A 1B 85 00]1[1B 85 01 0D]"));
    let mut plain = label.clone();
    let Content::Code(code) = &mut plain.lines[0][0].content else { unreachable!() };
    code.options.insert("text".to_owned(), "off".to_owned());
    for print in [rig.simulator.pass_product().unwrap(), preview(&plain, noon(), 1)] {
        let dots = print.bitmap();
        let rows: Vec<String> =
            dots.rows().map(|row| row.iter().map(|ink| if *ink { '#' } else { '.' }).collect()).collect();
        assert_eq!(rows, ["#.#.###.#.#.#...###...###.#"; 12]);
    }
}

/// Each limit is a quarter above the bytes that the first release needed.
#[test]
fn a_repeat_download_stays_short() {
    let readme = ["USE BY {date+21d:DD/MM/YY}", "L{date:JJJ} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}"];
    for (lines, before) in [(&["BEANS"][..], 135), (&["{counter:0001..9999}"], 163), (&readme, 368)] {
        let rig = printing(&vj(lines));
        rig.load(&vj(lines));
        let (sent, received) = rig.traffic();
        assert!((sent.len() + received) * 4 <= before * 5, "{} bytes", sent.len() + received);
    }
}
