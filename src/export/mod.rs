//! A print as a file for other programs.

pub mod calendar;
pub mod changes;
mod paper;
pub mod picture;
pub mod proof;
#[cfg(test)]
pub mod tests;
