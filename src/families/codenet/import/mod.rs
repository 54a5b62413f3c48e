//! Turns what a printer holds, or what another program sent it, into a label.

pub mod capture;
mod codes;
pub mod context;
pub mod label;
