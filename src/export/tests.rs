//! Tests the proof and the code calendar, by what their pages draw.

use crate::export::calendar::Span;
use crate::export::expected::Coding;
use crate::export::page::{Document, POINTS_PER_MM, Page, PaperSize, Shape};
use crate::export::paper::BODY;
use crate::export::proof::{self, Proof, ProofOptions};
use crate::export::wall_sheet::SheetProduct;
use crate::export::{calendar, pdf, typeface};
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::Amount;
use crate::label::field::Content;
use crate::label::pack::{Artwork, Colours, Millimetres, PackForm, Rgb};
use crate::message::{Language, Message};
use crate::raster::font_registry::FontRegistry;
use crate::store::approval::new_approval;
use crate::testing::support::{at, label, noon, preview};

const SHOWN: &str = "2026-12-28T12:00";

/// Returns all the text on a page, with a space after each run.
pub fn words(page: &Page) -> String {
    let mut words = String::new();
    for shape in &page.shapes {
        if let Shape::Text { text, .. } = shape {
            words += &format!("{text} ");
        }
    }
    crate::message::testing::without_accents(&words)
}

fn proof_with(label: &Label, options: &ProofOptions) -> Document {
    let at = at(SHOWN);
    let proof = Proof { label, file: None, profile: &label.profile, batch: &Batch::starting(at), at, today: at.date() };
    proof::pages(&proof, options, &FontRegistry::default()).unwrap()
}

fn proof_of(label: &Label) -> Document {
    proof_with(label, &ProofOptions::default())
}

fn calendar_of(label: &Label, months: &str) -> Result<Vec<String>, Message> {
    let coding = Coding { label, profile: &label.profile, fonts: &FontRegistry::default() };
    let (products, span) = ([SheetProduct::of(Batch::starting(noon()), None)], Span::Months(months.parse()?));
    let document = calendar::pages(coding, &products, span, PaperSize::Letter, noon().date())?;
    Ok(document.pages.iter().map(words).collect())
}

/// Returns the centres of the dots of one colour, in millimetres.
fn dots(page: &Page, ink: Rgb) -> Vec<[f32; 2]> {
    let mut all = Vec::new();
    for shape in &page.shapes {
        if let Shape::Dots { centres, colour, .. } = shape
            && *colour == ink
        {
            all.extend(centres.iter().map(|centre| centre.map(|place| place / POINTS_PER_MM)));
        }
    }
    all
}

/// Returns the least and the greatest place on one axis.
fn extent(dots: &[[f32; 2]], axis: usize) -> [f32; 2] {
    [f32::min, f32::max].map(|pick| dots.iter().map(|dot| dot[axis]).reduce(pick).unwrap())
}

#[track_caller]
pub fn assert_text_keeps_within_the_margins(document: &Document) {
    for page in &document.pages {
        for shape in &page.shapes {
            if let Shape::Text { at, text, style } = shape {
                let end = at[0] + typeface::width(text, *style);
                assert!(end < page.size[0] - 40.0 && at[1] < page.size[1] - 20.0, "{text}");
            }
        }
    }
}

#[test]
fn a_proof_is_one_page_with_the_rules_in_words_and_nothing_internal() {
    let label = label("ax350i", &["USE BY {date+10d:DD/MM/YYYY}"]);
    let options = ProofOptions {
        customer: "Żabka".to_owned(),
        product: "Γάλα".to_owned(),
        revision: "B2".to_owned(),
        ..ProofOptions::default()
    };
    let document = proof_with(&label, &options);
    assert_eq!((document.pages.len(), document.warnings.len()), (1, 0));
    let page = words(&document.pages[0]);
    for wanted in ["Żabka", "Γάλα", "B2", "07/01/2027", "plus 10 days", "day, month and year (4 digits)", "Signature"]
    {
        assert!(page.contains(wanted), "{wanted} is not in {page}");
    }
    for unwanted in ["DD", "{", "|", "misread", "not been approved", "29/02/2028", "U+"] {
        assert!(!page.contains(unwanted), "{unwanted} is in {page}");
    }
}

/// The tests see no Chinese font, so that language is left out.
#[test]
fn no_translation_leaves_the_page_or_runs_into_its_neighbour() {
    let label = label("ax350i", &["USE BY {date+10d:DD/MM/YYYY}"]);
    let coding = Coding { label: &label, profile: &label.profile, fonts: &FontRegistry::default() };
    let (products, today) = ([SheetProduct::of(Batch::starting(noon()), None)], noon().date());
    for language in ["de", "es", "fr", "pl"] {
        Language::choose(Language::named(language));
        let month = Span::Months("2027-09".parse().unwrap());
        for document in [
            proof_with(&label, &ProofOptions { edge_dates: true, ..ProofOptions::default() }),
            calendar::pages(coding, &products, month, PaperSize::A4, today).unwrap(),
        ] {
            assert_text_keeps_within_the_margins(&document);
            document.pages.iter().for_each(assert_no_text_overlaps);
            assert!(!words(&document.pages[0]).contains("Page 1 of"), "{language}");
        }
    }
}

#[track_caller]
fn assert_no_text_overlaps(page: &Page) {
    let mut runs = Vec::new();
    for shape in &page.shapes {
        if let Shape::Text { at, text, style } = shape {
            runs.push((at[1], at[0]..at[0] + typeface::width(text, *style), text));
        }
    }
    for (index, (base, across, text)) in runs.iter().enumerate() {
        for (other_base, other, other_text) in &runs[..index] {
            let is_apart = (base - other_base).abs() > 3.0 || across.end <= other.start || other.end <= across.start;
            assert!(is_apart, "{text} runs into {other_text}");
        }
    }
}

#[test]
fn the_edge_dates_are_an_appendix() {
    let label = label("ax350i", &["USE BY {date+10d:DD/MM/YYYY}"]);
    let document = proof_with(&label, &ProofOptions { edge_dates: true, ..ProofOptions::default() });
    assert_eq!(document.pages.len(), 2);
    let appendix = words(&document.pages[1]);
    assert!(appendix.contains("USE BY 29/02/2028") && appendix.contains("USE BY 10/03/2028"), "{appendix}");
}

#[test]
fn true_size_is_true_on_both_papers() {
    // ISO 216 gives A4 as 210 by 297 mm, and Letter is 8.5 by 11 inches.
    for (paper, size) in [(PaperSize::A4, [595.28, 841.89]), (PaperSize::Letter, [612.0, 792.0])] {
        let document = proof_with(&label("ax350i", &["HHHHHHHHHH"]), &ProofOptions { paper, ..Default::default() });
        let page = &document.pages[0];
        assert!((0..2).all(|axis| (page.size[axis] - size[axis]).abs() < 0.01));
        // Ten characters of 5 by 7 dots and their nine gaps, at 0.4 mm from dot to dot.
        let dots = dots(page, super::paper::INK);
        let ([left, right], [top, bottom]) = (extent(&dots, 0), extent(&dots, 1));
        assert!((right - left - 58.0 * 0.4).abs() < 0.01 && (bottom - top - 6.0 * 0.4).abs() < 0.01);
    }
}

#[test]
fn a_long_code_is_cut_into_strips_that_lose_no_dot() {
    let label = label("ax350i", &[&"LONG 0123456789 ".repeat(10)]);
    let print = preview(&label, at(SHOWN), 1);
    let count: usize = print.marks.iter().map(|mark| mark.dots.ink().count()).sum();
    let document = proof_of(&label);
    assert_eq!(dots(&document.pages[0], super::paper::INK).len(), count);
    assert_eq!(dots(&document.pages[0], label.pack.colours.ink).len(), count);
    assert!(words(&document.pages[0]).contains("3 strips"));
}

#[test]
fn the_code_stands_on_its_pack_in_the_packs_colours() {
    let mut label = label("ax350i", &["HHH"]);
    label.pack = PackForm::CanBottom.preset();
    label.pack.colours = Colours::YELLOW_ON_DARK;
    label.pack.offset.x = 5.0;
    let document = proof_of(&label);
    let page = &document.pages[0];
    let can = page.shapes.iter().find_map(|shape| match shape {
        Shape::Circle { centre, radius, fill, .. } if *fill == Some(label.pack.colours.surface) => {
            Some((*centre, *radius))
        }
        _ => None,
    });
    let (centre, radius) = can.unwrap();
    let [left, right] = extent(&dots(page, label.pack.colours.ink), 0);
    // An offset of 5 mm is a quarter of the radius.
    assert!(((left + right) / 2.0 * POINTS_PER_MM - centre[0] - radius / 4.0).abs() < 0.1);
}

#[test]
fn artwork_is_drawn_or_its_absence_is_reported() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lid.png");
    let mut label = label("ax350i", &["A"]);
    label.pack = PackForm::Lid.preset();
    label.pack.artwork = Some(Artwork { file: path.display().to_string(), width: Millimetres(500.0) });
    assert!(proof_of(&label).warnings[0].contains("without its artwork"));

    image::RgbaImage::from_pixel(40, 30, image::Rgba([200, 30, 30, 255])).save(&path).unwrap();
    let document = proof_of(&label);
    let is_red =
        |shape: &Shape| matches!(shape, Shape::Picture { pixels, .. } if pixels[(0, 0)].0 == [200, 30, 30, 255]);
    assert!(document.warnings.is_empty() && document.pages[0].shapes.iter().any(is_red));
    assert!(String::from_utf8_lossy(&pdf::write(&document).unwrap()).contains("/Image"));
}

#[test]
fn every_printer_gets_one_page_and_long_texts_wrap() {
    for model in families::models() {
        let label = label(model.id, &["BEST BEFORE {date+10d:DD/MM/YY} LOT {date:YJJJ} {date:hh:mm} {counter:01..99}"]);
        for paper in PaperSize::ALL {
            let options =
                ProofOptions { customer: "W".repeat(60), product: "long name ".repeat(9), paper, ..Default::default() };
            let document = proof_with(&label, &options);
            assert_eq!(document.pages.len(), 1, "{}", model.id);
            assert_text_keeps_within_the_margins(&document);
        }
    }
}

#[test]
fn rules_that_do_not_fit_run_on_and_none_is_dropped() {
    let document = proof_of(&label("ax350i", &[&"X{date:DD}".repeat(30)]));
    let all: String = document.pages.iter().map(words).collect();
    assert!(document.pages.len() > 1 && all.contains("Signature"));
    assert_eq!(all.matches("Fixed text").count(), 30);
    assert_text_keeps_within_the_margins(&document);
}

#[test]
fn a_proof_names_only_an_approval_that_holds_and_marks_a_draft() {
    let mut label = label("ax350i", &["A"]);
    label.approval = Some(new_approval(&label, None, &[], "QA", noon()));
    let page = words(&proof_of(&label).pages[0]);
    assert!(page.contains("Approved by QA on 15 March 2027") && !page.contains("Draft"));
    label.lines[0][0].content = Content::Text("\u{4E00}".to_owned());
    let document = proof_of(&label);
    let page = words(&document.pages[0]);
    assert!(!page.contains("QA") && page.contains("Draft, not for approval"));
    assert!(document.warnings.iter().any(|warning| warning.contains("cannot be printed")));
}

#[test]
fn a_character_that_the_typeface_lacks_is_spelled_out_and_reported() {
    let options = ProofOptions { customer: "A\u{4E00}B".to_owned(), ..ProofOptions::default() };
    let document = proof_with(&label("ax350i", &["A"]), &options);
    assert!(words(&document.pages[0]).contains("A<U+4E00>B"));
    assert!(document.warnings[0].contains("\u{4E00}") && document.warnings[0].contains("Noto Sans CJK SC"));
}

#[test]
fn a_pdf_embeds_its_typeface() {
    let bytes = pdf::write(&proof_of(&label("ax350i", &["A"]))).unwrap();
    let text = String::from_utf8_lossy(&bytes);
    assert!(text.starts_with("%PDF-") && text.contains("/FontFile2") && text.contains("+Inter"));
}

#[test]
fn a_calendar_has_a_page_a_month_and_each_days_code() {
    let label = label("ax350i", &["BB {date+10d:DD MMM} L{date:YJJJ} {date:hh:mm} {counter:01..99}"]);
    let year = calendar_of(&label, "2028").unwrap();
    assert_eq!(year.len(), 12);
    assert_eq!(year[1].matches("BB ").count(), 29);
    assert!(year[1].contains("Tue 29 Feb 2028") && year[1].contains("BB 10 MAR L8060 hh:mm ##"));
    assert!(year[11].contains("BB 10 JAN L8366"));
    assert_eq!(calendar_of(&label, "2028-02").unwrap().len(), 1);
    assert!(calendar_of(&label, "2028-13").is_err());
}

#[test]
fn an_unknown_shelf_life_is_a_marked_sample_on_a_proof_and_a_name_on_a_calendar() {
    let mut label = label("ax350i", &["{date+10d:DD MMM}"]);
    for rule in label.dates.values_mut() {
        rule.offset[0].0 = Amount::Answer("days".to_owned());
    }
    label.prompts.insert("days".to_owned(), Default::default());
    let shown = words(&proof_of(&label).pages[0]);
    let in_30_days = at(SHOWN).date().checked_add(jiff::Span::new().days(30)).unwrap().strftime("%d %b").to_string();
    assert!(shown.contains("sample") && shown.contains(&in_30_days.to_uppercase()), "{shown}");
    let month = &calendar_of(&label, "2028-02").unwrap()[0];
    assert!(month.contains("Tue 29 Feb 2028 <made + days> ") && !month.contains("MAR"), "{month}");
}

#[test]
fn an_installed_font_writes_what_inter_lacks_and_is_embedded() {
    let options = ProofOptions { customer: "牛奶 חלב".to_owned(), ..ProofOptions::default() };
    let document = proof_with(&label("ax350i", &["A"]), &options);
    assert!(words(&document.pages[0]).contains("牛奶 חלב") && document.warnings.is_empty());
    assert!(String::from_utf8_lossy(&pdf::write(&document).unwrap()).contains("Bars"));
}

#[test]
fn a_line_on_paper_has_its_right_to_left_words_in_order() {
    let text = "Milk חלב טרי 2027-03-15.";
    let glyphs = typeface::shape(text, BODY).into_iter().flat_map(|(_, glyphs)| glyphs);
    assert_eq!(glyphs.map(|glyph| &text[glyph.source]).collect::<String>(), "Milk 2027-03-15 ירט בלח.");
}

#[test]
fn chinese_breaks_between_characters_but_never_before_a_comma() {
    let room = typeface::width("生产日期", BODY) + 0.1;
    assert_eq!(typeface::wrap("生产日期，保质期至。", BODY, room), ["生产日", "期，保质", "期至。"]);
}

#[test]
fn typed_text_stays_text_on_paper() {
    let typed = r") Tj ET /Evil \051 {$page} %%EOF";
    let options = ProofOptions { customer: format!("{typed} \u{202E}1174\u{2067}"), ..ProofOptions::default() };
    let document = Document { title: typed.to_owned(), ..proof_with(&label("ax350i", &["A"]), &options) };
    let shown = words(&document.pages[0]);
    assert!(shown.contains(typed) && shown.contains("<U+202E>1174<U+2067>"), "{shown}");
    assert_eq!(document.warnings, [""; 0]);
    // In a string of a PDF, a bracket that has no partner must be escaped (ISO 32000-1, 7.3.4.2).
    let file = String::from_utf8_lossy(&pdf::write(&document).unwrap()).into_owned();
    let title = file.split_once("/Title").unwrap().1.trim_start();
    assert!(title.starts_with(r"(\) Tj ET /Evil \\051") || title.starts_with('<'), "{title:.60}");
}
