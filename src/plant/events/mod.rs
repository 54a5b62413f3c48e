//! The events: who did what, where and when. They are only ever added.
//!
//! The events of one operation make a [`Record`](crate::store::log::Record). An index of those, which is kept up with
//! each event, lets a query open only the few that it needs.

pub mod batches;
mod index;
mod load;
pub mod search;
pub mod switches;
mod table;
pub mod trace;

pub use index::fill_index;
pub use load::{records, unread};
pub use table::{
    Arrival, NewEvent, Origin, copy, for_each, for_each_own_after, insert, last_position, number_of, verify,
};
