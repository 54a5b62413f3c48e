//! What is true of one printer, as plain data. Its family gives the data meaning.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::date::MonthEnd;
use super::is_default;
use super::units::{Dots, Mils};

/// The format of a profile that lists its own heads.
pub const OWN_HEADS: &str = "own";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Profile {
    pub model: String,
    /// How many lines of which heights.
    pub format: String,
    /// What this printer makes of 31 August plus six months. No manual says.
    #[serde(default, skip_serializing_if = "is_default")]
    pub month_end: MonthEnd,
    /// Values for the family's table of options; one that is left out has its default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: BTreeMap<String, String>,
    /// The plant's own table for a font of the printer, by that font's id. One that is left out is drawn with ours.
    #[serde(default, skip_serializing_if = "is_default")]
    pub fonts: BTreeMap<String, String>,
    /// They count while the format is [`OWN_HEADS`].
    #[serde(default, skip_serializing_if = "is_default")]
    pub heads: Heads,
    /// The number that the printer has for each font's name. Empty until they were read from it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub font_numbers: BTreeMap<String, u8>,
}

impl Profile {
    pub fn set_heads(&mut self, heads: Heads) {
        (self.format, self.heads) = (OWN_HEADS.to_owned(), heads);
    }
}

/// The print heads of a case coder, and the lines that are printed with their dots.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Heads {
    /// In the order of their wiring. Their dots are numbered through, from 1.
    pub chain: Vec<Head>,
    /// One for each line of a label, in the label's order.
    pub lines: Vec<LogicalLine>,
}

impl Heads {
    /// With one line for each head.
    pub fn plain(chain: Vec<Head>) -> Self {
        let mut heads = Self { chain, lines: Vec::new() };
        heads.lines =
            (1..=u8::MAX).zip(heads.spans()).map(|(number, (_, dots))| LogicalLine::new(number, dots)).collect();
        heads
    }

    /// Each head with the numbers of its dots.
    pub fn spans(&self) -> impl Iterator<Item = (&Head, RangeInclusive<u16>)> {
        self.chain.iter().scan(0u16, |last, head| {
            let first = last.saturating_add(1);
            *last = last.saturating_add(head.dots.0);
            Some((head, first..=*last))
        })
    }

    pub fn dots(&self) -> Dots {
        Dots(self.spans().last().map_or(0, |(_, dots)| *dots.end()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Head {
    pub dots: Dots,
    /// From the photocell, along the conveyor.
    pub offset: Mils,
    #[serde(default, skip_serializing_if = "is_default")]
    pub side: Side,
}

/// A side of the conveyor, named for the way that boxes pass someone who stands behind the head.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    #[default]
    LeftToRight,
    RightToLeft,
}

impl Side {
    pub const ALL: [Self; 2] = [Self::LeftToRight, Self::RightToLeft];

    pub fn words(self) -> &'static str {
        ["left to right", "right to left"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LogicalLine {
    /// As the printer knows it.
    pub number: u8,
    pub first_dot: u16,
    pub last_dot: u16,
}

impl LogicalLine {
    pub fn new(number: u8, dots: RangeInclusive<u16>) -> Self {
        Self { number, first_dot: *dots.start(), last_dot: *dots.end() }
    }

    pub fn height(self) -> Dots {
        Dots(self.last_dot.saturating_add(1).saturating_sub(self.first_dot))
    }
}
