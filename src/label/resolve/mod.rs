//! Puts a label and a batch together. The prompts' values and the batch dates become text, and only valid live values
//! remain.

mod codes;
mod readable;
mod resolved;
mod rows;
mod values;
mod widths;

pub use resolved::{LOGO_TEXT, LiveCode, LiveDate, PLACEHOLDER, Piece, Resolved, Source};
pub use rows::{MOST_FIELDS, MOST_LINES, WIDEST_SPACE};
pub use values::{CONFIRM_MONTH_END, Unanswered, accepts, amount, reckoning};
