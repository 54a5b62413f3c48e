//! Checks and draws the one barcode that a G20i holds ("Static barcode setup" and "Dynamic barcode setup"), and checks
//! its four logos.

use super::counters;
use crate::families::g20i::compile::counters::{Barcode, Bars, Counters, NamedCounter, USUAL_SPACING};
use crate::families::g20i::profile::size::Size;
use crate::families::g20i::protocol::command::item;
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::label::logo::Logo;
use crate::label::problem::Problems;
use crate::label::resolve::{LiveCode, Resolved, Source};
use crate::message::{messages, text};
use crate::printer::code::{CodeForm, LogoForms, READABLE};
use crate::printer::code_checks::{check_bars, check_text, hold_logo, refuse_characters, refuse_live_dates};
use crate::printer::option::{OptionKind, OptionSpec};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths, with_text};
use crate::raster::font::Font;

messages! {
    enum G20iCodeProblem {
        LiveDate = "A Domino G20i fills in no date inside a barcode.",
        LinkedCounter =
            "A Domino G20i links no counter in a barcode to another. Give the barcode a counter of its own.",
        OtherRepeats = "A Domino G20i repeats all its counters alike. Give this one the repeats of the first.",
        SecondCounter = "A Domino G20i has one counter in a barcode. Remove the other.",
        AffixTooLong =
            "A Domino G20i takes at most ten characters before a barcode's counter, and ten after it. Shorten them.",
        DataTooLong = "A Domino G20i takes at most 30 characters in a barcode. Shorten it.",
        SecondBarcode = "A Domino G20i holds one barcode, and an earlier field has another. Remove one.",
        LogoName = "A Domino G20i calls its four logos L0, L1, L2 and L3. Choose one.",
        LogoTooTall { height: usize, room: u16 } =
            "This logo is {$height} dots high, and a row has {$room}. Make it smaller.",
    }
}

const LONGEST_DATA: usize = 30;
const LONGEST_AFFIX: usize = 10;
const LOGO_NAMES: [&str; 4] = ["L0", "L1", "L2", "L3"];

const WIDTH: OptionSpec = OptionSpec {
    key: "width",
    title: text!("Bar width"),
    help: text!("The printer's four widths, from the narrowest."),
    kind: OptionKind::Number { least: 1, most: 4, usual: 1, unit: text!("of 4") },
};
const HEIGHT: OptionSpec = OptionSpec {
    key: "height",
    title: text!("Bar height"),
    help: text!("The printer's three heights, from the lowest."),
    kind: OptionKind::Number { least: 1, most: 3, usual: 3, unit: text!("of 3") },
};
const SPACING: OptionSpec = OptionSpec {
    key: "spacing",
    title: text!("Blank on each side"),
    help: text!("A scanner needs ten narrow bars' worth."),
    kind: OptionKind::Number { least: 0, most: 50, usual: USUAL_SPACING as i64, unit: text!("points") },
};

const fn form(symbology: Symbology) -> CodeForm {
    CodeForm { symbology, options: &[WIDTH, HEIGHT, READABLE, SPACING] }
}

pub static FORMS: &[CodeForm] = &[
    form(Symbology::Code128),
    form(Symbology::Code39),
    form(Symbology::Itf),
    form(Symbology::Code93),
    form(Symbology::UpcA),
    form(Symbology::Ean13),
    form(Symbology::Codabar),
    form(Symbology::Code11),
];

pub const LOGOS: LogoForms =
    LogoForms { uploads: false, held_names: Some(text!("L0, L1, L2 or L3")), usual_name: LOGO_NAMES[0] };

/// Assumption: a step of width is two dots, and a wide bar is three narrow ones. A step of height is a third of the
/// row. A point of spacing is a dot on each side. Only Code 11 gets check characters that show, and it gets two.
impl Bars {
    pub fn of(code: &LiveCode) -> Self {
        let (width, height) = (WIDTH.number(code) as usize, HEIGHT.number(code) as usize);
        Self { symbology: code.symbology, width, height, readable: READABLE.is_on(code) }
    }

    pub fn encoder(self) -> Encoder {
        Encoder { widths: Widths::new(2 * self.width, 6 * self.width), ..Encoder::new(self.symbology) }
    }

    fn rows(self, size: Size) -> usize {
        usize::from(size.height().0) * self.height / 3
    }

    fn font(self, size: Size) -> std::sync::Arc<Font> {
        Font::built_in(if self.rows(size) >= 75 { "15x25" } else { "9x12" })
    }

    /// Returns the barcode's text, and its dots with the spacing on both sides.
    pub fn draw(self, data: &str, size: Size, spacing: usize) -> (String, Bitmap) {
        let (encoder, font) = (self.encoder(), self.font(size));
        let text = encoder.readable(data);
        let bars = with_text(&encoder.encode_or_blank(data), self.rows(size), self.readable.then_some((&text, &font)));
        (encoder.caption(data), bars.padded(spacing))
    }
}

pub fn spacing(code: &LiveCode) -> usize {
    SPACING.number(code) as usize
}

/// Checks a barcode and returns the item that stands for it in a row.
pub fn markup(
    id: FieldId,
    code: &LiveCode,
    label: &Resolved,
    size: Size,
    all: &mut Counters,
    problems: &mut Problems,
) -> String {
    let bars = Bars::of(code);
    check_bars(id, code, &bars.encoder(), &code.first, problems);
    refuse_characters(id, label, code, "`^#", problems);
    refuse_live_dates(id, code, G20iCodeProblem::LiveDate, problems);
    if bars.readable {
        check_text(id, &code.first, &bars.font(size), bars.rows(size), problems);
    }
    let mut barcode = Barcode { bars, spacing: spacing(code), prefix: String::new(), counter: None };
    let mut refusals = Vec::new();
    for source in code.values() {
        match (source, &mut barcode.counter) {
            (Source::Text(text), None) => barcode.prefix += text,
            (Source::Text(text), Some((_, suffix))) => *suffix += text,
            (Source::Counter(name), None) => {
                let counter = label.counters[name].clone();
                counters::check(id, name, &counter, problems);
                if counter.carried_by.is_some()
                    || label.counters.values().any(|other| other.carried_by.as_ref() == Some(name))
                {
                    refusals.push(G20iCodeProblem::LinkedCounter);
                }
                if all.repeats().is_some_and(|repeats| repeats != counter.repeats) {
                    refusals.push(G20iCodeProblem::OtherRepeats);
                }
                barcode.prefix += &counters::extra_zeros(&counter);
                barcode.counter = Some((NamedCounter { name: name.clone(), counter }, String::new()));
            }
            (Source::Counter(_), Some(_)) => refusals.push(G20iCodeProblem::SecondCounter),
            // A live date was refused above, and no code holds the others.
            (Source::Date(_) | Source::Shift(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_), _) => {}
        }
    }
    match &barcode.counter {
        Some((_, suffix)) if barcode.prefix.len().max(suffix.len()) > LONGEST_AFFIX => {
            refusals.push(G20iCodeProblem::AffixTooLong);
        }
        Some(_) => {}
        None if code.first.len() > LONGEST_DATA => refusals.push(G20iCodeProblem::DataTooLong),
        None if code.symbology.retail_length().is_some() => barcode.prefix = bars.encoder().completed(&code.first),
        None => {}
    }
    if *all.barcode.get_or_insert_with(|| barcode.clone()) != barcode {
        refusals.push(G20iCodeProblem::SecondBarcode);
    }
    for why in refusals {
        problems.error(id, why);
    }
    item("R")
}

/// Assumption: a logo stands at the top of its row, a dot for each nozzle.
pub fn logo_markup(id: FieldId, logo: &Logo, size: Size, problems: &mut Problems) -> String {
    if !LOGO_NAMES.contains(&logo.name.as_str()) {
        let problem = problems.error(id, G20iCodeProblem::LogoName);
        problem.fixes.extend(LOGO_NAMES.map(|name| hold_logo(id, name)));
    }
    if logo.dots.height() > size.height().0.into() {
        problems.error(id, G20iCodeProblem::LogoTooTall { height: logo.dots.height(), room: size.height().0 });
    }
    item(&logo.name)
}
