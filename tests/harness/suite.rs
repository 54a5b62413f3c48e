//! The parts of the test suite that benchmarks and fuzzing use too.
#![allow(dead_code, reason = "only the tests use all of it")]

#[path = "../suite/generate.rs"]
pub mod generate;
#[path = "../suite/generate_codes.rs"]
pub mod generate_codes;
#[path = "../suite/parsers.rs"]
pub mod parsers;
#[path = "../suite/support.rs"]
pub mod support;
