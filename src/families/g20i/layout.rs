//! Places a label as a G20i will: up to six lines of one font size, each a row of characters from the left.

use super::codes::{self, Bars};
use super::compile::{G20iMessage, Switch, item, place_for};
use super::size::{HEAD, MOST_LINES, Size};
use super::wire::{self, LONGEST_COMMAND, USUAL_STATION};
use super::{STOP_TO_SWITCH, counters, dates, download, text};
use crate::label::batch::Moment;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::{Piece, Resolved, Source};
use crate::label::shift::Shifts;
use crate::label::units::Strokes;
use crate::label::words::count;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::font_set::FontSet;
use crate::printer::print::{Mark, Print, Scale};
use crate::raster::bitmap::Bitmap;

/// "Set message". A variable item counts as it is written there.
const LONGEST_LINE: usize = 100;
/// More than a sound line can print: the rest of a wild one is not drawn.
const LONGEST_DRAWN: usize = 500;
/// The bytes of the message command with six empty lines.
const EMPTY_MESSAGE: usize = 7 + 4 * MOST_LINES;
const SHIFT_TABLES: usize = 3;
const MOST_SHIFTS: usize = 5;

pub struct G20iLayout {
    label: Resolved,
    scale: Scale,
    fonts: FontSet,
    switch: Switch,
    message: G20iMessage,
}

impl G20iLayout {
    pub fn new(label: Resolved, profile: &Profile, problems: &mut Problems) -> Self {
        text::check_name(&label.name, problems);
        let fitting = Size::fitting(label.lines.len());
        let size = profile.format.parse().unwrap_or_else(|why: String| {
            problems.error(None, why).offer(use_size(fitting));
            fitting
        });
        let mut message = G20iMessage {
            name: label.name.clone(),
            size,
            uppercase: text::choose_font(&label, profile, problems),
            lines: vec![String::new(); label.lines.len()],
            clockwork: Default::default(),
            shifts: Vec::new(),
            counters: Default::default(),
        };
        let fonts = FontSet::new(&super::G20i, profile);
        for piece in label.pieces() {
            check_room(piece.id, size, fitting, problems);
            check_style(piece, size, size.advance(&fonts), problems);
            text::check_characters(&label, piece, problems);
            add(piece, &label, size.advance(&fonts), &mut message, problems);
        }
        warn_of_lookalikes(&message.lines, problems);
        let switch = if STOP_TO_SWITCH.is_on(profile) { Switch::Stopped } else { Switch::WhilePrinting };
        Self { label, scale: super::scale(profile), fonts, switch, message }
    }

    fn text(&self, source: &Source, moment: Moment) -> String {
        match source {
            Source::Space(width) => " ".repeat(spaces(*width, self.message.size.advance(&self.fonts))),
            // Assumption: without zeros, nothing fills a counter's width.
            Source::Counter(_) => self.label.text(source, moment).trim_start().to_owned(),
            _ => self.label.text(source, moment),
        }
    }
}

impl Layout for G20iLayout {
    fn draw(&self, moment: Moment) -> Print {
        let size = self.message.size;
        let mut print = Print::blank(HEAD, self.scale);
        print.bands = (0..size.lines()).map(|line| size.band(line)).collect();
        print.lines = vec![String::new(); self.label.lines.len()];
        let mut ends = vec![0; print.lines.len()];
        for Piece { id, source, .. } in self.label.pieces() {
            let line = &mut print.lines[id.line];
            let before = line.chars().count();
            let text: String = self.text(source, moment).chars().take(LONGEST_DRAWN.saturating_sub(before)).collect();
            let figure = |(text, dots)| (text, Mark::new(None, ends[id.line], size.band(id.line).top, dots));
            let (text, mark) = match source {
                Source::Code(code) => figure(Bars::of(code).draw(&text, size, codes::spacing(code))),
                Source::Logo(logo) => figure((text, Bitmap::from(&logo.dots))),
                _ => (text.clone(), size.mark(&self.fonts, &text, id.line, ends[id.line])),
            };
            ends[id.line] = print.marks.push_mut(Mark { field: Some(*id), ..mark }).end().x;
            *line += &text;
        }
        print
    }

    fn compile(&self) -> Vec<Command> {
        self.message.commands(self.switch).iter().map(|command| wire::frame(command, Some(USUAL_STATION))).collect()
    }

    fn for_plc(&self) -> Option<String> {
        Some(self.message.for_plc(self.switch))
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        download::plan(&self.message, self.switch, wire, request)
    }
}

/// Adds a field to the end of its line, and blames it where it is the first to go past a limit.
fn add(piece: &Piece, label: &Resolved, space: Strokes, message: &mut G20iMessage, problems: &mut Problems) {
    let id = piece.id;
    let markup = match &piece.source {
        Source::Text(text) => text.clone(),
        Source::Space(width) => " ".repeat(spaces(*width, space)),
        Source::Date(date) => dates::markup(id, date, &mut message.clockwork, problems),
        Source::Counter(name) => counters::markup(id, name, &label.counters, &mut message.counters, problems),
        Source::Shift(shifts) => shift_markup(id, shifts, &mut message.shifts, problems),
        Source::Code(code) => codes::markup(id, code, label, message.size, &mut message.counters, problems),
        Source::Logo(logo) => codes::logo_markup(id, logo, message.size, problems),
    };
    let lengths = |message: &G20iMessage| {
        [message.lines[id.line].len(), message.set_message(Switch::WhilePrinting).bytes.len() - EMPTY_MESSAGE]
    };
    let before = lengths(message);
    message.lines[id.line] += &markup;
    let limits = [(LONGEST_LINE, "line"), (LONGEST_COMMAND - EMPTY_MESSAGE, "label")];
    for ((before, after), (limit, what)) in before.into_iter().zip(lengths(message)).zip(limits) {
        if before <= limit && after > limit {
            let text = format!(
                "A Domino G20i takes at most {limit} characters in a {what}, and this field goes {} past that. \
                 A live date, counter or shift counts as about four. Shorten the {what}.",
                after - limit
            );
            problems.error(id, text);
        }
    }
}

/// The nearest number of whole spaces.
fn spaces(width: Strokes, space: Strokes) -> usize {
    let space = space.0.max(1);
    ((width.0 + space / 2) / space) as usize
}

fn use_size(size: Size) -> Fix {
    Fix::new(format!("Use {}", size.words()), move |label| label.profile.format = size.id())
}

fn check_room(id: FieldId, size: Size, fitting: Size, problems: &mut Problems) {
    if id.line >= MOST_LINES {
        problems.error(id, "A Domino G20i prints at most six lines. Move this field up.");
    } else if id.line >= size.lines() {
        let text = format!("This font size has room for {}. Choose a smaller one.", count(size.lines(), "line"));
        problems.error(id, text).offer(use_size(fitting));
    }
}

fn check_style(piece: &Piece, size: Size, space: Strokes, problems: &mut Problems) {
    let Piece { id, style, source } = piece;
    if style.height.is_some_and(|height| height != size.height()) {
        let text = format!("A Domino G20i prints the whole label in one font size, here {}.", size.height());
        problems.error(*id, text).offer(Fix::of_field("Use the label's size", *id, |field| field.style.height = None));
    }
    if style.bold || style.reverse || style.invert {
        let plain = Fix::of_field("Print it plain", *id, |field| {
            (field.style.bold, field.style.reverse, field.style.invert) = (false, false, false);
        });
        problems.error(*id, "A Domino G20i cannot print a field bold, mirrored or upside down.").offer(plain);
    }
    if let Source::Space(width) = *source {
        let nearest = space * spaces(width, space).max(1);
        if width.0 > 0 && width != nearest {
            let text = format!("A Domino G20i leaves gaps only in whole spaces, here of {} dots.", space.0);
            let title = format!("Use {} dots", nearest.0);
            let fix = Fix::of_field(title, *id, move |field| field.content = Content::Space(nearest));
            problems.error(*id, text).offer(fix);
        }
    }
}

/// "Set shift code".
fn shift_markup(id: FieldId, shifts: &Shifts, tables: &mut Vec<Shifts>, problems: &mut Problems) -> String {
    let why = if shifts.0.len() > MOST_SHIFTS {
        "A Domino G20i's shift table has at most five shifts. Use fewer."
    } else if shifts.widest() > 2 {
        "A Domino G20i's shift code has at most two characters. Shorten the code."
    } else if let Some(number) = place_for(tables, shifts.clone(), SHIFT_TABLES) {
        return item(&format!("S{number}"));
    } else {
        "A Domino G20i holds three shift tables, and this is a fourth. Use one of the others."
    };
    problems.error(id, why);
    String::new()
}

/// Text that stands alone between two items is between backticks too.
///
/// Assumption: backticks pair up from the left, so such text prints as typed.
fn warn_of_lookalikes(lines: &[String], problems: &mut Problems) {
    let is_item = |text: &&str| {
        matches!(
            text.as_bytes(),
            [b'T' | b'R' | b'D' | b'E']
                | [b'C' | b'@', b'0'..=b'5']
                | [b'D' | b'E', b'0'..=b'4']
                | [b'S', b'0'..=b'2']
                | [b'L', b'0'..=b'3']
                | [b'S', b'0', b'0'..=b'3']
        )
    };
    for (index, line) in lines.iter().enumerate() {
        if let Some(text) = line.split('`').step_by(2).find(is_item) {
            let why = "on its own is also the name of one of the printer's own items. Check the first pack.";
            problems.warning(None, format!("On line {}, the text {text:?} {why}", index + 1));
        }
    }
}
