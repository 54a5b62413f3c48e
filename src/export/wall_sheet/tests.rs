//! Tests the wall sheet by what its pages draw.

use jiff::civil::date;

use super::SheetProduct;
use crate::analysis::Period;
use crate::export::expected::Coding;
use crate::export::page::{Document, PaperSize, Shape};
use crate::export::tests::{assert_text_keeps_within_the_margins, words};
use crate::export::typeface;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::range::DaysAgo;
use crate::label::date::reckon::add_days;
use crate::message::Message;
use crate::raster::font_registry::FontRegistry;
use crate::testing::records::{BEERS, brewery, catalogue};
use crate::testing::support::{label, noon};

/// The sheet begins on Monday 21 December 2026.
fn sheet(label: &Label, table: &str, days: i32, size: PaperSize) -> Result<Document, Message> {
    let folder = tempfile::tempdir().unwrap();
    let products = SheetProduct::all(&catalogue(folder.path(), table, label)?, &Batch::starting(noon()))?;
    let (from, fonts) = (date(2026, 12, 21), FontRegistry::default());
    let coding = Coding { label, profile: &label.profile, fonts: &fonts };
    super::pages(coding, &products, Period { from, to: add_days(from, days - 1) }, size, noon().date())
}

/// No text is smaller than `least` points, leaves the page or runs into other text.
#[track_caller]
fn assert_legible(document: &Document, least: f32) {
    assert_text_keeps_within_the_margins(document);
    for page in &document.pages {
        let mut boxes: Vec<[f32; 4]> = Vec::new();
        for shape in &page.shapes {
            let Shape::Text { at: [x, y], text, style } = shape else { continue };
            let own = [*x, y - style.size * 0.75, x + typeface::width(text, *style), y + style.size * 0.2];
            let is_clear = |it: &[f32; 4]| own[0] >= it[2] || it[0] >= own[2] || own[1] >= it[3] || it[1] >= own[3];
            assert!(style.size >= least && boxes.iter().all(is_clear), "{text} at {} points", style.size);
            boxes.push(own);
        }
    }
}

#[test]
fn eight_beers_over_new_year_take_one_page() {
    for size in PaperSize::ALL {
        let document = sheet(&brewery("ax350i"), BEERS, 14, size).unwrap();
        assert_eq!((document.pages.len(), document.warnings.len()), (1, 0));
        assert_legible(&document, 7.0);
        let page = words(&document.pages[0]);
        assert_eq!(page.matches("BB ").count(), 8 * 14);
        // GNU date gives 19 June 2027 for "2026-12-21 +180 days", and 26 June 2028 for "2027-01-03 +540 days".
        for wanted in ["Mon 21 Dec 2026 PALE ALE <batch> BB 19/06/27", "BB 26/06/28", "Issued by", "Checked"] {
            assert!(page.contains(wanted), "{wanted} is not in {page}");
        }
    }
}

#[test]
fn a_month_fits_once_the_rows_that_repeat_are_written_once() {
    let label = label("ax350i", &["{ask:beer}", "BB {batchdate+{ask:days}d:DD/MM/YY}", "L{date:YJJJ} {ask:batch}"]);
    let document = sheet(&label, BEERS, 31, PaperSize::A4).unwrap();
    assert_eq!(document.pages.len(), 1);
    assert_legible(&document, 6.5);
    let page = words(&document.pages[0]);
    assert!(page.contains("Fri 01 Jan 2027 L7001 <batch> BB 30/06/27 BB 01/01/28"), "{page}");
    assert!(page.contains("Row 1 of the code stands under") && page.contains("Row 3 of the code is the same"));
}

#[test]
fn what_cannot_fit_runs_on_with_its_headings_and_loses_no_code() {
    let table: String = (1..=20).map(|number| format!("P{number},BEER {number},{number}\n")).collect();
    let document = sheet(&brewery("ax350i"), &format!("Item,Beer,Days\n{table}"), 30, PaperSize::Letter).unwrap();
    assert!(document.pages.len() > 1 && document.warnings[0].contains("do not fit one page"));
    assert_legible(&document, 7.5);
    let pages: Vec<String> = document.pages.iter().map(words).collect();
    assert_eq!(pages.concat().matches("BB ").count(), 20 * 30);
    assert!(pages.iter().all(|page| page.contains("Made on P") && page.contains("Approved by")));
}

#[test]
fn a_given_day_is_used_only_within_its_range_and_named_elsewhere() {
    let mut label = label("ax350i", &["{askdate:laid+28d:DD/MM} {date:DD/MM}"]);
    label.prompts.get_mut("laid").unwrap().days_ago = Some(DaysAgo { least: 0, most: 2 });
    let page = words(&sheet(&label, "Item,Laid\nE1,2026-12-20\n", 4, PaperSize::A4).unwrap().pages[0]);
    for wanted in ["17/01 22/12", "<laid + 28 days> 23/12", "\"laid\" plus 28 days, written as DD/MM"] {
        assert!(page.contains(wanted), "{wanted} is not in {page}");
    }
}

#[test]
fn a_product_that_cannot_be_printed_is_named() {
    let refusal = |table: &str, days| sheet(&brewery("ax350i"), table, days, PaperSize::A4).unwrap_err();
    assert!(refusal(&BEERS.replace("STOUT,365", "STOUT,soon"), 1).contains("\"B2\""));
    assert!(refusal(BEERS, 3650).contains("Choose fewer days"));
}
