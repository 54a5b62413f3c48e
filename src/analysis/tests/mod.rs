//! Tests of the calendar check, tracing, converting and comparing.

pub mod calendar;
pub mod changes;
pub mod date_prompts;
pub mod fixes;
pub mod meaning;
pub mod readable;
pub mod table;
pub mod tracing;
