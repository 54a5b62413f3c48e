//! The Videojet against its manual.
