//! The order in which the characters of right-to-left text stand, by Unicode's bidirectional algorithm (UAX 9).

pub use unicode_bidi::Level;
use unicode_bidi::{BidiClass, ParagraphBidiInfo, bidi_class};

/// An invisible letter that runs left to right.
pub const LEFT_TO_RIGHT_MARK: char = '\u{200E}';

/// Whether it is a letter of Arabic, Hebrew or another script that runs right to left.
pub fn is_right_to_left(c: char) -> bool {
    !c.is_ascii() && matches!(bidi_class(c), BidiClass::R | BidiClass::AL)
}

pub fn has_right_to_left(text: &str) -> bool {
    !text.is_ascii() && text.chars().any(is_right_to_left)
}

/// Whether it is an Arabic or Farsi digit. Their numbers run left to right, as ours do.
pub fn is_arabic_digit(c: char) -> bool {
    matches!(c, '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}')
}

fn is_left_to_right(c: char) -> bool {
    bidi_class(c) == BidiClass::L
}

/// Whether its first letter runs right to left. That decides the direction of a text on a pack.
pub fn starts_right_to_left(text: &str) -> bool {
    !text.is_ascii()
        && text.chars().find(|c| is_left_to_right(*c) || is_right_to_left(*c)).is_some_and(is_right_to_left)
}

/// Decides the direction of a text in the window or on paper. A sentence of ours that opens with a Hebrew name still
/// runs left to right.
pub fn reads_right_to_left(text: &str) -> bool {
    let words = |test: fn(char) -> bool| text.split_whitespace().filter(|word| word.contains(test)).count();
    starts_right_to_left(text) && words(is_left_to_right) <= words(is_right_to_left).max(2)
}

/// Returns the level of each character of one line. An odd level runs right to left.
pub fn levels(text: &str, is_right_to_left: bool) -> Vec<Level> {
    let text = with_dates_as_numbers(text);
    let base = if is_right_to_left { Level::rtl() } else { Level::ltr() };
    if text.is_empty() {
        return Vec::new();
    }
    ParagraphBidiInfo::new(&text, Some(base)).reordered_levels_per_char(0..text.len())
}

/// Lists the indices of `levels` from left to right.
pub fn visual_order(levels: &[Level]) -> Vec<usize> {
    ParagraphBidiInfo::reorder_visual(levels)
}

/// Whether the text would be wrong if its characters stood left to right in the order of typing.
pub fn needs_ordering(text: &str) -> bool {
    has_right_to_left(text) && !visual_order(&levels(text.trim(), starts_right_to_left(text))).is_sorted()
}

/// Unicode's algorithm turns `2027-03-15` into `15-03-2027` after an Arabic word. So it is given a text in which each
/// date, time, lot number and number like `1 500` is one unbroken number.
fn with_dates_as_numbers(text: &str) -> String {
    let mut chars: Vec<char> = text.chars().map(|c| if is_arabic_digit(c) { '0' } else { c }).collect();
    let mut start = 0;
    while start < chars.len() {
        if chars[start].is_ascii_digit() {
            let end = start + date_length(&chars[start..]);
            chars[start..end].fill('0');
            start = end;
        } else {
            start += 1;
        }
    }
    chars.into_iter().collect()
}

/// Measures the date that `chars` begin with. Spaces join only three parts or more, as in `15 MAR 2027`, because two
/// numbers side by side are seldom a date. A space that parts a number's thousands always joins.
fn date_length(chars: &[char]) -> usize {
    let (mut length, mut at) = (0, 0);
    let (mut has_space, mut follows_word) = (false, false);
    for parts in 1.. {
        let part = &chars[at..at + chars[at..].iter().take_while(|c| c.is_ascii_alphanumeric()).count()];
        let is_word = !part.iter().any(char::is_ascii_digit);
        if part.is_empty() || (is_word && follows_word) {
            break;
        }
        at += part.len();
        if !has_space || (parts >= 3 && !is_word) {
            length = at;
        }
        let joint = &chars[at..at + chars[at..].iter().take_while(|c| " -–/.:_".contains(**c)).count()];
        if joint.is_empty() || joint.len() > 3 || joint.iter().filter(|c| **c != ' ').count() > 1 {
            break;
        }
        has_space |= joint.contains(&' ') && !parts_thousands(&chars[..at], &chars[at..]);
        at += joint.len();
        follows_word = is_word;
    }
    length
}

/// Whether `rest` begins with a space and three digits that carry on the number `before`. Unicode's algorithm keeps
/// such groups together only across a no-break space, which the cleaning of text turns into a plain one.
fn parts_thousands(before: &[char], rest: &[char]) -> bool {
    let count_digits = |chars: &[char]| chars.iter().take_while(|c| c.is_ascii_digit()).count();
    let is_number = count_digits(before) <= 3 && before.iter().all(|c| c.is_ascii_digit() || *c == ' ');
    is_number && rest.strip_prefix(&[' ']).is_some_and(|group| count_digits(group) == 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the characters from left to right, when `typed` follows an Arabic word.
    fn after_arabic(typed: &str) -> String {
        let text: Vec<char> = format!("انتهاء {typed}").chars().collect();
        let order = visual_order(&levels(&String::from_iter(&text), true));
        order.into_iter().map(|index| text[index]).collect()
    }

    #[test]
    fn a_date_after_an_arabic_word_stands_as_it_was_typed() {
        for typed in ["2027-03-15", "2027–03–15", "15 / 03 / 2027", "15 - 03 - 2027", "15. 03. 2027", "15 MAR 27"] {
            assert!(after_arabic(typed).starts_with(typed), "{typed}");
        }
    }

    #[test]
    fn a_number_with_a_space_between_its_thousands_stays_one_number() {
        for typed in ["1 500", "12 500", "125 000", "1 500 000", "1 500,25", "1 500g", "١ ٥٠٠"] {
            assert!(after_arabic(typed).starts_with(typed), "{typed}");
        }
    }

    #[test]
    fn two_other_numbers_are_read_from_the_right() {
        for (typed, shown) in [("6 50", "50 6"), ("1 5000", "5000 1"), ("2027 123", "123 2027")] {
            assert!(after_arabic(typed).starts_with(shown), "{typed}");
        }
    }
}
