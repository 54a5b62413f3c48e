//! Compiles barcodes and 2D codes (5.11), and works out the height that a code or a logo takes.

use crate::families::esi::compile::graphics;
use crate::families::esi::compile::item::Item;
use crate::families::esi::compile::setup::Setup;
use crate::families::esi::profile::matrix::{MATRICES, Matrix};
use crate::families::esi::protocol::symbol::{BarStyle, Symbol};
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::label::gs1::check_digit;
use crate::label::logo::Logo;
use crate::label::problem::Problems;
use crate::label::resolve::{LiveCode, Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::message::{messages, text};
use crate::printer::code::{CORRECTION, CodeForm, LogoForms, MATRIX_SIZE, READABLE, code_set, size};
use crate::printer::code_checks::{check_bars, check_text, fit, refuse_characters, warn_of_live_values};
use crate::printer::option::{OptionKind, OptionSpec};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{CodeSet, Encoder, Size};

messages! {
    enum EsiCodeProblem {
        MixedInverse = "A Videojet prints the spaces of all codes in a label, or of none. Make them alike.",
        MixedTextSizes = "A Videojet has one size of text for all barcodes in a label. Make them alike.",
        TooTall { needed: usize, available: u16 } =
            "It takes {$needed} dots, and its font size has {$available}. Make it smaller, or choose a taller size.",
        InvalidLogoName = "On a Videojet, a logo's name has 1 to 255 plain characters. Type it as the printer has it.",
    }
}

/// The manual's own example stands in a matrix of 12, and a barcode takes that much where it can.
const USUAL_BARS: usize = 12;

const TEXT_SIZE: OptionSpec = OptionSpec {
    key: "text-size",
    title: text!("Size of the text"),
    help: text!("All barcodes of a label share it."),
    kind: OptionKind::Choice(&[("7", text!("5x7")), ("5", text!("5x5")), ("9", text!("7x9"))]),
};
const INVERSE: OptionSpec = OptionSpec {
    key: "inverse",
    title: text!("Print the spaces"),
    help: text!("For light ink on a dark pack. All barcodes of a label share it."),
    kind: OptionKind::Switch,
};
const SET: OptionSpec = code_set(&[("b", text!("B: letters and digits")), ("c", text!("C: pairs of digits"))]);
const QR_SIZE: OptionSpec = size(&[
    ("auto", text!("The smallest")),
    ("21x21", text!("21 × 21")),
    ("25x25", text!("25 × 25")),
    ("29x29", text!("29 × 29")),
    ("33x33", text!("33 × 33")),
]);

const fn barcode(symbology: Symbology) -> CodeForm {
    CodeForm { symbology, options: &[READABLE, TEXT_SIZE, INVERSE] }
}

pub static FORMS: &[CodeForm] = &[
    CodeForm { symbology: Symbology::Code128, options: &[SET, READABLE, TEXT_SIZE, INVERSE] },
    barcode(Symbology::Gs1_128),
    barcode(Symbology::Code39),
    barcode(Symbology::Itf),
    barcode(Symbology::Ean13),
    barcode(Symbology::Ean8),
    barcode(Symbology::UpcA),
    barcode(Symbology::UpcE),
    barcode(Symbology::DataBar),
    CodeForm { symbology: Symbology::DataMatrix, options: &[MATRIX_SIZE] },
    CodeForm { symbology: Symbology::Gs1DataMatrix, options: &[MATRIX_SIZE] },
    CodeForm { symbology: Symbology::Qr, options: &[QR_SIZE, CORRECTION] },
];

pub const LOGOS: LogoForms =
    LogoForms { uploads: true, held_names: Some(text!("Its name in the File Manager")), usual_name: "LOGO" };

/// These are the rows, the columns and the plain command (4.11) of each Data Matrix, in the order of 5.11.44.
const DATA_MATRICES: [(usize, usize, u8); 16] = [
    (10, 10, 0x33),
    (12, 12, 0x34),
    (14, 14, 0x35),
    (16, 16, 0x36),
    (18, 18, 0x37),
    (20, 20, 0x38),
    (22, 22, 0x39),
    (24, 24, 0x3A),
    (26, 26, 0x64),
    (32, 32, 0x65),
    (8, 18, 0x60),
    (8, 32, 0x61),
    (12, 26, 0x63),
    (12, 36, 0x62),
    (16, 36, 0x3B),
    (16, 48, 0x3C),
];

/// Returns the commands that begin and end a code, without their `1B 85`.
fn delimiters(Symbol { encoder, readable, .. }: Symbol) -> (Vec<u8>, u8) {
    let Encoder { symbology, set, size, correction, .. } = encoder;
    let density = DATA_MATRICES.iter().position(|known| Size::new(known.0, known.1) == size).unwrap_or(0);
    let [plain, with_text] = match symbology {
        Symbology::DataMatrix => return (vec![DATA_MATRICES[density].2], 0x31),
        Symbology::Gs1DataMatrix => return (vec![0x58, density as u8], 0x59),
        Symbology::Qr => return (vec![0x5A, correction as u8, (size.rows.saturating_sub(17) / 4) as u8], 0x5B),
        Symbology::Code128 => {
            let (start, end) = if readable { (0x20, 0x22) } else { (0x17, 0x19) };
            return (vec![start + u8::from(set == CodeSet::C)], end);
        }
        Symbology::Itf => [0x00, 0x04],
        Symbology::Code39 => [0x02, 0x06],
        Symbology::Ean13 => [0x0C, 0x13],
        Symbology::Ean8 => [0x0E, 0x15],
        Symbology::UpcA => [0x48, 0x4A],
        Symbology::UpcE => [0x4C, 0x4E],
        Symbology::Gs1_128 => [0x50, 0x52],
        _ => [0x54, 0x56],
    };
    let start = if readable { with_text } else { plain };
    (vec![start], start + 1)
}

/// A figure is a code or a logo. Everything about it is settled except its live values.
pub struct Figure {
    /// A logo has no symbol.
    symbol: Option<Symbol>,
    /// This replaces the data if the printer is sent other digits than were typed.
    sent: Option<String>,
    /// It needs at least this many rows of dots.
    rows: usize,
    /// It asks for this font size, which the matrix may lack.
    pub height: Dots,
}

impl Figure {
    /// Returns `None` for a field that is neither a code nor a logo.
    pub fn new(label: &Resolved, piece: &Piece, matrix: &Matrix, problems: &mut Problems) -> Option<Self> {
        let id = piece.id;
        let fitting = || matrix.heights().filter(|height| id.line + matrix.span(*height) <= matrix.lines);
        let tallest = piece.style.height.or(fitting().last()).unwrap_or(matrix.line_height());
        let (symbol, rows, sent) = match &piece.source {
            Source::Logo(logo) if logo.held => (None, logo.dots.height(), None),
            Source::Logo(logo) => (None, graphics::height(logo), None),
            Source::Code(code) => {
                warn_of_live_values(id, code, problems);
                refuse_characters(id, label, code, if code.symbology.is_gs1() { "()<" } else { "" }, problems);
                let symbol = symbol(id, code, tallest, problems);
                let sent = sent_instead(code);
                if !code.symbology.is_2d() {
                    check_bars(id, code, &symbol.encoder, sent.as_ref().unwrap_or(&code.first), problems);
                }
                let under_bars = if symbol.readable { usize::from(symbol.style.font().height().0) + 4 } else { 0 };
                (Some(symbol), symbol.encoder.size.rows + under_bars, sent)
            }
            _ => return None,
        };
        let is_barcode = symbol.is_some_and(|symbol| !symbol.encoder.symbology.is_2d());
        let holds = |height: &Dots| usize::from(height.0) >= rows;
        let own = fitting().find(|height| holds(height) && (!is_barcode || usize::from(height.0) >= USUAL_BARS));
        let elsewhere = || MATRICES.iter().flat_map(Matrix::heights).filter(holds).min();
        let height = piece.style.height.or(own).or(Some(tallest).filter(holds)).or_else(elsewhere).unwrap_or(tallest);
        Some(Self { symbol, sent, rows, height })
    }

    /// Returns the command before the data, the data, and the command after it.
    pub fn encode(
        &self,
        piece: &Piece,
        setup: &mut Setup,
        problems: &mut Problems,
    ) -> (Option<Item>, Vec<Source>, Option<Item>) {
        let id = piece.id;
        let height = usize::from(self.height.0);
        let (Source::Code(code), Some(symbol)) = (&piece.source, self.symbol) else {
            let Source::Logo(logo) = &piece.source else { return Default::default() };
            self.check_room(id, problems);
            return (Some(logo_item(id, logo, setup, problems)), Vec::new(), None);
        };
        if symbol.readable {
            check_text(id, &symbol.encoder.readable(&code.first), &symbol.style.font(), height, problems);
        } else {
            self.check_room(id, problems);
        }
        let BarStyle { inverse, text_size } = symbol.style;
        if *setup.inverse.get_or_insert(inverse) != inverse {
            problems.error(id, EsiCodeProblem::MixedInverse);
        }
        if symbol.readable && *setup.text_size.get_or_insert(text_size) != text_size {
            problems.error(id, EsiCodeProblem::MixedTextSizes);
        }
        // Assumption: "<FNC1>" is sent as these six characters, as 3.2 and the examples write it.
        let data =
            self.sent.clone().map_or_else(|| code.spelled(["(", ")"], "<FNC1>"), |sent| vec![Source::Text(sent)]);
        let (start, end) = delimiters(symbol);
        (Some(Item::Command([&[0x85], start.as_slice()].concat())), data, Some(Item::Command(vec![0x85, end])))
    }

    /// Whether its font size has room for all its dots.
    pub fn has_room(&self) -> bool {
        self.rows <= self.height.0.into()
    }

    fn check_room(&self, id: FieldId, problems: &mut Problems) {
        if !self.has_room() {
            problems.error(id, EsiCodeProblem::TooTall { needed: self.rows, available: self.height.0 });
        }
    }

    pub fn width(&self, source: &Source) -> Strokes {
        let data = if let Source::Code(code) = source { code.first.as_str() } else { "" };
        let grid = self.symbol.map(|symbol| symbol.encoder.size.columns).filter(|columns| *columns > 0);
        Strokes(grid.unwrap_or_else(|| self.draw(source, data, Dots(1)).1.width()) as u32)
    }

    /// Returns its text and its dots. `data` is the text of its source.
    pub fn draw(&self, source: &Source, data: &str, height: Dots) -> (String, Bitmap) {
        let data = self.sent.as_deref().unwrap_or(data);
        let height = usize::from(height.0);
        match (source, self.symbol) {
            (_, Some(symbol)) => (symbol.encoder.caption(data), symbol.draw(data, height)),
            (Source::Logo(logo), _) => (data.to_owned(), Bitmap::from(&logo.dots).in_cell(height, false)),
            _ => Default::default(),
        }
    }
}

fn symbol(id: FieldId, code: &LiveCode, room: Dots, problems: &mut Problems) -> Symbol {
    let text_size = (TEXT_SIZE.number(code) as u8 - 5) / 2;
    let mut symbol = Symbol::new(code.symbology, false, BarStyle { inverse: INVERSE.is_on(code), text_size });
    match code.symbology {
        Symbology::Qr => symbol.encoder = fit(id, code, &QR_SIZE, room.0.into(), problems),
        other if other.is_2d() => symbol.encoder = fit(id, code, &MATRIX_SIZE, room.0.into(), problems),
        _ => symbol.readable = READABLE.is_on(code),
    }
    if code.symbology == Symbology::Code128 {
        symbol.encoder.set = if SET.value(code) == "c" { CodeSet::C } else { CodeSet::B };
    }
    symbol
}

pub fn is_itf_14(data: &str) -> bool {
    data.len() == 14 && data.bytes().all(|byte| byte.is_ascii_digit()) && data.ends_with(check_digit(&data[..13]))
}

/// A whole ITF-14 goes without its check digit, which the printer adds again.
///
/// Assumption: EAN and UPC are taken with their check digit or without, so a fixed number is sent whole.
fn sent_instead(code: &LiveCode) -> Option<String> {
    if code.is_live() {
        return None;
    }
    let data = &code.first;
    match code.symbology {
        Symbology::Itf => is_itf_14(data).then(|| data[..13].to_owned()),
        other => other.retail_length().map(|_| other.completed(data, false)),
    }
}

fn logo_item(id: FieldId, logo: &Logo, setup: &mut Setup, problems: &mut Problems) -> Item {
    if !logo.held {
        let number = graphics::add(logo, setup).unwrap_or_else(|why| {
            problems.error(id, why);
            0
        });
        return Item::Command(vec![0x82, number]);
    }
    // A logo that the printer holds is inserted by its name (5.10.61).
    let length = u8::try_from(logo.name.len()).unwrap_or(0);
    if length == 0 || !logo.name.chars().all(|c| (' '..='~').contains(&c)) {
        problems.error(id, EsiCodeProblem::InvalidLogoName);
    }
    Item::Insert([&[0x43, length], logo.name.as_bytes()].concat())
}
