//! Tests tracing a code and converting a label. The codes are published ones, and weekdays are from GNU date.

use crate::analysis::Period;
use crate::analysis::convert::{Conversion, convert, profile_for};
use crate::analysis::read;
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::MonthEnd;
use crate::message::Message;
use crate::raster::font_registry::FontRegistry;
use crate::store::templates;
use crate::testing::support::{at, errors, label, noon, preview};

fn until(day: &str) -> Period {
    Period::ten_years_to(at(day).date())
}

fn read(label: &Label, typed: &str, today: &str) -> Result<Vec<String>, Message> {
    Ok(read::by_label(label, &label.profile, typed, until(today))?
        .iter()
        .map(|stretch| stretch.words().english())
        .collect())
}

fn template(name: &str) -> Label {
    templates::ALL.iter().map(|template| template.label()).find(|label| label.name == name).unwrap()
}

#[test]
fn published_codes_read_back_to_their_moments() {
    for (name, typed, today, made) in [
        ("PLANT 20", "722820", "2010-01-01", "Thu 2007-08-16, all day"),
        ("LETTER CODE", "2jt", "2005-01-01", "Sun 2002-01-20, all day"),
        ("CANS", "TC GB 7166 D", "2028-01-01", "Tue 2027-06-15, 12:00 to 15:59"),
        ("CANS", "7166", "2028-01-01", "Tue 2027-06-15, all day"),
        ("SHIFTS", "26365 3", "2028-01-01", "Thu 2026-12-31, 22:00 to Fri 2027-01-01, 05:59, shift 3"),
        ("ISO WEEK", "2653", "2028-01-01", "Mon 2026-12-28 to Sun 2027-01-03"),
        ("EU USE BY", "use by 07/01/2027", "2028-01-01", "Mon 2026-12-28, all day"),
        ("BEST BEFORE END", "BEST BEFORE END 03/2028\nL7074", "2028-01-01", "Mon 2027-03-15, all day"),
        ("BEST BEFORE END", "L7074", "2028-01-01", "Mon 2027-03-15, all day"),
        ("DAIRY", "L7074 13:45 F2", "2028-01-01", "Mon 2027-03-15, 13:45"),
        ("DAIRY", "L7074 13:4?", "2028-01-01", "Mon 2027-03-15, 13:40 to 13:49"),
        ("EARLY CHANGE", "2018/01/06 23:52", "2020-01-01", "Fri 2018-01-05, 23:52"),
        ("SIX MONTHS", "28 FEB 2027", "2028-01-01", "Fri 2026-08-28 to Mon 2026-08-31"),
    ] {
        assert_eq!(read(&template(name), typed, today), Ok(vec![made.to_owned()]), "{name}: {typed}");
    }
}

#[test]
fn a_code_that_tells_nothing_or_is_not_ours_says_so() {
    let label = label("ax350i", &["L{date:YJJJ} {ask:batch}"]);
    assert_eq!(read(&label, "L7366", "2028-01-01"), Ok(Vec::new()));
    assert!(read(&label, "HELLO", "2028-01-01").unwrap_err().contains("does not tell"));
    assert!(read(&template("PLANT 20"), "722821", "2028-01-01").unwrap_err().contains("nothing like"));
    assert!(read(&label, " ", "2028-01-01").unwrap_err().contains("Type"));
}

#[test]
fn a_scanned_barcode_reads_with_or_without_brackets() {
    let label = crate::analysis::tests::calendar::with_gs1(
        label("ax350i", &["A"]),
        &[("17", "{batchdate+10d:YYMMDD}"), ("10", "{ask:lot}")],
    );
    for typed in ["(01)09521234543213(17)270107(10)A26041", "01095212345432131727010710A26041"] {
        assert_eq!(read(&label, typed, "2028-01-01").unwrap(), ["Mon 2026-12-28, all day"]);
    }
}

fn to(label: &Label, model: &str) -> Conversion {
    convert(label, &profile_for(label, families::model(model).unwrap()), &[], noon(), &FontRegistry::default()).unwrap()
}

#[test]
fn a_plain_label_means_the_same_between_any_two_models() {
    for (from, model) in families::models().flat_map(|from| families::models().map(move |to| (from, to))) {
        let new = to(&label(from.id, &["USE BY {date+10d:DD/MM/YY}", "L{date:JJJ} {counter:0001..9999}"]), model.id);
        assert_eq!(new.differences, [], "{from:?} to {model:?}");
        assert_eq!(new.label.profile.model, model.id);
        assert_eq!(preview(&new.label, at("2026-12-28"), 7).text(), "USE BY 07/01/27\nL362 0007\n");
    }
}

#[test]
fn what_the_new_printer_cannot_do_is_a_difference() {
    let new = to(&label("vj1880", &["{date+18m:MM/YYYY}"]), "ax350i");
    assert!(new.differences[0].choices.iter().any(|choice| *choice == "Make it a batch date"), "{:?}", new.differences);
    assert_eq!(errors(&new.label), [""; 0]);

    let mut bold = label("ax350i", &["A"]);
    bold.profile.options.insert("global-bold".to_owned(), "on".to_owned());
    assert!(to(&bold, "vj1880").differences[0].text.contains("does not carry over"));
    assert_eq!(to(&bold, "ax550i").differences, []);
}

#[test]
fn the_old_printers_month_end_rule_goes_with_the_label() {
    let mut old = label("vj1880", &["{batchdate+6m:DD MMM YYYY}"]);
    old.profile.month_end = MonthEnd::Overflow;
    let new = to(&old, "ax350i");
    assert_eq!(new.differences, []);
    let placed = crate::testing::support::place_for(&new.label, &Batch::starting(at("2026-08-31")));
    assert_eq!(placed.layout.draw(crate::label::batch::Moment::first(noon())).text(), "03 MAR 2027\n");
}
