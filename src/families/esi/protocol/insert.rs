//! Reads the inserts of 5.10, for the virtual printer and for imports. The compiler has its own tables.

#[derive(Clone, Copy)]
pub enum Insert {
    Serializer(usize),
    /// It holds a source and a format of 5.10.40. Source 4 is the pull week here, and 5 the pull month.
    Date(u8, u8),
    /// It holds the insert's own code, and prints a time, a week or a table's entry.
    Clock(u8),
    Remote(usize),
    Ucn,
}

impl Insert {
    /// Returns `None` for a code or parameter that 5.10 lacks.
    pub fn new(code: u8, data: &[u8]) -> Option<Self> {
        // These are the older inserts of each source, in the order of the formats. No insert has the code FF.
        const OLDER: [(u8, [u8; 8]); 5] = [
            (0, [0x01, 0x02, 0xFF, 0x03, 0x05, 0x09, 0x08, 0x07]),
            (1, [0x0F, 0x10, 0xFF, 0x11, 0x12, 0x15, 0x14, 0x13]),
            (2, [0x1C, 0x1D, 0xFF, 0x1E, 0x1F, 0x22, 0x21, 0x20]),
            (4, [0x23, 0x33, 0x34, 0x24, 0x35, 0x37, 0x25, 0x36]),
            (5, [0x3A, 0x3D, 0x3E, 0x3B, 0x3F, 0x41, 0x3C, 0x40]),
        ];
        Some(match (code, data) {
            (0x00, _) => Self::Serializer(0),
            (0x1B, _) => Self::Serializer(1),
            (0x32, _) => Self::Serializer(2),
            (0x04 | 0x06 | 0x0A..=0x0D | 0x17 | 0x18 | 0x27 | 0x29 | 0x2C | 0x42, _) => Self::Clock(code),
            (0x28, _) => Self::Ucn,
            (0x2A, [number @ 1..=10]) => Self::Remote(usize::from(*number) - 1),
            (0x2D, _) => Self::Remote(0),
            (0x2F..=0x31, _) => Self::Remote(usize::from(code - 0x2E)),
            (0x2B, [source @ 0, format @ 1..=11] | [source @ 1..=3, format @ 1..=8]) => Self::Date(*source, *format),
            (0xFF, _) => return None,
            _ => OLDER.iter().find_map(|(source, codes)| {
                Some(Self::Date(*source, codes.iter().position(|known| *known == code)? as u8 + 1))
            })?,
        })
    }
}
