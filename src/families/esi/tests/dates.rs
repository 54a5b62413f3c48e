//! These tests check each live date's insert, and what it prints on dates worked out from a calendar.

use super::super::profile::{DAY_LETTERS, HOUR_LETTERS};
use super::{assert_sends, holds, showing, vj};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::format::{CodeTable, Token};
use crate::label::date::part::Part;
use crate::label::date::{DateKind, Direction, Round, Weekday};
use crate::testing::support::{Rig, assert_refused, at, compiled, place, place_for, preview};

/// Checks the date live in the preview, live on the virtual printer, and as a batch date on a printer of another
/// family.
#[track_caller]
fn assert_reads(label: &Label, cases: &[(&str, &str)]) {
    let rig = Rig::new(&label.profile);
    rig.load(label);
    let mut batch = Label { profile: crate::families::FAMILIES[0][0].profile(), ..label.clone() };
    for rule in batch.dates.values_mut() {
        rule.kind = DateKind::Batch;
    }
    for (moment, text) in cases {
        rig.simulator.stop_clock(at(moment));
        let elsewhere = place_for(&batch, &Batch::starting(at(moment))).layout.draw(Moment::first(at(moment)));
        let all = [preview(label, at(moment), 1).text(), rig.printed(), elsewhere.text()];
        assert_eq!(all.each_ref().map(|text| text.trim_end()), [*text; 3], "{moment}");
    }
}

fn rounded(line: &str, round: Round) -> Label {
    let mut label = vj(&[line]);
    for rule in label.dates.values_mut() {
        rule.round = round;
    }
    label
}

fn coded(part: Part, codes: &str) -> Token {
    Token::Coded(
        part,
        CodeTable { first: *part.about().values.start(), codes: codes.chars().map(String::from).collect() },
    )
}

#[test]
fn offsets_are_bcd_in_the_users_unit() {
    let label = vj(&["{date+365d:DD} {date+24m:MM} {date+13w:JJJ} {date+91d:YY}"]);
    assert_sends(&label, "[1B 01 4C 03 65]D[1B 01 4D 00 24]M[1B 01 4E 00 13]W");
    assert_sends(&label, "[1B 84 2B 01 04] [1B 84 2B 02 01] [1B 84 2B 03 05] [1B 84 2B 03 07]");
    assert_sends(&vj(&["{date+2y:YYYY}"]), "[1B 01 4C 00 02]Y");
    assert_reads(&vj(&["{date+6m:DD MMM YY EEE}"]), &[("2026-08-31T08:00", "28 FEB 27 SUN")]);
}

#[test]
fn weeks_count_from_their_first_day() {
    // 1 January 2027 is a Friday, and 2028 is a leap year that starts on a Saturday.
    let label =
        showing("", &[Token::Part(Part::WeekFromSunday), Token::Text("/".to_owned()), Token::Part(Part::IsoWeek)]);
    assert_sends(&label, "[1B 01 4B 01]");
    assert_reads(
        &label,
        &[("2027-01-02", "01/53"), ("2027-01-03", "02/53"), ("2027-01-04", "02/01"), ("2028-12-31", "54/52")],
    );
    let label = showing("", &[Token::Part(Part::WeekFromFriday)]);
    assert_sends(&label, "[1B 01 4B 06]");
    assert_reads(&label, &[("2027-01-07", "01"), ("2027-01-08", "02")]);
    let hours = showing("", &[Token::Part(Part::HourOfWeekFromMonday)]);
    assert_reads(&hours, &[("2027-01-03T23:59", "167"), ("2027-01-04T00:00", "000"), ("2027-01-05T01:00", "025")]);
    assert_refused(&showing("", &[Part::WeekFromSunday, Part::WeekFromMonday].map(Token::Part)), "one first day");
    assert_refused(&vj(&["{date+7d:WW}"]), "only for today");
}

#[test]
fn rounded_dates_are_pull_dates() {
    let monday = rounded("{date:DD-MM}", Round::ToWeekday(Weekday::Monday, Direction::Earlier));
    assert_sends(&monday, "[1B 02 07 01]B");
    assert_reads(&monday, &[("2006-12-24", "18-12"), ("2006-12-25", "25-12")]);
    let nearest = rounded("{date+17w:DD-MM}", Round::ToNearestWeekday(Weekday::Sunday));
    assert_sends(&nearest, "[1B 02 07 00]N[1B 02 08 17]");
    assert_reads(&nearest, &[("2027-01-06", "02-05"), ("2027-01-07", "09-05")]);
    let last = rounded("{date+13m:DD-MM-YY}", Round::ToLastOfMonth);
    assert_sends(&last, "[1B 02 15 31]F[13]");
    assert_reads(&last, &[("2027-01-01", "29-02-28"), ("2027-03-31", "30-04-28")]);
    let back = rounded("{date:DD-MM}", Round::ToDayOfMonth(30, Direction::Earlier));
    assert_reads(&back, &[("2027-03-29", "28-02"), ("2027-03-30", "30-03"), ("2027-01-01", "30-12")]);
    assert_reads(
        &rounded("{date:DD-MM}", Round::ToNearestDayOfMonth(1)),
        &[("2027-04-15", "01-04"), ("2027-04-16", "01-05")],
    );
    assert_refused(&rounded("{date+10d:DD}", Round::ToNearestWeekday(Weekday::Sunday)), "whole weeks");
    assert_refused(&rounded("{date:DD}", Round::ToNearestDayOfMonth(32)), "No month has a day 32");
}

#[test]
fn the_timer_counts_quarters_and_halves() {
    let quarters = showing("", &[Token::Part(Part::QuarterHourFromZero)]);
    assert_sends(&quarters, "[1B 02 02 05]");
    assert_reads(&quarters, &[("2027-01-01T00:14", "00"), ("2027-01-01T23:45", "95")]);
    assert_reads(&showing("", &[Token::Part(Part::HalfHourFromZero)]), &[("2027-01-01T13:30", "27")]);
}

#[test]
fn hour_and_weekday_codes_load_a_table_unless_the_printer_has_the_letters() {
    let mut label = showing("", &[coded(Part::Hour, "ABCDEFGHJKLMNPQRSTUVWXYZ"), coded(Part::Weekday, "ABCDEFG")]);
    assert_sends(&label, "[1B 02 41 01]A[01]B");
    assert_sends(&label, "[1B 02 43]GABCDEF");
    assert_sends(&label, "[1B 84 2C 1B 84 2B 00 0B]");
    let cases = [("2027-01-03T08:00", "JG"), ("2027-01-04T23:59", "ZA")];
    assert_reads(&label, &cases);
    let warns = |label: &Label, words| place(label).problems.iter().any(|problem| problem.text.contains(words));
    assert!(warns(&label, "table of weekday codes starts"));
    HOUR_LETTERS.set(&mut label.profile, "a-z");
    DAY_LETTERS.set(&mut label.profile, "monday");
    assert_sends(&label, "[1B 84 18 1B 84 27]");
    assert!(!holds(&compiled(&label), "[1B 02]") && warns(&label, "own letters outlast a table"));
    assert_reads(&label, &cases);

    let both = [coded(Part::Hour, "ABCDEFGHJKLMNPQRSTUVWXYZ"), Token::Part(Part::AmPm)];
    assert_refused(&Label { profile: label.profile, ..showing("", &both) }, "one table of hour codes");
    assert_reads(&vj(&["{date+3h:hh:mm} {date+2d:E}"]), &[("2027-01-02T22:10", "01:10 1")]);
}

#[test]
fn thursday_is_spelled_as_the_label_spells_it() {
    let codes = "MON TUE WED THR FRI SAT SUN".split(' ').map(String::from).collect();
    let label = showing("", &[Token::Coded(Part::Weekday, CodeTable { first: 1, codes })]);
    assert_sends(&label, "[1B 84 04]");
    assert_reads(&label, &[("2027-01-07", "THR")]);
    assert_reads(&vj(&["{date:EEE}"]), &[("2027-01-07", "THU")]);
}
