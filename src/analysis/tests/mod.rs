//! Tests of the calendar check, tracing, converting and comparing.

pub mod calendar;
pub mod changes;
pub mod readable;
mod table;
pub mod tracing;
