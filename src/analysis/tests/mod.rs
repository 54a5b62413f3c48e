//! Tests of the calendar check, tracing and converting.

pub mod calendar;
pub mod tracing;
