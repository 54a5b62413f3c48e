//! The profile of a Domino G20i in real types, and the table of options that it is read from.

pub mod size;

use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::message::text;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::option::{OptionKind, OptionSpec, TOP_SPEED};
use crate::printer::print::Scale;
use crate::printer::repeat::{self, REPEAT_EVERY};
use size::{G20iFormatError, Size};

const RESOLUTION: OptionSpec = OptionSpec {
    key: "resolution",
    title: text!("Resolution"),
    help: text!("Choose what is set at the printer. Only the preview's lengths use it."),
    kind: OptionKind::Choice(&[
        ("300x200", text!("300 x 200 dpi")),
        ("300x150", text!("300 x 150 dpi")),
        ("300x100", text!("300 x 100 dpi")),
    ]),
};
const FONT_TYPE: OptionSpec = OptionSpec {
    key: "font-type",
    title: text!("Font type"),
    help: text!("The uppercase font has no small letters. A live month name in capitals, like SEP, needs it."),
    kind: OptionKind::Choice(&[
        ("auto", text!("As the label needs")),
        ("normal", text!("Normal")),
        ("uppercase", text!("Uppercase")),
    ]),
};
const STOP_TO_SWITCH: OptionSpec = OptionSpec {
    key: "stop-to-switch",
    title: text!("Stop printing during a download"),
    help: text!("Packs then pass uncoded for some seconds, instead of carrying a mix of the old and the new label."),
    kind: OptionKind::Switch,
};
const KEEP_CLOCK: OptionSpec = OptionSpec {
    key: "keep-clock",
    title: text!("Keep the printer's own clock"),
    help: text!(
        "Its clock cannot be read, so a download with a live date sets it to this computer's unless this is ticked."
    ),
    kind: OptionKind::Switch,
};
pub const LONG_LABELS: OptionSpec = OptionSpec {
    key: "long-labels",
    title: text!("Long labels (UDP only)"),
    help: text!(
        "Over UDP, each of the six rows can have 100 characters. Over RS-485 or an adapter, a whole label has 111."
    ),
    kind: OptionKind::Switch,
};

pub static OPTIONS: [OptionSpec; 8] =
    [RESOLUTION, FONT_TYPE, STOP_TO_SWITCH, KEEP_CLOCK, LONG_LABELS, TOP_SPEED, SLASHED_ZERO, REPEAT_EVERY];

/// A download sets the font type and the repeat distance, so the label's own choices count.
pub const SENT_OPTIONS: &[&str] = &[FONT_TYPE.key, REPEAT_EVERY.key];

/// What Dotmark has been told about one G20i. It is read from the common [`Profile`] where a call enters the family.
pub struct G20iProfile {
    /// The print format of a G20i is the font size of the whole label.
    pub size: Result<Size, G20iFormatError>,
    pub resolution: Resolution,
    pub font_type: FontType,
    pub switch: Switch,
    pub keeps_clock: bool,
    /// Whether a label may be longer than a frame, because it will travel over UDP.
    pub allows_long_labels: bool,
    /// The distance between two prints, in millimetres.
    pub repeat_every: Option<u32>,
    pub month_end: MonthEnd,
    pub fonts: FontSet,
}

impl G20iProfile {
    pub fn read(profile: &Profile, fonts: FontSet) -> Self {
        Self { fonts, ..Self::without_fonts(profile) }
    }

    /// Reads the profile for a caller that draws nothing.
    pub fn without_fonts(profile: &Profile) -> Self {
        Self {
            size: profile.format.parse(),
            resolution: match RESOLUTION.value(profile).as_str() {
                "300x100" => Resolution::Dpi100,
                "300x150" => Resolution::Dpi150,
                _ => Resolution::Dpi200,
            },
            font_type: match FONT_TYPE.value(profile).as_str() {
                "normal" => FontType::Normal,
                "uppercase" => FontType::Uppercase,
                _ => FontType::Automatic,
            },
            switch: if STOP_TO_SWITCH.is_on(profile) { Switch::Stopped } else { Switch::WhilePrinting },
            keeps_clock: KEEP_CLOCK.is_on(profile),
            allows_long_labels: LONG_LABELS.is_on(profile),
            repeat_every: repeat::every(profile),
            month_end: profile.month_end,
            fonts: FontSet::default(),
        }
    }
}

/// Which of the two message commands is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    WhilePrinting,
    Stopped,
}

/// The resolution along the pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resolution {
    Dpi200,
    Dpi150,
    Dpi100,
}

impl Resolution {
    /// Assumption: the 300 dpi are upright, and a font keeps its columns, so a lower resolution prints it wider.
    pub fn scale(self) -> Scale {
        let along = match self {
            Self::Dpi200 => 200.0,
            Self::Dpi150 => 150.0,
            Self::Dpi100 => 100.0,
        };
        Scale { x: 25.4 / along, y: 25.4 / 300.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FontType {
    /// The label gets the uppercase font only if it needs it.
    Automatic,
    Normal,
    Uppercase,
}

impl FontType {
    /// Writes it back to the common profile.
    pub fn write_to(self, profile: &mut Profile) {
        let value = match self {
            Self::Automatic => "auto",
            Self::Normal => "normal",
            Self::Uppercase => "uppercase",
        };
        FONT_TYPE.set(profile, value);
    }
}

impl Size {
    /// Writes it back to the common profile, as the print format.
    pub fn write_to(self, profile: &mut Profile) {
        profile.format = self.id();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(option: &OptionSpec, value: &str) -> Profile {
        let mut profile = Profile { format: Size::USUAL.id(), ..Profile::default() };
        option.set(&mut profile, value);
        profile
    }

    #[test]
    fn each_resolution_in_the_table_has_its_own_variant() {
        let OptionKind::Choice(choices) = RESOLUTION.kind else { unreachable!() };
        let read = choices.iter().map(|choice| G20iProfile::without_fonts(&with(&RESOLUTION, choice.0)).resolution);
        assert_eq!(read.collect::<Vec<_>>(), [Resolution::Dpi200, Resolution::Dpi150, Resolution::Dpi100]);
    }

    #[test]
    fn a_font_type_reads_back_as_it_was_written() {
        for font_type in [FontType::Automatic, FontType::Normal, FontType::Uppercase] {
            let mut profile = with(&FONT_TYPE, "uppercase");
            font_type.write_to(&mut profile);
            assert_eq!(G20iProfile::without_fonts(&profile).font_type, font_type);
        }
    }
}
