//! The built-in font tables.

use std::collections::HashMap;

use crate::message::Message;
use crate::raster::font::{Font, Look, TABLES};

/// One for each height that a continuous inkjet needs.
const CODER_FONTS: [&str; 8] = ["5x5", "5x7", "7x9", "9x12", "10x16", "13x21", "16x24", "21x32"];

#[test]
fn every_table_reads_and_tells_its_characters_apart() {
    for (name, text) in TABLES {
        let font = Font::parse(text).unwrap_or_else(|why| panic!("{name}: {why}"));
        assert!(name.ends_with(&format!("x{}", font.height().0)), "{name}");
        let mut seen = HashMap::new();
        for (c, glyph) in (' '..='\u{17F}').filter_map(|c| Some((c, font.glyph(c)?))) {
            assert_eq!(glyph.is_blank(), c == ' ', "{name}: {c}");
            assert_eq!(seen.insert(glyph.clone(), c), None, "{name}: {c}");
        }
    }
}

#[test]
fn coder_fonts_cover_ascii_and_from_nine_dots_all_of_latin_1() {
    let (ascii, latin): (String, String) = ((' '..='~').collect(), ('À'..='ÿ').filter(|c| c.is_alphabetic()).collect());
    for name in CODER_FONTS {
        let font = Font::built_in(name);
        assert_eq!(font.lacks(&ascii), None, "{name}");
        assert!(font.height().0 < 9 || font.lacks(&latin).is_none(), "{name}");
    }
}

#[test]
fn look_alikes_differ_by_at_least_three_dots() {
    for name in CODER_FONTS {
        let font = Font::built_in(name);
        for (a, b) in [('0', 'O'), ('1', 'I'), ('1', 'l'), ('I', 'l'), ('2', 'Z'), ('5', 'S'), ('8', 'B')] {
            let (a_dots, b_dots) = (font.glyph(a).unwrap().rows().flatten(), font.glyph(b).unwrap().rows().flatten());
            assert!(a_dots.zip(b_dots).filter(|(a, b)| a != b).count() >= 3, "{name}: {a} and {b}");
        }
    }
}

#[test]
fn bold_doubles_each_stroke_and_reverse_and_invert_turn_each_cell() {
    let font = Font::parse("width 2\nheight 2\ngap 1\n\nU+0041 A\n#.\n..\n").unwrap();
    let drawn = |bold, reverse, invert| format!("{:?}", font.draw("AA", Look::new(bold, reverse, invert)));
    assert_eq!(drawn(false, false, false), "\n#..#..\n......");
    assert_eq!(drawn(true, false, false), "\n##....##....\n............");
    assert_eq!(drawn(false, true, true), "\n......\n.#..#.");
}

#[test]
fn a_damaged_table_names_its_line() {
    let error = |table| Message::from(Font::parse(table).unwrap_err());
    assert!(error("width 2\nheight 2\ngap 1\nU+0041\n#.\n#\n").starts_with("line 6"));
    assert!(error("width 9999\n").starts_with("line 1"));
}
