//! Puts messages on the screen, and helps with the English that the window still writes by itself.

use std::fmt::Display;

use eframe::egui::{RichText, WidgetText};

use crate::message::{Message, Text};
pub use crate::message::{character, date, date_and_distance, moment};

// The build without a window has none of these, which keeps the rest of the program from using them.
macro_rules! shown_in_widgets {
    ($($text:ty),*) => {$(
        impl From<$text> for String {
            fn from(text: $text) -> Self {
                text.to_string()
            }
        }

        impl From<$text> for RichText {
            fn from(text: $text) -> Self {
                text.to_string().into()
            }
        }

        impl From<$text> for WidgetText {
            fn from(text: $text) -> Self {
                text.to_string().into()
            }
        }
    )*};
}
shown_in_widgets!(Text, Message, &Message);

pub fn lowercase(text: impl Display) -> String {
    text.to_string().to_lowercase()
}

/// Returns `1 day` or `3 days`.
pub fn count(number: impl Display, noun: &str) -> String {
    let number = number.to_string();
    let plural = if number == "1" || number == "-1" { "" } else { "s" };
    format!("{number} {noun}{plural}")
}

/// Gives the text a capital first letter, and leaves the rest as it is.
pub fn sentence(text: impl Display) -> String {
    Message::verbatim(text).capitalized().to_string()
}

/// Returns `a, b or c`.
pub fn list(items: impl IntoIterator<Item = impl Display>, last_joint: &str) -> String {
    let mut items = strings(items);
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {last_joint} {last}", items.join(", ")) }
}

pub fn strings(items: impl IntoIterator<Item = impl Display>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}
