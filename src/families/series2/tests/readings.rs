//! The driver is right under each reading of the manual, and keeps to what the manual does say.

use super::super::quirks::{self, ENCODER_MULTIPLIER, LIST_SKIPS, OPEN_KEEPS_FIELDS, ROLLS_FORWARD};
use super::{asked, case, meddling, rig, say, with_option};
use crate::label::date::DayChange;
use crate::label::units::TimeOfDay;
use crate::operations::{queries, settings};
use crate::printer::effect::EffectKind;
use crate::printer::outcome::Verdict;
use crate::testing::support::{Rig, at, ended, practice, preview, same, yes};

#[test]
fn a_download_is_verified_under_each_quirk() {
    for quirk in quirks::ALL {
        let rig = rig();
        rig.simulator.set_quirks(&[*quirk]);
        for (text, printed) in [("A {counter:1..9}", "A 1"), ("B {counter:1..9}", "B 2"), ("B {counter:1..9}", "B 3")] {
            assert_eq!(rig.download(&case(&[text])).verdict, Verdict::Verified, "{}", quirk.name);
            assert_eq!(rig.printed(), printed, "{}", quirk.name);
        }
    }
}

#[test]
fn the_fields_of_an_unfinished_label_never_print() {
    let rig = rig();
    rig.simulator.set_quirks(&[OPEN_KEEPS_FIELDS]);
    say(&rig, &["LOPN,HALF", "LFLD,1,0,1,2,\"X\""]);
    rig.load(&case(&["A"]));
    assert_eq!(rig.printed(), "A");
}

#[test]
fn a_date_that_rolls_forward_is_noticed() {
    let (rig, mut label) = (rig(), case(&["{date:DD}"]));
    rig.simulator.set_quirks(&[ROLLS_FORWARD]);
    label.dates.values_mut().for_each(|rule| rule.day_change = DayChange::Late(TimeOfDay::new(6, 0)));
    assert_eq!(rig.download(&label).verdict, Verdict::Failed);
    assert_eq!(say(&rig, &["GDRT"]), "GDRT,00:00|");
}

#[test]
fn other_spacing_needs_confirmation_and_other_spelling_none() {
    let rig = rig();
    rig.load(&case(&["OLD"]));
    meddling(&rig, |_, answer| answer.replace("A  B", "A B").replace("{A 5}\"", "{A5}  \""));
    assert_eq!(asked(&rig, &case(&["A  B"])), [EffectKind::ReadsBackDifferently]);
    assert_eq!((rig.printed(), say(&rig, &["QLAB"])), ("OLD".to_owned(), "QLAB,1|".to_owned()));
    assert_eq!(rig.download(&case(&["A  B"])).verdict, Verdict::Verified);
    assert_eq!(asked(&rig, &case(&["{date+5d:DD}"])), []);
    assert_eq!(rig.printed(), "20");
}

/// Chapter 3, `GLAB`: its text and its example count from different labels.
#[test]
fn every_label_is_listed_however_glab_counts() {
    for quirks in [&[][..], &[LIST_SKIPS]] {
        let rig = rig();
        rig.simulator.set_quirks(quirks);
        for count in 0..45 {
            assert_eq!(queries::stored_labels(&rig.target, &case(&[]).profile, &practice()).unwrap().len(), count);
            say(&rig, &[&format!("LOPN,L{count}"), "LCLS,NORMAL"]);
        }
    }
}

/// Chapter 3, `SENC`: 200 is for an encoder of 100 ticks and a multiplier of 2.
#[test]
fn the_encoder_is_set_with_its_multiplier() {
    let rig = rig();
    rig.simulator.set_quirks(&[ENCODER_MULTIPLIER]);
    let wanted = [("encoder-pulses".to_owned(), "100".to_owned())].into();
    let (result, _) = settings::change(&rig.target, &case(&[]).profile, &wanted, &yes(), &practice());
    assert_eq!(ended(result).verdict, Verdict::Verified);
    rig.simulator.set_quirks(&[]);
    assert_eq!(say(&rig, &["GENC"]), "GENC,200|");
}

/// Chapter 4: `{B}` ends at W.
#[test]
fn the_day_letters_skip_the_profiles_letter() {
    for (skipped, printed) in [("I", "J P W"), ("O", "I P W"), ("Q", "I O W"), ("none", "I O V")] {
        let rig = Rig::new(&with_option(case(&[]), "day-letter-skips", skipped).profile);
        say(&rig, &["LOPN,T", "LFLD,1,0,1,1,\"{B 3} {B 9} {B 16}\"", "LCLS,NORMAL", "PRTC,T"]);
        assert_eq!(rig.printed(), printed);
    }
}

/// Chapter 4: `{E}` ends at 52.
#[test]
fn there_is_no_week_53() {
    let (rig, label, moment) = (rig(), case(&["{date:WW}"]), at("2026-12-31T12:00"));
    rig.load(&label);
    rig.simulator.stop_clock(moment);
    let printed = rig.simulator.pass_product().unwrap();
    assert_eq!(printed.text(), "52\n");
    assert!(same(&printed, &preview(&label, moment, 1)));
}

/// Chapter 2: three characters of 5SFD40N with an HMI of 3 are 0.9 in long.
#[test]
fn the_virtual_printer_has_the_manuals_widths() {
    let rig = rig();
    say(&rig, &["LOPN,T", "LFLD,1,1000,1,2,\"ABC\"", "LCLS,NORMAL", "PRTC,T"]);
    let print = rig.simulator.pass_product().unwrap();
    assert_eq!((print.marks[0].at.x, print.marks[0].at.y, print.width()), (100, 18, 190));
}
