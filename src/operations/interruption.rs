//! Guards a printer that is in a run against whatever else would change its print.

use super::context::Context;
use super::permission::Prints;
use super::run_log;
use super::run_printer::{self, RunPrinter};
use super::target::Target;
use crate::message::{Message, messages};
use crate::plant::PlantError;
use crate::printer::effect::{Effect, EffectKind};
use crate::store::run::{Fact, GapCause, HoldCause};

messages! {
    enum InterruptionWords {
        Interrupts { line: String, product: String } = "This printer is in the run of {$product} on {$line}. Changing \
            it interrupts the run, and puts the line on hold until quality releases it.",
        OnHold { line: String } = "The run was interrupted, so {$line} is on hold.",
        Sent { label: String } = "The label {QUOTE($label)} was sent to it directly.",
    }
}

pub(super) struct Interruption {
    printer: RunPrinter,
    detail: String,
}

impl Interruption {
    /// Returns `None` where the operation leaves every run as it is, or is a run's own download.
    pub fn find(prints: Prints, target: &Target, context: &Context) -> Option<Self> {
        let detail = match prints {
            _ if context.run.is_some() => return None,
            Prints::NothingNew | Prints::LoadedLabel { .. } => return None,
            Prints::Label { label, .. } => Message::from(InterruptionWords::Sent { label: label.name.clone() }),
            Prints::NoLabel | Prints::StoredLabel | Prints::ChangedLabel => Message::default(),
        };
        Some(Self { printer: RunPrinter::find(target, context)?, detail: detail.english() })
    }

    pub fn effect(&self) -> Effect {
        let RunPrinter { line, run, .. } = &self.printer;
        let words = InterruptionWords::Interrupts { line: line.clone(), product: run.start.product.title() };
        Effect::new(EffectKind::InterruptsRun, words)
    }

    /// Call it before the printer changes, so that no crash leaves the line green. Returns a note for the result.
    pub fn put_on_hold(self, context: &Context) -> Result<Message, PlantError> {
        let Self { printer: RunPrinter { line, mut run, coder }, detail } = self;
        let now = run_printer::now(context);
        let hold = Fact::Held { coder, cause: HoldCause::Interrupted, detail: detail.clone(), found: now.clone() };
        run_log::record(context, &mut run, hold)?;
        run_log::record(context, &mut run, Fact::GapOpened { coder, cause: GapCause::Interrupted, detail, from: now })?;
        Ok(InterruptionWords::OnHold { line }.into())
    }
}
