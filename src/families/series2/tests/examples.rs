//! Replays the manual's examples on the virtual printer.

use super::super::protocol::errors::Code;
use super::{case, rig, say};
use crate::message::Message;
use crate::testing::support::{Rig, at, compiled};

fn printing(text: &str, before: &[&str]) -> Rig {
    let (rig, field) = (rig(), format!("LFLD,1,0,1,1,\"{text}\""));
    let answer = say(&rig, &[before, &["LOPN,T", &field, "LCLS,NORMAL", "PRTC,T"]].concat());
    assert!(answer.starts_with("ALOG") && !answer.contains("QERR"), "{answer}");
    rig
}

#[test]
fn chapter_1_sets_up_two_heads_and_prints_hello() {
    let rig = rig();
    assert_eq!(rig.say(b"\r"), b"QERR,34,0\r");
    assert_eq!(say(&rig, &["QERR", "QERR", "RDEF", "QHED"]), "QERR,34,0|QERR,0,0|QHED,0|");
    let heads = ["SPHD,18,1000,0,1", "SPHD,18,1000,1,2"];
    let fields = ["LFLD,16,1000,1,1,\"PRINT TEST\"", "LFLD,16,1000,1,2,\"PRINT TEST\""];
    assert_eq!(say(&rig, &[&heads[..], &["LOPN,HELLO"], &fields, &["LCLS,NORMAL,12000,1"]].concat()), "");
    assert_eq!(say(&rig, &["LOPN,HELLO", "QLEX,\"HELLO\"", "QPLN"]), "QERR,26,0|QLEX,1|QPLN,1,1:18|QPLN,2,19:36|");
    assert!(say(&rig, &["PRT1,HELLO", "LDEL,HELLO"]).ends_with("|QERR,28,0|"));
    assert_eq!(rig.printed(), "PRINT TEST\nPRINT TEST");
    assert_eq!(rig.say(&[]), b"\x1BAPRT,\"HELLO\",03/15/27,12:00:00\r");
    assert!(rig.simulator.pass_product().is_none());
    assert_eq!(say(&rig, &["QLEX,HELLO"]), "QLEX,0|");
}

#[test]
fn chapter_3_settings_read_back() {
    let table = [
        ("SHMI,3,", "GHMI", "GHMI,3|"),
        ("SLNS,200", "GLNS", "GLNS,200,SIMULATED|"),
        ("SBOX,14125", "GBOX", "GBOX,14125|"),
        ("SDAT,19:05:96", "GDAT", "GDAT,19:05:96|"),
        ("SDRT,13:00", "GDRT", "GDRT,13:00|"),
        ("SLGL,4,19:23", "GLGL, 4 ", "GLGL,4,19:23|"),
        ("SPHD,9,11250,1,5", "GPHD,5", "GPHD,9,11250,1,5|"),
        ("SPAL,0,0,25", "GPAL", "GPAL,0,0,25|"),
        ("SSEQ,1,999999", "GSEQ", "GSEQ,1,999999|"),
        ("SUC1,5000,-,5,5000", "GUC1", "GUC1,5000,-,5,5000|"),
        ("SPCI1,14000", "GPCI", "GPCI,1,14000|"),
        ("SSFT,03:00,15:00", "QSFT", "QSFT,01,03:00,02,15:00|"),
        ("CLRC", "QSFT", "QSFT,03,00:00,01,08:00,02,16:00|"),
        ("SMRG,1", "QFON", "QFON,19|"),
    ];
    for (set, get, answer) in table {
        // A new date or table of shifts ends the shift, which is reported unasked.
        assert_eq!(say(&rig(), &[set, get]).trim_start_matches("APSC,0|"), answer);
    }
    let barcodes = ["BFLD,12000,1,1,I25,1,25,4,1,5,3,8,0123", "BFLD,12000,1,1,C39,1,25,4,1,5,3,0123"];
    let answer = say(&rig(), &["LOPN,B", barcodes[0], barcodes[1], "LCLS,NORMAL,1200,1", "GLBL,B"]);
    assert_eq!(answer, format!("GLBL,B,2|LOPN,B|{}|LCLS,NORMAL,1200|", barcodes.join("|")));
    assert_eq!(rig().say(b"\x02\"00012345678905\"\r"), b"BCDT,\"00012345678905\"\r");
}

#[test]
fn chapter_4_autocodes() {
    let table = [
        ("1996-04-12T12:20:00", "BEANS {T D N}", "BEANS 12:20 04/12/96 1"),
        ("1996-12-31T23:59:58", "{I} {J} {J 5} {L} {O} {R 1} {G} {Q} {SEC}", "OB 366 005 L DEC 7 X 95 58"),
        ("1996-01-01T00:00:00", "{I} {B} {B 9} {X 1} {X 2} {E} {G} {Q} {SN} {SN 2}", "AA 1 A 1 A 01 A 00 3 C"),
        ("1996-01-01T23:00:00", "{VIO} {STR 1} {PRD} {SPD} \\;", "Z ???? 000000001 000 ¢®"),
    ];
    for (moment, text, printed) in table {
        let rig = printing(text, &[]);
        rig.simulator.stop_clock(at(moment));
        assert_eq!(rig.printed(), printed);
    }
    let rig = printing("COSMIC {Z}{}{M}{A}{Y}", &[]);
    rig.say(b"\x01A\r");
    rig.simulator.stop_clock(at("1996-10-24T10:00:00"));
    assert_eq!(rig.printed(), "COSMIC A102496");
    let rig = printing("{STR 2}", &["SGST,2,\"ABCDEFGHIJKLMNOPQRSTUVWXYZ\""]);
    assert_eq!(rig.printed(), "ABCDEFGHIJKLMNOPQRSTUVWXY");
    assert_eq!(say(&rig, &["LOPN,U", "LFLD,1,0,1,1,\"{A X1Y}\"", "LFLD,1,0,1,1,\"{K}\""]), "QERR,1,28|QERR,1,1|");
}

#[test]
fn chapter_4_counts_wrap() {
    let table = [
        ("{N000}", "SSEQ,998,000", ["999", "000"]),
        ("{N3456}", "SSEQ,3455,3456", ["3456", "0001"]),
        ("{PC25} {PI25}", "SPAL,24,0,25", ["1 25", "2 1"]),
        ("{USR 1}", "SUC1,10,-,5,5000", ["0005", "5000"]),
    ];
    for (text, start, printed) in table {
        let rig = printing(text, &[start]);
        assert_eq!([rig.printed(), rig.printed()], printed);
    }
}

#[test]
fn chapter_5_has_words_for_each_code() {
    for primary in 1..=51 {
        assert!(!Message::from(Code(primary, 0)).contains("manual lacks"), "{primary}");
    }
    let table = [
        (Code(1, 3), "{A}"),
        (Code(1, 29), "{Y}"),
        (Code(3, 21), "array has a wrong size"),
        (Code(5, 23), "framing on port 2"),
        (Code(17, 70), "LFLD"),
        (Code(17, 178), "DDWN"),
        (Code(26, 0), "name exists"),
        (Code(45, 4), "ran over"),
        (Code(48, 10), "image changed"),
        (Code(51, 13), "writing to it failed"),
    ];
    for (code, words) in table {
        assert!(Message::from(code).contains(words), "{code:?}");
    }
}

#[test]
fn a_label_compiles_to_the_commands_of_chapter_1() {
    let bytes = compiled(&case(&["USE BY {date+21d:MM/DD/YY} {date:hh:mm} {counter:001..999}"]));
    assert_eq!(
        String::from_utf8(bytes).unwrap().replace('\x1B', "").replace('\r', "|"),
        "LOPN,\"TEST\"|LFLD,9,0,1,1,\"USE BY {D 21} {T} {N999}\"|LCLS,NORMAL,24016,1|SHMI,3|SDRT,00:00|SSEQ,0,999|\
         PRTC,\"TEST\"|"
    );
}

/// Chapter 3, `PURG`, and error 30 of chapter 5.
#[test]
fn a_head_that_is_not_there_cannot_be_purged() {
    let rig = crate::testing::support::Rig::new(&crate::testing::support::label("series2", &["A"]).profile);
    assert_eq!(rig.say(b"\x1BPURG,2,31,0\r"), b"QERR,30,0\r");
    assert_eq!(rig.say(b"\x1BPURG,1,0,0\r"), b"");
}

/// Chapter 1, entry guide C, and `LFLD` on punctuation.
#[test]
fn a_barcodes_text_is_sent_in_quotes() {
    for (data, sent) in [("A-1", ",\"A-1\"\r"), ("A 1", ",\"A 1\"\r"), ("0123", ",0123\r")] {
        let bytes = compiled(&case(&[&format!("{{code39:{data}}}")]));
        assert!(String::from_utf8(bytes).unwrap().contains(sent), "{data}");
    }
}
