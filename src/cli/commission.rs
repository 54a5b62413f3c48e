//! `commission`: the first check of a printer.

use std::io::{BufRead, Read};
use std::path::PathBuf;

use clap::Args;

use super::endings::{failed, needs_attention};
use super::target::Printer;
use super::{Failure, say};
use crate::job::commission::{Commissioning, Found, Step, WARNING};
use crate::job::records::Clerk;
use crate::job::target::Target;
use crate::job::{self, ClockChoice, Consent, Order, Outcome, now};
use crate::label::batch::Batch;

use crate::link::wire::Watch;
use crate::printer::download::{Ending, Verdict};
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
        let found = Found::ask(&target, &profile, home, Watch::default(), &now);
        let answered = found.survey.status.is_ok();
        check.take_answers(found.clone());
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
        for index in 0..check.steps.len() {
            say(format!("\nTest label {}, {}", index + 1, check.steps[index].trial.title));
            self.try_out(&mut check, index, &target, home);
            let clerk = Clerk { home, initials: "", now: now() };
            if let Some(ending) =
                check.is_unsettled.then(|| found.put_back(&target, &profile, clerk, Watch::default())).flatten()
            {
                check.is_unsettled = !ending.verdict.is_success();
                ending.notes.iter().for_each(|note| say(format!("Put back: {note}")));
                check.is_unsettled.then(|| say(format!("The settings were not put back. {}", ending.text)));
            }
            save(&check)?;
        }
        if check.is_unsettled || check.steps.iter().any(Step::went_wrong) {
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
        let consent =
            Consent { everything: true, clock: self.set_clock.then_some(ClockChoice::Set), ..Consent::default() };
        let (target, profile, batch) = (target.clone(), check.profile.clone(), Batch::starting(now()));
        let order = Order { label, profile, batch, target, consent, restart_counters: true };
        let ending = match job::download(&order, home, Watch::default(), &now) {
            Outcome::Ended(ending) => ending,
            Outcome::Asks(_) => Ending::new(Verdict::Failed, "The printer's clock is wrong. Add --set-clock."),
            Outcome::Refused(problems) => {
                Ending::new(Verdict::Failed, problems.errors().map(ToString::to_string).collect::<String>())
            }
        };
        say(job::headline(&ending, &order.target));
        let at = order.target.clock.time(now());
        let arrived = ending.verdict.is_success();
        check.take_ending(index, at, ending);
        let step = &mut check.steps[index];
        if arrived {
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
    }
}
