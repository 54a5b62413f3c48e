//! The values that go into queries and come out of them.

use jiff::Timestamp;
use serde::Serialize;

use crate::message::Message;
use crate::plant::error::PlantError;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Null,
    Integer(i64),
    Text(String),
    Bytes(Vec<u8>),
}

/// The parameters of a query: `values![name, 3, &id]`.
macro_rules! values {
    ($($value:expr),* $(,)?) => {
        &[$($crate::plant::database::Value::from($value)),*]
    };
}
pub(crate) use values;

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self::Integer(number)
    }
}

impl From<u32> for Value {
    fn from(number: u32) -> Self {
        Self::Integer(number.into())
    }
}

impl From<bool> for Value {
    fn from(is_set: bool) -> Self {
        Self::Integer(is_set.into())
    }
}

/// An instant is stored as microseconds since 1970.
impl From<Timestamp> for Value {
    fn from(instant: Timestamp) -> Self {
        Self::Integer(instant.as_microsecond())
    }
}

/// PostgreSQL cannot store the character U+0000, so neither database gets it.
impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.replace('\0', "\u{FFFD}"))
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<Vec<u8>> for Value {
    fn from(bytes: Vec<u8>) -> Self {
        Self::Bytes(bytes)
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

/// The text for a column that holds JSON. It fails only for a path that is not Unicode.
pub fn json(value: &impl Serialize) -> Result<String, PlantError> {
    serde_json::to_string(value).map_err(|error| PlantError::refused(Message::verbatim(error)))
}

/// Returns the pattern for `words LIKE $1 ESCAPE '!'`, where the column `words` holds text in lower case.
pub fn containing(word: &str) -> String {
    format!("%{}%", word.to_lowercase().replace('!', "!!").replace('%', "!%").replace('_', "!_"))
}

/// A type that one column can be read as. `None` means that the column holds something else.
pub trait FromValue: Sized {
    fn from_value(value: Value) -> Option<Self>;
}

impl FromValue for i64 {
    fn from_value(value: Value) -> Option<Self> {
        if let Value::Integer(number) = value { Some(number) } else { None }
    }
}

impl FromValue for u32 {
    fn from_value(value: Value) -> Option<Self> {
        i64::from_value(value)?.try_into().ok()
    }
}

impl FromValue for bool {
    fn from_value(value: Value) -> Option<Self> {
        Some(i64::from_value(value)? != 0)
    }
}

impl FromValue for Timestamp {
    fn from_value(value: Value) -> Option<Self> {
        Self::from_microsecond(i64::from_value(value)?).ok()
    }
}

impl FromValue for String {
    fn from_value(value: Value) -> Option<Self> {
        if let Value::Text(text) = value { Some(text) } else { None }
    }
}

impl FromValue for Vec<u8> {
    fn from_value(value: Value) -> Option<Self> {
        if let Value::Bytes(bytes) = value { Some(bytes) } else { None }
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: Value) -> Option<Self> {
        if value == Value::Null { Some(None) } else { T::from_value(value).map(Some) }
    }
}

/// A type that a whole row can be read as: one value, a tuple of them, or the bare values.
pub trait FromRow: Sized {
    fn from_row(row: Vec<Value>) -> Option<Self>;
}

impl FromRow for Vec<Value> {
    fn from_row(row: Vec<Value>) -> Option<Self> {
        Some(row)
    }
}

impl<T: FromValue> FromRow for T {
    fn from_row(row: Vec<Value>) -> Option<Self> {
        T::from_value(row.into_iter().next()?)
    }
}

macro_rules! tuple_from_row {
    ($only:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first: FromValue, $($rest: FromValue),+> FromRow for ($first, $($rest),+) {
            fn from_row(row: Vec<Value>) -> Option<Self> {
                let mut row = row.into_iter();
                Some(($first::from_value(row.next()?)?, $($rest::from_value(row.next()?)?),+))
            }
        }
        tuple_from_row!($($rest)+);
    };
}
tuple_from_row!(A B C D E F G H I J K L);
