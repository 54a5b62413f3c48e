//! A value for each product. Whatever happens to the link, no serial number is printed twice.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::link::Link;
use crate::link::wire::JobControl;
use crate::message::Message;
use crate::operations::queries::{self, PrinterSnapshot};
use crate::operations::stream::{Progress, SerialLedger, Stream};
use crate::operations::{Confirmation, DownloadRequest, OperationResult};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::print::Print;
use crate::printer::stream::REMOTE_DATA;
use crate::store::stream_rows::{RowUsage, Rows};
use crate::store::{FileError, Home};
use crate::testing::effort::{sample, stride};
use crate::testing::support::{
    Rig, Trouble, assert_refused, bytes, compiled, context, ended, label, noon, place_for, plant, practice, same,
};

const MODELS: [&str; 2] = ["ax350i", "vj1880"];

pub struct Line {
    pub rig: Rig,
    label: Label,
    folder: tempfile::TempDir,
    packs: Vec<Print>,
}

pub fn serials(numbers: impl IntoIterator<Item = usize>) -> Vec<String> {
    numbers.into_iter().map(|number| format!("S{number:03}")).collect()
}

impl Line {
    pub fn new(model: &str, rows: usize) -> Self {
        Self::with(label(model, &["{serial:code:4}"]), &format!("code\n{}", serials(1..=rows).join("\n")))
    }

    /// Values that are no serial numbers, on a printer whose profile allows remote data.
    pub fn by_remote_data(model: &str, rows: usize) -> Self {
        let mut label = label(model, &["{each:code:4}"]);
        REMOTE_DATA.switch(&mut label.profile, true);
        Self::with(label, &format!("code\n{}", serials(1..=rows).join("\n")))
    }

    pub fn with(label: Label, rows: &str) -> Self {
        let line =
            Self { rig: Rig::new(&label.profile), label, folder: tempfile::tempdir().unwrap(), packs: Vec::new() };
        line.write(rows);
        line
    }

    fn write(&self, rows: &str) {
        std::fs::write(self.folder.path().join("rows.csv"), rows).unwrap();
    }

    fn home(&self) -> Home {
        Home(self.folder.path().into())
    }

    /// From the disk, as after a restart.
    fn open(&self) -> Result<(Rows, SerialLedger), FileError> {
        let path = self.folder.path().join("rows.csv");
        Ok((Rows::open(&path, &self.label)?, SerialLedger::of(&plant(&self.home()), &self.label, None, &path)))
    }

    fn usage(&self) -> RowUsage {
        self.open().map(|(rows, ledger)| ledger.usage(&rows)).unwrap().unwrap()
    }

    /// Two products pass each time that the queue has been filled, and then `meanwhile` happens.
    pub fn run(&mut self, meanwhile: impl Fn(&Rig, &Progress, &JobControl)) -> Outcome {
        let ((rows, mut ledger), order, home, control) =
            (self.open().unwrap(), self.rig.order(&self.label), self.home(), JobControl::default());
        let progress = &mut |progress: &Progress| {
            self.packs.extend((0..2).filter_map(|_| self.rig.simulator.pass_product()));
            meanwhile(&self.rig, progress, &control);
        };
        ended(
            Stream { request: &order, rows: &rows, ledger: &mut ledger, ahead: 4, progress }
                .run(&context(&home).controlled_by(control.clone())),
        )
    }

    /// Runs with so many values ahead, and lets no product pass.
    pub fn run_alone(&self, ahead: u16) -> Outcome {
        let ((rows, mut ledger), order) = (self.open().unwrap(), self.rig.order(&self.label));
        let stream = Stream { request: &order, rows: &rows, ledger: &mut ledger, ahead, progress: &mut |_| {} };
        ended(stream.run(&context(&self.home())))
    }

    fn pass(&mut self, products: usize) {
        self.packs.extend((0..products).filter_map(|_| self.rig.simulator.pass_product()));
    }

    pub fn printed(&self) -> Vec<String> {
        self.packs.iter().map(|pack| pack.text().trim().to_owned()).collect()
    }
}

#[test]
fn each_pack_gets_the_next_row_as_the_preview_would_show_it() {
    for model in MODELS {
        let label = label(model, &["{each:kg:1..4}KG {date:DD/MM}", "SN {serial:code:3} {each:kg:1..4}"]);
        let mut line = Line::with(label.clone(), "Note;Code;KG\nx;A?1;1,5\ny;A?2;12\nz;A?3;1,5");
        let outcome = line.run(|_, _, _| {});
        assert!(outcome.verdict.is_success() && outcome.text.starts_with("Printed 3 values"), "{outcome:?}");
        line.pass(2);
        assert_eq!(line.printed()[1], "12  KG 15/03\nSN A?2 12");
        assert_eq!(line.packs.len(), 3);
        let mut batch = Batch::starting(noon());
        batch.answers.extend([("kg".into(), "1,5".into()), ("code".into(), "A?3".into())]);
        assert!(same(&line.packs[2], &place_for(&label, &batch).layout.draw(Moment::first(noon()))), "{model}");
    }
}

#[test]
fn a_cut_at_any_byte_repeats_no_serial_number_and_lists_those_in_doubt() {
    for model in MODELS {
        let mut whole = Line::new(model, 9);
        whole.run(|_, _, _| {});
        assert_eq!(whole.printed(), serials(1..=9));
        let (sent, received) = whole.rig.traffic();
        let cuts = (0..sent.len()).map(|at| (Some(at), None)).chain((0..received).map(|at| (None, Some(at))));
        let mut ever_doubted = 0;
        for (index, (cut_sent, cut_received)) in sample(cuts.enumerate()) {
            let (mut line, case) = (Line::new(model, 9), format!("{model} {cut_sent:?} {cut_received:?}"));
            line.rig.trouble(Trouble { cut_sent, cut_received, silently: index % 2 == 0, ..Trouble::default() });
            let first = line.run(|_, _, _| {});
            // The line runs on: sometimes until the queue is empty, sometimes not at all.
            line.pass(index % 3 * 3);
            let doubted = line.usage().in_doubt;
            assert!(doubted.is_empty() || first.verdict == Verdict::NeedsAttention, "{case}");
            line.rig.trouble(Trouble::default());
            line.run(|_, _, _| {});
            line.pass(3);

            let (printed, usage) = (line.printed(), line.usage());
            assert!(
                printed.is_sorted_by(|a, b| a < b) && printed.iter().all(|pack| pack.starts_with('S')),
                "{case}: {printed:?}"
            );
            assert_eq!((&usage.in_doubt, usage.unused), (&doubted, 0), "{case}");
            let serial_of = |row: &Message| row.english().rsplit(' ').next().unwrap().to_owned();
            let doubted: BTreeSet<String> = doubted.iter().map(serial_of).collect();
            assert!(serials(1..=9).iter().all(|one| printed.contains(one) || doubted.contains(&**one)), "{case}");
            assert!(doubted.len() <= 4, "{case}");
            ever_doubted += doubted.len();
        }
        assert!(ever_doubted * stride() > 100);
    }
}

#[test]
fn a_stop_empties_the_queue_and_another_file_skips_the_numbers_that_were_sent() {
    for model in MODELS {
        let mut line = Line::new(model, 9);
        assert_eq!(line.run(|_, _, control| control.cancel()).verdict, Verdict::NeedsAttention);
        line.pass(3);
        let usage = line.usage();
        assert_eq!((usage.printed, usage.unused), (2, 5));
        assert_eq!(usage.in_doubt, ["row 4: S003", "row 5: S004"]);
        line.write("code\nS010\nS004\nS001\nS005");
        line.run(|_, _, _| {});
        assert_eq!(line.printed(), serials([1, 2, 10, 5]));
        assert!(line.run(|_, _, _| {}).text.contains("has been sent before"));
    }
}

#[test]
fn an_ordinary_download_after_a_cut_never_repeats_the_last_value() {
    for model in MODELS {
        let plain = label(model, &["PLAIN"]);
        for cut in sample(0..150) {
            let mut line = Line::new(model, 9);
            line.run(|rig, _, _| rig.trouble(Trouble { cut_sent: Some(0), ..Trouble::default() }));
            line.rig.trouble(Trouble { cut_sent: Some(cut), ..Trouble::default() });
            line.rig.download(&plain);
            line.pass(5);
            let printed: Vec<String> = line.printed().into_iter().filter(|pack| pack != "PLAIN").collect();
            assert!(printed.is_sorted_by(|a, b| a < b), "{model} at {cut}: {printed:?}");
            line.rig.trouble(Trouble::default());
            line.rig.load(&plain);
            assert_eq!([line.rig.printed(), line.rig.printed()], ["PLAIN"; 2]);
        }
    }
}

#[test]
fn prints_that_take_no_value_and_values_that_make_no_print_end_the_stream() {
    let mut line = Line::new("ax350i", 9);
    let outcome = line.run(|rig, _, _| rig.simulator.connect().write(b"\x1BOQ001OTHER\x04").unwrap());
    assert!(outcome.text.contains("printed without taking one"), "{outcome:?}");
    assert_eq!(line.usage().printed, 2);

    let mut line = Line::new("ax350i", 9);
    // Speaking as another client takes the reports away.
    let outcome = line.run(|rig, _, _| drop(rig.say(b"")));
    assert!(outcome.text.contains("not every print was reported"), "{outcome:?}");
    assert_eq!(line.usage().in_doubt.len(), 4);

    let mut line = Line::new("vj1880", 9);
    let outcome = line.run(|rig, progress, _| drop((progress.printed == 4).then(|| rig.say(&bytes("1B 01 03")))));
    assert!(outcome.text.contains("count of prints does not fit"), "{outcome:?}");
}

#[test]
fn a_bad_row_is_named_before_anything_is_sent() {
    let refusal = |rows: &str| Line::with(label("ax350i", &["{serial:code:4}"]), rows).open().err().unwrap().why;
    assert!(refusal("code\nS001\nS002\nS001").contains("row 4, code: \"S001\" stands in row 2 too"));
    assert!(refusal("code\nS001\nS0002").contains("row 3, code: \"S0002\" has 5 characters"));
    assert!(refusal("number\nS001").contains("no column \"code\""));
    for (model, value) in [("ax350i", "SÉ02"), ("ax350i", "S\x04\x1BR"), ("vj1880", "S\x1B\x01\x15")] {
        let mut line = Line::with(label(model, &["{serial:code:4}"]), &format!("code\nS001\n{value}"));
        let outcome = line.run(|_, _, _| {});
        assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("row 3"), "{outcome:?}");
        assert!(line.rig.traffic().0.is_empty());
    }
}

#[test]
fn only_a_stream_sends_such_a_label_and_only_to_a_printer_with_a_queue() {
    for model in ["g20i", "series2"] {
        assert_refused(&label(model, &["{serial:code:4}"]), "has no queue");
    }
    let line = Line::new("vj1880", 1);
    assert!(matches!(line.rig.run(&line.rig.order(&line.label)), OperationResult::Refused(_)));
    // Part 7, `|`, example 1: three characters from offset 1, by Ethernet.
    let field = bytes("1B 7C 30 30 30 33 30 30 30 30 30 31 30 31 31");
    assert!(compiled(&label("ax350i", &["{each:a:1}{each:b:3}"])).windows(field.len()).any(|sent| sent == field));
}

fn holds(all: &[u8], part: &str) -> bool {
    all.windows(bytes(part).len()).any(|window| window == bytes(part))
}

/// The bytes are those of the Videojet's 5.4.21 and 5.10.39.
#[test]
fn remote_data_prints_the_same_packs_with_fewer_bytes() {
    let lines =
        ["MATURE CHEDDAR É {date+90d:DD MMM YYYY} PACKED {date:DD/MM/YY hh:mm}", "NET {each:kg:1..4} KG {each:at:1}"];
    let [whole, short] = [false, true].map(|remote| {
        let mut label = label("vj1880", &lines);
        REMOTE_DATA.switch(&mut label.profile, remote);
        let mut line = Line::with(label, &format!("kg;at\n{}", "1,5;É\n12;B\n".repeat(20)));
        assert!(line.run(|_, _, _| {}).verdict.is_success());
        line.pass(2);
        line
    });
    assert!(short.packs.len() == 40 && whole.packs.iter().zip(&short.packs).all(|(a, b)| same(a, b)));
    let sent = short.rig.traffic().0;
    assert!(holds(&sent, "1B 02 40 04 00 31 00 2C 00 35 00 20 01 00 C9 00 00 00 00 00 00 00 00 1B"));
    assert!(holds(&sent, "1B 84 2A 01") && holds(&sent, "1B 84 2A 02"));
    assert!(sent.len() * 2 < whole.rig.traffic().0.len());
}

#[test]
fn serial_numbers_codes_and_long_values_never_travel_as_remote_data() {
    let (long, seven) = ("A".repeat(51), "{each:a:1}".repeat(7));
    for (text, value) in
        [("{serial:a:1}{each:b:1}", "1"), ("{qr:{each:a:1}}", "1"), ("{each:a:51}", &long), (&seven, "1")]
    {
        let mut label = label("vj1880", &[text]);
        label.profile.format = "16x24".to_owned();
        REMOTE_DATA.switch(&mut label.profile, true);
        let mut line = Line::with(label, &format!("a;b\n{value};2"));
        assert!(line.run(|_, _, _| {}).verdict.is_success(), "{text}");
        assert!(line.packs.len() == 1 && !holds(&line.rig.traffic().0, "1B 02 40"), "{text}");
    }
}

#[test]
fn a_repeat_of_remote_data_is_counted_and_ends_the_stream() {
    let mut line = Line::by_remote_data("vj1880", 5);
    let outcome = line.run(|_, _, _| {});
    line.pass(2);
    assert_eq!(line.printed(), serials([1, 2, 3, 4, 5, 5]));
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("so 1 pack repeated"), "{outcome:?}");
    assert_eq!(line.usage(), RowUsage { printed: 5, ..RowUsage::default() });

    // Three packs pass between the count and the next record, and only two values wait for them.
    let mut line = Line::by_remote_data("vj1880", 20);
    let outcome = line.run(|rig, _, _| {
        let conveyor = rig.simulator.clone();
        let meddle = move |sent: &[u8], own: Vec<u8>| {
            if sent == bytes("1B 00 02") && own.ends_with(b"00000002") {
                (0..3).for_each(|_| drop(conveyor.pass_product()));
            }
            own
        };
        rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
    });
    assert_eq!(line.printed(), serials([1, 2, 5, 5]));
    assert!(outcome.text.contains("so 2 packs repeated"), "{outcome:?}");
    assert_eq!(line.usage(), RowUsage { printed: 5, unused: 15, ..RowUsage::default() });
}

#[test]
fn a_cut_in_remote_data_is_told_and_prints_only_whole_values() {
    let mut whole = Line::by_remote_data("vj1880", 6);
    whole.run(|_, _, _| {});
    for cut in sample(0..whole.rig.traffic().0.len()) {
        let mut line = Line::by_remote_data("vj1880", 6);
        line.rig.trouble(Trouble { cut_sent: Some(cut), silently: cut % 2 == 0, ..Trouble::default() });
        let outcome = line.run(|_, _, _| {});
        line.rig.trouble(Trouble::default());
        queries::status(&line.rig.target, &line.label.profile, &practice()).unwrap();
        line.pass(7);
        let printed = line.printed();
        assert!(printed.is_sorted() && printed.iter().all(|pack| serials(1..=6).contains(pack)), "{cut}: {printed:?}");
        let told = outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("last value on every pack");
        assert!(told || printed.is_sorted_by(|a, b| a < b), "{cut}: {outcome:?}");
        line.rig.load(&label("vj1880", &["PLAIN"]));
        assert_eq!(line.rig.printed(), "PLAIN");
    }
}

#[test]
fn remote_data_needs_its_own_confirmation_and_a_printer_that_queues_it() {
    let mut line = Line::by_remote_data("vj1880", 4);
    let (rows, mut ledger) = line.open().unwrap();
    let order = &DownloadRequest { confirmation: Confirmation::default(), ..line.rig.order(&line.label) };
    let stream = Stream { request: order, rows: &rows, ledger: &mut ledger, ahead: 4, progress: &mut |_| {} };
    let OperationResult::NeedsConfirmation(pending) = stream.run(&context(&line.home())) else { panic!() };
    assert!(pending.effects[0].text.contains("repeat the last value"));
    drop(ledger);

    let meddle = |sent: &[u8], mut own: Vec<u8>| {
        if sent.starts_with(&bytes("1B 02 40")) {
            own[2] = 0x07;
        }
        own
    };
    line.rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
    assert!(line.run(|_, _, _| {}).text.contains("no queue for remote data"));
    line.pass(1);
    assert_eq!((line.packs.len(), line.usage().unused), (0, 4));
}

#[test]
fn a_label_that_waits_for_a_stream_is_a_concern() {
    let mut line = Line::new("ax350i", 1);
    let concerns = |line: &Line| PrinterSnapshot::take(&line.rig.target, &line.label.profile, &practice()).concerns();
    line.rig.load(&label("ax350i", &["SN 1"]));
    assert_eq!(concerns(&line).len(), 0);
    assert!(line.run(|_, _, _| {}).verdict.is_success());
    assert_eq!(concerns(&line).len(), 1);
}
