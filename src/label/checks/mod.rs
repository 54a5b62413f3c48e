//! What a label tells the calendar check, and the checks of the label as a whole.

pub mod copies;
mod date_shapes;
pub mod fixed_dates;
mod meaning;
mod pairings;
pub(super) mod settings;
mod shelf_life;

pub use meaning::{MisleadingDate, check_meaning, ends_in_caption, is_frozen, reads_as_expiry};
pub use pairings::check_pairings;
pub use settings::{Accepted, Checks, ShelfLife, Trap};
pub use shelf_life::check_shelf_life;
