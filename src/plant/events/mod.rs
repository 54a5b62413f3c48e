//! The events: who did what, where and when. They are only ever added.

mod table;

pub use table::{
    Arrival, NewEvent, Origin, copy, for_each, for_each_own_after, insert, last_position, number_of, verify,
};
