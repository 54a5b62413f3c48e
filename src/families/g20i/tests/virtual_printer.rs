//! Tests the virtual printer's own dots and its quirks, and the driver under each of them.

use std::time::Duration;

use super::{g20i, rig, show, stopping, tell};
use crate::families::g20i::quirks::{ALL, ITEMS_WAIT_FOR_MESSAGE, NEEDS_PAUSE, SLOW_UPDATE, UPDATE_NEEDS_PRINTING};
use crate::printer::outcome::Verdict;

#[test]
fn a_download_prints_under_each_quirk_and_under_all() {
    for quirks in ALL.chunks(1).chain([ALL]) {
        let new = g20i(&["{date+21d:DD/MM/YY} {counter:001..999}"]);
        for label in [new.clone(), stopping(new)] {
            let rig = rig();
            rig.simulator.set_quirks(quirks);
            rig.load(&g20i(&["OLD {date+5d:DD.MM}"]));
            let outcome = rig.download(&label);
            assert!(outcome.verdict == Verdict::Sent && !outcome.text.contains("Something sent"), "{outcome:?}");
            assert_eq!(rig.printed(), "05/04/27 001", "{quirks:?}");
        }
    }
}

#[test]
fn each_quirk_changes_what_prints() {
    for has_it in [false, true] {
        let old = |quirk| {
            let rig = rig();
            tell(&rig, &["^1A01CSdd"]);
            show(&rig, "`D0`");
            rig.simulator.set_quirks(&[quirk][..usize::from(has_it)]);
            rig
        };
        let expected = |new| if has_it { "15" } else { new };

        let rig = old(SLOW_UPDATE);
        tell(&rig, &["^1M03CS`@0`NEW"]);
        rig.wait(Duration::from_secs(4));
        assert_eq!(rig.printed(), expected("NEW"));

        let rig = old(NEEDS_PAUSE);
        rig.wait(Duration::from_millis(500));
        rig.say(b"^1U02CS0\0^1A01CSyyyy\0");
        assert_eq!(rig.printed(), expected("2027"));

        let rig = old(ITEMS_WAIT_FOR_MESSAGE);
        tell(&rig, &["^1A01CSyyyy"]);
        assert_eq!(rig.printed(), expected("2027"));

        let rig = old(UPDATE_NEEDS_PRINTING);
        tell(&rig, &["^1R01CS0", "^1M03CS`@0`NEW", "^1R01CS1"]);
        assert_eq!(rig.printed(), expected("NEW"));
    }
}

#[test]
fn a_download_replaces_a_label_that_was_chosen_at_the_panel() {
    let rig = rig();
    rig.load(&g20i(&["OURS"]));
    rig.simulator.change_at_panel();
    assert_eq!(rig.printed(), "PANEL");
    rig.load(&g20i(&["OURS"]));
    assert_eq!(rig.printed(), "OURS");
}

/// "Set font size": half an inch at 300 dpi is 150 dots, of which each row has an even share.
#[test]
fn rows_stand_at_fixed_dots() {
    let tops: [&[u32]; 6] =
        [&[0], &[0, 75], &[0, 50, 100], &[0, 37, 74, 111], &[0, 30, 60, 90, 120], &[0, 25, 50, 75, 100, 125]];
    for (size, tops) in tops.into_iter().enumerate() {
        let rig = rig();
        tell(&rig, &[&format!("^1U01CS{size}")]);
        show(&rig, "E`@1`E`@2`E`@3`E`@4`E`@5`E");
        let print = rig.simulator.pass_product().unwrap();
        assert_eq!(print.marks.iter().map(|mark| mark.at.y).collect::<Vec<_>>(), tops);
        assert!(print.height == 150 && print.marks.iter().all(|mark| mark.end().y <= 150));
    }
}

/// "Static barcode setup" numbers the types.
#[test]
fn barcode_types_have_the_guides_numbers() {
    let types = ["code39", "itf", "code128", "code93", "upca", "ean13", "codabar", "code11"];
    for (number, word) in types.into_iter().enumerate() {
        let data = if word == "ean13" { "9521234500018" } else { "036000291452" };
        let rig = rig();
        tell(&rig, &[&format!("^1g01CS{number}130{data}")]);
        show(&rig, "`R`");
        assert!(rig.printed().starts_with(&format!("[{word}:")), "{number}: {}", rig.printed());
    }
}

/// A Code 39 symbol begins with a narrow bar, a wide space, a narrow bar, a narrow space and a wide bar.
#[test]
fn a_barcode_has_fixed_dots() {
    let rig = rig();
    tell(&rig, &["^1U01CS0", "^1q01CS10000000000005", "^1g01CS0120A"]);
    show(&rig, "`R`");
    let dots = rig.simulator.pass_product().unwrap().marks.remove(0).dots;
    let start: String = (0..23).map(|x| if dots.get(x, 0) { '#' } else { '.' }).collect();
    assert_eq!(start, ".....##......##..######");
    // Three characters of 30 dots have two gaps of 2 between them, and 5 dots on each side.
    assert_eq!((dots.width(), dots.height()), (104, 100));
}
