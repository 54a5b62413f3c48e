//! A value for each product. Whatever happens to the link, no serial number is printed twice.

use std::collections::BTreeSet;

use super::support::{Rig, Trouble, assert_refused, bytes, compiled, ended, label, noon, place_for, same};
use crate::job::Outcome;
use crate::job::rows::{Rows, Standing};
use crate::job::stream::{Progress, Stream};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::link::Link;
use crate::link::wire::Watch;
use crate::printer::download::{Ending, Verdict};
use crate::printer::print::Print;
use crate::store::ledger::Ledger;
use crate::store::{FileError, Home};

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

    fn with(label: Label, rows: &str) -> Self {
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
    fn open(&self) -> Result<(Rows, Ledger), FileError> {
        Ok((Rows::open(&self.folder.path().join("rows.csv"), &self.label)?, Ledger::open(&self.home(), "TEST")?))
    }

    fn standing(&self) -> Standing {
        self.open().map(|(rows, ledger)| rows.standing(&ledger)).unwrap()
    }

    /// Two products pass each time that the queue has been filled, and then `meanwhile` happens.
    pub fn run(&mut self, meanwhile: impl Fn(&Rig, &Progress, &Watch)) -> Ending {
        let ((rows, mut ledger), order, home, watch) =
            (self.open().unwrap(), self.rig.order(&self.label), self.home(), Watch::default());
        let progress = &mut |progress: &Progress| {
            self.packs.extend((0..2).filter_map(|_| self.rig.simulator.pass_product()));
            meanwhile(&self.rig, progress, &watch);
        };
        ended(Stream { order: &order, rows: &rows, ledger: &mut ledger, ahead: 4, progress }.run(&home, &watch, &noon))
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
        let ending = line.run(|_, _, _| {});
        assert!(ending.verdict.is_success() && ending.text.starts_with("Printed 3 values"), "{ending:?}");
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
        for (index, (cut_sent, cut_received)) in cuts.enumerate() {
            let (mut line, case) = (Line::new(model, 9), format!("{model} {cut_sent:?} {cut_received:?}"));
            line.rig.trouble(Trouble { cut_sent, cut_received, silently: index % 2 == 0, ..Trouble::default() });
            let first = line.run(|_, _, _| {});
            // The line runs on: sometimes until the queue is empty, sometimes not at all.
            line.pass(index % 3 * 3);
            let doubted = line.standing().in_doubt;
            assert!(doubted.is_empty() || first.verdict == Verdict::NeedsAttention, "{case}");
            line.rig.trouble(Trouble::default());
            line.run(|_, _, _| {});
            line.pass(3);

            let (printed, standing) = (line.printed(), line.standing());
            assert!(
                printed.is_sorted_by(|a, b| a < b) && printed.iter().all(|pack| pack.starts_with('S')),
                "{case}: {printed:?}"
            );
            assert_eq!((&standing.in_doubt, standing.unused), (&doubted, 0), "{case}");
            let doubted: BTreeSet<&str> = doubted.iter().map(|row| &row[row.len() - 4..]).collect();
            assert!(serials(1..=9).iter().all(|one| printed.contains(one) || doubted.contains(&**one)), "{case}");
            assert!(doubted.len() <= 4, "{case}");
            ever_doubted += doubted.len();
        }
        assert!(ever_doubted > 100);
    }
}

#[test]
fn a_stop_empties_the_queue_and_another_file_skips_the_numbers_that_were_sent() {
    for model in MODELS {
        let mut line = Line::new(model, 9);
        assert_eq!(line.run(|_, _, watch| watch.cancel()).verdict, Verdict::NeedsAttention);
        line.pass(3);
        assert_eq!(
            line.standing(),
            Standing { printed: 2, unused: 5, in_doubt: vec!["row 4: S003".into(), "row 5: S004".into()] }
        );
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
        for cut in 0..150 {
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
    let ending = line.run(|rig, _, _| rig.simulator.connect().write(b"\x1BOQ001OTHER\x04").unwrap());
    assert!(ending.text.contains("printed without taking one"), "{ending:?}");
    assert_eq!(line.standing().printed, 2);

    let mut line = Line::new("ax350i", 9);
    // Speaking as another client takes the reports away.
    let ending = line.run(|rig, _, _| drop(rig.say(b"")));
    assert!(ending.text.contains("not every print was reported"), "{ending:?}");
    assert_eq!(line.standing().in_doubt.len(), 4);

    let mut line = Line::new("vj1880", 9);
    let ending = line.run(|rig, progress, _| drop((progress.printed == 4).then(|| rig.say(&bytes("1B 01 03")))));
    assert!(ending.text.contains("count of prints does not fit"), "{ending:?}");
}

#[test]
fn a_bad_row_is_named_before_anything_is_sent() {
    let refusal = |rows: &str| Line::with(label("ax350i", &["{serial:code:4}"]), rows).open().err().unwrap().why;
    assert!(refusal("code\nS001\nS002\nS001").contains("row 4, code: \"S001\" stands in row 2 too"));
    assert!(refusal("code\nS001\nS0002").contains("row 3, code: \"S0002\" has 5 characters"));
    assert!(refusal("number\nS001").contains("no column \"code\""));
    for (model, value) in [("ax350i", "SÉ02"), ("ax350i", "S\x04\x1BR"), ("vj1880", "S\x1B\x01\x15")] {
        let mut line = Line::with(label(model, &["{serial:code:4}"]), &format!("code\nS001\n{value}"));
        let ending = line.run(|_, _, _| {});
        assert!(ending.verdict == Verdict::Failed && ending.text.contains("row 3"), "{ending:?}");
        assert!(line.rig.traffic().0.is_empty());
    }
}

#[test]
fn only_a_stream_sends_such_a_label_and_only_to_a_printer_with_a_queue() {
    for model in ["g20i", "series2"] {
        assert_refused(&label(model, &["{serial:code:4}"]), "has no queue");
    }
    let line = Line::new("vj1880", 1);
    assert!(matches!(line.rig.run(&line.rig.order(&line.label)), Outcome::Refused(_)));
    // Part 7, `|`, example 1: three characters from offset 1, by Ethernet.
    let field = bytes("1B 7C 30 30 30 33 30 30 30 30 30 31 30 31 31");
    assert!(compiled(&label("ax350i", &["{each:a:1}{each:b:3}"])).windows(field.len()).any(|sent| sent == field));
}

#[test]
fn the_ledger_survives_a_torn_line_and_serves_one_stream_at_a_time() {
    let line = Line::new("ax350i", 4);
    let (path, sample) = (Ledger::path(&line.home(), "TEST"), include_str!("../samples/stream-1.jsonl"));
    let open = line.open().unwrap();
    assert!(line.open().err().unwrap().why.contains("being streamed already"));
    drop(open);
    std::fs::write(&path, sample).unwrap();
    assert_eq!(line.standing(), Standing { printed: 1, unused: 2, in_doubt: vec!["row 3: S002".to_owned()] });
    std::fs::write(&path, sample.replace("printed", "prinXed")).unwrap();
    assert!(line.open().err().unwrap().why.contains("line 3 cannot be read"));
}
