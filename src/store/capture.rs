//! A file of captured commands: the bytes themselves, or the ways in which people write them down.

use std::path::Path;

use super::{FileError, disk};
use crate::message::messages;

messages! {
    /// Each is shown after the name of the file.
    pub enum CaptureFileError {
        Packets = "holds network packets. Follow the stream to the printer in Wireshark, and save it as raw.",
        Empty = "is empty. Capture the commands again.",
        WrongOffset { line: usize, word: String } = "line {$line}: {QUOTE($word)} is not the offset that the rows \
            before it come to. Keep only the bytes sent to the printer, as pairs like 1B 4F.",
        NotHex { line: usize, word: String } = "line {$line}: {QUOTE($word)} is no byte in hex. Keep only the bytes \
            sent to the printer, as pairs like 1B 4F.",
        NotAscii { character: char } = "holds {$character}, whose bytes are unknown. Write them in hex.",
    }
}

/// The first bytes of pcap and pcapng files.
const PACKET_FILES: [[u8; 4]; 4] =
    [[0xD4, 0xC3, 0xB2, 0xA1], [0xA1, 0xB2, 0xC3, 0xD4], [0x4D, 0x3C, 0xB2, 0xA1], [0x0A, 0x0D, 0x0D, 0x0A]];
/// Every protocol's commands hold one of ESC, CR and a caret.
const COMMAND_BYTES: [u8; 3] = [0x1B, 0x0D, b'^'];
const NAMES: [(&str, u8); 8] =
    [("ESC", 0x1B), ("EOT", 4), ("CR", 0x0D), ("LF", 0x0A), ("TAB", 9), ("NUL", 0), ("ACK", 6), ("NAK", 0x15)];
const DUMP_ROW: usize = 16;

pub fn load(path: &Path) -> Result<Vec<u8>, FileError> {
    bytes_of(disk::read(path, disk::MEGABYTE)?).map_err(|why| FileError::new(path, why))
}

pub fn bytes_of(file: Vec<u8>) -> Result<Vec<u8>, CaptureFileError> {
    if PACKET_FILES.iter().any(|start| file.starts_with(start)) {
        return Err(CaptureFileError::Packets);
    }
    if file.is_empty() {
        return Err(CaptureFileError::Empty);
    }
    // A file that is no Unicode text may be raw bytes, so each byte is taken as a character.
    let text = disk::decode(&file).unwrap_or_else(|_| file.iter().copied().map(char::from).collect());
    let text = text.trim_end_matches('\x1A').to_owned();
    // A stray control character must not make hex pass for a message's text.
    let spells_commands = words(&text).any(|word| ["1B", "1b", "5E", "5e"].contains(&word));
    let has_controls = text.contains(|c: char| c.is_control() && !c.is_whitespace());
    if has_controls && !(spells_commands && is_mostly_pairs(&words(&text).collect::<Vec<_>>())) {
        return Ok(file);
    }
    let lines: Vec<&str> = text.split(['\n', '\r']).collect();
    if let Some(bytes) = with_marked_bytes(&lines) {
        return bytes;
    }
    if looks_like_hex(&lines) {
        return from_hex(&text.replace("\r\n", "\n"));
    }
    Ok(if text.is_ascii() { text.into_bytes() } else { file })
}

fn without_comment(line: &str) -> &str {
    ["#", "//"].iter().fold(line, |line, mark| line.split(mark).next().unwrap_or_default())
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| c.is_whitespace() || ",;:-\"".contains(c)).filter(|word| !word.is_empty())
}

/// Reads `1B`, `0x1B`, `$1B`, `1Bh` or a run such as `1B4F4D`.
fn hex_word(word: &str) -> Option<Vec<u8>> {
    let digits = ["0x", "0X", "$"].iter().find_map(|mark| word.strip_prefix(mark)).unwrap_or(word);
    let digits = digits.strip_suffix(['h', 'H']).unwrap_or(digits).as_bytes();
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let pair = |pair: &[u8]| Some((digit(&pair[0])? * 16 + digit(pair.get(1)?)?) as u8);
    digits.chunks(2).map(pair).collect::<Option<Vec<u8>>>().filter(|bytes| !bytes.is_empty())
}

fn is_mostly_pairs(words: &[&str]) -> bool {
    let pairs = words.iter().filter(|word| hex_word(word).is_some_and(|bytes| bytes.len() == 1)).count();
    pairs > 7 && pairs * 2 > words.len()
}

/// A message's own text can be hex digits too, such as a lot number, but then it spells no command.
fn looks_like_hex(lines: &[&str]) -> bool {
    let has_command = |bytes: &[u8]| bytes.len() > 2 && bytes.iter().any(|byte| COMMAND_BYTES.contains(byte));
    let all: Vec<&str> = lines.iter().flat_map(|line| words(without_comment(line))).collect();
    let is_digits = |word: &&&str| word.bytes().all(|byte| byte.is_ascii_hexdigit());
    let runs_on = all.iter().filter(is_digits).any(|word| word.len() > 12 && word[..2].eq_ignore_ascii_case("1B"));
    let bytes: Vec<u8> = all.iter().filter_map(|word| hex_word(word)).flatten().collect();
    let is_prose = all.iter().any(|word| hex_word(word).is_none())
        && !all.first().is_some_and(|first| first.starts_with("0000") || hex_word(first) == Some(vec![0x1B]));
    runs_on || is_mostly_pairs(&all) || (has_command(&bytes) && !is_prose)
}

fn from_hex(text: &str) -> Result<Vec<u8>, CaptureFileError> {
    let mut bytes = Vec::new();
    let mut is_dump = None;
    for (number, whole) in (1..).zip(text.split(['\n', '\r'])) {
        let line = without_comment(whole).trim();
        let Some(first) = line.split_whitespace().next() else { continue };
        let offset = first.strip_suffix(':').unwrap_or(first);
        let in_place = offset.len() >= 4 && usize::from_str_radix(offset, 16) == Ok(bytes.len());
        let excerpt = |word: &str| word.chars().take(24).collect::<String>();
        let row = match *is_dump.get_or_insert(in_place) {
            true if !in_place => return Err(CaptureFileError::WrongOffset { line: number, word: excerpt(first) }),
            true => dump_row(line[first.len()..].trim_start(), first.ends_with(':')),
            false => line,
        };
        let start = bytes.len();
        for word in words(row) {
            if is_dump == Some(true) && bytes.len() - start == DUMP_ROW {
                break;
            }
            bytes.extend(hex_word(word).ok_or_else(|| CaptureFileError::NotHex { line: number, word: excerpt(word) })?);
        }
    }
    Ok(bytes)
}

/// Returns a row without the column of characters that hexdump, xxd and Wireshark put beside the bytes.
fn dump_row(row: &str, is_xxd: bool) -> &str {
    ["|", if is_xxd { "  " } else { "   " }].iter().fold(row, |row, end| row.split(end).next().unwrap_or_default())
}

/// Reads a byte written as `[1B]`, `<1B>`, `<ESC>` or `\x1B`. Returns it with the text that follows.
fn marked_byte(text: &str) -> Option<(u8, &str)> {
    let (inner, rest) = match text.as_bytes() {
        [b'\\', b'x', ..] => text[2..].split_at_checked(2)?,
        [open @ (b'[' | b'<'), rest @ ..] => {
            let end = rest.iter().take(5).position(|byte| *byte == open + 2)?;
            (&text[1..=end], &text[end + 2..])
        }
        _ => return None,
    };
    let named = NAMES.iter().find(|name| name.0.eq_ignore_ascii_case(inner)).map(|name| name.1);
    Some((named.or_else(|| hex_word(inner).filter(|bytes| bytes.len() == 1).map(|bytes| bytes[0]))?, rest))
}

/// Reads commands as the manuals write them. Returns `None` for a text that marks no control byte.
fn with_marked_bytes(lines: &[&str]) -> Option<Result<Vec<u8>, CaptureFileError>> {
    let mut bytes = Vec::new();
    let mut marks_control = false;
    let mut foreign = None;
    for mut rest in lines.iter().copied().filter(|line| !line.starts_with('#')) {
        while let Some(c) = rest.chars().next() {
            let marked = marked_byte(rest);
            marks_control |= marked.is_some_and(|(byte, _)| [0x1B, 0x0D, 0].contains(&byte));
            if foreign.is_none() && !c.is_ascii() {
                foreign = Some(c);
            }
            let (byte, after) = marked.unwrap_or((c as u8, &rest[c.len_utf8()..]));
            bytes.push(byte);
            rest = after;
        }
    }
    if !marks_control {
        return None;
    }
    match foreign {
        Some(character) => Some(Err(CaptureFileError::NotAscii { character })),
        None => Some(Ok(bytes)),
    }
}
