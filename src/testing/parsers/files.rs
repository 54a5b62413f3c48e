//! The readers of pictures, fonts, workbooks, product files, backups and translations.

use std::io::{Cursor, Read, Write};
use std::path::Path;

use image::{DynamicImage, ImageFormat, Rgba, RgbaImage};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::{family, keyed, plant_code, with_file};
use crate::export::page::PaperSize;
use crate::export::run_report::RunReport;
use crate::families::{self, FAMILIES};
use crate::message::{Language, Message, duration, list_and};
use crate::operations::{self, database};
use crate::plant::products::file::{self, Mapping};
use crate::plant::products::{gtin, import};
use crate::plant::runs;
use crate::raster::typeset::dots;
use crate::raster::typeset::installed::{Typeface, Weight};
use crate::raster::typeset::shape::Choice;
use crate::store::bundle::{self, BundledFile};
use crate::store::copies::CopyFile;
use crate::store::ledger::ReleasedLedger;
use crate::store::picture::{self, Original, Photo};
use crate::store::recovery::Recovery;
use crate::store::run::{PlantRules, Run, When, sheet};
use crate::store::stream_rows::Rows;
use crate::store::{FileError, Home, printer_settings, shared_list, use_note};
use crate::testing::support::{Rig, context, label, practice, read_log};
use crate::testing::typeface;

pub fn samples(names: &[&str]) -> Vec<Vec<u8>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    names.iter().map(|name| std::fs::read(folder.join(name)).unwrap()).collect()
}

/// Lends a value as if it lasted for ever. A fuzzer would run out of memory if each input did.
///
/// # Safety
///
/// `work` must keep no reference to the value.
unsafe fn lend<T: ?Sized + 'static>(value: Box<T>, work: impl FnOnce(&'static T)) {
    let pointer = Box::into_raw(value);
    // SAFETY: The pointer comes from a box, and the caller promises that nothing refers to it afterwards.
    unsafe {
        work(&*pointer);
        drop(Box::from_raw(pointer));
    }
}

pub fn picture_seeds() -> Vec<Vec<u8>> {
    use ImageFormat::{Bmp, Gif, Jpeg, Png, Tiff, WebP};
    let pixels = DynamicImage::from(RgbaImage::from_fn(9, 7, |x, y| Rgba([30 * x as u8, 0, 40 * y as u8, 255])));
    let encoded = |format| {
        let mut file = Cursor::new(Vec::new());
        pixels.to_rgb8().write_to(&mut file, format).unwrap();
        file.into_inner()
    };
    [Png, Jpeg, Bmp, Gif, Tiff, WebP].map(encoded).into()
}

/// They are narrow, because a drawing is made as large as the largest logo.
pub fn svg_seeds() -> Vec<Vec<u8>> {
    let svg = |inside| format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 200">{inside}</svg>"#).into();
    [
        r##"<style>.a{fill:#c00}</style><g transform="rotate(1)"><path id="a" class="a" d="M0 0h3v90c1 2-3 4-2 9a1 2 0 0 1 1 5z"/></g><use href="#a" y="99"/><text>BIO</text>"##,
        r##"<linearGradient id="g"><stop offset="0"/><stop offset="1" stop-color="red"/></linearGradient><clipPath id="c"><circle cx="2" cy="9" r="8"/></clipPath><rect width="4" height="50" fill="url(#g)" clip-path="url(#c)"/>"##,
        r##"<pattern id="p" width="2" height="2" patternUnits="userSpaceOnUse"><rect width="1" height="2"/></pattern><mask id="m"><rect width="3" height="9" fill="#fff"/></mask><rect width="4" height="20" fill="url(#p)" mask="url(#m)"/>"##,
        r##"<filter id="f"><feGaussianBlur stdDeviation="1"/><feOffset dx="1"/></filter><marker id="m"><circle r="1"/></marker><path d="M1 1v9l2 9" stroke="#000" stroke-dasharray="2 1" marker-mid="url(#m)" filter="url(#f)"/>"##,
    ]
    .map(svg)
    .into()
}

pub fn logo(bytes: &[u8]) {
    if let Ok(original) = with_file(bytes, Original::read) {
        original.trimmed().make(16, 1.0, None).ok();
    }
}

/// A photo of a pack, and a pack's artwork.
pub fn photo(bytes: &[u8]) {
    with_file(bytes, picture::read_in_colour).ok();
    if let Ok(photo) = with_file(bytes, Photo::read) {
        assert!(photo.pixels(20).is_some(), "a photo that was kept cannot be shown");
    }
}

pub fn outline_font_seeds() -> Vec<Vec<u8>> {
    vec![typeface::file_of(&[(0x41, 0x43), (0x301, 0x301), (0x627, 0x628), (0x4E01, 0x4E01)])]
}

pub fn outline_font(bytes: &[u8]) {
    let draw = |first| {
        for words in ["AB\u{301}C", "\u{627}\u{628}", "\u{4E01}"] {
            // The computer's own fonts have no part in it.
            if words.chars().all(|c| Typeface::has(first, c)) {
                dots::from_outlines(words, Choice { first, weight: Weight::Regular }, 16).ok();
            }
        }
    };
    // SAFETY: Drawing returns dots, and keeps nothing of the font that it is given.
    unsafe {
        lend(Box::<[u8]>::from(bytes), |data| {
            if let Some(typeface) = Typeface::new("Fuzzed", data, 0, Weight::Regular) {
                lend(Box::new(typeface), draw);
            }
        });
    }
}

/// Lists the parts of two workbooks, each with the number of its workbook and its name.
fn workbook_parts() -> Vec<(usize, String, Vec<u8>)> {
    let mut parts = Vec::new();
    for (number, file) in samples(&["tables/formats.xlsx", "tables/open.ods"]).into_iter().enumerate() {
        let mut archive = ZipArchive::new(Cursor::new(file)).unwrap();
        for index in 0..archive.len() {
            let (mut part, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
            part.read_to_end(&mut bytes).unwrap();
            let name = String::from_utf8_lossy(part.name_raw()).into_owned();
            if !bytes.is_empty() && !["theme", "docProps", "Thumbnails"].iter().any(|unread| name.contains(unread)) {
                parts.push((number, name, bytes));
            }
        }
    }
    parts
}

pub fn workbook_seeds() -> Vec<Vec<u8>> {
    workbook_parts().iter().enumerate().map(|(index, (_, _, bytes))| keyed(index, bytes)).collect()
}

/// The first byte says which part of a workbook the rest replaces. A damaged archive would get no further than its checksums.
pub fn workbook(bytes: &[u8]) {
    static PARTS: std::sync::LazyLock<Vec<(usize, String, Vec<u8>)>> = std::sync::LazyLock::new(workbook_parts);
    let [which, new @ ..] = bytes else { return };
    let (workbook, replaced, _) = &PARTS[usize::from(*which) % PARTS.len()];
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (_, name, own) in PARTS.iter().filter(|part| part.0 == *workbook) {
        archive.start_file(name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        archive.write_all(if name == replaced { new } else { own }).unwrap();
    }
    super::table(archive.finish().unwrap().get_ref());
}

pub fn product_seeds() -> Vec<Vec<u8>> {
    vec![
        "number,name,gtin,lines,label:pot,days,keep date\n,,,,,d,\n007,CRÈME,5012345678900,\"A, B\",,21,yes\n8,X,,,POT,2,\n".into(),
        "Serials\nserial;name\nS00001;A\nS00002;B\nTotal;\n".into(),
    ]
}

/// A product file, and a file of serial numbers.
pub fn products(bytes: &[u8]) {
    with_file(bytes, |path| {
        Rows::open(path, &label("ax350i", &["{serial:serial:6}"])).ok();
        if let Ok(table) = file::open(path, &Default::default()) {
            practice().plant.read(|database| import::plan(database, &table, &Mapping::usual(&table))).ok();
        }
    });
}

pub fn backup(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    if with_file(bytes, |path| database::restore(&context(&home), path)).is_ok() {
        read_log(&home);
    }
}

/// A file of a backup: its folder, its name and its bytes, with a bar between them.
pub fn bundle(bytes: &[u8]) {
    let mut parts = bytes.splitn(3, |byte| *byte == b'|');
    let mut name = || String::from_utf8_lossy(parts.next().unwrap_or_default()).into_owned();
    let (folder, name) = (name(), name());
    let file = BundledFile { folder, name, bytes: parts.next().unwrap_or_default().to_vec() };
    let outer = tempfile::tempdir().unwrap();
    bundle::unpack(&[file], &outer.path().join("restored")).ok();
    assert!(std::fs::read_dir(outer.path()).unwrap().all(|entry| entry.unwrap().file_name() == "restored"));
}

pub fn printer_backup_seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    for (family, models) in FAMILIES.iter().enumerate() {
        let folders = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/plant-7/printers");
        for model in *models {
            for entry in std::fs::read_dir(folders.join(model.id)).into_iter().flatten().flatten() {
                if entry.path().extension().is_some_and(|ending| ending == "copy" || ending == "settings") {
                    let text = std::fs::read_to_string(entry.path()).unwrap().replace(model.id, models[0].id);
                    seeds.push(keyed(family, text.as_bytes()));
                }
            }
        }
    }
    seeds.sort();
    seeds
}

/// A copy of a label or a file of settings, which then goes to a printer.
pub fn printer_backup(bytes: &[u8]) {
    let (model, bytes) = family(bytes);
    let label = plant_code(model);
    let (copy, settings) = with_file(bytes, |path| (CopyFile::load(path), printer_settings::load(path, model)));
    if copy.is_err() && settings.is_err() {
        return;
    }
    let rig = Rig::new(&label.profile);
    let confirmation = rig.order(&label).confirmation;
    if let Ok(file) = copy {
        operations::restore(&file, &rig.target, &label.profile, &confirmation, &practice());
    }
    if let Ok(values) = settings {
        operations::settings::change(&rig.target, &label.profile, &values, &confirmation, &practice());
    }
    rig.simulator.pass_product();
}

/// Returns the lines of the sample's log that are about its first run.
pub fn run_seeds() -> Vec<Vec<u8>> {
    let log = samples(&["plant-7/shared/downloads-2854441346b9e82a1df799c0-1.jsonl"]).concat();
    let log = String::from_utf8(log).unwrap();
    let lines: Vec<&str> =
        log.lines().filter(|line| line.contains("\"run_event\"") && line.contains("b020bdc0")).collect();
    vec![lines.join("\n").into(), lines[..3].join("\n").into()]
}

/// Another computer's events of a run, as they are shown, exported and reported.
pub fn run_records(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let Some(run) = Run::of(text.lines().filter_map(|line| Some(runs::event_in(line)?.0)).collect()) else { return };
    let (now, rules) = (practice().clock.zoned(), PlantRules::default());
    run.alerts("Line", None, &now, &rules);
    run.new_misses(&now, &rules);
    run.unchecked_at_end(&now, &rules);
    sheet::rows(&run);
    sheet::summary(std::slice::from_ref(&run), |_| true);
    for (coder, state) in run.start.coders.iter().zip(&run.coders) {
        let unanswered = crate::label::resolve::Unanswered::IsError;
        families::place(&coder.label, &coder.printer.profile, &state.batch, unanswered, &Default::default()).ok();
    }
    let (prints, photos, made) = (Default::default(), Default::default(), When::of(&now));
    RunReport { run, product_approval: None, prints, photos, watch: None, made, is_practice: false }
        .document(PaperSize::A4);
}

pub fn own_file_seeds() -> Vec<Vec<u8>> {
    samples(&[
        "plant-7/home/recovery/1798884246427893845-11893.ron",
        "plant-7/home/window.ron",
        "plant-7/shared/printers.ron",
        "plant-7/labels/serials.csv.used",
        "stream-1.jsonl",
    ])
}

/// Drafts, the window's recent files, a shared list of printers, and notes of used serial numbers.
pub fn own_files(bytes: &[u8]) {
    let folder = tempfile::tempdir().unwrap();
    let home = Home(folder.path().into());
    std::fs::create_dir(home.file("recovery")).unwrap();
    for name in ["recovery/1.ron", "window.ron", "serials.used"] {
        std::fs::write(home.file(name), bytes).unwrap();
    }
    for draft in Recovery::new(&home).adopt_orphans().into_iter().flatten() {
        super::use_label(&draft.label);
    }
    bundle::recent_labels(&home).ok();
    shared_list::load(&home.file("window.ron")).ok();
    use_note::read(&home.file("serials")).ok();
    ReleasedLedger::parse(bytes);
}

pub fn translation_seeds() -> Vec<Vec<u8>> {
    let file = "language-name = Polski\nlanguage-quotes = „_ _”\nlanguage-decimal-mark = ,\nlanguage-capital-nouns = no\n\
        -code = GTIN\nInFile-At = {$path}: {$why}\nGtinError-Length = {-code} {QUOTE($text)} ma {$length ->\n    \
        [one] 1 cyfrę\n    [few] {$length} cyfry\n   *[other] {$length} cyfr {\"{\"}\n  }.\n";
    vec![file.into()]
}

pub fn translation(bytes: &[u8]) {
    let in_file = FileError::new(Path::new("a.csv"), gtin::check("123").unwrap_err());
    let message = Message::from(in_file).then(duration(3660).lowercased()).then(list_and(["a", "b"]));
    let translate = |source| {
        let language = Language::of_source(source);
        message.translate(&language);
        language.decimal("1.5");
    };
    // SAFETY: The language is dropped before `translate` returns.
    unsafe { lend(Box::<str>::from(String::from_utf8_lossy(bytes)), translate) };
}
