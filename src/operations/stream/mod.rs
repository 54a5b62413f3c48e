//! Prints a value on each pack: it downloads the label, then keeps the printer's queue fed by its print reports.
//!
//! A value that a printer may have taken is never sent again. So a cut can waste serial numbers, but not repeat one.

mod feeder;
mod ledger;
mod standing;
mod values;

use super::confirmation::PendingConfirmation;
use super::context::Context;
use super::download::{Download, DownloadRequest, describe};
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use crate::link::wire::Wire;
use crate::message::{Message, messages};
use crate::plant::PlantError;
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stream::OpenFeed;
use crate::store::stream_rows::{Rows, SerialState};
use feeder::Feeder;
pub use feeder::{MOST_AHEAD, Progress, USUAL_AHEAD};
pub use ledger::SerialLedger;
pub use standing::Standing;
pub use values::Values;

messages! {
    enum StreamRefusal {
        AllUsed = "Every row of this file has been sent before. Choose a file of new values.",
        NoQueue { model: &'static str } = "A {$model} has no queue.",
        NoRoom { cause: PlantError } = "The values that are used could not be recorded, so none is sent. {$cause}",
        Unchanged { why: Message } = "{$why} Nothing was changed.",
    }

    enum StreamEffect {
        Uncoded = "Packs pass uncoded until the first value has arrived, and again once the values end, the stream \
            is stopped or the link is cut.",
        Repeats = "Packs pass uncoded until the first value has arrived, and again once the values end or the stream \
            is stopped. With remote data, packs repeat the last value while none waits, and after a cut until the \
            next download.",
    }
}

pub struct Stream<'a> {
    pub request: &'a DownloadRequest,
    pub rows: &'a Rows,
    pub ledger: &'a mut SerialLedger,
    /// How many values wait in the printer. So many are in doubt after a cut.
    pub ahead: u16,
    /// It is called each time that the queue has been filled up. It must not wait, or packs pass uncoded.
    pub progress: &'a mut dyn FnMut(&Progress),
}

impl Stream<'_> {
    /// Runs until the rows end, or the context's control is cancelled.
    pub fn run(self, context: &Context) -> OperationResult {
        let Self { request, rows, ledger, ahead, progress } = self;
        let refuse = |why| OperationResult::Ended(Outcome::new(Verdict::Failed, StreamRefusal::Unchanged { why }));
        let (warnings, states) = match ledger.standing(rows).and_then(|standing| Ok((standing, ledger.states(rows)?))) {
            Ok((Standing { obstacle: Some(why), .. }, _)) => return refuse(why),
            Ok((standing, states)) => (standing.warnings, states),
            Err(error) => return refuse(error.into()),
        };
        let unsent: Vec<usize> = (0..states.len()).filter(|index| states[*index] == SerialState::Unused).collect();
        if unsent.is_empty() {
            return refuse(StreamRefusal::AllUsed.into());
        }
        let values = Values { rows, request, fonts: &context.fonts };
        if let Err(why) = values.check() {
            return refuse(why);
        }
        let download = match Download::for_profile(request, &values.profile(), context) {
            Ok(download) => download,
            Err(result) => return *result,
        };
        let Some(open) = download.model().family.capabilities().feed else {
            return refuse(StreamRefusal::NoQueue { model: download.model().title }.into());
        };
        let effect = if values.may_repeat() {
            Effect { kind: EffectKind::RepeatsValues, text: StreamEffect::Repeats.into() }
        } else {
            Effect { kind: EffectKind::WaitsForValues, text: StreamEffect::Uncoded.into() }
        };
        let needs = PendingConfirmation { effects: vec![effect], ..PendingConfirmation::default() };
        let expected = download.expected(context);
        let feeder = Feeder::new(values, ledger, unsent, ahead, progress);
        let described = Request { needs, ..describe(request, &expected, true) };
        perform(described, &mut Streaming { download, feeder, open, warnings }, context)
    }
}

struct Streaming<'a> {
    download: Download<'a>,
    feeder: Feeder<'a>,
    open: OpenFeed,
    warnings: Vec<Message>,
}

impl Operation for Streaming<'_> {
    /// A stream that cannot record its values must not replace the label that works.
    fn prepare(&mut self, session: &mut Session) -> Result<(), Stopped> {
        self.feeder.begin(session.context).map_err(|cause| Stopped::failed(StreamRefusal::NoRoom { cause }))?;
        session.notes.append(&mut self.warnings);
        self.download.prepare(session)
    }

    fn prepares_printer(&self, session: &mut Session) -> bool {
        self.download.prepares_printer(session)
    }

    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let Self { download, feeder, open, .. } = self;
        let plan = download.plan(wire, session)?;
        let send_label = plan.commit;
        let commit = move |wire: Wire, session: &mut Session| {
            let downloaded = send_label(wire, session)?;
            Ok(if downloaded.verdict.is_success() { feeder.run(*open, downloaded, session) } else { downloaded })
        };
        Ok(Plan { commit: Box::new(commit), ..plan })
    }
}
