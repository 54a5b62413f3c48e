//! Tests what a Series 2 can print, and both sides of each of its limits.

use super::{case, rig, with_option};
use crate::label::Label;
use crate::label::counter::Counter;
use crate::label::date::DayChange;
use crate::label::date::format::{CodeTable, Token};
use crate::label::date::part::Part;
use crate::label::field::Content;
use crate::label::units::{Dots, Mils, TimeOfDay};
use crate::printer::heads::CaseCoder;
use crate::printer::heads::{Head, Heads, LogicalLine, Side};
use crate::testing::support::{assert_refused, at, bytes, compiled, errors, noon, place, preview, same};

/// Checks the text of the first boxes at a moment, and that the preview shows the same dots.
#[track_caller]
fn prints(label: &Label, moment: &str, expected: &[&str]) {
    let rig = rig();
    rig.simulator.stop_clock(at(moment));
    rig.load(label);
    for (product, expected) in (1..).zip(expected) {
        let printed = rig.simulator.pass_product().unwrap();
        assert_eq!(printed.text().trim_end(), *expected);
        assert!(same(&printed, &preview(label, at(moment), product)), "{expected}");
    }
}

fn fixed(mut label: Label) -> Label {
    place(&label).problems.errors().next().unwrap().fixes.last().unwrap().apply(&mut label);
    label
}

#[test]
fn three_characters_of_5sfd40n_with_hmi_3_are_nine_tenths_of_an_inch() {
    let mut label = case(&["ABC"]);
    label.lines[0][0].style.height = Some(Dots(5));
    label.lines[0][0].style.options.insert("column-pitch".to_owned(), "40".to_owned());
    let print = preview(&label, noon(), 1);
    assert!((print.width() as f32 * print.scale.x - 0.9 * 25.4).abs() < 0.001);

    // 254 mm are ten inches.
    label = with_option(label, "box-length", "254");
    label.lines[0][0].style.position = Some(Mils(9100));
    assert_eq!(errors(&label), [""; 0]);
    label.lines[0][0].style.position = Some(Mils(9101));
    assert_refused(&label, "past the end of the box");
}

#[test]
fn fields_may_touch_but_not_overlap() {
    let mut label = case(&["A{date:DD}"]);
    label.lines[0][1].style.position = Some(Mils(540));
    assert_eq!(errors(&label), [""; 0]);
    label.lines[0][1].style.position = Some(Mils(539));
    assert_refused(&label, "overlaps row 1, field 1");

    let (mut label, mut heads) = (case(&["A", "B"]), super::super::protocol::heads::usual());
    heads.lines[1] = LogicalLine::new(2, 9..=17);
    CaseCoder::set_heads(&mut label.profile, heads);
    assert_refused(&label, "overlaps row 1, field 1");
}

#[test]
fn a_font_starts_on_an_odd_orifice_and_cannot_span_two_9_dot_heads() {
    let on = |dots, first_dot, height| {
        let mut label = case(&["A"]);
        label.lines[0][0].style.height = Some(Dots(height));
        let chain = vec![Head { dots: Dots(dots), offset: Mils(500), side: Side::LeftToRight }; 2];
        CaseCoder::set_heads(
            &mut label.profile,
            Heads { chain, lines: vec![LogicalLine::new(1, first_dot..=2 * dots)] },
        );
        label
    };
    assert_eq!([errors(&on(9, 10, 7)), errors(&on(9, 12, 7)), errors(&on(18, 11, 18))].concat(), [""; 0]);
    assert_refused(&on(9, 11, 7), "even dot");
    assert_refused(&on(9, 1, 18), "odd number of dots");
    assert_refused(&on(9, 12, 9), "does not fit");
}

#[test]
fn markup_and_lower_case_are_refused_with_a_remedy() {
    for (typed, printed) in [("lot é", "LOT E"), ("A;B\\\\C", "A,B/C"), ("\\{D\\}", "(D)"), ("^B\"IT'S", "BITS")] {
        prints(&fixed(case(&[typed])), "2027-03-15T12:00", &[printed]);
    }
    prints(&case(&["5¢ ®, OK"]), "2027-03-15T12:00", &["5¢ ®, OK"]);
    assert_refused(&Label { name: "?*?".to_owned(), ..case(&["A"]) }, "name holds");
    assert_refused(&Label { name: "A".repeat(26), ..case(&["A"]) }, "26 characters");
    prints(&Label { name: "a".repeat(25), ..case(&["A"]) }, "2027-03-15T12:00", &["A"]);
}

#[test]
fn dates_take_days_only() {
    prints(&case(&["USE BY {date+10d:DD/MM/YYYY}"]), "2026-12-28T12:00", &["USE BY 07/01/2027"]);
    prints(&case(&["{date:YJJJ}20 {date+2w:E}"]), "2007-08-16T12:00", &["722820 4"]);
    for text in ["{date+1m:DD}", "{date+1y:YY}", "{date-1d:DD}", "{date+1d:WW}", "{date+1d:E}", "{date+1h:hh}"] {
        assert_refused(&case(&[text]), "batch date");
    }
}

#[test]
fn letter_codes_are_recognised_and_the_nearest_is_offered() {
    let coded = |part: Part, codes: &str| {
        let mut label = case(&["{date:DD}"]);
        let codes = codes.chars().cycle().take(part.about().values.clone().count()).map(String::from).collect();
        let Content::Date { format, .. } = &mut label.lines[0][0].content else { unreachable!() };
        format.tokens = vec![Token::Coded(part, CodeTable { first: *part.about().values.start(), codes })];
        label
    };
    let moment = "1996-12-31T23:00";
    prints(&coded(Part::Hour, "ABCDEFGHJKLMNPQRSTUVWXYZ"), moment, &["Z"]);
    let parts =
        [(Part::Hour, "X"), (Part::Month, "L"), (Part::Weekday, "B"), (Part::DayOfYear, "OB"), (Part::Day, "W")];
    for (part, printed) in parts {
        prints(&fixed(coded(part, "JFMAYULGSOND")), moment, &[printed]);
    }
}

#[test]
fn the_day_changes_at_the_rollover_time() {
    let changing = |text, change| {
        let mut label = case(&[text]);
        label.dates.values_mut().for_each(|rule| rule.day_change = change);
        label
    };
    let late = changing("{date:YYJJJ} {shift:1=06:00,2=14:00,3=22:00}", DayChange::Late(TimeOfDay::new(6, 0)));
    prints(&late, "2027-01-01T05:59", &["26365 3"]);
    prints(&late, "2027-01-01T06:00", &["27001 1"]);
    let early = changing("{date:YYYY/MM/DD hh:mm}", DayChange::Early(TimeOfDay::new(23, 50)));
    prints(&early, "2018-01-05T23:52", &["2018/01/06 23:52"]);
    let mut two = case(&["{date:DD}{date+1d:DD}"]);
    two.dates.values_mut().next().unwrap().day_change = DayChange::Late(TimeOfDay::new(6, 0));
    assert_refused(&two, "one time of day");
}

#[test]
fn any_shift_can_be_the_first() {
    prints(&case(&["{shift:A=22:00,B=06:00,C=14:00}"]), "2027-01-01T05:59", &["A"]);
    prints(&fixed(case(&["{shift:D=06:00,N=18:00}"])), "2027-01-01T05:59", &["B"]);
}

#[test]
fn each_count_has_its_counter() {
    let moment = "2027-03-15T12:00";
    let four = case(&["{counter:000..999} {counter:02..01}", "{counter:000000001..999999999}", "{counter:1..2}"]);
    prints(
        &with_counter(four, 1, |counter| counter.first = 10),
        moment,
        &["000 10\n000000001\n1", "001 09\n000000002\n2"],
    );
    assert_refused(&case(&["{counter:1..2}{counter:1..3}{counter:1..4}{counter:1..5}"]), "no count left");
    prints(&fixed(case(&["{counter:1000..9999}"])), moment, &["1000", "1001"]);

    let pallets = with_counter(case(&["{counter:1..999999}"]), 0, |counter| counter.repeats = 2);
    prints(&pallets, moment, &["1", "1", "2"]);
    let mut boxes = case(&["{counter:1..2}", "{counter:1..999999}"]);
    boxes = with_counter(boxes, 1, |counter| counter.carried_by = Some("Counter".to_owned()));
    prints(&boxes, moment, &["1\n1", "2\n1", "1\n2"]);
}

fn with_counter(mut label: Label, index: usize, edit: impl Fn(&mut Counter)) -> Label {
    edit(label.counters.values_mut().nth(index).unwrap());
    label
}

#[test]
fn the_shift_count_starts_again_with_each_shift_and_only_here() {
    let mut label = case(&["{shift:A=06:00,B=14:00}{counter:1..999999999}"]);
    label = with_counter(label, 0, |counter| counter.restarts_each_shift = true);
    let rig = rig();
    rig.load(&label);
    assert_eq!([rig.printed(), rig.printed()], ["A1", "A2"]);
    rig.simulator.stop_clock(at("2027-03-15T14:00"));
    assert_eq!(rig.printed(), "B1");
    label.profile = crate::families::model("ax350i").unwrap().profile();
    assert_refused(&label, "with each shift");
}

#[test]
fn a_global_string_is_never_cut() {
    let kept = |text: &str| {
        let mut label = case(&[text]);
        label.lines[0][0].style.options.insert("global-string".to_owned(), "10".to_owned());
        label
    };
    let longest = "A".repeat(25);
    prints(&kept(&longest), "2027-03-15T12:00", &[&longest]);
    assert!(String::from_utf8(compiled(&kept("P1"))).unwrap().contains("\"{STR 10}\""));
    assert_refused(&kept(&(longest + "A")), "would cut");
}

#[test]
fn plc_blocks_hold_whole_commands_in_64_words() {
    let label = with_option(case(&[&"{date+100d:DD/MM}".repeat(20), "LOT {counter:001..999}"]), "box-length", "2500");
    let text = place(&label).program().unwrap().for_plc().unwrap();
    let mut all = Vec::new();
    for block in text.split("\n\n").skip(1) {
        let words: Vec<&str> =
            block.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace).collect();
        let mut own: Vec<u8> = words.iter().flat_map(|word| bytes(&format!("{} {}", &word[..2], &word[2..]))).collect();
        own.pop_if(|last| *last == 0);
        assert!(words.len() <= 64 && own.starts_with(b"\x1B") && own.ends_with(b"\r"), "{block}");
        all.extend(own);
    }
    assert_eq!(all, compiled(&label));
}

/// Chapter 2: 18 dots print one inch, so bearer bars of half an inch meet.
#[test]
fn bearer_bars_are_drawn_as_thick_as_they_are_sent() {
    let with_bearer = |thickness: &str| {
        let mut label = case(&["{itf:1234}"]);
        let Content::Code(code) = &mut label.lines[0][0].content else { unreachable!() };
        code.options.insert("bearer".to_owned(), thickness.to_owned());
        label
    };
    let print = preview(&with_bearer("44"), noon(), 1);
    assert_eq!((0..18).filter(|y| !print.marks[0].dots.get(0, *y)).collect::<Vec<_>>(), [8, 9]);
    assert_refused(&with_bearer("45"), "bearer bars cover");
    assert_eq!(errors(&fixed(with_bearer("99"))), [""; 0]);
}
