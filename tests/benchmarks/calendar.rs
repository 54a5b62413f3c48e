//! The calendar check over ten years.

use std::hint::black_box;

use jiff::civil::date;
use jiff::tz::TimeZone;

use super::measure::{label, median, report_time};
use crate::analysis::{self, Period};
use crate::label::batch::Batch;
use crate::raster::font_registry::FontRegistry;

pub fn ten_years() {
    let (period, zone) =
        (Period::ten_years_from(date(2027, 1, 1)), TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap());
    let batch = Batch::starting(period.from.into());
    let live = [
        "USE BY {date+21d:DD MMM YY}",
        "L{date:YJJJ} {date:hh:mm} {shift:A=06:00,B=14:00,C=22:00} {counter:0001..9999}",
    ];
    let by_batch = ["EXP {batchdate+18m:DD MMM YYYY}", "L{batchdate:YYJJJ} {ask:batch}"];
    for (kind, lines) in [("live", live), ("batch", by_batch)] {
        let label = label("ax350i", &lines);
        let time = median(11, |_| {
            let report = black_box(
                analysis::check(&label, &label.profile, &batch, period, &zone, &FontRegistry::default()).unwrap(),
            );
            assert!(report.problems.is_empty(), "{:?}", report.problems);
        });
        report_time(&format!("calendar check, ten years, two lines of {kind} dates"), time, 100.0);
    }
}
