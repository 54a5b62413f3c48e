//! Handles the commands that only set and report a value (parts 3 to 6 and 9).

use std::collections::BTreeMap;

use super::reply::{Answer, Code};
use crate::families::codenet::profile::Globals;

struct Setting {
    id: &'static [u8],
    /// The first byte of the data selects the head, the detector or the link, and may have these values. The list is
    /// empty for a command without a selector.
    selector: &'static [u8],
    factory_value: &'static [u8],
    takes: fn(&[u8]) -> bool,
}

/// A character of `form` is `9` for a digit, `Y` for Y or N, `1` for 0 or 1 and `x` for anything.
fn like(value: &[u8], form: &[u8]) -> bool {
    let fits = |(byte, form): (&u8, &u8)| match form {
        b'9' => byte.is_ascii_digit(),
        b'Y' => b"YN".contains(byte),
        b'1' => b"01".contains(byte),
        _ => true,
    };
    value.len() == form.len() && value.iter().zip(form).all(fits)
}

fn names(value: &[u8], length: usize) -> bool {
    value.len() == length && value.iter().all(|byte| (b'A'..=b'z').contains(byte))
}

fn word(value: &[u8]) -> bool {
    like(value, b"9999") || (like(value, b"99999") && value <= &b"65535"[..])
}

const fn setting(
    id: &'static [u8],
    selector: &'static [u8],
    factory_value: &'static [u8],
    takes: fn(&[u8]) -> bool,
) -> Setting {
    Setting { id, selector, factory_value, takes }
}

static SETTINGS: &[Setting] = &[
    setting(b"D", b"", b"JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC", |value| names(value, 36)),
    setting(b"E", b"", b"MONTUEWEDTHUFRISATSUN", |value| names(value, 21)),
    setting(b"Y", b"", b"ABCDEFGHJKLMNPQRSTUVWXYZ", |value| {
        value.len() == 24 && value.iter().all(|byte| matches!(byte, b'A'..=b'z' | b'1'..=b'9' | b' '))
    }),
    setting(b"~@", b"", b"0465", |value| value.len() == 2 || value.len() == 4),
    setting(b"~A", b"", b"0001", |value| value.len() == 4),
    setting(b"~B", b"", b"0", |value| like(value, b"1")),
    setting(b"F", b"1", b"00002", word),
    setting(b"G", b"1", b"0000002", |value| like(value, b"999999")),
    setting(b"I", b"1", b" ", |value| matches!(value, [b' ' | b'1'..=b'4' | b'A'..=b'Z' | b'a'..=b'd'])),
    setting(b"J", b"1", b"0000", |value| like(value, b"9999")),
    setting(b"L", b"1", b"L", |value| matches!(value, b"H" | b"L")),
    setting(b"M", b"12", b"00002", |value| word(value) || like(value, b"99")),
    setting(b"Q", b"1", b"Y", |value| like(value, b"Y")),
    setting(b"@", b"", b"N", |value| like(value, b"Y")),
    setting(b"[", b"1", b"N00002", |value| like(value, b"Y99999")),
    setting(b"~E", b"", b"1", |value| like(value, b"1")),
    setting(b"0", b"", b"N0", |value| matches!(value, [b'Y' | b'N', b'0'..=b'7'])),
    setting(b"a", b"1", b"N", |value| like(value, b"Y")),
    setting(b"b", b"1", b"N", |value| like(value, b"Y")),
    setting(b"c", b"1", b"N", |value| like(value, b"Y")),
    setting(b"~M", b"1", b"N", |value| like(value, b"Y")),
    setting(b"g", b"1", b"", |value| like(value, b"YYYYY")),
    setting(b"f", b"1", b"1100", |value| matches!(value, [b'1'..=b'9' | 0x0A, b'1' | b'2', b'0'..=b'8', b'0'])),
    setting(b"OH", b"", b"100", |value| {
        like(value, b"999") && (&b"055"[..]..=b"100").contains(&value) && b"05".contains(&value[2])
    }),
    setting(b"OP", b"", b"0200310241000000", |value| like(value, b"xx1xx99991199111")),
    setting(b"OV", b"01", b"00000000", |value| like(value, b"19999199")),
];

/// The command `g` reads and sets these ids at once, in this order.
const GLOBAL_FORMAT: [&[u8]; 4] = [b"a", b"b", b"c", b"~M"];

/// The values that have been set. The key is the id, followed by the link or barcode type where each has its own value.
pub struct Settings(BTreeMap<Vec<u8>, Vec<u8>>);

impl Settings {
    pub fn new(globals: Globals) -> Self {
        let flags = [(&b"a"[..], globals.reverse), (b"b", globals.bold), (b"~M", globals.invert)];
        Self(flags.into_iter().filter(|flag| flag.1).map(|flag| (flag.0.to_vec(), b"Y".to_vec())).collect())
    }

    pub fn get(&self, key: &[u8]) -> &[u8] {
        let usual = || {
            SETTINGS.iter().find(|setting| key.starts_with(setting.id)).map_or(&[][..], |setting| setting.factory_value)
        };
        self.0.get(key).map_or_else(usual, Vec::as_slice)
    }

    pub fn execute(&mut self, id: &[u8], data: &[u8], keeps_zero: bool) -> Answer {
        let setting = SETTINGS.iter().find(|setting| setting.id == id).ok_or(3u16)?;
        let (mut selector, mut value) = match data {
            _ if setting.selector.is_empty() => (Vec::new(), data),
            // Several of the manual's own queries lack their head.
            b"?" => (b"1".to_vec(), data),
            [head, rest @ ..] if setting.selector.contains(head) => (vec![*head], rest),
            _ => return Err(5),
        };
        if id == b"f" {
            selector.push(*value.split_off_first().filter(|kind| (b'1'..=b'4').contains(kind)).ok_or(45u16)?);
        }
        let key = if id == b"f" || id == b"OV" { [id, &selector].concat() } else { id.to_vec() };
        if value == b"?" {
            let told = match (id, self.get(&key)) {
                (b"g", _) => GLOBAL_FORMAT.iter().flat_map(|id| self.get(id)).chain(b"N").copied().collect(),
                // As in the manual's reply, the unused byte is not the one that was set.
                (b"f", [widths @ .., _]) => [widths, b"4"].concat(),
                (_, kept) => kept.to_vec(),
            };
            return Ok(Some([id.to_vec(), selector, told].concat()));
        }
        if !(setting.takes)(value) {
            return Err::<_, Code>(if id == b"I" { 6 } else { 7 });
        }
        if id == b"g" {
            for (id, flag) in GLOBAL_FORMAT.iter().zip(value) {
                self.keep(id, &[*flag], keeps_zero);
            }
        } else {
            self.keep(&key, value, keeps_zero);
        }
        Ok(None)
    }

    /// Stores a value in the form in which a query reports it.
    fn keep(&mut self, key: &[u8], value: &[u8], keeps_zero: bool) {
        let five_digits = |digits: &[u8]| {
            let number = digits.iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0'));
            format!("{:05}", if keeps_zero { number } else { number.max(2) }).into_bytes()
        };
        let kept = match (key, value) {
            (b"c", _) => return,
            (b"F", _) => five_digits(value),
            (b"M", _) => [&b"00000"[value.len()..], value].concat(),
            (b"G", _) => [value[..2].to_vec(), five_digits(&value[2..])].concat(),
            (b"[", _) => [value[..1].to_vec(), five_digits(&value[1..])].concat(),
            (b"I", [letter @ b'a'..=b'd']) => vec![letter - b'a' + 0x1C],
            _ => value.to_vec(),
        };
        self.0.insert(key.to_vec(), kept);
    }

    pub fn globals(&self) -> Globals {
        Globals { bold: self.get(b"b") == b"Y", reverse: self.get(b"a") == b"Y", invert: self.get(b"~M") == b"Y" }
    }

    pub fn head_enabled(&self) -> bool {
        self.get(b"Q") == b"Y"
    }

    pub fn reports_status(&self) -> bool {
        matches!(self.get(b"0"), [b'Y', b'1'..=b'7'])
    }

    pub fn clears_queue_with_label(&self) -> bool {
        self.get(b"OP").ends_with(b"1")
    }

    pub fn print_acknowledgement(&self) -> Option<u8> {
        self.get(b"I").first().copied().filter(|byte| *byte != b' ')
    }
}
