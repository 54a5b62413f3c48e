//! The compiler sends the guide's examples, and the virtual printer obeys them.

use std::time::Duration;

use super::{assert_sends, g20i, rig, show, tell};
use crate::families::g20i::protocol::command;
use crate::label::date::DayChange;
use crate::label::units::TimeOfDay;
use crate::testing::support::{at, compiled, noon, place, preview};

const SIX_LINES: [&str; 6] = ["ABC", "XYZ", "IHG", "WER", "TUV", "OPQ"];

/// Returns the example frame of "Update Message While Printing".
fn example_frame(address: &str) -> Vec<u8> {
    format!("00:{address}01^1M03CS`@0`ABC`@1`XYZ`@2`IHG`@3`WER`@4`TUV`@5`OPQ\0{}", "0".repeat(93)).into_bytes()
}

#[test]
fn the_one_framed_example_is_sent_byte_for_byte() {
    assert!(compiled(&g20i(&SIX_LINES)).ends_with(&example_frame("01")));
    assert_sends(&g20i(&SIX_LINES), "^1U01CS5");
    assert_sends(&g20i(&["A"]), "^1U01CS0");
    assert_sends(&g20i(&["A"]), "^1U02CS0");
}

#[test]
fn only_the_printer_with_that_address_takes_a_frame() {
    for (station, hears) in [(11, true), (12, false), (0, true)] {
        let rig = rig();
        rig.simulator.set_station(std::num::NonZeroU8::new(station));
        tell(&rig, &["^1U01CS5"]);
        rig.say(&example_frame("0b"));
        let printed = rig.simulator.pass_product().map(|print| print.text());
        assert_eq!(printed, hears.then(|| SIX_LINES.join("\n") + "\n"), "{station}");
    }
}

#[test]
fn a_frame_short_of_150_bytes_is_not_obeyed() {
    let rig = rig();
    rig.say(&example_frame("0b")[..149]);
    rig.wait(Duration::from_millis(500));
    rig.say(b"0");
    assert!(rig.simulator.pass_product().is_none());
}

#[test]
fn set_message_needs_printing_stopped_and_the_other_takes_3_to_5_seconds() {
    let rig = rig();
    show(&rig, "OLD");
    tell(&rig, &["^1M01CS`@0`IGNORED", "^1M03CS`@0`NEW"]);
    assert_eq!(rig.printed(), "OLD");
    rig.wait(Duration::from_secs(5));
    assert_eq!(rig.printed(), "NEW");
    tell(&rig, &["^1R01CS0"]);
    assert!(rig.simulator.pass_product().is_none());
}

#[test]
fn font_size_and_type_wait_for_the_next_message() {
    let rig = rig();
    show(&rig, "Abc`@1`two");
    tell(&rig, &["^1U01CS5", "^1U02CS1"]);
    assert_eq!(rig.printed(), "Abc");
    show(&rig, "Abc`@1`two");
    assert_eq!(rig.printed(), "ABC\nTWO");
}

#[test]
fn the_message_with_variable_items_prints_them() {
    let rig = rig();
    let counter = "^1C01CS001001000000000100000000010000000999";
    tell(&rig, &[counter, "^1A01CSddMMMyyyy", "^1I01CSHh:mm tt", "^1Z01CS0012`1dd-mm-yy"]);
    show(&rig, "CounterSample:`C0`. Time: `T`. Date: `D0`. Expire date: `E0``@1`XYZ");
    rig.simulator.stop_clock(at("2019-09-11T22:30:00"));
    assert_eq!(rig.printed(), "CounterSample:001. Time: 10:30 PM. Date: 11Sep2019. Expire date: 11-09-20");
    tell(&rig, &["^1I01CSHH:mm"]);
    assert!(rig.printed().starts_with("CounterSample:002. Time: 22:30."));
    tell(&rig, &["^1R02CS0"]);
    show(&rig, "`C0`");
    assert_eq!(rig.printed(), "001");
}

#[test]
fn items_are_sent_as_the_tables_have_them() {
    assert_sends(&g20i(&["{counter:001..999}"]), "^1C01CS0010010000000001000000000100000009990000000000");
    assert_sends(&g20i(&["{counter:001..999}"]), "^1q01CS10000000000025");
    assert_sends(&g20i(&["{date+18m:DD-MM-YY}"]), "^1Z01CS0018`1dd-mm-yy");
    assert_sends(&g20i(&["{date+2y:DD-MM-YY}"]), "^1Z01CS0002`2dd-mm-yy");
    assert_sends(&g20i(&["{date+3w:DD-MM-YY}"]), "^1Z01CS0021`0dd-mm-yy");
    assert_sends(&g20i(&["{date:hh:mm}"]), "^1I01CSHH:mm");
    assert_sends(&g20i(&["{shift:AB=12:00,AC=15:00,AD=17:30,E=22:10}"]), "^1J01CS04AB1200AC1500AD1730`E2210");
    assert_eq!(command::set_clock(at("2030-02-01T12:00:00")).unwrap().bytes, b"^1l01CS12000001022030");
    assert!(command::set_clock(at("2038-01-01T00:00:00")).is_err());
}

#[test]
fn the_shift_example_runs_past_midnight() {
    let rig = rig();
    tell(&rig, &["^1J01CS04AB1200AC1500AD1730`E2210"]);
    show(&rig, "`S0`");
    for (time, code) in [("11:59", "E"), ("12:00", "AB"), ("17:29", "AC"), ("17:30", "AD"), ("22:10", "E")] {
        rig.simulator.stop_clock(at(&format!("2027-01-01T{time}")));
        assert_eq!(rig.printed(), code, "{time}");
    }
}

#[test]
fn the_clock_is_set_by_either_reading_of_its_letter() {
    for set in ["^1l01CS12000001022030", "^1I01CS12000001022030"] {
        let rig = rig();
        tell(&rig, &["^1A01CSdd.mm.yyyy", "^1I01CSHH:mm", set]);
        show(&rig, "`D0` `T`");
        assert_eq!(rig.printed(), "01.02.2030 12:00");
    }
}

#[test]
fn the_day_rolls_over_at_its_hour() {
    let mut label = g20i(&["{date:YYJJJ} {shift:1=06:00,2=14:00,3=22:00}"]);
    assert_sends(&label, "^1T01CS00000");
    for rule in label.dates.values_mut() {
        rule.day_change = DayChange::Late(TimeOfDay::new(9, 0));
    }
    assert_sends(&label, "^1T01CS10900");
    assert!(place(&label).problems.iter().any(|problem| problem.text.contains("around its rollover hour")));
    let six = DayChange::Late(TimeOfDay::new(6, 0));
    let early = DayChange::Early(TimeOfDay::new(22, 0));
    for (change, time, code) in
        [(six, "05:59", "26365 3"), (six, "06:00", "27001 1"), (early, "21:59", "27001 2"), (early, "22:00", "27002 3")]
    {
        for rule in label.dates.values_mut() {
            rule.day_change = change;
        }
        let rig = rig();
        rig.load(&label);
        rig.simulator.stop_clock(at(&format!("2027-01-01T{time}")));
        assert_eq!(rig.printed(), code);
    }
}

#[test]
fn the_lot_moves_on_when_the_box_counter_starts_again() {
    let mut label = g20i(&["{counter:1..2}-{counter:001..999}"]);
    label.counters.get_mut("Counter 2").unwrap().carried_by = Some("Counter".to_owned());
    assert_sends(&label, "^1k01CS0101001000000000100000000010000000999");
    let rig = rig();
    rig.load(&label);
    assert_eq!([(); 3].map(|()| rig.printed()), ["1-001", "2-001", "1-002"]);
}

#[test]
fn settings_change_no_text_and_the_barcode_set_last_prints() {
    let rig = rig();
    let settings = "^1S01CS101200 ^1O01CS7 ^1B01CS3 ^1Q01CS1001000 ^1V01CS0 ^1W01CS0002003930 ^1D01CS0019600393 \
                    ^1H01CS1 ^1n01CSG20i ^1e01CS5 ^1f01CS0 ^1P01CS100060 ^1G01CS ^1g01CS0331BARCODE39 #NOBEEP# \
                    ^1h01CS013101002000000000000000000020000010000AB##";
    tell(&rig, &settings.split(' ').collect::<Vec<_>>());
    show(&rig, "`L0`A`R`B");
    assert_eq!(rig.printed(), "[logo]A[code39:AB00002]B");
}

/// "Dynamic barcode setup": its zeros are always filled.
#[test]
fn a_counting_barcode_without_zeros_is_not_obeyed() {
    let rig = rig();
    tell(&rig, &["^1g01CS0331BARCODE39", "^1h01CS013100002000000000000000000020000010000AB##"]);
    show(&rig, "`R`");
    assert_eq!(rig.printed(), "[code39:BARCODE39]");
}

#[test]
fn a_stored_message_is_used_once_printing_has_stopped() {
    let rig = rig();
    for (name, line) in [("^1M07CSMessage 1", "ONE"), ("^1M07CSMessage 2", "TWO")] {
        tell(&rig, &[name]);
        show(&rig, line);
    }
    tell(&rig, &["^1u01CS1"]);
    assert_eq!(rig.printed(), "TWO");
    tell(&rig, &["^1R01CS0", "^1R01CS1"]);
    assert_eq!(rig.printed(), "ONE");
}

#[test]
fn the_plc_form_is_the_bare_commands() {
    let text = place(&g20i(&["EXP {date+18m:DD-MM-YY}"])).program().unwrap().for_plc().unwrap();
    assert!(text.contains("\n^1Z01CS0018`1dd-mm-yy\\0\n# 5E 31 5A 30 31 43 53 "), "{text}");
    let rig = rig();
    tell(&rig, &text.lines().filter_map(|line| line.strip_suffix("\\0")).collect::<Vec<_>>());
    assert_eq!(rig.printed(), "EXP 15-09-28");
}

#[test]
fn the_resolution_sets_the_proportions() {
    let mut label = g20i(&["A"]);
    label.profile.options.insert("resolution".to_owned(), "300x100".to_owned());
    let scale = preview(&label, noon(), 1).scale;
    assert!((scale.x - 0.254).abs() < 1e-4 && (scale.y - 0.0847).abs() < 1e-4, "{scale:?}");
}
