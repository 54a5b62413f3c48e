//! Tests streaming a value for each pack to printers with unusual settings or quirks.

use super::super::layout::record::Record;
use super::super::profile::AxProfile;
use super::super::quirks::{ACK_ON_RECEIPT, FIXED_LENGTH_ACK, QUEUE_OF_ONE};
use super::{ax, rig_with};
use crate::operations::tests::stream::{Line, serials};
use crate::printer::outcome::Verdict;
use crate::printer::quirk::Quirk;
use crate::testing::support::compiled;

fn line(quirks: &[Quirk]) -> Line {
    let mut line = Line::new("ax350i", 6);
    line.rig = rig_with(&ax(&[]).profile, quirks);
    line
}

#[test]
fn a_queue_of_one_loses_no_value() {
    let mut line = line(&[QUEUE_OF_ONE, FIXED_LENGTH_ACK]);
    let outcome = line.run(|_, _, _| {});
    assert_eq!((outcome.verdict, line.printed()), (Verdict::Verified, serials(1..=6)));
    assert!(outcome.notes.iter().any(|note| note.contains("ran empty")), "{outcome:?}");
}

#[test]
fn a_printer_that_acknowledges_anything_or_prints_twice_gets_no_value() {
    let (blind, twice) = (line(&[ACK_ON_RECEIPT]), line(&[]));
    twice.rig.say(&super::frame("G1010500"));
    for (mut line, remedy) in [(blind, "On Processed"), (twice, "extra prints to 0")] {
        line.rig.load(&ax(&["OLD"]));
        let outcome = line.run(|_, _, _| {});
        assert!(outcome.text.contains(remedy) && outcome.verdict == Verdict::Failed, "{outcome:?}");
        assert_eq!(line.rig.printed(), "OLD");
    }
}

#[test]
fn a_plcs_print_report_is_used_and_kept_and_ours_is_switched_off_again() {
    for (set, told) in [("I1a", "I1\x1C"), ("I1 ", "I1 ")] {
        let mut line = line(&[]);
        line.rig.say(&super::frame(set));
        assert_eq!(line.run(|_, _, _| {}).verdict, Verdict::Verified);
        assert_eq!(line.rig.say(&super::frame("I1?")), super::frame(told));
    }
}

/// The virtual printer has one queue for both ports, so only the bytes show it: part 7, `|`, and part 9, `OE`.
#[test]
fn the_field_and_the_queue_number_the_ports_the_other_way_round() {
    for (port, field, clear) in [("ethernet", "|0003000000011", "OE00000"), ("rs232", "|0003000000010", "OE00001")] {
        let mut label = ax(&["{each:code:3}"]);
        label.profile.options.insert("codenet-port".to_owned(), port.to_owned());
        assert!(compiled(&label).starts_with(&super::frame(&format!("OM04TEST^{field}"))));
        assert_eq!(
            Record::new(AxProfile::without_fonts(&label.profile).port).drop_waiting().bytes,
            super::frame(clear)
        );
    }
}

/// Part 9, `OE`: any label with an updatable field takes from the one queue.
#[test]
fn another_label_that_takes_the_values_is_noticed() {
    let mut line = line(&[]);
    let simulator = line.rig.simulator.clone();
    line.rig.trouble(super::answering("I1P", move |own| {
        crate::link::Link::write(&mut simulator.connect(), &super::frame("OQ001X^|0004000000011")).unwrap();
        own
    }));
    let outcome = line.run(|_, _, _| {});
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("another label"), "{outcome:?}");
}
