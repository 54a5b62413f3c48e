//! Tests the calendar check. The expected dates are from GNU date, Python's `datetime` and `zdump`.

use jiff::tz::TimeZone;

use crate::analysis::{self, Finding, Period, Report};
use crate::label::batch::Batch;
use crate::label::checks::{ShelfLife, Trap};
use crate::label::code::{Code, Data, Element, Symbology};
use crate::label::date::format::{CodeTable, Token};
use crate::label::date::part::Part;
use crate::label::date::{Amount, DayChange, MonthEnd};
use crate::label::field::Content;
use crate::label::pack::{Area, Millimetres};
use crate::label::problem::Severity;
use crate::label::prompt::Prompt;
use crate::label::units::TimeOfDay;
use crate::label::{Label, notation};
use crate::raster::font_registry::FontRegistry;
use crate::store::{label_file, templates};
use crate::testing::support::{at, errors, label, noon, place_for};

const CENTRAL_EUROPE: &str = "CET-1CEST,M3.5.0,M10.5.0/3";

fn check_in(label: &Label, from: &str, zone: &str) -> Report {
    let (period, zone) = (Period::ten_years_from(at(from).date()), TimeZone::posix(zone).unwrap());
    analysis::check(label, &label.profile, &Batch::starting(noon()), period, &zone, &FontRegistry::default()).unwrap()
}

fn check(label: &Label) -> Report {
    check_in(label, "2026-06-01", "UTC0")
}

fn ax(line: &str) -> Label {
    label("ax350i", &[line])
}

fn open(report: &Report) -> Vec<(Trap, String)> {
    report.open().map(|finding| (finding.trap, finding.when.at.date().to_string())).collect()
}

/// Asserts that the label has this finding and no other.
#[track_caller]
fn only(label: &Label, trap: Trap, day: &str) -> Finding {
    let report = check(label);
    assert_eq!(open(&report), [(trap, day.to_owned())], "{report:#?}");
    report.open().next().unwrap().clone()
}

#[track_caller]
fn assert_sound(label: &Label) {
    assert_eq!(check(label).all_problems().map(|problem| problem.text).collect::<Vec<_>>(), [""; 0]);
}

/// Makes a label, and replaces the last part of its first field.
fn ending_in(line: &str, token: Token) -> Label {
    let mut label = ax(line);
    let Content::Date { format, .. } = &mut label.lines[0][0].content else { panic!("{line} starts with no date") };
    *format.tokens.last_mut().unwrap() = token;
    label
}

/// Puts a GS1 DataMatrix in front, which holds an example item number and `elements`.
pub fn with_gs1(mut label: Label, elements: &[(&str, &str)]) -> Label {
    let mut code = Code::sample(Symbology::Gs1DataMatrix);
    let Data::Gs1(all) = &mut code.data else { unreachable!() };
    for (ai, value) in elements {
        let value = notation::parse_line(value, &mut label).unwrap().into_iter().map(|field| field.content).collect();
        all.push(Element { ai: (*ai).to_owned(), value });
    }
    label.lines[0].insert(0, Content::Code(code).into());
    label
}

fn coded(part: Part, first: i32, codes: &str) -> Token {
    Token::Coded(part, CodeTable { first, codes: codes.chars().map(String::from).collect() })
}

#[test]
fn each_trap_is_found_on_its_first_day_and_its_fix_clears_it() {
    for (line, trap, day) in [
        // Friday 1 January 2027 is in week 53 of 2026.
        ("L{batchdate:YYWW}", Trap::LotGoesBack, "2027-01-01"),
        ("L{batchdate:YY}-{batchdate:WW}", Trap::LotGoesBack, "2027-01-01"),
        ("L{batchdate:GGJJJ}", Trap::LotGoesBack, "2027-01-01"),
        ("BB {date+1y:DD MMM YY}", Trap::MonthEnd, "2028-02-29"),
        // 2027 has no 29 February.
        ("BB {batchdate+6m:DD MMM YY}", Trap::MonthEnd, "2026-08-29"),
        ("BB {date+10d:YYYY-mm-DD}", Trap::MinuteForMonth, "2026-06-01"),
        ("{date:hh:MM}", Trap::MinuteForMonth, "2026-06-01"),
        // 1 June plus 5 days is 06/06, which reads the same both ways.
        ("BB {date+5d:DD/MM/YY}", Trap::Misread, "2026-06-02"),
        ("BB {date+10d:DD MMM} L{batchdate:YJJJ}", Trap::LiveAndBatch, "2026-06-02"),
        ("L{date:YJJJ} {shift:A=06:00,B=14:00,C=22:00}", Trap::SplitShift, "2026-06-01"),
    ] {
        let mut label = ax(line);
        let finding = only(&label, trap, day);
        assert_eq!(finding.severity, Severity::Warning);
        finding.fixes[0].apply(&mut label);
        assert_eq!(open(&check(&label)), [], "{line}");
    }
}

#[test]
fn sound_labels_raise_nothing() {
    for line in [
        "L{batchdate:GGWW}",
        "{batchdate:YYYY-MM-DD WW}",
        "BB {date+300d:DD MMM} L{date:JJJ} {date:hh:mm:ss}",
        "BB {batchdate+4y:DD MMM YY}",
        "L{date:YJJJ} {shift:A=00:00,B=08:00,C=16:00}",
        "{counter:0000000001..9999999999}",
    ] {
        assert_sound(&ax(line));
    }
    assert_sound(&ending_in("{batchdate:YYMM}", coded(Part::Month, 1, "111222333444")));
    assert_sound(&ending_in("{date:hh}", coded(Part::Hour, 0, "CCCCCCAAAAAAAABBBBBBBBCC")));
}

#[test]
fn a_code_that_comes_back_within_the_shelf_life() {
    let finding = only(&ax("BB {batchdate+400d:DD MMM YY} L{batchdate:JJJ}"), Trap::LotRepeats, "2027-06-01");
    assert!(finding.text.contains("\"152\" of 2026-06-01"), "{}", finding.text);
    assert_sound(&ax("BB {batchdate+364d:DD MMM YY} L{batchdate:JJJ}"));
    // From 6 July 2027 to 6 July 2028 there is a leap day.
    only(&ax("BB {batchdate+400d:DD MMM}"), Trap::LotRepeats, "2027-06-02");
}

#[test]
fn a_year_and_a_day_that_change_at_different_times_go_backwards() {
    let mut label = ax("{batchdate:YY}");
    let mut late = label.dates.values().next().unwrap().clone();
    late.day_change = DayChange::Late(TimeOfDay::new(6, 0));
    label.dates.insert("Late".to_owned(), late);
    let format = crate::label::date::format::DateFormat::parse("JJJ").unwrap();
    label.lines[0].push(Content::Date { date: "Late".to_owned(), format }.into());
    assert_eq!(only(&label, Trap::LotGoesBack, "2027-01-01").when.at, at("2027-01-01T06:00"));
}

#[test]
fn summer_time_repeats_an_hour_only_where_it_ends() {
    let label = ax("{date:hh:mm}");
    for (zone, again) in [(CENTRAL_EUROPE, "2026-10-25T02:00"), ("EST5EDT,M3.2.0,M11.1.0", "2026-11-01T01:00")] {
        let report = check_in(&label, "2026-01-01", zone);
        assert_eq!((report.findings[0].trap, report.findings[0].when.at), (Trap::RepeatedHour, at(again)));
    }
    assert_sound(&label);
}

#[test]
fn a_counter_wraps_after_its_last_pack() {
    let mut label = ax("{counter:001..500}");
    for counter in label.counters.values_mut() {
        counter.repeats = 2;
        counter.begin_at = Some(101);
    }
    assert_eq!(only(&label, Trap::CounterWraps, "2026-06-01").when.product, 801);
}

#[test]
fn code_tables_with_a_repeated_entry_or_an_end() {
    // June and July share J, and July is the first month from 1 June whose letter was seen before.
    only(&ending_in("{batchdate:YYMM}", coded(Part::Month, 1, "JFMAMJJASOND")), Trap::TableRepeats, "2026-07-01");
    only(&ending_in("{batchdate:YYMM}", coded(Part::Month, 1, "ABCDEFGHIIKL")), Trap::TableRepeats, "2026-10-01");
    let ends = only(&ending_in("{batchdate:JJJYY}", coded(Part::Year4, 2026, "ABCD")), Trap::TableGap, "2030-01-01");
    assert_eq!(ends.severity, Severity::Error);
}

#[test]
fn a_batch_date_that_outgrows_its_barcode() {
    let mut label = ax("{code39:{batchdate:YYMMM}}");
    label.each_content_mut(&mut |content| {
        if let Content::Date { format, .. } = content {
            format.language = crate::label::date::names::Language::French;
        }
    });
    // Août is the first month from June with a letter that Code 39 lacks.
    assert!(only(&label, Trap::Outgrows, "2026-08-01").text.contains("Code 39 cannot hold"));
}

#[test]
fn a_batch_date_that_outgrows_its_area() {
    let mut label = ending_in("{batchdate:YY MM}", Token::Part(Part::MonthFullName));
    let print = crate::testing::support::preview(&ax("26 AUGUST"), noon(), 1);
    let width = Millimetres(print.width() as f32 * print.scale.x + 1.0);
    label.pack.area = Some(Area::Rectangle { width, height: Millimetres(50.0) });
    assert_eq!(only(&label, Trap::Outgrows, "2026-09-01").severity, Severity::Error);
}

#[test]
fn a_barcode_must_state_the_texts_date() {
    let beside = |ai_17: &str| open(&check(&with_gs1(ax("EXP {batchdate+30d:DD MMM YY}"), &[("17", ai_17)])));
    assert_eq!(beside("{batchdate+30d:YYMMDD}"), []);
    // 1 June plus 30 days is 1 July, so the typed date holds for one day.
    for (data, day) in
        [("{batchdate+31d:YYMMDD}", "2026-06-01"), ("{batchdate+1d:YYMMDD}", "2026-06-01"), ("260701", "2026-06-02")]
    {
        assert_eq!(beside(data), [(Trap::CodeDisagrees, day.to_owned())], "{data}");
    }
}

#[test]
fn a_shelf_life_outside_the_range_is_an_error_and_is_never_sent() {
    let mut label = ax("{batchdate+1m:DD MMM YY}");
    for rule in label.dates.values_mut() {
        rule.month_end = Some(MonthEnd::LastDay);
    }
    label.checks.shelf_life = Some(ShelfLife { least_days: 30, most_days: 31 });
    // 30 January to 28 February is 29 days.
    let finding = only(&label, Trap::ShelfLife, "2027-01-30");
    finding.accept(&mut label, "errors cannot be accepted");
    only(&label, Trap::ShelfLife, "2027-01-30");
    assert_eq!(errors(&label), [""; 0]);

    for rule in label.dates.values_mut() {
        rule.offset[0].0 = Amount::Answer("months".to_owned());
    }
    label.prompts.insert("months".to_owned(), Prompt::default());
    assert_sound(&label);
    for (answer, refused) in [("1", false), ("11", true), ("0", true)] {
        let batch = Batch { answers: [("months".to_owned(), answer.to_owned())].into(), ..Batch::starting(noon()) };
        assert_eq!(place_for(&label, &batch).problems.has_errors(), refused, "{answer}");
    }
}

#[test]
fn a_live_date_past_the_end_of_the_clock() {
    let late = |line: &str| open(&check_in(&ax(line), "2030-01-01", "UTC0"));
    assert_eq!(late("{date+31d:DD MMM YY}"), [(Trap::ClockEnds, "2038-12-01".to_owned())]);
    assert_eq!(late("{date:hh}"), [(Trap::ClockEnds, "2039-01-01".to_owned())]);
    assert_eq!(late("{batchdate+31d:DD MMM YY}"), []);
}

#[test]
fn an_acceptance_is_saved_and_lapses_with_its_facts() {
    let mut label = ax("{counter:001..500}");
    only(&label, Trap::CounterWraps, "2026-06-01").accept(&mut label, "One pallet");
    let mut label = label_file::from_text(&label_file::to_text(&label).unwrap()).unwrap();
    assert_sound(&label);
    assert_eq!(check(&label).accepted().next().unwrap().1, "One pallet");
    for counter in label.counters.values_mut() {
        counter.last = 50;
    }
    only(&label, Trap::CounterWraps, "2026-06-01");
}

#[test]
fn the_templates_raise_nothing_and_accept_nothing_idly() {
    for template in templates::ALL {
        let label = template.label();
        let report = check_in(&label, "2026-06-01", CENTRAL_EUROPE);
        // No manual shows a counter in a 2D code, and the drug pack needs one.
        assert!(
            report.all_problems().all(|problem| problem.text.contains("Scan the first pack")),
            "{}: {report:#?}",
            template.title
        );
        assert_eq!(report.accepted().count(), label.checks.accepted.len(), "{}", template.title);
    }
}
