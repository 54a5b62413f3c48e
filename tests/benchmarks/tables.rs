//! Opening a product table.

use std::io::Write;

use super::measure::{label, median, report_time};
use crate::label::Label;
use crate::store::products::Catalogue;

type Writer = fn(usize) -> Vec<u8>;

const KINDS: [(&str, Writer); 2] = [("CSV", csv), ("XLSX", xlsx)];
const HEADER: [&str; 5] = ["Item", "Name", "Days", "GTIN", "Origin"];

/// The keys are out of order, as sorting them is part of the work.
fn rows(count: usize) -> impl Iterator<Item = [String; 5]> {
    let row = move |n: usize| {
        let key = n * 7919 % count;
        [
            format!("{key:07}"),
            format!("Yoghurt no. {key}"),
            (5 + key % 90).to_string(),
            format!("0950{key:010}"),
            "NL".into(),
        ]
    };
    std::iter::once(HEADER.map(str::to_owned)).chain((0..count).map(row))
}

pub fn csv(count: usize) -> Vec<u8> {
    rows(count).map(|row| row.join(";") + "\r\n").collect::<String>().into_bytes()
}

pub fn xlsx(count: usize) -> Vec<u8> {
    let cell = |text: String| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let rows: String = rows(count).map(|row| format!("<row>{}</row>", row.map(cell).concat())).collect();
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind: &str, to: &str| {
        format!(r#"<Relationships><Relationship Id="r" Type="{kinds}/{kind}" Target="{to}"/></Relationships>"#)
    };
    let parts = [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml")),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns:r="{kinds}"><sheets><sheet name="A" r:id="r"/></sheets></workbook>"#),
        ),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ];
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, xml) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn asking_label() -> Label {
    label("ax350i", &["{ask:name}", "{date+{ask:days}d:DD/MM/YY}"])
}

pub fn open() {
    let (folder, label) = (tempfile::tempdir().unwrap(), asking_label());
    for (kind, write) in KINDS {
        let path = folder.path().join(kind);
        std::fs::write(&path, write(100_000)).unwrap();
        let time = median(5, |_| {
            assert_eq!(Catalogue::open(&path, &label).unwrap().pick("0000042").unwrap().row["days"], "47")
        });
        report_time(&format!("open a product table of 100,000 rows, {kind}"), time, 1000.0);
    }
}
