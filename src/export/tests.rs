//! Tests the proof sheet and the code calendar, by what their pages draw.

use jiff::tz::TimeZone;

use crate::analysis::Period;
use crate::export::{calendar, proof};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date::Amount;
use crate::label::field::Content;
use crate::message::Message;
use crate::raster::font_registry::FontRegistry;
use crate::store::approval::new_approval;
use crate::testing::support::{at, label, noon, preview};

/// Returns each page's drawing commands.
pub fn pages(pdf: &[u8]) -> Vec<String> {
    assert!(pdf.starts_with(b"%PDF-"));
    let starts = (0..pdf.len()).filter(|start| pdf[*start..].starts_with(b">>\nstream\n"));
    let inflate = |start: usize| miniz_oxide::inflate::decompress_to_vec_zlib(&pdf[start + 10..]).unwrap();
    starts.map(|start| String::from_utf8_lossy(&inflate(start)).into_owned()).collect()
}

fn proof_of(label: &Label) -> String {
    let (at, profile, zone) = (at("2026-12-28T12:00"), &label.profile, &TimeZone::UTC);
    let (batch, period) = (&Batch::starting(at), Period::ten_years_from(at.date()));
    let proof = proof::Proof { label, file: None, profile, batch, at, period, zone, today: at.date() };
    pages(&proof::write(&proof, &FontRegistry::default()).unwrap()).concat()
}

fn calendar_of(label: &Label, months: &str) -> Result<Vec<String>, Message> {
    Ok(pages(&calendar::write(
        label,
        &label.profile,
        &Batch::starting(noon()),
        months.parse()?,
        noon().date(),
        &FontRegistry::default(),
    )?))
}

#[test]
fn a_proof_has_every_dot_twice_the_rules_the_edges_and_the_findings() {
    let label = label("ax350i", &["USE BY {date+10d:DD/MM/YYYY}"]);
    let sheet = proof_of(&label);
    let print = preview(&label, at("2026-12-28T12:00"), 1);
    let dots: usize = print.marks.iter().map(|mark| mark.dots.ink().count()).sum();
    assert_eq!(sheet.lines().filter(|line| line.ends_with(" l")).count(), 2 * dots);
    for words in
        ["USE BY 07/01/2027", "plus 10 days", "USE BY 29/02/2028", "USE BY 10/03/2028", "misread", "not been approved"]
    {
        assert!(sheet.contains(words), "{words}");
    }
}

#[test]
fn a_proof_says_whether_the_approval_holds_and_the_label_prints() {
    let mut label = label("ax350i", &["A"]);
    label.approval = Some(new_approval(&label, None, &[], "QA", noon()));
    assert!(proof_of(&label).contains("Approved by QA on 15 March 2027"));
    label.lines[0][0].content = Content::Text("\u{4E00}".to_owned());
    let sheet = proof_of(&label);
    assert!(sheet.contains("is void") && sheet.contains("Not printable") && sheet.contains("<U+4E00>"));
}

#[test]
fn a_calendar_has_a_page_a_month_and_each_days_code() {
    let label = label("ax350i", &["BB {date+10d:DD MMM} L{date:YJJJ} {date:hh:mm} {counter:01..99}"]);
    let year = calendar_of(&label, "2028").unwrap();
    assert_eq!(year.len(), 12);
    assert_eq!(year[1].matches("(BB ").count(), 29);
    assert!(year[1].contains("Tue 29 Feb 2028") && year[1].contains("BB 10 MAR L8060 hh:mm ##"));
    assert!(year[11].contains("BB 10 JAN L8366"));
    assert_eq!(calendar_of(&label, "2028-02").unwrap().len(), 1);
    assert!(calendar_of(&label, "2028-13").is_err());
}

#[test]
fn a_calendar_never_guesses_a_shelf_life() {
    let mut label = label("ax350i", &["{date+10d:DD MMM}"]);
    for rule in label.dates.values_mut() {
        rule.offset[0].0 = Amount::Answer("days".to_owned());
    }
    label.prompts.insert("days".to_owned(), Default::default());
    assert!(calendar_of(&label, "2028").unwrap_err().contains("\"days\""));
}
