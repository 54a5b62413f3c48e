//! `BFLD`: a barcode as tall as its logical line.
//!
//! Assumption: its "dots" are steps of the controller's grid, a hundredth of an inch, so the example's quiet zone is
//! the quarter inch of an ITF-14. The bearer bars run above and below, as thick as that, in whole dots of the head.

use super::fonts::GRID;
use super::wire::Reply;
use crate::label::code::Symbology;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{LiveCode, Piece};
use crate::label::units::{Dots, Mils};
use crate::printer::code::{CHECK, CodeForm};
use crate::printer::code_checks::{check_bars, refuse_live_values, refuse_style};
use crate::printer::option::{OptionKind, OptionSpec};
use crate::printer::print::Scale;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths};

/// Assumption: the manual gives no range.
pub const WIDEST: usize = 99;

const fn hundredths(key: &'static str, title: &'static str, help: &'static str, least: i64, usual: i64) -> OptionSpec {
    OptionSpec { key, title, help, kind: OptionKind::Number { least, most: WIDEST as i64, usual, unit: "× 0.01 in" } }
}

const SPREAD: &str = "Ink spreads on board, so bars are often set narrower than spaces.";
const QUIET: OptionSpec = hundredths("quiet", "Blank on each side", "A scanner needs ten narrow bars' worth.", 0, 40);
const WIDE_BAR: OptionSpec = hundredths("wide-bar", "Wide bar", SPREAD, 1, 10);
const NARROW_BAR: OptionSpec = hundredths("narrow-bar", "Narrow bar", SPREAD, 1, 4);
const WIDE_SPACE: OptionSpec = hundredths("wide-space", "Wide space", SPREAD, 1, 10);
const NARROW_SPACE: OptionSpec = hundredths("narrow-space", "Narrow space", SPREAD, 1, 4);
const BEARER: OptionSpec =
    hundredths("bearer", "Bearer bars", "Above and below, they keep a scanner from reading half.", 0, 8);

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
        let (id, is_itf) = (piece.id, code.symbology == Symbology::Itf);
        check_bars(id, code, &encoder, &code.first, problems);
        refuse_live_values(id, code, "A Series 2 fills in nothing inside a barcode.", problems);
        if wide_bar <= narrow_bar || wide_space <= narrow_space {
            problems.error(id, "Its wide bars and spaces must be wider than its narrow ones. Change the widths.");
        }
        if piece.style.bold {
            refuse_style(id, "On a Series 2, a barcode is widened by its bar widths, not by bold.", problems);
        }
        if piece.style.height.is_some() {
            let fix = Fix::of_field("Fill the line", id, |field| field.style.height = None);
            problems.error(id, "On a Series 2, a barcode is as tall as its logical line.").offer(fix);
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
            let fix = Fix::of_field(format!("Make them {thinner} × 0.01 in thick"), id, move |field| {
                if let Content::Code(code) = &mut field.content {
                    BEARER.set(code, &thinner.to_string());
                }
            });
            problems.error(id, format!("Its bearer bars cover the whole logical line of {height}.")).offer(fix);
        }
    }

    /// A column for each step of the grid.
    pub fn dots(&self, height: Dots, scale: Scale) -> Bitmap {
        let (row, height) = (self.encoder.encode_or_blank(&self.data).padded(self.quiet), usize::from(height.0));
        let bearer = self.bearer_rows(scale);
        Bitmap::from_fn(row.width(), height, |x, y| y < bearer || y + bearer >= height || row.get(x, 0))
    }

    /// The parameters of `BFLD`, as they read back. Code 39 is `C39` as in the example, though the text has `39`.
    pub fn parameters(&self, offset: Mils, line: u8) -> String {
        let Encoder { symbology, check, widths: Widths { bars, spaces, .. }, .. } = self.encoder;
        let (name, bearer) =
            if symbology == Symbology::Itf { ("I25", format!(",{}", self.bearer)) } else { ("C39", String::new()) };
        let widths = format!("{},{},{},{},{}", self.quiet, bars[1], bars[0], spaces[1], spaces[0]);
        format!("{},1,{line},{name},{},{widths}{bearer},{}", offset.0, u8::from(check), self.data)
    }
}

/// The parameters of `BFLD` as they are sent. Chapter 1 wants text in quotes; only digits are shown without.
pub fn quoted(parameters: &str) -> String {
    match parameters.rsplit_once(',') {
        Some((others, data)) if !data.bytes().all(|byte| byte.is_ascii_digit()) => format!("{others},\"{data}\""),
        _ => parameters.to_owned(),
    }
}

/// The parameters of a `BFLD` in the spelling of [`Barcode::parameters`], so that equal barcodes compare equal. Its
/// numbers may have leading zeros, and a Code 39 either name and a bearer bar that counts for nothing.
pub fn read(field: &Reply) -> Option<String> {
    let ((data, others), name) = (field.arguments.split_last()?, 2 + usize::from(field.get::<u8>(1)?));
    let plain = |text: &String| text.parse::<u32>().map_or(text.clone(), |number| number.to_string());
    let mut all: Vec<String> = others.iter().map(plain).collect();
    if ["39", "C39"].contains(&all.get(name)?.as_str()) {
        all[name] = "C39".to_owned();
        if all.len() == name + 8 {
            all.pop();
        }
    }
    Some(format!("{},{data}", all.join(",")))
}
