//! Imports barcodes (`q`), 2D codes (`z`) and bitmaps (`OL`) as fields.

use super::context::{LayoutContext, SharedSettings};
use crate::families::codenet::layout::codes::bar_parts;
use crate::families::codenet::profile::Globals;
use crate::families::codenet::protocol::message::{Table, bar_table};
use crate::families::codenet::protocol::wire::Reader;
use crate::label::code::{Code, Symbology};
use crate::label::code_data::SEPARATOR;
use crate::label::field::{Content, Field, Style};
use crate::label::logo::Picture;
use crate::label::units::Strokes;
use crate::message::messages;
use crate::printer::code::ROWS;
use crate::printer::import::{Atom, Imported};
use crate::printer::import_codes::{replace_mark, switch};
use crate::printer::option::OptionKind;

messages! {
    enum AxCodeImportGap {
        DoubledSpaces = "The printer doubles the spaces of Interleaved 2 of 5. Here they are as wide as its bars.",
        AutomaticSize = "The printer makes a 2D code as large as it fits. Here it is the smallest: choose its size.",
        ObsoleteCorrection = "A Data Matrix has an obsolete error correction. Here it has ECC 200.",
        OtherDotCodeSize = "A DotCode has another size here than on the printer. It holds the same data.",
    }
}

/// Imports one code. Returns `None` for a kind or a form that no field can have.
pub fn code(
    start: &str,
    mut data: Vec<Atom>,
    shared: &SharedSettings,
    style: &Style,
    to: &mut Imported,
    context: LayoutContext,
) -> Option<Atom> {
    let mut length = None;
    let mut options =
        vec![("check", switch(start == "q7")), ("set", if start == "q6" { "b" } else { "auto" }.to_owned())];
    if let Some(table) = bar_table(start) {
        let [narrow, gap, wide] = bar_parts(shared.table(table, to))?;
        options.extend([
            ("module", narrow.to_owned()),
            ("wide-gap", switch(gap == "2")),
            ("ratio", format!("2.{wide}")),
        ]);
        if table == Table::ItfBars && gap != "1" {
            to.gap(AxCodeImportGap::DoubledSpaces);
        }
    }
    let character = |at: usize| match data.get(at) {
        Some(Atom::Other(Content::Text(text))) => text.clone(),
        _ => String::new(),
    };
    let (first, second) = (character(0), character(1));
    let symbology = match (start.get(..2)?, first.as_str()) {
        ("q1", _) => Symbology::Code39,
        ("q2" | "q7", _) => Symbology::Itf,
        ("q4", "$") => Symbology::Ean8,
        ("q4", "@") => Symbology::Ean13,
        ("q4", "&") => Symbology::UpcA,
        ("q6" | "q8", _) => Symbology::Code128,
        ("q9", _) => Symbology::Code93,
        ("z1", "~") if second == "1" => Symbology::Gs1DataMatrix,
        ("z1", _) => Symbology::DataMatrix,
        ("z2", _) => Symbology::Qr,
        ("z3", _) => Symbology::DotCode,
        _ => return None,
    };
    if symbology.retail_length().is_some() {
        replace_mark(&mut data, &first, None);
    }
    // Part 7, `z`: only a Data Matrix has FNC1.
    if start.starts_with("z1") {
        replace_mark(&mut data, "~1", Some(SEPARATOR));
    }
    if symbology.is_2d() {
        let mut shape = Reader(start.as_bytes().get(3..)?);
        let (correction, rows, columns): (usize, u8, u8) = (shape.number(2)?, shape.number(2)?, shape.number(2)?);
        let module: u8 = shape.number(1)?;
        length = Some(Strokes(u32::from(columns) * u32::from(module))).filter(|_| rows > 0);
        options.extend([("module", module.to_string()), ("bottom", switch(shape.byte()? == b'1'))]);
        if rows == 0 {
            to.gap(AxCodeImportGap::AutomaticSize);
        } else {
            options.push(("size", format!("{rows}x{columns}")));
            let is_offered =
                matches!(ROWS.kind, OptionKind::Choice(all) if all.iter().any(|own| own.0 == rows.to_string()));
            if is_offered {
                options.push(("rows", rows.to_string()));
            }
        }
        match symbology {
            Symbology::Qr => options.push(("correction", "LMQH".get(correction..=correction)?.to_owned())),
            Symbology::DataMatrix | Symbology::Gs1DataMatrix if correction != 26 => {
                to.gap(AxCodeImportGap::ObsoleteCorrection);
            }
            _ => {}
        }
    }
    // A counter inside a code always prints its leading zeros (part 7, `j`, note 7).
    for atom in &data {
        if let Atom::Other(Content::Counter(name)) = atom
            && let Some(counter) = to.label.counters.get_mut(name)
        {
            counter.leading_zeros = true;
        }
    }
    let mut atom = to.code(context.family, symbology, data, &options);
    // A DotCode's columns are no option: they follow from its rows, or from its room, and from its data.
    if let (Atom::Other(Content::Code(code)), Symbology::DotCode, Some(length)) = (&mut atom, symbology, length) {
        let mut automatic = code.clone();
        ROWS.set(&mut automatic, "auto");
        let is_as_long = |code: &Code| measure(to, Content::Code(code.clone()), style, context) == length;
        match [code.clone(), automatic].into_iter().find(is_as_long) {
            Some(same) => *code = same,
            None => to.gap(AxCodeImportGap::OtherDotCodeSize),
        }
    }
    Some(atom)
}

/// Returns the length of a code or a logo before the global formats are applied.
pub fn measure(to: &Imported, content: Content, style: &Style, context: LayoutContext) -> Strokes {
    let mut plain = to.label.profile.clone();
    Globals::default().write_to(&mut plain);
    to.measure(context.family, &plain, Field { content, style: style.clone() }, context.fonts)
}

/// Reads the data of `OL` (part 9), which is a name and a BMP file of one bit a dot as hex text.
pub fn bitmap(data: &[u8]) -> Option<(String, Picture)> {
    let mut data = Reader(data);
    let length = data.number(1)?;
    let name = data.text(length)?.to_owned();
    let file = (0..data.0.len() / 2).map(|_| data.hex(2).map(|byte| byte as u8)).collect::<Option<Vec<u8>>>()?;
    let word = |at: usize| Some(u32::from_le_bytes(*file.get(at..)?.first_chunk()?) as usize);
    let (start, width, height, planes_and_depth) = (word(10)?, word(18)?, word(22)?, word(26)?);
    // The palette says which of the two is ink.
    let ink = u8::from(*file.get(word(14)?.checked_add(14)?)? >= 128);
    let row = width.div_ceil(32) * 4;
    let rows = file.get(start..)?.get(..row.checked_mul(height)?).filter(|_| planes_and_depth == 0x1_0001)?;
    let dots = Picture::from_fn(width, height, |x, y| rows[(height - 1 - y) * row + x / 8] >> (7 - x % 8) & 1 == ink);
    Some((name, dots.ok()?))
}
