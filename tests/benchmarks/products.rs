//! A library of 50,000 products: importing, approving and searching them.

use std::fmt::Write;

use super::measure::{label, large_home, median, report_time};
use crate::label::Label;
use crate::label::gs1::check_digit;
use crate::label::products::TableOptions;
use crate::operations::library::{self, NewRevision, Overlap};
use crate::operations::{Context, products};
use dotmark::internals::plant::library::Filter;
use dotmark::internals::plant::products::file::{self, Mapping};
use dotmark::internals::plant::products::search::{ProductQuery, search};
use dotmark::internals::plant::products::{in_use, read};

const PRODUCTS: usize = 50_000;
const LABELS: usize = 50;

fn gtin(number: usize) -> String {
    let digits = format!("950{number:09}");
    format!("{digits}{}", check_digit(&digits))
}

fn design(number: usize) -> Label {
    Label { name: format!("POT{number}"), ..label("ax350i", &["{ask:lot}", "{date+{ask:days}d:DD/MM/YY}"]) }
}

/// The numbers are out of order, as in an export.
fn csv() -> String {
    let mut text = "number,name,gtin,lines,label:pot,days\n".to_owned();
    for number in (0..PRODUCTS).map(|row| row * 7919 % PRODUCTS) {
        let (line, label, days) = (number % 8, number % LABELS, 5 + number % 90);
        writeln!(text, "{number},Yogurt no. {number},{},Line {line},POT{label},{days}", gtin(number)).unwrap();
    }
    text
}

pub fn large_library() {
    let folder = tempfile::tempdir().unwrap();
    let context = Context::new(large_home(folder.path())).signed("QA");
    for number in 0..LABELS {
        let new = NewRevision { label: design(number), note: String::new(), submits: false, overlap: Overlap::Add };
        library::add(&context, &new).unwrap().unwrap();
    }
    let path = folder.path().join("products.csv");
    std::fs::write(&path, csv()).unwrap();
    for (what, saved) in [("import 50,000 new products", PRODUCTS), ("import them again", 0)] {
        let time = median(1, |_| {
            let table = file::open(&path, &TableOptions::default()).unwrap();
            let plan = products::import(&context, &table, &Mapping::usual(&table), "").unwrap();
            assert_eq!(plan.products.len(), saved);
        });
        report_time(what, time, 5000.0);
    }
    let find = |text: &str| {
        let query = ProductQuery { text: text.to_owned(), state: None };
        context.plant.read(|database| search(database, &query)).unwrap()
    };
    let all = find("");
    let time = median(1, |_| {
        let review = products::review(&context, &all).unwrap();
        assert_eq!(products::approve(&context, &review, "Checked").unwrap().count, PRODUCTS);
    });
    report_time("check and approve 50,000 products", time, 10_000.0);

    let wanted = gtin(4711);
    for (what, text, count) in [("a GTIN", wanted.as_str(), 1), ("a word that all have", "yogurt", PRODUCTS)] {
        let time = median(9, |_| assert_eq!(find(text).len(), count));
        report_time(&format!("search 50,000 products for {what}"), time, 50.0);
    }
    let filter = Filter { words: wanted.clone(), ..Filter::default() };
    let time = median(9, |_| assert_eq!(library::search(&context.plant, &filter).unwrap().0.len(), 1));
    report_time("find a label by one of 50,000 GTINs", time, 50.0);
    let time = median(9, |_| drop(context.plant.read(|database| read::load(database, &all[30_000..30_300])).unwrap()));
    report_time("read the rows in sight among 50,000 products", time, 16.0);
    let pot = design(4711 % LABELS);
    let time = median(9, |_| drop(context.plant.read(|database| in_use::pick(database, &wanted, &pot)).unwrap()));
    report_time("pick one of 50,000 approved products", time, 16.0);
}
