//! The bytes that a G20i takes: its commands, their frames, and the client that sends them.

pub mod client;
pub mod command;
pub mod data;
pub mod frame;
