//! A message as the label commands of part 7, and the commands that carry it.

use super::clocks::share_out;
use super::message::{AxMessage, ClockField, ClockOffset, Item, Pen, Serial, Table, Thing, Window};
use super::wire::{command, yes_no};
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::units::TimeOfDay;
use crate::link::traffic::Command;

/// Part 9, `OM`.
pub fn store(name: &str, message: &AxMessage) -> Command {
    command(format!("store the label {name:?}"), &format!("OM{:02}{name}{}", name.len(), label_data(message)))
}

/// Part 9, `ON`.
pub fn put_online(name: &str) -> Command {
    command(format!("put {name:?} online"), &format!("ON1{:02}{name}", name.len()))
}

pub fn load_table(table: Table, text: &str) -> Command {
    command(format!("load the {}, which all labels share", table.title()), &format!("{}{text}", table.command()))
}

pub fn label_data(message: &AxMessage) -> String {
    let fields: Vec<ClockField> = message
        .things()
        .filter_map(|thing| if let Thing::Clock(field) = thing { Some(*field) } else { None })
        .collect();
    let clocks = share_out(&fields);
    let mut writer = Writer { clocks: clocks.of_field.into_iter(), ..Writer::default() };
    for (index, line) in message.lines.iter().enumerate() {
        if index > 0 {
            writer.next_line();
        }
        for run in line.chunk_by(|a, b| a == b && a.thing == Thing::Character(' ')) {
            writer.write(&run[0], run.len());
        }
    }
    for (index, ClockOffset { years, days, hours, minutes }) in clocks.offsets.into_iter().enumerate() {
        for (unit, amount) in
            [('A', years), ('C', days), ('E', hours), ('F', minutes)].into_iter().filter(|part| part.1 > 0)
        {
            writer.escape(&format!("o{}{unit}{amount:03}", index + 1));
        }
    }
    // Data of just "?" would turn the store into a query.
    if writer.data == "?" { "\x1Bu1?".to_owned() } else { writer.data }
}

#[derive(Default)]
struct Writer {
    data: String,
    pen: Pen,
    /// The Unicode page, once one has been chosen on this line.
    page: Option<u8>,
    windows: usize,
    in_code: bool,
    /// Where the last clock field ends in the data.
    clock_end: Option<usize>,
    clocks: std::vec::IntoIter<usize>,
}

impl Writer {
    fn escape(&mut self, command: &str) {
        self.data.push('\x1B');
        self.data += command;
    }

    /// The manual names only bold and the character set as what `r` resets, so nothing is left for it to reset.
    fn next_line(&mut self) {
        self.take(Pen::default());
        self.escape("r");
        self.page = None;
    }

    fn take(&mut self, pen: Pen) {
        let old = std::mem::replace(&mut self.pen, pen);
        if pen.size != old.size {
            self.escape(&format!("u{}", pen.size + 1));
        }
        if pen.bold != old.bold {
            self.escape(if pen.bold { "k" } else { "v" });
        }
        if pen.reverse != old.reverse {
            self.escape(&format!("d1{}", yes_no(pen.reverse)));
        }
        if pen.invert != old.invert {
            self.escape(&format!("e1{}", yes_no(pen.invert)));
        }
    }

    /// Only spaces come more than once.
    fn write(&mut self, item: &Item, times: usize) {
        self.take(item.pen);
        // Note 1 of `n` can be read so that a text like "2B" goes on with a field of clock 2. An idle `u` parts them.
        if matches!(item.thing, Thing::Character('1'..='4')) && self.clock_end == Some(self.data.len()) && !self.in_code
        {
            self.escape(&format!("u{}", self.pen.size + 1));
        }
        match &item.thing {
            Thing::Character(' ') if self.in_code => self.data += &" ".repeat(times),
            Thing::Character(' ') => self.spaces(times),
            Thing::Character(c) if c.is_ascii_graphic() => self.data.push(*c),
            Thing::Character(c) => self.unicode(*c),
            Thing::ThinSpace => self.escape("~N"),
            Thing::Clock(field) => self.clock(*field),
            Thing::Serial(serial) => self.serial(serial),
            Thing::Shifts(windows) => self.shifts(windows),
            Thing::External(field) => {
                self.escape(&format!("|{:04}00{:04}01{}", field.length, field.offset, u8::from(field.by_ethernet)));
            }
            Thing::CodeStart(command) => {
                self.escape(command);
                self.in_code = true;
            }
            Thing::CodeEnd(command) => {
                self.escape(&format!("{command}0"));
                self.in_code = false;
            }
            Thing::Logo(name) => self.escape(&format!("x{}{name}", name.len())),
            Thing::Unknown(bytes) => self.data += &crate::link::traffic::readable(bytes),
        }
    }

    /// `<` takes three bytes for up to nine.
    fn spaces(&mut self, mut count: usize) {
        while count > 3 {
            self.escape(&format!("<{}", count.min(9)));
            count -= count.min(9);
        }
        self.data += &" ".repeat(count);
    }

    fn unicode(&mut self, c: char) {
        let [.., page, number] = u32::from(c).to_be_bytes();
        if self.page.replace(0) != Some(page) {
            self.escape(&format!("h{page:02X}"));
        }
        self.escape(&format!("i{number:02X}"));
        // The manual does not say that plain bytes stay on page 00.
        if page != 0 {
            self.escape("h00");
        }
    }

    fn clock(&mut self, field: ClockField) {
        let (clock, letter) = (self.clocks.next().unwrap_or(0) + 1, char::from(field.letter));
        self.escape(&match (field.digits, field.calendar) {
            (Digits::Latin, Calendar::Gregorian) => format!("n{clock}{letter}"),
            // Not `w`: its table calls language 1 Jalali, which may change the date and not only its digits.
            (digits, calendar) => format!("}}{clock}{letter}{}{}", digits as u8, calendar as u8),
        });
        self.clock_end = Some(self.data.len());
    }

    fn serial(&mut self, serial: &Serial) {
        let Serial { id, width, first, last, step, repeats, next, letters: [from, to], .. } = serial;
        let (linked, zeros) = (yes_no(serial.linked), yes_no(serial.leading_zeros));
        let place = match (from.is_empty(), serial.letters_after) {
            (true, _) => 'N',
            (false, false) => 'P',
            (false, true) => 'S',
        };
        let limits = format!("{first:0width$}{last:0width$}{step:0width$}");
        self.escape(&format!(
            "j{id}{linked}{width:02}{limits}{zeros}{place}{}{from}{to}{next}{repeats:05}N",
            from.len()
        ));
    }

    /// Assumption: the alternatives follow one `p` and its count. The manual's example has only one.
    fn shifts(&mut self, windows: &[Window]) {
        let digits = |time: TimeOfDay| format!("{:02}{:02}", time.hour(), time.minute());
        self.escape(&format!("p{}", windows.len()));
        for Window { from, to, code } in windows {
            self.windows += 1;
            self.data += &format!("{}{}{}{}{code}", self.windows, digits(*from), digits(*to), code.len());
        }
    }
}
