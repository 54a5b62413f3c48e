//! Tests the check of each row of a product table.

use jiff::tz::TimeZone;

use crate::analysis::Period;
use crate::analysis::table::check_rows;
use crate::label::checks::ShelfLife;
use crate::raster::font_registry::FontRegistry;
use crate::testing::records::catalogue;
use crate::testing::records::dairy;
use crate::testing::support::noon;

#[test]
fn the_check_covers_every_row() {
    let mut label = dairy();
    label.checks.shelf_life = Some(ShelfLife { least_days: 1, most_days: 100 });
    let sound: String = (1..=300).map(|number| format!("{number},MILK,{}\n", number % 3 + 1)).collect();
    let table = format!("Item,Name,Days\n{sound}A,MILK,soon\nB,MILK,210\nC,,5\n7,MILK,5\n");
    let all = catalogue(tempfile::tempdir().unwrap().path(), table, &dairy()).unwrap();
    let period = Period { from: noon().date(), to: jiff::civil::date(2028, 3, 1) };
    let problems =
        check_rows(&label, &label.profile, &all, noon(), Some((period, &TimeZone::UTC)), &FontRegistry::default());
    let errors: Vec<String> = problems.errors().map(|problem| problem.text.english()).collect();
    let expected = ["in rows 8 and 305", "row 302 (\"A\")", "row 303 (\"B\")", "row 304 (\"C\")"];
    assert!(expected.iter().all(|words| errors.iter().any(|error| error.contains(words))), "{errors:#?}");
    assert!(errors.iter().all(|error| expected.iter().any(|words| error.contains(words))), "{errors:#?}");
}
