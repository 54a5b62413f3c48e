//! The tests that drive the built program. They share one executable, so that their waits for a printer overlap.

mod cli;
mod operations;
mod released;
