//! Tests of the document and its rules.

pub mod gs1;
pub mod typed;
pub mod values;
