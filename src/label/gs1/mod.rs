//! GS1's application identifiers, and what each one's data must be like.

mod advice;
mod component;
mod coupon;
mod format;
mod identifier;
mod pairing;

pub use component::{check_digit, ends_with_check_digit};
pub use identifier::{GTIN, Identifier, LOT, SERIAL, bracketed, check, doubt, identifiers, lookup};
pub use pairing::{clash, lacks};
