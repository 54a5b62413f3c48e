//! Finds the run that a printer is in, and records there what an operation from outside the run does to the printer.

use jiff::civil::DateTime;

use super::context::Context;
use super::expected::Expected;
use super::line_state::{self, Board};
use super::run_log;
use super::target::Target;
use crate::message::{Message, messages};
use crate::plant::{PlantError, runs};
use crate::store::clock::ClockReading;
use crate::store::run::{CheckKind, CoderId, Fact, GapCause, HoldCause, Mark, Run, When};

messages! {
    enum RunPrinterNote {
        WrongDate { line: String } = "It has printed a wrong date in a run, so {$line} is on hold.",
        CheckDue { line: String } = "It is in a run, so a pack check is due now on {$line}.",
    }
}

pub(super) struct RunPrinter {
    /// The name that its line has now.
    pub line: String,
    pub run: Run,
    pub coder: CoderId,
}

impl RunPrinter {
    /// Returns `None` for a printer that is in no run. Records that cannot be read stop no operation here: they make the
    /// printer take approved labels only.
    pub fn find(target: &Target, context: &Context) -> Option<Self> {
        let found = Self::read(target, context);
        found.inspect_err(|error| tracing::warn!(?error, "whether the printer is in a run is unknown")).ok()?
    }

    fn read(target: &Target, context: &Context) -> Result<Option<Self>, PlantError> {
        let Some(address) = target.address() else { return Ok(None) };
        let mut names = Vec::new();
        for address in [address].into_iter().chain(&context.aliases) {
            let (lines, _) = context.plant.read_or_snapshot(|database| runs::lines_at(database, address))?;
            names.extend(lines.into_iter().map(|line| line.0));
        }
        // The run may have begun while the server was away, or the printer may have got another address since.
        for event in line_state::waiting(context) {
            if let Fact::Started(start) = event.fact {
                names.push(start.line.0);
            }
        }
        if !target.line.is_empty() {
            names.push(target.line.clone());
        }
        for name in names {
            let Some(state) = Board::of_line(context, &name)?.lines.pop() else { continue };
            let Some(run) = state.run() else { continue };
            let is_it = |coder: &CoderId| target.is_at(&state.printer(run, *coder).address, context);
            if let Some(coder) = (0..run.coders.len()).find(is_it) {
                return Ok(Some(Self { line: state.line.name.clone(), run: run.clone(), coder }));
            }
        }
        Ok(None)
    }

    /// Says whether `text`, which the printer reports as its last print, is the run's code.
    pub fn has_printed(&self, text: &str, target: &Target, context: &Context) -> bool {
        let Some(loaded) = &self.run.coders[self.coder].loaded else { return false };
        let minutes = context.clock.zoned().timestamp().duration_since(loaded.at.instant).as_mins();
        Expected::of(&self.run, self.coder, context)
            .is_ok_and(|expected| expected.was_printed_within(text, minutes, target.time(context), None))
    }

    /// Opens a gap, because the watch cannot see every printer stop.
    pub fn record_stop(mut self, context: &Context) -> Result<(), PlantError> {
        let (coder, cause) = (self.coder, GapCause::NotPrinting);
        if self.run.open_gap(coder, cause).is_some() {
            return Ok(());
        }
        run_log::record(
            context,
            &mut self.run,
            Fact::GapOpened { coder, cause, detail: String::new(), from: now(context) },
        )
    }

    /// Makes a pack check due, and returns a note for the result.
    pub fn record_start(mut self, context: &Context) -> Result<Message, PlantError> {
        let (coder, cause) = (self.coder, GapCause::NotPrinting);
        let fact = match self.run.open_gap(coder, cause) {
            // The end of this gap makes a check due at this printer.
            Some(_) => Fact::GapClosed { coder, cause, packs: None },
            None => Fact::CheckAsked { kind: CheckKind::Restart, packaging: String::new() },
        };
        run_log::record(context, &mut self.run, fact)?;
        Ok(RunPrinterNote::CheckDue { line: self.line }.into())
    }
}

pub(super) fn now(context: &Context) -> Mark {
    Mark { at: When::of(&context.clock.zoned()), ..Mark::default() }
}

/// Puts a run on hold if its printer's clock makes it print another date. Call it before setting the clock, after which
/// the watch could no longer tell. Returns a note for the result.
pub(super) fn hold_for_wrong_date(printer: Option<DateTime>, target: &Target, context: &Context) -> Option<Message> {
    let reading = ClockReading { printer: printer?, computer: target.time(context) };
    if !reading.is_wrong() {
        return None;
    }
    let RunPrinter { line, mut run, coder } = RunPrinter::find(target, context)?;
    let is_held = run.open_holds().any(|hold| hold.coder == coder && hold.cause == HoldCause::WrongDate);
    if is_held || !run.has_loaded(coder) || !Expected::of(&run, coder, context).ok()?.is_wrong_date(reading) {
        return None;
    }
    let hold =
        Fact::Held { coder, cause: HoldCause::WrongDate, detail: reading.words().english(), found: now(context) };
    match run_log::record(context, &mut run, hold) {
        Ok(()) => Some(RunPrinterNote::WrongDate { line }.into()),
        Err(error) => Some(error.into()),
    }
}
