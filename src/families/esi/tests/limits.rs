//! These tests check both sides of each limit, and the fixes.

use super::super::profile::{GLOBAL_STROKES, NARROW, STROKES, TOWER};
use super::{assert_prints, in_format, rig, vj};
use crate::label::Label;
use crate::label::counter::Counter;
use crate::label::units::Dots;
use crate::operations::DownloadRequest;
use crate::testing::support::{assert_refused, ended, errors, label, noon, place, preview};

#[track_caller]
fn assert_limit(within: &Label, beyond: &Label, words: &str) {
    let rig = rig();
    rig.load(within);
    assert_prints(&rig, within);
    assert_refused(beyond, words);
}

#[test]
fn characters_strokes_and_lines() {
    let half = "A".repeat(250);
    assert_limit(&vj(&[&half, &half]), &vj(&[&half, &format!("{half}B")]), "500 characters");
    // Each character takes 30 strokes.
    assert_limit(&in_format("25x34", &[&"A".repeat(200)]), &in_format("30x34", &[&"A".repeat(201)]), "6000 dots");
    assert_limit(&vj(&["A"; 5]), &vj(&["A"; 6]), "row 6, field 1");
}

#[test]
fn offsets() {
    for (within, beyond) in [("9125d", "9126d"), ("300m", "301m"), ("25y", "26y"), ("1300w", "1304w")] {
        let words = if within.ends_with(['d', 'w']) { "125 days" } else { "at most 25 years" };
        let [within, beyond] = [within, beyond].map(|offset| vj(&[&format!("{{date+{offset}:DD/MM/YYYY}}")]));
        assert_limit(&within, &beyond, words);
    }
    assert_refused(&vj(&["{date+1m+1d:DD}"]), "never in both");
    assert_refused(&vj(&["{date-1d:DD}"]), "only go forward");
}

#[test]
fn the_field_that_is_one_too_many_is_named() {
    let dates = "{date:DD}{date+1d:DD}{date+2d:DD}{date+3d:DD}{date+1d:MM}";
    assert_limit(&vj(&[dates]), &vj(&[dates, "{date+4d:DD}"]), "row 2, field 1: A Videojet has three live offsets");
    let counters = "{counter:1..2}{counter:1..3}{counter:1..4}{counter:1..2}";
    assert_limit(&vj(&[counters]), &vj(&[counters, "{counter:1..5}"]), "row 2, field 1: A Videojet has three counters");
    let shift = "{shift:A=06:00}";
    assert_limit(
        &vj(&[shift, shift]),
        &vj(&[shift, "{shift:B=06:00}"]),
        "row 2, field 1: A Videojet holds one shift table",
    );
}

#[test]
fn counters_and_shifts() {
    let with = |counter: Counter| {
        let mut label = vj(&["{counter:1..9}"]);
        for own in label.counters.values_mut() {
            *own = counter.clone();
        }
        label
    };
    let usual = Counter::default;
    assert_limit(&with(Counter { width: 8, ..usual() }), &with(Counter { width: 9, ..usual() }), "8 digits");
    assert_limit(&with(Counter { step: 255, ..usual() }), &with(Counter { step: 256, ..usual() }), "at most 255");
    assert_limit(
        &with(Counter { repeats: 65_000, ..usual() }),
        &with(Counter { repeats: 65_001, ..usual() }),
        "65,000",
    );
    let shifts = |count: u8| {
        let all: Vec<String> = (0..count).map(|n| format!("{}=00:{n:02}", char::from(b'A' + n))).collect();
        vj(&[&format!("{{shift:{}}}", all.join(","))])
    };
    assert_limit(&shifts(24), &shifts(25), "24 shifts");
    assert_refused(&vj(&["{shift:AB=06:00}"]), "one character");
}

#[test]
fn any_counter_can_carry_any_other() {
    for (carrier, carried) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
        let mut label = vj(&["{counter:1..2}{counter:1..3}{counter:1..4}"]);
        let names: Vec<String> = label.counters.keys().cloned().collect();
        label.counters.get_mut(&names[carried]).unwrap().carried_by = Some(names[carrier].clone());
        let rig = rig();
        rig.load(&label);
        let column: String = (0..=carrier + 2).map(|_| rig.printed().remove(carried)).collect();
        assert_eq!(column, "1".repeat(carrier + 2) + "2", "{carrier} carries {carried}");
    }
}

#[test]
fn only_the_1880_adds_strokes_past_four() {
    let heavy = |model: &str| {
        let mut label = label(model, &["A"]);
        GLOBAL_STROKES.set(&mut label.profile, "2");
        STROKES.set(&mut label.lines[0][0].style, "3");
        label
    };
    assert_limit(&heavy("vj1880"), &heavy("vj1860"), "5 strokes");
    assert_refused(&heavy("vj1580"), "5 strokes");
    assert_eq!(preview(&heavy("vj1880"), noon(), 1).width(), 6 * 5);
}

#[test]
fn a_saved_printer_of_any_of_the_models_prints_the_labels_own_format() {
    let (tall, rig) = (in_format("16x24", &["A"]), rig());
    ended(rig.run(&DownloadRequest { profile: label("vj1860", &["A", "B"]).profile, ..rig.order(&tall) }));
    assert_prints(&rig, &tall);
}

#[test]
fn each_fix_of_the_layout_works() {
    let (mut narrow, mut tower, mut tall) = (in_format("7x9", &["A"]), vj(&["A", "B"]), vj(&["A", "B"]));
    NARROW.switch(&mut narrow.lines[0][0].style, true);
    TOWER.switch(&mut tower.profile, true);
    tall.lines[0][0].style.height = Some(Dots(16));
    let others = [vj(&["A{space:8}B"]), in_format("5x7", &["A", "B"]), in_format("4x7,16,21,32", &["A", "B", "C"])];
    for label in [narrow, tower, tall].into_iter().chain(others) {
        let fixes = place(&label).problems.errors().next().expect("no error").fixes.clone();
        assert!(!fixes.is_empty(), "{:?}", errors(&label));
        for fix in fixes {
            let mut fixed = label.clone();
            fix.apply(&mut fixed);
            assert_eq!(errors(&fixed), [""; 0], "{fix:?}");
        }
    }
}

/// A plant's own font can have this character, and `1B 01` would be sent (5.2.24).
#[test]
fn no_character_begins_a_command() {
    assert_refused(&vj(&["\u{1B01}"]), "U+1B00 to U+1BFF");
}
