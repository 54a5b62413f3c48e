//! A download that printed a code, and how it is described.

use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::read::Stretch;
use crate::label::count;
use crate::message::{Message, messages, text};
use crate::store::log::{Kind, OperationId, Record};
use crate::store::run::{Fact, Hold, Run, RunId};

messages! {
    enum SightingWords {
        LabelForProduct { label: String, product: String } = "{$label} for {$product}",
        Downloaded { printer: String, label: Message, when: String } =
            "{$printer}, with {$label} as downloaded on {$when}",
        Selected { printer: String, label: Message, when: String, selected: String } =
            "{$printer}, with {$label} as downloaded on {$when} and selected on {$selected}",
        InDoubt { printer: String, label: Message, when: String, result: Message } =
            "{$printer}, with {$label} as downloaded on {$when} ({$result})",
        Wrong { line: String, coder: String, code: String } =
            "{$line}, {$coder}, put on hold for the wrong code {QUOTE($code)}",
        CountingFrom { source: Message, counts: Message } = "{$source}, counting from {$counts}",
    }
}

pub struct Sighting {
    pub download: OperationId,
    pub run: Option<RunId>,
    /// It reads like `Line 3, with MILK as downloaded on 2027-03-15 06:02`.
    pub source: Message,
    /// It is by the printer's clock.
    pub stretch: Stretch,
    /// How far the counter on the pack is from the download's first count.
    pub counted: u128,
    /// How far the printer's clock was ahead of the computer's.
    pub clock_ahead: SignedDuration,
}

impl Sighting {
    /// Stands for the suspect packs of a hold. Returns `None` if its printer never took a download.
    pub fn of_hold(run: &Run, hold: &Hold) -> Option<Self> {
        let earlier = run.events.iter().take_while(|event| event.id != hold.id);
        let downloads = earlier.filter_map(|event| match &event.fact {
            Fact::Downloaded { coder, download } if *coder == hold.coder => download.operation.clone(),
            _ => None,
        });
        let (line, coder) = (run.start.line_name.clone(), run.start.coder_name(hold.coder));
        let (first, last) = (hold.from.at.wall, hold.to.as_ref().unwrap_or(&hold.found).at.wall);
        Some(Self {
            download: OperationId(downloads.last()?),
            run: Some(run.id.clone()),
            source: SightingWords::Wrong { line, coder, code: hold.found.code.clone() }.into(),
            stretch: Stretch { first, last, shifts: Vec::new(), given: Vec::new() },
            counted: 0,
            clock_ahead: SignedDuration::ZERO,
        })
    }

    /// A label that is still printing has printed its code only until now.
    pub fn end_at(&mut self, now: DateTime) {
        let present = now.saturating_add(self.clock_ahead.max(SignedDuration::ZERO));
        if self.stretch.first <= present {
            self.stretch.last = self.stretch.last.min(present);
        }
    }
}

/// Says where a label came from. `switch` made the printer print it, and is either `download` itself or a selection.
pub fn source(download: &Record, switch: &Record) -> Message {
    let minute = |at: DateTime| at.strftime("%Y-%m-%d %H:%M").to_string();
    let (printer, when) = (download.printer.clone(), minute(download.when));
    let label = match download.product() {
        "" => Message::verbatim(download.label_name()),
        key => {
            SightingWords::LabelForProduct { label: download.label_name().to_owned(), product: key.to_owned() }.into()
        }
    };
    let source = match switch.kind {
        Kind::Selection => SightingWords::Selected { printer, label, when, selected: minute(switch.when) },
        Kind::Ended(verdict) if verdict.is_success() => SightingWords::Downloaded { printer, label, when },
        Kind::Ended(verdict) => SightingWords::InDoubt { printer, label, when, result: verdict.title().into() },
        _ => SightingWords::InDoubt { printer, label, when, result: text!("unfinished").into() },
    };
    let counts = &switch.counts;
    let is_known = !counts.is_empty() && counts.values().all(Option::is_some);
    if is_known && download.label.as_ref().is_some_and(|label| label.first_counts() != *counts) {
        return SightingWords::CountingFrom { source: source.into(), counts: count::describe(counts) }.into();
    }
    source.into()
}
