//! `commission`: the first check of a printer.

use std::io::{BufRead, Read};
use std::path::PathBuf;

use clap::Args;

use super::outcomes::{failed, needs_attention};
use super::target::Printer;
use super::{Failure, say};
use crate::label::batch::Batch;
use crate::link::wire::JobControl;
use crate::operations::commission::{self, Commissioning, Step, WARNING};
use crate::operations::records::AuditLog;
use crate::operations::snapshot::PrinterSnapshot;
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, DownloadRequest, OperationResult, now};
use crate::printer::download::{Outcome, Verdict};
use crate::store::{Home, disk};

#[derive(Args)]
pub struct Commission {
    #[command(flatten)]
    printer: Printer,
    /// Download the test labels too, in place of the label that is printing
    #[arg(long)]
    yes: bool,
    /// Set the printer's clock with the test labels
    #[arg(long, requires = "yes")]
    set_clock: bool,
    /// The report to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Commission {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, home)?;
        let mut check = Commissioning::new(&profile, target.clock.time(now()));
        let save = |check: &Commissioning| disk::write(&self.output, check.report(&target, now()).as_bytes());
        let snapshot = PrinterSnapshot::take(&target, &profile, home, JobControl::default(), &now);
        let answered = snapshot.status.is_ok();
        check.snapshot = Some(snapshot);
        check.answers().iter().for_each(say);
        save(&check)?;
        let report = format!("The report is in {}.", self.output.display());
        if !answered {
            return Err(failed(&target, &format!("Nothing was changed. {report}")));
        }
        say(WARNING);
        if !self.yes {
            say(format!("Only the queries were run. Add --yes to download the test labels. {report}"));
            return Ok(());
        }
        let mut is_settled = true;
        for index in 0..check.steps.len() {
            say(format!("\nTest label {}, {}", index + 1, check.steps[index].test_label.title));
            self.try_out(&mut check, index, &target, home);
            let audit_log = AuditLog { home, initials: "", now: now() };
            let undone = commission::put_back(&target, &profile, audit_log, JobControl::default());
            undone.iter().for_each(|outcome| say(&outcome.text));
            is_settled = undone.is_none_or(|outcome| outcome.verdict.is_success());
            save(&check)?;
        }
        if !is_settled || check.steps.iter().any(Step::went_wrong) {
            return Err(needs_attention(&target, &report));
        }
        say(format!("Download the product's label again. {report}"));
        Ok(())
    }

    fn try_out(&self, check: &mut Commissioning, index: usize, target: &Target, home: &Home) {
        check.move_to(target.clock.time(now()));
        let label = match check.steps[index].label.clone() {
            Ok(label) => label,
            Err(why) => return say(format!("Left out: {why}")),
        };
        let confirmation = Confirmation {
            everything: true,
            clock: self.set_clock.then_some(ClockChoice::Set),
            ..Confirmation::default()
        };
        let (target, profile, batch) = (target.clone(), check.profile.clone(), Batch::starting(now()));
        let order = DownloadRequest { label, profile, batch, target, confirmation, restart_counters: true };
        let outcome = match operations::download(&order, home, JobControl::default(), &now) {
            OperationResult::Ended(outcome) => outcome,
            OperationResult::NeedsConfirmation(_) => {
                Outcome::new(Verdict::Failed, "The printer's clock is wrong. Add --set-clock.")
            }
            OperationResult::Refused(problems) => {
                Outcome::new(Verdict::Failed, problems.errors().map(ToString::to_string).collect::<String>())
            }
        };
        say(operations::headline(&outcome, &order.target));
        let at = order.target.clock.time(now());

        let step = &mut check.steps[index];
        if outcome.verdict.is_success() {
            step.instructions(at).iter().for_each(say);
            say("Print it. Type \"yes\" if it is as shown, what differs if it is not, or nothing to go on.");
            let mut answer = String::new();
            std::io::stdin().lock().take(2000).read_line(&mut answer).ok();
            match answer.trim() {
                "" => {}
                yes if ["y", "yes"].contains(&&*yes.to_lowercase()) => step.matches = Some(true),
                other => (step.matches, step.note) = (Some(false), other.to_owned()),
            }
        }
        step.outcome = Some((at, outcome));
    }
}
