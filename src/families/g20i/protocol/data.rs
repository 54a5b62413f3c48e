//! Reads the parameters of a command, which have fixed widths.

use std::ops::RangeInclusive;

/// Reads a command's data, which is ASCII, from the left.
pub struct Data<'a>(pub &'a str);

impl<'a> Data<'a> {
    pub fn text(&mut self, length: usize) -> Option<&'a str> {
        let (text, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        Some(text)
    }

    pub fn number(&mut self, digits: usize, range: RangeInclusive<i64>) -> Option<i64> {
        let text = self.text(digits).filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()))?;
        text.parse().ok().filter(|number| range.contains(number))
    }

    pub fn flag(&mut self) -> Option<bool> {
        self.number(1, 0..=1).map(|flag| flag == 1)
    }

    /// Returns `value` only if no data is left over.
    pub fn end<T>(&self, value: T) -> Option<T> {
        self.0.is_empty().then_some(value)
    }
}
