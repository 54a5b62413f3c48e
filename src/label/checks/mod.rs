//! What a label tells the calendar check, and the check of its shelf life.

pub(super) mod settings;
mod shelf_life;

pub use settings::{Accepted, Checks, ShelfLife, Trap};
pub use shelf_life::check_shelf_life;
