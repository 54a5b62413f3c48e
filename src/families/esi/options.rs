//! What a profile and a field can say of a Videojet.

use crate::label::profile::Profile;
use crate::label::words::list;
use crate::printer::option::{OptionKind, OptionSpec, Pitch};
use crate::printer::stream::REMOTE_DATA;

pub const REVERSE: OptionSpec = OptionSpec {
    key: "global-reverse",
    title: "Prints all labels mirrored",
    help: "For products that pass the other way. A change pauses printing once.",
    kind: OptionKind::Switch,
};
pub const REVERSE_CHARACTERS: OptionSpec = OptionSpec {
    key: "global-reverse-characters",
    title: "Mirrors each character",
    help: "The characters keep their order. A change pauses printing once.",
    kind: OptionKind::Switch,
};
pub const INVERT: OptionSpec = OptionSpec {
    key: "global-invert",
    title: "Prints all labels upside down",
    help: "For a head that is mounted the other way up. A change pauses printing once.",
    kind: OptionKind::Switch,
};
pub const GLOBAL_STROKES: OptionSpec = OptionSpec {
    key: "global-strokes",
    title: "Multi-stroke for all labels",
    help: "Repeats each column of dots: darker and wider. A change pauses printing once.",
    kind: OptionKind::Number { least: 1, most: 4, usual: 1, unit: "strokes" },
};
pub const SPACING: OptionSpec = OptionSpec {
    key: "spacing",
    title: "Character spacing",
    help: "The gap between characters, for the whole label. A change pauses printing once.",
    kind: OptionKind::Number { least: 1, most: 9, usual: 1, unit: "dots" },
};
pub const TOWER: OptionSpec = OptionSpec {
    key: "tower",
    title: "Tower print",
    help: "Lays each character on its side. Only for one line of 5x7. A change pauses printing once.",
    kind: OptionKind::Switch,
};
pub const HOUR_LETTERS: OptionSpec = OptionSpec {
    key: "hour-letters",
    title: "Its own hour letters",
    help: "What the printer's \"alpha hour\" prints. A label with the same letters then loads no table.",
    kind: OptionKind::Choice(&[("unknown", "Not known"), ("a-x", "A to X"), ("a-z", "A to Z, without I and O")]),
};
pub const DAY_LETTERS: OptionSpec = OptionSpec {
    key: "day-letters",
    title: "Its own weekday letters",
    help: "What the printer's \"alpha day\" prints. A label with the same letters then loads no table.",
    kind: OptionKind::Choice(&[
        ("unknown", "Not known"),
        ("sunday", "A to G from Sunday"),
        ("monday", "A to G from Monday"),
    ]),
};
/// 60 strokes to the inch.
pub const PITCH: Pitch = Pitch::new(423);

pub static OF_PROFILE: [OptionSpec; 11] = [
    REVERSE,
    REVERSE_CHARACTERS,
    INVERT,
    GLOBAL_STROKES,
    SPACING,
    TOWER,
    HOUR_LETTERS,
    DAY_LETTERS,
    REMOTE_DATA,
    PITCH.along,
    PITCH.upright,
];

pub const STROKES: OptionSpec = OptionSpec {
    key: "strokes",
    title: "Multi-stroke",
    help: "Repeats each column of dots: darker and wider. Bold is the same as 2.",
    kind: OptionKind::Number { least: 1, most: 4, usual: 1, unit: "strokes" },
};
pub const NARROW: OptionSpec = OptionSpec {
    key: "narrow",
    title: "Narrow",
    help: "Characters four dots wide instead of five. Only for the font of 7 dots.",
    kind: OptionKind::Switch,
};

pub static OF_FIELD: [OptionSpec; 2] = [STROKES, NARROW];

/// The letters of 5.10.24 from midnight and of 5.10.36 from Sunday. The manual lists neither, so only a profile can.
#[derive(Clone, Copy, Debug)]
pub struct OwnLetters {
    pub hours: Option<&'static str>,
    pub days: Option<&'static str>,
}

impl OwnLetters {
    pub fn of(profile: &Profile) -> Self {
        let letters = |option: OptionSpec| match option.value(profile).as_str() {
            "a-x" => Some("ABCDEFGHIJKLMNOPQRSTUVWX"),
            "a-z" => Some("ABCDEFGHJKLMNPQRSTUVWXYZ"),
            "sunday" => Some("ABCDEFG"),
            "monday" => Some("GABCDEF"),
            _ => None,
        };
        Self { hours: letters(HOUR_LETTERS), days: letters(DAY_LETTERS) }
    }
}

/// 5.5: attributes that bind to every message downloaded after them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Globals {
    pub readable: Readable,
    pub reverse_characters: bool,
    pub invert: bool,
    pub spacing: u8,
    pub tower: bool,
}

/// The ones that 5.1.11 tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Readable {
    pub reverse: bool,
    pub strokes: u8,
}

impl Globals {
    pub const FACTORY: Self = Self {
        readable: Readable { reverse: false, strokes: 1 },
        reverse_characters: false,
        invert: false,
        spacing: 1,
        tower: false,
    };

    pub fn of(profile: &Profile) -> Self {
        Self {
            readable: Readable { reverse: REVERSE.is_on(profile), strokes: GLOBAL_STROKES.number(profile) as u8 },
            reverse_characters: REVERSE_CHARACTERS.is_on(profile),
            invert: INVERT.is_on(profile),
            spacing: SPACING.number(profile) as u8,
            tower: TOWER.is_on(profile),
        }
    }

    /// Chapter 8, item 10. Assumption: a multi-stroke of 1 is "off", and adds nothing to the other.
    pub fn strokes_with(self, in_line: u8) -> usize {
        let global = self.readable.strokes;
        usize::from(if global > 1 && in_line > 1 { global + in_line } else { global.max(in_line) })
    }

    pub fn words(self) -> String {
        let all = [
            (self.readable.reverse, "mirrored".to_owned()),
            (self.reverse_characters, "each character mirrored".to_owned()),
            (self.invert, "upside down".to_owned()),
            (self.readable.strokes > 1, format!("multi-stroke {}", self.readable.strokes)),
            (self.spacing > 1, format!("character spacing {}", self.spacing)),
            (self.tower, "tower print".to_owned()),
        ];
        let on: Vec<String> = all.into_iter().filter_map(|(on, words)| on.then_some(words)).collect();
        if on.is_empty() { "plain".to_owned() } else { list(on, "and") }
    }
}

impl Readable {
    pub fn words(self) -> String {
        format!("{}mirrored, with multi-stroke {}", if self.reverse { "" } else { "not " }, self.strokes)
    }
}
