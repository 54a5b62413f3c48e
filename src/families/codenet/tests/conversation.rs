//! Tests downloads to an Ax with each quirk that the manual allows or that real printers were seen to have.

use super::super::protocol::nak::Nak;
use super::super::quirks::*;
use super::{answering, asked, ax, frame, rig, rig_with};
use crate::label::Label;
use crate::label::date::names::Language;
use crate::label::field::Content;
use crate::message::Message;
use crate::operations::{Confirmation, DownloadRequest, OperationResult, queries};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::printer::status::State;
use crate::testing::support::{Rig, Trouble, at, ended, noon, practice, preview, same};

#[test]
fn every_mix_of_quirks_ends_verified() {
    for mix in 0..16 {
        let all = [FIXED_LENGTH_ACK, ACK_ON_RECEIPT, POSES_AS_SOLO, NEEDS_ONLINE_AFTER_STORE];
        let quirks: Vec<_> = (0..4).filter(|bit| mix >> bit & 1 != 0).map(|bit| all[bit]).collect();
        let rig = rig_with(&ax(&[]).profile, &quirks);
        // The printer also sends print acknowledgements, an unsolicited status, and a frame with EOT, ACK and NAK as
        // data.
        rig.trouble(Trouble { unasked: b"A1\x1C\x1B1C10711200\x04\x1B~P\x04\x15\x04Z".to_vec(), ..Trouble::default() });
        for (lot, number) in [("X", 1), ("Y", 2)] {
            let label = Label { name: "LOT 10".to_owned(), ..ax(&[&format!("{lot} {{date:MMM}} {{counter:1..9}}")]) };
            assert_eq!(rig.download(&label).verdict, Verdict::Verified, "{quirks:?}");
            assert_eq!(rig.printed(), format!("{lot} MAR {number}"), "{quirks:?}");
        }
    }
}

#[test]
fn an_ack_on_receipt_is_no_proof() {
    let profile = crate::label::profile::Profile { format: "1x7".to_owned(), ..ax(&[]).profile };
    for name in ["OTHER", "TEST"] {
        let rig = rig_with(&profile, &[ACK_ON_RECEIPT]);
        rig.load(&ax(&["OLD"]));
        assert_eq!(rig.download(&Label { name: name.to_owned(), ..ax(&["TWO", "LINES"]) }).verdict, Verdict::Failed);
        assert_eq!(rig.printed(), "OLD");
    }
}

#[test]
fn a_nak_fails_with_its_remedy() {
    let rig = Rig::new(&crate::label::profile::Profile { format: "1x7".to_owned(), ..ax(&[]).profile });
    rig.load(&ax(&["OLD"]));
    let outcome = rig.download(&ax(&["TWO", "LINES"]));
    assert_eq!(outcome.verdict, Verdict::Failed);
    assert!(outcome.text.contains("NAK 014") && outcome.text.contains("Label Format"), "{outcome:?}");
    for code in (0..=52).chain([301]).chain(401..=410) {
        assert!(!Message::from(Nak(code)).contains("does not list"), "{code}");
    }
}

#[test]
fn the_read_back_is_compared_by_meaning() {
    let label = ax(&["A     B{date+1d:DD}{shift:A=00:00,B=12:00}"]);
    let equal = "OM04TEST^o3C001^u1A     B^n3A^p21000011591A^p22120023591B";
    let other = "OM04TEST^o3C002^u1A     B^n3A^p21000011591A^p22120023591B";
    for (read_back, verdict) in [(equal, Verdict::Verified), (other, Verdict::NeedsAttention)] {
        let rig = rig();
        rig.load(&label);
        rig.trouble(answering("OM04TEST?", move |_| frame(read_back)));
        assert_eq!(rig.download(&label).verdict, verdict);
    }
}

#[test]
fn the_online_label_is_checked_as_far_as_the_printer_tells() {
    let cases = [
        (answering("ON1?", |_| b"\x15003".to_vec()), Verdict::Verified),
        (answering("OQ000?", |_| frame("O00000ABC")), Verdict::Verified),
        (answering("g1?", |_| b"\x15020".to_vec()), Verdict::Verified),
        (answering("ON1?", |_| frame("ON105OTHER")), Verdict::NeedsAttention),
        (answering("OQ000?", |_| frame("OQ000OLD")), Verdict::NeedsAttention),
    ];
    for (index, (trouble, verdict)) in cases.into_iter().enumerate() {
        let rig = rig();
        rig.trouble(trouble);
        assert_eq!(rig.download(&ax(&["NEW"])).verdict, verdict, "case {index}");
    }
}

#[test]
fn an_ignored_start_value_needs_attention() {
    let mut label = ax(&["{counter:001..999}"]);
    for counter in label.counters.values_mut() {
        counter.begin_at = Some(500);
    }
    let outcome = rig_with(&ax(&[]).profile, &[IGNORES_COUNTER_START]).download(&label);
    assert_eq!(outcome.verdict, Verdict::NeedsAttention);
    assert!(outcome.text.contains("001 instead of 500"), "{outcome:?}");
}

#[test]
fn products_that_pass_during_the_switch_are_reported() {
    let rig = rig();
    rig.load(&ax(&["A{counter:001..999}"]));
    let line = rig.simulator.clone();
    rig.trouble(answering("OQ000?", move |own| line.pass_product().map(|_| own).unwrap()));
    let outcome = rig.load(&ax(&["B{counter:001..999}"]));
    assert!(outcome.notes.iter().any(|note| note.contains("may print twice")), "{outcome:?}");
}

#[test]
fn global_formats_must_match_the_profile() {
    let (rig, mut label) = (rig(), ax(&["ABC", "D"]));
    rig.say(&frame("g1YYNNN"));
    let outcome = rig.download(&label);
    assert_eq!(outcome.verdict, Verdict::Failed);
    outcome.fixes[0].apply(&mut label);
    rig.load(&label);
    assert!(same(&rig.simulator.pass_product().unwrap(), &preview(&label, noon(), 1)));
    assert_eq!(preview(&label, noon(), 1).width(), 3 * 6 * 2);
}

#[test]
fn shared_tables_and_foreign_labels_always_need_confirmation() {
    let (rig, mut dutch) = (rig(), ax(&["{date:MMM}"]));
    let Content::Date { format, .. } = &mut dutch.lines[0][0].content else { unreachable!() };
    format.language = Language::Dutch;
    rig.say(&[frame("OM04TESTTHEIRS"), frame("ON104TEST")].concat());
    assert_eq!(asked(&rig, &dutch), [EffectKind::ChangesSharedTable, EffectKind::ReplacesForeignLabel]);
    assert_eq!(rig.printed(), "THEIRS");

    let OperationResult::NeedsConfirmation(needed) =
        rig.run(&DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&dutch) })
    else {
        panic!()
    };
    let mut confirmation = Confirmation { remembered: true, ..Confirmation::default() };
    confirmation.agree(&needed, true, None);
    assert_eq!(ended(rig.run(&DownloadRequest { confirmation, ..rig.order(&dutch) })).verdict, Verdict::Verified);
    assert_eq!(rig.printed(), "MRT");
    assert_eq!(asked(&rig, &ax(&["OURS"])), []);
    let confirmation = Confirmation { remembered: true, ..Confirmation::default() };
    assert!(matches!(
        rig.run(&DownloadRequest { confirmation, ..rig.order(&ax(&["{date:MMM}"])) }),
        OperationResult::NeedsConfirmation(_)
    ));
}

#[test]
fn the_clock_may_be_two_minutes_off_and_no_more() {
    for (clock, line, asks) in [
        ("12:02:00", "{date:DD}", false),
        ("12:02:01", "{date:DD}", true),
        ("11:57:59", "{shift:A=06:00}", true),
        ("03:00:00", "{batchdate:DD}", false),
    ] {
        let rig = rig();
        rig.simulator.stop_clock(at(&format!("2027-03-15T{clock}")));
        let result = rig.run(&DownloadRequest {
            confirmation: Confirmation { everything: true, ..Confirmation::default() },
            ..rig.order(&ax(&[line]))
        });
        assert_eq!(matches!(result, OperationResult::NeedsConfirmation(_)), asks, "{clock}");
    }
}

#[test]
fn a_lone_question_mark_is_stored_and_not_taken_for_a_query() {
    let rig = rig();
    rig.load(&ax(&["?"]));
    assert_eq!(rig.printed(), "?");
}

#[test]
fn getting_in_step_never_completes_half_a_label() {
    let whole = frame("OM04TESTAB^p11000023595SHIFT^j1N01091NN0000000N^h00^iE9");
    for length in 1..whole.len() {
        let rig = rig();
        rig.load(&ax(&["OLD"]));
        rig.say(&whole[..length]);
        queries::status(&rig.target, &ax(&[]).profile, &practice()).unwrap();
        assert_eq!(rig.printed(), "OLD", "after {length} bytes");
    }
}

#[test]
fn status_reads_the_manuals_replies() {
    let rig = rig();
    rig.load(&ax(&["A"]));
    let read = || queries::status(&rig.target, &ax(&[]).profile, &practice()).unwrap();
    assert_eq!((read().state, read().label.as_deref(), read().clock), (State::Ready, Some("TEST"), Some(noon())));
    rig.trouble(answering("OS?", |_| b"\x1BOS0\xE3\x07\x04".to_vec()));
    assert_eq!(read().state, State::Fault);
    rig.trouble(answering("1C?", |_| frame("1C10711311")));
    assert_eq!(read().alerts, ["ink is low (status 107)"]);
    rig.trouble(answering("1C?", |_| frame("1C00911311")));
    assert_eq!(read().alerts, ["the ink sump expires within 2 hours (status 009)"]);
    rig.trouble(answering("y?", |_| frame("y00000")));
    assert!(read().details.iter().any(|detail| detail.name == "Make-up" && detail.value == "0 to 12%"));
}

/// Part 1: after an EOT, the printer does not listen until it has answered.
#[test]
fn no_command_is_sent_before_the_last_was_answered() {
    use crate::link::Link;
    use crate::link::wire::{JobControl, Wire};

    struct Deaf(crate::printer::simulator::VirtualLink, bool);
    impl Link for Deaf {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<()> {
            assert!(!std::mem::replace(&mut self.1, true), "{bytes:02X?} would be lost");
            self.0.write(bytes)
        }

        fn read(&mut self, buffer: &mut [u8], wait: std::time::Duration) -> std::io::Result<usize> {
            self.1 = false;
            self.0.read(buffer, wait)
        }
    }
    let mut wire = Wire::new(Box::new(Deaf(rig().simulator.connect(), false)), JobControl::default());
    assert!(super::super::driver::status::read(&mut wire).is_ok());
}

/// Part 6, `f`: the reply of its example, and note 3.
#[test]
fn bytes_of_the_bar_widths_that_mean_nothing_are_no_difference() {
    let mut code39 = ax(&["{code39:A}"]);
    let Content::Code(code) = &mut code39.lines[0][0].content else { unreachable!() };
    code.options.extend([("wide-gap", "on"), ("ratio", "2.2")].map(|(key, value)| (key.into(), value.into())));
    for (label, query, reply) in [(code39, "f11?", "f111224"), (ax(&["{ean8:95200002}"]), "f14?", "f141280")] {
        let rig = rig();
        rig.trouble(answering(query, move |_| frame(reply)));
        assert_eq!(asked(&rig, &label), []);
        assert_eq!(rig.download(&label).verdict, Verdict::Verified);
    }
}

/// Part 1, the compatibility guide's row for `g`.
#[test]
fn global_bold_is_seen_where_g_does_not_tell_it() {
    let rig = rig();
    rig.say(&frame("b1Y"));
    rig.trouble(answering("g1?", |_| frame("g1NNNNN")));
    assert!(rig.download(&ax(&["A"])).text.contains("every label bold"));
}
