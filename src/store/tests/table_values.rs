//! A table gives the value that its user sees, or else an error that names the cause.

use std::path::{Path, PathBuf};

use super::table::{open, pick, words, workbook};
use crate::label::Label;
use crate::label::products::TableOptions;
use crate::store::approval::ApprovalStatus;
use crate::store::products::Catalogue;
use crate::store::stream_rows::{Reading, Rows};
use crate::store::table::{ENCODINGS, EncodingSample, HiddenRows, Question, encoding_named};
use crate::store::{FileError, label_file};
use crate::testing::records::dairy;
use crate::testing::support::label;

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/tables").join(name)
}

fn bytes_of(name: &str) -> Vec<u8> {
    std::fs::read(sample(name)).unwrap()
}

fn file(bytes: impl AsRef<[u8]>) -> tempfile::NamedTempFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

fn open_with(path: &Path, encoding: Option<&str>, sheet: Option<&str>) -> Result<Catalogue, FileError> {
    let options = TableOptions { encoding: encoding.map(Into::into), sheet: sheet.map(Into::into) };
    Catalogue::of(Catalogue::table_with(path, &dairy(), &options)?, &dairy())
}

/// An expected text without a bar is a part of an error.
#[track_caller]
fn expect(got: &str, expected: &str, case: &str) {
    assert!(got == expected || (!expected.contains('|') && got.contains(expected)), "{case}: {got}");
}

/// Picks the one product of a sheet, in which `s="1"` is the format.
fn with_cells(format: &str, name: &str, days: &str) -> String {
    let format = format.replace('"', "&quot;").replace('<', "&lt;");
    let rows = words(&["Item", "Name", "Days"]) + &format!("<row><c><v>1</v></c>{name}{days}</row>");
    pick(workbook(&[&format], &[&rows]), "1")
}

#[test]
fn a_long_row_is_an_error_and_a_short_one_a_warning() {
    let table = "sku,name,days,note\nA1,Milk 1,5,21,\nA2,Cream,7,chilled\nA3,Butter,30\nA4,Whey,9,\n";
    expect(&pick(table, "A1"), "row 2 (\"A1\"): the cell in column \"sku\" may be another", table);
    let all = open(table).unwrap();
    let short = ["A2", "A3", "A4"].map(|key| all.short_row(&all.pick(key).unwrap()));
    assert!(matches!(&short, [None, Some(warning), None] if warning.why.contains("row 4 (\"A3\")")), "{short:?}");
}

/// The first nine are examples of ECMA-376 part 1, 18.8.31. The numfmt library agrees on the slash and the points.
#[test]
fn a_printed_number_is_read_as_the_sheet_shows_it() {
    let cases = [
        ("####.#", "1234.59", "21|1234.6"),
        ("#.000", "8.9", "21|8.900"),
        ("0.#", "0.631", "21|0.6"),
        ("#.0#", "12", "21|12.0"),
        ("#,###", "12000", "21|12,000"),
        ("#,", "12600", "21|13"),
        ("0.0,,", "12200000", "21|12.2"),
        ("# ???/???", "5.25", "21|5   1/4"),
        ("$0.00\" Surplus\";$-0.00\" Shortage\"", "-125.74", "21|$-125.74 Shortage"),
        ("0.00", "-2.675", "21|-2.68"),
        ("0.00\\ [$€-407]", "2.5", "21|2.50 €"),
        ("0\" g\"", "500", "21|500 g"),
        ("00\\/00", "712", "21|07/12"),
        ("00.00.00", "7", "21|07.00.00"),
        ("[Red]000", "7", "21|007"),
        ("\"L-\"General", "9521234543213", "21|L-9521234543213"),
        ("00000000000000", "9521234543213", "21|09521234543213"),
        ("0.00E+00", "9521234543213", "21|9521234543213"),
        ("[<=9999999]###\\-####;\\(###\\)\\ ###\\-####", "5551234", "21|555-1234"),
        ("_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)", "45", "21|45"),
        ("yyyy\\-mm\\-dd;@", "46388", "21|2027-01-01"),
        ("dd.mm.yy", "46419", "21|01.02.27"),
        ("hh:mm", "46419.75", "21|18:00"),
        ("d\\-mmm\\-yy", "46388", "is a date"),
        ("[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "46388", "is a date"),
        (";;;", "5", "hides its value"),
        ("0;-0;;@", "0", "hides its value"),
        ("[DBNum1]0", "5", "cannot show"),
    ];
    for (format, value, expected) in cases {
        expect(&with_cells(format, &format!(r#"<c s="1"><v>{value}</v></c>"#), "<c><v>21</v></c>"), expected, format);
    }
    for (key, shown) in
        [("A1", "04711"), ("A2", "00123"), ("A3", "L-A7"), ("A4", "12.345"), ("A5", "1.23"), ("A6", "n/a")]
    {
        assert_eq!(pick(bytes_of("formats.xlsx"), key), format!("21|{shown}"));
    }
}

#[test]
fn the_regional_formats_without_a_code_are_dates() {
    for id in [14, 27, 36, 50, 58, 71, 81] {
        let rows = words(&["Item", "Name"]) + r#"<row><c><v>1</v></c><c s="1"><v>46388</v></c></row>"#;
        expect(&pick(workbook(&[&format!("id {id}")], &[&rows]), "1"), "is a date", &id.to_string());
    }
}

#[test]
fn a_shelf_life_is_the_number_whatever_the_format_adds() {
    let name = r#"<c t="str"><v>A</v></c>"#;
    for format in ["0\" days\"", "\"1\"0", "00\\.000", "0.000", "0\\-0", "#,##0", ";;;"] {
        assert_eq!(with_cells(format, name, r#"<c s="1"><v>21</v></c>"#), "21|A", "{format}");
    }
    assert_eq!(with_cells("ddmm", name, r#"<c s="1"><v>46388</v></c>"#), "2027-01-01|A");
}

#[test]
fn an_approval_of_the_first_release_holds_exactly_where_the_print_is_the_same() {
    let open = |name: &str| {
        let label = label_file::load(&sample(name)).unwrap();
        let all = Catalogue::of_label(&label, Some(&sample(name))).unwrap().unwrap();
        (ApprovalStatus::of(&label, &label.profile, Some(&all.digest)).is_approved(), all)
    };
    let (holds, all) = open("same-print.ron");
    assert!(holds);
    // These are the values that the first release prints. A product answers to its number with and without a format.
    let printed = [
        ("4711", "21|00123"),
        ("04711", "21|00123"),
        ("1234", "300|1.01"),
        ("B7", "007|9521234543213"),
        ("999", "183|001-2345"),
    ];
    for (key, values) in printed {
        assert_eq!(all.scan(key).unwrap(), all.pick(key).unwrap());
        assert_eq!(all.pick(key).unwrap().row.into_values().collect::<Vec<_>>().join("|"), values);
    }
    assert!(!open("other-print.ron").0);
}

#[test]
fn a_formula_needs_a_result() {
    expect(&pick(bytes_of("uncalculated.xlsx"), "A1"), "never calculated. Open the file", "XlsxWriter");
    let cases = [
        ("<c><f>3*7</f><v>21</v></c>", "21|21"),
        ("<c><f>3*7</f><v></v></c>", "never calculated"),
        ("<c><f>3*7</f></c>", "never calculated"),
        ("<c><f>3*7</f><v>0.0</v></c>", "never calculated"),
        ("<c><v>0</v></c>", "21|0"),
        (r#"<c t="str"><f>""</f><v></v></c>"#, "is empty"),
    ];
    for (cell, expected) in cases {
        expect(&with_cells("0", cell, "<c><v>21</v></c>"), expected, cell);
    }
}

#[test]
fn error_text_is_never_a_value() {
    let errors = [
        "#N/A",
        "#NV",
        "#VALUE!",
        "#WERT!",
        "#¡VALOR!",
        "#NAME?",
        "#DIV/0!",
        "#Н/Д",
        "#####",
        "Err:502",
        "Fehler:511",
        "NULL",
        "null",
    ];
    let shortened = ["9.52123E+12", "9,52E+12", "1E+12", "9.52123e+012", "9.52123E12"];
    let sound = ["#1", "#NEW", "N/A", "NULLA", "1E12", "E471", "Lot:502"];
    let expected = errors.map(|text| (text, "formula's error".to_owned())).into_iter();
    let expected = expected.chain(shortened.map(|text| (text, "has shortened".to_owned())));
    for (text, expected) in expected.chain(sound.map(|text| (text, format!("21|{text}")))) {
        expect(&pick(format!("Item;Name;Days\n1;{text};21\n"), "1"), &expected, text);
        expect(&with_cells("0", &format!(r#"<c t="str"><v>{text}</v></c>"#), "<c><v>21</v></c>"), &expected, text);
    }
}

#[test]
fn sheets_that_disagree_are_a_question() {
    let path = sample("two_sheets.xlsx");
    let (all, question) =
        (open_with(&path, None, None).unwrap(), Some(Question::Sheet(vec!["2026 old".into(), "2027".into()])));
    assert_eq!((all.question(), Question::of(&all.pick("A1").unwrap_err())), (question.clone(), question.clone()));
    let chosen = open_with(&path, None, Some("2027")).unwrap();
    assert_eq!((chosen.question(), chosen.pick("A1").unwrap().row["days"].as_str()), (None, "21"));
    assert_eq!(Question::of(&open_with(&path, None, Some("2028")).err().unwrap()), question);

    let sheet = |key: &str, days: &str| words(&["Item", "Name", "Days"]) + &words(&[key, "Milk", days]);
    let agreeing = open(workbook(&[], &[&sheet("1", "21"), &sheet("1", "21.0"), &sheet("2", "5")])).unwrap();
    assert_eq!((agreeing.question(), agreeing.table.sheet.as_deref()), (None, Some("S1")));
    assert!(agreeing.pick("2").unwrap_err().why.contains("the sheet \"S3\" has"));
}

#[test]
fn the_user_names_the_encoding() {
    let czech = file(b"sku;name;days\r\nA;B;1\r\nB;B;1\r\nC;B;1\r\nA1;Ml\xE9ko \xE8erstv\xE9;21\r\n");
    let unnamed = open_with(czech.path(), None, None).unwrap();
    assert_eq!(unnamed.question(), Some(Question::Encoding));
    assert!(unnamed.first_doubt().unwrap().why.contains("--encoding"));
    let named = open_with(czech.path(), Some("windows-1250"), None).unwrap();
    assert_eq!((named.question(), named.pick("A1").unwrap().row["name"].as_str()), (None, "Mléko čerstvé"));
    assert_eq!(Question::of(&open_with(czech.path(), Some("utf-8"), None).err().unwrap()), Some(Question::Encoding));

    let preview = EncodingSample::read(czech.path()).unwrap().rows("windows-1250").unwrap();
    assert_eq!((preview.len(), &preview[3]), (4, &["A1", "Mléko čerstvé", "21"].map(String::from).to_vec()));
    for (name, _) in ENCODINGS {
        assert_eq!(encoding_named(name).unwrap().name(), name);
    }
}

#[test]
fn a_label_keeps_its_table_s_options_in_version_2() {
    let label = label_file::load(&sample("../table-options-2.ron")).unwrap();
    let all = Catalogue::of_label(&label, Some(&sample("../table-options-2.ron"))).unwrap().unwrap();
    assert_eq!(all.pick("A1").unwrap().row["days"], "21");
    let text = label_file::to_text(&label).unwrap();
    assert!(text.contains("version: 2") && label_file::from_text(&text).unwrap() == label);
}

#[test]
fn xls_and_ods_give_text_and_shelf_lives_but_no_number_to_print() {
    for name in ["old.xls", "open.ods"] {
        for (key, expected) in
            [("4711", "21|Mléko"), ("A2", "Save the file as XLSX"), ("A3", "#N/A"), ("A4", "never calculated")]
        {
            expect(&pick(bytes_of(name), key), expected, name);
        }
    }
    let hidden = |name| open(bytes_of(name)).unwrap().table.hidden_rows();
    assert_eq!([hidden("old.xls"), hidden("open.ods")], [HiddenRows::Unknown, HiddenRows::Known(vec![3])]);
}

fn stream(bytes: impl AsRef<[u8]>, label: &Label, reading: &Reading) -> Result<Rows, FileError> {
    Rows::of(&reading.table(file(bytes).path(), label)?, label, reading)
}

#[test]
fn a_stream_takes_a_chosen_column_and_warns_of_hidden_and_short_rows() {
    let (label, mut reading) = (label("ax350i", &["{serial:code:2}"]), Reading::default());
    reading.columns.insert("code".into(), "Number".into());
    let list = words(&["Number"]) + &words(&["A1"]) + &words(&["A2"]).replace("<row>", r#"<row hidden="1">"#);
    let rows = stream(workbook(&[], &[&list, &list]), &label, &reading).unwrap();
    assert_eq!(rows.all.len(), 2);
    assert!(rows.cautions[0].why.contains("row 3 is hidden"));

    let two = workbook(&[], &[&list, &list.replace("A2", "A3")]);
    assert!(matches!(Question::of(&stream(&two, &label, &reading).err().unwrap()), Some(Question::Sheet(_))));
    reading.options.sheet = Some("S2".into());
    assert_eq!(stream(&two, &label, &reading).unwrap().all[1].values, ["A3"]);

    let short = "Number,Note\nA1,x\nA2\n";
    assert!(stream(short, &label, &reading).unwrap().cautions[0].why.contains("row 3 (\"A2\") has fewer cells"));
}
