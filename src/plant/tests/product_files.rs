//! Product files as spreadsheets lay them out.

use crate::label::products::TableOptions;
use crate::plant::products::file::{self, Mapping};
use crate::plant::products::import;
use crate::store::tests::pictures::with_file;
use crate::testing::support::practice;

/// Returns the numbers of the products, and why each other row was left out.
fn imported(text: &str) -> (Vec<String>, Vec<String>) {
    let table = with_file(text.as_bytes(), |path| file::open(path, &TableOptions::default())).unwrap();
    let plan = practice().plant.read(|database| import::plan(database, &table, &Mapping::usual(&table))).unwrap();
    let numbers = plan.products.iter().map(|product| product.revision.spec.number.clone());
    (numbers.collect(), plan.refused.iter().map(|(_, why)| why.english()).collect())
}

#[test]
fn a_row_of_units_or_of_totals_is_no_product() {
    for (above, below, words) in [
        ("no.,text,days,g\n", "", "row of units"),
        ("-,,[d],(m3)\n", "", "row of units"),
        ("Unit,,days,\n", "", "row of units"),
        (",,days,g\n", "", "is empty"),
        ("", "Total,,31,1150\n", "row of totals"),
        ("", "Summe:,,31,1150\n", "row of totals"),
    ] {
        for [one, other] in [["007", "8"], ["MLK", "CRM"]] {
            let rows = format!("{one},MILK,10,1000\n{other},CREAM,21,150\n");
            let (numbers, refused) = imported(&format!("number,name,days,weight\n{above}{rows}{below}"));
            assert_eq!(numbers, [one, other], "{above}{below}");
            assert!(refused.len() == 1 && refused[0].contains(words), "{refused:?}");
        }
    }
}

#[test]
fn a_product_that_is_only_unlike_the_others_is_imported() {
    for first in ["A1,SAMPLE,none,none", "X,SAMPLE,10,varies", "TOTAL,GREEK YOGURT,30,500"] {
        let (numbers, refused) = imported(&format!("number,name,days,weight\n{first}\n8,CREAM,21,150\n"));
        assert_eq!((numbers.len(), refused), (2, Vec::new()), "{first}");
    }
}

#[test]
fn the_column_that_is_headed_number_holds_the_numbers_wherever_it_stands() {
    assert_eq!(imported("days,name,Number\n10,MILK,007\n21,CREAM,8\n").0, ["007", "8"]);
    assert_eq!(imported("Item,name,days\n007,MILK,10\n").0, ["007"]);
}
