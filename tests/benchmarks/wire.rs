//! How long a download takes on a cable of 9600 baud, and how much of that is the label itself.

use std::num::NonZeroU32;
use std::time::Instant;

use super::measure::{label, now, report};
use super::plant::simulator;
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::resolve::Unanswered;
use crate::link::traffic::Direction;
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, Context, DownloadRequest};
use crate::printer::fault_injection::{Cable, FaultInjection};
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::store::Home;

const BAUD: u32 = 9600;
/// A byte has a start bit and a stop bit.
const BYTES_A_SECOND: f64 = BAUD as f64 / 10.0;

/// The README's label.
const ROWS: [&str; 2] = ["USE BY {date+10d:DD/MM/YY}", "LOT {ask:lot}"];

/// The first release's seconds on the wire for a repeated download of that label. It may take a quarter longer.
const FIRST_RELEASE: [(&str, f64); 3] = [("ax350i", 0.62), ("vj1880", 0.36), ("series2", 1.17)];

/// The first download meets a printer that Dotmark does not know yet. The second repeats it, and the third
/// changes the lot.
pub fn downloads() {
    for id in ["ax350i", "vj1880", "g20i", "series2", "hitachi-ux", "imaje-9040"] {
        let model = families::model(id).unwrap();
        let (simulator, label) = (simulator(model), label(id, &ROWS));
        simulator.misbehave(FaultInjection { baud: NonZeroU32::new(BAUD), ..FaultInjection::default() });
        let target = Target::practice(model, move || Box::new(Cable::to(&simulator)));
        download("first", &label, "A7", &target);
        let bytes = download("repeated", &label, "A7", &target);
        if let Some((_, seconds)) = FIRST_RELEASE.iter().find(|(model, _)| *model == id) {
            let what = format!("{id}, repeated: time on the wire, against the first release's");
            report(&what, bytes as f64 / BYTES_A_SECOND / seconds, 1.25, "x");
        }
        download("new lot", &label, "A8", &target);
    }
}

/// Reports its time against that of its bytes and the manual's pauses, and returns how many bytes went either way.
fn download(which: &str, label: &Label, lot: &str, target: &Target) -> usize {
    let mut batch = Batch::starting(now());
    batch.answers.insert("lot".to_owned(), lot.to_owned());
    let placed = families::place(label, &label.profile, &batch, Unanswered::IsError, &FontRegistry::default()).unwrap();
    let own_bytes: usize = placed.program().unwrap().compile().iter().map(|command| command.bytes.len()).sum();
    let request = DownloadRequest {
        confirmation: Confirmation { everything: true, clock: Some(ClockChoice::Keep), ..Confirmation::default() },
        ..DownloadRequest::new(label.clone(), label.profile.clone(), batch, target.clone())
    };
    let (frames_before, bytes_before) = traffic(target);

    let start = Instant::now();
    let outcome = operations::download(&request, &Context::new(Home("unused".into()))).into_outcome();
    let seconds = start.elapsed().as_secs_f64();
    assert!(outcome.verdict.is_success(), "{outcome:?}");

    let (frames, bytes) = traffic(target);
    let (frames, bytes) = (frames - frames_before, bytes - bytes_before);
    // Only the guide of the printer that never answers demands pauses: half a second around each frame, and five
    // for the update. A Hitachi's 10 ms after each group of writes are not allowed for.
    let pauses = if outcome.verdict == Verdict::Sent { 0.5 * (frames + 1) as f64 + 5.0 } else { 0.0 };
    let what = format!("{}, {which}: {seconds:.2} s, {bytes} bytes for a label of {own_bytes}", label.profile.model);
    report(&what, seconds / (bytes as f64 / BYTES_A_SECOND + pauses), 1.15, "x");
    bytes
}

/// Returns the frames that were sent so far, and the bytes that went either way.
fn traffic(target: &Target) -> (usize, usize) {
    let log = target.traffic.log();
    let frames = log.entries.iter().filter(|entry| entry.direction == Direction::Sent).count();
    (frames, log.entries.iter().map(|entry| entry.bytes.len()).sum())
}
