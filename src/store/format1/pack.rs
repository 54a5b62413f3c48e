//! The pack in format 1. The first release knows only a rectangular area and the five named colours.

use serde::{Deserialize, Serialize};

use super::convert::{is_default, plain_enum};
use crate::label::pack as live;

/// Whether the pack has something that the first release does not know.
pub fn needs_version_2(pack: &live::Pack) -> bool {
    let Pack { area: _, colours, diameter, margin, offset, artwork, form, line } = pack.clone().into();
    matches!(colours, Colours::Own { .. })
        || diameter.is_some()
        || margin.is_some()
        || !is_default(&offset)
        || artwork.is_some()
        || !is_default(&form)
        || line.is_some()
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Pack {
    #[serde(skip_serializing_if = "is_default")]
    area: Option<Area>,
    /// It makes the area round, whatever `area` says.
    #[serde(skip_serializing_if = "is_default")]
    diameter: Option<Millimetres>,
    #[serde(skip_serializing_if = "is_default")]
    margin: Option<Margin>,
    #[serde(skip_serializing_if = "is_default")]
    offset: Offset,
    #[serde(skip_serializing_if = "is_default")]
    colours: Colours,
    #[serde(skip_serializing_if = "is_default")]
    artwork: Option<Artwork>,
    #[serde(skip_serializing_if = "is_default")]
    form: PackForm,
    #[serde(skip_serializing_if = "is_default")]
    line: Option<LineSpeed>,
}

impl From<live::Pack> for Pack {
    fn from(value: live::Pack) -> Self {
        let live::Pack { area, margin, offset, colours, artwork, form, line } = value;
        let (area, diameter) = match area {
            None => (None, None),
            Some(live::Area::Rectangle { width, height }) => {
                (Some(Area { width: Millimetres(width.0), height: Millimetres(height.0) }), None)
            }
            Some(live::Area::Round { diameter }) => (None, Some(Millimetres(diameter.0))),
        };
        Self {
            area,
            diameter,
            margin: (margin.0 != 0.0).then_some(Margin(margin.0)),
            offset: Offset { x: Distance(offset.x), y: Distance(offset.y) },
            colours: colours.into(),
            artwork: artwork.map(|live::Artwork { file, width }| Artwork { file, width: Millimetres(width.0) }),
            form: form.into(),
            line: line.map(|live::LineSpeed { packs_per_minute, spacing, pack_length }| LineSpeed {
                packs_per_minute: Rate(packs_per_minute),
                spacing: Millimetres(spacing.0),
                pack_length: pack_length.map(|length| Millimetres(length.0)),
            }),
        }
    }
}

impl From<Pack> for live::Pack {
    fn from(value: Pack) -> Self {
        let Pack { area, diameter, margin, offset, colours, artwork, form, line } = value;
        let length = |length: Millimetres| live::Millimetres(length.0);
        let round = diameter.map(|diameter| live::Area::Round { diameter: length(diameter) });
        let rectangle =
            area.map(|area| live::Area::Rectangle { width: length(area.width), height: length(area.height) });
        Self {
            area: round.or(rectangle),
            margin: live::Millimetres(margin.map_or(0.0, f32::from)),
            offset: live::Offset { x: offset.x.0, y: offset.y.0 },
            colours: colours.into(),
            artwork: artwork.map(|Artwork { file, width }| live::Artwork { file, width: length(width) }),
            form: form.into(),
            line: line.map(|LineSpeed { packs_per_minute, spacing, pack_length }| live::LineSpeed {
                packs_per_minute: packs_per_minute.0,
                spacing: length(spacing),
                pack_length: pack_length.map(length),
            }),
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Area {
    width: Millimetres,
    height: Millimetres,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Offset {
    x: Distance,
    y: Distance,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Artwork {
    file: String,
    width: Millimetres,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LineSpeed {
    packs_per_minute: Rate,
    spacing: Millimetres,
    #[serde(default, skip_serializing_if = "is_default")]
    pack_length: Option<Millimetres>,
}

/// Declares a number that a file can hold only within a range.
macro_rules! bounded {
    ($name:ident, $range:expr, $refusal:literal) => {
        #[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
        #[serde(try_from = "f32", into = "f32")]
        struct $name(f32);

        impl TryFrom<f32> for $name {
            type Error = &'static str;

            fn try_from(number: f32) -> Result<Self, Self::Error> {
                if ($range).contains(&number) { Ok(Self(number)) } else { Err($refusal) }
            }
        }

        impl From<$name> for f32 {
            fn from(number: $name) -> Self {
                number.0
            }
        }
    };
}

bounded!(Millimetres, 0.1..=10_000.0, "a length is 0.1 to 10000 mm");
bounded!(Margin, 0.0..=10_000.0, "a margin is 0 to 10000 mm");
bounded!(Distance, -10_000.0..=10_000.0, "an offset is -10000 to 10000 mm");
bounded!(Rate, 0.1..=100_000.0, "a line runs at 0.1 to 100000 packs a minute");

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
enum Colours {
    #[default]
    BlackOnWhite,
    YellowOnDark,
    BlackOnBoard,
    BlueOnMetal,
    RedOnEggshell,
    /// Each colour is its red, green and blue.
    Own {
        ink: [u8; 3],
        surface: [u8; 3],
    },
}

impl From<live::Colours> for Colours {
    fn from(value: live::Colours) -> Self {
        match value {
            live::Colours::BLACK_ON_WHITE => Self::BlackOnWhite,
            live::Colours::YELLOW_ON_DARK => Self::YellowOnDark,
            live::Colours::BLACK_ON_BOARD => Self::BlackOnBoard,
            live::Colours::BLUE_ON_METAL => Self::BlueOnMetal,
            live::Colours::RED_ON_EGGSHELL => Self::RedOnEggshell,
            live::Colours { ink, surface } => Self::Own { ink: ink.0, surface: surface.0 },
        }
    }
}

impl From<Colours> for live::Colours {
    fn from(value: Colours) -> Self {
        match value {
            Colours::BlackOnWhite => Self::BLACK_ON_WHITE,
            Colours::YellowOnDark => Self::YELLOW_ON_DARK,
            Colours::BlackOnBoard => Self::BLACK_ON_BOARD,
            Colours::BlueOnMetal => Self::BLUE_ON_METAL,
            Colours::RedOnEggshell => Self::RED_ON_EGGSHELL,
            Colours::Own { ink, surface } => Self { ink: live::Rgb(ink), surface: live::Rgb(surface) },
        }
    }
}

plain_enum! {
    #[derive(Default)]
    PackForm for live::PackForm { #[default] Plain, CanBottom, Lid, Bottle, Carton, Case }
}
