//! Helpers for declaring the frozen types and converting them to and from the live ones.

use std::collections::BTreeMap;

/// Keeps a default out of files, and so out of digests.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Converts each item of a list.
pub fn list<A, B: From<A>>(items: Vec<A>) -> Vec<B> {
    items.into_iter().map(B::from).collect()
}

/// Converts each value of a map.
pub fn map<A, B: From<A>>(values: BTreeMap<String, A>) -> BTreeMap<String, B> {
    values.into_iter().map(|(name, value)| (name, value.into())).collect()
}

/// Declares a frozen enum without fields, and converts it to and from a live enum with the same variants.
macro_rules! plain_enum {
    ($(#[$attribute:meta])* $name:ident for $live:ty { $($(#[$variant_attribute:meta])* $variant:ident),+ $(,)? }) => {
        #[derive(PartialEq, serde::Serialize, serde::Deserialize)]
        $(#[$attribute])*
        pub enum $name {
            $($(#[$variant_attribute])* $variant),+
        }

        impl From<$live> for $name {
            fn from(value: $live) -> Self {
                type Live = $live;
                match value {
                    $(Live::$variant => Self::$variant),+
                }
            }
        }

        impl From<$name> for $live {
            fn from(value: $name) -> Self {
                match value {
                    $($name::$variant => Self::$variant),+
                }
            }
        }
    };
}

pub(super) use plain_enum;
