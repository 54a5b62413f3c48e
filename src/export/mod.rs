//! A print as a file for other programs.

pub mod calendar;
mod paper;
pub mod picture;
pub mod proof;
