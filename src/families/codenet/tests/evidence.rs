//! Tests that a download claims only what the printer has shown, whichever way the manual is read.

use super::super::quirks::*;
use super::{answering, asked, ax, frame, rig, rig_with};
use crate::label::Label;
use crate::label::date::names::Language;
use crate::label::field::Content;
use crate::operations::{Confirmation, DownloadRequest};
use crate::printer::effect::EffectKind;
use crate::printer::fault_injection::FaultInjection;
use crate::printer::outcome::Verdict;
use crate::printer::quirk::Quirk;
use crate::testing::support::{Rig, ended};

fn quirky(quirks: &[Quirk]) -> Rig {
    rig_with(&ax(&[]).profile, quirks)
}

fn named(name: &str, row: &str) -> Label {
    Label { name: name.to_owned(), ..ax(&[row]) }
}

#[test]
fn any_two_quirks_print_the_new_label() {
    for (index, one) in ALL.iter().enumerate() {
        for other in &ALL[index..] {
            let rig = quirky(&[*one, *other]);
            let is_blind = [NO_ONLINE_NAME, GARBLED_PRINTING_LABEL] == [*one, *other];
            for (name, row) in [("MILK1", "A"), ("MILK1", "B"), ("MILK2", "C")] {
                let outcome = rig.download(&named(name, row));
                let verdict = if is_blind { Verdict::Accepted } else { Verdict::Verified };
                assert_eq!(outcome.verdict, verdict, "{} and {}: {outcome:?}", one.name, other.name);
                assert_eq!(rig.printed(), row, "{} and {}", one.name, other.name);
            }
        }
    }
}

/// Part 4, `@`.
#[test]
fn a_label_that_wires_may_replace_is_only_accepted() {
    let rig = rig();
    rig.say(&frame("@Y"));
    let outcome = rig.download(&ax(&["A"]));
    assert!(outcome.verdict == Verdict::Accepted && outcome.text.contains("wires"), "{outcome:?}");
}

/// Part 5, `1`: a status of 2xx means that printing is inhibited.
#[test]
fn a_stop_that_is_reported_unasked_needs_attention() {
    let rig = rig();
    rig.trouble(answering("ON104TEST", |own| [frame("1C22811200"), own].concat()));
    let outcome = rig.download(&ax(&["A"]));
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("phase lock"), "{outcome:?}");
}

#[test]
fn a_printer_that_stops_needs_attention_and_one_that_had_stopped_says_so() {
    let rig = rig();
    let simulator = rig.simulator.clone();
    rig.trouble(answering("ON104TEST", move |own| {
        simulator.misbehave(FaultInjection { fault: true, ..FaultInjection::default() });
        own
    }));
    assert_eq!(rig.download(&ax(&["A"])).verdict, Verdict::NeedsAttention);
    assert!(rig.load(&ax(&["A"])).text.starts_with("The printer is not printing"));
}

#[test]
fn a_change_at_the_panel_after_the_read_back_is_seen() {
    let rig = rig();
    let simulator = rig.simulator.clone();
    rig.trouble(answering("OQ000?", move |own| {
        simulator.change_at_panel();
        own
    }));
    assert_eq!(rig.download(&ax(&["A"])).verdict, Verdict::NeedsAttention);
}

/// Part 8 has several codes that may mean a missing label.
#[test]
fn other_replies_for_a_missing_label_do_not_stop_a_download() {
    for reply in [b"\x15016".to_vec(), b"\x15017".to_vec(), b"\x06".to_vec(), frame("OM00"), frame("OM04TEST?")] {
        let rig = rig();
        rig.trouble(answering("OM04TEST?", move |own| if own == b"\x15052" { reply.clone() } else { own }));
        assert_eq!(asked(&rig, &ax(&["A"])), []);
        assert_eq!(rig.printed(), "A");
    }
    for reply in [&b"\x15051"[..], b""] {
        let rig = rig();
        rig.trouble(answering("OM04TEST?", move |own| if own == b"\x15052" { reply.to_vec() } else { own }));
        assert_eq!(asked(&rig, &ax(&["A"])), [EffectKind::ReplacesForeignLabel]);
        assert_eq!(rig.download(&ax(&["A"])).verdict, Verdict::Verified);
    }
}

#[test]
fn other_spacing_needs_confirmation_and_other_text_stays_offline() {
    let rig = quirky(&[TRIMS_READ_BACK]);
    rig.load(&named("OLD", "OLD"));
    for _ in 0..2 {
        assert_eq!(asked(&rig, &ax(&["NEW  "])), [EffectKind::ReadsBackDifferently]);
        assert_eq!(rig.printed(), "OLD");
    }
    assert_eq!(rig.download(&ax(&["NEW  "])).verdict, Verdict::Verified);
    rig.trouble(answering("OM05OTHER?", |_| frame("OM05OTHERLOT 2")));
    assert_eq!(rig.download(&named("OTHER", "LOT 1")).verdict, Verdict::Failed);
    assert_eq!(rig.printed(), "NEW");
}

/// Part 3, `D`: all labels share the month names.
#[test]
fn a_table_is_put_back_when_the_label_is_refused() {
    let (rig, mut dutch) = (rig(), named("DUTCH", "{date:MMM}"));
    let Content::Date { format, .. } = &mut dutch.lines[0][0].content else { unreachable!() };
    format.language = Language::Dutch;
    rig.load(&ax(&["{date:MMM}"]));
    rig.simulator.misbehave(FaultInjection { refuses: true, ..FaultInjection::default() });
    assert_eq!(rig.download(&dutch).verdict, Verdict::Failed);
    assert_eq!(rig.printed(), "MAR");
}

/// Part 7, `j`, note 10.
#[test]
fn without_persistence_a_count_is_never_called_kept() {
    let rig = quirky(&[NO_COUNTER_PERSISTENCE]);
    let label = ax(&["A{counter:001..999}"]);
    assert_eq!(asked(&rig, &label), []);
    assert_eq!([rig.printed(), rig.printed()], ["A001", "A002"]);
    let notes = rig.load(&label).notes;
    assert!(notes.len() == 1 && notes[0].contains("does not know where it stands"), "{notes:?}");
    assert_eq!(asked(&rig, &ax(&["B{counter:001..999}"])), [EffectKind::RestartsCounter]);
    assert_eq!(rig.printed(), "A003");
}

#[test]
fn only_a_count_that_was_used_needs_confirmation_to_restart() {
    let (rig, label) = (rig(), ax(&["A{counter:001..999}"]));
    rig.load(&ax(&["A{counter:01..99}"]));
    assert_eq!(asked(&rig, &label), []);
    assert_eq!(rig.printed(), "A001");
    assert_eq!(asked(&rig, &ax(&["A{counter:01..99}"])), [EffectKind::RestartsCounter]);
    assert_eq!(asked(&rig, &named("OTHER", "B{counter:001..999}")), []);
    assert_eq!(asked(&rig, &label), [EffectKind::RestartsCounter]);
}

#[test]
fn a_count_that_another_sender_restarted_is_never_called_kept() {
    let (rig, label) = (rig(), ax(&["A{counter:001..999}"]));
    let restart = || rig.say(&crate::testing::support::compiled(&label));
    rig.load(&label);
    assert_eq!([rig.printed(), rig.printed()], ["A001", "A002"]);
    restart();
    assert_eq!(rig.printed(), "A001");
    let notes = rig.load(&label).notes;
    assert!(notes.len() == 1 && notes[0].contains("another sender"), "{notes:?}");
    restart();
    assert_eq!(asked(&rig, &label), [EffectKind::RestartsCounter]);
}

/// Part 4, `G` and `[`.
#[test]
fn a_pitch_may_be_zero() {
    for (key, field) in [("repeat-pitch", "0000"), ("continuous-pitch", "00000")] {
        let (_, setting) = super::super::driver::settings::TABLE.find(key).unwrap();
        assert_eq!(setting.field("0").unwrap(), field);
        assert!(setting.acts_alike("0", "2") && !setting.acts_alike("0", "3"));
    }
}

/// Part 4, `S`, and part 6: a row of 7 dots begins at dot 0 or 8, and the print is 32 dots high.
#[test]
fn global_formats_move_the_dots_as_part_6_says() {
    for (formats, top, left, width) in [("g1NNNNN", 8, 0, 6), ("g1YNNNN", 8, 6, 6), ("g1YYNYN", 17, 12, 12)] {
        let rig = rig();
        rig.say(&[frame(formats), frame("OQ001AB^rC")].concat());
        let mark = rig.simulator.pass_product().unwrap().marks.pop().unwrap();
        assert_eq!((mark.at.y, mark.at.x, mark.dots.width()), (top, left, width), "{formats}");
    }
}

#[test]
fn a_plain_label_ends_verified_with_nothing_confirmed() {
    let rig = rig();
    for lot in ["LOT A7", "LOT A7", "LOT A8"] {
        let order = rig.order(&ax(&["USE BY {date+10d:DD/MM/YY}", lot]));
        let outcome = ended(rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..order }));
        assert_eq!(outcome.verdict, Verdict::Verified, "{outcome:?}");
    }
}

#[test]
fn a_count_goes_on_in_an_edited_label_under_any_quirk_that_tells_it() {
    for quirk in ALL.iter().filter(|quirk| ![NO_COUNTER_PERSISTENCE, IGNORES_COUNTER_START].contains(quirk)) {
        let rig = quirky(&[*quirk]);
        for (row, printed) in [("A", "A001"), ("A", "A002"), ("B", "B003"), ("C", "C004")] {
            assert_eq!(asked(&rig, &ax(&[&format!("{row}{{counter:001..999}}")])), [], "{}", quirk.name);
            assert_eq!(rig.printed(), printed, "{}", quirk.name);
        }
    }
}
