//! Tables as people save them.

use std::io::{Cursor, Write};

use crate::message::Message;
use crate::store::products::Catalogue;
use crate::testing::records::{PRODUCTS, catalogue, dairy};

pub fn open(bytes: impl AsRef<[u8]>) -> Result<Catalogue, Message> {
    catalogue(tempfile::tempdir().unwrap().path(), bytes, &dairy())
}

/// Returns the product's values as `days|name`, or else the error in English.
pub fn pick(bytes: impl AsRef<[u8]>, key: &str) -> String {
    match open(bytes).and_then(|all| Ok(all.pick(key)?)) {
        Ok(product) => product.row.into_values().collect::<Vec<_>>().join("|"),
        Err(why) => why.english(),
    }
}

#[test]
fn every_usual_way_of_saving_gives_the_same_product() {
    let plain = "Item,Name,Days\n007,Crème,21\n7,Other,1\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{plain}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let texts = [
        plain.to_owned(),
        plain.replace(',', ";"),
        plain.replace(',', "\t"),
        plain.replace(',', "|"),
        plain.replace(',', " , "),
        plain.replace('\n', "\r\n"),
        plain.replace('\n', "\r"),
        plain.replace('\n', "\n\n,,\n"),
        plain.replace('è', "e\u{300}"),
        plain.replace("21", "21.0"),
        plain.replace("007", "=\"007\""),
        plain.replace("Name,Days", " NAME ,days\u{A0}"),
        format!("\u{FEFF}{plain}"),
        format!("sep=;\n{}", plain.replace(',', ";")),
        format!("Dairy, chilled, 2027\nPrinted by;QA\n\n{plain}"),
        format!("Dairy, chilled, fresh, 2027\n{}", plain.replace(',', ";")),
        plain.lines().map(|line| format!(",{line},,\n")).collect(),
    ];
    let others = [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), b"Item;Name;Days\r\n007;Cr\xE8me;21".to_vec()];
    for bytes in texts.into_iter().map(String::into_bytes).chain(others) {
        assert_eq!(pick(&bytes, "007"), "21|Crème", "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn a_guessed_encoding_is_said_where_it_matters() {
    let all = open(b"Item,Name,Days\n1,Cr\xE8me,21\n2,Milk,10\n").unwrap();
    let doubted = ["1", "2"].map(|key| all.doubt(&all.pick(key).unwrap()).is_some());
    assert_eq!(doubted, [true, false]);
}

#[test]
fn what_is_missing_or_doubled_is_named() {
    let cases = [
        ("Item,Name,Days\n1,A,\n", "row 2 (\"1\"): the cell in column \"Days\" is empty"),
        ("Title\n\nItem,Name,Days\n\n1,A\n", "row 5 (\"1\"): the cell in column \"Days\" is empty"),
        ("Item,Name,Days\n1,A,2\n2,B,3\n1,C,4\n", "\"1\" stands more than once, in rows 2 and 4"),
        ("Item,Name,Days\n01,A,2\n", "no row has \"1\" in the first column, \"Item\". The nearest is \"01\""),
        ("Item,Name,Days\n1,Cream, double,2\n", "more cells than the header"),
        ("Item,Name,Days\n1,\"12 inch,2\n2,B,3\n", "row 2 opens a quotation mark"),
        ("Item,Name,Days\n1,9.52123E+12,2\n", "a spreadsheet has shortened"),
        ("Item,Name,name,Days\n1,A,B,2\n", "two columns are called \"name\""),
        ("Item,Colour\n1,red\n", "there is no column \"name\", \"lot\" or \"days\""),
        ("Item,Name,Days\n", "has no rows"),
        ("PK\x03\x04 and no more", "is damaged"),
    ];
    for (text, words) in cases {
        let why = pick(text, "1");
        assert!(why.contains("products.csv") && why.contains(words), "{text}: {why}");
    }
}

#[test]
fn a_column_that_the_label_relies_on_must_stay() {
    let (folder, mut label) = (tempfile::tempdir().unwrap(), dairy());
    label.products = Some(open(PRODUCTS).unwrap().tie(None));
    let why = catalogue(folder.path(), PRODUCTS.replace("Days", "Life"), &label).err().unwrap();
    assert!(why.contains("there is no column \"Days\""), "{why}");
}

/// The least of ECMA-376 that a spreadsheet opens. A cell's style is its place in `formats`, from 1.
/// A format such as `id 14` is a built-in one.
pub fn workbook(formats: &[&str], sheets: &[&str]) -> Vec<u8> {
    let each = |count: usize, part: &dyn Fn(usize) -> String| (1..=count).map(part).collect::<String>();
    let codes =
        each(formats.len(), &|n| format!(r#"<numFmt numFmtId="{}" formatCode="{}"/>"#, 170 + n, formats[n - 1]));
    let id = |n: usize| formats[n - 1].strip_prefix("id ").map_or((170 + n).to_string(), str::to_owned);
    let styles = each(formats.len(), &|n| format!(r#"<xf numFmtId="{}"/>"#, id(n)));
    let names = each(sheets.len(), &|n| format!(r#"<sheet name="S{n}" sheetId="{n}" r:id="r{n}"/>"#));
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link =
        |id: &str, kind: &str, to: &str| format!(r#"<Relationship Id="{id}" Type="{kinds}/{kind}" Target="{to}"/>"#);
    let links = each(sheets.len(), &|n| link(&format!("r{n}"), "worksheet", &format!("worksheets/sheet{n}.xml")));
    let mut parts = vec![
        (
            "_rels/.rels".to_owned(),
            format!("<Relationships>{}</Relationships>", link("r", "officeDocument", "xl/workbook.xml")),
        ),
        ("xl/workbook.xml".to_owned(), format!(r#"<workbook xmlns:r="{kinds}"><sheets>{names}</sheets></workbook>"#)),
        ("xl/_rels/workbook.xml.rels".to_owned(), format!("<Relationships>{links}</Relationships>")),
        (
            "xl/styles.xml".to_owned(),
            format!(
                r#"<styleSheet><numFmts>{codes}</numFmts><cellXfs><xf numFmtId="0"/>{styles}</cellXfs></styleSheet>"#
            ),
        ),
    ];
    for (n, rows) in (1..).zip(sheets) {
        parts.push((
            format!("xl/worksheets/sheet{n}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ));
    }
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn words(cells: &[&str]) -> String {
    let cell = |text: &&str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    format!("<row>{}</row>", cells.iter().map(cell).collect::<String>())
}

#[test]
fn a_workbook_s_numbers_read_as_the_spreadsheet_shows_them() {
    let cases = [
        ("General", "9.521234543213E12", "21|9521234543213"),
        ("General", "0.30000000000000004", "21|0.3"),
        ("00000", "123", "21|00123"),
        ("0.00", "2.5", "21|2.50"),
        ("0.00", "1.005", "21|1.01"),
        ("000\\-0000", "12345", "21|001-2345"),
        ("General", "1.23456789012346E17", "more than 15 digits"),
        ("dd/mm/yyyy", "46388", "is a date"),
        ("0.0%", "0.035", "21|3.5%"),
    ];
    for (format, value, expected) in cases {
        let row = format!(r#"<row><c s="1"><v>7</v></c><c s="2"><v>{value}</v></c><c><v>21</v></c></row>"#);
        let products = words(&["Products"]) + &words(&["Item", "Name", "Days"]) + &row;
        let cover = words(&["Read me", "first"]) + &words(&["Owner", "QA"]);
        let got = pick(workbook(&["000", format], &[&cover, &products]), "007");
        assert!(got == expected || (!expected.contains('|') && got.contains(expected)), "{format} {value}: {got}");
    }
}

#[test]
fn a_damaged_file_never_panics() {
    let sound = [workbook(&["0"], &[&(words(&["Item", "Name"]) + &words(&["1", "A"]))]), PRODUCTS.into()];
    let (mut random, folder, label) = (fastrand::Rng::with_seed(8), tempfile::tempdir().unwrap(), dairy());
    for round in 0..400 {
        let mut bytes = sound[round % 2].clone();
        for _ in 0..3 {
            let at = random.usize(..bytes.len());
            bytes[at] = random.choice(*b"\",;\n\r\0\xFF\xC3=1").unwrap();
        }
        match catalogue(folder.path(), &bytes, &label) {
            Ok(all) => {
                for row in all.search("") {
                    if let Err(why) = all.product(row) {
                        assert!(why.path.ends_with("products.csv"), "{why}");
                    }
                }
            }
            Err(why) => assert!(why.contains("products.csv"), "{why}"),
        }
    }
}

#[test]
fn a_scan_picks_by_whole_numbers_only() {
    let all = open(PRODUCTS).unwrap();
    let link = "https://example.com/01/05012345678917/10/L1";
    for scan in ["00124", "5012345678917", "05012345678917", "]d2010501234567891710L1", "(01)05012345678917", link] {
        assert_eq!(all.scan(scan).unwrap().key, "00124", "{scan}");
    }
    for scan in ["124", "0012", "CREAM", "5012345678924"] {
        assert!(all.scan(scan).is_err(), "{scan}");
    }
    let found: Vec<&str> = all.search("21 cre").into_iter().map(|row| all.table.key(row)).collect();
    assert_eq!(found, ["00124"]);
}
