//! GS1 DataBar Expanded in one row (ISO/IEC 24724, clause 7), with the two methods that hold any data.

use crate::label::code_data::SEPARATOR;

const FNC1: u8 = SEPARATOR as u8;
const CHARACTER_BITS: usize = 12;
const FEWEST_BITS: usize = 3 * CHARACTER_BITS;
const MOST_BITS: usize = 21 * CHARACTER_BITS;

/// The finder patterns of a symbol with 2 to 11 of them. Every second one is mirrored.
const FINDER_ORDER: [&str; 10] =
    ["AA", "ABB", "ACBD", "AEBDC", "AEBDDF", "AEBDEFF", "AABBCCDD", "AABBCCDEE", "AABBCCDEFF", "AABBCDDEEFF"];
const FINDERS: [[usize; 5]; 6] =
    [[1, 8, 4, 1, 1], [3, 6, 4, 1, 1], [3, 4, 6, 1, 1], [3, 2, 8, 1, 1], [2, 6, 5, 1, 1], [2, 2, 9, 1, 1]];
/// A group's first value, its number of even patterns, and the modules and the widest of its odd elements.
const GROUPS: [[usize; 4]; 5] =
    [[0, 4, 12, 7], [348, 20, 10, 5], [1388, 52, 8, 4], [2948, 104, 6, 3], [3988, 204, 4, 1]];

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Mode {
    Numeric,
    Alphanumeric,
    Iso646,
}

const ALPHANUMERIC_SIGNS: &[u8] = b"*,-./";
const ISO_646_SIGNS: &[u8] = b"!\"%&'()*+,-./:;<=>?_ ";

/// Returns the tightest mode that has the character.
fn mode_of(byte: &u8) -> Mode {
    match byte {
        b'0'..=b'9' | &FNC1 => Mode::Numeric,
        _ if byte.is_ascii_uppercase() || ALPHANUMERIC_SIGNS.contains(byte) => Mode::Alphanumeric,
        _ => Mode::Iso646,
    }
}

#[derive(Default)]
struct Bits(Vec<bool>);

impl Bits {
    fn push(&mut self, value: usize, count: usize) {
        self.0.extend((0..count).rev().map(|place| value >> place & 1 == 1));
    }

    /// Returns the number of bits left up to the end of the smallest symbol that holds them.
    fn spare(&self) -> usize {
        self.0.len().next_multiple_of(CHARACTER_BITS).max(FEWEST_BITS) - self.0.len()
    }

    fn digits(&mut self, rest: &mut &[u8]) {
        let value =
            |byte: Option<&u8>| byte.filter(|byte| **byte != FNC1).map_or(10, |digit| usize::from(digit - b'0'));
        let first = value(rest.split_off_first());
        let second = rest.split_off_first();
        if second.is_none() && (4..7).contains(&self.spare()) {
            self.push(first + 1, 4);
        } else {
            self.push(11 * first + value(second) + 8, 7);
        }
    }

    fn character(&mut self, byte: u8, mode: Mode) -> Option<()> {
        let code = usize::from(byte);
        let place = |signs: &[u8]| signs.iter().position(|sign| *sign == byte);
        let (value, count) = match (byte, mode) {
            (FNC1, _) => (15, 5),
            (b'0'..=b'9', _) => (code - 43, 5),
            (b'A'..=b'Z', Mode::Alphanumeric) => (code - 33, 6),
            (_, Mode::Alphanumeric) => (58 + place(ALPHANUMERIC_SIGNS)?, 6),
            (b'A'..=b'Z', _) => (code - 1, 7),
            (b'a'..=b'z', _) => (code - 7, 7),
            _ => (232 + place(ISO_646_SIGNS)?, 8),
        };
        self.push(value, count);
        Some(())
    }

    /// Adds the general-purpose data field of 7.2.5.5, with its padding.
    fn general(&mut self, mut rest: &[u8]) -> Option<()> {
        const OTHER_LETTERS: usize = 0b00100;
        let mut mode = Mode::Numeric;
        while let Some(&next) = rest.first() {
            let run = |mode: Mode| rest.iter().take_while(|byte| mode_of(byte) <= mode).count();
            let digits = run(Mode::Numeric);
            let plain = run(Mode::Alphanumeric);
            let left = rest.len();
            let wanted = match mode {
                Mode::Numeric if digits >= left.min(2) && !rest.starts_with(&[FNC1; 2]) => mode,
                Mode::Numeric => Mode::Alphanumeric,
                _ if next == FNC1 => mode,
                Mode::Alphanumeric if plain == 0 => Mode::Iso646,
                Mode::Alphanumeric if digits >= left.clamp(4, 6) && !rest[1..].starts_with(&[FNC1; 2]) => Mode::Numeric,
                Mode::Iso646 if plain >= left.min(10) && digits >= 4 => Mode::Numeric,
                Mode::Iso646 if plain >= left.clamp(5, 10) => Mode::Alphanumeric,
                _ => mode,
            };
            match (std::mem::replace(&mut mode, wanted), wanted) {
                (Mode::Numeric, Mode::Numeric) => self.digits(&mut rest),
                (Mode::Numeric, _) => self.push(0, 4),
                (_, Mode::Numeric) => self.push(0, 3),
                (old, new) if old != new => self.push(OTHER_LETTERS, 5),
                _ => {
                    self.character(next, mode)?;
                    rest = &rest[1..];
                    if next == FNC1 {
                        mode = Mode::Numeric;
                    }
                }
            }
        }
        let end = self.0.len() + self.spare();
        self.push(0, if mode == Mode::Numeric { 4 } else { 0 });
        while self.0.len() < end {
            self.push(OTHER_LETTERS, 5);
        }
        self.0.truncate(end);
        (end <= MOST_BITS).then_some(())
    }
}

/// Returns the value of each symbol character but the check character.
fn values(data: &str) -> Option<Vec<usize>> {
    let mut bits = Bits::default();
    let gtin = data.strip_prefix("01").and_then(|rest| rest.get(..14));
    let gtin = gtin.filter(|gtin| gtin.bytes().all(|byte| byte.is_ascii_digit()));
    // The first bits say that there is no linkage and name the method. The last two will tell the length.
    bits.push(if gtin.is_some() { 0b0100 } else { 0 }, if gtin.is_some() { 4 } else { 5 });
    let length_at = bits.0.len() - 2;
    if let Some(gtin) = gtin {
        bits.push(gtin[..1].parse().ok()?, 4);
        for start in [1, 4, 7, 10] {
            bits.push(gtin[start..start + 3].parse().ok()?, 10);
        }
    }
    bits.general(&data.as_bytes()[if gtin.is_some() { 16 } else { 0 }..])?;
    let characters = bits.0.len() / CHARACTER_BITS + 1;
    bits.0[length_at] = characters % 2 == 1;
    bits.0[length_at + 1] = characters > 14;
    Some(
        bits.0.chunks(CHARACTER_BITS).map(|bits| bits.iter().fold(0, |sum, bit| sum * 2 + usize::from(*bit))).collect(),
    )
}

/// Returns each way to share `modules` among four elements, in rising order.
fn shares(modules: usize, widest: usize) -> impl Iterator<Item = [usize; 4]> {
    let threes = (0..widest.pow(3)).map(move |n| [n / widest / widest, n / widest, n].map(|place| place % widest + 1));
    threes.filter_map(move |[a, b, c]| {
        modules.checked_sub(a + b + c).filter(|last| (1..=widest).contains(last)).map(|last| [a, b, c, last])
    })
}

fn elements(value: usize) -> Option<[usize; 8]> {
    let [first, evens, modules, widest] = *GROUPS.iter().rfind(|group| group[0] <= value)?;
    let odd = shares(modules, widest).filter(|widths| widths.contains(&1)).nth((value - first) / evens)?;
    let even = shares(17 - modules, 9 - widest).nth((value - first) % evens)?;
    Some(std::array::from_fn(|index| [odd, even][index % 2][index / 2]))
}

/// Returns the modules in each bar and space, from the first bar, or `None` if the data does not fit.
pub fn runs(data: &str) -> Option<Vec<usize>> {
    let mut characters: Vec<[usize; 8]> = values(data)?.into_iter().map(elements).collect::<Option<_>>()?;
    let order = FINDER_ORDER[characters.len() / 2 - 1].as_bytes();
    let finder = |pair: usize| usize::from(order[pair] - b'A');
    // The weights are the powers of 3, eight for each side of each finder pattern.
    let weights = || std::iter::successors(Some(1), |weight| Some(weight * 3 % 211));
    let weighed = characters.iter().zip(1..).map(|(widths, place): (_, usize)| {
        let row = 4 * finder(place / 2) + place % 4 - 1;
        widths.iter().zip(weights().skip(8 * row)).map(|(width, weight)| width * weight).sum::<usize>()
    });
    let check = 211 * (characters.len() - 3) + weighed.sum::<usize>() % 211;
    characters.insert(0, elements(check)?);
    let mut runs = vec![1];
    for (index, pair) in characters.chunks(2).enumerate() {
        let mut finder = FINDERS[finder(index)];
        if index % 2 == 1 {
            finder.reverse();
        }
        runs.extend(pair[0].iter().chain(&finder).chain(pair[1..].iter().flatten().rev()));
    }
    runs.extend([1, 1]);
    Some(runs)
}
