//! What the code is printed on.

use serde::{Deserialize, Serialize};

use super::is_default;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Pack {
    /// The code must fit it at its widest.
    #[serde(skip_serializing_if = "is_default")]
    pub area: Option<Area>,
    #[serde(skip_serializing_if = "is_default")]
    pub colours: Colours,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Area {
    pub width: Millimetres,
    pub height: Millimetres,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "f32", into = "f32")]
pub struct Millimetres(pub f32);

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

/// Ink and surface. Only the preview uses them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colours {
    #[default]
    BlackOnWhite,
    YellowOnDark,
    BlackOnBoard,
    BlueOnMetal,
    RedOnEggshell,
}

impl Colours {
    pub const ALL: [Self; 5] =
        [Self::BlackOnWhite, Self::YellowOnDark, Self::BlackOnBoard, Self::BlueOnMetal, Self::RedOnEggshell];

    pub fn name(self) -> &'static str {
        ["Black on white", "Yellow on dark", "Black on brown board", "Blue on metal", "Red on eggshell"][self as usize]
    }
}
