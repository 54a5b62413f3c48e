//! Readable text follows its code through every edit, and a copy that differs from its code is found.

use jiff::tz::TimeZone;

use crate::analysis::readable::{Placement, ReadableText};
use crate::analysis::{self, Finding, Period, convert, read};
use crate::editor::readable::Captions;
use crate::editor::{Edit, Editor, Selection, clip};
use crate::families::{self, tests::every_family::families};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::checks::Trap;
use crate::label::code::Data;
use crate::label::field::{Content, FieldId};
use crate::label::notation::write_line;
use crate::label::resolve::Unanswered;
use crate::label::units::Dots;
use crate::message::Message;
use crate::operations::OperationResult;
use crate::raster::font_registry::FontRegistry;
use crate::store::{label_file, templates};
use crate::testing::support::{Rig, assert_refused, errors, label, noon, place, place_for, preview, same};

const FIRST: FieldId = FieldId { line: 0, index: 0 };
const SYMBOL: &str = "{gs1-datamatrix:(01)09521234543213(17){batchdate+10d:YYMMDD}(10)L{batchdate:JJJ}(21)77}";

fn add(label: &Label, code: FieldId, captions: Captions, placement: Placement) -> Result<Label, Message> {
    let request = ReadableText { label, code, profile: &label.profile, now: noon(), fonts: &FontRegistry::default() };
    Ok(request.add(captions, placement)?.0)
}

/// Returns the printed rows, without the symbols.
fn text(label: &Label) -> String {
    let print = preview(label, noon(), 1).text();
    let rows = print.lines().map(|row| row.rsplit(']').next().unwrap().trim());
    rows.collect::<Vec<_>>().join("|")
}

fn with_words() -> Label {
    let mut label = label("ax350i", &[SYMBOL]);
    label.lines[0][0].style.height = Some(Dots(32));
    add(&label, FIRST, Captions::Words, Placement::Beside).unwrap()
}

fn elements(label: &mut Label) -> &mut Vec<crate::label::code::Element> {
    let Content::Code(code) = &mut label.lines[0][0].content else { panic!() };
    let Data::Gs1(elements) = &mut code.data else { panic!() };
    elements
}

fn disagreements(label: &Label) -> Vec<Finding> {
    let period = Period { from: noon().date(), to: noon().date() };
    let batch = Batch::starting(noon());
    let report = analysis::check(label, &label.profile, &batch, period, &TimeZone::UTC, &FontRegistry::default());
    report.unwrap().open().filter(|finding| finding.trap == Trap::CodeDisagrees).cloned().collect()
}

#[test]
fn the_text_follows_an_edit_of_the_file_and_adding_it_again_refreshes_it() {
    let label = with_words();
    assert_eq!(text(&label), "PC 09521234543213|SN 77|LOT L074|EXP 2027-03-25");
    assert_eq!(add(&label, FIRST, Captions::Words, Placement::Beside).unwrap(), label);

    let file = label_file::to_text(&label).unwrap();
    assert!(file.contains("version: 2") && file.matches("09521234543213").count() == 1, "{file}");
    let edited = label_file::from_text(&file.replace("09521234543213", "04012345678901")).unwrap();
    let refreshed = add(&edited, FIRST, Captions::Identifiers, Placement::Beside).unwrap();
    assert_eq!(text(&edited), "PC 04012345678901|SN 77|LOT L074|EXP 2027-03-25");
    assert_eq!(text(&refreshed), "(01)04012345678901|(17)270325|(10)L074|(21)77");
    assert!(disagreements(&edited).is_empty() && disagreements(&refreshed).is_empty());
}

#[test]
fn adding_it_replaces_a_copy_in_brackets() {
    let old = label(
        "ax350i",
        &["{gs1-datamatrix:(01)09521234543213(10)A{date:JJJ}} (01)04012345678901 X", " (10)A{date:JJJ}"],
    );
    let new = add(&old, FIRST, Captions::Identifiers, Placement::Beside).unwrap();
    assert_eq!(text(&new), "(01)09521234543213 X|(10)A074");
    let plain = add(&label("ax350i", &["{datamatrix:A17} A17"]), FIRST, Captions::Words, Placement::Beside).unwrap();
    assert_eq!(write_line(&plain.lines[0], &plain), "{datamatrix:A17} {readable}");
}

#[test]
fn removing_an_element_or_the_code_removes_its_text_and_undo_brings_it_back() {
    let mut editor = Editor::new(with_words());
    let mut without_serial = with_words();
    elements(&mut without_serial).pop();
    assert_refused(&without_serial, "shows (21), which its code does not hold");
    editor.apply(&Edit::replace(Message::default(), without_serial));
    assert_eq!(text(editor.label()), "PC 09521234543213||LOT L074|EXP 2027-03-25");

    editor.select(Selection::one(FIRST));
    editor.apply(&Edit::Delete);
    assert_eq!(editor.label().fields().count(), 0);
    editor.undo();
    editor.undo();
    assert_eq!(*editor.label(), with_words());
}

#[test]
fn a_pasted_code_takes_its_own_text_along() {
    let source = label("ax350i", &["{datamatrix:BBB} {readable}"]);
    let mut editor = Editor::new(label("ax350i", &["{datamatrix:AAA} {readable} "]));
    let all: Vec<FieldId> = source.fields().map(|(id, _)| id).collect();
    editor.apply(&Edit::Paste(Box::new(clip::copy(&source, &all))));
    assert_eq!(preview(editor.label(), noon(), 1).text(), "[datamatrix:AAA] AAA [datamatrix:BBB] BBB\n");
    let row = write_line(&editor.label().lines[0], editor.label());
    assert_eq!(row, "{datamatrix:AAA} {readable} {datamatrix#2:BBB} {readable#2}");
    assert_eq!(errors(&label("ax350i", &[&row])), [""; 0]);
    assert_refused(&label("ax350i", &["{datamatrix:A} {datamatrix:B} {readable}"]), "several codes");
    assert_refused(&label("ax350i", &["{readable:01}"]), "a code that the label does not have");
}

/// The EAN-13 is the example of GS1's check digit calculator.
#[test]
fn the_text_has_the_check_digit_and_writes_a_typed_date() {
    assert_eq!(text(&label("ax350i", &["{ean13:629104150021}    {readable}"])), "6291041500213");
    for (typed, format, printed) in
        [("280229", "DD.MM.YYYY", "29.02.2028"), ("280200", "MM/YYYY", "02/2028"), ("280200", "DD.MM.YYYY", "280200")]
    {
        let row = format!("{{gs1-datamatrix:(01)09521234543213(17){typed}}} {{readable:17:{format}}}");
        assert_eq!(text(&label("ax350i", &[&row])), printed);
    }
}

#[test]
fn each_printer_prints_the_text_where_it_is_offered() {
    for model in families() {
        let mut offered = 0;
        for form in model.family.capabilities().codes {
            let mut label = label(model.id, &["X"]);
            label.lines[0] = vec![Content::Code(crate::label::code::Code::sample(form.symbology)).into()];
            let (label, _) =
                families::adapt(&label, &label.profile, &Batch::starting(noon()), &FontRegistry::default());
            for placement in Placement::ALL {
                let Ok(label) = add(&label, FIRST, Captions::Identifiers, placement) else {
                    assert!(placement == Placement::Under || !errors(&label).is_empty(), "{model:?} {label:?}");
                    continue;
                };
                let problems = place(&label).problems;
                assert!(problems.iter().all(|problem| !problem.text.contains("blank surface")), "{problems:?}");
                let rig = Rig::new(&label.profile);
                assert!(matches!(rig.run(&rig.order(&label)), OperationResult::Ended(_)));
                assert!(same(&rig.simulator.pass_product().unwrap(), &preview(&label, noon(), 1)), "{label:?}");
                offered += 1;
            }
        }
        assert!(offered > 0, "{model:?}");
    }
}

#[test]
fn text_goes_under_a_code_only_where_a_row_is_free() {
    let mut label = label("ax350i", &["{datamatrix:A17}"]);
    let under = add(&label, FIRST, Captions::Words, Placement::Under).unwrap();
    assert_eq!(text(&under), "||A17");
    label.lines[0][0].style.height = Some(Dots(32));
    assert!(add(&label, FIRST, Captions::Words, Placement::Under).unwrap_err().contains("no empty row under"));
}

#[test]
fn a_streamed_serial_number_reaches_the_text_too() {
    let label = label("ax350i", &["{gs1-datamatrix:(01)09521234543213(21)S{serial:sn:4}} SN {readable:21}"]);
    let mut batch = Batch::starting(noon());
    batch.answers.insert("sn".to_owned(), "4711".to_owned());
    let placed = place_for(&label, &batch);
    assert!(placed.layout.draw(Moment::first(noon())).text().ends_with("(21)S4711] SN S4711\n"));
    let record = placed.program().unwrap().for_product().unwrap().bytes;
    assert_eq!(String::from_utf8_lossy(&record).matches("4711").count(), 2);
}

#[test]
fn the_text_is_traced_and_survives_a_printer_without_the_code() {
    let label = with_words();
    let found = read::by_label(&label, &label.profile, "LOT L074 EXP 2027-03-25", Period::ten_years_to(noon().date()));
    assert_eq!(found.unwrap()[0].words().english(), "Mon 2027-03-15, all day");

    let profile = convert::profile_for(&label, families::model("g20i").unwrap());
    let converted = convert::convert(&label, &profile, &[], noon(), &FontRegistry::default()).unwrap();
    assert_eq!(text(&converted.label), "PC 09521234543213|SN 77|LOT L074|EXP 2027-03-25");
}

#[test]
fn the_drug_pack_keeps_its_four_values_on_every_printer() {
    let pack = templates::ALL.iter().map(|template| template.label()).find(|label| label.name == "DRUG").unwrap();
    let (batch, fonts) = (Batch::starting(noon()), FontRegistry::default());
    for model in families::models() {
        let converted =
            convert::convert(&pack, &convert::profile_for(&pack, model), &[], noon(), &fonts).unwrap().label;
        let placed = families::place(&converted, &converted.profile, &batch, Unanswered::IsSampled, &fonts).unwrap();
        assert!(!placed.problems.has_errors(), "{model:?}: {:?}", placed.problems);
        let text = placed.layout.draw(Moment::first(noon())).text();
        for words in ["PC 09521234543213", "SN 0000", "LOT 0000", "EXP 2029-MAR"] {
            assert_eq!(text.matches(words).count(), 1, "{model:?}: {text}");
        }
    }
}

#[test]
fn a_copy_that_differs_is_a_finding_with_a_fix() {
    let symbol = "{gs1-datamatrix:(01)09521234543213(10){ask:lot}(21)A77}";
    for (row, words) in [
        ("(01)04012345678901", "04012345678901 in the text, 09521234543213 in the code"),
        ("PC: 9521234543214", "product numbers"),
        ("GTIN 4 012345 678901", "4 012345 678901 in the text"),
        ("4012345678901", "product numbers"),
        ("LOT A7 X", "lots: A7 in the text, <lot> in the code"),
        ("Batch no. {ask:batch}", "lots: <batch> in the text"),
        ("(10){ask:lot}2(21)A77", "lots"),
        ("S/N A78", "serial numbers"),
        ("SN A777", "serial numbers"),
        ("(21){counter:01..99}", "serial numbers"),
    ] {
        let mut label = label("ax350i", &[symbol, row]);
        assert!(place(&label).problems.iter().any(|problem| problem.text.contains(words)), "{row}");
        let [finding] = &disagreements(&label)[..] else { panic!("{row}") };
        let mut accepted = label.clone();
        finding.accept(&mut accepted, "It is meant.");
        assert!(place(&accepted).problems.iter().all(|problem| !problem.text.contains(words)), "{row}");
        finding.fixes[0].apply(&mut label);
        assert!(disagreements(&label).is_empty() && label.readables().count() == 1, "{row}");
    }
    for row in [
        "(01)09521234543213(10){ask:lot}(21)A77",
        "PC 9521234543213, SN: A77",
        "GTIN 9 521234 543213 LOT {ask:lot}.",
        "12 PC BOX, SMALL BATCH ROAST, PILOT 7, SNACK 3",
        "TEL 004930123456",
    ] {
        assert!(disagreements(&label("ax350i", &[symbol, row])).is_empty(), "{row}");
    }
    assert_eq!(disagreements(&label("ax350i", &[symbol, "PC 04012345678901 LOT 1 SN 2"])).len(), 3);
    for (row, count) in [
        ("{code128:AB1234}  AB1235", 1),
        ("{ean13:629104150021}  6291041500213", 0),
        ("{ean13:6291041500213}  4012345678901", 1),
    ] {
        assert_eq!(disagreements(&label("ax350i", &[row])).len(), count, "{row}");
    }
}

#[test]
fn the_sample_of_version_2_opens() {
    let label =
        label_file::load(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples/readable-2.ron").as_ref()).unwrap();
    assert_eq!(text(&label), "PC 09521234543213|EXP 02/2028");
    assert_eq!(label_file::from_text(&label_file::to_text(&label).unwrap()).unwrap(), label);
}
