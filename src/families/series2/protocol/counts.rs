//! Names the controller's counts, and reads where they stand (chapter 3).

use super::wire::Reply;
use crate::message::{Message, messages, text};
use crate::printer::download::SharedValue;

messages! {
    enum Series2CountName {
        UserCount { number: u8 } = "user count {$number}",
    }
}

pub const SIX_NINES: u64 = 999_999;
pub const NINE_NINES: u64 = 999_999_999;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Count {
    Sequence,
    User(u8),
    Product,
    Pallet,
    Shift,
}

impl Count {
    pub const ALL: [Self; 6] = [Self::Sequence, Self::User(1), Self::User(2), Self::Product, Self::Pallet, Self::Shift];

    pub fn title(self) -> Message {
        match self {
            Self::Sequence => text!("sequence count").into(),
            Self::User(number) => Series2CountName::UserCount { number }.into(),
            Self::Product => text!("product count").into(),
            Self::Pallet => text!("pallet count").into(),
            Self::Shift => text!("shift count").into(),
        }
    }

    /// Returns the name of its counter in an imported label. The name is saved, so it is the same in every language.
    pub fn counter_name(self) -> String {
        self.title().capitalized().english()
    }

    /// Its commands are `G` and `S` before these letters.
    pub fn letters(self) -> &'static str {
        match self {
            Self::Sequence => "SEQ",
            Self::User(1) => "UC1",
            Self::User(_) => "UC2",
            Self::Product => "PRD",
            Self::Pallet => "PAL",
            Self::Shift => "SFC",
        }
    }

    /// Tells whether a field's text, ours or anyone's, prints this count.
    pub fn is_in(self, text: &str) -> bool {
        text.split('{').skip(1).filter_map(|rest| rest.split('}').next()).any(|inner| {
            let mut codes = inner.split(|c: char| !c.is_ascii_alphabetic());
            match self {
                Self::Sequence => codes.any(|code| code == "N"),
                Self::User(number) => inner.replace(' ', "").contains(&format!("USR{number}")),
                Self::Product => codes.any(|code| code == "PRD"),
                Self::Pallet => codes.any(|code| code == "PC" || code == "PI"),
                Self::Shift => codes.any(|code| code == "SC"),
            }
        })
    }

    /// Returns how a user count counts, as it is stored with a label that relies on it. The other counts take that from
    /// their autocode, or always count in the same way.
    pub fn reliance(self, Rule { modulus, step, down }: Rule) -> Option<SharedValue> {
        let Self::User(number) = self else { return None };
        let value = format!("{}{step}, {modulus}", if down { '-' } else { '+' });
        Some(SharedValue { key: format!("user-{number}-rule"), value, title: self.title() })
    }

    pub fn read(self, reply: &Reply) -> Option<CountState> {
        let number = |index| reply.get::<u32>(index).map(u64::from);
        let (value, rule) = match self {
            Self::Sequence => (number(0)?, Rule::up_to(number(1)?)),
            Self::User(_) => {
                (number(0)?, Rule { modulus: number(3)?, step: number(2)?, down: reply.arguments[1] == "-" })
            }
            Self::Product | Self::Shift => (number(0)?, Rule::up_to(NINE_NINES)),
            Self::Pallet => (number(1)? * number(2)? + number(0)?, Rule::up_to(number(2)?)),
        };
        Some(CountState { value, rule })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    /// For the pallet count, this is the number of boxes on a pallet.
    pub modulus: u64,
    pub step: u64,
    pub down: bool,
}

impl Rule {
    pub fn up_to(modulus: u64) -> Self {
        Self { modulus, step: 1, down: false }
    }
}

/// Tells where a count stands. For the pallet count, the value is all boxes so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CountState {
    pub value: u64,
    pub rule: Rule,
}
