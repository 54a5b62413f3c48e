//! The compiler writes the manual's byte examples, and the virtual printer answers and prints them.

use super::{ax, frame, rig};
use crate::label::Label;
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::field::Content;
use crate::label::logo::Logo;
use crate::label::units::Dots;
use crate::testing::support::{at, bytes, compiled};

const ACK: &[u8] = &[0x06];

/// Returns the bytes between the name and the EOT of the store command.
fn data(label: &Label) -> Vec<u8> {
    let all = compiled(label);
    all[9..all.iter().position(|byte| *byte == 0x04).unwrap()].to_vec()
}

fn fields(texts: &[&str]) -> Label {
    Label { lines: vec![texts.iter().map(|text| Content::Text((*text).to_owned()).into()).collect()], ..ax(&[]) }
}

#[test]
fn part_9_om_and_on() {
    let beans = Label { name: "BEANS".to_owned(), ..ax(&["ABCD"]) };
    let expected = "1B 4F 4D 30 35 42 45 41 4E 53 41 42 43 44 04  1B 4F 4E 31 30 35 42 45 41 4E 53 04";
    assert_eq!(compiled(&beans), bytes(expected));
}

#[test]
fn part_7_spaces_and_attributes() {
    assert_eq!(data(&ax(&["A         B"])), bytes("41 1B 3C 39 42"), "<");
    assert_eq!(data(&ax(&["E{space:1}E"])), bytes("45 1B 7E 4E 45"), "~N");
    let mut label = fields(&["A", "B"]);
    label.lines[0][1].style.reverse = true;
    assert_eq!(data(&label), bytes("41 1B 64 31 59 42"), "d");
    let mut label = fields(&["A", "A"]);
    label.lines[0][1].style.invert = true;
    assert_eq!(data(&label), bytes("41 1B 65 31 59 41"), "e");
    let mut label = fields(&["A", "BC", "D"]);
    label.lines[0][1].style.bold = true;
    assert_eq!(data(&label), bytes("41 1B 6B 42 43 1B 76 44"), "k and v");
    let mut label = ax(&["A", "B", "C"]);
    label.lines[2][0].style.height = Some(Dots(16));
    assert_eq!(data(&label), bytes("41 1B 72 42 1B 72 1B 75 32 43"), "r and u, less the example's idle u1");
}

#[test]
fn part_7_unicode() {
    assert_eq!(data(&ax(&["Aé"])), b"A\x1Bh00\x1BiE9");
    assert_eq!(data(&ax(&["ŠA"])), b"\x1Bh01\x1Bi60\x1Bh00A");
}

#[test]
fn part_7_serial_number() {
    let mut label = ax(&["A{counter:0..9}"]);
    for counter in label.counters.values_mut() {
        counter.leading_zeros = false;
    }
    assert_eq!(data(&label), bytes("41 1B 6A 31 4E 30 31 30 39 31 4E 4E 30 30 30 30 30 30 30 4E"));
}

#[test]
fn part_7_clock_fields_and_offset() {
    assert_eq!(data(&ax(&["{date+20y:YYYY}"])), bytes("1B 6E 31 45 1B 6F 31 41 30 32 30"));
    let expected = "^n1A ^n1B ^n1C ^n1D ^n1E ^n1F ^n1G ^n1H ^n1J ^n1K ^n1L ^n1M ^n1N".replace('^', "\x1B");
    assert_eq!(data(&ax(&["{date:DD JJJ Y YY YYYY MM MMM hh EEE WW E mm ss}"])), expected.as_bytes());
}

#[test]
fn part_7_language_fields() {
    let mut label = ax(&["{date:DD}"]);
    let mut written = |digits, calendar| {
        let Content::Date { format, .. } = &mut label.lines[0][0].content else { unreachable!() };
        (format.digits, format.calendar) = (digits, calendar);
        data(&label)
    };
    assert_eq!(written(Digits::Arabic, Calendar::Hijri), bytes("1B 7D 31 41 31 32"), "}}");
    assert_eq!(written(Digits::Farsi, Calendar::Gregorian), bytes("1B 7D 31 41 32 30"));
    // With `w`, the manual calls this language Jalali.
    assert_eq!(written(Digits::Arabic, Calendar::Gregorian), bytes("1B 7D 31 41 31 30"));
}

#[test]
fn part_7_shift_code() {
    let rig = rig();
    assert_eq!(rig.say(&bytes("1B 53 30 32 30 1B 70 31 31 30 30 30 30 31 31 35 39 32 41 61 04")), ACK);
    rig.say(&frame("P1020"));
    for (time, printed) in [("00:00", "Aa"), ("11:59", "Aa"), ("12:00", "")] {
        rig.simulator.stop_clock(at(&format!("2027-01-01T{time}")));
        assert_eq!(rig.printed(), printed, "{time}");
    }
    assert_eq!(data(&ax(&["{shift:Aa=00:00,B=12:00}"])), b"\x1Bp21000011592Aa2120023591B");
}

#[test]
fn part_7_labels_print_as_described() {
    let examples = [
        ("1B 53 30 30 31 41 1B 3C 39 42 04", "A         B"),
        ("1B 53 30 30 31 41 1B 68 34 45 1B 69 33 32 04", "A\u{4E32}"),
        ("1B 53 30 30 31 41 1B 6A 31 4E 30 31 30 39 31 4E 4E 30 30 30 30 30 30 30 4E 04", "A0"),
        ("1B 53 30 30 31 1B 6E 31 45 1B 6F 31 41 30 32 30 04", "2047"),
        ("1B 53 30 30 31 1B 75 31 41 1B 72 42 1B 72 1B 75 32 43 04", "A\nB\nC"),
        ("1B 53 30 30 31 1B 71 38 31 32 33 34 35 36 37 38 39 30 1B 71 30 04", "[code128:1234567890]"),
        ("1B 53 30 30 31 1B 7A 31 30 32 36 31 36 31 36 31 30 30 30 31 32 33 34 1B 7A 30 04", "[datamatrix:1234]"),
    ];
    for (example, printed) in examples {
        let rig = rig();
        assert_eq!(rig.say(&[bytes(example), frame("P1001")].concat()), [ACK, ACK].concat(), "{example}");
        assert_eq!(rig.printed(), printed);
    }
}

#[test]
fn part_7_all_sixteen_clock_fields() {
    let rig = rig();
    let fields: String = ('A'..='P').map(|letter| format!("^n1{letter} ")).collect();
    assert_eq!(rig.say(&frame(&format!("OQ001{fields}"))), ACK);
    // `date -d 2028-03-01 '+%j %a %V %u'` gives 061 Wed 09 3.
    rig.simulator.stop_clock(at("2028-03-01T13:46:09"));
    assert_eq!(rig.printed(), "01 061 8 28 2028 03 MAR 13 56 WED 09 3 46 09 P 060");
}

#[test]
fn part_7_updatable_text() {
    for (field, data, printed) in [("0003000001011", "0123456", "123"), ("00042C0000031", "0123,456,ABCD", "ABCD")] {
        let rig = rig();
        rig.say(&[frame(&format!("OQ001^|{field}")), frame(&format!("OE{:04}{data}", data.len()))].concat());
        assert_eq!(rig.say(&bytes("1B 7E 50 30 3F 04")), bytes("1B 7E 50 00 01 04"));
        assert_eq!(rig.printed(), printed);
        assert!(rig.simulator.pass_product().is_none());
    }
}

#[test]
fn parts_3_to_9_settings_read_back_as_the_examples_show() {
    // Each example has the command that sets a value, the query, and its reply.
    let examples = [
        ("DJANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC", "D?", "DJANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC"),
        ("EMONTUEWEDTHUFRISATSUN", "E?", "EMONTUEWEDTHUFRISATSUN"),
        ("YABCDEFGHJKLMNPQRSTUVWXYZ", "Y?", "YABCDEFGHJKLMNPQRSTUVWXYZ"),
        ("~@0465", "~@?", "~@0465"),
        ("~A0001", "~A?", "~A0001"),
        ("~B0", "~B?", "~B0"),
        ("F100132", "F?", "F100132"),
        ("G1054651", "G?", "G10504651"),
        ("I1 ", "I?", "I1 "),
        ("I1a", "I1?", "I1\x1C"),
        ("J12000", "J1?", "J12000"),
        ("L1L", "L1?", "L1L"),
        ("M10000", "M1?", "M100000"),
        ("M100002", "M1?", "M100002"),
        ("Q1N", "Q1?", "Q1N"),
        ("T10", "T1?", "T10000000000"),
        ("@N", "@?", "@N"),
        ("[1N40000", "[?", "[1N40000"),
        ("~E1", "~E?", "~E1"),
        ("0N0", "0?", "0N0"),
        ("a1N", "a1?", "a1N"),
        ("b1N", "b1?", "b1N"),
        ("c1Y", "c1?", "c1N"),
        ("f111220", "f11?", "f111224"),
        ("~M1Y", "g1?", "g1NNNYN"),
        ("g1NNNNN", "~M1?", "~M1N"),
        ("OH055", "OH?", "OH055"),
        ("OM03001ABC", "OM03001?", "OM03001ABC"),
        ("S999Hello World", "S999?", "S999Hello World"),
        ("OP0200310241001000", "OP?", "OP0200310241001000"),
        ("OV111030110", "OV1?", "OV111030110"),
        ("OQ001ABCD", "OQ000?", "OQ000ABCD"),
        ("R", "ON1?", "ON100"),
        ("~J1", "P1?", "P1000"),
        ("OE0004ABCD", "~G0?", "~G\x01"),
        ("OE00001", "~D?", "~D0100"),
        ("B1", "W?", "W2"),
    ];
    let rig = rig();
    assert_eq!(rig.say(&bytes("1B 41 3F 04")), bytes("1B 41 33 30 35 36 30 36 30 36 37 30 31 30 30 04"));
    for (set, query, reply) in examples {
        assert_eq!(rig.say(&frame(set)), ACK, "{set}");
        assert_eq!(rig.say(&frame(query)), frame(reply), "{query}");
    }
    assert_eq!(rig.say(&bytes("1B 43 32 30 31 36 30 35 32 34 30 30 31 32 31 39 31 36 04")), ACK);
    assert!(rig.say(&frame("C?")).starts_with(b"\x1BC201605240012"));
}

#[test]
fn part_8_naks() {
    let refused = [
        ("?", 3),
        ("Q2Y", 5),
        ("I1z", 6),
        ("C2039010100000000", 7),
        ("S001^?", 12),
        ("S001A\tB", 13),
        ("S001A^rB^rC^rD^rE", 14),
        ("S001^u5A", 15),
        ("S001A^r^u4A", 15),
        ("P1009", 17),
        ("Z?", 20),
        ("S001^n5A", 28),
        ("S001^n1Q", 29),
        ("S001^n1A^n1A", 30),
        ("S001^o1C367", 7),
        ("S001^j3N01091NN0000000N", 34),
        ("S001^j1N17", 35),
        ("S001^j1N00", 37),
        ("N3", 40),
        ("S001^p5", 41),
        ("S001^p11000024002Aa", 43),
        ("S001^p11000011596ABCDEF", 44),
        ("S001^q3", 45),
        ("S001^q1^n1G^q0", 46),
        ("S001^q1A^z0", 46),
        ("S001^z1026101010001^q0", 46),
        ("ON104NONE", 52),
        ("S001^w1A3", 401),
        ("S001^z4", 404),
    ];
    for (command, code) in refused {
        assert_eq!(rig().say(&frame(command)), format!("\x15{code:03}").as_bytes(), "{command}");
    }
    assert_eq!(rig().say(b"A?\x04"), b"\x15002");
}

#[test]
fn part_4_print_go_and_its_acknowledgement() {
    let rig = rig();
    rig.say(&[frame("OQ001GO"), frame("I1X")].concat());
    assert_eq!(rig.say(&bytes("1B 4E 31 04")), b"X\x06");
    assert_eq!(rig.simulator.take_triggered()[0].text(), "GO\n");
    rig.say(&frame("Q1N"));
    assert_eq!(rig.say(&frame("N1")), b"\x15027");
}

/// Part 4, `[`.
#[test]
fn a_continuous_pitch_below_two_is_two() {
    let rig = rig();
    rig.say(&frame("[1Y00001"));
    assert_eq!(rig.say(&frame("[?")), frame("[1Y00002"));
}

/// Part 7: `z` and note 2 of `m`.
#[test]
fn a_label_holds_four_2d_codes_and_sixteen_logos() {
    let (rig, mut with_logo) = (rig(), ax(&["A"]));
    with_logo.lines[0].push(Content::Logo(Logo::sample()).into());
    rig.load(&with_logo);
    let logo = format!("^x5{}", super::super::layout::logos::stored_name(&Logo::sample()));
    for (one, most, nak) in [("^z1026101010001^z0", 4, b"\x15301"), (&logo, 16, b"\x15011")] {
        assert_eq!(rig.say(&frame(&format!("S001{}", one.repeat(most)))), ACK);
        assert_eq!(rig.say(&frame(&format!("S001{}", one.repeat(most + 1)))), nak);
    }
}

/// Part 7, `n`, note 1.
#[test]
fn a_text_after_a_date_cannot_be_taken_for_a_clock_and_its_letter() {
    assert_eq!(data(&ax(&["{date:JJJ}2B"])), b"\x1Bn1B\x1Bu12B");
    assert_eq!(data(&ax(&["{date:JJJ}5B 2B"])), b"\x1Bn1B5B 2B");
}

/// Part 7, `z`, with the parameters of its example.
#[test]
fn part_7_qr_code() {
    for (level, number) in [("L", "00"), ("M", "01"), ("Q", "02"), ("H", "03")] {
        let mut label = ax(&["{qr:1234}"]);
        let Content::Code(code) = &mut label.lines[0][0].content else { unreachable!() };
        code.options.extend([("size", "29x29"), ("correction", level)].map(|(key, value)| (key.into(), value.into())));
        assert_eq!(data(&label), format!("\x1Bu4\x1Bz22{number}292910001234\x1Bz0").as_bytes());
    }
}
