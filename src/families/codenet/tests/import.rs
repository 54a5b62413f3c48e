//! Tests importing the manual's own labels.

use super::{frame, rig};
use crate::families::tests::import::{assert_gap, captured, lines};
use crate::label::units::Dots;
use crate::testing::support::{assert_refused, bytes, errors, noon, preview};

#[test]
fn the_examples_of_parts_4_and_7_print_as_on_the_printer() {
    let dates: String = ('A'..='P').map(|letter| format!("^n1{letter} ")).collect();
    let examples = [
        "S999Hello World",
        "S011A^<9B",
        "S012A^d1YB",
        "S013A^e1YA",
        "S015A^j1N01091NN0000000N",
        "S016A^kBC^vD",
        &format!("S018{dates}"),
        "S019^n1E^o1A020",
        "S022^u1A^rB^r^u2C",
        "S028E^~NE",
        "S028^kE^~NE",
        // This text flows around a tall field.
        "S100AB^u2X^rCDEFG",
        // This is the example of part 4, `S`, without its stray fifth row.
        "S123^u11-7^u432^u216^u17    ^u321^u17^r^u12-77^u216^r3-7^u17^r^u14-777    7",
    ];
    for example in examples {
        let (rig, imported) = (rig(), captured("ax350i", &frame(example)));
        assert_eq!(rig.say(&[frame(example), frame(&format!("P1{}", &example[1..4]))].concat()), [6, 6], "{example}");
        assert_eq!((imported.label.name.as_str(), imported.gaps.len()), (&example[1..4], 0));
        let (shown, printed) = (preview(&imported.label, noon(), 1), rig.simulator.pass_product().unwrap());
        assert_eq!(shown.bitmap(), printed.bitmap(), "{example}");
    }
}

#[test]
fn the_examples_become_the_fields_that_the_manual_describes() {
    let year = captured("ax350i", &bytes("1B 53 30 31 39 1B 6E 31 45 1B 6F 31 41 30 32 30 04"));
    assert_eq!(lines(&year.label), ["{date+20y:YYYY}"]);
    let sizes = captured("ax350i", &bytes("1B 53 30 32 32 1B 75 31 41 1B 72 42 1B 72 1B 75 32 43 04")).label;
    assert_eq!(
        (lines(&sizes), sizes.lines[2][0].style.height),
        (vec!["A".into(), "B".into(), "C".into()], Some(Dots(16)))
    );
    let unicode = captured("ax350i", &bytes("1B 53 30 31 34 41 1B 68 34 45 1B 69 33 32 04"));
    assert_eq!(lines(&unicode.label), ["A\u{4E32}"]);
}

#[test]
fn what_a_label_cannot_hold_is_named_and_stops_a_download() {
    let cases = [
        ("S001A^+myscript.luaB", "the script \"myscript.lua\"", "A{ask:Not imported}B"),
        ("S020^p11000011592Aa", "From 12:00", "{shift:Aa=00:00,=12:00}"),
        ("S001A^s12^rB", "\"<1B>s12\"", "A{ask:Not imported}"),
    ];
    for (example, words, line) in cases {
        let imported = captured("ax350i", &frame(example));
        assert_gap(&imported, words);
        assert_eq!(lines(&imported.label)[0], line);
        assert!(!errors(&imported.label).is_empty(), "{example}");
    }
}

#[test]
fn the_label_that_is_put_online_is_taken_with_its_tables() {
    let commands = ["OM01A^n1G", "OM01BOTHER", "DJANFEVMARAVRMAIJUNJULAOUSEPOCTNOVDEC", "b1Y", "ON101A", "OH055"];
    let imported = captured("ax350i", &commands.map(frame).concat());
    assert_eq!(preview(&imported.label, crate::testing::support::at("2027-04-01"), 1).text(), "AVR\n");
    assert_eq!(imported.label.profile.options["global-bold"], "on");
    assert_gap(&imported, "OH055");
}

/// Part 7, `p`, note 1.
#[test]
fn of_two_shift_codes_that_overlap_the_lower_identity_prints() {
    for example in ["S001^p22000023591N1060017591D", "S001^p22000023591N^p21060017591D"] {
        assert_eq!(lines(&captured("ax350i", &frame(example)).label), ["{shift:D=06:00,N=18:00}"]);
    }
}

/// Part 7, `|`, examples 1 and 2.
#[test]
fn an_updatable_text_becomes_a_value_for_each_product() {
    let label = captured("ax350i", &frame("S027A^|0003000001011B^|00042C0000031")).label;
    assert_eq!(lines(&label), ["A{each:Updatable text 1:1..3}B{each:Updatable text 2:1..4}"]);
    let fed = label.prompts.values().map(|prompt| (prompt.is_for_each_product(), prompt.longest));
    assert_eq!(fed.collect::<Vec<_>>(), [(true, Some(3)), (true, Some(4))]);
}

#[test]
fn the_examples_of_codes_and_logos_become_fields() {
    let cases = [
        ("S021^q81234567890^q0", "{code128:1234567890}"),
        ("S026^z1026161610001234^z0", "{datamatrix:1234}"),
        ("S026^u2^z102616161000~10100012345678905^z0", "{gs1-datamatrix:(01)00012345678905}"),
        ("S001^q4@952123454321@^q0", "{ean13:9521234543213}"),
        ("S017A^m1", "A{logo:1}"),
        ("S025^x512345", "{logo:12345}"),
    ];
    for (example, line) in cases {
        assert_eq!(lines(&captured("ax350i", &frame(example)).label), [line]);
    }
    assert_gap(&captured("ax350i", &frame("S001^q3123^q0")), "unknown kind");
}

/// Part 6, `g`: five flags, the last unused.
#[test]
fn a_capture_of_all_global_formats_is_understood() {
    let imported = captured("ax350i", &[frame("g1YNNYN"), frame("S001A")].concat());
    assert_eq!(imported.gaps, [""; 0]);
    assert_eq!(Vec::from_iter(imported.label.profile.options.keys()), ["global-invert", "global-reverse"]);
}

/// Part 9, `OQ`, and the note of part 4, `S`.
#[test]
fn a_label_that_was_not_saved_is_not_the_stored_one_of_its_number() {
    for (commands, printed) in [
        (["S001STORED", "OQ001UNSAVED", "P1001"], "STORED"),
        (["S001STORED", "P1001", "OQ001UNSAVED"], "UNSAVED"),
        (["OQ001UNSAVED", "S001STORED", "S002OTHER"], "STORED"),
    ] {
        let (rig, capture) = (rig(), commands.map(frame).concat());
        rig.say(&capture);
        assert_eq!([rig.printed(), lines(&captured("ax350i", &capture).label).concat()], [printed; 2]);
    }
}

/// Part 7, `z`.
#[test]
fn fnc1_is_a_tilde_and_a_one_in_a_data_matrix() {
    for (example, line) in
        [("S001^u4^z220021211000A~1B^z0", "{qr:A~1B}"), ("S001^u2^z102616161000~AB^z0", "{datamatrix:~AB}")]
    {
        assert_eq!(lines(&captured("ax350i", &frame(example)).label), [line]);
    }
}

/// Part 6, `f`.
#[test]
fn bar_widths_that_no_field_has_are_not_dropped_silently() {
    let with = |widths, label| captured("ax350i", &[frame(widths), frame(label)].concat());
    assert_refused(&with("f11\x0A100", "S001^u4^q1A^q0").label, "not \"10\"");
    assert_gap(&with("f121200", "S001^u4^q212^q0"), "doubles the spaces");
}
