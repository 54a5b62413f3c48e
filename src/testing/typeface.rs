//! A tiny TrueType font, which is the only installed one as far as the library's tests can see.
//!
//! Each glyph is one upright bar, whose height in tenths of an em is [`bar`]. So the order of letters can be read off dots.

pub const FAMILY: &str = "Test Bars";
const UNITS: u16 = 1000;
/// Hebrew, Arabic with its digits, and Chinese without U+4E00.
const RANGES: [(u32, u32); 6] =
    [(0x5D0, 0x5EA), (0x621, 0x64A), (0x660, 0x669), (0x3001, 0x3002), (0x4E01, 0x9FFF), (0xFF0C, 0xFF0C)];
const BARS: u32 = 7;

/// Returns the height of a character's bar, from 1 to 7.
pub fn bar(c: char) -> u32 {
    u32::from(c) % BARS + 1
}

fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

fn longs(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

pub fn file() -> Vec<u8> {
    file_of(&RANGES)
}

/// Writes the tables as the OpenType specification lays them out. Each range is a first and a last character.
pub fn file_of(ranges: &[(u32, u32)]) -> Vec<u8> {
    let count = BARS as u16 + 1;
    let (mut glyphs, mut places) = (Vec::new(), vec![0, 0]);
    for top in (1..count).map(|bar| bar * 100) {
        glyphs.extend(words(&[1, 200, 0, 400, top, 3, 0, 0x0101, 0x0101]));
        glyphs.extend(words(&[200, 0, 200, 0, 0, top, 0, top.wrapping_neg()]));
        places.push(glyphs.len() as u16 / 2);
    }
    let characters = ranges.iter().flat_map(|(first, last)| *first..=*last);
    let groups: Vec<u32> = characters.flat_map(|code| [code, code, code % BARS + 1]).collect();
    let size = groups.len() as u32;
    let map = [words(&[0, 1, 3, 10, 0, 12, 12, 0]), longs(&[16 + 4 * size, 0, size / 3]), longs(&groups)].concat();
    let name: Vec<u16> = FAMILY.encode_utf16().collect();
    let record = |id: u16| words(&[3, 1, 0x409, id, 2 * name.len() as u16, 0]);
    let head =
        [words(&[1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, UNITS]), vec![0; 16], words(&[0, 0, 600, 700, 0, 8, 2, 0, 0])];
    let tables = [
        (b"cmap", map),
        (b"glyf", glyphs),
        (b"head", head.concat()),
        (b"hhea", [words(&[1, 0, 800, 200u16.wrapping_neg(), 0, 600]), vec![0; 22], words(&[count])].concat()),
        (b"hmtx", words(&[600, 200]).repeat(count.into())),
        (b"loca", words(&places)),
        (b"maxp", [words(&[1, 0, count, 4, 1]), vec![0; 22]].concat()),
        (b"name", [words(&[0, 2, 30]), record(1), record(6), words(&name)].concat()),
        (b"post", [words(&[3, 0]), vec![0; 28]].concat()),
    ];
    let (mut file, mut body) = (words(&[1, 0, tables.len() as u16, 128, 3, 16]), Vec::new());
    for (tag, table) in &tables {
        file.extend(*tag);
        file.extend(longs(&[0, (12 + 16 * tables.len() + body.len()) as u32, table.len() as u32]));
        body.extend(table);
        body.resize(body.len().next_multiple_of(4), 0);
    }
    [file, body].concat()
}
