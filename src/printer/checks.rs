//! Checks and remedies that every family's layout needs.

use crate::label::date::names::Lettering;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problem, Problems};
use crate::label::resolve::{LiveDate, Piece, Resolved};
use crate::label::words::character;
use crate::raster::font::Font;

/// Refuses a field that can ever need a character which `font` lacks.
pub fn check_glyphs(label: &Resolved, piece: &Piece, font: &Font, problems: &mut Problems) {
    if let Some(c) = font.lacks(&label.repertoire(&piece.source)) {
        let text =
            format!("The font of {} has no {}. Use another character or font size.", font.height(), character(c));
        problems.error(piece.id, text);
    }
}

/// Refuses a live date, with the remedy that works on every printer. `why` is a whole sentence.
pub fn refuse_live<'a>(id: FieldId, date: &LiveDate, why: &str, problems: &'a mut Problems) -> &'a mut Problem {
    let text =
        format!("{why} A batch date prints it exactly, but does not roll over: download it for each production day.");
    problems.error(id, text).offer(date.make_batch())
}

pub fn drop_accents(id: FieldId) -> Fix {
    Fix::of_field("Write the names without accents", id, |field| {
        if let Content::Date { format, .. } = &mut field.content {
            format.lettering = Lettering::CapitalsWithoutAccents;
        }
    })
}
