//! The encodings that a user can name for a CSV file.

use encoding_rs::Encoding;

use crate::message::{Text, messages, text};

messages! {
    pub enum EncodingError {
        Unknown { name: String } = "{QUOTE($name)} is no encoding that Dotmark knows. Use a name such as utf-8, \
            windows-1250, windows-1252, iso-8859-2 or shift_jis.",
    }
}

/// The common encodings: the name that a label keeps, and a title for people.
pub const ENCODINGS: [(&str, Text); 17] = [
    ("windows-1252", text!("Western European (Windows)")),
    ("windows-1250", text!("Central European (Windows)")),
    ("windows-1251", text!("Cyrillic (Windows)")),
    ("windows-1253", text!("Greek (Windows)")),
    ("windows-1254", text!("Turkish (Windows)")),
    ("windows-1257", text!("Baltic (Windows)")),
    ("windows-1255", text!("Hebrew (Windows)")),
    ("windows-1256", text!("Arabic (Windows)")),
    ("windows-1258", text!("Vietnamese (Windows)")),
    ("windows-874", text!("Thai (Windows)")),
    ("ISO-8859-15", text!("Western European (ISO)")),
    ("ISO-8859-2", text!("Central European (ISO)")),
    ("macintosh", text!("Western European (Mac)")),
    ("Shift_JIS", text!("Japanese")),
    ("GBK", text!("Simplified Chinese")),
    ("Big5", text!("Traditional Chinese")),
    ("EUC-KR", text!("Korean")),
];

/// Takes any name of the WHATWG Encoding Standard, such as `cp1250` or `latin2`.
pub fn encoding_named(name: &str) -> Result<&'static Encoding, EncodingError> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| EncodingError::Unknown { name: name.to_owned() })
}
