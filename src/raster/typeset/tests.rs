//! Tests ordering and drawing. The orders follow the rules of UAX 9, and each glyph of the test font is one bar.

use super::dots;
use crate::label::direction::{levels, needs_ordering, reads_right_to_left, starts_right_to_left, visual_order};
use crate::label::logo::DrawnText;
use crate::label::text::clean_words;
use crate::message::Message;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};
use crate::testing::typeface::{FAMILY, bar};

/// Returns the characters as they stand from left to right.
fn visual(text: &str) -> String {
    let chars: Vec<char> = text.chars().collect();
    visual_order(&levels(text, starts_right_to_left(text))).into_iter().map(|index| chars[index]).collect()
}

fn backwards(word: &str) -> String {
    word.chars().rev().collect()
}

fn draw(words: &str, typeface: Option<&str>, height: usize) -> Result<Bitmap, Message> {
    let text = DrawnText { words: words.to_owned(), typeface: typeface.map(str::to_owned), is_touched_up: false };
    Ok(Bitmap::from(&dots::draw(&text, height)?.dots))
}

/// Returns the height of each run of inked columns, from the left.
fn bars(dots: &Bitmap) -> Vec<usize> {
    let columns: Vec<usize> =
        (0..dots.width()).map(|x| (0..dots.height()).filter(|y| dots.get(x, *y)).count()).collect();
    columns.split(|height| *height == 0).filter_map(|run| run.iter().copied().max()).collect()
}

#[test]
fn a_date_keeps_its_order_after_a_word_of_either_script() {
    for word in ["انتهاء", "בתוקף"] {
        for date in
            ["2027-03-15", "15/03/27", "15.03.2027", "15 03 2027", "15 MAR 2027", "2027-03-15 14:05", "٢٠٢٧-٠٣-١٥"]
        {
            assert_eq!(visual(&format!("{word} {date}")), format!("{date} {}", backwards(word)));
        }
        // Two numbers are no date, so the first stands next to its word.
        assert_eq!(visual(&format!("{word} 28 20")), format!("20 28 {}", backwards(word)));
    }
    assert_eq!(visual("٢٠٢٧-٠٣-١٥"), "٢٠٢٧-٠٣-١٥");
}

#[test]
fn only_text_whose_order_would_change_needs_ordering() {
    assert_eq!(
        ["חלב", "א 1", "L חלב", "א", "א ", "١٥/٠٣", "LOT"].map(needs_ordering),
        [true, true, true, false, false, false, false]
    );
}

#[test]
fn a_sentence_that_opens_with_a_hebrew_name_runs_left_to_right() {
    assert!(reads_right_to_left("חלב Tnuva 3%") && !reads_right_to_left("\"חלב\" is not approved."));
}

#[test]
fn drawn_letters_stand_from_the_right_and_arabic_digits_from_the_left() {
    for (typed, visual) in [("אבג דה", "הדגבא"), ("بت ١٢٣", "١٢٣تب"), ("生产日", "生产日")] {
        // Each bar is told by its place among the others, from the lowest.
        let ranks = |heights: Vec<usize>| -> Vec<usize> {
            heights.iter().map(|own| heights.iter().filter(|other| *other < own).count()).collect()
        };
        let expected = ranks(visual.chars().map(|c| bar(c) as usize).collect());
        assert_eq!(ranks(bars(&draw(typed, None, 70).unwrap())), expected, "{typed}");
    }
}

#[test]
fn our_dot_font_is_used_unless_a_typeface_is_chosen() {
    let ours = Font::built_in("10x16").draw("LOT 7", Look::PLAIN);
    assert_eq!(draw("LOT 7", None, 16).unwrap(), ours);
    assert_ne!(draw("LOT 7", Some("Inter"), 16).unwrap(), ours);
    assert_eq!(draw("אב", Some(&FAMILY.to_lowercase()), 16).unwrap(), draw("אב", None, 16).unwrap());
}

#[test]
fn capitals_fill_the_height_and_no_stroke_or_point_is_lost() {
    for height in 5..=34 {
        assert_eq!(bars(&draw("ΙΙΙΙΙΙ", Some("Inter"), height).unwrap()), [height; 6], "{height}");
    }
    for height in 9..=16 {
        // The descender makes the letters smaller, so the three bars of Ξ fall between rows.
        let dots = draw("Ξ g", Some("Inter"), height).unwrap();
        let column: Vec<bool> = (0..height).map(|y| dots.get(height / 3, y)).collect();
        assert_eq!(column.split(|ink| !ink).filter(|run| !run.is_empty()).count(), 3, "{height}: {dots:?}");
    }
    for height in 9..=16 {
        assert_eq!(bars(&draw("...", Some("Inter"), height).unwrap()).len(), 3, "{height}");
    }
}

#[test]
fn what_cannot_be_drawn_is_refused_by_name() {
    for (words, typeface, height, why) in [
        ("นม", None, 16, "Noto Sans Thai"),
        ("A", Some("Lost"), 16, "\"Lost\" is not on this computer"),
        ("47\u{202E}11", None, 16, "U+202E"),
        ("A", None, 4, "5 to 300"),
        (&"生".repeat(400), None, 16, "at most 2000"),
    ] {
        let said = draw(words, typeface, height).unwrap_err().english();
        assert!(said.replace(',', "").contains(why), "{said}");
    }
}

#[test]
fn a_non_joiner_stays_only_where_it_shapes_letters() {
    assert_eq!(clean_words("می\u{200C}شود A\u{200C}B\u{200B}"), "می\u{200C}شود AB");
}
