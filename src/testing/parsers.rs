//! Each parser of ours as a function of bytes that must never panic. The fuzzer and a quick seeded test both feed them.

mod files;
mod typed;

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use fastrand::Rng;

use self::files::samples;
use self::typed::texts;
use crate::analysis::versions::{self, Version};
use crate::analysis::{self, Period, changes, convert, rules};
use crate::editor::travel::Jump;
use crate::families::{self, FAMILIES};
use crate::label::batch::{Batch, Moment};
use crate::label::resolve::Unanswered;
use crate::label::{Label, notation};
use crate::link::traffic::hex;
use crate::message::Message;
use crate::operations::{self, queries};
use crate::printer::Model;
use crate::raster::bdf;
use crate::raster::font::{Font, Look};
use crate::raster::font_registry::FontRegistry;
use crate::store::history::PrinterHistory;
use crate::store::log::export;
use crate::store::settings::Settings;
use crate::store::table::Table;
use crate::store::{Home, capture, disk, label_file, ron_file, templates};
use crate::testing::generate::printable_label;
use crate::testing::generate_codes::printable_label_with_codes;
use crate::testing::support::{Rig, Trouble, compiled, label, noon, practice, read_log};

pub struct Parser {
    pub name: &'static str,
    pub feed: fn(&[u8]),
    /// Sound inputs to start from.
    pub seeds: fn() -> Vec<Vec<u8>>,
    /// How many damaged inputs the exhaustive test tries. A slow parser gets fewer.
    pub cases: usize,
}

const fn parser(name: &'static str, feed: fn(&[u8]), seeds: fn() -> Vec<Vec<u8>>, cases: usize) -> Parser {
    Parser { name, feed, seeds, cases }
}

pub static PARSERS: &[Parser] = &[
    parser("label", label_text, label_seeds, 300),
    parser("label-checks", label_checks, checked_label_seeds, 300),
    parser("notation", line, line_seeds, 300),
    parser("font", font, font_seeds, 300),
    parser("table", table, table_seeds, 300),
    parser("import", capture, capture_seeds, 300),
    parser("records", records, record_seeds, 300),
    parser("replies", replies, reply_seeds, 300),
    parser("virtual-printer", virtual_printer, command_seeds, 300),
    parser("picture", files::logo, files::picture_seeds, 300),
    parser("svg", files::logo, files::svg_seeds, 100),
    parser("photo", files::photo, files::picture_seeds, 300),
    parser("outline-font", files::outline_font, files::outline_font_seeds, 300),
    parser("workbook", files::workbook, files::workbook_seeds, 100),
    parser("xls", table, || samples(&["tables/old.xls", "tables/days.xlsx"]), 100),
    parser("products", files::products, files::product_seeds, 100),
    parser("backup", files::backup, || samples(&["database-7.sqlite"]), 20),
    parser("bundle", files::bundle, || vec![[b"1 milk|milk.ron|", &samples(&["label-2.ron"])[0][..]].concat()], 100),
    parser("printer-backup", files::printer_backup, files::printer_backup_seeds, 300),
    parser("run-records", files::run_records, files::run_seeds, 50),
    parser("own-files", files::own_files, files::own_file_seeds, 300),
    parser("translation", files::translation, files::translation_seeds, 300),
    parser("drawn-text", typed::drawn_text, || texts(typed::WORDS), 50),
    parser("scan", typed::scan, || texts(typed::SCANS), 1000),
    parser("typed-value", typed::value, || texts(typed::VALUES), 1000),
    parser("pack-check", typed::pack_check, || texts(typed::PACKS), 100),
    parser("address", typed::address, || texts(typed::ADDRESSES), 1000),
];

fn label_seeds() -> Vec<Vec<u8>> {
    each_label(|_, label| label_file::to_text(label).unwrap().into())
}

fn checked_label_seeds() -> Vec<Vec<u8>> {
    let mut seeds = label_seeds();
    seeds.extend(templates::ALL.iter().map(|template| label_file::to_text(&template.label()).unwrap().into()));
    seeds.extend(samples(&["label-1.ron", "label-2-pack.ron", "logo-2.ron", "drawn-2.ron", "readable-2.ron"]));
    seeds.extend(samples(&["date-prompt-2.ron", "repeat-2.ron", "month-names-2.ron", "accepted-2.ron"]));
    seeds
}

fn line_seeds() -> Vec<Vec<u8>> {
    each_label(|family, label| keyed(family, notation::write_line(&label.lines.concat(), label).as_bytes()))
}

fn command_seeds() -> Vec<Vec<u8>> {
    each_label(|family, label| keyed(family, &compiled(label)))
}

fn capture_seeds() -> Vec<Vec<u8>> {
    let mut seeds = command_seeds();
    for index in 0..FAMILIES.len() {
        seeds.push(keyed(seeds[index][0].into(), hex(&seeds[index][1..]).as_bytes()));
    }
    seeds
}

fn table_seeds() -> Vec<Vec<u8>> {
    texts(&["Products\n\nKey;Days\r\n007;\"1,5\"\n8;2\n", "key,days\n1,2\n"])
}

fn each_label(seed: fn(usize, &Label) -> Vec<u8>) -> Vec<Vec<u8>> {
    let of = |n: usize| {
        let generate = if n < 32 { printable_label } else { printable_label_with_codes };
        let family = n % FAMILIES.len();
        Some(seed(family, &generate(&mut Rng::with_seed(n as u64), &FAMILIES[family][0])?))
    };
    (0..56).filter_map(of).collect()
}

/// The first byte picks the family.
fn keyed(family: usize, bytes: &[u8]) -> Vec<u8> {
    [&[family as u8], bytes].concat()
}

fn family(bytes: &[u8]) -> (&'static Model, &[u8]) {
    let (key, rest) = bytes.split_first().unwrap_or((&0, &[]));
    (&FAMILIES[usize::from(*key) % FAMILIES.len()][0], rest)
}

fn use_label(label: &Label) {
    let Ok(placed) = families::place(
        label,
        &label.profile,
        &Batch::starting(noon()),
        Unanswered::IsSampled,
        &FontRegistry::default(),
    ) else {
        return;
    };
    placed.layout.draw(Moment { at: noon(), product: u64::MAX });
    if let Some(program) = placed.program() {
        program.compile();
    }
}

fn label_text(bytes: &[u8]) {
    if let Ok(label) = disk::decode(bytes).and_then(|text| label_file::from_text(&text)) {
        use_label(&label);
    }
}

/// All else that is done with a label as it was opened, errors and all.
fn label_checks(bytes: &[u8]) {
    let Ok(label) = label_file::from_text(&String::from_utf8_lossy(bytes)) else { return };
    let fonts = FontRegistry::default();
    let (batch, day) = (Batch::starting(noon()), Period { from: noon().date(), to: noon().date() });
    analysis::check(&label, &label.profile, &batch, day, &jiff::tz::TimeZone::UTC, &fonts).ok();
    analysis::read::by_label(&label, &label.profile, "1?", day).ok();
    analysis::pattern::Pattern { label: &label, profile: &label.profile, batch: &batch }.day_text();
    for content in label.contents() {
        rules::content(&label, content);
    }
    for jump in Jump::ALL {
        jump.next(&label, Moment::first(noon())).ok();
    }
    let profile = convert::profile_for(&label, &FAMILIES[bytes.len() % FAMILIES.len()][0]);
    if let Ok(converted) = convert::convert(&label, &profile, &[], noon(), &fonts) {
        let [old, new] = [label, converted.label].map(|label| Version { title: Message::default(), label, rows: None });
        changes::changes(&old, &new);
    }
}

fn line(bytes: &[u8]) {
    let (model, text) = family(bytes);
    let mut label = label(model.id, &[]);
    if let Ok(line) = notation::parse_line(&String::from_utf8_lossy(text), &mut label) {
        notation::write_line(&line, &label);
        label.lines.push(line);
        use_label(&label);
    }
}

fn font_seeds() -> Vec<Vec<u8>> {
    let table = "width 2\nheight 2\ngap 1\n\nU+0041 A\n#.\n.#\n\nU+0042\n##\n.#\n";
    vec![table.into(), bdf::write("seed", &Font::parse(table).unwrap()).into()]
}

fn font(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    for font in [Font::parse(&text).ok(), bdf::read(&text).ok().map(|read| read.font)].into_iter().flatten() {
        font.draw("AB", Look::PLAIN);
    }
}

fn with_file<T>(bytes: &[u8], read: impl FnOnce(&Path) -> T) -> T {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), bytes).unwrap();
    read(file.path())
}

fn table(bytes: &[u8]) {
    let Ok(table) = with_file(bytes, |path| Table::open(path, &["days".to_owned()], &Default::default())) else {
        return;
    };
    table.hidden_rows();
    // A few bytes of a workbook can repeat a row a million times.
    for row in table.rows().into_iter().take(100) {
        table.row(table.key(row)).ok();
        for column in table.columns().take(30) {
            table.value(row, column).ok();
            table.day(row, column).ok();
        }
    }
}

fn record_seeds() -> Vec<Vec<u8>> {
    let mut seeds = samples(&["home-1/settings.ron", "records-1/downloads.jsonl", "stream-1.jsonl"]);
    seeds.extend(files::run_seeds().pop());
    seeds
}

/// The files of the settings folder.
fn records(bytes: &[u8]) {
    let (text, folder) = (String::from_utf8_lossy(bytes), tempfile::tempdir().unwrap());
    let home = Home(folder.path().into());
    ron_file::from_text::<Settings>(&text).ok();
    ron_file::from_text::<PrinterHistory>(&text).ok();
    std::fs::create_dir(home.file("streams")).unwrap();
    for name in ["downloads.jsonl", "streams/a.jsonl"] {
        std::fs::write(home.file(name), bytes).unwrap();
    }
    for record in &read_log(&home).records {
        export::cells(record);
        versions::logged_print(record, &FontRegistry::default());
    }
}

fn plant_code(model: &Model) -> Label {
    label(model.id, &["{date+21d:DD MMM} {shift:A=06:00,B=14:00} {counter:0001..9999}"])
}

/// A printer that is sent its label again, and read in every way. `meddle` has each answer with its number.
fn converse(model: &Model, meddle: impl Fn(usize, Vec<u8>) -> Vec<u8> + Send + Sync + 'static) {
    let (label, answers) = (plant_code(model), AtomicUsize::new(0));
    let rig = Rig::new(&label.profile);
    rig.load(&label);
    let meddle = Arc::new(move |_: &[u8], own| meddle(answers.fetch_add(1, Ordering::Relaxed), own));
    rig.trouble(Trouble { meddle: Some(meddle), ..Trouble::default() });
    queries::status(&rig.target, &label.profile, &practice()).ok();
    rig.download(&label);
    queries::stored_labels(&rig.target, &label.profile, &practice()).ok();
    if let Ok(read) = queries::stored_label(&rig.target, &label.profile, None, &practice()) {
        use_label(&read.label);
    }
    rig.compare(&label).ok();
    queries::settings(&rig.target, &label.profile, &practice()).ok();
    for task in model.family.capabilities().tasks.iter().filter(|task| task.asks.is_none()) {
        operations::task::run(task, &rig.order(&label), &practice());
    }
}

fn reply_seeds() -> Vec<Vec<u8>> {
    let (seed, seeds) = std::sync::mpsc::channel();
    for (family, models) in FAMILIES.iter().enumerate() {
        let seed = seed.clone();
        converse(&models[0], move |number, own| {
            seed.send(keyed(family, &[&(number as u16).to_be_bytes(), &own[..]].concat())).unwrap();
            own
        });
    }
    seeds.try_iter().filter(|seed| seed.len() > 3).collect()
}

/// The two bytes after the family say which of the printer's answers the rest replaces.
fn replies(bytes: &[u8]) {
    let (model, [high, low, answer @ ..]) = family(bytes) else { return };
    let (which, answer) = (usize::from(u16::from_be_bytes([*high, *low])), answer.to_vec());
    converse(model, move |number, own| if number == which { answer.clone() } else { own });
}

fn capture(bytes: &[u8]) {
    let (model, bytes) = family(bytes);
    let Ok(bytes) = capture::bytes_of(bytes.to_vec()) else { return };
    if let Ok(imported) = queries::from_capture(&bytes, &model.profile(), None, &FontRegistry::default()) {
        use_label(&imported.label);
    }
}

fn virtual_printer(bytes: &[u8]) {
    let (model, bytes) = family(bytes);
    let rig = Rig::new(&model.profile());
    rig.say(bytes);
    rig.wait(Duration::from_secs(10));
    rig.simulator.pass_product();
    rig.simulator.pass_product();
}

#[test]
fn damaged_inputs_never_panic() {
    for parser in PARSERS {
        let (seeds, rng) = ((parser.seeds)(), &mut Rng::with_seed(1));
        for _ in super::effort::sample(0..parser.cases) {
            let (mut bytes, other) = (seeds[rng.usize(..seeds.len())].clone(), &seeds[rng.usize(..seeds.len())]);
            for _ in 0..rng.usize(1..4) {
                let (at, from) = (rng.usize(..=bytes.len()), rng.usize(..other.len()));
                let new = [
                    vec![rng.u8(..)],
                    vec![b'9'; rng.usize(..22)],
                    other[from..].iter().take(rng.usize(..12)).copied().collect(),
                ];
                bytes.splice(at..(at + rng.usize(..3)).min(bytes.len()), new[rng.usize(..3)].clone());
            }
            assert!(
                std::panic::catch_unwind(|| (parser.feed)(&bytes)).is_ok(),
                "{}: {}",
                parser.name,
                bytes.escape_ascii()
            );
        }
    }
}
