//! Checks, measures and draws barcodes (`q`, with the bar widths of `f`), 2D codes (`z`) and logos.

use super::dates::Tables;
use super::logos;
use crate::families::codenet::profile::format::PrintFormat;
use crate::families::codenet::protocol::message::{Element, Table};
use crate::label::batch::Moment;
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::{LiveCode, Piece, Resolved, Source};
use crate::label::units::{Dots, Strokes};
use crate::message::{Message, Text, messages, text};
use crate::printer::code::{CHECK, CORRECTION, CodeForm, MATRIX_SIZE, ROWS, code_set, module, size};
use crate::printer::code_checks::{
    check_bars, fit, refuse_characters, refuse_live_values, refuse_style, warn_of_live_values,
};
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::remedy::use_height;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{CodeSet, Encoder, Size, Widths};

messages! {
    enum AxCodeProblem {
        TooTall { height: usize, room: u16 } = "It is {$height} dots high, and has room for {$room}. Make it smaller, \
            move it up, or choose a taller font size or print format.",
        StreamedValue = "In a code on a Domino Ax, a value for each product has one fixed length, and none goes into \
            EAN or UPC. Give it one length, or take it out.",
        OtherBarWidths { table: Text } =
            "A Domino Ax has one set of {$table}, and an earlier code uses another. Make them alike.",
        LiveRetailCode = "A Domino Ax takes only a fixed number in EAN and UPC.",
        BoldBarcode = "On a Domino Ax, a barcode is widened by its module size, not by bold.",
        NotTallestFont = "The manual asks for the tallest font size in a barcode, though its examples use a lower \
            one. If the printer refuses it, move the code to the first row and give it the tallest.",
        TooMany2dCodes = "A Domino Ax prints at most four 2D codes in a label. Remove one.",
    }

    enum AxBarWidths {
        Description { module: String, tenths: String, gap: String } =
            "module {$module}, wide 2.{$tenths} to 1 and gap {$gap}",
    }
}

const MOST_2D_CODES: usize = 4;

/// The manual's byte for a width of 10, 0A, may be a misprint.
const BAR: OptionSpec = module(9);
const RATIO: OptionSpec = OptionSpec {
    key: "ratio",
    title: text!("Wide to narrow"),
    help: text!(
        "A wide bar is rounded up to whole dots. All labels on the printer share the bar widths of a kind of code."
    ),
    kind: OptionKind::Choice(&[
        ("2.0", text!("2.0 to 1")),
        ("2.1", text!("2.1 to 1")),
        ("2.2", text!("2.2 to 1")),
        ("2.3", text!("2.3 to 1")),
        ("2.4", text!("2.4 to 1")),
        ("2.5", text!("2.5 to 1")),
        ("2.6", text!("2.6 to 1")),
        ("2.7", text!("2.7 to 1")),
        ("2.8", text!("2.8 to 1")),
    ]),
};
const WIDE_GAP: OptionSpec = OptionSpec {
    key: "wide-gap",
    title: text!("Double gap"),
    help: text!("Two modules instead of one between the characters."),
    kind: OptionKind::Switch,
};
const SET: OptionSpec = code_set(&[("auto", text!("The shortest mix")), ("b", text!("B: letters and digits"))]);
const AT_BOTTOM: OptionSpec = OptionSpec {
    key: "bottom",
    title: text!("At the bottom"),
    help: text!("Where the code is lower than its font size, it stands at the bottom instead of the top."),
    kind: OptionKind::Switch,
};
const QR_SIZE: OptionSpec = size(&[
    ("auto", text!("The smallest")),
    ("21x21", text!("21 × 21")),
    ("25x25", text!("25 × 25")),
    ("29x29", text!("29 × 29")),
]);
const MATRIX_MODULE: OptionSpec = module(4);
const DOT_MODULE: OptionSpec = module(2);

pub static FORMS: &[CodeForm] = &[
    CodeForm { symbology: Symbology::Code128, options: &[SET] },
    CodeForm { symbology: Symbology::Code39, options: &[BAR, RATIO, WIDE_GAP] },
    CodeForm { symbology: Symbology::Code93, options: &[] },
    CodeForm { symbology: Symbology::Itf, options: &[CHECK, BAR, RATIO] },
    CodeForm { symbology: Symbology::Ean13, options: &[BAR] },
    CodeForm { symbology: Symbology::Ean8, options: &[BAR] },
    CodeForm { symbology: Symbology::UpcA, options: &[BAR] },
    CodeForm { symbology: Symbology::DataMatrix, options: &[MATRIX_SIZE, MATRIX_MODULE, AT_BOTTOM] },
    CodeForm { symbology: Symbology::Gs1DataMatrix, options: &[MATRIX_SIZE, MATRIX_MODULE, AT_BOTTOM] },
    CodeForm { symbology: Symbology::Qr, options: &[QR_SIZE, CORRECTION, AT_BOTTOM] },
    CodeForm { symbology: Symbology::DotCode, options: &[ROWS, DOT_MODULE, AT_BOTTOM] },
];

/// A code or a logo whose size and encoding are decided. Only its live values can still change.
pub struct Graphic {
    /// A logo has no encoder.
    encoder: Option<Encoder>,
    /// A module is this many dots across and down.
    scale: (usize, usize),
    at_bottom: bool,
    /// It takes up the font size of this height.
    pub height: Dots,
}

impl Graphic {
    /// Returns `None` for a field that is neither a code nor a logo.
    pub fn new(label: &Resolved, piece: &Piece, format: &PrintFormat, problems: &mut Problems) -> Option<Self> {
        let id = piece.id;
        let room = format.lines.saturating_sub(id.line);
        let fitting = || format.heights.iter().copied().filter(|height| format.span(*height) <= room);
        let tallest = piece.style.height.or(fitting().next_back()).unwrap_or(format.heights[0]);
        let mut graphic = Self { encoder: None, scale: (1, 1), at_bottom: false, height: tallest };
        let rows = match &piece.source {
            Source::Logo(logo) => {
                logos::check(id, logo, problems);
                graphic.scale.0 += usize::from(piece.style.bold);
                logo.dots.height()
            }
            Source::Code(code) if code.symbology.is_2d() => {
                let (sizes, module) = match code.symbology {
                    Symbology::Qr => (&QR_SIZE, 1),
                    Symbology::DotCode => (&ROWS, DOT_MODULE.number(code) as usize),
                    _ => (&MATRIX_SIZE, MATRIX_MODULE.number(code) as usize),
                };
                refuse_characters(id, label, code, "~", problems);
                warn_of_live_values(id, code, problems);
                let encoder = fit(id, code, sizes, usize::from(tallest.0) / module, problems);
                graphic.encoder = Some(encoder);
                graphic.scale = (module, module);
                graphic.at_bottom = AT_BOTTOM.is_on(code);
                encoder.size.rows * module
            }
            Source::Code(code) => {
                check_barcode(piece, code, format.heights.last() == Some(&tallest), problems);
                return Some(Self { encoder: Some(bars(code)), ..graphic });
            }
            _ => return None,
        };
        let lowest = fitting().find(|height| usize::from(height.0) >= rows);
        if rows > tallest.0.into() {
            let problem = problems.error(id, AxCodeProblem::TooTall { height: rows, room: tallest.0 });
            if let Some(lowest) = lowest {
                problem.offer(use_height(id, lowest));
            }
        }
        Some(Self { height: piece.style.height.or(lowest).unwrap_or(tallest), ..graphic })
    }

    pub fn width(&self, source: &Source) -> Strokes {
        let modules = match (source, self.encoder) {
            (Source::Logo(logo), _) => logo.dots.width(),
            (_, Some(encoder)) if encoder.symbology.is_2d() => encoder.size.columns,
            (Source::Code(code), Some(encoder)) => encoder.encode_or_blank(&code.first).width(),
            _ => 0,
        };
        Strokes(modules as u32) * self.scale.0
    }

    /// Returns its text, and its dots in a cell that is `height` high.
    pub fn draw(&self, label: &Resolved, source: &Source, moment: Moment, height: Dots) -> (String, Bitmap) {
        let text = label.text(source, moment);
        let height = usize::from(height.0);
        let (text, symbol) = match (source, self.encoder) {
            (Source::Logo(logo), _) => (text, Bitmap::from(&logo.dots)),
            (_, Some(encoder)) => {
                let symbol = encoder.encode_or_blank(&text);
                (encoder.caption(&text), if encoder.symbology.is_2d() { symbol } else { symbol.scaled(1, height) })
            }
            _ => (text, Bitmap::default()),
        };
        (text, symbol.scaled(self.scale.0, self.scale.1).in_cell(height, self.at_bottom))
    }

    /// Returns the command that begins `code`, the [`LiveCode::parts`] of its data, and the command that ends it.
    pub fn commands(
        &self,
        id: FieldId,
        code: &LiveCode,
        tables: &mut Tables,
        problems: &mut Problems,
    ) -> (Element, Vec<(Source, bool)>, Element) {
        let Encoder { symbology, check, set, size: Size { rows, columns }, correction, .. } =
            self.encoder.unwrap_or(Encoder::new(code.symbology));
        // The printer ignores a 2D code's data type, so we send that of the manual's examples.
        let shape = format!("{rows:02}{columns:02}{}{}00", self.scale.0, u8::from(self.at_bottom));
        let (start, before) = match symbology {
            Symbology::Code39 => ("q1".to_owned(), ""),
            Symbology::Itf => {
                let is_odd = (code.first.len() + usize::from(check)) % 2 == 1;
                (if check { "q7" } else { "q2" }.to_owned(), if is_odd { "0" } else { "" })
            }
            Symbology::Ean8 => ("q4".to_owned(), "$"),
            Symbology::Ean13 => ("q4".to_owned(), "@"),
            Symbology::UpcA => ("q4".to_owned(), "&"),
            Symbology::Code93 => ("q9".to_owned(), ""),
            Symbology::DataMatrix => (format!("z1026{shape}"), ""),
            Symbology::Gs1DataMatrix => (format!("z1026{shape}"), "~1"),
            Symbology::Qr => (format!("z22{:02}{shape}", correction as u8), ""),
            Symbology::DotCode => (format!("z3000{shape}"), ""),
            _ => (if set == CodeSet::B { "q6" } else { "q8" }.to_owned(), ""),
        };
        let data = match symbology.retail_length() {
            Some(_) => {
                vec![(Source::Text(format!("{before}{}{before}", symbology.completed(&code.first, false))), false)]
            }
            None => [(Source::Text(before.to_owned()), false)].into_iter().chain(code.parts(["", ""], "~1")).collect(),
        };
        // Part 7: `|` fills its field with spaces, and note 3 of `q` bars it from EAN and UPC.
        if code.streams_fixed_lengths().is_some_and(|fixed| !fixed || symbology.retail_length().is_some()) {
            problems.error(id, AxCodeProblem::StreamedValue);
        }
        if let Some((table, widths)) = bar_widths(code)
            && *tables.entry(table).or_insert_with(|| widths.clone()) != widths
        {
            problems.error(id, AxCodeProblem::OtherBarWidths { table: table.title() });
        }
        (Element::CodeStart(start), data, Element::CodeEnd(if symbology.is_2d() { 'z' } else { 'q' }))
    }
}

fn tenths(code: &LiveCode) -> usize {
    RATIO.value(code).replace('.', "").parse().unwrap_or(20)
}

/// Assumption: the "space to module ratio" of `f` is the gap between characters, as note 3 under Code 39 has it.
fn bars(code: &LiveCode) -> Encoder {
    let narrow = if bar_widths(code).is_some() { BAR.number(code) as usize } else { 1 };
    let gap = narrow * (1 + usize::from(WIDE_GAP.is_on(code)));
    Encoder {
        check: code.symbology == Symbology::Itf && CHECK.is_on(code),
        set: if SET.value(code) == "b" { CodeSet::B } else { CodeSet::Shortest },
        widths: Widths { gap, ..Widths::new(narrow, (narrow * tenths(code)).div_ceil(10)) },
        ..Encoder::new(code.symbology)
    }
}

/// Returns the shared table of bar widths that the code needs (part 6, `f`). Code 128 and Code 93 have none.
fn bar_widths(code: &LiveCode) -> Option<(Table, String)> {
    let table = match code.symbology {
        Symbology::Code39 => Table::Code39Bars,
        Symbology::Itf => Table::ItfBars,
        other => other.retail_length().map(|_| Table::RetailBars)?,
    };
    Some((table, format!("{}{}{}0", BAR.number(code), 1 + u8::from(WIDE_GAP.is_on(code)), tenths(code) - 20)))
}

/// Splits the result of [`Table::text`] into the module, the gap and the wide bar's tenths.
pub fn bar_parts(widths: &str) -> Option<[&str; 3]> {
    let (module, rest) = widths.split_at_checked(widths.len().checked_sub(3)?)?;
    Some([module, rest.get(..1)?, rest.get(1..2)?])
}

pub fn describe_bar_widths(widths: &str) -> Message {
    let Some(parts) = bar_parts(widths) else { return Message::verbatim(widths) };
    let [module, gap, tenths] = parts.map(str::to_owned);
    AxBarWidths::Description { module, tenths, gap }.into()
}

fn check_barcode(piece: &Piece, code: &LiveCode, is_tallest: bool, problems: &mut Problems) {
    check_bars(piece.id, code, &bars(code), &code.first, problems);
    if code.symbology.retail_length().is_some() {
        refuse_live_values(piece.id, code, AxCodeProblem::LiveRetailCode, problems);
    }
    if piece.style.bold {
        refuse_style(piece.id, AxCodeProblem::BoldBarcode, problems);
    }
    if !is_tallest {
        problems.warning(piece.id, AxCodeProblem::NotTallestFont);
    }
}

pub fn check_count(label: &Resolved, problems: &mut Problems) {
    let is_2d = |piece: &&Piece| matches!(&piece.source, Source::Code(code) if code.symbology.is_2d());
    if let Some(piece) = label.pieces().filter(is_2d).nth(MOST_2D_CODES) {
        problems.error(piece.id, AxCodeProblem::TooMany2dCodes);
    }
}
