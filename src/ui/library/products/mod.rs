//! The Products page of the Library: a table, and the product that is chosen in it.

mod approve;
mod decide;
mod detail;
mod entries;
mod form;
mod guess;
mod import;
mod label_box;
mod mapping;
mod page;
mod table;

pub use page::ProductsPage;
