//! A print as a file for other programs.

pub mod picture;
