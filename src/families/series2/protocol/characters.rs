//! Tells which characters print, and how they are sent (chapter 2).

pub fn prints(c: char) -> bool {
    matches!(c, ' '..='_' | '¢' | '®') && !"\"'^;\\".contains(c)
}

/// The fonts have these two signs in the places of `\` and `;`.
pub fn encode(text: &str) -> String {
    text.replace('¢', "\\").replace('®', ";")
}

pub fn decode(text: &str) -> String {
    text.replace('\\', "¢").replace(';', "®")
}
