//! Commands with their meaning, and bytes as people read them.

/// Bytes for a printer, and what they do in plain words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Command {
    pub bytes: Vec<u8>,
    /// An imperative in lower case, such as "read the clock". Progress and time-outs show it.
    pub meaning: String,
}

impl Command {
    pub fn new(meaning: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), meaning: meaning.into() }
    }
}

/// `1B 41 3F 04`
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// A printer's text, made safe for a terminal and a log.
pub fn readable(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| if (0x20..0x7F).contains(byte) { char::from(*byte).to_string() } else { format!("<{byte:02X}>") })
        .collect()
}
