//! Tests from inside the library. A family's own tests are a folder here, mounted by that family's `mod.rs`.

mod architecture;
mod audit;
mod codes;
mod commands;
mod editor;
mod every_family;
mod files;
mod fonts;
pub mod generate;
mod generate_codes;
mod gs1;
pub mod import;
mod label;
mod paper;
pub mod parsers;
mod pictures;
mod plant;
mod plant_codes;
mod plant_fonts;
mod reading;
pub mod records;
mod settings;
pub mod stream;
pub mod support;
mod window;
