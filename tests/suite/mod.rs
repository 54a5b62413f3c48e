//! Tests from inside the library. A family's own tests are a folder here, mounted by that family's `mod.rs`.

mod every_family;
mod generate;
pub mod support;
