//! A printer's profile in format 1, with the heads and font numbers of a Series 2.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::convert::{is_default, list, plain_enum};
use super::date::MonthEnd;
use crate::label as live;
use crate::printer::heads;

/// Writes a live profile in format 1, for `#[serde(with = "format1::profile")]`.
pub fn serialize<S: Serializer>(profile: &live::profile::Profile, serializer: S) -> Result<S::Ok, S::Error> {
    Profile::from(profile.clone()).serialize(serializer)
}

/// Reads a live profile from format 1.
pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<live::profile::Profile, D::Error> {
    Profile::deserialize(deserializer).map(Into::into)
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Profile {
    model: String,
    format: String,
    #[serde(default, skip_serializing_if = "is_default")]
    month_end: MonthEnd,
    #[serde(default, skip_serializing_if = "is_default")]
    options: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "is_default")]
    fonts: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "is_default")]
    heads: Heads,
    #[serde(default, skip_serializing_if = "is_default")]
    font_numbers: BTreeMap<String, u8>,
}

impl From<live::profile::Profile> for Profile {
    fn from(value: live::profile::Profile) -> Self {
        let live::profile::Profile { model, format, month_end, options, fonts, extension } = value;
        let heads::CaseCoder { heads, font_numbers } = extension.get();
        Self { model, format, month_end: month_end.into(), options, fonts, heads: heads.into(), font_numbers }
    }
}

impl From<Profile> for live::profile::Profile {
    fn from(value: Profile) -> Self {
        let Profile { model, format, month_end, options, fonts, heads, font_numbers } = value;
        let mut extension = live::profile::Extension::default();
        extension.set(heads::CaseCoder { heads: heads.into(), font_numbers });
        Self { model, format, month_end: month_end.into(), options, fonts, extension }
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Heads {
    chain: Vec<Head>,
    #[serde(rename = "lines")]
    lines: Vec<LogicalLine>,
}

impl From<heads::Heads> for Heads {
    fn from(value: heads::Heads) -> Self {
        let heads::Heads { chain, lines } = value;
        Self { chain: list(chain), lines: list(lines) }
    }
}

impl From<Heads> for heads::Heads {
    fn from(value: Heads) -> Self {
        let Heads { chain, lines } = value;
        Self { chain: list(chain), lines: list(lines) }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Head {
    dots: u16,
    /// The distance from the photocell, in thousandths of an inch.
    offset: u32,
    #[serde(default, skip_serializing_if = "is_default")]
    side: Side,
}

impl From<heads::Head> for Head {
    fn from(value: heads::Head) -> Self {
        let heads::Head { dots, offset, side } = value;
        Self { dots: dots.0, offset: offset.0, side: side.into() }
    }
}

impl From<Head> for heads::Head {
    fn from(value: Head) -> Self {
        let Head { dots, offset, side } = value;
        Self { dots: live::units::Dots(dots), offset: live::units::Mils(offset), side: side.into() }
    }
}

plain_enum! {
    #[derive(Default)]
    Side for heads::Side { #[default] LeftToRight, RightToLeft }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(rename = "LogicalLine", deny_unknown_fields)]
struct LogicalLine {
    number: u8,
    first_dot: u16,
    last_dot: u16,
}

impl From<heads::LogicalLine> for LogicalLine {
    fn from(value: heads::LogicalLine) -> Self {
        let heads::LogicalLine { number, first_dot, last_dot } = value;
        Self { number, first_dot, last_dot }
    }
}

impl From<LogicalLine> for heads::LogicalLine {
    fn from(value: LogicalLine) -> Self {
        let LogicalLine { number, first_dot, last_dot } = value;
        Self { number, first_dot, last_dot }
    }
}
