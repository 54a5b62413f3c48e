//! What tests, benchmarks and fuzzing share. It is no part of the program that users get.
#![cfg_attr(not(test), allow(dead_code, reason = "only the tests use all of it"))]

#[cfg(test)]
pub mod effort;
pub mod generate;
pub mod generate_codes;
pub mod parsers;
#[cfg(test)]
pub mod records;
pub mod soak;
pub mod support;
pub mod typeface;
