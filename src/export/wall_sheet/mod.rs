//! The sheet on the wall: the codes of a range of days and of several products, on one page wherever they fit.

mod draw;
mod grid;
mod products;
#[cfg(test)]
mod tests;

pub use draw::pages;
pub use products::SheetProduct;
