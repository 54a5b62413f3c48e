//! Tests both sides of each limit, and the fixes.

use super::{assert_sends, g20i, rig};
use crate::label::Label;
use crate::label::counter::Counter;
use crate::label::date::DayChange;
use crate::label::units::TimeOfDay;
use crate::operations::DownloadRequest;
use crate::testing::support::{assert_refused, errors, noon, place, preview};

#[track_caller]
fn limit(within: &[&str], past: &[&str], words: &str) {
    assert_eq!(errors(&g20i(within)), [""; 0]);
    assert_refused(&g20i(past), words);
}

/// Applies the first error's fix of that title, and returns what then prints.
#[track_caller]
fn after(title: &str, mut label: Label) -> String {
    let problems = place(&label).problems;
    let fixes = &problems.errors().next().expect("no error").fixes;
    fixes.iter().find(|fix| fix.title.starts_with(title)).expect("no such fix").apply(&mut label);
    let rig = rig();
    rig.load(&label);
    rig.printed()
}

#[test]
fn lines_and_the_frame() {
    let text = |length| "X".repeat(length);
    limit(&["A"; 6], &["A"; 7], "at most six rows");
    limit(&[&text(100)], &[&text(101)], "100 characters in a row");
    // A frame has 150 bytes, less 7 of prefix, 7 of command, 24 of row marks and the NUL.
    limit(&[&text(100), &text(11)], &[&text(100), &text(12)], "111 characters in a label");
    let rig = rig();
    rig.load(&g20i(&[&text(100), &text(11)]));
    assert_eq!(rig.printed().len(), 112);
    let crowded = Label { profile: g20i(&["A"]).profile, ..g20i(&["A", "B", "C"]) };
    assert_eq!(after("Use 3 rows", crowded), "A\nB\nC");
}

#[test]
fn lines_never_touch() {
    for lines in 2..=6 {
        let print = preview(&g20i(&vec!["E"; lines]), noon(), 1);
        assert!(print.marks.windows(2).all(|pair| pair[0].end().y < pair[1].at.y), "{lines}");
        assert!(print.marks[lines - 1].end().y <= print.height, "{lines}");
    }
}

#[test]
fn the_font_size_is_the_labels_whatever_the_saved_printer_has() {
    let rig = rig();
    rig.run(&DownloadRequest { profile: g20i(&["A"]).profile, ..rig.order(&g20i(&["A", "B", "C"])) });
    assert_eq!(rig.printed(), "A\nB\nC");
}

#[test]
fn dates() {
    limit(&["{date+7300d:DD}"], &["{date+7301d:DD}"], "7300 days");
    limit(&["{date+240m:DD}"], &["{date+241m:DD}"], "20 years");
    limit(&["{date+24h:DD}"], &["{date+23h:DD}"], "hours or minutes");
    limit(&["{date+1y+1m:DD}"], &["{date+1m+1d:DD}"], "never in both");
    limit(&["{date+0d:DD}"], &["{date-1d:DD}"], "count back");
    limit(&["{batchdate:WW}"], &["{date:WW}"], "ISO week");
    limit(&["{date:hh:mm} {date:hh:mm}"], &["{date:hh:mm} {date:hh}"], "one time format");
    let expiries = |count| (1..=count).map(|days| format!("{{date+{days}d:DD}}")).collect::<String>();
    limit(&[&expiries(5)], &[&expiries(6)], "five expiry dates");
    let five = "{date:DD}{date:MM}{date:YY}{date:YYYY}{date:JJJ}";
    limit(&[five], &[five, "{date:DD/MM}"], "five production date formats");

    let mut label = g20i(&["{date:DD} {date+1d:DD}"]);
    for (change, words) in [(TimeOfDay::new(6, 0), "one hour for all"), (TimeOfDay::new(6, 30), "on the hour")] {
        label.dates.get_mut("Expiry date").unwrap().day_change = DayChange::Late(change);
        assert_refused(&label, words);
    }
}

#[test]
fn a_date_that_no_one_format_holds_is_split() {
    let label = g20i(&["{date:DD / MM / YYYY:JJJ hh:mm}"]);
    assert_sends(&label, "^1M03CS`@0``D0` / `D1`:`D2` `T``@1``@2``@3``@4``@5`");
    let rig = rig();
    rig.load(&label);
    assert_eq!(rig.printed(), "15 / 03 / 2027:074 12:00");
}

#[test]
fn counters() {
    let counters = |count| (1..=count).map(|last| format!("{{counter:1..{last}}}")).collect::<String>();
    limit(&[&counters(6)], &[&counters(7)], "six counters");
    limit(&["{counter:1..2000000000}"], &["{counter:1..2000000001}"], "2,000,000,000");
    assert_eq!(after("Use 1", g20i(&["{counter:000..999}"])), "001");
    let with = |counter: Counter| Label {
        counters: [("Counter".to_owned(), counter)].into(),
        ..g20i(&["{counter:0001..9999}"])
    };
    assert_refused(&with(Counter { step: 251, ..Counter::default() }), "at most 250");
    let rig = rig();
    rig.load(&with(Counter { step: 250, last: 300, repeats: 2, ..Counter::default() }));
    assert_eq!([(); 5].map(|()| rig.printed()), ["0001", "0001", "0251", "0251", "0001"]);
}

#[test]
fn shifts() {
    let table = |count| {
        let shifts: Vec<String> = (0..count).map(|hour| format!("{hour}=0{hour}:00")).collect();
        format!("{{shift:{}}}", shifts.join(","))
    };
    limit(&[&table(5)], &[&table(6)], "five shifts");
    limit(&["{shift:AB=06:00}"], &["{shift:ABC=06:00}"], "two characters");
    let three = table(1) + &table(2) + &table(3);
    limit(&[&three, &table(3)], &[&three, &table(4)], "three shift tables");
}

#[test]
fn typed_markup_prints_as_typed_or_has_a_remedy() {
    let rig = rig();
    rig.load(&g20i(&["\\{a\\};\\\\0\"'@1#"]));
    assert_eq!(rig.printed(), "{a};\\0\"'@1#");
    assert_eq!(after("Write '", g20i(&["A`T`"])), "A'T'");
    assert_eq!(after("Remove", g20i(&["A^1R01CS0"])), "A1R01CS0");
    assert_eq!(after("Remove", g20i(&["{date:DD^MM}"])), "1503");
    assert_eq!(after("Remove", g20i(&["{shift:`A=06:00}"])), "A");
    assert_eq!(after("Write e", g20i(&["café"])), "cafe");
    assert_eq!(after("Call it", Label { name: "A^1R01CS0".to_owned(), ..g20i(&["A"]) }), "A");
    assert_refused(&Label { name: "N".repeat(21), ..g20i(&["A"]) }, "1 to 20");
    assert!(place(&g20i(&["L1{date:DD}"])).problems.iter().any(|problem| problem.text.contains("own items")));
}

#[test]
fn the_uppercase_font_never_changes_typed_text() {
    assert_sends(&g20i(&["USE BY {date:DD MMM}"]), "^1U02CS1");
    assert_eq!(after("Write the whole", g20i(&["Use by {date:DD MMM}"])), "USE BY 15 MAR");
    assert_eq!(after("Write it like", g20i(&["Use by {date:DD MMM}"])), "Use by 15 Mar");
    let mut label = g20i(&["Lot"]);
    label.profile.options.insert("font-type".to_owned(), "uppercase".to_owned());
    assert_eq!(after("Write it in capitals", label.clone()), "LOT");
    assert_eq!(after("Let the label", label), "Lot");
}

#[test]
fn a_gap_is_whole_spaces() {
    assert_eq!(after("Use 212 dots", g20i(&["A{space:200}B"])), "A  B");
}
