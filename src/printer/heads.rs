//! The heads of a case coder and the numbers of its fonts, which its profile holds as an extension.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::label::profile::Profile;
use crate::label::units::{Dots, Mils};
use crate::message::{Text, text};

/// The format of a profile that lists its own heads.
pub const OWN_HEADS: &str = "own";

/// What is known of a printer that is put together from several heads.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct CaseCoder {
    /// These heads are used while the profile's format is [`OWN_HEADS`].
    pub heads: Heads,
    /// The number that the printer has for each font's name. It is empty until they have been read from the printer.
    pub font_numbers: BTreeMap<String, u8>,
}

impl CaseCoder {
    pub fn of(profile: &Profile) -> Self {
        profile.extension.get()
    }

    pub fn set_heads(profile: &mut Profile, heads: Heads) {
        profile.format = OWN_HEADS.to_owned();
        profile.extension.set(Self { heads, ..Self::of(profile) });
    }

    pub fn set_font_numbers(profile: &mut Profile, font_numbers: BTreeMap<String, u8>) {
        profile.extension.set(Self { font_numbers, ..Self::of(profile) });
    }
}

/// The print heads of a case coder, and the logical lines that are printed with their dots.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Heads {
    /// The heads stand in the order of their wiring. Their dots are numbered through, from 1.
    pub chain: Vec<Head>,
    /// There is one logical line for each row of a label, in the label's order.
    pub lines: Vec<LogicalLine>,
}

impl Heads {
    /// Gives each head one logical line.
    pub fn plain(chain: Vec<Head>) -> Self {
        let mut heads = Self { chain, lines: Vec::new() };
        heads.lines =
            (1..=u8::MAX).zip(heads.spans()).map(|(number, (_, dots))| LogicalLine::new(number, dots)).collect();
        heads
    }

    /// Lists each head with the numbers of its dots.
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Head {
    pub dots: Dots,
    /// Its distance from the photocell, along the conveyor.
    pub offset: Mils,
    pub side: Side,
}

/// A side of the conveyor, named for the way that boxes pass someone who stands behind the head.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    #[default]
    LeftToRight,
    RightToLeft,
}

impl Side {
    pub const ALL: [Self; 2] = [Self::LeftToRight, Self::RightToLeft];

    pub fn words(self) -> Text {
        match self {
            Self::LeftToRight => text!("left to right"),
            Self::RightToLeft => text!("right to left"),
        }
    }
}

/// A range of dots that prints one row of a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LogicalLine {
    /// The printer's number for it.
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
