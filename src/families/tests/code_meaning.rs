//! Tests the warnings about what a code will mean to a scanner, and the sizes of codes.

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::{Content, FieldId};
use crate::label::problem::Problem;
use crate::printer::code_size::CodeSize;
use crate::testing::support::{label, noon, place, place_for, preview};

fn warning(label: &Label, words: &str) -> Option<Problem> {
    let problems = place(label).problems;
    assert!(!problems.has_errors(), "{problems:?}");
    problems.iter().find(|problem| problem.text.contains(words)).cloned()
}

/// 036000291452 is the usual example of a UPC-A. As an EAN-13 it has a 0 in front.
#[test]
fn a_whole_number_that_would_get_a_second_check_digit_is_a_warning() {
    for (row, fixed) in
        [("{ean13:036000291452}", "[ean13:0036000291452]\n"), ("{upca:36000291452}", "[upca:036000291452]\n")]
    {
        let mut label = label("ax350i", &[row]);
        warning(&label, "another product's number").unwrap().fixes[0].apply(&mut label);
        assert_eq!(preview(&label, noon(), 1).text(), fixed);
        assert!(warning(&label, "another product's number").is_none());
    }
    assert!(warning(&label("ax350i", &["{ean13:629104150021}"]), "another product's number").is_none());

    let mut batch = Batch::starting(noon());
    batch.answers.insert("gtin".to_owned(), "036000291452".to_owned());
    let problems = place_for(&label("ax350i", &["{ean13:{ask:gtin}}"]), &batch).problems;
    assert!(problems.iter().any(|problem| problem.text.contains("is a complete UPC-A")), "{problems:?}");
}

#[test]
fn brackets_in_a_plain_code_are_a_warning_whose_fix_makes_a_gs1_code() {
    for (model, kind, fixed) in [("ax350i", "datamatrix", "gs1-datamatrix"), ("vj1580", "code128", "gs1-128")] {
        let mut label = label(model, &[&format!("{{{kind}:(01)09521234543213(10)A7}}")]);
        warning(&label, "as brackets").unwrap().fixes[0].apply(&mut label);
        assert_eq!(preview(&label, noon(), 1).text(), format!("[{fixed}:(01)09521234543213(10)A7]\n"));
    }
    assert!(warning(&label("g20i", &["{code128:[01]09521234543213}"]), "as brackets").unwrap().fixes.is_empty());
    assert!(warning(&label("ax350i", &["{datamatrix:BOX (12) OF 24}"]), "as brackets").is_none());
}

/// The pairs are from the General Specifications, 4.13.
#[test]
fn identifiers_that_need_or_exclude_each_other_are_warnings() {
    const GTIN: &str = "09521234543213";
    for (data, words) in [
        ("(10)A7".to_owned(), Some("allows (10) only with (01), (02), (03), (8006) or (8026)")),
        (format!("(02){GTIN}"), Some("allows (02) only with (37)")),
        (format!("(01){GTIN}(250)X"), Some("(01) + (21)")),
        (format!("(01){GTIN}(3922)199"), Some("allows (3922) only with")),
        (format!("(37)6(01){GTIN}"), Some("does not allow (37) and (01)")),
        (format!("(01){GTIN}(3102)000150(3103)001500"), Some("does not allow (3102) and (3103)")),
        (format!("(01){GTIN}(3103)001500(3922)199"), None),
        (format!("(00)376104250021234569(02){GTIN}(37)6"), None),
    ] {
        let found = warning(&label("ax350i", &[&format!("{{gs1-datamatrix:{data}}}")]), words.unwrap_or("GS1"));
        assert_eq!(found.is_some(), words.is_some(), "{data}: {found:?}");
    }
    assert!(warning(&label("ax350i", &["{ean13:9521234543213}   {gs1-datamatrix:(10)A7}"]), "GS1 allows").is_none());
    assert!(warning(&label("ax350i", &["{gs1-datamatrix:(01)09521234543213(17)280200}"]), "day 00").is_some());
}

fn size(model: &str, row: &str, options: &[(&str, &str)]) -> (CodeSize, [f32; 2]) {
    let mut label = label(model, &[row]);
    let Content::Code(code) = &mut label.lines[0][0].content else { panic!() };
    code.options = options.iter().map(|(key, value)| ((*key).to_owned(), (*value).to_owned())).collect();
    let scale = preview(&label, noon(), 1).scale;
    (place(&label).code_size(FieldId::default(), Moment::first(noon())).unwrap(), [scale.x, scale.y])
}

/// Six digits fill a Data Matrix of 10 by 10, and an EAN-13 is 95 modules wide. A Series 2 counts in 0.01 in.
#[test]
fn a_code_is_measured_in_millimetres() {
    let (matrix, [x, y]) = size("ax350i", "{datamatrix:123456}", &[("module", "2")]);
    assert_eq!(
        matrix,
        CodeSize { module_width: 2.0 * x, module_height: Some(2.0 * y), width: 20.0 * x, height: 20.0 * y }
    );
    let (bars, _) = size("g20i", "{ean13:9521234543213}", &[]);
    assert!((bars.width / bars.module_width - 95.0).abs() < 0.01, "{bars:?}");
    assert_eq!(size("g20i", "{ean13:9521234543213}", &[("text", "on")]).0.module_width, bars.module_width);
    let (case, _) = size("series2", "{itf:09521234543213}", &[("narrow-bar", "3")]);
    assert!(
        case.in_inches().contains("bar is 0.0300 in wide") && case.in_millimetres().contains("bar is 0.76 mm wide")
    );
}
