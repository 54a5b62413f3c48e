//! Writes labels and prints as files for other programs: pictures, proof sheets and code calendars.

pub mod calendar;
pub mod changes;
mod dates;
mod paper;
pub mod picture;
pub mod proof;
#[cfg(test)]
pub mod tests;
