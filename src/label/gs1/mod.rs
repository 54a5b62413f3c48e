//! GS1's application identifiers, and what each one's data must be like.

mod component;
mod format;
mod identifier;

pub use component::check_digit;
pub use identifier::{Identifier, check, identifiers, lookup};
