//! The one cleaning of text, whether it is typed, pasted, scanned or read from a table.
//!
//! Only what nobody can see is changed. Superscripts, fractions, full-width or Arabic digits and leading zeros stay as
//! they are, so a font that lacks one refuses it by name.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// MS-DOS programs end a file with it.
const END_OF_FILE: char = '\u{1A}';
/// A scanner sends it for GS1's FNC1, which some symbols begin or end with.
const GROUP_SEPARATOR: char = '\u{1D}';

/// Cleans a value. It gets the cleaning of [`clean_fixed`], and loses the blanks at either end.
pub fn clean(text: &str) -> String {
    cleaned(text).into_owned()
}

/// Does what [`clean`] does, and copies no text that is plain ASCII. A table has millions of cells.
pub fn cleaned(text: &str) -> Cow<'_, str> {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == END_OF_FILE || is_invisible(c));
    if text.is_ascii() { text.into() } else { clean_fixed(text).into() }
}

/// Cleans text whose spaces are meant. Invisible characters go, an accent that is stored apart joins its letter, and a
/// no-break space becomes a space.
pub fn clean_fixed(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let plain_space = |c: char| if matches!(c, '\u{A0}' | '\u{2007}' | '\u{202F}') { ' ' } else { c };
    text.chars().filter(|c| !is_invisible(*c)).nfc().map(plain_space).collect()
}

/// Cleans words that may be drawn. It keeps the joiner and the non-joiner where they change how letters are shaped,
/// which is after a letter of Arabic script or of India's scripts.
pub fn clean_words(text: &str) -> String {
    let is_joiner = |c: char| matches!(c, '\u{200C}' | '\u{200D}');
    let mut words = String::new();
    for part in text.split_inclusive(is_joiner) {
        words += &clean_fixed(part);
        if words.ends_with(|c| ('\u{600}'..='\u{DFF}').contains(&c)) {
            words.extend(part.chars().next_back().filter(|c| is_joiner(*c)));
        }
    }
    words.nfc().collect()
}

/// Whether Unicode calls it a default ignorable code point.
///
/// U+202E is left out. It shows what follows it backwards, so without it `1174` would print where `4711` was seen.
pub fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{AD}'
            | '\u{34F}'
            | '\u{61C}'
            | '\u{115F}'..='\u{1160}'
            | '\u{17B4}'..='\u{17B5}'
            | '\u{180B}'..='\u{180F}'
            | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202D}'
            | '\u{2060}'..='\u{206F}'
            | '\u{3164}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FEFF}'
            | '\u{FFA0}'
            | '\u{FFF0}'..='\u{FFF8}'
            | '\u{1BCA0}'..='\u{1BCA3}'
            | '\u{1D173}'..='\u{1D17A}'
            | '\u{E0000}'..='\u{E0FFF}'
    )
}

/// Returns the data of a scan: cleaned, without the control characters that frame it, and without the AIM prefix that
/// names its symbology, such as `]d2`.
pub fn scanned(text: &str) -> String {
    let text = clean(text.trim_matches(char::is_control));
    let data = match text.as_bytes() {
        [b']', symbology, modifier, ..] if symbology.is_ascii_alphabetic() && modifier.is_ascii_alphanumeric() => {
            &text[3..]
        }
        _ => &text,
    };
    clean(data.trim_matches(char::is_control))
}

/// Returns the GTIN in the data of a scan: bare, as GS1's element (01), or in a GS1 Digital Link.
pub fn scanned_gtin(data: &str) -> Option<&str> {
    let is_digits = |text: &&str| text.bytes().all(|byte| byte.is_ascii_digit());
    if matches!(data.len(), 8 | 12..=14) {
        return Some(data).filter(is_digits);
    }
    let rest = match data.split_once("(01)").or(data.split_once("/01/")) {
        Some((_, rest)) => rest,
        None => data.split(GROUP_SEPARATOR).find_map(after_gtin_identifier)?,
    };
    rest.get(..14).filter(is_digits)
}

/// Returns what follows the identifier 01. Only elements of a predefined length can stand before it with no separator.
fn after_gtin_identifier(mut elements: &str) -> Option<&str> {
    loop {
        // These lengths include the identifier.
        let length = match elements.get(..2)?.parse::<u8>().ok()? {
            1 => return elements.get(2..),
            0 => 20,
            11..=19 => 8,
            20 => 4,
            31..=36 => 10,
            41 => 16,
            _ => return None,
        };
        elements = elements.get(length..)?;
    }
}

/// Returns a name in the form that is compared, so that `Shelf life`, `SHELF_LIFE` and `shelf-life` are one name.
pub fn folded(name: &str) -> String {
    let counts = |c: &char| !c.is_whitespace() && !matches!(c, '_' | '-' | '\u{200B}');
    name.chars().filter(counts).flat_map(char::to_lowercase).collect()
}
