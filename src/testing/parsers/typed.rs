//! The readers of what people type and scan.

use crate::analysis::pack_check::{PackCode, Reading};
use crate::analysis::{Period, read};
use crate::export::calendar::Months;
use crate::export::page::{Document, Page, Shape, TextStyle, Weight};
use crate::export::pdf;
use crate::label::batch::Batch;
use crate::label::batch_number::next_number;
use crate::label::date::range::DaysAgo;
use crate::label::date::{parse_span, spelling};
use crate::label::logo::DrawnText;
use crate::label::pack::Rgb;
use crate::label::text::{clean_words, scanned, scanned_gtin};
use crate::label::units::TimeOfDay;
use crate::label::{Label, direction, gs1, words};
use crate::link::address::Address;
use crate::plant::database::ServerAddress;
use crate::plant::products::gtin;
use crate::raster::typeset::dots;
use crate::store::clock::ClockRule;
use crate::testing::support::{label, noon, preview};

pub fn texts(texts: &[&str]) -> Vec<Vec<u8>> {
    texts.iter().map(|text| text.as_bytes().to_vec()).collect()
}

pub const WORDS: &[&str] =
    &["Ανάλωση έως 5 e\u{301}", "صالح حتى 2027-03-15 (L٤٧)", "תוקף 15 MAR 2027", "保质期，丁", "USE BY"];

/// Words that are drawn as dots, and written into a PDF.
pub fn drawn_text(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes).into_owned();
    direction::needs_ordering(&text);
    dots::draw(&DrawnText { words: clean_words(&text), typeface: None, is_touched_up: false }, 5 + bytes.len() % 30)
        .ok();
    let style = TextStyle { size: 9.0, weight: Weight::Regular, colour: Rgb([0; 3]), is_code: false };
    let shapes = vec![Shape::Text { at: [9.0; 2], text: text.clone(), style }];
    pdf::write(&Document { title: text, pages: vec![Page { size: [99.0; 2], shapes }], warnings: Vec::new() }).ok();
}

pub const SCANS: &[&str] = &[
    "]d2010501234567890017270315\u{1D}10A7",
    "(01)05012345678900(17)270315(10)A7(3103)000150(7003)2703151200",
    "https://example.com/01/05012345678900/10/A7",
    "(8110)106141416543213500110000310123196000(8112)0061414112345601234567",
    "(8007)DE89370400440532013000(8013)1987654Ad4X4bL5ttr2310c2K(4309)02790858483015297971(422)276",
    "5012345678900; 4006381-333931",
];

pub fn scan(bytes: &[u8]) {
    let data = scanned(&String::from_utf8_lossy(bytes));
    scanned_gtin(&data);
    for number in gtin::split(&data) {
        gtin::check(&number).ok();
    }
    for (at, ai) in gs1::bracketed(&data) {
        let value = data[at + ai.len() + 2..].split('(').next().unwrap_or_default();
        gs1::check(ai, value).ok();
        gs1::doubt(ai, value);
    }
    // Any identifier may be given any value.
    let identifier =
        &gs1::identifiers()[bytes.iter().map(|byte| usize::from(*byte)).sum::<usize>() % gs1::identifiers().len()];
    gs1::check(&identifier.code, &data).ok();
}

pub const VALUES: &[&str] = &[
    "2027-03-15T12:00:00",
    "15 März 2027",
    "15/03/27",
    "+18m",
    "0..10",
    "06:00",
    "UTC-03:30",
    "2027-02",
    "#14328C",
    "L0099",
];

/// Dates, times, spans and the other small values of a box or a flag.
pub fn value(bytes: &[u8]) {
    let text = &*String::from_utf8_lossy(bytes);
    spelling::read_date(text).ok();
    words::parse_date(text).ok();
    words::parse_moment(text).ok();
    parse_span(text).ok();
    next_number(text);
    text.parse::<DaysAgo>().ok();
    text.parse::<TimeOfDay>().ok();
    text.parse::<ClockRule>().ok();
    text.parse::<Months>().ok();
    text.parse::<Rgb>().ok();
}

pub const PACKS: &[&str] = &["É 05 APR 12:00:09 A | N 0001 7", "]C1L0741", "é05apr12:00:00a n0001 7 L0741"];

/// What someone says that a pack shows, in a pack check or to trace it.
pub fn pack_check(bytes: &[u8]) {
    thread_local! {
        static PACK: (Label, PackCode) = {
            let rows = ["É {date+21d:DD MMM hh:mm:ss} {shift:A=06:00,B=14:00}", "N {counter:0001..9999} {counter:7..99}"];
            let mut label = label("ax350i", &rows);
            let print = preview(&label, noon(), 1);
            crate::label::notation::parse_row("{code128:L{date:JJJ}{counter:1..9}}", 2, &mut label).unwrap();
            let code = PackCode::new(&label, &label.profile, &Batch::starting(noon()), &print);
            (label, code)
        };
    }
    let text = String::from_utf8_lossy(bytes);
    PACK.with(|(label, code)| {
        for reading in [Reading::Whole, Reading::DateAndLot, Reading::Reported] {
            code.matches(&text, reading, &[noon()], &|_, _, _| true);
        }
        code.matches_barcode(&text, &[noon()], &|_, _, _| true);
        read::by_label(label, &label.profile, &text, Period { from: noon().date(), to: noon().date() }).ok();
    });
}

pub const ADDRESSES: &[&str] = &[
    "tcp://127.0.0.1:7000",
    "udp://[::1]:7000?address=11",
    "serial:COM3?baud=9600&data=7&parity=even&stop=2&flow=rtscts",
    "postgresql://qa:s3%40cret@localhost:6432/codes?sslmode=require&sslrootcert=a%20b.crt&connect_timeout=5",
];

/// The address of a printer or of a database server. It is only read and written, and nothing is connected to.
pub fn address(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    if let Ok(address) = text.parse::<Address>() {
        assert_eq!(address.to_string().parse(), Ok(address), "a saved address must open as it was");
    }
    if let Ok(server) = text.parse::<ServerAddress>() {
        assert!(
            server.to_string().starts_with("postgresql://") && server.with_password().parse() == Ok(server.clone())
        );
    }
}
