//! The pieces of which a message is made.

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Character(char),
    /// It holds the bytes that follow `1B 84`.
    Insert(Vec<u8>),
    /// It holds the bytes that follow `1B`.
    Command(Vec<u8>),
}

/// A pen holds the in-line attributes of 5.7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pen {
    pub strokes: u8,
    pub reverse: bool,
    pub invert: bool,
    pub narrow: bool,
}

impl Pen {
    pub const PLAIN: Self = Self { strokes: 1, reverse: false, invert: false, narrow: false };
}
