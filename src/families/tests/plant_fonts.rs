//! Tests the plant's own fonts: their files, and their use by the preview and the virtual printers.

use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::resolve::Unanswered;
use crate::operations::{self, Context};
use crate::raster::bdf;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Cell, Font, TABLES};
use crate::raster::font_registry::FontRegistry;
use crate::store::{Home, fonts};
use crate::testing::support::{Rig, ended, label, noon, practice, preview, same};
use crate::testing::support::{context, plant};

/// The glyphs stand at different places in the font's box, as section 3.2 of Adobe's specification allows.
pub const BDF: &str = "STARTFONT 2.1\nCOMMENT a sample\nFONT sample\nSIZE 7 72 72\nFONTBOUNDINGBOX 3 7 0 -1\n\
    STARTPROPERTIES 2\nCHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"2\"\nENDPROPERTIES\nCHARS 3\n\
    STARTCHAR Lslash\nENCODING 163\nDWIDTH 5 0\nBBX 3 3 0 0\nBITMAP\n80\nC0\nE0\nENDCHAR\n\
    STARTCHAR comma\nENCODING 44\nDWIDTH 2 0\nBBX 2 2 1 -1\nBITMAP\n40\n80\nENDCHAR\n\
    STARTCHAR spare\nENCODING -1\nDWIDTH 5 0\nBBX 0 0 0 0\nBITMAP\nENDCHAR\nENDFONT\n";

fn block(cell: Cell) -> Font {
    Font::new(cell, [('H', Bitmap::from_fn(cell.width, cell.height, |_, _| true))])
}

#[track_caller]
fn place_with(label: &Label, fonts: &FontRegistry) -> Placed {
    let placed = families::place(label, &label.profile, &Batch::starting(noon()), Unanswered::IsError, fonts).unwrap();
    assert!(!placed.problems.has_errors(), "{:?}", placed.problems);
    placed
}

#[test]
fn bdf_glyphs_are_placed_in_the_cell_by_their_own_boxes() {
    let expected = "width 3\nheight 7\ngap 2\n\nU+002C ,\n...\n...\n...\n...\n...\n..#\n.#.\n\n\
                    U+0141 Ł\n...\n...\n...\n#..\n##.\n###\n...\n";
    for line_end in ["\n", "\r\n", "\r", " \t\n\n"] {
        let read = bdf::read(&BDF.replace('\n', line_end)).unwrap();
        assert_eq!(read.font.table(), expected);
        assert!(read.notes[0].contains("differ in width") && read.notes[1].contains("1 shape"), "{:?}", read.notes);
    }
}

#[test]
fn each_table_survives_both_kinds_of_file() {
    for (name, _) in TABLES {
        let font = Font::built_in(name);
        assert!(bdf::read(&bdf::write(name, &font)).unwrap().font == *font, "{name}");
        assert!(Font::parse(&font.table()).unwrap() == *font, "{name}");
    }
}

#[test]
fn a_damaged_bdf_is_refused_at_its_line() {
    for (sound, damaged, words) in [
        ("C0", "CX", "line 17: expected a row of 3 dots"),
        ("C0\n", "", "line 11: this character has 2 rows"),
        ("BBX 3 3", "BBX 3 99999", "line 14: a character is at most"),
        ("BBX 3 3 0 0", "BBX 3 3 9999 0", "within 1 to 256"),
        ("ENCODING 44", "ENCODING 163", "comes again"),
        ("ISO8859", "JISX0208.1983", "needs Unicode"),
        ("72 72", "72 72 4", "shades of grey"),
    ] {
        let why = bdf::read(&BDF.replace(sound, damaged)).unwrap_err();
        assert!(why.contains(words), "{why}");
    }
    assert!((0..BDF.len() - 1).all(|length| bdf::read(&BDF[..length]).is_err()));
}

#[test]
fn the_preview_and_the_virtual_printer_both_use_the_profiles_table() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    for model in families::models() {
        let ours = label(model.id, &["HH"]);
        let mut plants = ours.clone();
        for font in model.family.fonts() {
            let (name, cell) = (format!("block {} {}", model.id, font.id), font.ours.cell());
            let wider = Cell { width: cell.width + usize::from(!font.width_is_known), ..cell };
            operations::fonts::save(&context(&home), &name, &block(wider)).unwrap();
            plants.profile.fonts.insert(font.id, name);
        }
        let registry = operations::fonts::load(&plant(&home));
        let shown = place_with(&plants, &registry).layout.draw(Moment::first(noon()));
        let rig = Rig::with(&plants.profile, model.family.virtual_printer(&plants.profile, &registry).unwrap());
        assert!(!same(&shown, &preview(&ours, noon(), 1)), "{}", model.id);
        assert!(shown.marks.iter().all(|mark| mark.dots.rows().all(|row| row[0])), "{}", model.id);
        let outcome = ended(operations::download(&rig.order(&plants), &Context { fonts: registry, ..practice() }));
        assert!(outcome.verdict.is_success(), "{outcome:?}");
        assert!(same(&shown, &rig.simulator.pass_product().unwrap()), "{}", model.id);
    }
}

#[test]
fn the_preview_and_the_virtual_printer_both_slash_the_zero_on_request() {
    for model in families::models() {
        let plain = label(model.id, &["L100"]);
        let mut slashed = plain.clone();
        slashed.profile.options.insert("slashed-zero".to_owned(), "on".to_owned());
        let shown = preview(&slashed, noon(), 1);
        assert!(!same(&shown, &preview(&plain, noon(), 1)), "{}", model.id);
        let printer = model.family.virtual_printer(&slashed.profile, &Default::default()).unwrap();
        let rig = Rig::with(&slashed.profile, printer);
        let outcome = ended(operations::download(&rig.order(&slashed), &practice()));
        assert!(outcome.verdict.is_success(), "{outcome:?}");
        assert!(same(&shown, &rig.simulator.pass_product().unwrap()), "{}", model.id);
    }
}

#[test]
fn ours_stands_in_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    let mut label = label("ax350i", &["A"]);
    let ours = preview(&label, noon(), 1);
    label.profile.fonts.insert("5x7".to_owned(), "stand-in".to_owned());
    let warns = |words: &str| {
        let placed = place_with(&label, &operations::fonts::load(&plant(&home)));
        let warnings: String = placed.problems.iter().map(|problem| problem.text.english()).collect();
        assert!(warnings.contains(words) && warnings.contains("preview uses Dotmark's"), "{warnings}");
        assert!(same(&placed.layout.draw(Moment::first(noon())), &ours));
    };
    warns("\"stand-in\" is not on this computer");
    operations::fonts::save(&context(&home), "stand-in", &block(Cell { width: 5, height: 8, gap: 1 })).unwrap();
    warns("is 8 dots high, where the printer's font has 7");
    operations::fonts::save(&context(&home), "stand-in", &block(Cell { width: 5, height: 7, gap: 1 })).unwrap();
    warns("has no \"A\"");
    plant(&home).write(|change| change.execute("UPDATE fonts SET body = 'width 5\nheight'", &[])).unwrap();
    warns("line 2");
    operations::fonts::remove(&context(&home), "stand-in").unwrap();
    warns("is not on this computer");
}

#[test]
fn a_font_has_a_name_that_a_file_can_have_too() {
    let folder = tempfile::tempdir().unwrap();
    let context = context(&Home(folder.path().into()));
    for name in ["../up", "a/b", "", "NUL", "com1", "5x7"] {
        assert!(operations::fonts::save(&context, name, &block(Cell { width: 1, height: 1, gap: 0 })).is_err());
        assert!(fonts::check_name(&fonts::free_name(&FontRegistry::default(), name)).is_ok(), "{name}");
    }
    assert_eq!(operations::fonts::load(&context.plant).names().count(), 0);
}
