//! Lays out the barcodes of `BFLD`, which are as tall as their logical line.
//!
//! Assumption: its "dots" are steps of the controller's grid, a hundredth of an inch, so the example's quiet zone is
//! the quarter inch of an ITF-14. The bearer bars run above and below, as thick as that, in whole dots of the head.

use crate::families::series2::protocol::fonts::GRID;
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{LiveCode, Piece};
use crate::label::units::{Dots, Mils};
use crate::message::{Text, messages, text};
use crate::printer::code::{CHECK, CodeForm};
use crate::printer::code_checks::{check_bars, refuse_live_values, refuse_style};
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::print::Scale;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths};

messages! {
    enum Series2BarcodeProblem {
        LiveValue = "A Series 2 fills in nothing inside a barcode.",
        WideNotWider = "Its wide bars and spaces must be wider than its narrow ones. Change the widths.",
        Bold = "On a Series 2, a barcode is widened by its bar widths, not by bold.",
        OwnHeight = "On a Series 2, a barcode is as tall as its logical line.",
        BearersTooThick { height: Dots } = "Its bearer bars cover the whole logical line of {$height}.",
    }

    enum Series2BarcodeFix {
        ThinBearers { hundredths: usize } = "Make them {$hundredths} × 0.01 in thick",
    }
}

/// Assumption: the manual gives no range.
pub const WIDEST: usize = 99;

const fn hundredths(key: &'static str, title: Text, help: Text, least: i64, usual: i64) -> OptionSpec {
    OptionSpec {
        key,
        title,
        help,
        kind: OptionKind::Number { least, most: WIDEST as i64, usual, unit: text!("× 0.01 in") },
    }
}

const SPREAD: Text = text!("Ink spreads on board, so bars are often set narrower than spaces.");
const QUIET: OptionSpec =
    hundredths("quiet", text!("Blank on each side"), text!("A scanner needs ten narrow bars' worth."), 0, 40);
const WIDE_BAR: OptionSpec = hundredths("wide-bar", text!("Wide bar"), SPREAD, 1, 10);
const NARROW_BAR: OptionSpec = hundredths("narrow-bar", text!("Narrow bar"), SPREAD, 1, 4);
const WIDE_SPACE: OptionSpec = hundredths("wide-space", text!("Wide space"), SPREAD, 1, 10);
const NARROW_SPACE: OptionSpec = hundredths("narrow-space", text!("Narrow space"), SPREAD, 1, 4);
const BEARER: OptionSpec =
    hundredths("bearer", text!("Bearer bars"), text!("Above and below, they keep a scanner from reading half."), 0, 8);

pub static FORMS: &[CodeForm] = &[
    CodeForm {
        symbology: Symbology::Itf,
        options: &[CHECK, QUIET, WIDE_BAR, NARROW_BAR, WIDE_SPACE, NARROW_SPACE, BEARER],
    },
    CodeForm { symbology: Symbology::Code39, options: &[CHECK, QUIET, WIDE_BAR, NARROW_BAR, WIDE_SPACE, NARROW_SPACE] },
];

#[derive(Clone, Debug)]
pub struct Barcode {
    pub encoder: Encoder,
    pub quiet: usize,
    pub bearer: usize,
    pub data: String,
}

impl Barcode {
    pub fn new(piece: &Piece, code: &LiveCode, problems: &mut Problems) -> Self {
        let [quiet, wide_bar, narrow_bar, wide_space, narrow_space, bearer] =
            [QUIET, WIDE_BAR, NARROW_BAR, WIDE_SPACE, NARROW_SPACE, BEARER].map(|option| option.number(code) as usize);
        let widths = Widths { bars: [narrow_bar, wide_bar], spaces: [narrow_space, wide_space], gap: narrow_space };
        let encoder = Encoder { check: CHECK.is_on(code), widths, ..Encoder::new(code.symbology) };
        let id = piece.id;
        let is_itf = code.symbology == Symbology::Itf;
        check_bars(id, code, &encoder, &code.first, problems);
        refuse_live_values(id, code, Series2BarcodeProblem::LiveValue, problems);
        if wide_bar <= narrow_bar || wide_space <= narrow_space {
            problems.error(id, Series2BarcodeProblem::WideNotWider);
        }
        if piece.style.bold {
            refuse_style(id, Series2BarcodeProblem::Bold, problems);
        }
        if piece.style.height.is_some() {
            let fix = Fix::of_field(text!("Fill the line"), id, |field| field.style.height = None);
            problems.error(id, Series2BarcodeProblem::OwnHeight).offer(fix);
        }
        // The manual does not say who pads an odd number of digits, so they are sent padded.
        let padding = "0".repeat(if is_itf { (code.first.len() + usize::from(encoder.check)) % 2 } else { 0 });
        Self { encoder, quiet, bearer: if is_itf { bearer } else { 0 }, data: padding + &code.first }
    }

    pub fn length(&self) -> Mils {
        Mils((self.encoder.encode_or_blank(&self.data).width() + 2 * self.quiet) as u32 * GRID.0)
    }

    fn bearer_rows(&self, scale: Scale) -> usize {
        (self.bearer as f32 * scale.x / scale.y).ceil() as usize
    }

    pub fn check_bearers(&self, id: FieldId, height: Dots, scale: Scale, problems: &mut Problems) {
        if self.bearer > 0 && 2 * self.bearer_rows(scale) >= height.0.into() {
            let thinner = (f32::from(height.0 / 4) * scale.y / scale.x).floor() as usize;
            let fix = Fix::of_code(Series2BarcodeFix::ThinBearers { hundredths: thinner }, id, move |code| {
                BEARER.set(code, &thinner.to_string());
            });
            problems.error(id, Series2BarcodeProblem::BearersTooThick { height }).offer(fix);
        }
    }

    /// Draws it with one column for each step of the grid.
    pub fn dots(&self, height: Dots, scale: Scale) -> Bitmap {
        let row = self.encoder.encode_or_blank(&self.data).padded(self.quiet);
        let height = usize::from(height.0);
        let bearer = self.bearer_rows(scale);
        Bitmap::from_fn(row.width(), height, |x, y| y < bearer || y + bearer >= height || row.get(x, 0))
    }

    /// Returns the parameters of `BFLD` as they read back. Code 39 is `C39` as in the manual's example, though its
    /// text has `39`.
    pub fn parameters(&self, offset: Mils, line: u8) -> String {
        let Encoder { symbology, check, widths: Widths { bars, spaces, .. }, .. } = self.encoder;
        let (name, bearer) =
            if symbology == Symbology::Itf { ("I25", format!(",{}", self.bearer)) } else { ("C39", String::new()) };
        let widths = format!("{},{},{},{},{}", self.quiet, bars[1], bars[0], spaces[1], spaces[0]);
        format!("{},1,{line},{name},{},{widths}{bearer},{}", offset.0, u8::from(check), self.data)
    }
}
