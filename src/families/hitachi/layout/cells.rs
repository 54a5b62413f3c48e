//! Checks each field, and turns it into the cells from which columns are cut.

use std::sync::Arc;

use super::codes::{self, Symbol};
use super::columns::{Cell, Kind};
use super::counters;
use super::dates::{self, DateNeeds, Printed};
use crate::families::hitachi::profile::sizes::{self, CharacterSize};
use crate::families::hitachi::profile::{BOLD_STROKES, CHARACTER_GAP, COLUMN, FACE, HitachiProfile};
use crate::families::hitachi::protocol::blocks::{Live, ShiftRule, TALLEST_PATTERN, WIDEST_PATTERN};
use crate::families::hitachi::protocol::message::{FIRST_FREE_PATTERN, IN_BLOCK, ItemFormat};
use crate::families::hitachi::protocol::registers::FREE_SLOTS;
use crate::label::date::format::{DateFormat, Token};
use crate::label::field::{Content, FieldId};
use crate::label::logo::Logo;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{LOGO_TEXT, LiveCode, LiveDate, Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::message::{Message, list_and, messages, text};
use crate::printer::checks::check_glyphs;
use crate::printer::code_checks::refuse_style;
use crate::printer::option::OptionSpec;
use crate::printer::remedy::{drop_accents, use_height};
use crate::raster::bitmap::Bitmap;

messages! {
    enum HitachiFieldProblem {
        NoSuchFont { height: Dots, known: Message, nearest: Dots } =
            "A Hitachi has no font of {$height}, only {$known}. The nearest is {$nearest}.",
        NoSuchFace = "On a Hitachi, only the font of 5 dots can be narrow, and only that of 7 dots wide.",
        Turned = "A Hitachi turns only the whole label, by its setting \"Direction of the characters\".",
        Character { character: char } = "Dotmark cannot send {$character} to a Hitachi. Use letters without accents, \
            digits and common punctuation.",
        GapInCode = "On a Hitachi, a code has no gap between characters.",
        Spacing { step: u32 } = "On a Hitachi, a spacing is made of spaces, which are {$step} dots wide in this font.",
        TooLow { height: usize, font: Dots } = "It is {$height} dots high, which is more than its font size of {$font}.",
        LogoTooLarge { width: usize, height: usize } =
            "A Hitachi takes a logo of up to 320 by 32 dots, and this one is {$width} by {$height}. Make it smaller.",
        TooManyLogos = "A Hitachi holds at most 50 logos. Remove this one.",
    }

    enum HitachiFieldFix {
        UseSpacing { width: u32 } = "Make it {$width} dots wide",
    }
}

/// A longer field is refused as too many characters, so no more of it is laid out.
const MOST_CELLS: usize = 1001;

/// A barcode on the first row is this high unless it states a height. Every model can print it.
const USUAL_BARS: usize = 16;

/// What one cell prints.
#[derive(Clone, Debug)]
pub struct Shown {
    /// It is `None` for the spaces that align a row.
    pub field: Option<FieldId>,
    /// For a date it is only one of the parts.
    pub source: Source,
    /// Its codes in the item, without the marks of a block's start and end.
    pub characters: Vec<u16>,
    /// The text and the dots of a code or a logo.
    pub graphic: Option<Arc<(String, Bitmap)>>,
}

impl Shown {
    pub fn character(field: Option<FieldId>, c: char) -> Self {
        Self { field, source: Source::Text(c.into()), characters: vec![c as u16], graphic: None }
    }
}

/// Technical 5.4.1. Its code for `\` prints a yen sign, and the scan has lost which codes are which accented letters.
pub fn is_sendable(c: char) -> bool {
    matches!(c, ' '..='[' | ']' | '_' | 'a'..='z')
}

/// Whether a field on the first row stands beside the other rows, unless it says otherwise.
pub fn usually_stands_alone(is_graphic: bool, height: u16) -> bool {
    height > if is_graphic { 7 } else { 16 }
}

/// Turns fields into cells, and gathers what they need besides their characters.
pub struct Fields<'a> {
    label: &'a Resolved,
    profile: &'a HitachiProfile,
    pub dates: DateNeeds,
    pub shifts: Vec<ShiftRule>,
    pub logos: Vec<Bitmap>,
    pub first_code: Option<Symbol>,
}

impl<'a> Fields<'a> {
    pub fn new(label: &'a Resolved, profile: &'a HitachiProfile) -> Self {
        Self { label, profile, dates: DateNeeds::default(), shifts: Vec::new(), logos: Vec::new(), first_code: None }
    }

    pub fn cells(&mut self, piece: &Piece, problems: &mut Problems) -> Vec<Cell<Shown>> {
        let (id, source) = (piece.id, &piece.source);
        match source {
            Source::Code(code) => return vec![self.code(piece, code, problems)],
            Source::Logo(logo) => return vec![self.logo(piece, logo, problems)],
            _ => {}
        }
        let format = self.text_format(piece, problems);
        let stands_alone = stands_alone(piece, false, format);
        let text = |text: &str| -> Vec<Cell<Shown>> {
            let cell = |c| {
                let kind = if c == ' ' { Kind::Space } else { Kind::Character };
                Cell::of_text(Shown::character(Some(id), c), kind, format, 1, stands_alone)
            };
            text.chars().take(MOST_CELLS).map(cell).collect()
        };
        let live = |source: Source, kind: Kind, live: Live, digits: usize| {
            let characters = vec![IN_BLOCK + live as u16; digits];
            Cell::of_text(
                Shown { field: Some(id), source, characters, graphic: None },
                kind,
                format,
                digits,
                stands_alone,
            )
        };
        let block = |own| vec![live(source.clone(), Kind::Block(own), own, self.label.widest(source))];
        match source {
            Source::Text(own) => text(own),
            Source::Space(width) => text(&" ".repeat(spaces(id, *width, format, problems))),
            Source::Counter(name) => {
                counters::check(id, name, self.label, problems);
                block(Live::Count)
            }
            Source::Shift(shifts) => {
                counters::add_shifts(id, shifts, &mut self.shifts, problems);
                block(Live::Shift)
            }
            Source::Date(date) => {
                let Some(printed) = dates::translate(id, date, &mut self.dates, problems) else {
                    // It keeps its place in the preview, but needs no block.
                    let shown =
                        Shown { field: Some(id), source: source.clone(), characters: Vec::new(), graphic: None };
                    return vec![Cell::of_text(shown, Kind::Character, format, date.format.widest(), stands_alone)];
                };
                let mut cells = Vec::new();
                for (token, printed) in date.format.tokens.iter().zip(printed) {
                    let format = DateFormat { tokens: vec![token.clone()], ..date.format.clone() };
                    let own = Source::Date(LiveDate { format, ..date.clone() });
                    match printed {
                        Printed::Text(between) => cells.extend(text(&between)),
                        Printed::Part { part, digits } => cells.push(live(own, Kind::Date(part), part.live, digits)),
                        Printed::TimeCount { digits } => {
                            cells.push(live(own, Kind::Block(Live::TimeCount), Live::TimeCount, digits));
                        }
                    }
                }
                cells
            }
            Source::Code(_) | Source::Logo(_) => Vec::new(),
        }
    }

    fn text_format(&self, piece: &Piece, problems: &mut Problems) -> ItemFormat {
        let (id, style) = (piece.id, &piece.style);
        let usual = stated_size(piece, problems).unwrap_or(self.profile.format.size());
        let size = match (FACE.value(style).as_str(), usual.code) {
            ("narrow", sizes::FIVE) => sizes::of(sizes::NARROW_FIVE),
            ("wide", sizes::SEVEN) => sizes::of(sizes::WIDE_SEVEN),
            ("usual", _) => usual,
            _ => {
                problems.error(id, HitachiFieldProblem::NoSuchFace).offer(reset(
                    text!("Use the usual width"),
                    id,
                    &FACE,
                ));
                usual
            }
        };
        let is_spacing = matches!(piece.source, Source::Space(_));
        if (style.reverse || style.invert) && !is_spacing {
            refuse_style(id, HitachiFieldProblem::Turned, problems);
        }
        match self.label.repertoire(&piece.source).chars().find(|c| !is_sendable(*c)) {
            Some(character) => {
                let problem = problems.error(id, HitachiFieldProblem::Character { character });
                problem.is_about_letters = true;
                if matches!(&piece.source, Source::Date(date) if has_accented_names(&date.format)) {
                    problem.offer(drop_accents(id));
                }
            }
            None => check_glyphs(self.label, piece, &self.profile.font(size.code), problems),
        }
        ItemFormat {
            size: size.code,
            gap: CHARACTER_GAP.value(style).parse().unwrap_or(size.gap),
            // A spacing's width is stated in dots, so bold must not widen it.
            bold: if is_spacing { 1 } else { bold(piece) },
            ..ItemFormat::default()
        }
    }

    fn code(&mut self, piece: &Piece, code: &LiveCode, problems: &mut Problems) -> Cell<Shown> {
        let id = piece.id;
        let symbol = Symbol::new(id, code, piece.style.height.map(|height| height.0), problems);
        let typed: String = code.values().map(|source| self.label.repertoire(source)).collect();
        if let Some(character) = typed.chars().find(|c| !is_sendable(*c)) {
            problems.error(id, HitachiFieldProblem::Character { character });
        }
        if CHARACTER_GAP.number(&piece.style) != 0 {
            let fix = reset(text!("Leave the gap out"), id, &CHARACTER_GAP);
            problems.error(id, HitachiFieldProblem::GapInCode).offer(fix);
        }
        codes::check_alike(id, &symbol, self.first_code.get_or_insert_with(|| symbol.clone()), problems);
        let bars = if id.line == 0 { USUAL_BARS } else { self.profile.format.size().height.into() };
        let size = graphic_size(piece, symbol.least_height(), bars, problems).code;
        let readable = symbol.readable(id, code, size, self.profile, problems);
        let format = ItemFormat { size, gap: 0, bold: bold(piece), barcode: symbol.barcode, readable };
        let drawn = (symbol.encoder.caption(&symbol.data), symbol.dots(format, self.profile));
        graphic(piece, format, symbol.characters(), drawn)
    }

    fn logo(&mut self, piece: &Piece, logo: &Logo, problems: &mut Problems) -> Cell<Shown> {
        let dots = Bitmap::from(&logo.dots);
        let (width, height) = (dots.width(), dots.height());
        if width > WIDEST_PATTERN || height > TALLEST_PATTERN {
            problems.error(piece.id, HitachiFieldProblem::LogoTooLarge { width, height });
        }
        let index = self.logos.iter().position(|known| *known == dots).unwrap_or(self.logos.len());
        if index >= FREE_SLOTS.into() {
            problems.error(piece.id, HitachiFieldProblem::TooManyLogos);
        } else if index == self.logos.len() {
            self.logos.push(dots.clone());
        }
        let size = graphic_size(piece, Some(height.min(TALLEST_PATTERN)), height, problems).code;
        let gap = CHARACTER_GAP.number(&piece.style) as u16;
        let format = ItemFormat { size, gap, bold: bold(piece), ..ItemFormat::default() };
        let drawn = (LOGO_TEXT.to_owned(), pattern_dots(&dots, format));
        graphic(piece, format, vec![FIRST_FREE_PATTERN + pattern_number(index)], drawn)
    }
}

/// Plants number their own patterns from the first, so ours begin at the last.
pub fn pattern_number(index: usize) -> u16 {
    (FREE_SLOTS - 1).saturating_sub(index as u16)
}

/// Assumption: a pattern of free size stands on its item's base line, and is followed by the gap.
pub fn pattern_dots(dots: &Bitmap, format: ItemFormat) -> Bitmap {
    let height = dots.height().max(sizes::of(format.size).height.into());
    dots.in_cell(height, true).cropped(dots.width() + usize::from(format.gap), height).scaled(format.bold.into(), 1)
}

fn graphic(piece: &Piece, format: ItemFormat, characters: Vec<u16>, drawn: (String, Bitmap)) -> Cell<Shown> {
    let (width, height) = (drawn.1.width() as u32, drawn.1.height() as u32);
    let source = Source::Text(String::new());
    let content = Shown { field: Some(piece.id), source, characters, graphic: Some(Arc::new(drawn)) };
    Cell { content, kind: Kind::Graphic, format, width, height, stands_alone: stands_alone(piece, true, format) }
}

fn stands_alone(piece: &Piece, is_graphic: bool, format: ItemFormat) -> bool {
    match COLUMN.value(&piece.style).as_str() {
        _ if piece.id.line > 0 => false,
        "beside" => true,
        "above" => false,
        // A caption belongs with the date on its row.
        _ if matches!(&piece.source, Source::Logo(logo) if logo.text.is_some()) => false,
        _ => usually_stands_alone(is_graphic, sizes::of(format.size).height),
    }
}

fn bold(piece: &Piece) -> u16 {
    if piece.style.bold { BOLD_STROKES.number(&piece.style) as u16 } else { 1 }
}

fn has_accented_names(format: &DateFormat) -> bool {
    let names = format.tokens.iter().filter(|token| matches!(token, Token::Part(_)));
    names.filter_map(|token| format.table(token)).flatten().any(|name| !name.is_ascii())
}

fn reset(title: impl Into<Message>, id: FieldId, option: &'static OptionSpec) -> Fix {
    Fix::of_field(title, id, |field| _ = field.style.options.remove(option.key))
}

/// Returns the size whose height the field states, or the nearest to it.
fn stated_size(piece: &Piece, problems: &mut Problems) -> Option<&'static CharacterSize> {
    let height = piece.style.height?;
    let size = sizes::by_height().min_by_key(|size| size.height.abs_diff(height.0))?;
    if size.dots() != height {
        let (known, nearest) = (list_and(sizes::by_height().map(|size| size.height)), size.dots());
        let problem = HitachiFieldProblem::NoSuchFont { height, known, nearest };
        problems.error(piece.id, problem).offer(use_height(piece.id, nearest));
    }
    Some(size)
}

/// Returns the size for a code or a logo that needs `least` dots. Bars need none, and take `usual`.
fn graphic_size(piece: &Piece, least: Option<usize>, usual: usize, problems: &mut Problems) -> &'static CharacterSize {
    let height = least.unwrap_or(usual);
    let lowest = sizes::by_height().find(|size| usize::from(size.height) >= height).unwrap_or(sizes::of(9));
    match stated_size(piece, problems) {
        Some(stated) if least.is_some() && stated.height < lowest.height => {
            let problem = HitachiFieldProblem::TooLow { height, font: stated.dots() };
            problems.error(piece.id, problem).offer(use_height(piece.id, lowest.dots()));
            lowest
        }
        stated => stated.unwrap_or(lowest),
    }
}

/// Returns how many spaces a spacing is.
fn spaces(id: FieldId, Strokes(width): Strokes, format: ItemFormat, problems: &mut Problems) -> usize {
    let step = u32::from(sizes::of(format.size).width + format.gap);
    let count = (width.saturating_add(step / 2) / step).max((width > 0).into()).min(MOST_CELLS as u32);
    if !width.is_multiple_of(step) {
        let width = count * step;
        let fix = Fix::of_field(HitachiFieldFix::UseSpacing { width }, id, move |field| {
            field.content = Content::Space(Strokes(width));
        });
        problems.error(id, HitachiFieldProblem::Spacing { step }).offer(fix);
    }
    count as usize
}
