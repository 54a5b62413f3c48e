//! Places a label as a Videojet will.

pub mod blocks;
pub mod face;
pub mod figure;
pub mod placed;
pub mod placer;
