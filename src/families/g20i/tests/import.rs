//! Tests importing the guide's own commands.

use crate::families::tests::import::{assert_gap, captured, lines};
use crate::testing::support::{at, errors, preview};

const MESSAGE: &str = "^1M01CS`@0`CounterSample:`C0`. Time: `T`. Date: `D0`. Expire date: `E0``@1`XYZ `S0`\\0\n";

#[test]
fn the_examples_of_table_1_become_fields() {
    let setup = "^1M07CSMessage 1\\0\n^1U01CS5\\0\n^1T01CS10900\\0\n^1C01CS001001000000000100000000010000000999\\0\n\
                 ^1A01CSDDMMYY\\0\n^1I01CSHh:mm tt\\0\n^1Z01CS0012`1dd-mm-yy\\0\n^1J01CS04AB1200AC1500AD1730`E2210\\0\n";
    let imported = captured("g20i", format!("{setup}{MESSAGE}").as_bytes());
    assert_eq!((imported.label.name.as_str(), imported.label.profile.format.as_str()), ("Message 1", "6x25"));
    assert_eq!(imported.gaps, [""; 0]);
    // The guide has this format print 11Sep2019.
    assert!(imported.notes.iter().any(|note| note.contains("MM printing the month's name")));
    let printed = |time| preview(&imported.label, at(time), 2).text();
    assert_eq!(
        printed("2019-09-11T22:30"),
        "CounterSample:002. Time: 10:30 PM. Date: 110919. Expire date: 11-09-20\nXYZ E\n"
    );
    assert!(printed("2019-09-11T08:59").contains("Date: 100919"));
}

#[test]
fn the_framed_example_has_six_lines() {
    let mut frame = b"00:0b01^1M03CS`@0`ABC`@1`XYZ`@2`IHG`@3`WER`@4`TUV`@5`OPQ\0".to_vec();
    frame.resize(150, b'0');
    assert_eq!(lines(&captured("g20i", &frame).label), ["ABC", "XYZ", "IHG", "WER", "TUV", "OPQ"]);
}

#[test]
fn an_item_that_was_set_up_for_another_printer_is_named() {
    let imported = captured("g20i", format!("00:0201^1A01CSdd\x0000:0101{MESSAGE}").as_bytes());
    for item in ["counter C0", "time T", "date D0", "expiry date E0", "shift code S0"] {
        assert_gap(&imported, item);
    }
    assert!(!errors(&imported.label).is_empty());
}

#[test]
fn the_static_barcode_and_a_logo_become_fields() {
    let imported = captured("g20i", b"^1g01CS0331BARCODE39\0^1M01CS`@0``R``L2`\0");
    assert_eq!(lines(&imported.label), ["{code39:BARCODE39}{logo:L2}"]);
    assert!(imported.notes.iter().any(|note| note.contains("only names the logo \"L2\"")));
}
