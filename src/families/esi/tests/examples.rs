//! These tests put the manual's own bytes through the compiler and through the virtual printer.

use super::super::profile::{NARROW, STROKES, TOWER};
use super::{assert_prints, assert_sends, esi, in_format, listening, rig, vj};
use crate::label::units::Dots;
use crate::raster::font::Font;
use crate::testing::support::{Rig, at, bytes, label, noon, preview};

#[track_caller]
fn replay(rig: &Rig, exchange: &[(&str, &str)]) {
    for (command, response) in exchange {
        assert_eq!(rig.say(&esi(command)), esi(response), "{command}");
    }
}

#[test]
fn the_logged_exchange_of_7_5_replays_byte_for_byte() {
    let rig = rig();
    replay(
        &rig,
        &[
            ("[1B 01 1D]", "[07 08]"),
            ("[1B 01 06 18]", "[07 08 07 09]"),
            ("[1B 04 01]", "[07 08]"),
            ("[1B 03 01]", "[07 08]"),
            ("[1B 03 03]", "[07 08]"),
            ("[1B 03 05]", "[07 08]"),
            ("THIS IS A TEST MESSAGE FOR 1580/1680 PRINTER[0D]", "[07 21]"),
            ("[1B 01 09]", "[07 08 07 06]"),
            ("[1B 01 3F]", "[07 08]"),
            ("[1B 00 01 1B 00 02]", "[07 44]00000001[07 50]00000001"),
        ],
    );
    assert_eq!(rig.simulator.take_triggered()[0].text(), "THIS IS A TEST MESSAGE FOR 1580/1680 PRINTER\n");
}

#[test]
fn the_example_messages_of_3_3_print() {
    let date = "[1B 84 01 1B 84 0E]/[1B 84 03 1B 84 0E]/[1B 84 07 1B 84 0E 1B 84 0E 1B 84 0E]";
    let rig = listening();
    rig.simulator.stop_clock(at("2009-01-21T10:00"));
    for (message, text, height) in [
        ("[1B 04 00]Data1[0D]", "Data1", 5),
        ("[1B 81 00]Data1[0D]", "Data1", 5),
        ("[1B 04 03 1B 81 00]Data1 [1B 81 01]Data2[09]Data3[0D]", "Data1 Data2\nData3", 16),
        ("[1B 04 16]Data1[09]Data2[09]Data3[09]Data4[0D]", "Data1\nData2\nData3\nData4", 26),
        ("[1B 81 2A 1B 85 17]Data1[1B 85 19 0D]", "[code128:Data1]", 12),
        ("[1B 04 01]Data1[0D]", "Data1", 7),
        ("[1B 04 04]Data1[09]Data2[0D]", "Data1\nData2", 16),
        ("[1B 04 08]Data1[09]Data2[09]Data3[0D]", "Data1\nData2\nData3", 25),
        (&format!("[1B 04 08]Data1[09]Data2 {date}[09]Data3[0D]"), "Data1\nData2 01/21/2009\nData3", 25),
        // The check digit and a zero are added (5.11.1).
        ("[1B 04 03]Data1[1B 85 00]123456[1B 85 01 1B 81 01]Data2[09]Data3[0D]", "Data1[itf:01234565]Data2\nData3", 16),
    ] {
        replay(&rig, &[(message, if message.starts_with("[1B 04") { "[07 08 07 21]" } else { "[07 21]" })]);
        let print = rig.simulator.pass_product().unwrap();
        assert_eq!((print.text().trim_end(), print.height), (text, height), "{message}");
    }
}

#[test]
fn each_format_prints_as_its_matrix_of_5_6() {
    #[rustfmt::skip]
    let matrices = [
        ("5x5", "00", 1), ("5x7", "01", 1), ("7x9", "02", 1), ("10x16", "03", 1), ("5x7-twin", "04", 2),
        ("5x7-twin-hq", "05", 2), ("16x24", "07", 1), ("5x7-tri", "08", 3), ("5x5-quad", "16", 4), ("7x9-tri", "17", 3),
        ("7x9-twin", "18", 2), ("5x5-twin", "1B", 2), ("25x34", "20", 1), ("5x5-tri", "21", 3), ("9x12", "22", 1),
        ("5x7-quad", "23", 4), ("9x12-twin", "24", 2), ("5x5-penta", "25", 5),
    ];
    for (format, code, lines) in matrices {
        let (rig, lines) = (listening(), &["A1", "B22", "C", "D4", "E"][..lines]);
        let label = in_format(format, lines);
        rig.say(&esi(&format!("[1B 04 {code}]{}[0D]", lines.join("\t"))));
        assert_prints(&rig, &label);
        rig.say(&esi("[1B 04 01]"));
        rig.load(&label);
        assert_prints(&rig, &label);
    }
}

#[test]
fn tall_fields_make_the_blocks_of_5_8() {
    let mixed = |format: &str, lines: &[&[(&str, u16)]]| {
        let mut label = in_format(format, &[]);
        for line in lines {
            let field = |(text, height): &(&str, u16)| {
                let mut field = vj(&[text]).lines[0][0].clone();
                field.style.height = Some(Dots(*height));
                field
            };
            label.lines.push(line.iter().map(field).collect());
        }
        label
    };
    for (label, message) in [
        (
            mixed("10x16-mixed", &[&[("BIG", 16), ("TOP", 7), ("END", 16)], &[("LOW", 7)]]),
            "[1B 81 07 1B 81 00]BIG[1B 81 01]TOP[09]LOW[1B 81 00]END[0D]",
        ),
        // What does not fit before a tall field follows it, whole.
        (
            mixed("10x16-mixed", &[&[("TOP", 7), ("BIG", 16)], &[("A", 7), ("LONG", 7)]]),
            "[1B 81 07 1B 81 01]TOP[09]A[1B 81 00]BIG[1B 81 01 09]LONG[0D]",
        ),
        (
            mixed("16x24-mixed", &[&[("BIG", 24), ("A", 7)], &[("B", 7)], &[("C", 7)]]),
            "[1B 81 0B 1B 81 00]BIG[1B 81 01]A[09]B[09]C[0D]",
        ),
        (mixed("16x24-mixed", &[&[("TOP", 7)], &[("LOW", 16)]]), "[1B 81 0B 1B 81 02]TOP[09]LOW[0D]"),
        (mixed("16x24-mixed", &[&[("TOP", 16)], &[], &[("LOW", 7)]]), "[1B 81 0B 1B 81 03]TOP[09]LOW[0D]"),
    ] {
        assert_sends(&label, message);
        let rig = listening();
        rig.say(&esi(message));
        assert_prints(&rig, &label);
    }
}

#[test]
fn attributes_are_in_line_and_end_with_their_field() {
    let mut label = vj(&["AB{ask:x}"]);
    for prompt in label.prompts.values_mut() {
        prompt.default = "C".to_owned();
    }
    let style = &mut label.lines[0][0].style;
    style.reverse = true;
    style.invert = true;
    STROKES.set(style, "3");
    NARROW.switch(style, true);
    assert_sends(&label, "[1B 80 00 1B 80 02 1B 80 06 1B 80 12]AB[1B 80 01 1B 80 03 1B 80 04 1B 80 13]C[0D]");
    assert_eq!(preview(&label, noon(), 1).width(), 2 * 5 * 3 + 6);
}

#[test]
fn a_tower_lays_each_character_on_its_side() {
    let mut label = vj(&["L"]);
    TOWER.switch(&mut label.profile, true);
    assert_sends(&label, "[1B 03 0B]");
    let dots = preview(&label, noon(), 1).bitmap();
    // The stem of the L lies along the bottom, and its foot points up at the right.
    assert!((0..7).all(|x| dots.get(x, 5)) && (1..6).all(|y| dots.get(6, y)), "{dots:?}");
    assert_eq!(dots.ink().count(), Font::built_in("5x7").glyph('L').unwrap().ink().count());
}

#[test]
fn one_invert_over_all_lines_swaps_them_as_in_5_7_3() {
    let rig = listening();
    rig.say(&esi("[1B 04 08 1B 80 02]TOP[09]MIDDLE[09]BOTTOM[0D]"));
    let upright = preview(&vj(&["TOP", "MIDDLE", "BOTTOM"]), noon(), 1).bitmap();
    assert_eq!(rig.simulator.pass_product().unwrap().bitmap(), upright.flipped());
}

#[test]
fn counters_shifts_and_unicode_have_the_manuals_bytes() {
    // This is 5.4.2, with the zero that its example lacks.
    assert_sends(&vj(&["{counter:00000001..00000999}"]), "[1B 02 01 41 08 01]000010000099900000001[00]");
    assert_sends(&vj(&["{counter:99..1}"]), "[1B 02 01 01 02 01]000010000000100000099[01]");
    assert_sends(&vj(&["{counter:1..2}{counter:1..3}{counter:1..4}"]), "[1B 84 00 1B 84 1B 1B 84 32 0D]");
    assert_sends(&vj(&["{shift:B=14:30,A=06:00}"]), &format!("[1B 02 03 02]0600A1430B{}[1B]", "0".repeat(110)));
    assert_sends(&vj(&["É", "č"]), "[1B 7E 00 1B 01 2A 1B 81 08 00 C9 00 09 01 0D 00 0D 1B 7E 01]");
}

#[test]
fn messages_queue_and_clear_as_5_3_6_says() {
    let rig = listening();
    replay(&rig, &[("A[0D]B[0D]", "[07 21 07 21]"), ("[1B 01 2A]", "[07 08 07 2B]")]);
    assert!(rig.simulator.pass_product().is_none());
    rig.say(&esi("A[0D]B[0D]C[0D]"));
    assert_eq!([rig.printed(), rig.printed()], ["A", "B"]);
    rig.say(&esi("[1B 01 2A]"));
    assert_eq!(rig.printed(), "B");
    replay(&rig, &[("[1B 00 0B]", "[07 08]B[0D]"), ("[1B 01 01]", "[07 08 07 07]")]);
    assert!(rig.simulator.pass_product().is_none());
    replay(&rig, &[(&"A[0D]".repeat(100), &"[07 21]".repeat(100)), ("A[0D]", "[07 40]")]);
}

#[test]
fn reports_follow_the_mask() {
    let rig = rig();
    replay(
        &rig,
        &[
            ("[1B 01 04]LOST[0D]", "[07 08]"),
            ("[1B 01 1D 1B 01 16]A[0D]", "[07 08 07 08 07 21]"),
            ("[1B 01 3F]", "[07 08 07 22 07 04]"),
            ("[1B 01 3F]", "[07 08 07 23]"),
            ("[1B 01 05]B[0D 1B 01 3F]", "[07 08 07 08]"),
            ("[1B 03 04]", "[07 29]"),
            ("[1B 01 15 1B 01 09]", "[07 08 07 08 07 05]"),
        ],
    );
    assert_eq!(rig.simulator.take_triggered().iter().map(|print| print.text()).collect::<String>(), "A\nB\n");
}

#[test]
fn an_offset_binds_only_to_later_messages() {
    let rig = listening();
    rig.say(&esi("[1B 01 28 10]D[1B 84 11 0D 1B 01 4C 00 01]D[1B 84 11 0D]"));
    assert_eq!([rig.printed(), rig.printed()], ["25", "16"]);
}

#[test]
fn every_command_of_chapter_4_takes_its_own_length() {
    #[rustfmt::skip]
    let commands = [
        (0x00, "00 01 02 03 1E 04 50 09 0A 0B 0E 11 1F 20 22 23", 0), (0x00, "0C 0D 21", 1), (0x00, "12", 3),
        (0x01, "02 03 07 08 09 17 19 1A 1B 1D 23 24 2A 2C", 0), (0x01, "10 13 47 4A 4B 5B", 1),
        (0x01, "0F 11 12 20 22 28 29 50 60", 2), (0x01, "21 49 4C 4D 4E", 3), (0x01, "5F", 6),
        (0x02, "29 2A 31 32 42 3A 3B 3C 3D", 0), (0x02, "02 08", 1), (0x02, "07", 2), (0x02, "15", 3),
        (0x02, "05 39", 4), (0x02, "06", 6), (0x02, "43", 7), (0x02, "01 04 09", 25), (0x02, "03", 121),
        (0x02, "00", 241), (0x02, "40", 10 * 27), (0x03, "0D 0E", 0), (0x03, "0A 10", 1), (0x03, "13", 2),
        (0x03, "0F", 47), (0x81, "2C 2D", 0), (0x82, "00 01", 0), (0x84, "2A", 1), (0x84, "2B", 2), (0x84, "43", 14),
        (0x84, "28 2D 2F 30 31", 0), (0x85, "58", 1), (0x85, "5A", 2), (0x85, "32", 247),
    ];
    for (group, codes, length) in commands {
        for code in crate::testing::support::bytes(codes) {
            // A parameter that is taken for text ends a message, and one too many swallows the text that follows.
            let rig = listening();
            let answer = rig.say(&[&[0x1B, group, code][..], &vec![0x0D; length]].concat());
            assert!(!answer.starts_with(&[0x07, 0x28]) && !answer.ends_with(&[0x07, 0x21]), "{group:02X} {code:02X}");
            assert_eq!(rig.say(b"\r"), [0x07, 0x21], "{group:02X} {code:02X}");
        }
    }
    replay(&listening(), &[("A[1B 01 0D 1B 83 00 1B 55 55]B[0D]", "[07 28 07 28 07 28 07 21]")]);
}

#[test]
fn replies_have_the_manuals_lengths_and_the_models_differ() {
    for (query, length) in [("0C 00", 93), ("0D 00", 25), ("0E", 30), ("1F", 25), ("20", 10), ("21 02", 26), ("22", 30)]
    {
        assert_eq!(rig().say(&esi(&format!("[1B 00 {query}]"))).len(), length, "{query}");
    }
    replay(&rig(), &[("[1B 00 03]", "[07 08]VJ1880"), ("[1B 02 29]", "[07 08 00 00 04]")]);
    replay(&Rig::new(&label("vj1580", &[]).profile), &[("[1B 02 2A]", "[07 08]VJ1580"), ("[1B 02 29]", "[07 28]")]);
}

/// The commands of 5.2.20 and 5.2.21 are read back by bytes 10 and 11 of 5.1.11.
#[test]
fn the_print_delay_moves_by_hundredths() {
    let rig = Rig::new(&vj(&[]).profile);
    rig.say(&bytes("1B 01 20 00 96 1B 01 19 1B 01 19 1B 01 1A"));
    assert_eq!(rig.say(&bytes("1B 00 0D 00"))[4..][9..11], [0x00, 0x97]);
}

/// This is the command of 5.2.2.
#[test]
fn clearing_all_buffers_clears_the_remote_data() {
    let rig = Rig::new(&vj(&[]).profile);
    rig.say(&bytes("1B 01 1D 1B 02 40 01 00 37 00 00 00 00 00 00 00 00 00 41 1B 84 2A 01 0D"));
    assert_eq!(rig.printed(), "A7");
    rig.say(&bytes("1B 01 01 41 1B 84 2A 01 0D"));
    assert_eq!(rig.printed(), "A");
}

/// By 5.7.1, fields of one character each stay in their order, as on the 1000 series.
#[test]
fn mirroring_leaves_the_printers_fields_in_their_order() {
    let rig = listening();
    rig.say(&esi("[1B 80 00 1B 84 09]/[1B 84 04 0D]"));
    let mut apart = vj(&["{date:Y}/{date:EEE}"]);
    for field in apart.lines[0].iter_mut() {
        field.style.reverse = true;
    }
    assert_eq!(rig.simulator.pass_product().unwrap().bitmap(), preview(&apart, noon(), 1).bitmap());

    let mut date = vj(&["{date:DD. MM}"]);
    date.lines[0][0].style.reverse = true;
    assert_sends(&date, "[1B 80 00 1B 84 2B 00 01]. [1B 84 2B 00 04 1B 80 01]");
    rig.load(&date);
    assert_prints(&rig, &date);
    let mut typed = vj(&["15. 03"]);
    typed.lines[0][0].style.reverse = true;
    assert_prints(&rig, &typed);
    assert!(rig.compare(&date).unwrap().same);
}

/// Byte 3 of 5.1.11 has the internal encoder, multi-stroke 1, and bit 0.
#[test]
fn the_print_setup_tells_of_reverse_barcodes() {
    assert_eq!(rig().say(&bytes("1B 03 0D 1B 00 0D 00"))[2 + 4 + 2], 0x85);
}

/// The commands are those of 5.4.21 and 5.10.39. By 3.1.2.2, the last record prints until another comes.
#[test]
fn records_of_remote_data_wait_and_the_last_one_stays() {
    let (rig, record) = (listening(), |value: char| format!("[1B 02 40 01 00]{value}[{}]", "00 ".repeat(9)));
    rig.say(&esi("A [1B 84 2A 01 0D]"));
    assert_eq!(rig.printed(), "A Default Text");
    replay(&rig, &[(&record('1'), "[07 08 63]"), (&record('2'), "[07 08 62]"), ("[1B 02 40 33]", "[07 29]")]);
    assert_eq!([rig.printed(), rig.printed(), rig.printed()], ["A 1", "A 2", "A 2"]);
    assert!(rig.say(&esi(&record('3').repeat(101))).ends_with(&esi("[07 08 00 07 40]")));
}
