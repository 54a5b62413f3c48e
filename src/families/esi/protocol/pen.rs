//! Tracks the in-line attributes of 5.7 as they are read from the wire.

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Pen {
    /// Each tells which "on" command began it, so that two runs side by side stay two.
    pub reverse: Option<usize>,
    pub invert: Option<usize>,
    pub extra_strokes: u8,
    pub narrow: bool,
}

impl Pen {
    /// Takes what follows `1B 80`. `place` is where that command stands in its message.
    pub fn take(&mut self, code: u8, place: usize) {
        match code {
            0x00 | 0x01 => self.reverse = (code == 0x00).then_some(place),
            0x02 | 0x03 => self.invert = (code == 0x02).then_some(place),
            0x04..=0x07 => self.extra_strokes = code - 0x04,
            0x12 | 0x13 => self.narrow = code == 0x12,
            _ => {}
        }
    }
}

/// As the sample of 5.7.3 shows, one invert over all lines of a block also swaps them.
pub fn swaps_lines<T>(lines: &[Vec<T>], pen: impl Fn(&T) -> Pen) -> bool {
    let mut inverts = lines.iter().flatten().map(|item| pen(item).invert);
    lines.iter().filter(|line| !line.is_empty()).count() > 1
        && inverts.next().is_some_and(|first| first.is_some() && inverts.all(|other| other == first))
}
