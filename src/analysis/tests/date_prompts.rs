//! Date prompts and fixed dates in the calendar check, in tracing and in tables.

use std::path::Path;

use jiff::civil::date;
use jiff::tz::TimeZone;

use crate::analysis::{self, Finding, Period, read};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::checks::Trap;
use crate::label::date::range::DaysAgo;
use crate::label::notation::write_row;
use crate::raster::font_registry::FontRegistry;
use crate::store::label_file;
use crate::store::products::Catalogue;
use crate::testing::records::catalogue;
use crate::testing::support::{label, noon, place};

const YEAR: Period = Period { from: date(2027, 3, 1), to: date(2028, 3, 1) };

fn eggs(rows: &[&str]) -> Label {
    let mut label = label("ax350i", rows);
    label.prompts.get_mut("laid").unwrap().days_ago = Some(DaysAgo { least: 0, most: 10 });
    label
}

fn findings(label: &Label, batch: &Batch) -> Vec<Finding> {
    let report = analysis::check(label, &label.profile, batch, YEAR, &TimeZone::UTC, &FontRegistry::default()).unwrap();
    assert!(report.problems.is_empty(), "{:?}", report.problems);
    report.open().cloned().collect()
}

fn traps(label: &Label) -> Vec<Trap> {
    findings(label, &Batch::starting(noon())).iter().map(|finding| finding.trap).collect()
}

#[test]
fn a_date_prompt_beside_a_live_date_and_shifts_is_sound() {
    let label = eggs(&["BB {askdate:laid+28d:DD MMM}", "PACKED {date:DD MMM} {shift:A=00:00,B=12:00}"]);
    assert_eq!(traps(&label), []);
    let given = Batch { answers: [("laid".to_owned(), "2027-03-10".to_owned())].into(), ..Batch::starting(noon()) };
    assert!(findings(&label, &given).is_empty());
}

#[test]
fn the_check_runs_a_date_prompt_through_the_calendar_and_through_its_range() {
    assert_eq!(traps(&eggs(&["L{askdate:laid:YYWW}"])), [Trap::LotGoesBack]);
    assert_eq!(traps(&eggs(&["BB {askdate:laid+1m:DD MMM}"])), [Trap::MonthEnd]);
    let short = findings(&eggs(&["BB {askdate:laid+7d:DD MMM}"]), &Batch::starting(noon()));
    assert!(short[0].text.contains("has expired already") && short[0].text.contains("19 February 2027"), "{short:?}");
    let code = |date| {
        eggs(&[&format!(
            "{{gs1-datamatrix:(01)09521234543213(17){{{date}+28d:YYMMDD}}}}   {{askdate:laid+28d:DD MMM}}"
        )])
    };
    assert_eq!(traps(&code("batchdate")), [Trap::CodeDisagrees]);
    assert_eq!(traps(&code("askdate:laid")), []);
}

#[test]
fn no_fix_moves_a_packing_date_back_to_an_earlier_production_date() {
    let mut label = label("ax350i", &["BB {batchdate+28d:DD MMM}", "PACKED {date:DD MMM}"]);
    let titles = |found: &[Finding]| -> Vec<String> { found[0].fixes.iter().map(|fix| fix.title.english()).collect() };
    assert_eq!(
        titles(&findings(&label, &Batch::starting(noon()))),
        ["Count it from a date prompt", "Make it a live date"]
    );
    let found = findings(&label, &Batch { date: Some(date(2027, 3, 13)), ..Batch::starting(noon()) });
    let [fix] = &found[0].fixes[..] else { panic!("{found:?}") };
    fix.apply(&mut label);
    assert_eq!(write_row(&label, 0), "BB {askdate:Start date+28d:DD MMM}");
    assert_eq!(write_row(&label, 1), "PACKED {date:DD MMM}");
    assert_eq!(traps(&label), []);
}

#[test]
fn a_code_is_traced_to_its_given_day_and_the_days_on_which_it_can_have_been_packed() {
    let label = eggs(&["BB {askdate:laid+28d:DD/MM/YY} P{date:JJJ}"]);
    let trace = |code| -> Vec<String> {
        read::by_label(&label, &label.profile, code, YEAR).unwrap().iter().map(|it| it.words().english()).collect()
    };
    assert_eq!(trace("BB 29/03/27"), ["Mon 2027-03-01 to Thu 2027-03-11, with laid 2027-03-01"]);
    assert_eq!(trace("BB 29/03/27 P062"), ["Wed 2027-03-03, all day, with laid 2027-03-01"]);
    assert_eq!(trace("BB 29/03/27 P071"), [""; 0]);
}

#[test]
fn a_fixed_date_can_be_accepted_and_that_needs_version_2() {
    let mut label = label("ax350i", &["BB 01 JAN 24"]);
    assert_eq!(place(&label).problems.iter().count(), 1);
    findings(&label, &Batch::starting(noon()))[0].accept(&mut label, "Rework.");
    assert_eq!((traps(&label), place(&label).problems.iter().count()), (vec![], 0));
    assert!(label_file::to_text(&label).unwrap().contains("version: 2"));
}

#[test]
fn a_table_gives_days_as_text_and_as_date_cells() {
    let (folder, label) = (tempfile::tempdir().unwrap(), eggs(&["{askdate:laid+28d:DD/MM}"]));
    let table = catalogue(folder.path(), "Flock,Laid\nA,13.03.2027\nB,1-Mar-27\nC,01/03/2027\n", &label).unwrap();
    assert_eq!(["A", "B"].map(|key| table.pick(key).unwrap().row["laid"].clone()), ["2027-03-13", "2027-03-01"]);
    assert!(table.pick("C").unwrap_err().why.contains("row 4 (\"C\"), column \"Laid\": \"01/03/2027\" is ambiguous"));

    for name in ["days.xlsx", "days-1904.xlsx"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/tables").join(name);
        let book = Catalogue::open(&path, &label).unwrap();
        for key in ["regional", "day first", "month first", "named", "with time", "text"] {
            assert_eq!(book.pick(key).unwrap().row["laid"], "2027-03-01", "{name}: {key}");
        }
        for key in ["number", "time", "ambiguous"] {
            assert!(book.pick(key).is_err(), "{name}: {key}");
        }
    }
}

#[test]
fn the_sample_of_a_date_prompt_opens() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/date-prompt-2.ron");
    let label = label_file::load(&path).unwrap();
    assert_eq!(write_row(&label, 0), "BB {askdate:laid+28d:DD MMM}");
    assert_eq!(label.prompts["laid"].days_ago, Some(DaysAgo { least: 0, most: 10 }));
    let text = label_file::to_text(&label).unwrap();
    assert!(text.contains("version: 2"));
    assert_eq!(label_file::from_text(&text).unwrap(), label);
}
