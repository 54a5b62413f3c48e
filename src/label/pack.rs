//! What the code is printed on.

use crate::message::{Text, messages, text};

messages! {
    pub enum PackLengthError {
        OutOfRange = "a length is 0.1 to 10000 mm",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pack {
    /// The code must fit it at its widest.
    pub area: Option<Area>,
    pub colours: Colours,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub width: Millimetres,
    pub height: Millimetres,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Millimetres(pub f32);

impl TryFrom<f32> for Millimetres {
    type Error = PackLengthError;
    fn try_from(length: f32) -> Result<Self, Self::Error> {
        if (0.1..=10_000.0).contains(&length) { Ok(Self(length)) } else { Err(PackLengthError::OutOfRange) }
    }
}

impl From<Millimetres> for f32 {
    fn from(length: Millimetres) -> Self {
        length.0
    }
}

/// The colours of the ink and the surface. Only the preview uses them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

    pub fn name(self) -> Text {
        match self {
            Self::BlackOnWhite => text!("Black on white"),
            Self::YellowOnDark => text!("Yellow on dark"),
            Self::BlackOnBoard => text!("Black on brown board"),
            Self::BlueOnMetal => text!("Blue on metal"),
            Self::RedOnEggshell => text!("Red on eggshell"),
        }
    }
}
