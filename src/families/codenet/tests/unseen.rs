//! What an Ax does not show in time: a count without persistence, the rest of a name, and its own spacing.

use crate::families::codenet::quirks::{NO_COUNTER_PERSISTENCE, NO_ONLINE_NAME, TRIMS_READ_BACK};
use crate::label::Label;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::{Confirmation, DownloadRequest, OperationResult};
use crate::printer::outcome::Verdict;
use crate::testing::support::{Rig, ended, label, practice, yes};

fn counting(name: &str, text: &str) -> Label {
    Label { name: name.to_owned(), ..label("ax350i", &[&format!("{text} {{counter:0001..9999}}")]) }
}

#[test]
fn a_look_alike_that_is_left_running_is_not_verified() {
    let rig = Rig::new(&counting("MILK1", "N").profile);
    rig.simulator.set_quirks(&[NO_ONLINE_NAME]);
    for name in ["MILK1", "MILK2"] {
        rig.load(&counting(name, "N"));
        rig.printed();
    }
    assert_eq!(rig.load(&counting("MILK1", "N")).verdict, Verdict::Accepted);
}

#[test]
fn selecting_a_label_whose_count_may_be_lost_is_not_verified() {
    for (quirks, verdict, next) in
        [(&[NO_COUNTER_PERSISTENCE][..], Verdict::Accepted, "A 0001"), (&[], Verdict::Verified, "A 0002")]
    {
        let first = counting("FIRST", "A");
        let rig = Rig::new(&first.profile);
        rig.simulator.set_quirks(quirks);
        rig.load(&first);
        rig.printed();
        rig.load(&label("ax350i", &["B"]));
        let selected =
            stored::change(StoredLabelAction::Select, &rig.target, &first.profile, "FIRST", &yes(), &practice());
        assert_eq!((ended(selected).verdict, rig.printed().as_str()), (verdict, next));
    }
}

#[test]
fn downloads_between_the_repeats_of_a_value_do_not_hide_that_it_has_moved() {
    let repeating = |text| {
        let mut label = counting("MILK", text);
        label.counters.values_mut().next().unwrap().repeats = 5;
        label
    };
    let rig = Rig::new(&repeating("A").profile);
    rig.simulator.set_quirks(&[NO_COUNTER_PERSISTENCE]);
    rig.load(&repeating("A"));
    for _ in 0..3 {
        for _ in 0..4 {
            rig.printed();
        }
        rig.load(&repeating("A"));
    }
    let unconfirmed = DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&repeating("B")) };
    assert!(matches!(rig.run(&unconfirmed), OperationResult::NeedsConfirmation(_)));
}

#[test]
fn a_printer_that_has_changed_the_spacing_before_is_asked_about_before_the_next_switch() {
    let rig = Rig::new(&label("ax350i", &["A"]).profile);
    rig.simulator.set_quirks(&[TRIMS_READ_BACK]);
    rig.load(&label("ax350i", &["LOT 1 "]));
    let next = DownloadRequest { confirmation: Confirmation::default(), ..rig.order(&label("ax350i", &["LOT 2 "])) };
    assert!(matches!(rig.run(&next), OperationResult::NeedsConfirmation(_)));
    assert_eq!(rig.printed(), "LOT 1");
}
