//! Places a label, and turns each of its rows into one line of a message. The printer starts every line at the left, so
//! tabulations carry each field to its place.

pub mod codes;
mod counters;
mod dates;
pub mod flow;
pub mod needs;
mod slot;
mod time_code;

use crate::families::imaje::profile::ImajeProfile;
use crate::families::imaje::profile::fonts::Generator;
use crate::families::imaje::profile::format::FORMATS;
use crate::families::imaje::protocol::frame::LONGEST_DATA;
use crate::families::imaje::protocol::message::{Block, ImajeMessage, Item, MOST_CODES};
use crate::families::imaje::protocol::parameters::General;
use crate::label::batch::Moment;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{Resolved, Source};
use crate::message::{Message, list_or, messages, text};
use crate::printer::Layout;
use crate::printer::print::{Mark, Print};
use crate::printer::repeat::{self, Repeat, Spacing};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::Look;
use dates::{Calendar, join_separators};
use needs::NeededTables;
use slot::{Shape, Slot};

messages! {
    enum ImajeLayoutProblem {
        UnknownFormat { format: String, known: Message } = "{QUOTE($format)} is no print format. Use {$known}.",
        TooManyCodes = "A Markem-Imaje prints at most four codes in a label. Remove one.",
        TooLarge { bytes: usize, most: usize } = "This label takes {$bytes} bytes, and a Markem-Imaje takes {$most}. \
            Shorten it, or use a smaller logo.",
    }
}

/// The head's number, and a library message's number and title, go before the message.
const LONGEST_MESSAGE: usize = LONGEST_DATA - 11;
/// Assumption: the interval of page 92 is the gap from the end of one print to the start of the next.
const INTERVAL: Spacing = Spacing { step: 1.0, steps: 3..=9000, is_gap: true };

pub struct ImajeLayout {
    label: Resolved,
    rows: Vec<Vec<Slot>>,
    pub(super) profile: ImajeProfile,
    /// It has no general parameters, since those are the line's.
    pub(super) message: ImajeMessage,
    pub(super) needs: NeededTables,
    pub(super) repeat: Option<Repeat>,
    /// The names of the counters behind counters 1 and 2.
    counter_names: Vec<String>,
}

impl ImajeLayout {
    pub fn new(label: Resolved, profile: ImajeProfile, problems: &mut Problems) -> Self {
        if let Some(format) = profile.unknown_format.clone() {
            let known = list_or(FORMATS.iter().map(|format| format.id));
            let fix =
                Fix::new(text!("Use the usual format"), |label| FORMATS[0].id.clone_into(&mut label.profile.format));
            problems.error(None, ImajeLayoutProblem::UnknownFormat { format, known }).offer(fix);
        }
        let rows = slot::place(&label, &profile, problems);
        let counter_names = counters::number(&label, problems);
        let mut writer = Writer {
            profile: &profile,
            counter_names: &counter_names,
            calendar: Calendar::default(),
            message: ImajeMessage::default(),
            problems,
        };
        for (row, slots) in rows.iter().enumerate() {
            writer.add_line(row, slots);
        }
        let Writer { calendar: Calendar { postdates, time_code, needs }, message, .. } = writer;
        let counters = counter_names.iter().map(|name| counters::parameters(name, &label)).collect();
        let message = ImajeMessage { counters, postdates, time_code, ..message };
        let mut layout = Self { label, rows, profile, message, needs, repeat: None, counter_names };
        let bytes = layout.message_with(General::EXAMPLE).bytes().len();
        if bytes > LONGEST_MESSAGE {
            problems.error(None, ImajeLayoutProblem::TooLarge { bytes, most: LONGEST_MESSAGE });
        }
        if let Some(every) = layout.profile.repeat_every {
            layout.repeat = Some(INTERVAL.repeat(every, repeat::length(&layout), &layout.label, problems));
        }
        layout
    }

    pub(super) fn name(&self) -> &str {
        &self.label.name
    }

    /// Lists counters 1 and 2 with their names.
    pub(super) fn counters(&self) -> impl Iterator<Item = (&String, &Counter)> {
        self.counter_names.iter().map(|name| (name, &self.label.counters[name]))
    }

    /// Returns the message for a line that is set up as `general` says.
    pub(super) fn message_with(&self, general: General) -> ImajeMessage {
        let mut general = general.without_algorithm();
        if let Some(repeat) = self.repeat {
            general.switch(General::REPETITIVE, true);
            general.set_number(General::INTERVAL, repeat.steps as u16);
        }
        ImajeMessage { general: Some(general), ..self.message.clone() }
    }
}

impl Layout for ImajeLayout {
    fn draw(&self, moment: Moment) -> Print {
        let height = self.profile.format.height();
        let mut print = Print::blank(height.into(), self.profile.scale);
        print.bands = self.profile.format.bands();
        for slots in &self.rows {
            let mut line = String::new();
            let mut end = 0;
            for slot in slots {
                let text = self.label.text(&slot.source, moment);
                let (text, dots) = match &slot.shape {
                    Shape::Space => (text, Bitmap::new(slot.width as usize, slot.height.into())),
                    Shape::Logo(dots) => (text, dots.clone()),
                    Shape::Code(symbol) => symbol.draw(&text),
                    Shape::Text => {
                        // A shorter shift code keeps the place of the longest.
                        let text = format!("{text:0$}", self.label.widest(&slot.source));
                        let look = Look { strokes: slot.expansion.into(), ..Look::PLAIN };
                        let dots = self.profile.font(slot.height).draw(&text, look);
                        (text, dots)
                    }
                };
                if slot.prints() {
                    // A gap within a row reads as one space.
                    if slot.x > end && !line.is_empty() {
                        line.push(' ');
                    }
                    line += &text;
                    end = slot.end();
                }
                print.marks.push(Mark::new(Some(slot.id), slot.x, (height - slot.top).into(), dots));
            }
            print.lines.push(line);
        }
        print
    }
}

/// Builds the message's lines, and gathers the parameters that they need.
struct Writer<'a> {
    profile: &'a ImajeProfile,
    counter_names: &'a [String],
    calendar: Calendar,
    message: ImajeMessage,
    problems: &'a mut Problems,
}

impl Writer<'_> {
    fn add_line(&mut self, row: usize, slots: &[Slot]) {
        let mut blocks: Vec<Block> = Vec::new();
        let mut end = 0;
        for slot in slots.iter().filter(|slot| slot.prints()) {
            let (position, font) = (slot.bottom(), Generator::up_to(slot.height).number);
            let items = [tabs(slot.x - end), self.items_of_slot(slot)].concat();
            match blocks.last_mut() {
                Some(last) if (last.position, last.font, last.expansion) == (position, font, slot.expansion) => {
                    last.items.extend(items);
                }
                _ => blocks.push(Block { position, font, expansion: slot.expansion, items }),
            }
            end = slot.end();
        }
        let rest = slots.last().map_or(0, Slot::end) - end;
        match blocks.last_mut() {
            Some(last) => last.items.extend(tabs(rest)),
            // The manual shows no line without a block, so an empty row gets one blank stroke.
            None => {
                let format = self.profile.format;
                let position = format.tops.get(row).map_or(1, |top| top + 1 - format.usual);
                let font = Generator::up_to(format.usual).number;
                blocks.push(Block { position, font, expansion: 1, items: tabs(rest.max(1)) });
            }
        }
        self.message.lines.push(blocks);
    }

    fn items_of_slot(&mut self, slot: &Slot) -> Vec<Item> {
        match (&slot.shape, &slot.source) {
            (Shape::Logo(dots), _) => vec![Item::Graphic(dots.clone())],
            (Shape::Code(_), _) if self.message.codes.len() == MOST_CODES => {
                self.problems.error(slot.id, ImajeLayoutProblem::TooManyCodes);
                Vec::new()
            }
            (Shape::Code(symbol), Source::Code(code)) => {
                let data = code.spelled(["", ""], "").iter().flat_map(|source| self.items(slot.id, source)).collect();
                self.message.codes.push(symbol.parameters());
                // Page 105 numbers the codes 1, 2, 3 and 0.
                let definition = (self.message.codes.len() % MOST_CODES) as u8;
                vec![Item::Code { definition, data: symbol.complete(code, data, self.profile.code_128_shift) }]
            }
            (_, source) => {
                let mut items = self.items(slot.id, source);
                join_separators(&mut items);
                items
            }
        }
    }

    fn items(&mut self, id: FieldId, source: &Source) -> Vec<Item> {
        match source {
            Source::Text(text) => text.bytes().map(Item::Character).collect(),
            Source::Date(date) => self.calendar.date(id, date, self.problems),
            Source::Shift(shifts) => self.calendar.shifts(id, shifts, self.problems),
            Source::Counter(name) => {
                let index = self.counter_names.iter().position(|own| own == name);
                Vec::from_iter(index.map(|index| Item::Counter(index as u8 + 1)))
            }
            Source::Space(_) | Source::Code(_) | Source::Logo(_) => Vec::new(),
        }
    }
}

/// One tabulation has at most 255 strokes (page 107).
fn tabs(strokes: u32) -> Vec<Item> {
    (0..strokes).step_by(255).map(|done| Item::Tab((strokes - done).min(255) as u8)).collect()
}
