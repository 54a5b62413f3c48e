//! Handles the commands for the virtual controller's heads, clock, counts and other settings.

use jiff::civil::{Date, Time};

use super::counts::{NINES, UserCount};
use super::request::{Answer, Request, SILENCE, UNKNOWN};
use super::state::{Controller, PLAIN};
use crate::families::series2::protocol::errors::Code;
use crate::families::series2::protocol::heads::MOST_DOTS;
use crate::families::series2::quirks::{ENCODER_MULTIPLIER, LIST_SKIPS};
use crate::label::units::{Dots, Mils};
use crate::printer::heads::{Head, Side};
use crate::printer::simulator::World;

/// These queries have fixed answers, because they ask about hardware that a virtual controller does not have.
#[rustfmt::skip]
const FIXED: [(&str, &str); 18] = [
    ("QFRM", "VIRTUAL,01/01/96"), ("QBAT", "OK"), ("QMAX", "1500"), ("QMEM", "131072,131072,1048576,1048576"),
    ("QADR", "1"), ("QNET", "1"), ("QNXT", "1"), ("GLDR", "1"), ("QAS1", "NO ERROR"), ("QAD1", "HISTORY OFF"),
    ("QSS1", "NO ERROR"), ("QSS2", "NO ERROR"), ("QSS3", "NO ERROR"), ("QSS4", "NO ERROR"),
    ("QSD1", "HISTORY OFF"), ("QSD2", "HISTORY OFF"), ("QSD3", "HISTORY OFF"), ("QSD4", "HISTORY OFF"),
];

fn head_arguments(head: &Head) -> String {
    let direction = match head.side {
        Side::LeftToRight => 0,
        Side::RightToLeft => 1,
    };
    format!("{},{},{direction}", head.dots.0, head.offset.0)
}

impl Controller {
    pub(super) fn setting(&self, letters: &str) -> u32 {
        self.plain.get(letters).and_then(|value| value.parse().ok()).unwrap_or(0)
    }

    pub(super) fn dots_of(&self, line: u8) -> Option<&[(u16, u16)]> {
        self.lines.iter().find(|(number, _)| *number == line).map(|(_, runs)| runs.as_slice())
    }

    fn set_line(&mut self, number: u8, runs: Vec<(u16, u16)>) {
        match self.lines.iter_mut().find(|line| line.0 == number) {
            Some(line) => line.1 = runs,
            None => self.lines.insert(self.lines.iter().take_while(|line| line.0 < number).count(), (number, runs)),
        }
    }

    fn dots_up_to(&self, position: u8) -> u16 {
        self.heads.range(..=position).map(|(_, head)| head.dots.0).sum()
    }

    pub(super) fn handle_heads(&mut self, request: &Request, world: &mut World) -> Answer {
        let heads = self.heads.iter().map(|(position, head)| format!("{position},{}", head_arguments(head)));
        let line = |number: u8, runs: &[(u16, u16)]| {
            runs.iter().fold(number.to_string(), |line, (first, last)| format!("{line},{first}:{last}"))
        };
        let lines = self.lines.iter().map(|(number, runs)| line(*number, runs));
        match request.name.as_str() {
            "QHED" => return request.reply(self.heads.len()),
            "QPHD" => return request.each(heads),
            "HDIR" => return request.list(heads),
            "GHED" => return request.page(heads, world.has(LIST_SKIPS)),
            "GPHD" => {
                let position = request.number(0, ..)?;
                return request
                    .reply(format!("{},{position}", head_arguments(self.heads.get(&position).ok_or(Code(30, 0))?)));
            }
            "QLIN" => return request.reply(self.lines.len()),
            "QPLN" => return request.each(lines),
            "GLIN" => return request.page(lines, world.has(LIST_SKIPS)),
            "GLGL" => {
                let number = request.number(0, 1..=36)?;
                return request.reply(line(number, self.dots_of(number).ok_or(Code(29, 0))?));
            }
            "SPHD" => {
                let dots = request.number(0, 1..=MOST_DOTS)?;
                let offset = request.number(1, 0..=99_999)?;
                let side = if request.count(2)? == 0 { Side::LeftToRight } else { Side::RightToLeft };
                let position = request.number(3, 1..=32)?;
                if offset == 0 {
                    return Err(Code(50, 0));
                }
                self.heads.insert(position, Head { dots: Dots(dots), offset: Mils(offset), side });
                let last = self.dots_up_to(position);
                self.set_line(position, vec![(last - dots + 1, last)]);
            }
            // Assumption: the logical lines that lose their dots go with it.
            "DPHD" => {
                self.heads.remove(&request.number(0, ..)?).ok_or(Code(30, 0))?;
                let dots = self.dots_up_to(u8::MAX);
                self.lines.retain(|(_, runs)| runs.iter().all(|run| run.1 <= dots));
            }
            "SLGL" => {
                let run = |index| match request.colons(index)? {
                    [first @ 1..=u16::MAX, last] if first <= last && last <= self.dots_up_to(u8::MAX) => {
                        Ok((first, last))
                    }
                    _ => Err(Code(32, 0)),
                };
                let runs = (1..request.arguments.len().max(2)).map(run).collect::<Result<_, _>>()?;
                self.set_line(request.number(0, 1..=36)?, runs);
            }
            _ => return Err(UNKNOWN),
        }
        SILENCE
    }

    pub(super) fn handle_settings(&mut self, request: &Request, world: &mut World) -> Answer {
        let now = world.now();
        let small = |number: u16| number.min(127) as i8;
        let mut shifts: Vec<_> = self.shifts.iter().copied().zip(1..).collect();
        shifts.sort();
        match request.name.as_str() {
            "GTIM" => return request.reply(now.strftime("%H:%M:%S")),
            "GDAT" => {
                return request.reply(format!(
                    "{}:{:02}",
                    self.today(now).strftime("%d:%m"),
                    self.today(now).year() % 100
                ));
            }
            "GENC" if world.has(ENCODER_MULTIPLIER) => return request.reply(self.setting("ENC") / 2),
            "GDRT" => return request.reply(self.rollover),
            "GSFT" => return request.list(shifts.iter().map(|(start, _)| format!("{start}:00"))),
            "QSFT" => return request.list(shifts.iter().map(|(start, number)| format!("{number:02},{start}"))),
            "GGST" => return request.each((1..).zip(&self.strings).map(|(id, text)| format!("{id},\"{text}\""))),
            "QFON" => return request.reply(self.fonts.values().filter(|number| **number != 0).count() + 1),
            "FDIR" => {
                let mut fonts = std::collections::BTreeMap::from([(0, "EPROM")]);
                fonts.extend(self.fonts.iter().map(|(name, number)| (*number, name.as_str())));
                return request.list(fonts.iter().map(|(number, name)| format!("{number}:{name}")));
            }
            "STIM" => {
                let [hour, minute, second] = request.colons(0)?.map(small);
                world.set_clock(
                    now.date().to_datetime(Time::new(hour, minute, second, 0).map_err(|_| request.malformed())?),
                );
            }
            "SDAT" => {
                let [day, month, year] = request.colons(0)?.map(small);
                let date = Date::new(i16::from(year) + if year < 70 { 2000 } else { 1900 }, month, day).ok();
                world.set_clock(date.filter(|_| year < 100).ok_or(request.malformed())?.to_datetime(now.time()));
            }
            "SDRT" => self.rollover = request.time(0)?,
            "SSFT" if (1..=24).contains(&request.arguments.len()) => {
                self.shifts =
                    (0..request.arguments.len()).map(|index| request.time(index)).collect::<Result<_, _>>()?;
            }
            "SSFT" => return Err(request.malformed()),
            "SGST" => {
                self.strings[request.number::<usize>(0, 1..=10)? - 1] = request.text(1)?.chars().take(25).collect()
            }
            "FDEL" => {
                let number = request.number(0, 1..=22)?;
                self.fonts.retain(|_, own| *own != number);
            }
            "FCLR" => self.fonts.retain(|_, number| !(1..=20).contains(number)),
            "PING" => return Ok(vec!["PONG,1,0,1".to_owned()]),
            "TLNS" | "PONG" | "FRMD" => {
                request.text(0)?;
            }
            _ => return self.handle_plain(request),
        }
        SILENCE
    }

    fn handle_plain(&mut self, request: &Request) -> Answer {
        if let Some((_, data)) = FIXED.iter().find(|(name, _)| *name == request.name) {
            return request.reply(data);
        }
        let (verb, letters) = request.name.split_at(1);
        let (letters, usual) = PLAIN.into_iter().find(|setting| setting.0 == letters).ok_or(UNKNOWN)?;
        let value = match (verb, letters) {
            ("G", "LNS") => {
                let speed = self.setting(letters);
                return request.reply(format!("{speed},{}", if speed == 0 { "ACTUAL" } else { "SIMULATED" }));
            }
            ("G", _) => return request.reply(&self.plain[letters]),
            // Assumption: a limit keeps a print's length within bounds.
            ("S", "HMI") => request.number(0, 0..=999)?.to_string(),
            ("S", _) if usual.contains(',') => request.text(1).map(|_| request.arguments.join(","))?,
            ("S", _) => request.count(0)?.to_string(),
            _ => return Err(UNKNOWN),
        };
        self.plain.insert(letters, value);
        SILENCE
    }
}

impl Controller {
    pub(super) fn handle_counts(&mut self, request: &Request, _: &mut World) -> Answer {
        let counts = &mut self.counts;
        let user = usize::from(request.name.ends_with('2'));
        match request.name.as_str() {
            "GSEQ" => return request.reply(format!("{},{}", counts.sequence, counts.modulus)),
            "GPRD" => return request.reply(counts.product),
            "GPAL" => return request.reply(format!("{},{},{}", counts.on_pallet, counts.pallets, counts.pallet_size)),
            "GSFC" => return request.reply(counts.shift),
            "GPSC" => return request.reply(counts.previous_shift),
            "GMBX" => return request.reply(counts.missed),
            "GUC1" | "GUC2" => {
                let UserCount { value, down, delta, modulus } = counts.user[user];
                return request.reply(format!("{value},{},{delta},{modulus}", if down { '-' } else { '+' }));
            }
            "SSEQ" => {
                let sequence = request.count(0)?;
                // The modulus must be a number, but is kept as written.
                request.count(1)?;
                counts.modulus = request.text(1)?.to_owned();
                counts.sequence = sequence;
            }
            "SPRD" => counts.product = request.count(0)?,
            "SPAL" => {
                let on_pallet = request.count(0)?;
                let pallets = request.count(1)?;
                counts.pallet_size = request.number(2, 1..=NINES)?;
                counts.on_pallet = on_pallet;
                counts.pallets = pallets;
            }
            "SSFC" => counts.shift = request.count(0)?,
            "SMBX" => counts.missed = request.count(0)?,
            "SUC1" | "SUC2" => {
                let down = match request.text(1)? {
                    "+" => false,
                    "-" => true,
                    _ => return Err(request.malformed()),
                };
                counts.user[user] = UserCount {
                    value: request.count(0)?,
                    down,
                    delta: request.count(2)?,
                    modulus: request.number(3, 1..=NINES)?,
                };
            }
            "CLRC" => {
                counts.sequence = 0;
                counts.product = 0;
                counts.shift = 0;
                counts.pallets = 0;
                counts.on_pallet = 0;
                for count in &mut counts.user {
                    count.value = 0;
                }
            }
            _ => return Err(UNKNOWN),
        }
        SILENCE
    }
}
