//! DotCode (AIM ISS DotCode 4.0), for printable ASCII.

use super::size::Size;
use crate::raster::bitmap::Bitmap;

const PRIME: usize = 113;
const LATCH: usize = 106;
const FNC1: usize = 107;
const MASK_STEPS: [usize; 4] = [0, 3, 7, 17];

/// The nine dots of each codeword, from Annex C.
const PATTERNS: [u16; PRIME] = [
    0x155, 0x0AB, 0x0AD, 0x0B5, 0x0D5, 0x156, 0x15A, 0x16A, 0x1AA, 0x0AE, 0x0B6, 0x0BA, 0x0D6, 0x0DA, 0x0EA, 0x12B,
    0x12D, 0x135, 0x14B, 0x14D, 0x153, 0x159, 0x165, 0x169, 0x195, 0x1A5, 0x1A9, 0x057, 0x05B, 0x05D, 0x06B, 0x06D,
    0x075, 0x097, 0x09B, 0x09D, 0x0A7, 0x0B3, 0x0B9, 0x0CB, 0x0CD, 0x0D3, 0x0D9, 0x0E5, 0x0E9, 0x12E, 0x136, 0x13A,
    0x14E, 0x15C, 0x166, 0x16C, 0x172, 0x174, 0x196, 0x19A, 0x1A6, 0x1AC, 0x1B2, 0x1B4, 0x1CA, 0x1D2, 0x1D4, 0x05E,
    0x06E, 0x076, 0x07A, 0x09E, 0x0BC, 0x0CE, 0x0DC, 0x0E6, 0x0EC, 0x0F2, 0x0F4, 0x117, 0x11B, 0x11D, 0x127, 0x133,
    0x139, 0x147, 0x163, 0x171, 0x18B, 0x18D, 0x193, 0x199, 0x1A3, 0x1B1, 0x1C5, 0x1C9, 0x1D1, 0x02F, 0x037, 0x03B,
    0x03D, 0x04F, 0x067, 0x073, 0x079, 0x08F, 0x0C7, 0x0E3, 0x0F1, 0x11E, 0x13C, 0x178, 0x18E, 0x19C, 0x1B8, 0x1C6,
    0x1CC,
];

fn digits(data: &[u8]) -> usize {
    data.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// Whether it pays to leave set B here: an odd run of digits gives its first one to the letters.
fn starts_pairs(data: &[u8]) -> bool {
    digits(data) >= 4 && digits(data).is_multiple_of(2)
}

/// Encodes the data by Annex F, in sets C and B. The short form for "17...10" is left out, so that the size never
/// depends on a date.
fn codewords(data: &str) -> Vec<usize> {
    let mut rest = data.as_bytes();
    let mut words = Vec::new();
    if digits(rest) >= 2 {
        // Without it, two digits at the start would mean GS1 data.
        words.push(FNC1);
    }
    let mut in_c = true;
    while !rest.is_empty() {
        let pairs = if in_c || starts_pairs(rest) { digits(rest) / 2 } else { 0 };
        let letters = (0..rest.len()).take_while(|at| !starts_pairs(&rest[*at..])).count();
        // Up to four of the other set are reached by a shift.
        let (change, count) = match (in_c, pairs) {
            (true, 0) => (Some(101 + letters.min(5)), letters),
            (true, _) => (None, pairs),
            (false, 0) => (None, letters),
            (false, _) => (Some(101 + pairs.min(5)), pairs),
        };
        if let Some(change) = change {
            words.push(change);
        }
        in_c ^= change == Some(LATCH);
        let (taken, after) = rest.split_at(if pairs > 0 { 2 * count } else { count });
        if pairs > 0 {
            words.extend(taken.chunks(2).map(|pair| usize::from((pair[0] - b'0') * 10 + pair[1] - b'0')));
        } else {
            words.extend(taken.iter().map(|byte| usize::from(byte - b' ')));
        }
        rest = after;
    }
    words
}

/// Returns how many data codewords fit, or `None` if DotCode has no such size. A symbol also holds half as many check
/// words, and three more.
fn capacity(Size { rows, columns }: Size) -> Option<usize> {
    if rows < 5 || columns < 5 || (rows + columns).is_multiple_of(2) {
        return None;
    }
    let words = (rows * columns / 2 - 2) / 9;
    (1..words).rfind(|data| data + 3 + data / 2 <= words)
}

pub fn holds(data: &str, size: Size) -> bool {
    capacity(size) >= Some(codewords(data).len())
}

/// Works out Reed-Solomon check words over the integers modulo 113, with the powers of 3 as roots.
fn check_words(data: impl Iterator<Item = usize>, count: usize) -> Vec<usize> {
    let mut generator = vec![1];
    let mut root = 1;
    for _ in 0..count {
        root = root * 3 % PRIME;
        let lower = [0].iter().chain(&generator).map(|factor| factor * (PRIME - root));
        generator = generator.iter().chain(&[0]).zip(lower).map(|(high, low)| (high + low) % PRIME).collect();
    }
    let mut remainder = vec![0; count];
    for word in data {
        let lead = PRIME - (word + remainder.remove(0)) % PRIME;
        remainder.push(0);
        for (own, factor) in remainder.iter_mut().zip(&generator[1..]) {
            *own = (*own + lead * factor) % PRIME;
        }
    }
    remainder.into_iter().map(|word| (PRIME - word) % PRIME).collect()
}

/// Returns the mask's two dots, the data and the check words. Ink fills what is left.
fn stream(words: &[usize], mask: usize) -> impl Iterator<Item = bool> {
    let masked = words.iter().enumerate().map(|(index, word)| (word + index * MASK_STEPS[mask]) % PRIME);
    let mut all: Vec<usize> = [mask].into_iter().chain(masked).collect();
    let data = all.len();
    let total = data + 3 + words.len() / 2;
    all.resize(total, 0);
    let blocks = total.div_ceil(PRIME - 1);
    for block in 0..blocks {
        let (own, checks): (Vec<usize>, Vec<usize>) = (block..total).step_by(blocks).partition(|place| *place < data);
        let found = check_words(own.iter().map(|place| all[*place]), checks.len());
        for (place, word) in checks.into_iter().zip(found) {
            all[place] = word;
        }
    }
    let dots = all.into_iter().skip(1).flat_map(|word| (0..9).rev().map(move |bit| PATTERNS[word] >> bit & 1 == 1));
    [mask & 2 != 0, mask & 1 != 0].into_iter().chain(dots).chain(std::iter::repeat(true))
}

/// Returns the places of the dots in the order of the stream. The last six are the corners.
fn places(Size { rows, columns }: Size) -> Vec<(usize, usize)> {
    let (right, bottom) = (columns - 1, rows - 1);
    let (all, corners): (Vec<_>, _) = if rows % 2 == 1 {
        (
            (0..rows).rev().flat_map(|y| (0..columns).map(move |x| (x, y))).collect(),
            [(right - 1, 0), (right - 1, bottom), (right, 1), (right, bottom - 1), (0, 0), (0, bottom)],
        )
    } else {
        (
            (0..columns).flat_map(|x| (0..rows).map(move |y| (x, y))).collect(),
            [(right, bottom - 1), (0, bottom - 1), (right - 1, bottom), (1, bottom), (right, 0), (0, 0)],
        )
    };
    all.into_iter().filter(|(x, y)| (x + y) % 2 == 0 && !corners.contains(&(*x, *y))).chain(corners).collect()
}

/// Scores a symbol by Annex A, as its weakest edge less what lonely dots, holes and empty lines cost.
fn score(dots: &Bitmap) -> i64 {
    let (width, height) = (dots.width(), dots.height());
    let mut edges = Vec::new();
    let mut empty = 0i64;
    for (lines, length, upright) in [(height, width, false), (width, height, true)] {
        let inked =
            |line| (0..length).filter(move |at| if upright { dots.get(line, *at) } else { dots.get(*at, line) });
        for edge in [0, lines - 1] {
            let Some((first, last)) = inked(edge).next().zip(inked(edge).next_back()) else { return i64::MIN };
            edges.push((inked(edge).count() + last - first) * lines);
        }
        let blank: Vec<bool> = (1..lines - 1).map(|line| inked(line).next().is_none()).collect();
        for run in blank.chunk_by(bool::eq).filter(|run| run[0]) {
            empty = empty.saturating_add((length as i64).saturating_pow(run.len() as u32));
        }
    }
    let lonely = |&(x, y): &(usize, usize)| {
        let clear = |around: [(isize, isize); 4]| {
            around.iter().all(|(dx, dy)| !dots.get(x.wrapping_add_signed(*dx), y.wrapping_add_signed(*dy)))
        };
        clear([(-1, -1), (1, -1), (-1, 1), (1, 1)]) && (!dots.get(x, y) || clear([(-2, 0), (2, 0), (0, -2), (0, 2)]))
    };
    let holes = (0..height).flat_map(|y| (y % 2..width).step_by(2).map(move |x| (x, y))).filter(lonely).count() as i64;
    (edges.into_iter().min().unwrap_or(0) as i64 - holes * holes).saturating_sub(empty)
}

pub fn encode(data: &str, size: Size) -> Option<Bitmap> {
    let mut words = codewords(data);
    words.resize(capacity(size).filter(|room| *room >= words.len())?, LATCH);
    let places = places(size);
    let draw = |(mask, lit_corners): (usize, bool)| {
        let mut dots = Bitmap::new(size.columns, size.rows);
        for (index, ((x, y), ink)) in places.iter().zip(stream(&words, mask)).enumerate() {
            dots.set(*x, *y, ink || (lit_corners && index + 6 >= places.len()));
        }
        (score(&dots), dots)
    };
    let best =
        |lit_corners| (0..MASK_STEPS.len()).map(|mask| (mask, lit_corners)).map(draw).max_by_key(|drawn| drawn.0);
    let (plain_score, plain) = best(false)?;
    if plain_score <= (size.rows * size.columns / 2) as i64
        && let Some((lit_score, lit)) = best(true)
        && lit_score >= plain_score
    {
        return Some(lit);
    }
    Some(plain)
}
