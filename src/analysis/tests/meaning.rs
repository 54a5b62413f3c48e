//! Tests what a code means to its reader. The expected dates are from GNU date and `zdump`.

use std::path::Path;

use jiff::tz::TimeZone;

use super::calendar::with_gs1;
use crate::analysis::table::check_rows;
use crate::analysis::{self, Finding, Period};
use crate::editor::code::new_element;
use crate::label::batch::Batch;
use crate::label::checks::Trap;
use crate::label::code::{Code, Data, Symbology};
use crate::label::date::{Direction, Round, Weekday};
use crate::label::field::Content;
use crate::label::{Label, gs1};
use crate::raster::font_registry::FontRegistry;
use crate::store::label_file;
use crate::testing::records::{catalogue, dairy};
use crate::testing::support::{at, label, noon, place};

fn period() -> Period {
    Period { from: at("2029-01-01").date(), to: at("2030-03-01").date() }
}

fn found(label: &Label, trap: Trap) -> Option<Finding> {
    let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
    let batch = Batch::starting(noon());
    let report = analysis::check(label, &label.profile, &batch, period(), &zone, &FontRegistry::default()).unwrap();
    report.open().find(|finding| finding.trap == trap).cloned()
}

fn ax(rows: &[&str]) -> Label {
    label("ax350i", rows)
}

#[test]
fn a_day_elsewhere_does_not_excuse_a_lot_of_calendar_year_and_iso_week() {
    let in_code = with_gs1(ax(&[" "]), &[("11", "{batchdate:YYMMDD}"), ("10", "{batchdate:YYWW}")]);
    let rows = [
        &["L{batchdate:YY}{batchdate:WW}", "{batchdate:DD MMM}"][..],
        &["{date:DD MMM} L{date:YY}{date:WW}"],
        &["{date:DD MMM YYYY} LOT {date:YY} {date:WW}"],
        &["{batchdate:YY} WEEK {batchdate:WW}", "{batchdate:JJJ}"],
        &["{batchdate:GG}{batchdate:WW}", "L{batchdate:YY}{batchdate:WW}"],
    ];
    for mut label in rows.map(ax).into_iter().chain([in_code]) {
        // Monday 31 December 2029 is in week 1 of 2030.
        let finding = found(&label, Trap::LotGoesBack).unwrap_or_else(|| panic!("{:?}", label.lines));
        assert_eq!(finding.when.at, at("2029-12-31"));
        finding.fixes[0].apply(&mut label);
        assert!(found(&label, Trap::LotGoesBack).is_none());
    }
    for sound in [&["L{date:GG}{date:WW}", "{date:DD MMM YY}"][..], &["{date:DD MMM YY} W{date:WW}"]] {
        assert!(found(&ax(sound), Trap::LotGoesBack).is_none(), "{sound:?}");
    }
}

#[test]
fn a_year_elsewhere_does_not_excuse_a_lot_that_comes_back() {
    let with_lot = |lot| ax(&["{batchdate:DD MMM YY}", "BB {batchdate+400d:DD MMM YY}", lot]);
    assert_eq!(found(&with_lot("LOT {batchdate:JJJ}"), Trap::LotRepeats).unwrap().when.at, at("2030-01-01"));
    assert!(found(&with_lot("LOT {batchdate:JJJ}-{ask:order}"), Trap::LotRepeats).is_none());
}

#[test]
fn a_batch_date_splits_the_night_shift_too() {
    let mut label = ax(&["L{batchdate:YYJJJ}{shift:A=06:00,B=14:00,C=22:00}"]);
    found(&label, Trap::SplitShift).unwrap().fixes[0].apply(&mut label);
    assert!(found(&label, Trap::SplitShift).is_none());
    let night = Batch::starting(at("2029-01-02T01:00"));
    assert_eq!(label.production_date(&night), Some(at("2029-01-01").date()));
}

#[test]
fn a_shelf_life_in_hours_is_longer_when_summer_time_ends() {
    for row in ["{batchdate+12h:hh:mm}", "{date+12h:DD MMM hh:mm}", "{date+720min:hh}"] {
        // The clocks go back from 03:00 on 28 October 2029.
        let finding = found(&ax(&[row]), Trap::SummerTimeOffset).unwrap();
        assert_eq!(finding.when.at, at("2029-10-27T15:00"));
        assert!(finding.text.contains("after 13 hours"), "{}", finding.text);
    }
    assert!(found(&ax(&["{batchdate+{ask:hours}h:hh:mm}"]), Trap::SummerTimeOffset).is_some());
    assert!(found(&ax(&["{date+2d:DD MMM hh:mm}"]), Trap::SummerTimeOffset).is_none());
}

#[test]
fn months_are_added_first_and_the_check_says_where_that_matters() {
    let mut label = ax(&["{batchdate+10d+1m:YYYY-MM-DD}"]);
    // 19 January plus a month and 10 days is 1 March. Plus 10 days it is 29 January, and February ends on the 28th.
    let finding = found(&label, Trap::OffsetOrder).unwrap();
    assert_eq!(finding.when.at, at("2029-01-19"));
    assert!(finding.text.contains("prints \"2029-03-01\"") && finding.text.contains("be \"2029-02-28\""));
    finding.fixes[0].apply(&mut label);
    assert_eq!(label, ax(&["{batchdate+1m+10d:YYYY-MM-DD}"]));
    assert!(found(&label, Trap::OffsetOrder).is_none());
    assert!(found(&ax(&["{batchdate+{ask:days}d+1m:YYYY-MM-DD}"]), Trap::OffsetOrder).is_some());
    assert!(found(&ax(&["{batchdate+1y+6m:YYYY-MM-DD}"]), Trap::OffsetOrder).is_none());
}

#[test]
fn an_expiry_date_on_the_production_day_is_a_warning() {
    let mut new_17 = ax(&[" "]);
    let mut code = Code::sample(Symbology::Gs1DataMatrix);
    let Data::Gs1(elements) = &mut code.data else { unreachable!() };
    elements.push(new_element(gs1::lookup("17").unwrap(), &mut new_17));
    new_17.lines[0].insert(0, Content::Code(code).into());
    for label in [new_17, ax(&["{date+0d:DD MMM}"]), ax(&["Use by: {batchdate:DD MMM}"])] {
        let finding = found(&label, Trap::NoShelfLife).unwrap();
        assert!(place(&label).problems.iter().any(|problem| finding.repeats(problem)));
    }
    for row in ["{date:DD MMM}", "{date-1d:DD MMM}", "BB{date:JJJ}", "EXP {date+4h:DD MMM hh:mm}", "{date+{ask:n}d:DD}"]
    {
        assert!(found(&ax(&[row]), Trap::NoShelfLife).is_none(), "{row}");
    }

    let mut rounded = ax(&["{batchdate+3d:DD MMM}"]);
    for rule in rounded.dates.values_mut() {
        rule.round = Round::ToWeekday(Weekday::Wednesday, Direction::Earlier);
    }
    // 3 January 2029 is a Wednesday.
    assert_eq!(found(&rounded, Trap::NoShelfLife).unwrap().when.at, at("2029-01-03"));
}

#[test]
fn a_shelf_life_of_0_in_a_table_is_a_warning_that_names_its_row() {
    let (label, folder) = (dairy(), tempfile::tempdir().unwrap());
    let all = catalogue(folder.path(), "sku,name,days\nA2,Cream,7\nA1,Milk,0\n", &label).unwrap();
    for calendar in [None, Some((period(), &TimeZone::UTC))] {
        let problems = check_rows(&label, &label.profile, &all, noon(), calendar, &FontRegistry::default());
        let mut texts = problems.iter().map(|problem| &problem.text).filter(|text| text.contains("same day"));
        assert!(texts.next().unwrap().contains("row 3 (\"A1\")") && texts.next().is_none());
    }
}

#[test]
fn a_frozen_time_is_a_warning_until_it_runs_or_is_accepted() {
    let frozen = ax(&["{batchdate:DD MMM hh:mm}"]);
    let finding = found(&frozen, Trap::FrozenTime).unwrap();
    assert!(place(&frozen).problems.iter().any(|problem| finding.repeats(problem)));

    let mut running = frozen.clone();
    finding.fixes[0].apply(&mut running);
    let later = crate::label::batch::Moment::first(at("2027-03-16T01:30"));
    assert_eq!(place(&running).layout.draw(later).text(), "15 MAR 01:30\n");

    let mut accepted = frozen;
    finding.accept(&mut accepted, "It is the batch's start.");
    assert!(label_file::to_text(&accepted).unwrap().contains("version: 2"));
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/accepted-2.ron");
    for label in [accepted, label_file::load(&sample).unwrap()] {
        assert!(found(&label, Trap::FrozenTime).is_none() && place(&label).problems.iter().next().is_none());
    }
}
