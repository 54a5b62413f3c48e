//! A message as the virtual printer keeps it: the parameters apart, and the text as it came.

#[derive(Clone, Default)]
pub struct Stored {
    pub general: [u8; 14],
    pub counters: Vec<[u8; 26]>,
    pub postdates: Vec<[u8; 2]>,
    pub codes: Vec<[u8; 10]>,
    pub time_code: Option<[u8; 5]>,
    /// It runs from the first line's delimiter to that of the end. It is empty while there is no message.
    pub text: Vec<u8>,
}

pub fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}

fn take_up_to<const N: usize>(bytes: &mut &[u8], count: u8, most: u8) -> Option<Vec<[u8; N]>> {
    if count > most { None } else { (0..count).map(|_| take(bytes)).collect() }
}

pub fn number(digits: &[u8]) -> Option<i64> {
    digits.iter().try_fold(0, |number, digit| Some(number * 10 + i64::from(char::from(*digit).to_digit(10)?)))
}

impl Stored {
    /// A printer without a message still has the line's margins and speed.
    pub fn empty() -> Self {
        Self { general: [0, 0, 2, 1, 0, 10, 0, 10, 0, 20, 0, 200, 0, 0], ..Self::default() }
    }

    /// Returns this message with the parameters, the text or both replaced (pages 47 and 91).
    pub fn updated(&self, mut bytes: &[u8]) -> Option<Self> {
        let [first, second] = take(&mut bytes)?;
        if second & 0xE8 != 0x20 || first & 0xC0 == 0 {
            return None;
        }
        let has_general = first & 0x80 != 0;
        let mut new = Self {
            general: if has_general { take(&mut bytes)? } else { self.general },
            counters: take_up_to(&mut bytes, first >> 2 & 3, 2)?,
            postdates: take_up_to(&mut bytes, first & 3, 2)?,
            codes: take_up_to(&mut bytes, second & 7, 4)?,
            time_code: if second & 0x10 != 0 { Some(take(&mut bytes)?) } else { None },
            text: Vec::new(),
        };
        if [first, second] == [0x40, 0x20] {
            new = self.clone();
        }
        new.text = if first & 0x40 != 0 { bytes.to_vec() } else { self.text.clone() };
        let has_right_length = (first & 0x40 != 0) != bytes.is_empty();
        (has_right_length && new.counters.iter().all(|counter| Counter::of(counter).is_some())).then_some(new)
    }

    /// Returns the data of the reply to 43h (page 80).
    pub fn reply(&self) -> Vec<u8> {
        let first =
            0x80 | u8::from(!self.text.is_empty()) << 6 | (self.counters.len() * 4 + self.postdates.len()) as u8;
        let second = 0x20 | u8::from(self.time_code.is_some()) << 4 | self.codes.len() as u8;
        let mut bytes = vec![first, second];
        bytes.extend(self.general);
        bytes.extend(self.counters.concat());
        bytes.extend(self.postdates.concat());
        bytes.extend(self.codes.concat());
        bytes.extend(self.time_code.iter().flatten());
        bytes.extend(&self.text);
        bytes
    }

    pub fn counter(&self, index: usize) -> Option<Counter> {
        Counter::of(self.counters.get(index)?)
    }
}

/// The set-up of a counter (pages 93 and 94).
pub struct Counter {
    look: u8,
    trigger: u8,
    pub start: i64,
    end: i64,
    step: i64,
    divider: u32,
}

/// Where a counter stands.
#[derive(Clone, Copy, Default)]
pub struct Count {
    pub value: i64,
    /// So many packs have had this value.
    pub batch: u32,
}

impl Counter {
    fn of(bytes: &[u8; 26]) -> Option<Self> {
        let counter = Self {
            look: bytes[0],
            trigger: bytes[1],
            start: number(&bytes[2..11])?,
            end: number(&bytes[11..20])?,
            step: number(&bytes[20..22])?,
            divider: u32::from_be_bytes([0, bytes[23], bytes[24], bytes[25]]),
        };
        ((1..=9).contains(&(counter.look & 0x0F)) && counter.step > 0).then_some(counter)
    }

    pub fn restarts_at_each_pack(&self) -> bool {
        self.look & 0x20 != 0
    }

    pub fn text(&self, count: Count) -> String {
        let width = usize::from(self.look & 0x0F);
        let value = count.value % 10i64.pow(width as u32);
        if self.look & 0x80 != 0 { format!("{value:0width$}") } else { format!("{value:width$}") }
    }

    /// Moves on after a print, and returns whether that carries into the next counter.
    pub fn after_print(&self, count: &mut Count, is_carried: bool) -> bool {
        let moves = match self.trigger >> 5 {
            3 | 4 => true,
            5 => is_carried,
            _ => false,
        };
        count.batch += u32::from(moves);
        if !moves || count.batch < self.divider {
            return false;
        }
        let counts_down = self.look & 0x10 != 0;
        let next = if counts_down { count.value - self.step } else { count.value + self.step };
        let is_past_end = if counts_down { next < self.end } else { next > self.end };
        *count = Count { value: if is_past_end { self.start } else { next }, batch: 0 };
        is_past_end && self.trigger & 1 != 0
    }
}
