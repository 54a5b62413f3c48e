//! Tests what a stream notices, and how one by remote data begins and ends.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::{esi, vj};
use crate::link::Link;
use crate::operations::target::Target;
use crate::operations::tests::stream::{Line, serials};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::simulator::{Simulator, VirtualLink};
use crate::testing::support::{Rig, Trouble};

/// `meddle` happens once, while the last of five values is the next to print.
fn meddled(line: &mut Line, meddle: impl Fn(&Rig)) -> Outcome {
    let is_done = AtomicBool::new(false);
    line.run(|rig, progress, _| {
        if progress.printed >= 2 && !is_done.swap(true, Ordering::Relaxed) {
            meddle(rig);
        }
    })
}

#[test]
fn a_foreign_message_that_holds_the_expected_words_is_noticed() {
    for (foreign, is_ours) in [
        ("LOT S005 EXP 15/03", true),
        ("LOT S005 EXP 15/03 X", false),
        ("LOT XS005 EXP 15/03", false),
        ("LOT S0051 EXP 15/03", false),
        ("S005 LOT EXP 15/03", false),
        ("LOT S005\tEXP 15.03", false),
    ] {
        let rows = format!("code\n{}", serials(1..=5).join("\n"));
        let mut line = Line::with(vj(&["LOT {serial:code:4} EXP {date:DD/MM}"]), &rows);
        let message = esi(&format!("[1B 01 2A 1B 81 08]{foreign}[0D]"));
        let outcome = meddled(&mut line, |rig| rig.simulator.connect().write(&message).unwrap());
        assert_eq!(line.printed().len(), 5, "{foreign}");
        assert_eq!(outcome.verdict.is_success(), is_ours, "{foreign}: {outcome:?}");
        assert_eq!(outcome.text.contains("not the value that was due"), !is_ours, "{foreign}: {outcome:?}");
    }
}

/// The report is that of 5.2.7.
#[test]
fn an_alarm_during_a_stream_needs_attention() {
    let mut line = Line::new("vj1880", 5);
    let outcome = meddled(&mut line, |rig| rig.trouble(Trouble { unasked: esi("[07 46]08"), ..Trouble::default() }));
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("reported an alarm"), "{outcome:?}");
    assert!(outcome.notes.iter().any(|note| note.contains("EHT")), "{outcome:?}");
}

#[test]
fn a_stream_whose_prints_are_never_reported_needs_attention() {
    let mut line = Line::new("vj1880", 5);
    let simulator = line.rig.simulator.clone();
    // Another sender switches the reports of prints off again (5.2.7), before the first.
    let meddle = move |sent: &[u8], own: Vec<u8>| {
        if sent == esi("[1B 01 06 10]") {
            simulator.connect().write(&esi("[1B 01 06 18]")).unwrap();
        }
        own
    };
    line.rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
    let outcome = line.run(|_, _, _| {});
    assert!(outcome.verdict == Verdict::NeedsAttention && outcome.text.contains("stopped reporting"), "{outcome:?}");
}

#[test]
fn a_printer_that_does_not_queue_remote_data_keeps_its_old_label() {
    // It tells the same free space each time (5.4.21), or does not know the command.
    for answer in ["[07 08 07]", "[07 28]"] {
        let mut line = Line::by_remote_data("vj1880", 4);
        line.rig.load(&vj(&["OLD"]));
        let meddle = move |sent: &[u8], own: Vec<u8>| {
            if sent.starts_with(&esi("[1B 02 40]")) { [&esi(answer), &own[3..]].concat() } else { own }
        };
        line.rig.trouble(Trouble { meddle: Some(Arc::new(meddle)), ..Trouble::default() });
        let outcome = line.run(|_, _, _| {});
        assert!(outcome.verdict == Verdict::Failed && outcome.text.contains("no queue for remote data"), "{outcome:?}");
        assert_eq!([line.rig.printed(), line.rig.printed()], ["OLD"; 2]);
    }
}

/// A pack passes every 60 ms, and each command takes 40 ms to arrive.
struct FastLine {
    link: VirtualLink,
    simulator: Simulator,
    next_pack: Duration,
    printed: Arc<Mutex<Vec<String>>>,
}

impl Link for FastLine {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.pause(Duration::from_millis(40));
        self.link.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        self.pause(Duration::ZERO);
        self.link.read(buffer, wait.min(Duration::from_millis(1)))
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    fn pause(&mut self, time: Duration) {
        self.link.pause(time);
        while self.next_pack <= self.link.now() {
            let pack = self.simulator.pass_product().map(|print| print.text().trim().to_owned());
            self.printed.lock().unwrap().extend(pack);
            self.next_pack += Duration::from_millis(60);
        }
    }
}

#[test]
fn remote_data_repeats_its_last_row_at_most_once_on_a_fast_line() {
    for rows in 14..20 {
        let (mut line, printed) = (Line::by_remote_data("vj1880", rows), Arc::<Mutex<Vec<String>>>::default());
        let (simulator, packs) = (line.rig.simulator.clone(), printed.clone());
        line.rig.target = Target::practice(crate::families::model("vj1880").unwrap(), move || {
            let link = simulator.connect();
            Box::new(FastLine { next_pack: link.now(), link, simulator: simulator.clone(), printed: packs.clone() })
        });
        let outcome = line.run_alone(20);
        let printed = printed.lock().unwrap();
        assert!(printed.starts_with(&serials(1..=rows)) && printed.len() <= rows + 1, "{printed:?}: {outcome:?}");
    }
}
