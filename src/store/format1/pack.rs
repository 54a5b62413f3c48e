//! The print area and the preview's colours in format 1.

use serde::{Deserialize, Serialize};

use super::convert::{is_default, plain_enum};
use crate::label as live;

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Pack {
    #[serde(skip_serializing_if = "is_default")]
    area: Option<Area>,
    #[serde(skip_serializing_if = "is_default")]
    colours: Colours,
}

impl From<live::pack::Pack> for Pack {
    fn from(value: live::pack::Pack) -> Self {
        let live::pack::Pack { area, colours } = value;
        Self { area: area.map(Into::into), colours: colours.into() }
    }
}

impl From<Pack> for live::pack::Pack {
    fn from(value: Pack) -> Self {
        let Pack { area, colours } = value;
        Self { area: area.map(Into::into), colours: colours.into() }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Area {
    width: Millimetres,
    height: Millimetres,
}

impl From<live::pack::Area> for Area {
    fn from(value: live::pack::Area) -> Self {
        let live::pack::Area { width, height } = value;
        Self { width: Millimetres(width.0), height: Millimetres(height.0) }
    }
}

impl From<Area> for live::pack::Area {
    fn from(value: Area) -> Self {
        let Area { width, height } = value;
        Self { width: live::pack::Millimetres(width.0), height: live::pack::Millimetres(height.0) }
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f32", into = "f32")]
struct Millimetres(f32);

impl TryFrom<f32> for Millimetres {
    type Error = &'static str;

    fn try_from(length: f32) -> Result<Self, Self::Error> {
        if (0.1..=10_000.0).contains(&length) { Ok(Self(length)) } else { Err("a length is 0.1 to 10000 mm") }
    }
}

impl From<Millimetres> for f32 {
    fn from(length: Millimetres) -> Self {
        length.0
    }
}

plain_enum! {
    #[derive(Default)]
    Colours for live::pack::Colours { #[default] BlackOnWhite, YellowOnDark, BlackOnBoard, BlueOnMetal, RedOnEggshell }
}
