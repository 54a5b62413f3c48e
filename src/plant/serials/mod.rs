//! Pools of serial numbers, and the values that each has used. No value is used twice in a pool.

mod carry;
mod find;
pub mod pools;
mod released;
pub mod used;

pub use carry::carry_over;
pub use find::{UsedValue, find};
pub use released::import_ledgers;
