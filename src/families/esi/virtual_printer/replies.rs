//! The virtual printer's own reading of the replies of chapter 6.

/// Each of these replies follows a `07` (chapter 6).
pub const ACCEPTED: u8 = 0x08;
pub const TOO_LONG: u8 = 0x1C;
pub const UNKNOWN: u8 = 0x28;
pub const OUT_OF_CONTEXT: u8 = 0x29;
pub const ILLEGAL_DATA: u8 = 0x51;

/// Each value is the report's bit in the mask of 5.2.7.
#[derive(Clone, Copy)]
pub enum Report {
    PrintState = 0,
    Fault = 1,
    Received = 2,
    Printed = 3,
    Started = 4,
    PrintOnceError = 5,
}

pub fn replies(codes: &[u8]) -> Vec<u8> {
    codes.iter().flat_map(|code| [0x07, *code]).collect()
}
