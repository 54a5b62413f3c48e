//! How a row stands beside the other rows of its label.

use std::str::FromStr;

use crate::message::{Text, messages, text};

messages! {
    pub enum AlignmentError {
        Unknown = "a row is aligned left, centre or right",
    }
}

/// A row is aligned within the length of the label's longest row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Alignment {
    #[default]
    Left,
    Centre,
    Right,
}

impl Alignment {
    pub const ALL: [Self; 3] = [Self::Left, Self::Centre, Self::Right];

    pub fn name(self) -> Text {
        match self {
            Self::Left => text!("Left"),
            Self::Centre => text!("Centre"),
            Self::Right => text!("Right"),
        }
    }

    /// Returns its name in the notation and on the command line.
    pub fn word(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Centre => "centre",
            Self::Right => "right",
        }
    }

    /// Returns how much of the spare length goes before the row.
    pub fn indent(self, spare: u32) -> u32 {
        match self {
            Self::Left => 0,
            Self::Centre => spare / 2,
            Self::Right => spare,
        }
    }

    /// Returns the number of whole spaces that comes nearest to the indent. They never make the row the longest.
    pub fn spaces(self, spare: u32, space: u32) -> usize {
        let space = space.max(1);
        (self.indent(spare).saturating_add((space - 1) / 2).min(spare) / space) as usize
    }
}

impl FromStr for Alignment {
    type Err = AlignmentError;
    fn from_str(word: &str) -> Result<Self, AlignmentError> {
        let word = if word == "center" { "centre" } else { word };
        Self::ALL.into_iter().find(|alignment| alignment.word() == word).ok_or(AlignmentError::Unknown)
    }
}
