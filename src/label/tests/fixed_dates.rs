//! Fixed text that looks like a date, and its fixes.

use crate::label::checks::fixed_dates::find;
use crate::label::notation::write_row;
use crate::label::problem::Fix;
use crate::testing::support::{label, noon};

fn found(row: &str) -> Vec<String> {
    find(&label("ax350i", &[row]), noon().date()).into_iter().map(|date| date.typed).collect()
}

/// Returns the row after each fix of its first fixed date.
fn fixed(row: &str) -> Vec<String> {
    let label = label("ax350i", &[row]);
    let apply = |fix: &Fix| {
        let mut label = label.clone();
        fix.apply(&mut label);
        write_row(&label, 0)
    };
    find(&label, noon().date())[0].fixes.iter().map(apply).collect()
}

#[test]
fn dates_are_found_in_the_ways_that_packs_write_them() {
    let rows = "BB <01 JAN 24>|EXP<01JAN24> L1|<31.12.2026>|USE BY <1/2/27>|<2027-03-01>|<Jan 5, 2027> A|<12/2027>|\
        BBE <DEC 2027>|MHD: <31.12.26>|EXP <12/27>|BB <010124>|EXP <20270301>|<15 MÄR 2027>|BEST BEFORE <29 MAR> L2|\
        PACKED <01 03 27>|<01/03/27 14:30> A|L{date:JJJ} <2027 MAR 01>|<29 MAR>|BB <12 2027>";
    for row in rows.split('|') {
        let typed = row.split(['<', '>']).nth(1).unwrap();
        assert_eq!(found(&row.replace(['<', '>'], "")), [typed], "{row}");
    }
    assert_eq!(found("P 01.03.27 E 29.03.27").len(), 2);
}

#[test]
fn other_numbers_are_left_alone() {
    let rows = "LOT 010124|1/2 PINT|V1.2.10|TEL 01.23.45.67.89|10.10.10.10|12-34-56|32/13/27|EC 1169/2011|\
        SINCE MAY 1985|10 LED|NET 12 MAY CONTAIN NUTS|3X2.5 MM2 450/750V|4.50|EST 1887|BB {date+1d:DD/MM/YY}|12/24|1-UK-12345|\
        BB {date:DD} 12|{gs1-128:(01)09521234543213(17)291231}";
    for row in rows.split('|') {
        assert_eq!(found(row), [""; 0], "{row}");
    }
}

#[test]
fn a_fix_keeps_the_text_around_the_date_and_guesses_neither_order_nor_shelf_life() {
    assert_eq!(fixed("BB 01 JAN 24 L7"), ["BB {date+{ask:Shelf life}d:DD MMM YY} L7"]);
    assert_eq!(fixed("BB 2027-04-12")[0], "BB {date+28d:YYYY-MM-DD}");
    assert_eq!(fixed("LAID 13.03.2027"), ["LAID {date:DD.MM.YYYY}", "LAID {askdate:Start date:DD.MM.YYYY}"]);
    assert_eq!(
        fixed("EXP 01/02/24"),
        ["DD/MM/YY", "MM/DD/YY"].map(|it| format!("EXP {{date+{{ask:Shelf life}}d:{it}}}"))
    );
    assert_eq!(fixed("PKD 27-03-14")[0], "PKD {date:YY-MM-DD}");
    assert_eq!(fixed("{gs1-128:(11)240101}")[0], "{gs1-128:(11){date:YYMMDD}}");
}
