//! The library's products. Each has revisions that never change, and is approved on its own.
//!
//! `docs/quality/products.md` describes them.

pub mod changes;
pub mod file;
pub mod gtin;
pub mod import;
pub mod in_use;
pub mod keys;
pub mod labels;
pub mod read;
pub mod review;
pub mod search;
mod spec;
pub mod verify;
pub mod write;

pub use read::{ProductRecord, ProductState};
pub use spec::{KEEP_DATE, ProductId, ProductSpec, split_list};
