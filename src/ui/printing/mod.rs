//! The parts that every screen which talks to a printer shares.

pub mod baud_search;
pub mod confirmation;
pub mod connection;
pub mod first_pack;
pub mod heads;
pub mod printer_editor;
pub mod printer_menu;
pub mod profile;
pub mod put_back;
mod replacement;
pub mod report;
pub mod status;
pub mod task;
