//! Adds a code's readable text where the printer has room for it. Each place is tried by laying the label out, so no
//! rule of any printer is repeated here.

use std::ops::Range;

use jiff::civil::DateTime;

use crate::editor::readable::{self, Captions};
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::code::Code;
use crate::label::field::{Content, Field, FieldId, Style};
use crate::label::problem::Problem;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, messages, text};
use crate::printer::code::READABLE;
use crate::printer::code_checks::is_about_quiet_zone;
use crate::printer::print::{Mark, Print};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum ReadablePlacementError {
        NotACode = "Only a barcode or a 2D code has readable text. Select one.",
        CodeHasError { why: Message } = "The code has an error, which must be fixed first. {$why}",
        NoRowUnder = "This print format has no empty row under the code and the blank surface that it needs. Make \
            the code lower, empty a row, or choose a format with more rows.",
        Overlaps = "On this printer, the text would be printed over the code. Choose another print format.",
        Refused { why: Message } = "The printer cannot print the text there. {$why}",
    }
}

/// The widest quiet zone takes fewer spaces than this.
const WIDEST_GAP: usize = 12;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Placement {
    #[default]
    Beside,
    Under,
}

impl Placement {
    pub const ALL: [Self; 2] = [Self::Beside, Self::Under];

    pub fn name(self) -> Text {
        match self {
            Self::Beside => text!("Beside the code"),
            Self::Under => text!("Under the code"),
        }
    }
}

/// One code of a label, on the printer that its text must suit.
#[derive(Clone, Copy)]
pub struct ReadableText<'a> {
    pub label: &'a Label,
    pub code: FieldId,
    pub profile: &'a Profile,
    pub now: DateTime,
    pub fonts: &'a FontRegistry,
}

impl ReadableText<'_> {
    /// Returns the label with the text in place of any that the code had, and where the code then stands.
    pub fn add(&self, captions: Captions, placement: Placement) -> Result<(Label, FieldId), Message> {
        let mut bare = self.label.clone();
        code_at(&mut bare, self.code)?;
        bare.name_code(self.code);
        let (old, id) = readable::take(&mut bare, self.code);
        READABLE.switch(code_at(&mut bare, id)?, false);
        let was_used = |line: usize| self.label.lines.get(line).is_some_and(|row| !row.is_empty());
        while bare.lines.last().is_some_and(Vec::is_empty) && was_used(bare.lines.len() - 1) {
            bare.lines.pop();
        }
        let before = self.place(&bare)?;
        if let Some(error) = before.problems.errors().find(|error| error.field == Some(id)) {
            return Err(ReadablePlacementError::CodeHasError { why: error.text.clone() }.into());
        }
        let code = code_at(&mut bare, id)?.clone();
        let placer = TextPlacer { request: self, fields: fields(&code, captions, &old), bare, id, before };
        let label = match placement {
            Placement::Beside => placer.beside(&code),
            Placement::Under => placer.by_printer(&code, captions).map_or_else(|| placer.under(), Ok),
        };
        Ok((label?, id))
    }

    fn place(&self, label: &Label) -> Result<Placed, Message> {
        families::place(label, self.profile, &Batch::starting(self.now), Unanswered::IsSampled, self.fonts)
    }

    fn draw(&self, placed: &Placed) -> Print {
        placed.layout.draw(Moment::first(self.now))
    }
}

fn code_at(label: &mut Label, id: FieldId) -> Result<&mut Code, ReadablePlacementError> {
    match label.field_mut(id).map(|field| &mut field.content) {
        Some(Content::Code(code)) => Ok(code),
        _ => Err(ReadablePlacementError::NotACode),
    }
}

/// Makes the new fields. Each keeps the look and the date format that the user gave the `old` one for its value.
fn fields(code: &Code, captions: Captions, old: &[Field]) -> Vec<Field> {
    let mut fields = Vec::new();
    for mut new in captions.fields(code) {
        let mut style = Style::default();
        for field in old {
            if let Content::Readable(known) = &field.content
                && known.ai == new.ai
            {
                style = Style { position: None, ..field.style.clone() };
                if new.date_format.is_some() && known.date_format.is_some() {
                    new.date_format.clone_from(&known.date_format);
                }
            }
        }
        fields.push(Field { content: Content::Readable(new), style });
    }
    fields
}

/// The label without the text, and the fields that are to go into it.
struct TextPlacer<'a> {
    request: &'a ReadableText<'a>,
    bare: Label,
    id: FieldId,
    before: Placed,
    fields: Vec<Field>,
}

/// A label with the text that the printer takes.
struct Attempt {
    label: Label,
    crowds_code: bool,
    /// Where the first row of the text ends.
    end: u32,
}

impl TextPlacer<'_> {
    fn beside(&self, code: &Code) -> Result<Label, Message> {
        let print = self.request.draw(&self.before);
        let bottom = self.symbol(&print)?.end().y;
        let is_free = |line: &usize| print.bands[*line].top < bottom && self.is_empty(*line);
        let free = (self.id.line + 1..print.bands.len()).take_while(is_free).count();
        let least = if code.symbology.is_2d() { 1 } else { 2 };
        let spaced = |rows: Range<usize>| -> Result<Label, Message> {
            let first = self.attempt(rows.clone(), least)?;
            if !first.crowds_code {
                return Ok(first.label);
            }
            let mut wider = (least + 1..=WIDEST_GAP).map_while(|gap| self.attempt(rows.clone(), gap).ok());
            Ok(wider.find(|attempt| !attempt.crowds_code).unwrap_or(first).label)
        };
        // Not every printer moves the lower rows past a tall code.
        spaced(self.id.line..self.id.line + 1 + free).or_else(|_| spaced(self.id.line..self.id.line + 1))
    }

    /// Lets the printer write the data under the bars, where it can. It knows no captions but the identifiers.
    fn by_printer(&self, code: &Code, captions: Captions) -> Option<Label> {
        let form =
            self.before.model.family.capabilities().codes.iter().find(|form| form.symbology == code.symbology)?;
        let has_option = form.options.iter().any(|option| option.key == READABLE.key);
        if !has_option || (code.symbology.is_gs1() && captions != Captions::Identifiers) {
            return None;
        }
        let mut label = self.bare.clone();
        READABLE.switch(code_at(&mut label, self.id).ok()?, true);
        self.new_error(&self.request.place(&label).ok()?).is_none().then_some(label)
    }

    fn under(&self) -> Result<Label, Message> {
        let print = self.request.draw(&self.before);
        let symbol = self.symbol(&print)?;
        let is_free = |line: &usize| print.bands[*line].top >= symbol.end().y && self.is_empty(*line);
        let mut refusal = None;
        for first in (self.id.line + 1..print.bands.len()).filter(is_free) {
            let rows = first..first + (first..print.bands.len()).take_while(is_free).count();
            match self.indented(rows, symbol.at.x) {
                Ok(attempt) if attempt.crowds_code => {}
                Ok(attempt) => return Ok(attempt.label),
                Err(why) => refusal = refusal.or(Some(why)),
            }
        }
        Err(refusal.unwrap_or_else(|| ReadablePlacementError::NoRowUnder.into()))
    }

    /// Begins the text with as many spaces as bring it to `x`.
    fn indented(&self, rows: Range<usize>, x: u32) -> Result<Attempt, Message> {
        let plain = self.attempt(rows.clone(), 0)?;
        let space = self.attempt(rows.clone(), 1).map_or(0, |wider| wider.end.saturating_sub(plain.end));
        match x.checked_div(space) {
            Some(gap @ 1..) => Ok(self.attempt(rows, gap as usize).unwrap_or(plain)),
            _ => Ok(plain),
        }
    }

    fn attempt(&self, rows: Range<usize>, gap: usize) -> Result<Attempt, Message> {
        let mut label = self.bare.clone();
        readable::insert(&mut label, self.id, &self.fields, rows.clone(), gap);
        let placed = self.request.place(&label)?;
        if let Some(error) = self.new_error(&placed) {
            return Err(ReadablePlacementError::Refused { why: error.text.clone() }.into());
        }
        let print = self.request.draw(&placed);
        let symbol = self.symbol(&print)?;
        let ids = label.readable_text_of(self.id);
        let marks = || print.marks.iter().filter(|mark| mark.field.is_some_and(|id| ids.contains(&id)));
        if marks().any(|mark| overlap(mark, symbol)) {
            return Err(ReadablePlacementError::Overlaps.into());
        }
        let in_first_row = marks().filter(|mark| mark.field.is_some_and(|id| id.line == rows.start));
        let end = in_first_row.map(|mark| mark.end().x).max().unwrap_or(0);
        let crowds_code = placed.problems.iter().any(|problem| is_about_quiet_zone(problem, &ids));
        Ok(Attempt { label, crowds_code, end })
    }

    fn new_error<'a>(&self, placed: &'a Placed) -> Option<&'a Problem> {
        placed.problems.errors().find(|error| self.before.problems.errors().all(|known| known.text != error.text))
    }

    fn is_empty(&self, line: usize) -> bool {
        self.bare.lines.get(line).is_none_or(Vec::is_empty)
    }

    fn symbol<'a>(&self, print: &'a Print) -> Result<&'a Mark, ReadablePlacementError> {
        print.marks.iter().find(|mark| mark.field == Some(self.id)).ok_or(ReadablePlacementError::NotACode)
    }
}

fn overlap(one: &Mark, other: &Mark) -> bool {
    one.at.x < other.end().x && other.at.x < one.end().x && one.at.y < other.end().y && other.at.y < one.end().y
}
