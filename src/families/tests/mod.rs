//! Tests that hold for every family, without naming any.

mod claims;
pub mod codes;
pub mod commands;
pub mod every_family;
pub mod import;
mod pack;
pub mod plant_codes;
pub mod plant_fonts;
