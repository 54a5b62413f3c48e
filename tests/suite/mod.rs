//! Tests from inside the library. A family's own tests are a folder here, mounted by that family's `mod.rs`.

mod architecture;
mod editor;
mod every_family;
mod files;
mod fonts;
pub mod generate;
mod label;
mod plant_codes;
pub mod support;
mod window;
